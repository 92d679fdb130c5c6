//! The standard library: the builtins that the specification defines.
//!
//! Each child module has a `BUILTINS` table, whose entries give a builtin's path, signature and body. To add
//! a builtin, add an entry to one of them. A new top-level name must also be added to
//! [`GLOBALS`](crate::GLOBALS).

mod collections;
mod control;
mod lx_member;
mod math;
mod strings;
mod strtod;
mod system;

use std::borrow::Cow;

pub use self::lx_member::LxMember;
use crate::pipes::StageKinds;
use crate::runtime::{Action, Builtin};
use crate::{Library, NativeFn, Signature, Types};

const BUILTIN_TABLES: &[&[Builtin]] = &[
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

impl Signature {
    /// The signature of the standard function at `path`, such as `Math.floor`. For a prelude function, it
    /// describes only the first parameter, since a call may never use the others.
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

    /// The dotted path of every standard native and constant, such as `Math.floor`.
    pub fn paths() -> impl Iterator<Item = &'static str> {
        standard_builtins().map(|builtin| builtin.path)
    }
}

fn standard_builtins() -> impl Iterator<Item = &'static Builtin> {
    BUILTIN_TABLES.iter().copied().flatten()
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
    // Spec: fiber.yield.prelude
    pub const STANDARD_PRELUDE: &str = include_str!("prelude.lx");

    /// The body of the standard native at `path`, for a replacement to call.
    pub fn standard_native(path: &str) -> Option<NativeFn> {
        match standard_builtins().find(|builtin| builtin.path == path)?.action {
            Action::Native(body) => Some(body),
            Action::Control(_) | Action::Constant(_) => None,
        }
    }
}
