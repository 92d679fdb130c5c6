//! Converts the result of a `rewrite` hook back to a syntax tree (`mod.rewrite.*`).
//!
//! This module checks the fields of each node, and limits the size of the tree. [`validate`] then checks that
//! each node is allowed in its position.

mod fields;

use std::fmt::{self, Display};
use std::ops::Range;

use lx_runtime::{Heap, MapId, Value};
use lx_syntax::{Kind, NodeId, Origins, Severity, Source, Tree, ensure_sufficient_stack, limits};
use rustc_hash::FxHashSet;

use crate::data::{Malformed, Record, describe, one_line};
use crate::identities::Identities;
use crate::validate::validate;

/// The most nodes that a rewrite may add to a module. A value that occurs several times in the result is
/// copied each time, so a few maps could otherwise expand to any number of nodes.
const MAX_NODES_ADDED: usize = 1_000_000;
/// The most bytes of names, strings and source text in a rewritten tree. An unchanged module needs less than
/// twice its source size.
const MAX_BYTES: usize = 3 * limits::SOURCE_BYTES;

/// A decoded tree, whose nodes were appended to the module's arena.
pub(crate) struct Decoded {
    pub(crate) root: NodeId,
    pub(crate) origins: Origins,
    /// The nodes that the mod made or changed, in order.
    pub(crate) authored: Vec<Range<NodeId>>,
    pub(crate) identities: Identities,
}

/// Appends the tree `value` to the arena, as the replacement for the one under `root`. An error comes with
/// the nearest node of the old tree, and leaves unreachable nodes in the arena.
pub(crate) fn decode(
    heap: &Heap,
    value: Value,
    tree: &mut Tree,
    root: NodeId,
    identities: &Identities,
) -> Result<Decoded, (NodeId, Malformed)> {
    let old_nodes: Vec<NodeId> = tree.descendants(root).collect();
    let may_be_invalid = old_nodes.iter().any(|&id| matches!(tree[id].kind, Kind::Invalid { .. }));
    let mut decoder = Decoder {
        heap,
        old_end: tree.next_id(),
        max_nodes: tree.node_count() + old_nodes.len() + MAX_NODES_ADDED,
        bytes: 0,
        may_be_invalid,
        tree,
        old_identities: identities,
        ancestors: FxHashSet::default(),
        origin: root,
        new: Decoded {
            root,
            origins: Origins::default(),
            authored: Vec::new(),
            identities: identities.clone(),
        },
    };
    decoder.new.root = decoder.node(value, &"the tree").map_err(|error| (decoder.origin, error))?;
    let Decoder { tree, new, .. } = decoder;
    validate(tree, new.root).map_err(|(id, error)| (new.origins.get(id).unwrap_or(root), error))?;
    Ok(new)
}

struct Decoder<'a> {
    heap: &'a Heap,
    tree: &'a mut Tree,
    old_end: NodeId,
    old_identities: &'a Identities,
    max_nodes: usize,
    bytes: usize,
    /// Whether nodes of kind `invalid` are accepted. They are only if the module has syntax errors, since no
    /// code is generated for it then.
    may_be_invalid: bool,
    /// The maps from the root to the current node, for detecting cycles.
    ancestors: FxHashSet<MapId>,
    /// The node of the old tree that is the origin of the current node.
    origin: NodeId,
    new: Decoded,
}

impl Decoder<'_> {
    /// Decodes one node and its descendants. `what` describes its position, for messages.
    fn node(&mut self, value: Value, what: &dyn Display) -> Result<NodeId, Malformed> {
        let Some(map) = value.as_map() else {
            return Err(Malformed(format!("{what} must be a node, not {}", describe(self.heap, value))));
        };
        self.enter(map)?;
        let mut record = Record::new(self.heap, value, what)?;
        let outer = self.origin;
        let mut old = |key| record.reference(key, self.tree, self.old_end);
        let [original, cause] =
            [old("id")?, old("cause")?].map(|id| id.map(|id| self.old_identities.node(id)));
        // Spec: mod.rewrite.origin
        self.origin = original.or(cause).unwrap_or(outer);
        let kind = record.text("kind")?;
        let title = fmt::from_fn(|f| write!(f, "a node of kind `{}`", one_line(kind)));
        record.title = &title;

        let id = if kind == b"source" {
            self.source(&mut record)?
        } else {
            let kind = ensure_sufficient_stack(|| self.kind(kind, &mut record))?;
            self.add(kind, original)
        };
        // Accept the position fields but ignore them: a node takes its span from its origin.
        for key in ["line", "col", "start", "end"] {
            record.optional(key);
        }
        record.finish()?;
        self.ancestors.remove(&map);
        self.origin = outer;
        Ok(id)
    }

    fn enter(&mut self, map: MapId) -> Result<(), Malformed> {
        if !self.ancestors.insert(map) {
            Err(Malformed("a node contains itself".into()))
        } else if self.ancestors.len() > limits::HEIGHT as usize {
            Err(Malformed(format!("the tree is taller than the limit of {}", limits::HEIGHT)))
        } else {
            self.check_size()
        }
    }

    fn check_size(&self) -> Result<(), Malformed> {
        if self.tree.node_count() > self.max_nodes {
            Err(Malformed(format!("the tree has grown by more than the limit of {MAX_NODES_ADDED} nodes")))
        } else if self.bytes > MAX_BYTES {
            Err(Malformed(format!("the tree has more than the limit of {} MiB of text", MAX_BYTES >> 20)))
        } else {
            Ok(())
        }
    }

    fn add(&mut self, kind: Kind, original: Option<NodeId>) -> NodeId {
        let is_copy = original.is_some_and(|original| shallow_eq(&self.tree[original].kind, &kind, original));
        let id = self.tree.add(kind, self.tree[self.origin].span);
        self.new.origins.insert(id, self.origin);
        if let Some(original) = original {
            self.new.identities.record_copy(id, original);
        }
        if !is_copy {
            self.mark_authored(id);
        }
        id
    }

    /// Records the nodes from `first` on as written by the mod.
    fn mark_authored(&mut self, first: NodeId) {
        match self.new.authored.last_mut() {
            Some(run) if run.end == first => run.end = self.tree.next_id(),
            _ => self.new.authored.push(first..self.tree.next_id()),
        }
    }

    /// Decodes a node of kind `source`, whose text is parsed as one expression.
    fn source(&mut self, record: &mut Record<'_>) -> Result<NodeId, Malformed> {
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
        self.mark_authored(first);
        self.check_size().map(|()| id)
    }
}

/// Whether two nodes are equal when their children are ignored. For nodes with a list of children, only the
/// kind is compared. `blank` is an arbitrary id that replaces each child in the comparison.
fn shallow_eq(old: &Kind, new: &Kind, blank: NodeId) -> bool {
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
