//! The input of the oracle: a parsed module whose import paths are resolved.

use lx_syntax::{NodeId, Position, Source, Symbol, Tree};
use rustc_hash::FxHashMap;

/// A module without syntax errors.
#[derive(Clone, Debug)]
pub struct Module<'a> {
    pub(crate) source: &'a Source,
    pub(crate) tree: &'a Tree,
    pub(crate) root: NodeId,
    pub(crate) imports: FxHashMap<Symbol, usize>,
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

    pub(crate) fn position(&self, node: NodeId) -> Position {
        self.source.position(self.tree[node].span.start)
    }
}
