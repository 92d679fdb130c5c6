//! What `rewrite` gave, as a tree again (`mod.rewrite.*`).
//!
//! This reads shapes and bounds the work. Whether the nodes may stand where they do is for [`validate`].

use std::ops::Range;

use lx_runtime::{Heap, MapId, Value};
use lx_syntax::{
    BinaryOp, Entry, ForIn, Function, Invalid, Kind, LogicalOp, Loop, NodeId, Origins, Param, Severity,
    Source, Stage, Symbol, Tree, UnaryOp, deeper, limits,
};
use rustc_hash::FxHashSet;

use super::data::{Malformed, Record, describe, one_line};
use super::encode::Identities;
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

/// Nodes of any kind.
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
        let mistake = if !self.open.insert(map) {
            "a node contains itself".to_owned()
        } else if self.open.len() > limits::HEIGHT as usize {
            format!("the tree is taller than the limit of {}", limits::HEIGHT)
        } else {
            return self.check_size();
        };
        Err(Malformed(mistake))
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
            _ => return Err(record.wrong("text", "one expression", &format!("`{}`", one_line(text)))),
        };
        let (first, span) = (self.tree.next_id(), self.tree[self.origin].span);
        let id = self.tree.graft(&parsed.tree, item, &|_| span);
        self.tree.ids_from(first).for_each(|new| self.new.origins.insert(new, self.origin));
        self.claim(first);
        self.check_size().map(|()| id)
    }
}

/// The fields of each kind.
impl<'a> Decoder<'a> {
    fn kind(&mut self, name: &[u8], it: &mut Record<'a>) -> Result<Kind, Malformed> {
        Ok(match name {
            b"nil" => Kind::Nil,
            b"boolean" => Kind::Bool(it.flag("value")?.ok_or_else(|| it.lacks("value"))?),
            b"number" => Kind::Number(
                it.typed("value", "a number", Value::as_number)?.ok_or_else(|| it.lacks("value"))?,
            ),
            b"string" => Kind::Str(self.symbol(it, "value")?),
            b"name" => Kind::Name(self.symbol(it, "name")?),
            b"binder" => Kind::Binder(self.symbol(it, "name")?),
            b"array" => Kind::Array(self.children(it, "items")?),
            b"map" => Kind::Map(self.entries(it)?),
            b"enum" => Kind::Enum(self.entries(it)?),
            b"unary" => Kind::Unary {
                op: operator(it, UnaryOp::ALL, UnaryOp::text)?,
                operand: self.child(it, "operand")?,
            },
            b"binary" => Kind::Binary {
                op: operator(it, BinaryOp::ALL, BinaryOp::text)?,
                left: self.child(it, "left")?,
                right: self.child(it, "right")?,
            },
            b"logical" => Kind::Logical {
                op: operator(it, LogicalOp::ALL, LogicalOp::text)?,
                left: self.child(it, "left")?,
                right: self.child(it, "right")?,
            },
            b"assign" => Kind::Assign { target: self.child(it, "target")?, value: self.child(it, "value")? },
            b"index" => Kind::Index { object: self.child(it, "object")?, index: self.child(it, "index")? },
            b"field" => Kind::Field { object: self.child(it, "object")?, name: self.symbol(it, "name")? },
            b"call" => Kind::Call { callee: self.child(it, "callee")?, args: self.children(it, "args")? },
            b"arrow" => Kind::Arrow { input: self.child(it, "input")?, call: self.child(it, "call")? },
            b"let" => Kind::Let { binder: self.child(it, "binder")?, value: self.maybe(it, "value")? },
            b"destructure" => {
                Kind::Destructure { fields: self.entries(it)?, value: self.child(it, "value")? }
            }
            b"block" => Kind::Block(self.children(it, "items")?),
            b"if" => Kind::If {
                condition: self.child(it, "condition")?,
                then: self.child(it, "then")?,
                otherwise: self.maybe(it, "else")?,
            },
            b"function" => Kind::Function(Box::new(Function {
                name: self.maybe(it, "binder")?,
                params: self.parameters(it)?,
                body: self.child(it, "body")?,
                hoisted: it.flag("hoisted")?.unwrap_or(true),
            })),
            b"loop" => Kind::Loop(Loop {
                collect: it.flag("collect")?.unwrap_or(false),
                init: self.maybe(it, "init")?,
                condition: self.maybe(it, "condition")?,
                update: self.maybe(it, "update")?,
                body: self.child(it, "body")?,
            }),
            b"forIn" => Kind::ForIn(ForIn {
                collect: it.flag("collect")?.unwrap_or(false),
                item: self.child(it, "item")?,
                index: self.maybe(it, "index")?,
                iterable: self.child(it, "iterable")?,
                body: self.child(it, "body")?,
            }),
            b"return" => Kind::Return(self.maybe(it, "value")?),
            b"break" => Kind::Break,
            b"continue" => Kind::Continue,
            b"import" => Kind::Import(self.symbol(it, "path")?),
            b"pipe" => Kind::Pipe { input: self.child(it, "input")?, stages: self.children(it, "stages")? },
            b"stage" => Kind::Stage(Box::new(Stage {
                kind: self.symbol(it, "name")?,
                size: it.typed("size", "a whole number from 1", |size| {
                    size.as_index().and_then(|size| size.try_into().ok()).filter(|&size| size > 0)
                })?,
                alias: self.maybe(it, "alias")?,
                predicate: self.maybe(it, "predicate")?,
            })),
            b"stageVariable" => Kind::StageVariable(self.symbol(it, "name")?),
            b"invalid" if self.may_be_invalid => {
                Kind::Invalid { why: Invalid::Expression, original: self.maybe(it, "original")? }
            }
            _ => return Err(Malformed(format!("there is no kind of node `{}`", one_line(name)))),
        })
    }

