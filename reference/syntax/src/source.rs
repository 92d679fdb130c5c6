//! Source files: decoding their bytes, and converting byte offsets to lines and columns.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl Span {
    /// The span as an index into the text.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A line and a column in a source file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Position {
    /// The line, counted from 1.
    pub line: u32,
    /// The column in bytes, counted from 0.
    pub col: u32,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.col)
    }
}

/// The text of one module. It is bytes, since comments and strings need not be UTF-8.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    name: Arc<str>,
    text: Vec<u8>,
    line_starts: Vec<u32>,
    undecodable: Option<&'static str>,
}

impl Source {
    /// Decodes the bytes of a file: a byte order mark is dropped, and UTF-16 with a mark becomes UTF-8.
    /// A file that cannot be decoded is empty, and [`parse`](crate::parse) reports why.
    pub fn new(name: impl Into<Arc<str>>, bytes: impl Into<Vec<u8>>) -> Source {
        let (text, undecodable) = match decode(bytes.into()) {
            Ok(text) => (text, None),
            Err(cause) => (Vec::new(), Some(cause)),
        };
        // Spec: lexical.source.line-end
        let mut line_starts = Vec::with_capacity(128);
        line_starts.push(0);
        line_starts.extend(memchr::memchr_iter(b'\n', &text).map_while(|end| u32::try_from(end + 1).ok()));
        Source { name: name.into(), text, line_starts, undecodable }
    }

    /// The module's name: its path from the project root.
    pub fn name(&self) -> &Arc<str> {
        &self.name
    }

    /// The decoded text, which spans index.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// The line and column of a byte offset.
    pub fn position(&self, offset: u32) -> Position {
        // Spec: diagnostics.place.line, diagnostics.place.column
        let line = self.line_starts.partition_point(|&start| start <= offset);
        Position { line: line as u32, col: offset - self.line_starts[line - 1] }
    }

    /// The span of a line without its line end, or `None` past the last line.
    pub fn line(&self, line: u32) -> Option<Span> {
        let start = *self.line_starts.get(line.checked_sub(1)? as usize)?;
        let end = self.line_starts.get(line as usize).map_or(self.text.len() as u32, |next| next - 1);
        let carriage_return = end > start && self.text[end as usize - 1] == b'\r';
        Some(Span { start, end: end - u32::from(carriage_return) })
    }

    pub(crate) fn undecodable(&self) -> Option<&'static str> {
        self.undecodable
    }
}

fn decode(bytes: Vec<u8>) -> Result<Vec<u8>, &'static str> {
    let mut text = match bytes.as_slice() {
        // Spec: lexical.source.utf8-mark
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.to_vec(),
        // Spec: unspecified.source.encoding
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err("the file is UTF-32"),
        // Spec: lexical.source.utf16
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, u16::from_be_bytes)?,
        [0, 1..=255, 0, ..] | [1..=255, 0, _, 0, ..] => {
            return Err("the file looks like UTF-16 with no byte order mark");
        }
        _ => bytes,
    };
    // Convert lone carriage returns to line feeds. Otherwise the first comment would extend to the end of the
    // file.
    // Spec: unspecified.source.carriage-return
    if !text.contains(&b'\n') {
        text.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
    }
    Ok(text)
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Vec<u8>, &'static str> {
    const INVALID: &str = "the file has a UTF-16 byte order mark, but is not valid UTF-16";
    // Spec: lexical.source.utf16-invalid
    let (pairs, []) = bytes.as_chunks() else { return Err(INVALID) };
    let text: Result<String, _> = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect();
    text.map(String::into_bytes).map_err(|_| INVALID)
}
