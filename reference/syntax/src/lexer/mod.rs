//! The lexer, which splits source bytes into tokens and pairs up brackets.

mod foreign;
mod token;
mod view;

use std::borrow::Cow;

pub use self::token::KEYWORDS;
use self::token::word;
pub(crate) use self::token::{Keyword, Tok, Token};
pub(crate) use self::view::Tokens;
use crate::{Annotations, BinaryOp, Code, Fix, Problem, Severity, Span};

const QUOTES_HELP: &str = "strings use straight double quotes, as in `\"text\"`, and are joined with `+`";

/// Whether `text` is reserved.
pub fn is_keyword(text: &[u8]) -> bool {
    word(text) != Tok::Name
}

/// Whether `text` can name a variable.
pub fn is_name(text: &[u8]) -> bool {
    is_word(text) && !is_keyword(text)
}

/// Every name in a source text, whether or not the parser could make sense of it.
pub fn names(text: &[u8]) -> Vec<Span> {
    let tokens = lex(text, 0).tokens;
    tokens.iter().filter(|token| token.kind == Tok::Name).map(|token| token.span).collect()
}

/// Whether `text` is a name or a keyword, and so can follow a dot.
pub(crate) fn is_word(text: &[u8]) -> bool {
    text.first().is_some_and(|&first| starts_word(first)) && text.iter().all(|&byte| continues_word(byte))
}

/// The tokens of a text, and the lexer's problems with it.
pub(crate) struct Lexed {
    /// The last one is [`Tok::End`].
    pub(crate) tokens: Vec<Token>,
    pub(crate) problems: Vec<Problem<Span>>,
    pub(crate) annotations: Annotations<Span>,
}

/// Splits `text` into tokens, starting at the offset `from`.
pub(crate) fn lex(text: &[u8], from: usize) -> Lexed {
    let (problems, annotations) = Default::default();
    let mut lexer = Lexer { text, at: from, problems, annotations, may_close_comment: true };
    // Spec: lexical.source.shebang
    if from == 0 && text.starts_with(b"#!") {
        lexer.skip_while(|byte| byte != b'\n');
    }
    let mut tokens = Vec::with_capacity((text.len() - from) / 3 + 1);
    loop {
        let starts_line = lexer.skip_blanks();
        let start = lexer.at;
        let kind = lexer.token();
        // Spec: diagnostics.place.end
        tokens.push(Token { kind, span: lexer.span_from(start), starts_line, repaired: false, closer: None });
        if kind == Tok::End {
            tokens[0].starts_line |= from == 0;
            pair_brackets(&mut tokens);
            return Lexed { tokens, problems: lexer.problems, annotations: lexer.annotations };
        }
    }
}

pub(crate) fn unterminated_string(span: Span) -> Problem<Span> {
    Problem::error(Code::UnterminatedString, span, "this string has no closing quote")
}

/// The bytes that a string token stands for.
pub(crate) fn unescape(token: &[u8]) -> Cow<'_, [u8]> {
    let mut rest = &token[1..token.len() - 1];
    if !rest.iter().any(|byte| matches!(byte, b'\\' | b'\r')) {
        return rest.into();
    }
    let mut bytes = Vec::with_capacity(rest.len());
    loop {
        let (byte, tail) = match rest {
            [] => return bytes.into(),
            // Spec: unspecified.string.crlf
            [b'\r', b'\n', tail @ ..] | [b'\\', b'\r', b'\n', tail @ ..] | [b'\\', b'n', tail @ ..] => {
                (b'\n', tail)
            }
            // Spec: lexical.string.escape
            [b'\\', b'r', tail @ ..] => (b'\r', tail),
            [b'\\', b't', tail @ ..] => (b'\t', tail),
            [b'\\', b'e', tail @ ..] => (0x1B, tail),
            // Spec: lexical.string.other-escape, lexical.string.bytes
            [b'\\', byte, tail @ ..] | [byte, tail @ ..] => (*byte, tail),
        };
        bytes.push(byte);
        rest = tail;
    }
}

struct Lexer<'a> {
    text: &'a [u8],
    at: usize,
    problems: Vec<Problem<Span>>,
    annotations: Annotations<Span>,
    /// Whether the rest of the text may have a `*/`.
    may_close_comment: bool,
}

