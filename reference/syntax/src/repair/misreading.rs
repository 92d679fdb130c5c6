//! Explains the mistakes that parse, and show only as errors of names and jumps.
//!
//! Items need no separator and no foreign word is reserved, so `function add(a, b) { return a + b }` is a
//! name, a call and a block. The parser must accept that. Once its first name turns out to be undefined, the
//! other errors in it follow from that one.

use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::edit::{Advice, Repair};
use super::habits::{
    Meaning, dash_comment, foreign_keyword, lua_end, negation, semicolon_advice, starts_dash_comment,
    unsupported,
};
use crate::lexer::{Keyword, Tok, Tokens, lex};
use crate::{Annotations, BinaryOp, Code, Fix, Problem, Severity, Source, Span};

/// No more than this many are explained in one file, which keeps the time linear.
const MAX_MISREADINGS: usize = 200;

/// Finds the problems of names and types that come from text which Lx reads differently than its author did,
/// such as another language's keyword. Gives each its help and its fix, and removes the problems that follow
/// from it.
///
/// `span_of` and `place_of` convert between the places of the problems and the spans of `source`.
// Spec: diagnostics.habit.names
pub fn explain_misreadings<Place: Copy + Eq + Hash>(
    source: &Source,
    problems: &mut Vec<Problem<Place>>,
    annotations: &mut Annotations<Place>,
    span_of: impl Fn(Place) -> Span,
    place_of: impl Fn(Span) -> Place,
) {
    if !problems.iter().any(|problem| is_of_name(problem.code) || is_of_postfix(problem.code)) {
        return;
    }
    let list = lex(source.text(), 0).tokens;
    let tokens = Tokens { text: source.text(), list: &list };
    explain_continued_lines(tokens, problems, annotations, &span_of, &place_of);

    // For each problem, its token and its own index, in the order of the text.
    let token_at = |place| list.binary_search_by_key(&span_of(place).start, |token| token.span.start).ok();
    let sites = problems.iter().enumerate().filter_map(|(number, it)| Some((token_at(it.place)?, number)));
    let mut sites: Vec<(usize, usize)> = sites.collect();
    sites.sort_unstable();

    let (mut follows, mut is_cause) = (vec![false; problems.len()], vec![false; problems.len()]);
    let misreadings = (0..tokens.end()).filter_map(|index| {
        let error_in = |range: Range<usize>| {
            let from = sites.partition_point(|&(token, _)| token < range.start);
            sites.get(from).filter(|(token, _)| range.contains(token)).map(|&(_, number)| number)
        };
        misreading_at(tokens, index, &error_in)
    });
    for misreading in misreadings.take(MAX_MISREADINGS) {
        let is_explained =
            |&&(token, number): &&(usize, usize)| misreading.explains(tokens, token, problems[number].code);
        let explained: Vec<usize> = sites.iter().filter(is_explained).map(|&(_, number)| number).collect();
        let cause = misreading.cause.or(explained.first().copied());
        let Some(cause) = cause.filter(|&it| is_of_name(problems[it].code) && !follows[it] && !is_cause[it])
        else {
            continue;
        };
        is_cause[cause] = true;
        // A warning does not reject the program, so it cannot stand for an error.
        let is_error = problems[cause].severity == Severity::Error;
        for number in explained.into_iter().filter(|&number| !is_cause[number]) {
            follows[number] |= is_error || problems[number].severity != Severity::Error;
        }
        annotations.take(&problems[cause]);
        misreading.advice.attach(&mut problems[cause], annotations, &place_of);
    }
    let mut follows = follows.into_iter();
    problems.retain(|_| follows.next() != Some(true));
}

/// Gives the advice about `;` to each warning of a call or an index whose bracket starts a line.
fn explain_continued_lines<Place: Copy + Eq + Hash>(
    tokens: Tokens<'_>,
    problems: &mut [Problem<Place>],
    annotations: &mut Annotations<Place>,
    span_of: impl Fn(Place) -> Span,
    place_of: impl Fn(Span) -> Place,
) {
    let openers = (0..tokens.end()).filter(|&index| tokens.continues_line(index));
    let by_end: FxHashMap<u32, usize> =
        openers.filter_map(|it| Some((tokens.span(tokens.closer(it)?).end, it))).collect();
    for problem in problems.iter_mut().filter(|problem| is_of_postfix(problem.code)) {
        if let Some(&opener) = by_end.get(&span_of(problem.place).end) {
            semicolon_advice(tokens, opener).attach(problem, annotations, &place_of);
        }
    }
}

