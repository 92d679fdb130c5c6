//! Evaluates expressions in two steps: `evaluate` schedules the operands from left to right, and `apply`
//! performs the operation on their values.

use lx_runtime::{Trap, Value};
use lx_syntax::{Entry, Kind, LogicalOp, NodeId, Symbol};

use super::{Machine, Task};
use crate::statics::ScopeId;

impl Machine<'_, '_> {
    pub(super) fn evaluate(&mut self, id: NodeId) -> Result<(), Trap> {
        // Spec: diagnostics.runtime.line
        self.thread.node = Some(id);
        let tree = self.tree();
        match &tree[id].kind {
            Kind::Nil => self.push(Value::NIL),
            &Kind::Bool(value) => self.push(value),
            &Kind::Number(value) => self.push(Value::canonical_number(value)),
            &Kind::Str(text) => {
                let string = self.string(text);
                self.push(string);
            }
            &Kind::Name(name) => {
                let value = self.read(id, name)?;
                self.push(value);
            }
            &Kind::StageVariable(name) => {
                let (scope, name) = (self.stage_scope(id), self.string(name));
                let value = self.runtime.stage_variable(scope, name)?;
                self.push(value);
            }
            // Spec: eval.function
            Kind::Function(function) => self.closure(id, function),
            // Spec: module.import.when, module.import.value
            Kind::Import(path) => self.enter_module(self.checked().module.imports[path])?,
            // Spec: eval.block
            Kind::Block(_) => {
                self.enter_scope(ScopeId::of(id));
                self.items(id, 0);
            }
            // Spec: eval.if.let
            &Kind::If { condition, .. } => {
                self.enter_scope(ScopeId::of(id));
                self.operands(id, [condition]);
            }
            Kind::Loop(_) | Kind::ForIn(_) => self.start_loop(id),
            Kind::Break => self.end_loop(),
            Kind::Continue => self.continue_loop(),
            // Spec: pipe.chain
            &Kind::Pipe { input, .. } => {
                let scope = self.stage_scope(id);
                self.push(scope);
                self.schedule(&[Task::Evaluate(input), Task::Stages(id, 0)]);
            }
            &(Kind::Logical { left: first, .. } | Kind::Destructure { value: first, .. }) => {
                self.operands(id, [first])
            }
            // Spec: eval.let, eval.return
            &(Kind::Let { value, .. } | Kind::Return(value)) => {
                if value.is_none() {
                    self.push(Value::NIL);
                }
                self.operands(id, value);
            }
            &Kind::Assign { target, value } => match tree[target].kind {
                // Spec: eval.order.store
                Kind::Index { object, index } => self.operands(id, [object, index, value]),
                Kind::Field { object, .. } => self.operands(id, [object, value]),
                _ => self.operands(id, [value]),
            },
            // Spec: eval.arrow.order
            &Kind::Arrow { input, call } => {
                let Kind::Call { callee, args } = &tree[call].kind else {
                    unreachable!("the static rules want a call")
                };
                self.operands(id, [*callee, input].into_iter().chain(args.iter().copied()));
            }
            // Spec: eval.order.binary, eval.order.call, eval.order.index, eval.order.array, eval.order.map
            kind => {
                let tasks = &mut self.thread.tasks;
                tasks.push(Task::Apply(id));
                let first = tasks.len();
                kind.for_each_child(|child| tasks.push(Task::Evaluate(child)));
                tasks[first..].reverse();
            }
        }
        Ok(())
    }

