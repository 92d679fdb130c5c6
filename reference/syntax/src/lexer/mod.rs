//! The lexer, which splits source bytes into tokens and pairs up brackets.

mod token;

pub use self::token::KEYWORDS;
use self::token::word;
pub(crate) use self::token::{Keyword, Tok, Token};
use crate::{BinaryOp, Code, Problem, Severity, Span};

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
    let tokens = lex(text, &mut Vec::new());
    tokens.iter().filter(|token| token.kind == Tok::Name).map(|token| token.span).collect()
}

/// Whether `text` is a name or a keyword, and so can follow a dot.
pub(crate) fn is_word(text: &[u8]) -> bool {
    text.first().is_some_and(|&first| starts_word(first)) && text.iter().all(|&byte| continues_word(byte))
}

/// The tokens of `text`, the last of which is [`Tok::End`].
pub(crate) fn lex(text: &[u8], problems: &mut Vec<Problem<Span>>) -> Vec<Token> {
    let mut lexer = Lexer { text, at: 0, problems };
    // Spec: lexical.source.shebang
    if text.starts_with(b"#!") {
        lexer.skip_while(|byte| byte != b'\n');
    }
    let mut tokens = Vec::with_capacity(text.len() / 3 + 1);
    loop {
        let starts_line = lexer.skip_blanks();
        let start = lexer.at;
        let kind = lexer.token();
        // Spec: diagnostics.place.end
        tokens.push(Token { kind, span: lexer.span_from(start), starts_line, closer: None });
        if kind == Tok::End {
            pair_brackets(&mut tokens);
            return tokens;
        }
    }
}

/// The bytes that a string token stands for.
pub(crate) fn unescape(token: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(token.len());
    let mut rest = &token[1..token.len() - 1];
    loop {
        let (byte, tail) = match rest {
            [] => return bytes,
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
    problems: &'a mut Vec<Problem<Span>>,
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
            [b'*', ..] => (Tok::Operator(Multiply), 1),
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
                    let span = self.span_from(start);
                    self.problems.push(Problem::error(
                        Code::UnterminatedString,
                        span,
                        "this string has no closing quote",
                    ));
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

    // Spec: lexical.token.unexpected
    fn unexpected(&mut self) -> Tok {
        let start = self.at;
        let first = self.text[start];
        let character = self.text[start..self.text.len().min(start + 4)]
            .utf8_chunks()
            .next()
            .and_then(|chunk| chunk.valid().chars().next());
        self.skip_while(|byte| byte == first);
        if !first.is_ascii() {
            self.skip_while(|byte| !byte.is_ascii() || continues_word(byte));
        }
        let message = match character {
            Some(character) => format!("unexpected character {character:?} (U+{:04X})", u32::from(character)),
            None => format!("unexpected byte 0x{first:02X}, which is not UTF-8"),
        };
        let problem = Problem::error(Code::UnexpectedCharacter, self.span_from(start), message);
        self.problems.push(match character {
            Some('\'' | '`' | '“' | '”' | '‘' | '’') => {
                problem.with_help("strings use straight double quotes")
            }
            _ if !first.is_ascii() => problem.with_help("outside strings and comments, Lx is ASCII"),
            _ => problem,
        });
        Tok::Error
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
fn pair_brackets(tokens: &mut [Token]) {
    let mut open: Vec<usize> = Vec::new();
    for index in 0..tokens.len() {
        let innermost = open.last().map(|&opener| tokens[opener].kind);
        let opener = match (tokens[index].kind, innermost) {
            (Tok::OpenParen | Tok::OpenBracket | Tok::OpenBrace | Tok::OpenMap, _) => {
                open.push(index);
                None
            }
            (Tok::CloseParen | Tok::CloseBracket, Some(Tok::OpenParen | Tok::OpenBracket)) => open.pop(),
            (Tok::CloseBrace, _) => std::iter::from_fn(|| open.pop())
                .find(|&opener| matches!(tokens[opener].kind, Tok::OpenBrace | Tok::OpenMap)),
            _ => None,
        };
        if let Some(opener) = opener {
            tokens[opener].closer = Some(index as u32);
        }
    }
}

fn starts_word(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

fn continues_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}
