//! The salsa database and its inputs: the text of each module, the targets of its imports, the options and
//! the mods. Everything that is derived from those is one of the [`queries`](crate::queries).

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use lx_compiler::{Options, Pipeline};
use lx_mods::Mods;
use lx_syntax::Source;
use rustc_hash::FxHashMap;

use crate::expansion_step::Skips;
use crate::storage::Storage;

/// The inputs of one module.
#[salsa::input]
pub(crate) struct File {
    #[returns(ref)]
    pub(crate) source: Arc<Source>,
    /// The targets of the module's imports. They are set by assembly, which alone sees the file system and
    /// the whole import graph. [`Link::Module`]s never form a cycle.
    #[returns(ref)]
    pub(crate) links: Links,
    /// The mods that the module went without. The driver sets this after the last step of the mods.
    #[default]
    #[returns(ref)]
    pub(crate) skips: Skips,
}

/// The inputs that all modules share.
#[salsa::input]
pub(crate) struct Settings {
    #[returns(ref)]
    pub(crate) options: Options,
    /// Mods are compared by their compiled code, so an edit that leaves the code the same does not run them
    /// again.
    #[returns(ref)]
    pub(crate) mods: Option<Arc<Mods>>,
    /// The cache folder, if it is in use.
    #[default]
    #[returns(ref)]
    pub(crate) cache_dir: Option<PathBuf>,
    /// Whether some module of the program may store into a builtin namespace.
    #[default]
    #[returns(copy)]
    pub(crate) namespaces_exposed: bool,
}

impl Settings {
    /// The options that the passes get: the requested ones, plus the facts that are known about the whole
    /// program.
    pub(crate) fn pass_options(self, db: &dyn Db) -> Options {
        let mut options = self.options(db).clone();
        options.namespaces_intact = !self.namespaces_exposed(db);
        options
    }
}

/// The target of each import path of a module.
pub(crate) type Links = FxHashMap<Box<[u8]>, Link>;

/// The target of one import: a module, the reason why the file cannot be read, or the cycle that it would
/// close.
#[derive(Clone, PartialEq)]
pub(crate) enum Link {
    Module(File),
    Missing(String),
    Cycle(Vec<Arc<str>>),
}

/// The kinds of query whose misses are recorded, for the counters of a build.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Query {
    Parse,
    Imports,
    Mods,
    Analysis,
    Code,
    /// A lookup in the cache folder that found the module.
    DiskHit,
    /// A lookup in the cache folder that did not find the module.
    DiskMiss,
}

#[salsa::db]
pub(crate) trait Db: salsa::Database {
    /// The pipeline is fixed for the life of the database, so it need not be an input.
    fn pipeline(&self) -> &Pipeline;

    fn cache_storage(&self) -> Option<&dyn Storage>;

    /// Records that a query was computed and not reused.
    fn record_miss(&self, query: Query, file: File);
}

#[salsa::db]
pub(crate) struct Database {
    storage: salsa::Storage<Database>,
    pipeline: Pipeline,
    pub(crate) cache_storage: Option<Box<dyn Storage>>,
    misses: Mutex<Vec<(Query, File)>>,
}

impl Database {
    pub(crate) fn new(pipeline: Pipeline) -> Database {
        Database {
            storage: salsa::Storage::default(),
            pipeline,
            cache_storage: None,
            misses: Mutex::default(),
        }
    }

    /// Returns the queries that were computed since the last call.
    pub(crate) fn take_misses(&mut self) -> Vec<(Query, File)> {
        std::mem::take(self.misses.get_mut().unwrap_or_else(PoisonError::into_inner))
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn pipeline(&self) -> &Pipeline {
        &self.pipeline
    }

    fn cache_storage(&self) -> Option<&dyn Storage> {
        self.cache_storage.as_deref()
    }

    fn record_miss(&self, query: Query, file: File) {
        self.misses.lock().unwrap_or_else(PoisonError::into_inner).push((query, file));
    }
}
