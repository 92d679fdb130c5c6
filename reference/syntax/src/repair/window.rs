//! The part of a file in which the repairs of one error are tried.

use std::cell::Cell;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::edit::{Splice, apply};
use super::layout::{Misfit, misfits};
use crate::Code;
use crate::lexer::{Tok, Token, Tokens, pair_brackets};
use crate::parser::{Attempt, Stop, attempt};

/// A window has at least this many tokens after its error, unless the file ends first.
const MIN_TOKENS_AFTER: usize = 20;

/// Edits are tried this many tokens to each side of a place that looks wrong, at most.
const REACH: usize = 60;

/// The offset of an error, the token there, and what the grammar wants in its place.
type Error = (u32, Tok, &'static str);

/// How many more tokens may be parsed. Every search draws on it, which keeps recovery linear in the input.
pub(super) struct Budget(Cell<usize>);

impl Budget {
    pub(super) fn for_file(tokens: usize) -> Budget {
        Budget(Cell::new((2_000 * tokens).min(3_000_000) + 8 * tokens))
    }

    /// Takes from the budget. Returns false if that leaves nothing.
    pub(super) fn spend(&self, tokens: usize) -> bool {
        self.0.set(self.0.get().saturating_sub(tokens));
        self.left() > 0
    }

    pub(super) fn left(&self) -> usize {
        self.0.get()
    }
}

/// Whole items of the file around one error. Its indices count from its own first token.
pub(super) struct Window<'a> {
    text: &'a [u8],
    list: Vec<Token>,
    /// The index in the file of its first token.
    pub(super) offset: usize,
    pub(super) stop: Stop,
    pub(super) misfits: Vec<Misfit>,
    pub(super) run_ons: Vec<usize>,
    /// The errors before this one, which a repair must leave as they are.
    earlier_errors: Vec<Error>,
    /// The number of errors from this one on, without a repair.
    pub(super) errors: usize,
    pub(super) budget: &'a Budget,
}

/// How the window parses after a repair.
pub(super) struct Trial {
    /// The number of errors that are left, apart from those before the window's own.
    pub(super) errors: usize,
    /// The offset of the first of those, or `u32::MAX`.
    pub(super) reach: u32,
    /// The offset of each item that runs on from the one before.
    pub(super) run_ons: Vec<u32>,
}

impl<'a> Window<'a> {
    /// The window around `stop`, which is one of the stops in `parsed`.
    pub(super) fn around(file: Tokens<'a>, parsed: &Attempt, stop: Stop, budget: &'a Budget) -> Window<'a> {
        let Range { start, end } = extent(file, &parsed.item_starts, stop.token..stop.token);
        let list = excerpt(file, start..end);
        let before = attempt(file.text, &list, &[]);
        budget.spend(2 * list.len());
        let tokens = Tokens { text: file.text, list: &list };
        let mut earlier_errors = errors_of(tokens, &before);
        let errors = earlier_errors.len();
        earlier_errors.retain(|&(offset, ..)| offset < file.span(stop.token).start);
        let opener = stop.opener.and_then(|opener| opener.checked_sub(start));
        Window {
            text: file.text,
            offset: start,
            stop: Stop { token: stop.token - start, opener, ..stop },
            misfits: misfits(tokens),
            run_ons: before.run_ons,
            errors: errors - earlier_errors.len(),
            earlier_errors,
            list,
            budget,
        }
    }

    pub(super) fn tokens(&self) -> Tokens<'_> {
        Tokens { text: self.text, list: &self.list }
    }

    pub(super) fn patched(&self, splices: &[Splice]) -> Vec<Token> {
        // Copying tokens and checking their layout is several times faster than parsing them.
        self.budget.spend(self.list.len() / 4);
        apply(&self.list, splices)
    }

    /// Parses the [patched](Window::patched) tokens. Returns `None` unless that gets past the error.
    pub(super) fn try_parse(&self, list: &[Token]) -> Option<Trial> {
        let trial = trial(Tokens { text: self.text, list }, &self.earlier_errors, self.budget)?;
        (trial.reach > self.tokens().span(self.stop.token).start).then_some(trial)
    }

    /// The tokens at which the mistake may be, the likeliest first. None is after the error.
    pub(super) fn suspects(&self) -> Vec<usize> {
        let (tokens, error) = (self.tokens(), self.stop.token);
        let misfits = &self.misfits[..self.misfits.partition_point(|misfit| misfit.token <= error)];
        let misfits = || misfits.iter().take(3).chain(misfits.iter().rev().take(2));
        let previous_line = tokens.line(error).start.saturating_sub(1);
        let recent = tokens.line(previous_line).start..=error;

        let mut places = vec![error, previous_line];
        places.extend(misfits().flat_map(|misfit| [misfit.token.saturating_sub(1), misfit.token]));
        places.extend(self.run_ons.iter().rev().filter(|&&token| token <= error).take(3));
        places.extend(self.stop.opener.into_iter().chain(misfits().filter_map(|misfit| misfit.opener)));
        // The brackets that were closed just before the error may have been opened many lines earlier.
        let is_just_closed = |&opener: &usize| tokens.closer(opener).is_some_and(|it| recent.contains(&it));
        places.extend((0..*recent.start()).rev().filter(is_just_closed).take(4));

        let lines = places.into_iter().flat_map(|place| {
            let line = tokens.line(place);
            (line.start.max(place.saturating_sub(REACH))..=line.end.min(place + REACH).min(error)).rev()
        });
        let mut seen = FxHashSet::default();
        let first = [error].into_iter().chain(misfits().take(1).map(|misfit| misfit.token));
        first.chain(lines).filter(|&index| seen.insert(index)).collect()
    }
}

