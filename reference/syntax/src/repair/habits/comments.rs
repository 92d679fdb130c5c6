//! The comments of C and Lua. The lexer itself deals with `#`.

use crate::lexer::{Tok, Tokens};
use crate::repair::edit::{Advice, Repair, Splice};
use crate::{BinaryOp, Fix};

const TITLE: &str = "Start the comment with `//`";

/// `/* text */`, whose second token the lexer has extended to the end of the comment.
pub(super) fn block_comment(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let is_pair = [tokens.kind(index), tokens.kind(index + 1)]
        == [BinaryOp::Divide, BinaryOp::Multiply].map(Tok::Operator);
    let span = is_pair.then(|| tokens.spanning(index..index + 2))?;
    let source = tokens.source(span);
    let content = source.strip_prefix("/*")?.strip_suffix("*/").unwrap_or("");
    let lines =
        content.trim().lines().map(|line| format!("// {}", line.trim().trim_start_matches('*').trim()));
    let lines: Vec<String> = lines.map(|line| line.trim_end().to_owned()).collect();
    let comment = lines.join(&format!("{}{}", tokens.line_end(index), tokens.margin(index)));
    let can_fix = tokens.starts_line(index + 2) && !content.is_empty() && !content.contains('\u{FFFD}');
    let advice = Advice::help("Lx has no `/* */`: a comment starts with `//`, and ends with its line")
        .fix(can_fix.then(|| Fix::new(TITLE, span, comment)));
    // A comment that is never closed is taken to end with its line.
    let end = if source == "/*" { tokens.line(index).end } else { index + 2 };
    Some(Repair::new([Splice::delete(index..end)], advice))
}

/// `-- text`
pub(in crate::repair) fn dash_comment(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let dashes = starts_dash_comment(tokens, index).then(|| tokens.spanning(index..index + 2))?;
    let advice = Advice::help("a comment starts with `//`")
        .label(dashes, "this is two minus signs")
        .fix(Fix::new(TITLE, dashes, "//"));
    Some(Repair::new([Splice::delete(index..tokens.line(index).end)], advice))
}

pub(in crate::repair) fn starts_dash_comment(tokens: Tokens<'_>, index: usize) -> bool {
    tokens.text[tokens.span(index).start as usize..].starts_with(b"-- ") && !tokens.is_glued(index)
}
