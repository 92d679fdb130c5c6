//! Expressions that tempt a compiler to regroup them: by the laws of real numbers, or by another language's
//! precedence.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::expressions::leaf;
use super::{Gen, invent, show};
use crate::Switch::Nan;
use crate::nodes::Nodes;

/// Numbers whose sums, products and reciprocals are rounded.
const INEXACT: &[f64] = &[0.1, 0.2, 0.3, 0.7, 1.1, 3.0, 5.0, 1e16];
const DIVISORS: &[f64] = &[3.0, 5.0, 7.0, 10.0, 49.0];

/// The two sides of a law, given three numbers and a literal that is not zero.
type Law = fn(Nodes<'_>, [NodeId; 3], NodeId) -> [NodeId; 2];

/// Each holds for real numbers, and fails for some doubles.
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

/// Shows whether some laws hold. A comparison shows the last bit, which six decimals would not.
pub(super) fn laws(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, ty) = (g.b, invent::number(g));
    let numbers = [(); 3].map(|()| {
        let value = match g.dice.below(10) {
            0..3 if g.uses(Nan).is_some() => b.binary(b.number(0), Divide, b.number(0)),
            0..6 => b.number(g.dice.pick(INEXACT)),
            _ => leaf(g, &ty),
        };
        if g.dice.chance(30) {
            return value;
        }
        let name = g.fresh_name("n");
        g.emit(b.declare(name, value));
        b.name(name)
    });
    let verdicts = (0..g.dice.between(3, 5)).map(|_| {
        let [left, right] = g.dice.pick(LAWS)(b, numbers, b.number(g.dice.pick(DIVISORS)));
        b.binary(left, g.dice.pick(&[Equal, Equal, NotEqual]), right)
    });
    let verdicts = verdicts.collect();
    show::line(g, verdicts)
}

/// The binary operators, loosest first. A division could show the sign of a zero remainder, which is unspecified.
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

/// Shows what comes of a few operators with no parentheses between them, be it a value or an error.
pub(super) fn mixes(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall, count) = (g.b, g.builtin("Lx.pcall")?, g.dice.between(1, 3));
    g.afford(count)?;
    let values = (0..count).map(|_| b.field(b.call(pcall, [b.closure(&[], [mix(g)])]), "value"));
    let values = values.collect();
    show::line(g, values)
}

/// Two or three operators, each as loose as the last or a little looser. They are too few for a number to
/// grow to an unspecified size.
fn mix(g: &mut Gen<'_>) -> NodeId {
    let b = g.b;
    let operand = |g: &mut Gen<'_>| match g.dice.below(8) {
        0 => b.unary(UnaryOp::Negate, b.count(g.dice.between(1, 7))),
        _ => b.count(g.dice.between(1, 7)),
    };
    let mut level = g.dice.between(1, LEVELS.len() - 1);
    let mut mixed = operand(g);
    for _ in 0..g.dice.between(2, 3) {
        let (op, other) = (g.dice.pick(LEVELS[level]), operand(g));
        mixed = if g.dice.chance(50) { b.binary(mixed, op, other) } else { b.binary(other, op, mixed) };
        level = level.saturating_sub(g.dice.pick(&[0, 1, 1, 2]));
    }
    mixed
}
