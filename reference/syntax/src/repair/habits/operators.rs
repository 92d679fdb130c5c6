//! The operators of other languages.

use std::ops::Range;

use crate::BinaryOp::*;
use crate::lexer::{Keyword, Tok, Tokens};
use crate::parser::Stop;
use crate::repair::edit::{Advice, Repair, Splice};
use crate::{Fix, LogicalOp, Span};

const AND: Tok = Tok::Logical(LogicalOp::And);
const OR: Tok = Tok::Logical(LogicalOp::Or);
const NO_OPERATOR: &str = "this is not an operator in Lx";
const CONDITIONAL_HELP: &str = "`if` has a value, so write `if condition { a } else { b }`";

/// Spellings that Lx reads as one or two tokens, and the operator that is certainly meant.
const SYNONYMS: &[(&str, Tok)] = &[
    ("&&", AND),
    ("||", OR),
    ("===", Tok::Operator(Equal)),
    ("!==", Tok::Operator(NotEqual)),
    ("~=", Tok::Operator(NotEqual)),
    ("<>", Tok::Operator(NotEqual)),
    ("=<", Tok::Operator(LessEqual)),
];

/// Spellings without an exact counterpart, a token that parses in their place, and the help.
const NEAR_SYNONYMS: &[(&str, Tok, &str)] = &[
    ("**", Tok::Operator(Multiply), "Lx has no `**`: multiply, as in `x * x`"),
    ("..", Tok::Operator(Add), "Lx has no `..`: join strings with `+`, and count with `range(n)`"),
    ("??", OR, "Lx has no `??`: `a or b` gives `b` when `a` is `nil` or `false`"),
    ("?.", Tok::Dot, "Lx has no `?.`: write `a and a.field`"),
    (":=", Tok::Assign, "declare a variable with `let name = value`"),
    ("is", Tok::Operator(Equal), "Lx compares with `==` and `!=`"),
    ("#", Tok::Bang, "the length of `xs` is `len(xs)`, and a comment starts with `//`"),
];

/// An operator that Lx spells in another way.
pub(super) fn respelt(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let matched = |spelling: &str| {
        let mut ranges = [index..index + 1, index..index + 2].into_iter().filter(|it| it.end <= tokens.end());
        ranges.find(|range| &tokens.text[tokens.spanning(range.clone()).range()] == spelling.as_bytes())
    };
    if let Some((range, old, kind)) =
        SYNONYMS.iter().find_map(|&(old, kind)| Some((matched(old)?, old, kind)))
    {
        let new = kind.spelling()?;
        let space = |index| if kind.is_word() && tokens.is_glued(index) { " " } else { "" };
        let written = format!("{}{new}{}", space(range.start), space(range.end));
        let fix = Fix::new(format!("Replace `{old}` with `{new}`"), tokens.spanning(range.clone()), written);
        let advice = Advice::help(format!("Lx spells `{old}` as `{new}`"))
            .label(tokens.spanning(range.clone()), NO_OPERATOR)
            .fix(fix);
        return Some(Repair::new([Splice::replace(tokens, range, kind)], advice));
    }
    let (range, kind, help) =
        NEAR_SYNONYMS.iter().find_map(|&(old, kind, help)| Some((matched(old)?, kind, help)))?;
    let is_operand_next = tokens.kind(range.end).starts_expression() && !tokens.starts_line(range.end);
    let advice = Advice::help(help).label(tokens.spanning(range.clone()), NO_OPERATOR);
    is_operand_next.then(|| Repair::new([Splice::replace(tokens, range, kind)], advice))
}

/// `not x`
pub(in crate::repair) fn negation(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    if tokens.name(index) != "not"
        || tokens.starts_line(index + 1)
        || !tokens.kind(index + 1).starts_expression()
    {
        return None;
    }
    // `not` takes in comparisons, and `!` does not, so the fix is only for a lone operand.
    let is_outside = |&it: &usize| !tokens.is_glued(it) || ends_statement(tokens.kind(it));
    let end = tokens.siblings(index + 1).skip(1).find(is_outside)?;
    let is_alone = operand_before(tokens, end).is_some_and(|operand| operand.start <= index + 1)
        && !matches!(tokens.kind(end), Tok::Operator(_) | Tok::Arrow);
    let word = Span { end: tokens.span(index + 1).start, ..tokens.span(index) };
    let advice = Advice::help("Lx spells `not` as `!`, which binds tightly: `!done`, `!(a == b)`")
        .fix(is_alone.then(|| Fix::new("Replace `not` with `!`", word, "!")));
    let splice = Splice::replace(tokens, index..index + 1, Tok::Bang);
    Some(Repair::new([splice], advice.label(tokens.span(index), NO_OPERATOR)))
}

