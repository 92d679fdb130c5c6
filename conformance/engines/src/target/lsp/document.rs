//! Converts between a case's positions and those of the protocol.
//!
//! It shares no code with the reference's server, so that a fault in one cannot hide the same fault in the
//! other.

use lsp_types::{Position, TextEdit};
use lx_case::format::At;
use lx_case::{FileName, Project};
use lx_syntax::Source;
use serde::Deserialize;

/// The encoding whose code units the protocol's columns count.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
pub(super) enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[default]
    #[serde(rename = "utf-16")]
    Utf16,
    #[serde(rename = "utf-32")]
    Utf32,
}

impl Encoding {
    /// What the client offers. UTF-16 comes first, since every server must have it and most editors use it.
    pub(super) const OFFERED: [&str; 3] = ["utf-16", "utf-8", "utf-32"];

    fn width(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

/// A file as an editor holds it: decoded, and without a byte order mark.
pub(super) struct Document {
    source: Source,
    pub(super) text: String,
    encoding: Encoding,
}

impl Document {
    /// It is `None` if the project has no such file, or if that is not Unicode text, which JSON cannot carry.
    pub(super) fn new(project: &Project, name: &FileName, encoding: Encoding) -> Option<Document> {
        let source = Source::new(name.as_str(), project.files.get(name)?.as_slice());
        Some(Document { text: str::from_utf8(source.text()).ok()?.to_owned(), source, encoding })
    }

    pub(super) fn position(&self, offset: u32) -> Position {
        let before = self.boundaries().take_while(|&(at, _)| at <= offset as usize);
        before.last().map(|(_, position)| position).unwrap_or_default()
    }

    /// A position as a case writes it.
    pub(super) fn at(&self, position: Position) -> At {
        let found = self.source.position(self.offset(position) as u32);
        At { file: Some(self.source.name().to_string()), line: found.line, col: Some(found.col) }
    }

    /// The text after `edits`, unless they overlap.
    pub(super) fn edited(&self, mut edits: Vec<TextEdit>) -> Option<String> {
        edits.sort_by_key(|edit| edit.range.start);
        let (mut text, mut copied) = (String::new(), 0);
        for TextEdit { range, new_text } in edits {
            text += self.text.get(copied..self.offset(range.start))?;
            text += &new_text;
            copied = self.offset(range.end.max(range.start));
        }
        Some(text + &self.text[copied..])
    }

    /// As the protocol says, a position past the end of its line means that end.
    fn offset(&self, position: Position) -> usize {
        self.boundaries().take_while(|&(_, at)| at <= position).last().map_or(0, |(offset, _)| offset)
    }

    /// The offset and the position of each place where a cursor can be. Unlike in Lx, a lone carriage return
    /// always ends a line.
    fn boundaries(&self) -> impl Iterator<Item = (usize, Position)> {
        let characters = self.text.char_indices().filter(|&(at, _)| !self.text[at..].starts_with("\r\n"));
        let rest = characters.scan(Position::default(), |position, (at, character)| {
            *position = match character {
                '\r' | '\n' => Position::new(position.line + 1, 0),
                _ => Position::new(position.line, position.character + self.encoding.width(character)),
            };
            Some((at + character.len_utf8(), *position))
        });
        [(0, Position::default())].into_iter().chain(rest)
    }
}
