//! The cache folder, which keeps compiled modules between processes (`incremental.cache.*`).
//!
//! A hit replaces every pass after `parse`, and code generation. The module is still parsed, and the mods
//! still run on it, because its imports are not known otherwise. A module with errors is never stored.
//!
//! An entry is named by a hash of everything that those passes depend on. So it is never out of date, and no
//! entry is ever removed or locked. Two processes that write the same entry write the same bytes.

mod entry;

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use lx_compiler::Import;

pub(crate) use self::entry::Entry;
use self::entry::Key;
use crate::database::{Db, File, Link, Settings};
use crate::storage::Storage;

/// Where the entry of one module is in the cache folder, or would be.
pub(crate) struct Address {
    key: Key,
    path: PathBuf,
    /// The names of the modules that the module imports.
    imports: Vec<Arc<str>>,
}

impl Address {
    /// Hashes everything that compiling `file` depends on. Returns `None` if an import is missing, cyclic or
    /// has errors.
    ///
    /// `is_parsed` says whether `parse` succeeded. It is part of the key because a text that cannot be
    /// decoded is empty, and must not be taken for the empty module.
    pub(crate) fn of<'db>(
        db: &'db dyn Db,
        file: File,
        settings: Settings,
        is_parsed: bool,
        interface: impl Fn(File) -> &'db Import,
    ) -> Option<Address> {
        let mut links: Vec<_> = file.links(db).iter().collect();
        links.sort_unstable_by_key(|&(written, _)| written);
        let import = |(written, link): (_, &Link)| match link {
            Link::Module(imported) if let Import::Module { name, value } = interface(*imported) => {
                Some((written, name, value))
            }
            _ => None,
        };
        let imports: Vec<_> = links.into_iter().map(import).collect::<Option<_>>()?;

        let source = file.source(db);
        let passes: Vec<&str> = db.pipeline().passes.iter().map(|pass| pass.name).collect();
        // Spec: incremental.cache.key
        let key = Key::of([
            db.cache_storage()?.compiler(),
            &serde_json::to_vec(&(source.name(), is_parsed, passes, settings.pass_options(db), &imports))
                .ok()?,
            settings.mods(db).as_ref().map_or(&[], |mods| mods.fingerprint()),
            source.text(),
        ]);
        let path = settings.cache_dir(db).as_ref()?.join(key.file_name());
        Some(Address { key, path, imports: imports.into_iter().map(|(_, name, _)| name.clone()).collect() })
    }

    /// Reads the entry, unless it is missing or corrupt.
    pub(crate) fn read(&self, storage: &dyn Storage) -> Option<Entry> {
        Entry::from_bytes(&storage.read(&self.path)?, &self.key)
    }

    /// Writes the entry. One that cannot be serialized is skipped.
    pub(crate) fn write(&self, storage: &dyn Storage, entry: &Entry) -> io::Result<()> {
        entry.to_bytes(&self.key, &self.imports).map_or(Ok(()), |bytes| storage.write(&self.path, &bytes))
    }
}
