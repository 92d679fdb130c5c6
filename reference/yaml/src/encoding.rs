//! Decodes a file and normalises its line endings, so that the text does not depend on how an editor saved
//! it.

/// The text of some bytes. A failure has the line of the first bad byte, if that is known.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Option<usize>> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes).ok_or(None),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes).ok_or(None),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes).ok_or(None),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes).ok_or(None),
        _ => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
            Some(bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count() + 1)
        }),
    }
}

/// The text with no byte order mark, a line feed at the end of every line, and no spaces or tabs on the blank
/// lines after the last. Those lines themselves stay, since they are part of a `|+` block.
pub(crate) fn normalise(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    // Trim the trailing white space, so that a block scalar at the very end does not depend on how the editor
    // ends the file.
    let content = text.trim_end_matches([' ', '\t', '\n']).len();
    let (lines, rest) = text.split_at(text[content..].find('\n').map_or(text.len(), |rest| content + rest));
    lines.to_owned() + &"\n".repeat(rest.matches('\n').count().max(1))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().map(|&it| unit(it))).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().map(|&it| char::from_u32(unit(it))).collect()
}
