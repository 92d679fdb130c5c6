//! The oracle: a tree-walking interpreter that evaluates Lx directly from the parse tree. Differential tests
//! compare other engines with it.
//!
//! It shares only the parser and the runtime with the compiler: it uses no lowering, name resolution or
//! bytecode, and it checks the static rules itself. A bug in those parts of the compiler therefore shows up
//! as a difference from the oracle.

mod machine;
mod module;
mod rejection;
mod statics;

use lx_runtime::{Outcome, Runtime};
use lx_syntax::Dialect;
pub use module::Module;
pub use rejection::Rejection;

/// Checks and runs the program whose entry is the first of `modules`, after the `prelude`.
pub fn evaluate(
    modules: &[Module<'_>],
    prelude: &Module<'_>,
    dialect: Dialect,
    runtime: Runtime<'_>,
) -> Result<Outcome, Rejection> {
    // Spec: eval.program.rejected
    let mut checked = statics::check_program(modules, dialect)?;
    checked.extend(statics::check_program(std::slice::from_ref(prelude), Dialect::Strict)?);
    Ok(machine::run(&checked, runtime))
}
