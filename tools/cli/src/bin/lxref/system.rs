//! The [`Host`] that is backed by the real operating system.

use std::cell::LazyCell;
use std::ffi::OsStr;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufWriter, IsTerminal, Stdout, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};
use std::{env, fs, thread};

use lx_files::BlockingWriter;
use lx_runtime::{FileInfo, FileKind, Host, Stream, TimeZone};
use rustix::termios::{self, OptionalActions, SpecialCodeIndex, Termios};

use crate::stdin::StandardInput;

pub(crate) struct System {
    args: Vec<Vec<u8>>,
    stdin: StandardInput,
    stdout: BufWriter<BlockingWriter<Stdout>>,
    interactive: bool,
    /// Why output stopped, if it did.
    output_error: Option<io::Error>,
    /// The terminal's settings from before raw mode was first entered.
    cooked: Option<Termios>,
    is_raw: bool,
    time_zone: LazyCell<TimeZone>,
    random_keys: RandomState,
    random_draws: u64,
}

impl System {
    pub(crate) fn new(args: Vec<Vec<u8>>) -> System {
        System {
            args,
            stdin: StandardInput::new(),
            stdout: BufWriter::new(BlockingWriter(io::stdout())),
            interactive: io::stdout().is_terminal(),
            output_error: None,
            cooked: None,
            is_raw: false,
            time_zone: LazyCell::new(local_time_zone),
            random_keys: RandomState::new(),
            random_draws: 0,
        }
    }

    /// Flushes the output and restores the terminal. Returns an error if any output was lost.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        let written = self.output_error.take().map_or_else(|| self.stdout.flush(), Err);
        if self.is_raw { written.and(self.set_raw_mode(false)) } else { written }
    }

    fn record_output_error(&mut self, written: io::Result<()>) -> io::Result<()> {
        written.map_err(|cause| self.output_error.insert(cause).kind().into())
    }

    /// Flushes the output before blocking, since the other side may be waiting for it. An error is reported
    /// by the next write.
    fn flush_before_blocking(&mut self) {
        let _ = self.flush(Stream::Out);
    }
}

fn path(bytes: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(bytes))
}

/// The zone that `TZ` names, as a file of the zone database or else as a rule. Without `TZ`, it is the
/// system's.
fn local_time_zone() -> TimeZone {
    let setting = env::var_os("TZ").unwrap_or_else(|| "/etc/localtime".into());
    let name = setting.as_bytes().strip_prefix(b":").unwrap_or(setting.as_bytes());
    let database = env::var_os("TZDIR").filter(|folder| !folder.is_empty());
    let file = Path::new(&database.unwrap_or_else(|| "/usr/share/zoneinfo".into())).join(path(name));
    let from_file = file.is_file().then(|| TimeZone::from_tzif(&fs::read(file).ok()?)).flatten();
    from_file.unwrap_or_else(|| TimeZone::from_rule(&String::from_utf8_lossy(name)))
}

impl Host for System {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let written = match stream {
            Stream::Out if self.interactive => {
                self.stdout.write_all(bytes).and_then(|()| self.stdout.flush())
            }
            Stream::Out => self.stdout.write_all(bytes),
            // Flush first, so that the two streams stay in order when they go to the same file.
            Stream::Err => self.stdout.flush().and_then(|()| BlockingWriter(io::stderr()).write_all(bytes)),
        };
        self.record_output_error(written)
    }

    fn flush(&mut self, _stream: Stream) -> io::Result<()> {
        let written = self.stdout.flush();
        self.record_output_error(written)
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
        if !self.stdin.has_buffered() {
            self.flush_before_blocking();
        }
        Ok(&mut self.stdin)
    }

    fn read_input(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.flush_before_blocking();
        self.stdin.read_direct(buffer)
    }

    fn unbuffer_input(&mut self) {
        self.stdin.stop_reading_ahead();
    }

    fn poll_input(&mut self, timeout: Option<Duration>) -> io::Result<bool> {
        self.flush_before_blocking();
        self.stdin.poll(timeout)
    }

    fn random(&mut self) -> io::Result<f64> {
        self.random_draws += 1;
        Ok((self.random_keys.hash_one(self.random_draws) >> 11) as f64 / (1_u64 << 53) as f64)
    }

    fn now(&mut self) -> io::Result<Duration> {
        SystemTime::UNIX_EPOCH.elapsed().map_err(io::Error::other)
    }

    fn utc_offset(&self, instant: i64) -> i32 {
        self.time_zone.utc_offset(instant)
    }

    fn zone_abbreviation(&self, instant: i64) -> String {
        self.time_zone.abbreviation(instant).into()
    }

    fn sleep(&mut self, duration: Duration) -> io::Result<()> {
        self.flush_before_blocking();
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
        // The path may be standard output's.
        self.flush_before_blocking();
        fs::write(path(name), bytes)
    }

    fn run_command(&mut self, command: &[u8], capture: bool) -> io::Result<(i32, Vec<u8>)> {
        self.flush_before_blocking();
        let stdout = if capture { Stdio::piped() } else { Stdio::inherit() };
        let output = Command::new("/bin/sh")
            .arg0("sh")
            .arg("-c")
            .arg(OsStr::from_bytes(command))
            .stdout(stdout)
            .spawn()?
            .wait_with_output()?;
        // As in a shell, a process that a signal killed has the status 128 plus the signal's number.
        Ok((output.status.code().unwrap_or_else(|| 128 + output.status.signal().unwrap_or(0)), output.stdout))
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
            // A read gives the keys that have been pressed, and does not wait for one.
            settings.special_codes[SpecialCodeIndex::VMIN] = 0;
            settings.special_codes[SpecialCodeIndex::VTIME] = 0;
            settings
        } else {
            self.cooked.clone().ok_or_else(|| io::Error::other("raw mode has not been entered"))?
        };
        // Keys that were pressed in one mode and not read are dropped, so that they are not read in the
        // other.
        termios::tcsetattr(io::stdin(), OptionalActions::Flush, &settings)?;
        self.is_raw = raw;
        self.stdin.set_raw(raw);
        Ok(())
    }
}
