//! A repair: edits of the list of tokens, and what to tell the user about them.

use std::ops::Range;

use crate::lexer::{Tok, Token, Tokens, pair_brackets};
use crate::{Annotations, Fix, Problem, Span};

/// The replacement of a range of tokens.
#[derive(Clone)]
pub(super) struct Splice {
    pub(super) range: Range<usize>,
    pub(super) tokens: Vec<Token>,
}

impl Splice {
    /// Puts one token in the place of a range that is not empty.
    pub(super) fn replace(tokens: Tokens<'_>, range: Range<usize>, kind: Tok) -> Splice {
        let token = made(kind, tokens.spanning(range.clone()), tokens.get(range.start).starts_line);
        Splice { range, tokens: vec![token] }
    }

    pub(super) fn delete(range: Range<usize>) -> Splice {
        Splice { range, tokens: Vec::new() }
    }

    /// Inserts a token before `index`, on the line of the token before that one.
    pub(super) fn append(tokens: Tokens<'_>, index: usize, kind: Tok) -> Splice {
        let Some(previous) = index.checked_sub(1) else { return Splice::prepend(tokens, index, kind) };
        Splice { range: index..index, tokens: vec![made(kind, tokens.end_of(previous), false)] }
    }

    /// Inserts a token before `index`, on the same line.
    pub(super) fn prepend(tokens: Tokens<'_>, index: usize, kind: Tok) -> Splice {
        let token = made(kind, tokens.start_of(index), tokens.get(index).starts_line);
        Splice { range: index..index, tokens: vec![token] }
    }
}

fn made(kind: Tok, span: Span, starts_line: bool) -> Token {
    Token { kind, span, starts_line, repaired: true, closer: None }
}

/// The tokens after the splices, which are in order and do not overlap, with their brackets paired.
pub(super) fn apply(tokens: &[Token], splices: &[Splice]) -> Vec<Token> {
    let (mut result, mut tail) = (Vec::with_capacity(tokens.len() + splices.len()), 0);
    for (number, Splice { range, tokens: new }) in splices.iter().enumerate() {
        result.extend_from_slice(&tokens[tail..range.start]);
        result.extend_from_slice(new);
        tail = range.end;
        if splices.get(number + 1).is_some_and(|next| next.range.start == tail) {
            continue;
        }
        // The next token keeps its line, and the line keeps a token that starts it.
        let (mut next, started_line) = (tokens[tail], tokens[range.start].starts_line);
        match result.last_mut() {
            _ if new.is_empty() && started_line => {
                next.repaired |= !next.starts_line;
                next.starts_line = true;
            }
            Some(previous) if new.is_empty() => previous.repaired = true,
            _ if range.is_empty() && new[0].starts_line => next.starts_line = false,
            _ => {}
        }
        result.push(next);
        tail += 1;
    }
    result.extend_from_slice(&tokens[tail..]);
    pair_brackets(&mut result);
    result
}

/// What an error says besides its first line.
#[derive(Default)]
pub(crate) struct Advice {
    pub(crate) labels: Vec<(Span, String)>,
    pub(crate) help: Option<String>,
    pub(crate) fix: Option<Fix>,
}

impl Advice {
    pub(crate) fn help(help: impl Into<String>) -> Advice {
        Advice { help: Some(help.into()), ..Advice::default() }
    }

    pub(crate) fn label(mut self, span: Span, message: impl Into<String>) -> Advice {
        self.labels.push((span, message.into()));
        self
    }

    pub(crate) fn fix(self, fix: impl Into<Option<Fix>>) -> Advice {
        Advice { fix: fix.into(), ..self }
    }

    /// Adds the advice on another mistake, so that one error covers both.
    pub(super) fn merge(&mut self, other: Advice) {
        self.labels.extend(other.labels);
        self.help = match (self.help.take(), other.help) {
            (Some(first), Some(second)) if !first.contains(&second) => Some(format!("{first}; {second}")),
            (first, second) => first.or(second),
        };
        self.fix = self.fix.take().zip(other.fix).and_then(|(first, second)| {
            let fix = second.edits.into_iter().fold(first, |fix, edit| fix.with_edit(edit.span, edit.text));
            let is_disjoint = fix.edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start);
            is_disjoint.then(|| Fix { title: "Write this line in Lx".to_owned(), ..fix })
        });
    }

    /// Gives the advice to a problem. `place` converts a span to the type of the problem's place.
    pub(crate) fn attach<Place: Copy + Eq + std::hash::Hash>(
        self,
        problem: &mut Problem<Place>,
        annotations: &mut Annotations<Place>,
        place: impl Fn(Span) -> Place,
    ) {
        let annotation = annotations.of(problem);
        annotation.labels.extend(self.labels.into_iter().map(|(span, message)| (place(span), message)));
        if self.help.is_some() {
            (problem.help, annotation.fix) = (self.help, self.fix);
        }
    }
}

pub(super) struct Repair {
    pub(super) splices: Vec<Splice>,
    pub(super) advice: Advice,
}

impl Repair {
    pub(super) fn new(splices: impl Into<Vec<Splice>>, advice: Advice) -> Repair {
        let mut splices = splices.into();
        splices.sort_by_key(|splice| (splice.range.start, splice.range.end));
        Repair { splices, advice }
    }
}
