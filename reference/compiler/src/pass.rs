//! The contract between the pipeline and a pass.

use std::fmt;
use std::sync::Arc;

use lx_syntax::{Builder, NodeId, Origins, Problem, Source, Span, Tree};

use crate::{Options, Resolution, Type, Typing};

/// The descriptor of a pass. Adding a pass to a [`Pipeline`](crate::Pipeline) takes nothing else.
#[derive(Clone, Copy, Debug)]
pub struct Pass {
    /// Its name in the pass order and in diagnostics.
    pub name: &'static str,
    /// Whether it runs under these options. A disabled pass is absent from the pass order.
    pub enabled: fn(&Options) -> bool,
    /// Whether its errors stop the pipeline.
    pub fatal: bool,
    /// Whether it may change nodes that exist. Otherwise it may only add nodes.
    pub mutates_ast: bool,
    /// What earlier passes must provide.
    pub requires: &'static [Artifact],
    /// What it provides to later ones.
    pub provides: &'static [Artifact],
    /// The pass itself.
    pub run: fn(PassInput<'_>) -> PassResult,
}

impl Pass {
    /// A pass that is always enabled, is fatal, changes no node, and requires and provides nothing.
    pub const fn new(name: &'static str, run: fn(PassInput<'_>) -> PassResult) -> Pass {
        Pass { name, enabled: |_| true, fatal: true, mutates_ast: false, requires: &[], provides: &[], run }
    }
}

/// Something that one pass provides and another requires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Artifact {
    /// Some tree.
    Ast,
    /// The tree of the source as written.
    ParseTree,
    /// A tree without sugar.
    LoweredAst,
    /// A tree in A-normal form.
    AnfAst,
    /// What each name means.
    Resolution,
    /// The variables of each scope.
    ScopeInfo,
    /// Under `keep-going`, a tree in which each faulty construct sits inside an invalid node.
    RecoveredAst,
    /// A tree whose needless temporaries are gone.
    OptimizedAst,
    /// Inferred types.
    TypeInfo,
    /// Something of an embedder's own.
    Custom(&'static str),
}

impl fmt::Display for Artifact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Artifact::Custom(name) => f.write_str(name),
            _ => write!(f, "{self:?}"),
        }
    }
}

/// What a pass works on.
#[non_exhaustive]
pub struct PassInput<'a> {
    /// The module's text.
    pub source: &'a Source,
    /// Its nodes. New ones go here.
    pub tree: &'a mut Tree,
    /// The root that the last pass left.
    pub root: NodeId,
    /// The root that `parse` made, or `root` until it has.
    pub parse_root: NodeId,
    /// The options.
    pub options: &'a Options,
    /// What each import path means.
    pub imports: &'a Imports<'a>,
    /// The side tables, once a pass has provided them.
    pub resolution: Option<&'a Resolution>,
}

impl PassInput<'_> {
    /// The same input for a while, so that a pass can run another and then go on.
    pub fn reborrow(&mut self) -> PassInput<'_> {
        PassInput { tree: self.tree, ..*self }
    }
}

/// The way back into the host: what became of the module at an import path.
pub type Imports<'a> = dyn Fn(&[u8]) -> Import + 'a;

/// What an import path turned out to mean.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Import {
    /// A module that compiles.
    Module {
        /// Its canonical name.
        name: Arc<str>,
        /// The type of its value.
        value: Type,
    },
    /// A module with errors, which are reported in that module alone.
    Failed(Arc<str>),
    /// A file that cannot be read, and why.
    Missing(String),
    /// A module that is still importing this one. The names run from it round to it again.
    Cycle(Vec<Arc<str>>),
}

/// Where a pass found a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// At a node of any tree. Its position is found by folding origins back to the parse tree.
    Node(NodeId),
    /// In the source text.
    Text(Span),
}

/// What a pass gives back. It has failed if a problem is an error.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct PassResult {
    /// The root of a new tree, if it made one.
    pub root: Option<NodeId>,
    /// Where its new nodes came from.
    pub origins: Origins,
    /// All that it has to report.
    pub problems: Vec<Problem<Place>>,
    /// It has failed even with no error of its own, as when an import has them.
    pub failed: bool,
    /// The side tables of names, if it made them.
    pub resolution: Option<Resolution>,
    /// The side tables of types, if it made them.
    pub typing: Option<Typing>,
}

impl PassResult {
    /// The result of a pass that built the tree under `root`.
    pub fn rewritten(root: NodeId, builder: Builder<'_>) -> PassResult {
        PassResult { root: Some(root), origins: builder.origins, ..PassResult::default() }
    }

    /// The same result with these problems.
    pub fn with_problems(self, problems: Vec<Problem<Place>>) -> PassResult {
        PassResult { problems, ..self }
    }
}
