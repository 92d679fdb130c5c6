//! The parser's token cursor: lookahead, consuming tokens, and creating nodes that span the consumed tokens.

use super::Parser;
use crate::lexer::{Tok, Token};
use crate::{Kind, NodeId, Span, Symbol};

impl<'a> Parser<'a> {
    pub(super) fn peek(&self) -> Tok {
        self.tokens[self.at].kind
    }

    pub(super) fn peek_at(&self, ahead: usize) -> Tok {
        self.tokens.get(self.at + ahead).map_or(Tok::End, |token| token.kind)
    }

    pub(super) fn bump(&mut self) -> Token {
        let token = self.tokens[self.at];
        self.at += usize::from(token.kind != Tok::End);
        token
    }

    pub(super) fn eat(&mut self, kind: Tok) -> bool {
        let found = !self.recovering && self.peek() == kind;
        self.at += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, kind: Tok, wanted: &'static str) -> bool {
        let found = self.eat(kind);
        if !found {
            self.expected(wanted);
        }
        found
    }

    /// Whether the current token is a name or a keyword.
    pub(super) fn at_word(&self) -> bool {
        !self.recovering && self.peek().is_word()
    }

    pub(super) fn starts_expression(&self) -> bool {
        self.peek().starts_expression()
    }

    pub(super) fn lexeme(&self, token: Token) -> &'a [u8] {
        &self.text[token.span.range()]
    }

    /// Takes the current token, and makes a node of its text.
    pub(super) fn leaf(&mut self, kind: fn(Symbol) -> Kind) -> NodeId {
        let token = self.bump();
        // Spec: lexical.name.distinct
        let symbol = self.tree.intern(self.lexeme(token));
        self.tree.add(kind(symbol), token.span)
    }

    /// Takes a number token.
    // Spec: lexical.number.decimal, number.literal
    pub(super) fn number(&mut self) -> f64 {
        let token = self.bump();
        // The lexer admits only digits and a point, which always parse.
        str::from_utf8(self.lexeme(token)).unwrap_or_default().parse().unwrap_or(f64::NAN)
    }

    /// The offset at which a node that begins with the current token starts.
    pub(super) fn start(&self) -> u32 {
        self.tokens[self.at].span.start
    }

    /// Makes a node that runs from `start` to the last token taken.
    pub(super) fn finish(&mut self, start: u32, kind: Kind) -> NodeId {
        let end = self.tokens[self.at.saturating_sub(1)].span.end.max(start);
        self.tree.add(kind, Span { start, end })
    }
}
