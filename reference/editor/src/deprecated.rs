//! The names that version 0.1.1 exported for items that have since been renamed.

/// The former name of [`RenameError`](crate::RenameError).
#[deprecated(note = "renamed to `RenameError`")]
pub use crate::RenameError as Refusal;
