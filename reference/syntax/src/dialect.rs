//! The two dialects of Lx.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The dialect decides whether two rules on names are errors or warnings. Nothing else depends on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    /// Reading an undefined name is an error, and so is a block-level use of a hoisted function before
    /// the block's last one.
    #[default]
    Strict,
    /// The two errors of the strict dialect are only warnings, because existing Lx code has them.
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
