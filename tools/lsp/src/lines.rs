//! Converts between byte offsets and the protocol's line and column positions.
//!
//! The `line-index` crate does not fit: it ends lines only at `\n`, takes only valid UTF-8, and does not
//! clamp positions that are out of range.

use lsp_types::{Position, Range};
use lx_syntax::Span;

/// The encoding whose code units the columns of positions count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    Utf16,
    Utf32,
}

impl Encoding {
    pub(crate) fn named(name: &str) -> Option<Encoding> {
        [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32].into_iter().find(|it| it.name() == name)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Encoding::Utf8 => "utf-8",
            Encoding::Utf16 => "utf-16",
            Encoding::Utf32 => "utf-32",
        }
    }

    pub(crate) fn width(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

/// The byte order mark. A [`lx_syntax::Source`] drops it, and some clients count it.
pub(crate) const BOM: char = '\u{FEFF}';

/// The lines of a text as the protocol defines them: unlike in Lx, a lone carriage return always ends a line.
pub(crate) struct Lines<'a> {
    text: &'a [u8],
    starts: Vec<u32>,
    encoding: Encoding,
    /// The width of the byte order mark that the client counts before `text`, or 0 if it has none.
    bom_width: u32,
}

impl<'a> Lines<'a> {
    /// `after_bom` says that in the client's copy a byte order mark comes before `text`.
    pub(crate) fn new(text: &'a [u8], encoding: Encoding, after_bom: bool) -> Lines<'a> {
        let ends_line =
            |&at: &usize| text[at] == b'\n' || text[at] == b'\r' && text.get(at + 1) != Some(&b'\n');
        let starts =
            [0].into_iter().chain((0..text.len()).filter(ends_line).map(|at| at as u32 + 1)).collect();
        Lines { text, starts, encoding, bom_width: if after_bom { encoding.width(BOM) } else { 0 } }
    }

    pub(crate) fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    /// The byte offset of a position. A position past the end of its line is clamped to that end, and one
    /// inside a character to the character's start.
    pub(crate) fn offset(&self, position: Position) -> u32 {
        let line = position.line as usize;
        let Some(&start) = self.starts.get(line) else { return self.text.len() as u32 };
        let before = self.boundaries(line).take_while(|&(_, column)| column <= position.character);
        before.last().map_or(start, |(offset, _)| offset)
    }

    pub(crate) fn position(&self, offset: u32) -> Position {
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let before = &self.text[self.starts[line] as usize..self.text.len().min(offset as usize)];
        let column = if before.is_ascii() {
            self.first_column(line) + before.len() as u32
        } else {
            self.boundaries(line).take_while(|&(at, _)| at <= offset).last().map_or(0, |(_, column)| column)
        };
        Position::new(line as u32, column)
    }

    fn first_column(&self, line: usize) -> u32 {
        if line == 0 { self.bom_width } else { 0 }
    }

    /// The offset and the column of each place where a cursor can stand in a line. A byte that is not UTF-8,
    /// which only a file that is not open can hold, takes one column.
    fn boundaries(&self, line: usize) -> impl Iterator<Item = (u32, u32)> {
        let end = self.starts.get(line + 1).map_or(self.text.len(), |&next| next as usize);
        let text = &self.text[self.starts[line] as usize..end];
        let characters = text
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(|_| '?')));
        let first = (self.starts[line], self.first_column(line));
        let rest =
            characters.take_while(|it| !matches!(it, '\r' | '\n')).scan(first, |(offset, column), it| {
                (*offset, *column) = (*offset + it.len_utf8() as u32, *column + self.encoding.width(it));
                Some((*offset, *column))
            });
        [first].into_iter().chain(rest)
    }
}
