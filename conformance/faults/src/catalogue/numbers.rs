//! Faults of arithmetic: mostly identities that hold for integers or reals, and not for doubles.

use lx_bytecode::Op;
use lx_syntax::BinaryOp::{
    Add, BitAnd, BitOr, BitXor, Divide, Equal, GreaterEqual, Less, LessEqual, Multiply, Remainder, ShiftLeft,
    ShiftRight, Subtract,
};
use lx_syntax::{Kind, UnaryOp};

use super::{Fault, Injection, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["literals-are-single", "number.literal", "a literal is rounded to single precision"],
        rewrite!(PARSE, |_| Kind::Number(number) => Kind::Number((number as f32).into())),
    ),
    output(
        ["sums-regrouped", "number.arithmetic", "`a + b + c` is computed as `a + (b + c)`"],
        rewrite!(PARSE, |site| Kind::Binary { op: Add, left, right } => {
            let (a, b) = site.bare(left, Add)?;
            let rest = site.binary(b, Add, site.kind(right));
            site.binary(a, Add, rest)
        }),
    ),
    output(
        ["division-by-reciprocal", "number.divide", "dividing by a literal multiplies by its reciprocal"],
        rewrite!(PARSE, |site| Kind::Binary { op: Divide, left, right } => {
            let Kind::Number(divisor) = site.kind(right) else { return None };
            site.binary(site.kind(left), Multiply, Kind::Number(divisor.recip()))
        }),
    ),
    output(
        ["negation-subtracts", "number.negative-zero", "`-x` is computed as `0 - x`"],
        rewrite!(PARSE, |site| Kind::Unary { op: UnaryOp::Negate, operand } => {
            site.binary(Kind::Number(0.0), Subtract, site.kind(operand))
        }),
    ),
    output(
        ["at-most-is-less", "number.compare", "`<=` is false for equal numbers"],
        Injection::Instruction(|op| if op == Op::Binary(LessEqual) { Op::Binary(Less) } else { op }),
    ),
    output(
        ["at-least-negates-less", "number.compare.nan", "`a >= b` is computed as `!(a < b)`"],
        rewrite!(PARSE, |site| Kind::Binary { op: GreaterEqual, left, right } => {
            site.not(Kind::Binary { op: Less, left, right })
        }),
    ),
    output(
        ["self-equality-folded", "number.equal.nan", "`x == x` is taken to be true"],
        rewrite!(PARSE, |site| Kind::Binary { op: Equal, left, right }
            if site.kind(left) == site.kind(right) =>
        {
            let Kind::Name(_) = site.kind(left) else { return None };
            Kind::Sequence(vec![left, site.add(Kind::Bool(true))])
        }),
    ),
    output(
        ["remainder-floors", "number.remainder", "a remainder has the sign of the divisor"],
        rewrite!(PARSE, |site| Kind::Binary { op: Remainder, left, right } => site.first(left, |site, a| {
            site.first(right, |site, b| {
                let truncated = site.binary(a, Remainder, b.clone());
                let shifted = site.binary(truncated, Add, b.clone());
                site.binary(shifted, Remainder, b)
            })
        })),
    ),
    output(
        ["xor-is-or", "number.bitwise", "`^` is computed as `|`"],
        Injection::Instruction(|op| if op == Op::Binary(BitXor) { Op::Binary(BitOr) } else { op }),
    ),
    output(
        ["shift-count-masked", "number.shift.count", "a shift takes its count modulo 32"],
        rewrite!(PARSE, |site| Kind::Binary { op: op @ (ShiftLeft | ShiftRight), left, right } => {
            let count = site.binary(site.kind(right), BitAnd, Kind::Number(31.0));
            site.binary(site.kind(left), op, count)
        }),
    ),
];
