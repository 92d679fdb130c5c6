//! Faults of fibers. An engine runs `resume` and `yield` itself, so these wrap them, or their calls, in Lx.

use lx_syntax::Kind;

use super::Injection::{Native, Prelude};
use super::{Fault, output};
use crate::rewrite::Site;
use crate::wrap::standard;

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "new-fiber-reused",
            "fiber.create",
            "`Fiber.create` gives its last fiber again, if that is new and has the same function",
        ],
        Prelude(
            r#"let .{ create, status } = Fiber; let body; let fiber
               Fiber.create = fn(f) {
                 if !fiber or f != body or status(fiber) != "new" { fiber = create(f); body = f }
                 fiber
               }"#,
        ),
    ),
    output(
        ["current-is-main", "fiber.current", "`Fiber.current` always gives the main fiber"],
        Prelude("let main = Fiber.current(); Fiber.current = () => main"),
    ),
    output(
        ["failed-is-done", "fiber.status", "a fiber that failed has the status \"done\""],
        Native("Fiber.status", |rt, args| {
            let status = standard("Fiber.status", rt, args.0)?;
            Ok(if status == rt.heap.text("error") { rt.heap.text("done") } else { status })
        }),
    ),
    output(
        ["start-takes-one-argument", "fiber.resume.start", "a new fiber gets its first argument only"],
        template!(
            "Fiber.resume(A, B, C, MORE)" =>
                r#"if Fiber.status(a) == "new" { Fiber.resume(a, [b, c, MORE][0]) }
                   else { Fiber.resume(a, b, c, MORE) }"#
        ),
    ),
    output(
        ["yield-loses-false", "fiber.yield", "yielding false yields nil"],
        Prelude("let pause = Fiber.yield; Fiber.yield = value => pause(value or nil)"),
    ),
    output(
        [
            "yield-gives-own-value",
            "fiber.resume.continue",
            "`Fiber.yield` gives back the value that it yielded",
        ],
        Prelude("let pause = Fiber.yield; Fiber.yield = fn(value) { pause(value); value }"),
    ),
    output(
        ["return-loses-value", "fiber.return", "the result of a fiber's function is dropped"],
        Prelude(
            "let create = Fiber.create; Fiber.create = f => create(fn(a, b, c, d) { f(a, b, c, d); nil })",
        ),
    ),
    output(
        [
            "operand-reread-after-yield",
            "fiber.yield.state",
            "a variable that waits for a yield as an operand is read again",
        ],
        template!("X + Fiber.yield(ARGS)" => "let given = Fiber.yield(ARGS); X + given"),
    ),
    output(
        [
            "each-blocks-yield",
            "fiber.yield.prelude",
            "a callback of `each` cannot yield, as if `each` were a native",
        ],
        Prelude("prelude.each = (items, visit) => for item in items { item |: visit($last) }"),
    ),
    output(
        ["import-blocks-yield", "fiber.yield.import", "the top level of a module cannot yield"],
        rewrite!(PARSE, |site| Kind::Call { .. } if is_top_level_yield(site) => {
            // A predicate refuses a yield with the same error.
            let call = site.itself();
            Kind::Sequence(vec![site.template("nil |: A", call)])
        }),
    ),
    output(
        ["yield-reaches-main", "fiber.nested", "a yield passes through each waiting fiber to the main one"],
        template!(
            "Fiber.resume(ARGS)" =>
                r#"shared = shared or Fiber.current(); let result = Fiber.resume(ARGS)
                   if result.tag == "yield" and Fiber.current() != shared { Fiber.yield(result.value) }
                   result"#
        ),
    ),
    output(
        ["fiber-error-is-message", "fiber.error", "the `error` of a resume result is only its message"],
        template!(
            "Fiber.resume(ARGS)" =>
                r#"let result = Fiber.resume(ARGS)
                   if result.tag == "error" { result.error = result.error.message }; result"#
        ),
    ),
    output(
        [
            "done-fiber-returns-again",
            "fiber.resume.finished",
            "resuming a fiber that is done gives the tag \"return\"",
        ],
        template!(
            "Fiber.resume(A)" =>
                r#"if type(a) == "fiber" and Fiber.status(a) == "done" { .{ tag: "return" } }
                   else { Fiber.resume(a) }"#
        ),
    ),
    output(
        ["self-resume-ignored", "fiber.resume.active", "resuming the current fiber does nothing"],
        template!(
            "Fiber.resume(A)" => r#"if a == Fiber.current() { .{ tag: "yield" } } else { Fiber.resume(a) }"#
        ),
    ),
    output(
        [
            "second-value-dropped",
            "fiber.resume.one-value",
            "a fiber that has yielded takes the first of two values",
        ],
        template!(
            "Fiber.resume(A, B, C)" =>
                r#"if Fiber.status(a) == "new" { Fiber.resume(a, b, c) } else { Fiber.resume(a, b) }"#
        ),
    ),
    output(
        [
            "values-counted-late",
            "fiber.resume.refused",
            "a resume with two values is refused only after the fiber has run",
        ],
        template!(
            "Fiber.resume(A, B, C)" =>
                r#"if Fiber.status(a) == "suspended" { Fiber.resume(a, b) }; Fiber.resume(a, b, c)"#
        ),
    ),
    output(
        ["main-yield-ignored", "fiber.yield.main", "`Fiber.yield` in the main fiber does nothing"],
        Prelude(
            "let .{ current, yield: pause } = Fiber; let main = current()
             Fiber.yield = value => if current() != main { pause(value) }",
        ),
    ),
    output(
        ["yield-in-pcall-ignored", "fiber.yield.pcall", "`Fiber.yield` inside `Lx.pcall` does nothing"],
        template!(
            "Fiber.yield(ARGS)" => "if shared != Fiber.current() { Fiber.yield(ARGS) }",
            "Lx.pcall(ARGS)" =>
                "let outer = shared; shared = Fiber.current()
                 let result = Lx.pcall(ARGS); shared = outer; result"
        ),
    ),
    output(
        [
            "caught-error-blocks-yield",
            "fiber.yield.after-pcall",
            "an `Lx.pcall` that has caught an error still prevents a yield",
        ],
        template!(
            "Fiber.yield(ARGS)" => "if shared == Fiber.current() { nil |: Fiber.yield() }; Fiber.yield(ARGS)",
            "Lx.pcall(ARGS)" =>
                "let result = Lx.pcall(ARGS); if !result.ok { shared = Fiber.current() }; result"
        ),
    ),
    output(
        [
            "fiber-copies-capture",
            "fiber.capture.shared",
            "a fiber that starts by assigning a variable has its own copy of it",
        ],
        template!(
            "Fiber.create(fn() { X = A; BODY })" =>
                "let copy = X; { let X = copy; Fiber.create(fn() { X = A; BODY }) }"
        ),
    ),
    output(
        [
            "return-clears-capture",
            "fiber.capture.lifetime",
            "a fiber's first variable is cleared when it returns, though a closure has it",
        ],
        template!(
            "Fiber.create(fn() { let X = A; BODY; B })" =>
                "Fiber.create(fn() { let X = A; let result = { BODY; B }; X = nil; result })"
        ),
    ),
    output(
        [
            "new-fiber-not-traced",
            "fiber.memory",
            "a new fiber loses its function once `concat` has allocated 100,000 items",
        ],
        Prelude(
            r#"let create = Fiber.create; let standard = concat; let used = 0
               prelude.concat = fn(a, b) { let all = standard(a, b); used = used + len(all); all }
               Fiber.create = fn(f) {
                 let start = used; create(f)
                 create((a, b, c, d) => if used - start < 100000 { f(a, b, c, d) })
               }"#,
        ),
    ),
    output(
        ["overflow-ends-resumer", "fiber.depth", "a stack overflow in a fiber is raised in its resumer too"],
        template!(
            "Fiber.resume(ARGS)" =>
                "let result = Fiber.resume(ARGS)
                 if result.error and len(result.error.stack) >= 64 { Lx.error(result.error.message) }
                 result"
        ),
    ),
    output(
        [
            "paused-fiber-finished",
            "fiber.abandoned",
            "the latest fiber is resumed at the end of the program if it is paused",
        ],
        template!(
            "Fiber.create(A)" => "shared = Fiber.create(A)";
            finally r#"if shared and Fiber.status(shared) == "suspended" { Fiber.resume(shared) }"#
        ),
    ),
];

fn is_top_level_yield(site: &Site<'_>) -> bool {
    let start = site.tree[site.id].span.start as usize;
    let mut functions = site.tree.nodes().iter().filter(|node| matches!(node.kind, Kind::Function(_)));
    site.text().starts_with(b"Fiber.yield(") && !functions.any(|node| node.span.range().contains(&start))
}
