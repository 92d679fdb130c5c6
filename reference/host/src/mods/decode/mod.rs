//! What `rewrite` gave, as a tree again (`mod.rewrite.*`).
//!
//! This reads shapes and bounds the work. Whether the nodes may stand where they do is for [`validate`].

mod fields;

use std::ops::Range;

use lx_runtime::{Heap, MapId, Value};
use lx_syntax::{Kind, NodeId, Origins, Severity, Source, Tree, deeper, limits};
use rustc_hash::FxHashSet;

use super::data::{Malformed, Record, describe, one_line};
use super::identities::Identities;
use super::validate::validate;

/// A rewrite may make this many nodes more than the module has. Shared data is copied, so a few maps can
/// stand for any number.
const MOST_NODES_ADDED: usize = 1_000_000;
/// The same for names, strings and source text. A module's own come to less than twice its size.
const MOST_BYTES: usize = 3 * limits::SOURCE_BYTES;

/// A new tree in the old arena.
pub(super) struct Decoded {
    pub(super) root: NodeId,
    pub(super) origins: Origins,
    /// The nodes that the mod made or changed, in order.
    pub(super) authored: Vec<Range<NodeId>>,
    pub(super) identities: Identities,
}

/// Adds the tree `value` to the arena, in place of the one under `root`. A failure comes with the nearest
/// old node, and leaves the arena with nodes that nothing refers to.
pub(super) fn decode(
    heap: &Heap,
    value: Value,
    tree: &mut Tree,
    root: NodeId,
    identities: &Identities,
) -> Result<Decoded, (NodeId, Malformed)> {
    let may_be_invalid = tree.descendants(root).any(|id| matches!(tree[id].kind, Kind::Invalid { .. }));
    let mut decoder = Decoder {
        heap,
        old_end: tree.next_id(),
        most_nodes: tree.nodes().len() + tree.descendants(root).count() + MOST_NODES_ADDED,
        bytes: 0,
        may_be_invalid,
        tree,
        old_identities: identities,
        open: FxHashSet::default(),
        origin: root,
        new: Decoded {
            root,
            origins: Origins::default(),
            authored: Vec::new(),
            identities: identities.clone(),
        },
    };
    decoder.new.root = decoder.node(value, "the tree").map_err(|mistake| (decoder.origin, mistake))?;
    let Decoder { tree, new, .. } = decoder;
    validate(tree, new.root).map_err(|(id, mistake)| (new.origins.get(id).unwrap_or(root), mistake))?;
    Ok(new)
}

struct Decoder<'a> {
    heap: &'a Heap,
    tree: &'a mut Tree,
    old_end: NodeId,
    old_identities: &'a Identities,
    most_nodes: usize,
    bytes: usize,
    /// Only a module with syntax errors has invalid nodes, and no code is ever made of it.
    may_be_invalid: bool,
    /// The maps on the way down from the root.
    open: FxHashSet<MapId>,
    /// The old node that the one being read stands for.
    origin: NodeId,
    new: Decoded,
}

impl<'a> Decoder<'a> {
    /// `what` is the place of the node, for messages.
    fn node(&mut self, value: Value, what: &str) -> Result<NodeId, Malformed> {
        let Some(map) = value.as_map() else {
            return Err(Malformed(format!("{what} must be a node, not {}", describe(self.heap, value))));
        };
        self.enter(map)?;
        let mut record = Record::new(self.heap, value, what)?;
        let outer = self.origin;
        let mut old = |key| record.reference(key, self.tree, self.old_end);
        let [original, cause] =
            [old("id")?, old("cause")?].map(|id| id.map(|id| self.old_identities.node(id)));
        self.origin = original.or(cause).unwrap_or(outer);
        let kind = record.text("kind")?;
        record.title = format!("a node of kind `{}`", one_line(kind));

        let id = if kind == b"source" {
            self.source(&mut record)?
        } else {
            let kind = deeper(|| self.kind(kind, &mut record))?;
            self.add(kind, original)
        };
        // The place follows from the origin, whatever these say.
        for key in ["line", "col", "start", "end"] {
            record.optional(key);
        }
        record.finish()?;
        self.open.remove(&map);
        self.origin = outer;
        Ok(id)
    }

    fn enter(&mut self, map: MapId) -> Result<(), Malformed> {
        if !self.open.insert(map) {
            Err(Malformed("a node contains itself".into()))
        } else if self.open.len() > limits::HEIGHT as usize {
            Err(Malformed(format!("the tree is taller than the limit of {}", limits::HEIGHT)))
        } else {
            self.check_size()
        }
    }

    fn check_size(&self) -> Result<(), Malformed> {
        if self.tree.nodes().len() > self.most_nodes {
            Err(Malformed(format!("the tree has grown by more than the limit of {MOST_NODES_ADDED} nodes")))
        } else if self.bytes > MOST_BYTES {
            Err(Malformed(format!("the tree has more than the limit of {} MiB of text", MOST_BYTES >> 20)))
        } else {
            Ok(())
        }
    }

    fn add(&mut self, kind: Kind, original: Option<NodeId>) -> NodeId {
        let is_copy = original.is_some_and(|original| alike(&self.tree[original].kind, &kind, original));
        let id = self.tree.add(kind, self.tree[self.origin].span);
        self.new.origins.insert(id, self.origin);
        if let Some(original) = original {
            self.new.identities.note_copy(id, original);
        }
        if !is_copy {
            self.claim(id);
        }
        id
    }

    /// Marks the nodes from `first` on as the mod's.
    fn claim(&mut self, first: NodeId) {
        match self.new.authored.last_mut() {
            Some(run) if run.end == first => run.end = self.tree.next_id(),
            _ => self.new.authored.push(first..self.tree.next_id()),
        }
    }

    /// One expression, given as text.
    fn source(&mut self, record: &mut Record<'a>) -> Result<NodeId, Malformed> {
        let text = record.text("text")?;
        self.bytes += text.len();
        self.check_size()?;
        let parsed = lx_syntax::parse(&Source::new("", text));
        if let Some(error) = parsed.problems.iter().find(|problem| problem.severity == Severity::Error) {
            return Err(Malformed(format!("`{}` does not parse: {}", one_line(text), error.message)));
        }
        let item = match &parsed.tree[parsed.root].kind {
            Kind::Block(items) if items.len() == 1 => items[0],
            _ => return Err(record.wrong_text("text", "one expression", text)),
        };
        let (first, span) = (self.tree.next_id(), self.tree[self.origin].span);
        let id = self.tree.graft(&parsed.tree, item, &|_| span);
        self.tree.ids_from(first).for_each(|new| self.new.origins.insert(new, self.origin));
        self.claim(first);
        self.check_size().map(|()| id)
    }
}

/// Whether two nodes are the same, apart from what their children are. Of nodes that hold a list, only the kind
/// counts. `blank` is any node.
fn alike(old: &Kind, new: &Kind, blank: NodeId) -> bool {
    use Kind::{Array, Block, Call, Destructure, Enum, Function, Map, Pipe};
    let childless = |kind: &Kind| {
        let mut kind = kind.clone();
        kind.for_each_child_mut(|child| *child = blank);
        kind
    };
    let has_list = matches!(
        old,
        Array(_) | Block(_) | Call { .. } | Destructure { .. } | Enum(_) | Function(_) | Map(_) | Pipe { .. }
    );
    std::mem::discriminant(old) == std::mem::discriminant(new)
        && (has_list || childless(old) == childless(new))
}
