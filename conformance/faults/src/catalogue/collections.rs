//! Faults of the builtins on arrays, maps and enums.

use lx_runtime::{Args, Type, Value};

use super::Injection::Native;
use super::{Fault, output};
use crate::wrap::standard;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["push-gives-item", "builtin.push", "`push` gives the item, not the array"],
        Native("push", |rt, args| standard("push", rt, args.0).map(|_| args.get(1))),
    ),
    output(
        ["pop-leaves-item", "builtin.pop", "`pop` leaves the only item of an array in it"],
        Native("pop", |rt, args| match rt.heap[args.array(0)] {
            [only] => Ok(only),
            _ => standard("pop", rt, args.0),
        }),
    ),
    output(
        ["concat-shares", "builtin.concat", "`concat` with an empty array gives the other array itself"],
        Native("concat", |rt, args| {
            if rt.heap[args.array(1)].is_empty() { Ok(args.get(0)) } else { standard("concat", rt, args.0) }
        }),
    ),
    output(
        ["reverse-in-place", "builtin.reverse", "`reverse` reverses its argument and gives it back"],
        Native("reverse", |rt, args| {
            rt.heap[args.array(0)].reverse();
            Ok(args.get(0))
        }),
    ),
    output(
        ["whole-slice-shares", "builtin.slice", "a slice of a whole array is that array itself"],
        Native("slice", |rt, args| {
            let part = Args(&[standard("slice", rt, args.0)?]).array(0);
            Ok(if rt.heap[part].len() == rt.heap[args.array(0)].len() { args.get(0) } else { part.into() })
        }),
    ),
    output(
        [
            "contains-compares-bits",
            "builtin.contains.array",
            "`contains` finds NaN, and tells the two zeros apart",
        ],
        Native("contains", |rt, args| match (args.get(0).as_array(), args.get(1).as_number()) {
            (Some(items), Some(needle)) => {
                let mut numbers = rt.heap[items].iter().filter_map(|item| item.as_number());
                Ok(numbers.any(|number| number.to_bits() == needle.to_bits()).into())
            }
            _ => standard("contains", rt, args.0),
        }),
    ),
    output(
        [
            "range-includes-end",
            "builtin.range.number",
            "`range(0)` includes 0, since the test follows the first item",
        ],
        coerce!("range", |count| if count == 0.0 { 1.0 } else { count }),
    ),
    output(
        ["range-rounds-up", "builtin.range.whole", "`range` rounds a fraction up"],
        coerce!("range", f64::ceil),
    ),
    output(
        [
            "range-gives-bytes",
            "builtin.range.string",
            "`range` of a string gives its bytes, not its characters",
        ],
        Native("range", |rt, args| {
            let Some(text) = args.get(0).as_str() else { return standard("range", rt, args.0) };
            let bytes = rt.heap[text].to_vec();
            let items = bytes.into_iter().map(|byte| rt.heap.string([byte])).collect();
            Ok(rt.heap.array(items).into())
        }),
    ),
    output(
        ["range-gives-indices", "builtin.range.array", "`range` of an array gives its indices"],
        Native("range", |rt, args| {
            let count = args.get(0).as_array().map(|items| rt.heap[items].len().into());
            standard("range", rt, &[count.unwrap_or(args.get(0))])
        }),
    ),
    output(
        ["range-of-nil-is-nil", "builtin.range.other", "`range(nil)` gives nil"],
        Native(
            "range",
            |rt, args| if args.get(0).is_nil() { Ok(Value::NIL) } else { standard("range", rt, args.0) },
        ),
    ),
    output(
        ["keys-omit-nil", "builtin.keys.map", "`keys` leaves out a key whose value is nil"],
        Native("keys", |rt, args| {
            let Some(map) = args.get(0).as_map() else { return standard("keys", rt, args.0) };
            let keys =
                rt.heap[map].entries().filter(|(_, value)| !value.is_nil()).map(|(key, _)| key).collect();
            Ok(rt.heap.array(keys).into())
        }),
    ),
    output(
        ["zero-key-is-negative", "builtin.keys.zero", "`keys` gives the key zero with a minus sign"],
        wrap!(keys, "it => map(real(it), key => if key == 0 { -0.5 * 0 } else { key })"),
    ),
    output(
        ["enum-keys-by-value", "builtin.keys.enum", "`keys` lists the names of an enum by their values"],
        wrap!(
            keys,
            r#"it => if type(it) == "enum" { sort(real(it), (a, b) => it[a] <= it[b]) } else { real(it) }"#
        ),
    ),
    output(
        ["range-skips-enums", "builtin.range.keys", "`range` of an enum is empty"],
        Native("range", |rt, args| match args.get(0).type_of() {
            Type::Enum => Ok(rt.heap.array(Vec::new()).into()),
            _ => standard("range", rt, args.0),
        }),
    ),
    output(
        ["name-by-position", "builtin.name-of", "`nameOf` takes the value for the position of a member"],
        Native("nameOf", |rt, args| {
            let names = Args(&[standard("keys", rt, &args.0[..1])?]).array(0);
            Ok(args.get(1).as_index().and_then(|at| rt.heap[names].get(at).copied()).unwrap_or_default())
        }),
    ),
];
