//! An in-memory [`Host`], for deterministic runs without access to the operating system.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead};
use std::time::Duration;

use crate::{FileInfo, FileKind, Host, Stream, TimeZone};

/// A host that is simulated in memory: input, output and files are byte strings, the clock moves only when
/// the program sleeps, and randomness is a fixed sequence. There are no processes and no terminal. Local time
/// follows the POSIX rule in the variable `TZ` of its environment, and is otherwise UTC.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sandbox {
    /// `Lx.args`
    pub args: Vec<Vec<u8>>,
    /// `Lx.env`
    pub environment: Vec<(Vec<u8>, Vec<u8>)>,
    /// What is left of standard input.
    pub stdin: VecDeque<u8>,
    /// What the program wrote to standard output.
    pub stdout: Vec<u8>,
    /// What it wrote to standard error.
    pub stderr: Vec<u8>,
    /// The files, by their plain paths from `/`, which is the working folder. A folder exists if a file is in
    /// it.
    pub files: BTreeMap<Vec<u8>, Vec<u8>>,
    /// The most bytes that either stream takes, and the most that may be written to files.
    pub output_limit: usize,
    written_to_files: usize,
    clock: Duration,
    random_state: u64,
}

/// The initial time of the simulated clock. It is arbitrary: the start of 2026.
const START: Duration = Duration::from_secs(1_767_225_600);

impl Default for Sandbox {
    fn default() -> Sandbox {
        Sandbox {
            args: Vec::new(),
            environment: Vec::new(),
            stdin: VecDeque::new(),
            stdout: Vec::new(),
            stderr: Vec::new(),
            files: BTreeMap::new(),
            output_limit: 16 << 20,
            written_to_files: 0,
            clock: START,
            random_state: 0,
        }
    }
}

impl Sandbox {
    /// The key in `files` that a path refers to. Every folder on the way must exist.
    fn locate(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        let mut parts: Vec<&[u8]> = Vec::new();
        for part in path.split(|&byte| byte == b'/') {
            // Spec: system.fs.zero-byte, system.fs.empty-path
            if path.is_empty() || part.contains(&0) || !self.is_folder(&parts.join(&b'/')) {
                return Err(io::ErrorKind::NotFound.into());
            }
            match part {
                b"" | b"." => {}
                b".." => _ = parts.pop(),
                name => parts.push(name),
            }
        }
        Ok(parts.join(&b'/'))
    }

    // Spec: system.date.zone
    fn time_zone(&self) -> TimeZone {
        let rule = self.environment.iter().rfind(|(name, _)| name == b"TZ");
        TimeZone::from_rule(&rule.map(|(_, rule)| String::from_utf8_lossy(rule)).unwrap_or_default())
    }

    fn is_folder(&self, key: &[u8]) -> bool {
        let prefix = [key, b"/"].concat();
        key.is_empty()
            || self.files.range(prefix.clone()..).next().is_some_and(|(path, _)| path.starts_with(&prefix))
    }
}

impl Host for Sandbox {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let buffer = match stream {
            Stream::Out => &mut self.stdout,
            Stream::Err => &mut self.stderr,
        };
        if buffer.len() + bytes.len() > self.output_limit {
            return Err(io::ErrorKind::StorageFull.into());
        }
        buffer.extend(bytes);
        Ok(())
    }

    fn args(&self) -> Vec<Vec<u8>> {
        self.args.clone()
    }

    fn environment(&self) -> Vec<(Vec<u8>, Vec<u8>)> {
        self.environment.clone()
    }

    fn input(&mut self) -> io::Result<&mut dyn BufRead> {
        Ok(&mut self.stdin)
    }

    fn poll_input(&mut self, _patience: Option<Duration>) -> io::Result<bool> {
        Ok(true)
    }

    fn random(&mut self) -> io::Result<f64> {
        // A Weyl sequence. It is uniformly distributed, which is the only property that tests rely on.
        self.random_state = self.random_state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        Ok((self.random_state >> 11) as f64 / (1_u64 << 53) as f64)
    }

    fn now(&mut self) -> io::Result<Duration> {
        Ok(self.clock)
    }

    fn utc_offset(&self, instant: i64) -> i32 {
        self.time_zone().utc_offset(instant)
    }

    fn zone_abbreviation(&self, instant: i64) -> String {
        self.time_zone().abbreviation(instant).into()
    }

    fn sleep(&mut self, duration: Duration) -> io::Result<()> {
        self.clock = self.clock.saturating_add(duration);
        Ok(())
    }

    fn real_path(&mut self, path: &[u8]) -> io::Result<Vec<u8>> {
        self.file_info(path)?;
        Ok([b"/", &self.locate(path)?[..]].concat())
    }

    fn file_info(&mut self, path: &[u8]) -> io::Result<FileInfo> {
        let (key, modified) = (self.locate(path)?, START.as_secs() as i64);
        match self.files.get(&key) {
            Some(bytes) => {
                Ok(FileInfo { kind: FileKind::File, size: bytes.len() as u64, modified, mode: 0o100_644 })
            }
            None if self.is_folder(&key) => {
                Ok(FileInfo { kind: FileKind::Folder, size: 0, modified, mode: 0o040_755 })
            }
            None => Err(io::ErrorKind::NotFound.into()),
        }
    }

    fn open_file(&mut self, path: &[u8]) -> io::Result<Box<dyn io::Read + '_>> {
        let bytes = self.files.get(&self.locate(path)?).ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(bytes.as_slice()))
    }

    fn write_file(&mut self, path: &[u8], bytes: &[u8]) -> io::Result<()> {
        let key = self.locate(path)?;
        if self.is_folder(&key) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        self.written_to_files += key.len() + bytes.len();
        if self.written_to_files > self.output_limit {
            return Err(io::ErrorKind::StorageFull.into());
        }
        self.files.insert(key, bytes.to_vec());
        Ok(())
    }
}
