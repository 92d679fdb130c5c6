//! Writing to the standard streams and to files, for all subcommands.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use anyhow::{Context, Result};
use lx_files::{BlockingWriter, is_stream};

/// Writes to standard output. A broken pipe is not an error, and must not change the exit code.
pub(crate) fn print(text: impl Display) -> Result<()> {
    print_bytes(text.to_string().as_bytes())
}

/// [`print`], for text that need not be UTF-8.
pub(crate) fn print_bytes(bytes: &[u8]) -> Result<()> {
    match BlockingWriter(io::stdout().lock()).write_all(bytes) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to standard output"),
    }
}

/// Writes one JSON document to standard output.
pub(crate) fn print_json(document: &serde_json::Value) -> Result<()> {
    print(format_args!("{document:#}\n"))
}

/// Replaces a file atomically, or writes to a stream. As in [`print`], a broken pipe on standard output is
/// ignored.
pub(crate) fn save(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    match lx_files::save(path, bytes) {
        Err(error)
            if error.kind() == io::ErrorKind::BrokenPipe && is_same_file(path, "/dev/stdout".as_ref()) =>
        {
            Ok(())
        }
        result => result.with_context(|| format!("cannot write {}", path.display())),
    }
}

/// Adds text to the end of a file, with a blank line after whatever is there.
pub(crate) fn append_paragraph(path: &Path, text: &str) -> Result<()> {
    if is_stream(path) || !path.exists() {
        return save(path, text);
    }
    let append = || {
        let gap = match fs::read(path)?[..] {
            [] | [.., b'\n', b'\n'] => "",
            [.., b'\n'] => "\n",
            _ => "\n\n",
        };
        File::options().append(true).open(path)?.write_all([gap, text].concat().as_bytes())
    };
    append().with_context(|| format!("cannot write {}", path.display()))
}

pub(crate) fn is_same_file(one: &Path, other: &Path) -> bool {
    let identity = |path| fs::metadata(path).map(|file| (file.dev(), file.ino())).ok();
    identity(one).is_some_and(|one| Some(one) == identity(other))
}

/// Combines the results of two writes. If both failed, the first error is printed and the second is returned.
pub(crate) fn combine<T>(first: Result<()>, second: Result<T>) -> Result<T> {
    if let (Err(failure), Err(_)) = (&first, &second) {
        note(format_args!("{failure:#}"));
        return second;
    }
    first.and(second)
}

/// Prints a message to standard error, so that standard output has only the result.
pub(crate) fn note(text: impl Display) {
    print_error(format_args!("lxspec: {text}\n"));
}

/// Writes to standard error.
pub(crate) fn print_error(text: impl Display) {
    // A failure is ignored, since there is nowhere to report it.
    let _ = BlockingWriter(io::stderr().lock()).write_all(text.to_string().as_bytes());
}

pub(crate) fn plural(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
