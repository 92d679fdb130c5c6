//! Reduces a program as text, for programs that do not parse and for failures that depend on layout.

use std::ops::Range;
use std::sync::Arc;

use lx_runtime::Global;
use lx_smith::{File, Program, Switches};
use lx_syntax::is_keyword;
use rustc_hash::FxHashSet;

use super::search::{Candidate, LONGEST_CHAIN, OutputFilter, Search, StopReason};
use super::split::chunks;
use crate::tokens::{TokenKind, tokens};

/// Runs passes until one makes the best program smaller. Returns whether one did.
pub(super) fn reduce(search: &mut Search<'_>) -> Result<bool, StopReason> {
    type Pass = fn(&Tokens) -> Vec<Replacements>;
    search.set_filter(OutputFilter::Any);
    for (pass, stride) in [(lines as Pass, LONGEST_CHAIN), (brackets, 8), (runs, 8), (simpler_tokens, 1)] {
        let mut candidate = TextCandidate::new(&search.best);
        let mut edits = Vec::new();
        for (file, (_, tokens)) in candidate.files.iter().enumerate() {
            edits.extend(pass(tokens).into_iter().map(|replacements| TextEdit { file, replacements }));
        }
        if search.sweep(&mut candidate, edits, &mut FxHashSet::default(), stride)? {
            return Ok(true);
        }
    }
    Ok(false)
}

type Tokens = [(TokenKind, Arc<[u8]>)];
/// Ranges of tokens, each with the text that replaces it.
type Replacements = Vec<(Range<usize>, Arc<[u8]>)>;

/// A program as tokens. A deleted token stays as an empty one, so that edits keep token indices valid.
#[derive(Clone)]
struct TextCandidate {
    files: Vec<(String, Box<Tokens>)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct TextEdit {
    file: usize,
    replacements: Replacements,
}

impl TextCandidate {
    fn new(program: &Program) -> TextCandidate {
        let cut = |file: &File| tokens(&file.text).map(|(class, text)| (class, text.into())).collect();
        TextCandidate { files: program.files.iter().map(|file| (file.name.clone(), cut(file))).collect() }
    }

    fn text(&self, file: usize) -> Vec<u8> {
        self.files[file].1.iter().flat_map(|(_, text)| text.iter().copied()).collect()
    }
}

impl Candidate for TextCandidate {
    type Edit = TextEdit;

    fn edited(&self, edit: &TextEdit) -> Option<TextCandidate> {
        let mut next = self.clone();
        let (tokens, nothing) = (&mut next.files[edit.file].1, Arc::<[u8]>::default());
        for (range, text) in &edit.replacements {
            tokens[range.clone()].iter_mut().for_each(|token| token.1 = nothing.clone());
            tokens[range.start].1 = text.clone();
        }
        let (old, new) = (self.text(edit.file), next.text(edit.file));
        ((new.len(), new) < (old.len(), old)).then_some(next)
    }

    /// An imported file that is empty is left out.
    fn program(&self) -> Program {
        let files = self
            .files
            .iter()
            .enumerate()
            .map(|(at, (name, _))| (at, File { name: name.clone(), text: self.text(at) }));
        let files = files.filter(|(at, file)| *at == 0 || !file.text.is_empty()).map(|(_, file)| file);
        Program { files: files.collect(), used: Switches::NONE }
    }

    /// Text has no structure to compare, so each edit is a family of its own.
    fn family(&self, edit: &TextEdit) -> u64 {
        std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, edit)
    }
}

fn without(ranges: impl IntoIterator<Item = Range<usize>>) -> Replacements {
    ranges.into_iter().map(|range| (range, Arc::default())).collect()
}

/// Deletes runs of lines. At first, the lines between a pair of brackets count as one.
fn lines(tokens: &Tokens) -> Vec<Replacements> {
    let mut edits = Vec::new();
    for groups in [groups(tokens), Vec::new()] {
        let ends = (1..=tokens.len()).filter(|&end| end == tokens.len() || *tokens[end - 1].1 == *b"\n");
        let ends = ends.filter(|&end| !groups.iter().any(|group| group.start < end && end < group.end));
        let bounds: Vec<usize> = std::iter::once(0).chain(ends).collect();
        let lines: Vec<&[usize]> = bounds.windows(2).collect();
        edits.extend(chunks(&lines).map(|run| without(Some(run[0][0]..run[run.len() - 1][1]))));
    }
    edits
}

/// For each pair of brackets, deletes what surrounds it, the whole group, its contents, or only the brackets.
fn brackets(tokens: &Tokens) -> Vec<Replacements> {
    let edits = |Range { start, end }| {
        let line = tokens[..start].iter().rposition(|token| *token.1 == *b"\n").map_or(0, |at| at + 1);
        let parts = [
            [0..start + 1, end - 1..tokens.len()],
            [line..start + 1, end - 1..end],
            [start..end, 0..0],
            [start + 1..end - 1, 0..0],
            [start..start + 1, end - 1..end],
        ];
        parts.map(|ranges| without(ranges.into_iter().filter(|range| !range.is_empty())))
    };
    groups(tokens).into_iter().flat_map(edits).collect()
}

/// The pairs of brackets with what is between them, outer ones first.
fn groups(tokens: &Tokens) -> Vec<Range<usize>> {
    let (mut open, mut groups) = (Vec::new(), Vec::new());
    for (at, (_, text)) in tokens.iter().enumerate() {
        match &**text {
            b"(" | b"[" | b"{" | b".{" => open.push(at),
            b")" | b"]" | b"}" => groups.extend(open.pop().map(|start| start..at + 1)),
            _ => {}
        }
    }
    groups.reverse();
    groups
}

/// Deletes long runs of tokens, and then every short run.
fn runs(tokens: &Tokens) -> Vec<Replacements> {
    let all: Vec<usize> = (0..tokens.len()).collect();
    let short = (1..=6).rev().flat_map(|length| all.windows(length).rev());
    let runs = chunks(&all).filter(|run| run.len() > 6).chain(short);
    runs.map(|run| without(Some(run[0]..run[0] + run.len()))).collect()
}

/// Replaces tokens by the simplest of their kind, or by shorter ones.
fn simpler_tokens(tokens: &Tokens) -> Vec<Replacements> {
    let mut edits = Vec::new();
    for (at, (class, text)) in tokens.iter().enumerate() {
        let here = |new: &[u8]| vec![(at..at + 1, new.into())];
        match class {
            TokenKind::Word if !is_keyword(text) && Global::named(text).is_none() => {
                let same = || (0..tokens.len()).filter(|&other| tokens[other].1 == *text);
                edits.push(here(b"0"));
                edits.extend(
                    [b"a", b"b", b"c"].map(|name| same().map(|at| (at..at + 1, name[..].into())).collect()),
                );
            }
            TokenKind::Word | TokenKind::Number | TokenKind::String => {
                edits.extend([here(b"0"), here(b"1"), here(b"a")])
            }
            TokenKind::Space | TokenKind::Comment | TokenKind::NonAscii | TokenKind::Punctuation => {}
        }
        if matches!(class, TokenKind::String | TokenKind::Comment | TokenKind::NonAscii | TokenKind::Space) {
            let bytes: Vec<usize> = (0..text.len()).collect();
            let shorter = |run: &[usize]| here(&[&text[..run[0]], &text[run[0] + run.len()..]].concat());
            edits.extend(chunks(&bytes).take(64).map(shorter));
        }
    }
    edits
}
