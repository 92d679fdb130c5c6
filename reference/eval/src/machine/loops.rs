//! Every form of `for` and `collect`.
//!
//! While a loop runs, its value so far is on the stack, above the iterable if it has one. Its [`Turn`] is on
//! the task stack throughout, which is how `break` and `continue` find it.

use lx_runtime::{Trap, Value};
use lx_syntax::{ForIn, Kind, Loop, NodeId};

use super::{Machine, Snapshot, Task};
use crate::statics::ScopeId;

#[derive(Clone, Copy, Debug)]
pub(super) struct Turn {
    node: NodeId,
    next: Part,
    /// The state between turns.
    between: Snapshot,
    /// For a for-in, the index of the next item and the number of them.
    index: usize,
    length: usize,
}

#[derive(Clone, Copy, Debug)]
enum Part {
    Test,
    /// The condition's value is on the stack.
    Body,
    /// The body's value is on the stack.
    Gather,
    Update,
}

impl Machine<'_, '_> {
    pub(super) fn start_loop(&mut self, id: NodeId) {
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

    /// Goes on once the iterable, or the value of the first clause, is on the stack.
    pub(super) fn first_turn(&mut self, node: NodeId) -> Result<(), Trap> {
        let length = if let Kind::ForIn(_) = self.tree()[node].kind {
            self.runtime.iteration_count(self.peek())?
        } else {
            0
        };
        let result =
            if self.collects(node) { self.runtime.heap.array(Vec::new()).into() } else { Value::NIL };
        self.push(result);
        self.turn(Turn { node, next: Part::Test, between: self.thread.snapshot(), index: 0, length })
    }

    pub(super) fn turn(&mut self, turn: Turn) -> Result<(), Trap> {
        let then = |next| Task::Turn(Turn { next, ..turn });
        match (turn.next, &self.tree()[turn.node].kind) {
            (Part::Gather, _) => {
                let value = self.pop();
                if let Some(results) = self.peek().as_array() {
                    self.runtime.heap.push(results, value);
                }
                self.then(&[then(Part::Update)]);
            }
            (Part::Update, kind) => {
                self.runtime.burn_fuel()?;
                self.then(&[then(Part::Test)]);
                if let &Kind::Loop(Loop { update: Some(update), .. }) = kind {
                    self.then(&[Task::Evaluate(update), Task::Discard]);
                }
            }
            (Part::Test, &Kind::Loop(Loop { condition, body, .. })) => match condition {
                Some(condition) => self.then(&[Task::Evaluate(condition), then(Part::Body)]),
                None => self.then(&[Task::Evaluate(body), then(Part::Gather)]),
            },
            (Part::Body, &Kind::Loop(Loop { body, .. })) if self.peek().is_truthy() => {
                self.then(&[Task::Discard, Task::Evaluate(body), then(Part::Gather)]);
            }
            (Part::Test, &Kind::ForIn(ForIn { item, index, body, .. })) if turn.index < turn.length => {
                let iterable = self.thread.values[turn.between.values - 2];
                let value = self.runtime.index(iterable, turn.index.into())?;
                self.then(&[Task::Turn(Turn { next: Part::Gather, index: turn.index + 1, ..turn })]);
                self.enter_scope(ScopeId::of(body));
                self.write(item, value);
                index.into_iter().for_each(|index| self.write(index, turn.index.into()));
                self.items(body, 0);
            }
            _ => self.end_loop(turn),
        }
        Ok(())
    }

    pub(super) fn break_loop(&mut self) {
        self.end_loop(self.innermost_turn());
    }

    pub(super) fn continue_loop(&mut self) {
        let turn = self.innermost_turn();
        self.thread.restore(turn.between);
        self.then(&[Task::Turn(Turn { next: Part::Update, ..turn })]);
    }

    fn end_loop(&mut self, turn: Turn) {
        self.thread.restore(turn.between);
        let (result, _iterable) = (self.pop(), self.pop());
        self.push(result);
    }

    fn innermost_turn(&self) -> Turn {
        let turn = self
            .thread
            .tasks
            .iter()
            .rev()
            .find_map(|task| if let Task::Turn(turn) = task { Some(*turn) } else { None });
        turn.unwrap_or_else(|| unreachable!("the static rules want a loop"))
    }

    fn collects(&self, node: NodeId) -> bool {
        matches!(
            self.tree()[node].kind,
            Kind::Loop(Loop { collect: true, .. }) | Kind::ForIn(ForIn { collect: true, .. })
        )
    }
}
