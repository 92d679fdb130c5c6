//! The pass `resolve`: binds every name, and applies the rules on names, jumps, imports and stages.
//!
//! It does not change the tree, and records its results in side tables. It continues after an error, so one
//! run reports all of them.

mod jumps;
mod names;
mod recovery;
mod scopes;

use lx_syntax::{
    Code, Function, Invalid, Kind, Loop, NodeId, NodeMap, Problem, Severity, Stage, StageRules, Symbol, Tree,
    ensure_sufficient_stack,
};

use self::jumps::{Region, Tail};
use self::scopes::Scopes;
use crate::{Import, ImportInfo, Imports, Options, PassInput, PassResult, Place, VariableId, VariableKind};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let PassInput { tree, root, options, imports, .. } = input;
    let Resolver { scopes, problems, invalid, import_failed, .. } =
        Resolver::module(tree, root, options, imports);
    let mut result = PassResult { resolution: Some(scopes.tables), ..PassResult::default() };
    // Spec: pipeline.resolve.tree, recovery.tree.option, recovery.valid
    if options.keep_going && invalid.iter().next().is_some() {
        result = recovery::recover(tree, root, &invalid);
        // Later passes see the recovered tree, so they need the side tables of that one.
        result.resolution =
            result.root.map(|root| Resolver::module(tree, root, options, imports).scopes.tables);
    }
    PassResult { problems, failed: import_failed, ..result }
}

struct Resolver<'a> {
    tree: &'a Tree,
    options: &'a Options,
    imports: &'a Imports<'a>,
    scopes: Scopes,
    region: Region,
    /// The compiler-generated variable that holds the stage scope of the innermost enclosing stage. That
    /// stage may be in an enclosing function.
    stage_scope: Option<VariableId>,
    problems: Vec<Problem<Place>>,
    /// The nodes that have errors, which error recovery wraps in invalid nodes.
    invalid: NodeMap<Invalid>,
    import_failed: bool,
}

impl<'a> Resolver<'a> {
    fn module(tree: &'a Tree, root: NodeId, options: &'a Options, imports: &'a Imports<'a>) -> Resolver<'a> {
        let mut resolver = Resolver {
            tree,
            options,
            imports,
            scopes: Scopes::new(tree.symbol_count()),
            region: Region::MODULE,
            stage_scope: None,
            problems: Vec::new(),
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
        ensure_sufficient_stack(|| match &self.tree[id].kind {
            &Kind::Name(name) => self.read(id, name),
            &Kind::Let { binder, value } => self.declaration(id, binder, value),
            &Kind::Assign { target, value } => self.assignment(id, target, value),
            Kind::Block(items) => self.block(id, items, Tail::OfBlock),
            Kind::Function(function) => self.function(id, function),
            Kind::Loop(for_loop) => self.for_loop(id, for_loop),
            &Kind::Import(path) => self.import(id, path),
            Kind::Pipe { input, stages } => self.pipe(id, *input, stages),
            Kind::StageVariable(_) => self.use_stage_scope(id),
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
            kind @ Kind::If { .. } => {
                self.scoped(id, |resolver| kind.for_each_child(|child| resolver.operand(child)))
            }
            // Spec: recovery.node.inside
            Kind::Invalid { original: Some(original), .. } => self.visit(*original, tail),
            kind => kind.for_each_child(|child| self.operand(child)),
        });
    }

    fn block(&mut self, id: NodeId, items: &[NodeId], tail: Tail) {
        self.scoped(id, |resolver| {
            resolver.hoist(items);
            resolver.items(items, tail, |resolver, index| resolver.scopes.innermost().item = index);
        });
    }

    /// Visits items in order. Only the last one inherits the tail position `tail`.
    fn items(&mut self, items: &[NodeId], tail: Tail, before_each: impl Fn(&mut Self, usize)) {
        for (index, &item) in items.iter().enumerate() {
            before_each(self, index);
            self.visit(item, if index + 1 == items.len() { tail } else { Tail::No });
        }
    }

    fn function(&mut self, id: NodeId, function: &Function) {
        self.scopes.enter_function();
        let outside = std::mem::replace(&mut self.region, Region::FUNCTION);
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

    fn pipe(&mut self, id: NodeId, input: NodeId, stages: &[NodeId]) {
        self.use_stage_scope(id);
        self.operand(input);
        for &stage_id in stages {
            let Kind::Stage(stage) = &self.tree[stage_id].kind else { continue };
            self.check_stage_head(id, stage_id, stage);
            let Some(predicate) = stage.predicate else { continue };
            self.scoped(stage_id, |resolver| {
                let hidden =
                    resolver.scopes.add_variable(Symbol::DISCARD, VariableKind::StageScope, stage_id);
                resolver.scopes.bind(stage_id, hidden);
                let outside = (resolver.region, resolver.stage_scope);
                (resolver.region, resolver.stage_scope) = (resolver.region.in_predicate(), Some(hidden));
                resolver.operand(predicate);
                (resolver.region, resolver.stage_scope) = outside;
            });
        }
    }

    // Spec: pipe.predicate.required, pipe.size.unexpected
    fn check_stage_head(&mut self, pipe: NodeId, id: NodeId, stage: &Stage) {
        let kind = self.tree.text(stage.kind);
        let Some(rules) = StageRules::of(&kind) else { return };
        if rules.needs_predicate && stage.predicate.is_none() {
            self.reject(
                pipe,
                error(Code::MissingPredicate, id, format!("the stage `{kind}` needs a predicate")),
            );
        }
        if !rules.takes_size && stage.size.is_some() {
            self.reject(
                pipe,
                error(Code::UnexpectedStageSize, id, format!("the stage `{kind}` takes no size")),
            );
        }
    }

    fn use_stage_scope(&mut self, id: NodeId) {
        if let Some(hidden) = self.stage_scope {
            self.scopes.bind(id, hidden).reads += 1;
        }
    }

    fn scoped(&mut self, id: NodeId, inside: impl FnOnce(&mut Self)) {
        self.scopes.enter();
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

    fn reject_as(&mut self, why: Invalid, offender: NodeId, problem: Problem<Place>) {
        if self.follows_from_syntax(&problem) {
            return;
        }
        // Spec: recovery.node.warning
        if problem.severity == Severity::Error && self.invalid.get(offender).is_none() {
            self.invalid.insert(offender, why);
        }
        self.problems.push(problem);
    }
}

fn error(code: Code, at: NodeId, message: String) -> Problem<Place> {
    Problem::error(code, Place::Node(at), message)
}
