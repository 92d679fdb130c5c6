//! Faults in the order of evaluation, and optimisations that can be observed.

use lx_bytecode::{Constant, Function, Op};
use lx_runtime::Global;
use lx_syntax::BinaryOp::{Less, Subtract};
use lx_syntax::{Kind, NodeId};

use super::{Fault, Injection, output};
use crate::injection::instructions;
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "operands-swapped",
            "eval.order.binary",
            "of two calls that are operands of an operator, the right is made first",
        ],
        rewrite!(PARSE, |site| Kind::Binary { left, right, .. } if is_call(site, left) => {
            is_call(site, right).then(|| site.starting_with(right))?
        }),
    ),
    output(
        [
            "variable-read-late",
            "eval.order.binary",
            "a variable on the left of an operator is read after the right",
        ],
        rewrite!(PARSE, |site| Kind::Binary { left, right, .. } if is_name(site, left) => {
            has_effect(site, right).then(|| site.starting_with(right))?
        }),
    ),
    output(
        [
            "callee-read-late",
            "eval.order.call",
            "the first argument of a call is evaluated before the callee",
        ],
        rewrite!(PARSE, |site| Kind::Call { callee, args } if !follows_arrow(site) => {
            let first = *args.first().filter(|&&first| has_effect(site, first) && !is_builtin(site, callee))?;
            site.starting_with(first)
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
        rewrite!(PARSE, |site| Kind::Array(items) if items.len() > 1 => {
            site.starting_with(*items.last().filter(|&&last| is_call(site, last))?)
        }),
    ),
    output(
        [
            "value-before-key",
            "eval.order.map",
            "the first entry of a map literal evaluates its value before its key",
        ],
        rewrite!(PARSE, |site| Kind::Map(entries) if !site.kind(entries.first()?.key).is_literal() => {
            site.starting_with(entries[0].value)
        }),
    ),
    output(
        [
            "return-finishes-operator",
            "eval.order.jump",
            "a `return` in the right operand of `+` returns the sum",
        ],
        template!("A + { return B }" => "{ return A + B }"),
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
        ["unused-comparison-dropped", "eval.optimise.errors", "a `<` whose value is not used is not applied"],
        rewrite!(PARSE, |site| Kind::Block(items) => unused(site, items, |kind| match kind {
            Kind::Binary { op: Less, left, right } => Kind::Array(vec![left, right]),
            other => other,
        })),
    ),
    output(
        [
            "step-checked-early",
            "eval.optimise.unreached",
            "a loop's step is checked before its first iteration",
        ],
        template!(
            "for let X = A; C; X = X + Y { BODY }" => "for let X = [A, 0 + Y][0]; C; X = X + Y { BODY }"
        ),
    ),
    output(
        [
            "immediate-is-a-byte",
            "eval.optimise.operands",
            "a literal that is subtracted from a variable is cut to 8 bits",
        ],
        rewrite!(PARSE, |site| Kind::Binary { op: Subtract, left, right } if is_name(site, left) => {
            let Kind::Number(number @ 256.0..65536.0) = site.kind(right) else { return None };
            site.binary(site.kind(left), Subtract, Kind::Number(number % 256.0))
        }),
    ),
    output(
        ["constants-merged-by-text", "eval.optimise.constants", "`1` and `\"1\"` share a constant"],
        Injection::Function(merge_constants_by_text),
    ),
    output(
        ["copy-shares-register", "eval.optimise.variables", "a copy of a variable changes with the original"],
        template!("{ BEFORE; let X = Y; Y = A; AFTER }" => "{ BEFORE; let X = Y; X = Y = A; AFTER }"),
    ),
];

fn is_name(site: &Site<'_>, id: NodeId) -> bool {
    matches!(site.kind(id), Kind::Name(_))
}

fn is_call(site: &Site<'_>, id: NodeId) -> bool {
    matches!(site.kind(id), Kind::Call { .. })
}

/// Whether the node is of a kind that can print or assign. Moving any other would only change the tree.
fn has_effect(site: &Site<'_>, id: NodeId) -> bool {
    matches!(site.kind(id), Kind::Call { .. } | Kind::Assign { .. } | Kind::Block(_))
}

/// Whether the node names a builtin, or a member of one.
pub(super) fn is_builtin(site: &Site<'_>, id: NodeId) -> bool {
    match site.kind(id) {
        Kind::Name(name) => Global::named(site.tree.bytes(name)).is_some(),
        Kind::Field { object, .. } => is_name(site, object) && is_builtin(site, object),
        _ => false,
    }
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
