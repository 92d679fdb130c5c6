//! Lets a pass reuse the subtrees that it leaves unchanged, under the option
//! [`share_nodes`](crate::Options::share_nodes).
//!
//! A reused node keeps its id and has no entry in the pass's origin map, so folding passes over it. It still
//! occurs once in each tree, so the side tables of a tree can be keyed by id.

use lx_syntax::{Builder, Kind, NodeId, Rewrite};

use super::operands::{is_atom, set_children};

/// A rewrite that may reuse nodes.
pub(super) trait Sharing<'t>: Rewrite<'t> {
    /// Whether the option is on.
    fn shares_nodes(&self) -> bool;

    /// The builder, and a stack for the children of the nodes in progress.
    fn parts(&mut self) -> (&mut Builder<'t>, &mut Vec<NodeId>);

    /// The node `id` with its children rewritten. It replaces [`Rewrite::copy`].
    fn keep(&mut self, id: NodeId) -> NodeId {
        let (builder, children) = self.parts();
        let first = children.len();
        builder.tree[id].kind.for_each_child(|child| children.push(child));
        let mut is_reused = self.shares_nodes();
        for position in first..self.parts().1.len() {
            let old = self.parts().1[position];
            if !(self.shares_nodes() && is_atom(&self.builder().tree[old].kind)) {
                let new = self.child(old);
                self.parts().1[position] = new;
                is_reused &= new == old;
            }
        }
        let (builder, children) = self.parts();
        let mut kept = id;
        if !is_reused {
            kept = builder.derive(id, builder.tree[id].kind.clone());
            set_children(builder.tree, kept, &children[first..]);
        }
        children.truncate(first);
        kept
    }

    /// A node of this kind that stands for `id`, which may be `id` itself.
    fn replace(&mut self, id: NodeId, kind: Kind) -> NodeId {
        let is_reused = self.shares_nodes() && self.builder().tree[id].kind == kind;
        if is_reused { id } else { self.builder().derive(id, kind) }
    }
}
