//! Parses map and enum literals.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Parser;
use crate::lexer::Tok;
use crate::{BinaryOp, Code, Entry, Kind, Problem, Span};

impl Parser<'_> {
    /// `.{ word: value, [key]: value, name }`
    pub(super) fn map(&mut self) -> Kind {
        Kind::Map(self.list(Tok::CloseBrace, "`,` or `}`", Self::map_entry))
    }

    fn map_entry(&mut self) -> Option<Entry> {
        // Spec: syntax.map.shorthand
        if self.peek() == Tok::Name && self.peek_at(1) != Tok::Colon {
            let name = self.tokens[self.at];
            let symbol = self.tree.intern(self.lexeme(name));
            return Some(Entry {
                key: self.tree.add(Kind::Str(symbol), name.span),
                value: self.leaf(Kind::Name),
            });
        }
        // Spec: syntax.map.key
        let key = if self.at_word() {
            self.leaf(Kind::Str)
        } else if self.peek() == Tok::OpenBracket {
            self.bracketed(Tok::CloseBracket, "`]`", Self::expression)
        } else {
            self.expected("a name or `[`, for a key");
            return None;
        };
        self.expect(Tok::Colon, "`:`");
        Some(Entry { key, value: self.expression() })
    }

    /// `enum(start) { A, B = 5, C }`. The values of the members are computed and checked here.
    // Spec: syntax.enum
    pub(super) fn enumeration(&mut self) -> Kind {
        self.bump();
        let mut next = 0.0;
        if self.peek() == Tok::OpenParen {
            next = self.bracketed(Tok::CloseParen, "`)`", Self::enum_value).unwrap_or(next);
        }
        if self.peek() != Tok::OpenBrace || self.recovering {
            self.expected("`{`");
            return Kind::Enum(Vec::new());
        }
        let mut names = FxHashSet::default();
        let mut values = FxHashMap::default();
        Kind::Enum(self.list(Tok::CloseBrace, "`,` or `}`", |parser| {
            if !parser.at_word() {
                parser.expected("a member name");
                return None;
            }
            let member = parser.tokens[parser.at];
            let name = String::from_utf8_lossy(parser.lexeme(member));
            let key = parser.leaf(Kind::Str);
            // Spec: eval.enum.values
            let value = if parser.eat(Tok::Assign) { parser.enum_value()? } else { next };
            next = value + 1.0;
            // Spec: syntax.enum.unique-name, syntax.enum.unique-value
            if !names.insert(name.clone()) {
                let message = format!("this enum already has a member `{name}`");
                parser.problems.push(Problem::error(Code::DuplicateEnumName, member.span, message));
            } else if let Some(earlier) = values.insert(value.to_bits(), name.clone()) {
                let message = format!("`{name}` has the value {value}, as `{earlier}` does");
                parser.problems.push(Problem::error(Code::DuplicateEnumValue, member.span, message));
            }
            Some(Entry { key, value: parser.tree.add(Kind::Number(value), member.span) })
        }))
    }

    fn enum_value(&mut self) -> Option<f64> {
        let start = self.start();
        // Spec: unspecified.enum.negative
        let negative = self.eat(Tok::Operator(BinaryOp::Subtract));
        if self.peek() != Tok::Number {
            self.expected("a whole number");
            return None;
        }
        let span = Span { start, end: self.tokens[self.at].span.end };
        let size = self.number();
        // Spec: syntax.enum.integer
        if size.fract() != 0.0 {
            self.report(Problem::error(
                Code::EnumValueNotInteger,
                span,
                "an enum value must be a whole number",
            ));
            return None;
        }
        Some(if negative { 0.0 - size } else { size })
    }
}
