//! Finds the source files on disk that a search for references, or a rename, must cover.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// The most directory entries that are visited under one folder, which might be as large as `/`.
const MAX_ENTRIES: usize = 200_000;

/// The Lx files of the workspace's `folders` and of the project that `document` is in. The shallowest come
/// first, since those tend to import the others.
pub(crate) fn workspace_sources(document: &Path, folders: &[PathBuf]) -> Vec<PathBuf> {
    let project = document.ancestors().skip(1).find(|folder| folder.join(".lxroot").exists());
    let is_visible = |it: &DirEntry| it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".");
    let walk = |folder| WalkDir::new(folder).into_iter().filter_entry(is_visible).take(MAX_ENTRIES);
    let entries = folders.iter().map(PathBuf::as_path).chain(project).flat_map(walk).flatten();
    let is_source = |path: &PathBuf| path.extension().is_some_and(|it| it == "lx") && path.is_file();
    let mut files: Vec<PathBuf> = entries.map(DirEntry::into_path).filter(is_source).collect();
    files.sort_by_cached_key(|path| (path.components().count(), path.clone()));
    files.dedup();
    files
}
