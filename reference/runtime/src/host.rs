//! The only way out of a run.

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

/// What `Lx.fs.stat` tells of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileInfo {
    /// What sort of thing it is.
    pub kind: FileKind,
    /// Its length in bytes.
    pub size: u64,
    /// When it last changed, in seconds since 1970.
    pub modified: i64,
    /// Its type and permission bits, as in `stat(2)`.
    pub mode: u32,
}

/// What sort of thing a path names, once links are followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// A regular file.
    File,
    /// A folder.
    Folder,
    /// A device, a pipe or a socket.
    Other,
}

/// All that a program can do to the world. What a host does not provide is refused, with a runtime error.
///
/// Paths, commands and the environment are bytes, as Lx's strings are.
pub trait Host {
    /// Writes output. An error ends the run.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;

    /// Delivers what has been written. An error ends the run.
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
        refused()
    }

    /// Reads at least one byte of standard input, unless it has ended, and takes no more from its source than fits.
    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input()?.read(buffer)
    }

    /// Stops [`Host::input`] from reading ahead, so that a child process gets the bytes that the program leaves.
    fn unbuffer_input(&mut self) {}

    /// Whether a read of standard input would return at once, waiting up to `patience`, or with `None` for ever.
    fn poll_input(&mut self, _patience: Option<Duration>) -> io::Result<bool> {
        refused()
    }

    /// A random number from 0 up to 1.
    fn random(&mut self) -> io::Result<f64> {
        refused()
    }

    /// The time since 1970.
    fn now(&mut self) -> io::Result<Duration> {
        refused()
    }

    /// How many seconds local time is ahead of UTC, at an instant in seconds since 1970.
    fn utc_offset(&self, _instant: i64) -> i32 {
        0
    }

    /// The short name of local time at an instant in seconds since 1970, such as `CEST`. Without one, the zone
    /// database names a zone by its offset, and so does the default.
    fn zone_abbreviation(&self, instant: i64) -> String {
        match self.utc_offset(instant) / 60 {
            0 => "UTC".into(),
            minutes => format!("{:+05}", minutes / 60 * 100 + minutes % 60),
        }
    }

    /// Waits.
    fn sleep(&mut self, _duration: Duration) -> io::Result<()> {
        refused()
    }

    /// The absolute path of what `path` names, with no link in it.
    fn real_path(&mut self, _path: &[u8]) -> io::Result<Vec<u8>> {
        refused()
    }

    /// What `path` names.
    fn file_info(&mut self, _path: &[u8]) -> io::Result<FileInfo> {
        refused()
    }

    /// The bytes of a file.
    fn open_file(&mut self, _path: &[u8]) -> io::Result<Box<dyn io::Read + '_>> {
        refused()
    }

    /// Creates a file, or empties the one that is there, and writes the bytes into it.
    fn write_file(&mut self, _path: &[u8], _bytes: &[u8]) -> io::Result<()> {
        refused()
    }

    /// Runs a shell command to its end. Gives its exit code, and its standard output if that is to be captured.
    fn run_command(&mut self, _command: &[u8], _capture: bool) -> io::Result<(i32, Vec<u8>)> {
        refused()
    }

    /// The rows and columns of the terminal.
    fn terminal_size(&mut self) -> io::Result<(u16, u16)> {
        refused()
    }

    /// Turns the terminal's raw mode on or off. The host turns it off when the run ends.
    fn set_raw_mode(&mut self, _raw: bool) -> io::Result<()> {
        refused()
    }
}

fn refused<T>() -> io::Result<T> {
    Err(io::Error::new(io::ErrorKind::Unsupported, "not available to this program"))
}
