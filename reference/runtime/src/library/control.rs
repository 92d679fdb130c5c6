//! The natives for printing, raising and catching errors, exiting, and fibers.

use super::strings::to_byte;
use crate::runtime::{Action, Builtin, bad_argument, print};
use crate::{Args, Control, ErrorCode, Fiber, Runtime, Stream, Trap, Types as T, Value};

pub(super) const BUILTINS: &[Builtin] = &[
    // Spec: builtin.print
    Builtin::native("print", &[], T::NIL, |rt, args| print(rt, Stream::Out, args, "")),
    // Spec: builtin.println
    Builtin::native("println", &[], T::NIL, |rt, args| print(rt, Stream::Out, args, "\n")),
    // Spec: builtin.stderr
    Builtin::native("Lx.stderr.print", &[], T::NIL, |rt, args| print(rt, Stream::Err, args, "")),
    Builtin::native("Lx.stderr.println", &[], T::NIL, |rt, args| print(rt, Stream::Err, args, "\n")),
    // Spec: builtin.program-args
    Builtin::constant("Lx.args", |rt| {
        let args = rt.host.args().into_iter().map(|arg| rt.heap.string(arg)).collect();
        rt.heap.array(args).into()
    }),
    Builtin::new("Lx.pcall", &[T::ANY], T::MAP, Action::Control(Control::Pcall)),
    Builtin::new(
        "Lx.loadObj",
        &[T::STRING.or(T::ARRAY), T::BOOLEAN],
        T::FUNCTION,
        Action::Control(Control::LoadObject),
    )
    .last_optional(),
    Builtin::native("Lx.error", &[], T::NEVER, raise),
    // Spec: builtin.exit, unspecified.exit.code
    Builtin::native("Lx.exit", &[T::NUMBER], T::NEVER, |rt, args| {
        let code = args.get(0).as_number().unwrap_or(0.0);
        Err(Trap::Exit(to_byte(rt, code, "an exit code that is no byte")))
    })
    .last_optional(),
    Builtin::native("Fiber.create", &[T::FUNCTION], T::FIBER, create_fiber),
    Builtin::new("Fiber.resume", &[T::FIBER], T::MAP, Action::Control(Control::Resume)),
    Builtin::new("Fiber.yield", &[], T::ANY, Action::Control(Control::Yield)),
    // Spec: fiber.status
    Builtin::native("Fiber.status", &[T::FIBER], T::STRING, |rt, args| {
        rt.needs_exact_builtins |= args.0.len() > 1;
        Ok(rt.heap.text(rt.heap[args.fiber(0)].state.name()))
    }),
    // Spec: fiber.current
    Builtin::native("Fiber.current", &[], T::FIBER, |rt, args| {
        rt.needs_exact_builtins |= !args.0.is_empty();
        Ok(rt.current_fiber.into())
    }),
];

fn raise(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    // Spec: unspecified.error.value
    let Some(message) = args.get(0).as_str() else {
        rt.note_unspecified("the message of `Lx.error` without a string");
        return Err(Trap::error(ErrorCode::Raised, "Error"));
    };
    // Spec: builtin.error, builtin.error.message
    Err(Trap::error(ErrorCode::Raised, &rt.heap[message]))
}

// Spec: fiber.create
fn create_fiber(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    // Spec: unspecified.fiber.native
    rt.needs_exact_builtins |= args.0.len() > 1;
    if args.get(0).as_closure().is_none() {
        rt.note_unspecified("a fiber of a native");
        return Err(bad_argument("`Fiber.create` needs a function that is written in Lx"));
    }
    Ok(rt.heap.fiber(Fiber::new(args.get(0))).into())
}
