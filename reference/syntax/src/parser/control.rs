//! Parses `if`, the loops and `return`.

use super::Parser;
use crate::lexer::{Keyword, Tok};
use crate::{ForIn, Kind, Loop, NodeId};

impl Parser<'_> {
    /// `if c {..} else if d {..} else {..}`. The arms are parsed in a loop, so a long chain does not count
    /// towards the nesting limit.
    // Spec: syntax.if
    pub(super) fn conditional(&mut self) -> NodeId {
        let mut arms = Vec::new();
        let mut otherwise = loop {
            let start = self.bump().span.start;
            arms.push((start, self.expression(), self.block()));
            if !self.eat(Tok::Keyword(Keyword::Else)) {
                break None;
            }
            if self.peek() != Tok::Keyword(Keyword::If) {
                break Some(self.block());
            }
        };
        for (start, condition, then) in arms.into_iter().rev() {
            otherwise = Some(self.finish(start, Kind::If { condition, then, otherwise }));
        }
        otherwise.unwrap_or_else(|| unreachable!("an `if` has at least one arm"))
    }

    /// Every form of `for` and `collect`.
    // Spec: syntax.loop.header
    pub(super) fn for_loop(&mut self) -> Kind {
        let collect = self.bump().kind == Tok::Keyword(Keyword::Collect);
        if self.peek() == Tok::Name && matches!(self.peek_at(1), Tok::Comma | Tok::Keyword(Keyword::In)) {
            return self.for_in(collect);
        }
        let first = self.clause_before(Tok::Semicolon);
        if !self.eat(Tok::Semicolon) {
            return Kind::Loop(Loop {
                collect,
                init: None,
                condition: first,
                update: None,
                body: self.block(),
            });
        }
        // Spec: unspecified.loop.brace
        let condition = self.clause_before(Tok::Semicolon);
        self.expect(Tok::Semicolon, "`;`");
        // Here a `{` always opens the body, so an update that starts with a block needs parentheses.
        let update = self.clause_before(Tok::OpenBrace);
        Kind::Loop(Loop { collect, init: first, condition, update, body: self.block() })
    }

    fn for_in(&mut self, collect: bool) -> Kind {
        let item = self.leaf(Kind::Binder);
        let index = if self.eat(Tok::Comma) { self.binder() } else { None };
        self.expect(Tok::Keyword(Keyword::In), "`in`");
        Kind::ForIn(ForIn { collect, item, index, iterable: self.expression(), body: self.block() })
    }

    pub(super) fn return_expression(&mut self) -> Kind {
        self.bump();
        // Spec: syntax.return, unspecified.return.semicolon
        let bare = matches!(self.peek(), Tok::CloseBrace | Tok::Semicolon | Tok::End);
        Kind::Return((!bare).then(|| self.expression()))
    }

    fn clause_before(&mut self, separator: Tok) -> Option<NodeId> {
        (self.peek() != separator).then(|| self.expression())
    }
}
