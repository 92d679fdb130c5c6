//! Keeps a copy of a client's text in which every position means what it means to the client.
//!
//! A client's text need not be valid Unicode, and a Rust string must be. So each piece that is not a
//! character is replaced by a character that takes as many columns.

use lsp_types::Position;

use crate::lines::{Encoding, Lines};
use crate::params::Change;

/// Stands for a byte that is not UTF-8, or for a part of a character. It is one column in every encoding.
const PLACEHOLDER: &str = "?";

/// Applies one change to `text`.
// Spec: editor.buffers.current
pub(crate) fn apply(text: &mut String, change: &Change, encoding: Encoding) {
    let Some(range) = change.range.map(|range| range.ordered()) else {
        return text.clone_from(&change.text);
    };
    for position in [range.start, range.end] {
        split_character(text, position, encoding);
    }
    let lines = Lines::new(text.as_bytes(), encoding, false);
    let [start, end] = [range.start, range.end].map(|position| lines.offset(position) as usize);
    text.replace_range(start..end, &change.text);
}

/// If `position` is inside a character, replaces that with one placeholder for each of its columns. A client
/// that compares texts by code units sends such a position when one emoji replaces another.
fn split_character(text: &mut String, position: Position, encoding: Encoding) {
    let lines = Lines::new(text.as_bytes(), encoding, false);
    let offset = lines.offset(position);
    let is_exact = lines.position(offset) == position;
    let offset = offset as usize;
    if let Some(character) = text[offset..].chars().next().filter(|it| !is_exact && encoding.width(*it) > 1) {
        let placeholders = PLACEHOLDER.repeat(encoding.width(character) as usize);
        text.replace_range(offset..offset + character.len_utf8(), &placeholders);
    }
}

/// Makes the body of a message valid JSON text, if all that is wrong with it is its Unicode. Vim sends the
/// bytes of a buffer as they are, and JavaScript escapes half of a surrogate pair as it does a whole one.
pub(crate) fn repair_unicode(body: &[u8]) -> String {
    let mut json = String::new();
    for chunk in body.utf8_chunks() {
        json += chunk.valid();
        json += &PLACEHOLDER.repeat(chunk.invalid().len());
    }
    let mut at = 0;
    while let Some(escape) =
        json.as_bytes().get(at..).and_then(|rest| rest.iter().position(|&it| it == b'\\'))
    {
        at += escape;
        let unit = |at: usize| u16::from_str_radix(json.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
        at += match (unit(at), unit(at + 6)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => 12,
            (Some(0xD800..0xE000), _) => {
                json.replace_range(at..at + 6, "\\uFFFD");
                6
            }
            _ => 2,
        };
    }
    json
}
