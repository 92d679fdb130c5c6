//! Copies a program on disk into a [`Project`], by recording which files a build of it looks at.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};
use std::{io, path};

use lx_compiler::Options;
use lx_host::{Build, DiskFiles, Files, Request, Workspace};

use crate::{FileName, Project};

impl Project {
    /// Copies the program whose entry is at `path`, with its modules, its root marker and its manifest.
    /// `lx_root` is the value of `LX_ROOT`.
    pub fn read(path: &Path, lx_root: Option<&Path>) -> io::Result<Project> {
        let entry = DiskFiles.canonicalize(path)?;
        let source = DiskFiles.read(&entry)?;
        if lx_bytecode::is_object(&source) {
            return Ok(Project::new(source));
        }
        let mut options = Options::default();
        options.stop_after = Some("parse".to_owned());
        let mut request = Request::new(&entry);
        (request.options, request.lx_root) = (options.clone(), lx_root.map(Path::to_owned));
        let recorder = Recorder::default();
        let original = Workspace::default().build(&recorder, &request).map_err(io::Error::other)?;

        let mut project = recorder.0.into_inner().into_project(&entry)?;
        let folder = entry.parent().unwrap_or(&entry);
        if let Some(root) = lx_root.and_then(|root| folder.join(root).canonicalize().ok()) {
            project.env.insert("LX_ROOT".to_owned(), relative_path(folder, &root));
        }
        let copy = Workspace::default()
            .build(&project.in_memory(), &project.request(options))
            .map_err(io::Error::other)?;
        let names =
            |build: &Build| build.modules().iter().map(|module| module.name().to_owned()).collect::<Vec<_>>();
        if names(&original) != names(&copy) {
            return Err(io::Error::other("it imports by an absolute path, so it cannot be run from a copy"));
        }
        Ok(project)
    }
}

/// The disk, with a record of what was found there.
#[derive(Default)]
struct Recorder(RefCell<Record>);

/// Every path in it is canonical, but for the last step of a link.
#[derive(Default)]
struct Record {
    /// A file that was found but never read, such as the root marker, is empty.
    files: BTreeMap<PathBuf, Vec<u8>>,
    links: BTreeMap<PathBuf, PathBuf>,
    /// Folders that must exist even if nothing in them is used.
    folders: BTreeSet<PathBuf>,
}

impl Files for Recorder {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        let found = DiskFiles.canonicalize(path)?;
        let (mut record, mut at) = (self.0.borrow_mut(), PathBuf::new());
        for step in path::absolute(path)?.components() {
            let next = at.join(step);
            let real = DiskFiles.canonicalize(&next)?;
            if step == Component::ParentDir {
                record.folders.extend([at, real.clone()]);
            } else if real != next {
                record.links.insert(next, real.clone());
            }
            at = real;
        }
        if found.is_dir() {
            record.folders.insert(found.clone());
        } else {
            record.files.entry(found.clone()).or_default();
        }
        Ok(found)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = DiskFiles.read(path)?;
        self.0.borrow_mut().files.insert(path.to_owned(), bytes.clone());
        Ok(bytes)
    }
}

impl Record {
    fn into_project(mut self, entry: &Path) -> io::Result<Project> {
        for folder in self.folders.iter().chain(self.links.values()) {
            if !self.files.keys().chain(self.links.keys()).any(|path| path.starts_with(folder)) {
                self.files.insert(folder.join(".keep"), Vec::new());
            }
        }
        let parents = self.files.keys().chain(self.links.keys()).filter_map(|path| path.parent());
        let needed = parents.chain(self.folders.iter().chain(self.links.values()).map(PathBuf::as_path));
        let holds_all = |base: &&Path| needed.clone().all(|path| path.starts_with(base));
        let base = entry.ancestors().find(holds_all).unwrap_or(entry);
        let name = |path: &Path| relative_path(base, path).parse::<FileName>().map_err(io::Error::other);

        let mut project = Project::with_entry(name(entry)?, []);
        for (link, target) in &self.links {
            project.symlinks.insert(name(link)?, relative_path(link.parent().unwrap_or(link), target));
        }
        for (path, bytes) in self.files {
            project.files.insert(name(&path)?, bytes);
        }
        Ok(project)
    }
}

/// The relative path from one canonical folder to a canonical path.
fn relative_path(from: &Path, to: &Path) -> String {
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    let up = from.components().skip(shared).map(|_| "..".into());
    let steps: Vec<_> =
        up.chain(to.components().skip(shared).map(|it| it.as_os_str().to_string_lossy())).collect();
    if steps.is_empty() { ".".to_owned() } else { steps.join("/") }
}
