//! Matches a pattern against a node. Both are in one arena, so equal names have equal symbols.

use std::mem::discriminant;

use lx_syntax::{Kind, NodeId, Symbol, Tree};

/// The name of each hole of a pattern, and the nodes that it matched.
pub(super) type Holes = Vec<(Symbol, Vec<NodeId>)>;

/// What the holes of `pattern` match, if `node` fits it.
pub(super) fn fit(tree: &Tree, pattern: NodeId, node: NodeId) -> Option<Holes> {
    let mut matcher = Matcher { tree, holes: Holes::new() };
    matcher.node(pattern, node).then_some(matcher.holes)
}

/// The name of the node, if it is a hole.
pub(super) fn hole(tree: &Tree, id: NodeId) -> Option<Symbol> {
    variable(tree, id).filter(|&name| tree.bytes(name).iter().all(u8::is_ascii_uppercase))
}

pub(super) fn children(kind: &Kind) -> Vec<NodeId> {
    let mut children = Vec::new();
    kind.for_each_child(|child| children.push(child));
    children
}

struct Matcher<'a> {
    tree: &'a Tree,
    holes: Holes,
}

impl Matcher<'_> {
    fn node(&mut self, pattern: NodeId, node: NodeId) -> bool {
        if let Some(name) = hole(self.tree, pattern) {
            return self.fill(name, node);
        }
        let (wanted, found) = (&self.tree[pattern].kind, &self.tree[node].kind);
        discriminant(wanted) == discriminant(found)
            && without_children(wanted, node) == without_children(found, node)
            && self.list(&children(wanted), &children(found))
    }

    fn fill(&mut self, name: Symbol, node: NodeId) -> bool {
        let used = variable(self.tree, node);
        if let Some((_, earlier)) = self.holes.iter().find(|(it, _)| *it == name) {
            return used.is_some() && used == variable(self.tree, earlier[0]);
        }
        self.holes.push((name, vec![node]));
        match self.tree.bytes(name) {
            b"M" | b"N" => matches!(self.tree[node].kind, Kind::Number(_)),
            b"S" | b"T" => matches!(self.tree[node].kind, Kind::Str(_)),
            b"X" | b"Y" => used.is_some_and(|name| name != Symbol::DISCARD),
            _ => true,
        }
    }

    /// A hole for a list takes as few nodes as it can.
    fn list(&mut self, patterns: &[NodeId], nodes: &[NodeId]) -> bool {
        let Some((&first, rest)) = patterns.split_first() else { return nodes.is_empty() };
        let Some(name) = hole(self.tree, first).filter(|&name| self.tree.bytes(name).len() > 1) else {
            return !nodes.is_empty() && self.node(first, nodes[0]) && self.list(rest, &nodes[1..]);
        };
        let filled = self.holes.len();
        let taken = (0..=nodes.len()).find(|&taken| {
            self.holes.truncate(filled);
            self.list(rest, &nodes[taken..])
        });
        self.holes.extend(taken.map(|taken| (name, nodes[..taken].to_vec())));
        taken.is_some()
    }
}

fn variable(tree: &Tree, id: NodeId) -> Option<Symbol> {
    match tree[id].kind {
        Kind::Name(name) | Kind::Binder(name) => Some(name),
        _ => None,
    }
}

/// The kind with its list emptied, and with `blank` for each other child.
fn without_children(kind: &Kind, blank: NodeId) -> Kind {
    let mut kind = kind.clone();
    if let Kind::Array(items) | Kind::Block(items) | Kind::Call { args: items, .. } = &mut kind {
        items.clear();
    }
    kind.for_each_child_mut(|child| *child = blank);
    kind
}
