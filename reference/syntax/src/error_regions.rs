//! The regions of a source that have syntax errors. Later passes suppress the diagnostics that may only be
//! consequences of those errors (`recovery.syntax.*`).

use rustc_hash::FxHashSet;

use crate::Span;

/// The spans of the items that have syntax errors, excluding the error-free items nested in them.
#[derive(Clone, Debug, Default)]
pub struct ErrorRegions {
    /// The regions, sorted and disjoint.
    spans: Vec<Span>,
    words: FxHashSet<Box<[u8]>>,
    /// The names that a mod may have declared, used or replaced, if it had not failed.
    missing_code_names: FxHashSet<Box<[u8]>>,
}

impl ErrorRegions {
    pub(crate) fn new(text: &[u8], mut errors: Vec<Span>) -> ErrorRegions {
        errors.sort_by_key(|span| span.start);
        let mut spans: Vec<Span> = Vec::new();
        for span in errors {
            match spans.last_mut() {
                Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
                _ => spans.push(span),
            }
        }
        // Split the raw text instead of using the lexer's tokens, because a missing quote makes code lex as a
        // string.
        let is_separator = |byte: &u8| !byte.is_ascii_alphanumeric() && *byte != b'_';
        let words = spans.iter().flat_map(|span| text[span.range()].split(is_separator));
        let words = words.filter(|word| !word.is_empty()).map(Box::from).collect();
        ErrorRegions { words, spans, ..ErrorRegions::default() }
    }

    /// Whether `span` overlaps an error region.
    #[inline]
    pub fn touches(&self, span: Span) -> bool {
        let next = self.spans.partition_point(|region| region.end <= span.start);
        self.spans.get(next).is_some_and(|region| region.start < span.end)
    }

    /// Whether this name occurs in an error region, whose text may have been meant to declare or assign it.
    #[inline]
    pub fn mentions(&self, name: &[u8]) -> bool {
        self.words.contains(name) || self.missing_code_mentions(name)
    }

    /// Whether this name may occur in code that the module lacks because a mod has failed. Such code counts
    /// as an error region.
    #[inline]
    pub fn missing_code_mentions(&self, name: &[u8]) -> bool {
        self.missing_code_names.contains(name)
    }

    pub(crate) fn add_missing_code(&mut self, names: impl IntoIterator<Item = Box<[u8]>>) {
        self.missing_code_names.extend(names);
    }
}
