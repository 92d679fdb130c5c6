//! Injects lexical and syntax errors by corrupting the text of a printed program. The parser confirms that
//! each result is invalid.

use std::ops::Range;

use lx_syntax::{Code, Severity, Source, parse};

use crate::Switch;
use crate::choice_source::ChoiceSource;

const TOKENS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", ".{", ",", ".", ":", ";", "=", "==", "+", "*", "!", "->", "=>", "let",
    "fn", "if", "else", "for", "in", "collect", "enum", "import", "and", "nil", "1", "1.", "\"s\"", "x",
];

/// Whether this kind of error is injected into the printed text, and not into the tree during generation.
pub(crate) fn is_textual(error_kind: Switch) -> bool {
    use Switch::*;
    matches!(error_kind, StrayCharacter | NonAsciiCharacter | UnterminatedString | Truncation | TokenDamage)
}

/// Corrupts a printed file in one place. Returns the new text, with the expected error code if that does not
/// depend on which token was hit. Returns `None` if the text still parses, or fails with another code.
pub(crate) fn corrupt(
    text: &[u8],
    error_kind: Switch,
    choices: &mut ChoiceSource<'_>,
) -> Option<(Vec<u8>, Option<Code>)> {
    let tokens = tokens(text);
    let at = choices.any(0..tokens.len())?;
    let token = tokens[at].clone();
    let splice = |range: Range<usize>, new: &[u8]| {
        [&text[..range.start], b" ", new, b" ", &text[range.end..]].concat()
    };
    let before = token.start..token.start;
    let (corrupted, code) = match error_kind {
        Switch::StrayCharacter => {
            (splice(before, &[choices.pick(b"@#?`~\\'\0\x7f\x0c")]), Some(Code::UnexpectedCharacter))
        }
        Switch::NonAsciiCharacter => {
            let character = choices.pick(&[
                "é".as_bytes(),
                "“".as_bytes(),
                "\u{a0}".as_bytes(),
                "🌍".as_bytes(),
                b"\xe9",
            ]);
            (splice(before, character), Some(Code::UnexpectedCharacter))
        }
        Switch::UnterminatedString => {
            let open = choices.pick(&["\"open", "\"open\n", "\"open\\", "\"open\\\"", "\""]);
            ([&text[..token.start], open.as_bytes()].concat(), None)
        }
        Switch::Truncation => (text[..token.end].to_vec(), None),
        _ => {
            let next = tokens.get(at + 1).cloned().unwrap_or(token.end..token.end);
            let corrupted = match choices.below(5) {
                0 => splice(token, b""),
                1 => splice(before, &text[token]),
                2 => splice(token.start..next.end, &[&text[next], b" ", &text[token]].concat()),
                3 => splice(before, choices.pick(TOKENS).as_bytes()),
                _ => splice(token, choices.pick(TOKENS).as_bytes()),
            };
            (corrupted, None)
        }
    };
    let problems = parse(&Source::new("", corrupted.clone())).problems;
    let first = problems.iter().find(|problem| problem.severity == Severity::Error)?;
    // A stray character inside the head of a lambda makes an earlier token the first error.
    code.is_none_or(|code| code == first.code).then_some((corrupted, code))
}

/// The byte ranges of the tokens in the printer's output, which has no comments.
fn tokens(text: &[u8]) -> Vec<Range<usize>> {
    const PAIRS: &[&[u8]] = &[b".{", b"==", b"!=", b"<=", b">=", b"<<", b">>", b"->", b"=>"];
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut tokens = Vec::new();
    let mut start = 0;
    while let rest @ [first, ..] = &text[start..] {
        let length = match first {
            b'"' => string_length(rest),
            b'0'..=b'9' => rest.iter().take_while(|byte| byte.is_ascii_digit() || **byte == b'.').count(),
            _ if is_word(first) => rest.iter().take_while(|byte| is_word(byte)).count(),
            _ => 1 + usize::from(PAIRS.iter().any(|pair| rest.starts_with(pair))),
        };
        if !first.is_ascii_whitespace() {
            tokens.push(start..start + length);
        }
        start += length;
    }
    tokens
}

fn string_length(text: &[u8]) -> usize {
    let mut length = 1;
    while let Some(&byte) = text.get(length) {
        length += if byte == b'\\' { 2 } else { 1 };
        if byte == b'"' {
            break;
        }
    }
    length.min(text.len())
}
