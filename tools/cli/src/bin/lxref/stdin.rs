//! A program's standard input. It is shared with child processes, and with any process that reads it
//! afterwards.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, Take};
use std::os::fd::AsFd;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct StandardInput {
    /// The limit of the `Take` is set before each read, to the most that the buffer may take.
    reader: BufReader<Take<Descriptor>>,
    reads_ahead: bool,
}

impl StandardInput {
    pub(crate) fn new() -> StandardInput {
        let descriptor = Descriptor { has_ended: false, is_raw: false };
        StandardInput {
            reader: BufReader::with_capacity(BUFFER_BYTES, descriptor.take(0)),
            reads_ahead: true,
        }
    }

    /// Whether bytes have been read ahead, which the next read gives without waiting.
    pub(crate) fn has_buffered(&self) -> bool {
        !self.reader.buffer().is_empty()
    }

    pub(crate) fn stop_reading_ahead(&mut self) {
        self.reads_ahead = false;
    }

    /// Records whether the input is a terminal in raw mode.
    pub(crate) fn set_raw(&mut self, is_raw: bool) {
        *self.reader.get_mut().get_mut() = Descriptor { has_ended: false, is_raw };
    }

    /// Does one unbuffered read, which queries the system again even after the end of the input.
    pub(crate) fn read_direct(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.has_buffered() { self.reader.read(buffer) } else { read_descriptor(buffer) }
    }

    pub(crate) fn poll(&self, timeout: Option<Duration>) -> io::Result<bool> {
        let timeout = timeout.and_then(|timeout| Timespec::try_from(timeout).ok());
        Ok(self.has_buffered()
            || poll(&mut [PollFd::new(&io::stdin(), PollFlags::IN)], timeout.as_ref())? > 0)
    }

    fn limit_next_read(&mut self, wanted: usize) {
        self.reader.get_mut().set_limit(if self.reads_ahead { u64::MAX } else { wanted as u64 });
    }
}

impl Read for StandardInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.limit_next_read(buffer.len());
        self.reader.read(buffer)
    }
}

impl BufRead for StandardInput {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.limit_next_read(1);
        self.reader.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.reader.consume(count);
    }
}

impl Drop for StandardInput {
    /// Seeks back over the bytes that were buffered but not consumed, as C's `exit` does. That has no effect
    /// on a pipe or a terminal.
    fn drop(&mut self) {
        if self.has_buffered()
            && let Ok(input) = io::stdin().as_fd().try_clone_to_owned()
        {
            let _ = File::from(input).seek_relative(-(self.reader.buffer().len() as i64));
        }
    }
}

/// File descriptor 0. As with a C stream, the end of input is permanent, even on a terminal that could supply
/// more.
struct Descriptor {
    has_ended: bool,
    /// In raw mode an empty read only means that no key has been pressed.
    is_raw: bool,
}

impl Read for Descriptor {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.has_ended || buffer.is_empty() {
            return Ok(0);
        }
        let count = read_descriptor(buffer)?;
        self.has_ended = count == 0 && !self.is_raw;
        Ok(count)
    }
}

/// Bypasses the buffer of [`io::Stdin`], which would read ahead and hide those bytes from `poll`.
fn read_descriptor(buffer: &mut [u8]) -> io::Result<usize> {
    Ok(rustix::io::retry_on_intr(|| rustix::io::read(io::stdin(), &mut *buffer))?)
}
