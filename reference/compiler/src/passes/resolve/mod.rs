//! The pass `resolve`: binds every name, and applies the rules on names, jumps, imports and stages.
//!
//! It does not change the tree, and records its results in side tables. It continues after an error, so one
//! run reports all of them.

mod jumps;
mod names;
mod recovery;
mod scopes;
mod stages;
mod undeclared;
mod unused;

use lx_syntax::{
    Annotation, Annotations, Code, Function, Invalid, Kind, Loop, NodeId, NodeMap, Problem, Severity, Source,
    Symbol, Tree, ensure_sufficient_stack,
};

use self::jumps::{Region, Tail};
use self::scopes::Scopes;
use self::stages::Stages;
use self::undeclared::Undeclared;
use crate::{Import, ImportInfo, Imports, Options, PassInput, PassResult, Place};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let PassInput { source, tree, root, options, imports, .. } = input;
    let mut resolver = Resolver::module(source, tree, root, options, imports);
    resolver.lint_unused_variables();
    let Resolver { scopes, mut problems, lints, mut annotations, invalid, import_failed, .. } = resolver;
    super::misreadings::explain(source, tree, &mut problems, &mut annotations);
    let mut result = PassResult { resolution: Some(scopes.tables), ..PassResult::default() };
    // Spec: pipeline.resolve.tree, recovery.tree.option, recovery.valid
    if options.keep_going && invalid.iter().next().is_some() {
        result = recovery::recover(tree, root, &invalid);
        // Later passes see the recovered tree, so they need the side tables of that one.
        result.resolution =
            result.root.map(|root| Resolver::module(source, tree, root, options, imports).scopes.tables);
    }
    PassResult { problems, lints, annotations, failed: import_failed, ..result }
}

struct Resolver<'a> {
    source: &'a Source,
    tree: &'a Tree,
    options: &'a Options,
    imports: &'a Imports<'a>,
    scopes: Scopes,
    region: Region,
    stages: Stages<'a>,
    undeclared: Undeclared,
    /// The item in progress and the one after it.
    adjacent_items: Option<(NodeId, NodeId)>,
    problems: Vec<Problem<Place>>,
    lints: Vec<Problem<Place>>,
    annotations: Annotations<Place>,
    /// The nodes that have errors, which error recovery wraps in invalid nodes.
    invalid: NodeMap<Invalid>,
    import_failed: bool,
}

