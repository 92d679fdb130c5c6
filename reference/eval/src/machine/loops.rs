//! Evaluates every form of `for` and `collect`.
//!
//! While a loop runs, its result so far is on the value stack, above the iterable if it has one. Its
//! [`LoopState`] is on the thread's stack of loops.

use lx_runtime::{Trap, Value};
use lx_syntax::{ForIn, Kind, Loop, NodeId};

use super::{Machine, Snapshot, Task};
use crate::statics::ScopeId;

#[derive(Clone, Copy, Debug)]
pub(super) struct LoopState {
    node: NodeId,
    /// The state of the thread between iterations, which `break` and `continue` restore.
    between: Snapshot,
    /// For a for-in, the index of the next item. `length` is the number of items.
    index: usize,
    length: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum LoopStep {
    Test,
    /// Runs the body if the condition's value, which is on the stack, is truthy.
    Body,
    /// Pops the body's value, and appends it to the result of a `collect`.
    Collect,
    Update,
}

impl Machine<'_, '_> {
    pub(super) fn start_loop(&mut self, id: NodeId) {
        // Spec: scope.closure.counter
        self.enter_scope(ScopeId::of(id));
        match self.tree()[id].kind {
            Kind::ForIn(ForIn { iterable: first, .. }) | Kind::Loop(Loop { init: Some(first), .. }) => {
                self.operands(id, [first])
            }
            _ => {
                self.push(Value::NIL);
                self.operands(id, []);
            }
        }
    }

    /// Starts the first iteration, once the iterable or the value of the `init` clause is on the stack.
    pub(super) fn first_iteration(&mut self, node: NodeId) -> Result<(), Trap> {
        // Spec: eval.loop.length
        let length = if let Kind::ForIn(_) = self.tree()[node].kind {
            self.runtime.iteration_count(self.peek())?
        } else {
            0
        };
        // Spec: eval.loop.value, eval.collect
        let result =
            if self.collects(node) { self.runtime.heap.array(Vec::new()).into() } else { Value::NIL };
        self.push(result);
        let between = Snapshot { loops: self.thread.loops.len() + 1, ..self.thread.snapshot() };
        self.thread.loops.push(LoopState { node, between, index: 0, length });
        self.step_loop(LoopStep::Test)
    }

    pub(super) fn step_loop(&mut self, step: LoopStep) -> Result<(), Trap> {
        let (state, then) = (*self.innermost_loop(), Task::Loop);
        match (step, &self.tree()[state.node].kind) {
            // Spec: eval.collect
            (LoopStep::Collect, _) => {
                let value = self.pop();
                if let Some(results) = self.peek().as_array() {
                    self.runtime.heap.push(results, value);
                }
                self.schedule(&[then(LoopStep::Update)]);
            }
            // Spec: eval.loop.three-part, eval.loop.counter
            (LoopStep::Update, kind) => {
                self.runtime.burn_fuel()?;
                self.schedule(&[then(LoopStep::Test)]);
                if let &Kind::Loop(Loop { update: Some(update), .. }) = kind {
                    self.schedule(&[Task::Evaluate(update), Task::Discard]);
                }
            }
            // Spec: eval.loop.condition, eval.loop.three-part
            (LoopStep::Test, &Kind::Loop(Loop { condition, body, .. })) => match condition {
                Some(condition) => self.schedule(&[Task::Evaluate(condition), then(LoopStep::Body)]),
                None => self.schedule(&[Task::Evaluate(body), then(LoopStep::Collect)]),
            },
            (LoopStep::Body, &Kind::Loop(Loop { body, .. })) if self.peek().is_truthy() => {
                self.schedule(&[Task::Discard, Task::Evaluate(body), then(LoopStep::Collect)]);
            }
            (LoopStep::Test, &Kind::ForIn(ForIn { item, index, body, .. })) if state.index < state.length => {
                // Spec: eval.loop.private
                let iterable = self.thread.values[state.between.values - 2];
                // Spec: eval.loop.array, eval.loop.string
                let value = self.runtime.index(iterable, state.index.into())?;
                self.innermost_loop().index += 1;
                self.schedule(&[then(LoopStep::Collect)]);
                // Spec: scope.closure.element
                self.enter_scope(ScopeId::of(body));
                self.write(item, value);
                // Spec: eval.loop.index
                index.into_iter().for_each(|index| self.write(index, state.index.into()));
                self.items(body, 0);
            }
            _ => self.end_loop(),
        }
        Ok(())
    }

    // Spec: eval.break, eval.collect.jump
    pub(super) fn end_loop(&mut self) {
        self.end_iteration();
        self.thread.loops.pop();
        let (result, _iterable) = (self.pop(), self.pop());
        self.push(result);
    }

    // Spec: eval.continue, eval.collect.jump
    pub(super) fn continue_loop(&mut self) {
        self.end_iteration();
        self.schedule(&[Task::Loop(LoopStep::Update)]);
    }

    fn end_iteration(&mut self) {
        let between = self.innermost_loop().between;
        self.thread.restore(between);
    }

    fn innermost_loop(&mut self) -> &mut LoopState {
        self.thread.loops.last_mut().unwrap_or_else(|| unreachable!("the static rules want a loop"))
    }

    fn collects(&self, node: NodeId) -> bool {
        matches!(
            self.tree()[node].kind,
            Kind::Loop(Loop { collect: true, .. }) | Kind::ForIn(ForIn { collect: true, .. })
        )
    }
}
