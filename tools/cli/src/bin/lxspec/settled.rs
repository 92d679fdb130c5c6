//! The failures that a baseline has settled. When one occurs again exactly as listed, it is neither repeated
//! to see whether it is flaky, nor reduced.

use std::collections::{BTreeMap, HashMap};

use lx_conformance::{Baseline, CaseId, FailureId, FailureKind};

#[derive(Default)]
pub(crate) struct Settled {
    /// How each listed case fails, and the case of each stored finding.
    pub(crate) cases: Vec<(CaseId, FailureKind)>,
    /// For each finding of the campaign, by its signature, the failures that were reduced to it.
    pub(crate) fingerprints: BTreeMap<String, Vec<String>>,
}

impl Settled {
    /// What a baseline lists. A case that it marks as flaky is still repeated.
    pub(crate) fn by(baseline: &Baseline) -> Settled {
        let stored: HashMap<_, _> = baseline.stored_findings().into_iter().collect();
        let mut settled = Settled::default();
        for (item, known) in baseline.iter() {
            let case = match item {
                FailureId::Case(id) => Some(id),
                FailureId::Finding(signature) => {
                    settled.fingerprints.insert(signature.clone(), known.seen_in.clone());
                    stored.get(item.name()).map(|case| &case.id)
                }
            };
            settled.cases.extend(case.filter(|_| !known.flaky).map(|id| (id.clone(), known.kind)));
        }
        settled
    }
}
