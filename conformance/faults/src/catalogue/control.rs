//! Faults of blocks, variables, conditions and loops.

use lx_syntax::BinaryOp::Less;
use lx_syntax::{Kind, Loop, NodeId};

use super::{Fault, errors, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["semicolon-gives-nil", "eval.block", "a semicolon after the last item makes a block give nil"],
        rewrite!(PARSE, |site| Kind::Block(mut items) => {
            site.text().strip_suffix(b"}")?.trim_ascii_end().strip_suffix(b";")?;
            items.push(site.add(Kind::Nil));
            Kind::Block(items)
        }),
    ),
    output(
        ["final-let-gives-nil", "eval.let", "a `let` that ends a function's body gives nil"],
        rewrite!(PARSE, |site| Kind::Block(mut items) if matches!(site.parent(), Some(Kind::Function(_))) => {
            let Kind::Let { .. } = site.kind(*items.last()?) else { return None };
            items.push(site.add(Kind::Nil));
            Kind::Block(items)
        }),
    ),
    output(
        ["assignment-gives-old-value", "eval.assign", "`x = y = e` gives `x` the old value of `y`"],
        template!("X = Y = A" => "let old = Y; Y = A; X = old"),
    ),
    output(
        ["pattern-repeats-value", "eval.destructure", "a pattern of two bindings evaluates its value twice"],
        rewrite!(PARSE, |site| Kind::Destructure { fields, value } if fields.len() == 2 => {
            Kind::Destructure { fields, value: site.template("A; A", value) }
        }),
    ),
    output(
        ["pattern-accepts-nil", "eval.destructure.errors", "a pattern over nil gives each variable nil"],
        rewrite!(PARSE, |site| Kind::Destructure { fields, value } => {
            Kind::Destructure { fields, value: site.template("if a == nil { .{} } else { a }", value) }
        }),
    ),
    errors(
        [
            "pattern-error-at-binding",
            "eval.destructure.line",
            "the error of a binding has the line of that binding",
        ],
        rewrite!(LOWER, |site| declaration @ Kind::Let { binder, value: Some(read) } => {
            let Kind::Field { object, .. } = site.kind(read) else { return None };
            if matches!(site.kind(object), Kind::Name(name) if site.tree.is_temporary(name)) {
                site.tree[read].span = site.tree[binder].span;
            }
            declaration
        }),
    ),
    output(
        ["missing-else-gives-false", "eval.if", "an `if` without `else` gives false when it takes no branch"],
        rewrite!(PARSE, |site| Kind::If { condition, then, otherwise: None } => {
            Kind::If { condition, then, otherwise: Some(site.add(Kind::Bool(false))) }
        }),
    ),
    output(
        ["if-let-tests-for-nil", "eval.if.let", "`if let` with an `else` takes its first branch for false"],
        template!("if let X = A { THEN } else { ELSE }" => "if (let X = A) != nil { THEN } else { ELSE }"),
    ),
    output(
        [
            "condition-tested-last",
            "eval.loop.condition",
            "a loop with a condition always runs its first iteration",
        ],
        template!("for C { BODY }" => "let fresh = true; for [C or fresh, fresh = false][0] { BODY }"),
    ),
    output(
        [
            "absent-condition-is-false",
            "eval.loop.three-part",
            "a three-part loop without a condition runs no iteration",
        ],
        template!("for A; ; B { BODY }" => "for A; false; B { BODY }"),
    ),
    output(
        ["bound-read-once", "eval.loop.counter", "a counting loop reads its bound only once"],
        template!(
            "for let X = A; X < Y; B { BODY }" =>
                "let bound; for let X = [A, bound = Y][0]; X < bound; B { BODY }"
        ),
    ),
    output(
        [
            "loop-copies-array",
            "eval.loop.array",
            "a for-in loop reads the elements that its array had at the start",
        ],
        template!(
            "for X in Y { BODY }" =>
                r#"for X in (if type(Y) == "array" { slice(Y, 0) } else { Y }) { BODY }"#
        ),
    ),
    output(
        [
            "loop-takes-characters",
            "eval.loop.string",
            "a `collect` over a string takes characters, not bytes",
        ],
        template!(
            "collect X in A { BODY }" =>
                r#"collect X in (if type(a) == "string" { range(a) } else { a }) { BODY }"#
        ),
    ),
    output(
        ["index-counts-from-one", "eval.loop.index", "the index of a `collect` counts from 1"],
        template!("collect X, Y in A { BODY }" => "collect X, index in A { let Y = index + 1; { BODY } }"),
    ),
    output(
        ["length-read-each-turn", "eval.loop.length", "a for-in loop measures its sequence before each turn"],
        rewrite!(LOWER, |site| Kind::Block(items) => measure_each_turn(site, items)?),
    ),
    output(
        [
            "loop-rereads-variable",
            "eval.loop.private",
            "a for-in loop reads each element through the variable that it names",
        ],
        template!("for X in Y { BODY }" => "for _, index in Y { let item = Y[index]; let X = item; BODY }"),
    ),
    output(
        ["loop-takes-keys", "eval.loop.not-iterable", "a for-in loop over a map visits its keys"],
        template!(
            "for X in A { BODY }" => r#"for X in (if type(a) == "map" { keys(a) } else { a }) { BODY }"#
        ),
    ),
    output(
        ["for-collects", "eval.loop.value", "a `for` with a condition gives the values of its turns"],
        rewrite!(PARSE, |_| Kind::Loop(it) => Kind::Loop(Loop { collect: true, ..it })),
    ),
    output(
        ["break-tests-condition", "eval.break", "`break` evaluates its loop's condition once more"],
        template!("for C { BODY }" => "let going; for going = C { BODY }; if going { C }; nil"),
    ),
    output(
        ["continue-breaks", "eval.continue", "`continue` ends the whole loop"],
        rewrite!(PARSE, |_| Kind::Continue => Kind::Break),
    ),
    output(
        ["collect-skips-nil", "eval.collect", "a `collect` leaves out the values that are nil"],
        template!(
            "collect X in A { BODY }" =>
                "let all = collect X in A { BODY }
                 collect value in all { if value == nil { continue }; value }"
        ),
    ),
    output(
        [
            "continue-collects-nil",
            "eval.collect.jump",
            "an iteration that ends by `continue` adds nil to a `collect`",
        ],
        template!(
            "collect X in A { BEFORE; if C { continue }; AFTER }" =>
                "collect X in A { BEFORE; if !C { AFTER } }"
        ),
    ),
];

/// Moves the measuring in a lowered for-in loop into its condition.
fn measure_each_turn(site: &mut Site<'_>, items: Vec<NodeId>) -> Option<Kind> {
    let [sequence, length, repetition] = items[..] else { return None };
    let (Kind::Let { value: Some(measure), .. }, Kind::Loop(it)) = (site.kind(length), site.kind(repetition))
    else {
        return None;
    };
    let (Kind::Length(_), Kind::Binary { left, .. }) = (site.kind(measure), site.kind(it.condition?)) else {
        return None;
    };
    site.tree[it.condition?].kind = Kind::Binary { op: Less, left, right: measure };
    Some(Kind::Block(vec![sequence, repetition]))
}