impl<'a> Resolver<'a> {
    fn module(
        source: &'a Source,
        tree: &'a Tree,
        root: NodeId,
        options: &'a Options,
        imports: &'a Imports<'a>,
    ) -> Resolver<'a> {
        let mut resolver = Resolver {
            source,
            tree,
            options,
            imports,
            scopes: Scopes::new(tree.symbol_count()),
            region: Region::MODULE,
            stages: Stages::default(),
            undeclared: Undeclared::default(),
            adjacent_items: None,
            problems: Vec::new(),
            lints: Vec::new(),
            annotations: Annotations::default(),
            invalid: NodeMap::default(),
            import_failed: false,
        };
        resolver.scopes.enter_function();
        resolver.scopes.reserve_slot();
        match &tree[root].kind {
            Kind::Block(items) => resolver.block(root, items, Tail::OfFile),
            _ => resolver.scoped(root, |resolver| resolver.visit(root, Tail::OfFile)),
        }
        resolver.scopes.leave_function(root);
        resolver
    }

    fn operand(&mut self, id: NodeId) {
        self.visit(id, Tail::No);
    }

    fn visit(&mut self, id: NodeId, tail: Tail) {
        match &self.tree[id].kind {
            &Kind::Name(name) => self.read(id, name),
            kind if kind.is_literal() => {}
            kind => ensure_sufficient_stack(|| self.construct(id, kind, tail)),
        }
    }

    /// Visits a node that is neither a name nor a literal.
    fn construct(&mut self, id: NodeId, kind: &Kind, tail: Tail) {
        match kind {
            &Kind::Let { binder, value } => self.declaration(id, binder, value),
            &Kind::Assign { target, value } => self.assignment(id, target, value),
            Kind::Block(items) => self.block(id, items, Tail::OfBlock),
            Kind::Function(function) => self.function(id, function),
            Kind::Loop(for_loop) => self.for_loop(id, for_loop),
            &Kind::Import(path) => self.import(id, path),
            Kind::Pipe { input, stages } => self.pipe(id, *input, stages),
            &Kind::StageVariable(name) => self.stage_variable(id, name),
            Kind::Break | Kind::Continue => self.check_loop_jump(id, tail),
            Kind::Return(value) => {
                self.check_return(id, tail);
                value.iter().for_each(|&value| self.visit(value, tail));
            }
            &Kind::Logical { left, right, .. } => {
                self.operand(left);
                self.skippable(|resolver| resolver.visit(right, tail));
            }
            Kind::Sequence(items) => self.items(items, tail, |_, _| {}),
            // Spec: scope.if
            Kind::If { .. } => {
                self.scoped(id, |resolver| kind.for_each_child(|child| resolver.operand(child)))
            }
            // Spec: recovery.node.inside
            Kind::Invalid { original: Some(original), .. } => self.visit(*original, tail),
            _ => kind.for_each_child(|child| self.operand(child)),
        }
    }

    fn block(&mut self, id: NodeId, items: &[NodeId], tail: Tail) {
        self.scoped(id, |resolver| {
            resolver.hoist(items);
            resolver.items(items, tail, |resolver, index| resolver.scopes.innermost().item = index as u32);
        });
    }

    /// Visits items in order. Only the last one inherits the tail position `tail`.
    fn items(&mut self, items: &[NodeId], tail: Tail, before_each: impl Fn(&mut Self, usize)) {
        for (index, &item) in items.iter().enumerate() {
            before_each(self, index);
            self.adjacent_items = items.get(index + 1).map(|&next| (item, next));
            self.visit(item, if index + 1 == items.len() { tail } else { Tail::No });
        }
    }

    fn function(&mut self, id: NodeId, function: &Function) {
        self.scopes.enter_function();
        let outside = self.region;
        self.region = outside.in_function(id);
        self.scoped(id, |resolver| {
            resolver.parameters(id, function);
            resolver.operand(function.body);
        });
        self.region = outside;
        self.scopes.leave_function(id);
    }

    /// Resolves a loop. A `break` or `continue` in `init` targets the enclosing loop, and one in any other
    /// part targets this loop.
    // Spec: scope.loop.header, scope.jump.header
    fn for_loop(&mut self, id: NodeId, &Loop { init, condition, update, body, .. }: &Loop) {
        self.scoped(id, |resolver| {
            init.into_iter().for_each(|init| resolver.operand(init));
            let outside = resolver.region;
            resolver.region = outside.in_loop();
            resolver.skippable(|resolver| {
                condition.into_iter().chain(update).for_each(|part| resolver.operand(part))
            });
            resolver.operand(body);
            resolver.region = outside;
        });
    }

    #[cold]
    fn import(&mut self, id: NodeId, path: Symbol) {
        let written = self.tree.text(path);
        match (self.imports)(self.tree.bytes(path)) {
            Import::Module { name, value } => {
                self.scopes.tables.imports.insert(id, ImportInfo { module: name, value })
            }
            // Spec: module.error.note, module.error.once, pipeline.resolve.import
            Import::Failed(name) => {
                let problem = Problem::error(
                    Code::ImportFailed,
                    Place::Node(id),
                    format!("the module {name} has errors"),
                );
                self.problems.push(problem.with_severity(Severity::Note));
                self.import_failed = true;
            }
            // Spec: module.missing
            Import::Missing(cause) => {
                let problem = error(Code::ImportNotFound, id, format!("cannot import {written:?}: {cause}"));
                self.reject(
                    id,
                    problem.with_help("import paths start at the project root: the folder with `.lxroot`"),
                );
            }
            // Spec: module.cycle, module.cycle.listed
            Import::Cycle(names) => {
                self.reject(
                    id,
                    error(
                        Code::ImportCycle,
                        id,
                        format!("these imports form a cycle: {}", names.join(" -> ")),
                    ),
                );
            }
        }
    }

    fn scoped(&mut self, id: NodeId, inside: impl FnOnce(&mut Self)) {
        self.scopes.enter();
        self.scopes.innermost().first_problem = self.problems.len();
        inside(self);
        self.scopes.leave(id);
    }

    /// Visits code that may be skipped while the rest of its scope runs.
    fn skippable(&mut self, inside: impl FnOnce(&mut Self)) {
        let outside = std::mem::replace(&mut self.scopes.innermost().skippable, true);
        inside(self);
        self.scopes.innermost().skippable = outside;
    }

    /// Reports a problem. If it is an error, also marks the expression `offender` as invalid.
    // Spec: recovery.node.expression, diagnostics.all.names
    fn reject(&mut self, offender: NodeId, problem: Problem<Place>) {
        self.reject_as(Invalid::Expression, offender, problem);
    }

    #[cold]
    fn reject_as(&mut self, why: Invalid, offender: NodeId, mut problem: Problem<Place>) {
        if self.follows_from_syntax(&problem) {
            return;
        }
        if let (Some(stage), Code::OwnInitializer | Code::JumpCrossesPredicate) =
            (self.stages.swallowing, problem.code)
        {
            let mut annotation = Annotation::default();
            problem.help = Some(stages::blame_swallowing(stage, &mut annotation));
            *self.annotations.of(&problem) = annotation;
        }
        // Spec: recovery.node.warning
        if problem.severity == Severity::Error && self.invalid.get(offender).is_none() {
            self.invalid.insert(offender, why);
        }
        self.problems.push(problem);
    }

    /// Adds a label at the node `at` to a problem that is about to be reported.
    fn label(&mut self, problem: &Problem<Place>, at: NodeId, message: impl Into<String>) {
        self.annotations.of(problem).label(Place::Node(at), message);
    }

    /// Reports a problem as a lint, and returns its annotation.
    fn lint(&mut self, problem: Problem<Place>) -> &mut Annotation<Place> {
        let annotation = self.annotations.of(&problem);
        self.lints.push(problem.with_severity(Severity::Warning));
        annotation
    }
}

fn error(code: Code, at: NodeId, message: String) -> Problem<Place> {
    Problem::error(code, Place::Node(at), message)
}
