//! The queries that run the passes after `parse` and generate code, or take both results from the cache
//! folder.
//!
//! They are mutually recursive, because a module's analysis and its cache key both depend on the interfaces
//! of its imports. The recursion ends because [`Link`]s never form a cycle.

use std::sync::Arc;

use lx_bytecode::Function;
use lx_compiler::{Import, Type, Unit};

use super::expand::expanded;
use super::parse::parsed;
use crate::cache::{Address, Entry};
use crate::database::{Db, File, Link, Query, Settings};

/// The module after all of its passes. Query its imports first, or this recurses as deep as the imports nest.
// Spec: incremental.reuse.unchanged
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn analysed(db: &dyn Db, file: File, settings: Settings) -> Arc<Unit> {
    // Spec: incremental.cache.hit
    if let Some(restored) = restored(db, file, settings) {
        return restored.unit.clone();
    }
    db.record_miss(Query::Analysis, file);
    let links = file.links(db);
    let lookup = |path: &[u8]| match links.get(path) {
        Some(Link::Module(imported)) => interface(db, *imported, settings).clone(),
        Some(Link::Missing(cause)) => Import::Missing(cause.clone()),
        Some(Link::Cycle(names)) => Import::Cycle(names.clone()),
        None => Import::Missing("a pass added this import after the program was assembled".into()),
    };
    // Spec: phase.rewrite.first
    let mut unit = Unit::clone(expanded(db, file, settings));
    db.pipeline().finish(&mut unit, &settings.pass_options(db), &lookup);
    Arc::new(unit)
}

/// What importers see of the module: its name, and either the type of its value or that it has errors.
// Spec: incremental.reuse.importer, incremental.interface
#[salsa::tracked(returns(ref))]
fn interface(db: &dyn Db, file: File, settings: Settings) -> Import {
    let unit = analysed(db, file, settings);
    let name = unit.source().name().clone();
    match unit.failed_pass() {
        Some(_) => Import::Failed(name),
        None if let Some(restored) = restored(db, file, settings) => {
            Import::Module { name, value: restored.value.clone() }
        }
        None => Import::Module { name, value: value_type(unit) },
    }
}

/// The root function of the module, if all of its passes have succeeded.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn code(db: &dyn Db, file: File, settings: Settings) -> Option<Arc<Function>> {
    if let Some(restored) = restored(db, file, settings) {
        return Some(restored.code.clone());
    }
    db.record_miss(Query::Code, file);
    lx_compiler::generate(analysed(db, file, settings)).map(Arc::new)
}

/// A module that was restored from the cache folder.
pub(crate) struct Restored {
    /// The unit has its pass order and its diagnostics, but no side tables and no trees of later passes.
    unit: Arc<Unit>,
    value: Type,
    code: Arc<Function>,
}

/// The module as restored from the cache folder, if a folder is in use and has an entry for it.
// Spec: incremental.cache.off
pub(crate) fn restored(db: &dyn Db, file: File, settings: Settings) -> Option<&Restored> {
    settings.cache_dir(db).as_ref().and_then(|_| read_cache(db, file, settings).restored.as_ref())
}

/// Writes the module to the cache folder, if one is in use and lacks it. Returns a message if writing fails.
// Spec: incremental.cache.off
pub(crate) fn save_to_cache(db: &dyn Db, file: File, settings: Settings) -> Option<&str> {
    settings.cache_dir(db).as_ref().and_then(|_| write_cache(db, file, settings).as_deref())
}

/// The result of looking for a module in the cache folder.
struct CacheLookup {
    /// `None` if the module cannot compile because one of its imports is missing, cyclic or has errors.
    address: Option<Address>,
    restored: Option<Restored>,
}

#[salsa::tracked(returns(ref), no_eq)]
fn read_cache(db: &dyn Db, file: File, settings: Settings) -> CacheLookup {
    let is_parsed = parsed(db, file).failed_pass().is_none();
    let address = Address::of(db, file, settings, is_parsed, |imported| interface(db, imported, settings));
    let restore = |address: &Address| {
        let Entry { diagnostics, value, code } = address.read(db.cache_storage()?)?;
        let mut unit = Unit::clone(expanded(db, file, settings));
        db.pipeline().skip(&mut unit, settings.options(db), diagnostics);
        Some(Restored { unit: Arc::new(unit), value, code })
    };
    let restored = address.as_ref().and_then(restore);
    db.record_miss(if restored.is_some() { Query::DiskHit } else { Query::DiskMiss }, file);
    CacheLookup { address, restored }
}

#[salsa::tracked(returns(ref))]
fn write_cache(db: &dyn Db, file: File, settings: Settings) -> Option<String> {
    let CacheLookup { address: Some(address), restored: None } = read_cache(db, file, settings) else {
        return None;
    };
    let unit = analysed(db, file, settings);
    let entry = Entry {
        code: code(db, file, settings).clone()?,
        diagnostics: [unit.diagnostics(), unit.lints()].concat(),
        value: value_type(unit),
    };
    let cause = address.write(db.cache_storage()?, &entry).err()?;
    let folder = settings.cache_dir(db).as_ref()?.display();
    Some(format!("cannot write to the cache folder {folder}: {cause}"))
}

/// The type of the module's value, which is any type if `typecheck` did not run.
fn value_type(unit: &Unit) -> Type {
    unit.typing().map_or(Type::ANY, |typing| typing.module.clone())
}
