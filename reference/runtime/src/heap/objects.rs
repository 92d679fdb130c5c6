//! The representations of maps, enums, closures and strings on the heap.

use std::hash::{Hash, Hasher};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::Value;

/// Keys and values in insertion order: the contents of a map.
#[derive(Clone, Debug, Default)]
pub struct Table(IndexMap<Key, Value, FxBuildHasher>);

/// A value that hashes as Lx compares it. NaN equals nothing, so storing under it always adds an entry.
// Spec: eval.map.key
#[derive(Clone, Copy, Debug, PartialEq)]
struct Key(Value);

impl Eq for Key {}

impl Hash for Key {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Whole numbers differ only in their high bits, and handles only in their low ones.
        let word = self.0.identity();
        state.write_u64(word ^ (word >> 32));
    }
}

impl Table {
    /// An empty table with room for `entries`.
    pub fn with_capacity(entries: usize) -> Table {
        Table(IndexMap::with_capacity_and_hasher(entries, FxBuildHasher))
    }

    /// The value under a key, or nil.
    #[inline]
    pub fn get(&self, key: Value) -> Value {
        self.0.get(&Key(key)).copied().unwrap_or_default()
    }

    /// Stores a value, and returns whether the key is new.
    // Spec: eval.map.nil
    #[inline]
    pub fn insert(&mut self, key: Value, value: Value) -> bool {
        self.0.insert(Key(key), value).is_none()
    }

    /// The entries, oldest first.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (Value, Value)> + ExactSizeIterator + '_ {
        self.0.iter().map(|(key, &value)| (key.0, value))
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Table>() + self.0.len() * Table::ENTRY_BYTES
    }

    pub(super) const ENTRY_BYTES: usize = 40;
}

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
