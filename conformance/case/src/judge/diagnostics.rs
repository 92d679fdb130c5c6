//! Checks the codes and positions of errors, warnings and notes, in runs and in observations.

use std::{iter, slice};

use lx_syntax::{Code, Severity};

use super::clauses::Cited;
use super::evidence::{CheckedAndCompiled, Evidence, Observation, ObservedDiagnostic};
use super::mismatch::Mismatch;
use super::step::Step;
use super::tally::Tally;
use crate::format::{At, ExpectedDiagnostic, ExpectedError};
use crate::run::{Category, Discrepancy, list_discrepancies};
use crate::{Engine, ExitStatus, FailureKind, Outcome, Project, Reported, Run};

/// Checks the errors of a run that has the expected outcome.
pub(super) fn check_errors(step: Step<'_>, run: &Run) -> Option<Mismatch> {
    let Step { expect, project, .. } = step;
    if expect.error.is_none() && expect.diagnostics.is_none() && expect.refused.is_none() {
        return None;
    }
    let expected = expected_status(step);
    let discrepancies = run.error_discrepancies(&expected, &|a, b| project.same_module(a, b));
    match (&expected, &run.ending) {
        (ExitStatus::Rejected(expected), ExitStatus::Rejected(found)) => {
            let subject = if expect.diagnostics.is_some() { "diagnostics" } else { "refused" };
            list_mismatch(subject, expected, found, discrepancies, project)
        }
        _ => {
            let mismatch = Mismatch::new(discrepancies.first()?.kind(), "error", expected, &run.ending);
            Some(Mismatch { discrepancies, ..mismatch })
        }
    }
}

/// Checks each list of diagnostics that an observation has.
pub(super) fn check_observed(step: Step<'_>, evidence: &Evidence, run_failed: bool, tally: &mut Tally<'_>) {
    let is_run = !evidence.runs.is_empty();
    if observed_lists(evidence).next().is_none() {
        tally.cannot_show((!is_run).then_some("diagnostics"));
        tally.cannot_show(step.expect.warnings.as_ref().map(|_| "warnings"));
        tally.cannot_show(step.expect.notes.as_ref().map(|_| "notes"));
    }
    for (engine, diagnostics) in observed_lists(evidence) {
        if (is_run || check_outcome(step, engine, diagnostics, tally)) && !run_failed {
            check_list(step, engine, diagnostics, Severity::Error, tally);
        }
        check_list(step, engine, diagnostics, Severity::Warning, tally);
        check_list(step, engine, diagnostics, Severity::Note, tally);
    }
}

/// Checks that no warning is on one of the lines that the case lists. Each warning needs a line for that.
pub(super) fn no_warnings_on(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let Step { expect, project, .. } = step;
    let listed = observation.diagnostics.as_ref().map(|all| with_severity(all, Severity::Warning));
    let mut mismatches = Vec::new();
    let warnings = listed.as_ref().or(observation.warnings.as_ref())?;
    for warning in warnings.iter().filter(|it| !it.known_code().is_some_and(Code::is_lint)) {
        let in_entry =
            warning.file.as_ref().is_none_or(|file| project.same_module(project.entry.as_str(), file));
        let line = warning.line?;
        if in_entry && expect.no_warnings_on.as_ref()?.contains(&line) {
            let expected = format!("none on line {line}");
            mismatches.push(Mismatch::new(FailureKind::WrongInsides, "warnings", expected, warning));
        }
    }
    Some(mismatches)
}

/// Checks the list of lints. Each needs every part that the case gives of it.
pub(super) fn lints(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let Step { case, expect, project, .. } = step;
    let expected: Vec<_> = expect.lints.as_ref()?.iter().map(|it| expected_diagnostic(it, project)).collect();
    let found = with_severity(observation.lints.as_ref()?, Severity::Warning);
    let discrepancies = list_discrepancies(&expected, &found, &|a, b| project.same_module(a, b));
    match list_mismatch("lints", &expected, &found, discrepancies, project) {
        None => unobserved_part(&expected, &found, Cited(&case.clauses), project).is_none().then(Vec::new),
        Some(mismatch) => {
            Some(vec![Mismatch { kind: FailureKind::WrongInsides, discrepancies: Vec::new(), ..mismatch }])
        }
    }
}

/// Whatever a case expects, it also tests `phase.check.same`: checking a program gives the same diagnostics
/// as compiling it. If they differ, those of the check are compared with the case too.
pub(super) fn check_against_compiling(step: Step<'_>, evidence: &Evidence, tally: &mut Tally<'_>) {
    let Some(CheckedAndCompiled { engine, checked, compiled }) = &evidence.check else { return };
    if checked == compiled {
        return;
    }
    if check_outcome(step, engine, checked, tally) {
        for severity in [Severity::Error, Severity::Warning, Severity::Note] {
            check_list(step, engine, checked, severity, tally);
        }
    }
    let subject = "diagnostics of a check, against those of compiling";
    tally.fail(
        engine,
        Mismatch::of_lists(FailureKind::WrongError, subject, compiled, checked).differential(),
        &[],
    );
}

/// The first part of the expected errors that neither a run's exit status nor an observation shows.
pub(super) fn unobserved(
    step: Step<'_>,
    evidence: &Evidence,
    cited: Cited<'_>,
    found: &ExitStatus,
) -> Option<&'static str> {
    let is_observed = step.expect.diagnostics.is_some() && observed_lists(evidence).next().is_some();
    match (&expected_status(step), found) {
        (ExitStatus::Raised(expected), ExitStatus::Raised(found)) => {
            unobserved_part(slice::from_ref(expected), slice::from_ref(found), cited, step.project)
        }
        (ExitStatus::Rejected(expected), ExitStatus::Rejected(found)) if !is_observed => {
            unobserved_part(expected, found, cited, step.project)
        }
        _ => None,
    }
}

