//! Expectations that hold for any pipeline, whichever other passes it has and whatever its trees look like.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::At;

/// A part of the order of the passes, or of the phases.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`{ in_order, absent, last }`")]
#[non_exhaustive]
pub struct ExpectedOrder {
    /// Those of these that ran did so in this order. At least two must have run for that to be checked.
    pub in_order: Vec<String>,
    /// None of these ran.
    pub absent: Vec<String>,
    /// This one ran last.
    pub last: Option<String>,
}

impl ExpectedOrder {
    pub(super) fn is_empty(&self) -> bool {
        self.in_order.len() == 1 || *self == ExpectedOrder::default()
    }
}

/// What holds for the entry module's tree after each pass.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`{ unique_ids, origins, unchanged }`")]
#[non_exhaustive]
pub struct ExpectedNodes {
    /// No id stands for two nodes, in one tree or across the trees.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unique_ids: bool,
    /// Names that keep their position, and whose origins lead back to it.
    pub origins: Vec<ExpectedOrigin>,
    /// A pass that leaves the tree as it was.
    pub unchanged: Option<Unchanged>,
}

/// A name that the source has once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ name, at }`")]
#[non_exhaustive]
pub struct ExpectedOrigin {
    /// The name.
    pub name: String,
    /// Where it is written in the entry module.
    pub at: At,
}

/// A pass whose tree has the same nodes as the tree before it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ by, name }`")]
#[non_exhaustive]
pub struct Unchanged {
    /// The pass.
    pub by: String,
    /// Only the nodes with this name are compared.
    pub name: Option<String>,
}
