//! Repairs that supply several braces at once. They are tried when no single token explains an error.

use super::edit::{Advice, Repair, Splice};
use super::explain::missing_closer;
use super::layout::unclosed_blocks;
use super::window::Window;
use crate::Fix;
use crate::lexer::{Keyword, Tok};
use crate::parser::A_BLOCK;

/// An error names no more than this many unclosed blocks.
const MAX_BLOCKS_SHOWN: usize = 4;

/// Puts braces around a body that has none, as in `if (x) return 1`.
pub(super) fn around_body(window: &Window<'_>) -> Option<Repair> {
    let (tokens, first) = (window.tokens(), window.stop.token);
    if window.stop.wanted != A_BLOCK || !tokens.kind(first).starts_expression() {
        return None;
    }
    let is_inline = !tokens.starts_line(first);
    let indent = tokens.indent(first - 1);
    let ends_inline_body = |&index: &usize| {
        tokens.starts_line(index)
            || matches!(tokens.kind(index), Tok::Semicolon | Tok::Comma | Tok::Keyword(Keyword::Else))
    };
    let mut end = tokens.dedent(first, indent);
    if is_inline {
        end = tokens.siblings(first).find(ends_inline_body).map_or(end, |index| index.min(end));
    }
    if end == first {
        return None;
    }
    let fix = Fix::new("Put the body in braces", tokens.end_of(first - 1), " {");
    let fix = if is_inline || !tokens.starts_line(end) {
        fix.with_edit(tokens.end_of(end - 1), " }")
    } else {
        let line = format!("{}{}}}", tokens.line_end(end - 1), tokens.margin(first - 1));
        fix.with_edit(tokens.end_of_line(end - 1), line)
    };
    // On one line, only a jump is certain to start the body, and not to be more of the header.
    let is_jump =
        matches!(tokens.kind(first), Tok::Keyword(Keyword::Return | Keyword::Break | Keyword::Continue));
    let advice = Advice::help("a body is always in braces, as in `if ready { start() }`")
        .label(tokens.end_of(first - 1), "`{` is missing here")
        .fix((is_jump || !is_inline || tokens.before(first) == Tok::CloseParen).then_some(fix));
    let braces =
        [Splice::append(tokens, first, Tok::OpenBrace), Splice::append(tokens, end, Tok::CloseBrace)];
    Some(Repair::new(braces, advice))
}

/// Closes every block where its indentation ends, if the file ends with blocks open.
pub(super) fn by_indentation(window: &Window<'_>) -> Option<Repair> {
    let tokens = window.tokens();
    let unclosed = (tokens.kind(window.stop.token) == Tok::End).then(|| unclosed_blocks(tokens))?;
    let mut advice = Advice::help("add a `}` for each block that is left open");
    for &(opener, index) in unclosed.iter().take(MAX_BLOCKS_SHOWN) {
        let mut labels = missing_closer(tokens, opener, index, Tok::CloseBrace, "may be").labels;
        labels.retain(|label| !advice.labels.contains(label));
        advice.labels.extend(labels);
    }
    let closers = unclosed.iter().map(|&(_, index)| Splice::append(tokens, index, Tok::CloseBrace));
    Some(Repair::new(closers.collect::<Vec<_>>(), advice))
}
