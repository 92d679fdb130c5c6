//! The natives on strings. A string is a sequence of bytes, and need not be UTF-8.

use std::ops::Range;

use super::strtod::strtod;
use crate::runtime::{Builtin, bad_argument, joined};
use crate::{Args, Runtime, StrId, Trap, Types as T, Value};

pub(super) const BUILTINS: &[Builtin] = &[
    Builtin::native("str", &[T::ANY], T::STRING, to_string),
    // Spec: builtin.type
    Builtin::native("type", &[T::ANY], T::STRING, |rt, args| Ok(rt.heap.text(args.get(0).type_of().name()))),
    Builtin::native("join", &[T::ARRAY, T::STRING], T::STRING, join),
    Builtin::native("split", &[T::STRING, T::STRING], T::ARRAY, split),
    Builtin::native("substr", &[T::STRING, T::NUMBER, T::NUMBER], T::STRING, substr).last_optional(),
    // Spec: builtin.starts-with
    Builtin::native("startsWith", &[T::ANY, T::ANY], T::BOOLEAN, |rt, args| {
        Ok(affix(rt, args, <[u8]>::starts_with))
    }),
    // Spec: builtin.ends-with
    Builtin::native("endsWith", &[T::ANY, T::ANY], T::BOOLEAN, |rt, args| {
        Ok(affix(rt, args, <[u8]>::ends_with))
    }),
    // Spec: builtin.string-less, builtin.string-less.nil
    Builtin::native("stringLess", &[T::STRING.or(T::NIL), T::STRING.or(T::NIL)], T::BOOLEAN, |rt, args| {
        let [left, right] = [0, 1].map(|index| args.get(index).as_str().map(|string| &rt.heap[string]));
        Ok((left < right).into())
    }),
    // Spec: builtin.tolower
    Builtin::native("tolower", &[T::STRING], T::STRING, |rt, args| {
        Ok(rt.heap.string(rt.heap[args.string(0)].to_ascii_lowercase()))
    }),
    // Spec: builtin.toupper
    Builtin::native("toupper", &[T::STRING], T::STRING, |rt, args| {
        Ok(rt.heap.string(rt.heap[args.string(0)].to_ascii_uppercase()))
    }),
    Builtin::native("tonumber", &[T::STRING], T::NUMBER, |rt, args| {
        Ok(strtod(&rt.heap[args.string(0)]).into())
    }),
    // Spec: builtin.chr, unspecified.chr
    Builtin::native("chr", &[T::NUMBER], T::STRING, |rt, args| {
        let byte = to_byte(rt, args.number(0), "`chr` of a number that is no byte");
        Ok(rt.heap.single_byte(byte))
    }),
    // Spec: builtin.ord, builtin.ord.length
    Builtin::native("ord", &[T::STRING], T::NUMBER, |rt, args| match rt.heap[args.string(0)] {
        [byte] => Ok(f64::from(byte).into()),
        _ => Err(bad_argument("`ord` needs a string of one byte")),
    }),
];

// Spec: builtin.str
fn to_string(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    if args.get(0).as_str().is_some() {
        return Ok(args.get(0));
    }
    let mut text = Vec::new();
    rt.format(args.get(0), &mut text)?;
    Ok(rt.heap.string(text))
}

/// Whether both arguments are strings and `has`, a prefix or suffix test, is true of them.
// Spec: builtin.affix.not-string
fn affix(rt: &Runtime<'_>, args: Args<'_>, has: fn(&[u8], &[u8]) -> bool) -> Value {
    let strings = args.get(0).as_str().zip(args.get(1).as_str());
    strings.is_some_and(|(text, part)| has(&rt.heap[text], &rt.heap[part])).into()
}

// Spec: builtin.join
fn join(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let (items, separator) = (rt.heap[args.array(0)].to_vec(), rt.heap[args.string(1)].to_vec());
    let text = joined(rt, &items, &separator)?;
    Ok(rt.heap.string(text))
}

// Spec: builtin.split
fn split(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let separator = rt.heap[args.string(1)].to_vec();
    // Spec: builtin.split.characters
    if separator.is_empty() {
        return characters(rt, args.string(0));
    }
    let text = rt.heap[args.string(0)].to_vec();
    let mut rest = text.as_slice();
    let mut fields = Vec::new();
    // The loop ends when no text remains, so a trailing empty field is dropped.
    // Spec: builtin.split.trailing
    while !rest.is_empty() {
        let end = find(rest, &separator).unwrap_or(rest.len());
        fields.push(rt.heap.string(&rest[..end]));
        rest = rest.get(end + separator.len()..).unwrap_or_default();
    }
    Ok(rt.heap.array(fields).into())
}

/// An array of a string's UTF-8 characters. Each invalid byte becomes an item of its own.
pub(super) fn characters(rt: &mut Runtime<'_>, string: StrId) -> Result<Value, Trap> {
    let text = rt.heap[string].to_vec();
    rt.heap.check_array_allocation(text.len())?;
    let mut pieces = Vec::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        pieces
            .extend(chunk.valid().chars().map(|character| rt.heap.text(character.encode_utf8(&mut [0; 4]))));
        // Spec: unspecified.characters
        for &byte in chunk.invalid() {
            rt.note_unspecified("the characters of a string that is not UTF-8");
            pieces.push(rt.heap.single_byte(byte));
        }
    }
    Ok(rt.heap.array(pieces).into())
}

// Spec: builtin.substr
fn substr(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let string = args.string(0);
    let bounds = bounds(args, rt.heap[string].len())?;
    Ok(rt.heap.string(rt.heap[string][bounds].to_vec()))
}

/// The part of `length` items that `substr` and `slice` take: negative bounds count from the end.
pub(super) fn bounds(args: Args<'_>, length: usize) -> Result<Range<usize>, Trap> {
    let bound = |number: f64| {
        // Spec: builtin.bounds.whole
        if number.fract() != 0.0 {
            return Err(bad_argument("the start and the end must be whole numbers"));
        }
        // Spec: builtin.bounds.negative, builtin.bounds.clamp
        Ok(((if number < 0.0 { number + length as f64 } else { number }) as usize).min(length))
    };
    let start = bound(args.number(1))?;
    let end = args.get(2).as_number().map_or(Ok(length), bound)?;
    Ok(start..end.max(start))
}

/// The offset of the first occurrence of `needle` in `haystack`.
pub(super) fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    memchr::memmem::find(haystack, needle)
}

/// The low byte of a number. For anything but an integer from 0 to 255 the result is unspecified, which is
/// recorded under the description `what`.
pub(super) fn to_byte(rt: &mut Runtime<'_>, number: f64, what: &'static str) -> u8 {
    let byte = number as i64 as u8;
    if f64::from(byte) != number {
        rt.note_unspecified(what);
    }
    byte
}
