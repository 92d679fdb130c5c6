//! The loaded mods of a project, in the order in which they run.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;

use crate::executor::Executor;
use crate::hook::Hook;

/// The mods of a project, ready to run. Two values are equal if their fingerprints are.
pub struct Mods {
    /// The mods in dependency order: each comes after those that it depends on.
    pub(crate) list: Vec<Mod>,
    pub(crate) max_generator_rounds: u8,
    pub(crate) executor: Arc<Executor>,
    fingerprint: Vec<u8>,
}

/// One mod, with its dependencies resolved.
pub(crate) struct Mod {
    /// The canonical path of its file.
    pub(crate) path: PathBuf,
    pub(crate) code: Arc<CompiledMod>,
    /// The position in [`Mods::list`] of each of its dependencies.
    pub(crate) dependencies: Vec<usize>,
}

/// The code and the exports of one mod. They are reused between builds while the code stays the same.
pub(crate) struct CompiledMod {
    /// The path of the mod from the project root.
    pub(crate) name: Arc<str>,
    pub(crate) program: Program,
    /// `program` serialized as an object, whether the mod was given as source or as an object.
    pub(crate) object: Vec<u8>,
    pub(crate) hooks: Vec<Hook>,
    /// The paths of its dependencies, as the mod spells them.
    pub(crate) dependencies: Vec<String>,
}

impl Mods {
    pub(crate) fn new(list: Vec<Mod>, max_generator_rounds: u8, executor: Arc<Executor>) -> Mods {
        Mods { fingerprint: fingerprint(&list, max_generator_rounds), list, max_generator_rounds, executor }
    }

    /// Bytes that differ between any two sets of mods that could expand a module differently.
    pub fn fingerprint(&self) -> &[u8] {
        &self.fingerprint
    }

    /// Whether the file at a canonical path is one of the mods.
    pub fn contains(&self, path: &Path) -> bool {
        self.list.iter().any(|listed| listed.path == path)
    }
}

impl PartialEq for Mods {
    fn eq(&self, other: &Mods) -> bool {
        self.fingerprint == other.fingerprint
    }
}

/// Serializes the mods. Each part is prefixed with its length, so that no two lists give the same bytes.
fn fingerprint(list: &[Mod], max_generator_rounds: u8) -> Vec<u8> {
    let mut bytes = vec![max_generator_rounds];
    for listed in list {
        let dependencies: Vec<u8> =
            listed.dependencies.iter().flat_map(|&it| (it as u64).to_le_bytes()).collect();
        for part in [listed.code.name.as_bytes(), &listed.code.object, &dependencies] {
            bytes.extend((part.len() as u64).to_le_bytes());
            bytes.extend(part);
        }
    }
    bytes
}
