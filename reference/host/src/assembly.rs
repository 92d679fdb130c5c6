//! The import cache of one build, and the walk that fills it: the phase `program.assemble`.
//!
//! The key is the canonical path, so a module is one entry however it is spelled and however often it is
//! imported. It is compiled once, and if it fails, its errors are reported once.
//!
//! Mods may add and remove imports, so a project with mods is assembled again after they have run.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_syntax::{Source, Symbol};
use rustc_hash::FxHashMap;

use crate::Files;
use crate::database::{self, File, Link, Links};
use crate::plan::Plan;
use crate::store::Store;

/// A longer cycle is reported by its two ends, so that many long cycles do not take quadratic room.
const MOST_NAMES_IN_A_CYCLE: usize = 100;

/// How far a module has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It and its imports are being parsed. Importing it now closes a cycle.
    Parsing,
    /// It waits for its other passes.
    Parsed,
    /// Its passes have run.
    Resolved,
    /// It has code.
    Done,
    /// It has errors, or imports a module that has.
    Failed,
}

pub(crate) struct Entry {
    pub(crate) path: PathBuf,
    pub(crate) file: File,
    pub(crate) status: Status,
    /// The entry that each import path names, cycles included.
    pub(crate) imports: Vec<(Symbol, usize)>,
    /// Whether the mods have run on it, so that its imports are those of the tree that they left.
    pub(crate) is_expanded: bool,
    links: Links,
}

#[derive(Default)]
pub(crate) struct ImportCache {
    /// In the order of discovery, so the entry module is first.
    pub(crate) entries: Vec<Entry>,
    /// Every entry, after those that it imports.
    pub(crate) dependency_order: Vec<usize>,
    by_path: FxHashMap<PathBuf, usize>,
}

/// A module on the path from the entry, and how many of its imports have been followed.
struct Visit {
    entry: usize,
    links: Links,
}

impl ImportCache {
    /// Discovers and parses every module, depth first. Fails only if the entry cannot be read.
    /// The mods have run on the modules in `expanded`, which are not read again.
    pub(crate) fn assemble(
        store: &mut Store,
        files: &dyn Files,
        plan: &Plan,
        expanded: &ImportCache,
    ) -> io::Result<ImportCache> {
        let mut cache = ImportCache::default();
        let mut path = vec![cache.open(store, files, plan, expanded, plan.entry.clone())?];
        while let Some(visit) = path.last() {
            let (importer, depth) = (visit.entry, path.len() - 1);
            let imports = match cache.entries[importer] {
                Entry { file, is_expanded: true, .. } => {
                    database::expanded_imports(&store.db, file, store.settings)
                }
                Entry { file, .. } => database::imports(&store.db, file),
            };
            let Some((symbol, written)) = imports.get(visit.links.len()).cloned() else {
                cache.entries[importer].links = path.pop().map(|visit| visit.links).unwrap_or_default();
                cache.entries[importer].status = Status::Parsed;
                cache.dependency_order.push(importer);
                continue;
            };

            let found = files.canonicalize(&plan.root.join(import_path(&written))).and_then(|canonical| {
                if let Some(&known) = cache.by_path.get(&canonical) {
                    let is_open = cache.entries[known].status == Status::Parsing;
                    return Ok((known, is_open.then(|| cache.cycle(store, &path, known))));
                }
                path.push(cache.open(store, files, plan, expanded, canonical)?);
                Ok((cache.entries.len() - 1, None))
            });
            let link = match found {
                Ok((imported, cycle)) => {
                    cache.entries[importer].imports.push((symbol, imported));
                    cycle.map_or(Link::Module(cache.entries[imported].file), Link::Cycle)
                }
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                    Link::Missing("there is no such file".into())
                }
                Err(cause) => Link::Missing(cause.to_string()),
            };
            path[depth].links.insert(written, link);
        }
        Ok(cache)
    }

    /// Tells the database what each import means. Only a build's last assembly does so, or else every build
    /// would change the links and change them back, and the passes would run again.
    pub(crate) fn link(&mut self, store: &mut Store) {
        for entry in &mut self.entries {
            store.set_links(entry.file, std::mem::take(&mut entry.links));
        }
    }

    fn open(
        &mut self,
        store: &mut Store,
        files: &dyn Files,
        plan: &Plan,
        expanded: &ImportCache,
        path: PathBuf,
    ) -> io::Result<Visit> {
        let known = expanded.by_path.get(&path).map(|&known| expanded.entries[known].file);
        let file = match known {
            Some(file) => file,
            None => store.set_source(&path, Source::new(plan.module_name(&path), files.read(&path)?)),
        };
        self.by_path.insert(path.clone(), self.entries.len());
        self.entries.push(Entry {
            path,
            file,
            status: Status::Parsing,
            imports: Vec::new(),
            is_expanded: known.is_some(),
            links: Links::default(),
        });
        Ok(Visit { entry: self.entries.len() - 1, links: Links::default() })
    }

    /// The names from `start`, along the path, and back to `start`.
    fn cycle(&self, store: &Store, path: &[Visit], start: usize) -> Vec<Arc<str>> {
        let name = |visit: &Visit| self.entries[visit.entry].file.source(&store.db).name().clone();
        // Entries are numbered as they are discovered, so the path is sorted.
        let ring = &path[path.partition_point(|visit| visit.entry < start)..];
        let (head, rest) = ring.split_at(ring.len().min(MOST_NAMES_IN_A_CYCLE / 2));
        let (skipped, tail) = rest.split_at(rest.len().saturating_sub(MOST_NAMES_IN_A_CYCLE / 2));
        let gap = (!skipped.is_empty()).then(|| format!("({} more)", skipped.len()).into());
        head.iter().map(name).chain(gap).chain(tail.iter().chain(ring.first()).map(name)).collect()
    }
}

fn import_path(written: &[u8]) -> PathBuf {
    Path::new(&*String::from_utf8_lossy(written)).to_owned()
}
