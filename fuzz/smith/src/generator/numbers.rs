//! Generates arithmetic. Each rule's result has a [`Size`] that follows from the sizes of its operands.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::calls::builtin;
use super::expressions::{expression, leaf};
use super::types::Size::{self, *};
use super::types::{Length, Ty};
use super::{Gen, Rule, containers, literals, random_type, show};
use crate::Switch::*;

/// The smallest size that an operation can produce, and its generator, which is passed the required size.
type Operation = (Size, fn(&mut Gen<'_>, Size) -> Option<NodeId>);

const SUMS: &[BinaryOp] = &[Add, Subtract];
const RING: &[BinaryOp] = &[Add, Subtract, Multiply];

/// Strings that `tonumber` parses completely, in part, or not at all.
pub(super) const NUMERALS: &[&str] =
    &["12", "-3.5", " 7x", "1e3", "0x1F", ".5", "5.", "+2", "", "x", "1e", "0x", "1e-2", "007"];

const RULES: &[Rule<Operation>] = &[
    (6, &[Bitwise], (Tiny, |g, _| with_literal(g, Int, &[BitAnd], &[1.0, 2.0, 3.0]))),
    (3, &[], (Tiny, |g, _| remainder(g, Tiny, |g| g.b.count(g.choices.between(1, 3))))),
    (22, &[ComputedWholes], (Tiny, computed_whole)),
    (10, &[], (Small, |g, _| operation(g, Tiny, RING, Tiny))),
    (8, &[], (Small, |g, _| remainder(g, Whole, small_divisor))),
    (5, &[], (Small, |g, size| negation(g, if size == Int { Small } else { size }))),
    (4, &[Bitwise], (Small, |g, _| with_literal(g, Int, &[BitAnd], &[7.0, 15.0, 255.0, 256.0]))),
    (5, &[Strings], (Small, |g, _| builtin(g, "len", &[Ty::ShortString]))),
    (2, &[Strings], (Small, byte)),
    (12, &[Enums], (Small, |g, _| containers::member(g))),
    (1, &[Fractions], (Small, trigonometric)),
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
    (3, &[], (Int, min_or_max)),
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

/// Prints the results of several operators on one pair of numbers. Each operand is a variable or a literal,
/// because compilers select specialised instructions for those.
pub(super) fn table(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, ty) = (g.b, random_type::number(g));
    let [left, right] = [(); 2].map(|()| match g.choices.below(3) {
        0 => {
            let (name, value) = (g.fresh_name("n"), leaf(g, &ty));
            g.emit(b.declare(name, value));
            b.name(name)
        }
        _ => leaf(g, &ty),
    });
    let cells = (0..g.choices.between(2, 4)).map(|_| {
        let op = g.choices.pick(&[
            Less,
            LessEqual,
            Greater,
            GreaterEqual,
            Equal,
            NotEqual,
            Add,
            Subtract,
            Multiply,
        ]);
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
    Some(g.b.binary(operand(g, left), g.choices.pick(ops), operand(g, right)))
}

fn with_literal(g: &mut Gen<'_>, left: Size, ops: &[BinaryOp], right: &[f64]) -> Option<NodeId> {
    Some(g.b.binary(operand(g, left), g.choices.pick(ops), g.b.number(g.choices.pick(right))))
}

fn negation(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    Some(g.b.unary(UnaryOp::Negate, operand(g, size)))
}

fn remainder(g: &mut Gen<'_>, dividend: Size, divisor: fn(&mut Gen<'_>) -> NodeId) -> Option<NodeId> {
    let remainder = g.b.binary(operand(g, dividend), Remainder, divisor(g));
    // The sign of a zero remainder is unspecified. If the program observes signs, adding 0 normalises it.
    Some(if g.is_enabled(NegativeZero) { g.b.binary(remainder, Add, g.b.number(0)) } else { remainder })
}

/// A whole number that is computed through a fraction or a string, so that an implementation may represent it
/// as a double and not as an integer.
fn computed_whole(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let (b, half) = (g.b, g.b.number(0.5));
    let whole = operand(g, size.min(Int));
    Some(match g.choices.below(4) {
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
    g.b.number(g.choices.pick(&[1, 2, 2, 3, 4, 5, 7, 10, 255, 256, 1000, -1, -3]))
}

/// A 32-bit integer other than zero.
fn divisor(g: &mut Gen<'_>) -> NodeId {
    match g.choices.below(4) {
        0 if g.try_use(Bitwise).is_some() => g.b.binary(operand(g, Int), BitOr, g.b.number(1)),
        1 => g.b.binary(operand(g, Tiny), Add, g.b.number(1)),
        _ => small_divisor(g),
    }
}

fn length(g: &mut Gen<'_>) -> Option<NodeId> {
    let is_sequence = |ty: &Ty| matches!(ty, Ty::Array(..) | Ty::ShortString | Ty::LongString);
    let sequence = match g.readable(is_sequence) {
        Some(index) => g.variables[index].ty.clone(),
        None => g.try_use(Arrays).map(|()| random_type::nested(g, 1).array(Length::Short))?,
    };
    builtin(g, "len", &[sequence])
}

/// `ord` of the first byte of a string that is known not to be empty.
fn byte(g: &mut Gen<'_>, _: Size) -> Option<NodeId> {
    let (b, ord) = (g.b, g.builtin("ord")?);
    Some(b.call(ord, [b.index(b.binary(expression(g, &Ty::ShortString), Add, b.string("z")), b.number(0))]))
}

/// `Math.max` or `Math.min`. Only one argument may be zero, since the greater of two zeros is unspecified.
fn min_or_max(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let name = g.choices.pick(&["Math.max", "Math.min"]);
    let callee = g.builtin(name)?;
    let count = g.choices.between(1, 3);
    let free = g.choices.below(count);
    let args = (0..count).map(|at| if at == free { operand(g, size.min(Finite)) } else { divisor(g) });
    let args: Vec<_> = args.collect();
    Some(g.b.call(callee, args))
}

/// A sine or cosine, rounded so that its last bits do not affect the output.
fn trigonometric(g: &mut Gen<'_>, _: Size) -> Option<NodeId> {
    let (b, floor) = (g.b, g.builtin("Math.floor")?);
    let name = g.choices.pick(&["Math.sin", "Math.cos"]);
    let scaled = b.binary(builtin(g, name, &[Ty::SMALL])?, Multiply, b.number(100));
    Some(b.call(floor, [b.binary(scaled, Add, b.number(0.5))]))
}

fn parsed(g: &mut Gen<'_>, size: Size) -> Option<NodeId> {
    let (b, tonumber) = (g.b, g.builtin("tonumber")?);
    let numeral = match g.choices.below(5) {
        0 => builtin(g, "str", &[Ty::FINITE])?,
        1 if size == Unbounded && g.try_use(Nan).is_some() => {
            b.string(g.choices.pick(&["nan", "-nan", "NaN"]))
        }
        2 if size == Unbounded && g.try_use(Infinity).is_some() => {
            b.string(g.choices.pick(&["inf", "-Infinity", "1e999"]))
        }
        3 => b.string(literals::word(g)),
        _ => b.string(g.choices.pick(NUMERALS)),
    };
    Some(b.call(tonumber, [numeral]))
}
