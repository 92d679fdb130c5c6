//! Mods: plug-ins, written in Lx, that read and change each module between `parse` and the other passes.
//!
//! ```text
//! load        lx.yaml to Mods: compiled, checked, and in the order of their dependencies
//! queries     each step of each module, memoised
//! expansion   what the steps do; `generate` and `reports` hold the larger ones
//! machine     one call of one hook, on a VM of its own that reaches nothing
//! encode      a tree as Lx data; `decode` is the way back, and `validate` holds the result to the grammar
//! identities  the ids of nodes, which outlive rewrites
//! facts       what `collect` gave, kept outside any heap
//! data        reading what a mod gave, which is never trusted
//! ```
//!
//! A hook sees one module and keeps no state, so what the mods make of a module is a pure function of its text
//! and of the mods. That is what lets it be memoised.

mod data;
mod decode;
mod encode;
mod expansion;
mod facts;
mod generate;
mod identities;
mod load;
mod machine;
mod queries;
mod reports;
mod validate;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;

pub(crate) use self::load::{Loader, Refusal};
use self::machine::Machine;
pub(crate) use self::queries::{Step, after_step, expanded};
use crate::Phase;

/// The mods of a project. There is at least one.
pub(crate) struct Mods {
    /// Each after those that it depends on.
    list: Vec<Listed>,
    max_generator_rounds: u8,
    machine: Arc<Machine>,
    identity: Vec<u8>,
}

impl Mods {
    /// Bytes that differ whenever the mods could make something else of a module.
    pub(crate) fn identity(&self) -> &[u8] {
        &self.identity
    }

    /// Whether the file at a canonical path is one of the mods.
    pub(crate) fn contains(&self, path: &Path) -> bool {
        self.list.iter().any(|listed| listed.path == path)
    }
}

impl PartialEq for Mods {
    fn eq(&self, other: &Mods) -> bool {
        self.identity() == other.identity()
    }
}

/// A mod in its place among the others.
struct Listed {
    path: PathBuf,
    code: Arc<Mod>,
    /// The position in the list of each of its dependencies.
    dependencies: Vec<usize>,
}

/// One mod, compiled.
struct Mod {
    /// Its path from the project root.
    name: Arc<str>,
    program: Program,
    /// The bytes of `program`, whether it came as source or as an object.
    object: Vec<u8>,
    hooks: Vec<Hook>,
    /// As it spells them.
    dependencies: Vec<String>,
}

/// A function that a mod may export.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Hook {
    Collect,
    Generate,
    Analyze,
    Rewrite,
}

impl Hook {
    const ALL: [Hook; 4] = [Hook::Collect, Hook::Generate, Hook::Analyze, Hook::Rewrite];

    /// Its key in the mod's value.
    fn name(self) -> &'static str {
        self.phase().id().trim_start_matches("mod.")
    }

    fn phase(self) -> Phase {
        match self {
            Hook::Collect => Phase::ModCollect,
            Hook::Generate => Phase::ModGenerate,
            Hook::Analyze => Phase::ModAnalyze,
            Hook::Rewrite => Phase::ModRewrite,
        }
    }
}
