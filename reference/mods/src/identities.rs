//! Keeps the node ids that mods see stable across rewrites (`mod.tree.identity`).

use lx_syntax::{NodeId, NodeMap};

/// A two-way map between the nodes of the arena and the ids that mods see. Every rewrite allocates new nodes,
/// but to mods a copy keeps the id of its original, so that facts which `collect` recorded about it still
/// apply.
#[derive(Clone, Default)]
pub(crate) struct Identities {
    of_copy: NodeMap<NodeId>,
    latest_copy: NodeMap<NodeId>,
}

impl Identities {
    /// The id that mods know a node by.
    pub(crate) fn of(&self, node: NodeId) -> NodeId {
        self.of_copy.get(node).copied().unwrap_or(node)
    }

    /// The newest node with this id.
    pub(crate) fn node(&self, id: NodeId) -> NodeId {
        self.latest_copy.get(id).copied().unwrap_or(id)
    }

    // Spec: mod.tree.identity
    pub(crate) fn record_copy(&mut self, copy: NodeId, original: NodeId) {
        let id = self.of(original);
        self.of_copy.insert(copy, id);
        self.latest_copy.insert(id, copy);
    }
}
