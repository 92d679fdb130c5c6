//! What `test` and `gate` share: the way from cases, through a baseline, to reports and an exit code.

mod baseline;
mod reports;

use std::time::Instant;

use anyhow::{Result, bail};
use lx_conformance::{Case, Interrupt, Judged, Reference, Report, Scope, Target, Verdict};

use self::baseline::{BaselineOptions, Baselines};
use self::reports::ReportOptions;
use crate::options::{self, TargetOptions};
use crate::{Exit, corpus, output};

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
    /// Judges some cases of `scope`, which the arguments `scope_words` load. A run that showed nothing is refused,
    /// lest it look like a success.
    pub(crate) fn report<'c>(
        &self,
        cases: &[&'c Case],
        scope: Scope<'c>,
        scope_words: impl Iterator<Item = String>,
    ) -> Result<Report<'c>> {
        let target = self.target.as_ref();
        let subject = target.map_or("reference", Target::name);
        let judged = corpus::judge(cases, target, &self.interrupt)?;
        if let Some(Judged { case, verdict: Verdict::Unsupported(reason), .. }) = judged.first()
            && judged.iter().all(|it| matches!(it.verdict, Verdict::Unsupported(_)))
        {
            bail!("no case could run on {subject}; `{}` is unsupported: {reason}", case.id);
        }
        let mut report = Report::new(subject, scope, judged);
        report.engines = target.map_or_else(Reference::engines, Target::engines);
        report.complaints = options::complaints(target).to_vec();
        report.command.extend(scope_words.chain(self.options.target.words()));
        Ok(report)
    }

    /// Holds the report against the baseline, and writes it wherever it was asked for.
    pub(crate) fn conclude(self, mut report: Report<'_>) -> Result<Exit> {
        let JudgingOptions { baseline, reports, .. } = self.options;
        report.time = self.started.elapsed();
        let (known, baseline_written) = baseline.settle(self.baselines, &report);
        // Bound again, so that it may borrow `known`.
        let mut report = report;
        baseline.compare(&mut report, known.as_ref());
        output::both(baseline_written, reports.write(&report))?;
        baseline.advise(&report);
        Ok(Exit::holds_if(report.holds()))
    }
}
