//! What cases are about, and which of that goes with failing.
//!
//! This is spectrum-based fault localisation on the text of the cases: a keyword, an operator or a builtin is
//! suspicious if the cases that have it fail more often than the others.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use lx_case::Case;
use lx_case::format::{Part, Text};
use regex::Regex;

use super::symptom::regex;

/// A name of two or more characters, an operator, or a character other than printable ASCII and line ends.
static TOKEN: LazyLock<Regex> = LazyLock::new(|| regex(r"[A-Za-z_][[:word:]]+|[-+*/%<>=!&|^]+|[^ -~\n]"));

/// A construct is the suspect of its failures only if at least so many of its cases fail, and such a share.
const SUSPECT_FAILURES: usize = 3;
const SUSPECT_SHARE: f32 = 0.6;

/// Something that a case has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Term<'c> {
    /// A keyword, a name, an operator or a control character in its files.
    Token(&'c str),
    /// A character beyond ASCII in its files, or bytes that are given in hexadecimal.
    NonAscii,
    /// A text that is repeated to make a large file.
    Repetition,
    /// A word of its name.
    Word(&'c str),
}

fn terms(case: &Case) -> BTreeSet<Term<'_>> {
    let mut terms: BTreeSet<_> = case.name.split_whitespace().map(Term::Word).collect();
    for text in case.files.values().chain([&case.source]) {
        match text {
            Text::Plain(text) => terms.extend(tokens(text)),
            Text::Parts(parts) => parts.iter().for_each(|part| match part {
                Part::Plain(text) => terms.extend(tokens(text)),
                Part::Repeat { text, .. } => terms.extend(tokens(text).chain([Term::Repetition])),
                Part::Hex { .. } => _ = terms.insert(Term::NonAscii),
                Part::Object { .. } => {}
            }),
        }
    }
    terms
}

fn tokens(text: &str) -> impl Iterator<Item = Term<'_>> {
    let tokens = TOKEN.find_iter(text).map(|it| it.as_str());
    tokens.map(|token| if token.is_ascii() { Term::Token(token) } else { Term::NonAscii })
}

/// How many cases have a term, and how many of those fail.
#[derive(Clone, Copy, Default)]
struct Count {
    failed: usize,
    all: usize,
}

impl Count {
    /// The share that fails. One more case that passes is assumed, so that a rare term proves little.
    fn share(self) -> f32 {
        self.failed as f32 / (self.all.max(self.failed) + 1) as f32
    }
}

/// How strongly each term goes with failing.
pub(super) struct Suspicion<'c> {
    counts: HashMap<Term<'c>, Count>,
    total: Count,
}

impl<'c> Suspicion<'c> {
    /// Compares the failed cases with all of `scope`, and not only with those that ran. So running only the
    /// failures again gives the same groups.
    pub(super) fn new(failed: impl ExactSizeIterator<Item = &'c Case>, scope: &'c [Case]) -> Suspicion<'c> {
        let total = Count { failed: failed.len(), all: scope.len() };
        let mut counts = HashMap::<_, Count>::new();
        failed.flat_map(terms).for_each(|term| counts.entry(term).or_default().failed += 1);
        counts.retain(|_, count| count.failed > 1);
        scope.iter().flat_map(terms).for_each(|term| _ = counts.entry(term).and_modify(|it| it.all += 1));
        Suspicion { counts, total }
    }

    /// The suspicious terms of a case, each with a positive weight.
    pub(super) fn weights(&self, case: &'c Case) -> Vec<(Term<'c>, f32)> {
        let weights = self.counted(case).map(|(term, it)| (term, (it.share() / self.total.share()).ln()));
        weights.filter(|&(_, weight)| weight > 0.0).collect()
    }

    /// The construct of a case that explains the most failures, among those that usually fail.
    pub(super) fn suspect(&self, case: &'c Case) -> Option<Term<'c>> {
        let usually_fails = |it: &Count| it.failed >= SUSPECT_FAILURES && it.share() >= SUSPECT_SHARE;
        let constructs = self.counted(case).filter(|(term, _)| !matches!(term, Term::Word(_)));
        let scores = constructs
            .filter(|(_, it)| usually_fails(it) && it.share() > self.total.share())
            .map(|(term, it)| (term, it.failed as f32 * it.share()));
        scores.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(term, _)| term)
    }

    fn counted(&self, case: &'c Case) -> impl Iterator<Item = (Term<'c>, Count)> {
        terms(case).into_iter().filter_map(|term| Some((term, *self.counts.get(&term)?)))
    }
}
