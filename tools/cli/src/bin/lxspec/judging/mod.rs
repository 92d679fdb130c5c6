//! The steps that `test` and `gate` share: choose cases, run them, compare with a baseline or an older
//! build, write reports, and choose the exit code.

mod against;
mod baseline;
mod history;
mod reports;
mod selection;

use std::collections::BTreeMap;
use std::mem;
use std::path::PathBuf;
use std::sync::mpsc;
use std::time::Instant;

use anyhow::{Result, bail};
use clap::{ArgGroup, ValueHint};
use lx_conformance::{
    Case, CaseResult, Engine, Interrupt, Partial, Reference, Report, Scope, Target, Verdict,
};

use self::baseline::BaselineOptions;
pub(crate) use self::baseline::Baselines;
use self::history::History;
use self::reports::ReportOptions;
use self::selection::Selection;
use crate::corpus::AllUnsupported;
use crate::exit_status::ExitStatus;
use crate::options::{self, TargetOptions};
use crate::{corpus, output};

#[derive(clap::Args)]
#[command(group = ArgGroup::new("external").args(["lx", "target"]).multiple(true))]
pub(crate) struct JudgingOptions {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    pub(crate) target: TargetOptions,
    #[command(flatten)]
    baseline: BaselineOptions,
    /// An older executable of the target, in place of a baseline: only what got worse counts
    #[arg(long, value_name = "OLD", value_hint = ValueHint::ExecutablePath, help_heading = "Baseline")]
    #[arg(requires = "external", conflicts_with_all = ["baseline", "write_baseline", "known"])]
    against: Option<PathBuf>,
    #[command(flatten)]
    reports: ReportOptions,
}

impl JudgingOptions {
    /// Reads the baselines and the target file.
    pub(crate) fn start(&self) -> Result<Judging<'_>> {
        let (started, interrupt) = (Instant::now(), self.target.interrupt()?);
        let baselines = self.baseline.load()?;
        let target = self.target.load(&interrupt)?;
        let history = History::of(target.as_ref(), self.target.target.as_deref());
        Ok(Judging {
            options: self,
            started,
            baselines,
            history,
            is_recorded: true,
            target,
            old: None,
            interrupt,
        })
    }

    /// Whether standard output is kept for one JSON document.
    pub(crate) fn prints_json(&self) -> bool {
        self.reports.json
    }
}

/// One run of `test` or `gate`.
pub(crate) struct Judging<'a> {
    options: &'a JudgingOptions,
    started: Instant,
    baselines: Baselines,
    history: History,
    /// Whether the run is added to the history.
    pub(crate) is_recorded: bool,
    pub(crate) target: Option<Target>,
    /// The build that `--against` names, once it is probed.
    old: Option<Target>,
    pub(crate) interrupt: Interrupt,
}

