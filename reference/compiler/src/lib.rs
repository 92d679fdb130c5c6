//! The compiler of one module: a pipeline of passes over its tree, then a mechanical code generator.
//!
//! Compiling a module is a pure function of its text, the options and what its imports turned out to be.
//! Finding files, and the order of modules, are the host's.

mod codegen;
mod options;
mod pass;
pub mod passes;
mod pipeline;
mod resolution;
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
