//! One module on its way through the pipeline: its trees, side tables and diagnostics.

use std::ops::Range;
use std::sync::Arc;

use lx_syntax::{Diagnostic, Kind, NodeId, Origins, Problem, Severity, Source, Span, Tree};

use crate::{PassResult, Place, Resolution, Typing};

/// A message quotes this much of the code that a mod acted on.
const MOST_BYTES_QUOTED: usize = 40;

/// A module, and all that the passes so far have made of it.
#[derive(Clone, Debug)]
pub struct Unit {
    pub(crate) source: Arc<Source>,
    pub(crate) tree: Tree,
    pub(crate) resolution: Option<Resolution>,
    pub(crate) stopped_early: bool,
    typing: Option<Typing>,
    /// The empty module, until a step makes a tree.
    first_root: NodeId,
    /// The nodes of the parse tree have ids below this.
    parse_end: NodeId,
    steps: Vec<Step>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    failed_pass: Option<&'static str>,
}

/// What is kept of a pass, or of an [`Amendment`].
#[derive(Clone, Debug)]
struct Step {
    /// `None` for an amendment, which is no part of the pass order.
    pass: Option<&'static str>,
    root: NodeId,
    origins: Origins,
    authors: Vec<(Range<NodeId>, Arc<str>)>,
}

/// A change that the host makes to a tree between passes, on behalf of a mod.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Amendment {
    /// The root of a new tree.
    pub root: Option<NodeId>,
    /// Where its new nodes came from.
    pub origins: Origins,
    /// Runs of new nodes that the user did not write, in order, each with words that say who did. Diagnostics
    /// there quote them.
    pub authors: Vec<(Range<NodeId>, Arc<str>)>,
    /// What the mod reports.
    pub problems: Vec<Problem<Place>>,
}

impl Unit {
    pub(crate) fn new(source: Arc<Source>) -> Unit {
        let mut tree = Tree::default();
        let first_root = tree.add(Kind::Block(Vec::new()), Span::default());
        Unit {
            source,
            parse_end: tree.next_id(),
            tree,
            resolution: None,
            stopped_early: false,
            typing: None,
            first_root,
            steps: Vec::new(),
            diagnostics: Vec::new(),
            failed_pass: None,
        }
    }

    /// The module's text.
    pub fn source(&self) -> &Arc<Source> {
        &self.source
    }

    /// The nodes of every pass.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The root of the latest tree.
    pub fn root(&self) -> NodeId {
        self.steps.last().map_or(self.first_root, |step| step.root)
    }

    /// The root of the parse tree.
    pub fn parse_root(&self) -> NodeId {
        self.steps.first().map_or(self.first_root, |step| step.root)
    }

    /// The root that a pass left. A later pass that mutates the tree shows through: stop after the pass to avoid that.
    pub fn root_after(&self, pass: &str) -> Option<NodeId> {
        self.steps.iter().find(|step| step.pass == Some(pass)).map(|step| step.root)
    }

    /// The passes that ran, in order.
    pub fn pass_order(&self) -> impl DoubleEndedIterator<Item = &'static str> + '_ {
        self.steps.iter().filter_map(|step| step.pass)
    }

