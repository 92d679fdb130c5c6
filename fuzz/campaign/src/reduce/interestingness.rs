//! The interface between the reducer and the failure that it has to preserve.

use lx_smith::Program;

/// Decides whether a candidate still shows the failure, like the interestingness test of C-Reduce.
pub(crate) trait InterestingnessTest: Sync {
    /// The oracle's output for a program, or `None` if it is not a valid candidate. This is cheap, so the
    /// reducer calls it first.
    fn output(&self, program: &Program) -> Option<Vec<u8>>;

    /// Whether the program is a valid candidate and fails like the original. Each call is one probe.
    fn fails(&self, program: &Program) -> bool;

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
