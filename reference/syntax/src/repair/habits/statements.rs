//! The statements of other languages that have no counterpart in Lx.

use crate::lexer::{Tok, Tokens};
use crate::repair::edit::{Advice, Repair, Splice};

const TRY: &str = "Lx has no `try`: call `Lx.pcall(fn() { ... })`, and test the `ok` of its result";
const SWITCH: &str = "Lx has no `switch`: write `if x == 1 { ... } else if x == 2 { ... } else { ... }`";
const CLASS: &str = "Lx has no `class`: write a function that returns a map, as in `fn point(x) { .{ x } }`";
const REPEAT: &str = "Lx has no loop that tests last: write `for true { ...; if done { break } }`";

/// The word that starts a statement, the words that continue it, and the help.
const STATEMENTS: &[(&str, &[&str], &str)] = &[
    ("try", &["catch", "except", "finally"], TRY),
    ("switch", &[], SWITCH),
    ("class", &[], CLASS),
    ("do", &["while"], REPEAT),
    ("repeat", &["until"], REPEAT),
];

/// A whole `try`, `switch`, `class` or `do`, which is skipped.
pub(in crate::repair) fn unsupported(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let (_, continuations, help) = STATEMENTS.iter().find(|(word, ..)| *word == tokens.name(index))?;
    let indent = tokens.starts_line(index).then(|| tokens.indent(index))?;
    let mut end = tokens.dedent(index + 1, indent);
    let has_body = (index + 1..end).any(|it| tokens.kind(it) == Tok::OpenBrace || tokens.starts_line(it));
    if !has_body || matches!(tokens.kind(index + 1), Tok::Assign | Tok::Dot) {
        return None;
    }
    while continuations.contains(&tokens.name(end)) {
        end = tokens.dedent(end + 1, indent);
    }
    let advice = Advice::help(*help).label(tokens.span(index), "this is not a keyword in Lx");
    Some(Repair::new([Splice::replace(tokens, index..end, Tok::Missing)], advice))
}
