//! The pass `typecheck`: one walk that infers what it can, and warns only of what must fail if reached.
//!
//! It is not sensitive to flow. A variable has its initializer's type if nothing assigns to it, and a record
//! keeps its fields if nothing but field reads can reach it. The one assumption is that no other module
//! replaces a member of a builtin namespace.

mod aliasing;
mod operations;

use std::sync::Arc;

use lx_runtime::Types;
use lx_syntax::{Entry, Function, Kind, LogicalOp, NodeId, NodeMap, Problem, Symbol, Tree, deeper};

use self::aliasing::Aliasing;
use crate::{
    Access, FunctionType, PassInput, PassResult, Place, RecordType, Resolution, Type, Typing, VariableKind,
};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let Some(resolution) = input.resolution else { return PassResult::default() };
    let initial = |variable: &crate::Variable| match variable.kind {
        VariableKind::Function if variable.writes == 0 => Type::Of(Types::FUNCTION | Types::NIL),
        VariableKind::OwnName if variable.writes == 0 => Type::Of(Types::FUNCTION),
        _ => Type::ANY,
    };
    let mut checker = Checker {
        tree: input.tree,
        resolution,
        aliasing: Aliasing::of(input.tree, input.root, resolution),
        variables: resolution.variables.iter().map(initial).collect(),
        fields: NodeMap::default(),
        returned: Type::NEVER,
        problems: Vec::new(),
    };
    let module = checker.body(input.root);
    let Checker { variables, fields, problems, .. } = checker;
    PassResult { typing: Some(Typing { variables, fields, module }), problems, ..PassResult::default() }
}

struct Checker<'a> {
    tree: &'a Tree,
    resolution: &'a Resolution,
    aliasing: Aliasing,
    variables: Vec<Type>,
    fields: NodeMap<Type>,
    /// What the `return`s of the innermost function give.
    returned: Type,
    problems: Vec<Problem<Place>>,
}

impl Checker<'_> {
    fn infer(&mut self, id: NodeId) -> Type {
        deeper(|| match &self.tree[id].kind {
            Kind::Nil => Type::NIL,
            Kind::Bool(_) => Type::Of(Types::BOOLEAN),
            Kind::Number(_) => Type::Of(Types::NUMBER),
            Kind::Str(_) => Type::Of(Types::STRING),
            &Kind::Name(name) => self.name(id, name),
            Kind::Array(_) => self.children(id, Type::Of(Types::ARRAY)),
            Kind::Map(entries) => self.record(id, entries),
            Kind::Enum(members) => {
                Type::Enum(members.iter().filter_map(|member| self.field_name(member.key)).collect())
            }
            &Kind::Unary { op, operand } => self.unary(id, op, operand),
            &Kind::Binary { op, left, right } => self.binary(id, op, left, right),
            &Kind::Logical { op, left, right } => {
                let decisive = match op {
                    LogicalOp::And => Types::NIL | Types::BOOLEAN,
                    LogicalOp::Or => Types::ANY.without(Types::NIL),
                };
                self.infer(left).restricted_to(decisive).or(self.infer(right))
            }
            &Kind::Assign { target, value } => self.assignment(id, target, value),
            &Kind::Index { object, index } => self.index(id, object, index),
            &Kind::Field { object, name } => {
                let field = self.field(id, object, name);
                self.fields.insert(id, field.clone());
                field
            }
            Kind::Call { callee, args } => self.call(id, *callee, args),
            &Kind::Length(iterable) => self.length(id, iterable),
            Kind::Pipe { input, stages } => {
                let input = self.infer(*input);
                stages.iter().fold(input, |flowing, &stage| self.stage(stage, flowing))
            }
            &Kind::Let { binder, value } => {
                let value = value.map_or(Type::NIL, |value| self.infer(value));
                self.declare(binder, value)
            }
            Kind::Block(items) | Kind::Sequence(items) => {
                items.iter().fold(Type::NIL, |_, &item| self.infer(item))
            }
            &Kind::If { condition, then, otherwise } => {
                self.infer(condition);
                self.infer(then).or(otherwise.map_or(Type::NIL, |otherwise| self.infer(otherwise)))
            }
            Kind::Function(function) => self.function(function),
            Kind::Loop(repetition) => {
                self.children(id, Type::Of(if repetition.collect { Types::ARRAY } else { Types::NIL }))
            }
            Kind::Return(value) => {
                let value = value.map_or(Type::NIL, |value| self.infer(value));
                self.returned = std::mem::replace(&mut self.returned, Type::NEVER).or(value);
                Type::NEVER
            }
            Kind::Break | Kind::Continue => Type::NEVER,
            Kind::Import(_) => {
                self.resolution.imports.get(id).map_or(Type::Invalid, |import| import.value.clone())
            }
            Kind::Invalid { .. } => self.children(id, Type::Invalid),
            _ => self.children(id, Type::ANY),
        })
    }

    /// Checks the children of a node whose own type does not depend on theirs.
    fn children(&mut self, id: NodeId, own: Type) -> Type {
        self.tree[id].kind.for_each_child(|child| _ = self.infer(child));
        own
    }

    /// What a function or a module gives, by falling off its end or by `return`.
    fn body(&mut self, body: NodeId) -> Type {
        let outside = std::mem::replace(&mut self.returned, Type::NEVER);
        let last = self.infer(body);
        std::mem::replace(&mut self.returned, outside).or(last)
    }

    fn function(&mut self, function: &Function) -> Type {
        let params = function
            .params
            .iter()
            .map(|param| self.tree.text(self.tree.declared_name(param.binder)).into_owned());
        let (params, result) = (params.collect(), self.body(function.body).nested());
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
        let mut stored = if self.aliasing.is_private(id) { value.clone() } else { value.clone().shared() };
        if variable.skippable {
            stored = stored.or(Type::NIL);
        }
        self.variables[id.index()] = if variable.writes == 0 { stored } else { stored.likely() };
        value.shared()
    }

    fn name(&self, id: NodeId, name: Symbol) -> Type {
        let Some(binding) = self.resolution.bindings.get(id) else { return Type::Invalid };
        let Some(variable) = binding.variable else {
            return if binding.access == Access::Builtin {
                Type::Builtin(self.tree.text(name).into())
            } else {
                Type::Invalid
            };
        };
        match (&self.variables[variable.index()], binding.access, self.resolution[variable].kind) {
            (Type::Function(function), Access::Upvalue(_), VariableKind::Function) => {
                Type::Function(Arc::new(FunctionType { may_be_nil: true, ..FunctionType::clone(function) }))
            }
            (known, ..) => known.clone(),
        }
    }

    fn record(&mut self, id: NodeId, entries: &[Entry]) -> Type {
        let mut record = RecordType { fields: Default::default(), exact: true };
        let mut refused = None;
        for &Entry { key, value } in entries {
            let (key_type, value) = (self.infer(key), self.infer(value));
            self.fields.insert(key, value.clone());
            match self.field_name(key) {
                Some(name) => _ = record.fields.insert(name, value.shared().nested()),
                // A computed key may stand for any field.
                None => record.exact = false,
            }
            refused = refused.or_else(|| self.check_key(id, &Type::Of(Types::MAP), &key_type));
        }
        refused.unwrap_or_else(|| Type::Record(Arc::new(record)))
    }

    fn field_name(&self, key: NodeId) -> Option<String> {
        match self.tree[key].kind {
            Kind::Str(name) => str::from_utf8(self.tree.bytes(name)).ok().map(str::to_owned),
            _ => None,
        }
    }
}
