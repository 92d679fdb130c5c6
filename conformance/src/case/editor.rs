//! What a case asks an editor's server, and the answers that it expects.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::At;
use crate::yaml::given;

/// Questions about one place. The files of the case are saved, and its edits are unsaved buffers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ at, definition }` or the like")]
#[non_exhaustive]
pub struct Question {
    /// The cursor. Its file is open, as is the entry. Without a column, it is at the end of the line.
    pub at: At,
    /// Every definition of the name there.
    #[serde(default, deserialize_with = "given")]
    pub definition: Option<Vec<At>>,
    /// Every reference to it, its declaration included, by file and position.
    #[serde(default, deserialize_with = "given")]
    pub references: Option<Vec<At>>,
    /// `ROLE NAME: TYPE`, or `none`.
    #[serde(default, deserialize_with = "given")]
    pub hover: Option<String>,
    /// The comment that a hover shows with that.
    #[serde(default, deserialize_with = "given")]
    pub comment: Option<String>,
    /// Words that completion offers, among others.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub offers: Vec<String>,
    /// Words that it does not offer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub withholds: Vec<String>,
    /// A rename of the name there.
    #[serde(default, deserialize_with = "given")]
    pub rename: Option<Rename>,
    /// The outline of the file, in order: `ROLE NAME`, with `OUTER/` before the name of a nested one.
    #[serde(default, deserialize_with = "given")]
    pub symbols: Option<Vec<String>>,
    /// The errors and warnings that the editor shows in any file, in order: `FILE:LINE:COLUMN CODE`.
    #[serde(default, deserialize_with = "given")]
    pub shows: Option<Vec<String>>,
}

/// A new name, and what comes of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ to, gives }` or `{ to, refused }`")]
#[non_exhaustive]
pub struct Rename {
    /// The new name.
    pub to: String,
    /// The new text of every file that changes.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub gives: BTreeMap<String, String>,
    /// Why nothing changes.
    pub refused: Option<Objection>,
}

spelled! {
    /// Why a rename is refused.
    pub enum Objection {
        /// The cursor is on no declared name.
        Nothing = "nothing",
        /// The new name is not a name.
        NotAName = "not-a-name",
        /// The new name is reserved.
        Keyword = "keyword",
        /// One of the names is a builtin.
        Builtin = "builtin",
        /// The new name is taken.
        Clash = "clash",
        /// Some name would change its meaning.
        Capture = "capture",
        /// Some text may or may not mean what is renamed.
        Uncertain = "uncertain",
    }
}

spelled! {
    /// What a new compiler process finds of the entries that the old one left in the cache folder.
    pub enum Restart {
        /// They are as they were written.
        Intact = "intact",
        /// One bit of each has changed.
        Damaged = "damaged",
        /// Each has lost its second half.
        Truncated = "truncated",
        /// Each has the name of another.
        Swapped = "swapped",
        /// They are intact, and the new process is another build of the compiler.
        Foreign = "foreign",
    }
}

impl Question {
    /// Whether it checks nothing.
    pub(super) fn is_empty(&self) -> bool {
        let lists = [&self.definition, &self.references];
        lists.iter().all(|list| list.is_none())
            && [&self.symbols, &self.shows].iter().all(|list| list.is_none())
            && [&self.offers, &self.withholds].iter().all(|words| words.is_empty())
            && [&self.hover, &self.comment].iter().all(|text| text.is_none())
            && self.rename.is_none()
    }
}
