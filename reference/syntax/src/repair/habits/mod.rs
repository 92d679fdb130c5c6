//! Recognises the syntax of JavaScript, Python, Lua and C, and says how Lx spells it.
//!
//! Each recogniser looks for its pattern at one token, and returns a repair. That is used only if it cures a
//! syntax error, so a pattern need not rule out the valid programs that match it.

mod blocks;
mod comments;
mod keywords;
mod literals;
mod operators;
mod statements;

pub(super) use self::blocks::lua_end;
pub(super) use self::comments::{dash_comment, starts_dash_comment};
pub(super) use self::keywords::{Meaning, foreign_keyword, semicolon_advice};
pub(super) use self::operators::negation;
pub(super) use self::statements::unsupported;
use super::edit::Repair;
use crate::lexer::Tokens;
use crate::parser::Stop;

/// The habits that start at the token `index`, and may explain the error at `stop`.
// Spec: diagnostics.habit
pub(super) fn at(tokens: Tokens<'_>, stop: Stop, index: usize) -> Vec<Repair> {
    let anywhere = [
        comments::block_comment,
        comments::dash_comment,
        operators::respelt,
        operators::negation,
        operators::compound_assignment,
        operators::increment,
        operators::python_conditional,
        operators::lambda,
        keywords::keyword,
        keywords::loop_in_parentheses,
        keywords::numeric_loop,
        keywords::continued_line,
        literals::braces_without_dot,
        statements::unsupported,
    ];
    let at_error = [
        blocks::colon_blocks,
        blocks::lua_blocks,
        operators::conditional,
        keywords::for_of,
        keywords::import,
        literals::map_keys,
        literals::slice,
        literals::type_annotation,
    ];
    let at_error = at_error.into_iter().filter(|_| index == stop.token).map(|habit| habit(tokens, stop));
    at_error.chain(anywhere.into_iter().map(|habit| habit(tokens, index))).flatten().collect()
}
