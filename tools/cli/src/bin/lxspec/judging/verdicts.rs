//! The verdicts of one build, apart from the cases that they are on.

use std::collections::BTreeMap;
use std::time::Duration;

use lx_conformance::{Case, CaseId, CaseResult, Verdict};
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Verdicts(BTreeMap<CaseId, Judged>);

#[derive(Serialize, Deserialize)]
struct Judged {
    verdict: Verdict,
    time: Duration,
}

impl<'c> FromIterator<CaseResult<'c>> for Verdicts {
    fn from_iter<I: IntoIterator<Item = CaseResult<'c>>>(results: I) -> Verdicts {
        let entry = |CaseResult { case, verdict, time }| (case.id.clone(), Judged { verdict, time });
        Verdicts(results.into_iter().map(entry).collect())
    }
}

impl Verdicts {
    pub(super) fn add(&mut self, other: Verdicts) {
        self.0.extend(other.0);
    }

    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&CaseId, &Verdict)> {
        self.0.iter().map(|(id, judged)| (id, &judged.verdict))
    }

    /// The results of those of `cases` that ran, in their order.
    pub(super) fn on<'c>(&self, cases: &'c [Case]) -> Vec<CaseResult<'c>> {
        let result = |case: &'c Case| {
            let Judged { verdict, time } = self.0.get(&case.id)?;
            Some(CaseResult { case, verdict: verdict.clone(), time: *time })
        };
        cases.iter().filter_map(result).collect()
    }
}
