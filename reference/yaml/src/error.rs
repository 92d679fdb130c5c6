//! [`YamlError`], the error that users see for an invalid or unreadable YAML file.

use std::fmt::{self, Display};
use std::io;
use std::path::{Path, PathBuf};

/// An error in a YAML file, with its location and optional advice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct YamlError {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1, unless the whole file is at fault.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: String,
    /// Advice on how to fix it.
    pub help: Option<String>,
}

impl YamlError {
    /// An error without advice.
    pub fn new(path: &Path, line: Option<usize>, message: impl Into<String>) -> YamlError {
        YamlError { path: path.to_owned(), line, message: message.into(), help: None }
    }

    /// A file that cannot be read.
    pub fn unreadable(path: &Path, cause: &io::Error) -> YamlError {
        YamlError::new(path, None, format!("cannot be read: {cause}"))
    }

    /// The same error with advice.
    pub fn with_help(self, help: impl Into<String>) -> YamlError {
        YamlError { help: Some(help.into()), ..self }
    }
}

impl Display for YamlError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.path.display())?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {help}"))
    }
}

impl std::error::Error for YamlError {}
