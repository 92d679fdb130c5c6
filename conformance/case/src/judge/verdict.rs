//! Verdicts and failures.

use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};

use serde::{Deserialize, Serialize, Serializer};

use super::revision::Revision;
use crate::{Engine, FailureKind, indented};

/// The result of one case on one implementation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every expectation of the case is met.
    Pass,
    /// An expectation is not met. There is at least one failure, and the most severe is first.
    Fail(#[serde(serialize_with = "serialize_whole")] Vec<Failure>),
    /// The target lacks a feature, or cannot show what is expected.
    Unsupported(String),
    /// The program met a resource limit, or relies on unspecified behaviour.
    Inconclusive(String),
}

impl Verdict {
    /// `pass`, `fail`, `unsupported` or `inconclusive`.
    pub fn name(&self) -> &'static str {
        match self {
            Verdict::Pass => "pass",
            Verdict::Fail(_) => "fail",
            Verdict::Unsupported(_) => "unsupported",
            Verdict::Inconclusive(_) => "inconclusive",
        }
    }

    /// The failures, of which only [`Verdict::Fail`] has any.
    pub fn failures(&self) -> &[Failure] {
        if let Verdict::Fail(failures) = self { failures } else { &[] }
    }

    /// The kind of the most severe failure.
    pub fn kind(&self) -> Option<FailureKind> {
        self.failures().first().map(|failure| failure.kind)
    }

    /// The ids of the clauses that the failures break, each once.
    pub fn broken_clauses(&self) -> Vec<&str> {
        let mut seen = HashSet::new();
        let clauses = self.failures().iter().flat_map(|failure| &failure.clauses);
        clauses.map(String::as_str).filter(|id| seen.insert(*id)).collect()
    }

    /// The optional passes whose absence cures the most severe failure.
    pub fn blame(&self) -> &[String] {
        self.failures().first().map_or(&[], |failure| &failure.blame)
    }

    /// Whether the case failed, and none of its failures was repeated by a second run.
    pub fn is_flaky(&self) -> bool {
        matches!(self, Verdict::Fail(failures) if failures.iter().all(|failure| failure.flaky))
    }

    /// Why the case is unsupported or inconclusive.
    pub fn reason(&self) -> Option<&str> {
        match self {
            Verdict::Unsupported(reason) | Verdict::Inconclusive(reason) => Some(reason),
            Verdict::Pass | Verdict::Fail(_) => None,
        }
    }
}

/// One thing that some engines got wrong, all in the same way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// The kind of failure.
    pub kind: FailureKind,
    /// The engines.
    pub engines: Vec<Engine>,
    /// What was compared, such as `stdout`.
    pub subject: String,
    /// A diff from what was expected to what was found, safe to print.
    pub diff: String,
    /// The start of what the first of those engines wrote to standard error, safe to print.
    pub stderr: String,
    /// Whether a second run did not repeat it.
    pub flaky: bool,
    /// The ids of the clauses that it breaks: those that the case cites, except that a wrong code, place or
    /// number of errors breaks the clause on that.
    pub clauses: Vec<String>,
    /// The optional passes of a target whose absence cures it.
    pub blame: Vec<String>,
    /// The revision since which the harness notices it.
    #[serde(skip_serializing)]
    pub since: Revision,
    /// Whether another engine's result showed it, and not an expectation of the case.
    #[serde(skip_serializing)]
    pub is_differential: bool,
}

/// Serializes failures with the fields that reports leave out, so that they can be read back.
fn serialize_whole<S: Serializer>(failures: &[Failure], to: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Whole<'a> {
        #[serde(flatten)]
        shown: &'a Failure,
        since: Revision,
        is_differential: bool,
    }
    let whole = |shown| Whole { shown, since: shown.since, is_differential: shown.is_differential };
    to.collect_seq(failures.iter().map(whole))
}

impl Display for Failure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Failure { kind, engines, subject, diff, stderr, flaky, blame, .. } = self;
        let engines: Vec<String> = engines.iter().map(ToString::to_string).collect();
        writeln!(f, "{kind}{} on {}", if *flaky { " (flaky)" } else { "" }, engines.join(", "))?;
        if !blame.is_empty() {
            writeln!(f, "blame: {}", blame.join(", "))?;
        }
        write!(f, "{subject} (- expected, + found):\n{}", indented(diff, 2))?;
        if stderr.is_empty() { Ok(()) } else { write!(f, "\nstandard error:\n{}", indented(stderr, 2)) }
    }
}
