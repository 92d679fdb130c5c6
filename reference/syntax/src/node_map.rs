//! Side tables keyed by node.

use crate::NodeId;

/// A side table: what a pass knows about some of the nodes.
///
/// Node ids are dense, and a walk visits them nearly in order. The table is therefore indexed by an array
/// instead of a hash, which keeps consecutive lookups close together in memory. It is split into pages of
/// consecutive ids, so a node without an entry costs about a byte, and a large table grows in small steps.
#[derive(Clone, Debug)]
pub struct NodeMap<T> {
    pages: Vec<Page<T>>,
    len: usize,
}

#[derive(Clone, Debug)]
struct Page<T> {
    /// For each node, the index of its entry in `values`, or [`ABSENT`].
    positions: [u8; PAGE],
    values: Vec<T>,
}

/// The number of ids on a page.
const PAGE: usize = 128;

const ABSENT: u8 = u8::MAX;

impl<T> NodeMap<T> {
    /// The entry of a node.
    #[inline]
    pub fn get(&self, id: NodeId) -> Option<&T> {
        self.pages.get(id.index() / PAGE)?.get(id.index() % PAGE)
    }

    /// Sets the entry of a node.
    #[inline]
    pub fn insert(&mut self, id: NodeId, value: T) {
        let page = id.index() / PAGE;
        if self.pages.get(page).is_none_or(|page| page.values.is_empty()) {
            self.open_page(page);
        }
        let Page { positions, values } = &mut self.pages[page];
        let position = &mut positions[id.index() % PAGE];
        match values.get_mut(usize::from(*position)) {
            Some(known) => *known = value,
            None => {
                *position = values.len() as u8;
                values.push(value);
                self.len += 1;
            }
        }
    }

    /// Prepares a page for its first entry. It is likely to get about as many as the page before it has, and
    /// starts with the largest power of two that is no more than that.
    #[cold]
    fn open_page(&mut self, page: usize) {
        if self.pages.len() <= page {
            self.pages.resize_with(page + 1, || Page { positions: [ABSENT; PAGE], values: Vec::new() });
        }
        let expected = self.pages[..page].last().map_or(PAGE / 4, |before| before.values.len());
        self.pages[page].values.reserve(1 << expected.max(1).ilog2());
    }

    /// Every entry, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (NodeId, &T)> {
        let used = self.pages.iter().enumerate().filter(|(_, page)| !page.values.is_empty());
        used.flat_map(|(number, page)| {
            (0..PAGE).filter_map(move |offset| Some((NodeId::at(number * PAGE + offset), page.get(offset)?)))
        })
    }

    /// Mutable references to all values.
    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.pages.iter_mut().flat_map(|page| &mut page.values)
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }
}

impl<T> Page<T> {
    #[inline]
    fn get(&self, offset: usize) -> Option<&T> {
        self.values.get(usize::from(self.positions[offset]))
    }
}

impl<T> Default for NodeMap<T> {
    fn default() -> Self {
        NodeMap { pages: Vec::new(), len: 0 }
    }
}

impl<T: PartialEq> PartialEq for NodeMap<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().all(|(id, value)| other.get(id) == Some(value))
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
        assert_eq!(
            [0, 256, 599].map(|at| table(&[(599, 'c')]).get(ids[at]).copied()),
            [None, None, Some('c')]
        );
        assert_ne!(two, table(&[(0, 'a'), (256, 'c')]));
        assert_ne!(two, table(&[(0, 'a'), (256, 'b'), (599, 'c')]));
    }

    #[test]
    fn full_pages_keep_every_entry() {
        let mut table = NodeMap::default();
        (0..3 * PAGE).rev().for_each(|index| table.insert(NodeId::at(index), index));
        assert!(table.iter().map(|(id, &value)| (id.index(), value)).eq((0..3 * PAGE).map(|it| (it, it))));
    }
}
