//! The natives on arrays, maps and enums.

use super::strings::{bounds, characters, find};
use crate::runtime::{Builtin, bad_argument, expect_type};
use crate::{Args, Runtime, Trap, Types as T, Value, View};

const SEQUENCE: T = T::ARRAY.or(T::STRING);
const KEYED: T = T::MAP.or(T::ENUM);

pub(super) const BUILTINS: &[Builtin] = &[
    // Spec: builtin.len
    Builtin::native("len", &[SEQUENCE], T::NUMBER, |rt, args| {
        rt.iteration_count(args.get(0)).map(Value::from)
    }),
    Builtin::native("contains", &[SEQUENCE, T::ANY], T::BOOLEAN, contains),
    Builtin::native("range", &[T::ANY], T::ARRAY, range),
    Builtin::native("keys", &[KEYED], T::ARRAY, keys),
    // Spec: builtin.name-of
    Builtin::native("nameOf", &[T::ENUM, T::ANY], T::STRING.or(T::NIL), |rt, args| {
        Ok(rt.heap[expect_type(args.get(0).as_enum())].names.get(args.get(1)))
    }),
    // Spec: builtin.push
    Builtin::native("push", &[T::ARRAY, T::ANY], T::ARRAY, |rt, args| {
        rt.heap.push(args.array(0), args.get(1));
        Ok(args.get(0))
    }),
    // Spec: builtin.pop
    Builtin::native("pop", &[T::ARRAY], T::ANY, |rt, args| {
        Ok(rt.heap.pop(args.array(0)).unwrap_or_default())
    }),
    // Spec: builtin.concat
    Builtin::native("concat", &[T::ARRAY, T::ARRAY], T::ARRAY, |rt, args| {
        let (front, back) = (&rt.heap[args.array(0)], &rt.heap[args.array(1)]);
        rt.heap.check_array_allocation(front.len() + back.len())?;
        Ok(rt.heap.array([front, back].concat()).into())
    }),
    // Spec: builtin.reverse
    Builtin::native("reverse", &[T::ARRAY], T::ARRAY, |rt, args| {
        Ok(rt.heap.array(rt.heap[args.array(0)].iter().rev().copied().collect()).into())
    }),
    // Spec: builtin.slice
    Builtin::native("slice", &[T::ARRAY, T::NUMBER, T::NUMBER], T::ARRAY, |rt, args| {
        let bounds = bounds(args, rt.heap[args.array(0)].len())?;
        Ok(rt.heap.array(rt.heap[args.array(0)][bounds].to_vec()).into())
    })
    .last_optional(),
];

fn contains(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let found = match (args.get(0).view(), args.get(1).view()) {
        // Spec: builtin.contains.array
        (View::Array(items), _) => rt.heap[items].contains(&args.get(1)),
        // Spec: builtin.contains.string
        (View::Str(text), View::Str(part)) => {
            // A needle that starts with a continuation byte can be found inside a character.
            rt.needs_exact_builtins |= matches!(rt.heap[part].first(), Some(0x80..=0xBF));
            let at = find(&rt.heap[text], &rt.heap[part]);
            // Only a match needs the text to be UTF-8, and only as far as the match goes.
            let searched = at.map(|at| &rt.heap[text][..at + rt.heap[part].len()]);
            rt.needs_exact_builtins |= searched.is_some_and(|bytes| str::from_utf8(bytes).is_err());
            at.is_some()
        }
        _ => false,
    };
    Ok(found.into())
}

fn range(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let items = match args.get(0).view() {
        // Spec: builtin.range.whole
        View::Number(count) if count < 0.0 || count.fract() != 0.0 => {
            return Err(bad_argument("`range` needs a whole number that is not negative"));
        }
        // Spec: builtin.range.number
        View::Number(count) => {
            rt.heap.check_array_allocation(count as usize)?;
            match i32::try_from(count as usize) {
                // Processors convert several 32-bit integers at once.
                Ok(count) => (0..count).map(|number| f64::from(number).into()).collect(),
                Err(_) => (0..count as usize).map(Value::from).collect(),
            }
        }
        // Spec: builtin.range.array.identity
        View::Array(_) if rt.perturbs_here() => return Ok(args.get(0)),
        // Spec: builtin.range.array
        View::Array(items) => rt.heap[items].to_vec(),
        // Spec: builtin.range.string
        View::Str(text) => return characters(rt, text),
        // Spec: builtin.range.keys
        View::Map(_) | View::Enum(_) => return keys(rt, args),
        // Spec: builtin.range.other
        _ => Vec::new(),
    };
    Ok(rt.heap.array(items).into())
}

fn keys(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let entries = match args.get(0).as_map() {
        // Spec: builtin.keys.map
        Some(map) => rt.ordered_entries(map),
        // Spec: builtin.keys.enum
        None => rt.heap[expect_type(args.get(0).as_enum())].members.entries().collect(),
    };
    // Spec: builtin.keys.zero
    let unsign_zero = |key: Value| if key.as_number() == Some(0.0) { Value::from(0.0) } else { key };
    Ok(rt.heap.array(entries.into_iter().map(|(key, _)| unsign_zero(key)).collect()).into())
}
