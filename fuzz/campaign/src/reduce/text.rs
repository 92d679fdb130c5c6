//! Reduction of text, for programs that do not parse and for failures that depend on spelling.

use std::ops::Range;
use std::sync::Arc;

use lx_runtime::Global;
use lx_smith::{File, Program, Switches};
use lx_syntax::is_keyword;
use rustc_hash::FxHashSet;

use super::search::{Draft, Guide, LONGEST_CHAIN, Search};
use super::{Stop, chunks};
use crate::tokens::{Class, tokens};

/// Runs the first pass that makes the best program smaller. Says whether one did.
pub(super) fn shrink(search: &mut Search<'_>) -> Result<bool, Stop> {
    type Pass = fn(&Pieces) -> Vec<Replacements>;
    search.follow(Guide::Anything);
    for (pass, stride) in [(lines as Pass, LONGEST_CHAIN), (brackets, 8), (runs, 8), (spellings, 1)] {
        let mut draft = TextDraft::new(&search.best);
        let mut edits = Vec::new();
        for (file, (_, pieces)) in draft.files.iter().enumerate() {
            edits.extend(pass(pieces).into_iter().map(|replacements| TextEdit { file, replacements }));
        }
        if search.sweep(&mut draft, edits, &mut FxHashSet::default(), stride)? {
            return Ok(true);
        }
    }
    Ok(false)
}

type Pieces = [(Class, Arc<[u8]>)];
/// Each range of pieces becomes one text.
type Replacements = Vec<(Range<usize>, Arc<[u8]>)>;

/// A deleted piece stays, empty, so that positions outlive edits.
#[derive(Clone)]
struct TextDraft {
    files: Vec<(String, Box<Pieces>)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct TextEdit {
    file: usize,
    replacements: Replacements,
}

impl TextDraft {
    fn new(program: &Program) -> TextDraft {
        let cut = |file: &File| tokens(&file.text).map(|(class, text)| (class, text.into())).collect();
        TextDraft { files: program.files.iter().map(|file| (file.name.clone(), cut(file))).collect() }
    }

    fn text(&self, file: usize) -> Vec<u8> {
        self.files[file].1.iter().flat_map(|(_, text)| text.iter().copied()).collect()
    }
}

impl Draft for TextDraft {
    type Edit = TextEdit;

    fn edited(&self, edit: &TextEdit) -> Option<TextDraft> {
        let mut next = self.clone();
        let (pieces, nothing) = (&mut next.files[edit.file].1, Arc::<[u8]>::default());
        for (range, text) in &edit.replacements {
            pieces[range.clone()].iter_mut().for_each(|piece| piece.1 = nothing.clone());
            pieces[range.start].1 = text.clone();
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

    /// Text has no shape to go by, so each edit is a family of its own.
    fn family(&self, edit: &TextEdit) -> u64 {
        std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, edit)
    }
}

fn without(ranges: impl IntoIterator<Item = Range<usize>>) -> Replacements {
    ranges.into_iter().map(|range| (range, Arc::default())).collect()
}

/// Runs of lines, where lines that a bracket joins first count as one.
fn lines(pieces: &Pieces) -> Vec<Replacements> {
    let mut edits = Vec::new();
    for groups in [groups(pieces), Vec::new()] {
        let ends = (1..=pieces.len()).filter(|&end| end == pieces.len() || *pieces[end - 1].1 == *b"\n");
        let ends = ends.filter(|&end| !groups.iter().any(|group| group.start < end && end < group.end));
        let bounds: Vec<usize> = std::iter::once(0).chain(ends).collect();
        let lines: Vec<&[usize]> = bounds.windows(2).collect();
        edits.extend(chunks(&lines).map(|run| without(Some(run[0][0]..run[run.len() - 1][1]))));
    }
    edits
}

/// For each pair of brackets: all around it, itself, its inside, and the two brackets alone.
fn brackets(pieces: &Pieces) -> Vec<Replacements> {
    let edits = |Range { start, end }| {
        let line = pieces[..start].iter().rposition(|piece| *piece.1 == *b"\n").map_or(0, |at| at + 1);
        let parts = [
            [0..start + 1, end - 1..pieces.len()],
            [line..start + 1, end - 1..end],
            [start..end, 0..0],
            [start + 1..end - 1, 0..0],
            [start..start + 1, end - 1..end],
        ];
        parts.map(|ranges| without(ranges.into_iter().filter(|range| !range.is_empty())))
    };
    groups(pieces).into_iter().flat_map(edits).collect()
}

/// The pairs of brackets with what is between them, outer ones first.
fn groups(pieces: &Pieces) -> Vec<Range<usize>> {
    let (mut open, mut groups) = (Vec::new(), Vec::new());
    for (at, (_, text)) in pieces.iter().enumerate() {
        match &**text {
            b"(" | b"[" | b"{" | b".{" => open.push(at),
            b")" | b"]" | b"}" => groups.extend(open.pop().map(|start| start..at + 1)),
            _ => {}
        }
    }
    groups.reverse();
    groups
}

/// Long runs of tokens, and then every short one.
fn runs(pieces: &Pieces) -> Vec<Replacements> {
    let all: Vec<usize> = (0..pieces.len()).collect();
    let short = (1..=6).rev().flat_map(|length| all.windows(length).rev());
    let runs = chunks(&all).filter(|run| run.len() > 6).chain(short);
    runs.map(|run| without(Some(run[0]..run[0] + run.len()))).collect()
}

/// The plainest token of each class, and tokens with fewer bytes.
fn spellings(pieces: &Pieces) -> Vec<Replacements> {
    let mut edits = Vec::new();
    for (at, (class, text)) in pieces.iter().enumerate() {
        let here = |new: &[u8]| vec![(at..at + 1, new.into())];
        match class {
            Class::Word if !is_keyword(text) && Global::named(text).is_none() => {
                let same = || (0..pieces.len()).filter(|&other| pieces[other].1 == *text);
                edits.push(here(b"0"));
                edits.extend(
                    [b"a", b"b", b"c"].map(|name| same().map(|at| (at..at + 1, name[..].into())).collect()),
                );
            }
            Class::Word | Class::Number | Class::String => edits.extend([here(b"0"), here(b"1"), here(b"a")]),
            Class::Space | Class::Comment | Class::Foreign | Class::Mark => {}
        }
        if matches!(class, Class::String | Class::Comment | Class::Foreign | Class::Space) {
            let bytes: Vec<usize> = (0..text.len()).collect();
            let shorter = |run: &[usize]| here(&[&text[..run[0]], &text[run[0] + run.len()..]].concat());
            edits.extend(chunks(&bytes).take(64).map(shorter));
        }
    }
    edits
}
