//! Parses operators, by precedence climbing, and primary expressions.

use super::{AN_EXPRESSION, Parser};
use crate::lexer::{Keyword, Tok, unescape};
use crate::{BinaryOp, Code, Invalid, Kind, LogicalOp, NodeId, Problem, Symbol, UnaryOp};

/// How tightly a construct binds, loosest first (`syntax.precedence`).
// Spec: syntax.precedence, pipe.syntax.precedence
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precedence {
    Assign,
    Pipe,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Comparison,
    Shift,
    Sum,
    Product,
    Arrow,
    Unary,
    Postfix,
}

impl Precedence {
    pub(crate) fn of_logical(op: LogicalOp) -> Precedence {
        match op {
            LogicalOp::Or => Precedence::Or,
            LogicalOp::And => Precedence::And,
        }
    }

    pub(crate) fn of_binary(op: BinaryOp) -> Precedence {
        use BinaryOp::*;
        match op {
            BitOr => Precedence::BitOr,
            BitXor => Precedence::BitXor,
            BitAnd => Precedence::BitAnd,
            Equal | NotEqual => Precedence::Equality,
            Less | LessEqual | Greater | GreaterEqual => Precedence::Comparison,
            ShiftLeft | ShiftRight => Precedence::Shift,
            Add | Subtract => Precedence::Sum,
            Multiply | Divide | Remainder => Precedence::Product,
        }
    }
}

