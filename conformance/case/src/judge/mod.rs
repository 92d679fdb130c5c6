//! The judge: the one place that decides a verdict.
//!
//! An implementation only gathers [`Evidence`]. The judge compares that with what the case expects. An
//! expectation that the evidence does not show makes the case unsupported, and never lets it pass.
//!
//! A new kind of expectation is a field of [`Expect`], a field of [`Observation`] that engines fill in, and a
//! row of `CHECKS` in `internals.rs`. `docs/architecture.md` lists every step.

mod advice;
mod clauses;
mod diagnostics;
mod editor;
mod evidence;
mod internals;
mod mismatch;
mod nodes;
mod order;
mod revision;
mod run;
mod step;
mod tally;
mod verdict;

pub use self::evidence::{
    Answer, CheckedAndCompiled, Evidence, NodeList, Observation, ObservationError, ObservedBinding,
    ObservedDiagnostic, ObservedNode, ObservedTree, OracleRuns, ShownDiagnostic,
};
pub use self::revision::Revision;
pub use self::step::Step;
use self::tally::Tally;
pub use self::verdict::{Failure, Verdict};

#[cfg(doc)]
use crate::format::Expect;
use crate::{Case, Project};

/// The verdict of a case whose program is `project`. `gather` is called for that program, and again after
/// each edit.
pub fn judge<E>(
    case: &Case,
    mut project: Project,
    mut gather: impl FnMut(Step<'_>) -> Result<Evidence, E>,
) -> Result<Verdict, E> {
    let mut tally = Tally::new(case);
    let edits = case.edits.iter().zip(1..).map(Some);
    for numbered in [None].into_iter().chain(edits) {
        let (edit, number) = numbered.unzip();
        edit.inspect(|edit| edit.apply(&mut project));
        let step =
            Step { case, project: &project, edit, expect: edit.map_or(&case.expect, |edit| &edit.expect) };
        tally.edit = number;
        check_step(step, &gather(step)?, &mut tally);
    }
    Ok(tally.verdict())
}

fn check_step(step: Step<'_>, evidence: &Evidence, tally: &mut Tally<'_>) {
    tally.may_report_loosely = evidence.may_report_loosely;
    let earlier_failures = tally.failure_count();
    if run::check_runs(step, evidence, tally) == run::Size::Rejected {
        return;
    }
    // Once a run has failed, the same fault would fail most other checks too, and only add noise.
    let run_failed = tally.failure_count() > earlier_failures;
    diagnostics::check_observed(step, evidence, run_failed, tally);
    diagnostics::check_against_compiling(step, evidence, tally);
    internals::check(step, evidence, run_failed, tally);
    editor::check(step, evidence, tally);
}
