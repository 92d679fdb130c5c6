//! Verdicts, and the checks behind them that every engine shares.

mod behaviour;
mod clauses;
mod observation;
mod show;

use std::collections::HashSet;
use std::fmt::Display;

use serde::Serialize;

pub(crate) use self::behaviour::{check_report, check_run, unobserved};
pub(crate) use self::clauses::Cited;
pub(crate) use self::observation::{Observation, check_chunks};
pub(crate) use self::show::listing;
pub use self::show::{diff, excerpt};
use crate::engine::Discrepancy;
use crate::project::may_be_same_file;
use crate::{Case, Engine, FailureKind, Run};

/// What a case shows of an implementation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// All that the case expects holds.
    Pass,
    /// Something does not. There is at least one failure, and the gravest is first.
    Fail(Vec<Failure>),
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

    /// The kind of the gravest failure.
    pub fn kind(&self) -> Option<FailureKind> {
        self.failures().first().map(|failure| failure.kind)
    }

    /// The ids of the clauses that the failures break, each once.
    pub fn broken_clauses(&self) -> Vec<&str> {
        let mut seen = HashSet::new();
        let clauses = self.failures().iter().flat_map(|failure| &failure.clauses);
        clauses.map(String::as_str).filter(|id| seen.insert(*id)).collect()
    }

    /// Whether it is a failure of which nothing happened again on a second run.
    pub fn is_flaky(&self) -> bool {
        matches!(self, Verdict::Fail(failures) if failures.iter().all(|failure| failure.flaky))
    }

    /// Why nothing could be shown.
    pub fn reason(&self) -> Option<&str> {
        match self {
            Verdict::Unsupported(reason) | Verdict::Inconclusive(reason) => Some(reason),
            Verdict::Pass | Verdict::Fail(_) => None,
        }
    }
}

/// One thing that some engines got wrong, all in the same way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Failure {
    /// The sort of failure.
    pub kind: FailureKind,
    /// The engines.
    pub engines: Vec<Engine>,
    /// What was compared, such as `stdout`.
    pub subject: String,
    /// A diff from what was expected to what was found, safe to print.
    pub diff: String,
    /// The start of what the first of those engines wrote to standard error, safe to print.
    pub stderr: String,
    /// Whether a second run went otherwise.
    pub flaky: bool,
    /// The ids of the clauses that it breaks: those that the case cites, except that a wrong code, place or
    /// number of errors breaks the clause on that.
    pub clauses: Vec<String>,
    /// Whether another engine's result showed it, and not an expectation of the case.
    #[serde(skip)]
    pub(crate) is_differential: bool,
}

/// One expectation that does not hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mismatch {
    kind: FailureKind,
    subject: &'static str,
    diff: String,
    /// What is wrong with the errors, if that is what was compared.
    discrepancies: Vec<Discrepancy>,
    is_differential: bool,
}

impl Mismatch {
    /// Of two things that each print as a line or a few.
    pub(crate) fn new(
        kind: FailureKind,
        subject: &'static str,
        expected: impl Display,
        found: impl Display,
    ) -> Mismatch {
        Mismatch::of_bytes(kind, subject, format!("{expected}\n").as_bytes(), format!("{found}\n").as_bytes())
    }

    pub(crate) fn of_lists(
        kind: FailureKind,
        subject: &'static str,
        expected: &[impl Display],
        found: &[impl Display],
    ) -> Mismatch {
        fn lines(items: &[impl Display]) -> String {
            if items.is_empty() {
                "(none)".into()
            } else {
                items.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
            }
        }
        Mismatch::new(kind, subject, lines(expected), lines(found))
    }

    fn of_bytes(kind: FailureKind, subject: &'static str, expected: &[u8], found: &[u8]) -> Mismatch {
        let diff = diff(expected, found);
        Mismatch { kind, subject, diff, discrepancies: Vec::new(), is_differential: false }
    }

    /// Marks a mismatch between two results, which no expectation of the case showed.
    pub(crate) fn differential(self) -> Mismatch {
        Mismatch { is_differential: true, ..self }
    }

    /// How `run` departs from another engine's run, which checks what a case leaves unsaid. A target's standard
    /// error is not compared, since it holds the target's own messages.
    pub(crate) fn between(standard: &Run, run: &Run, engine: &Engine) -> Option<Mismatch> {
        let errors = || Some(run.error_discrepancies(&standard.ending, &may_be_same_file).first()?.kind());
        let kind = run.departure_from(standard, engine.is_reference()).or_else(errors)?;
        let mismatch = match kind {
            FailureKind::WrongOutput if run.stdout != standard.stdout => {
                Mismatch::of_bytes(kind, "stdout, against the first engine", &standard.stdout, &run.stdout)
            }
            FailureKind::WrongOutput => {
                Mismatch::of_bytes(kind, "stderr, against the first engine", &standard.stderr, &run.stderr)
            }
            _ => Mismatch::new(kind, "outcome, against the first engine", &standard.ending, &run.ending),
        };
        Some(mismatch.differential())
    }
}

/// What has come of a case so far.
#[derive(Debug)]
pub(crate) struct Findings<'a> {
    pub(crate) cited: Cited<'a>,
    failures: Vec<Failure>,
    hidden: Option<&'static str>,
    /// Which edit of the case is being judged, from 1.
    pub(crate) edit: Option<usize>,
}

impl<'a> Findings<'a> {
    pub(crate) fn new(case: &'a Case) -> Findings<'a> {
        Findings { cited: Cited(&case.clauses), failures: Vec::new(), hidden: None, edit: None }
    }

    pub(crate) fn fail(&mut self, engine: Engine, mismatch: Mismatch, stderr: &[u8]) {
        let Mismatch { kind, subject, diff, discrepancies, is_differential } = mismatch;
        let subject =
            self.edit.map_or_else(|| subject.to_owned(), |edit| format!("{subject}, after edit {edit}"));
        match self.failures.iter_mut().find(|it| (it.kind, &it.subject, &it.diff) == (kind, &subject, &diff))
        {
            Some(same) if same.engines.contains(&engine) => {}
            Some(same) => same.engines.push(engine),
            None => self.failures.push(Failure {
                kind,
                engines: vec![engine],
                subject,
                diff,
                stderr: excerpt(stderr),
                flaky: false,
                clauses: self.cited.broken_by(&discrepancies),
                is_differential,
            }),
        }
    }

    /// Notes an expectation that could not be checked. The case can then fail, but not pass.
    pub(crate) fn cannot_show(&mut self, what: impl Into<Option<&'static str>>) {
        self.hidden = self.hidden.or(what.into());
    }

    pub(crate) fn has_failed(&self) -> bool {
        !self.failures.is_empty()
    }

    pub(crate) fn verdict(mut self) -> Verdict {
        self.failures.sort_by_key(|failure| failure.kind);
        match self.hidden {
            _ if self.has_failed() => Verdict::Fail(self.failures),
            Some(what) => Verdict::Unsupported(format!("cannot show {what}")),
            None => Verdict::Pass,
        }
    }
}
