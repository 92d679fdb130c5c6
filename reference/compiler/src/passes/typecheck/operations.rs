//! The typing rules of operations: the operand types that each accepts, and its result type.

use lx_runtime::{Signature, Types};
use lx_syntax::{BinaryOp, Code, Kind, NodeId, StageRules, Symbol, UnaryOp};

use super::advice::warning;
use super::{Checker, namespaces};
use crate::{Type, VariableKind, builtins, habits};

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
            (_, found) if found.is_never_one_of(Types::NUMBER) => {
                let message = format!("`-` needs a number, not {}", found.possible());
                self.warn(warning(Code::TypeOperands, id, message), &[operand])
            }
            _ => NUMBER,
        }
    }

    pub(super) fn binary(&mut self, id: NodeId, op: BinaryOp, left: NodeId, right: NodeId) -> Type {
        use BinaryOp::*;
        let nodes = [left, right];
        let operands = [self.infer(left), self.infer(right)];
        let [left, right] = [operands[0].possible(), operands[1].possible()];
        let shared =
            left.and(right).and(if op == Add { Types::NUMBER | Types::STRING } else { Types::NUMBER });
        match op {
            Equal | NotEqual => self
                .equality(nodes, &operands)
                .map_or(BOOLEAN, |equal| Type::Decided(Types::BOOLEAN, equal == (op == Equal))),
            // Spec: type.poison
            _ if matches!(operands, [Type::Invalid, _] | [_, Type::Invalid]) => Type::Invalid,
            _ if matches!(operands, [Type::NEVER, _] | [_, Type::NEVER]) => Type::NEVER,
            // Spec: type.warn.operands
            _ if shared == Types::NEVER => {
                let message = format!("`{}` cannot take {left} and {right}", op.text());
                let mut problem = warning(Code::TypeOperands, id, message);
                problem.help = operands_help(op, left, right).map(Into::into);
                self.warn(problem, &nodes)
            }
            Less | LessEqual | Greater | GreaterEqual => BOOLEAN,
            _ => Type::Of(shared),
        }
    }

    pub(super) fn index(&mut self, id: NodeId, object: NodeId, index: NodeId) -> Type {
        let nodes = [object, index];
        let (object, key) = (self.infer(object), self.infer(index));
        self.check_read(id, &object, &key, &nodes).unwrap_or_else(|| {
            match (self.field_name(index), object.possible()) {
                (Some(name), _) => self.member(&object, name),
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
        let (text, warnings) = (self.tree.text(name), self.reports.problems.len());
        let Some(poison) = self.check_read(place, &known, &STRING, &[object]) else {
            self.note_field(id, place, &known, name);
            return self.member(&known, &text);
        };
        if warnings < self.reports.problems.len() && known.possible().overlaps(SEQUENCES) {
            let spelling = habits::of_method(&self.variable_name(object).unwrap_or("x".into()), &text);
            self.reports.problems[warnings].help =
                spelling.map(|lx| format!("arrays and strings have no fields or methods: write `{lx}`"));
        }
        self.poison_temporary(object);
        poison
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
        let (object, key, nodes) = match self.tree[target].kind {
            Kind::Index { object, index } => (self.infer(object), self.infer(index), &[object, index][..]),
            Kind::Field { object, .. } => (self.infer(object), STRING, &[object][..]),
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
            let message = format!("cannot assign into {}", object.possible());
            return self.warn(warning(Code::TypeNotAssignable, id, message), &nodes[..1]);
        }
        // A store outside an array gives nil.
        self.check_key(id, &object, &key, nodes).unwrap_or(if object.possible() == Types::MAP {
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
        let mut problem =
            warning(Code::TypeNotIndexable, id, format!("cannot loop over {}", walked.possible()));
        problem.help = match walked.possible() {
            Types::NUMBER => Some("`for i in range(n)` counts from 0".into()),
            Types::MAP | Types::ENUM => Some("`for key in keys(map)` walks the keys".into()),
            _ => None,
        };
        self.warn(problem, &[iterable])
    }

    pub(super) fn call(&mut self, id: NodeId, callee_id: NodeId, args: &[NodeId]) -> Type {
        let callee = self.infer(callee_id);
        if let Type::Builtin(path) = &callee
            && let Some(signature) = builtins::signature(path)
        {
            return self.builtin_call(id, path, &signature, args);
        }
        args.iter().for_each(|&arg| _ = self.infer(arg));
        match &callee {
            Type::Invalid => Type::Invalid,
            Type::Function(function) => function.result.clone(),
            Type::Likely(likely) => match &**likely {
                Type::Function(function) => function.result.clone().likely(),
                _ => Type::ANY,
            },
            // Spec: type.warn.call
            _ if callee.is_never_one_of(Types::FUNCTION) => {
                let message = format!("cannot call {}", callee.possible());
                self.warn(warning(Code::TypeNotCallable, id, message), &[callee_id])
            }
            _ => Type::ANY,
        }
    }

    // Spec: type.warn.argument
    fn builtin_call(&mut self, id: NodeId, path: &str, signature: &Signature, args: &[NodeId]) -> Type {
        let (mut first, mut mismatch) = (None, None);
        for (index, &arg) in args.iter().enumerate() {
            let found = self.infer(arg);
            first.get_or_insert_with(|| found.possible());
            if mismatch.is_none() && found.is_never_one_of(signature.param(index)) {
                mismatch = Some((index, found.possible()));
            }
        }
        if args.len() < signature.required {
            let plural = if signature.required == 1 { "" } else { "s" };
            let message =
                format!("`{path}` needs {} argument{plural}, and gets {}", signature.required, args.len());
            let help = format!("`{path}` is `{}`", Type::Builtin(path.into()));
            return self.warn(warning(Code::TypeArgument, id, message).with_help(help), &[]);
        }
        match mismatch {
            Some((index, found)) => {
                let wanted = signature.param(index);
                let message = format!("argument {} of `{path}` must be {wanted}, not {found}", index + 1);
                self.warn(warning(Code::TypeArgument, id, message), &[args[index]])
            }
            None if let ("type", Some(value)) = (path, first) => Type::NameOf(value),
            None => Type::Of(signature.result),
        }
    }

    /// The result of a stage, whose input is the value of the node `from`.
    pub(super) fn stage(&mut self, id: NodeId, from: NodeId, input: Type) -> Type {
        let Kind::Stage(stage) = &self.tree[id].kind else { return Type::Invalid };
        let predicate = stage.predicate.map(|predicate| self.infer(predicate));
        match &*self.tree.text(stage.kind) {
            // The value escapes, because `$last` and stage aliases also refer to it.
            "" => predicate.unwrap_or(input).escaped(),
            kind if StageRules::of(kind).is_none() => Type::ANY,
            // Spec: type.warn.stage
            kind if input.is_never_one_of(Types::ARRAY) => {
                let message = format!("the stage `{kind}` needs an array, not {}", input.possible());
                self.warn(warning(Code::TypeArgument, id, message), &[from])
            }
            "reduce" | "find" => Type::ANY,
            "some" | "every" => BOOLEAN,
            "groupBy" => Type::Of(Types::MAP),
            _ => Type::Of(Types::ARRAY),
        }
    }

    /// Returns the poison type if reading `object[key]` is certain to fail, or if `object` is already
    /// poisoned. `nodes` are the object, and the key unless that is a field's name.
    // Spec: type.warn.index
    fn check_read(&mut self, id: NodeId, object: &Type, key: &Type, nodes: &[NodeId]) -> Option<Type> {
        if object.is_never_one_of(SEQUENCES | TABLES) {
            let message = format!("cannot index {}", object.possible());
            return Some(self.warn(warning(Code::TypeNotIndexable, id, message), &nodes[..1]));
        }
        self.check_key(id, object, key, nodes)
    }

    /// Returns the poison type if no value of the type `object` accepts a key of the type `key`.
    // Spec: type.warn.key
    pub(super) fn check_key(
        &mut self,
        id: NodeId,
        object: &Type,
        key: &Type,
        nodes: &[NodeId],
    ) -> Option<Type> {
        let keys = if object.is_never_one_of(TABLES) { Types::NUMBER } else { Types::NUMBER | Types::STRING };
        if matches!(object, Type::Invalid) {
            return Some(Type::Invalid);
        }
        key.is_never_one_of(keys).then(|| {
            let message = format!("cannot index {} with {}", object.possible(), key.possible());
            self.warn(warning(Code::TypeNotIndexable, id, message), nodes)
        })
    }
}

/// What to write in the place of an operator that does not take these types, though it does in other
/// languages.
fn operands_help(op: BinaryOp, left: Types, right: Types) -> Option<&'static str> {
    use BinaryOp::*;
    match (op, left, right) {
        (Add, Types::ARRAY, Types::ARRAY) => Some("`concat(a, b)` joins two arrays"),
        (Add, Types::STRING, _) | (Add, _, Types::STRING) => Some("`str(x)` converts a value to a string"),
        (Less | LessEqual | Greater | GreaterEqual, Types::STRING, Types::STRING) => {
            Some("`stringLess(a, b)` compares two strings")
        }
        (_, Types::STRING, Types::NUMBER) | (_, Types::NUMBER, Types::STRING) => {
            Some("`tonumber(x)` converts a string to a number")
        }
        (BitAnd | BitOr, Types::BOOLEAN, Types::BOOLEAN) => Some("booleans are joined with `and` and `or`"),
        _ => None,
    }
}
