//! Words the labels, the help and the fix for a slip, and for an error that has no repair.

use super::edit::Advice;
use super::search::Found;
use super::slip::{AN_OPERATOR, Slip, is_doubled, leads};
use crate::lexer::{Tok, Tokens};
use crate::parser::Stop;
use crate::{Fix, Span};

const OPENED_HERE: &str = "opened here";
const UNMATCHED: &str = "no opening bracket matches this";

/// Points to the bracket that is open at an error, if it is never closed or is closed by the wrong kind.
// Spec: diagnostics.repair.opened-here
pub(super) fn open_bracket(tokens: Tokens<'_>, stop: Stop) -> Advice {
    let is_at_fault = |&opener: &usize| {
        let closer = tokens.closer(opener).map(|closer| tokens.kind(closer));
        // An error inside a block says nothing about the block's own braces.
        tokens.kind(stop.token) == Tok::End
            || tokens.kind(opener) != Tok::OpenBrace && closer != tokens.kind(opener).closer()
    };
    let opener = stop.opener.filter(is_at_fault);
    opener.into_iter().fold(Advice::default(), |advice, it| advice.label(tokens.span(it), OPENED_HERE))
}

// Spec: diagnostics.repair.shown
pub(super) fn slip(tokens: Tokens<'_>, stop: Stop, found: &Found) -> Advice {
    let repaired = Tokens { list: &found.tokens, ..tokens };
    let is = if found.is_certain { "is" } else { "may be" };
    let advice = match found.slip {
        Slip::Replace(index, Tok::Missing) if tokens.kind(index).is_closer() => {
            return Advice::default().label(tokens.span(index), UNMATCHED);
        }
        Slip::Insert(index, Tok::Missing) if index != stop.token => {
            return Advice::default().label(tokens.end_of(index - 1), "an expression may be missing here");
        }
        Slip::Insert(_, Tok::Missing) | Slip::Replace(_, Tok::Missing) => return open_bracket(tokens, stop),
        // The lexer's message says all that is known about a stray character.
        slip if slip.index() == stop.token
            && matches!(tokens.kind(stop.token), Tok::Error | Tok::Missing) =>
        {
            return Advice::default();
        }
        Slip::Insert(index, AN_OPERATOR) => {
            return Advice::default().label(tokens.end_of(index - 1), "an operator may be missing here");
        }
        Slip::Insert(index, kind) if kind.is_closer() => {
            missing_closer(tokens, repaired.opener(index).unwrap_or(index), index, kind, is)
        }
        Slip::Insert(index, kind) => {
            let (advice, text) = (missing(tokens, index, kind, is), spelt(kind));
            match repaired.closer(index).filter(|&closer| !repaired.line(index).contains(&closer)) {
                Some(closer) => advice.label(repaired.span(closer), format!("this would close the `{text}`")),
                None => advice,
            }
        }
        Slip::Delete(index) => spare(tokens, index, found.is_certain),
        Slip::Replace(index, kind) => {
            let (span, text) = (tokens.span(index), spelt(kind));
            let old = tokens.source(span);
            let mut advice = Advice::help(format!("write `{text}` in place of `{old}`")).fix(Fix::new(
                format!("Replace `{old}` with `{text}`"),
                span,
                text,
            ));
            if index != stop.token {
                advice = advice.label(span, format!("`{text}` {is} meant here"));
            }
            repaired.opener(index).into_iter().fold(advice, |it, at| it.label(tokens.span(at), OPENED_HERE))
        }
        Slip::Swap(index) => {
            let [first, second] = [index + 1, index].map(|index| spelt(tokens.kind(index)));
            let fix = Fix::new("Swap the brackets", tokens.span(index), first);
            Advice {
                labels: open_bracket(tokens, stop).labels,
                ..Advice::help(format!("write `{first}{second}`"))
            }
            .fix(fix.with_edit(tokens.span(index + 1), second))
        }
    };
    if found.is_certain { advice } else { advice.fix(None) }
}

fn missing(tokens: Tokens<'_>, index: usize, kind: Tok, is: &str) -> Advice {
    let text = spelt(kind);
    let is_leading = index == 0 || leads(tokens, index, kind);
    let place = if is_leading { tokens.start_of(index) } else { tokens.end_of(index - 1) };
    let is_spaced =
        kind.is_word() || matches!(kind, Tok::OpenBrace | Tok::OpenMap | Tok::Assign | Tok::FatArrow);
    let space = |is_wanted| if is_wanted { " " } else { "" };
    let written = if is_leading {
        format!("{text}{}", space(is_spaced || tokens.kind(index).is_word() && kind.is_closer()))
    } else {
        format!("{}{text}{}", space(is_spaced), space(kind.is_word() && tokens.is_glued(index)))
    };
    Advice::help(format!("add `{text}`")).label(place, format!("`{text}` {is} missing here")).fix(Fix::new(
        format!("Insert `{text}`"),
        place,
        written,
    ))
}

/// The advice for the bracket `kind`, which closes `opener` and is missing before `index`.
pub(super) fn missing_closer(tokens: Tokens<'_>, opener: usize, index: usize, kind: Tok, is: &str) -> Advice {
    let text = spelt(kind);
    let has_own_line = tokens.starts_line(opener + 1)
        && tokens.starts_line(index)
        && !leads(tokens, index, kind)
        && tokens.indent(index - 1) > tokens.indent(opener);
    let mut advice = missing(tokens, index, kind, is);
    if has_own_line {
        let line = format!("{}{}{text}", tokens.line_end(index - 1), tokens.margin(opener));
        advice = Advice::help(format!("by its indentation, the body ends here: add `{text}` on a new line"))
            .label(tokens.end_of(index - 1), format!("`{text}` {is} missing after this line"))
            .fix(Fix::new(format!("Insert `{text}`"), tokens.end_of_line(index - 1), line));
    }
    let thief = tokens.closer(opener).filter(|&closer| {
        tokens.starts_line(closer) && tokens.indent(closer) < tokens.indent(opener) && closer >= index
    });
    let advice = advice.label(tokens.span(opener), OPENED_HERE);
    thief
        .into_iter()
        .fold(advice, |it, at| it.label(tokens.span(at), "this is indented to close an outer bracket"))
}

fn spare(tokens: Tokens<'_>, index: usize, is_certain: bool) -> Advice {
    let (kind, span) = (tokens.kind(index), tokens.span(index));
    let text = spelt(kind);
    let label = match kind {
        _ if kind.is_closer() => UNMATCHED,
        _ if kind.is_opener() => "opened here, and never closed",
        _ if is_doubled(tokens, index) => "this repeats the token before it",
        _ => "nothing belongs here",
    };
    let other_way = match kind {
        _ if is_certain => "",
        _ if kind.is_closer() => ", or add the bracket that it was meant to close",
        _ if kind.is_opener() => ", or close it",
        _ => "",
    };
    let start = if is_doubled(tokens, index) { tokens.span(index - 1).end } else { span.start };
    // Two words on either side must not run together.
    let joins_words = tokens.is_glued(index + 1) && tokens.before(index).is_word();
    let fix =
        Fix::new(format!("Remove `{text}`"), Span { start, ..span }, if joins_words { " " } else { "" });
    Advice::help(format!("remove this `{text}`{other_way}")).label(span, label).fix(fix)
}

fn spelt(kind: Tok) -> &'static str {
    kind.spelling().unwrap_or_default()
}
