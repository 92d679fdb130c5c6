//! The description of one chunk, in a form that is common to all object versions.

use std::fmt;

/// One chunk of a [`Structure`](crate::Structure). It displays in the notation of conformance cases:
/// `module main.lx`, `fn NAME` or `ref 1`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChunkOutline {
    /// For a REF, the position of the chunk that it stands for. Its other fields are empty.
    pub refers_to: Option<usize>,
    /// The function's name, empty for a module.
    pub name: String,
    /// Its module, if the object has debug sections.
    pub file: Option<String>,
    /// How many parameters it has.
    pub arity: u32,
    /// How many variables it captures.
    pub upvalues: usize,
    /// For each of its function constants, the position of the chunk that the constant refers to.
    pub targets: Vec<usize>,
}

impl fmt::Display for ChunkOutline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.refers_to, self.name.as_str(), &self.file) {
            (Some(position), ..) => write!(f, "ref {position}"),
            (None, "", Some(file)) => write!(f, "module {file}"),
            (None, "", None) => write!(f, "module"),
            (None, name, _) => write!(f, "fn {name}"),
        }
    }
}
