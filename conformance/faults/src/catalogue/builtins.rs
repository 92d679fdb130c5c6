//! Faults in the rules for all builtins, in output, in `Math` and in `Lx.args`.

use lx_runtime::{Args, ErrorCode, Trap, Type, Value};
use lx_syntax::Kind;

use super::Injection::{Native, Prelude};
use super::{Fault, Injection, output};
use crate::wrap::standard;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["missing-argument-is-nil", "builtin.args.missing", "`nameOf` takes a missing argument for nil"],
        wrap!(nameOf, "(members, value) => real(members, value)"),
    ),
    output(
        ["nil-is-left-out", "builtin.args.type", "`substr` takes nil for an end that is left out"],
        wrap!(substr, "(s, start, end) => apply(real, [s, start, end])"),
    ),
    output(
        [
            "nil-skips-type-check",
            "builtin.args.type.exact",
            "`stringLess` puts nil before a value of any type",
        ],
        wrap!(stringLess, "(a, b) => a == nil and b != nil or real(a, b)"),
    ),
    output(
        ["push-takes-every-argument", "builtin.args.extra", "`push` adds its extra arguments too"],
        Native("push", |rt, args| {
            args.0[1..].iter().try_fold(args.get(0), |all, &item| standard("push", rt, &[all, item]))
        }),
    ),
    output(
        ["status-counts-arguments", "builtin.args.extra.exact", "`Fiber.status` refuses an extra argument"],
        Native("Fiber.status", |rt, args| match args.0 {
            [_] => standard("Fiber.status", rt, args.0),
            _ => Err(Trap::error(ErrorCode::BadArgument, "too many arguments")),
        }),
    ),
    output(
        ["natives-have-own-type", "builtin.value", "`type` of a native is \"native\""],
        Native("type", |rt, args| match args.get(0).as_native() {
            Some(_) => Ok(rt.heap.text("native")),
            None => standard("type", rt, args.0),
        }),
    ),
    output(
        ["math-is-read-only", "builtin.namespace", "a store into a field of `Math` is dropped"],
        rewrite!(PARSE, |site| Kind::Assign { target, value } => {
            let Kind::Field { object, .. } = site.kind(target) else { return None };
            (site.kind(object) == Kind::Name(site.tree.intern("Math"))).then(|| site.kind(value))?
        }),
    ),
    output(
        ["sort-calls-math-floor", "builtin.independent", "`sort` calls whatever `Math.floor` holds"],
        Injection::PreludeText("((to - from) >> 1)", "Math.floor((to - from) / 2)"),
    ),
    output(
        ["empty-print-ends-line", "builtin.print", "`print` of no values writes a line feed"],
        Native("print", |rt, args| standard(if args.0.is_empty() { "println" } else { "print" }, rt, args.0)),
    ),
    output(
        ["empty-println-is-silent", "builtin.println", "`println` of no values writes no line feed"],
        Native("println", |rt, args| {
            standard(if args.0.is_empty() { "print" } else { "println" }, rt, args.0)
        }),
    ),
    output(
        ["stderr-print-on-stdout", "builtin.stderr", "`Lx.stderr.print` writes to standard output"],
        Native("Lx.stderr.print", |rt, args| standard("print", rt, args.0)),
    ),
    output(
        ["enum-is-a-map", "builtin.type", "`type` of an enum is \"map\""],
        Native("type", |rt, args| match args.get(0).type_of() {
            Type::Enum => Ok(rt.heap.text("map")),
            _ => standard("type", rt, args.0),
        }),
    ),
    output(
        ["str-stops-at-zero", "builtin.str", "`str` of a string ends at its first byte 0"],
        Native("str", |rt, args| match args.get(0).as_str() {
            Some(text) => {
                let before: Vec<u8> = rt.heap[text].iter().copied().take_while(|&byte| byte != 0).collect();
                Ok(rt.heap.string(before))
            }
            None => standard("str", rt, args.0),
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
        ["floor-truncates", "builtin.math.floor", "`Math.floor` rounds towards zero"],
        coerce!("Math.floor", f64::trunc),
    ),
    output(
        ["floor-passes-infinity", "builtin.math.floor.finite", "`Math.floor` gives an infinity or NaN back"],
        Native("Math.floor", |_, args| Ok(Value::canonical_number(args.number(0).floor()))),
    ),
    output(
        ["sqrt-drops-sign", "builtin.math.sqrt", "`Math.sqrt` of a negative number is that of its magnitude"],
        coerce!("Math.sqrt", f64::abs),
    ),
    output(
        ["sine-in-single-precision", "builtin.math.trigonometry", "`Math.sin` computes in single precision"],
        Native("Math.sin", |_, args| Ok(Value::canonical_number((args.number(0) as f32).sin().into()))),
    ),
    output(
        ["max-of-two", "builtin.math.max", "`Math.max` looks at two arguments only"],
        Native("Math.max", |rt, args| standard("Math.max", rt, &args.0[..args.0.len().min(2)])),
    ),
    output(
        [
            "min-compares-with-first",
            "builtin.math.min",
            "`Math.min` gives the last argument that is below the first",
        ],
        Native("Math.min", |_, args| {
            let is_less = |it: &Value| it.as_number() < args.get(0).as_number();
            Ok(args.0.iter().copied().rfind(is_less).unwrap_or(args.get(0)))
        }),
    ),
    output(
        [
            "random-never-advances",
            "builtin.math.random",
            "`Math.random` gives its first number on every call",
        ],
        wrap!(Math.random, "{ let drawn = nil; () => drawn = drawn or real() }"),
    ),
    output(
        ["empty-arguments-dropped", "builtin.program-args", "`Lx.args` leaves out an empty argument"],
        Prelude(r#"Lx.args = Lx.args |filter: $item != """#),
    ),
    output(
        [
            "split-forgets-a-root",
            "builtin.memory",
            "a collection during `split` frees the first of its fields",
        ],
        Native("split", |rt, args| {
            let was_due = rt.heap.wants_collection();
            let fields = Args(&[standard("split", rt, args.0)?]).array(0);
            if rt.heap.wants_collection() && !was_due {
                rt.heap[fields].iter_mut().take(1).for_each(|field| *field = Value::NIL);
            }
            Ok(fields.into())
        }),
    ),
];
