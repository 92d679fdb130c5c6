//! The interface between the reducer and the failure that it has to preserve.

use lx_smith::Program;

/// What one probe of several programs shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SharedProbe {
    /// How many of the first programs passed.
    pub(crate) passed: usize,
    /// Whether the next program is the one that failed. A compile error, for one, may be due to any of them.
    pub(crate) is_located: bool,
}

/// Decides whether a candidate still shows the failure, like the interestingness test of C-Reduce.
pub(crate) trait InterestingnessTest: Sync {
    /// The oracle's output for a program, or `None` if it is not a valid candidate. This is cheap, so the
    /// reducer calls it first.
    fn output(&self, program: &Program) -> Option<Vec<u8>>;

    /// Whether the program is a valid candidate and fails like the original. Each call is one probe.
    fn fails(&self, program: &Program) -> bool;

    /// Whether [`Self::probe_together`] can take this program.
    fn can_share_probe(&self, _program: &Program) -> bool {
        false
    }

    /// Tests several programs with one probe.
    fn probe_together(&self, _programs: &[&Program]) -> SharedProbe {
        SharedProbe::default()
    }

    /// Whether to stop at this program, although it might be reduced further.
    fn should_stop(&self, _best: &Program) -> bool {
        false
    }

    /// How many units of the budget a probe takes.
    fn cost(&self) -> u64 {
        1
    }

    /// How many probes idle threads may run speculatively. That helps only if [`Self::fails`] caches its
    /// results.
    fn speculative_probes(&self) -> usize {
        0
    }
}
