//! The pass `lower`: sugar to the core language.
//!
//! It is hygienic. The variables that it adds cannot be spelled in source, and it calls no builtin by name.

use lx_syntax::{
    BinaryOp, Builder, Code, Entry, ForIn, Function, Invalid, Kind, Loop, NodeId, Param, Problem, Rewrite,
    Symbol,
};

use super::sharing::Sharing;
use crate::{PassInput, PassResult, Place};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let share_nodes = input.options.share_nodes;
    let mut lower =
        Lower { builder: Builder::new(input.tree), share_nodes, children: Vec::new(), problems: Vec::new() };
    let root = lower.child(input.root);
    PassResult::rewritten(root, lower.builder).with_problems(lower.problems)
}

struct Lower<'t> {
    builder: Builder<'t>,
    share_nodes: bool,
    children: Vec<NodeId>,
    problems: Vec<Problem<Place>>,
}

impl<'t> Rewrite<'t> for Lower<'t> {
    fn builder(&mut self) -> &mut Builder<'t> {
        &mut self.builder
    }

    fn rewrite(&mut self, id: NodeId) -> NodeId {
        let kind = match &self.builder.tree[id].kind {
            &Kind::Arrow { input, call } => self.arrow(id, input, call),
            &Kind::ForIn(walk) => self.for_in(id, walk),
            Kind::Destructure { fields, value } => self.destructure(id, &fields.clone(), *value),
            Kind::Function(function) => self.function(function.clone()),
            // Spec: pipeline.lower.rest
            _ => return self.keep(id),
        };
        self.replace(id, kind)
    }
}

impl<'t> Sharing<'t> for Lower<'t> {
    fn shares_nodes(&self) -> bool {
        self.share_nodes
    }

    fn parts(&mut self) -> (&mut Builder<'t>, &mut Vec<NodeId>) {
        (&mut self.builder, &mut self.children)
    }
}

