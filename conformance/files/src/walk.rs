//! Finding the user's files in a folder, among those that editors leave there.

use std::path::{Path, PathBuf};

use lx_yaml::YamlError;
use walkdir::WalkDir;

/// The files under a folder, sorted, or else `path` itself. Links are followed. Hidden files and editors'
/// locks and backups are left out, even if they cannot be read: the lock of Emacs is a link that leads
/// nowhere.
pub fn files_under(path: &Path) -> Vec<Result<PathBuf, YamlError>> {
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let is_skipped = |found: &Path| found != path && is_hidden_or_backup(found);
    let entries = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    let files = entries.filter_entry(|entry| !is_skipped(entry.path())).filter_map(|entry| match entry {
        Ok(entry) => entry.file_type().is_file().then(|| Ok(entry.into_path())),
        Err(error) => {
            let place = error.path().unwrap_or(path).to_owned();
            (!is_skipped(&place)).then(|| Err(YamlError::unreadable(&place, &error.into())))
        }
    });
    files.collect()
}

/// The `.yaml` and `.yml` files among [`files_under`] a folder, or else `path` itself, whatever its name.
pub fn yaml_files_under(path: &Path) -> Vec<Result<PathBuf, YamlError>> {
    let is_yaml = |file: &Path| {
        file.extension().is_some_and(|it| it.eq_ignore_ascii_case("yaml") || it.eq_ignore_ascii_case("yml"))
    };
    let mut files = files_under(path);
    files.retain(|file| file.as_deref().map_or(true, |file| file == path || is_yaml(file)));
    files
}

fn is_hidden_or_backup(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    matches!(name, [b'.', ..] | [.., b'~'] | [b'#', .., b'#'] | [b'~', b'$', ..])
}
