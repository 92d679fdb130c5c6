//! The faults, by chapter. Most are mistakes that real compilers have made.

mod builtins;
mod diagnostics;
mod editor;
mod evaluation;
mod fibers;
mod incremental;
mod limits;
mod mods;
mod modules;
mod numbers;
mod objects;
mod phases;
mod pipeline;
mod pipes;
mod recovery;
mod scopes;
mod syntax;
mod system;
mod typecheck;

use super::{Effect, Fault, Injection};

pub(super) const CHAPTERS: &[&[Fault]] = &[
    syntax::FAULTS,
    evaluation::FAULTS,
    scopes::FAULTS,
    numbers::FAULTS,
    builtins::FAULTS,
    fibers::FAULTS,
    modules::FAULTS,
    pipeline::FAULTS,
    diagnostics::FAULTS,
    objects::FAULTS,
    limits::FAULTS,
    pipes::FAULTS,
    phases::FAULTS,
    mods::FAULTS,
    incremental::FAULTS,
    editor::FAULTS,
    recovery::FAULTS,
    typecheck::FAULTS,
    system::FAULTS,
];

/// A fault with [`Effect::Output`]: its name, its clause and its summary, then the way in.
const fn output(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Output, label, injection)
}

/// A fault with [`Effect::Errors`].
const fn errors(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Errors, label, injection)
}

/// A fault with [`Effect::Insides`].
const fn insides(label: [&'static str; 3], injection: Injection) -> Fault {
    Fault::new(Effect::Insides, label, injection)
}
