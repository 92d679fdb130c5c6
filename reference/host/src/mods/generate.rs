//! Generated code: reading what `generate` gave, and merging it into a module (`mod.generate.*`).

use std::sync::Arc;

use lx_compiler::{Amendment, Place, Unit};
use lx_runtime::{Heap, Value};
use lx_syntax::{Kind, NodeId, NodeMap, Parsed, Problem, Severity, Source, Symbol, Tree, limits};

use super::data::{Malformed, Record, items, mismatch, one_line};
use super::identities::Identities;

/// Some source text that a mod adds to a module. One that equals an earlier one is not new.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Fragment {
    /// The position of the mod in the list.
    pub(super) author: usize,
    /// The id of the node that it was made for, which is the root's if the mod named none.
    pub(super) cause: NodeId,
    pub(super) text: Arc<[u8]>,
}

/// The fragments that the mod at `author` gave.
pub(super) fn read(
    heap: &Heap,
    value: Value,
    author: usize,
    unit: &Unit,
    identities: &Identities,
) -> Result<Vec<Fragment>, Malformed> {
    let mut bytes = 0;
    let fragment = |value: Value| {
        let (text, cause) = if let Some(text) = value.as_str() {
            (&heap[text], None)
        } else {
            value.as_map().ok_or_else(|| mismatch("generated code", "a string or a map", value))?;
            let mut record = Record::new(heap, value, "generated code")?;
            let read =
                (record.text("source")?, record.reference("cause", unit.tree(), unit.tree().next_id())?);
            record.finish().map(|()| read)?
        };
        bytes += text.len();
        if bytes > limits::SOURCE_BYTES {
            return Err(Malformed(format!(
                "it is larger than the limit of {} MiB",
                limits::SOURCE_BYTES >> 20
            )));
        }
        Ok(Fragment { author, cause: identities.of(cause.unwrap_or(unit.root())), text: text.into() })
    };
    items(heap, value).into_iter().map(fragment).collect()
}

/// Parses a fragment of the mod `name`. Its first syntax error is placed at its cause.
pub(super) fn parse(fragment: &Fragment, name: &str, cause: NodeId) -> Result<Parsed, Problem<Place>> {
    let source = Source::new(name, &*fragment.text);
    let parsed = lx_syntax::parse(&source);
    let Some(error) = parsed.problems.iter().find(|problem| problem.severity == Severity::Error) else {
        return Ok(parsed);
    };
    let position = source.position(error.place.start);
    let line = source.line(position.line).map_or(&[][..], |line| &source.text()[line.range()]);
    let message = format!("{} (in code that the mod `{name}` generated)", error.message);
    let help = format!("this is at {position} of that code, in `{}`", one_line(line.trim_ascii()));
    Err(Problem::error(error.code, Place::Node(cause), message).with_help(help))
}

/// A fragment that is ready to be merged.
pub(super) struct Addition {
    pub(super) parsed: Parsed,
    pub(super) cause: NodeId,
    pub(super) author: Arc<str>,
}

/// Makes a new root with the items of each addition after the item that holds its cause, and after what was
/// generated there before. The module's last item stays last, so its value stays what it was.
pub(super) fn merge(tree: &mut Tree, root: NodeId, written_end: NodeId, additions: &[Addition]) -> Amendment {
    let mut amendment = Amendment::default();
    let mut items = items_of(tree, root);
    let mut owners = NodeMap::default();
    for (position, &item) in items.iter().enumerate() {
        tree.descendants(item).for_each(|node| owners.insert(node, position));
    }
    let after = |addition: &Addition| owners.get(addition.cause).map_or(0, |position| position + 1);

    if additions.iter().any(|addition| after(addition) == items.len())
        && let Some(value) = value_after(tree, items.last().copied())
    {
        let origin = items.last().copied().unwrap_or(root);
        let value = tree.add(value, tree[origin].span);
        amendment.origins.insert(value, origin);
        items.push(value);
    }

    // For each position, the first from there on that holds a written item, or else the last of all.
    let last = items.len() - 1;
    let mut stops = vec![last; items.len() + 1];
    for position in (0..last).rev() {
        stops[position] = if items[position] < written_end { position } else { stops[position + 1] };
    }

    let mut before = vec![Vec::new(); items.len()];
    for addition in additions {
        let (first, span) = (tree.next_id(), tree[addition.cause].span);
        for item in items_of(&addition.parsed.tree, addition.parsed.root) {
            before[stops[after(addition)]].push(tree.graft(&addition.parsed.tree, item, &|_| span));
        }
        tree.ids_from(first).for_each(|new| amendment.origins.insert(new, addition.cause));
        amendment.authors.push((first..tree.next_id(), addition.author.clone()));
    }
    let merged =
        before.into_iter().zip(items).flat_map(|(new, item)| new.into_iter().chain([item])).collect();
    let new_root = tree.add(Kind::Block(merged), tree[root].span);
    amendment.origins.insert(new_root, root);
    amendment.root = Some(new_root);
    amendment
}

fn items_of(tree: &Tree, root: NodeId) -> Vec<NodeId> {
    match &tree[root].kind {
        Kind::Block(items) => items.clone(),
        _ => vec![root],
    }
}

/// An expression that gives the module's value again, so that code can follow a last item which declares
/// something. Code for any other last item goes before it.
fn value_after(tree: &Tree, last: Option<NodeId>) -> Option<Kind> {
    let Some(last) = last else { return Some(Kind::Nil) };
    let binder = match tree[last].kind {
        Kind::Let { binder, .. } => binder,
        // Its own value is unspecified.
        Kind::Destructure { .. } => return Some(Kind::Nil),
        _ => tree.hoisted_binder(last)?,
    };
    Some(tree.declared_name(binder)).filter(|&name| name != Symbol::DISCARD).map(Kind::Name)
}