/// `x += 1`, and the like for every operator.
pub(super) fn compound_assignment(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let Tok::Operator(op) = tokens.kind(index) else { return None };
    let is_comparison = matches!(op, Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual);
    if is_comparison || tokens.kind(index + 1) != Tok::Assign || !tokens.is_glued(index + 1) {
        return None;
    }
    let target = operand_before(tokens, index)?;
    let ends_value = |&it: &usize| tokens.starts_line(it) || ends_statement(tokens.kind(it));
    let end = tokens.siblings(index + 2).find(ends_value).filter(|&end| end > index + 2)?;
    let (name, op) = (tokens.source(tokens.spanning(target.clone())), op.text());
    let value = tokens.source(tokens.spanning(index + 2..end));
    let is_operand = operand_before(tokens, end).is_some_and(|operand| operand.start == index + 2);
    let (open, close) = if is_operand { ("", "") } else { ("(", ")") };
    // After a keyword such as `if`, a `{` is more of the value, and not the body of a loop.
    let has_body = (index + 2..end).any(|it| matches!(tokens.kind(it), Tok::Keyword(_) | Tok::FatArrow));
    let is_whole = tokens.before(end).ends_expression()
        && !(has_body && tokens.kind(end) == Tok::OpenBrace)
        && (ends_statement(tokens.kind(end))
            || tokens.kind(end).is_word() && tokens.kind(end).starts_expression());
    let shown = if is_whole && value.len() <= 40 && !value.contains('\n') { &value } else { "..." };
    let fix = (is_whole && can_repeat(tokens, target)).then(|| {
        let operator = Span { end: tokens.span(index + 2).start, ..tokens.span(index) };
        Fix::new(format!("Spell out `{op}=`"), operator, format!("= {name} {op} {open}"))
            .with_edit(tokens.end_of(end - 1), close)
    });
    let advice =
        Advice::help(format!("Lx has no `{op}=`: write `{name} = {name} {op} {open}{shown}{close}`"))
            .label(tokens.spanning(index..index + 2), NO_OPERATOR);
    Some(Repair::new([Splice::replace(tokens, index..index + 2, Tok::Assign)], advice.fix(fix)))
}

/// `i++`, `++i`, `i--`.
pub(super) fn increment(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let Tok::Operator(op @ (Add | Subtract)) = tokens.kind(index) else { return None };
    if tokens.kind(index + 1) != tokens.kind(index) || !tokens.is_glued(index + 1) {
        return None;
    }
    let (target, whole) = match operand_before(tokens, index).filter(|_| tokens.is_glued(index)) {
        Some(target) => (target.clone(), target.start..index + 2),
        None if tokens.kind(index + 2) == Tok::Name && tokens.is_glued(index + 2) => {
            let is_outside = |&it: &usize| !tokens.is_glued(it) || ends_statement(tokens.kind(it));
            let end = tokens.siblings(index + 3).find(is_outside)?;
            (index + 2..end, index..end)
        }
        None => return None,
    };
    let (name, op) = (tokens.source(tokens.spanning(target.clone())), op.text());
    let written = format!("{name} = {name} {op} 1");
    // Where its value is used, an assignment may not be the same.
    let is_statement = (matches!(tokens.before(whole.start), Tok::Semicolon | Tok::OpenBrace)
        || tokens.starts_line(whole.start) && tokens.before(whole.start).ends_expression())
        && (tokens.starts_line(whole.end) || ends_statement(tokens.kind(whole.end)));
    let fix = (is_statement && can_repeat(tokens, target))
        .then(|| Fix::new(format!("Spell out `{op}{op}`"), tokens.spanning(whole), &written));
    let advice = Advice::help(format!("Lx has no `{op}{op}`: write `{written}`"))
        .label(tokens.spanning(index..index + 2), NO_OPERATOR)
        .fix(fix);
    Some(Repair::new([Splice::delete(index..index + 2)], advice))
}

