//! Parses pipe chains: `input |kind(size) as $alias: predicate`.

use super::{Parser, Precedence};
use crate::lexer::Tok;
use crate::{BinaryOp, Code, Kind, NodeId, Problem, Stage};

/// Which parts a stage head has, between its `|` and its `:`.
struct Head {
    kind: bool,
    size: bool,
    alias: bool,
}

impl Parser<'_> {
    /// Parses an operator expression, and any pipe stages that follow it.
    pub(super) fn pipe(&mut self) -> NodeId {
        let start = self.start();
        // Spec: pipe.syntax.precedence
        let input = self.operators(Precedence::Pipe);
        let mut stages = Vec::new();
        while let Some(head) = self.stage_head().filter(|_| !self.in_predicate && !self.recovering) {
            stages.push(self.stage(&head));
        }
        if stages.is_empty() { input } else { self.finish(start, Kind::Pipe { input, stages }) }
    }

    pub(super) fn at_stage_head(&self) -> bool {
        self.stage_head().is_some()
    }

    /// Looks ahead for a whole head. Without its `:`, the `|` is the bitwise operator.
    // Spec: pipe.syntax.head, pipe.syntax.bitwise
    fn stage_head(&self) -> Option<Head> {
        if self.peek() == Tok::Operator(BinaryOp::BitOr) { self.head_after_bar() } else { None }
    }

    /// The rare part of [`Parser::stage_head`], which is asked after every operand.
    #[inline(never)]
    fn head_after_bar(&self) -> Option<Head> {
        let alias_at = |ahead| {
            self.peek_at(ahead + 1) == Tok::StageVariable
                && self.lexeme(self.tokens[self.at + ahead]) == b"as"
        };
        let kind = self.peek_at(1) == Tok::Name && !alias_at(1);
        let size = kind
            && [2, 3, 4].map(|ahead| self.peek_at(ahead)) == [Tok::OpenParen, Tok::Number, Tok::CloseParen];
        let after_size = 1 + usize::from(kind) + 3 * usize::from(size);
        let alias = alias_at(after_size);
        (self.peek_at(after_size + 2 * usize::from(alias)) == Tok::Colon).then_some(Head {
            kind,
            size,
            alias,
        })
    }

    fn stage(&mut self, head: &Head) -> NodeId {
        let start = self.bump().span.start;
        let kind = head.kind.then(|| self.bump()).map_or(&[][..], |token| self.lexeme(token));
        let kind = self.tree.intern(kind);
        let size = head.size.then(|| self.bracketed(Tok::CloseParen, "`)`", Self::stage_size));
        let alias = head.alias.then(|| {
            self.bump();
            self.leaf(Kind::StageVariable)
        });
        self.bump();
        // Spec: pipe.syntax.predicate
        self.in_predicate = true;
        let predicate = self.starts_expression().then(|| self.expression());
        self.in_predicate = false;
        self.finish(start, Kind::Stage(Box::new(Stage { kind, size, alias, predicate })))
    }

    // Spec: pipe.size.valid
    fn stage_size(&mut self) -> u32 {
        let span = self.tokens[self.at].span;
        let size = self.number();
        if size.fract() != 0.0 || size < 1.0 {
            let message = "a stage's size must be a whole number of at least 1";
            self.report(Problem::error(Code::InvalidStageSize, span, message));
            return 1;
        }
        // The cast saturates, as `pipe.size.large` allows.
        size as u32
    }
}
