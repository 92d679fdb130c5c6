//! The faults, by chapter.

mod builtins;
mod closures;
mod collections;
mod containers;
mod control;
mod diagnostics;
mod dialects;
mod editor;
mod entry;
mod evaluation;
mod fibers;
mod functions;
mod incremental;
mod lexical;
mod limits;
mod loader;
mod mods;
mod modules;
mod numbers;
mod objects;
mod origins;
mod paths;
mod pcall;
mod phases;
mod pipeline;
mod pipes;
mod prelude;
mod recovery;
mod scopes;
mod side_tables;
mod stages;
mod strings;
mod syntax;
mod system;
mod text;
mod trees;
mod typecheck;
mod values;

use self::entry::{errors, internals, output};
use crate::{Fault, Injection};

pub(super) const CHAPTERS: &[&[Fault]] = &[
    lexical::FAULTS,
    syntax::FAULTS,
    values::FAULTS,
    evaluation::FAULTS,
    control::FAULTS,
    functions::FAULTS,
    containers::FAULTS,
    text::FAULTS,
    scopes::FAULTS,
    closures::FAULTS,
    numbers::FAULTS,
    builtins::FAULTS,
    strings::FAULTS,
    collections::FAULTS,
    prelude::FAULTS,
    pcall::FAULTS,
    fibers::FAULTS,
    modules::FAULTS,
    paths::FAULTS,
    pipeline::FAULTS,
    trees::FAULTS,
    side_tables::FAULTS,
    diagnostics::FAULTS,
    origins::FAULTS,
    objects::FAULTS,
    loader::FAULTS,
    limits::FAULTS,
    dialects::FAULTS,
    pipes::FAULTS,
    stages::FAULTS,
    phases::FAULTS,
    mods::FAULTS,
    incremental::FAULTS,
    editor::FAULTS,
    recovery::FAULTS,
    typecheck::FAULTS,
    system::FAULTS,
];
