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
        // A `(` can start a group or a lambda. The reading that fits more tokens is chosen, so that an error
        // is reported at the first token that fits neither.
        match [0, 1, 2].map(|ahead| self.peek_at(ahead)) {
            [Tok::Name, Tok::FatArrow, _] | [Tok::OpenParen, Tok::CloseParen, _] => true,
            [Tok::OpenParen, Tok::Name, Tok::Comma | Tok::CloseParen | Tok::Assign] => {
                self.is_parameter_list(self.at + 2)
            }
            _ => false,
        }
    }

    /// Whether the parentheses around the token `index` have a comma of their own, or a `=>` after them.
    fn is_parameter_list(&self, mut index: usize) -> bool {
        let kind = |index: usize| self.tokens[index].kind;
        loop {
            match kind(index) {
                // The comma of `for item, index in` belongs to that loop.
                Tok::Comma
                    if kind(index - 1) == Tok::Name
                        && matches!(kind(index - 2), Tok::Keyword(Keyword::For | Keyword::Collect)) => {}
                Tok::Comma => return true,
                Tok::CloseParen => return kind(index + 1) == Tok::FatArrow,
                Tok::CloseBracket | Tok::CloseBrace | Tok::End => return false,
                Tok::OpenParen | Tok::OpenBracket | Tok::OpenBrace | Tok::OpenMap => {
                    let Some(closer) = self.tokens[index].closer else { return false };
                    index = closer as usize;
                }
                _ => {}
            }
            index += 1;
        }
    }

    /// `x => body` or `(params) => body`. A body that starts with `{` ends with that block.
    pub(super) fn lambda(&mut self) -> NodeId {
        let (start, last_error) = (self.start(), self.item.error_end);
        let params = match self.peek() {
            Tok::Name => vec![Param { binder: self.leaf(Kind::Binder), default: None }],
            // Spec: unspecified.lambda.trailing-comma
            _ => self.parameters(),
        };
        // Broken parameters may have been meant as a group, so a missing `=>` is not a second error.
        self.recovering |= self.item.error_end != last_error && self.peek() != Tok::FatArrow;
        self.expect(Tok::FatArrow, "`=>` after the parameters of a lambda");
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
