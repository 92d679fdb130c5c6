//! All that a run of `test` or `gate` has seen, and the report that is made from it. Making the report runs
//! nothing, so it can be done for the sum of some shards.

use std::time::Duration;

use anyhow::{Result, bail};
use lx_conformance::{Baseline, CaseResult, Check, Cost, Partial, Report, Scope, Verdict};
use serde::{Deserialize, Serialize};

use super::against::OldResults;
use super::cases::Cases;
use super::verdicts::Verdicts;
use crate::baselines::{self, Baselines, StoredFindings};
use crate::corpus::AllUnsupported;
use crate::output::plural;
use crate::searches::Searches;
use crate::subject::{Abilities, Subject};

#[derive(Serialize, Deserialize)]
pub(crate) struct RunResults {
    pub(super) subject: Subject,
    pub(super) abilities: Abilities,
    /// How many cases were chosen, for all shards.
    pub(super) chosen: usize,
    /// Whether an option narrowed the choice.
    pub(super) is_narrowed: bool,
    /// Whether the run stopped at its first failure.
    pub(crate) stopped: bool,
    pub(crate) verdicts: Verdicts,
    pub(super) old: Option<OldResults>,
    /// What `gate` does beyond `test`.
    pub(super) gate: Option<GateResults>,
    /// The key of the history that the run is added to, if it is to be.
    pub(crate) history: Option<u32>,
    pub(super) costs: Vec<Cost>,
    pub(super) time: Duration,
}

#[derive(Serialize, Deserialize)]
pub(super) struct GateResults {
    /// Only one shard makes this check.
    pub(super) trace: Option<TraceCheck>,
    pub(super) searches: Searches,
}

/// The result of the trace check.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct TraceCheck {
    pub(crate) summary: String,
    pub(crate) problems: Vec<String>,
}

impl RunResults {
    /// Whether the run leaves out some cases, whatever its number of shards.
    pub(crate) fn is_partial(&self) -> bool {
        self.is_narrowed || self.stopped
    }

    /// Adds what another shard saw.
    pub(super) fn add(&mut self, other: RunResults) {
        self.subject.add(other.subject);
        self.verdicts.add(other.verdicts);
        if let Some((old, other)) = self.old.as_mut().zip(other.old) {
            old.add(other);
        }
        if let Some((gate, other)) = self.gate.as_mut().zip(other.gate) {
            gate.trace = gate.trace.take().or(other.trace);
            gate.searches.add(other.searches);
        }
        self.costs.extend(other.costs);
        self.time += other.time;
    }

    /// It is an error if every case is unsupported.
    pub(super) fn check_some_case_ran(&self, cases: &Cases) -> Result<()> {
        if self.verdicts.iter().all(|(_, verdict)| matches!(verdict, Verdict::Unsupported(_)))
            && let Some(CaseResult { case, verdict: Verdict::Unsupported(reason), .. }) =
                self.verdicts.on(cases.all()).into_iter().next()
        {
            bail!(AllUnsupported { subject: self.subject.name.clone(), case: case.id.clone(), reason });
        }
        Ok(())
    }

    /// With `--against`, makes the failures of the older build the baseline.
    pub(super) fn learn_from_old(&self, cases: &Cases, baselines: &mut Baselines) -> Result<()> {
        if let Some(old) = &self.old {
            let mut report = Report::new("", Scope::Files(&[]), old.verdicts.on(cases.all()));
            old.searches.add_to(&mut report, &self.subject, &StoredFindings::new())?;
            baselines.given = Some(Baseline::default().updated(&report));
        }
        Ok(())
    }

    /// The findings of the older build, which are replayed on the new one.
    pub(super) fn old_findings(&self, cases: &Cases) -> Result<StoredFindings> {
        let mut learnt = Baselines { given: None, replaced: Baseline::default() };
        self.learn_from_old(cases, &mut learnt)?;
        Ok(learnt.given.as_ref().map(baselines::stored_findings).unwrap_or_default())
    }

    /// The report, not yet compared with a baseline. It has each of `stored` that still fails.
    pub(super) fn report<'c>(&self, cases: &'c Cases, stored: &StoredFindings) -> Result<Report<'c>> {
        let mut report = self.subject.empty_report(&self.abilities, cases.scope(), &cases.args);
        report.cases = self.verdicts.on(cases.all());
        let partial = Partial { ran: report.cases.len(), total: cases.all().len(), stopped: self.stopped };
        report.partial = self.is_partial().then_some(partial);
        report.time = self.time;
        self.costs.iter().for_each(|cost| report.add_cost(cost.clone()));
        if let Some(old) = &self.old {
            report.against = Some(old.argument.clone());
            report.checks.push(old.check(&report));
        }
        if let Some(GateResults { trace, searches }) = &self.gate {
            let check = |TraceCheck { summary, problems }| Check { name: "trace", summary, problems };
            report.checks.extend(trace.clone().map(check));
            report.checks.extend(check_probe(&report));
            searches.add_to(&mut report, &self.subject, stored)?;
        }
        Ok(report)
    }
}

/// Fails if the start-up probe shows that the target is misconfigured. A baseline cannot override this, since
/// the gate would then pass whatever the target did.
fn check_probe(report: &Report<'_>) -> Option<Check> {
    let verdicts: Vec<_> = report.cases.iter().map(|it| (it.case, &it.verdict)).collect();
    (!report.probe_failures.is_empty()).then(|| Check {
        name: "probe",
        summary: plural(report.probe_failures.len() as u64, "complaint"),
        problems: report.probe_failures.iter().filter_map(|it| it.invalidates(&verdicts)).collect(),
    })
}
