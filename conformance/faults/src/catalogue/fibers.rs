//! Faults of fibers. An engine runs `resume` and `yield` itself, so these wrap them in Lx.

use super::Injection::{Native, Prelude};
use super::builtins::standard;
use super::{Fault, output};

pub(super) const FAULTS: &[Fault] = &[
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
        Prelude("let resume = Fiber.resume; Fiber.resume = (fiber, value) => resume(fiber, value)"),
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
        ["main-yield-ignored", "fiber.yield.main", "`Fiber.yield` in the main fiber does nothing"],
        Prelude(
            "let .{ current, yield: pause } = Fiber; let main = current()
             Fiber.yield = value => if current() != main { pause(value) }",
        ),
    ),
];
