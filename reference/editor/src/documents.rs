//! The open documents, and the builds that cover them.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use lx_host::{Build, Files, Goal, Overlay, Request, Workspace};
use lx_syntax::{Diagnostic, Severity, Source};
use rustc_hash::FxHashSet;

use crate::program::Program;

/// Unsaved texts over a file system, and the answers to questions about them.
///
/// A document is named by the canonical path that [`Editor::open`] gives. An offset counts bytes of its
/// [`Source`], so not a byte order mark.
pub struct Editor<F> {
    workspace: Workspace,
    files: Overlay<F>,
    request: Request,
    /// The entries of the last builds come first, so that the others are mostly covered before their turn.
    open: Vec<PathBuf>,
    /// `None` when something has changed.
    cover: Option<Cover>,
}

/// The errors and warnings of one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The text that they are about.
    pub source: Source,
    /// By position.
    pub diagnostics: Vec<Diagnostic>,
}

/// Builds that, between them, hold each of some files.
#[derive(Default)]
pub(crate) struct Cover {
    pub(crate) builds: Vec<Build>,
}

impl<F: Files> Editor<F> {
    /// An editor with nothing open. It builds as `request` says, but with each document as the entry, always
    /// keeping going, and without generating code.
    pub fn new(workspace: Workspace, files: F, mut request: Request) -> Editor<F> {
        (request.options.keep_going, request.goal) = (true, Goal::Check);
        Editor { workspace, files: Overlay::new(files), request, open: Vec::new(), cover: None }
    }

    /// Opens a document, or replaces its text. The file need not exist. Gives its canonical path.
    pub fn open(&mut self, path: &Path, text: impl Into<Vec<u8>>) -> PathBuf {
        let path = self.files.insert(path, text);
        // The manifest counts as an unsaved file, and is no module.
        if !self.open.contains(&path) && !path.ends_with("lx.yaml") {
            self.open.push(path.clone());
        }
        self.invalidate();
        path
    }

    /// Closes a document, so that its file counts again.
    pub fn close(&mut self, path: &Path) {
        self.files.remove(path);
        self.open.retain(|open| open != path);
        self.invalidate();
    }

    /// Says that files may have changed, so that the next question looks at them again.
    pub fn invalidate(&mut self) {
        self.cover = None;
    }

    /// What a check reports, for each file that has errors or warnings and is open, or needed by one that is.
    pub fn reports(&mut self) -> BTreeMap<PathBuf, Report> {
        let mut reports = BTreeMap::new();
        for build in &self.cover().builds {
            let shown: Vec<&Diagnostic> =
                build.diagnostics().iter().filter(|it| it.severity != Severity::Note).collect();
            for of_one_file in shown.chunk_by(|a, b| a.file == b.file) {
                let name = &*of_one_file[0].file;
                let Some(source) = build.source(name) else { continue };
                let path =
                    build.module(name).map_or_else(|| build.root().join(name), |it| it.path().to_owned());
                let diagnostics = of_one_file.iter().copied().cloned().collect();
                reports.entry(path).or_insert_with(|| Report { source: source.clone(), diagnostics });
            }
        }
        reports
    }

    /// Asks about the module at `path`, if some build holds it.
    pub(crate) fn ask<T>(
        &mut self,
        path: &Path,
        question: impl FnOnce(&Program<'_>, usize) -> Option<T>,
    ) -> Option<T> {
        let (program, module) = self.cover().find(path)?;
        question(&program, module)
    }

    /// The builds of the open documents, and of those among `others` in which `word` occurs.
    pub(crate) fn search(&mut self, word: &[u8], others: &[PathBuf]) -> Cover {
        let mentions =
            |text: Vec<u8>| Source::new("", text).text().windows(word.len().max(1)).any(|it| it == word);
        let found = others.iter().filter_map(|path| self.files.canonicalize(path).ok());
        let found = found.filter(|path| self.files.read(path).is_ok_and(mentions));
        let entries: Vec<PathBuf> = self.open.iter().cloned().chain(found).collect();
        self.build_all(&entries)
    }

    /// The build that holds `path`, as it would be if that file had this text.
    pub(crate) fn suppose(&mut self, path: &Path, text: &[u8]) -> Option<Build> {
        let entry = self.cover().find(path)?.0.build.entry().path().to_owned();
        self.request.entry = entry;
        self.workspace.build(&Supposed { below: &self.files, path, text }, &self.request).ok()
    }

    fn cover(&mut self) -> &Cover {
        let cover = self.cover.take().unwrap_or_else(|| {
            let cover = self.build_all(&self.open.clone());
            self.open.sort_by_key(|path| cover.builds.iter().all(|build| build.entry().path() != path));
            cover
        });
        self.cover.insert(cover)
    }

    /// A file that another one imports is seen as that one's program sees it: in a project with no `.lxroot`,
    /// its own imports make sense only from the importer's folder.
    fn build_all(&mut self, entries: &[PathBuf]) -> Cover {
        let (mut cover, mut covered) = (Cover::default(), FxHashSet::default());
        for entry in entries {
            if covered.contains(entry.as_os_str()) {
                continue;
            }
            self.request.entry.clone_from(entry);
            // Only a file that is not open, and has just gone, cannot be read.
            let Ok(build) = self.workspace.build(&self.files, &self.request) else { continue };
            let held: FxHashSet<_> =
                build.modules().iter().map(|it| it.path().as_os_str().to_owned()).collect();
            cover.builds.retain(|earlier| !held.contains(earlier.entry().path().as_os_str()));
            covered.extend(held);
            cover.builds.push(build);
        }
        cover
    }
}

impl Cover {
    /// The first build that holds `path`, and the module's position in it.
    pub(crate) fn find(&self, path: &Path) -> Option<(Program<'_>, usize)> {
        self.builds.iter().find_map(|build| Program::holding(build, path))
    }
}

/// Files, with another text for one of them.
struct Supposed<'a> {
    below: &'a dyn Files,
    path: &'a Path,
    text: &'a [u8],
}

impl Files for Supposed<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.below.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == self.path { Ok(self.text.to_vec()) } else { self.below.read(path) }
    }
}