impl Judging<'_> {
    /// The cases that the options choose. With `--list` it prints them, and returns `None`.
    pub(crate) fn choose<'c>(&self, cases: &'c [Case]) -> Result<Option<Vec<&'c Case>>> {
        let JudgingOptions { selection, against, .. } = self.options;
        let baseline = self.baselines.given.as_ref();
        let chosen =
            selection.choose(cases, &self.history, baseline, baseline.is_some() || against.is_some())?;
        if selection.list {
            return selection::list(&chosen, self.options.prints_json()).map(|()| None);
        }
        Ok(Some(chosen))
    }

    /// Probes the target, and runs some cases of `scope`. `scope_args` are the command-line arguments that
    /// load those cases. It is an error if every case is unsupported.
    pub(crate) fn report<'c>(
        &mut self,
        cases: &[&'c Case],
        scope: Scope<'c>,
        scope_args: impl Iterator<Item = String>,
    ) -> Result<Report<'c>> {
        self.target = self.target.take().map(Target::probed).transpose()?;
        if let (Some(new), Some(program)) = (&self.target, &self.options.against) {
            self.old = Some(against::old_build(new, program)?);
        }
        let mut report = self.empty_report(scope, scope_args);
        let (judged, on_old) = self.judge(cases, &report)?;
        if let Some(CaseResult { case, verdict: Verdict::Unsupported(reason), .. }) = judged.first()
            && judged.iter().all(|it| matches!(it.verdict, Verdict::Unsupported(_)))
        {
            bail!(AllUnsupported { subject: report.subject, case: case.id.clone(), reason: reason.clone() });
        }
        let (Scope::All(all) | Scope::Files(all)) = scope;
        let partial = Partial { ran: judged.len(), total: all.len(), stopped: judged.len() < cases.len() };
        report.partial = (partial.stopped || self.options.selection.is_narrowed()).then_some(partial);
        report.cases = judged;
        if let Some(old) = &self.old {
            report.checks.push(against::check(old, &on_old, &report));
            self.baselines.given = Some(against::baseline_of(on_old));
        }
        Ok(report)
    }

    fn empty_report<'c>(&self, scope: Scope<'c>, scope_args: impl Iterator<Item = String>) -> Report<'c> {
        let target = self.target.as_ref();
        let mut report = Report::new(target.map_or("reference", Target::name), scope, Vec::new());
        report.against = self.options.against.as_ref().map(|path| path.display().to_string());
        let of_reference = || [Reference::engines(), vec![Engine::Compat]].concat();
        report.engines = target.map_or_else(of_reference, Target::engines);
        report.features = target.map_or(report.features, Target::features);
        report.missing_commands = target.map(Target::missing_commands).unwrap_or_default();
        report.probe_failures = options::probe_failures(target).to_vec();
        report.command.extend(scope_args.chain(self.options.target.to_args()));
        report
    }

    /// The results of the target, and those of the older build on the same cases.
    fn judge<'c>(
        &self,
        cases: &[&'c Case],
        empty: &Report<'c>,
    ) -> Result<(Vec<CaseResult<'c>>, Vec<CaseResult<'c>>)> {
        let (reference, (sender, on_old)) = (Reference::default(), mpsc::channel());
        let judged = corpus::judge_until(cases, self.target.as_ref(), &self.interrupt, |result| {
            let old = self.old.as_ref().map(|old| corpus::judge_one(result.case, Some(old), &reference));
            let old = old.transpose()?;
            let is_last = self.options.selection.fail_fast && self.is_unexpected(result, old.as_ref(), empty);
            old.into_iter().for_each(|old| _ = sender.send(old));
            Ok(is_last)
        })?;
        Ok((judged, on_old.try_iter().collect()))
    }

    /// Whether a result is a failure that neither the baseline nor the older build excuses.
    fn is_unexpected(
        &self,
        result: &CaseResult<'_>,
        old: Option<&CaseResult<'_>>,
        empty: &Report<'_>,
    ) -> bool {
        if result.verdict.kind().is_none() {
            return false;
        }
        let of_old = old.map(|old| against::baseline_of(vec![old.clone()]));
        let mut alone = empty.clone();
        alone.cases.push(result.clone());
        self.options.baseline.add_provenance(&mut alone, self.target.as_ref());
        self.options.baseline.compare(&mut alone, of_old.as_ref().or(self.baselines.given.as_ref()));
        alone.causes().iter().any(|cause| !cause.is_known)
    }

    /// With `--against`, runs a campaign or a sweep on the older build, so that its findings count as known.
    pub(crate) fn learn_old_findings(
        &mut self,
        campaign: impl FnOnce(&Judging<'_>, &mut Report<'_>) -> Result<()>,
    ) -> Result<()> {
        if self.old.is_none() {
            return Ok(());
        }
        let mut report = Report::new("", Scope::Files(&[]), Vec::new());
        mem::swap(&mut self.target, &mut self.old);
        let finished = campaign(self, &mut report);
        mem::swap(&mut self.target, &mut self.old);
        self.baselines.given = self.baselines.given.as_ref().map(|known| known.updated(&report));
        finished
    }

    /// The programs of the baseline's findings, each with its signature.
    pub(crate) fn stored_findings(&self) -> BTreeMap<&str, Case> {
        self.baselines.stored_findings()
    }

    /// Checks the report against the baseline, and writes it in each requested format.
    pub(crate) fn finish(self, mut report: Report<'_>) -> Result<ExitStatus> {
        let JudgingOptions { baseline, reports, .. } = self.options;
        report.time = self.started.elapsed();
        baseline.add_provenance(&mut report, self.target.as_ref());
        let (known, baseline_written) = baseline.write(self.baselines, &report);
        // Rebinding shortens the report's lifetime, so that it can borrow `known`.
        let mut report = report;
        baseline.compare(&mut report, known.as_ref());
        if self.is_recorded {
            self.history.add(&report);
        }
        output::combine(baseline_written, reports.write(&report))?;
        baseline.warn_if_stale(&report);
        Ok(ExitStatus::success_if(report.holds()))
    }
}
