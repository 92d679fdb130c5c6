//! The difference between an expected value and the one that an engine showed.

use std::fmt::Display;

use super::revision::Revision;
use crate::project::may_be_same_file;
use crate::run::Discrepancy;
use crate::{Engine, FailureKind, Run, diff};

/// One expectation that is not met.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Mismatch {
    pub(super) kind: FailureKind,
    pub(super) subject: &'static str,
    pub(super) diff: String,
    /// What is wrong with the errors, if that is what was compared.
    pub(super) discrepancies: Vec<Discrepancy>,
    pub(super) is_differential: bool,
    pub(super) since: Revision,
}

impl Mismatch {
    /// A mismatch of two values that each print as a few lines.
    pub(super) fn new(
        kind: FailureKind,
        subject: &'static str,
        expected: impl Display,
        found: impl Display,
    ) -> Mismatch {
        Mismatch::of_bytes(kind, subject, format!("{expected}\n").as_bytes(), format!("{found}\n").as_bytes())
    }

    pub(super) fn of_lists(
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

    pub(super) fn of_bytes(
        kind: FailureKind,
        subject: &'static str,
        expected: &[u8],
        found: &[u8],
    ) -> Mismatch {
        let diff = diff(expected, found);
        Mismatch {
            kind,
            subject,
            diff,
            discrepancies: Vec::new(),
            is_differential: false,
            since: Revision::FIRST,
        }
    }

    /// Marks a mismatch between two results, which no expectation of the case showed.
    pub(super) fn differential(self) -> Mismatch {
        Mismatch { is_differential: true, ..self }
    }

    /// How `run` departs from another engine's run, which checks what a case leaves unsaid. A target's
    /// standard error is not compared, since it holds the target's own messages.
    pub(super) fn between(expected_run: &Run, run: &Run, engine: &Engine) -> Option<Mismatch> {
        let errors =
            || Some(run.error_discrepancies(&expected_run.ending, &may_be_same_file).first()?.kind());
        let kind = run.departure_from(expected_run, engine.is_reference()).or_else(errors)?;
        let mismatch = match kind {
            FailureKind::WrongOutput if run.stdout != expected_run.stdout => Mismatch::of_bytes(
                kind,
                "stdout, against the first engine",
                &expected_run.stdout,
                &run.stdout,
            ),
            FailureKind::WrongOutput => Mismatch::of_bytes(
                kind,
                "stderr, against the first engine",
                &expected_run.stderr,
                &run.stderr,
            ),
            _ => Mismatch::new(kind, "outcome, against the first engine", &expected_run.ending, &run.ending),
        };
        let since =
            if kind.is_misreport() && !engine.is_reference() { Revision::SECOND } else { Revision::FIRST };
        Some(Mismatch { since, ..mismatch.differential() })
    }
}
