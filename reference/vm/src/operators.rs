//! Fast paths for the operators on numbers. Every case that they leave out falls back to the runtime's
//! operators, which define the semantics.
//!
//! A value that is not a number reads as a NaN. So an operation can go ahead on any two values, and one test
//! of its result for NaN replaces the tests of both types.

use lx_runtime::{Runtime, Trap, Value};
use lx_syntax::BinaryOp;

use crate::instruction::Order;

/// 2^52. Adding it to a smaller natural number leaves that number in the low bits of the sum, which is faster
/// than a float-to-integer conversion.
const TWO_TO_THE_52: f64 = 4_503_599_627_370_496.0;

/// `left op right`. Where `op` is a constant, this compiles to the code of that operator alone.
// Spec: eval.optimise.operands
#[inline(always)]
pub(crate) fn binary(rt: &mut Runtime<'_>, op: BinaryOp, left: Value, right: Value) -> Result<Value, Trap> {
    match fast_binary(op, left, right) {
        Some(result) => Ok(result),
        None => slow_binary(rt, op, left, right),
    }
}

/// `left op right`, if it is a common case that can neither fail nor allocate.
#[inline(always)]
pub(crate) fn fast_binary(op: BinaryOp, left: Value, right: Value) -> Option<Value> {
    let (a, b) = (left.number_or_nan(), right.number_or_nan());
    let number = |result: f64| (!result.is_nan()).then_some(result.into());
    let ordered = |result: bool| a.partial_cmp(&b).map(|_| result.into());
    let bits = |result: i32| Some(f64::from(result).into());
    let shift_count = || int32(b).filter(|count| (0..32).contains(count));
    match op {
        BinaryOp::Add => number(a + b),
        BinaryOp::Subtract => number(a - b),
        BinaryOp::Multiply => number(a * b),
        BinaryOp::Divide => number(a / b),
        BinaryOp::Remainder => Some((natural(a)?.checked_rem(natural(b)?)? as f64).into()),
        BinaryOp::BitAnd => bits(int32(a)? & int32(b)?),
        BinaryOp::BitOr => bits(int32(a)? | int32(b)?),
        BinaryOp::BitXor => bits(int32(a)? ^ int32(b)?),
        BinaryOp::ShiftLeft => bits(int32(a)? << shift_count()?),
        BinaryOp::ShiftRight => bits(int32(a)? >> shift_count()?),
        BinaryOp::Equal => Some((left == right).into()),
        BinaryOp::NotEqual => Some((left != right).into()),
        BinaryOp::Less => ordered(a < b),
        BinaryOp::LessEqual => ordered(a <= b),
        BinaryOp::Greater => ordered(a > b),
        BinaryOp::GreaterEqual => ordered(a >= b),
    }
}

/// `left op right`, for the cases that [`fast_binary`] leaves out.
#[cold]
#[inline(never)]
pub(crate) fn slow_binary(
    rt: &mut Runtime<'_>,
    op: BinaryOp,
    left: Value,
    right: Value,
) -> Result<Value, Trap> {
    match (op, left.as_number(), right.as_number()) {
        // The runtime's division also records the signs of zeros. The VM leaves that to the oracle.
        (BinaryOp::Divide, Some(a), Some(b)) => Ok((a / b).into()),
        _ => rt.binary(op, left, right),
    }
}

/// Whether a jump on the order of `left` and `right` is taken.
#[inline(always)]
pub(crate) fn jumps(rt: &mut Runtime<'_>, test: &Order, left: Value, right: Value) -> Result<bool, Trap> {
    let (a, b) = (left.number_or_nan(), right.number_or_nan());
    if a < b {
        Ok(test.on_less)
    } else if a > b {
        Ok(test.on_greater)
    } else if a == b {
        Ok(test.on_equal)
    } else {
        slow_binary(rt, test.op, left, right).map(|_| test.on_nan)
    }
}

/// The number as an integer, if it is whole, below 2^52, and neither negative nor a negative zero.
#[inline(always)]
fn natural(number: f64) -> Option<i64> {
    let integer = ((number + TWO_TO_THE_52).to_bits() & ((1 << 52) - 1)) as i64;
    ((integer as f64).to_bits() == number.to_bits()).then_some(integer)
}

/// The number as an integer, if it is whole and fits in 32 bits.
#[inline(always)]
fn int32(number: f64) -> Option<i32> {
    // The extra half keeps the exponent of the sum the same for negative numbers.
    let integer = (number + 1.5 * TWO_TO_THE_52).to_bits() as i32;
    (f64::from(integer) == number).then_some(integer)
}

#[cfg(test)]
mod tests {
    use lx_runtime::{Config, Library, Sandbox};

    use super::*;

    #[test]
    fn the_fast_paths_agree_with_the_runtime_on_edge_values() {
        use BinaryOp::*;
        let (library, mut host, mut config) = (Library::default(), Sandbox::default(), Config::default());
        // In a perturbed run, a remainder can be a negative zero.
        config.contrary = true;
        let rt = &mut Runtime::new(&library, &mut host, config);
        let powers = [0, 1, 5, 31, 32, 51, 52, 53, 63, 64].map(|power| 2_f64.powi(power));
        let near = powers.into_iter().flat_map(|power| [power - 1.0, power - 0.5, power, power + 1.0]);
        let numbers = near.chain([f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN]);
        let mut values: Vec<Value> = numbers.flat_map(|number| [number.into(), (-number).into()]).collect();
        values.extend([Value::NIL, true.into(), rt.heap.text("a"), rt.heap.array(Vec::new()).into()]);

        let arithmetic = [Add, Subtract, Multiply, Divide, Remainder];
        let bitwise = [BitAnd, BitOr, BitXor, ShiftLeft, ShiftRight];
        let comparisons = [Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual];
        for op in [&arithmetic[..], &bitwise, &comparisons].concat() {
            for (&left, &right) in
                values.iter().flat_map(|left| values.iter().map(move |right| (left, right)))
            {
                let (expected, found) = (rt.binary(op, left, right), binary(rt, op, left, right));
                // The text tells the two zeros apart, and is the same for all NaNs.
                assert_eq!(format!("{found:?}"), format!("{expected:?}"), "{left:?} {op:?} {right:?}");
                for when in [false, true] {
                    let Some(test) = Order::new(op, when) else { continue };
                    let taken = expected.clone().map(|holds| holds.is_truthy() == when);
                    assert_eq!(jumps(rt, &test, left, right), taken, "{left:?} {op:?} {right:?}");
                }
            }
        }
    }
}
