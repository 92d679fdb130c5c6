//! The two dialects of Lx.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// How strictly two rules on names are applied. Nothing else differs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    /// Reading an undefined name is an error, and so is a block-level use of a hoisted function before
    /// the block's last one.
    #[default]
    Strict,
    /// Those two are warnings, since existing code breaks them.
    Compat,
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl FromStr for Dialect {
    type Err = String;

    fn from_str(name: &str) -> Result<Dialect, String> {
        match name {
            "strict" => Ok(Dialect::Strict),
            "compat" => Ok(Dialect::Compat),
            _ => Err(format!("there is no dialect `{name}`: use `strict` or `compat`")),
        }
    }
}
