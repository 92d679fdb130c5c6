//! Reads the baseline of known failures before a run, and updates it afterwards.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use anyhow::{Context, Result};
use lx_conformance::{Baseline, Case, Corpus, Excuse, Report, Target};
use lx_files::is_stream;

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
    /// Let a known failure pass or become milder, though that leaves the baseline stale
    #[arg(long)]
    allow_fixed: bool,
    /// Also fail on a failure whose case, check or engine is newer than the baseline
    #[arg(long, requires = "baseline")]
    deny_new: bool,
}

/// The baselines that the options name, as they were before the run.
pub(crate) struct Baselines {
    /// The baseline that `--baseline` names.
    pub(crate) given: Option<Baseline>,
    /// The baseline that `--write-baseline` replaces, and whose reasons it keeps.
    pub(crate) replaced: Baseline,
}

impl Baselines {
    /// Loads the baselines. This is done before anything runs, so that an invalid file is reported at once
    /// and is never overwritten.
    pub(crate) fn load(given: Option<&Path>, written: Option<&Path>) -> Result<Baselines> {
        let given = given.map(Baseline::load).transpose()?;
        let is_non_empty_file = |path: &Path| {
            !is_stream(path) && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
        };
        let replaced = match written {
            Some(path) if is_non_empty_file(path) => Baseline::load(path)?,
            _ => given.clone().unwrap_or_default(),
        };
        Ok(Baselines { given, replaced })
    }

    /// The programs of the known findings, each with its signature.
    pub(super) fn stored_findings(&self) -> BTreeMap<&str, Case> {
        self.replaced
            .stored_findings()
            .into_iter()
            .chain(self.given.iter().flat_map(Baseline::stored_findings))
            .collect()
    }
}

impl BaselineOptions {
    pub(super) fn load(&self) -> Result<Baselines> {
        Baselines::load(self.baseline.as_deref(), self.write_baseline.as_deref())
    }

    /// Tells the report what this lxspec brought to it, if a baseline is to be compared or written.
    pub(super) fn add_provenance(&self, report: &mut Report<'_>, target: Option<&Target>) {
        static BUILT_IN: LazyLock<Corpus> = LazyLock::new(|| Corpus::embedded().unwrap_or_default());
        if self.baseline.is_some() || self.write_baseline.is_some() {
            let profiles = target.map_or_else(|| report.engines.clone(), Target::profiles);
            report.provenance.added_engines = report.engines.clone();
            report.provenance.added_engines.retain(|engine| !profiles.contains(engine));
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
