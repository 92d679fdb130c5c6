//! The results of a run of cases, alone or against a baseline, for people and for machines.

mod json;
mod junit;
mod markdown;
mod text;

use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use lx_case::{Case, Engine};
use lx_engines::ProbeFailure;

use crate::change::changes;
use crate::{
    Baseline, CaseResult, Change, ChangeKind, Check, FailureId, Finding, KnownFailure, Scope, Summary,
};

/// What `lxspec test` or `lxspec gate` found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// What was judged: `reference`, or the name of a target.
    pub subject: String,
    /// The engines or profiles that each case ran on, and that had to agree.
    pub engines: Vec<Engine>,
    /// The optional commands of the target file that this build does not have.
    pub missing_commands: Vec<&'static str>,
    /// What the start-up probe of a target found wrong.
    pub probe_failures: Vec<ProbeFailure>,
    /// The cases that ran, in the order of the corpus.
    pub cases: Vec<CaseResult<'a>>,
    /// What a campaign found, if one ran.
    pub findings: Option<Vec<Finding>>,
    /// Further conditions of a release.
    pub checks: Vec<Check>,
    /// The words of the command that judges this subject on these cases, to which `--case ID` can be added.
    pub command: Vec<String>,
    /// How long it all took.
    pub time: Duration,
    /// Whether a failure that no longer happens is let through, though the baseline still lists it.
    pub allow_fixed: bool,
    scope: Scope<'a>,
    baseline: Option<(&'a Baseline, Vec<Change>)>,
}

/// Stands for the clause of a case that cites none.
const NO_CLAUSE: &str = "(no clause)";

