//! Repairs syntax errors, so that one mistake gives one error, which says where the mistake is.
//!
//! The parser finds an error at the first token that cannot continue a valid file, which may be far from the
//! mistake. For each error, this module tries edits of the tokens up to there, and parses the items around
//! them again, as in the method of Burke and Fisher. The edit that reads best, by its errors and then by its
//! indentation, gives the error its labels and its help, and the parser goes on as if the file had that edit.
//! An error that no edit explains is left to the parser's panic mode. None of this runs on a valid file.

mod braces;
mod edit;
mod explain;
mod habits;
mod layout;
mod misreading;
mod quotes;
mod search;
mod slip;
mod window;

use std::ops::Range;

use self::edit::{Advice, Repair, Splice, apply};
pub use self::misreading::explain_misreadings;
use self::quotes::{Requoted, requote};
use self::window::{Budget, Window};
use crate::lexer::{Lexed, Tok, Tokens, lex, unterminated_string};
use crate::parser::{Attempt, Stop, attempt};
use crate::{Annotations, Problem, Span};

/// After this many errors without a repair, the text is probably not Lx, and no more are tried.
const MAX_FAILURES: usize = 12;

/// Lexes and parses a text. The result has every problem of both steps, in the order of the text.
// Spec: diagnostics.repair
pub(crate) fn parse_with_repairs(text: &[u8]) -> (Attempt, Annotations<Span>) {
    let lexed = lex(text, 0);
    let parsed = attempt(text, &lexed.tokens, &[]);
    let budget = Budget::for_file(lexed.tokens.len());
    let (advice, doubtful) = Default::default();
    let mut file = File { text, lexed, parsed, floor: 0, advice, last_habit: None, doubtful };
    let mut failures = 0;
    while let Some(stop) = file.next_stop().filter(|_| failures < MAX_FAILURES && budget.left() > 0) {
        failures += usize::from(!file.repair(stop, &budget));
    }
    file.finish()
}

/// A file whose errors are being repaired, from the first to the last.
struct File<'a> {
    text: &'a [u8],
    /// The tokens so far, and the problems of the lexer and of the errors that have been repaired.
    lexed: Lexed,
    /// The parse of those tokens.
    parsed: Attempt,
    /// The errors before this offset have been dealt with.
    floor: u32,
    /// The advice for the error at each offset.
    advice: Vec<(u32, Advice)>,
    /// The end of the line of the last repair, if that was of a habit.
    last_habit: Option<u32>,
    /// Error regions in which a repair may have put items into the wrong block.
    doubtful: Vec<Span>,
}

/// The repair that was chosen for an error.
struct Choice {
    repair: Repair,
    is_habit: bool,
    /// Whether it changes which block items are in, without the indentation bearing that out.
    is_doubtful: bool,
}

