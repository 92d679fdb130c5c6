//! Faults in what a pass reports: an error too many or too few, or one with the wrong code or position.

use lx_compiler::{PassInput, PassResult, Place};
use lx_syntax::{Code, Kind, Problem, Span};

use crate::rewrite::{Site, each_node};

/// A standard pass that also reports an error at each node that matches the pattern.
macro_rules! reject {
    ($pass:ident, $code:ident, |$site:pat_param| $pattern:pat $(if $guard:expr)?) => {
        after!($pass, |input, result| {
            $crate::problems::reject(input, result, lx_syntax::Code::$code, |$site, kind| {
                matches!(kind, $pattern $(if $guard)?)
            })
        })
    };
}

/// A standard pass that does not report one code at a node that matches the pattern. The node becomes what
/// the expression gives, so that code can be generated for it.
macro_rules! tolerate {
    ($pass:ident, $code:ident, |$site:pat_param| $pattern:pat $(if $guard:expr)? => $new:expr) => {
        after!($pass, |input, result| {
            $crate::problems::tolerate(input, result, lx_syntax::Code::$code, |$site, kind| match kind {
                $pattern $(if $guard)? => Some($new),
                _ => None,
            })
        })
    };
}

/// A standard pass whose problems with one code are changed by `|input, problem|`.
macro_rules! misreport {
    ($pass:ident, $code:ident, $change:expr) => {
        after!($pass, |input, result| $crate::problems::misreport(
            input,
            result,
            lx_syntax::Code::$code,
            $change
        ))
    };
}

pub(super) fn reject(
    input: PassInput<'_>,
    result: &mut PassResult,
    code: Code,
    is_refused: fn(&Site<'_>, Kind) -> bool,
) {
    each_node(input, |site, kind| {
        if is_refused(site, kind) {
            result.problems.push(Problem::error(code, Place::Text(site.span()), "this is not allowed"));
        }
        None
    });
}

pub(super) fn tolerate(
    input: PassInput<'_>,
    result: &mut PassResult,
    code: Code,
    replace: fn(&mut Site<'_>, Kind) -> Option<Kind>,
) {
    each_node(input, |site, kind| {
        let index =
            result.problems.iter().position(|it| (it.code, it.place) == (code, Place::Node(site.id)))?;
        replace(site, kind).inspect(|_| _ = result.problems.remove(index))
    });
}

pub(super) fn misreport(
    input: PassInput<'_>,
    result: &mut PassResult,
    code: Code,
    change: fn(&PassInput<'_>, &mut Problem<Place>),
) {
    result.problems.iter_mut().filter(|it| it.code == code).for_each(|problem| change(&input, problem));
}

/// The text that a problem is about.
pub(super) fn span_of(input: &PassInput<'_>, problem: &Problem<Place>) -> Span {
    match problem.place {
        Place::Node(id) => input.tree[id].span,
        Place::Text(span) => span,
    }
}

/// The place of a problem at one offset.
pub(super) fn at(offset: u32) -> Place {
    Place::Text(Span { start: offset, end: offset })
}
