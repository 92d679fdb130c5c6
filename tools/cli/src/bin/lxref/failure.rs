//! How a command fails, with the exit codes of `sysexits.h` that `lx` uses too.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use lx_conformance::BlockingWriter;

pub(crate) enum Failure {
    Usage(clap::Error),
    /// The program or the object is at fault, and this is the whole report.
    Rejected(String),
    Unreadable(String),
    Unwritable(String),
}

impl Failure {
    pub(crate) fn rejected(path: &Path, cause: impl Display) -> Failure {
        Failure::Rejected(format!("lxref: {}: {cause}\n", path.display()))
    }

    /// Tells the user, and gives the exit code.
    pub(crate) fn report(self) -> u8 {
        let (code, text) = match self {
            Failure::Usage(mistake) => (64, mistake.render().to_string()),
            Failure::Rejected(report) => (65, report),
            Failure::Unreadable(cause) => (66, format!("lxref: {cause}\n")),
            Failure::Unwritable(cause) => (74, format!("lxref: {cause}\n")),
        };
        tell(text);
        code
    }
}

/// Writes to standard output.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    written(BlockingWriter(io::stdout()).write_all(bytes.as_ref()))
}

/// A reader that has gone away is no failure.
pub(crate) fn written(result: io::Result<()>) -> Result<(), Failure> {
    match result {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Unwritable(format!("cannot write the output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub(crate) fn tell(text: impl AsRef<[u8]>) {
    let _ = BlockingWriter(io::stderr()).write_all(text.as_ref());
}
