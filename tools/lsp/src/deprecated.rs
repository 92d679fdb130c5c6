//! The names that version 0.1.1 exported for items that have since been renamed.

/// The former name of [`ExitStatus`](crate::ExitStatus).
#[deprecated(note = "renamed to `ExitStatus`")]
pub use crate::ExitStatus as Ending;