/// `c ? a : b`
pub(super) fn conditional(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    if tokens.lexeme(token) != b"?" {
        return None;
    }
    let (mut splices, mut open) = (Vec::new(), 0);
    for index in tokens.siblings(token) {
        if tokens.lexeme(index) == b"?" {
            open += 1;
            splices.push(Splice::replace(tokens, index..index + 1, AND));
        } else if tokens.kind(index) == Tok::Colon && open > 0 {
            open -= 1;
            splices.push(Splice::replace(tokens, index..index + 1, OR));
        } else if ends_statement(tokens.kind(index))
            || tokens.starts_line(index)
                && tokens.before(index).ends_expression()
                && tokens.kind(index).starts_expression()
        {
            break;
        }
    }
    let whole = tokens.spanning(token..splices.last()?.range.end);
    let advice = Advice::help(format!("Lx has no `? :`, but {CONDITIONAL_HELP}")).label(whole, NO_OPERATOR);
    (open == 0).then(|| Repair::new(splices, advice))
}

/// `a if c else b`
pub(super) fn python_conditional(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    if tokens.kind(index) != Tok::Keyword(Keyword::If)
        || tokens.starts_line(index)
        || !tokens.before(index).ends_expression()
    {
        return None;
    }
    let mut rest =
        tokens.siblings(index).take_while(|&it| !tokens.starts_line(it) && tokens.kind(it) != Tok::OpenBrace);
    let otherwise = rest.find(|&it| tokens.kind(it) == Tok::Keyword(Keyword::Else))?;
    let splices = [(index, AND), (otherwise, OR)].map(|(at, kind)| Splice::replace(tokens, at..at + 1, kind));
    Some(Repair::new(splices, Advice::help(CONDITIONAL_HELP)))
}

/// `lambda a, b: a + b`
pub(super) fn lambda(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let is_parameter = |it: usize| matches!(tokens.kind(it), Tok::Name | Tok::Comma);
    let colon = (tokens.name(index) == "lambda").then(|| (index..).find(|&it| !is_parameter(it)))??;
    if tokens.kind(colon) != Tok::Colon {
        return None;
    }
    let parameters =
        if colon > index + 1 { tokens.source(tokens.spanning(index + 1..colon)) } else { "".into() };
    let written = format!("({parameters}) =>");
    let advice = Advice::help(format!("a lambda is written `{written} ...`")).fix(Fix::new(
        format!("Write `{written}`"),
        tokens.spanning(index..colon + 1),
        written,
    ));
    let splices = [
        Splice::replace(tokens, index..index + 1, Tok::OpenParen),
        Splice::append(tokens, colon, Tok::CloseParen),
        Splice::replace(tokens, colon..colon + 1, Tok::FatArrow),
    ];
    Some(Repair::new(splices, advice))
}

fn ends_statement(kind: Tok) -> bool {
    kind.is_closer() || matches!(kind, Tok::Semicolon | Tok::Comma | Tok::OpenBrace | Tok::End)
}

/// The tokens of the name or literal, with any fields, indices and calls, that ends before `end`.
fn operand_before(tokens: Tokens<'_>, end: usize) -> Option<Range<usize>> {
    let mut start = end;
    loop {
        start = start.checked_sub(1)?;
        match tokens.kind(start) {
            Tok::CloseParen | Tok::CloseBracket => {
                start = tokens.opener(start)?;
                if !tokens.is_glued(start) || !tokens.before(start).ends_expression() {
                    return Some(start..end);
                }
            }
            kind if kind.is_word() && tokens.before(start) == Tok::Dot => start -= 1,
            Tok::Name
            | Tok::Number
            | Tok::Str
            | Tok::StageVariable
            | Tok::Keyword(Keyword::True | Keyword::False | Keyword::Nil) => return Some(start..end),
            _ => return None,
        }
    }
}

/// Whether a target can be written twice: it starts with a name, and has no call or assignment in it.
fn can_repeat(tokens: Tokens<'_>, mut target: Range<usize>) -> bool {
    tokens.kind(target.start) == Tok::Name
        && target.all(|it| !matches!(tokens.kind(it), Tok::OpenParen | Tok::Assign))
}
