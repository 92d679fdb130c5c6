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

fn is_hidden_or_backup(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    matches!(name, [b'.', ..] | [.., b'~'] | [b'#', .., b'#'] | [b'~', b'$', ..])
}
