//! The slips of one token, and the list of those that may explain an error.

use super::edit::Splice;
use super::window::Window;
use crate::BinaryOp;
use crate::lexer::{Keyword, Tok, Tokens};
use crate::parser::{AN_EXPRESSION, Stop};

/// The edit that undoes a slip, at the index of a token.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slip {
    /// A token is missing before this one.
    Insert(usize, Tok),
    Delete(usize),
    Replace(usize, Tok),
    /// This token and the next are in the wrong order.
    Swap(usize),
}

/// Stands for any operator, where two operands have nothing between them.
pub(super) const AN_OPERATOR: Tok = Tok::Operator(BinaryOp::Add);

const CLOSERS: [Tok; 3] = [Tok::CloseParen, Tok::CloseBracket, Tok::CloseBrace];
const OPENERS: [Tok; 4] = [Tok::OpenBrace, Tok::OpenParen, Tok::OpenBracket, Tok::OpenMap];
const STATEMENT_KEYWORDS: [Tok; 5] = [
    Tok::Keyword(Keyword::If),
    Tok::Keyword(Keyword::For),
    Tok::Keyword(Keyword::Collect),
    Tok::Keyword(Keyword::Fn),
    Tok::Keyword(Keyword::Let),
];

impl Slip {
    pub(super) fn index(self) -> usize {
        let (Slip::Insert(index, _) | Slip::Delete(index) | Slip::Replace(index, _) | Slip::Swap(index)) =
            self;
        index
    }

    pub(super) fn splices(self, tokens: Tokens<'_>) -> Vec<Splice> {
        let replace = |index, kind| Splice::replace(tokens, index..index + 1, kind);
        match self {
            Slip::Insert(index, kind) if leads(tokens, index, kind) => {
                vec![Splice::prepend(tokens, index, kind)]
            }
            Slip::Insert(index, kind) => vec![Splice::append(tokens, index, kind)],
            Slip::Delete(index) => vec![Splice::delete(index..index + 1)],
            Slip::Replace(index, kind) => vec![replace(index, kind)],
            Slip::Swap(index) => {
                vec![replace(index, tokens.kind(index + 1)), replace(index + 1, tokens.kind(index))]
            }
        }
    }
}

/// Whether a slip has an explanation that no trial covers: where a `(` or `[` is lost between two names, they
/// become one, and no edit of the tokens parts them.
pub(super) fn may_hide_joined_names(tokens: Tokens<'_>, slip: Slip) -> bool {
    match slip {
        Slip::Insert(_, kind) => matches!(kind, Tok::OpenParen | Tok::OpenBracket),
        Slip::Delete(index) => matches!(tokens.kind(index), Tok::CloseParen | Tok::CloseBracket),
        _ => false,
    }
}

/// Whether a token that is inserted before `index` goes with that token, rather than with the one before.
pub(super) fn leads(tokens: Tokens<'_>, index: usize, kind: Tok) -> bool {
    if !tokens.starts_line(index) || index == tokens.end() {
        return STATEMENT_KEYWORDS.contains(&kind);
    }
    let previous = tokens.before(index);
    let is_deeper = index > 0 && tokens.indent(index) > tokens.indent(index - 1);
    match tokens.kind(index) {
        // As in `} else` and `},`.
        next if kind.is_closer() && !next.starts_expression() && !next.is_closer() => {
            !previous.is_closer() || tokens.indent(index) < tokens.indent(index - 1)
        }
        // As in `})`.
        next if kind.is_closer() && next.is_closer() => kind == Tok::CloseBrace && next != kind,
        _ if kind.is_opener() => !is_deeper && !tokens.kind(index).is_closer(),
        _ => STATEMENT_KEYWORDS.contains(&kind),
    }
}

/// Whether a keyword or a punctuation mark repeats the token before it on its line.
pub(super) fn is_doubled(tokens: Tokens<'_>, index: usize) -> bool {
    let kind = tokens.kind(index);
    kind.spelling().is_some() && kind == tokens.before(index) && !tokens.starts_line(index)
}

/// The slips that are worth a trial, the likeliest first.
pub(super) fn candidates(window: &Window<'_>, suspects: &[usize]) -> Vec<Slip> {
    let (tokens, error) = (window.tokens(), window.stop.token);
    let balance = Balance::of(tokens);
    let is_bracket = |kind: Tok| kind.is_opener() || kind.is_closer();

    let is_spare = |index| !is_bracket(tokens.kind(index)) || balance.has_spare(tokens.kind(index));
    let doubled = suspects.iter().copied().filter(|&index| is_doubled(tokens, index) && is_spare(index));
    // A doubled keyword or brace is seldom meant, however far back it is.
    let is_rare = |kind: Tok| kind.is_word() || kind.is_brace();
    let earlier =
        (0..error).rev().filter(|&it| is_rare(tokens.kind(it)) && is_doubled(tokens, it) && is_spare(it));
    let mut slips: Vec<Slip> = doubled.chain(earlier.take(4)).map(Slip::Delete).collect();
    for &index in suspects {
        let (previous, kind) = (tokens.before(index), tokens.kind(index));
        if is_bracket(kind) && is_spare(index) && !is_doubled(tokens, index) {
            slips.push(Slip::Delete(index));
        }
        let can_close = previous.ends_expression() || previous.is_opener() || previous == Tok::Comma;
        let closers = CLOSERS.into_iter().filter(|_| can_close || previous == Tok::Semicolon);
        let brackets = closers.chain(OPENERS).filter(|&bracket| balance.lacks(bracket));
        slips.extend(brackets.map(|bracket| Slip::Insert(index, bracket)));
        if kind == Tok::Dot && balance.lacks(Tok::OpenMap) {
            slips.push(Slip::Replace(index, Tok::OpenMap));
        }
        if index == error {
            slips.extend(at_error(tokens, window.stop));
        }
        if tokens.kind(error) != Tok::End {
            slips.extend(words_and_separators(window, index));
        }
    }
    if tokens.before(error).ends_expression() && tokens.kind(error).starts_expression() {
        slips.push(Slip::Insert(error, AN_OPERATOR));
    }
    slips
}

