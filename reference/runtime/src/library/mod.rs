//! The builtins: what exists, what each accepts, and how an engine calls one.

mod args;
mod collections;
mod control;
mod globals;
mod math;
mod strings;
mod strtod;
mod system;

use std::borrow::Cow;

pub use self::args::Args;
use self::args::checked;
pub(crate) use self::control::print;
pub use self::globals::{GLOBALS, Global};
use crate::pipes::StageKinds;
use crate::{ErrorCode, NativeId, Runtime, StageContext, Trap, Types, Value};

/// The file that stack traces name for the prelude.
pub const PRELUDE_FILE: &str = "<prelude>";

const CHAPTERS: &[&[Builtin]] = &[
    strings::BUILTINS,
    collections::BUILTINS,
    math::BUILTINS,
    control::BUILTINS,
    system::bytes::BUILTINS,
    system::date::BUILTINS,
    system::files::BUILTINS,
    system::process::BUILTINS,
    system::streams::BUILTINS,
];

/// What a native accepts and returns. Calls are checked against it, and so are programs by `typecheck`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signature {
    /// The types that each parameter takes.
    pub params: &'static [Types],
    /// How many of them need an argument.
    pub required: usize,
    /// The types that further arguments may have.
    pub rest: Types,
    /// The types that it may return.
    pub result: Types,
}

impl Signature {
    /// The signature of the standard function at `path`, such as `Math.floor`. For one of the prelude, it
    /// describes only the first parameter, since the others may go unused.
    pub fn of(path: &str) -> Option<Signature> {
        const SEQUENCE: Types = Types::ARRAY.or(Types::STRING);
        const INDEXABLE: Types = SEQUENCE.or(Types::MAP).or(Types::ENUM);
        let prelude = |params, result| Some(Signature { params, required: 1, rest: Types::ANY, result });
        match path {
            "first" => return prelude(&[INDEXABLE], Types::ANY),
            "last" | "fold" => return prelude(&[SEQUENCE], Types::ANY),
            "map" | "sort" => return prelude(&[SEQUENCE], Types::ARRAY),
            "each" => return prelude(&[SEQUENCE], Types::NIL),
            _ => {}
        }
        let builtin = standard_builtins().find(|builtin| builtin.path == path)?;
        (!matches!(builtin.action, Action::Constant(_))).then_some(builtin.signature)
    }

    /// The path of everything that the standard namespaces and natives hold.
    pub fn paths() -> impl Iterator<Item = &'static str> {
        standard_builtins().map(|builtin| builtin.path)
    }

    /// The types that the argument at `index` may have.
    #[inline]
    pub fn param(&self, index: usize) -> Types {
        self.params.get(index).copied().unwrap_or(self.rest)
    }
}

/// The body of a native. Its arguments have been checked against its [`Signature`].
pub type NativeFn = fn(&mut Runtime<'_>, Args<'_>) -> Result<Value, Trap>;

/// A native that changes the flow of control, which only an engine can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// `Lx.pcall`
    Pcall,
    /// `Fiber.resume`
    Resume,
    /// `Fiber.yield`
    Yield,
    /// `Lx.loadObj`
    LoadObject,
}

/// What came of calling a native.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    /// It returned.
    Returned(Value),
    /// Its arguments are in order, and the rest is up to the engine.
    Control(Control),
}

