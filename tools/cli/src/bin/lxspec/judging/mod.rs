//! The steps that `test` and `gate` share: run cases, compare with a baseline, write reports, and choose the
//! exit code.

mod baseline;
mod reports;

use std::time::Instant;

use anyhow::{Result, bail};
use lx_conformance::{Case, CaseResult, Engine, Interrupt, Reference, Report, Scope, Target, Verdict};

use self::baseline::{BaselineOptions, Baselines};
use self::reports::ReportOptions;
use crate::exit_status::ExitStatus;
use crate::options::{self, TargetOptions};
use crate::{corpus, output};

#[derive(clap::Args)]
pub(crate) struct JudgingOptions {
    #[command(flatten)]
    pub(crate) target: TargetOptions,
    #[command(flatten)]
    baseline: BaselineOptions,
    #[command(flatten)]
    reports: ReportOptions,
}

impl JudgingOptions {
    /// Reads the baselines and probes the target.
    pub(crate) fn start(&self) -> Result<Judging<'_>> {
        let (started, interrupt) = (Instant::now(), self.target.interrupt()?);
        let baselines = self.baseline.load()?;
        let target = self.target.start_quietly(&interrupt)?;
        Ok(Judging { options: self, started, baselines, target, interrupt })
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
    pub(crate) target: Option<Target>,
    pub(crate) interrupt: Interrupt,
}

impl Judging<'_> {
    /// Runs some cases of `scope`. `scope_args` are the command-line arguments that load those cases. It is
    /// an error if every case is unsupported, since that would look like a success.
    pub(crate) fn report<'c>(
        &self,
        cases: &[&'c Case],
        scope: Scope<'c>,
        scope_args: impl Iterator<Item = String>,
    ) -> Result<Report<'c>> {
        let target = self.target.as_ref();
        let subject = target.map_or("reference", Target::name);
        let judged = corpus::judge(cases, target, &self.interrupt)?;
        if let Some(CaseResult { case, verdict: Verdict::Unsupported(reason), .. }) = judged.first()
            && judged.iter().all(|it| matches!(it.verdict, Verdict::Unsupported(_)))
        {
            bail!("no case could run on {subject}; `{}` is unsupported: {reason}", case.id);
        }
        let mut report = Report::new(subject, scope, judged);
        let of_reference = || [Reference::engines(), vec![Engine::Compat]].concat();
        report.engines = target.map_or_else(of_reference, Target::engines);
        report.missing_commands = target.map(Target::missing_commands).unwrap_or_default();
        report.probe_failures = options::probe_failures(target).to_vec();
        report.command.extend(scope_args.chain(self.options.target.to_args()));
        Ok(report)
    }

    /// Checks the report against the baseline, and writes it in each requested format.
    pub(crate) fn finish(self, mut report: Report<'_>) -> Result<ExitStatus> {
        let JudgingOptions { baseline, reports, .. } = self.options;
        report.time = self.started.elapsed();
        let (known, baseline_written) = baseline.write(self.baselines, &report);
        // Rebinding shortens the report's lifetime, so that it can borrow `known`.
        let mut report = report;
        baseline.compare(&mut report, known.as_ref());
        output::combine(baseline_written, reports.write(&report))?;
        baseline.warn_if_stale(&report);
        Ok(ExitStatus::success_if(report.holds()))
    }
}
