//! Which files of a folder make up a specification. The build script shares this module.

use std::path::{Path, PathBuf};
use std::{fs, io};

pub(crate) const LOCK: &str = "clauses.lock";
pub(crate) const WAIVERS: &str = "waivers.txt";

/// The name and path of each file of the specification in `folder`, sorted by name.
pub(crate) fn files(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if chapter_name(&name).is_some() || name == LOCK || name == WAIVERS {
            files.push((name, entry.path()));
        }
    }
    files.sort();
    Ok(files)
}

/// The number and the short name in a chapter's file name, `NN-name.md`.
pub(crate) fn chapter_name(file: &str) -> Option<(u32, &str)> {
    let (number, name) = file.strip_suffix(".md")?.split_once('-')?;
    Some((number.parse().ok()?, name))
}
