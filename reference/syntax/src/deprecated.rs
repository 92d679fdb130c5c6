//! The names that version 0.1.1 exported for items that have since been renamed.

use crate::{ErrorRegions, Tree, ensure_sufficient_stack};

/// The former name of [`ErrorRegions`].
#[deprecated(note = "renamed to `ErrorRegions`")]
pub type Damage = ErrorRegions;

/// The former name of [`ensure_sufficient_stack`].
#[deprecated(note = "renamed to `ensure_sufficient_stack`")]
pub fn deeper<T>(walk: impl FnOnce() -> T) -> T {
    ensure_sufficient_stack(walk)
}

impl Tree {
    /// The former name of [`Tree::error_regions`].
    #[deprecated(note = "renamed to `error_regions`")]
    pub fn damage(&self) -> &ErrorRegions {
        self.error_regions()
    }
}
