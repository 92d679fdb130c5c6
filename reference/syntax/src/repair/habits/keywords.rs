//! The keywords and loop headers of other languages, and their habit of ending a statement with its line.

use crate::lexer::{Keyword, Tok, Tokens};
use crate::parser::Stop;
use crate::repair::edit::{Advice, Repair, Splice};
use crate::{BinaryOp, Fix, Span};

const FOR: Tok = Tok::Keyword(Keyword::For);
const IN: Tok = Tok::Keyword(Keyword::In);
const C_TYPES: &[&str] = &["int", "long", "float", "double", "char", "bool", "void", "auto", "string"];

/// What another language's keyword starts.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::repair) enum Meaning {
    Function,
    Variable,
    Loop,
    ElseIf,
}

impl Meaning {
    pub(in crate::repair) fn spelling(self) -> &'static str {
        match self {
            Meaning::Function => "fn",
            Meaning::Variable => "let",
            Meaning::Loop => "for",
            Meaning::ElseIf => "else if",
        }
    }

    /// The help and the fix for the words at `span`, which have this meaning.
    pub(in crate::repair) fn advice(self, tokens: Tokens<'_>, span: Span) -> Advice {
        let (old, new) = (tokens.source(span), self.spelling());
        let example = match self {
            Meaning::Function => ", as in `fn add(a, b) { a + b }`",
            Meaning::Variable => ", as in `let count = 0`",
            Meaning::Loop => ", as in `for i < 10 { ... }` and `for x in xs { ... }`",
            Meaning::ElseIf => "",
        };
        Advice::help(format!("write `{new}` in place of `{old}`{example}")).fix(Fix::new(
            format!("Replace `{old}` with `{new}`"),
            span,
            new,
        ))
    }

    /// Puts the keywords of Lx in the place of the tokens from `first` up to `end`.
    pub(super) fn splices(self, tokens: Tokens<'_>, first: usize, end: usize) -> Vec<Splice> {
        let replace = |keyword| Splice::replace(tokens, first..end, Tok::Keyword(keyword));
        match self {
            Meaning::Function => vec![replace(Keyword::Fn)],
            Meaning::Variable => vec![replace(Keyword::Let)],
            Meaning::Loop => vec![replace(Keyword::For)],
            Meaning::ElseIf => {
                vec![replace(Keyword::Else), Splice::append(tokens, end, Tok::Keyword(Keyword::If))]
            }
        }
    }
}

/// If the name at `index` is used like another language's keyword, returns its meaning and the index after
/// it. That takes in two words for `local function`.
pub(in crate::repair) fn foreign_keyword(tokens: Tokens<'_>, index: usize) -> Option<(Meaning, usize)> {
    let (word, next) = (tokens.name(index), tokens.kind(index + 1));
    if tokens.starts_line(index + 1) || tokens.before(index) == Tok::Dot {
        return None;
    }
    let has_parameters = next == Tok::Name && tokens.kind(index + 2) == Tok::OpenParen;
    let has_body = |opener| tokens.closer(opener).is_some_and(|it| tokens.kind(it + 1) == Tok::OpenBrace);
    let meaning = match word {
        "local" if tokens.name(index + 1) == "function" => return Some((Meaning::Function, index + 2)),
        "function" if has_parameters || next == Tok::OpenParen => Meaning::Function,
        "def" | "func" | "fun" if has_parameters || next == Tok::OpenParen && has_body(index + 1) => {
            Meaning::Function
        }
        _ if C_TYPES.contains(&word) && has_parameters => Meaning::Function,
        "var" | "const" | "local" | "val" if next == Tok::Name => Meaning::Variable,
        _ if C_TYPES.contains(&word) && next == Tok::Name => Meaning::Variable,
        "while" | "foreach" if next.starts_expression() => Meaning::Loop,
        "elif" | "elseif" | "elsif" if next.starts_expression() => Meaning::ElseIf,
        _ => return None,
    };
    Some((meaning, index + 1))
}

/// A foreign keyword. The types of the parameters go with a function of C.
pub(super) fn keyword(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let (meaning, end) = foreign_keyword(tokens, index)?;
    if meaning == Meaning::Variable && matches!(tokens.before(index), Tok::OpenParen | Tok::Comma) {
        return None;
    }
    let span = tokens.spanning(index..end);
    let (mut splices, mut advice) = (meaning.splices(tokens, index, end), meaning.advice(tokens, span));
    if meaning == Meaning::Function && C_TYPES.contains(&tokens.name(index)) {
        let is_type = |&it: &usize| tokens.kind(it) == Tok::Name && tokens.kind(it + 1) == Tok::Name;
        for it in tokens.siblings(end + 2).filter(is_type) {
            splices.push(Splice::delete(it..it + 1));
            advice.fix = advice.fix.map(|fix| fix.with_edit(up_to_next(tokens, it), ""));
        }
    }
    Some(Repair::new(splices, advice.label(span, "this is not a keyword in Lx")))
}

