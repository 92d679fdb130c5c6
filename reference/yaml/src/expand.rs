//! Re-serializes a document with its merge keys applied, because `serde_yaml` does not apply them when it
//! deserializes.

use std::collections::BTreeMap;

use crate::tree::{Kind, Node, NodeId, Tree};

/// YAML with each key and value on a line of its own, so that the line of an error identifies a node.
pub(crate) struct Expansion {
    pub(crate) text: String,
    /// The node that each line comes from.
    origins: Vec<NodeId>,
    spellings: BTreeMap<NodeId, String>,
}

impl Expansion {
    /// Expands `tree`, which was read from `source`.
    pub(crate) fn new(tree: &Tree, source: &str) -> serde_yaml::Result<Expansion> {
        let spellings = tree.spellings(source)?;
        let mut expansion = Expansion { text: String::new(), origins: Vec::new(), spellings };
        expansion.node(&tree.root, 0);
        Ok(expansion)
    }

    /// The node that a line, counted from 1, comes from.
    pub(crate) fn origin(&self, line: usize) -> Option<NodeId> {
        self.origins.get(line.checked_sub(1)?).copied()
    }

    fn node(&mut self, Node { id, kind }: &Node, depth: usize) {
        match kind {
            Kind::Null | Kind::Literal => {
                let spelling = self.spellings.remove(id).unwrap_or_default();
                // The anchor gives an empty value a position of its own.
                self.line(*id, depth, &format!("&n {spelling}"));
            }
            Kind::Text(text) => self.line(*id, depth, &quoted(text)),
            Kind::Tagged(tag, value) => {
                self.line(*id, depth, &format!("!{}", tag.trim_start_matches('!')));
                self.node(value, depth);
            }
            Kind::List(items) if items.is_empty() => self.line(*id, depth, "[]"),
            Kind::List(items) => items.iter().for_each(|item| {
                self.line(*id, depth, "-");
                self.node(item, depth + 1);
            }),
            Kind::Map(entries) if entries.is_empty() => self.line(*id, depth, "{}"),
            Kind::Map(entries) => entries.iter().for_each(|(key, value)| {
                self.line(*id, depth, "?");
                self.line(key.id, depth + 1, &quoted(&key.name));
                self.line(key.id, depth, ":");
                self.node(value, depth + 1);
            }),
        }
    }

    fn line(&mut self, origin: NodeId, depth: usize, text: &str) {
        self.text += &format!("{:depth$}{text}\n", "");
        self.origins.push(origin);
    }
}

fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            ' '..='~' if !matches!(character, '"' | '\\') => quoted.push(character),
            _ => quoted += &format!("\\U{:08x}", u32::from(character)),
        }
    }
    quoted + "\""
}
