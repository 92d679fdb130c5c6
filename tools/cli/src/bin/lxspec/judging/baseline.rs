//! Reading the known failures before a run, and renewing them after it.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lx_conformance::{Baseline, Report, is_stream};

use crate::output;

#[derive(clap::Args)]
#[command(next_help_heading = "Baseline")]
pub(super) struct BaselineOptions {
    /// Known failures: only a change from them counts
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record the failures of this run, keeping the reasons that the file has
    #[arg(long, value_name = "FILE")]
    write_baseline: Option<PathBuf>,
    /// Let a known failure pass, though that leaves the baseline stale
    #[arg(long)]
    allow_fixed: bool,
}

/// The baselines that the options name, as they were before the run.
pub(super) struct Baselines {
    /// That of `--baseline`.
    given: Option<Baseline>,
    /// The one whose reasons `--write-baseline` keeps.
    replaced: Baseline,
}

impl BaselineOptions {
    /// The known failures. They are read before anything runs, so that a mistake costs no time, and so that a
    /// file which cannot be understood is never overwritten.
    pub(super) fn load(&self) -> Result<Baselines> {
        let given = self.baseline.as_deref().map(Baseline::load).transpose()?;
        let holds_something = |path: &Path| {
            !is_stream(path) && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
        };
        let replaced = match &self.write_baseline {
            Some(path) if holds_something(path) => Baseline::load(path)?,
            _ => given.clone().unwrap_or_default(),
        };
        Ok(Baselines { given, replaced })
    }

    /// Writes the baseline if asked to. Gives the one that the report is to be compared with, and the result of writing.
    pub(super) fn settle(&self, before: Baselines, report: &Report<'_>) -> (Option<Baseline>, Result<()>) {
        let Baselines { given, replaced: old } = before;
        let Some(path) = &self.write_baseline else { return (given, Ok(())) };
        let new = old.updated(report);
        if let failed @ Err(_) = new.save(path).with_context(|| format!("cannot write {}", path.display())) {
            return (given, failed);
        }
        let only_in = |one: &Baseline, other: &Baseline| {
            one.iter().filter(|(item, _)| other.get(item).is_none()).count()
        };
        let unexplained = new.iter().filter(|(_, known)| known.reason.is_none()).count();
        output::note(format_args!(
            "wrote {}: {} known failures ({} added, {} removed, {unexplained} without a reason)",
            path.display(),
            new.iter().count(),
            only_in(&new, &old),
            only_in(&old, &new),
        ));
        // With both options, the run is still held against what `--baseline` said, even if that was just replaced.
        (Some(given.unwrap_or(new)), Ok(()))
    }

    pub(super) fn compare<'a>(&self, report: &mut Report<'a>, baseline: Option<&'a Baseline>) {
        report.allow_fixed = self.allow_fixed;
        if let Some(baseline) = baseline {
            report.compare_with(baseline);
        }
    }

    /// What to do about a baseline that lists more than fails.
    pub(super) fn advise(&self, report: &Report<'_>) {
        let stale = report.changes().iter().any(|it| !it.change.is_regression());
        if let Some(path) = self.baseline.as_ref().filter(|_| stale && self.write_baseline.is_none()) {
            output::note(format_args!(
                "{} is out of date: --write-baseline renews it, and keeps its reasons",
                path.display()
            ));
        }
    }
}
