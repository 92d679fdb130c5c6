//! A clause: one requirement, with a permanent id and one keyword.

use std::borrow::Borrow;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::Basis;

/// One paragraph of a chapter that opens with `**[id]**`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clause {
    /// The permanent id, by which cases and seeded faults refer to the clause.
    pub id: ClauseId,
    /// Its first keyword. A clause that has none, or several, is also a [`FormatError`](crate::FormatError).
    pub keyword: Option<Keyword>,
    /// Whether checking it needs a view of an implementation's internals.
    pub internal: bool,
    /// Where its rule comes from, if it has a well-formed marker for that.
    pub basis: Option<Basis>,
    /// The requirement as one line of Markdown, without the id and the markers.
    pub text: String,
    /// The file name of its chapter.
    pub file: Arc<str>,
    /// The line where it starts, from 1.
    pub line: usize,
    /// The bytes of the chapter that hold it, with a table or list that follows it directly.
    pub span: Range<usize>,
    /// Where in the chapter the requirement starts, after the id and the markers.
    pub body_start: usize,
    /// A hash of the bytes in `span`, which ignores the basis and how they are wrapped.
    pub fingerprint: Fingerprint,
}

impl Clause {
    /// Sets the fingerprint from the text of the clause's chapter.
    pub(crate) fn fingerprint_from(&mut self, chapter: &str) {
        let internal = if self.internal { "*(internal)*" } else { "" };
        let body = &chapter[self.body_start..self.span.end];
        self.fingerprint = Fingerprint::of(&format!("**[{}]** {internal} {body}", self.id));
    }

    /// Whether an implementation that breaks it does not conform.
    pub fn is_mandatory(&self) -> bool {
        matches!(self.keyword, Some(Keyword::Must | Keyword::MustNot))
    }
}

/// The id of a clause, such as `scope.hoist.group`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct ClauseId(Arc<str>);

/// A text that does not have the form of a [`ClauseId`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a clause id: write lower-case words joined by dots, as in `scope.hoist.group`")]
pub struct InvalidId(String);

impl ClauseId {
    /// The id as it is written.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether this is `prefix` itself or an id under it: `scope.hoist` covers `scope.hoist.group`.
    pub fn is_under(&self, prefix: &str) -> bool {
        let rest = self.0.strip_prefix(prefix.trim_end_matches('.'));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }
}

impl FromStr for ClauseId {
    type Err = InvalidId;

    fn from_str(text: &str) -> Result<ClauseId, InvalidId> {
        let is_word = |word: &str| {
            !word.is_empty() && word.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit())
        };
        if text.contains('.') && text.split(['.', '-']).all(is_word) {
            Ok(ClauseId(text.into()))
        } else {
            Err(InvalidId(text.to_owned()))
        }
    }
}

impl TryFrom<String> for ClauseId {
    type Error = InvalidId;

    fn try_from(text: String) -> Result<ClauseId, InvalidId> {
        text.parse()
    }
}

impl Borrow<str> for ClauseId {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for ClauseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// The requirement level of a clause, as in RFC 2119.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub enum Keyword {
    /// Required.
    #[serde(rename = "MUST")]
    Must,
    /// Forbidden.
    #[serde(rename = "MUST NOT")]
    MustNot,
    /// Recommended.
    #[serde(rename = "SHOULD")]
    Should,
    /// Discouraged.
    #[serde(rename = "SHOULD NOT")]
    ShouldNot,
    /// The implementation's choice.
    #[serde(rename = "MAY")]
    May,
}

impl Keyword {
    /// The keyword as it is written.
    pub fn text(self) -> &'static str {
        match self {
            Keyword::Must => "MUST",
            Keyword::MustNot => "MUST NOT",
            Keyword::Should => "SHOULD",
            Keyword::ShouldNot => "SHOULD NOT",
            Keyword::May => "MAY",
        }
    }

    /// The keywords in a run of prose.
    pub(crate) fn all_in(prose: &str) -> Vec<Keyword> {
        let mut words =
            prose.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).peekable();
        let mut found = Vec::new();
        while let Some(word) = words.next() {
            found.push(match (word, words.peek() == Some(&"NOT")) {
                ("MUST", false) => Keyword::Must,
                ("MUST", true) => Keyword::MustNot,
                ("SHOULD", false) => Keyword::Should,
                ("SHOULD", true) => Keyword::ShouldNot,
                ("MAY", _) => Keyword::May,
                _ => continue,
            });
        }
        found
    }
}

impl fmt::Display for Keyword {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

/// A hash of a clause's wording. It detects accidental edits, and is not cryptographic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint(pub(crate) u32);

impl Fingerprint {
    pub(crate) fn of(markdown: &str) -> Fingerprint {
        Fingerprint(crc32fast::hash(one_line(markdown).as_bytes()))
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}

/// The text with each run of white space as one space.
pub(crate) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
