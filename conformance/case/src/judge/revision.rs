//! Dates the harness's checks, so that a baseline which is older than a check is not held to it.

use serde::{Deserialize, Serialize};

/// A state of the checks that the harness makes. A change that can fail an implementation which passed
/// before, on an unchanged case and engine, needs a new revision, and marks its failures with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, schemars::JsonSchema)]
pub struct Revision(u32);

impl Revision {
    /// The checks of release 0.1.1.
    pub const FIRST: Revision = Revision(1);
    /// Adds surplus errors, agreement of a target's profiles on errors, stricter rejections for size, signals
    /// behind wrappers, and internals that a target shows in other ways than `inspect` and `compile`.
    pub const SECOND: Revision = Revision(2);
    /// The checks of this build.
    pub const CURRENT: Revision = Revision::SECOND;
}
