//! Ends a run of `lxspec sweep`: a shard saves its results, and a whole run or a merge reports on them.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use lx_conformance::{Baseline, Report, Scope};
use serde::{Deserialize, Serialize};

use super::report::SweepReport;
use super::results::SweepResults;
use crate::baselines::{self, Baselines};
use crate::exit_status::ExitStatus;
use crate::output::{self, plural};
use crate::replay::Replays;
use crate::shard::{Identity, Part, ShardWriter};
use crate::subject::Subject;

/// All that a run of `lxspec sweep`, or a shard of one, has seen.
#[derive(Serialize, Deserialize)]
pub(crate) struct SweepRun {
    pub(crate) subject: Subject,
    pub(super) level: String,
    pub(super) results: SweepResults,
    pub(super) replays: Replays,
    pub(super) time: Duration,
}

/// Where and how the results of a sweep are given.
pub(crate) struct Outputs<'a> {
    /// Where the findings are saved.
    pub(crate) folder: Option<&'a Path>,
    pub(crate) write_baseline: Option<&'a Path>,
    pub(crate) quiet: bool,
    pub(crate) json: bool,
}

impl Part for SweepRun {
    fn add(&mut self, other: SweepRun) {
        self.subject.add(other.subject);
        self.results.add(other.results);
        self.replays.add(other.replays);
        self.time += other.time;
    }
}

impl SweepRun {
    /// Saves the results of a shard. It writes no report and no baseline.
    pub(super) fn save_shard(
        &self,
        writer: ShardWriter,
        identity: Identity,
        baseline: Option<&Baseline>,
    ) -> Result<ExitStatus> {
        let (checks, tables) = (self.results.total().checks as u64, self.results.0.len() as u64);
        let work = format!("{} of {}", plural(checks, "check"), plural(tables, "table"));
        let new = self.results.findings().filter(|it| !it.is_listed_in(baseline));
        let failures = Vec::from_iter(new.map(|it| format!("FOUND {} ({})", it.signature, it.kind)));
        writer.finish(identity, self, &work, &failures)
    }

    /// Gives the report, the baseline and the exit status of a whole sweep.
    pub(crate) fn conclude(&self, baselines: &Baselines, outputs: &Outputs<'_>) -> Result<ExitStatus> {
        let SweepRun { subject, level, results, time, .. } = self;
        let written = outputs.write_baseline.map(|path| self.write(path, &baselines.replaced)).transpose();
        // With both options, the run is still checked against the old contents of `--baseline`.
        let baseline = baselines.given.as_ref().or(written.as_ref().ok().and_then(Option::as_ref)).cloned();
        let report = SweepReport {
            subject: &subject.name,
            level,
            results,
            baseline: baseline.as_ref(),
            folder: outputs.folder,
            seconds: time.as_secs_f64(),
        };

        // The findings are shown even if they could not be saved.
        let saved = output::combine(written.map(drop), report.save());
        let shown = match outputs.json {
            true => output::print_json(&report.json(&subject.probe_failures)),
            false => output::print(report.text(outputs.quiet)?),
        };
        output::combine(saved, shown)?;
        let total = results.total();
        if total.skipped == total.checks {
            bail!("none of the {} could run on {}", plural(total.checks as u64, "check"), subject.name);
        }
        Ok(ExitStatus::success_if(results.findings().all(|it| report.is_known(it))))
    }

    /// Saves `old` with the findings of this sweep, and without those of earlier sweeps that no longer fail.
    fn write(&self, path: &Path, old: &Baseline) -> Result<Baseline> {
        let mut report = Report::new("", Scope::Files(&[]), Vec::new());
        let stored = baselines::stored_findings(old);
        self.results.add_to(&mut report, "", &stored, &self.replays, &self.subject.profiles)?;
        let new = old.updated(&report);
        new.save(path).with_context(|| format!("cannot write {}", path.display()))?;
        let listed = plural(new.iter().filter(|(item, _)| item.is_of_sweep()).count() as u64, "finding");
        output::note(format_args!("wrote {}, with {listed} of sweeps", path.display()));
        Ok(new)
    }
}
