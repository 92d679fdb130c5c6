//! Reads the baseline of known failures before a run, and updates it afterwards.

use std::path::PathBuf;
use std::sync::LazyLock;

use anyhow::{Context, Result};
use lx_conformance::{Baseline, Corpus, Excuse, Report};

use crate::baselines::Baselines;
use crate::output;

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Baseline")]
pub(crate) struct BaselineOptions {
    /// Known failures: only a change from them counts
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// Record the failures of this run, keeping the reasons that the file has
    #[arg(long, value_name = "FILE")]
    pub(crate) write_baseline: Option<PathBuf>,
    /// Let a known failure pass or become milder, though that leaves the baseline stale
    #[arg(long)]
    pub(super) allow_fixed: bool,
    /// Also fail on a failure whose case, check or engine is newer than the baseline
    #[arg(long, requires = "baseline")]
    pub(super) deny_new: bool,
}

impl BaselineOptions {
    /// The options that are given.
    pub(crate) fn given(&self) -> impl Iterator<Item = &'static str> {
        let options = [
            ("--baseline", self.baseline.is_some()),
            ("--write-baseline", self.write_baseline.is_some()),
            ("--allow-fixed", self.allow_fixed),
            ("--deny-new", self.deny_new),
        ];
        options.into_iter().filter_map(|(option, is_given)| is_given.then_some(option))
    }

    pub(crate) fn load(&self) -> Result<Baselines> {
        Baselines::load(self.baseline.as_deref(), self.write_baseline.as_deref())
    }

    /// Tells the report which cases are built in, if a baseline is to be compared or written.
    pub(super) fn add_provenance(&self, report: &mut Report<'_>) {
        static BUILT_IN: LazyLock<Corpus> = LazyLock::new(|| Corpus::embedded().unwrap_or_default());
        if self.baseline.is_some() || self.write_baseline.is_some() {
            report.provenance.corpus = BUILT_IN.cases();
        }
    }

    /// Writes the baseline if that was requested. Returns the baseline to compare the report with, and the
    /// result of writing.
    pub(super) fn write(&self, before: Baselines, report: &Report<'_>) -> (Option<Baseline>, Result<()>) {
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
        // With both options, the run is still checked against the old contents of `--baseline`.
        (Some(given.unwrap_or(new)), Ok(()))
    }

    pub(super) fn compare<'a>(&self, report: &mut Report<'a>, baseline: Option<&'a Baseline>) {
        report.allow_fixed = self.allow_fixed;
        report.deny_new = self.deny_new;
        if let Some(baseline) = baseline {
            report.compare_with(baseline);
        }
    }

    /// Tells the user how to update a baseline that lists failures which no longer occur.
    pub(super) fn warn_if_stale(&self, report: &Report<'_>) {
        let stale = report.changes().iter().any(|it| match it.excuse {
            Some(Excuse::Waived { .. }) => false,
            Some(_) => true,
            None => !it.change.is_regression() || it.is_milder(),
        });
        if let Some(path) = self.baseline.as_ref().filter(|_| stale && self.write_baseline.is_none()) {
            output::note(format_args!(
                "{} is out of date: --write-baseline renews it, and keeps its reasons",
                path.display()
            ));
        }
    }
}
