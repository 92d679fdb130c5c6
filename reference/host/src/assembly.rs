//! The phase `program.assemble`, which follows imports from the entry file and fills the import cache of one
//! build.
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
use crate::database::{File, Link, Links};
use crate::inputs::Inputs;
use crate::plan::Plan;
use crate::queries;

/// A longer cycle is reported by its two ends, so that many long cycles do not take quadratic space.
const MAX_NAMES_IN_A_CYCLE: usize = 100;

/// How far the compilation of a module has progressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The module and its imports are being parsed. Importing it now closes a cycle.
    Parsing,
    /// The module is parsed, and its other passes have not run.
    Parsed,
    /// All passes have run on the module.
    Resolved,
    /// Code has been generated for the module.
    Done,
    /// The module has errors, or imports a module that has.
    Failed,
}

/// One module in the import cache.
pub(crate) struct Entry {
    pub(crate) path: PathBuf,
    pub(crate) file: File,
    pub(crate) status: Status,
    /// The position of the entry that each import path names, including imports that close a cycle.
    pub(crate) imports: Vec<(Symbol, usize)>,
    /// Whether the mods have run on the module. If so, its imports are read from the expanded tree.
    pub(crate) is_expanded: bool,
    links: Links,
}

/// The modules of one program.
#[derive(Default)]
pub(crate) struct ImportCache {
    /// The modules in the order of discovery, so the entry module is first.
    pub(crate) entries: Vec<Entry>,
    /// The positions of all entries, ordered so that each comes after those that it imports.
    pub(crate) dependency_order: Vec<usize>,
    by_path: FxHashMap<PathBuf, usize>,
}

/// A frame of the depth-first search: a module, and the links of the imports that have been followed so far.
struct Visit {
    entry: usize,
    links: Links,
}

impl ImportCache {
    /// Discovers and parses every module, depth first. Fails only if the entry cannot be read.
    /// The mods have run on the modules in `expanded`, which are not read again.
    // Spec: phase.assemble.all, incremental.files
    pub(crate) fn assemble(
        inputs: &mut Inputs,
        files: &dyn Files,
        plan: &Plan,
        expanded: &ImportCache,
    ) -> io::Result<ImportCache> {
        let mut cache = ImportCache::default();
        let mut stack = vec![cache.open(inputs, files, plan, expanded, plan.entry.clone())?];
        while let Some(visit) = stack.last() {
            let (importer, depth) = (visit.entry, stack.len() - 1);
            let imports = match cache.entries[importer] {
                Entry { file, is_expanded: true, .. } => {
                    queries::expanded_imports(&inputs.db, file, inputs.settings)
                }
                Entry { file, .. } => queries::imports(&inputs.db, file),
            };
            let Some((symbol, written)) = imports.get(visit.links.len()).cloned() else {
                cache.entries[importer].links = stack.pop().map(|visit| visit.links).unwrap_or_default();
                cache.entries[importer].status = Status::Parsed;
                cache.dependency_order.push(importer);
                continue;
            };

            // Spec: module.path.relative, module.path.absolute, module.path.exact
            let found = files.canonicalize(&plan.root.join(import_path(&written))).and_then(|canonical| {
                // Spec: module.identity, module.compile.once
                if let Some(&known) = cache.by_path.get(&canonical) {
                    // Spec: module.cycle, module.diamond
                    let is_open = cache.entries[known].status == Status::Parsing;
                    return Ok((known, is_open.then(|| cache.cycle(inputs, &stack, known))));
                }
                stack.push(cache.open(inputs, files, plan, expanded, canonical)?);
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
            stack[depth].links.insert(written, link);
        }
        Ok(cache)
    }

    /// Sets the links of every module in the database. Only a build's last assembly does so. Otherwise every
    /// build would change the links and change them back, and the passes would run again.
    // Spec: incremental.cycles
    pub(crate) fn link(&mut self, inputs: &mut Inputs) {
        for entry in &mut self.entries {
            inputs.set_links(entry.file, std::mem::take(&mut entry.links));
        }
    }

    /// Adds an entry for the module at `path`, and reads its file unless `expanded` already has it.
    fn open(
        &mut self,
        inputs: &mut Inputs,
        files: &dyn Files,
        plan: &Plan,
        expanded: &ImportCache,
        path: PathBuf,
    ) -> io::Result<Visit> {
        let known = expanded.by_path.get(&path).map(|&known| expanded.entries[known].file);
        let file = match known {
            Some(file) => file,
            None => inputs.set_source(&path, Source::new(plan.module_name(&path), files.read(&path)?)),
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

    /// The names of the modules in a cycle: from `start` along the stack, and back to `start`.
    // Spec: module.cycle.listed
    fn cycle(&self, inputs: &Inputs, stack: &[Visit], start: usize) -> Vec<Arc<str>> {
        let name = |visit: &Visit| self.entries[visit.entry].file.source(&inputs.db).name().clone();
        // Entries are numbered as they are discovered, so the stack is sorted.
        let cycle = &stack[stack.partition_point(|visit| visit.entry < start)..];
        let (head, rest) = cycle.split_at(cycle.len().min(MAX_NAMES_IN_A_CYCLE / 2));
        let (skipped, tail) = rest.split_at(rest.len().saturating_sub(MAX_NAMES_IN_A_CYCLE / 2));
        let gap = (!skipped.is_empty()).then(|| format!("({} more)", skipped.len()).into());
        head.iter().map(name).chain(gap).chain(tail.iter().chain(cycle.first()).map(name)).collect()
    }
}

fn import_path(written: &[u8]) -> PathBuf {
    Path::new(&*String::from_utf8_lossy(written)).to_owned()
}
