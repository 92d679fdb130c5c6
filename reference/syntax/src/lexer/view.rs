//! A list of tokens with their text, for the questions about lines and spacing that only diagnosis asks.

use std::borrow::Cow;
use std::ops::Range;

use super::token::{Tok, Token};
use crate::Span;

/// How many columns of indentation a tab counts for.
const TAB_WIDTH: usize = 4;

/// Tokens whose brackets are paired, and whose last is [`Tok::End`]. An index past the end means that one.
#[derive(Clone, Copy)]
pub(crate) struct Tokens<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) list: &'a [Token],
}

impl<'a> Tokens<'a> {
    /// The index of [`Tok::End`].
    pub(crate) fn end(self) -> usize {
        self.list.len() - 1
    }

    pub(crate) fn get(self, index: usize) -> Token {
        self.list[index.min(self.end())]
    }

    pub(crate) fn kind(self, index: usize) -> Tok {
        self.get(index).kind
    }

    /// The kind of the token before `index`. A keyword after a dot counts as a name, and the first token has
    /// a `;` before it, in effect.
    pub(crate) fn before(self, index: usize) -> Tok {
        match index {
            0 => Tok::Semicolon,
            2.. if self.kind(index - 2) == Tok::Dot && self.kind(index - 1).is_word() => Tok::Name,
            _ => self.kind(index - 1),
        }
    }

    pub(crate) fn span(self, index: usize) -> Span {
        self.get(index).span
    }

    /// The span of a range of tokens that is not empty.
    pub(crate) fn spanning(self, range: Range<usize>) -> Span {
        Span { start: self.span(range.start).start, end: self.span(range.end - 1).end }
    }

    /// The empty span at the start of a token.
    pub(crate) fn start_of(self, index: usize) -> Span {
        Span { end: self.span(index).start, ..self.span(index) }
    }

    /// The empty span at the end of a token.
    pub(crate) fn end_of(self, index: usize) -> Span {
        Span { start: self.span(index).end, ..self.span(index) }
    }

    /// The empty span at the end of the line on which a token ends, after any comment.
    pub(crate) fn end_of_line(self, index: usize) -> Span {
        let start = self.span(index).end;
        let length = self.text[start as usize..].iter().take_while(|byte| !b"\r\n".contains(byte)).count();
        Span { start: start + length as u32, end: start + length as u32 }
    }

    /// The line end that follows a token: `\r\n` or `\n`.
    pub(crate) fn line_end(self, index: usize) -> &'static str {
        if self.text.get(self.end_of_line(index).end as usize) == Some(&b'\r') { "\r\n" } else { "\n" }
    }

    pub(crate) fn source(self, span: Span) -> Cow<'a, str> {
        String::from_utf8_lossy(&self.text[span.range()])
    }

    pub(crate) fn lexeme(self, index: usize) -> &'a [u8] {
        &self.text[self.span(index).range()]
    }

    /// The text of a token if it is a name, and otherwise the empty string.
    pub(crate) fn name(self, index: usize) -> &'a str {
        if self.kind(index) == Tok::Name { str::from_utf8(self.lexeme(index)).unwrap_or("") } else { "" }
    }

    /// Whether nothing lies between a token and the one before it.
    pub(crate) fn is_glued(self, index: usize) -> bool {
        index > 0 && self.span(index - 1).end == self.span(index).start
    }

    /// Whether a token is the first on its line, or is the end of the file.
    pub(crate) fn starts_line(self, index: usize) -> bool {
        index >= self.end() || index == 0 || self.list[index].starts_line
    }

    /// Whether a token is a `(` or `[` that starts a line, and yet continues the expression before it.
    pub(crate) fn continues_line(self, index: usize) -> bool {
        matches!(self.kind(index), Tok::OpenParen | Tok::OpenBracket)
            && self.starts_line(index)
            && self.before(index).ends_expression()
    }

    /// The tokens on the same line as this one.
    pub(crate) fn line(self, index: usize) -> Range<usize> {
        let first = (0..=index).rfind(|&it| self.starts_line(it)).unwrap_or(0);
        first..(index + 1..self.end()).find(|&it| self.starts_line(it)).unwrap_or(self.end().max(index + 1))
    }

    /// The white space at the start of a token's line.
    pub(crate) fn margin(self, index: usize) -> &'a str {
        let before = &self.text[..self.span(index).start as usize];
        let line = &before[before.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)..];
        let length = line.iter().take_while(|byte| b" \t".contains(byte)).count();
        str::from_utf8(&line[..length]).unwrap_or("")
    }

    /// The width of [`Tokens::margin`].
    pub(crate) fn indent(self, index: usize) -> usize {
        self.margin(index).bytes().map(|byte| if byte == b'\t' { TAB_WIDTH } else { 1 }).sum()
    }

    pub(crate) fn closer(self, opener: usize) -> Option<usize> {
        self.get(opener).closer.map(|index| index as usize)
    }

    pub(crate) fn opener(self, closer: usize) -> Option<usize> {
        (0..closer).rfind(|&index| self.closer(index) == Some(closer))
    }

    /// The tokens from `first` on, without those that brackets opened on the way enclose. The last is the
    /// bracket that closes around `first`, or the end of the file.
    pub(crate) fn siblings(self, first: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(first), move |&index| {
            let is_last = index >= self.end() || self.kind(index).is_closer();
            (!is_last).then(|| self.closer(index).unwrap_or(index) + 1)
        })
    }

    /// The first of the [siblings](Tokens::siblings) from `first` on that lies outside a body, when the
    /// header of that body is indented by `indent`.
    pub(crate) fn dedent(self, first: usize, indent: usize) -> usize {
        let is_outside = |&index: &usize| {
            self.kind(index).is_closer() || self.starts_line(index) && self.indent(index) <= indent
        };
        self.siblings(first).find(is_outside).map_or(self.end(), |index| index.min(self.end()))
    }
}