impl File<'_> {
    fn tokens(&self) -> Tokens<'_> {
        Tokens { text: self.text, list: &self.lexed.tokens }
    }

    fn next_stop(&self) -> Option<Stop> {
        self.parsed.stops.iter().copied().find(|stop| self.tokens().span(stop.token).start >= self.floor)
    }

    /// Deals with one error, and returns whether it was repaired.
    fn repair(&mut self, stop: Stop, budget: &Budget) -> bool {
        let at = self.tokens().span(stop.token).start;
        if self.parsed.too_deep.is_some() {
            return false;
        }
        if let Some(requoted) = requote(self.tokens(), &self.parsed, stop, self.floor, budget) {
            self.adopt(requoted);
        } else {
            self.floor = at + 1;
            let window = Window::around(self.tokens(), &self.parsed, stop, budget);
            let (offset, Some(choice)) = (window.offset, choose(&window)) else { return false };
            self.commit(stop, offset, choice);
        }
        let tokens = &self.lexed.tokens;
        let repaired: Vec<usize> = (0..tokens.len()).filter(|&index| tokens[index].repaired).collect();
        budget.spend(tokens.len());
        self.parsed = attempt(self.text, tokens, &repaired);
        true
    }

    /// Takes the reading in which a string ends on its line.
    fn adopt(&mut self, Requoted { mut lexed, line, string, advice }: Requoted) {
        for problem in self.lexed.problems.drain(..).filter(|problem| problem.place.start < line.start) {
            *lexed.annotations.of(&problem) = self.lexed.annotations.take(&problem);
            lexed.problems.push(problem);
        }
        lexed.problems.push(unterminated_string(string));
        self.advice.push((string.start, advice));
        (self.lexed, self.floor, self.last_habit) = (lexed, line.end + 1, None);
    }

    /// Keeps the error at `stop`, and edits the tokens. The repair's indices count from the token `offset`.
    fn commit(&mut self, stop: Stop, offset: usize, Choice { repair, is_habit, is_doubtful }: Choice) {
        let file = Tokens { text: self.text, list: &self.lexed.tokens };
        let at = file.span(stop.token).start;
        let shift = |Splice { range: Range { start, end }, tokens }| Splice {
            range: start + offset..end + offset,
            tokens,
        };
        let splices: Vec<Splice> = repair.splices.into_iter().map(shift).collect();
        // A repair also accounts for the other stray characters that it takes away.
        let removals = splices.iter().filter(|splice| !splice.range.is_empty());
        let gone: Vec<Span> = removals.map(|splice| file.spanning(splice.range.clone())).collect();
        self.lexed.problems.retain(|Problem { place, .. }| {
            let around = gone.get(gone.partition_point(|span| span.end <= place.start));
            place.start < file.span(stop.token).end || around.is_none_or(|span| place.start < span.start)
        });
        // The habits of one line are one error, as in `for (var i = 0; i < n; i++)`.
        let first = splices.first().map_or(stop.token, |splice| splice.range.start);
        let joins = is_habit && self.last_habit.is_some_and(|end| file.span(first).start.min(at) < end);
        match self.advice.last_mut().filter(|_| joins) {
            Some((_, advice)) => {
                advice.merge(repair.advice);
                self.lexed.problems.retain(|problem| problem.place.start != at);
            }
            None => {
                self.lexed
                    .problems
                    .extend(self.parsed.problems.iter().find(|it| it.place.start == at).cloned());
                self.advice.push((at, repair.advice));
            }
        }
        self.last_habit = is_habit.then(|| file.end_of_line(stop.token).end);
        if is_doubtful {
            self.doubtful.push(file.spanning(offset..stop.token + 1));
        }
        self.lexed.tokens = apply(file.list, &splices);
    }

    fn finish(self) -> (Attempt, Annotations<Span>) {
        let File { text, lexed: Lexed { tokens, problems, mut annotations }, mut parsed, mut advice, .. } =
            self;
        let file = Tokens { text, list: &tokens };
        let unrepaired = parsed.stops.iter().filter(|stop| file.kind(stop.token) != Tok::Error);
        advice
            .extend(unrepaired.map(|&stop| (file.span(stop.token).start, explain::open_bracket(file, stop))));
        parsed.problems.splice(..0, problems);
        parsed.problems.sort_by_key(|problem| problem.place.start);
        for (at, advice) in advice {
            let index = parsed.problems.partition_point(|problem| problem.place.start <= at);
            let is_meant = |problem: &&mut Problem<Span>| problem.place.start == at;
            if let Some(problem) = parsed.problems[..index].last_mut().filter(is_meant) {
                advice.attach(problem, &mut annotations, |span| span);
            }
        }
        parsed.error_spans.extend(self.doubtful);
        (parsed, annotations)
    }
}

/// Chooses among a habit from another language, a slip of one token, and missing pairs of braces. The first
/// of them that leaves no error wins, and otherwise the first that gets past this one.
fn choose(window: &Window<'_>) -> Option<Choice> {
    let (tokens, suspects) = (window.tokens(), window.suspects());
    let errors_after = |repair: &Repair| Some(window.try_parse(&window.patched(&repair.splices))?.errors);
    let mut habits = suspects.iter().flat_map(|&index| habits::at(tokens, window.stop, index));
    let habit = habits.find_map(|repair| {
        Some((errors_after(&repair)?, Choice { repair, is_habit: true, is_doubtful: false }))
    });
    if let Some((0, choice)) = habit {
        return Some(choice);
    }
    let slip = search::best_slip(window, &suspects).map(|found| {
        let repair = Repair::new(found.slip.splices(tokens), explain::slip(tokens, window.stop, &found));
        (found.score.errors, Choice { repair, is_habit: false, is_doubtful: found.is_doubtful(tokens) })
    });
    let braces = [(braces::around_body(window), false), (braces::by_indentation(window), true)];
    let braces = braces.into_iter().filter_map(|(repair, is_doubtful)| {
        let errors = errors_after(repair.as_ref()?).filter(|&errors| errors < window.errors)?;
        Some((errors, Choice { repair: repair?, is_habit: false, is_doubtful }))
    });
    habit
        .into_iter()
        .chain(slip)
        .chain(braces)
        .min_by_key(|(errors, _)| *errors > 0)
        .map(|(_, choice)| choice)
}
