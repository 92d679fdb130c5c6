//! Sets the inputs of the database, which a workspace keeps between builds.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_compiler::{Options, Pipeline};
use lx_mods::Mods;
use lx_syntax::Source;
use rustc_hash::FxHashMap;
use salsa::Setter;

use crate::database::{Database, File, Links, Settings};
use crate::expansion_step::Skips;

/// The database and the handles of its inputs. An input is set only if its value differs, since setting one
/// starts a new revision.
pub(crate) struct Inputs {
    pub(crate) db: Database,
    pub(crate) settings: Settings,
    /// The key is the canonical path and the module name, because under another project root the same file
    /// has another name and other imports.
    files: FxHashMap<(PathBuf, Arc<str>), File>,
    /// How many inputs have changed since the last build ended.
    pub(crate) changes: u64,
}

impl Inputs {
    pub(crate) fn new(pipeline: Pipeline) -> Inputs {
        let db = Database::new(pipeline);
        let settings = Settings::new(&db, Options::default(), None);
        Inputs { db, settings, files: FxHashMap::default(), changes: 0 }
    }

    pub(crate) fn set_source(&mut self, path: &Path, source: Source) -> File {
        let key = (path.to_owned(), source.name().clone());
        let Some(&file) = self.files.get(&key) else {
            let file = File::new(&self.db, Arc::new(source), Links::default());
            self.files.insert(key, file);
            return file;
        };
        if **file.source(&self.db) != source {
            self.changes += 1;
            file.set_source(&mut self.db).to(Arc::new(source));
        }
        file
    }

    pub(crate) fn set_links(&mut self, file: File, links: Links) {
        if *file.links(&self.db) != links {
            self.changes += 1;
            file.set_links(&mut self.db).to(links);
        }
    }

    pub(crate) fn set_skips(&mut self, file: File, skips: Skips) {
        if *file.skips(&self.db) != skips {
            self.changes += 1;
            file.set_skips(&mut self.db).to(skips);
        }
    }

    pub(crate) fn set_namespaces_exposed(&mut self, exposed: bool) {
        if self.settings.namespaces_exposed(&self.db) != exposed {
            self.changes += 1;
            self.settings.set_namespaces_exposed(&mut self.db).to(exposed);
        }
    }

    // Spec: incremental.settings
    pub(crate) fn set_mods(&mut self, mods: Option<Mods>) {
        if self.settings.mods(&self.db).as_deref() != mods.as_ref() {
            self.changes += 1;
            self.settings.set_mods(&mut self.db).to(mods.map(Arc::new));
        }
    }

    /// Sets the cache folder. It is not used with `stop_after`, whose caller wants a tree that cache entries
    /// lack.
    pub(crate) fn set_cache_dir(&mut self, folder: Option<&PathBuf>) {
        let is_usable =
            self.db.cache_storage.is_some() && self.settings.options(&self.db).stop_after.is_none();
        let folder = folder.filter(|_| is_usable);
        if self.settings.cache_dir(&self.db).as_ref() != folder {
            self.changes += 1;
            self.settings.set_cache_dir(&mut self.db).to(folder.cloned());
        }
    }

    // Spec: incremental.settings
    pub(crate) fn set_options(&mut self, options: &Options) {
        if self.settings.options(&self.db) != options {
            self.changes += 1;
            self.settings.set_options(&mut self.db).to(options.clone());
        }
    }
}
