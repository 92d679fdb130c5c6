//! What a case asks a language server, and the answers that it expects.

use std::collections::BTreeMap;

use lx_yaml::deserialize_some;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::At;

/// Questions about one position. The files of the case are saved, and its edits are unsaved buffers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ at, definition }` or the like")]
#[non_exhaustive]
pub struct Question {
    /// The cursor. Its file is open, as is the entry. Without a column, it is at the end of the line.
    pub at: At,
    /// Every definition of the name there.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub definition: Option<Vec<At>>,
    /// Every reference to it, its declaration included, by file and position.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub references: Option<Vec<At>>,
    /// `ROLE NAME: TYPE`, or `none`.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub hover: Option<String>,
    /// The comment that a hover shows with that.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub comment: Option<String>,
    /// Words that a hover includes, however it is worded.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mentions: Vec<String>,
    /// Words that completion offers, among others.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub offers: Vec<String>,
    /// Words that it does not offer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub withholds: Vec<String>,
    /// A rename of the name there.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub rename: Option<Rename>,
    /// The outline of the file, in order: `ROLE NAME`, with `OUTER/` before the name of a nested one.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub symbols: Option<Vec<String>>,
    /// The errors and warnings that the editor shows in any file, in order: `FILE:LINE:COLUMN CODE`.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub shows: Option<Vec<String>>,
    /// The lines of the cursor's file on which the editor shows an error.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub errors: Option<Vec<u32>>,
}

/// A new name, and the expected result of renaming to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ to, gives }`, `{ to, refused }` or `{ to, keeps_meaning }`")]
#[non_exhaustive]
pub struct Rename {
    /// The new name.
    pub to: String,
    /// The new text of every file that changes.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub gives: BTreeMap<String, String>,
    /// Why nothing changes.
    pub refused: Option<RenameErrorKind>,
    /// The rename may be refused. If it is not, a run of the new program meets the case's expectations too.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub keeps_meaning: bool,
}

/// Why a rename is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum RenameErrorKind {
    /// The cursor is on no declared name.
    Nothing,
    /// The new name is not a name.
    NotAName,
    /// The new name is reserved.
    Keyword,
    /// One of the names is a builtin.
    Builtin,
    /// The new name is taken.
    Clash,
    /// Some name would change its meaning.
    Capture,
    /// Some text may or may not mean what is renamed.
    Uncertain,
}

named_variants!(RenameErrorKind);

/// What a new compiler process finds of the entries that the old one left in the cache folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Restart {
    /// They are as they were written.
    Intact,
    /// One bit of each has changed.
    Damaged,
    /// Each has lost its second half.
    Truncated,
    /// Each has the name of another.
    Swapped,
    /// They are intact, and the new process is another build of the compiler.
    Foreign,
}

named_variants!(Restart);

impl Question {
    /// Whether it needs the hover at its cursor.
    pub fn asks_hover(&self) -> bool {
        self.hover.is_some() || self.comment.is_some() || !self.mentions.is_empty()
    }

    /// Whether it needs the completions at its cursor.
    pub fn asks_completions(&self) -> bool {
        !self.offers.is_empty() || !self.withholds.is_empty()
    }

    /// Whether it needs the diagnostics that the editor shows.
    pub fn asks_diagnostics(&self) -> bool {
        self.shows.is_some() || self.errors.is_some()
    }

    /// Whether it checks nothing.
    pub(super) fn is_empty(&self) -> bool {
        [&self.definition, &self.references].iter().all(|list| list.is_none())
            && self.symbols.is_none()
            && self.rename.is_none()
            && !(self.asks_hover() || self.asks_completions() || self.asks_diagnostics())
    }
}
