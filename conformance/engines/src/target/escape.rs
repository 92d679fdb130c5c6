//! Shows bytes that would otherwise be invisible in a message.

use std::fmt::Write;

/// The most bytes that [`quoted`] shows.
const QUOTED_BYTES: usize = 200;

/// The start of `bytes` between quotes, with an escape for everything but printable ASCII.
pub(super) fn quoted(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes[..bytes.len().min(QUOTED_BYTES)].utf8_chunks() {
        // Writing to a string cannot fail.
        _ = write!(text, "{}{}", chunk.valid().escape_default(), chunk.invalid().escape_ascii());
    }
    format!("\"{text}\"{}", if bytes.len() > QUOTED_BYTES { "..." } else { "" })
}
