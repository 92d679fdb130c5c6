//! The faults, by chapter.

mod builtins;
mod diagnostics;
mod editor;
mod entry;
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

use self::entry::{errors, internals, output};
use crate::{Fault, Injection};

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
