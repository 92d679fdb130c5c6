//! The contract between the pipeline and a pass.

use std::fmt;
use std::sync::Arc;

use lx_syntax::{Annotations, Builder, NodeId, Origins, Problem, Source, Span, Tree};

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
    /// The artifacts that earlier passes must provide.
    pub requires: &'static [Artifact],
    /// The artifacts that it provides to later passes.
    pub provides: &'static [Artifact],
    /// The function that runs the pass.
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
    /// Any syntax tree.
    Ast,
    /// The tree of the source as written.
    ParseTree,
    /// A tree without sugar.
    LoweredAst,
    /// A tree in A-normal form.
    AnfAst,
    /// The binding of each name.
    Resolution,
    /// The variables of each scope.
    ScopeInfo,
    /// Under `keep-going`, a tree in which each faulty construct sits inside an invalid node.
    RecoveredAst,
    /// A tree whose needless temporaries are gone.
    OptimizedAst,
    /// Inferred types.
    TypeInfo,
    /// An artifact that an embedder defines.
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

/// The input of a pass.
#[non_exhaustive]
pub struct PassInput<'a> {
    /// The module's text.
    pub source: &'a Source,
    /// The module's node arena, to which the pass appends its new nodes.
    pub tree: &'a mut Tree,
    /// The root of the tree that the previous pass produced.
    pub root: NodeId,
    /// The root of the parse tree. While `parse` itself runs, this equals `root`.
    pub parse_root: NodeId,
    /// The options of the compilation.
    pub options: &'a Options,
    /// Resolves import paths.
    pub imports: &'a Imports<'a>,
    /// The side tables, once a pass has provided them.
    pub resolution: Option<&'a Resolution>,
}

impl PassInput<'_> {
    /// Reborrows the input, so that a pass can run another pass and keep using the input afterwards.
    pub fn reborrow(&mut self) -> PassInput<'_> {
        PassInput { tree: self.tree, ..*self }
    }
}

/// A callback into the host that resolves an import path and returns the result of compiling that module.
pub type Imports<'a> = dyn Fn(&[u8]) -> Import + 'a;

/// The result of resolving an import path.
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
    /// An import cycle. The list holds the modules on the cycle, starting and ending with the imported one.
    Cycle(Vec<Arc<str>>),
}

/// Where a pass found a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// At a node of any pass's tree. Its position is found by following origins back to the parse tree.
    Node(NodeId),
    /// In the source text.
    Text(Span),
}

/// The output of a pass. The pass has failed if one of its problems is an error.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct PassResult {
    /// The root of a new tree, if it made one.
    pub root: Option<NodeId>,
    /// The origin of each node that the pass added.
    pub origins: Origins,
    /// The errors, warnings and notes that the pass reports.
    pub problems: Vec<Problem<Place>>,
    /// The warnings whose code [is a lint's](lx_syntax::Code::is_lint).
    pub lints: Vec<Problem<Place>>,
    /// The labels and fixes of those problems and lints.
    pub annotations: Annotations<Place>,
    /// Marks the pass as failed although it reports no error itself, as when an imported module has errors.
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
