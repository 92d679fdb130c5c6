//! The cache folder: compiled modules that outlive the process (`incremental.cache.*`).
//!
//! A hit takes the place of every pass after `parse`, and of code generation. The module is still parsed, and the
//! mods still run on it, since only that tells what it imports. A module with errors is never stored.
//!
//! An entry is found by a hash of all that those passes depend on, so it is never out of date, and nothing is ever
//! removed or locked. Two processes that write one entry write the same bytes.

mod entry;
mod storage;

use std::path::PathBuf;
use std::sync::Arc;

use lx_bytecode::Function;
use lx_compiler::{Import, Type, Unit};

use self::entry::{Entry, Key};
pub use self::storage::{DiskStorage, MemoryStorage, Storage};
use crate::database::{self, Db, File, Link, Query, Settings};
use crate::mods;

/// A module that came from the folder.
pub(crate) struct Restored {
    /// It has its pass order and its diagnostics, but neither later trees nor side tables.
    pub(crate) unit: Arc<Unit>,
    pub(crate) value: Type,
    pub(crate) code: Arc<Function>,
}

/// What the folder has for a module.
pub(crate) fn restored(db: &dyn Db, file: File, settings: Settings) -> Option<&Restored> {
    settings.cache_dir(db).as_ref().and_then(|_| lookup(db, file, settings).restored.as_ref())
}

/// Stores a module that was not found. Gives the reason if that fails.
pub(crate) fn keep(db: &dyn Db, file: File, settings: Settings) -> Option<&str> {
    settings.cache_dir(db).as_ref().and_then(|_| store(db, file, settings).as_deref())
}

struct Lookup {
    /// There is none for a module that cannot compile, because of its imports.
    address: Option<Address>,
    restored: Option<Restored>,
}

struct Address {
    key: Key,
    path: PathBuf,
    /// The names of the modules that it imports.
    imports: Vec<Arc<str>>,
}

#[salsa::tracked(returns(ref), no_eq)]
fn lookup(db: &dyn Db, file: File, settings: Settings) -> Lookup {
    let address = address(db, file, settings);
    let restore = |address: &Address| {
        let Entry { diagnostics, value, code } =
            Entry::read(&db.storage()?.read(&address.path)?, &address.key)?;
        let mut unit = Unit::clone(mods::expanded(db, file, settings));
        db.pipeline().skip(&mut unit, settings.options(db), diagnostics);
        Some(Restored { unit: Arc::new(unit), value, code })
    };
    let restored = address.as_ref().and_then(restore);
    db.note_miss(if restored.is_some() { Query::DiskHit } else { Query::DiskMiss }, file);
    Lookup { address, restored }
}

#[salsa::tracked(returns(ref))]
fn store(db: &dyn Db, file: File, settings: Settings) -> Option<String> {
    let Lookup { address: Some(address), restored: None } = lookup(db, file, settings) else { return None };
    let unit = database::analysed(db, file, settings);
    let entry = Entry {
        code: database::code(db, file, settings).clone()?,
        diagnostics: unit.diagnostics().to_vec(),
        value: unit.typing().map_or(Type::ANY, |typing| typing.module.clone()),
    };
    let written = db.storage()?.write(&address.path, &entry.to_bytes(&address.key, &address.imports)?);
    let folder = settings.cache_dir(db).as_ref()?.display();
    written.err().map(|cause| format!("cannot write to the cache folder {folder}: {cause}"))
}

fn address(db: &dyn Db, file: File, settings: Settings) -> Option<Address> {
    let mut links: Vec<_> = file.links(db).iter().collect();
    links.sort_by_key(|&(written, _)| written);
    let interface = |(written, link): (_, &Link)| match link {
        Link::Module(imported) => match database::interface(db, *imported, settings) {
            Import::Module { name, value } => Some((written, name, value)),
            _ => None,
        },
        _ => None,
    };
    let interfaces: Vec<_> = links.into_iter().map(interface).collect::<Option<_>>()?;

    let source = file.source(db);
    let passes: Vec<&str> = db.pipeline().passes.iter().map(|pass| pass.name).collect();
    // A text that cannot be decoded is empty, and must not be taken for the empty module.
    let is_parsed = database::parsed(db, file).failed_pass().is_none();
    let key = Key::of([
        db.storage()?.compiler(),
        &serde_json::to_vec(&(source.name(), is_parsed, passes, settings.pass_options(db), &interfaces))
            .ok()?,
        settings.mods(db).as_ref().map_or(&[], |mods| mods.identity()),
        source.text(),
    ]);
    let path = settings.cache_dir(db).as_ref()?.join(key.file_name());
    Some(Address { key, path, imports: interfaces.into_iter().map(|(_, name, _)| name.clone()).collect() })
}