impl<'a> Report<'a> {
    /// A report of some cases of `scope`.
    pub fn new(subject: impl Into<String>, scope: Scope<'a>, cases: Vec<CaseResult<'a>>) -> Report<'a> {
        Report {
            subject: subject.into(),
            engines: Vec::new(),
            probe_failures: Vec::new(),
            missing_commands: Vec::new(),
            cases,
            findings: None,
            checks: Vec::new(),
            command: vec!["lxspec".into(), "test".into()],
            time: Duration::ZERO,
            allow_fixed: false,
            scope,
            baseline: None,
        }
    }

    /// Compares the cases and findings with a baseline. From here on, only a change counts against the
    /// subject.
    pub fn compare_with(&mut self, baseline: &'a Baseline) {
        self.baseline = Some((baseline, self.changes_from(baseline)));
    }

    fn changes_from(&self, baseline: &Baseline) -> Vec<Change> {
        changes(baseline, &self.cases, self.findings.as_deref(), self.scope)
    }

    /// How the results depart from the baseline, if there is one.
    pub fn changes(&self) -> &[Change] {
        self.baseline.as_ref().map_or(&[], |(_, changes)| changes)
    }

    /// How many cases got each verdict.
    pub fn summary(&self) -> Summary {
        self.cases.iter().fold(Summary::default(), |summary, judged| summary.with(&judged.verdict))
    }

    /// Whether nothing counts against the subject: no unexpected failure, no change from the baseline, no
    /// failed check.
    pub fn holds(&self) -> bool {
        self.unexpected_failures().is_empty()
            && self.new_findings().next().is_none()
            && !self.changes().iter().any(|change| self.blocks(change))
            && self.checks.iter().all(|check| check.problems.is_empty())
    }

    fn blocks(&self, change: &Change) -> bool {
        !(self.allow_fixed && change.change == ChangeKind::UnexpectedPass)
    }

    fn known(&self, case: &Case) -> Option<&KnownFailure> {
        self.baseline.as_ref()?.0.get(&FailureId::Case(case.id.clone()))
    }

    fn regressions(&self) -> HashSet<&str> {
        self.changes().iter().filter(|it| it.change.is_regression()).map(|it| it.item.name()).collect()
    }

    /// The cases that fail, and that no baseline excuses.
    fn unexpected_failures(&self) -> Vec<&CaseResult<'a>> {
        let regressions = self.regressions();
        let failed = self.cases.iter().filter(|judged| judged.verdict.kind().is_some());
        failed
            .filter(|judged| self.baseline.is_none() || regressions.contains(judged.case.id.as_str()))
            .collect()
    }

    fn new_findings(&self) -> impl Iterator<Item = &Finding> {
        let regressions = self.regressions();
        let findings = self.findings.iter().flatten();
        findings.filter(move |it| self.baseline.is_none() || regressions.contains(it.signature.as_str()))
    }

    /// The verdicts under each top folder.
    fn by_folder(&self) -> BTreeMap<&str, Summary> {
        let mut folders = BTreeMap::<&str, Summary>::new();
        for CaseResult { case, verdict, .. } in &self.cases {
            let summary = folders.entry(case.id.topic().split('/').next().unwrap_or_default()).or_default();
            *summary = summary.with(verdict);
        }
        folders
    }

    /// The verdicts of the cases that cite or break each clause. A case that fails for another clause's sake
    /// is inconclusive for the clauses that it cites and does not break.
    fn by_clause(&self) -> BTreeMap<&str, Summary> {
        let mut clauses = BTreeMap::<&str, Summary>::new();
        for CaseResult { case, verdict, .. } in &self.cases {
            let broken = verdict.broken_clauses();
            broken.iter().for_each(|clause| clauses.entry(clause).or_default().failed += 1);
            for clause in cited(&case.clauses).filter(|clause| !broken.contains(clause)) {
                let summary = clauses.entry(clause).or_default();
                if broken.is_empty() {
                    *summary = summary.with(verdict);
                } else {
                    summary.inconclusive += 1;
                }
            }
        }
        clauses
    }

    /// The changes under the headings that people see, each by clause.
    fn sections(&self) -> Vec<(&'static str, BTreeMap<&str, Vec<&Change>>)> {
        let headings = [
            (ChangeKind::NewFailure, "Broke (new failures)"),
            (ChangeKind::OtherKind, "Broke (failures of another kind)"),
            (ChangeKind::UnexpectedPass, "Fixed (unexpected passes)"),
            (ChangeKind::NotJudged, "In the baseline, but no longer judged"),
            (ChangeKind::UnknownCase, "In the baseline, but unknown case ids"),
        ];
        let section = |(kind, heading)| {
            let mut clauses = BTreeMap::<&str, Vec<&Change>>::new();
            for change in self.changes().iter().filter(|change| change.change == kind) {
                match change.item {
                    FailureId::Case(_) => {
                        cited(&change.clauses).for_each(|it| clauses.entry(it).or_default().push(change))
                    }
                    FailureId::Finding(_) => clauses.entry("(campaign)").or_default().push(change),
                }
            }
            (!clauses.is_empty()).then_some((heading, clauses))
        };
        headings.into_iter().filter_map(section).collect()
    }

    /// The last line: the counts, and with a baseline how they compare.
    fn conclusion(&self) -> String {
        let Summary { passed, failed, unsupported, inconclusive } = self.summary();
        let known = failed - self.unexpected_failures().len();
        let known = if known > 0 { format!(" ({known} known)") } else { String::new() };
        format!(
            "{passed} passed, {failed} failed{known}, {unsupported} unsupported, {inconclusive} inconclusive"
        )
    }
}

fn cited(clauses: &[String]) -> impl Iterator<Item = &str> {
    clauses.iter().map(String::as_str).chain(clauses.is_empty().then_some(NO_CLAUSE))
}

impl Baseline {
    /// The baseline under which `report` has no changes. Reasons stay, and so does whatever is marked flaky
    /// or was not part of the run.
    pub fn updated(&self, report: &Report<'_>) -> Baseline {
        let mut updated = self.clone();
        let known = &mut updated.known;
        for Change { item, now, .. } in report.changes_from(self) {
            let reason = known.remove(&item).and_then(|old| old.reason);
            known.extend(now.map(|kind| (item, KnownFailure { kind, flaky: false, reason })));
        }
        for judged in report.cases.iter().filter(|judged| judged.verdict.is_flaky()) {
            known.entry(FailureId::Case(judged.case.id.clone())).and_modify(|known| known.flaky = true);
        }
        updated
    }
}
