//! The pass `typecheck`: it infers types where it can, and warns only about operations that are certain to
//! fail if they are reached.
//!
//! It is flow-insensitive: a variable has one type, which covers every value assigned to it. It walks the
//! module twice. The first walk assumes nothing about code that it has not reached yet, and so computes sound
//! types for assignments and hoisted functions. The second walk starts from those types, and only its
//! warnings are reported.

mod advice;
mod aliasing;
mod guards;
mod namespaces;
mod operations;

use std::cell::OnceCell;
use std::sync::Arc;

use lx_runtime::Types;
use lx_syntax::{
    Entry, Function, Invalid, Kind, NodeId, NodeMap, Source, Symbol, Tree, ensure_sufficient_stack,
};
use rustc_hash::FxHashMap;

use self::advice::Reports;
pub use self::namespaces::may_change_namespaces;
use crate::{
    Access, FunctionType, PassInput, PassResult, RecordType, Resolution, Type, Typing, VariableKind,
};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let Some(resolution) = input.resolution else { return PassResult::default() };
    let initial = |variable: &crate::Variable| match variable.kind {
        VariableKind::Function if variable.writes == 0 => Type::Of(Types::FUNCTION | Types::NIL),
        VariableKind::OwnName if variable.writes == 0 => Type::Of(Types::FUNCTION),
        _ => Type::ANY,
    };
    let mut checker = Checker {
        source: input.source,
        tree: input.tree,
        root: input.root,
        resolution,
        namespaces_intact: input.options.namespaces_intact,
        changed_depths: OnceCell::new(),
        builtins: FxHashMap::default(),
        variables: resolution.variables.iter().map(initial).collect(),
        assigned: vec![Types::ANY; resolution.variables.len()],
        assigned_so_far: vec![Types::NEVER; resolution.variables.len()],
        fields: NodeMap::default(),
        returned: Type::NEVER,
        guarded: false,
        is_reporting: false,
        reports: Reports::default(),
    };
    checker.body(input.root);
    checker.assigned.clone_from(&checker.assigned_so_far);
    checker.is_reporting = true;
    let module = checker.body(input.root);
    checker.lint_fields();
    let Checker { variables, fields, reports, .. } = checker;
    let Reports { mut problems, lints, mut annotations, .. } = reports;
    super::misreadings::explain(input.source, input.tree, &mut problems, &mut annotations);
    let typing = Some(Typing { variables, fields, module });
    PassResult { typing, problems, lints, annotations, ..PassResult::default() }
}

struct Checker<'a> {
    source: &'a Source,
    tree: &'a Tree,
    root: NodeId,
    resolution: &'a Resolution,
    namespaces_intact: bool,
    /// For each variable, the depth from which its value may be changed. Only maps need it.
    changed_depths: OnceCell<Vec<u32>>,
    /// The path of each builtin that the module names, which all of its uses share.
    builtins: FxHashMap<Symbol, Arc<str>>,
    variables: Vec<Type>,
    /// For each variable, the types that may be assigned to it anywhere in the module.
    assigned: Vec<Types>,
    assigned_so_far: Vec<Types>,
    fields: NodeMap<Type>,
    /// The union of the types that the innermost function's `return`s have returned so far.
    returned: Type,
    /// Whether a guard makes the current code unreachable, which suppresses warnings.
    guarded: bool,
    /// Whether this is the second walk.
    is_reporting: bool,
    reports: Reports,
}

impl<'a> Checker<'a> {
    // Spec: type.infer.expression
    fn infer(&mut self, id: NodeId) -> Type {
        let node = &self.tree[id];
        let inferred = match &node.kind {
            Kind::Nil => Type::NIL,
            Kind::Bool(_) => Type::Of(Types::BOOLEAN),
            Kind::Number(_) => Type::Of(Types::NUMBER),
            Kind::Str(_) => Type::Of(Types::STRING),
            &Kind::Name(name) => self.name(id, name),
            kind => ensure_sufficient_stack(|| self.construct(id, kind)),
        };
        // A node that overlaps a syntax error may not match the source, so its type is only a hint.
        // Spec: recovery.syntax.types
        if self.tree.error_regions().touches(node.span) { inferred.likely() } else { inferred }
    }

