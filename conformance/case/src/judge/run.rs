//! Checks each run: its outcome, output and errors against the case, and all else against the oracle or the
//! first engine.

use lx_runtime::Resource;
use lx_syntax::Code;

use super::diagnostics::{check_errors, expected_status, unobserved};
use super::evidence::{Evidence, OracleRuns};
use super::mismatch::Mismatch;
use super::revision::Revision;
use super::step::Step;
use super::tally::Tally;
use crate::format::Expect;
use crate::run::Discrepancy;
use crate::{Engine, ExitStatus, FailureKind, Outcome, Reported, Run, excerpt};

/// Whether an implementation took a program that the case allows it to reject for its size.
#[derive(PartialEq, Eq)]
pub(super) enum Size {
    Accepted,
    /// Some engine rejected it, so there are no internals to check.
    Rejected,
}

pub(super) fn check_runs(step: Step<'_>, evidence: &Evidence, tally: &mut Tally<'_>) -> Size {
    let expect = step.expect;
    let mut expected_run = evidence.oracle.as_ref().and_then(|oracle| check_oracle(step, oracle, tally));
    if evidence.oracle.is_none() && expect.unspecified.is_some() {
        tally.cannot_show("unspecified behaviour, since the oracle does not run this case");
    }
    if (evidence.runs.is_empty() || step.case.stop_after.is_some()) && needs_run(expect) {
        tally.cannot_show("the output or exit status of a program that is not run");
    }
    if evidence.messages.is_empty() && expect.says.is_some() {
        tally.cannot_show("its messages");
    }

    let mut size = Size::Accepted;
    for (engine, run) in &evidence.runs {
        if expect.or_limit && evidence.may_reject_for_size && may_be_size_limit(run) {
            size = Size::Rejected;
            continue;
        }
        // Running out of fuel is a hang only if the oracle has shown how much the program needs.
        if let ExitStatus::Exhausted(resource) = run.ending
            && engine.is_reference()
            && (evidence.oracle.is_none() || resource == Resource::Memory)
        {
            tally.inconclusive.get_or_insert(format!("the engine {engine} ran out of {resource}"));
        }
        let messages = evidence.messages.iter().find(|(it, _)| it == engine);
        let mismatch = check_run(step, run).or_else(|| check_messages(expect, &messages?.1)).or_else(|| {
            let between = Mismatch::between(expected_run?, run, engine)?;
            // Each engine may add the imports that lead to an error, and name any import of a cycle.
            let is_free = evidence.may_report_loosely && step.project.files.len() > 1;
            (!(is_free && between.kind.is_misreport())).then_some(between)
        });
        match mismatch {
            Some(mismatch) => {
                let since = mismatch.since.max(noticed_since(expect, run, &mismatch, size == Size::Rejected));
                record(engine, run, Mismatch { since, ..mismatch }, tally);
            }
            None => {
                tally.cannot_show(unobserved(step, evidence, tally.cited, &run.ending));
                tally.cannot_show(is_ambiguous_exit(expect, run).then_some(
                    "whether an exit code came from \
                    Lx.exit or from an error",
                ));
                expected_run = expected_run.or(evidence.oracle.is_none().then_some(run));
            }
        }
    }
    if evidence.runs.is_empty() {
        for (engine, messages) in &evidence.messages {
            check_messages(expect, messages).into_iter().for_each(|it| tally.fail(engine, it, &[]));
        }
    }
    size
}

/// Checks the oracle, and gives its run if the other engines can be compared with it.
fn check_oracle<'a>(step: Step<'_>, oracle: &'a OracleRuns, tally: &mut Tally<'_>) -> Option<&'a Run> {
    if let Some(expected) = step.expect.unspecified.filter(|&it| it != oracle.unspecified().is_some()) {
        let found = oracle.unspecified().unwrap_or("false");
        tally.fail(
            &Engine::Oracle,
            Mismatch::new(FailureKind::WrongInsides, "unspecified", expected, found),
            &[],
        );
    }
    let OracleRuns { usual, perturbed } = oracle;
    let mismatch = check_run(step, usual);
    let relies_on = |what| Some(format!("it relies on unspecified behaviour: {what}"));
    // A case may use what is unspecified, so long as its expectations do not depend on it.
    let inconclusive = match (&usual.ending, usual.unspecified) {
        (ExitStatus::Exhausted(resource), _) => Some(format!("the oracle ran out of {resource}")),
        _ if perturbed.as_ref().is_some_and(|run| check_run(step, run).is_some() != mismatch.is_some()) => {
            relies_on(OracleRuns::CHOICES)
        }
        (_, Some(what)) if mismatch.is_some() => relies_on(what),
        _ => None,
    };
    tally.inconclusive = tally.inconclusive.take().or(inconclusive);
    match mismatch {
        Some(mismatch) => {
            record(&Engine::Oracle, usual, mismatch, tally);
            None
        }
        None => usual.unspecified.is_none().then_some(usual),
    }
}

