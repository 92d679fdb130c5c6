//! Finds the slip of one token that best explains an error, by trying each candidate.

use std::cmp::Reverse;

use super::layout::misfits;
use super::slip::{Slip, candidates, may_hide_joined_names};
use super::window::Window;
use crate::lexer::{Token, Tokens};

/// A repair that leaves an error must get this many tokens past the one that it repairs.
const MIN_PROGRESS: usize = 3;

/// How well a repair reads. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    pub(super) errors: usize,
    reach: Reverse<u32>,
    /// The number of lines whose indentation does not fit, and of items that run on.
    oddities: usize,
}

pub(super) struct Found {
    pub(super) slip: Slip,
    /// The window after the repair.
    pub(super) tokens: Vec<Token>,
    pub(super) score: Score,
    /// Whether no error is left, and no other repair reads as well.
    pub(super) is_certain: bool,
}

impl Found {
    /// Whether it changes which block items are in, without the indentation bearing that out.
    pub(super) fn is_doubtful(&self, before: Tokens<'_>) -> bool {
        let kind = match self.slip {
            Slip::Insert(_, kind) | Slip::Replace(_, kind) => kind,
            Slip::Delete(index) | Slip::Swap(index) => before.kind(index),
        };
        kind.is_brace() && self.score.oddities > 0
    }
}

pub(super) fn best_slip(window: &Window<'_>, suspects: &[usize]) -> Option<Found> {
    let before = window.tokens();
    let min_reach = before.span(window.stop.token + MIN_PROGRESS).start;
    // Half of the budget is kept for the errors that follow.
    let reserve = window.budget.left() / 2;
    let mut best: Option<Found> = None;
    for slip in candidates(window, suspects) {
        if window.budget.left() <= reserve {
            return best.map(|best| Found { is_certain: false, ..best });
        }
        let tokens = window.patched(&slip.splices(before));
        let misfits = misfits(Tokens { list: &tokens, ..before }).len();
        if best.as_ref().is_some_and(|best| best.score.errors == 0 && best.score.oddities < misfits) {
            continue;
        }
        let Some(trial) = window.try_parse(&tokens) else { continue };
        // Almost any tokens parse as items in a row, so a repair that relies on that explains nothing.
        let line = before.spanning(before.line(slip.index())).range();
        let runs_on = trial.run_ons.iter().any(|&offset| line.contains(&(offset as usize)));
        if runs_on || trial.errors >= window.errors || trial.reach < min_reach {
            continue;
        }
        let oddities = misfits + trial.run_ons.len();
        let score = Score { errors: trial.errors, reach: Reverse(trial.reach), oddities };
        match &mut best {
            Some(best) if best.score < score => {}
            Some(best) if best.score == score => {
                best.is_certain &= best.tokens.iter().map(|it| it.kind).eq(tokens.iter().map(|it| it.kind));
                if !best.is_certain && score.errors == 0 && oddities == 0 {
                    break;
                }
            }
            _ => best = Some(Found { slip, tokens, score, is_certain: score.errors == 0 }),
        }
    }
    best.map(|best| {
        let has_rival = best.is_doubtful(before) || may_hide_joined_names(before, best.slip);
        Found { is_certain: best.is_certain && !has_rival, ..best }
    })
}
