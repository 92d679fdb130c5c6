//! The maps, tables, slices and type annotations of other languages.

use super::keywords::Meaning;
use crate::Fix;
use crate::lexer::{Keyword, Tok, Tokens};
use crate::parser::Stop;
use crate::repair::edit::{Advice, Repair, Splice};

/// `{ a: 1 }`, `{ a = 1, b = 2 }`, `let { a, b } = m` and `{ 1, 2 }`
pub(super) fn braces_without_dot(tokens: Tokens<'_>, index: usize) -> Option<Repair> {
    let (previous, close) = (tokens.before(index), tokens.closer(index)?);
    let is_body = previous == Tok::Keyword(Keyword::Else)
        || previous.ends_expression()
            && previous != Tok::Keyword(Keyword::Return)
            && !tokens.starts_line(index);
    let declarer = index.checked_sub(1).filter(|&word| ["const", "var"].contains(&tokens.name(word)));
    if tokens.kind(index) != Tok::OpenBrace || is_body && declarer.is_none() {
        return None;
    }
    let has_comma = tokens.siblings(index + 1).any(|it| tokens.kind(it) == Tok::Comma);
    let is_pattern = previous == Tok::Keyword(Keyword::Let) || declarer.is_some();
    let is_named = tokens.kind(index + 1) == Tok::Name;
    let after_key = tokens.kind(tokens.closer(index + 1).unwrap_or(index + 1) + 1);
    if is_pattern
        || after_key == Tok::Colon
        || has_comma && (after_key == Tok::Assign || is_named && after_key == Tok::Comma)
    {
        let help = if is_pattern {
            "a pattern starts with `.{`, as in `let .{ a, b } = map`"
        } else {
            "a map starts with `.{`, as in `.{ a: 1 }`; `{` starts a block"
        };
        let (mut splices, mut fix) = as_map(tokens, index)?;
        if let Some(word) = declarer {
            splices.extend(Meaning::Variable.splices(tokens, word, index));
            fix = fix.with_edit(tokens.span(word), "let");
        }
        // Names and `=` could also be the members of an enum, and names alone those of an array.
        let is_certain = is_pattern || after_key == Tok::Colon;
        let advice = Advice::help(help).label(tokens.span(index), "write `.{` here");
        return Some(Repair::new(splices, advice.fix(is_certain.then_some(fix))));
    }
    let brackets = [(index, Tok::OpenBracket), (close, Tok::CloseBracket)];
    let fix = Fix::new("Use square brackets", tokens.span(index), "[").with_edit(tokens.span(close), "]");
    let advice = Advice::help("an array is in square brackets, as in `[1, 2]`; `{` starts a block")
        .label(tokens.span(index), "write `[` here")
        .fix(fix);
    (has_comma && previous != Tok::FatArrow)
        .then(|| Repair::new(brackets.map(|(at, kind)| Splice::replace(tokens, at..at + 1, kind)), advice))
}

/// `.{ "a": 1 }` and `.{ a = 1 }`
pub(super) fn map_keys(tokens: Tokens<'_>, stop: Stop) -> Option<Repair> {
    let opener = stop
        .opener
        .filter(|&it| tokens.kind(it) == Tok::OpenMap && tokens.before(it) != Tok::Keyword(Keyword::Let))?;
    let (splices, fix) = as_map(tokens, opener)?;
    let help = "an entry is `name: value`, and any other key is in square brackets: `[\"a key\"]: value`";
    Some(Repair::new(splices, Advice::help(help).fix(fix)))
}

/// The edits that make a map of Lx from the braces at `outermost`, and from the maps among its values.
fn as_map(tokens: Tokens<'_>, outermost: usize) -> Option<(Vec<Splice>, Fix)> {
    let (mut splices, mut edits) = (Vec::new(), Vec::new());
    let mut pending = vec![outermost];
    while let Some(opener) = pending.pop() {
        if tokens.kind(opener) == Tok::OpenBrace {
            splices.push(Splice::replace(tokens, opener..opener + 1, Tok::OpenMap));
            edits.push((tokens.start_of(opener), "."));
        }
        for index in tokens.siblings(opener + 1) {
            let (previous, kind) = (tokens.before(index), tokens.kind(index));
            let is_key =
                tokens.kind(opener) != Tok::OpenBracket && (index == opener + 1 || previous == Tok::Comma);
            if is_key
                && matches!(kind, Tok::Str | Tok::Number | Tok::Missing)
                && tokens.kind(index + 1) == Tok::Colon
            {
                splices.push(Splice::prepend(tokens, index, Tok::OpenBracket));
                splices.push(Splice::append(tokens, index + 1, Tok::CloseBracket));
                edits.extend([(tokens.start_of(index), "["), (tokens.end_of(index), "]")]);
            } else if is_key && kind.is_word() && tokens.kind(index + 1) == Tok::Assign {
                splices.push(Splice::replace(tokens, index + 1..index + 2, Tok::Colon));
                edits.push((crate::Span { start: tokens.span(index).end, ..tokens.span(index + 1) }, ":"));
            }
            let is_value = matches!(previous, Tok::Colon | Tok::Comma | Tok::OpenBracket);
            let has_entries =
                tokens.kind(index + 2) == Tok::Colon || tokens.kind(index + 1) == Tok::CloseBrace;
            let is_literal =
                matches!(kind, Tok::OpenMap | Tok::OpenBracket) || kind == Tok::OpenBrace && has_entries;
            if is_value && is_literal && tokens.closer(index).is_some() {
                pending.push(index);
            }
        }
    }
    edits.sort_by_key(|(span, _)| span.start);
    let edits: Vec<_> =
        edits.into_iter().map(|(span, text)| crate::Edit { span, text: text.to_owned() }).collect();
    (!edits.is_empty()).then(|| (splices, Fix { title: "Write the map in Lx".to_owned(), edits }))
}

/// `xs[1:3]`
pub(super) fn slice(tokens: Tokens<'_>, Stop { token, opener, .. }: Stop) -> Option<Repair> {
    let opener =
        opener.filter(|&it| tokens.kind(it) == Tok::OpenBracket && tokens.before(it).ends_expression())?;
    let close = tokens.closer(opener).filter(|&close| close > token && tokens.kind(token) == Tok::Colon)?;
    let advice = Advice::help(
        "take part of an array with `slice(xs, from, to)`, and of a string with `substr(s, from, to)`",
    );
    Some(Repair::new([Splice::replace(tokens, opener + 1..close, Tok::Missing)], advice))
}

/// `let n: int` and `fn f(n: int)`
pub(super) fn type_annotation(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    let name = token.checked_sub(1).filter(|&name| tokens.kind(name) == Tok::Name)?;
    let is_annotation =
        matches!(tokens.before(name), Tok::Keyword(Keyword::Let) | Tok::OpenParen | Tok::Comma)
            && [tokens.kind(token), tokens.kind(token + 1)] == [Tok::Colon, Tok::Name]
            && matches!(tokens.kind(token + 2), Tok::Assign | Tok::Comma | Tok::CloseParen);
    let advice = Advice::help(
        "Lx has no type annotations and no named arguments: write `let n = 1` and `fn f(n) { ... }`",
    );
    is_annotation.then(|| Repair::new([Splice::delete(token..token + 2)], advice))
}
