//! Faults in builtins. Each calls the standard builtin, and changes its arguments or its result.

use lx_runtime::{Args, Library, Runtime, Trap, Value};

/// Replaces a builtin, such as `split` or `Lx.fs.stat`, by the value of some Lx, which has the standard one
/// in `real`. An Lx function takes a missing argument for nil, so use `Injection::Native` for a native that
/// has a parameter of any type.
macro_rules! wrap {
    ($name:ident, $code:expr) => {
        with_tools!(
            concat!("let real = prelude.", stringify!($name), " or ", stringify!($name), ";\n"),
            concat!("prelude.", stringify!($name), " = ", $code)
        )
    };
    ($($part:ident).+, $code:expr) => {
        with_tools!("let real = ", stringify!($($part).+), ";\n", stringify!($($part).+), " = ", $code)
    };
}

/// Runs Lx after the prelude, with three functions in scope:
///
/// - `apply(f, args)` calls `f` with up to six arguments, and leaves out the nils at their end.
/// - `replace(s, old, new)` replaces each occurrence of `old` in `s`.
/// - `upToZero(s)` gives a string as C reads it, and any other value unchanged.
macro_rules! with_tools {
    ($($code:expr),+) => {
        $crate::Injection::Prelude(concat!(
            r#"
            fn apply(f, args) {
              let n = len(args)
              for n > 0 and args[n - 1] == nil { n = n - 1 }
              if n == 0 { return f() }
              if n == 1 { return f(args[0]) }
              if n == 2 { return f(args[0], args[1]) }
              if n == 3 { return f(args[0], args[1], args[2]) }
              if n == 4 { return f(args[0], args[1], args[2], args[3]) }
              f(args[0], args[1], args[2], args[3], args[4], args[5])
            }
            fn replace(s, old, new) { join(split(s + old, old), new) }
            fn upToZero(s) { if type(s) == "string" { split(s, chr(0))[0] or "" } else { s } }
            "#,
            $($code),+
        ))
    };
}

/// The native at a path, which gets each of its number arguments as a function has changed it.
macro_rules! coerce {
    ($path:literal, $change:expr) => {
        $crate::Injection::Native($path, |rt, args| $crate::wrap::with_numbers($path, rt, args, $change))
    };
}

/// Calls the standard native at `path`. The arguments must fit its signature.
pub(super) fn standard(path: &str, rt: &mut Runtime<'_>, args: &[Value]) -> Result<Value, Trap> {
    let native = Library::standard_native(path).unwrap_or_else(|| {
        unreachable!(
            "a fault names the native \
        `{path}`"
        )
    });
    native(rt, Args(args))
}

pub(super) fn with_numbers(
    path: &str,
    rt: &mut Runtime<'_>,
    args: Args<'_>,
    change: fn(f64) -> f64,
) -> Result<Value, Trap> {
    let changed =
        |&arg: &Value| arg.as_number().map_or(arg, |number| Value::canonical_number(change(number)));
    standard(path, rt, &args.0.iter().map(changed).collect::<Vec<_>>())
}
