//! The compiler of one module: a pipeline of passes over its tree, then a mechanical code generator.
//!
//! Compiling a module is a pure function of its text, the options and the results of compiling its imports.
//! `lx-host` finds the files and decides the order in which modules are compiled.

mod builtins;
mod codegen;
mod generated;
mod habits;
mod options;
mod pass;
pub mod passes;
mod pipeline;
mod resolution;
mod spelling;
mod standalone;
mod types;
mod unit;

pub use codegen::generate;
pub use options::{Options, Profile};
pub use pass::{Artifact, Import, Imports, Pass, PassInput, PassResult, Place};
pub use passes::typecheck::may_change_namespaces;
pub use pipeline::Pipeline;
pub use resolution::{
    Access, Binding, FunctionInfo, ImportInfo, Resolution, Scope, Variable, VariableId, VariableKind,
};
pub use standalone::compile_standalone;
pub use types::{FunctionType, RecordType, Type, Typing};
pub use unit::{Amendment, Unit};
