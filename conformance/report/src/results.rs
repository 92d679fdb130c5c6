//! The parts of a run's results.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use lx_case::{Case, CaseId, Engine, FailureKind, Verdict};
use serde::Serialize;

/// The cases from which those of a report were chosen, which says what a baseline may name.
#[derive(Clone, Copy, Debug)]
pub enum Scope<'a> {
    /// All that there are.
    All(&'a [Case]),
    /// Those of some files, so nothing is known of other files.
    Files(&'a [Case]),
}

impl<'a> Scope<'a> {
    pub(crate) fn cases(self) -> &'a [Case] {
        let (Scope::All(cases) | Scope::Files(cases)) = self;
        cases
    }

    /// Whether a case with this id is known not to exist.
    pub(crate) fn lacks(self, id: &CaseId) -> bool {
        let (cases, is_complete) = match self {
            Scope::All(cases) => (cases, true),
            Scope::Files(cases) => (cases, cases.iter().any(|case| case.id.topic() == id.topic())),
        };
        is_complete && cases.iter().all(|case| case.id != *id)
    }
}

/// What this lxspec brought to a run. A baseline records it, to tell a regression from a newer check. With
/// the default, everything counts as old.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Provenance<'a> {
    /// The built-in cases. Any other case is the user's own.
    pub corpus: &'a [Case],
    /// The target's engines other than its profiles.
    pub added_engines: Vec<Engine>,
    /// What identifies the program generator, if a campaign ran.
    pub generator: Option<String>,
    /// What identifies the built-in tables, if a sweep ran.
    pub sweep: Option<String>,
    /// For each finding whose program the baseline should store: the failing engine, and a case file with the
    /// reduced program.
    pub findings: BTreeMap<String, (Engine, String)>,
    /// For each finding of the campaign, the fingerprints of the failures that were reduced to it.
    pub fingerprints: BTreeMap<String, Vec<String>>,
}

/// How much of its cases a partial run covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Partial {
    /// How many cases ran.
    pub ran: usize,
    /// How many there were to choose from.
    pub total: usize,
    /// Whether the run stopped at its first failure.
    pub stopped: bool,
}

impl fmt::Display for Partial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stopped = if self.stopped { ", stopped at the first failure" } else { "" };
        write!(f, "partial run: {} of {} cases{stopped}", self.ran, self.total)
    }
}

/// A case and its verdict.
#[derive(Clone, Debug)]
pub struct CaseResult<'a> {
    /// The case.
    pub case: &'a Case,
    /// Its verdict.
    pub verdict: Verdict,
    /// How long that took.
    pub time: Duration,
}

/// A disagreement that a campaign or a sweep found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Finding {
    /// What names it in a baseline.
    pub signature: String,
    /// How the engine failed.
    pub kind: FailureKind,
    /// The reduced program, and how the engine fails on it.
    pub details: String,
}

/// A condition of a release that is not a case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Check {
    /// One word.
    pub name: &'static str,
    /// What was checked, in one line.
    pub summary: String,
    /// What is wrong. The check passes if this is empty.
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
    pub(crate) fn total(self) -> usize {
        self.passed + self.failed + self.unsupported + self.inconclusive
    }

    pub(crate) fn with(mut self, verdict: &Verdict) -> Summary {
        *match verdict {
            Verdict::Pass => &mut self.passed,
            Verdict::Fail(_) => &mut self.failed,
            Verdict::Unsupported(_) => &mut self.unsupported,
            Verdict::Inconclusive(_) => &mut self.inconclusive,
        } += 1;
        self
    }
}
