//! Finds a string that lacks a quote, and so swallowed its line end.
//!
//! Strings may span lines, so after a missing quote the lexer takes code for strings and strings for code.
//! The parser's error is then far from the mistake, and no edit of those tokens can help.

use std::ops::Range;

use super::edit::{Advice, Splice, apply};
use super::window::{Budget, excerpt, extent, trial};
use crate::lexer::{Lexed, Tok, Token, Tokens, lex, pair_brackets};
use crate::parser::{Attempt, Stop};
use crate::{Code, Fix, Problem, Span};

/// A longer line is not searched for the place of a quote.
const MAX_LINE_BYTES: usize = 1_000;

/// A file that has been read again, as if it had the missing quote.
pub(super) struct Requoted {
    /// All its tokens, and the problems of the text after `line`.
    pub(super) lexed: Lexed,
    /// The part of a line that has the string.
    pub(super) line: Span,
    /// The string, from the one quote that it has.
    pub(super) string: Span,
    pub(super) advice: Advice,
}

/// Explains an error by a missing quote at or after the offset `floor`, if that cures it.
// Spec: diagnostics.repair.string
pub(super) fn requote(
    file: Tokens<'_>,
    parsed: &Attempt,
    stop: Stop,
    floor: u32,
    budget: &Budget,
) -> Option<Requoted> {
    let runaway = first_runaway(file, stop.token)?;
    let first = file.line(runaway).find(|&index| file.span(index).start >= floor && index <= runaway)?;
    let quote = file.span(runaway).start as usize;
    let length = file.text[quote..].iter().take_while(|&&byte| byte != b'\n').count();
    let end = file.text[..quote + length].trim_ascii_end().len();
    let line = Span { start: file.span(first).start, end: end as u32 };
    if line.range().len() > MAX_LINE_BYTES || !budget.spend(2 * file.list.len()) {
        return None;
    }

    // Read the file again with that line left out.
    let mut lexed = lex(file.text, end);
    lexed.tokens.splice(..0, file.list[..first].iter().copied());
    let rest = Tokens { list: &lexed.tokens, ..file };
    // The reading must hold for all that the string swallowed, unless its end is plainly another's start.
    let ends_in_word = file.is_glued(runaway + 1) && file.kind(runaway + 1).is_word();
    let is_unterminated = |problem: &Problem<Span>| problem.code == Code::UnterminatedString;
    if !ends_in_word && lexed.problems.iter().any(is_unterminated) {
        return None;
    }
    let min_reach = if ends_in_word { line.end } else { file.end_of_line(runaway).end };
    let last = rest.list.partition_point(|token| token.span.start < min_reach).max(first);
    let Range { start, end } = extent(rest, &parsed.item_starts, first..last);
    let window = excerpt(rest, start..end);

    let readings = line.range().chain([line.end as usize]).rev().filter_map(|at| {
        let (mut tokens, string) = with_quote(file.text, line, at)?;
        tokens[0].starts_line = file.get(first).starts_line;
        let splice = Splice { range: first - start..first - start, tokens };
        let mut list = apply(&window, std::slice::from_ref(&splice));
        list[first - start + splice.tokens.len()].starts_line = true;
        let trial = trial(Tokens { list: &list, ..file }, &[], budget).filter(|it| it.reach > min_reach)?;
        // With its strings and its code swapped, almost any line parses as items in a row.
        let runs_on = trial.run_ons.iter().any(|&offset| line.range().contains(&(offset as usize)));
        (!runs_on).then_some((trial.errors, at as u32, string, splice.tokens))
    });
    let readings: Vec<_> = readings.collect();
    let (score, at, string, tokens) = readings.iter().min_by_key(|reading| reading.0)?;
    let is_certain = readings.iter().filter(|reading| reading.0 == *score).count() == 1;
    lexed.tokens.splice(first..first, tokens.iter().copied());
    pair_brackets(&mut lexed.tokens);

    let place = Span { start: *at, end: *at };
    let lacks_opening = *at == string.start;
    let is = if is_certain { "is" } else { "may be" };
    let mut advice = Advice::help("add `\"`; a string can span lines, so this one took in the code after it")
        .label(
            place,
            format!("{} `\"` {is} missing here", if lacks_opening { "an opening" } else { "a closing" }),
        )
        .fix(is_certain.then(|| Fix::new("Insert `\"`", place, "\"")));
    if lacks_opening || file.span(runaway).end as usize >= file.text.trim_ascii_end().len() && last == first {
        advice.help = Some("add `\"`".to_owned());
    }
    let string = if lacks_opening { Span { start: string.end - 1, ..*string } } else { *string };
    Some(Requoted { lexed, line, string, advice })
}

/// The first of a chain of strings that span lines, each of which opens on the line where the one before
/// ends, and the last of which shares a line with the token `error`.
fn first_runaway(file: Tokens<'_>, error: usize) -> Option<usize> {
    // A token after such a string does not start a line, so the whole chain is on one line of tokens.
    file.line(error).find(|&index| {
        let text = file.lexeme(index);
        text.starts_with(b"\"") && (file.kind(index) == Tok::Error || text.contains(&b'\n'))
    })
}

/// The tokens of a line as if it had a quote at the offset `at`, and the span of the string that gains it.
/// That string becomes a placeholder, since its text has only one quote.
fn with_quote(text: &[u8], line: Span, at: usize) -> Option<(Vec<Token>, Span)> {
    let (before, after) = (&text[line.start as usize..at], &text[at..line.end as usize]);
    let is_word =
        |byte: Option<&u8>| byte.is_some_and(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii());
    if is_word(before.last()) && is_word(after.first()) {
        return None;
    }
    let Lexed { mut tokens, problems, .. } = lex(&[before, b"\"", after].concat(), 0);
    tokens.pop();
    let (mut string, quote) = (None, before.len() as u32);
    for token in &mut tokens {
        let Span { start, end } = token.span;
        let in_file = |offset| line.start + offset - u32::from(offset > quote);
        token.span = Span { start: in_file(start), end: in_file(end) };
        if token.kind == Tok::Str && (start == quote || end == quote + 1) {
            (token.kind, token.repaired, string) = (Tok::Missing, true, Some(token.span));
        }
    }
    string.filter(|_| problems.is_empty()).map(|string| (tokens, string))
}
