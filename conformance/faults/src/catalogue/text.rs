//! Faults in the text of values and of numbers. Most change what `println` writes.

use lx_runtime::{Args, Resource, Runtime, Table, Trap, Type, Value};

use super::Injection::Native;
use super::{Fault, output};
use crate::wrap::standard;

/// Makes `println` write another value for each argument for which `|rt, value|` gives one.
macro_rules! printed {
    ($replace:expr) => {
        Native("println", |rt, args| println_with(rt, args, $replace))
    };
}

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "nested-quote-escaped",
            "eval.text.plain",
            "a quote or a line feed in an array is written as an escape",
        ],
        printed!(|rt, value| {
            let text = value.as_array().and_then(|_| text_of(rt, value))?;
            Some(rt.heap.text(&text.replace('"', "\\\"").replace('\n', "\\n")))
        }),
    ),
    output(
        [
            "shared-array-elided",
            "eval.text.array",
            "an array that stands twice in another is taken for a cycle",
        ],
        printed!(|rt, value| {
            let (mut seen, cycle) = (Table::default(), rt.heap.text("[...]"));
            let elide = |&item: &Value| match item.as_array() {
                Some(_) if !seen.insert(item, item) => cycle,
                _ => item,
            };
            let items = rt.heap[value.as_array()?].iter().map(elide).collect();
            Some(rt.heap.array(items).into())
        }),
    ),
    output(
        ["number-key-bracketed", "eval.text.map", "a key that is a number is written in brackets"],
        printed!(|rt, value| {
            let mut table = Table::default();
            for (key, value) in rt.heap[value.as_map()?].entries().collect::<Vec<_>>() {
                table.insert(key.as_number().map_or(key, |_| rt.heap.array(vec![key]).into()), value);
            }
            Some(rt.heap.map(table).into())
        }),
    ),
    output(
        [
            "enum-printed-by-value",
            "eval.text.enum",
            "the members of an enum are written in the order of their values",
        ],
        printed!(|rt, value| {
            let mut members: Vec<_> = rt.heap[value.as_enum()?].members.entries().collect();
            members.sort_by_key(|(_, value)| value.as_number().map(|number| number as i64));
            let members: Vec<Value> = members.into_iter().flat_map(<[Value; 2]>::from).collect();
            Some(rt.heap.enumeration(&members))
        }),
    ),
    output(
        [
            "anonymous-function-unnamed",
            "eval.text.function",
            "the text of a closure without a name is `<fn>`",
        ],
        printed!(|rt, value| {
            value.as_closure()?;
            (text_of(rt, value)? == "<fn fn>").then(|| rt.heap.text("<fn>"))
        }),
    ),
    output(
        ["cycle-never-ends", "eval.text.cycle", "`str` of a container that holds itself never ends"],
        Native("str", |rt, args| {
            let text = standard("str", rt, args.0)?;
            let is_cycle = |text: String| text.contains("[...]") || text.contains(".{...}");
            if args.get(0).type_of() != Type::String && text_of(rt, text).is_some_and(is_cycle) {
                return Err(Trap::Exhausted(Resource::Fuel));
            }
            Ok(text)
        }),
    ),
    output(
        [
            "large-whole-has-decimals",
            "number.text.whole",
            "a whole number beyond 2^53 is written with six decimals",
        ],
        printed!(|rt, value| {
            let number = value.as_number().filter(|it| it.is_finite() && it.abs() > 2f64.powi(53))?;
            Some(rt.heap.text(&format!("{number:.6}")))
        }),
    ),
    output(
        [
            "rounded-zero-unsigned",
            "number.text.fraction",
            "a negative fraction that rounds to zero loses its sign",
        ],
        printed!(|_, value| value.as_number().filter(|it| it.abs() < 5e-7).map(|it| it.abs().into())),
    ),
    output(
        ["nan-has-sign", "number.text.special", "the text of NaN is `-nan`"],
        printed!(|rt, value| value.as_number()?.is_nan().then(|| rt.heap.text("-nan"))),
    ),
];

fn println_with(
    rt: &mut Runtime<'_>,
    args: Args<'_>,
    replace: fn(&mut Runtime<'_>, Value) -> Option<Value>,
) -> Result<Value, Trap> {
    let values: Vec<Value> = args.0.iter().map(|&value| replace(rt, value).unwrap_or(value)).collect();
    standard("println", rt, &values)
}

/// The right text of a value, if it is UTF-8.
fn text_of(rt: &mut Runtime<'_>, value: Value) -> Option<String> {
    let mut text = Vec::new();
    rt.format(value, &mut text).ok()?;
    String::from_utf8(text).ok()
}
