//! What a workspace remembers between builds.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_compiler::{Options, Pipeline};
use lx_syntax::Source;
use rustc_hash::FxHashMap;
use salsa::Setter;

use crate::assembly::{Entry, ImportCache};
use crate::database::{self, Database, File, Links, Settings};
use crate::mods::Mods;

/// The database and its inputs. An input is set only if it differs, since setting one starts a revision.
pub(crate) struct Store {
    pub(crate) db: Database,
    pub(crate) settings: Settings,
    /// By canonical path and name: a file has another name, and other imports, under another project root.
    files: FxHashMap<(PathBuf, Arc<str>), File>,
    pub(crate) changes: u64,
}

impl Store {
    pub(crate) fn new(pipeline: Pipeline) -> Store {
        let db = Database::new(pipeline);
        let settings = Settings::new(&db, Options::default(), None);
        Store { db, settings, files: FxHashMap::default(), changes: 0 }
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

    pub(crate) fn survey_namespaces(&mut self, cache: &ImportCache) {
        let exposes = |entry: &Entry| database::exposes_namespaces(&self.db, entry.file, self.settings);
        let exposed = cache.entries.iter().any(exposes);
        if self.settings.namespaces_exposed(&self.db) != exposed {
            self.changes += 1;
            self.settings.set_namespaces_exposed(&mut self.db).to(exposed);
        }
    }

    pub(crate) fn set_mods(&mut self, mods: Option<Mods>) {
        if self.settings.mods(&self.db).as_deref() != mods.as_ref() {
            self.changes += 1;
            self.settings.set_mods(&mut self.db).to(mods.map(Arc::new));
        }
    }

    /// Whoever stops after a pass wants its tree, which no entry has.
    pub(crate) fn set_cache_dir(&mut self, folder: Option<&PathBuf>) {
        let is_usable = self.db.entries.is_some() && self.settings.options(&self.db).stop_after.is_none();
        let folder = folder.filter(|_| is_usable);
        if self.settings.cache_dir(&self.db).as_ref() != folder {
            self.changes += 1;
            self.settings.set_cache_dir(&mut self.db).to(folder.cloned());
        }
    }

    pub(crate) fn set_options(&mut self, options: &Options) {
        if self.settings.options(&self.db) != options {
            self.changes += 1;
            self.settings.set_options(&mut self.db).to(options.clone());
        }
    }
}
