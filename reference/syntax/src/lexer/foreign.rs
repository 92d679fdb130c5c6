//! Recognises the strings and comments of other languages, so that each is one error whatever text it holds.

/// The opening and closing quotes of other languages, and of word processors.
const QUOTES: &[(&str, &str)] = &[("'", "'"), ("`", "`"), ("“", "”"), ("”", "”"), ("‘", "’"), ("’", "’")];

/// No more than this many bytes are searched from one character, which keeps the lexer linear.
const LOOKAHEAD: usize = 400;

/// If a string in other quotes starts at `start` and ends on its line, returns its length, and its spelling
/// in Lx where that is certain.
pub(super) fn string(text: &[u8], start: usize) -> Option<(usize, Option<String>)> {
    let (open, close) = QUOTES.iter().find(|(open, _)| text[start..].starts_with(open.as_bytes()))?;
    let line = rest_of_line(text, start + open.len());
    let mut end = 0;
    while !line.get(end..)?.starts_with(close.as_bytes()) {
        end += if line.get(end) == Some(&b'\\') { 2 } else { 1 };
    }
    // A quote before a letter is an apostrophe, or opens another string.
    if line.get(end + close.len()).is_some_and(u8::is_ascii_alphanumeric) {
        return None;
    }
    let content = str::from_utf8(&line[..end]).ok().filter(|it| !it.contains("${") && !it.contains("\\\""));
    let spelling = content.map(|content| format!("\"{}\"", content.replace('"', "\\\"")));
    Some((open.len() + end + close.len(), spelling))
}

/// Whether the `#` at `start` seems to start a comment: it starts its line, or it stands between spaces after
/// something complete, and the rest of the line is not needed to balance a bracket.
pub(super) fn is_hash_comment(text: &[u8], start: usize) -> bool {
    let rest = rest_of_line(text, start);
    let count = |brackets: &[u8]| rest.iter().filter(|byte| brackets.contains(byte)).count();
    let is_balanced = count(b"([{") == count(b")]}");
    match text[..start].iter().rfind(|byte| !b" \t".contains(byte)) {
        None | Some(b'\n') => is_balanced || !rest.ends_with(b"{") && rest.starts_with(b"# "),
        Some(previous) => {
            is_balanced
                && !b"=+-*/%&|^<>!.".contains(previous)
                && text[start - 1].is_ascii_whitespace()
                && rest.get(1).is_none_or(|next| next.is_ascii_whitespace() || *next == b'#')
        }
    }
}

fn rest_of_line(text: &[u8], start: usize) -> &[u8] {
    let length = text[start..].iter().take(LOOKAHEAD).take_while(|&&byte| byte != b'\n').count();
    &text[start..start + length]
}
