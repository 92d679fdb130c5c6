//! Object files: laying a program out as a list of chunks, one for each function, and linking such a list
//! back into a program.
//!
//! The layout is positional: a function constant stores no id. If the function constants are numbered from 1,
//! in chunk order and then pool order, constant *k* refers to chunk *k*. Chunks are therefore in
//! breadth-first order from the entry module. A chunk that contains a function is called ACTUAL. A repeated
//! import of a module gets a REF chunk, which points to the module's ACTUAL chunk.

mod encoding;
mod foreign;
mod outline;
mod reader;
mod structure;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::outline::ChunkOutline;
pub use self::structure::Structure;
use crate::{Function, Program, Target, VerifyError};

/// The version byte of the objects that this crate writes and runs.
pub const VERSION: u8 = 128;

const MAGIC: &[u8] = b"LX";
const HEADER_BYTES: usize = 32;

/// Whether `bytes` are meant as an object, rather than as source that starts with the name `LX`.
pub fn is_object(bytes: &[u8]) -> bool {
    let is_binary = |byte: &u8| *byte == VERSION || byte.is_ascii_control() && !byte.is_ascii_whitespace();
    bytes.starts_with(MAGIC) && bytes.iter().take(4).any(is_binary)
}

/// Whether `bytes` start with a complete header of a known version, whose length field matches their length.
pub fn has_object_header(bytes: &[u8]) -> bool {
    reader::Header::read(bytes).is_ok()
}

/// Why an object could not be read or linked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ObjectError {
    /// It does not start with `LX`.
    #[error("this is not an Lx object")]
    NotAnObject,
    /// Its version is not one that this crate can read.
    #[error("object version {0} is unknown")]
    UnknownVersion(u8),
    /// Its structure can be read, but its opcodes are another implementation's.
    #[error("object version {0} holds another implementation's opcodes: it can be inspected, but not run")]
    ForeignVersion(u8),
    /// It is shorter or longer than its header states.
    #[error("the object is truncated or padded: it has {actual} bytes, and should have {stated}")]
    WrongLength {
        /// The length that the header states, or the size of a header if even that is incomplete.
        stated: usize,
        /// The actual length in bytes.
        actual: usize,
    },
    /// Its bytes have changed since it was written.
    #[error("the object is damaged: its checksum does not match")]
    Checksum,
    /// A field cannot be read.
    #[error("the object is damaged: {0}")]
    Malformed(&'static str),
    /// The number of function constants is not one less than the number of chunks (`object.count.constants`).
    #[error(
        "the object has {constants} function constants for {chunks} chunks, \
         and needs one for each chunk but the first"
    )]
    ConstantCount {
        /// Function constants in all pools.
        constants: usize,
        /// Chunks, REFs included.
        chunks: usize,
    },
    /// A module has more than one ACTUAL chunk.
    #[error(
        "the object has {distinct} distinct functions besides the entry, in {actual} chunks that are not REFs"
    )]
    FunctionCount {
        /// Distinct functions other than the entry.
        distinct: usize,
        /// Chunks other than the entry and the REFs.
        actual: usize,
    },
    /// Its code does not verify.
    #[error(transparent)]
    Invalid(#[from] VerifyError),
}

/// A program laid out as a list of chunks, as in an object file.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    /// The chunks, starting with that of the entry module.
    pub chunks: Vec<Chunk>,
}

/// One entry of an [`Object`].
#[derive(Clone, Debug, PartialEq)]
pub enum Chunk {
    /// A function.
    Actual(Function<()>),
    /// A reference to the module whose ACTUAL chunk is at this position.
    Ref(u32),
}

impl Object {
    /// Lays out the functions that the entry of `program` reaches.
    // Spec: object.chunk.order
    pub fn lay_out(program: &Program) -> Object {
        let entry = Target::Module(program.entry.clone());
        let mut queue = VecDeque::from([&entry]);
        let mut positions = FxHashMap::default();
        let mut chunks = Vec::new();
        while let Some(target) = queue.pop_front() {
            let function = match target {
                Target::Nested(function) => function,
                Target::Module(name) => {
                    // Spec: object.module.once, object.module.distinct, object.module.ref
                    let position = *positions.entry(name).or_insert(chunks.len());
                    match program.modules.get(name) {
                        Some(root) if position == chunks.len() => root,
                        // A module that is missing becomes a REF to itself, which no loader accepts.
                        _ => {
                            chunks.push(Chunk::Ref(position as u32));
                            continue;
                        }
                    }
                }
            };
            queue.extend(function.targets());
            chunks.push(Chunk::Actual(function.map_targets(|_| ())));
        }
        Object { chunks }
    }

