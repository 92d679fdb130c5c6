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
    End,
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
