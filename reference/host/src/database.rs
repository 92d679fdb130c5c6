//! Memoisation. Texts, options, mods and the meaning of import paths are inputs; all that follows from them is a query.
//!
//! A module depends on the *interface* of each module that it imports, and not on its text. So an edit reaches
//! importers only if it changes the type of the module's value, or whether the module has errors.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use lx_bytecode::Function;
use lx_compiler::{Import, Options, Pipeline, Type, Unit};
use lx_syntax::{Kind, Source, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::cache::{self, Storage};
use crate::mods::{self, Mods};

#[salsa::input]
pub(crate) struct File {
    #[returns(ref)]
    pub(crate) source: Arc<Source>,
    /// Set by assembly, which alone can see the file system and the whole graph. Links never form a cycle.
    #[returns(ref)]
    pub(crate) links: Links,
}

#[salsa::input]
pub(crate) struct Settings {
    #[returns(ref)]
    pub(crate) options: Options,
    /// Two are equal when their code is, so that only a real change to a mod runs it again.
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
    /// The options that the passes get: those asked for, and what is known of the whole program.
    pub(crate) fn pass_options(self, db: &dyn Db) -> Options {
        let mut options = self.options(db).clone();
        options.namespaces_intact = !self.namespaces_exposed(db);
        options
    }
}

/// What each import path of a module means.
pub(crate) type Links = FxHashMap<Box<[u8]>, Link>;

#[derive(Clone, PartialEq)]
pub(crate) enum Link {
    Module(File),
    Missing(String),
    Cycle(Vec<Arc<str>>),
}

/// The tree of a module as it is written.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn parsed(db: &dyn Db, file: File) -> Arc<Unit> {
    db.note_miss(Query::Parse, file);
    Arc::new(db.pipeline().start(file.source(db).clone()))
}

/// The import paths of a module, each once, in source order.
#[salsa::tracked(returns(ref))]
pub(crate) fn imports(db: &dyn Db, file: File) -> Vec<(Symbol, Box<[u8]>)> {
    db.note_miss(Query::Imports, file);
    import_paths(parsed(db, file))
}

/// The same, once the mods have had their say.
#[salsa::tracked(returns(ref))]
pub(crate) fn expanded_imports(db: &dyn Db, file: File, settings: Settings) -> Vec<(Symbol, Box<[u8]>)> {
    db.note_miss(Query::Imports, file);
    import_paths(mods::expanded(db, file, settings))
}

fn import_paths(unit: &Unit) -> Vec<(Symbol, Box<[u8]>)> {
    let mut seen = FxHashSet::default();
    let path = |id| match unit.tree()[id].kind {
        Kind::Import(path) if seen.insert(path) => Some((path, unit.tree().bytes(path).into())),
        _ => None,
    };
    unit.tree().descendants(unit.root()).filter_map(path).collect()
}

/// Whether a module may store into a builtin namespace, which bears on the types of every other.
#[salsa::tracked(returns(copy))]
pub(crate) fn exposes_namespaces(db: &dyn Db, file: File, settings: Settings) -> bool {
    let unit = mods::expanded(db, file, settings);
    lx_compiler::may_change_namespaces(unit.tree(), unit.root())
}

/// A module after all of its passes. Ask for its imports' first, or this recurses as deep as they nest.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn analysed(db: &dyn Db, file: File, settings: Settings) -> Arc<Unit> {
    if let Some(restored) = cache::restored(db, file, settings) {
        return restored.unit.clone();
    }
    db.note_miss(Query::Analysis, file);
    let links = file.links(db);
    let lookup = |path: &[u8]| match links.get(path) {
        Some(Link::Module(imported)) => interface(db, *imported, settings).clone(),
        Some(Link::Missing(cause)) => Import::Missing(cause.clone()),
        Some(Link::Cycle(names)) => Import::Cycle(names.clone()),
        None => Import::Missing("a pass added this import after the program was assembled".into()),
    };
    let mut unit = Unit::clone(mods::expanded(db, file, settings));
    db.pipeline().finish(&mut unit, &settings.pass_options(db), &lookup);
    Arc::new(unit)
}

/// All that an importer may know of a module.
#[salsa::tracked(returns(ref))]
pub(crate) fn interface(db: &dyn Db, file: File, settings: Settings) -> Import {
    let unit = analysed(db, file, settings);
    let name = unit.source().name().clone();
    match unit.failed_pass() {
        Some(_) => Import::Failed(name),
        None if let Some(restored) = cache::restored(db, file, settings) => {
            Import::Module { name, value: restored.value.clone() }
        }
        None => {
            Import::Module { name, value: unit.typing().map_or(Type::ANY, |typing| typing.module.clone()) }
        }
    }
}

/// The root function of a module whose passes have all succeeded.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn code(db: &dyn Db, file: File, settings: Settings) -> Option<Arc<Function>> {
    if let Some(restored) = cache::restored(db, file, settings) {
        return Some(restored.code.clone());
    }
    db.note_miss(Query::Code, file);
    lx_compiler::generate(analysed(db, file, settings)).map(Arc::new)
}

/// The queries that the spine asks for, and counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Query {
    Parse,
    Imports,
    Mods,
    Analysis,
    Code,
    /// A look into the cache folder that found the module, and one that did not.
    DiskHit,
    DiskMiss,
}

#[salsa::db]
pub(crate) trait Db: salsa::Database {
    /// It is fixed for the life of the database, so it need not be an input.
    fn pipeline(&self) -> &Pipeline;

    fn storage(&self) -> Option<&dyn Storage>;

    fn note_miss(&self, query: Query, file: File);
}

#[salsa::db]
pub(crate) struct Database {
    storage: salsa::Storage<Database>,
    pipeline: Pipeline,
    pub(crate) entries: Option<Box<dyn Storage>>,
    misses: Mutex<Vec<(Query, File)>>,
}

impl Database {
    pub(crate) fn new(pipeline: Pipeline) -> Database {
        Database { storage: salsa::Storage::default(), pipeline, entries: None, misses: Mutex::default() }
    }

    /// The queries that were computed since the last call.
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

    fn storage(&self) -> Option<&dyn Storage> {
        self.entries.as_deref()
    }

    fn note_miss(&self, query: Query, file: File) {
        self.misses.lock().unwrap_or_else(PoisonError::into_inner).push((query, file));
    }
}
