//! The storage of a tree's nodes.
//!
//! Nodes are kept in chunks of a fixed size, so a large arena grows without moving them. Clones share their
//! full chunks, and copy one only to change it. The parse tree of a module is therefore in memory once,
//! however many compilations start from it.

use std::ops::{Index, IndexMut};
use std::sync::{Arc, OnceLock};

use crate::Node;

/// The number of nodes in a full chunk.
const CHUNK: usize = 8192;

/// A list of nodes that is cheap to clone.
#[derive(Debug, Default)]
pub(crate) struct Arena {
    chunks: Vec<Arc<Vec<Node>>>,
    /// The nodes after those of `chunks`. In a small module that is all of them.
    tail: Vec<Node>,
    /// The copy that [`Arena::as_slice`] has made.
    joined: OnceLock<Vec<Node>>,
}

impl Arena {
    /// Makes room for about this many more nodes, or for a chunk if that is less.
    pub(crate) fn reserve(&mut self, nodes: usize) {
        self.tail.reserve(nodes.next_power_of_two().min(CHUNK));
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.chunks.len() * CHUNK + self.tail.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, node: Node) {
        if self.tail.len() == CHUNK || self.joined.get().is_some() {
            self.make_room();
        }
        self.tail.push(node);
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Node> {
        self.chunks.iter().flat_map(|chunk| chunk.iter()).chain(&self.tail)
    }

    /// All nodes in one slice, for which they are copied if they are in several chunks.
    pub(crate) fn as_slice(&self) -> &[Node] {
        match self.chunks.is_empty() {
            true => &self.tail,
            false => self.joined.get_or_init(|| self.iter().cloned().collect()),
        }
    }

    #[cold]
    fn make_room(&mut self) {
        self.adopt_joined();
        if self.tail.len() == CHUNK {
            self.chunks.push(Arc::new(std::mem::replace(&mut self.tail, Vec::with_capacity(CHUNK))));
        }
    }

    /// Makes the joined copy, if there is one, the only storage. It is longer than a chunk, so it is never
    /// split again, and a caller that asks for the slice after each change causes only one copy.
    #[cold]
    fn adopt_joined(&mut self) {
        if let Some(joined) = self.joined.take() {
            (self.chunks, self.tail) = (Vec::new(), joined);
        }
    }
}

impl Clone for Arena {
    /// A tree is cloned to be compiled, so the clone has room for the nodes that the passes add.
    fn clone(&self) -> Arena {
        let mut tail = Vec::with_capacity((3 * self.tail.len()).min(CHUNK));
        tail.extend_from_slice(&self.tail);
        Arena { chunks: self.chunks.clone(), tail, joined: OnceLock::new() }
    }
}

impl Index<usize> for Arena {
    type Output = Node;

    #[inline]
    fn index(&self, index: usize) -> &Node {
        match self.tail.get(index.wrapping_sub(self.chunks.len() * CHUNK)) {
            Some(node) => node,
            None => &self.chunks[index / CHUNK][index % CHUNK],
        }
    }
}

impl IndexMut<usize> for Arena {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut Node {
        if self.joined.get().is_some() {
            self.adopt_joined();
        }
        let in_chunks = self.chunks.len() * CHUNK;
        match self.chunks.get_mut(index / CHUNK) {
            Some(chunk) => &mut Arc::make_mut(chunk)[index % CHUNK],
            None => &mut self.tail[index - in_chunks],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, Span};

    fn node(number: usize) -> Node {
        Node { kind: Kind::Number(number as f64), span: Span::default() }
    }

    fn counting(len: usize) -> Arena {
        let mut arena = Arena::default();
        (0..len).for_each(|number| arena.push(node(number)));
        arena
    }

    #[test]
    fn every_view_has_the_nodes_in_order_at_the_bounds_of_chunks() {
        for len in [0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, 2 * CHUNK + 1] {
            let (arena, expected) = (counting(len), Vec::from_iter((0..len).map(node)));
            assert_eq!(arena.len(), len);
            assert!((0..len).map(|index| &arena[index]).eq(&expected), "by index, of {len}");
            assert!(arena.iter().eq(&expected), "by iterator, of {len}");
            assert!(arena.as_slice() == expected, "as a slice, of {len}");
        }
    }

    #[test]
    fn a_clone_copies_only_the_chunk_that_it_changes() {
        let original = counting(2 * CHUNK + 1);
        let mut clone = original.clone();
        clone[CHUNK] = node(0);
        assert_eq!([&original[CHUNK], &clone[CHUNK]], [&node(CHUNK), &node(0)]);
        assert_eq!([0, CHUNK].map(|index| std::ptr::eq(&original[index], &clone[index])), [true, false]);
    }

    #[test]
    fn the_slice_shows_changes_that_follow_an_earlier_slice() {
        let mut arena = counting(CHUNK + 1);
        assert_eq!(arena.as_slice()[1], node(1));
        arena[1] = node(7);
        assert_eq!(arena.as_slice()[1], node(7));

        let mut arena = counting(2 * CHUNK);
        for len in 2 * CHUNK..4 * CHUNK {
            assert_eq!(arena.as_slice().last(), Some(&node(len - 1)));
            arena.push(node(len));
            assert_eq!(arena[len], node(len));
        }
    }
}
