//! Rewrites a file without one kind of unusual bytes.

use lx_smith::File;
use lx_syntax::Source;

use crate::signature::odd_spelling;
use crate::tokens::{TokenKind, tokens};

/// The text of a file without the spelling that signatures call `construct`. Returns `None` if it has none.
pub(super) fn without(file: &File, construct: &str) -> Option<Vec<u8>> {
    tokens(&file.text).find(|&token| odd_spelling(token) == Some(construct))?;
    if construct == "non-ascii" {
        // In a valid program such bytes are a byte order mark, which decoding removes.
        return Some(Source::new(file.name.as_str(), file.text.as_slice()).text().to_vec());
    }
    let plain = |(kind, text): (TokenKind, &[u8])| match kind {
        _ if odd_spelling((kind, text)) != Some(construct) => text.to_vec(),
        TokenKind::String => text.split(|&byte| byte == b'\n').collect::<Vec<_>>().join(&b"\\n"[..]),
        _ => b" ".to_vec(),
    };
    Some(tokens(&file.text).flat_map(plain).collect())
}
