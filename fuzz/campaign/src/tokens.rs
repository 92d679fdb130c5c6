//! A lossless tokenizer. It accepts any bytes, and concatenating its tokens restores them exactly.

/// The kind of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Space,
    Comment,
    /// A name or a keyword.
    Word,
    Number,
    String,
    /// A run of bytes outside ASCII.
    NonAscii,
    /// An operator, a bracket or any other byte.
    Punctuation,
}

const TWO_BYTE_OPERATORS: [&[u8]; 9] = [b".{", b"->", b"=>", b"==", b"!=", b"<=", b">=", b"<<", b">>"];

pub(crate) fn tokens(mut text: &[u8]) -> impl Iterator<Item = (TokenKind, &[u8])> {
    std::iter::from_fn(move || {
        let run = |keeps: fn(&u8) -> bool| text.iter().take_while(|byte| keeps(byte)).count();
        let (class, length) = match text {
            [] => return None,
            [b'/', b'/', ..] => (TokenKind::Comment, run(|&byte| byte != b'\n')),
            [b'"', ..] => (TokenKind::String, string_length(text)),
            [b'\n', ..] => (TokenKind::Space, 1),
            [b' ' | b'\t' | b'\r', ..] => (TokenKind::Space, run(|byte| b" \t\r".contains(byte))),
            [b'0'..=b'9', ..] => (TokenKind::Number, run(u8::is_ascii_digit)),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                (TokenKind::Word, run(|&byte| byte.is_ascii_alphanumeric() || byte == b'_'))
            }
            [0x80..=0xFF, ..] => (TokenKind::NonAscii, run(|byte| !byte.is_ascii())),
            _ => (
                TokenKind::Punctuation,
                1 + usize::from(TWO_BYTE_OPERATORS.iter().any(|operator| text.starts_with(operator))),
            ),
        };
        Some((class, text.split_off(..length)?))
    })
}

/// The number of tokens other than whitespace, which measures size independently of layout and names.
pub(crate) fn token_count(program: &lx_smith::Program) -> usize {
    program
        .files
        .iter()
        .flat_map(|file| tokens(&file.text))
        .filter(|(class, _)| *class != TokenKind::Space)
        .count()
}

fn string_length(text: &[u8]) -> usize {
    let mut at = 1;
    while at < text.len() && text[at] != b'"' {
        at += 1 + usize::from(text[at] == b'\\');
    }
    text.len().min(at + 1)
}
