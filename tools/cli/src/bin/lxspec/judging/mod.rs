//! The steps that `test` and `gate` share: choose cases, run them, compare with a baseline or an older
//! build, write reports, and choose the exit code. A shard stops after running, and `merge` does the rest.

mod against;
mod baseline;
mod cases;
mod conclude;
mod history;
mod reports;
mod results;
mod schedule;
mod selection;
mod shards;
mod verdicts;

use std::path::PathBuf;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::{ArgGroup, ValueHint};
use lx_campaign::Shard;
use lx_conformance::{Case, CaseResult, Interrupt, Reference, Report, Target};

use self::against::OldResults;
pub(crate) use self::baseline::BaselineOptions;
pub(crate) use self::cases::Cases;
use self::history::History;
pub(crate) use self::reports::ReportOptions;
use self::results::GateResults;
pub(crate) use self::results::{RunResults, TraceCheck};
use self::selection::Selection;
pub(crate) use self::shards::merge;
use self::verdicts::Verdicts;
use crate::baselines::{Baselines, StoredFindings};
use crate::corpus;
use crate::exit_status::ExitStatus;
use crate::options::TargetOptions;
use crate::searches::SearchPlan;
use crate::settled::Settled;
use crate::shard::{self, Aspect, Command, Identity, ShardOption, ShardWriter};
use crate::stopwatch::Stopwatch;
use crate::subject::{Abilities, Subject};

#[derive(clap::Args)]
#[command(group = ArgGroup::new("external").args(["lx", "target"]).multiple(true))]
pub(crate) struct JudgingOptions {
    #[command(flatten)]
    shard: ShardOption,
    /// The shard's file [default: lxspec-shards/COMMAND-I-of-N.json]
    #[arg(long, value_name = "FILE", requires = "shard")]
    out: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    target: TargetOptions,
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
    /// Starts the shard's file, and reads the baselines and the target file.
    pub(crate) fn start(&self, command: Command) -> Result<Judging<'_>> {
        let (started, interrupt) = (Instant::now(), self.target.interrupt()?);
        let of_merge =
            self.baseline.given().filter(|it| *it == "--write-baseline").chain(self.reports.forms());
        let writer = match self.selection.list {
            true => None,
            false => self.shard.start(command, self.out.as_deref(), of_merge)?,
        };
        let baselines = self.baseline.load()?;
        // A run that writes a baseline examines every failure afresh. So does a shard, whose merge may.
        let only_compares = writer.is_none() && self.baseline.write_baseline.is_none();
        let settled = baselines.given.as_ref().filter(|_| only_compares).map(Settled::by).unwrap_or_default();
        let target = self.target.load(&interrupt)?.map(|it| it.with_known_failures(settled.cases.clone()));
        let history = History::of(target.as_ref(), self.target.target.as_deref());
        let identify =
            |writer| Identity::new(target.as_ref(), &self.target, &baselines).map(|it| (writer, it));
        let shard = writer.map(identify).transpose()?;
        Ok(Judging {
            options: self,
            started,
            baselines,
            settled,
            history,
            shard,
            target,
            old: None,
            interrupt,
        })
    }
}

/// One run of `test` or `gate`, or one shard of it.
pub(crate) struct Judging<'a> {
    options: &'a JudgingOptions,
    started: Instant,
    baselines: Baselines,
    settled: Settled,
    history: History,
    /// With `--shard`, where its results go, and what they depend on.
    shard: Option<(ShardWriter, Identity)>,
    pub(crate) target: Option<Target>,
    /// The build that `--against` names, once it is probed.
    old: Option<Target>,
    interrupt: Interrupt,
}

