//! The results of a run of cases, alone or against a baseline, for people and for machines.

mod json;
mod junit;
mod markdown;
mod text;

use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use serde::Serialize;

use crate::{
    Baseline, Case, CaseId, Change, ChangeKind, Complaint, Engine, FailureKind, Item, Known, Verdict,
};

/// What `lxspec test` or `lxspec gate` found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// What was judged: `reference`, or the name of a target.
    pub subject: String,
    /// The engines or profiles that each case was held against, and that had to agree.
    pub engines: Vec<Engine>,
    /// What the start-up probe of a target found wrong.
    pub complaints: Vec<Complaint>,
    /// The cases that ran, in the order of the corpus.
    pub cases: Vec<Judged<'a>>,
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

/// The cases from which those of a [`Report`] were chosen, which says what a baseline may name.
#[derive(Clone, Copy, Debug)]
pub enum Scope<'a> {
    /// All that there are.
    All(&'a [Case]),
    /// Those of some files, so nothing is known of other files.
    Files(&'a [Case]),
}

/// A case and its verdict.
#[derive(Clone, Debug)]
pub struct Judged<'a> {
    /// The case.
    pub case: &'a Case,
    /// Its verdict.
    pub verdict: Verdict,
    /// How long that took.
    pub time: Duration,
}

/// A disagreement that a campaign found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Finding {
    /// What names it in a baseline.
    pub signature: String,
    /// How the engine failed.
    pub kind: FailureKind,
    /// The reduced program, and what came of it.
    pub details: String,
}

/// A condition of a release that is not a case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Check {
    /// One word.
    pub name: &'static str,
    /// What was checked, in one line.
    pub summary: String,
    /// What is wrong. It holds if there is nothing.
    pub problems: Vec<String>,
}

/// How many cases got each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[expect(missing_docs, reason = "each field is named after its verdict")]
#[non_exhaustive]
pub struct Summary {
    pub passed: usize,
    pub failed: usize,
    pub unsupported: usize,
    pub inconclusive: usize,
}

impl Summary {
    fn with(mut self, verdict: &Verdict) -> Summary {
        *match verdict {
            Verdict::Pass => &mut self.passed,
            Verdict::Fail(_) => &mut self.failed,
            Verdict::Unsupported(_) => &mut self.unsupported,
            Verdict::Inconclusive(_) => &mut self.inconclusive,
        } += 1;
        self
    }
}

/// Stands for the clause of a case that cites none.
const NO_CLAUSE: &str = "(no clause)";

impl<'a> Report<'a> {
    /// A report of some cases of `scope`.
    pub fn new(subject: impl Into<String>, scope: Scope<'a>, cases: Vec<Judged<'a>>) -> Report<'a> {
        Report {
            subject: subject.into(),
            engines: Vec::new(),
            complaints: Vec::new(),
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

    /// Compares the cases and findings with a baseline. From here on, only a change counts against the subject.
    pub fn compare_with(&mut self, baseline: &'a Baseline) {
        self.baseline = Some((baseline, baseline.changes(self)));
    }

    /// How the results depart from the baseline, if there is one.
    pub fn changes(&self) -> &[Change] {
        self.baseline.as_ref().map_or(&[], |(_, changes)| changes)
    }

    /// How many cases got each verdict.
    pub fn summary(&self) -> Summary {
        self.cases.iter().fold(Summary::default(), |summary, judged| summary.with(&judged.verdict))
    }

    /// Whether all holds.
    pub fn holds(&self) -> bool {
        self.surprises().is_empty()
            && self.new_findings().next().is_none()
            && !self.changes().iter().any(|change| self.blocks(change))
            && self.checks.iter().all(|check| check.problems.is_empty())
    }

    pub(crate) fn lacks_case(&self, id: &CaseId) -> bool {
        let (cases, complete) = match self.scope {
            Scope::All(cases) => (cases, true),
            Scope::Files(cases) => (cases, cases.iter().any(|case| case.id.topic() == id.topic())),
        };
        complete && cases.iter().all(|case| case.id != *id)
    }

    fn blocks(&self, change: &Change) -> bool {
        !(self.allow_fixed && change.change == ChangeKind::UnexpectedPass)
    }

    fn known(&self, case: &Case) -> Option<&Known> {
        self.baseline.as_ref()?.0.get(&Item::Case(case.id.clone()))
    }

    fn regressions(&self) -> HashSet<&str> {
        self.changes().iter().filter(|it| it.change.is_regression()).map(|it| it.item.name()).collect()
    }

    /// The cases that fail, and that no baseline excuses.
    fn surprises(&self) -> Vec<&Judged<'a>> {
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
        for Judged { case, verdict, .. } in &self.cases {
            let summary = folders.entry(case.id.topic().split('/').next().unwrap_or_default()).or_default();
            *summary = summary.with(verdict);
        }
        folders
    }

    /// The verdicts of the cases that cite or break each clause. A case that fails for another clause's sake
    /// is inconclusive for the clauses that it cites and does not break.
    fn by_clause(&self) -> BTreeMap<&str, Summary> {
        let mut clauses = BTreeMap::<&str, Summary>::new();
        for Judged { case, verdict, .. } in &self.cases {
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
                    Item::Case(_) => {
                        cited(&change.clauses).for_each(|it| clauses.entry(it).or_default().push(change))
                    }
                    Item::Finding(_) => clauses.entry("(campaign)").or_default().push(change),
                }
            }
            (!clauses.is_empty()).then_some((heading, clauses))
        };
        headings.into_iter().filter_map(section).collect()
    }

    /// The last line: the counts, and with a baseline how they compare.
    fn conclusion(&self) -> String {
        let Summary { passed, failed, unsupported, inconclusive } = self.summary();
        let known = failed - self.surprises().len();
        let known = if known > 0 { format!(" ({known} known)") } else { String::new() };
        format!(
            "{passed} passed, {failed} failed{known}, {unsupported} unsupported, {inconclusive} inconclusive"
        )
    }
}

fn cited(clauses: &[String]) -> impl Iterator<Item = &str> {
    clauses.iter().map(String::as_str).chain(clauses.is_empty().then_some(NO_CLAUSE))
}

impl Change {
    /// The kinds before and after, in a few words.
    fn kinds(&self) -> String {
        match (self.was, self.now) {
            (Some(was), Some(now)) => format!("was {was}, now {now}"),
            (Some(was), None) => format!("was {was}"),
            (None, now) => now.map(|now| now.to_string()).unwrap_or_default(),
        }
    }
}
