//! The kinds of token.

use crate::{BinaryOp, LogicalOp, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tok {
    Name,
    Number,
    Str,
    StageVariable,
    Keyword(Keyword),
    Logical(LogicalOp),
    Operator(BinaryOp),
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    OpenMap,
    CloseBrace,
    Comma,
    Dot,
    Colon,
    Semicolon,
    Bang,
    Assign,
    Arrow,
    FatArrow,
    /// Text that the lexer has already reported.
    Error,
    /// An operand whose error has been reported, and that becomes an invalid node: a string in the wrong
    /// quotes, or one that a repair supplies.
    Missing,
    End,
}

impl Tok {
    pub(crate) fn is_opener(self) -> bool {
        matches!(self, Tok::OpenParen | Tok::OpenBracket | Tok::OpenBrace | Tok::OpenMap)
    }

    pub(crate) fn is_closer(self) -> bool {
        matches!(self, Tok::CloseParen | Tok::CloseBracket | Tok::CloseBrace)
    }

    /// Whether this can open or close a block.
    pub(crate) fn is_brace(self) -> bool {
        matches!(self, Tok::OpenBrace | Tok::CloseBrace)
    }

    /// The bracket that closes this one, if this is an opening bracket.
    pub(crate) fn closer(self) -> Option<Tok> {
        match self {
            Tok::OpenParen => Some(Tok::CloseParen),
            Tok::OpenBracket => Some(Tok::CloseBracket),
            Tok::OpenBrace | Tok::OpenMap => Some(Tok::CloseBrace),
            _ => None,
        }
    }

    /// Whether this is a name or a keyword.
    pub(crate) fn is_word(self) -> bool {
        matches!(self, Tok::Name | Tok::Keyword(_) | Tok::Logical(_))
    }

    pub(crate) fn starts_expression(self) -> bool {
        match self {
            Tok::Keyword(keyword) => !matches!(keyword, Keyword::Else | Keyword::In),
            Tok::Operator(op) => op == BinaryOp::Subtract,
            Tok::Name | Tok::Number | Tok::Str | Tok::StageVariable | Tok::Bang => true,
            Tok::Error | Tok::Missing => true,
            _ => self.is_opener(),
        }
    }

    pub(crate) fn ends_expression(self) -> bool {
        use Keyword::*;
        match self {
            Tok::Keyword(keyword) => matches!(keyword, True | False | Nil | Break | Continue | Return),
            Tok::Name | Tok::Number | Tok::Str | Tok::StageVariable | Tok::Error | Tok::Missing => true,
            _ => self.is_closer(),
        }
    }

    /// How the token is written, if every token of its kind is written alike.
    pub(crate) fn spelling(self) -> Option<&'static str> {
        Some(match self {
            Tok::Keyword(_) => return KEYWORDS.iter().copied().find(|text| word(text.as_bytes()) == self),
            Tok::Logical(op) => op.text(),
            Tok::Operator(op) => op.text(),
            Tok::OpenParen => "(",
            Tok::CloseParen => ")",
            Tok::OpenBracket => "[",
            Tok::CloseBracket => "]",
            Tok::OpenBrace => "{",
            Tok::OpenMap => ".{",
            Tok::CloseBrace => "}",
            Tok::Comma => ",",
            Tok::Dot => ".",
            Tok::Colon => ":",
            Tok::Semicolon => ";",
            Tok::Bang => "!",
            Tok::Assign => "=",
            Tok::Arrow => "->",
            Tok::FatArrow => "=>",
            Tok::Name | Tok::Number | Tok::Str | Tok::StageVariable => return None,
            Tok::Error | Tok::Missing | Tok::End => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Break,
    Collect,
    Continue,
    Else,
    Enum,
    False,
    Fn,
    For,
    If,
    Import,
    In,
    Let,
    Nil,
    Return,
    True,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Tok,
    pub(crate) span: Span,
    /// Whether the token is the first on its line. The grammar ignores newlines, but error recovery resumes
    /// at them.
    pub(crate) starts_line: bool,
    /// Whether a repair made this token, or removed one beside it.
    pub(crate) repaired: bool,
    /// For an opening bracket, the index of the token that closes it.
    pub(crate) closer: Option<u32>,
}

/// Defines [`KEYWORDS`] and [`word`] from one list of reserved words and their tokens.
macro_rules! keywords {
    ($($text:literal => $token:expr,)*) => {
        /// The reserved words, in alphabetical order.
        pub const KEYWORDS: &[&str] = &[$($text,)*];

        /// The token of an identifier-shaped word: its own if it is reserved, and otherwise [`Tok::Name`].
        pub(super) fn word(text: &[u8]) -> Tok {
            match text {
                $(_ if text == $text.as_bytes() => $token,)*
                _ => Tok::Name,
            }
        }
    };
}

// Spec: lexical.keyword
keywords! {
    "and" => Tok::Logical(LogicalOp::And),
    "break" => Tok::Keyword(Keyword::Break),
    "collect" => Tok::Keyword(Keyword::Collect),
    "continue" => Tok::Keyword(Keyword::Continue),
    "else" => Tok::Keyword(Keyword::Else),
    "enum" => Tok::Keyword(Keyword::Enum),
    "false" => Tok::Keyword(Keyword::False),
    "fn" => Tok::Keyword(Keyword::Fn),
    "for" => Tok::Keyword(Keyword::For),
    "if" => Tok::Keyword(Keyword::If),
    "import" => Tok::Keyword(Keyword::Import),
    "in" => Tok::Keyword(Keyword::In),
    "let" => Tok::Keyword(Keyword::Let),
    "nil" => Tok::Keyword(Keyword::Nil),
    "or" => Tok::Logical(LogicalOp::Or),
    "return" => Tok::Keyword(Keyword::Return),
    "true" => Tok::Keyword(Keyword::True),
}
