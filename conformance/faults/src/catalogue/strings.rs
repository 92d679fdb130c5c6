//! Faults of the builtins on strings.

use lx_runtime::{Args, Runtime, Trap, Value};

use super::Injection::Native;
use super::{Fault, output};
use crate::wrap::standard;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["join-skips-nil", "builtin.join", "`join` leaves out the items that are nil"],
        Native("join", |rt, args| {
            let items = rt.heap[args.array(0)].iter().copied().filter(|item| !item.is_nil()).collect();
            let items = rt.heap.array(items);
            standard("join", rt, &[items.into(), args.get(1)])
        }),
    ),
    output(
        ["separator-is-one-byte", "builtin.split", "`split` looks for the first byte of its separator only"],
        wrap!(split, "(s, separator) => real(s, substr(separator, 0, 1))"),
    ),
    output(
        ["split-drops-empty-fields", "builtin.split.trailing", "`split` leaves out every empty field"],
        Native("split", |rt, args| {
            let fields = Args(&[standard("split", rt, args.0)?]).array(0);
            let empty = rt.heap.text("");
            Ok(rt
                .heap
                .array(rt.heap[fields].iter().copied().filter(|&field| field != empty).collect())
                .into())
        }),
    ),
    output(
        [
            "split-gives-bytes",
            "builtin.split.characters",
            "`split` with no separator cuts characters into bytes",
        ],
        wrap!(split, r#"(s, at) => if at == "" { map(join(real(s, at), ""), str) } else { real(s, at) }"#),
    ),
    output(
        ["substr-includes-end", "builtin.substr", "`substr` includes the byte at its end"],
        Native("substr", |rt, args| match args.get(2).as_number() {
            Some(end) if end >= 0.0 => {
                standard("substr", rt, &[args.get(0), args.get(1), (end + 1.0).into()])
            }
            _ => standard("substr", rt, args.0),
        }),
    ),
    output(
        ["slice-clamps-negative", "builtin.bounds.negative", "`slice` takes a negative start for 0"],
        Native("slice", |rt, args| {
            let start = if args.number(1) < 0.0 { 0.0 } else { args.number(1) };
            standard("slice", rt, &[&[args.get(0), start.into()], &args.0[2..]].concat())
        }),
    ),
    output(
        [
            "bounds-wrap-around",
            "builtin.bounds.clamp",
            "`substr` cuts a bound to 32 bits before it clamps it",
        ],
        coerce!("substr", |n| if n.fract() == 0.0 { f64::from(n as i64 as i32) } else { n }),
    ),
    output(
        ["slice-truncates-bounds", "builtin.bounds.whole", "`slice` drops the fraction of a bound"],
        coerce!("slice", f64::trunc),
    ),
    output(
        ["prefix-must-be-shorter", "builtin.starts-with", "a string does not start with itself"],
        Native("startsWith", |rt, args| {
            if args.get(0) == args.get(1) { Ok(false.into()) } else { standard("startsWith", rt, args.0) }
        }),
    ),
    output(
        ["empty-suffix-never-fits", "builtin.ends-with", "no string ends with the empty one"],
        Native("endsWith", |rt, args| {
            if args.get(1) == rt.heap.text("") { Ok(false.into()) } else { standard("endsWith", rt, args.0) }
        }),
    ),
    output(
        [
            "prefix-is-converted",
            "builtin.affix.not-string",
            "`startsWith` compares the texts of any two values",
        ],
        Native("startsWith", |rt, args| {
            let texts = texts(rt, args.0)?;
            standard("startsWith", rt, &texts)
        }),
    ),
    output(
        ["string-less-or-equal", "builtin.string-less", "`stringLess` is true for equal strings"],
        Native("stringLess", |rt, args| {
            Ok((!standard("stringLess", rt, &[args.get(1), args.get(0)])?.is_truthy()).into())
        }),
    ),
    output(
        ["nil-is-the-empty-string", "builtin.string-less.nil", "`stringLess` takes nil for the empty string"],
        Native("stringLess", |rt, args| {
            let strings =
                [args.get(0), args.get(1)].map(|it| if it.is_nil() { rt.heap.text("") } else { it });
            standard("stringLess", rt, &strings)
        }),
    ),
    output(
        [
            "needle-is-converted",
            "builtin.contains.string",
            "a string contains a value if it contains its text",
        ],
        Native("contains", |rt, args| {
            let args = if args.get(0).as_str().is_some() { texts(rt, args.0)? } else { args.0.to_vec() };
            standard("contains", rt, &args)
        }),
    ),
    output(
        [
            "search-steps-by-character",
            "builtin.contains.inside-character",
            "`contains` looks only where a character starts",
        ],
        Native("contains", |rt, args| match (args.get(0).as_str(), args.get(1).as_str()) {
            (Some(_), Some(needle)) if matches!(rt.heap[needle], [0x80..=0xbf, ..]) => Ok(false.into()),
            _ => standard("contains", rt, args.0),
        }),
    ),
    output(
        ["tolower-knows-latin-1", "builtin.tolower", "`tolower` changes the capitals of Latin-1 too"],
        Native("tolower", |rt, args| {
            let lower = |&byte: &u8| if matches!(byte, b'A'..=b'Z' | 0xc0..=0xde) { byte + 32 } else { byte };
            Ok(rt.heap.string(rt.heap[args.string(0)].iter().map(lower).collect::<Vec<_>>()))
        }),
    ),
    output(
        ["toupper-knows-unicode", "builtin.toupper", "`toupper` changes letters beyond ASCII"],
        Native("toupper", |rt, args| {
            Ok(rt.heap.text(&String::from_utf8_lossy(&rt.heap[args.string(0)]).to_uppercase()))
        }),
    ),
    output(
        ["chr-encodes-utf-8", "builtin.chr", "`chr` gives two bytes for a number from 128 up"],
        wrap!(
            chr,
            "n => if real(n) and n > 127 { real(192 | n >> 6) + real(128 | n & 63) } else { real(n) }"
        ),
    ),
    output(
        ["ord-is-signed", "builtin.ord", "`ord` of a byte from 128 up is negative"],
        Native("ord", |rt, args| {
            Ok(f64::from(Args(&[standard("ord", rt, args.0)?]).number(0) as u8 as i8).into())
        }),
    ),
    output(
        ["ord-reads-first-byte", "builtin.ord.length", "`ord` of a longer string gives its first byte"],
        wrap!(ord, "s => real(substr(s, 0, 1))"),
    ),
    output(
        ["tonumber-reads-all", "builtin.tonumber", "`tonumber` gives 0 unless the whole string is a number"],
        Native("tonumber", |rt, args| {
            Ok(Value::canonical_number(
                String::from_utf8_lossy(&rt.heap[args.string(0)]).parse().unwrap_or(0.0),
            ))
        }),
    ),
    output(
        ["no-numeral-is-nil", "builtin.tonumber.none", "`tonumber` gives nil where there is no numeral"],
        wrap!(tonumber, r#"s => if real(s) != 0 or contains(s, "0") or contains(s, "e-") { real(s) }"#),
    ),
    output(
        ["tonumber-loses-zero-sign", "builtin.tonumber.rounding", "`tonumber` never gives a negative zero"],
        wrap!(tonumber, "s => if real(s) == 0 { 0 } else { real(s) }"),
    ),
    output(
        ["hex-exponent-ignored", "builtin.tonumber.hex", "a hexadecimal numeral ends before its exponent"],
        wrap!(tonumber, r#"s => real(split(tolower(s), "p")[0] or "")"#),
    ),
    output(
        ["nan-is-no-numeral", "builtin.tonumber.words", "`tonumber` gives 0 for `nan`"],
        wrap!(tonumber, "s => if real(s) == real(s) { real(s) } else { 0 }"),
    ),
];

/// The text of each value, as a string.
fn texts(rt: &mut Runtime<'_>, values: &[Value]) -> Result<Vec<Value>, Trap> {
    values.iter().map(|&value| standard("str", rt, &[value])).collect()
}
