//! The fresh folder of one run.

use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::{fs, io};

use tempfile::TempDir;

use crate::Project;
use crate::project::check_layout;

/// A project on disk, with room beside it for what the harness and the target add. Dropping it removes it all.
pub(super) struct Folder(TempDir);

impl Folder {
    pub(super) fn new(project: &Project) -> io::Result<Folder> {
        check_layout(project.files.keys(), &project.symlinks).map_err(io::Error::other)?;
        let folder = Folder(tempfile::Builder::new().prefix("lxspec-").tempdir()?);
        let root = folder.project();
        let place = |name: &str| {
            let path = root.join(name);
            fs::create_dir_all(path.parent().unwrap_or(&root)).map(|()| path)
        };
        for (name, bytes) in &project.files {
            fs::write(place(name.as_str())?, bytes)?;
        }
        for (name, target) in &project.symlinks {
            symlink(target, place(name.as_str())?)?;
        }
        Ok(folder)
    }

    /// The whole folder, which the target also gets for its own temporary files.
    pub(super) fn path(&self) -> &Path {
        self.0.path()
    }

    /// Where the project's files are, and where the target runs.
    pub(super) fn project(&self) -> PathBuf {
        self.path().join("project")
    }

    /// Where the target is told to write an object.
    pub(super) fn object(&self) -> PathBuf {
        self.path().join("main.lxobj")
    }

    /// A standard input that holds `bytes`. It is a file, so a target that never reads it blocks nobody.
    pub(super) fn input(&self, bytes: &[u8]) -> io::Result<Stdio> {
        if bytes.is_empty() {
            return Ok(Stdio::null());
        }
        let path = self.path().join("stdin");
        fs::write(&path, bytes)?;
        fs::File::open(path).map(Stdio::from)
    }
}