/// `for (let i = 0; i < n; i = i + 1)` and `for (const x of xs)`
pub(super) fn loop_in_parentheses(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let (open, first) = (index + 1, index + 2);
    let close =
        tokens.closer(open).filter(|_| tokens.kind(index) == FOR && tokens.kind(open) == Tok::OpenParen)?;
    let mut splices = vec![Splice::delete(open..first), Splice::delete(close..close + 1)];
    let space = if tokens.is_glued(open) { " " } else { "" };
    let mut fix =
        Fix::new("Write the header in Lx", tokens.span(open), space).with_edit(tokens.span(close), "");
    let declares = matches!(tokens.kind(first), Tok::Name | Tok::Keyword(Keyword::Let))
        && tokens.kind(first + 1) == Tok::Name
        && tokens.name(first + 1) != "of";
    let word = first + 1 + usize::from(declares);
    let example = if tokens.kind(word) == IN || tokens.name(word) == "of" {
        splices.push(Splice::replace(tokens, word..word + 1, IN));
        fix = fix.with_edit(tokens.span(word), "in");
        if declares {
            splices.push(Splice::delete(first..first + 1));
            fix = fix.with_edit(up_to_next(tokens, first), "");
        }
        "for x in xs { ... }"
    } else {
        tokens.siblings(first).find(|&it| tokens.kind(it) == Tok::Semicolon)?;
        if declares {
            splices.extend(Meaning::Variable.splices(tokens, first, first + 1));
            fix = fix.with_edit(tokens.span(first), "let");
        }
        "for let i = 0; i < n; i = i + 1 { ... }"
    };
    let advice = Advice::help(format!("the header of a loop has no parentheses: `{example}`"));
    Some(Repair::new(splices, advice.fix(fix)))
}

/// `for x of xs`
pub(super) fn for_of(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    let advice = Advice::help("write `in` in place of `of`, as in `for x in xs { ... }`").fix(Fix::new(
        "Replace `of` with `in`",
        tokens.span(token),
        "in",
    ));
    (tokens.name(token) == "of").then(|| Repair::new([Splice::replace(tokens, token..token + 1, IN)], advice))
}

/// `for i = 1, 10`
pub(super) fn numeric_loop(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    if [0, 1, 2].map(|ahead| tokens.kind(index + ahead)) != [FOR, Tok::Name, Tok::Assign] {
        return None;
    }
    let header = tokens.siblings(index + 2).take_while(|&it| !tokens.starts_line(it));
    let commas = header.filter(|&it| tokens.kind(it) == Tok::Comma);
    let mut splices: Vec<_> =
        commas.map(|it| Splice::replace(tokens, it..it + 1, Tok::Operator(BinaryOp::Add))).collect();
    splices.first()?;
    splices.push(Splice::replace(tokens, index + 2..index + 3, IN));
    let i = tokens.name(index + 1);
    let help = format!("a counting loop is written `for let {i} = 1; {i} <= n; {i} = {i} + 1 {{ ... }}`");
    Some(Repair::new(splices, Advice::help(help)))
}

/// `import math` and `import { a } from "m"`
pub(super) fn import(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    if tokens.before(token) != Tok::Keyword(Keyword::Import)
        || tokens.starts_line(token)
        || tokens.kind(token).is_closer()
    {
        return None;
    }
    let is_end = |&it: &usize| {
        tokens.starts_line(it) || tokens.kind(it).is_closer() || tokens.kind(it) == Tok::Semicolon
    };
    let end = tokens
        .siblings(token)
        .find(is_end)
        .filter(|&end| end > token && tokens.kind(token) != tokens.before(token))?;
    let advice = Advice::help("a module is a value: write `let name = import \"path.lx\"`");
    Some(Repair::new([Splice::replace(tokens, token..end, Tok::Missing)], advice))
}

/// A line that starts with `(` or `[`, and was not meant to continue the one before.
pub(super) fn continued_line(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let splice = tokens.continues_line(index).then(|| Splice::append(tokens, index, Tok::Semicolon))?;
    Some(Repair::new([splice], semicolon_advice(tokens, index)))
}

/// The advice for the token at `index`, which starts a line and continues the expression before it.
// Spec: diagnostics.habit.continued-line
pub(in crate::repair) fn semicolon_advice(tokens: Tokens<'_>, index: usize) -> Advice {
    let (text, end) = (tokens.source(tokens.span(index)), tokens.end_of(index - 1));
    Advice::help(format!("a line that starts with `{text}` continues the one before: end that one with `;`"))
        .label(end, "`;` is missing here")
        .label(tokens.span(index), "this continues the line before")
        .fix(Fix::new("Insert `;`", end, ";"))
}

/// A token and the space after it.
fn up_to_next(tokens: Tokens<'_>, index: usize) -> Span {
    Span { end: tokens.span(index + 1).start, ..tokens.span(index) }
}