/// The whole items around a range of tokens. Brackets cannot be trusted there, so an item is known by a line
/// that is indented no more than the first line of the file.
pub(super) fn extent(file: Tokens<'_>, item_starts: &[usize], inner: Range<usize>) -> Range<usize> {
    let indent = file.indent(0);
    let is_outermost = |&index: &usize| {
        file.starts_line(index)
            && file.indent(index) <= indent
            && file.kind(index).starts_expression()
            && (file.before(index).ends_expression() || file.before(index) == Tok::Semicolon)
    };
    let earlier = &item_starts[..item_starts.partition_point(|&start| start < inner.start)];
    let start = earlier.iter().copied().rfind(is_outermost).unwrap_or(0);
    start..(inner.end + MIN_TOKENS_AFTER..file.end()).find(is_outermost).unwrap_or(file.end())
}

/// A range of tokens as a file of its own.
pub(super) fn excerpt(file: Tokens<'_>, range: Range<usize>) -> Vec<Token> {
    let end = Token { span: file.start_of(range.end), ..file.get(file.end()) };
    let mut list = [&file.list[range], &[end]].concat();
    pair_brackets(&mut list);
    list
}

/// Parses tokens. Returns `None` if the budget is spent, or if the first errors are not `earlier_errors`.
pub(super) fn trial(tokens: Tokens<'_>, earlier_errors: &[Error], budget: &Budget) -> Option<Trial> {
    let parsed = budget.spend(tokens.list.len()).then(|| attempt(tokens.text, tokens.list, &[]))?;
    let errors = errors_of(tokens, &parsed);
    let errors = errors.strip_prefix(earlier_errors)?;
    Some(Trial {
        errors: errors.len(),
        reach: errors.first().map_or(u32::MAX, |error| error.0),
        run_ons: parsed.run_ons.iter().map(|&index| tokens.span(index).start).collect(),
    })
}

fn errors_of(tokens: Tokens<'_>, parsed: &Attempt) -> Vec<Error> {
    let stops =
        parsed.stops.iter().map(|stop| (tokens.span(stop.token).start, tokens.kind(stop.token), stop.wanted));
    let targets = parsed.problems.iter().filter(|problem| problem.code == Code::InvalidAssignmentTarget);
    let mut errors: Vec<Error> =
        stops.chain(targets.map(|it| (it.place.start, Tok::Assign, "a target"))).collect();
    errors.sort_by_key(|error| error.0);
    errors
}
