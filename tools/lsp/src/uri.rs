//! Converts between URIs and paths.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const RESERVED_IN_A_NAME: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
const RESERVED_IN_A_PATH: &AsciiSet = &RESERVED_IN_A_NAME.remove(b'/');

/// The path that a URI names, if it is a local file.
pub(crate) fn file(uri: &Uri) -> Option<PathBuf> {
    let is_local = uri.authority().is_none_or(|host| matches!(host.as_str(), "" | "localhost"));
    let is_file = uri.scheme()?.as_str().eq_ignore_ascii_case("file") && is_local;
    let path = native(percent_decode_str(uri.path().as_str()).collect());
    // Neovim calls a buffer with no name `file://`.
    (is_file && path.file_name().is_some()).then_some(path)
}

/// The path of a document. One that is not a file, such as an untitled buffer, gets a made-up path in
/// `folder`, so that its imports resolve from there.
pub(crate) fn path(uri: &Uri, folder: &Path) -> PathBuf {
    file(uri).unwrap_or_else(|| {
        folder.join(percent_encode(uri.as_str().as_bytes(), RESERVED_IN_A_NAME).to_string())
    })
}

/// The URI of an absolute path.
pub(crate) fn of(path: &Path) -> Option<Uri> {
    format!("file://{}", percent_encode(&portable(path), RESERVED_IN_A_PATH)).parse().ok()
}

#[cfg(unix)]
fn native(bytes: Vec<u8>) -> PathBuf {
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into()
}

#[cfg(unix)]
fn portable(path: &Path) -> Vec<u8> {
    path.as_os_str().as_encoded_bytes().to_vec()
}

#[cfg(not(unix))]
fn native(bytes: Vec<u8>) -> PathBuf {
    String::from_utf8_lossy(&bytes).trim_start_matches('/').into()
}

#[cfg(not(unix))]
fn portable(path: &Path) -> Vec<u8> {
    format!("/{}", path.to_string_lossy().trim_start_matches(r"\\?\").replace('\\', "/")).into_bytes()
}
