//! The structure of an object of any version: its chunks and the references between them, without their code.

use super::reader::Header;
use super::{Chunk, ChunkOutline, Object, ObjectError, VERSION, foreign};

/// The chunks of an object, and how they refer to each other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Structure {
    /// The version byte.
    pub version: u8,
    /// The chunks, in file order.
    pub chunks: Vec<ChunkOutline>,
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

    /// Whether function constants refer to chunks by position instead of by id.
    pub fn is_positional(&self) -> bool {
        matches!(self.version, 0 | VERSION)
    }
}

impl Object {
    /// The chunks of the object and their references, without their code.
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
