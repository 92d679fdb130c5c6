//! Faults in the order and the meaning of evaluation, and optimisations that can be observed.

use std::collections::HashSet;

use lx_bytecode::{Constant, Function, Op};
use lx_syntax::BinaryOp::{Add, Equal, Less, NotEqual};
use lx_syntax::{Entry, Kind, LogicalOp, Loop, NodeId, UnaryOp};

use super::{Fault, Injection, output};
use crate::injection::instructions;
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["zero-is-false", "eval.truth", "the condition of an `if` counts 0 as false"],
        rewrite!(PARSE, |site| Kind::If { condition, then, otherwise } => {
            let condition = site.first(condition, |site, value| {
                let is_not_zero = site.binary(value.clone(), NotEqual, Kind::Number(0.0));
                Kind::Logical { op: LogicalOp::And, left: site.add(is_not_zero), right: site.add(value) }
            });
            Kind::If { condition: site.add(condition), then, otherwise }
        }),
    ),
    output(
        ["and-gives-false", "eval.and", "`nil and b` gives false, not nil"],
        rewrite!(PARSE, |site| Kind::Logical { op: op @ LogicalOp::And, left, right } => {
            let negated = site.not(site.kind(left));
            let left = site.not(negated);
            Kind::Logical { op, left: site.add(left), right }
        }),
    ),
    output(
        ["or-is-eager", "eval.or", "a call on the right of `or` is made even when the left is true"],
        rewrite!(PARSE, |site| Kind::Logical { op: op @ LogicalOp::Or, left, right }
            if is_call(site, right) =>
        {
            site.first(left, |site, left| {
                site.first(right, |site, right| {
                    Kind::Logical { op, left: site.add(left), right: site.add(right) }
                })
            })
        }),
    ),
    output(
        ["operands-swapped", "eval.order.binary", "the right operand of an operator is evaluated first"],
        rewrite!(PARSE, |site| Kind::Binary { right, .. } => site.starting_with(right)),
    ),
    output(
        [
            "variable-read-late",
            "eval.order.binary",
            "a variable on the left of an operator is read after the right",
        ],
        rewrite!(PARSE, |site| Kind::Binary { left, right, .. } if is_name(site, left) => {
            site.starting_with(right)
        }),
    ),
    output(
        [
            "callee-read-late",
            "eval.order.call",
            "the first argument of a call is evaluated before the callee",
        ],
        rewrite!(PARSE, |site| Kind::Call { args, .. } if !follows_arrow(site) => {
            site.starting_with(*args.first()?)
        }),
    ),
    output(
        ["key-before-object", "eval.order.index", "`o[k]` evaluates `k` first"],
        rewrite!(LOWER, |site| Kind::Index { index, .. } if !is_assigned(site) => site.starting_with(index)),
    ),
    output(
        ["value-before-target", "eval.order.store", "`o[k] = v` evaluates `v` first"],
        rewrite!(PARSE, |site| Kind::Assign { target, value } if !is_name(site, target) => {
            site.starting_with(value)
        }),
    ),
    output(
        ["last-element-first", "eval.order.array", "the last element of an array literal is evaluated first"],
        rewrite!(PARSE, |site| Kind::Array(items) => site.starting_with(*items.last()?)),
    ),
    output(
        [
            "unused-array-dropped",
            "eval.optimise.effects",
            "an array literal whose value is not used is dropped whole",
        ],
        rewrite!(PARSE, |site| Kind::Block(items) => unused(site, items, |kind| match kind {
            Kind::Array(_) => Kind::Nil,
            other => other,
        })),
    ),
    output(
        [
            "unused-operator-dropped",
            "eval.optimise.errors",
            "an operator whose value is not used is not applied",
        ],
        rewrite!(PARSE, |site| Kind::Block(items) => unused(site, items, |kind| match kind {
            Kind::Binary { left, right, .. } => Kind::Array(vec![left, right]),
            other => other,
        })),
    ),
    output(
        ["constants-merged-by-text", "eval.optimise.constants", "`1` and `\"1\"` share a constant"],
        Injection::Function(merge_constants_by_text),
    ),
    output(
        ["final-let-gives-nil", "eval.let", "a `let` that ends a block gives nil"],
        rewrite!(PARSE, |site| Kind::Block(mut items) => {
            let Kind::Let { .. } = site.kind(*items.last()?) else { return None };
            items.push(site.add(Kind::Nil));
            Kind::Block(items)
        }),
    ),
    output(
        ["missing-else-gives-false", "eval.if", "an `if` without `else` gives false when it takes no branch"],
        rewrite!(PARSE, |site| Kind::If { condition, then, otherwise: None } => {
            Kind::If { condition, then, otherwise: Some(site.add(Kind::Bool(false))) }
        }),
    ),
    output(
        ["index-counts-from-one", "eval.loop.index", "the index of a for-in loop counts from 1"],
        rewrite!(LOWER, |site| Kind::Let { binder, value: Some(value) }
            if copies_counter(site, binder, value) =>
        {
            let next = site.binary(site.kind(value), Add, Kind::Number(1.0));
            Kind::Let { binder, value: Some(site.add(next)) }
        }),
    ),
    output(
        ["length-read-each-turn", "eval.loop.length", "a for-in loop measures its sequence before each turn"],
        rewrite!(LOWER, |site| Kind::Block(items) => measure_each_turn(site, items)?),
    ),
    output(
        ["for-collects", "eval.loop.value", "a `for` with a condition gives the values of its turns"],
        rewrite!(PARSE, |_| Kind::Loop(it) => Kind::Loop(Loop { collect: true, ..it })),
    ),
    output(
        ["continue-breaks", "eval.continue", "`continue` ends the whole loop"],
        rewrite!(PARSE, |_| Kind::Continue => Kind::Break),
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
    output(
        ["negative-index-mirrors", "eval.array.read", "`a[-i]` reads `a[i]`"],
        rewrite!(PARSE, |site| Kind::Index { object, index } => match site.kind(index) {
            Kind::Unary { op: UnaryOp::Negate, operand } => Kind::Index { object, index: operand },
            _ => return None,
        }),
    ),
    output(
        [
            "first-key-stands",
            "eval.map.literal",
            "of two entries of a literal with one key, the first stands",
        ],
        rewrite!(PARSE, |site| Kind::Map(mut entries) => {
            let mut seen = HashSet::new();
            entries.retain(|entry| !matches!(site.kind(entry.key), Kind::Str(key) if !seen.insert(key)));
            Kind::Map(entries)
        }),
    ),
    output(
        ["enum-counts-positions", "eval.enum.values", "each member of an enum has its position as its value"],
        rewrite!(PARSE, |site| Kind::Enum(members) => {
            let number = |(member, position): (Entry, u32)| {
                Entry { value: site.add(Kind::Number(position.into())), ..member }
            };
            Kind::Enum(members.into_iter().zip(0..).map(number).collect())
        }),
    ),
];

