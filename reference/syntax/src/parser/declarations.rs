//! Parses `let`, patterns, functions and lambdas.

use super::Parser;
use crate::lexer::{Keyword, Tok};
use crate::{Entry, Function, Invalid, Kind, NodeId, Param};

impl Parser<'_> {
    /// `let name`, `let name = value` or `let .{ fields } = value`.
    // Spec: syntax.let
    pub(super) fn declaration(&mut self) -> Kind {
        self.bump();
        if self.peek() == Tok::OpenMap {
            let fields = self.list(Tok::CloseBrace, "`,` or `}`", Self::pattern_field);
            self.expect(Tok::Assign, "`=`");
            return Kind::Destructure { fields, value: self.initializer() };
        }
        match self.binder() {
            Some(binder) => Kind::Let { binder, value: self.eat(Tok::Assign).then(|| self.initializer()) },
            None => Kind::Invalid { why: Invalid::Expression, original: None },
        }
    }

    fn initializer(&mut self) -> NodeId {
        // Spec: syntax.let.nested
        if self.peek() == Tok::Keyword(Keyword::Let) {
            return self.missing("a value");
        }
        self.expression()
    }

    // Spec: syntax.pattern
    fn pattern_field(&mut self) -> Option<Entry> {
        if self.peek() == Tok::Name && self.peek_at(1) == Tok::Colon {
            let key = self.leaf(Kind::Str);
            self.bump();
            return Some(Entry { key, value: self.binder()? });
        }
        let value = self.binder()?;
        let key = self.tree.add(Kind::Str(self.tree.declared_name(value)), self.tree[value].span);
        Some(Entry { key, value })
    }

    /// `fn name(params) { body }`, with or without the name.
    // Spec: syntax.function
    pub(super) fn function(&mut self) -> Kind {
        self.bump();
        let name = (self.peek() == Tok::Name).then(|| self.leaf(Kind::Binder));
        let params = self.parameters();
        Kind::Function(Box::new(Function { name, hoisted: false, params, body: self.block() }))
    }

    // Spec: syntax.lambda
    pub(super) fn at_lambda(&self) -> bool {
        let last_of_head = match self.peek() {
            Tok::Name => Some(self.at),
            Tok::OpenParen => self.tokens[self.at].closer.map(|index| index as usize),
            _ => None,
        };
        last_of_head.is_some_and(|index| self.tokens[index + 1].kind == Tok::FatArrow)
    }

    /// `x => body` or `(params) => body`. A body that starts with `{` ends with that block.
    pub(super) fn lambda(&mut self) -> NodeId {
        let start = self.start();
        let params = match self.peek() {
            Tok::Name => vec![Param { binder: self.leaf(Kind::Binder), default: None }],
            // Spec: unspecified.lambda.trailing-comma
            _ => self.parameters(),
        };
        self.expect(Tok::FatArrow, "`=>`");
        // Spec: syntax.lambda.block, syntax.primary.open, eval.lambda
        let body = if self.peek() == Tok::OpenBrace { self.block() } else { self.expression() };
        self.finish(start, Kind::Function(Box::new(Function { name: None, hoisted: false, params, body })))
    }

    fn parameters(&mut self) -> Vec<Param> {
        if self.peek() != Tok::OpenParen {
            self.expected("`(`");
            return Vec::new();
        }
        self.list(Tok::CloseParen, "`,` or `)`", |parser| {
            let binder = parser.binder()?;
            Some(Param { binder, default: parser.eat(Tok::Assign).then(|| parser.expression()) })
        })
    }

    // Spec: lexical.keyword
    pub(super) fn binder(&mut self) -> Option<NodeId> {
        if self.peek() != Tok::Name {
            self.expected("a name");
            return None;
        }
        Some(self.leaf(Kind::Binder))
    }
}