    fn parameters(&mut self, function: &mut Record<'a>) -> Result<Vec<Param>, Malformed> {
        self.records(function, "params", "a parameter", |decoder, it| {
            Ok(Param { binder: decoder.child(it, "binder")?, default: decoder.maybe(it, "default")? })
        })
    }

    fn entries(&mut self, owner: &mut Record<'a>) -> Result<Vec<Entry>, Malformed> {
        self.records(owner, "entries", "an entry", |decoder, it| {
            Ok(Entry { key: decoder.child(it, "key")?, value: decoder.child(it, "value")? })
        })
    }

    fn records<T>(
        &mut self,
        owner: &mut Record<'a>,
        key: &'static str,
        title: &str,
        read: impl Fn(&mut Self, &mut Record<'a>) -> Result<T, Malformed>,
    ) -> Result<Vec<T>, Malformed> {
        let item = |&value: &Value| {
            let mut record = Record::new(self.heap, value, title)?;
            let item = read(self, &mut record)?;
            record.finish().map(|()| item)
        };
        owner.list(key)?.iter().map(item).collect()
    }

    fn children(&mut self, owner: &mut Record<'a>, key: &'static str) -> Result<Vec<NodeId>, Malformed> {
        let what = format!("one of the `{key}` of {}", owner.title);
        owner.list(key)?.iter().map(|&item| self.node(item, &what)).collect()
    }

    fn child(&mut self, owner: &mut Record<'a>, key: &'static str) -> Result<NodeId, Malformed> {
        let value = owner.required(key)?;
        self.node(value, &format!("the `{key}` of {}", owner.title))
    }

    fn maybe(&mut self, owner: &mut Record<'a>, key: &'static str) -> Result<Option<NodeId>, Malformed> {
        owner
            .optional(key)
            .map(|value| self.node(value, &format!("the `{key}` of {}", owner.title)))
            .transpose()
    }

    fn symbol(&mut self, owner: &mut Record<'a>, key: &'static str) -> Result<Symbol, Malformed> {
        let text = owner.text(key)?;
        self.bytes += text.len();
        self.check_size().map(|()| self.tree.intern(text))
    }
}

fn operator<T: Copy>(owner: &mut Record<'_>, all: &[T], text: fn(T) -> &'static str) -> Result<T, Malformed> {
    let written = owner.text("op")?;
    all.iter().copied().find(|&op| text(op).as_bytes() == written).ok_or_else(|| {
        let all: Vec<&str> = all.iter().copied().map(text).collect();
        owner.wrong("op", &format!("one of {}", all.join(" ")), &format!("`{}`", one_line(written)))
    })
}

/// Whether two nodes are the same, apart from what their children are. `blank` is any node.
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
