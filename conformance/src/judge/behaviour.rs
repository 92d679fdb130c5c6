//! Holds a run against what a case expects of its outcome, output and errors.

use super::{Mismatch, excerpt};
use crate::case::{Expect, ExpectedDiagnostic, ExpectedError};
use crate::{Ending, FailureKind, Outcome, Project, Reported, Run};

/// How much of a rejection an engine shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sight {
    /// Every error and nothing else.
    Exact,
    /// Any one of the errors.
    OneError,
    /// Messages, with or without patterns for compile errors and for frames. A pattern may also find context,
    /// such as the import that led to an error.
    Text { diagnostics: bool, frames: bool },
}

impl Sight {
    fn shows_frames(self) -> bool {
        !matches!(self, Sight::Text { frames: false, .. })
    }
}

/// The first thing about `run` that is not as expected. What the engine does not tell is not held against it.
pub(crate) fn check_run(expect: &Expect, project: &Project, run: &Run, sight: Sight) -> Option<Mismatch> {
    let (outcome, exit) = (expect.outcome(), expect.exit.unwrap_or(0));
    let errors = |all: &[ExpectedDiagnostic]| all.iter().map(|it| wanted(it, project)).collect::<Vec<_>>();
    if let Some(kind) = run.wrong_ending(outcome, exit) {
        let ending = match outcome {
            Outcome::Ok => Ending::Exited(exit),
            Outcome::CompileError => {
                Ending::Rejected(errors(expect.diagnostics.as_deref().unwrap_or_default()))
            }
            Outcome::RuntimeError => Ending::Raised(expect.error.as_ref().map(raised).unwrap_or_default()),
        };
        return Some(Mismatch::new(kind, "outcome", ending, &run.ending));
    }

    // None of a rejected program runs.
    let stdout =
        expect.stdout.as_ref().map(|text| text.bytes()).or((outcome == Outcome::CompileError).then(Vec::new));
    let stderr = expect.stderr.as_ref().map(|text| text.bytes());
    for (subject, wanted, found) in [("stdout", stdout, &run.stdout), ("stderr", stderr, &run.stderr)] {
        if let Some(wanted) = wanted.filter(|wanted| wanted != found) {
            return Some(Mismatch::of_bytes(FailureKind::WrongOutput, subject, &wanted, found));
        }
    }

    match (&run.ending, &expect.error, &expect.diagnostics) {
        (Ending::Raised(found), Some(error), _) => {
            let wanted = raised(error);
            let placeless = wanted.line.is_some() && found.line.is_none() && sight.shows_frames();
            let kind =
                discrepancy(&wanted, found, project).or(placeless.then_some(FailureKind::WrongPosition))?;
            Some(Mismatch::new(kind, "error", Ending::Raised(wanted), &run.ending))
        }
        (Ending::Rejected(found), _, None) => {
            check_diagnostics("refused", &[expect.refused?.into()], found, sight, project)
        }
        (Ending::Rejected(found), _, Some(all)) => {
            check_diagnostics("diagnostics", &errors(all), found, sight, project)
        }
        _ => None,
    }
}

/// Holds the report of a program's errors, as a user reads it, against what the case says that it says.
pub(crate) fn check_report(expect: &Expect, report: &str) -> Option<Mismatch> {
    let mut rest = report;
    let missing = expect.says.as_ref()?.iter().find(|text| match rest.split_once(text.as_str()) {
        Some((_, after)) => {
            rest = after;
            false
        }
        None => true,
    })?;
    Some(Mismatch::new(FailureKind::WrongError, "says", missing, excerpt(report.as_bytes())))
}

pub(super) fn check_diagnostics(
    subject: &'static str,
    wanted: &[Reported],
    found: &[Reported],
    sight: Sight,
    project: &Project,
) -> Option<Mismatch> {
    let discrepancy = |wanted: &Reported, found: &Reported| discrepancy(wanted, found, project);
    let kind = match sight {
        Sight::Exact if wanted.len() != found.len() => FailureKind::WrongError,
        Sight::Exact => {
            wanted.iter().zip(found).filter_map(|(wanted, found)| discrepancy(wanted, found)).min()?
        }
        Sight::OneError => {
            let closest =
                |found| wanted.iter().map(|wanted| discrepancy(wanted, found)).collect::<Option<Vec<_>>>();
            closest(found.first()?)?.into_iter().max()?
        }
        Sight::Text { diagnostics: false, .. } => return None,
        Sight::Text { diagnostics: true, .. } => match wanted {
            // A message without a position still is the one rejection.
            [only] if found.is_empty() => only.line.map(|_| FailureKind::WrongPosition)?,
            _ if found.len() < wanted.len() => FailureKind::WrongError,
            _ => {
                let mut rest = found.iter();
                let missing =
                    wanted.iter().find(|wanted| !rest.any(|found| discrepancy(wanted, found).is_none()))?;
                let misplaced =
                    found.iter().any(|found| discrepancy(missing, found) != Some(FailureKind::WrongError));
                if misplaced { FailureKind::WrongPosition } else { FailureKind::WrongError }
            }
        },
    };
    // What is not compared is hidden, so that the lines which agree look alike.
    let shown = |(index, found): (usize, &Reported)| match wanted.get(index) {
        Some(wanted) if discrepancy(wanted, found).is_none() => wanted.clone(),
        _ => found.clone(),
    };
    Some(Mismatch::of_lists(kind, subject, wanted, &found.iter().enumerate().map(shown).collect::<Vec<_>>()))
}

/// How `found` differs from `wanted`, in what both of them say.
fn discrepancy(wanted: &Reported, found: &Reported, project: &Project) -> Option<FailureKind> {
    fn differ<T: PartialEq>(wanted: &Option<T>, found: &Option<T>) -> bool {
        wanted.is_some() && found.is_some() && wanted != found
    }
    let other_file =
        wanted.file.as_ref().zip(found.file.as_ref()).is_some_and(|(a, b)| !project.same_module(a, b));
    if differ(&wanted.code, &found.code) || differ(&wanted.pass, &found.pass) {
        Some(FailureKind::WrongError)
    } else if other_file || differ(&wanted.line, &found.line) || differ(&wanted.col, &found.col) {
        Some(FailureKind::WrongPosition)
    } else {
        None
    }
}

pub(super) fn wanted(diagnostic: &ExpectedDiagnostic, project: &Project) -> Reported {
    let ExpectedDiagnostic { code, pass, at } = diagnostic;
    Reported {
        code: Some(code.to_string()),
        pass: pass.clone(),
        file: at.as_ref().map(|at| at.file.clone().unwrap_or_else(|| project.entry.to_string())),
        line: at.as_ref().map(|at| at.line),
        col: at.as_ref().and_then(|at| at.col),
    }
}

fn raised(error: &ExpectedError) -> Reported {
    let ExpectedError { code, line, file } = error.clone();
    Reported { code: code.map(|code| code.to_string()), file, line, ..Reported::default() }
}