impl Parser<'_> {
    /// A whole expression.
    pub(super) fn expression(&mut self) -> NodeId {
        self.nested(Self::assignment)
    }

    fn assignment(&mut self) -> NodeId {
        // `a = b = c` is right-associative. The targets are parsed in a loop, so a long chain does not count
        // towards the nesting limit.
        let mut targets = Vec::new();
        let mut value = loop {
            let start = self.start();
            // Spec: syntax.import
            if self.eat(Tok::Keyword(Keyword::Import)) {
                break self.import(start);
            }
            let mut operand = self.pipe();
            let equals = self.tokens[self.at].span;
            if !self.eat(Tok::Assign) {
                break operand;
            }
            let span = self.tree[operand].span;
            // Spec: syntax.assign.target
            let assignable =
                matches!(self.tree[operand].kind, Kind::Name(_) | Kind::Index { .. } | Kind::Field { .. });
            if !assignable || span.start != start {
                let problem = Problem::error(
                    Code::InvalidAssignmentTarget,
                    equals,
                    "the left side cannot be assigned to",
                );
                self.report(problem.with_help("assign to a name, to `a[i]` or to `a.field`"));
                operand =
                    self.tree.add(Kind::Invalid { why: Invalid::Expression, original: Some(operand) }, span);
            }
            targets.push((start, operand));
        };
        // Spec: syntax.assign.right
        for (start, target) in targets.into_iter().rev() {
            value = self.finish(start, Kind::Assign { target, value });
        }
        value
    }

    fn import(&mut self, start: u32) -> NodeId {
        if self.peek() == Tok::Missing {
            return self.placeholder();
        }
        if self.peek() != Tok::Str {
            return self.missing("a string after `import`");
        }
        let path = self.string();
        self.finish(start, Kind::Import(path))
    }

    /// Operands joined by operators that bind tighter than `floor`.
    pub(super) fn operators(&mut self, floor: Precedence) -> NodeId {
        let start = self.start();
        let mut left = self.unary();
        // Spec: syntax.items.greedy
        while !self.recovering && !self.at_stage_head() {
            let operator = self.peek();
            let precedence = match operator {
                Tok::Logical(op) => Precedence::of_logical(op),
                Tok::Operator(op) => Precedence::of_binary(op),
                Tok::Arrow => Precedence::Arrow,
                _ => break,
            };
            // Spec: syntax.precedence, syntax.associativity
            if precedence <= floor {
                break;
            }
            self.bump();
            let right = self.operators(precedence);
            let kind = match operator {
                Tok::Logical(op) => Kind::Logical { op, left, right },
                Tok::Operator(op) => Kind::Binary { op, left, right },
                _ => Kind::Arrow { input: left, call: right },
            };
            left = self.finish(start, kind);
        }
        left
    }

    // Spec: syntax.prefix
    fn unary(&mut self) -> NodeId {
        let mut prefixes = Vec::new();
        loop {
            let start = self.start();
            if self.eat(Tok::Operator(BinaryOp::Subtract)) {
                prefixes.push((start, UnaryOp::Negate));
            } else if self.eat(Tok::Bang) {
                prefixes.push((start, UnaryOp::Not));
            } else {
                break;
            }
        }
        let operand = self.postfix();
        prefixes
            .into_iter()
            .rfold(operand, |operand, (start, op)| self.finish(start, Kind::Unary { op, operand }))
    }

    // Spec: syntax.postfix, syntax.items.greedy
    fn postfix(&mut self) -> NodeId {
        let start = self.start();
        let mut object = self.primary();
        while !self.recovering {
            let kind = match self.peek() {
                Tok::OpenParen => {
                    let args = self.list(Tok::CloseParen, "`,` or `)`", |parser| Some(parser.expression()));
                    Kind::Call { callee: object, args }
                }
                Tok::OpenBracket => {
                    Kind::Index { object, index: self.bracketed(Tok::CloseBracket, "`]`", Self::expression) }
                }
                // Spec: syntax.field
                Tok::Dot => {
                    self.bump();
                    if self.at_word() {
                        let token = self.bump();
                        Kind::Field { object, name: self.tree.intern(self.lexeme(token)) }
                    } else {
                        self.expected("a field name");
                        Kind::Invalid { why: Invalid::Expression, original: Some(object) }
                    }
                }
                _ => break,
            };
            object = self.finish(start, kind);
        }
        object
    }

    fn primary(&mut self) -> NodeId {
        let start = self.start();
        let kind = match self.peek() {
            _ if self.recovering => return self.missing(AN_EXPRESSION),
            Tok::Name | Tok::OpenParen if self.at_lambda() => return self.lambda(),
            Tok::Name => return self.leaf(Kind::Name),
            Tok::Missing => return self.placeholder(),
            Tok::StageVariable => return self.leaf(Kind::StageVariable),
            // Spec: syntax.group
            Tok::OpenParen => return self.group(),
            // Spec: syntax.primary.continue
            Tok::OpenBrace => return self.block(),
            Tok::Keyword(Keyword::If) => return self.conditional(),
            Tok::Number => Kind::Number(self.number()),
            Tok::Str => Kind::Str(self.string()),
            Tok::OpenBracket => {
                Kind::Array(self.list(Tok::CloseBracket, "`,` or `]`", |parser| Some(parser.expression())))
            }
            Tok::OpenMap => self.map(),
            Tok::Keyword(Keyword::Enum) => self.enumeration(),
            Tok::Keyword(Keyword::Fn) => self.function(),
            // Spec: syntax.primary.open
            Tok::Keyword(Keyword::Let) => self.declaration(),
            Tok::Keyword(Keyword::For | Keyword::Collect) => self.for_loop(),
            Tok::Keyword(Keyword::Return) => self.return_expression(),
            Tok::Keyword(Keyword::Nil) => self.keyword(Kind::Nil),
            Tok::Keyword(Keyword::True) => self.keyword(Kind::Bool(true)),
            Tok::Keyword(Keyword::False) => self.keyword(Kind::Bool(false)),
            Tok::Keyword(Keyword::Break) => self.keyword(Kind::Break),
            Tok::Keyword(Keyword::Continue) => self.keyword(Kind::Continue),
            // Spec: syntax.import
            Tok::Keyword(Keyword::Import) => {
                return self.missing("an operand (`import` needs parentheses here)");
            }
            _ => return self.missing(AN_EXPRESSION),
        };
        self.finish(start, kind)
    }

    fn group(&mut self) -> NodeId {
        let last_error = self.item.error_end;
        let inner = self.bracketed(Tok::CloseParen, "`)`", Self::expression);
        // A broken group may have been meant as parameters, so a `=>` after it is not a second error.
        self.recovering |= self.item.error_end != last_error && self.peek() == Tok::FatArrow;
        inner
    }

    /// The node for a [`Tok::Missing`]. If that has no text, it stands at the next token.
    // Spec: recovery.node.syntax
    fn placeholder(&mut self) -> NodeId {
        self.item.repaired = true;
        let span = self.bump().span;
        let span = if span.start == span.end { self.tokens[self.at].span } else { span };
        self.tree.add(Kind::Invalid { why: Invalid::Expression, original: None }, span)
    }

    fn keyword(&mut self, kind: Kind) -> Kind {
        self.bump();
        kind
    }

    fn string(&mut self) -> Symbol {
        let token = self.bump();
        self.tree.intern(unescape(self.lexeme(token)))
    }
}