#[derive(Clone, Copy, Debug)]
enum Action {
    Native(NativeFn),
    Control(Control),
    /// Not a function: a value in a namespace.
    Constant(fn(&mut Runtime<'_>) -> Value),
}

#[derive(Clone, Copy, Debug)]
struct Builtin {
    path: &'static str,
    signature: Signature,
    action: Action,
}

impl Builtin {
    const fn new(path: &'static str, params: &'static [Types], result: Types, action: Action) -> Builtin {
        Builtin {
            path,
            signature: Signature { params, required: params.len(), rest: Types::ANY, result },
            action,
        }
    }

    const fn native(path: &'static str, params: &'static [Types], result: Types, body: NativeFn) -> Builtin {
        Builtin::new(path, params, result, Action::Native(body))
    }

    const fn constant(path: &'static str, make: fn(&mut Runtime<'_>) -> Value) -> Builtin {
        Builtin::new(path, &[], Types::ANY, Action::Constant(make))
    }

    /// Lets the last parameter go without an argument.
    const fn last_optional(mut self) -> Builtin {
        self.signature.required -= 1;
        self
    }

    /// Restricts the arguments past the parameters, which are otherwise anything.
    const fn then_only(mut self, rest: Types) -> Builtin {
        self.signature.rest = rest;
        self
    }

    #[inline]
    fn check(&self, args: &[Value]) -> Result<(), Trap> {
        let Builtin { path, signature, .. } = self;
        if args.len() < signature.required {
            return Err(bad_argument(format!(
                "`{path}` needs {} argument(s), and got {}",
                signature.required,
                args.len()
            )));
        }
        for (index, arg) in args.iter().enumerate() {
            let wanted = signature.param(index);
            if wanted != Types::ANY && !wanted.overlaps(Types::of(arg.type_of())) {
                return Err(bad_argument(format!(
                    "argument {} of `{path}` must be {wanted}, not {}",
                    index + 1,
                    arg.type_of()
                )));
            }
        }
        Ok(())
    }
}

fn standard_builtins() -> impl Iterator<Item = &'static Builtin> {
    CHAPTERS.iter().copied().flatten()
}

#[cold]
fn bad_argument(message: impl Into<Vec<u8>>) -> Trap {
    Trap::error(ErrorCode::BadArgument, message)
}

/// The natives, prelude and pipe stages that programs run with. An embedder may add stages and replace the rest.
#[derive(Clone)]
pub struct Library {
    builtins: Vec<Builtin>,
    prelude: Cow<'static, str>,
    pub(crate) stages: StageKinds,
}

impl Default for Library {
    /// The library of the specification.
    fn default() -> Library {
        let prelude = Cow::Borrowed(Library::STANDARD_PRELUDE);
        Library { builtins: standard_builtins().copied().collect(), prelude, stages: StageKinds::standard() }
    }
}

impl Library {
    /// The globals that are written in Lx, so that a fiber can yield across them.
    pub const STANDARD_PRELUDE: &str = include_str!("prelude.lx");

    /// Adds a kind of pipe stage, or replaces one. Each time that `handler` runs the predicate, it gives
    /// values for `variables`, whose names start with `$`; `$last` is bound for it.
    pub fn register_stage(
        &mut self,
        kind: &str,
        variables: &[&str],
        handler: impl Fn(&mut StageContext<'_>) -> Result<Value, Trap> + Send + Sync + 'static,
    ) {
        self.stages.register(kind, variables, handler);
    }

    /// Gives the native at `path` another body under the same signature. Tells whether there is such a native.
    pub fn replace_native(&mut self, path: &str, body: NativeFn) -> bool {
        let builtin = self.builtins.iter_mut().find(|builtin| builtin.path == path);
        builtin.map(|builtin| builtin.action = Action::Native(body)).is_some()
    }

    /// The body of the standard native at `path`, for a replacement to build on.
    pub fn standard_native(path: &str) -> Option<NativeFn> {
        match standard_builtins().find(|builtin| builtin.path == path)?.action {
            Action::Native(body) => Some(body),
            Action::Control(_) | Action::Constant(_) => None,
        }
    }

    /// The source of the prelude: a module whose value maps global names to functions.
    pub fn prelude(&self) -> &str {
        &self.prelude
    }

    /// Replaces the prelude.
    pub fn replace_prelude(&mut self, source: String) {
        self.prelude = Cow::Owned(source);
    }

    /// The name that a native prints with.
    pub(crate) fn name(&self, native: NativeId) -> &'static str {
        let path = self.builtins[native.0 as usize].path;
        path.rsplit('.').next().unwrap_or(path)
    }
}

impl Runtime<'_> {
    /// Checks the arguments of a native, and runs it unless it is the engine's to run.
    #[inline]
    pub fn call_native(&mut self, native: NativeId, args: &[Value]) -> Result<Call, Trap> {
        let builtin = &self.library.builtins[native.0 as usize];
        builtin.check(args)?;
        match builtin.action {
            Action::Native(body) => body(self, Args(args)).map(Call::Returned),
            Action::Control(control) => Ok(Call::Control(control)),
            Action::Constant(_) => unreachable!("{} is no function", builtin.path),
        }
    }
}
