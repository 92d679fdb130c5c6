//! Generates operations whose operands print a marker, so that the output reveals the order of evaluation.

use lx_syntax::{BinaryOp, NodeId, Param};

use super::expressions::leaf;
use super::types::Ty;
use super::{Gen, Rule, Statement, calls, show};
use crate::Switch::*;

/// The operations with several operands. Each has a printable value, and mutates only what it has created.
const OPERATIONS: &[Rule<Statement>] = &[
    (2, &[], |g| {
        let op =
            g.choices.pick(&[BinaryOp::Subtract, BinaryOp::Greater, BinaryOp::LessEqual, BinaryOp::Equal]);
        Some(g.b.binary(number(g)?, op, number(g)?))
    }),
    (3, &[], call),
    (3, &[Arrows], |g| Some(g.b.arrow(number(g)?, callee(g)?, [number(g)?]))),
    (3, &[Defaults], defaults),
    (1, &[Arrays], |g| Some(g.b.array([number(g)?, number(g)?]))),
    (2, &[Arrays], element),
    (2, &[Arrays], |g| Some(g.b.assign(element(g)?, number(g)?))),
    (1, &[Maps], |g| {
        Some(g.b.index(g.b.map([(number(g)?, number(g)?), (number(g)?, number(g)?)]), number(g)?))
    }),
    (1, &[Maps], |g| Some(g.b.assign(g.b.field(with_marker(g, g.b.map([]))?, "x"), number(g)?))),
];

/// Prints the result of one operation, each of whose operands prints a marker.
pub(super) fn traced(g: &mut Gen<'_>) -> Option<NodeId> {
    let operation = g.choose(OPERATIONS, |g, make| make(g))?;
    show::line(g, vec![operation])
}

/// A statement that prints a number which is unique in the program.
pub(super) fn marker(g: &mut Gen<'_>) -> Option<NodeId> {
    let mark = g.b.count(g.next_number());
    show::line(g, vec![mark])
}

fn with_marker(g: &mut Gen<'_>, value: NodeId) -> Option<NodeId> {
    Some(g.b.block([marker(g)?, value]))
}

fn number(g: &mut Gen<'_>) -> Option<NodeId> {
    let value = leaf(g, &Ty::TINY);
    with_marker(g, value)
}

fn element(g: &mut Gen<'_>) -> Option<NodeId> {
    let array = g.b.array([g.b.number(5), g.b.number(6)]);
    Some(g.b.index(with_marker(g, array)?, number(g)?))
}

fn callee(g: &mut Gen<'_>) -> Option<NodeId> {
    g.spend_fuel(1)?;
    let (b, [left, right]) = (g.b, ["l", "r"].map(|stem| g.fresh_name(stem)));
    with_marker(g, b.closure(&[left, right], [b.binary(b.name(left), BinaryOp::Subtract, b.name(right))]))
}

fn call(g: &mut Gen<'_>) -> Option<NodeId> {
    let (callee, args) = (callee(g)?, vec![number(g)?, number(g)?]);
    Some(calls::build_call(g, callee, args))
}

/// A call that leaves some of three parameters to their defaults.
fn defaults(g: &mut Gen<'_>) -> Option<NodeId> {
    g.spend_fuel(1)?;
    let (b, names) = (g.b, ["p", "q", "r"].map(|stem| g.fresh_name(stem)));
    let mut params = Vec::new();
    for name in names {
        let value = b.count(g.choices.below(10));
        params.push(Param { binder: b.binder(name), default: Some(with_marker(g, value)?) });
    }
    let body = b.block([show::line(g, names.map(|name| b.name(name)).into())?]);
    let args = (0..g.choices.below(3)).map(|_| if g.choices.chance(50) { Some(b.nil()) } else { number(g) });
    Some(b.call(b.function(None, params, body), args.collect::<Option<Vec<_>>>()?))
}
