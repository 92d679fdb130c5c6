//! The options that select the implementation under test, shared by the subcommands that run programs.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::ValueHint;
use lx_conformance::{Dialect, Interrupt, ProbeFailure, Target};

use crate::{duration, output};

#[derive(clap::Args, Clone, Debug)]
#[command(next_help_heading = "Target (by default, the reference alone)")]
#[group(skip)]
pub(crate) struct TargetOptions {
    /// A stock lx binary; with --target, the executable that the file runs
    #[arg(long, value_name = "PATH", value_hint = ValueHint::ExecutablePath)]
    pub(crate) lx: Option<PathBuf>,
    /// A target file, which says how to run any implementation
    #[arg(long, value_name = "FILE")]
    pub(crate) target: Option<PathBuf>,
    /// The time limit of each of the target's processes [default: the target file's, or 10]
    #[arg(long, value_name = "SECONDS", value_parser = duration::timeout)]
    pub(crate) timeout: Option<Duration>,
    /// How many programs run at once [default: one for each processor]
    #[arg(long, short, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
}

impl TargetOptions {
    /// With a target, signals are caught, so that its processes and folders can be cleaned up. Without one, a
    /// signal keeps its default effect.
    pub(crate) fn interrupt(&self) -> Result<Interrupt> {
        Ok(if self.lx.is_some() || self.target.is_some() {
            Interrupt::on_signals()?
        } else {
            Interrupt::default()
        })
    }

    /// Starts the thread pool, and loads and probes the target, if there is one. Problems that the probe
    /// finds are printed to standard error.
    pub(crate) fn start(&self, interrupt: &Interrupt) -> Result<Option<Target>> {
        let target = self.start_quietly(interrupt)?;
        warnings(target.as_ref()).for_each(output::note);
        Ok(target)
    }

    /// [`TargetOptions::start`], for a command that puts the probe's probe_failures in its own report.
    pub(crate) fn start_quietly(&self, interrupt: &Interrupt) -> Result<Option<Target>> {
        Ok(self.load(interrupt)?.map(Target::probed).transpose()?)
    }

    /// Starts the thread pool, and loads the target without running it.
    pub(crate) fn load(&self, interrupt: &Interrupt) -> Result<Option<Target>> {
        if let Some(jobs) = self.jobs {
            rayon::ThreadPoolBuilder::new()
                .num_threads(jobs.get())
                .build_global()
                .context("cannot start the jobs")?;
        }
        let target = match (&self.target, &self.lx) {
            (None, None) => return Ok(None),
            (None, Some(program)) => Target::lx(program)?,
            (Some(file), None) => Target::load(file)?,
            (Some(file), Some(program)) => Target::load(file)?.with_program(program),
        };
        let target = target.with_interrupt(interrupt.clone());
        Ok(Some(match self.timeout {
            Some(timeout) => target.with_timeout(timeout),
            None => target,
        }))
    }

    /// The command-line arguments that select the same target again.
    pub(crate) fn to_args(&self) -> Vec<String> {
        let timeout = self.timeout.map(|limit| ["--timeout".into(), limit.as_secs_f64().to_string()]);
        let paths =
            path_args("--target", self.target.as_slice()).chain(path_args("--lx", self.lx.as_slice()));
        paths.chain(timeout.into_iter().flatten()).collect()
    }
}

#[derive(clap::Args)]
pub(crate) struct DialectOption {
    /// strict or compat [default: the target's usual one, or strict]
    #[arg(long, value_name = "D", env = "LX_DIALECT")]
    dialect: Option<Dialect>,
}

impl DialectOption {
    /// The dialect of the user's programs on a target, or on the reference alone.
    pub(crate) fn on(&self, target: Option<&Target>) -> Dialect {
        self.dialect.or(target.map(Target::dialect)).unwrap_or_default()
    }
}

/// The probe_failures of a target's probe. The reference has none.
pub(crate) fn probe_failures(target: Option<&Target>) -> &[ProbeFailure] {
    target.map_or(&[], Target::probe_failures)
}

/// Prints the probe_failures of a target's probe, at the top of a report in text.
pub(crate) fn print_complaints(target: Option<&Target>) -> Result<()> {
    target.map_or(Ok(()), |target| print_probe_failures(target.name(), target.probe_failures()))
}

/// [`print_complaints`], for a target that is known only by its name.
pub(crate) fn print_probe_failures(name: &str, failures: &[ProbeFailure]) -> Result<()> {
    failures.iter().try_for_each(|failure| output::print(format_args!("{}\n\n", failure.warning(name))))
}

fn warnings(target: Option<&Target>) -> impl Iterator<Item = String> {
    target.into_iter().flat_map(|target| target.probe_failures().iter().map(|it| it.warning(target.name())))
}

/// Command-line arguments that repeat `option` for each path.
pub(crate) fn path_args(option: &str, paths: &[PathBuf]) -> impl Iterator<Item = String> {
    paths.iter().flat_map(move |path| [option.to_owned(), path.display().to_string()])
}