    /// The first fatal pass that failed.
    pub fn failed_pass(&self) -> Option<&'static str> {
        self.failed_pass
    }

    /// Whether every pass has run and none has failed, so that code can be generated.
    pub fn is_complete(&self) -> bool {
        self.failed_pass.is_none() && !self.stopped_early && self.resolution.is_some()
    }

    /// What the passes reported, in the order of the passes.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// What each name means, once `resolve` has run.
    pub fn resolution(&self) -> Option<&Resolution> {
        self.resolution.as_ref()
    }

    /// The inferred types, once `typecheck` has run.
    pub fn typing(&self) -> Option<&Typing> {
        self.typing.as_ref()
    }

    /// The node of the parse tree that `id` stands for: origins folded back through every pass
    /// (`diagnostics.origin.fold`). It is `None` if some pass left a node without an origin.
    pub fn origin(&self, id: NodeId) -> Option<NodeId> {
        self.fold(id).0
    }

    /// Who wrote a node of any tree, if the user did not: the words of its [`Amendment`].
    pub fn author(&self, id: NodeId) -> Option<&str> {
        self.fold(id).1
    }

    /// Changes the tree between passes. Errors fail the unit under the name `phase`.
    pub fn amend(&mut self, phase: &'static str, change: impl FnOnce(&mut Tree, NodeId) -> Amendment) {
        let root = self.root();
        let Amendment { root: new_root, origins, authors, problems } = change(&mut self.tree, root);
        self.steps.push(Step { pass: None, root: new_root.unwrap_or(root), origins, authors });
        if self.report(phase, problems) {
            self.failed_pass.get_or_insert(phase);
        }
    }

    pub(crate) fn record(&mut self, pass: &'static str, fatal: bool, result: PassResult) {
        let PassResult { root, origins, mut problems, failed, resolution, typing } = result;
        if self.steps.is_empty() {
            self.parse_end = self.tree.next_id();
        }
        self.steps.push(Step {
            pass: Some(pass),
            root: root.unwrap_or(self.root()),
            origins,
            authors: Vec::new(),
        });
        self.resolution = resolution.or(self.resolution.take());
        self.typing = typing.or(self.typing.take());
        if !fatal {
            // An error rejects the program, which is what a pass that is not fatal may not do.
            problems
                .iter_mut()
                .for_each(|problem| problem.severity = problem.severity.max(Severity::Warning));
        }
        if (self.report(pass, problems) || failed) && fatal {
            self.failed_pass.get_or_insert(pass);
        }
    }

    pub(crate) fn record_failure(&mut self, pass: &'static str, problems: Vec<Problem<Place>>) {
        self.record(pass, true, PassResult::default().with_problems(problems));
    }

    /// Blames a pass that has already run.
    pub(crate) fn fail(&mut self, pass: &'static str, problem: Problem<Place>) {
        self.report(pass, vec![problem]);
        self.failed_pass.get_or_insert(pass);
    }

    /// The pass that made the latest tree, if the side tables of names are those of an earlier one.
    pub(crate) fn outdated_by(&self) -> Option<&'static str> {
        let is_outdated = self.resolution.as_ref()?.functions.get(self.root()).is_none();
        self.steps.iter().find(|step| is_outdated && step.root == self.root())?.pass
    }

    /// Places and tags problems, and tells whether any is an error.
    fn report(&mut self, pass: &str, problems: Vec<Problem<Place>>) -> bool {
        let first = self.diagnostics.len();
        for mut problem in problems {
            let span = match problem.place {
                Place::Text(span) => span,
                Place::Node(id) => {
                    let (origin, author) = self.fold(id);
                    problem.message.extend(author.map(|author| self.attribution(author, origin)));
                    origin.map_or(Span::default(), |origin| self.tree[origin].span)
                }
            };
            self.diagnostics.push(Diagnostic::new(problem.at(span), pass, &self.source));
        }
        self.diagnostics[first..].iter().any(Diagnostic::is_error)
    }

    /// What a message adds about code that `author` wrote on account of the user's node `cause`.
    fn attribution(&self, author: &str, cause: Option<NodeId>) -> String {
        let Some(cause) = cause.filter(|&cause| cause != self.parse_root()) else {
            return format!(" (in code that {author} wrote for this module)");
        };
        let text = &self.source.text()[self.tree[cause].span.range()];
        let shown = text.iter().take(MOST_BYTES_QUOTED).take_while(|byte| !byte.is_ascii_control()).count();
        let more = if shown < text.len() { "..." } else { "" };
        format!(" (in code that {author} wrote for `{}{more}`)", String::from_utf8_lossy(&text[..shown]))
    }

    /// The origin of a node, and who wrote it if not the user.
    fn fold(&self, mut id: NodeId) -> (Option<NodeId>, Option<&str>) {
        let mut author = None;
        for step in self.steps.iter().rev() {
            author = author.or_else(|| {
                let run = step.authors.get(step.authors.partition_point(|(nodes, _)| nodes.end <= id))?;
                run.0.contains(&id).then_some(&*run.1)
            });
            id = step.origins.follow(id).unwrap_or(id);
        }
        ((id < self.parse_end).then_some(id), author)
    }
}
