//! The time and memory of one command.

use std::ffi::OsStr;
use std::fmt;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

pub(crate) struct Sample {
    /// The wall-clock time.
    pub(crate) seconds: f64,
    /// Its peak resident memory.
    pub(crate) megabytes: f64,
    pub(crate) stdout: Vec<u8>,
}

/// The quickest of some runs, each of which must succeed.
pub(crate) fn best_of(runs: usize, program: impl AsRef<Path>, args: &[&dyn AsRef<OsStr>]) -> Result<Sample> {
    let mut command = Command::new(program.as_ref());
    command.args(args.iter().map(|arg| arg.as_ref())).stdout(Stdio::piped());
    let samples: Vec<Sample> = (0..runs).map(|_| once(&mut command)).collect::<Result<_>>()?;
    samples.into_iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds)).context("there was no run")
}

fn once(command: &mut Command) -> Result<Sample> {
    let (start, mut stdout) = (Instant::now(), Vec::new());
    let mut child = command.spawn().with_context(|| format!("cannot start {command:?}"))?;
    child.stdout.take().context("its output is piped")?.read_to_end(&mut stdout)?;
    let ended = child.wait4()?;
    ensure!(ended.status.success(), "{command:?} failed with {}", ended.status);
    Ok(Sample { seconds: start.elapsed().as_secs_f64(), megabytes: ended.rusage.maxrss as f64 / 1e6, stdout })
}

impl fmt::Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.3} s, {:.0} MB", self.seconds, self.megabytes)
    }
}
