//! Expressions that expose invalid regrouping: algebraic simplifications that are wrong for floating point,
//! and operator precedence taken from another language.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::expressions::leaf;
use super::{Gen, random_type, show};
use crate::Switch::Nan;
use crate::builder::TreeBuilder;

/// Numbers whose sums, products and reciprocals are rounded.
const INEXACT: &[f64] = &[0.1, 0.2, 0.3, 0.7, 1.1, 3.0, 5.0, 1e16];
const DIVISORS: &[f64] = &[3.0, 5.0, 7.0, 10.0, 49.0];

/// Builds both sides of an algebraic identity from three numbers and a non-zero literal.
type Law = fn(TreeBuilder<'_>, [NodeId; 3], NodeId) -> [NodeId; 2];

/// Identities that are true of real numbers, and false for some doubles.
const LAWS: &[Law] = &[
    |_, [x, ..], _| [x, x],
    |b, [x, ..], _| [b.binary(x, Subtract, x), b.number(0)],
    |b, [x, ..], _| [b.binary(x, Multiply, b.number(0)), b.number(0)],
    |b, [x, y, _], _| [b.binary(b.binary(x, Add, y), Subtract, y), x],
    |b, [x, y, z], _| [b.binary(b.binary(x, Add, y), Add, z), b.binary(x, Add, b.binary(y, Add, z))],
    |b, [x, y, z], _| {
        [b.binary(b.binary(x, Multiply, y), Multiply, z), b.binary(x, Multiply, b.binary(y, Multiply, z))]
    },
    |b, [x, y, z], _| {
        let products = b.binary(b.binary(x, Multiply, y), Add, b.binary(x, Multiply, z));
        [b.binary(x, Multiply, b.binary(y, Add, z)), products]
    },
    |b, [x, ..], k| [b.binary(x, Divide, k), b.binary(x, Multiply, b.binary(b.number(1), Divide, k))],
    |b, [x, ..], k| [b.binary(b.binary(x, Divide, k), Multiply, k), x],
    |b, [x, y, _], _| [b.unary(UnaryOp::Not, b.binary(x, Less, y)), b.binary(x, GreaterEqual, y)],
];

/// Prints whether the two sides of some identities are equal. A comparison detects a difference in the last
/// bit, which printing six decimals would hide.
pub(super) fn laws(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, ty) = (g.b, random_type::number(g));
    let numbers = [(); 3].map(|()| {
        let value = match g.choices.below(10) {
            0..3 if g.try_use(Nan).is_some() => b.binary(b.number(0), Divide, b.number(0)),
            0..6 => b.number(g.choices.pick(INEXACT)),
            _ => leaf(g, &ty),
        };
        if g.choices.chance(30) {
            return value;
        }
        let name = g.fresh_name("n");
        g.emit(b.declare(name, value));
        b.name(name)
    });
    let comparisons = (0..g.choices.between(3, 5)).map(|_| {
        let [left, right] = g.choices.pick(LAWS)(b, numbers, b.number(g.choices.pick(DIVISORS)));
        b.binary(left, g.choices.pick(&[Equal, Equal, NotEqual]), right)
    });
    let comparisons = comparisons.collect();
    show::line(g, comparisons)
}

/// The binary operators by precedence, lowest first. Division is left out, because it could reveal the sign
/// of a zero remainder, which is unspecified.
const LEVELS: &[&[BinaryOp]] = &[
    &[BitOr],
    &[BitXor],
    &[BitAnd],
    &[Equal, NotEqual],
    &[Less, LessEqual, Greater, GreaterEqual],
    &[ShiftLeft, ShiftRight],
    &[Add, Subtract],
    &[Multiply, Remainder],
];

/// Prints the results of expressions that mix operators without parentheses. Each runs under `Lx.pcall`,
/// since it may fail.
pub(super) fn operator_mixes(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall, count) = (g.b, g.builtin("Lx.pcall")?, g.choices.between(1, 3));
    g.spend_fuel(count)?;
    let values = (0..count).map(|_| b.field(b.call(pcall, [b.closure(&[], [operator_mix(g)])]), "value"));
    let values = values.collect();
    show::line(g, values)
}

/// Two or three operators, each of the same precedence as the previous one or slightly lower. So few
/// operators cannot produce a number whose printed form is unspecified.
fn operator_mix(g: &mut Gen<'_>) -> NodeId {
    let b = g.b;
    let operand = |g: &mut Gen<'_>| match g.choices.below(8) {
        0 => b.unary(UnaryOp::Negate, b.count(g.choices.between(1, 7))),
        _ => b.count(g.choices.between(1, 7)),
    };
    let mut level = g.choices.between(1, LEVELS.len() - 1);
    let mut mixed = operand(g);
    for _ in 0..g.choices.between(2, 3) {
        let (op, other) = (g.choices.pick(LEVELS[level]), operand(g));
        mixed = if g.choices.chance(50) { b.binary(mixed, op, other) } else { b.binary(other, op, mixed) };
        level = level.saturating_sub(g.choices.pick(&[0, 1, 1, 2]));
    }
    mixed
}
