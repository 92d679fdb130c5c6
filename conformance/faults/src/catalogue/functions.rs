//! Faults of functions, calls, default values and arrows.

use lx_syntax::BinaryOp::Equal;
use lx_syntax::{Kind, NodeId, Symbol};

use super::{Fault, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["closure-runs-default", "eval.function", "making a closure evaluates a default that is a call"],
        template!("fn(X = F(ARGS)) { BODY }" => "F(ARGS); fn(X = F(ARGS)) { BODY }"),
    ),
    output(
        ["lambda-assignment-gives-nil", "eval.lambda", "a lambda whose body is an assignment gives nil"],
        template!("X => Y = A" => "X => { Y = A; nil }"),
    ),
    output(
        [
            "stack-arguments-reversed",
            "eval.call",
            "the arguments after the fourth are bound in reverse order",
        ],
        rewrite!(LOWER, |_| Kind::Function(mut function) => {
            function.params.get_mut(4..)?.reverse();
            Kind::Function(function)
        }),
    ),
    output(
        [
            "missing-argument-is-stale",
            "eval.call.missing",
            "a second parameter without an argument keeps its value from the last call",
        ],
        template!(
            "fn F(X, Y) { BODY }" => "fn F(X, Y) { if Y == nil { Y = memo } else { memo = Y }; { BODY } }"
        ),
    ),
    output(
        [
            "extra-arguments-skipped",
            "eval.call.extra",
            "the extra arguments of a declared function are not evaluated",
        ],
        rewrite!(PARSE, |site| Kind::Call { callee, mut args } if args.len() > 1 => {
            args.truncate(declared_arity(site, callee)?);
            Kind::Call { callee, args }
        }),
    ),
    output(
        [
            "local-is-static",
            "eval.call.recursion",
            "the calls of a recursive function share its first local variable",
        ],
        rewrite!(PARSE, |site| Kind::Block(items) => {
            let shared: Vec<NodeId> = items.iter().filter_map(|&item| lift_local(site, item)).collect();
            Kind::Block([shared, items].concat())
        }),
    ),
    output(
        ["calling-array-indexes", "eval.call.not-callable", "calling an array literal indexes it"],
        template!("[ITEMS](A)" => "[ITEMS][A]"),
    ),
    output(
        ["bare-return-gives-false", "eval.return", "a bare `return` gives false"],
        template!("return" => "return false"),
    ),
    output(
        ["default-replaces-false", "eval.default", "a default value replaces false as well as nil"],
        rewrite!(LOWER, |site| Kind::Binary { op: Equal, left, right }
            if site.tree[left].span == site.tree[right].span =>
        {
            site.not(site.kind(left))
        }),
    ),
    output(
        [
            "default-evaluated-once",
            "eval.default.per-call",
            "a lone parameter's default is evaluated once, and then reused",
        ],
        template!("fn F(X = A) { BODY }" => "fn F(X = (memo = memo or A)) { BODY }"),
    ),
    output(
        ["defaults-run-backwards", "eval.default.order", "default values are evaluated from right to left"],
        rewrite!(LOWER, |site| Kind::Function(mut function) => {
            let Kind::Sequence(mut steps) = site.kind(function.body) else { return None };
            steps.split_last_mut()?.1.reverse();
            function.body = site.add(Kind::Sequence(steps));
            Kind::Function(function)
        }),
    ),
    output(
        ["arrow-appends", "eval.arrow", "`a->f(b)` is `f(b, a)`"],
        rewrite!(PARSE, |site| Kind::Arrow { input, call } => {
            let Kind::Call { callee, args } = site.kind(call) else { return None };
            Kind::Call { callee, args: args.into_iter().chain([input]).collect() }
        }),
    ),
    output(
        ["arrow-input-first", "eval.arrow.order", "`a->f()` evaluates `a` before `f`"],
        rewrite!(PARSE, |site| Kind::Arrow { input, .. } => site.starting_with(input)),
    ),
];

/// How many parameters the function that `callee` names has, if the module declares it once.
fn declared_arity(site: &Site<'_>, callee: NodeId) -> Option<usize> {
    let Kind::Name(name) = site.kind(callee) else { return None };
    let mut arities = site.tree.nodes().iter().filter_map(|node| match &node.kind {
        Kind::Function(it) if site.tree.declared_name(it.name?) == name => Some(it.params.len()),
        _ => None,
    });
    arities.next().filter(|_| arities.next().is_none())
}

/// Turns the `let` that starts a recursive function into an assignment. Returns the declaration that the
/// block around the function needs for it.
fn lift_local(site: &mut Site<'_>, item: NodeId) -> Option<NodeId> {
    let own_name = site.tree.declared_name(site.tree.hoisted_binder(item)?);
    let Kind::Function(function) = site.kind(item) else { return None };
    let Kind::Block(items) = site.kind(function.body) else { return None };
    let Kind::Let { binder, value: Some(value) } = site.kind(*items.first()?) else { return None };
    let uses = |name: Symbol| -> Vec<NodeId> {
        site.tree.descendants(function.body).filter(|&id| site.tree[id].kind == Kind::Name(name)).collect()
    };
    uses(own_name).first()?;
    let uses = uses(site.tree.declared_name(binder));
    let lifted = site.tree.intern(format!("static#{binder}"));
    uses.into_iter().chain([binder]).for_each(|id| site.tree[id].kind = Kind::Name(lifted));
    site.tree[items[0]].kind = Kind::Assign { target: binder, value };
    let binder = site.add(Kind::Binder(lifted));
    Some(site.add(Kind::Let { binder, value: None }))
}
