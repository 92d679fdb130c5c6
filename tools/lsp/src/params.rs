//! The parameters of the client's messages, with only the fields that the server uses.
//!
//! The types of `lsp-types` reject a whole message for an unescaped URI, a missing version or a column that
//! is too large. Real clients send all of those, and a change that is dropped leaves the server with the
//! wrong text.

use lsp_types::{Position, Range};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

/// The parameters of a message about a whole document.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct DocumentParams {
    pub(crate) text_document: TextDocument,
    /// The text, in a notification that the document was saved.
    pub(crate) text: Option<String>,
    /// The changes, each of which is read as a [`Change`] when its turn comes.
    #[serde(default)]
    pub(crate) content_changes: Value,
}

#[derive(Deserialize)]
pub(crate) struct TextDocument {
    pub(crate) uri: String,
    #[serde(default, deserialize_with = "version")]
    pub(crate) version: Option<i64>,
    /// The text, in a notification that the document was opened.
    pub(crate) text: Option<String>,
}

/// The replacement of a range of a document, or of all of it.
#[derive(Deserialize)]
pub(crate) struct Change {
    pub(crate) range: Option<AnyRange>,
    pub(crate) text: String,
}

/// The parameters of a request about a position.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct CursorParams {
    pub(crate) text_document: TextDocument,
    #[serde(deserialize_with = "position")]
    pub(crate) position: Position,
    #[serde(default)]
    pub(crate) context: Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct RenameParams {
    #[serde(flatten)]
    pub(crate) at: CursorParams,
    pub(crate) new_name: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct CodeActionParams {
    pub(crate) text_document: TextDocument,
    pub(crate) range: AnyRange,
    #[serde(default)]
    pub(crate) context: Value,
}

/// A range whose ends may be in either order.
#[derive(Clone, Copy, Deserialize)]
pub(crate) struct AnyRange {
    #[serde(deserialize_with = "position")]
    start: Position,
    #[serde(deserialize_with = "position")]
    end: Position,
}

impl AnyRange {
    pub(crate) fn ordered(self) -> Range {
        Range::new(self.start.min(self.end), self.start.max(self.end))
    }
}

/// Reads a position, and clamps its numbers. Clients use any large number for "the end".
fn position<'de, D: Deserializer<'de>>(from: D) -> Result<Position, D::Error> {
    #[derive(Deserialize)]
    struct Numbers {
        line: f64,
        character: f64,
    }
    let Numbers { line, character } = Numbers::deserialize(from)?;
    Ok(if line < 0.0 { Position::default() } else { Position::new(line as u32, character as u32) })
}

fn version<'de, D: Deserializer<'de>>(from: D) -> Result<Option<i64>, D::Error> {
    Ok(Value::deserialize(from)?.as_i64())
}
