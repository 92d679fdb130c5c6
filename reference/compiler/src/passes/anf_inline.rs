//! The pass `anf-inline`: a temporary that is read once is replaced by its initializer, if that moves no
//! effect.
//!
//! The initializer must be the step just before the operation that reads it, and each operand to its left
//! must be inert: a literal, or a temporary that never changes. Then nothing else happened between the two
//! places. Working from the last operand to the first keeps the inlined ones in their order.
//!
//! The pass writes only to sequences, to their parents and to the operations that it changes. A write to any
//! other node might copy storage that the arena shares with the memoised parse tree.

use lx_syntax::{Kind, NodeId, Tree};

use super::operands::{push_operands, set_children, set_operands};
use crate::{PassInput, PassResult, Resolution, VariableId, VariableKind};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let Some(resolution) = input.resolution else { return PassResult::default() };
    let mut inliner = Inliner { tree: input.tree, resolution, operands: Vec::new() };
    let mut pending = vec![input.root];
    while let Some(parent) = pending.pop() {
        let first = pending.len();
        inliner.tree[parent].kind.for_each_child(|child| pending.push(child));
        let mut has_sequence = false;
        for child in &mut pending[first..] {
            if let Kind::Sequence(_) = inliner.tree[*child].kind {
                *child = inliner.simplify(*child);
                has_sequence = true;
            }
        }
        if has_sequence {
            set_children(inliner.tree, parent, &pending[first..]);
        }
    }
    PassResult::default()
}

struct Inliner<'a> {
    tree: &'a mut Tree,
    resolution: &'a Resolution,
    operands: Vec<NodeId>,
}

impl Inliner<'_> {
    /// Inlines within `id` if it is a sequence, and returns the node that replaces it.
    fn simplify(&mut self, id: NodeId) -> NodeId {
        let Kind::Sequence(items) = &mut self.tree[id].kind else { return id };
        let (mut items, mut kept) = (std::mem::take(items), 0);
        for position in 0..items.len() {
            let item = items[position];
            kept = self.absorb(self.temporary_let(item).map_or(item, |(_, value)| value), &items[..kept]);
            items[kept] = item;
            kept += 1;
        }
        items.truncate(kept);
        let only = if let [only] = items[..] { only } else { id };
        self.tree[id].kind = Kind::Sequence(items);
        only
    }

    /// Moves initializers from the end of `earlier` into the operands of `operation`. Returns how many
    /// steps are left.
    // Spec: pipeline.inline.temporaries, pipeline.same-behaviour
    fn absorb(&mut self, operation: NodeId, mut earlier: &[NodeId]) -> usize {
        let mut operands = std::mem::take(&mut self.operands);
        operands.clear();
        if !earlier.is_empty() && push_operands(self.tree, operation, &mut operands) {
            let is_inert = |&&operand: &&NodeId| {
                self.tree[operand].kind.is_literal() || self.temporary_read(operand).is_some()
            };
            let inert = operands.iter().take_while(is_inert).count();
            let steps = earlier.len();
            for operand in operands[..inert].iter_mut().rev() {
                if let Some((variable, value)) = earlier.last().and_then(|&step| self.temporary_let(step))
                    && self.temporary_read(*operand) == Some(variable)
                    && self.resolution[variable].reads == 1
                {
                    // Spec: pipeline.inline.tables
                    *operand = value;
                    earlier = &earlier[..earlier.len() - 1];
                }
            }
            if earlier.len() < steps {
                set_operands(self.tree, operation, &operands);
            }
        }
        self.operands = operands;
        earlier.len()
    }

    /// The variable and the initializer, if `step` declares a temporary that never changes.
    fn temporary_let(&self, step: NodeId) -> Option<(VariableId, NodeId)> {
        let Kind::Let { binder, value } = self.tree[step].kind else { return None };
        self.constant_temporary(binder).zip(value)
    }

    fn temporary_read(&self, operand: NodeId) -> Option<VariableId> {
        self.constant_temporary(operand).filter(|_| matches!(self.tree[operand].kind, Kind::Name(_)))
    }

    // Spec: pipeline.inline.variables
    fn constant_temporary(&self, node: NodeId) -> Option<VariableId> {
        let id = self.resolution.variable_at(node)?;
        (self.resolution[id].kind == VariableKind::Temporary && self.resolution[id].writes == 0).then_some(id)
    }
}
