//! Reads the source text that `generate` hooks return, parses it, and merges it into the module
//! (`mod.generate.*`).

use std::sync::Arc;

use lx_compiler::{Amendment, Place, Unit};
use lx_runtime::{Heap, Value};
use lx_syntax::{Kind, NodeId, NodeMap, Parsed, Problem, Severity, Source, Symbol, Tree, limits};

use crate::data::{Malformed, Record, items, mismatch, one_line};
use crate::identities::Identities;

/// A piece of source text that a mod adds to a module. A fragment that equals an earlier one is ignored.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Fragment {
    /// The position in the list of mods of the one that generated it.
    pub(crate) author: usize,
    /// The id of the node that it was generated for, or the root's id if the mod named none.
    pub(crate) cause: NodeId,
    pub(crate) text: Arc<[u8]>,
}

/// Reads the fragments from the result of the `generate` hook of the mod at position `author`.
pub(crate) fn read(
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
            let mut record = Record::new(heap, value, &"generated code")?;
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
// Spec: mod.generate.errors
pub(crate) fn parse(fragment: &Fragment, name: &str, cause: NodeId) -> Result<Parsed, Problem<Place>> {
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

/// A fragment that has parsed without errors, and is ready to be merged.
pub(crate) struct ParsedFragment {
    pub(crate) parsed: Parsed,
    pub(crate) cause: NodeId,
    pub(crate) author: Arc<str>,
}

/// Makes a new root block that includes the items of each fragment. They go after the top-level item that
/// contains the fragment's cause, and after any code that was generated there earlier. The module's last item
/// stays last, so the module's value does not change.
// Spec: mod.generate.place
pub(crate) fn merge(
    tree: &mut Tree,
    root: NodeId,
    written_end: NodeId,
    fragments: &[ParsedFragment],
) -> Amendment {
    let mut amendment = Amendment::default();
    let mut items = items_of(tree, root);
    let mut owners = NodeMap::default();
    for (position, &item) in items.iter().enumerate() {
        tree.descendants(item).for_each(|node| owners.insert(node, position));
    }
    let after = |fragment: &ParsedFragment| owners.get(fragment.cause).map_or(0, |position| position + 1);

    if fragments.iter().any(|fragment| after(fragment) == items.len())
        && let Some(value) = value_after(tree, items.last().copied())
    {
        let origin = items.last().copied().unwrap_or(root);
        let value = tree.add(value, tree[origin].span);
        amendment.origins.insert(value, origin);
        items.push(value);
    }

    // For each position, find the next one at or after it that has a user-written item, or else the last
    // position.
    let last = items.len() - 1;
    let mut stops = vec![last; items.len() + 1];
    for position in (0..last).rev() {
        stops[position] = if items[position] < written_end { position } else { stops[position + 1] };
    }

    let mut before = vec![Vec::new(); items.len()];
    for fragment in fragments {
        let (first, span) = (tree.next_id(), tree[fragment.cause].span);
        for item in items_of(&fragment.parsed.tree, fragment.parsed.root) {
            before[stops[after(fragment)]].push(tree.graft(&fragment.parsed.tree, item, &|_| span));
        }
        // Spec: mod.generate.errors
        tree.ids_from(first).for_each(|new| amendment.origins.insert(new, fragment.cause));
        amendment.authors.push((first..tree.next_id(), fragment.author.clone()));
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

/// If the module's last item is a declaration, returns an expression with the same value. Appending it lets
/// generated code follow the declaration. Code that is generated for any other last item goes before that
/// item.
// Spec: mod.generate.value
fn value_after(tree: &Tree, last: Option<NodeId>) -> Option<Kind> {
    let Some(last) = last else { return Some(Kind::Nil) };
    let binder = match tree[last].kind {
        Kind::Let { binder, .. } => binder,
        // The value of a destructuring `let` is unspecified, so nil will do.
        Kind::Destructure { .. } => return Some(Kind::Nil),
        _ => tree.hoisted_binder(last)?,
    };
    Some(tree.declared_name(binder)).filter(|&name| name != Symbol::DISCARD).map(Kind::Name)
}