impl Lexer<'_> {
    fn token(&mut self) -> Tok {
        use BinaryOp::*;
        let start = self.at;
        // Spec: lexical.token.longest
        let (kind, length) = match &self.text[start..] {
            [] => (Tok::End, 0),
            // Spec: lexical.name
            [first, ..] if starts_word(*first) => {
                self.skip_while(continues_word);
                // A non-ASCII letter makes the whole word one error token, so that it is reported once.
                if self.peek().is_some_and(|byte| !byte.is_ascii()) {
                    return self.unexpected();
                }
                return word(&self.text[start..self.at]);
            }
            // Spec: pipe.syntax.variable
            [b'$', next, ..] if starts_word(*next) => {
                self.at += 1;
                self.skip_while(continues_word);
                return Tok::StageVariable;
            }
            [b'0'..=b'9', ..] => return self.number(),
            [b'"', ..] => return self.string(),
            // Spec: lexical.token.map-open
            [b'.', b'{', ..] => (Tok::OpenMap, 2),
            [b'-', b'>', ..] => (Tok::Arrow, 2),
            [b'=', b'>', ..] => (Tok::FatArrow, 2),
            [b'=', b'=', ..] => (Tok::Operator(Equal), 2),
            [b'!', b'=', ..] => (Tok::Operator(NotEqual), 2),
            [b'<', b'=', ..] => (Tok::Operator(LessEqual), 2),
            [b'>', b'=', ..] => (Tok::Operator(GreaterEqual), 2),
            [b'<', b'<', ..] => (Tok::Operator(ShiftLeft), 2),
            [b'>', b'>', ..] => (Tok::Operator(ShiftRight), 2),
            [b'<', ..] => (Tok::Operator(Less), 1),
            [b'>', ..] => (Tok::Operator(Greater), 1),
            [b'+', ..] => (Tok::Operator(Add), 1),
            [b'-', ..] => (Tok::Operator(Subtract), 1),
            [b'*', ..] => (Tok::Operator(Multiply), self.star_length()),
            [b'/', ..] => (Tok::Operator(Divide), 1),
            [b'%', ..] => (Tok::Operator(Remainder), 1),
            [b'&', ..] => (Tok::Operator(BitAnd), 1),
            [b'|', ..] => (Tok::Operator(BitOr), 1),
            [b'^', ..] => (Tok::Operator(BitXor), 1),
            [b'(', ..] => (Tok::OpenParen, 1),
            [b')', ..] => (Tok::CloseParen, 1),
            [b'[', ..] => (Tok::OpenBracket, 1),
            [b']', ..] => (Tok::CloseBracket, 1),
            [b'{', ..] => (Tok::OpenBrace, 1),
            [b'}', ..] => (Tok::CloseBrace, 1),
            [b',', ..] => (Tok::Comma, 1),
            [b'.', ..] => (Tok::Dot, 1),
            [b':', ..] => (Tok::Colon, 1),
            [b';', ..] => (Tok::Semicolon, 1),
            [b'!', ..] => (Tok::Bang, 1),
            [b'=', ..] => (Tok::Assign, 1),
            _ => return self.unexpected(),
        };
        self.at += length;
        kind
    }

    // Spec: lexical.number.end
    fn number(&mut self) -> Tok {
        self.skip_while(|byte| byte.is_ascii_digit());
        if let [b'.', b'0'..=b'9', ..] = self.text[self.at..] {
            self.at += 1;
            self.skip_while(|byte| byte.is_ascii_digit());
        }
        Tok::Number
    }

    fn string(&mut self) -> Tok {
        let start = self.at;
        self.at += 1;
        loop {
            // Spec: lexical.string.multiline
            self.skip_while(|byte| byte != b'"' && byte != b'\\');
            match self.text[self.at..] {
                [b'"', ..] => break,
                [b'\\', _, ..] => self.at += 2,
                // Spec: lexical.string.unterminated
                _ => {
                    self.at = self.text.len();
                    self.problems.push(unterminated_string(self.span_from(start)));
                    return Tok::Error;
                }
            }
        }
        self.at += 1;
        // Spec: diagnostics.code.non-utf8
        if str::from_utf8(&self.text[start..self.at]).is_err() {
            let problem =
                Problem::error(Code::NonUtf8String, self.span_from(start), "this string is not UTF-8")
                    .with_severity(Severity::Warning)
                    .with_help("its bytes are kept as they are; if it is text, save the file as UTF-8");
            self.problems.push(problem);
        }
        Tok::Str
    }

    /// The length of the token at a `*`. No valid program has `/*`, so there the token takes in the rest of
    /// the comment that was meant, whose text would only give more errors.
    fn star_length(&mut self) -> usize {
        if !self.may_close_comment || !self.text[..self.at].ends_with(b"/") {
            return 1;
        }
        let end = self.text[self.at + 1..].windows(2).position(|pair| pair == b"*/");
        self.may_close_comment = end.is_some();
        end.map_or(1, |end| end + 3)
    }

    // Spec: lexical.token.unexpected
    #[cold]
    fn unexpected(&mut self) -> Tok {
        let start = self.at;
        let first = self.text[start];
        if let Some((length, spelling)) = foreign::string(self.text, start) {
            self.at += length;
            self.report_character(start, Some(QUOTES_HELP), spelling.map(|it| ("Use double quotes", it)));
            return Tok::Missing;
        }
        self.skip_while(|byte| byte == first);
        if !first.is_ascii() {
            self.skip_while(|byte| !byte.is_ascii() || continues_word(byte));
        }
        let help = match character_at(self.text, start) {
            Some('\'' | '`' | '“' | '”' | '‘' | '’') => Some(QUOTES_HELP),
            _ => (!first.is_ascii()).then_some("outside strings and comments, Lx is ASCII"),
        };
        self.report_character(start, help, None);
        Tok::Error
    }

    /// Reports and skips a comment that starts with `#`. Returns false if this `#` seems to be something
    /// else.
    #[cold]
    fn skip_hash_comment(&mut self) -> bool {
        let start = self.at;
        if !foreign::is_hash_comment(self.text, start) {
            return false;
        }
        self.skip_while(|byte| byte == b'#');
        // Without a space, it may be a directive of C or the length operator of Lua.
        let is_certain = self.peek().is_none_or(|byte| byte.is_ascii_whitespace());
        let fix = is_certain.then(|| ("Start the comment with `//`", "//".to_owned()));
        self.report_character(start, Some("a comment starts with `//`"), fix);
        self.skip_while(|byte| byte != b'\n');
        true
    }

    /// Reports the character at `start`, and marks the text from there to the current offset. `fix` is the
    /// title of a fix, and what it puts in the place of that text.
    fn report_character(&mut self, start: usize, help: Option<&str>, fix: Option<(&str, String)>) {
        let message = match character_at(self.text, start) {
            Some(character) => format!("unexpected character {character:?} (U+{:04X})", u32::from(character)),
            None => format!("unexpected byte 0x{:02X}, which is not UTF-8", self.text[start]),
        };
        let mut problem = Problem::error(Code::UnexpectedCharacter, self.span_from(start), message);
        problem.help = help.map(str::to_owned);
        if let Some((title, text)) = fix {
            self.annotations.of(&problem).fix(Fix::new(title, problem.place, text));
        }
        self.problems.push(problem);
    }

    /// Skips white space and comments, and returns whether a line ended there.
    // Spec: lexical.space
    fn skip_blanks(&mut self) -> bool {
        let mut line_ended = false;
        loop {
            match self.text[self.at..] {
                [b'\n', ..] => {
                    line_ended = true;
                    self.at += 1;
                }
                [b' ' | b'\t' | b'\r', ..] => self.at += 1,
                // Spec: lexical.comment, lexical.comment.bytes
                [b'/', b'/', ..] => self.skip_while(|byte| byte != b'\n'),
                [b'#', ..] if self.skip_hash_comment() => {}
                _ => return line_ended,
            }
        }
    }

    fn skip_while(&mut self, keep: impl Fn(u8) -> bool) {
        self.at += self.text[self.at..].iter().take_while(|&&byte| keep(byte)).count();
    }

    fn peek(&self) -> Option<u8> {
        self.text.get(self.at).copied()
    }

    fn span_from(&self, start: usize) -> Span {
        Span { start: start as u32, end: self.at as u32 }
    }
}

/// Links each opening bracket to its closing one. Braces take priority: a `}` discards the parentheses and
/// square brackets that are still open inside it, and a stray `)` never closes a block.
pub(crate) fn pair_brackets(tokens: &mut [Token]) {
    let mut open: Vec<usize> = Vec::with_capacity(32);
    for index in 0..tokens.len() {
        tokens[index].closer = None;
        let is_brace = |opener: &usize| matches!(tokens[*opener].kind, Tok::OpenBrace | Tok::OpenMap);
        let opener = match tokens[index].kind {
            Tok::OpenParen | Tok::OpenBracket | Tok::OpenBrace | Tok::OpenMap => {
                open.push(index);
                None
            }
            Tok::CloseParen | Tok::CloseBracket => open.pop_if(|opener| !is_brace(opener)),
            Tok::CloseBrace => std::iter::from_fn(|| open.pop()).find(is_brace),
            _ => None,
        };
        if let Some(opener) = opener {
            tokens[opener].closer = Some(index as u32);
        }
    }
}

fn character_at(text: &[u8], at: usize) -> Option<char> {
    text[at..text.len().min(at + 4)].utf8_chunks().next()?.valid().chars().next()
}

fn starts_word(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

fn continues_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}
