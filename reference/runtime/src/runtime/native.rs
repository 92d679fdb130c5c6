//! The description of a builtin: its path, its signature and its body. A *native* is a builtin function that
//! is implemented in Rust.

use super::{Args, Runtime};
use crate::{ErrorCode, Trap, Type, Types, Value};

/// The parameter and result types of a native. Calls are checked against it at run time, and by `typecheck`
/// at compile time.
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

/// The result of calling a native.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    /// The native returned this value.
    Returned(Value),
    /// The arguments are valid, and the engine must now perform this control operation.
    Control(Control),
}

/// What a builtin does when it is used.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Action {
    Native(NativeFn),
    Control(Control),
    /// Not a function: a value in a namespace.
    Constant(fn(&mut Runtime<'_>) -> Value),
}

/// One entry of the library: a native or a constant, under a dotted path such as `Math.floor`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Builtin {
    pub(crate) path: &'static str,
    pub(crate) signature: Signature,
    pub(crate) action: Action,
}

impl Builtin {
    pub(crate) const fn new(
        path: &'static str,
        params: &'static [Types],
        result: Types,
        action: Action,
    ) -> Builtin {
        Builtin {
            path,
            signature: Signature { params, required: params.len(), rest: Types::ANY, result },
            action,
        }
    }

    pub(crate) const fn native(
        path: &'static str,
        params: &'static [Types],
        result: Types,
        body: NativeFn,
    ) -> Builtin {
        Builtin::new(path, params, result, Action::Native(body))
    }

    pub(crate) const fn constant(path: &'static str, make: fn(&mut Runtime<'_>) -> Value) -> Builtin {
        Builtin::new(path, &[], Types::ANY, Action::Constant(make))
    }

    /// Makes the last parameter optional.
    pub(crate) const fn last_optional(mut self) -> Builtin {
        self.signature.required -= 1;
        self
    }

    /// Restricts the arguments past the parameters, which are otherwise anything.
    pub(crate) const fn rest_type(mut self, rest: Types) -> Builtin {
        self.signature.rest = rest;
        self
    }

    #[inline]
    pub(super) fn check(&self, args: &[Value]) -> Result<(), Trap> {
        // Spec: builtin.args.missing, system.args
        if args.len() < self.signature.required {
            return Err(self.missing_arguments(args.len()));
        }
        // Spec: builtin.args.type, builtin.args.extra, system.args
        for (index, arg) in args.iter().enumerate() {
            let wanted = self.signature.param(index);
            if wanted != Types::ANY && !wanted.overlaps(Types::of(arg.type_of())) {
                return Err(self.wrong_argument(index, arg.type_of()));
            }
        }
        Ok(())
    }

    #[cold]
    fn missing_arguments(&self, count: usize) -> Trap {
        bad_argument(format!(
            "`{}` needs {} argument(s), and got {count}",
            self.path, self.signature.required
        ))
    }

    #[cold]
    fn wrong_argument(&self, index: usize, found: Type) -> Trap {
        let (path, wanted) = (self.path, self.signature.param(index));
        bad_argument(format!("argument {} of `{path}` must be {wanted}, not {found}", index + 1))
    }

    /// Whether an implementation without the feature `exact-builtins` may accept these wrong arguments.
    // Spec: builtin.args.type.exact
    #[cold]
    pub(super) fn may_skip_check(&self, args: &[Value]) -> bool {
        match (self.path, args) {
            ("stringLess", [left, right, ..]) => left.is_nil() || right.is_nil(),
            (path, _) => path == "Lx.stdout.putc",
        }
    }
}

#[cold]
pub(crate) fn bad_argument(message: impl Into<Vec<u8>>) -> Trap {
    Trap::error(ErrorCode::BadArgument, message)
}
