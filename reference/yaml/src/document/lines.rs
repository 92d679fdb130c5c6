//! Finds the line numbers of keys and list items, which `serde_yaml` does not record.

use super::Document;
use crate::tree::{Kind, line_of_node};

impl Document<'_> {
    /// The first line that gives a value to `key`.
    pub fn line_of(&self, key: &str) -> Option<usize> {
        line_of_node(self.text(), self.tree().ok()?.find_key(&|_, found, _| found.name == key)?.id)
    }

    /// The line of each item of a document that is a list.
    pub fn item_lines(&self, count: usize) -> Vec<usize> {
        let lines: Vec<usize> = self.dashed_lines().collect();
        if lines.len() == count {
            lines
        } else {
            (0..count).map(|index| self.line_of_item(index).unwrap_or(1)).collect()
        }
    }

    /// The lines that start an item of the first list that is laid out with dashes.
    pub fn dashed_lines(&self) -> impl Iterator<Item = usize> {
        let indent = |line: &str| {
            let rest = line.trim_start_matches(' ');
            (rest == "-" || rest.starts_with("- ")).then(|| line.len() - rest.len())
        };
        let outermost = self.text().lines().find_map(indent);
        let lines = self.text().lines().zip(1..);
        lines
            .filter(move |(line, _)| outermost.is_some() && indent(line) == outermost)
            .map(|(_, number)| number)
    }

    fn line_of_item(&self, index: usize) -> Option<usize> {
        let Kind::List(items) = &self.tree().ok()?.root.kind else { return None };
        line_of_node(self.text(), items.get(index)?.id)
    }
}
