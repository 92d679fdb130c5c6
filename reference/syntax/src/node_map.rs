//! Side tables keyed by node.

use crate::NodeId;

/// A side table: what a pass knows about some of the nodes.
///
/// Node ids are dense, and a walk visits them nearly in order. The table is therefore indexed by an array
/// instead of a hash, which keeps consecutive lookups close together in memory.
#[derive(Clone, Debug)]
pub struct NodeMap<T> {
    /// For each node, the index of its entry in `entries`, or [`ABSENT`].
    positions: Vec<u32>,
    entries: Vec<(NodeId, T)>,
}

const ABSENT: u32 = u32::MAX;

impl<T> NodeMap<T> {
    /// The entry of a node.
    #[inline]
    pub fn get(&self, id: NodeId) -> Option<&T> {
        let position = *self.positions.get(id.index())?;
        self.entries.get(position as usize).map(|(_, value)| value)
    }

    /// Sets the entry of a node.
    #[inline]
    pub fn insert(&mut self, id: NodeId, value: T) {
        if self.positions.len() <= id.index() {
            self.positions.resize((id.index() + 1).next_multiple_of(256), ABSENT);
        }
        let position = &mut self.positions[id.index()];
        match self.entries.get_mut(*position as usize) {
            Some((_, known)) => *known = value,
            None => {
                *position = self.entries.len() as u32;
                self.entries.push((id, value));
            }
        }
    }

    /// Every entry, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (NodeId, &T)> {
        self.entries.iter().map(|(id, value)| (*id, value))
    }

    /// Mutable references to all values.
    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.entries.iter_mut().map(|(_, value)| value)
    }
}

impl<T> Default for NodeMap<T> {
    fn default() -> Self {
        NodeMap { positions: Vec::new(), entries: Vec::new() }
    }
}

impl<T: PartialEq> PartialEq for NodeMap<T> {
    fn eq(&self, other: &Self) -> bool {
        self.entries.len() == other.entries.len()
            && self.iter().all(|(id, value)| other.get(id) == Some(value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, Span, Tree};

    #[test]
    fn tables_are_equal_by_their_entries_whatever_the_order_of_setting() {
        let mut tree = Tree::default();
        let ids: Vec<NodeId> = (0..600).map(|_| tree.add(Kind::Nil, Span::default())).collect();
        let table = |entries: &[(usize, char)]| {
            let mut table = NodeMap::default();
            entries.iter().for_each(|&(at, value)| table.insert(ids[at], value));
            table
        };
        let two = table(&[(0, 'a'), (256, 'b')]);
        assert_eq!([0, 1, 256, 599].map(|at| two.get(ids[at])), [Some(&'a'), None, Some(&'b'), None]);
        assert_eq!(two, table(&[(256, 'x'), (0, 'a'), (256, 'b')]));
        assert_ne!(two, table(&[(0, 'a'), (256, 'c')]));
        assert_ne!(two, table(&[(0, 'a'), (256, 'b'), (599, 'c')]));
    }
}
