//! Tree-to-tree rewriting, which records the origin of each new node.

use std::cmp::Ordering;

use crate::{Kind, NodeId, NodeMap, Tree, ensure_sufficient_stack};

/// A transformation that spells out only the nodes that it changes, and copies the rest.
pub trait Rewrite<'t> {
    /// Where the new nodes go.
    fn builder(&mut self) -> &mut Builder<'t>;

    /// The new node for `id`. For the kinds that it leaves alone, this calls [`Rewrite::copy`].
    fn rewrite(&mut self, id: NodeId) -> NodeId;

    /// Rewrites a child. Recursion goes through here, so that tall trees do not overflow the stack.
    fn child(&mut self, id: NodeId) -> NodeId {
        ensure_sufficient_stack(|| self.rewrite(id))
    }

    /// A fresh node like `id`, with its children rewritten.
    fn copy(&mut self, id: NodeId) -> NodeId {
        let mut kind = self.builder().tree[id].kind.clone();
        kind.for_each_child_mut(|child| *child = self.child(*child));
        self.builder().derive(id, kind)
    }
}

/// Adds nodes to a tree on behalf of one pass.
#[derive(Debug)]
pub struct Builder<'t> {
    /// The arena, with the nodes of earlier passes.
    pub tree: &'t mut Tree,
    /// The origin of each node made so far.
    pub origins: Origins,
}

impl<'t> Builder<'t> {
    /// A builder that has made nothing yet.
    pub fn new(tree: &'t mut Tree) -> Self {
        Builder { tree, origins: Origins::default() }
    }

    /// Adds a node that stands for `origin`, and copies its span.
    // Spec: pipeline.node.span
    #[inline]
    pub fn derive(&mut self, origin: NodeId, kind: Kind) -> NodeId {
        let id = self.tree.add(kind, self.tree[origin].span);
        self.origins.insert(id, origin);
        id
    }
}

/// The origin map of one pass: for each node that it made, the node that it stands for.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Origins {
    /// Passes make nodes with consecutive ids, so the common case is a vector that starts at `first`.
    first: Option<NodeId>,
    dense: Vec<NodeId>,
    sparse: NodeMap<NodeId>,
}

impl Origins {
    /// Records that `new` stands for `old`.
    #[inline]
    pub fn insert(&mut self, new: NodeId, old: NodeId) {
        let first = *self.first.get_or_insert(new);
        let offset = new.index().wrapping_sub(first.index());
        match offset.cmp(&self.dense.len()) {
            Ordering::Less => self.dense[offset] = old,
            Ordering::Equal => self.dense.push(old),
            Ordering::Greater => self.sparse.insert(new, old),
        }
    }

    /// The node that `id` stands for directly.
    pub fn get(&self, id: NodeId) -> Option<NodeId> {
        let offset = id.index().wrapping_sub(self.first?.index());
        self.dense.get(offset).or_else(|| self.sparse.get(id)).copied()
    }

    /// Follows the map from `id` to a node that has no entry. Returns `None` if it finds a cycle.
    pub fn follow(&self, mut id: NodeId) -> Option<NodeId> {
        for _ in 0..=self.dense.len() + self.sparse.len() {
            match self.get(id) {
                Some(origin) => id = origin,
                None => return Some(id),
            }
        }
        None
    }

    /// Whether the map contains a cycle.
    pub fn is_cyclic(&self) -> bool {
        let first = self.first.map_or(0, NodeId::index);
        // Every cycle has an edge that does not lead to an older node, so only those edges are followed.
        let dense =
            self.dense.iter().zip(first..).filter(|&(old, new)| old.index() >= new).map(|(&old, _)| old);
        let sparse = self.sparse.iter().filter(|&(new, &old)| old >= new).map(|(_, &old)| old);
        dense.chain(sparse).any(|id| self.follow(id).is_none())
    }
}
