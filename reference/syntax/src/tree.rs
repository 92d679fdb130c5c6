//! The arena that holds every node of a module.

use std::iter;
use std::ops::{Index, IndexMut};

use crate::arena::Arena;
use crate::symbol::Symbols;
use crate::{ErrorRegions, Kind, NodeId, Span, Symbol, ensure_sufficient_stack};

/// One node: what it is, and the source text that it stands for.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// The construct and its children.
    pub kind: Kind,
    /// Where it was written. A node made by a pass copies the span of its origin.
    pub span: Span,
}

/// Every node of a module. A pass appends its nodes and names a new root, so the trees of earlier
/// passes stay readable beside it. A clone of a large tree shares the storage of the nodes that it leaves
/// unchanged.
#[derive(Clone, Debug)]
pub struct Tree {
    nodes: Arena,
    symbols: Symbols,
    pub(crate) error_regions: ErrorRegions,
}

impl Default for Tree {
    fn default() -> Tree {
        Tree { nodes: Arena::default(), symbols: Symbols::new(), error_regions: ErrorRegions::default() }
    }
}

impl Tree {
    /// An empty tree that expects about this many nodes.
    pub(crate) fn with_capacity(nodes: usize) -> Tree {
        let mut tree = Tree::default();
        tree.nodes.reserve(nodes);
        tree
    }

    /// Adds a node under the next id.
    // Spec: pipeline.node.id
    #[inline]
    pub fn add(&mut self, kind: Kind, span: Span) -> NodeId {
        self.nodes.push(Node { kind, span });
        NodeId::at(self.nodes.len() - 1)
    }

    /// Every node, in the order of the ids.
    pub fn iter(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter()
    }

    /// How many nodes there are.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Every node, in the order of the ids. The nodes of a large tree are not contiguous, so the first call
    /// copies them, which [`Tree::iter`] and [`Tree::node_count`] do not.
    pub fn nodes(&self) -> &[Node] {
        self.nodes.as_slice()
    }

    /// The regions of the source that have syntax errors, where the nodes may not match the text.
    pub fn error_regions(&self) -> &ErrorRegions {
        &self.error_regions
    }

    /// Records that the module lacks the code of a mod that has failed, and that `names` may occur in it.
    pub fn note_missing_code(&mut self, names: impl IntoIterator<Item = Box<[u8]>>) {
        self.error_regions.add_missing_code(names);
    }

    /// The id that the next node will take.
    pub fn next_id(&self) -> NodeId {
        NodeId::at(self.nodes.len())
    }

    /// The id with this number, if a node has it.
    pub fn id(&self, number: usize) -> Option<NodeId> {
        (1..=self.nodes.len()).contains(&number).then(|| NodeId::at(number - 1))
    }

    /// The id `first` and every later one, in order.
    pub fn ids_from(&self, first: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        (first.index()..self.nodes.len()).map(NodeId::at)
    }

    /// The nodes of the tree under `root`, parents first and in source order.
    pub fn descendants(&self, root: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let mut pending = Vec::with_capacity(64);
        pending.push(root);
        iter::from_fn(move || {
            let id = pending.pop()?;
            let first_child = pending.len();
            self[id].kind.for_each_child(|child| pending.push(child));
            pending[first_child..].reverse();
            Some(id)
        })
    }

    pub(crate) fn deepest(&self, root: NodeId) -> (NodeId, u32) {
        let mut pending = vec![(root, 1)];
        let mut deepest = (root, 1);
        while let Some((id, depth)) = pending.pop() {
            if depth > deepest.1 {
                deepest = (id, depth);
            }
            self[id].kind.for_each_child(|child| pending.push((child, depth + 1)));
        }
        deepest
    }

    /// Copies the tree under `root` of another arena into this one, with spans chosen by `place`.
    pub fn graft(&mut self, other: &Tree, root: NodeId, place: &impl Fn(Span) -> Span) -> NodeId {
        let mut kind = other[root].kind.clone();
        kind.for_each_child_mut(|child| {
            *child = ensure_sufficient_stack(|| self.graft(other, *child, place))
        });
        if let Some(symbol) = kind.symbol_mut() {
            *symbol = self.intern(other.bytes(*symbol));
        }
        self.add(kind, place(other[root].span))
    }

    /// The symbol of a name or string.
    pub fn intern(&mut self, text: impl AsRef<[u8]>) -> Symbol {
        self.symbols.intern(text.as_ref())
    }

    /// A fresh name that no source can spell, which is what keeps sugar hygienic. It prints as `%1`.
    // Spec: scope.hygiene
    pub fn temporary(&mut self) -> Symbol {
        self.symbols.temporary()
    }

    /// Whether a variable's name came from [`Tree::temporary`].
    #[inline]
    pub fn is_temporary(&self, name: Symbol) -> bool {
        self.bytes(name).first() == Some(&b'%')
    }

    /// The bytes of a symbol.
    #[inline]
    pub fn bytes(&self, symbol: Symbol) -> &[u8] {
        self.symbols.get(symbol)
    }

    /// A name or path as text. Bytes that are not UTF-8, which only a string can hold, are replaced.
    pub fn text(&self, symbol: Symbol) -> std::borrow::Cow<'_, str> {
        // The strict conversion is several times as fast as the lossy one.
        let bytes = self.bytes(symbol);
        str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Into::into)
    }

    /// How many symbols there are.
    pub fn symbol_count(&self) -> usize {
        self.symbols.len()
    }

    /// The name that a [`Kind::Binder`] declares; any other node declares nothing, as `_` does.
    #[inline]
    pub fn declared_name(&self, binder: NodeId) -> Symbol {
        match self[binder].kind {
            Kind::Binder(name) => name,
            _ => Symbol::DISCARD,
        }
    }

    /// The binder of a hoisted function, if `item` declares one.
    pub fn hoisted_binder(&self, item: NodeId) -> Option<NodeId> {
        match &self[item].kind {
            Kind::Function(function) if function.hoisted => function.name,
            // A function that has an error still declares its name, so that its uses are not reported too.
            Kind::Invalid { original: Some(original), .. } => self.hoisted_binder(*original),
            _ => None,
        }
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    #[inline]
    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}

impl IndexMut<NodeId> for Tree {
    #[inline]
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.index()]
    }
}
