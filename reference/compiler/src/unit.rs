//! The compilation unit: the trees, side tables and diagnostics of one module as the passes produce them.

use std::ops::Range;
use std::sync::Arc;

use lx_syntax::{
    Annotations, Diagnostic, Kind, Label, NodeId, Origins, Problem, Severity, Source, Span, Tree,
};

use crate::{PassResult, Place, Resolution, Typing};

/// The maximum length of the source excerpt in a message about code that a mod generated.
const MAX_QUOTED_BYTES: usize = 40;

/// A module, with the results of the passes that have run on it.
#[derive(Clone, Debug)]
pub struct Unit {
    pub(crate) source: Arc<Source>,
    pub(crate) tree: Tree,
    pub(crate) resolution: Option<Resolution>,
    pub(crate) stopped_early: bool,
    typing: Option<Typing>,
    /// The root of an empty module, which is the current root until a step creates a tree.
    first_root: NodeId,
    /// The nodes of the parse tree have ids below this.
    parse_end: NodeId,
    steps: Vec<Step>,
    /// The [`Amendment::author_labels`] of the amendments so far.
    pub(crate) author_labels: Vec<(Arc<str>, Label)>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) lints: Vec<Diagnostic>,
    failed_pass: Option<&'static str>,
}

/// The record of one pass, or of one [`Amendment`].
#[derive(Clone, Debug)]
struct Step {
    /// `None` for an amendment, which is not a part of the pass order.
    pass: Option<&'static str>,
    root: NodeId,
    origins: Origins,
    authors: Vec<(Range<NodeId>, Arc<str>)>,
}

