//! The import cache of one build, and the walk that fills it: the phase `program.assemble`.
//!
//! The key is the canonical path, so a module is one entry however it is spelled and however often it is
//! imported. It is compiled once, and if it fails, its errors are reported once.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_syntax::{Source, Symbol};
use rustc_hash::FxHashMap;

use crate::Files;
use crate::database::{self, File, Link, Links};
use crate::plan::Plan;
use crate::workspace::Store;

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
    pub(crate) fn assemble(store: &mut Store, files: &dyn Files, plan: &Plan) -> io::Result<ImportCache> {
        let mut cache = ImportCache::default();
        let mut path = vec![cache.open(store, files, plan, plan.entry.clone())?];
        while let Some(visit) = path.last() {
            let (importer, depth) = (visit.entry, path.len() - 1);
            let Some((symbol, written)) =
                database::imports(&store.db, cache.entries[importer].file).get(visit.links.len()).cloned()
            else {
                let links = path.pop().map(|visit| visit.links).unwrap_or_default();
                store.set_links(cache.entries[importer].file, links);
                cache.entries[importer].status = Status::Parsed;
                cache.dependency_order.push(importer);
                continue;
            };

            let found = files.canonicalize(&plan.root.join(import_path(&written))).and_then(|canonical| {
                if let Some(&known) = cache.by_path.get(&canonical) {
                    let is_open = cache.entries[known].status == Status::Parsing;
                    return Ok((known, is_open.then(|| cache.cycle(store, &path, known))));
                }
                path.push(cache.open(store, files, plan, canonical)?);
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

    fn open(
        &mut self,
        store: &mut Store,
        files: &dyn Files,
        plan: &Plan,
        path: PathBuf,
    ) -> io::Result<Visit> {
        let file = store.set_source(&path, Source::new(plan.module_name(&path), files.read(&path)?));
        self.by_path.insert(path.clone(), self.entries.len());
        self.entries.push(Entry { path, file, status: Status::Parsing, imports: Vec::new() });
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