/// The revision since which the harness reports this mismatch of a target's run, with this kind.
fn noticed_since(expect: &Expect, run: &Run, mismatch: &Mismatch, met_limit: bool) -> Revision {
    let is_new = mismatch.discrepancies == [Discrepancy::Surplus]
        || matches!(run.ending, ExitStatus::Signalled(_))
        || expect.or_limit && (met_limit || run.outcome() == Some(Outcome::CompileError));
    if is_new && run.status.is_some() { Revision::SECOND } else { Revision::FIRST }
}

/// Records a run's failure, unless the case is inconclusive and the run did not crash.
fn record(engine: &Engine, run: &Run, mismatch: Mismatch, tally: &mut Tally<'_>) {
    if tally.inconclusive.is_none() || matches!(run.ending, ExitStatus::Crashed(_)) {
        tally.fail(engine, mismatch, &run.stderr);
    }
}

/// The first thing about `run` that is not as expected. A part of an error that the run does not show is
/// skipped.
pub(super) fn check_run(step: Step<'_>, run: &Run) -> Option<Mismatch> {
    let expect = step.expect;
    let outcome = run.outcome().filter(|_| expect.any_outcome).unwrap_or(expect.outcome());
    if let Some(kind) = run.wrong_exit_status(outcome, expect.exit.unwrap_or(0)) {
        let expected = match expect.any_outcome {
            true => "ok, a compile error or a runtime error".to_owned(),
            false => expected_status(step).to_string(),
        };
        return Some(Mismatch::new(kind, "outcome", expected, &run.ending));
    }
    // No part of a rejected program runs, so it prints nothing.
    let stdout =
        expect.stdout.as_ref().map(|text| text.bytes()).or((outcome == Outcome::CompileError).then(Vec::new));
    let stderr = expect.stderr.as_ref().map(|text| text.bytes());
    for (subject, expected, found) in [("stdout", stdout, &run.stdout), ("stderr", stderr, &run.stderr)] {
        if let Some(expected) = expected.filter(|expected| run.observability.execution && expected != found) {
            return Some(Mismatch::of_bytes(FailureKind::WrongOutput, subject, &expected, found));
        }
    }
    check_errors(step, run)
}

/// Looks in the error messages for any text of `never_says`, and for each text of `says`, in order.
fn check_messages(expect: &Expect, messages: &str) -> Option<Mismatch> {
    if let Some(text) = expect.never_says.iter().flatten().find(|text| messages.contains(*text)) {
        let expected = format!("no {text:?}");
        return Some(Mismatch::new(
            FailureKind::WrongError,
            "never_says",
            expected,
            excerpt(messages.as_bytes()),
        ));
    }
    let mut rest = messages;
    let missing = expect.says.as_ref()?.iter().find(|text| match rest.split_once(text.as_str()) {
        Some((_, after)) => {
            rest = after;
            false
        }
        None => true,
    })?;
    Some(Mismatch::new(FailureKind::WrongError, "says", missing, excerpt(messages.as_bytes())))
}

/// Whether a case expects something that only running the program shows.
fn needs_run(expect: &Expect) -> bool {
    [&expect.stdout, &expect.stderr].into_iter().flatten().any(|text| !text.bytes().is_empty())
        || expect.exit.is_some()
        || expect.any_outcome
        || expect.outcome() == Outcome::RuntimeError
}

/// Whether a run is an orderly rejection whose codes, if it shows any, include `limit-exceeded`.
fn may_be_size_limit(run: &Run) -> bool {
    let ExitStatus::Rejected(errors) = &run.ending else { return false };
    let names_limit =
        |error: &Reported| error.code.is_none() || error.known_code() == Some(Code::LimitExceeded);
    run.stdout.is_empty() && (errors.is_empty() || errors.iter().any(names_limit))
}

/// Whether a run that exited with the expected code may have done so because of an error: the code is that of
/// an error, and the run wrote a message that the case does not account for and no pattern can place.
fn is_ambiguous_exit(expect: &Expect, run: &Run) -> bool {
    let is_readable = match run.ending {
        ExitStatus::Rejected(_) => run.observability.diagnostics,
        ExitStatus::Raised(_) => run.observability.frames,
        _ => true,
    };
    let expects_exit = expect.outcome() == Outcome::Ok && !expect.any_outcome;
    expects_exit && expect.stderr.is_none() && !is_readable && !run.stderr.is_empty()
}
