//! Turns the trees of a program into constraints, and answers questions from their solution.

use std::path::Path;

use lx_compiler::{Access, Unit, may_change_namespaces};
use lx_host::{Build, Module};
use lx_syntax::{Entry, Function, Kind, NodeId, ensure_sufficient_stack};
use rustc_hash::FxHashMap;

use super::library::{self, Library, StageFlow};
use super::solver::{Call, Cell, Key, Object, Shape, Solver, Use};
use crate::program::Site;

/// Which objects each named key of a program may be used on. Its sites are nodes of the latest trees.
pub(crate) struct Flow<'a> {
    solver: Solver<'a>,
    /// Every named key: of a literal, or that is read or assigned.
    pub(crate) keys: Vec<KeyUse<'a>>,
}

/// One place that spells out a key.
pub(crate) struct KeyUse<'a> {
    /// The node that has the spelling: a field or a string.
    pub(crate) site: Site,
    pub(crate) name: &'a [u8],
    objects: Cell,
}

impl<'a> Flow<'a> {
    /// Analyses a build. The compiler may do anything with the value of a module that is one of
    /// `mod_sources`. A map that mixes with too many others to be followed counts as inspected at
    /// `default_site`.
    pub(crate) fn of(build: &'a Build, mod_sources: &[&Path], default_site: Site) -> Flow<'a> {
        let mut flow = Flow { solver: Solver::new(default_site), keys: Vec::new() };
        let mut units = build.modules().iter().map(Module::unit);
        let namespaces_intact = !units.any(|unit| may_change_namespaces(unit.tree(), unit.root()));
        let mut library = Library::new(&mut flow.solver, namespaces_intact);
        let exports: Vec<Cell> = build.modules().iter().map(|_| flow.solver.cell()).collect();
        for (position, module) in build.modules().iter().enumerate() {
            let mut walk = Walk {
                solver: &mut flow.solver,
                keys: &mut flow.keys,
                library: &mut library,
                exports: &exports,
                position,
                module,
                unit: module.unit(),
                variables: FxHashMap::default(),
                stage_variables: Vec::new(),
                returned: exports[position],
            };
            let value = walk.value(module.unit().root());
            flow.solver.flow(value, exports[position]);
            if mod_sources.contains(&module.path()) {
                let root = Site { module: position, node: module.unit().root() };
                flow.solver.add(exports[position], Use::Escape(root));
            }
        }
        flow.solver.solve(&mut library);
        flow
    }

    /// The maps and enums that a key may be used on.
    pub(crate) fn owners(&self, key: &KeyUse<'_>) -> impl Iterator<Item = Object> {
        let has_keys =
            |&object: &Object| !matches!(self.solver.shape(object), Shape::Array | Shape::Function { .. });
        self.solver.objects_in(key.objects).iter().copied().filter(has_keys)
    }

    /// Whether an object is made by a literal of the program, which is then what chose its keys.
    pub(crate) fn is_literal(&self, object: Object) -> bool {
        matches!(self.solver.shape(object), Shape::Literal)
    }

    /// A place where the spelling of the object's keys may matter though none is written there: it is
    /// printed, its keys are listed, or it is used with a computed key.
    pub(crate) fn inspected_at(&self, object: Object) -> Option<Site> {
        self.solver.inspected_at(object)
    }
}

/// A walk over the latest tree of one module.
struct Walk<'w, 'a> {
    solver: &'w mut Solver<'a>,
    keys: &'w mut Vec<KeyUse<'a>>,
    library: &'w mut Library,
    /// The value of each module of the build.
    exports: &'w [Cell],
    position: usize,
    module: &'a Module,
    unit: &'a Unit,
    /// The cell of each variable, by its binder.
    variables: FxHashMap<NodeId, Cell>,
    /// The stage variables and aliases in scope, innermost last.
    stage_variables: Vec<(&'a [u8], Cell)>,
    /// The result of the enclosing function or module.
    returned: Cell,
}

impl<'a> Walk<'_, 'a> {
    /// Adds the constraints of an expression, and returns the cell of its value.
    fn value(&mut self, id: NodeId) -> Cell {
        let (tree, site) = (self.unit.tree(), self.site(id));
        ensure_sufficient_stack(|| match &tree[id].kind {
            Kind::Name(_) => self.variable(id),
            &Kind::Let { binder, value: Some(value) } => self.assign(binder, value),
            &Kind::Assign { target, value } => self.assign(target, value),
            Kind::Field { .. } | Kind::Index { .. } if let Some((objects, key)) = self.place(id) => {
                self.solver.load(objects, key)
            }
            Kind::Array(items) => {
                let items = self.values(items.iter().copied());
                let items = self.solver.union(items);
                self.solver.array_of(items)
            }
            Kind::Map(entries) | Kind::Enum(entries) => self.literal(entries),
            Kind::Function(function) => self.function(function),
            Kind::Call { callee, args } => {
                let (callees, args, result) =
                    (self.value(*callee), self.values(args.iter().copied()), self.solver.cell());
                self.solver.call(callees, Call { args, rest: None, result, site, is_callback: false });
                result
            }
            Kind::Block(items) | Kind::Sequence(items) => {
                self.values(items.iter().copied()).pop().unwrap_or_else(|| self.solver.cell())
            }
            &Kind::If { condition, then, otherwise } => {
                self.value(condition);
                let branches = self.values([then].into_iter().chain(otherwise));
                self.solver.union(branches)
            }
            &Kind::Logical { left, right, .. } => {
                let operands = self.values([left, right]);
                self.solver.union(operands)
            }
            Kind::Loop(it) => {
                self.values([it.init, it.condition, it.update].into_iter().flatten());
                let body = self.value(it.body);
                if it.collect { self.solver.array_of(body) } else { body }
            }
            &Kind::Return(Some(value)) => {
                let value = self.value(value);
                self.solver.flow(value, self.returned);
                self.solver.cell()
            }
            &Kind::Import(path) => match self.module.import(path) {
                Some(imported) => self.exports[imported],
                None => self.solver.holding(Solver::UNKNOWN),
            },
            Kind::Pipe { input, stages } => self.pipe(*input, stages),
            &Kind::StageVariable(name) => {
                let known = self.stage_variables.iter().rfind(|(set, _)| *set == tree.bytes(name));
                known.map_or_else(|| self.solver.cell(), |&(_, cell)| cell)
            }
            &Kind::Invalid { original: Some(original), .. } => self.value(original),
            // The value of anything else is no container and no function.
            kind => {
                kind.for_each_child(|child| _ = self.value(child));
                self.solver.cell()
            }
        })
    }

