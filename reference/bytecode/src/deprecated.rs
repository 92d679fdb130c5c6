//! The names that version 0.1.1 exported for items that have since been renamed.

use crate::StackHeights;

/// The former name of [`StackHeights`].
#[deprecated(note = "renamed to `StackHeights`")]
pub type Stacks = StackHeights;
