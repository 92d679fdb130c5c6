//! Converts between URIs and paths.
//!
//! Clients disagree on what to escape, and some escape nothing. So a URI is kept as the text that the client
//! sent, and is never parsed by the rules of RFC 3986, which would reject it.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const RESERVED_IN_A_NAME: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
const RESERVED_IN_A_PATH: &AsciiSet = &RESERVED_IN_A_NAME.remove(b'/');

/// The path that a URI names, if it is a local file. A file has no query and no fragment, so a `?` or a `#`
/// is a part of its name.
pub(crate) fn file(uri: &str) -> Option<PathBuf> {
    let path = match uri.split_once(':') {
        _ if uri.starts_with('/') => PathBuf::from(uri),
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => {
            native(percent_decode_str(without_local_host(rest)?).collect())
        }
        _ => return None,
    };
    // Neovim calls a buffer with no name `file://`.
    path.file_name().is_some().then_some(path)
}

/// The path in what follows `file:`, unless that names another host.
fn without_local_host(rest: &str) -> Option<&str> {
    let Some(rest) = rest.strip_prefix("//") else { return rest.starts_with('/').then_some(rest) };
    let (host, path) = rest.split_at(rest.find('/')?);
    (host.is_empty() || host.eq_ignore_ascii_case("localhost")).then_some(path)
}

/// Whether two URIs differ at most in their spelling.
pub(crate) fn is_same(a: &str, b: &str) -> bool {
    match (file(a), file(b)) {
        (Some(a), Some(b)) => a == b,
        _ => percent_decode_str(a).eq(percent_decode_str(b)),
    }
}

/// The path of a document. One that is not a file, such as an untitled buffer, gets a made-up path in
/// `folder`, so that its imports resolve from there.
pub(crate) fn path(uri: &str, folder: &Path) -> PathBuf {
    file(uri).unwrap_or_else(|| folder.join(percent_encode(uri.as_bytes(), RESERVED_IN_A_NAME).to_string()))
}

/// The URI of an absolute path.
pub(crate) fn of(path: &Path) -> String {
    format!("file://{}", percent_encode(&portable(path), RESERVED_IN_A_PATH))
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
