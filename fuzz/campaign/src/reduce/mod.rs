//! The reducer: from a program that fails to a small, canonical one that fails the same way.
//!
//! It edits the tree where it can, and the text where there is no tree or the failure is in the spelling.
//! It knows nothing of engines. A [`Judge`] says which candidates are proper programs, and which fail.

mod draft;
mod edit;
mod passes;
mod search;
#[cfg(test)]
mod tests;
mod text;
mod values;

use lx_smith::Program;
use rustc_hash::FxHashSet;

use draft::TreeDraft;
use passes::Pass;
use search::{Draft, Guide, LONGEST_CHAIN, Search};

/// What the reducer asks about a candidate.
pub(crate) trait Judge: Sync {
    /// What the program should print, or `None` if it is not a proper candidate. This is the cheap question.
    fn output(&self, program: &Program) -> Option<Vec<u8>>;

    /// Whether the program is a proper candidate and fails as the original did. This is a probe.
    fn fails(&self, program: &Program) -> bool;

    /// Whether to stop at this program, although it might shrink further.
    fn is_enough(&self, _best: &Program) -> bool {
        false
    }

    /// How many units of the budget a probe takes.
    fn cost(&self) -> u64 {
        1
    }

    /// How many probes are worth making ahead of need. Any but 0 takes a judge that remembers its answers.
    fn helpers(&self) -> usize {
        0
    }
}

/// Where in the expected output an engine went astray, as a byte offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clue {
    /// It printed something else there.
    WrongAt(usize),
    /// It printed no more.
    StoppedAt(usize),
    None,
}

/// Why a reduction ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stop {
    /// No edit keeps the failure.
    Fixpoint,
    /// The budget of probes ran out.
    Budget,
    /// It was interrupted, or the failure was recognised.
    Enough,
}

/// The result of [`reduce`].
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    /// The smallest program that was seen to fail.
    pub(crate) program: Program,
    pub(crate) probes: u64,
    pub(crate) stop: Stop,
}

/// Shrinks a program that fails, with about `budget` probes at most.
pub(crate) fn reduce(program: &Program, judge: &dyn Judge, clue: Clue, budget: u64) -> Reduction {
    let mut search = Search::new(judge, program.clone(), budget);
    let stop = shrink(&mut search, clue).err().unwrap_or(Stop::Fixpoint);
    Reduction { program: search.best, probes: search.probes, stop }
}

fn shrink(search: &mut Search<'_>, mut clue: Clue) -> Result<(), Stop> {
    loop {
        if let Some(draft) = printable(search)? {
            return shrink_tree(search, draft, clue);
        }
        if !text::shrink(search)? {
            return Ok(());
        }
        clue = Clue::None;
    }
}

/// The best program as trees, if it parses and still fails when it is printed from them.
fn printable(search: &mut Search<'_>) -> Result<Option<TreeDraft>, Stop> {
    let Some(mut draft) = TreeDraft::parse(&search.best) else { return Ok(None) };
    for renames in [true, false] {
        draft.renames = renames;
        if search.adopt(draft.program())? {
            return Ok(Some(draft));
        }
    }
    Ok(None)
}

fn shrink_tree(search: &mut Search<'_>, mut draft: TreeDraft, clue: Clue) -> Result<(), Stop> {
    let mut spent = FxHashSet::default();
    follow_clue(search, &mut draft, &mut spent, clue)?;
    search.follow(if matches!(clue, Clue::WrongAt(_)) { Guide::Something } else { Guide::Anything });
    // An edit that lost the failure seldom keeps it later, so it waits until nothing else is left.
    rounds(search, &mut draft, &mut spent, Pass::ALL, 1)?;
    while rounds(search, &mut draft, &mut FxHashSet::default(), Pass::ALL, 1)? {}
    if !draft.renames {
        draft.renames = true;
        search.adopt(draft.program())?;
    }
    Ok(())
}

/// Cuts what runs after the engine went astray, and then what the wrong line does not depend on. The oracle
/// can tell both, so long chains of these edits tend to keep the failure.
fn follow_clue(
    search: &mut Search<'_>,
    draft: &mut TreeDraft,
    spent: &mut FxHashSet<edit::Edit>,
    clue: Clue,
) -> Result<(), Stop> {
    let (Clue::WrongAt(offset) | Clue::StoppedAt(offset)) = clue else { return Ok(()) };
    let stdout = search.judge.output(&search.best).unwrap_or_default();
    let mut end = 0;
    let Some(wrong) = lines(&stdout).find(|line| {
        end += line.len();
        end > offset
    }) else {
        return Ok(());
    };
    search.follow(Guide::Prefix(stdout[..end].to_vec()));
    let cuts = passes::cuts(draft);
    search.sweep(draft, cuts, spent, LONGEST_CHAIN)?;

    if let Clue::WrongAt(_) = clue {
        let stdout = search.judge.output(&search.best).unwrap_or_default();
        let last = lines(&stdout).next_back().unwrap_or_default();
        search.follow(Guide::Lines { wrong: wrong.to_vec(), last: last.to_vec() });
        rounds(search, draft, spent, &[Pass::Delete], LONGEST_CHAIN)?;
        rounds(search, draft, spent, Pass::STRUCTURAL, 4)?;
    }
    Ok(())
}

/// Runs passes in turn until none changes the draft. Says whether any did.
fn rounds(
    search: &mut Search<'_>,
    draft: &mut TreeDraft,
    spent: &mut FxHashSet<edit::Edit>,
    passes: &[Pass],
    stride: usize,
) -> Result<bool, Stop> {
    let (mut changed, mut next) = (false, 0);
    while let Some(pass) = passes.get(next) {
        let edits = pass.edits(draft, search.judge);
        // The early passes take the biggest bites, so they get another turn after every change.
        if search.sweep(draft, edits, spent, stride)? {
            (changed, next) = (true, 0);
        } else {
            next += 1;
        }
    }
    Ok(changed)
}

fn lines(text: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n')
}

/// The runs to try deleting from a list: all of it, its halves, their halves and so on, last ones first,
/// since a later item may need an earlier one.
fn chunks<T>(items: &[T]) -> impl Iterator<Item = &[T]> {
    let sizes = std::iter::successors(Some(items.len().max(1)), |&size| (size > 1).then(|| size.div_ceil(2)));
    sizes.flat_map(|size| items.rchunks(size))
}