    /// The type of a node that is neither a name nor a literal.
    fn construct(&mut self, id: NodeId, kind: &Kind) -> Type {
        match kind {
            Kind::Array(_) => self.children(id, Type::Of(Types::ARRAY)),
            Kind::Map(entries) => self.record(id, entries),
            Kind::Enum(members) => {
                let names =
                    members.iter().filter_map(|member| self.field_name(member.key)).map(str::to_owned);
                Type::Enum(Arc::new(names.zip(0..).collect()))
            }
            &Kind::Unary { op, operand } => self.unary(id, op, operand),
            &Kind::Binary { op, left, right } => self.binary(id, op, left, right),
            &Kind::Logical { op, left, right } => self.logical(op, left, right),
            &Kind::Assign { target, value } => self.assignment(id, target, value),
            &Kind::Index { object, index } => self.index(id, object, index),
            &Kind::Field { object, name } => {
                let field = self.field(id, object, name);
                self.note_field_type(id, &field);
                field
            }
            Kind::Call { callee, args } => self.call(id, *callee, args),
            &Kind::Length(iterable) => self.length(id, iterable),
            Kind::Pipe { input, stages } => {
                let start = (*input, self.infer(*input));
                stages
                    .iter()
                    .fold(start, |(from, flowing), &stage| (stage, self.stage(stage, from, flowing)))
                    .1
            }
            &Kind::Let { binder, value } => {
                let value = value.map_or(Type::NIL, |value| self.infer(value));
                self.declare(binder, value)
            }
            Kind::Block(items) => {
                let outside = self.guarded;
                let last = self.items(items);
                self.guarded = outside;
                last
            }
            Kind::Sequence(items) => self.items(items),
            &Kind::If { condition, then, otherwise } => self.conditional(condition, then, otherwise),
            Kind::Function(function) => self.function(function),
            Kind::Loop(for_loop) => self.for_loop(for_loop),
            Kind::Return(value) => {
                let value = value.map_or(Type::NIL, |value| self.infer(value));
                self.returned = std::mem::replace(&mut self.returned, Type::NEVER).or(value);
                Type::NEVER
            }
            Kind::Break | Kind::Continue => Type::NEVER,
            // Spec: type.infer.import, pipeline.typecheck.import, recovery.import
            Kind::Import(_) => {
                self.resolution.imports.get(id).map_or(Type::Invalid, |import| import.value.clone())
            }
            &Kind::Invalid { why, original: Some(original) } => self.invalid(why, original),
            Kind::Invalid { .. } => Type::Invalid,
            _ => self.children(id, Type::ANY),
        }
    }

    fn items(&mut self, items: &[NodeId]) -> Type {
        let Some((&last, earlier)) = items.split_last() else { return Type::NIL };
        earlier.iter().for_each(|&item| _ = self.infer(item));
        self.infer(last)
    }

    fn note_field_type(&mut self, id: NodeId, field: &Type) {
        if self.is_reporting {
            self.fields.insert(id, field.clone());
        }
    }

    /// Checks the construct inside an invalid node, and gives whatever depends on it the poison type.
    // Spec: type.poison, type.poison.others
    fn invalid(&mut self, why: Invalid, original: NodeId) -> Type {
        self.infer(original);
        if let Kind::Return(_) = self.tree[original].kind {
            self.returned = Type::Invalid;
        } else if why == Invalid::Member
            && let Some(binder) = self.tree.hoisted_binder(original)
        {
            self.declare(binder, Type::Invalid);
        }
        Type::Invalid
    }

    /// Checks the children of a node whose own type does not depend on theirs.
    fn children(&mut self, id: NodeId, own: Type) -> Type {
        self.tree[id].kind.for_each_child(|child| _ = self.infer(child));
        own
    }

