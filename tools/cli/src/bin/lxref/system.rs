//! The host that reaches the real operating system.

use std::ffi::OsStr;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Stdin, Stdout, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};
use std::{env, fs, thread};

use chrono::{Local, TimeZone};
use lx_runtime::{FileInfo, FileKind, Host, Stream};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::termios::{self, OptionalActions, Termios};

/// Larger than the standard library's own buffer for standard input, which reads of this size pass by.
/// So no byte waits where [`Host::poll_input`] cannot see it.
const INPUT_BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct System {
    args: Vec<Vec<u8>>,
    stdin: BufReader<Stdin>,
    stdout: BufWriter<Stdout>,
    interactive: bool,
    /// Why output stopped, if it did.
    output_error: Option<io::Error>,
    /// The terminal's settings from before raw mode.
    cooked: Option<Termios>,
    random_keys: RandomState,
    random_draws: u64,
}

impl System {
    pub(crate) fn new(args: Vec<Vec<u8>>) -> System {
        System {
            args,
            stdin: BufReader::with_capacity(INPUT_BUFFER_BYTES, io::stdin()),
            stdout: BufWriter::new(io::stdout()),
            interactive: io::stdout().is_terminal(),
            output_error: None,
            cooked: None,
            random_keys: RandomState::new(),
            random_draws: 0,
        }
    }

    /// Writes what is still buffered, restores the terminal, and tells whether all output arrived.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        let written = self.output_error.take().map_or_else(|| self.stdout.flush(), Err);
        if self.cooked.is_some() { written.and(self.set_raw_mode(false)) } else { written }
    }

    fn remember(&mut self, written: io::Result<()>) -> io::Result<()> {
        written.map_err(|cause| self.output_error.insert(cause).kind().into())
    }

    /// Whoever the program is about to wait for may be waiting for its output. A failure shows at the next write.
    fn before_waiting(&mut self) {
        let _ = self.flush(Stream::Out);
    }
}

fn path(bytes: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(bytes))
}

impl Host for System {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let written = match stream {
            Stream::Out if self.interactive => {
                self.stdout.write_all(bytes).and_then(|()| self.stdout.flush())
            }
            Stream::Out => self.stdout.write_all(bytes),
            // The two streams stay in order when they go to one place.
            Stream::Err => self.stdout.flush().and_then(|()| io::stderr().write_all(bytes)),
        };
        self.remember(written)
    }

    fn flush(&mut self, _stream: Stream) -> io::Result<()> {
        let written = self.stdout.flush();
        self.remember(written)
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        match stream {
            Stream::Out => self.interactive,
            Stream::Err => io::stderr().is_terminal(),
        }
    }

    fn args(&self) -> Vec<Vec<u8>> {
        self.args.clone()
    }

    fn environment(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        env::vars_os().map(|(name, value)| (name.into_vec(), value.into_vec())).collect()
    }

    fn input(&mut self) -> io::Result<&mut dyn BufRead> {
        if self.stdin.buffer().is_empty() {
            self.before_waiting();
        }
        Ok(&mut self.stdin)
    }

    fn poll_input(&mut self, patience: Option<Duration>) -> io::Result<bool> {
        self.before_waiting();
        let patience = patience.and_then(|patience| Timespec::try_from(patience).ok());
        Ok(!self.stdin.buffer().is_empty()
            || poll(&mut [PollFd::new(self.stdin.get_ref(), PollFlags::IN)], patience.as_ref())? > 0)
    }

    fn random(&mut self) -> io::Result<f64> {
        self.random_draws += 1;
        Ok((self.random_keys.hash_one(self.random_draws) >> 11) as f64 / (1_u64 << 53) as f64)
    }

    fn now(&mut self) -> io::Result<Duration> {
        SystemTime::UNIX_EPOCH.elapsed().map_err(io::Error::other)
    }

    fn utc_offset(&self, instant: i64) -> i32 {
        Local.timestamp_opt(instant, 0).single().map_or(0, |local| local.offset().local_minus_utc())
    }

    fn sleep(&mut self, duration: Duration) -> io::Result<()> {
        self.before_waiting();
        thread::sleep(duration);
        Ok(())
    }

    fn real_path(&mut self, name: &[u8]) -> io::Result<Vec<u8>> {
        Ok(fs::canonicalize(path(name))?.into_os_string().into_vec())
    }

    fn file_info(&mut self, name: &[u8]) -> io::Result<FileInfo> {
        let file = fs::metadata(path(name))?;
        let kind = match file.file_type() {
            kind if kind.is_file() => FileKind::File,
            kind if kind.is_dir() => FileKind::Folder,
            _ => FileKind::Other,
        };
        Ok(FileInfo { kind, size: file.len(), modified: file.mtime(), mode: file.mode() })
    }

    fn open_file(&mut self, name: &[u8]) -> io::Result<Box<dyn io::Read + '_>> {
        Ok(Box::new(fs::File::open(path(name))?))
    }

    fn write_file(&mut self, name: &[u8], bytes: &[u8]) -> io::Result<()> {
        // The path may be standard output's. And `save` would make a missing folder, which this must not.
        self.before_waiting();
        std::path::absolute(path(name))?.parent().map(fs::metadata).transpose()?;
        lx_conformance::save(path(name), bytes)
    }

    fn run_command(&mut self, command: &[u8], capture: bool) -> io::Result<(i32, Vec<u8>)> {
        self.before_waiting();
        let stdout = if capture { Stdio::piped() } else { Stdio::inherit() };
        let ended = Command::new("/bin/sh")
            .arg("-c")
            .arg(OsStr::from_bytes(command))
            .stdout(stdout)
            .spawn()?
            .wait_with_output()?;
        // A signal counts as a shell counts it.
        Ok((ended.status.code().unwrap_or_else(|| 128 + ended.status.signal().unwrap_or(0)), ended.stdout))
    }

    fn terminal_size(&mut self) -> io::Result<(u16, u16)> {
        let size = termios::tcgetwinsize(io::stdout())?;
        Ok((size.ws_row, size.ws_col))
    }

    fn set_raw_mode(&mut self, raw: bool) -> io::Result<()> {
        let settings = if raw {
            let mut settings = termios::tcgetattr(io::stdin())?;
            self.cooked.get_or_insert_with(|| settings.clone());
            settings.make_raw();
            settings
        } else {
            self.cooked.take().ok_or_else(|| io::Error::other("the terminal is not in raw mode"))?
        };
        Ok(termios::tcsetattr(io::stdin(), OptionalActions::Drain, &settings)?)
    }
}
