//! The order in which cases are started: the slowest first, so that no job is left with one at the end.

use std::collections::BTreeMap;

use lx_conformance::{Baseline, Case, CaseId, FailureId, FailureKind, Target};

/// The guess for a case that has not run before, for each byte of its files. Compilers take longer on longer
/// programs.
const SECONDS_PER_BYTE: f64 = 1e-5;

/// Sorts cases by the seconds that they took in the last run, or else by a guess.
pub(super) fn slowest_first<'c>(
    cases: &[&'c Case],
    last_run: &BTreeMap<CaseId, f64>,
    baseline: Option<&Baseline>,
    target: Option<&Target>,
) -> Vec<&'c Case> {
    let guess = |case: &Case| {
        let known = baseline.and_then(|it| it.get(&FailureId::Case(case.id.clone())));
        match target.filter(|_| known.is_some_and(|it| it.kind == FailureKind::Hang)) {
            Some(target) => target.timeout().as_secs_f64(),
            None => case.project().files.values().map(Vec::len).sum::<usize>() as f64 * SECONDS_PER_BYTE,
        }
    };
    let seconds = |case: &Case| last_run.get(&case.id).copied().unwrap_or_else(|| guess(case));
    let mut timed: Vec<(f64, &Case)> = cases.iter().map(|&case| (seconds(case), case)).collect();
    timed.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    timed.into_iter().map(|(_, case)| case).collect()
}
