//! The text that the parser did not understand, about which later passes keep quiet (`recovery.syntax.*`).

use rustc_hash::FxHashSet;

use crate::Span;

/// The text of the items that have syntax errors, without the sound items that are nested in them.
#[derive(Clone, Debug, Default)]
pub struct ErrorRegions {
    /// In order, and apart from each other.
    spans: Vec<Span>,
    words: FxHashSet<Box<[u8]>>,
}

impl ErrorRegions {
    pub(crate) fn new(text: &[u8], mut broken: Vec<Span>) -> ErrorRegions {
        broken.sort_by_key(|span| span.start);
        let mut spans: Vec<Span> = Vec::new();
        for span in broken {
            match spans.last_mut() {
                Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
                _ => spans.push(span),
            }
        }
        // Not the lexer's names: a lost quote turns code into a string.
        let is_separator = |byte: &u8| !byte.is_ascii_alphanumeric() && *byte != b'_';
        let words = spans.iter().flat_map(|span| text[span.range()].split(is_separator));
        ErrorRegions { words: words.filter(|word| !word.is_empty()).map(Box::from).collect(), spans }
    }

    /// Whether some byte of `span` is damaged.
    #[inline]
    pub fn touches(&self, span: Span) -> bool {
        let next = self.spans.partition_point(|damaged| damaged.end <= span.start);
        self.spans.get(next).is_some_and(|damaged| damaged.start < span.end)
    }

    /// Whether the damaged text holds this name, and so may have been meant to declare or to change it.
    #[inline]
    pub fn mentions(&self, name: &[u8]) -> bool {
        self.words.contains(name)
    }
}
