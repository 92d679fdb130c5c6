//! Lets a pass reuse the subtrees that it leaves unchanged, under the option
//! [`share_nodes`](crate::Options::share_nodes).
//!
//! A reused node keeps its id and has no entry in the pass's origin map, so folding passes over it. It still
//! occurs once in each tree, so the side tables of a tree can be keyed by id.

use lx_syntax::{Kind, NodeId, Rewrite};

/// A rewrite that may reuse nodes.
pub(super) trait Sharing<'t>: Rewrite<'t> {
    /// Whether the option is on.
    fn shares_nodes(&self) -> bool;

    /// The node `id` with its children rewritten. It replaces [`Rewrite::copy`].
    fn keep(&mut self, id: NodeId) -> NodeId {
        let mut kind = self.builder().tree[id].kind.clone();
        let mut is_changed = false;
        kind.for_each_child_mut(|child| {
            let old = std::mem::replace(child, self.child(*child));
            is_changed |= *child != old;
        });
        if self.shares_nodes() && !is_changed { id } else { self.builder().derive(id, kind) }
    }

    /// A node of this kind that stands for `id`, which may be `id` itself.
    fn replace(&mut self, id: NodeId, kind: Kind) -> NodeId {
        let is_reused = self.shares_nodes() && self.builder().tree[id].kind == kind;
        if is_reused { id } else { self.builder().derive(id, kind) }
    }
}
