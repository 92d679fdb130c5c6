//! Tracks the open documents, and builds the programs that contain them.

use std::io;
use std::path::{Path, PathBuf};

use lx_host::{Build, Files, Goal, Overlay, Request, Workspace};
use lx_syntax::{MANIFEST_FILE, Source};
use rustc_hash::FxHashSet;

use crate::program::Program;

/// The open documents on top of a file system. Its methods answer an editor's requests about them.
///
/// A document is named by the canonical path that [`Editor::open`] returns. An offset counts the bytes of its
/// [`Source`], which excludes a byte order mark.
pub struct Editor<F> {
    workspace: Workspace,
    files: Overlay<F>,
    request: Request,
    /// The open documents. Those that were entries of the last builds come first, so that the modules which
    /// they import need no builds of their own.
    open: Vec<PathBuf>,
    /// The builds of the open documents, or `None` if something has changed since they were made.
    build_set: Option<BuildSet>,
}

/// A set of builds that together contain every file of a given list.
#[derive(Default)]
pub(crate) struct BuildSet {
    pub(crate) builds: Vec<Build>,
}

impl<F: Files> Editor<F> {
    /// An editor with no open documents. It builds with the options of `request`, except that each document
    /// is the entry, builds keep going after errors, and no code is generated.
    // Spec: editor.broken
    pub fn new(workspace: Workspace, files: F, mut request: Request) -> Editor<F> {
        (request.options.keep_going, request.goal) = (true, Goal::Check);
        Editor { workspace, files: Overlay::new(files), request, open: Vec::new(), build_set: None }
    }

    /// Opens a document, or replaces its text. The file need not exist. Gives its canonical path.
    pub fn open(&mut self, path: &Path, text: impl Into<Vec<u8>>) -> PathBuf {
        let path = self.files.insert(path, text);
        // The unsaved text of a manifest is used by builds, but it is not a module and must not be an entry.
        if !self.open.contains(&path) && !path.ends_with(MANIFEST_FILE) {
            self.open.push(path.clone());
        }
        self.invalidate();
        path
    }

    /// Closes a document, so that builds read its saved file again.
    pub fn close(&mut self, path: &Path) {
        self.files.remove(path);
        self.open.retain(|open| open != path);
        self.invalidate();
    }

    /// Discards the current builds because files may have changed. The next request reads the files again.
    pub fn invalidate(&mut self) {
        self.build_set = None;
    }

    /// Calls `question` with the program that contains `path` and the module's position in it, if there is
    /// one.
    pub(crate) fn query<T>(
        &mut self,
        path: &Path,
        question: impl FnOnce(&Program<'_>, usize) -> Option<T>,
    ) -> Option<T> {
        let (program, module) = self.build_set().find(path)?;
        question(&program, module)
    }

    /// Builds the open documents, and those files among `others` whose text contains `word`.
    pub(crate) fn builds_mentioning(&mut self, word: &[u8], others: &[PathBuf]) -> BuildSet {
        let mentions =
            |text: Vec<u8>| Source::new("", text).text().windows(word.len().max(1)).any(|it| it == word);
        let found = others.iter().filter_map(|path| self.files.canonicalize(path).ok());
        let found: Vec<PathBuf> = found.filter(|path| self.files.read(path).is_ok_and(mentions)).collect();
        self.builds_with(&found)
    }

    /// Builds the open documents, and the files `others`.
    pub(crate) fn builds_with(&mut self, others: &[PathBuf]) -> BuildSet {
        let others = others.iter().filter_map(|path| self.files.canonicalize(path).ok());
        let entries: Vec<PathBuf> = self.open.iter().cloned().chain(others).collect();
        self.build_all(&entries)
    }

    /// Builds the program that contains `path` again, as if that file had `text`.
    pub(crate) fn build_with_text(&mut self, path: &Path, text: &[u8]) -> Option<Build> {
        let entry = self.build_set().find(path)?.0.build.entry().path().to_owned();
        self.build_with_texts(&entry, &[(path, text)])
    }

    /// Builds the program of `entry`, as if some files had other texts.
    pub(crate) fn build_with_texts(&mut self, entry: &Path, texts: &[(&Path, &[u8])]) -> Option<Build> {
        self.request.entry = entry.to_owned();
        self.workspace.build(&FilesWithTexts { below: &self.files, texts }, &self.request).ok()
    }

    /// The builds of the open documents.
    pub(crate) fn build_set(&mut self) -> &BuildSet {
        let build_set = self.build_set.take().unwrap_or_else(|| {
            let build_set = self.build_all(&self.open.clone());
            self.open.sort_by_key(|path| build_set.builds.iter().all(|build| build.entry().path() != path));
            build_set
        });
        self.build_set.insert(build_set)
    }

    /// Builds each of `entries` that none of the others imports. An imported file is analysed as part of its
    /// importer's program, because in a project with no `.lxroot` its own imports resolve only from the
    /// importer's folder.
    fn build_all(&mut self, entries: &[PathBuf]) -> BuildSet {
        let (mut build_set, mut covered) = (BuildSet::default(), FxHashSet::default());
        for entry in entries {
            if covered.contains(entry.as_os_str()) {
                continue;
            }
            self.request.entry.clone_from(entry);
            // A build fails only if its entry is not open and has just been deleted.
            let Ok(build) = self.workspace.build(&self.files, &self.request) else { continue };
            let modules: FxHashSet<_> =
                build.modules().iter().map(|it| it.path().as_os_str().to_owned()).collect();
            build_set.builds.retain(|earlier| !modules.contains(earlier.entry().path().as_os_str()));
            covered.extend(modules);
            build_set.builds.push(build);
        }
        build_set
    }
}

impl BuildSet {
    /// The first build that contains `path`, and the module's position in it.
    pub(crate) fn find(&self, path: &Path) -> Option<(Program<'_>, usize)> {
        self.builds.iter().find_map(|build| Program::containing(build, path))
    }
}

/// A file system in which the texts of some files are replaced.
struct FilesWithTexts<'a> {
    below: &'a dyn Files,
    texts: &'a [(&'a Path, &'a [u8])],
}

impl Files for FilesWithTexts<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.below.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let replaced = self.texts.iter().find(|(replaced, _)| *replaced == path);
        replaced.map_or_else(|| self.below.read(path), |(_, text)| Ok(text.to_vec()))
    }
}
