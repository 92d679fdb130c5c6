//! Operands that announce themselves, so that the order in which they are evaluated shows.

use lx_syntax::{BinaryOp, NodeId, Param};

use super::expressions::leaf;
use super::types::Ty;
use super::{Gen, Rule, Statement, calls, show};
use crate::Switch::*;

/// Each operation that has several operands. Its value is printable, and it changes only what it has made.
const OPERATIONS: &[Rule<Statement>] = &[
    (2, &[], |g| {
        let op = g.dice.pick(&[BinaryOp::Subtract, BinaryOp::Greater, BinaryOp::LessEqual, BinaryOp::Equal]);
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
    (1, &[Maps], |g| Some(g.b.assign(g.b.field(announced(g, g.b.map([]))?, "x"), number(g)?))),
];

/// Shows one operation, all of whose operands announce themselves.
pub(super) fn traced(g: &mut Gen<'_>) -> Option<NodeId> {
    let operation = g.choose(OPERATIONS, |g, make| make(g))?;
    show::line(g, vec![operation])
}

/// A statement that prints a number which no other does.
pub(super) fn announcement(g: &mut Gen<'_>) -> Option<NodeId> {
    let mark = g.b.count(g.next_number());
    show::line(g, vec![mark])
}

fn announced(g: &mut Gen<'_>, value: NodeId) -> Option<NodeId> {
    Some(g.b.block([announcement(g)?, value]))
}

fn number(g: &mut Gen<'_>) -> Option<NodeId> {
    let value = leaf(g, &Ty::TINY);
    announced(g, value)
}

fn element(g: &mut Gen<'_>) -> Option<NodeId> {
    let array = g.b.array([g.b.number(5), g.b.number(6)]);
    Some(g.b.index(announced(g, array)?, number(g)?))
}

fn callee(g: &mut Gen<'_>) -> Option<NodeId> {
    g.afford(1)?;
    let (b, [left, right]) = (g.b, ["l", "r"].map(|stem| g.fresh_name(stem)));
    announced(g, b.closure(&[left, right], [b.binary(b.name(left), BinaryOp::Subtract, b.name(right))]))
}

fn call(g: &mut Gen<'_>) -> Option<NodeId> {
    let (callee, args) = (callee(g)?, vec![number(g)?, number(g)?]);
    Some(calls::written(g, callee, args))
}

/// A call that leaves some of three parameters to their defaults.
fn defaults(g: &mut Gen<'_>) -> Option<NodeId> {
    g.afford(1)?;
    let (b, names) = (g.b, ["p", "q", "r"].map(|stem| g.fresh_name(stem)));
    let mut params = Vec::new();
    for name in names {
        let value = b.count(g.dice.below(10));
        params.push(Param { binder: b.binder(name), default: Some(announced(g, value)?) });
    }
    let body = b.block([show::line(g, names.map(|name| b.name(name)).into())?]);
    let args = (0..g.dice.below(3)).map(|_| if g.dice.chance(50) { Some(b.nil()) } else { number(g) });
    Some(b.call(b.function(None, params, body), args.collect::<Option<Vec<_>>>()?))
}
