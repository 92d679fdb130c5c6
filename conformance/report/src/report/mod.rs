//! The results of a run of cases, alone or against a baseline, for people and for machines.

mod annotations;
mod causes;
mod json;
mod junit;
mod markdown;
mod text;
mod text_causes;
mod update;

use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use lx_case::{Case, Engine, Features};
use lx_engines::ProbeFailure;

pub use self::text::Detail;
use crate::change::{Results, changes};
use crate::clauses::position;
use crate::progress::Progress;
use crate::{
    Baseline, CaseResult, Change, ChangeKind, Check, Cost, Excuse, FailureId, Finding, KnownFailure, Partial,
    Provenance, Scope, Summary,
};

/// What `lxspec test` or `lxspec gate` found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// What was judged: `reference`, or the name of a target.
    pub subject: String,
    /// The engines or profiles that each case ran on, and that had to agree.
    pub engines: Vec<Engine>,
    /// The features that the subject claims to have.
    pub features: Features,
    /// The optional commands of the target file that this build does not have.
    pub missing_commands: Vec<&'static str>,
    /// What the start-up probe of a target found wrong.
    pub probe_failures: Vec<ProbeFailure>,
    /// The cases that ran, in the order of the corpus.
    pub cases: Vec<CaseResult<'a>>,
    /// What a campaign and a sweep found, if either ran.
    pub findings: Option<Vec<Finding>>,
    /// Further conditions of a release.
    pub checks: Vec<Check>,
    /// The words of the command that judges this subject on these cases, to which `--case ID` can be added.
    pub command: Vec<String>,
    /// How long it all took.
    pub time: Duration,
    /// What each stage took. The costs of several shards add up.
    pub costs: Vec<Cost>,
    /// Whether a failure that no longer happens is let through, though the baseline still lists it.
    pub allow_fixed: bool,
    /// Whether a failure that is newer than the baseline counts against the subject too.
    pub deny_new: bool,
    /// What this lxspec brought to the run.
    pub provenance: Provenance<'a>,
    /// It is set if some cases were left out, so that the report cannot decide a release.
    pub partial: Option<Partial>,
    /// The older build whose results are the baseline, if there is one. Only what got worse then counts.
    pub against: Option<String>,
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
            features: Features::all(),
            probe_failures: Vec::new(),
            missing_commands: Vec::new(),
            cases,
            findings: None,
            checks: Vec::new(),
            command: vec!["lxspec".into(), "test".into()],
            time: Duration::ZERO,
            costs: Vec::new(),
            allow_fixed: false,
            deny_new: false,
            provenance: Provenance::default(),
            partial: None,
            against: None,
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
        let Report { cases, findings, scope, provenance, .. } = self;
        changes(baseline, &Results { cases, findings: findings.as_deref(), scope: *scope, provenance })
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
        let is_improvement = change.change == ChangeKind::UnexpectedPass || change.is_milder();
        match change.excuse {
            None if self.against.is_some() => change.change.is_regression() && !is_improvement,
            None => !(self.allow_fixed && is_improvement),
            Some(Excuse::Newer) => self.deny_new,
            Some(_) => false,
        }
    }

    fn known(&self, case: &Case) -> Option<&KnownFailure> {
        self.baseline.as_ref()?.0.get(&FailureId::Case(case.id.clone()))
    }

    fn regressions(&self) -> HashSet<&str> {
        let is_regression = |it: &&Change| it.change.is_regression() && !it.is_milder() && self.blocks(it);
        self.changes().iter().filter(is_regression).map(|it| it.item.name()).collect()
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

    fn progress(&self) -> Progress<'a> {
        let is_whole = matches!(self.scope, Scope::All(cases) if cases.len() == self.cases.len());
        Progress::of(&self.cases, self.features, is_whole)
    }

    /// The clauses that some case breaks, in the order of the specification.
    fn broken_clauses(&self) -> Vec<(&str, Summary)> {
        let mut clauses: Vec<_> = self.by_clause().into_iter().filter(|(_, it)| it.failed > 0).collect();
        clauses.sort_by_key(|(id, _)| position(id));
        clauses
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

    /// The changes under the headings that people see. Each stands once, under its clauses or its waiver's
    /// reason.
    fn sections(&self) -> Vec<(&'static str, BTreeMap<String, Vec<&Change>>)> {
        let mut sections = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
        for change in self.changes() {
            let key = match (&change.excuse, &change.item) {
                (Some(Excuse::Waived { reason }), _) => reason.clone(),
                (_, FailureId::Case(_)) => cited(&change.clauses).collect::<Vec<_>>().join(", "),
                (_, item) if item.is_of_sweep() => "(sweep)".to_owned(),
                (_, FailureId::Finding(_)) => "(campaign)".to_owned(),
            };
            sections.entry(heading(change)).or_default().entry(key).or_default().push(change);
        }
        sections.into_iter().map(|((_, heading), changes)| (heading, changes)).collect()
    }

    /// The last line: the counts, and with a baseline how they compare.
    fn conclusion(&self) -> String {
        let Summary { passed, failed, unsupported, inconclusive } = self.summary();
        let excused = |is_it: fn(&Excuse) -> bool| {
            let of_cases = self.changes().iter().filter(|it| matches!(it.item, FailureId::Case(_)));
            of_cases.filter(|it| it.excuse.as_ref().is_some_and(is_it) && !self.blocks(it)).count()
        };
        let (newer, waived) =
            (excused(|it| *it == Excuse::Newer), excused(|it| matches!(it, Excuse::Waived { .. })));
        let known = failed - self.unexpected_failures().len() - newer - waived;
        let counts = [(known, "known"), (waived, "waived"), (newer, "new in this lxspec")];
        let counts: Vec<String> =
            counts.iter().filter(|it| it.0 > 0).map(|(n, what)| format!("{n} {what}")).collect();
        let known = if counts.is_empty() { String::new() } else { format!(" ({})", counts.join(", ")) };
        let partial = self.partial.map(|partial| format!(" ({partial})")).unwrap_or_default();
        format!(
            "{passed} passed, {failed} failed{known}, {unsupported} unsupported, {inconclusive} inconclusive\
             {partial}"
        )
    }
}

fn cited(clauses: &[String]) -> impl Iterator<Item = &str> {
    clauses.iter().map(String::as_str).chain(clauses.is_empty().then_some(NO_CLAUSE))
}

/// The heading of a change, after its rank. What stops a release comes last, where a reader of a log sees it.
fn heading(change: &Change) -> (u8, &'static str) {
    match (&change.excuse, change.change) {
        (Some(Excuse::Waived { .. }), _) => (0, "Waived"),
        (Some(Excuse::Retired), _) => (1, "In the baseline, but retired or changed in this lxspec"),
        (Some(Excuse::Newer), _) => (2, "New in this lxspec (no regression)"),
        (None, ChangeKind::UnknownCase) => (3, "In the baseline, but unknown case ids"),
        (None, ChangeKind::NotJudged) => (4, "In the baseline, but no longer judged"),
        (None, ChangeKind::UnexpectedPass) => (5, "Fixed (unexpected passes)"),
        (None, _) if change.is_milder() => (6, "Improved (failures of a milder kind)"),
        (None, ChangeKind::OtherKind) => (7, "Broke (failures of another kind)"),
        (None, ChangeKind::NewFailure) => (8, "Broke (new failures)"),
    }
}
