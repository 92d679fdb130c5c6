//! Brings a baseline up to date with a report.

use std::collections::HashSet;

use lx_case::judge::Revision;

use super::Report;
use crate::vintage::Vintage;
use crate::{Baseline, Change, Excuse, FailureId, KnownFailure, Provenance};

impl Baseline {
    /// The baseline under which `report` has no changes but waived failures. Reasons and waivers stay, and so
    /// does whatever is marked flaky or was not part of the run.
    pub fn updated(&self, report: &Report<'_>) -> Baseline {
        let mut updated = self.clone();
        let known = &mut updated.known;
        for Change { item, now, excuse, .. } in report.changes_from(self) {
            // A finding without a program cannot be replayed, so a partial run does not show that it is gone.
            let is_unstored = matches!(item, FailureId::Finding(_))
                && known.get(&item).is_some_and(|old| old.program.is_none());
            if report.partial.is_some() && is_unstored && now.is_none() {
                continue;
            }
            let (reason, program, seen_in) =
                known.remove(&item).map(|old| (old.reason, old.program, old.seen_in)).unwrap_or_default();
            let now = now.filter(|_| !matches!(excuse, Some(Excuse::Waived { .. })));
            known.extend(
                now.map(|kind| (item, KnownFailure { kind, flaky: false, reason, program, seen_in })),
            );
        }
        for judged in report.cases.iter().filter(|judged| judged.verdict.is_flaky()) {
            known.entry(FailureId::Case(judged.case.id.clone())).and_modify(|known| known.flaky = true);
        }
        for (signature, (_, program)) in &report.provenance.findings {
            if let Some(known) = known.get_mut(&FailureId::Finding(signature.clone())) {
                known.program = Some(program.clone());
            }
        }
        for (signature, fingerprints) in &report.provenance.fingerprints {
            if let Some(known) = known.get_mut(&FailureId::Finding(signature.clone())) {
                known.seen_in.clone_from(fingerprints);
            }
        }
        updated.vintage = vintage_after(self.vintage.clone(), report);
        updated
    }
}

/// A baseline takes on the newer checks and engines only from a run of the whole corpus, since the cases that
/// were left out may fail them. A new baseline has nothing older to keep.
fn vintage_after(before: Option<Vintage>, report: &Report<'_>) -> Option<Vintage> {
    let Provenance { corpus, added_engines, generator, sweep, .. } = &report.provenance;
    if corpus.is_empty() {
        return before;
    }
    let run: HashSet<_> = report.cases.iter().map(|it| &it.case.id).collect();
    let is_whole = before.is_none() || corpus.iter().all(|case| run.contains(&case.id));
    let mut vintage = before.unwrap_or(Vintage::FIRST);
    vintage.record_cases(corpus, |case| is_whole || run.contains(&case.id));
    if is_whole {
        vintage.checks = Revision::CURRENT;
        vintage.engines.extend(added_engines.iter().map(ToString::to_string));
    }
    vintage.generator = generator.clone().or(vintage.generator);
    vintage.sweep = sweep.clone().or(vintage.sweep);
    Some(vintage)
}
