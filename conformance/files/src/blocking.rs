//! Writing to a stream that another process may have made non-blocking.

use std::io::{self, Write};
use std::os::fd::AsFd;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;

/// An unbuffered writer that waits while its stream is full, even if the stream is non-blocking.
///
/// Node and some CI runners hand their children such pipes. The mode is shared with the parent, so it is left
/// as it is.
#[derive(Debug)]
pub struct BlockingWriter<S>(pub S);

impl<S: AsFd> Write for BlockingWriter<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        loop {
            match rustix::io::write(&self.0, bytes) {
                Err(Errno::AGAIN) => poll(&mut [PollFd::new(&self.0, PollFlags::OUT)], None)?,
                written => return Ok(written?),
            };
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