/// The exit status that a case expects, with the parts of its errors that the case states.
pub(super) fn expected_status(Step { expect, project, .. }: Step<'_>) -> ExitStatus {
    match expect.outcome() {
        Outcome::Ok => ExitStatus::Exited(expect.exit.unwrap_or(0)),
        Outcome::CompileError => ExitStatus::Rejected(match &expect.diagnostics {
            Some(all) => all.iter().map(|it| expected_diagnostic(it, project)).collect(),
            None => expect.refused.into_iter().map(Reported::from).collect(),
        }),
        Outcome::RuntimeError => {
            let ExpectedError { code, line, file } = expect.error.clone().unwrap_or_default();
            ExitStatus::Raised(Reported {
                code: code.map(|it| it.to_string()),
                file,
                line,
                ..Reported::default()
            })
        }
    }
}

fn observed_lists(evidence: &Evidence) -> impl Iterator<Item = (&Engine, &[ObservedDiagnostic])> {
    let observations = evidence.observations.iter();
    observations.filter_map(|(engine, it)| Some((engine, it.as_ref().ok()?.diagnostics.as_deref()?)))
}

/// Checks that a list has errors exactly if the case expects a compile error, and tells whether that is so.
fn check_outcome(step: Step<'_>, engine: &Engine, all: &[ObservedDiagnostic], tally: &mut Tally<'_>) -> bool {
    let (errors, outcome) = (with_severity(all, Severity::Error), step.expect.outcome());
    let is_right = step.expect.any_outcome || errors.is_empty() != (outcome == Outcome::CompileError);
    if !is_right {
        let kind = if errors.is_empty() { FailureKind::AcceptsInvalid } else { FailureKind::RejectsValid };
        tally.fail(engine, Mismatch::of_lists(kind, "outcome", &[outcome], &errors), &[]);
    }
    is_right
}

/// Checks the diagnostics of one severity, if the case lists them.
fn check_list(
    step: Step<'_>,
    engine: &Engine,
    all: &[ObservedDiagnostic],
    severity: Severity,
    tally: &mut Tally<'_>,
) {
    let Step { expect, project, .. } = step;
    let (subject, expected) = match severity {
        Severity::Error => ("diagnostics", &expect.diagnostics),
        Severity::Warning => ("warnings", &expect.warnings),
        Severity::Note => ("notes", &expect.notes),
    };
    let Some(expected) = expected else { return };
    let expected: Vec<Reported> = expected.iter().map(|it| expected_diagnostic(it, project)).collect();
    let found = with_severity(all, severity);
    let discrepancies = list_discrepancies(&expected, &found, &|a, b| project.same_module(a, b));
    match list_mismatch(subject, &expected, &found, discrepancies, project) {
        None => tally.cannot_show(unobserved_part(&expected, &found, tally.cited, project)),
        Some(mismatch) if severity == Severity::Error => tally.fail(engine, mismatch, &[]),
        Some(mismatch) => {
            let (kind, discrepancies) = (FailureKind::WrongInsides, Vec::new());
            tally.fail(engine, Mismatch { kind, discrepancies, ..mismatch }, &[]);
        }
    }
}

fn with_severity(all: &[ObservedDiagnostic], severity: Severity) -> Vec<Reported> {
    all.iter().filter(|it| it.severity == severity).map(|it| it.reported.clone()).collect()
}

/// The mismatch of two lists of diagnostics, unless there is no discrepancy.
fn list_mismatch(
    subject: &'static str,
    expected: &[Reported],
    found: &[Reported],
    discrepancies: Vec<Discrepancy>,
    project: &Project,
) -> Option<Mismatch> {
    let agree = |expected: &Reported, found| {
        expected.discrepancy(found, Category::Other, &|a, b| project.same_module(a, b)).is_none()
    };
    // An error that agrees is shown as it is expected, so that the diff marks only the others.
    let shown = |(index, found)| expected.get(index).filter(|it| agree(it, found)).unwrap_or(found);
    let found: Vec<&Reported> = found.iter().enumerate().map(shown).collect();
    let mismatch = Mismatch::of_lists(discrepancies.first()?.kind(), subject, expected, &found);
    Some(Mismatch { discrepancies, ..mismatch })
}

fn unobserved_part(
    expected: &[Reported],
    found: &[Reported],
    cited: Cited<'_>,
    project: &Project,
) -> Option<&'static str> {
    let nothing = Reported::default();
    let lacks = |has: fn(&Reported) -> bool| {
        expected.iter().zip(found.iter().chain(iter::repeat(&nothing))).any(|(a, b)| has(a) && !has(b))
    };
    let has_modules = project.files.keys().filter(|name| name.as_str() != ".lxroot").count() > 1;
    if lacks(|it| it.line.is_some())
        || lacks(|it| it.col.is_some())
        || (has_modules && lacks(|it| it.file.is_some()))
    {
        Some("where an error is")
    } else if found.len() < expected.len() && (expected.len() > 1 || cited.needs_every_error()) {
        Some("each of several errors")
    } else if cited.needs_codes() && lacks(|it| it.code.is_some()) {
        Some("the code of an error")
    } else if lacks(|it| it.pass.is_some()) {
        Some("the pass of an error")
    } else {
        None
    }
}

fn expected_diagnostic(diagnostic: &ExpectedDiagnostic, project: &Project) -> Reported {
    let ExpectedDiagnostic { code, pass, at } = diagnostic;
    let place = |at: &At| Reported::at(at.file.as_deref().unwrap_or(project.entry.as_str()), at.line, at.col);
    Reported { pass: pass.clone(), ..at.as_ref().map(place).unwrap_or_default().with_code(code) }
}