    pub(super) fn apply(&mut self, id: NodeId) -> Result<(), Trap> {
        self.thread.node = Some(id);
        let tree = self.tree();
        let result = match &tree[id].kind {
            // Spec: eval.array.literal, eval.value.fresh
            Kind::Array(items) => {
                let items = self.pop_many(items.len());
                self.runtime.heap.array(items).into()
            }
            // Spec: eval.map.literal, eval.value.fresh
            Kind::Map(entries) => {
                let entries = self.pop_many(2 * entries.len());
                self.runtime.new_map(&entries)?
            }
            // Spec: eval.value.fresh
            Kind::Enum(members) => {
                let members = self.pop_many(2 * members.len());
                self.runtime.heap.enumeration(&members)
            }
            &Kind::Unary { op, .. } => {
                let operand = self.pop();
                self.runtime.unary(op, operand)?
            }
            // Spec: eval.optimise.operands
            &Kind::Binary { op, .. } => {
                let (right, left) = (self.pop(), self.pop());
                self.runtime.binary(op, left, right)?
            }
            Kind::Index { .. } | Kind::Field { .. } => {
                let (key, object) = (self.key(id), self.pop());
                self.runtime.index(object, key)?
            }
            &Kind::Assign { target, .. } if !matches!(tree[target].kind, Kind::Name(_)) => {
                let (value, key, object) = (self.pop(), self.key(target), self.pop());
                self.runtime.store(object, key, value)?
            }
            // Spec: eval.assign, eval.let
            &(Kind::Assign { target: variable, .. } | Kind::Let { binder: variable, .. }) => {
                self.write(variable, self.peek());
                self.pop()
            }
            Kind::Destructure { fields, .. } => self.destructure(fields)?,
            _ => return self.apply_control(id),
        };
        self.push(result);
        Ok(())
    }

    /// Applies a control-flow construct, which schedules further tasks instead of computing a value.
    fn apply_control(&mut self, id: NodeId) -> Result<(), Trap> {
        let tree = self.tree();
        match &tree[id].kind {
            // Spec: eval.and, eval.or
            &Kind::Logical { op, right, .. } => {
                if self.peek().is_truthy() == (op == LogicalOp::And) {
                    self.schedule(&[Task::Discard, Task::Evaluate(right)]);
                }
            }
            // Spec: eval.if, eval.optimise.unreached
            &Kind::If { then, otherwise, .. } => {
                match if self.pop().is_truthy() { Some(then) } else { otherwise } {
                    Some(branch) => self.schedule(&[Task::Evaluate(branch)]),
                    None => self.push(Value::NIL),
                }
            }
            Kind::Call { args, .. } => self.call(args.len())?,
            // Spec: eval.arrow
            &Kind::Arrow { call, .. } if let Kind::Call { args, .. } = &tree[call].kind => {
                self.call(1 + args.len())?
            }
            // Spec: eval.return, module.import.return
            Kind::Return(_) => self.leave_call(),
            Kind::Loop(_) | Kind::ForIn(_) => self.first_iteration(id)?,
            kind => unreachable!("no parse tree holds {kind:?}"),
        }
        Ok(())
    }

    /// Schedules the evaluation of `operands`, then the application of `id`.
    pub(super) fn operands<I: IntoIterator<Item = NodeId, IntoIter: DoubleEndedIterator>>(
        &mut self,
        id: NodeId,
        operands: I,
    ) {
        self.thread.tasks.push(Task::Apply(id));
        self.thread.tasks.extend(operands.into_iter().rev().map(Task::Evaluate));
    }

    /// Schedules the items of a block from the index `next` on. A block has the value of its last item, or
    /// nil.
    pub(super) fn items(&mut self, block: NodeId, next: usize) {
        let Kind::Block(items) = &self.tree()[block].kind else { unreachable!("only a block has items") };
        // Spec: eval.block
        match items[next..] {
            [] => self.push(Value::NIL),
            [last] => self.schedule(&[Task::Evaluate(last)]),
            // Spec: eval.optimise.effects, eval.optimise.errors
            [item, ..] => self.schedule(&[Task::Evaluate(item), Task::Discard, Task::Items(block, next + 1)]),
        }
    }

    // Spec: eval.destructure, unspecified.pattern.value
    fn destructure(&mut self, fields: &[Entry]) -> Result<Value, Trap> {
        let source = self.pop();
        fields.iter().try_fold(source, |_, &Entry { key, value: binder }| {
            let Kind::Str(name) = self.tree()[key].kind else {
                unreachable!("the keys of a pattern are names")
            };
            let name = self.string(name);
            // Spec: eval.destructure.errors, eval.destructure.line
            let value = self.runtime.index(source, name)?;
            self.write(binder, value);
            Ok(value)
        })
    }

    /// The key of a field access or an index expression. For the latter, it is popped from the stack.
    fn key(&mut self, access: NodeId) -> Value {
        match self.tree()[access].kind {
            // Spec: eval.field
            Kind::Field { name, .. } => self.string(name),
            _ => self.pop(),
        }
    }

    pub(super) fn string(&mut self, text: Symbol) -> Value {
        self.runtime.heap.string(self.tree().bytes(text))
    }
}