fn is_of_postfix(code: Code) -> bool {
    matches!(code, Code::TypeNotCallable | Code::TypeNotIndexable)
}

fn is_of_name(code: Code) -> bool {
    matches!(code, Code::UndefinedName | Code::AssignToUndeclared | Code::OwnInitializer)
}

/// Text that was meant in another way than Lx reads it.
#[derive(Default)]
struct Misreading<'a> {
    /// The index of the problem that stands for it. Without one, that is the first problem that it explains.
    cause: Option<usize>,
    /// The names that it was meant to declare or that are its own words, each with the tokens where that
    /// holds.
    names: Vec<(&'a [u8], Range<usize>)>,
    /// The tokens of the function or the loop that it was meant to be.
    body: Range<usize>,
    /// The tokens that were not meant as Lx at all.
    skipped: Range<usize>,
    advice: Advice,
}

impl Misreading<'_> {
    fn explains(&self, tokens: Tokens<'_>, token: usize, code: Code) -> bool {
        match code {
            _ if self.skipped.contains(&token) => true,
            Code::ReturnOutsideFunction
            | Code::JumpOutsideLoop
            | Code::JumpNotLast
            | Code::UseBeforeDeclaration
            | Code::UseBeforeGroupEnd => self.body.contains(&token),
            _ => {
                (is_of_name(code) || code == Code::AssignToBuiltin)
                    && self
                        .names
                        .iter()
                        .any(|(name, scope)| scope.contains(&token) && *name == tokens.lexeme(token))
            }
        }
    }
}

/// The misreading that starts at a token. `error_in` finds the first problem in a range of tokens.
fn misreading_at<'a>(
    tokens: Tokens<'a>,
    index: usize,
    error_in: &impl Fn(Range<usize>) -> Option<usize>,
) -> Option<Misreading<'a>> {
    let everywhere = 0..tokens.end();
    if let Some((meaning, end)) = foreign_keyword(tokens, index) {
        let cause = Some(error_in(index..index + 1)?);
        return Some(Misreading { cause, ..construct(tokens, meaning, index..end) });
    }
    // The first word of a comment comes after its two dashes.
    let word = index + 2 * usize::from(starts_dash_comment(tokens, index));
    if let Some(cause) = error_in(word..word + 1)
        && let Some(Repair { splices, advice }) =
            dash_comment(tokens, index).or_else(|| unsupported(tokens, index))
    {
        let skipped = splices[0].range.clone();
        let names = if tokens.name(index) == "class" {
            vec![(tokens.lexeme(index + 1), everywhere)]
        } else {
            Vec::new()
        };
        return Some(Misreading { cause: Some(cause), names, skipped, advice, ..Misreading::default() });
    }
    let starts_item = tokens.starts_line(index) && tokens.before(index).ends_expression()
        || matches!(tokens.before(index), Tok::OpenBrace | Tok::Semicolon);
    match (tokens.kind(index), tokens.kind(index + 1)) {
        (Tok::Name, _) if tokens.name(index) == "not" => {
            let cause = Some(error_in(index..index + 1)?);
            let advice = negation(tokens, index)?.advice;
            // After `return not`, the operand is an item that follows the jump.
            let body = index.saturating_sub(1)..index;
            Some(Misreading { cause, body, advice, ..Misreading::default() })
        }
        // A function without its `fn`.
        (Tok::Name, Tok::OpenParen) if starts_item => {
            let close = tokens
                .closer(index + 1)
                .filter(|&it| tokens.kind(it + 1) == Tok::OpenBrace && !tokens.starts_line(it + 1))?;
            let is_plain = |it| {
                tokens.before(it) != Tok::Comma && it > index + 2
                    || matches!(tokens.kind(it), Tok::Name | Tok::CloseParen)
            };
            let cause =
                Some(error_in(index..index + 1).filter(|_| tokens.siblings(index + 2).all(is_plain))?);
            let help = format!("to declare a function, write `fn {}(...) {{ ... }}`", tokens.name(index));
            let advice =
                Advice::help(help).label(tokens.span(close + 1), "this block is not the body of anything");
            Some(Misreading { cause, advice, ..construct(tokens, Meaning::Function, index..index) })
        }
        // A function that the next line makes an operand, so that it declares nothing.
        (Tok::Keyword(Keyword::Fn), Tok::Name) if starts_item => {
            let next = tokens.closer(tokens.closer(index + 2)? + 1)? + 1;
            let is_minus = tokens.kind(next) == Tok::Operator(BinaryOp::Subtract) && tokens.starts_line(next);
            let advice = (tokens.continues_line(next) || is_minus).then(|| semicolon_advice(tokens, next))?;
            let advice =
                advice.label(tokens.span(index + 1), "so this function is an operand, and declares nothing");
            Some(Misreading {
                names: vec![(tokens.lexeme(index + 1), everywhere)],
                advice,
                ..Misreading::default()
            })
        }
        // An initializer that runs on into a line which uses the variable.
        (Tok::Keyword(Keyword::Let), Tok::Name) if starts_item => {
            let ends_line =
                |&it: &usize| tokens.starts_line(it) || tokens.kind(it) == Tok::Keyword(Keyword::Let);
            let next = tokens.siblings(index + 1).find(ends_line).filter(|&it| tokens.continues_line(it))?;
            let names = vec![(tokens.lexeme(index + 1), next..tokens.line(tokens.closer(next)?).end)];
            Some(Misreading { names, advice: semicolon_advice(tokens, next), ..Misreading::default() })
        }
        _ => None,
    }
}

