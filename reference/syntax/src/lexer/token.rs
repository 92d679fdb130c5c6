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
    /// Newlines mean nothing to the grammar, but they are where recovery picks up.
    pub(crate) starts_line: bool,
    /// For an opening bracket, the index of the token that closes it.
    pub(crate) closer: Option<u32>,
}

/// The token of a word.
pub(super) fn word(text: &[u8]) -> Tok {
    Tok::Keyword(match text {
        b"and" => return Tok::Logical(LogicalOp::And),
        b"or" => return Tok::Logical(LogicalOp::Or),
        b"break" => Keyword::Break,
        b"collect" => Keyword::Collect,
        b"continue" => Keyword::Continue,
        b"else" => Keyword::Else,
        b"enum" => Keyword::Enum,
        b"false" => Keyword::False,
        b"fn" => Keyword::Fn,
        b"for" => Keyword::For,
        b"if" => Keyword::If,
        b"import" => Keyword::Import,
        b"in" => Keyword::In,
        b"let" => Keyword::Let,
        b"nil" => Keyword::Nil,
        b"return" => Keyword::Return,
        b"true" => Keyword::True,
        _ => return Tok::Name,
    })
}