/// The slips that are tried only at the token where the error was found.
fn at_error(tokens: Tokens<'_>, Stop { token: error, wanted, .. }: Stop) -> Vec<Slip> {
    let (previous, kind) = (tokens.before(error), tokens.kind(error));
    let replace = |kinds: &[Tok]| -> Vec<Slip> {
        kinds.iter().filter(|&&other| other != kind).map(|&other| Slip::Replace(error, other)).collect()
    };
    let mut slips = match kind {
        Tok::Error => [replace(&[Tok::Missing, AN_OPERATOR]), vec![Slip::Delete(error)]].concat(),
        // A colon after a whole item is more likely another language's than a slip.
        Tok::Colon if wanted == AN_EXPRESSION && previous.ends_expression() => Vec::new(),
        Tok::Comma | Tok::Semicolon | Tok::Colon | Tok::Assign if !is_doubled(tokens, error) => {
            [replace(&[Tok::Comma, Tok::Colon, Tok::Assign, Tok::Semicolon]), vec![Slip::Delete(error)]]
                .concat()
        }
        _ if kind.is_closer() => [replace(&CLOSERS), replace(&[Tok::Missing])].concat(),
        _ => Vec::new(),
    };
    if kind.is_closer() && tokens.kind(error + 1).is_closer() {
        slips.push(Slip::Swap(error));
    }
    if !(previous.ends_expression() || is_doubled(tokens, error) && tokens.is_glued(error)) {
        slips.insert(0, Slip::Insert(error, Tok::Missing));
    }
    if previous.ends_expression() {
        let separators = [Tok::Comma, Tok::Colon, Tok::Semicolon, Tok::FatArrow];
        slips.extend(separators.map(|separator| Slip::Insert(error, separator)));
    }
    slips
}

/// The keywords and separators that may be missing or misspelt at a token.
fn words_and_separators(window: &Window<'_>, index: usize) -> Vec<Slip> {
    let tokens = window.tokens();
    let (previous, kind) = (tokens.before(index), tokens.kind(index));
    let is_apart = tokens.starts_line(index) || !tokens.is_glued(index);
    let mut slips = Vec::new();
    if !kind.starts_expression() {
        return slips;
    }
    if previous.ends_expression() && (is_apart || index == window.stop.token) {
        let separators = [Tok::Comma, Tok::Assign, Tok::Keyword(Keyword::In)];
        slips.extend(separators.map(|separator| Slip::Insert(index, separator)));
    }
    let is_operand =
        matches!(previous, Tok::Dot | Tok::Bang | Tok::Operator(_) | Tok::Logical(_) | Tok::Arrow);
    if (tokens.starts_line(index) || !previous.ends_expression()) && !is_operand {
        // In `let i = 0; i < n; ...` a loop would start at the `let`, though one after the `=` parses too.
        let is_init = previous == Tok::Assign && tokens.kind(window.stop.token) == Tok::Semicolon;
        slips.extend(STATEMENT_KEYWORDS.iter().filter(|_| !is_init).map(|&it| Slip::Insert(index, it)));
    }
    // In `if a == { ... }` the body is taken for the operand, so the error is found after it.
    if kind == Tok::OpenBrace && matches!(previous, Tok::Operator(_) | Tok::Logical(_) | Tok::Keyword(_)) {
        slips.push(Slip::Insert(index, Tok::Missing));
    }
    if kind == Tok::Name && window.run_ons.binary_search(&(index + 1)).is_ok() {
        slips.extend(STATEMENT_KEYWORDS.map(|keyword| Slip::Replace(index, keyword)));
    }
    slips
}

/// For each of [`CLOSERS`], the number of opening brackets less the number of closing ones.
struct Balance([isize; 3]);

impl Balance {
    fn of(tokens: Tokens<'_>) -> Balance {
        Balance(CLOSERS.map(|closer| {
            let change = |kind: Tok| isize::from(kind.closer() == Some(closer)) - isize::from(kind == closer);
            tokens.list.iter().map(|token| change(token.kind)).sum()
        }))
    }

    /// How many more there are of this bracket than of its partner.
    fn surplus(&self, bracket: Tok) -> isize {
        let pair = CLOSERS.iter().position(|&closer| closer == bracket.closer().unwrap_or(bracket));
        pair.map_or(0, |pair| if bracket.is_opener() { self.0[pair] } else { -self.0[pair] })
    }

    fn has_spare(&self, bracket: Tok) -> bool {
        self.surplus(bracket) > 0
    }

    fn lacks(&self, bracket: Tok) -> bool {
        self.surplus(bracket) < 0
    }
}