/// The declaration or the loop that the tokens `words` were meant to start.
fn construct(tokens: Tokens<'_>, meaning: Meaning, words: Range<usize>) -> Misreading<'_> {
    let (first, next) = (words.start, words.end);
    let mut advice = if words.is_empty() {
        Advice::default()
    } else {
        meaning.advice(tokens, tokens.spanning(words.clone()))
    };
    let mut names: Vec<_> = words.map(|it| (tokens.lexeme(it), it..it + 1)).collect();
    let is_named = tokens.kind(next) == Tok::Name;
    if is_named && matches!(meaning, Meaning::Function | Meaning::Variable) {
        names.push((tokens.lexeme(next), 0..tokens.end()));
    }
    let parameters = next + usize::from(is_named);
    let start = match meaning {
        Meaning::Function => tokens.closer(parameters).map(|close| close + 1),
        Meaning::Loop => tokens.siblings(next).find(|&it| {
            tokens.kind(it) == Tok::OpenBrace || tokens.name(it) == "do" || tokens.starts_line(it)
        }),
        Meaning::Variable | Meaning::ElseIf => return Misreading { names, advice, ..Misreading::default() },
    };
    let Some(start) = start else {
        return Misreading { names, advice: advice.fix(None), ..Misreading::default() };
    };
    let end = if tokens.kind(start) == Tok::OpenBrace {
        tokens.closer(start)
    } else {
        // Lua ends the body with `end`, and starts that of a loop with `do`.
        let end = lua_end(tokens, first, start).filter(|&end| tokens.name(end) == "end");
        let (place, brace) = if tokens.name(start) == "do" {
            (tokens.span(start), "{")
        } else {
            (tokens.end_of(start - 1), " {")
        };
        let with_braces =
            |(fix, end): (Fix, usize)| fix.with_edit(place, brace).with_edit(tokens.span(end), "}");
        advice.fix = advice.fix.zip(end).map(with_braces);
        names.push((b"do", start..start + 1));
        names.extend(end.map(|end| (tokens.lexeme(end), end..end + 1)));
        end
    };
    let body = first..end.unwrap_or_else(|| tokens.dedent(start, tokens.indent(first)));
    if meaning == Meaning::Function {
        let declared = tokens
            .siblings(parameters + 1)
            .filter(|&it| it == parameters + 1 || tokens.before(it) == Tok::Comma);
        names.extend(declared.take(usize::from(u8::MAX)).map(|it| (tokens.lexeme(it), body.clone())));
    }
    Misreading { names, body, advice, ..Misreading::default() }
}
