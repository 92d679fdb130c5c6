//! The steps that take a module through the mods, and the record of which mods a module skips.

use lx_mods::ModId;

/// One step of a module's [`Expansion`](lx_mods::Expansion).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Collect,
    /// A round of generation, counting from 1. A module gets another round only if the last one produced new
    /// code.
    Generate(u16),
    Merge(u16),
    Analyze,
    Rewrite,
}

impl Step {
    /// A number that is greater for a later step.
    fn rank(self) -> u32 {
        match self {
            Step::Collect => 0,
            Step::Generate(round) => 2 * u32::from(round),
            Step::Merge(round) => 2 * u32::from(round) + 1,
            Step::Analyze => u32::MAX - 1,
            Step::Rewrite => u32::MAX,
        }
    }
}

/// The mods that one module goes without because they have failed earlier in the build, each with the first
/// step that it misses.
///
/// This is the only way in which one module's expansion depends on another's. It is an argument of the
/// memoised steps, so a result is reused only by a build in which the same mods failed at the same points.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Skips(Vec<(ModId, Step)>);

impl Skips {
    /// Skips each of `failed` from `step` on, unless it is skipped already.
    pub(crate) fn add(&mut self, failed: &[ModId], step: Step) {
        for &id in failed {
            if self.mods().all(|skipped| skipped != id) {
                self.0.push((id, step));
            }
        }
    }

    /// The skips that affect `step` or an earlier one.
    pub(crate) fn until(&self, step: Step) -> Skips {
        Skips(self.0.iter().copied().filter(|(_, first)| first.rank() <= step.rank()).collect())
    }

    pub(crate) fn mods(&self) -> impl Iterator<Item = ModId> {
        self.0.iter().map(|&(id, _)| id)
    }
}
