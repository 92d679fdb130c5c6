//! Operations that may fail, with an error of the implementation's own.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::expressions::{expression, leaf};
use super::types::{Length, Ty};
use super::{Gen, Rule, Statement, fibers, invent, loops, pipes};
use crate::Switch::*;

/// The operators that can meet any two mixed values. Dividing by a zero would show its sign.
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

const FAULTS: &[Rule<Statement>] = &[
    (20, &[BadOperands], |g| {
        let (left, right) = (expression(g, &Ty::Mixed), expression(g, &Ty::Mixed));
        Some(operation(g, left, right))
    }),
    (8, &[BadOperands], not_integer),
    (6, &[BadOperands], bad_use),
    (24, &[BadArguments], bad_argument),
    (12, &[Fibers, FiberMisuse], fibers::bad_resume),
    (10, &[Pipes], pipes::fault),
];

/// One of them. If it does not fail, its value is printable.
pub(super) fn any(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(FAULTS, |g, make| make(g))
}

/// Any operation on one or two mixed values.
pub(super) fn operation(g: &mut Gen<'_>, left: NodeId, right: NodeId) -> NodeId {
    let b = g.b;
    match g.dice.below(14) {
        0 => b.unary(UnaryOp::Negate, left),
        1 | 2 => b.index(left, right),
        3 | 4 => b.field(left, invent::field_name(g)),
        5 => b.call(left, [right]),
        6 => b.binary(left, Divide, b.number(2)),
        _ => b.binary(left, g.dice.pick(OPERATORS), right),
    }
}

/// Numbers where only some numbers will do.
fn not_integer(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let left = g.dice.pick(&[Ty::WHOLE, Ty::FINITE]);
    let left = expression(g, &left);
    Some(match g.dice.below(5) {
        0 => b.binary(left, Remainder, expression(g, &Ty::TINY)),
        1 => b.binary(left, Remainder, b.count(g.dice.below(3))),
        2 => b.binary(left, g.dice.pick(&[ShiftLeft, ShiftRight]), b.number(g.dice.pick(&[-1, 1, 31, 32]))),
        _ => b.binary(left, g.dice.pick(&[BitAnd, BitOr, BitXor]), expression(g, &Ty::WHOLE)),
    })
}

/// Stores, keys, loops and patterns on mixed values. No store reaches an array that a variable holds.
fn bad_use(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, one) = (g.b, g.b.number(1));
    let value = expression(g, &Ty::Mixed);
    Some(match g.dice.below(9) {
        7 | 8 if g.uses(Loops).and(g.uses(Jumps)).is_some() => loops::with_mixed_header(g, value),
        0 => b.assign(b.field(value, invent::field_name(g)), one),
        1 => b.assign(b.index(b.array([one, one]), value), one),
        2 => b.assign(b.index(b.map([]), value), one),
        3 => b.assign(b.index(expression(g, &Ty::Word), b.number(0)), value),
        4 => b.map([(value, one)]),
        5 if g.uses(Patterns).is_some() => {
            b.block([b.destructure([(b.string("x"), g.fresh_name("t"))], value), one])
        }
        _ => b.walk(g.sometimes(50, Collect), g.fresh_name("e"), value, b.block([one])),
    })
}

/// A call of a builtin that is certainly refused: an argument is missing, or of a wrong type or value.
fn bad_argument(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    if g.dice.chance(20) {
        let fraction = b.number(1.5);
        let (name, args) = match g.dice.below(6) {
            0 => ("range", vec![g.dice.pick(&[fraction, b.number(-1)])]),
            1 => ("ord", vec![b.string(g.dice.pick(&["", "ab", "é"]))]),
            2 => ("substr", vec![leaf(g, &Ty::Word), fraction]),
            3 => ("slice", vec![b.array([fraction]), b.number(0), fraction]),
            4 => ("substr", vec![leaf(g, &Ty::Word), b.number(0), b.nil()]),
            _ => ("Math.floor", vec![b.binary(b.count(g.dice.below(2)), Divide, b.number(0))]),
        };
        return Some(b.call(g.builtin(name)?, args));
    }
    // Each parameter is `s`tring, `n`umber, `a`rray or `e`num, or `*` where several types will do.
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
    let (name, params) = g.dice.pick(NATIVES);
    let (callee, wrong) = (g.builtin(name)?, g.dice.below(params.len()));
    let mut args = Vec::new();
    for (at, param) in params.bytes().enumerate() {
        let right = match param {
            b'n' => Ty::TINY,
            b'a' => Ty::SMALL.array(Length::Short),
            b'e' => g.uses(Enums).map(|()| invent::enumeration(g))?,
            _ => Ty::Word,
        };
        let others = [Ty::Bool, Ty::Nil, Ty::TINY, Ty::Word, Ty::SMALL.array(Length::Short)];
        let ty = match param {
            _ if at != wrong => right,
            _ if param == b'.' || g.dice.chance(25) => break,
            b'*' => Ty::Bool,
            _ => g.dice.any(others.into_iter().filter(|other| *other != right))?,
        };
        args.push(leaf(g, &ty));
    }
    Some(b.call(callee, args))
}
