//! Passes that a case can add to the pipeline, to test the contract of passes where no standard one can.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A pass to add, and where.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ pass, after }`")]
pub struct AddedPass {
    /// The pass.
    pub pass: TestPass,
    /// The pass that it directly follows. If there is none of that name, it goes last.
    pub after: String,
}

/// A pass that exists only to be added by cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum TestPass {
    /// Makes a new tree, with origins, in which each number is doubled.
    Double,
    /// Doubles each number where it is, and does not declare that it mutates the tree.
    DoubleInPlace,
    /// Reports `pass-fault` at the first number.
    Complain,
    /// Reports `pass-fault` at the first number, and is not fatal.
    Grumble,
    /// Gives an origin map that has a cycle.
    Tangle,
    /// Requires bindings, and does nothing.
    NeedBindings,
    /// Reports `pass-fault` at each node of its tree or of the parse tree whose id it has met before.
    Census,
}

named_variants!(TestPass);
