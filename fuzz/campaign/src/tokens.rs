//! Source text cut into pieces that join up to the same bytes, however wrong the text is.

/// What a piece of source is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Space,
    Comment,
    /// A name or a keyword.
    Word,
    Number,
    String,
    /// A run of bytes outside ASCII.
    Foreign,
    /// An operator, a bracket or any other byte.
    Mark,
}

const DOUBLE_MARKS: [&[u8]; 9] = [b".{", b"->", b"=>", b"==", b"!=", b"<=", b">=", b"<<", b">>"];

pub(crate) fn tokens(mut text: &[u8]) -> impl Iterator<Item = (Class, &[u8])> {
    std::iter::from_fn(move || {
        let run = |keeps: fn(&u8) -> bool| text.iter().take_while(|byte| keeps(byte)).count();
        let (class, length) = match text {
            [] => return None,
            [b'/', b'/', ..] => (Class::Comment, run(|&byte| byte != b'\n')),
            [b'"', ..] => (Class::String, string_length(text)),
            [b'\n', ..] => (Class::Space, 1),
            [b' ' | b'\t' | b'\r', ..] => (Class::Space, run(|byte| b" \t\r".contains(byte))),
            [b'0'..=b'9', ..] => (Class::Number, run(u8::is_ascii_digit)),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                (Class::Word, run(|&byte| byte.is_ascii_alphanumeric() || byte == b'_'))
            }
            [0x80..=0xFF, ..] => (Class::Foreign, run(|byte| !byte.is_ascii())),
            _ => (Class::Mark, 1 + usize::from(DOUBLE_MARKS.iter().any(|mark| text.starts_with(mark)))),
        };
        Some((class, text.split_off(..length)?))
    })
}

/// The size of a program, whatever its layout and its names.
pub(crate) fn token_count(program: &lx_smith::Program) -> usize {
    program
        .files
        .iter()
        .flat_map(|file| tokens(&file.text))
        .filter(|(class, _)| *class != Class::Space)
        .count()
}

fn string_length(text: &[u8]) -> usize {
    let mut at = 1;
    while at < text.len() && text[at] != b'"' {
        at += 1 + usize::from(text[at] == b'\\');
    }
    text.len().min(at + 1)
}