/// A change to a unit outside any pass: a tree that a mod rewrote, or problems that were found between
/// passes.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Amendment {
    /// The root of a new tree.
    pub root: Option<NodeId>,
    /// The origin of each new node.
    pub origins: Origins,
    /// The ranges of new nodes that a mod generated, in ascending order, each with a description of that mod.
    /// Diagnostics on those nodes quote the description.
    pub authors: Vec<(Range<NodeId>, Arc<str>)>,
    /// For each of those descriptions, the label to add to a diagnostic that involves the mod's code.
    pub author_labels: Vec<(Arc<str>, Label)>,
    /// The problems to report.
    pub problems: Vec<Problem<Place>>,
    /// The labels and fixes of those problems.
    pub annotations: Annotations<Place>,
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
            author_labels: Vec::new(),
            diagnostics: Vec::new(),
            lints: Vec::new(),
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

    /// The root of the tree that a pass produced. If a later pass mutated that tree in place, its changes are
    /// visible too; stop after `pass` to avoid that.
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

    /// The [lints](lx_syntax::Code::is_lint) that the passes reported. They are not among the diagnostics.
    pub fn lints(&self) -> &[Diagnostic] {
        &self.lints
    }

    /// The results of name resolution, once `resolve` has run.
    pub fn resolution(&self) -> Option<&Resolution> {
        self.resolution.as_ref()
    }

    /// The inferred types, once `typecheck` has run.
    pub fn typing(&self) -> Option<&Typing> {
        self.typing.as_ref()
    }

    /// The parse-tree node from which `id` derives, found by following the origin maps of all passes
    /// (`diagnostics.origin.fold`). It is `None` if some pass left a node without an origin.
    pub fn origin(&self, id: NodeId) -> Option<NodeId> {
        self.trace_origin(id).0
    }

    /// The description of the mod that generated a node, from its [`Amendment`], or `None` if the user wrote
    /// it.
    pub fn author(&self, id: NodeId) -> Option<&str> {
        self.trace_origin(id).1
    }

    /// Changes the tree or reports problems between passes. An error fails the unit under the name `phase`.
    pub fn amend(&mut self, phase: &'static str, change: impl FnOnce(&mut Tree, NodeId) -> Amendment) {
        let root = self.root();
        let Amendment { root: new_root, origins, authors, author_labels, problems, annotations } =
            change(&mut self.tree, root);
        self.author_labels.extend(author_labels);
        self.steps.push(Step { pass: None, root: new_root.unwrap_or(root), origins, authors });
        if self.report(phase, problems, annotations) {
            self.failed_pass.get_or_insert(phase);
        }
    }

    pub(crate) fn record(&mut self, pass: &'static str, fatal: bool, result: PassResult) {
        let PassResult {
            root,
            origins,
            mut problems,
            mut lints,
            mut annotations,
            failed,
            resolution,
            typing,
        } = result;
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
        // Spec: pipeline.pass.non-fatal
        if !fatal {
            // A non-fatal pass must not reject the program, so its errors become warnings.
            problems
                .iter_mut()
                .for_each(|problem| problem.severity = problem.severity.max(Severity::Warning));
        }
        if self.steps.iter().any(|step| step.pass.is_none()) {
            self.remove_repeats(&mut problems);
            self.remove_repeats(&mut lints);
            self.remove_lints_of_removed_uses(&mut lints);
        }
        // After an error the tree may not be what was meant, and the user cannot change generated code.
        // Spec: diagnostics.lint.quiet
        for lint in lints {
            let is_generated = matches!(lint.place, Place::Node(id) if self.author(id).is_some());
            if self.failed_pass.is_none() && !is_generated {
                self.lints.push(self.diagnose(pass, lint, &mut annotations));
            }
        }
        if (self.report(pass, problems, annotations) || failed) && fatal {
            self.failed_pass.get_or_insert(pass);
        }
    }

    /// The pass that created the latest tree, if names were resolved only on an earlier tree.
    pub(crate) fn pass_with_unresolved_tree(&self) -> Option<&'static str> {
        let is_outdated = self.resolution.as_ref()?.functions.get(self.root()).is_none();
        self.steps.iter().find(|step| is_outdated && step.root == self.root())?.pass
    }

    /// The root of the tree that the last amendment left.
    pub(crate) fn amended_root(&self) -> Option<NodeId> {
        self.steps.iter().rfind(|step| step.pass.is_none()).map(|step| step.root)
    }

    /// Converts problems into diagnostics with a position and a pass name. Returns whether any is an error.
    fn report(
        &mut self,
        pass: &str,
        problems: Vec<Problem<Place>>,
        mut annotations: Annotations<Place>,
    ) -> bool {
        let first = self.diagnostics.len();
        for problem in problems {
            self.diagnostics.push(self.diagnose(pass, problem, &mut annotations));
        }
        // Spec: phase.stop.warning
        self.diagnostics[first..].iter().any(Diagnostic::is_error)
    }

    fn diagnose(
        &self,
        pass: &str,
        mut problem: Problem<Place>,
        annotations: &mut Annotations<Place>,
    ) -> Diagnostic {
        let annotation = annotations.take(&problem);
        let author_labels = self.labels_of_authors(&problem, &annotation);
        let (span, attribution) = self.locate(problem.place);
        problem.message.extend(attribution.as_deref());
        // Spec: diagnostics.pass, diagnostics.origin.module
        let mut diagnostic = Diagnostic::new(problem.at(span), pass, &self.source);
        for (place, mut message) in annotation.labels {
            let (mut span, attribution) = self.locate(place);
            // Code without a cause has the whole module as its origin, and none of that text is meant.
            if attribution.is_some() && span == self.tree[self.parse_root()].span {
                span.end = span.start;
            }
            message.extend(attribution);
            diagnostic.labels.push(Label::new(&self.source, span, message));
        }
        diagnostic.labels.extend(annotation.foreign_labels.into_iter().chain(author_labels));
        // Code that a mod generated is not in the file, so no edit of the file can cure it.
        // Spec: diagnostics.fix
        diagnostic.fix = annotation.fix.filter(|_| attribution.is_none());
        diagnostic
    }

    /// The text that a place stands for, and the suffix for its message if a mod generated it.
    fn locate(&self, place: Place) -> (Span, Option<String>) {
        match place {
            Place::Text(span) => (span, None),
            Place::Node(id) => {
                let (origin, author) = self.trace_origin(id);
                let span = origin.map_or(Span::default(), |origin| self.tree[origin].span);
                (span, author.map(|author| self.attribution(author, origin)))
            }
        }
    }

    /// The suffix of a message about code that the mod `author` generated for the user's node `cause`.
    fn attribution(&self, author: &str, cause: Option<NodeId>) -> String {
        let Some(cause) = cause.filter(|&cause| cause != self.parse_root()) else {
            return format!(" (in code that {author} wrote for this module)");
        };
        let text = &self.source.text()[self.tree[cause].span.range()];
        let shown = text.iter().take(MAX_QUOTED_BYTES).take_while(|byte| !byte.is_ascii_control()).count();
        let more = if shown < text.len() { "..." } else { "" };
        format!(" (in code that {author} wrote for `{}{more}`)", String::from_utf8_lossy(&text[..shown]))
    }

    /// The parse-tree origin of a node, and the mod that generated it, if any.
    // Spec: diagnostics.origin.fold, diagnostics.origin.added, pipeline.node.origin
    fn trace_origin(&self, mut id: NodeId) -> (Option<NodeId>, Option<&str>) {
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
