//! Arithmetic. Each rule gives a [`Size`] that follows from those of its operands.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::calls::builtin;
use super::expressions::{expression, leaf};
use super::types::Size::{self, *};
use super::types::{Length, Ty};
use super::{Gen, Rule, containers, invent, literals, show};
use crate::Switch::*;

/// Makes a number, for any size from its own on. It is given the size that is wanted.
type Operation = (Size, fn(&mut Gen<'_>, Size) -> Option<NodeId>);

const SUMS: &[BinaryOp] = &[Add, Subtract];
const RING: &[BinaryOp] = &[Add, Subtract, Multiply];

/// Texts that `tonumber` reads whole, in part, or not at all.
pub(super) const NUMERALS: &[&str] =
    &["12", "-3.5", " 7x", "1e3", "0x1F", ".5", "5.", "+2", "", "x", "1e", "0x", "1e-2", "007"];

const RULES: &[Rule<Operation>] = &[
    (6, &[Bitwise], (Tiny, |g, _| with_literal(g, Int, &[BitAnd], &[1.0, 2.0, 3.0]))),
    (3, &[], (Tiny, |g, _| remainder(g, Tiny, |g| g.b.count(g.dice.between(1, 3))))),
    (22, &[ComputedWholes], (Tiny, roundabout)),
    (10, &[], (Small, |g, _| operation(g, Tiny, RING, Tiny))),
    (8, &[], (Small, |g, _| remainder(g, Whole, small_divisor))),
    (5, &[], (Small, |g, size| negation(g, if size == Int { Small } else { size }))),
    (4, &[Bitwise], (Small, |g, _| with_literal(g, Int, &[BitAnd], &[7.0, 15.0, 255.0, 256.0]))),
    (5, &[Strings], (Small, |g, _| builtin(g, "len", &[Ty::Word]))),
    (2, &[Strings], (Small, byte)),
    (12, &[Enums], (Small, |g, _| containers::member(g))),
    (1, &[Fractions], (Small, wave)),
    (20, &[], (Int, |g, _| operation(g, Small, RING, Small))),
    (14, &[Bitwise], (Int, |g, _| operation(g, Int, &[BitAnd, BitOr, BitXor], Int))),
    (
        6,
        &[Bitwise],
        (Int, |g, _| with_literal(g, Int, &[ShiftLeft, ShiftRight], &[0.0, 1.0, 4.0, 8.0, 30.0, 31.0])),
    ),
    (3, &[Bitwise], (Int, |g, _| operation(g, Int, &[ShiftLeft, ShiftRight], Tiny))),
    (3, &[], (Int, |g, _| remainder(g, Whole, divisor))),
    (8, &[], (Int, |g, _| length(g))),
    (3, &[], (Int, extreme)),
    (20, &[], (Whole, |g, size| operation(g, size, SUMS, Int))),
    (8, &[], (Whole, |g, size| operation(g, Int, SUMS, size))),
    (8, &[], (Whole, |g, _| operation(g, Int, &[Multiply], Small))),
    (4, &[Fractions], (Whole, |g, _| builtin(g, "Math.floor", &[Ty::FINITE]))),
    (10, &[Fractions], (Finite, quotient)),
    (10, &[Fractions], (Finite, |g, size| with_literal(g, size, SUMS, &[0.5, 0.1, 0.25, 1.5]))),
    (5, &[Fractions], (Finite, |g, size| with_literal(g, size, &[Multiply], &[0.5, 0.1, 1.0, -1.0, 0.0]))),
    (2, &[Fractions], (Finite, |g, _| builtin(g, "Math.sqrt", &[Ty::TINY]))),
    (3, &[Fractions, Strings], (Finite, parsed)),
    (70, &[], (Unbounded, |g, _| operation(g, Unbounded, RING, Unbounded))),
    (25, &[NegativeZero], (Unbounded, |g, _| operation(g, Unbounded, &[Divide], Unbounded))),
    (25, &[NegativeZero], (Unbounded, |g, _| operation(g, Tiny, &[Multiply], Small))),
    (8, &[Nan], (Unbounded, |g, _| builtin(g, "Math.sqrt", &[Ty::UNBOUNDED]))),
];

pub(super) fn number(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    g.choose(RULES, |g, (least, make)| if least <= size { make(g, size) } else { None })
}

/// Shows several operators on one pair of numbers. Each is a variable or a literal, which is what selects a
/// compiler's special instructions.
pub(super) fn table(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, ty) = (g.b, invent::number(g));
    let [left, right] = [(); 2].map(|()| match g.dice.below(3) {
        0 => {
            let (name, value) = (g.fresh_name("n"), leaf(g, &ty));
            g.emit(b.declare(name, value));
            b.name(name)
        }
        _ => leaf(g, &ty),
    });
    let cells = (0..g.dice.between(2, 4)).map(|_| {
        let op =
            g.dice.pick(&[Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual, Add, Subtract, Multiply]);
        let cell = b.binary(left, op, right);
        if RING.contains(&op) && !ty.fits(&Ty::INT) { show::view(g, cell, &Ty::UNBOUNDED) } else { cell }
    });
    let cells = cells.collect();
    show::line(g, cells)
}

fn operand(g: &mut Gen<'_>, size: Size) -> NodeId {
    expression(g, &Ty::Number(size))
}

fn operation(g: &mut Gen<'_>, left: Size, ops: &[BinaryOp], right: Size) -> Option<NodeId> {
    Some(g.b.binary(operand(g, left), g.dice.pick(ops), operand(g, right)))
}

fn with_literal(g: &mut Gen<'_>, left: Size, ops: &[BinaryOp], right: &[f64]) -> Option<NodeId> {
    Some(g.b.binary(operand(g, left), g.dice.pick(ops), g.b.number(g.dice.pick(right))))
}

fn negation(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    Some(g.b.unary(UnaryOp::Negate, operand(g, size)))
}

fn remainder(g: &mut Gen<'_>, dividend: Size, divisor: fn(&mut Gen<'_>) -> NodeId) -> Option<NodeId> {
    let remainder = g.b.binary(operand(g, dividend), Remainder, divisor(g));
    // The sign of a zero remainder is unspecified. Where a program can see signs, adding 0 settles it.
    Some(if g.has(NegativeZero) { g.b.binary(remainder, Add, g.b.number(0)) } else { remainder })
}

