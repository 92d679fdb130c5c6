//! The `Math` namespace.

use super::system::host_error;
use crate::runtime::{Builtin, bad_argument};
use crate::{Args, Runtime, Types as T, Value};

const ONE_NUMBER: &[T] = &[T::NUMBER];

pub(super) const BUILTINS: &[Builtin] = &[
    // Spec: builtin.math.floor, builtin.math.floor.finite
    Builtin::native("Math.floor", ONE_NUMBER, T::NUMBER, |_, args| match args.number(0) {
        number if number.is_finite() => Ok(number.floor().into()),
        _ => Err(bad_argument("`Math.floor` needs a finite number")),
    }),
    // Spec: builtin.math.sqrt
    Builtin::native("Math.sqrt", ONE_NUMBER, T::NUMBER, |_, args| Ok(args.number(0).sqrt().into())),
    // Spec: builtin.math.trigonometry, unspecified.math.precision
    Builtin::native("Math.sin", ONE_NUMBER, T::NUMBER, |_, args| {
        Ok(Value::canonical_number(args.number(0).sin()))
    }),
    Builtin::native("Math.cos", ONE_NUMBER, T::NUMBER, |_, args| {
        Ok(Value::canonical_number(args.number(0).cos()))
    }),
    // Spec: builtin.math.max
    Builtin::native("Math.max", ONE_NUMBER, T::NUMBER, |rt, args| Ok(extreme(rt, args, f64::gt)))
        .rest_type(T::NUMBER),
    // Spec: builtin.math.min
    Builtin::native("Math.min", ONE_NUMBER, T::NUMBER, |rt, args| Ok(extreme(rt, args, f64::lt)))
        .rest_type(T::NUMBER),
    // Spec: builtin.math.random, unspecified.random
    Builtin::native("Math.random", &[], T::NUMBER, |rt, _| {
        rt.note_unspecified("randomness");
        let number = rt.host.random().map_err(host_error("Math.random"))?;
        Ok(Value::canonical_number(number))
    }),
];

/// The maximum or minimum of the arguments, as ordered by `beats`. The first of equal arguments wins.
fn extreme(rt: &mut Runtime<'_>, args: Args<'_>, beats: fn(&f64, &f64) -> bool) -> Value {
    let mut best = args.number(0);
    for number in (1..args.0.len()).map(|index| args.number(index)) {
        if beats(&number, &best) {
            best = number;
        } else if !beats(&best, &number) && (number.is_nan() || number.to_bits() != best.to_bits()) {
            // Spec: unspecified.math.extremes
            rt.note_unspecified("the greater or lesser of NaN, or of two zeros");
        }
    }
    best.into()
}
