//! The typing rules of operations: the operand types that each accepts, and its result type.

use lx_runtime::{Signature, Types};
use lx_syntax::{BinaryOp, Code, Kind, NodeId, Problem, Severity, StageRules, Symbol, UnaryOp};

use super::{Checker, namespaces};
use crate::{Place, Type, VariableKind};

const SEQUENCES: Types = Types::ARRAY.or(Types::STRING);
const TABLES: Types = Types::MAP.or(Types::ENUM);
const NUMBER: Type = Type::Of(Types::NUMBER);
const STRING: Type = Type::Of(Types::STRING);
const BOOLEAN: Type = Type::Of(Types::BOOLEAN);

impl Checker<'_> {
    pub(super) fn unary(&mut self, id: NodeId, op: UnaryOp, operand: NodeId) -> Type {
        match (op, self.infer(operand)) {
            (UnaryOp::Not, operand) => {
                operand.truth().map_or(BOOLEAN, |truth| Type::Decided(Types::BOOLEAN, !truth))
            }
            (_, Type::Invalid) => Type::Invalid,
            // Spec: type.warn.operands
            (_, operand) if operand.is_never_one_of(Types::NUMBER) => {
                self.warn(Code::TypeOperands, id, format!("`-` needs a number, not {}", operand.possible()))
            }
            _ => NUMBER,
        }
    }

    pub(super) fn binary(&mut self, id: NodeId, op: BinaryOp, left: NodeId, right: NodeId) -> Type {
        use BinaryOp::*;
        let nodes = [left, right];
        let operands = nodes.map(|operand| self.infer(operand));
        let [left, right] = operands.each_ref().map(Type::possible);
        let shared =
            left.and(right).and(if op == Add { Types::NUMBER | Types::STRING } else { Types::NUMBER });
        match op {
            Equal | NotEqual => self
                .equality(nodes, &operands)
                .map_or(BOOLEAN, |equal| Type::Decided(Types::BOOLEAN, equal == (op == Equal))),
            // Spec: type.poison
            _ if operands.contains(&Type::Invalid) => Type::Invalid,
            _ if operands.contains(&Type::NEVER) => Type::NEVER,
            // Spec: type.warn.operands
            _ if shared == Types::NEVER => {
                self.warn(Code::TypeOperands, id, format!("`{}` cannot take {left} and {right}", op.text()))
            }
            Less | LessEqual | Greater | GreaterEqual => BOOLEAN,
            _ => Type::Of(shared),
        }
    }

    pub(super) fn index(&mut self, id: NodeId, object: NodeId, index: NodeId) -> Type {
        let (object, key) = (self.infer(object), self.infer(index));
        self.check_read(id, &object, &key).unwrap_or_else(|| {
            match (self.field_name(index), object.possible()) {
                (Some(name), _) => self.member(&object, &name),
                // Spec: type.infer.result
                (_, Types::STRING) => Type::Of(Types::STRING | Types::NIL),
                (_, Types::ENUM) => Type::Of(Types::NUMBER | Types::NIL),
                _ => Type::ANY,
            }
        })
    }

    pub(super) fn field(&mut self, id: NodeId, object: NodeId, name: Symbol) -> Type {
        let known = self.infer(object);
        // A read of a lowered pattern stands for the whole `let`, as the declaration of its temporary does.
        // Its warning belongs at the key, which `object` stands for.
        let declared_at = self.resolution.variable_at(object).map(|it| self.resolution[it].declared_at);
        let is_pattern = declared_at.is_some_and(|binder| self.tree[binder].span == self.tree[id].span);
        let place = if is_pattern { object } else { id };
        let poison = self.check_read(place, &known, &STRING).inspect(|_| self.poison_temporary(object));
        poison.unwrap_or_else(|| self.member(&known, &self.tree.text(name)))
    }

    /// Poisons the temporary that `operand` reads. A lowered pattern or for-in reads one temporary several
    /// times, and this avoids a warning for each read.
    fn poison_temporary(&mut self, operand: NodeId) {
        if let Some(variable) = self.resolution.variable_at(operand)
            && self.resolution[variable].kind == VariableKind::Temporary
        {
            self.variables[variable.index()] = Type::Invalid;
        }
    }

    /// The type of `object.name`.
    fn member(&self, object: &Type, name: &str) -> Type {
        match object {
            // Spec: type.record.fields
            Type::Record(record) => match record.fields.get(name).cloned() {
                field if record.exact => field.unwrap_or(Type::NIL),
                field => field.map_or(Type::ANY, Type::likely),
            },
            // Spec: type.infer.enum
            Type::Enum(members) => {
                Type::Of(if members.contains_key(name) { Types::NUMBER } else { Types::NIL })
            }
            Type::Likely(likely) => self.member(likely, name).likely(),
            // Spec: type.builtin.member
            Type::Builtin(namespace) if self.namespaces_intact => namespaces::member(namespace, name),
            Type::Builtin(namespace) => namespaces::member(namespace, name).likely(),
            _ => Type::ANY,
        }
    }

    pub(super) fn assignment(&mut self, id: NodeId, target: NodeId, value: NodeId) -> Type {
        let (object, key) = match self.tree[target].kind {
            Kind::Index { object, index } => (self.infer(object), self.infer(index)),
            Kind::Field { object, .. } => (self.infer(object), STRING),
            Kind::Name(_) => {
                let value = self.infer(value).escaped();
                if let Some(variable) = self.resolution.variable_at(target) {
                    let so_far = &mut self.assigned_so_far[variable.index()];
                    *so_far = *so_far | value.possible();
                }
                return value;
            }
            _ => return self.children(id, Type::Invalid),
        };
        let value = self.infer(value).escaped();
        // Spec: type.warn.store
        if object.is_never_one_of(Types::ARRAY | Types::MAP) {
            return self.warn(
                Code::TypeNotAssignable,
                id,
                format!("cannot assign into {}", object.possible()),
            );
        }
        // A store outside an array gives nil.
        self.check_key(id, &object, &key).unwrap_or(if object.possible() == Types::MAP {
            value
        } else {
            value.or(Type::NIL)
        })
    }

    // Spec: type.warn.loop
    pub(super) fn length(&mut self, id: NodeId, iterable: NodeId) -> Type {
        let walked = self.infer(iterable);
        if !walked.is_never_one_of(SEQUENCES) {
            return NUMBER;
        }
        self.poison_temporary(iterable);
        self.warn(Code::TypeNotIndexable, id, format!("cannot loop over {}", walked.possible()))
    }

    pub(super) fn call(&mut self, id: NodeId, callee: NodeId, args: &[NodeId]) -> Type {
        let callee = self.infer(callee);
        let args: Vec<Type> = args.iter().map(|&arg| self.infer(arg)).collect();
        match &callee {
            Type::Invalid => Type::Invalid,
            Type::Function(function) => function.result.clone(),
            Type::Likely(likely) => match &**likely {
                Type::Function(function) => function.result.clone().likely(),
                _ => Type::ANY,
            },
            Type::Builtin(path) if let Some(signature) = Signature::of(path) => {
                self.builtin_call(id, path, &signature, &args)
            }
            // Spec: type.warn.call
            _ if callee.is_never_one_of(Types::FUNCTION) => {
                self.warn(Code::TypeNotCallable, id, format!("cannot call {}", callee.possible()))
            }
            _ => Type::ANY,
        }
    }

    // Spec: type.warn.argument
    fn builtin_call(&mut self, id: NodeId, path: &str, signature: &Signature, args: &[Type]) -> Type {
        if args.len() < signature.required {
            let plural = if signature.required == 1 { "" } else { "s" };
            return self.warn(
                Code::TypeArgument,
                id,
                format!("`{path}` needs {} argument{plural}, and gets {}", signature.required, args.len()),
            );
        }
        match args.iter().enumerate().find(|(index, arg)| arg.is_never_one_of(signature.param(*index))) {
            Some((index, arg)) => {
                let message = format!(
                    "argument {} of `{path}` must be {}, not {}",
                    index + 1,
                    signature.param(index),
                    arg.possible()
                );
                self.warn(Code::TypeArgument, id, message)
            }
            None if let ("type", [value, ..]) = (path, args) => Type::NameOf(value.possible()),
            None => Type::Of(signature.result),
        }
    }

    pub(super) fn stage(&mut self, id: NodeId, input: Type) -> Type {
        let Kind::Stage(stage) = &self.tree[id].kind else { return Type::Invalid };
        let predicate = stage.predicate.map(|predicate| self.infer(predicate));
        match &*self.tree.text(stage.kind) {
            // The value escapes, because `$last` and stage aliases also refer to it.
            "" => predicate.unwrap_or(input).escaped(),
            kind if StageRules::of(kind).is_none() => Type::ANY,
            // Spec: type.warn.stage
            kind if input.is_never_one_of(Types::ARRAY) => self.warn(
                Code::TypeArgument,
                id,
                format!("the stage `{kind}` needs an array, not {}", input.possible()),
            ),
            "reduce" | "find" => Type::ANY,
            "some" | "every" => BOOLEAN,
            "groupBy" => Type::Of(Types::MAP),
            _ => Type::Of(Types::ARRAY),
        }
    }

    /// Returns the poison type if reading `object[key]` is certain to fail, or if `object` is already
    /// poisoned.
    // Spec: type.warn.index
    fn check_read(&mut self, id: NodeId, object: &Type, key: &Type) -> Option<Type> {
        if object.is_never_one_of(SEQUENCES | TABLES) {
            return Some(self.warn(
                Code::TypeNotIndexable,
                id,
                format!("cannot index {}", object.possible()),
            ));
        }
        self.check_key(id, object, key)
    }

    /// Returns the poison type if no value of the type `object` accepts a key of the type `key`.
    // Spec: type.warn.key
    pub(super) fn check_key(&mut self, id: NodeId, object: &Type, key: &Type) -> Option<Type> {
        let keys = if object.is_never_one_of(TABLES) { Types::NUMBER } else { Types::NUMBER | Types::STRING };
        if *object == Type::Invalid {
            return Some(Type::Invalid);
        }
        key.is_never_one_of(keys).then(|| {
            self.warn(
                Code::TypeNotIndexable,
                id,
                format!("cannot index {} with {}", object.possible(), key.possible()),
            )
        })
    }

    fn warn(&mut self, code: Code, id: NodeId, message: String) -> Type {
        if !self.guarded {
            self.problems
                .push(Problem::error(code, Place::Node(id), message).with_severity(Severity::Warning));
        }
        Type::Invalid
    }
}
