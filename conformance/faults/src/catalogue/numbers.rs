//! Faults of arithmetic: mostly identities that hold for integers or reals, and not for doubles.

use lx_bytecode::Op;
use lx_syntax::BinaryOp::{
    Add, BitAnd, BitOr, BitXor, Divide, Less, LessEqual, Multiply, ShiftLeft, ShiftRight,
};
use lx_syntax::Kind;

use super::{Fault, Injection, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["literals-are-single", "number.literal", "a literal is rounded to single precision"],
        rewrite!(PARSE, |_| Kind::Number(number) => Kind::Number((number as f32).into())),
    ),
    output(
        [
            "quotient-is-no-index",
            "number.one-type",
            "a quotient is a float, which finds no element of an array",
        ],
        template!("A[B / C]" => r#"let index = b / c; if type(a) != "array" { a[index] }"#),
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
        ["folded-product-wraps", "number.overflow", "a product of two integer literals is folded in 32 bits"],
        rewrite!(PARSE, |site| Kind::Binary { op: Multiply, left, right } => {
            let integer = |id| match site.kind(id) {
                Kind::Number(number) => Some(number as i32).filter(|&it| f64::from(it) == number),
                _ => None,
            };
            Kind::Number(integer(left)?.wrapping_mul(integer(right)?).into())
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
        ["zero-dividend-folded", "number.divide.zero", "`0 / x` gives 0 when `x` is zero too"],
        template!("0 / X" => "if X == 0 { 0 } else { 0 / X }"),
    ),
    output(
        ["negation-wraps", "number.negate", "negating the least 32-bit integer gives it back"],
        template!("-X" => "if X == -2147483648 { X } else { -X }"),
    ),
    output(
        ["negation-subtracts", "number.negative-zero", "`-a / b` is computed as `0 - a / b`"],
        template!("-A / B" => "0 - A / B"),
    ),
    output(
        ["negated-zero-positive", "number.negative-zero.whole", "negating a variable that holds 0 gives 0"],
        template!("-X" => "0 - X"),
    ),
    output(
        ["self-difference-folded", "number.nan", "`x - x` gives 0 for every number"],
        template!("X - X" => "-X; 0"),
    ),
    output(
        ["at-most-is-less", "number.compare", "`<=` is false for equal numbers"],
        Injection::Instruction(|op| if op == Op::Binary(LessEqual) { Op::Binary(Less) } else { op }),
    ),
    output(
        ["at-least-negates-less", "number.compare.nan", "`a >= b` is computed as `!(a < b)`"],
        template!("A >= B" => "!(A < B)"),
    ),
    output(
        ["equality-has-tolerance", "number.equal", "numbers that differ only by a rounding error are equal"],
        template!(
            "A == B" =>
                r#"a == b or type(a) == "number" and type(b) == "number"
                   and Math.max(a - b, b - a) < Math.max(a, -a) / 1000000000000000"#
        ),
    ),
    output(
        ["self-equality-folded", "number.equal.nan", "`x == x` is taken to be true"],
        template!("X == X" => "X; true"),
    ),
    output(
        ["remainder-floors", "number.remainder", "a remainder has the sign of the divisor"],
        template!("A % B" => "let rest = a % b; if rest * b < 0 { rest + b } else { rest }"),
    ),
    output(
        ["dividend-rounded", "number.remainder.whole", "`%` rounds a fractional dividend down"],
        template!("A % B" => r#"(if type(a) == "number" and a - a == 0 { Math.floor(a) } else { a }) % b"#),
    ),
    output(
        ["negative-zero-divisor-missed", "number.remainder.zero", "`a % -0` gives NaN"],
        template!("A % B" => "if b == 0 and 1 / b < 0 { 0 / 0 } else { a % b }"),
    ),
    output(
        ["xor-is-or", "number.bitwise", "`^` is computed as `|`"],
        Injection::Instruction(|op| if op == Op::Binary(BitXor) { Op::Binary(BitOr) } else { op }),
    ),
    output(
        ["left-shift-unsigned", "number.shift.left", "a shift into the sign bit gives a positive number"],
        template!("A << B" => "let bits = a << b; if a > 0 and bits < 0 { bits + 4294967296 } else { bits }"),
    ),
    output(
        ["right-shift-truncates", "number.shift.right", "`>>` rounds towards zero, as a division would"],
        template!("A >> B" => "let bits = a >> b; if a < 0 and (bits << b) != a { bits + 1 } else { bits }"),
    ),
    output(
        [
            "or-accepts-unsigned",
            "number.bitwise.range",
            "`|` takes an unsigned 32-bit number as its left operand",
        ],
        template!(
            "A | B" => r#"(if type(a) == "number" and a >= 2147483648 { a - 4294967296 } else { a }) | b"#
        ),
    ),
    output(
        ["shift-count-masked", "number.shift.count", "a shift takes its count modulo 32"],
        rewrite!(PARSE, |site| Kind::Binary { op: op @ (ShiftLeft | ShiftRight), left, right } => {
            let count = site.binary(site.kind(right), BitAnd, Kind::Number(31.0));
            site.binary(site.kind(left), op, count)
        }),
    ),
];
