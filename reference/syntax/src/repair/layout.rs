//! Compares indentation with brackets. The grammar ignores indentation, but it shows what the author meant.

use crate::lexer::{Tok, Tokens};

/// A line that is not indented as the brackets around it suggest.
#[derive(Clone, Copy)]
pub(super) struct Misfit {
    /// The first token of the line, or a `}` that ought to be.
    pub(super) token: usize,
    /// The innermost bracket that is open there.
    pub(super) opener: Option<usize>,
}

/// The indentation of a line, and of the first line of the statement that it is part of.
#[derive(Clone, Copy, Default)]
struct Indents {
    line: usize,
    statement: usize,
}

struct Open {
    opener: Option<usize>,
    /// The indentation at the opening bracket.
    outside: Indents,
    /// The indentation of the last statement inside it.
    inside: Option<usize>,
}

// Spec: diagnostics.repair.indentation
pub(super) fn misfits(tokens: Tokens<'_>) -> Vec<Misfit> {
    let mut misfits = Vec::new();
    let mut now = Indents::default();
    let mut stack = vec![Open { opener: None, outside: now, inside: None }];
    for index in 0..tokens.end() {
        let kind = tokens.kind(index);
        let top = stack.len() - 1;
        if tokens.starts_line(index) {
            let Open { opener, outside, inside } = &mut stack[top];
            now.line = tokens.indent(index);
            let fits = if kind.is_closer() {
                opener.is_some() && [outside.line, outside.statement].contains(&now.line)
            } else if !kind.starts_expression() {
                now.line >= now.statement
            } else if awaits_operand(tokens.before(index)) || tokens.continues_line(index) {
                now.line > now.statement
            } else {
                now.statement = now.line;
                (opener.is_none() || now.line > outside.statement)
                    && inside.replace(now.line).is_none_or(|previous| previous == now.line)
            };
            if !fits {
                misfits.push(Misfit { token: index, opener: *opener });
            }
        }
        // A bracket that ends its line is not closed in the middle of another.
        let is_last = || tokens.starts_line(index + 1) || tokens.kind(index + 1).is_closer();
        if let Some(opener) = stack[top].opener.filter(|_| kind == Tok::CloseBrace)
            && tokens.starts_line(opener + 1)
            && !tokens.starts_line(index)
            && !is_last()
        {
            misfits.push(Misfit { token: index, opener: Some(opener) });
        }
        if kind.is_opener() {
            stack.push(Open { opener: Some(index), outside: now, inside: None });
        } else if kind.is_closer() {
            // As in the lexer's pairing, only a `}` closes a brace, and it closes all that is open inside.
            while let Some(&Open { opener: Some(opener), outside, .. }) = stack.last() {
                let is_brace = tokens.kind(opener).closer() == Some(Tok::CloseBrace);
                if is_brace && kind != Tok::CloseBrace {
                    break;
                }
                stack.pop();
                now = outside;
                if is_brace || kind != Tok::CloseBrace {
                    break;
                }
            }
        }
    }
    misfits
}

fn awaits_operand(kind: Tok) -> bool {
    matches!(kind, Tok::Operator(_) | Tok::Logical(_) | Tok::Assign | Tok::Arrow | Tok::FatArrow | Tok::Dot)
}

/// Each `{` that the indentation leaves without a `}`, with the token that is the first outside its body.
pub(super) fn unclosed_blocks(tokens: Tokens<'_>) -> Vec<(usize, usize)> {
    let (mut unclosed, mut open, mut indent) = (Vec::new(), Vec::new(), 0);
    for index in 0..=tokens.end() {
        let kind = tokens.kind(index);
        if tokens.starts_line(index) {
            indent = tokens.indent(index);
            let is_outside =
                |outer| kind == Tok::End || indent < outer || indent == outer && !kind.is_closer();
            while let Some((opener, _)) = open.pop_if(|(_, outer)| is_outside(*outer)) {
                unclosed.push((opener, index));
            }
        }
        if kind.closer() == Some(Tok::CloseBrace) {
            open.push((index, indent));
        } else if kind == Tok::CloseBrace {
            open.pop();
        }
    }
    unclosed
}
