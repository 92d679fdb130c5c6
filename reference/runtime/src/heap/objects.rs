//! The representations of enums, closures and strings on the heap.

use super::table::Table;
use crate::Value;

/// An enum: its members in declaration order, and the reverse mapping from values to names.
#[derive(Debug, Default)]
pub struct Enum {
    /// Names to values.
    pub members: Table,
    /// Values to names.
    pub names: Table,
}

/// A function value.
#[derive(Debug, Default)]
pub struct Closure {
    /// The number that identifies the function to the engine.
    pub code: u32,
    /// The name that it prints with: a string.
    pub name: Value,
    /// The captured values, in a layout that the engine chooses. The collector traces them.
    pub captures: Box<[Value]>,
}

/// An interned string.
#[derive(Debug, Default)]
pub(super) struct Str {
    pub(super) bytes: Box<[u8]>,
    pub(super) hash: u64,
}
