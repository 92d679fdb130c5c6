//! Faults of the library. Most call the standard native, and get an edge of it wrong.

use lx_runtime::{Args, Library, Runtime, Trap, Type, Value};

use super::Injection::{Native, Prelude};
use super::{Fault, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["print-without-spaces", "builtin.print", "`print` writes nothing between its values"],
        Native("print", |rt, args| {
            args.0.iter().try_fold(Value::NIL, |_, &value| standard("print", rt, &[value]))
        }),
    ),
    output(
        ["enum-is-a-map", "builtin.type", "`type` of an enum is \"map\""],
        Native("type", |rt, args| match args.get(0).type_of() {
            Type::Enum => Ok(rt.heap.text("map")),
            _ => standard("type", rt, args.0),
        }),
    ),
    output(
        ["len-counts-characters", "builtin.len", "`len` counts the characters of a string, not its bytes"],
        Native("len", |rt, args| match args.get(0).as_str() {
            Some(text) => Ok(String::from_utf8_lossy(&rt.heap[text]).chars().count().into()),
            None => standard("len", rt, args.0),
        }),
    ),
    output(
        ["join-skips-nil", "builtin.join", "`join` leaves out the items that are nil"],
        Native("join", |rt, args| {
            let items = rt.heap[args.array(0)].iter().copied().filter(|item| !item.is_nil()).collect();
            let items = rt.heap.array(items);
            standard("join", rt, &[items.into(), args.get(1)])
        }),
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
        ["prefix-must-be-shorter", "builtin.starts-with", "a string does not start with itself"],
        Native("startsWith", |rt, args| {
            if args.get(0) == args.get(1) { Ok(false.into()) } else { standard("startsWith", rt, args.0) }
        }),
    ),
    output(
        ["string-less-or-equal", "builtin.string-less", "`stringLess` is true for equal strings"],
        Native("stringLess", |rt, args| {
            Ok((!standard("stringLess", rt, &[args.get(1), args.get(0)])?.is_truthy()).into())
        }),
    ),
    output(
        ["toupper-knows-unicode", "builtin.toupper", "`toupper` changes letters beyond ASCII"],
        Native("toupper", |rt, args| {
            Ok(rt.heap.text(&String::from_utf8_lossy(&rt.heap[args.string(0)]).to_uppercase()))
        }),
    ),
    output(
        ["ord-is-signed", "builtin.ord", "`ord` of a byte from 128 up is negative"],
        Native("ord", |rt, args| {
            Ok(f64::from(Args(&[standard("ord", rt, args.0)?]).number(0) as u8 as i8).into())
        }),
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
        ["range-includes-end", "builtin.range.number", "`range(n)` includes `n`"],
        Native("range", |rt, args| match args.get(0).as_number() {
            Some(count) if count >= 0.0 => standard("range", rt, &[(count + 1.0).into()]),
            _ => standard("range", rt, args.0),
        }),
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
        ["last-off-by-one", "builtin.last", "`last` reads one past the end"],
        Prelude("prelude.last = items => items[len(items)]"),
    ),
    output(
        ["each-gives-items", "builtin.each", "`each` gives its sequence, not nil"],
        Prelude("let standard = prelude.each; prelude.each = fn(items, f) { standard(items, f); items }"),
    ),
    output(
        ["map-passes-index", "builtin.map", "`map` passes the index to its callback"],
        Prelude("prelude.map = (items, f) => collect item, index in items { f(item, index) }"),
    ),
    output(
        ["fold-omits-index", "builtin.fold", "`fold` passes no index to its callback"],
        Prelude(
            "let standard = prelude.fold
             prelude.fold = (items, acc, f) => standard(items, acc, (a, b) => f(a, b))",
        ),
    ),
    output(
        [
            "sort-asks-backwards",
            "builtin.sort.merge",
            "`sort` takes the left item unless the right comes before it",
        ],
        Prelude(
            "let standard = prelude.sort; prelude.sort = (items, f) => standard(items, (a, b) => !f(b, a))",
        ),
    ),
    output(
        ["floor-truncates", "builtin.math.floor", "`Math.floor` rounds towards zero"],
        Native("Math.floor", |rt, args| standard("Math.floor", rt, &[args.number(0).trunc().into()])),
    ),
    output(
        ["max-of-two", "builtin.math.max", "`Math.max` looks at two arguments only"],
        Native("Math.max", |rt, args| standard("Math.max", rt, &args.0[..args.0.len().min(2)])),
    ),
    output(
        ["message-has-prefix", "builtin.error.message", "the message of `Lx.error` gets a prefix"],
        Native("Lx.error", |rt, args| {
            let Some(message) = args.get(0).as_str() else { return standard("Lx.error", rt, args.0) };
            let message = rt.heap.string([b"error: ", &rt.heap[message]].concat());
            standard("Lx.error", rt, &[message])
        }),
    ),
    output(
        ["exit-code-is-one", "builtin.exit", "`Lx.exit` turns every code but 0 into 1"],
        Native("Lx.exit", |_, args| {
            Err(Trap::Exit(args.get(0).as_number().is_some_and(|code| code != 0.0).into()))
        }),
    ),
];

pub(super) fn standard(path: &str, rt: &mut Runtime<'_>, args: &[Value]) -> Result<Value, Trap> {
    Library::standard_native(path).unwrap_or_else(|| unreachable!("a fault names the native `{path}`"))(
        rt,
        Args(args),
    )
}
