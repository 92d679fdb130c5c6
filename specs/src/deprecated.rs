//! The names that version 0.1.1 exported for items that have since been renamed.

use crate::{FormatError, Spec};

/// The former name of [`FormatErrorKind`](crate::FormatErrorKind).
#[deprecated(note = "renamed to `FormatErrorKind`")]
pub use crate::FormatErrorKind as FlawKind;

/// The former name of [`FormatError`].
#[deprecated(note = "renamed to `FormatError`")]
pub type Flaw = FormatError;

impl Spec {
    /// The former name of [`Spec::format_errors`].
    #[deprecated(note = "renamed to `format_errors`")]
    pub fn flaws(&self) -> &[FormatError] {
        self.format_errors()
    }
}
