//! The [`Host`] trait, through which a running program does all of its input and output.

use std::io::{self, BufRead};
use std::time::Duration;

/// An output stream of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Out,
    /// Standard error.
    Err,
}

/// The metadata that `Lx.fs.stat` returns for a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileInfo {
    /// The type of the file.
    pub kind: FileKind,
    /// Its length in bytes.
    pub size: u64,
    /// When it last changed, in seconds since 1970.
    pub modified: i64,
    /// Its type and permission bits, as in `stat(2)`.
    pub mode: u32,
}

/// The type of a file, after following symbolic links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// A regular file.
    File,
    /// A folder.
    Folder,
    /// A device, a pipe or a socket.
    Other,
}

/// The operating-system services that a program can use. A method that a host does not override fails as
/// unsupported, which the program sees as a runtime error.
///
/// Paths, commands and the environment are bytes, as Lx's strings are.
pub trait Host {
    /// Writes output. An error ends the run.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;

    /// Flushes a stream. An error ends the run.
    fn flush(&mut self, _stream: Stream) -> io::Result<()> {
        Ok(())
    }

    /// Whether a stream is a terminal.
    fn is_terminal(&self, _stream: Stream) -> bool {
        false
    }

    /// `Lx.args`
    fn args(&self) -> Vec<Vec<u8>> {
        Vec::new()
    }

    /// `Lx.env`, as names and values.
    fn environment(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        Vec::new()
    }

    /// Standard input.
    fn input(&mut self) -> io::Result<&mut dyn BufRead> {
        unsupported()
    }

    /// Reads at least one byte of standard input, unless it has ended. It does not read ahead beyond the size
    /// of `buffer`.
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input()?.read(buffer)
    }

    /// Stops [`Host::input`] from reading ahead, so that a child process gets the bytes that the program
    /// leaves.
    fn unbuffer_input(&mut self) {}

    /// Waits up to `timeout`, or indefinitely for `None`, and returns whether standard input can be read
    /// without blocking.
    fn poll_input(&mut self, _patience: Option<Duration>) -> io::Result<bool> {
        unsupported()
    }

    /// A random number from 0 up to 1.
    fn random(&mut self) -> io::Result<f64> {
        unsupported()
    }

    /// The time since 1970.
    fn now(&mut self) -> io::Result<Duration> {
        unsupported()
    }

    /// How many seconds local time is ahead of UTC, at an instant in seconds since 1970.
    fn utc_offset(&self, _instant: i64) -> i32 {
        0
    }

    /// The short name of local time at an instant in seconds since 1970, such as `CEST`. Without one, the
    /// zone database names a zone by its offset, and so does the default.
    fn zone_abbreviation(&self, instant: i64) -> String {
        match self.utc_offset(instant) / 60 {
            0 => "UTC".into(),
            minutes => format!("{:+05}", minutes / 60 * 100 + minutes % 60),
        }
    }

    /// Sleeps for a duration.
    fn sleep(&mut self, _duration: Duration) -> io::Result<()> {
        unsupported()
    }

    /// The canonical absolute form of `path`, with symbolic links resolved.
    fn real_path(&mut self, _path: &[u8]) -> io::Result<Vec<u8>> {
        unsupported()
    }

    /// The metadata of the file at `path`.
    fn file_info(&mut self, _path: &[u8]) -> io::Result<FileInfo> {
        unsupported()
    }

    /// Opens a file for reading.
    fn open_file(&mut self, _path: &[u8]) -> io::Result<Box<dyn io::Read + '_>> {
        unsupported()
    }

    /// Creates a file, or empties the one that is there, and writes the bytes into it.
    fn write_file(&mut self, _path: &[u8], _bytes: &[u8]) -> io::Result<()> {
        unsupported()
    }

    /// Runs a shell command to its end. Returns its exit code, and its standard output if that is to be
    /// captured.
    fn run_command(&mut self, _command: &[u8], _capture: bool) -> io::Result<(i32, Vec<u8>)> {
        unsupported()
    }

    /// The rows and columns of the terminal.
    fn terminal_size(&mut self) -> io::Result<(u16, u16)> {
        unsupported()
    }

    /// Turns the terminal's raw mode on or off. The host turns it off when the run ends.
    fn set_raw_mode(&mut self, _raw: bool) -> io::Result<()> {
        unsupported()
    }
}

fn unsupported<T>() -> io::Result<T> {
    Err(io::Error::new(io::ErrorKind::Unsupported, "not available to this program"))
}
