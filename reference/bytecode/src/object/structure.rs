//! What an object of any version says about its chunks, without its code.

use std::fmt;

use super::reader::Header;
use super::{Chunk, Object, ObjectError, VERSION, foreign};

/// The chunks of an object, and how they refer to each other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Structure {
    /// The version byte.
    pub version: u8,
    /// In file order.
    pub chunks: Vec<ChunkOutline>,
}

/// One chunk of a [`Structure`]. It prints as cases spell it: `module main.lx`, `fn NAME` or `ref 1`.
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
    /// For each of its function constants, the position of the chunk that it means.
    pub targets: Vec<usize>,
}

impl Structure {
    /// Reads an object of version 0, 1 (either layout), 2 (compressed or not) or [`VERSION`].
    pub fn read(bytes: &[u8]) -> Result<Structure, ObjectError> {
        let header = Header::read(bytes)?;
        if header.version == VERSION {
            let object = Object::read(bytes)?;
            object.link()?;
            return Ok(object.structure());
        }
        Ok(Structure { version: header.version, chunks: foreign::read(&header)? })
    }

    /// Whether function constants mean chunks by their order, and not by an id.
    pub fn is_positional(&self) -> bool {
        matches!(self.version, 0 | VERSION)
    }
}

impl Object {
    /// The outline of the object.
    pub fn structure(&self) -> Structure {
        let mut next = 1..;
        let outline = |chunk: &Chunk| match chunk {
            Chunk::Ref(position) => {
                ChunkOutline { refers_to: Some(*position as usize), ..ChunkOutline::default() }
            }
            Chunk::Actual(function) => ChunkOutline {
                refers_to: None,
                name: function.name.to_string(),
                file: Some(function.file.to_string()),
                arity: function.arity,
                upvalues: function.captures.len(),
                targets: next.by_ref().take(function.targets().count()).collect(),
            },
        };
        Structure { version: VERSION, chunks: self.chunks.iter().map(outline).collect() }
    }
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
