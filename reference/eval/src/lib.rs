//! The oracle: Lx evaluated straight from the parse tree.
//!
//! It shares the parser and the runtime with the compiler, and nothing else: no lowering, no resolution,
//! no code. It applies the static rules itself, too. That independence is what makes agreement evidence.

mod machine;
mod statics;

use std::fmt;
use std::sync::Arc;

use lx_runtime::{Outcome, Runtime};
use lx_syntax::{Code, Dialect, NodeId, Position, Source, Symbol, Tree};
use rustc_hash::FxHashMap;

/// A module without syntax errors.
#[derive(Clone, Debug)]
pub struct Module<'a> {
    source: &'a Source,
    tree: &'a Tree,
    root: NodeId,
    imports: FxHashMap<Symbol, usize>,
}

impl<'a> Module<'a> {
    /// `imports` gives, for each import path that names a file, the position of that module in the program.
    pub fn new(
        source: &'a Source,
        tree: &'a Tree,
        root: NodeId,
        imports: impl IntoIterator<Item = (Symbol, usize)>,
    ) -> Self {
        Module { source, tree, root, imports: imports.into_iter().collect() }
    }

    fn position(&self, node: NodeId) -> Position {
        self.source.position(self.tree[node].span.start)
    }
}

/// The static errors of a program: the first by file and position, and the others.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The rule that is broken.
    pub code: Code,
    /// The module.
    pub file: Arc<str>,
    /// The place.
    pub position: Position,
    later: Vec<Rejection>,
}

impl Rejection {
    /// Joins single errors into one rejection. It is `None` if there are none.
    pub fn join(errors: impl IntoIterator<Item = Rejection>) -> Option<Rejection> {
        let mut errors: Vec<Rejection> = errors.into_iter().collect();
        errors.sort_by(|a, b| (&a.file, a.position).cmp(&(&b.file, b.position)));
        let mut errors = errors.into_iter();
        errors.next().map(|first| Rejection { later: errors.collect(), ..first })
    }

    /// Every error, in order, starting with this one.
    pub fn errors(&self) -> impl Iterator<Item = &Rejection> {
        std::iter::once(self).chain(&self.later)
    }
}

impl From<&lx_syntax::Diagnostic> for Rejection {
    fn from(error: &lx_syntax::Diagnostic) -> Rejection {
        Rejection { code: error.code, file: error.file.clone(), position: error.position, later: Vec::new() }
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "[{}:{}] Error: the oracle rejects this program\n  code: {}",
            self.file, self.position, self.code
        )
    }
}

/// Checks and runs the program whose entry is the first of `modules`, after the `prelude`.
pub fn evaluate(
    modules: &[Module<'_>],
    prelude: &Module<'_>,
    dialect: Dialect,
    runtime: Runtime<'_>,
) -> Result<Outcome, Rejection> {
    let mut checked = statics::check_program(modules, dialect)?;
    checked.extend(statics::check_program(std::slice::from_ref(prelude), Dialect::Strict)?);
    Ok(machine::run(&checked, runtime))
}
