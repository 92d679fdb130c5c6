//! Standard output, files and progress, the same for every subcommand.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Writes to standard output. A reader that has gone away is no error, and must not change the exit code.
pub(crate) fn print(text: impl Display) -> Result<()> {
    print_bytes(text.to_string().as_bytes())
}

/// [`print`], for text that need not be UTF-8.
pub(crate) fn print_bytes(bytes: &[u8]) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to standard output"),
    }
}

/// Writes one JSON document to standard output.
pub(crate) fn print_json(document: &serde_json::Value) -> Result<()> {
    print(format_args!("{document:#}\n"))
}

/// Replaces a file in one step.
pub(crate) fn save(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    lx_conformance::save(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// A bar on standard error, which shows only on a terminal and is gone once dropped.
pub(crate) fn progress(steps: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len}, {eta} left  {msg}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(steps as u64).with_style(style).with_finish(ProgressFinish::AndClear)
}

/// Tells the user something on standard error, which leaves standard output to the result.
pub(crate) fn note(text: impl Display) {
    // A note that nobody reads is no reason to stop.
    let _ = writeln!(io::stderr(), "lxspec: {text}");
}

pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
