//! Errors in the format of the specification's own files: the chapters, the lock file and the waivers.

use std::sync::Arc;

use crate::{ClauseId, InvalidId, Keyword};

/// A violation of the format in one of the specification's files.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}:{line}: {kind}")]
pub struct FormatError {
    /// The name of the file.
    pub file: Arc<str>,
    /// The line, from 1.
    pub line: usize,
    /// What is wrong.
    pub kind: FormatErrorKind,
}

/// What is wrong at a [`FormatError`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[expect(missing_docs, reason = "each message says what its variant means")]
#[non_exhaustive]
pub enum FormatErrorKind {
    #[error("a chapter starts with `# Title`")]
    NoTitle,
    #[error(transparent)]
    InvalidId(InvalidId),
    #[error("the id `{id}` is already taken at {file}:{line}")]
    DuplicateId { id: ClauseId, file: Arc<str>, line: usize },
    #[error("`{0}` does not open a paragraph of its own, so it is no clause: put a blank line before it")]
    BuriedId(ClauseId),
    #[error("`{0}` has no keyword: a clause holds one of MUST, MUST NOT, SHOULD, SHOULD NOT and MAY")]
    NoKeyword(ClauseId),
    #[error("`{0}` has {1} keywords: a clause states one requirement")]
    SeveralKeywords(ClauseId, usize),
    #[error("the keyword {0} stands outside a clause")]
    StrayKeyword(Keyword),
    #[error("the first line that is not a comment must be `version 1`")]
    UnknownVersion,
    #[error("expected a clause id and then its {0}")]
    BadEntry(&'static str),
    #[error("`{0}` is listed twice")]
    RepeatedEntry(ClauseId),
}
