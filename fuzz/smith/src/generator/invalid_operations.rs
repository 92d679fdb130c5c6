//! Generates operations that may fail with a runtime error, such as an operator on operands of the wrong
//! type.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::expressions::{expression, leaf};
use super::types::{Length, Ty};
use super::{Gen, Rule, Statement, fibers, loops, pipes, random_type};
use crate::Switch::*;

/// The operators that may be applied to any two mixed values. Division is left out, because dividing by zero
/// would reveal the sign of the zero.
const OPERATORS: &[BinaryOp] = &[
    Add,
    Add,
    Add,
    Add,
    Subtract,
    Subtract,
    Multiply,
    Multiply,
    Remainder,
    Remainder,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
];

const RULES: &[Rule<Statement>] = &[
    (20, &[BadOperands], |g| {
        let (left, right) = (expression(g, &Ty::Mixed), expression(g, &Ty::Mixed));
        Some(operation(g, left, right))
    }),
    (8, &[BadOperands], not_integer),
    (6, &[BadOperands], bad_use),
    (24, &[BadArguments], bad_argument),
    (12, &[Fibers, FiberMisuse], fibers::bad_resume),
    (10, &[Pipes], pipes::invalid_chain),
];

/// An operation that may fail. If it succeeds, its value is printable.
pub(super) fn any(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(RULES, |g, make| make(g))
}

/// Any operation on one or two mixed values.
pub(super) fn operation(g: &mut Gen<'_>, left: NodeId, right: NodeId) -> NodeId {
    let b = g.b;
    match g.choices.below(14) {
        0 => b.unary(UnaryOp::Negate, left),
        1 | 2 => b.index(left, right),
        3 | 4 => b.field(left, random_type::field_name(g)),
        5 => b.call(left, [right]),
        6 => b.binary(left, Divide, b.number(2)),
        _ => b.binary(left, g.choices.pick(OPERATORS), right),
    }
}

/// Applies an integer operator to numbers that may be fractional or out of range.
fn not_integer(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let left = g.choices.pick(&[Ty::WHOLE, Ty::FINITE]);
    let left = expression(g, &left);
    Some(match g.choices.below(5) {
        0 => b.binary(left, Remainder, expression(g, &Ty::TINY)),
        1 => b.binary(left, Remainder, b.count(g.choices.below(3))),
        2 => b.binary(
            left,
            g.choices.pick(&[ShiftLeft, ShiftRight]),
            b.number(g.choices.pick(&[-1, 1, 31, 32])),
        ),
        _ => b.binary(left, g.choices.pick(&[BitAnd, BitOr, BitXor]), expression(g, &Ty::WHOLE)),
    })
}

/// Uses a mixed value in a store, as a key, in a loop or in a pattern. No store modifies an array that the
/// rest of the program can see.
fn bad_use(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, one) = (g.b, g.b.number(1));
    let value = expression(g, &Ty::Mixed);
    Some(match g.choices.below(9) {
        7 | 8 if g.try_use(Loops).and(g.try_use(Jumps)).is_some() => loops::with_mixed_header(g, value),
        0 => b.assign(b.field(value, random_type::field_name(g)), one),
        1 => b.assign(b.index(b.array([one, one]), value), one),
        2 => b.assign(b.index(b.map([]), value), one),
        3 => b.assign(b.index(expression(g, &Ty::ShortString), b.number(0)), value),
        4 => b.map([(value, one)]),
        5 if g.try_use(Patterns).is_some() => {
            b.block([b.destructure([(b.string("x"), g.fresh_name("t"))], value), one])
        }
        _ => b.for_in(g.sometimes(50, Collect), g.fresh_name("e"), value, b.block([one])),
    })
}

/// A call of a builtin that always fails: an argument is missing, or has a wrong type or value.
fn bad_argument(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    if g.choices.chance(20) {
        let fraction = b.number(1.5);
        let (name, args) = match g.choices.below(6) {
            0 => ("range", vec![g.choices.pick(&[fraction, b.number(-1)])]),
            1 => ("ord", vec![b.string(g.choices.pick(&["", "ab", "é"]))]),
            2 => ("substr", vec![leaf(g, &Ty::ShortString), fraction]),
            3 => ("slice", vec![b.array([fraction]), b.number(0), fraction]),
            4 => ("substr", vec![leaf(g, &Ty::ShortString), b.number(0), b.nil()]),
            _ => ("Math.floor", vec![b.binary(b.count(g.choices.below(2)), Divide, b.number(0))]),
        };
        return Some(b.call(g.builtin(name)?, args));
    }
    // Each parameter is a `s`tring, `n`umber, `a`rray or `e`num. `*` accepts several types, and `.` any.
    const NATIVES: &[(&str, &str)] = &[
        ("len", "*"),
        ("join", "as"),
        ("split", "ss"),
        ("substr", "sn"),
        ("stringLess", "**"),
        ("tolower", "s"),
        ("toupper", "s"),
        ("tonumber", "s"),
        ("ord", "s"),
        ("chr", "n"),
        ("keys", "e"),
        ("nameOf", "e."),
        ("push", "a."),
        ("pop", "a"),
        ("concat", "aa"),
        ("reverse", "a"),
        ("slice", "an"),
        ("contains", "*."),
        ("str", "."),
        ("type", "."),
        ("Math.floor", "n"),
        ("Math.sqrt", "n"),
        ("Math.sin", "n"),
        ("Math.cos", "n"),
        ("Math.max", "n"),
        ("Math.min", "n"),
    ];
    let (name, params) = g.choices.pick(NATIVES);
    let (callee, wrong) = (g.builtin(name)?, g.choices.below(params.len()));
    let mut args = Vec::new();
    for (at, param) in params.bytes().enumerate() {
        let right = match param {
            b'n' => Ty::TINY,
            b'a' => Ty::SMALL.array(Length::Short),
            b'e' => g.try_use(Enums).map(|()| random_type::enumeration(g))?,
            _ => Ty::ShortString,
        };
        let others = [Ty::Bool, Ty::Nil, Ty::TINY, Ty::ShortString, Ty::SMALL.array(Length::Short)];
        let ty = match param {
            _ if at != wrong => right,
            _ if param == b'.' || g.choices.chance(25) => break,
            b'*' => Ty::Bool,
            _ => g.choices.any(others.into_iter().filter(|other| *other != right))?,
        };
        args.push(leaf(g, &ty));
    }
    Some(b.call(callee, args))
}
