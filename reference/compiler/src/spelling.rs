//! The search for the word that a misspelt one was meant to be.

use std::hash::BuildHasher;

use lx_syntax::{Fix, Span};
use rustc_hash::{FxBuildHasher, FxHashMap};

/// A search compares a word with every entry of a dictionary up to this size. In a larger one, it finds only
/// the entries that are one edit away, through an index.
const MAX_SCANNED: usize = 512;
/// The most entries that the index keeps under one key.
const MAX_PER_KEY: usize = 64;
/// A word with more bytes is not suggested, and gets no suggestion.
const MAX_WORD_BYTES: usize = 64;

/// The words that may be suggested, each with a value. The time of a search does not grow with their number.
// Spec: diagnostics.help.spelling
pub(crate) struct Dictionary<T = ()> {
    entries: Vec<Entry<T>>,
    /// The positions of the entries, under each of their [`index_keys`]. It is empty in a small dictionary.
    index: FxHashMap<u64, Vec<u32>>,
}

struct Entry<T> {
    word: String,
    folded: String,
    letters: u64,
    value: T,
}

/// The word that was probably meant.
pub(crate) struct Suggestion<'d, T> {
    pub(crate) word: &'d str,
    pub(crate) value: &'d T,
    /// Whether no other word is as near, and the difference is a plain slip of typing.
    pub(crate) is_certain: bool,
}

impl<T> Suggestion<'_, T> {
    pub(crate) fn help(&self) -> String {
        format!("did you mean `{}`?", self.word)
    }

    /// The fix that puts the word in the place of `span`, if the suggestion is certain.
    pub(crate) fn fix(&self, span: Option<Span>) -> Option<Fix> {
        span.filter(|_| self.is_certain).map(|span| replacement(span, self.word))
    }
}

/// The fix that puts `text` in the place of `span`.
pub(crate) fn replacement(span: Span, text: &str) -> Fix {
    Fix::new(format!("Change to `{text}`"), span, text)
}

/// The span of `word`, if the source has it at `start`. A node that a pass or a mod made may not be written
/// where its span says.
pub(crate) fn written_at(text: &[u8], start: u32, word: &str) -> Option<Span> {
    let rest = text.get(start as usize..)?.strip_prefix(word.as_bytes())?;
    let goes_on = rest.first().is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    (!goes_on).then_some(Span { start, end: start + word.len() as u32 })
}

/// The first few of `words` for a message, each in backquotes.
pub(crate) fn listed<'w>(words: impl IntoIterator<Item = &'w str>) -> String {
    const MAX_LISTED: usize = 12;
    let mut words = words.into_iter();
    let shown: Vec<_> =
        words.by_ref().take(MAX_LISTED).map(|it| format!("`{}`", it.escape_debug())).collect();
    match (&shown[..], words.next()) {
        ([others @ .., last], None) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        (_, None) => shown.concat(),
        (_, Some(_)) => shown.join(", ") + " and more",
    }
}

impl Dictionary {
    pub(crate) fn of_words(words: impl IntoIterator<Item = impl Into<String>>) -> Dictionary {
        Dictionary::new(words.into_iter().map(|word| (word.into(), ())))
    }
}

impl<T> Dictionary<T> {
    /// Of two words that are equally near, a search prefers the earlier.
    pub(crate) fn new(words: impl IntoIterator<Item = (String, T)>) -> Dictionary<T> {
        let entry = |(word, value): (String, T)| {
            let folded = fold(&word)?;
            Some(Entry { letters: letters(&folded), word, folded, value })
        };
        let entries: Vec<_> = words.into_iter().filter_map(entry).collect();
        let mut index = FxHashMap::<_, Vec<_>>::default();
        if entries.len() > MAX_SCANNED {
            for (entry, position) in entries.iter().zip(0..) {
                for key in index_keys(&entry.folded) {
                    let positions = index.entry(key).or_default();
                    positions.extend((positions.len() < MAX_PER_KEY).then_some(position));
                }
            }
        }
        Dictionary { entries, index }
    }

