//! The errors of a command, with the exit codes of `sysexits.h` that `lx` uses too, and writing to the
//! standard streams.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use lx_files::BlockingWriter;

pub(crate) enum CommandError {
    Usage(clap::Error),
    /// The program or the object is invalid. The text is the complete report.
    Rejected(String),
    Unreadable(String),
    Unwritable(String),
}

impl CommandError {
    pub(crate) fn rejected(path: &Path, cause: impl Display) -> CommandError {
        CommandError::Rejected(format!("lxref: {}: {cause}\n", path.display()))
    }

    /// Prints the error, and returns the exit code.
    pub(crate) fn report(self) -> u8 {
        let (code, text) = match self {
            CommandError::Usage(error) => (64, error.render().to_string()),
            CommandError::Rejected(report) => (65, report),
            CommandError::Unreadable(cause) => (66, format!("lxref: {cause}\n")),
            CommandError::Unwritable(cause) => (74, format!("lxref: {cause}\n")),
        };
        print_error(text);
        code
    }
}

/// Writes to standard output.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<(), CommandError> {
    check_write(BlockingWriter(io::stdout()).write_all(bytes.as_ref()))
}

/// Writes lines to standard output as they are made, without holding them all.
pub(crate) fn print_lines(mut lines: impl Iterator<Item = String>) -> Result<(), CommandError> {
    let mut out = io::BufWriter::with_capacity(64 << 10, BlockingWriter(io::stdout()));
    check_write(lines.try_for_each(|line| out.write_all(line.as_bytes())).and_then(|()| out.flush()))
}

/// Converts the result of a write to standard output. A broken pipe is not an error.
pub(crate) fn check_write(result: io::Result<()>) -> Result<(), CommandError> {
    match result {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(CommandError::Unwritable(format!("cannot write the output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. A failure is ignored, since there is nowhere to report it.
pub(crate) fn print_error(text: impl AsRef<[u8]>) {
    let _ = BlockingWriter(io::stderr()).write_all(text.as_ref());
}
