//! The fresh folder of one run.

use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;
use std::{env, fs, io, thread};

use lx_case::Project;
use memchr::memmem;

const PREFIX: &str = "lxspec-";
/// What stands for a folder's path in a target's output.
const PLACEHOLDER: &str = "/TMPDIR";
/// The longest path of a folder to be emptied. With one more name it is still within every system's
/// `PATH_MAX`.
const LONGEST_PATH: usize = 700;

/// Where the folders are made. The path has no links, so that a target knows its folder by one name.
pub(super) fn base() -> io::Result<PathBuf> {
    let base = Some(env::temp_dir()).filter(|it| !it.as_os_str().is_empty()).unwrap_or_else(|| "/tmp".into());
    base.canonicalize().map_err(|cause| io::Error::new(cause.kind(), format!("{}: {cause}", base.display())))
}

/// A project on disk, with room beside it for what the harness and the target add. Dropping it removes it
/// all.
pub(super) struct Folder(PathBuf);

impl Folder {
    pub(super) fn new(project: &Project) -> io::Result<Folder> {
        let folder = Folder(tempfile::Builder::new().prefix(PREFIX).tempdir_in(base()?)?.keep());
        project.write_into(&folder.project())?;
        Ok(folder)
    }

    /// The whole folder, which the target also gets for its own temporary files.
    pub(super) fn path(&self) -> &Path {
        &self.0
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

    /// A target's output with a placeholder for the folder's name, which is random, and so would make
    /// profiles disagree and every report differ from the last. An absolute path stays absolute, and is
    /// judged as one.
    pub(super) fn mask(&self, output: &[u8]) -> Vec<u8> {
        let name = self.0.file_name().unwrap_or_default().as_encoded_bytes();
        let masked = replace(output, self.0.as_os_str().as_encoded_bytes(), PLACEHOLDER);
        // The name can also come in a relative or an escaped path, or be cut off by a limit.
        let mut masked = replace(&masked, name, &PLACEHOLDER[1..]);
        if let Some(length) = (PREFIX.len() + 1..name.len()).find(|&it| masked.ends_with(&name[..it])) {
            masked.truncate(masked.len() - length);
        }
        masked
    }
}

/// [Masked](Folder::mask) output with the project's files named as a case names them.
pub(super) fn with_relative_paths(masked: &[u8]) -> Vec<u8> {
    replace(masked, format!("{PLACEHOLDER}/project/").as_bytes(), "")
}

fn replace(text: &[u8], old: &[u8], new: &str) -> Vec<u8> {
    let (mut replaced, mut copied) = (Vec::with_capacity(text.len()), 0);
    for at in memmem::find_iter(text, old) {
        replaced.extend_from_slice(&text[copied..at]);
        replaced.extend_from_slice(new.as_bytes());
        copied = at + old.len();
    }
    replaced.extend_from_slice(&text[copied..]);
    replaced
}

impl Drop for Folder {
    fn drop(&mut self) {
        // A process that has just been killed may still complete a change to the folder.
        for pause in [1, 10, 100].map(Duration::from_millis) {
            if remove_tree(&self.0).is_ok() || self.0.symlink_metadata().is_err() {
                break;
            }
            thread::sleep(pause);
        }
    }
}

/// Removes a tree without following links. Unlike `fs::remove_dir_all`, it copes with folders that may not be
/// read or written, and with any depth: it needs neither a stack frame nor an open file for each level.
fn remove_tree(root: &Path) -> io::Result<()> {
    let unlock = |folder: &Path| fs::set_permissions(folder, Permissions::from_mode(0o700));
    if !root.symlink_metadata()?.is_dir() {
        return fs::remove_file(root);
    }
    unlock(root)?;
    let mut spare_names = (0_u64..).map(|number| root.join(number.to_string()));
    let (mut full, mut emptied) = (vec![root.to_owned()], Vec::new());
    while let Some(folder) = full.pop() {
        for entry in fs::read_dir(&folder)?.collect::<io::Result<Vec<_>>>()? {
            let mut path = entry.path();
            if !entry.file_type()?.is_dir() {
                fs::remove_file(path)?;
                continue;
            }
            unlock(&path)?;
            if path.as_os_str().len() > LONGEST_PATH
                && let Some(shorter) = spare_names.find(|it| it.symlink_metadata().is_err())
            {
                fs::rename(&path, &shorter)?;
                path = shorter;
            }
            full.push(path);
        }
        emptied.push(folder);
    }
    emptied.iter().rev().try_for_each(fs::remove_dir)
}
