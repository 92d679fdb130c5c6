//! Writing a file so that a crash or a full disk leaves the old one whole.

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Replaces the file at `path` in one step, making its folder if need be. A link is followed, and a pipe or a
/// device, which cannot be replaced, is written to.
pub fn save(path: &Path, bytes: impl AsRef<[u8]>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let path = destination(path)?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    let mut file =
        tempfile::Builder::new().permissions(fs::Permissions::from_mode(0o666)).tempfile_in(folder)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes.as_ref())?;
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// The file that a path leads to, even if that is not there yet.
fn destination(path: &Path) -> io::Result<PathBuf> {
    match (fs::canonicalize(path), fs::read_link(path)) {
        (Ok(existing), _) => Ok(existing),
        // Links that run in a circle give another error.
        (Err(cause), Ok(target)) if cause.kind() == io::ErrorKind::NotFound => {
            destination(&path.with_file_name(target))
        }
        (Err(cause), Ok(_)) => Err(cause),
        (Err(_), Err(_)) => std::path::absolute(path),
    }
}

#[cfg(test)]
mod tests {
    use std::os::unix::fs::symlink;

    use super::*;

    #[test]
    fn a_link_stays_a_link_even_to_a_file_that_is_not_there_yet() {
        let folder = tempfile::tempdir().unwrap();
        let [link, circle] = ["link", "circle"].map(|name| folder.path().join(name));
        symlink("reports/new", &link).unwrap();
        symlink("circle", &circle).unwrap();
        save(&link, "text").unwrap();
        assert_eq!(fs::read(folder.path().join("reports/new")).unwrap(), b"text");
        assert!(save(&circle, "text").is_err() && circle.is_symlink() && link.is_symlink());
    }
}