impl Judging<'_> {
    /// The part of the work that this process does.
    pub(crate) fn share(&self) -> Shard {
        self.options.shard.share()
    }

    /// The cases that the options choose, for all shards. With `--list` it prints those of this shard, and
    /// returns `None`.
    pub(crate) fn choose<'c>(&self, cases: &'c Cases) -> Result<Option<Vec<&'c Case>>> {
        let JudgingOptions { selection, against, reports, .. } = self.options;
        let baseline = self.baselines.given.as_ref();
        let chosen = selection.choose(
            cases.all(),
            &self.history,
            baseline,
            baseline.is_some() || against.is_some(),
        )?;
        if selection.list {
            let own = Vec::from_iter(shard::share(self.share(), chosen));
            return selection::list(&own, reports.json).map(|()| None);
        }
        Ok(Some(chosen))
    }

    /// Probes the target, and runs this shard's share of the `chosen` cases.
    pub(crate) fn run(&mut self, cases: &Cases, chosen: &[&Case]) -> Result<RunResults> {
        let JudgingOptions { selection, against, target: target_options, .. } = self.options;
        let stopwatch = Stopwatch::start(self.target.as_ref());
        self.target = self.target.take().map(Target::probed).transpose()?;
        if let (Some(new), Some(program)) = (&self.target, against) {
            self.old = Some(against::old_build(new, program)?);
        }
        if let Some((_, identity)) = &mut self.shard {
            let ids = shard::digest(chosen.iter().map(|case| case.id.as_str()));
            let narrowed = if selection.is_narrowed() { "chosen" } else { "all" };
            identity.set(Aspect::Selection, format!("{narrowed} {} {ids}", chosen.len()));
            self.old.iter().for_each(|old| identity.set_build(Aspect::OlderBuild, old));
        }
        let target = self.target.as_ref();
        let (subject, abilities) = (Subject::new(target, target_options), Abilities::of(target));
        let mut empty = subject.empty_report(&abilities, cases.scope(), &cases.args);
        empty.against = against.as_ref().map(|path| path.display().to_string());
        let own = Vec::from_iter(shard::share(self.share(), chosen.iter().copied()));
        let (verdicts, on_old) = self.judge(&own, &empty)?;
        let old =
            against.as_ref().zip(self.old.as_ref()).map(|(path, old)| OldResults::new(path, old, on_old));
        let results = RunResults {
            subject,
            abilities,
            chosen: chosen.len(),
            is_narrowed: selection.is_narrowed(),
            stopped: verdicts.count() < own.len(),
            verdicts,
            old,
            gate: None,
            history: Some(self.history.key),
            costs: vec![stopwatch.stop("cases")],
            time: Duration::ZERO,
        };
        // The cases of other shards may be supported, so for shards this is left to the merge.
        if self.shard.is_none() {
            results.check_some_case_ran(cases)?;
        }
        Ok(results)
    }

    /// The verdicts of the target, and those of the older build on the same cases.
    fn judge<'c>(&self, cases: &[&'c Case], empty: &Report<'c>) -> Result<(Verdicts, Verdicts)> {
        let (reference, (sender, on_old)) = (Reference::default(), mpsc::channel());
        let (target, order) = (self.target.as_ref(), self.order_of(cases));
        let judged = corpus::judge_until(&order, target, &self.interrupt, |result| {
            let old = self.old.as_ref().map(|old| corpus::judge_one(result.case, Some(old), &reference));
            let old = old.transpose()?;
            let is_last = self.options.selection.fail_fast && self.is_unexpected(result, old.as_ref(), empty);
            old.into_iter().for_each(|old| _ = sender.send(old));
            Ok(is_last)
        })?;
        Ok((judged.into_iter().collect(), on_old.try_iter().collect()))
    }

    /// The order in which to start the cases. A run that stops at its first failure keeps theirs.
    fn order_of<'c>(&self, cases: &[&'c Case]) -> Vec<&'c Case> {
        if self.options.selection.fail_fast {
            return cases.to_vec();
        }
        let last_run = self.history.load().unwrap_or_default().seconds;
        schedule::slowest_first(cases, &last_run, self.baselines.given.as_ref(), self.target.as_ref())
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
        self.options.baseline.add_provenance(&mut alone);
        self.options.baseline.compare(&mut alone, of_old.as_ref().or(self.baselines.given.as_ref()));
        alone.causes().iter().any(|cause| !cause.is_known)
    }

    /// Makes the gate's searches, and adds them to the results with the trace check. With `--against` the
    /// older build is searched first, and its findings take the place of those that a baseline stores.
    pub(crate) fn add_gate(
        &mut self,
        results: &mut RunResults,
        cases: &Cases,
        trace: Option<TraceCheck>,
        plan: &SearchPlan<'_>,
    ) -> Result<()> {
        if let Some((_, identity)) = &mut self.shard {
            identity.add_options(&plan.options());
        }
        let Judging { settled, interrupt, .. } = &*self;
        let stored = if let Some((old, build)) = results.old.as_mut().zip(self.old.as_ref()) {
            old.searches =
                plan.run(Some(build), &StoredFindings::new(), settled, interrupt, &mut results.costs)?;
            results.old_findings(cases)?
        } else {
            plan.stored_findings(&self.baselines.stored_findings())
        };
        let searches = plan.run(self.target.as_ref(), &stored, settled, interrupt, &mut results.costs)?;
        results.gate = Some(GateResults { trace, searches });
        Ok(())
    }

    /// Gives the verdict and the reports, or with `--shard`, saves the results for the merge.
    pub(crate) fn finish(self, mut results: RunResults, cases: &Cases) -> Result<ExitStatus> {
        let JudgingOptions { baseline, reports, .. } = self.options;
        results.time = self.started.elapsed();
        match self.shard {
            Some((writer, identity)) => {
                shards::save(writer, identity, results, cases, self.baselines, baseline)
            }
            None => conclude::conclude(&results, cases, self.baselines, baseline, reports),
        }
    }
}
