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

use std::sync::Arc;

use lx_runtime::{Outcome, Runtime};
use lx_syntax::{Dialect, NodeId, Source, Tree};
pub use module::Module;
pub use rejection::Rejection;
use statics::{Checked, Resolution};

/// The oracle with a prelude, whose static rules it checks only once however many programs it runs.
#[derive(Clone)]
pub struct Oracle {
    source: Arc<Source>,
    tree: Tree,
    root: NodeId,
    resolution: Result<Resolution, Rejection>,
}

impl Oracle {
    /// An oracle whose prelude is the tree under `root`.
    pub fn new(source: Arc<Source>, tree: Tree, root: NodeId) -> Oracle {
        let resolution = statics::check_prelude(&Module::new(&source, &tree, root, []));
        Oracle { source, tree, root, resolution }
    }

    /// Checks and runs the program whose entry is the first of `modules`, after the prelude.
    pub fn evaluate(
        &self,
        modules: &[Module<'_>],
        dialect: Dialect,
        runtime: Runtime<'_>,
    ) -> Result<Outcome, Rejection> {
        let prelude = Module::new(&self.source, &self.tree, self.root, []);
        check_and_run(modules, (&prelude, &self.resolution), dialect, runtime)
    }
}

/// Checks and runs the program whose entry is the first of `modules`, after the `prelude`.
pub fn evaluate(
    modules: &[Module<'_>],
    prelude: &Module<'_>,
    dialect: Dialect,
    runtime: Runtime<'_>,
) -> Result<Outcome, Rejection> {
    check_and_run(modules, (prelude, &statics::check_prelude(prelude)), dialect, runtime)
}

fn check_and_run(
    modules: &[Module<'_>],
    (prelude, of_prelude): (&Module<'_>, &Result<Resolution, Rejection>),
    dialect: Dialect,
    runtime: Runtime<'_>,
) -> Result<Outcome, Rejection> {
    // Spec: eval.program.rejected
    let resolutions = statics::check_program(modules, dialect)?;
    let all = modules.iter().zip(&resolutions).chain([(prelude, of_prelude.as_ref().map_err(Clone::clone)?)]);
    let checked: Vec<_> = all.map(|(module, resolution)| Checked { module, resolution }).collect();
    Ok(machine::run(&checked, runtime))
}