impl Lower<'_> {
    /// `x->f(a)` is `f(x, a)`.
    // Spec: pipeline.lower.arrow, eval.arrow, eval.arrow.order
    fn arrow(&mut self, id: NodeId, input: NodeId, call: NodeId) -> Kind {
        match self.builder.tree[call].kind.clone() {
            Kind::Call { callee, args } => {
                let callee = self.child(callee);
                Kind::Call {
                    callee,
                    args: [input].into_iter().chain(args).map(|arg| self.child(arg)).collect(),
                }
            }
            // Spec: syntax.arrow, recovery.node.syntax
            other => {
                if !matches!(other, Kind::Invalid { .. }) {
                    let problem = Problem::error(
                        Code::ArrowNeedsCall,
                        Place::Node(id),
                        "the right side of `->` must be a call",
                    );
                    self.problems.push(
                        problem.with_help("write `x->f()`, and put parentheses round it to index the result"),
                    );
                }
                Kind::Invalid { why: Invalid::Expression, original: Some(self.copy(id)) }
            }
        }
    }

    /// `for x, i in e { body }` is `{ let %all = e; let %n = %length(%all); for let %i = 0; %i < %n; %i = %i
    /// + 1 { let x = %all[%i]; let i = %i; body } }`.
    // Spec: pipeline.lower.for-in, eval.loop.length, eval.loop.private, scope.hygiene
    fn for_in(&mut self, id: NodeId, ForIn { collect, item, index, iterable, body }: ForIn) -> Kind {
        let [all, length, counter] = [(); 3].map(|()| self.builder.tree.temporary());
        let walked = self.child(iterable);
        let declare_all = self.declare(id, all, walked);
        let measured = self.builder.derive(id, Kind::Name(all));
        let measure = self.builder.derive(id, Kind::Length(measured));
        let declare_length = self.declare(id, length, measure);

        let zero = self.builder.derive(id, Kind::Number(0.0));
        let init = self.declare(id, counter, zero);
        let condition = self.binary(id, BinaryOp::Less, counter, Kind::Name(length));
        let next = self.binary(id, BinaryOp::Add, counter, Kind::Number(1.0));
        let update = self.assign(id, counter, next);

        // The loop's variables go into the body's own block: they are fresh in each iteration, and share its
        // scope.
        // Spec: scope.loop.in, scope.closure.element
        let [object, position] = [all, counter].map(|name| self.builder.derive(item, Kind::Name(name)));
        let mut items = vec![self.bind(item, Kind::Index { object, index: position })];
        items.extend(index.map(|index| self.bind(index, Kind::Name(counter))));
        match self.builder.tree[body].kind.clone() {
            Kind::Block(written) if written.is_empty() => items.push(self.builder.derive(body, Kind::Nil)),
            Kind::Block(written) => items.extend(written.into_iter().map(|item| self.child(item))),
            _ => items.push(self.child(body)),
        }
        let body = self.builder.derive(body, Kind::Block(items));

        let counting =
            Loop { collect, init: Some(init), condition: Some(condition), update: Some(update), body };
        Kind::Block(vec![declare_all, declare_length, self.builder.derive(id, Kind::Loop(counting))])
    }

    /// `let .{ a, b: c } = e` is `(let %from = e; let a = %from.a; let c = %from.b)`.
    // Spec: pipeline.lower.pattern, eval.destructure, scope.let.pattern
    fn destructure(&mut self, id: NodeId, fields: &[Entry], value: NodeId) -> Kind {
        let from = self.builder.tree.temporary();
        let value = self.child(value);
        let mut items = vec![self.declare(id, from, value)];
        for &Entry { key, value: binder } in fields {
            let object = self.builder.derive(key, Kind::Name(from));
            let read = match self.builder.tree[key].kind {
                Kind::Str(name) => Kind::Field { object, name },
                _ => Kind::Index { object, index: self.child(key) },
            };
            // Spec: eval.destructure.line
            let value = Some(self.builder.derive(id, read));
            let declared = self.child(binder);
            items.push(self.builder.derive(binder, Kind::Let { binder: declared, value }));
        }
        Kind::Sequence(items)
    }

    /// `fn(a = e) body` is `fn(a) (if a == nil { a = e }; body)`, and the body of a lambda becomes a block.
    /// The defaults stand outside the body's block, so they do not see what it declares.
    fn function(&mut self, mut function: Box<Function>) -> Kind {
        function.name = function.name.map(|name| self.child(name));
        let mut items = Vec::new();
        for param in &mut function.params {
            let mut name = self.builder.tree.declared_name(param.binder);
            if let Some(default) = param.default {
                if name == Symbol::DISCARD {
                    name = self.builder.tree.temporary();
                }
                items.push(self.default_value(param.binder, name, default));
            }
            *param = Param { binder: self.replace(param.binder, Kind::Binder(name)), default: None };
        }

        let written = function.body;
        function.body = self.child(written);
        // Spec: pipeline.lower.lambda, eval.lambda
        if !matches!(self.builder.tree[written].kind, Kind::Block(_)) {
            function.body = self.builder.derive(written, Kind::Block(vec![function.body]));
        }
        // Spec: scope.default
        if !items.is_empty() {
            items.push(function.body);
            function.body = self.builder.derive(written, Kind::Sequence(items));
        }
        Kind::Function(function)
    }

    // Spec: pipeline.lower.default, eval.default
    fn default_value(&mut self, param: NodeId, name: Symbol, default: NodeId) -> NodeId {
        let condition = self.binary(param, BinaryOp::Equal, name, Kind::Nil);
        let value = self.child(default);
        let assignment = self.assign(param, name, value);
        let then = self.builder.derive(default, Kind::Block(vec![assignment]));
        self.builder.derive(param, Kind::If { condition, then, otherwise: None })
    }

    /// `let name = value`
    fn declare(&mut self, origin: NodeId, name: Symbol, value: NodeId) -> NodeId {
        let binder = self.builder.derive(origin, Kind::Binder(name));
        self.builder.derive(origin, Kind::Let { binder, value: Some(value) })
    }

    /// `let binder = value`, for a binder that the user wrote.
    fn bind(&mut self, binder: NodeId, value: Kind) -> NodeId {
        let value = self.builder.derive(binder, value);
        self.declare(binder, self.builder.tree.declared_name(binder), value)
    }

    /// `name = value`
    fn assign(&mut self, origin: NodeId, name: Symbol, value: NodeId) -> NodeId {
        let target = self.builder.derive(origin, Kind::Name(name));
        self.builder.derive(origin, Kind::Assign { target, value })
    }

    /// `left op right`
    fn binary(&mut self, origin: NodeId, op: BinaryOp, left: Symbol, right: Kind) -> NodeId {
        let [left, right] = [Kind::Name(left), right].map(|operand| self.builder.derive(origin, operand));
        self.builder.derive(origin, Kind::Binary { op, left, right })
    }
}