fn is_name(site: &Site<'_>, id: NodeId) -> bool {
    matches!(site.kind(id), Kind::Name(_))
}

fn is_call(site: &Site<'_>, id: NodeId) -> bool {
    matches!(site.kind(id), Kind::Call { .. })
}

/// Whether the node is the call of an arrow, which has to stay a call.
fn follows_arrow(site: &Site<'_>) -> bool {
    matches!(site.parent(), Some(&Kind::Arrow { call, .. }) if call == site.id)
}

/// Whether the node is the target of an assignment, which has to stay one.
fn is_assigned(site: &Site<'_>) -> bool {
    matches!(site.parent(), Some(&Kind::Assign { target, .. }) if target == site.id)
}

/// A block in which each item but the last is replaced.
fn unused(site: &mut Site<'_>, items: Vec<NodeId>, replace: fn(Kind) -> Kind) -> Kind {
    for &item in items.iter().rev().skip(1) {
        site.tree[item].kind = replace(site.kind(item));
    }
    Kind::Block(items)
}

/// Whether a lowered `let` gives a variable of the program the value of a temporary: `let i = %3`.
fn copies_counter(site: &Site<'_>, binder: NodeId, value: NodeId) -> bool {
    let is_written = !site.tree.is_temporary(site.tree.declared_name(binder));
    is_written && matches!(site.kind(value), Kind::Name(name) if site.tree.is_temporary(name))
}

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

fn merge_constants_by_text(function: &mut Function) {
    let text = |constant: &Constant| match constant {
        Constant::Number(number) => Some(number.to_string().into_bytes()),
        Constant::Str(bytes) => Some(bytes.to_vec()),
        Constant::Function(_) | Constant::Block(_) => None,
    };
    let mut firsts = std::collections::HashMap::new();
    let merged: Vec<u32> = function
        .constants
        .iter()
        .zip(0..)
        .map(|(constant, index)| *firsts.entry(text(constant)).or_insert(index))
        .collect();
    for op in instructions(function) {
        if let Op::Constant(index) = op {
            *index = merged[*index as usize];
        }
    }
}