    /// The entry nearest to `word` among those that `accept` takes, unless none is near.
    pub(crate) fn suggest(&self, word: &str, accept: impl Fn(&str, &T) -> bool) -> Option<Suggestion<'_, T>> {
        let folded = fold(word)?;
        // Any two words of one or two letters are an edit or two apart.
        let limit = (folded.len() / 3).min(2);
        let letters = letters(&folded);
        let near = self.candidates(&folded).into_iter().filter_map(|position| {
            let entry = &self.entries[position];
            // One edit adds at most one letter to a word's set of letters, and removes at most one.
            let may_be_near = (entry.letters ^ letters).count_ones() as usize <= 2 * limit
                && entry.folded.len().abs_diff(folded.len()) <= limit
                && entry.word != word
                && accept(&entry.word, &entry.value);
            let distance = may_be_near.then(|| strsim::osa_distance(&folded, &entry.folded))?;
            (distance <= limit).then_some((distance, entry))
        });
        let near: Vec<_> = near.collect();
        let &(distance, best) = near.iter().min_by_key(|(distance, _)| distance)?;
        let has_rival = near.iter().any(|&(other, entry)| other == distance && entry.word != best.word);
        let is_certain = distance <= 1 && !has_rival && is_slip(folded.as_bytes(), best.folded.as_bytes());
        Some(Suggestion { word: &best.word, value: &best.value, is_certain })
    }

    /// The positions of the entries to compare with a word, in order.
    fn candidates(&self, folded: &str) -> Vec<usize> {
        if self.index.is_empty() {
            return (0..self.entries.len()).collect();
        }
        let found = index_keys(folded).filter_map(|key| self.index.get(&key)).flatten();
        let mut positions: Vec<_> = found.map(|&position| position as usize).collect();
        positions.sort_unstable();
        positions.dedup();
        positions
    }
}

/// A word without its case, its underscores and the `$` of a stage variable, so that `start_at` equals
/// `startAt`. It is `None` if the word is too long, or is no name.
fn fold(word: &str) -> Option<String> {
    let is_name = word.len() <= MAX_WORD_BYTES && lx_syntax::is_name(word.trim_start_matches('$').as_bytes());
    let folded = || word.replace(['_', '$'], "").to_ascii_lowercase();
    (is_name || lx_syntax::is_keyword(word.as_bytes())).then(folded).filter(|folded| !folded.is_empty())
}

/// The set of the letters and digits of a folded word, as bits.
fn letters(folded: &str) -> u64 {
    folded.chars().filter_map(|letter| letter.to_digit(36)).fold(0, |set, digit| set | 1 << digit)
}

/// The hashes of a word, and of each word that lacks one of its letters. Two words that are one edit apart
/// have one of these in common.
fn index_keys(folded: &str) -> impl Iterator<Item = u64> {
    let without = |at| FxBuildHasher.hash_one([&folded[..at], folded.get(at + 1..).unwrap_or("")].concat());
    (0..=folded.len()).map(without)
}

/// Whether two words, at most one edit apart, differ by a slip of typing. Related names often differ by as
/// little on purpose: `item` and `items`, `row1` and `row2`, `minx` and `miny`, `count` and `mount`.
fn is_slip(written: &[u8], meant: &[u8]) -> bool {
    let (shorter, longer) = if written.len() <= meant.len() { (written, meant) } else { (meant, written) };
    let Some(at) = (0..longer.len()).find(|&at| shorter.get(at) != Some(&longer[at])) else {
        return written.len() >= 3;
    };
    let is_last = at + 1 == longer.len();
    let is_swap = shorter.len() == longer.len() && shorter.get(at + 1) != longer.get(at + 1);
    if longer[at].is_ascii_digit() || shorter.get(at).is_some_and(u8::is_ascii_digit) {
        false
    } else if shorter.len() < longer.len() {
        at > 0 && !(is_last && longer[at] == b's')
    } else {
        is_swap || at > 0 && !is_last && longer.len() >= 5
    }
}
