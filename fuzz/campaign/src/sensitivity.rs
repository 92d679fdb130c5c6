//! How soon generated programs expose a fault that was put into the reference on purpose.

use lx_conformance::{FailureKind, TargetError};
use rayon::prelude::*;

use crate::bench::FUEL;
use crate::{Bench, Origin, Plan, Source, Verdict};

impl Bench {
    /// The index of the first of `count` generated programs on which an engine fails, and how it does.
    pub fn first_failure(&self, plan: &Plan, count: u64) -> Result<Option<(u64, FailureKind)>, TargetError> {
        let bench = self.with_fuel(FUEL);
        let failure = |offset: u64| {
            if bench.is_interrupted() {
                return Err(TargetError::Interrupted);
            }
            let origin = Origin {
                source: Source::Generated,
                index: plan.start.wrapping_add(offset),
                avoid: plan.avoid,
            };
            Ok(match plan.program(&origin, &[]).map(|program| bench.check(&program)).transpose()? {
                Some(Verdict::Fails(failure)) => Some((offset, failure.kind)),
                _ => None,
            })
        };
        // Most faults show within a few programs, so threads work on neighbours rather than on far halves.
        let batch = 4 * rayon::current_num_threads() as u64;
        for start in (0..count).step_by(batch as usize) {
            let indices = (start..count.min(start.saturating_add(batch))).into_par_iter();
            if let Some(found) = indices.find_map_first(|offset| failure(offset).transpose()) {
                return found.map(Some);
            }
        }
        Ok(None)
    }
}
