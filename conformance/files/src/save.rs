//! Writing a file so that a crash or a full disk leaves the old one whole.

use std::fs::{self, File};
use std::io::{self, Write};
use std::iter;
use std::os::fd::{AsFd, OwnedFd, RawFd};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use crate::BlockingWriter;

/// The most links that Linux follows in one path.
const MAX_LINKS: usize = 40;

/// Replaces the file at `path` in one step, making its folder if need be. A link is followed, and a
/// [stream](is_stream) is written to.
pub fn save(path: &Path, bytes: impl AsRef<[u8]>) -> io::Result<()> {
    if is_stream(path) {
        return BlockingWriter(open_stream(path)?).write_all(bytes.as_ref());
    }
    let path = destination(path)?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder).map_err(|cause| match cause.kind() {
        io::ErrorKind::AlreadyExists => io::ErrorKind::NotADirectory.into(),
        _ => cause,
    })?;
    let mut file =
        tempfile::Builder::new().permissions(fs::Permissions::from_mode(0o666)).tempfile_in(folder)?;
    if let Ok(old) = fs::metadata(&path) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes.as_ref())?;
    file.as_file().sync_all()?;
    match file.persist(&path) {
        // A file that is mounted by itself, as into a container, cannot be replaced.
        Err(failure) if failure.error.kind() == io::ErrorKind::ResourceBusy => fs::write(&path, bytes),
        replaced => replaced.map(drop).map_err(|failure| failure.error),
    }
}

/// Whether `path` is a pipe, a device, or an open descriptor such as `/dev/stdout`, whatever that is
/// redirected to.
pub fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|it| !it.is_file() && !it.is_dir()) || descriptor(path).is_some()
}

fn open_stream(path: &Path) -> io::Result<OwnedFd> {
    let is_own = |folder: &Path| fs::canonicalize("/dev/fd").is_ok_and(|own| own == folder);
    let own = descriptor(path).filter(|(folder, _)| is_own(folder)).and_then(|(_, number)| duplicate(number));
    own.map_or_else(|| File::options().append(true).open(path).map(OwnedFd::from), Ok)
}

/// The folder, `/dev/fd` or `/proc/PID/fd`, and the number of the descriptor that a path leads to.
fn descriptor(path: &Path) -> Option<(PathBuf, RawFd)> {
    let follow = |link: &PathBuf| Some(link.with_file_name(fs::read_link(link).ok()?));
    iter::successors(std::path::absolute(path).ok(), follow).take(MAX_LINKS).find_map(|step| {
        let number = step.file_name()?.to_str()?.parse().ok()?;
        let folder = fs::canonicalize(step.parent()?).ok()?;
        let lists_descriptors =
            folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd");
        lists_descriptors.then_some((folder, number))
    })
}

/// A copy of one of this process's descriptors. On Linux, opening it by its path would not do as well: that
/// fails for a socket, and gives a file a second position, so that later output overwrites what is written
/// here.
fn duplicate(number: RawFd) -> Option<OwnedFd> {
    match number {
        1 => io::stdout().as_fd().try_clone_to_owned().ok(),
        2 => io::stderr().as_fd().try_clone_to_owned().ok(),
        #[cfg(target_os = "linux")]
        3.. => {
            use rustix::process::{PidfdFlags, PidfdGetfdFlags, getpid, pidfd_getfd, pidfd_open};
            let this_process = pidfd_open(getpid(), PidfdFlags::empty()).ok()?;
            pidfd_getfd(this_process, number, PidfdGetfdFlags::empty()).ok()
        }
        _ => None,
    }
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
