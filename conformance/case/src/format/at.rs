//! Positions in the files of a case.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

/// A position: `LINE`, `LINE:COLUMN`, or either after `FILE:`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct At {
    /// The module, if it is not the entry.
    pub file: Option<String>,
    /// Counts from 1.
    pub line: u32,
    /// Counts from 0, in bytes.
    pub col: Option<u32>,
}

impl FromStr for At {
    type Err = String;

    fn from_str(text: &str) -> Result<At, String> {
        let mut parts: Vec<&str> = text.split(':').collect();
        let mut number = || parts.last()?.trim().parse::<u32>().ok().inspect(|_| _ = parts.pop());
        let (line, col) = match (number(), number()) {
            (Some(col), Some(line @ 1..)) => (line, Some(col)),
            (Some(line @ 1..), None) => (line, None),
            _ => {
                return Err(format!(
                    "`{text}` is not a position: write \"1:0\" or \"m.lx:1:0\", with lines from 1"
                ));
            }
        };
        Ok(At { file: (!parts.is_empty()).then(|| parts.join(":")), line, col })
    }
}

impl fmt::Display for At {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.file.iter().try_for_each(|file| write!(f, "{file}:"))?;
        write!(f, "{}", self.line)?;
        self.col.iter().try_for_each(|col| write!(f, ":{col}"))
    }
}

stored_as_text!(At);

impl JsonSchema for At {
    fn schema_name() -> Cow<'static, str> {
        "At".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A position: `LINE`, `LINE:COLUMN`, or either after `FILE:`.",
            "type": ["string", "integer"],
            "pattern": "^(.+:)?[0-9]+$",
            "minimum": 1,
        })
    }
}