    /// The result type of a function or a module: the union of its last expression and its `return`s.
    // Spec: type.infer.function
    fn body(&mut self, body: NodeId) -> Type {
        let (outside, guarded) = (std::mem::replace(&mut self.returned, Type::NEVER), self.guarded);
        let last = self.infer(body);
        self.guarded = guarded;
        std::mem::replace(&mut self.returned, outside).or(last)
    }

    #[inline(never)]
    fn function(&mut self, function: &Function) -> Type {
        let params = function
            .params
            .iter()
            .map(|param| self.tree.text(self.tree.declared_name(param.binder)).into_owned());
        let (params, result) = (params.collect(), self.body(function.body).size_limited());
        let own = Type::Function(Arc::new(FunctionType { params, result, may_be_nil: false }));
        match function.name {
            Some(binder) => self.declare(binder, own),
            None => own,
        }
    }

    /// Gives a variable its type, and returns the type of the declaration itself.
    fn declare(&mut self, binder: NodeId, value: Type) -> Type {
        let Some(id) = self.resolution.variable_at(binder) else { return value };
        let variable = &self.resolution[id];
        // A temporary that is read once creates no alias, so it has exactly the type of its initializer.
        // Spec: type.profile
        let is_forwarded = variable.kind == VariableKind::Temporary && variable.reads == 1;
        let value = match value {
            Type::Record(_) if !is_forwarded => {
                let depths = || aliasing::changed_depths(self.tree, self.root, self.resolution);
                value.changed_from(self.changed_depths.get_or_init(depths)[id.index()])
            }
            _ => value,
        };
        let first = if variable.skippable { value.clone().or(Type::NIL) } else { value.clone() };
        self.variables[id.index()] = match first {
            _ if self.tree.error_regions().mentions(self.tree.bytes(variable.name)) => first.likely(),
            // Spec: type.infer.local
            _ if variable.writes == 0 => first,
            // Spec: type.infer.assigned
            Type::Of(_) | Type::Decided(..) | Type::NameOf(_)
                if let ever = first.possible() | self.assigned[id.index()]
                    && ever != Types::ANY =>
            {
                Type::Of(ever)
            }
            _ => first.likely(),
        };
        value
    }

    fn name(&mut self, id: NodeId, name: Symbol) -> Type {
        let Some(binding) = self.resolution.bindings.get(id) else { return Type::Invalid };
        let Some(variable) = binding.variable else { return self.global(name, binding.access) };
        match (&self.variables[variable.index()], binding.access, self.resolution[variable].kind) {
            (Type::Function(function), Access::Upvalue(_), VariableKind::Function) => {
                Type::Function(Arc::new(FunctionType { may_be_nil: true, ..FunctionType::clone(function) }))
            }
            (known, ..) => known.clone(),
        }
    }

    #[inline(never)]
    fn global(&mut self, name: Symbol, access: Access) -> Type {
        if access != Access::Builtin {
            return Type::Invalid;
        }
        let path = self.builtins.entry(name).or_insert_with(|| self.tree.text(name).into());
        let builtin = Type::Builtin(path.clone());
        // Text with a syntax error may have been meant to declare a variable of that name.
        if self.tree.error_regions().mentions(self.tree.bytes(name)) { builtin.likely() } else { builtin }
    }

    #[inline(never)]
    fn record(&mut self, id: NodeId, entries: &[Entry]) -> Type {
        let mut record = RecordType { fields: Default::default(), exact: true };
        let mut poison = None;
        for &Entry { key, value } in entries {
            let (key_type, value) = (self.infer(key), self.infer(value));
            self.note_field_type(key, &value);
            match self.field_name(key) {
                Some(name) => _ = record.fields.insert(name.to_owned(), value.size_limited()),
                // A computed key may stand for any field.
                None => record.exact = false,
            }
            poison = poison.or_else(|| self.check_key(id, &Type::Of(Types::MAP), &key_type, &[key]));
        }
        poison.unwrap_or_else(|| Type::Record(Arc::new(record)))
    }

    fn field_name(&self, key: NodeId) -> Option<&'a str> {
        match self.tree[key].kind {
            Kind::Str(name) => str::from_utf8(self.tree.bytes(name)).ok(),
            _ => None,
        }
    }
}
