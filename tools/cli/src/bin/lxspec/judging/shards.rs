//! Saves one shard of `test` or `gate`, and merges all of them.

use anyhow::{Result, bail};
use lx_campaign::Plan;
use lx_conformance::{ChangeKind, Excuse, FailureId, Report};
use lx_sweep::Table;
use serde::{Deserialize, Serialize};

use super::baseline::BaselineOptions;
use super::cases::{Cases, StoredCases};
use super::conclude::conclude;
use super::reports::ReportOptions;
use super::results::RunResults;
use crate::baselines::Baselines;
use crate::exit_status::ExitStatus;
use crate::output::plural;
use crate::shard::{Aspect, Identity, Part, ShardWriter, Shards};

#[derive(Serialize, Deserialize)]
struct ShardResults {
    cases: StoredCases,
    /// These options hold for the merge too, so that it need not repeat them.
    allow_fixed: bool,
    deny_new: bool,
    run: RunResults,
}

impl Part for ShardResults {
    fn add(&mut self, other: ShardResults) {
        self.run.add(other.run);
    }
}

/// Saves the results of a shard. It writes no report, no baseline and no history.
pub(super) fn save(
    writer: ShardWriter,
    mut identity: Identity,
    run: RunResults,
    cases: &Cases,
    mut baselines: Baselines,
    options: &BaselineOptions,
) -> Result<ExitStatus> {
    identity.set(Aspect::Corpus, cases.digest()?);
    identity.set(Aspect::Engines, engines(&run));
    let BaselineOptions { allow_fixed, deny_new, .. } = *options;
    options.given().filter(|it| *it != "--baseline").for_each(|option| identity.add_options(option));
    let mut work = vec![plural(run.verdicts.count() as u64, "case")];

    run.learn_from_old(cases, &mut baselines)?;
    let mut stored = baselines.stored_findings();
    if let Some(gate) = &run.gate {
        identity.set(Aspect::Searches, searches_id());
        work.extend(gate.searches.work());
        stored.retain(|_, program| gate.searches.has_replayed(program));
    }
    let mut report = run.report(cases, &stored)?;
    options.add_provenance(&mut report);
    options.compare(&mut report, baselines.given.as_ref());
    let failures = unexpected_failures(&report, baselines.given.is_some());
    let results = ShardResults { cases: cases.store()?, allow_fixed, deny_new, run };
    writer.finish(identity, &results, &work.join(", "), &failures)
}

/// Gives the reports, the baseline and the exit status of the run that some shards are the parts of.
pub(crate) fn merge(
    shards: &Shards<'_>,
    options: &BaselineOptions,
    reports: &ReportOptions,
) -> Result<ExitStatus> {
    let (ShardResults { cases, allow_fixed, deny_new, run }, identity) = (shards.sum()?, shards.identity());
    let (cases, baselines) = (cases.restore()?, options.load()?);
    if run.old.is_some() && (options.baseline.is_some() || options.write_baseline.is_some()) {
        bail!("the shards ran with --against, which takes the place of a baseline");
    }
    identity.check_baseline(&baselines)?;
    if identity.get(Aspect::Corpus) != Some(&cases.digest()?)
        || identity.get(Aspect::Searches).is_some_and(|it| it != searches_id())
    {
        bail!(
            "the shards are of another build of lxspec, with other cases, tables or programs\n  \
            help: use one build for all the shards and for the merge"
        );
    }
    if run.verdicts.count() != run.chosen {
        bail!("the shards are damaged: they have {} of {} cases", run.verdicts.count(), run.chosen);
    }
    run.check_some_case_ran(&cases)?;
    let mut options = options.clone();
    options.allow_fixed |= allow_fixed;
    options.deny_new |= deny_new;
    conclude(&run, &cases, baselines, &options, reports)
}

/// A line for each failure of a shard that fails the whole run, whatever the other shards see.
fn unexpected_failures(report: &Report<'_>, has_baseline: bool) -> Vec<String> {
    let causes = report.causes();
    let cases = causes.iter().filter(|cause| !cause.is_known).flat_map(|cause| &cause.cases);
    let cases = cases.filter_map(|it| Some(format!("FAIL {} ({})", it.case.id, it.verdict.kind()?)));
    let is_new = |id: FailureId| {
        // The older build may have a campaign's finding on the programs of another shard.
        let is_certain = report.against.is_none() || id.is_of_sweep();
        let mut changes = report.changes().iter().filter(|it| it.item == id && is_certain);
        changes.any(|it| {
            it.change == ChangeKind::NewFailure
                && it.excuse.as_ref().is_none_or(|excuse| *excuse == Excuse::Newer && report.deny_new)
        })
    };
    let findings = report.findings.iter().flatten();
    let findings = findings.filter(|it| !has_baseline || is_new(FailureId::Finding(it.signature.clone())));
    cases.chain(findings.map(|it| format!("FOUND {} ({})", it.signature, it.kind))).collect()
}

/// What the target turned out to offer. One build may offer less on a machine where a tool is missing.
fn engines(run: &RunResults) -> String {
    let of_old = run.old.iter().map(|old| (&old.abilities, Some(&old.searches)));
    let builds = [(&run.abilities, run.gate.as_ref().map(|gate| &gate.searches))].into_iter().chain(of_old);
    let words = builds.flat_map(|(abilities, searches)| {
        let missing = abilities.missing_commands.iter().map(|command| format!("no {command}"));
        let obstacle = searches.filter(|it| it.has_obstacle()).map(|_| "no sweep".to_owned());
        abilities.engines.iter().map(ToString::to_string).chain(missing).chain(obstacle)
    });
    Vec::from_iter(words).join(" ")
}

/// What identifies the tables and the generator of this build of lxspec.
fn searches_id() -> String {
    format!("{} {}", Table::built_in_id(), Plan::generator_id())
}
