//! The parts of a run's results.

use std::time::Duration;

use lx_case::{Case, CaseId, FailureKind, Verdict};
use serde::Serialize;

/// The cases from which those of a report were chosen, which says what a baseline may name.
#[derive(Clone, Copy, Debug)]
pub enum Scope<'a> {
    /// All that there are.
    All(&'a [Case]),
    /// Those of some files, so nothing is known of other files.
    Files(&'a [Case]),
}

impl Scope<'_> {
    /// Whether a case with this id is known not to exist.
    pub(crate) fn lacks(self, id: &CaseId) -> bool {
        let (cases, is_complete) = match self {
            Scope::All(cases) => (cases, true),
            Scope::Files(cases) => (cases, cases.iter().any(|case| case.id.topic() == id.topic())),
        };
        is_complete && cases.iter().all(|case| case.id != *id)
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

/// A disagreement that a campaign found.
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
