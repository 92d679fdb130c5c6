//! Finding keys and items in the text, since the parser keeps no positions.

use std::fmt;

use serde::Deserializer;
use serde::de::{self, Visitor};

use crate::Document;

impl Document<'_> {
    /// The first line that gives a value to `key`.
    pub fn line_of(&self, key: &str) -> Option<usize> {
        self.text().lines().position(|line| gives(line.trim_start(), key)).map(|index| index + 1)
    }

    /// The line of each item of a document that is a list.
    pub fn item_lines(&self, count: usize) -> Vec<usize> {
        let lines: Vec<usize> = self.dashed_lines().collect();
        if lines.len() == count { lines } else { (0..count).map(|index| self.line_of_item(index)).collect() }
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

    /// The parser does report the position of an error, so this provokes one at the item.
    fn line_of_item(&self, index: usize) -> usize {
        struct FailAt(usize);
        impl<'de> Visitor<'de> for FailAt {
            type Value = ();

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list")
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
                (0..self.0).try_for_each(|_| items.next_element::<de::IgnoredAny>().map(drop))?;
                items.next_element::<bool>().map(drop)
            }
        }
        let failure = serde_yaml::Deserializer::from_str(self.text()).deserialize_seq(FailAt(index)).err();
        failure.and_then(|error| error.location()).map_or(1, |location| location.line())
    }

    /// The second line that gives `key` a value in the map that starts on the line `start`.
    pub(crate) fn line_of_repeat(&self, key: &str, start: usize) -> Option<usize> {
        let indent = |line: &str| line.len() - line.trim_start_matches([' ', '-']).len();
        let depth = indent(self.text().lines().nth(start - 1)?);
        let lines = self.text().lines().zip(1..).skip(start - 1).filter(|(line, _)| indent(line) == depth);
        // A later dash starts the next item of a list, which is another map.
        let own = lines.take_while(|&(line, number)| number == start || !line[..depth].contains('-'));
        own.filter(|(line, _)| gives(&line[depth..], key)).map(|(_, number)| number).nth(1)
    }
}

/// Whether a line, without its indentation, gives a value to `key`.
fn gives(line: &str, key: &str) -> bool {
    line.strip_prefix(key).is_some_and(|rest| rest.starts_with(':'))
}
