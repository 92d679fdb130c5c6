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
    command.args(args.iter().map(|arg| arg.as_ref()));
    interleaved(&mut [(command, runs)])?.pop().context("there was no run")
}

/// The quickest run of each command, out of the number of runs beside it. The commands take turns, so that a
/// change in the machine's speed affects them alike.
pub(crate) fn interleaved(commands: &mut [(Command, usize)]) -> Result<Vec<Sample>> {
    let mut best: Vec<Sample> =
        commands.iter_mut().map(|(command, _)| once(command)).collect::<Result<_>>()?;
    for round in 1..commands.iter().map(|(_, runs)| *runs).max().unwrap_or(0) {
        for ((command, _), best) in commands.iter_mut().zip(&mut best).filter(|((_, runs), _)| round < *runs)
        {
            let sample = once(command)?;
            if sample.seconds < best.seconds {
                *best = sample;
            }
        }
    }
    Ok(best)
}

fn once(command: &mut Command) -> Result<Sample> {
    command.stdout(Stdio::piped());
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
