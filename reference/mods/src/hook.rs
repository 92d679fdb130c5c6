//! The four functions that a mod may export.

/// A function that a mod may export, and that is called on each module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hook {
    Collect,
    Generate,
    Analyze,
    Rewrite,
}

impl Hook {
    pub(crate) const ALL: [Hook; 4] = [Hook::Collect, Hook::Generate, Hook::Analyze, Hook::Rewrite];

    /// The key of the hook in the map that a mod exports.
    pub(crate) fn name(self) -> &'static str {
        self.phase().trim_start_matches("mod.")
    }

    /// The id of the phase in which the hook runs. The hook's diagnostics carry it as their `pass`.
    pub(crate) fn phase(self) -> &'static str {
        match self {
            Hook::Collect => "mod.collect",
            Hook::Generate => "mod.generate",
            Hook::Analyze => "mod.analyze",
            Hook::Rewrite => "mod.rewrite",
        }
    }
}