    fn values(&mut self, ids: impl IntoIterator<Item = NodeId>) -> Vec<Cell> {
        ids.into_iter().map(|id| self.value(id)).collect()
    }

    /// The cell of the variable that a name or a binder refers to.
    fn variable(&mut self, id: NodeId) -> Cell {
        let resolution = self.unit.resolution();
        if let Some(binder) = resolution.and_then(|it| Some(it[it.variable_at(id)?].declared_at)) {
            return *self.variables.entry(binder).or_insert_with(|| self.solver.cell());
        }
        let object = match (&self.unit.tree()[id].kind, resolution.and_then(|it| it.bindings.get(id))) {
            (&Kind::Name(name), Some(binding)) if binding.access == Access::Builtin => {
                self.library.builtin(self.solver, self.unit.tree().text(name).into_owned())
            }
            _ => Solver::UNKNOWN,
        };
        self.solver.holding(object)
    }

    fn assign(&mut self, target: NodeId, value: NodeId) -> Cell {
        let from = self.value(value);
        if let Some((objects, key)) = self.place(target) {
            self.solver.add(objects, Use::Store { key, from, site: self.site(target) });
        } else {
            let variable = self.variable(target);
            self.solver.flow(from, variable);
        }
        from
    }

    /// The objects and the key of a field or an index.
    fn place(&mut self, id: NodeId) -> Option<(Cell, Key<'a>)> {
        let (object, key) = match self.unit.tree()[id].kind {
            Kind::Field { object, .. } => (object, id),
            Kind::Index { object, index } => (object, index),
            _ => return None,
        };
        let objects = self.value(object);
        Some((objects, self.key(objects, key, key == id)))
    }

    /// Records that the key at `id` is used on `objects`. If `is_field`, that node is the whole
    /// `object.name`.
    fn key(&mut self, objects: Cell, id: NodeId, is_field: bool) -> Key<'a> {
        let tree = self.unit.tree();
        let name = match tree[id].kind {
            Kind::Field { name, .. } if is_field => tree.bytes(name),
            Kind::Str(name) => tree.bytes(name),
            Kind::Number(_) => return Key::Item,
            _ => {
                self.value(id);
                self.solver.add(objects, Use::Inspect(self.site(id)));
                return Key::Any;
            }
        };
        self.keys.push(KeyUse { site: self.site(id), name, objects });
        Key::Named(name)
    }

    fn literal(&mut self, entries: &[Entry]) -> Cell {
        let object = self.solver.object(Shape::Literal);
        let literal = self.solver.holding(object);
        for entry in entries {
            let (key, from) = (self.key(literal, entry.key, false), self.value(entry.value));
            self.solver.add(literal, Use::Store { key, from, site: self.site(entry.key) });
        }
        literal
    }

    fn function(&mut self, function: &Function) -> Cell {
        let params = function.params.iter().map(|param| self.variable(param.binder)).collect();
        let result = self.solver.cell();
        let outer = std::mem::replace(&mut self.returned, result);
        let body = self.value(function.body);
        self.solver.flow(body, result);
        self.returned = outer;

        let object = self.solver.object(Shape::Function { params, result });
        if let Some(name) = function.name {
            let variable = self.variable(name);
            self.solver.put(variable, object);
        }
        self.solver.holding(object)
    }

    fn pipe(&mut self, input: NodeId, stages: &[NodeId]) -> Cell {
        let (tree, outside, mut input) = (self.unit.tree(), self.stage_variables.len(), self.value(input));
        for &id in stages {
            let Kind::Stage(stage) = &tree[id].kind else { continue };
            let (predicate, site) = (self.solver.cell(), self.site(id));
            let StageFlow { variables, result } =
                library::stage(self.solver, tree.bytes(stage.kind), input, predicate, site);
            let aliases = self.stage_variables.len();
            self.stage_variables.extend(variables);
            // Only the default stage uses the value of a missing predicate, and it gives its input then.
            let value = stage.predicate.map_or(input, |predicate| self.value(predicate));
            self.solver.flow(value, predicate);
            self.stage_variables.truncate(aliases);
            if let Some(Kind::StageVariable(alias)) = stage.alias.map(|alias| &tree[alias].kind) {
                self.stage_variables.push((tree.bytes(*alias), result));
            }
            input = result;
        }
        self.stage_variables.truncate(outside);
        input
    }

    fn site(&self, node: NodeId) -> Site {
        Site { module: self.position, node }
    }
}
