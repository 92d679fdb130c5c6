//! What a case expects of the labels, the help and the fix of a diagnostic.

use lx_syntax::Code;
use lx_yaml::deserialize_some;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{At, Text};
use crate::spelling::Spellings;

/// The labels, the help and the fix of one diagnostic or lint. A key that is left out is not checked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ at, code, labels, help, has_fix, fixed }`")]
#[non_exhaustive]
pub struct ExpectedAdvice {
    /// Where the diagnostic points. The first one there is meant.
    pub at: At,
    /// Its code, to choose among several at that position.
    #[schemars(with = "Option<Spellings<Code>>")]
    pub code: Option<Code>,
    /// All its labels, in any order.
    pub labels: Option<Vec<ExpectedLabel>>,
    /// A text that its help includes.
    pub help: Option<String>,
    /// Whether it has a fix.
    pub has_fix: Option<bool>,
    /// The whole text of its file after its fix.
    #[serde(default, deserialize_with = "deserialize_some")]
    pub fixed: Option<Text>,
}

impl ExpectedAdvice {
    pub(super) fn is_empty(&self) -> bool {
        let has_help = self.help.as_ref().is_some_and(|help| !help.is_empty());
        !has_help && self.labels.is_none() && self.has_fix.is_none() && self.fixed.is_none()
    }
}

/// A second place that a diagnostic points to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ at, says }`")]
#[non_exhaustive]
pub struct ExpectedLabel {
    /// Where it points.
    pub at: At,
    /// A text that its message includes.
    pub says: Option<String>,
}