/// The same whole number by way of a fraction or a text, which an implementation may keep in another form.
fn roundabout(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let (b, half) = (g.b, g.b.number(0.5));
    let whole = operand(g, size.min(Int));
    Some(match g.dice.below(4) {
        0 => b.binary(b.binary(whole, Add, half), Subtract, half),
        1 => b.binary(b.binary(whole, Multiply, half), Multiply, b.number(2)),
        2 => b.call(g.builtin("tonumber")?, [b.call(g.builtin("str")?, [whole])]),
        _ => b.binary(whole, Divide, b.number(1)),
    })
}

fn quotient(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    Some(g.b.binary(operand(g, size), Divide, divisor(g)))
}

fn small_divisor(g: &mut Gen<'_>) -> NodeId {
    g.b.number(g.dice.pick(&[1, 2, 2, 3, 4, 5, 7, 10, 255, 256, 1000, -1, -3]))
}

/// A 32-bit integer other than zero.
fn divisor(g: &mut Gen<'_>) -> NodeId {
    match g.dice.below(4) {
        0 if g.uses(Bitwise).is_some() => g.b.binary(operand(g, Int), BitOr, g.b.number(1)),
        1 => g.b.binary(operand(g, Tiny), Add, g.b.number(1)),
        _ => small_divisor(g),
    }
}

fn length(g: &mut Gen<'_>) -> Option<NodeId> {
    let is_sequence = |ty: &Ty| matches!(ty, Ty::Array(..) | Ty::Word | Ty::Text);
    let sequence = match g.readable(is_sequence) {
        Some(index) => g.variables[index].ty.clone(),
        None => g.uses(Arrays).map(|()| invent::nested(g, 1).array(Length::Short))?,
    };
    builtin(g, "len", &[sequence])
}

/// `ord` of a string that certainly has a first byte.
fn byte(g: &mut Gen<'_>, _: Size) -> Option<NodeId> {
    let (b, ord) = (g.b, g.builtin("ord")?);
    Some(b.call(ord, [b.index(b.binary(expression(g, &Ty::Word), Add, b.string("z")), b.number(0))]))
}

/// `Math.max` or `Math.min`. Only one argument may be zero, since the greater of two zeros is unspecified.
fn extreme(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let name = g.dice.pick(&["Math.max", "Math.min"]);
    let callee = g.builtin(name)?;
    let count = g.dice.between(1, 3);
    let free = g.dice.below(count);
    let args = (0..count).map(|at| if at == free { operand(g, size.min(Finite)) } else { divisor(g) });
    let args: Vec<_> = args.collect();
    Some(g.b.call(callee, args))
}

/// A sine or cosine, rounded so that its last bits do not show.
fn wave(g: &mut Gen<'_>, _: Size) -> Option<NodeId> {
    let (b, floor) = (g.b, g.builtin("Math.floor")?);
    let name = g.dice.pick(&["Math.sin", "Math.cos"]);
    let scaled = b.binary(builtin(g, name, &[Ty::SMALL])?, Multiply, b.number(100));
    Some(b.call(floor, [b.binary(scaled, Add, b.number(0.5))]))
}

fn parsed(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let (b, tonumber) = (g.b, g.builtin("tonumber")?);
    let numeral = match g.dice.below(5) {
        0 => builtin(g, "str", &[Ty::FINITE])?,
        1 if size == Unbounded && g.uses(Nan).is_some() => b.string(g.dice.pick(&["nan", "-nan", "NaN"])),
        2 if size == Unbounded && g.uses(Infinity).is_some() => {
            b.string(g.dice.pick(&["inf", "-Infinity", "1e999"]))
        }
        3 => b.string(literals::word(g)),
        _ => b.string(g.dice.pick(NUMERALS)),
    };
    Some(b.call(tonumber, [numeral]))
}
