//! Reads the nodes of a tree, and their bindings, from the text that a target's `ast` prints.

use lx_case::format::{At, BindingKind, ExpectedBinding};
use lx_case::judge::{NodeList, ObservedBinding, ObservedNode};
use regex::Captures;

use super::file::TargetFile;

/// The nodes that the pattern `node` finds in one tree.
pub(super) struct Listing(Vec<ListedNode>);

struct ListedNode {
    node: ObservedNode,
    binding: Option<BindingKind>,
    slot: Option<u32>,
    /// The id of the node that declares the variable: its name, or the whole declaration.
    declaration: Option<String>,
}

impl TargetFile {
    /// It is `None` if the text has no node.
    pub(super) fn read_listing(&self, stdout: &[u8]) -> Option<Listing> {
        let text = String::from_utf8_lossy(stdout);
        let found = self.patterns.node.as_ref()?.0.captures_iter(&text);
        let nodes: Vec<ListedNode> = found.filter_map(|it| ListedNode::read(&it)).collect();
        (!nodes.is_empty()).then_some(Listing(nodes))
    }
}

impl ListedNode {
    fn read(found: &Captures<'_>) -> Option<ListedNode> {
        let text = |group| found.name(group).map(|it| it.as_str().to_owned());
        let number = |group| found.name(group)?.as_str().parse().ok();
        let at = At { file: None, line: number("line")?, col: number("col") };
        Some(ListedNode {
            node: ObservedNode { id: text("id")?, at, name: text("name"), origin: text("origin") },
            binding: BindingKind::ALL.iter().copied().find(|kind| found.name(kind.name()).is_some()),
            slot: number("slot"),
            declaration: text("declaration"),
        })
    }

    /// The position of `name` in this node. Where the listing gives no column for it, the name's column is
    /// known only if the node's line has the name once.
    fn position_of(&self, name: &str, source: &[u8]) -> At {
        let ObservedNode { at, name: own_name, .. } = &self.node;
        let only_column = || {
            let mut columns = words(source, at.line).filter(|(_, word)| *word == name.as_bytes());
            columns.next().filter(|_| columns.next().is_none()).map(|(col, _)| col)
        };
        At { col: at.col.filter(|_| own_name.as_deref() == Some(name)).or_else(only_column), ..at.clone() }
    }
}

impl Listing {
    pub(super) fn into_nodes(self, after: &str) -> NodeList {
        NodeList { after: after.to_owned(), nodes: self.0.into_iter().map(|it| it.node).collect() }
    }

    /// The bindings at the expected positions of the entry module's `source`. It is `None` if this tree is
    /// not resolved, or does not show one of those names in as much detail as is expected.
    pub(super) fn bindings(
        &self,
        expected: &[ExpectedBinding],
        source: &[u8],
    ) -> Option<Vec<ObservedBinding>> {
        self.0.iter().find(|it| it.binding.is_some())?;
        let mut bindings = Vec::new();
        for ExpectedBinding { at, slot, declared, .. } in expected {
            let (_, word) = words(source, at.line).find(|&(col, _)| at.col == Some(col))?;
            let name = str::from_utf8(word).ok()?;
            let is_there = |it: &&ListedNode| {
                it.node.name.as_deref() == Some(name) && it.position_of(name, source) == *at
            };
            let listed = self.0.iter().filter(is_there).max_by_key(|it| it.binding.is_some())?;
            // The judge reports a name without a binding.
            let Some(kind) = listed.binding else { continue };
            let declaration = self.0.iter().find(|it| Some(&it.node.id) == listed.declaration.as_ref());
            let found = declaration.map(|it| it.position_of(name, source));
            let lacks_slot = slot.is_some() && listed.slot.is_none();
            let lacks_declaration = declared.as_ref().is_some_and(|expected| {
                found
                    .as_ref()
                    .is_none_or(|it| it.line == expected.line && it.col.is_none() && expected.col.is_some())
            });
            if matches!(kind, BindingKind::Local | BindingKind::Upvalue) && (lacks_slot || lacks_declaration)
            {
                return None;
            }
            bindings.push(ObservedBinding { at: at.clone(), kind, slot: listed.slot, declared: found });
        }
        Some(bindings)
    }
}

/// Each run of letters, digits and underscores on a line, with its column.
fn words(source: &[u8], line: u32) -> impl Iterator<Item = (u32, &[u8])> {
    let index = (line as usize).checked_sub(1);
    let text = index.and_then(|index| source.split(|&byte| byte == b'\n').nth(index)).unwrap_or_default();
    let pieces = text.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_');
    let placed =
        pieces.scan(0, |next, word| Some((std::mem::replace(next, *next + word.len() as u32 + 1), word)));
    placed.filter(|(_, word)| !word.is_empty())
}
