//! The ids that mods see (`mod.tree.identity`).

use lx_syntax::{NodeId, NodeMap};

/// Every rewrite makes new nodes, but a copy of a node keeps that node's id, so that what `collect` noted of it
/// still applies.
#[derive(Clone, Default)]
pub(super) struct Identities {
    of_copy: NodeMap<NodeId>,
    latest_copy: NodeMap<NodeId>,
}

impl Identities {
    /// The id that mods know a node by.
    pub(super) fn of(&self, node: NodeId) -> NodeId {
        self.of_copy.get(node).copied().unwrap_or(node)
    }

    /// The newest node with this id.
    pub(super) fn node(&self, id: NodeId) -> NodeId {
        self.latest_copy.get(id).copied().unwrap_or(id)
    }

    pub(super) fn note_copy(&mut self, copy: NodeId, original: NodeId) {
        let id = self.of(original);
        self.of_copy.insert(copy, id);
        self.latest_copy.insert(id, copy);
    }
}
