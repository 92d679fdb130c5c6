//! The pass `anf`: every operand becomes a literal or a name.
//!
//! `x + f(y * 2)` becomes `(let %1 = x; let %2 = f; let %3 = y * 2; let %4 = %2(%3); %1 + %4)`. Reading a
//! variable is an effect like any other, so `x` gets a temporary too: the call might assign to it.
//!
//! Temporaries go into a sequence in the place of their expression. It is neither a scope nor a block, and
//! nothing leaves an initializer, a branch, a loop header or a predicate. So `resolve` finds the same
//! bindings and the same errors with this pass as without it.

use lx_syntax::{Builder, Kind, NodeId, Rewrite, ensure_sufficient_stack};

use super::operands::{is_atom, push_operands, set_operands};
use super::sharing::Sharing;
use crate::{PassInput, PassResult};

pub(super) fn run(input: PassInput<'_>) -> PassResult {
    let share_nodes = input.options.share_nodes;
    let mut anf =
        Anf { builder: Builder::new(input.tree), share_nodes, lets: Vec::new(), operands: Vec::new() };
    let root = anf.child(input.root);
    PassResult::rewritten(root, anf.builder)
}

struct Anf<'t> {
    builder: Builder<'t>,
    share_nodes: bool,
    /// The `let`s of the temporaries for the expressions being rewritten, in the order of evaluation.
    lets: Vec<NodeId>,
    /// The operands or children of the nodes in progress.
    operands: Vec<NodeId>,
}

impl<'t> Rewrite<'t> for Anf<'t> {
    fn builder(&mut self) -> &mut Builder<'t> {
        &mut self.builder
    }

    // Spec: pipeline.anf.place, pipeline.same-errors, pipe.code.anf
    fn rewrite(&mut self, id: NodeId) -> NodeId {
        let first = self.lets.len();
        let last = self.flatten(id);
        if self.lets.len() == first {
            return last;
        }
        let items = self.lets.drain(first..).chain([last]).collect();
        self.builder.derive(id, Kind::Sequence(items))
    }
}

impl<'t> Sharing<'t> for Anf<'t> {
    fn shares_nodes(&self) -> bool {
        self.share_nodes
    }

    fn parts(&mut self) -> (&mut Builder<'t>, &mut Vec<NodeId>) {
        (&mut self.builder, &mut self.operands)
    }
}

impl Anf<'_> {
    /// Returns the final operation of `id`, and appends the `let`s that compute its operands to `lets`.
    fn flatten(&mut self, id: NodeId) -> NodeId {
        let first = self.operands.len();
        if !push_operands(self.builder.tree, id, &mut self.operands) {
            return self.keep(id);
        }
        let last_step =
            self.operands[first..].iter().rposition(|&operand| !is_atom(&self.builder.tree[operand].kind));
        if self.share_nodes && last_step.is_none() {
            self.operands.truncate(first);
            return id;
        }
        for position in 0..self.operands.len() - first {
            let operand = self.operands[first + position];
            // Spec: pipeline.anf.operands, pipeline.anf.reads, pipeline.same-behaviour
            let stays = Some(position) > last_step || self.builder.tree[operand].kind.is_literal();
            self.operands[first + position] = match stays {
                true if self.share_nodes => operand,
                true => self.copy(operand),
                false => ensure_sufficient_stack(|| self.temporary(operand)),
            };
        }

        let mut kind = self.builder.tree[id].kind.clone();
        if let Kind::Assign { target, .. } = &mut kind {
            *target = self.builder.derive(*target, self.builder.tree[*target].kind.clone());
        }
        let operation = self.builder.derive(id, kind);
        set_operands(self.builder.tree, operation, &self.operands[first..]);
        self.operands.truncate(first);
        operation
    }

    /// Evaluates `operand` into a new temporary, and returns a read of it.
    fn temporary(&mut self, operand: NodeId) -> NodeId {
        let value = Some(self.flatten(operand));
        let name = self.builder.tree.temporary();
        let binder = self.builder.derive(operand, Kind::Binder(name));
        self.lets.push(self.builder.derive(operand, Kind::Let { binder, value }));
        self.builder.derive(operand, Kind::Name(name))
    }
}
