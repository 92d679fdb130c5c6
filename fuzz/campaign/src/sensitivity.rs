//! Measures how many generated programs it takes to expose a seeded fault.

use lx_case::FailureKind;
use lx_engines::TargetError;
use rayon::prelude::*;

use crate::executor::FUEL;
use crate::{Executor, Origin, Plan, Source, Verdict};

impl Executor {
    /// Finds the first of `count` generated programs on which an engine fails. Returns its offset from the
    /// plan's start, and the kind of failure.
    pub fn first_failure(&self, plan: &Plan, count: u64) -> Result<Option<(u64, FailureKind)>, TargetError> {
        let executor = self.with_fuel(FUEL);
        let failure = |offset: u64| {
            if executor.is_interrupted() {
                return Err(TargetError::Interrupted);
            }
            let origin = Origin {
                source: Source::Generated,
                index: plan.start.wrapping_add(offset),
                avoid: plan.avoid,
            };
            Ok(match plan.program(&origin, &[]).map(|program| executor.check(&program)).transpose()? {
                Some(Verdict::Fails(failure)) => Some((offset, failure.kind)),
                _ => None,
            })
        };
        // Most faults show within a few programs, so search in small batches instead of splitting the whole
        // range.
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
