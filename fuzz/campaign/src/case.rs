//! Turns a failing program into a conformance case.

use lx_case::format::{At, Expect};
use lx_case::{Case, Dialect, ExitStatus, FailureKind};
use lx_smith::Program;

use crate::{Executor, Failure};

impl Executor {
    /// A conformance case that expects the oracle's behaviour, and that the failing engine therefore fails.
    pub fn case(&self, name: &str, program: &Program, failure: &Failure) -> Case {
        let is_same_in_strict = self.oracle(program, Dialect::Strict) == failure.expected;
        let mut project = self.project(program);
        project.dialect = if is_same_in_strict { Dialect::Strict } else { self.dialect() };
        let mut case = Case::recording(name, &project, &failure.expected);
        if failure.kind.is_misreport() {
            expect_positions(&mut case.expect, &failure.expected.ending);
        }
        if failure.kind == FailureKind::WrongOutput && case.expect.outcome.is_none() {
            let stderr = &failure.expected.stderr;
            case.expect.stderr = (!stderr.is_empty()).then(|| stderr.as_slice().into());
        }
        case.expect.or_limit =
            !crate::unspecified::exceeded_limits(program).is_empty() && case.expect.diagnostics.is_none();
        case
    }
}

/// Adds the positions of errors to a case's expectations.
fn expect_positions(expect: &mut Expect, ending: &ExitStatus) {
    match (ending, &mut expect.error, &mut expect.diagnostics) {
        (ExitStatus::Raised(error), Some(expected), _) => {
            (expected.file, expected.line) = (error.file.clone(), error.line);
        }
        (ExitStatus::Rejected(errors), _, Some(expected)) => {
            for (expected, error) in expected.iter_mut().zip(errors) {
                expected.at = error.line.map(|line| At { file: error.file.clone(), line, col: error.col });
            }
        }
        _ => {}
    }
}
