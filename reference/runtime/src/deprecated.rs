//! The names that version 0.1.1 exported for items that have since been renamed.

use crate::{Heap, Runtime, Trap, Value};

/// The former name of [`Termination`](crate::Termination).
#[deprecated(note = "renamed to `Termination`")]
pub use crate::Termination as Ending;

impl Heap {
    /// The former name of [`Heap::check_allocation`].
    #[deprecated(note = "renamed to `check_allocation`")]
    pub fn admit(&self, bytes: usize) -> Result<(), Trap> {
        self.check_allocation(bytes)
    }

    /// The former name of [`Heap::check_array_allocation`].
    #[deprecated(note = "renamed to `check_array_allocation`")]
    pub fn admit_array(&self, length: usize) -> Result<(), Trap> {
        self.check_array_allocation(length)
    }
}

impl Runtime<'_> {
    /// The former name of [`Runtime::iteration_count`].
    #[deprecated(note = "renamed to `iteration_count`")]
    pub fn turns(&self, iterable: Value) -> Result<usize, Trap> {
        self.iteration_count(iterable)
    }
}

impl Value {
    /// The former name of [`Value::canonical_number`].
    #[deprecated(note = "renamed to `canonical_number`")]
    pub fn from_bits_of(number: f64) -> Value {
        Value::canonical_number(number)
    }
}