    /// Reads, links and verifies the bytes of an object.
    pub fn load(bytes: &[u8]) -> Result<Program, ObjectError> {
        Object::read(bytes)?.link()
    }

    /// Resolves each function constant to its function, and verifies the program.
    pub fn link(&self) -> Result<Program, ObjectError> {
        // Spec: object.damage.ref
        let entry = self.module_at(0).ok_or(ObjectError::Malformed("its first chunk is not a module"))?;
        self.check_counts()?;

        // The functions that a chunk refers to come after it, so a backward pass has always linked them
        // already.
        let mut modules = BTreeMap::new();
        let mut unclaimed: VecDeque<(Target, usize)> = VecDeque::new();
        for (position, chunk) in self.chunks.iter().enumerate().rev() {
            let linked = match chunk {
                // Spec: object.damage.ref
                &Chunk::Ref(actual) => {
                    let module = self
                        .module_at(actual as usize)
                        .filter(|_| (1..position).contains(&(actual as usize)));
                    (
                        Target::Module(
                            module.ok_or(ObjectError::Malformed("a REF does not name an earlier import"))?,
                        ),
                        0,
                    )
                }
                Chunk::Actual(chunk) => {
                    let (function, nesting) = claim(chunk, &mut unclaimed)?;
                    if function.is_module() {
                        modules.insert(chunk.file.clone(), Arc::new(function));
                        (Target::Module(chunk.file.clone()), 0)
                    } else {
                        (Target::Nested(Arc::new(function)), nesting + 1)
                    }
                }
            };
            unclaimed.push_front(linked);
        }
        let program = Program { entry, modules };
        program.verify()?;
        Ok(program)
    }

    fn check_counts(&self) -> Result<(), ObjectError> {
        let constants = self.functions().map(|function| function.targets().count()).sum();
        // Spec: object.count.constants
        if constants + 1 != self.chunks.len() {
            return Err(ObjectError::ConstantCount { constants, chunks: self.chunks.len() });
        }
        let mut modules = FxHashSet::default();
        let distinct = self
            .functions()
            .filter(|function| !function.is_module() || modules.insert(&function.file))
            .count()
            - 1;
        let actual = self.functions().count() - 1;
        // Spec: object.count.functions
        if distinct != actual {
            return Err(ObjectError::FunctionCount { distinct, actual });
        }
        Ok(())
    }

    fn functions(&self) -> impl Iterator<Item = &Function<()>> {
        self.chunks.iter().filter_map(|chunk| match chunk {
            Chunk::Actual(function) => Some(function),
            Chunk::Ref(_) => None,
        })
    }

    fn module_at(&self, position: usize) -> Option<Arc<str>> {
        match self.chunks.get(position)? {
            Chunk::Actual(function) if function.is_module() => Some(function.file.clone()),
            _ => None,
        }
    }
}

/// Links `chunk` to the last entries of `unclaimed`, one for each of its function constants. Also returns how
/// deeply functions nest inside it.
fn claim(
    chunk: &Function<()>,
    unclaimed: &mut VecDeque<(Target, usize)>,
) -> Result<(Function, usize), ObjectError> {
    let first = unclaimed.len().checked_sub(chunk.targets().count());
    let claimed = unclaimed
        .split_off(first.ok_or(ObjectError::Malformed("a function constant means a chunk before its own"))?);
    let nesting = claimed.iter().map(|(_, nesting)| *nesting).max().unwrap_or(0);
    if nesting > 2 * lx_syntax::limits::NESTING {
        return Err(ObjectError::Malformed("its functions nest deeper than any source can"));
    }
    let mut claimed = claimed.into_iter().map(|(target, _)| target);
    Ok((
        chunk.map_targets(|()| claimed.next().unwrap_or_else(|| unreachable!("one was claimed for each"))),
        nesting,
    ))
}
