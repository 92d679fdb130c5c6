//! Faults in raising and catching errors, and in exiting.

use lx_runtime::{Trap, Value};
use lx_syntax::Kind;

use super::Injection::Native;
use super::{Fault, output};
use crate::rewrite::Site;
use crate::wrap::standard;

/// Gives `Lx.pcall` a body in Lx, which has the callee in `f` and its arguments in `args`. `protect` makes
/// the call as the standard one does, and `unprotected` lets an error escape. `state` lasts from call to
/// call.
macro_rules! pcall {
    ($body:literal) => {
        wrap!(
            Lx.pcall,
            concat!(
                "{ let state = nil
               fn protect(f, args) { if f == nil { real(f) } else { apply(real, concat([f], args)) } }
               fn unprotected(f, args) { .{ ok: true, value: apply(f, args), error: nil } }
               fn(f, a, b, c, d, e) { let args = [a, b, c, d, e];\n",
                $body,
                "} }"
            )
        )
    };
}

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["empty-message-is-no-error", "builtin.error", "`Lx.error` of the empty string returns"],
        Native("Lx.error", |rt, args| {
            if args.get(0) == rt.heap.text("") { Ok(Value::NIL) } else { standard("Lx.error", rt, args.0) }
        }),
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
        [
            "pcall-stops-at-nil",
            "builtin.pcall.call",
            "`Lx.pcall` passes on no argument after one that is nil",
        ],
        pcall!("protect(f, collect arg in args { if arg == nil { break } arg })"),
    ),
    output(
        [
            "success-has-no-error-key",
            "builtin.pcall.ok",
            "the result of a call that returns lacks the key `error`",
        ],
        pcall!("let it = protect(f, args); if it.ok { .{ ok: true, value: it.value } } else { it }"),
    ),
    output(
        ["caught-errors-are-printed", "builtin.pcall.error", "`Lx.pcall` prints the error that it catches"],
        pcall!("let it = protect(f, args); if !it.ok { Lx.stderr.println(it.error.message) } it"),
    ),
    output(
        [
            "natives-are-unprotected",
            "builtin.pcall.native",
            "`Lx.pcall` lets the error of a native `f` escape",
        ],
        pcall!(r#"if startsWith(str(f), "<native") { unprotected(f, args) } else { protect(f, args) }"#),
    ),
    output(
        [
            "callee-checked-outside",
            "builtin.pcall.not-function",
            "`Lx.pcall` raises if `f` is not a function",
        ],
        pcall!(r#"if type(f) == "fn" { protect(f, args) } else { f() }"#),
    ),
    output(
        [
            "outermost-pcall-catches",
            "builtin.pcall.innermost",
            "an `Lx.pcall` inside another one catches nothing",
        ],
        pcall!(
            "let outer = state
             if outer == Fiber.current() { return unprotected(f, args) }
             state = Fiber.current(); let it = protect(f, args); state = outer; it"
        ),
    ),
    output(
        [
            "catching-restores-variable",
            "builtin.pcall.state",
            "catching an error undoes an assignment, as `longjmp` can",
        ],
        rewrite!(PARSE, |site| Kind::Call { .. }
            if site.text().starts_with(b"Lx.pcall(") => restoring(site)?),
    ),
    output(
        ["overflow-is-not-caught", "builtin.pcall.overflow", "`Lx.pcall` passes a stack overflow on"],
        pcall!(
            r#"let it = protect(f, args)
               if !it.ok and startsWith(it.error.message, "stack overflow") { Lx.error(it.error.message) }
               it"#
        ),
    ),
    output(
        ["stack-lines-from-zero", "builtin.pcall.stack", "the stack of a caught error counts lines from 0"],
        pcall!(
            "let it = protect(f, args)
             if !it.ok { for frame in it.error.stack { frame.line = frame.line - 1 } }
             it"
        ),
    ),
    output(
        ["exit-code-is-one", "builtin.exit", "`Lx.exit` turns every code but 0 into 1"],
        Native("Lx.exit", |_, args| {
            Err(Trap::Exit(args.get(0).as_number().is_some_and(|code| code != 0.0).into()))
        }),
    ),
    output(
        [
            "exit-is-an-error",
            "builtin.exit.uncaught",
            "under `Lx.pcall`, `Lx.exit` raises an error that is caught",
        ],
        pcall!(
            r#"let exit = Lx.exit
               Lx.exit = () => Lx.error("exit"); let it = protect(f, args); Lx.exit = exit; it"#
        ),
    ),
];

/// A call of `Lx.pcall` that, if it fails, restores the first outer variable to which its text assigns.
fn restoring(site: &mut Site<'_>) -> Option<Kind> {
    let inside: Vec<Kind> = site.tree.descendants(site.id).map(|id| site.kind(id)).collect();
    let variable = inside.iter().find_map(|kind| {
        let &Kind::Assign { target, .. } = kind else { return None };
        let Kind::Name(name) = site.kind(target) else { return None };
        (!inside.contains(&Kind::Binder(name))).then_some(Kind::Name(name))
    })?;
    let (call, before) = (site.itself(), site.add(variable.clone()));
    Some(site.first(before, |site, saved| {
        site.first(call, |site, result| {
            let ok = Kind::Field { object: site.add(result.clone()), name: site.tree.intern("ok") };
            let restore = Kind::Assign { target: site.add(variable), value: site.add(saved) };
            let unless =
                Kind::Logical { op: lx_syntax::LogicalOp::Or, left: site.add(ok), right: site.add(restore) };
            Kind::Sequence(vec![site.add(unless), site.add(result)])
        })
    }))
}
