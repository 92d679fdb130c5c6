//! Holds a run against what a case expects of its outcome, output and errors.

use std::{iter, slice};

use super::{Cited, Mismatch, excerpt};
use crate::case::{Expect, ExpectedDiagnostic, ExpectedError};
use crate::engine::{Category, Discrepancy};
use crate::{Ending, FailureKind, Outcome, Project, Reported, Run};

/// The first thing about `run` that is not as expected. What the engine does not tell is not held against it.
pub(crate) fn check_run(expect: &Expect, project: &Project, run: &Run) -> Option<Mismatch> {
    let (outcome, wanted) = (expect.outcome(), wanted_ending(expect, project));
    if let Some(kind) = run.wrong_ending(outcome, expect.exit.unwrap_or(0)) {
        return Some(Mismatch::new(kind, "outcome", wanted, &run.ending));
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

    if outcome == Outcome::CompileError && expect.diagnostics.is_none() && expect.refused.is_none() {
        return None;
    }
    let discrepancies = run.error_discrepancies(&wanted, &|a, b| project.same_module(a, b));
    match (&wanted, &run.ending) {
        (Ending::Rejected(wanted), Ending::Rejected(found)) => {
            let subject = if expect.diagnostics.is_some() { "diagnostics" } else { "refused" };
            diagnostics_mismatch(subject, wanted, found, discrepancies, project)
        }
        _ => {
            let mismatch = Mismatch::new(discrepancies.first()?.kind(), "error", wanted, &run.ending);
            Some(Mismatch { discrepancies, ..mismatch })
        }
    }
}

/// What a case expects of its errors and `found` does not show. The case can then fail, but not pass.
pub(crate) fn unobserved(
    expect: &Expect,
    cited: Cited<'_>,
    project: &Project,
    found: &Ending,
) -> Option<&'static str> {
    match (&wanted_ending(expect, project), found) {
        (Ending::Raised(wanted), Ending::Raised(found)) => {
            unobserved_of(slice::from_ref(wanted), slice::from_ref(found), cited, project)
        }
        (Ending::Rejected(wanted), Ending::Rejected(found)) => unobserved_of(wanted, found, cited, project),
        _ => None,
    }
}

pub(super) fn unobserved_of(
    wanted: &[Reported],
    found: &[Reported],
    cited: Cited<'_>,
    project: &Project,
) -> Option<&'static str> {
    let nothing = Reported::default();
    let lacks = |has: fn(&Reported) -> bool| {
        wanted.iter().zip(found.iter().chain(iter::repeat(&nothing))).any(|(a, b)| has(a) && !has(b))
    };
    let has_modules = project.files.keys().filter(|name| name.as_str() != ".lxroot").count() > 1;
    if lacks(|it| it.line.is_some())
        || lacks(|it| it.col.is_some())
        || (has_modules && lacks(|it| it.file.is_some()))
    {
        Some("where an error is")
    } else if found.len() < wanted.len() && (wanted.len() > 1 || cited.needs_every_error()) {
        Some("each of several errors")
    } else if cited.needs_codes() && lacks(|it| it.code.is_some()) {
        Some("the code of an error")
    } else if lacks(|it| it.pass.is_some()) {
        Some("the pass of an error")
    } else {
        None
    }
}

fn wanted_ending(expect: &Expect, project: &Project) -> Ending {
    match expect.outcome() {
        Outcome::Ok => Ending::Exited(expect.exit.unwrap_or(0)),
        Outcome::CompileError => Ending::Rejected(match &expect.diagnostics {
            Some(all) => all.iter().map(|it| wanted(it, project)).collect(),
            None => expect.refused.into_iter().map(Reported::from).collect(),
        }),
        Outcome::RuntimeError => Ending::Raised(expect.error.as_ref().map(raised).unwrap_or_default()),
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

/// The mismatch of two lists of diagnostics, unless there is no discrepancy.
pub(super) fn diagnostics_mismatch(
    subject: &'static str,
    wanted: &[Reported],
    found: &[Reported],
    discrepancies: Vec<Discrepancy>,
    project: &Project,
) -> Option<Mismatch> {
    let agree = |wanted: &Reported, found| {
        wanted.discrepancy(found, Category::Other, &|a, b| project.same_module(a, b)).is_none()
    };
    // What is not compared is hidden, so that the lines which agree look alike.
    let shown = |(index, found)| wanted.get(index).filter(|wanted| agree(wanted, found)).unwrap_or(found);
    let found: Vec<&Reported> = found.iter().enumerate().map(shown).collect();
    let mismatch = Mismatch::of_lists(discrepancies.first()?.kind(), subject, wanted, &found);
    Some(Mismatch { discrepancies, ..mismatch })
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
