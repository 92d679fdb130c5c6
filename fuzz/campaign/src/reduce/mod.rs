//! The test-case reducer. It turns a failing program into a small, canonical one that fails in the same way.
//!
//! It edits the syntax tree where it can. It edits the text if the program does not parse, or if the failure
//! depends on its layout. It knows nothing about engines: an [`InterestingnessTest`] decides which candidates
//! still fail.

mod edit;
mod interestingness;
mod passes;
mod search;
mod spellings;
mod split;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod values;

use lx_smith::Program;
use rustc_hash::FxHashSet;

pub(crate) use interestingness::{InterestingnessTest, SharedProbe};
use passes::Pass;
pub use search::StopReason;
use search::{Candidate, LONGEST_CHAIN, OutputFilter, Search};
use split::lines;
use tree::TreeCandidate;

/// The byte offset at which an engine's output diverges from the oracle's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Divergence {
    /// The engine printed something else at this offset.
    WrongAt(usize),
    /// The engine's output ended at this offset.
    StoppedAt(usize),
    None,
}

/// The result of [`reduce`].
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    /// The smallest program that was seen to fail.
    pub(crate) program: Program,
    pub(crate) probes: u64,
    pub(crate) stop: StopReason,
}

/// Reduces a failing program, using at most about `budget` probes.
pub(crate) fn reduce(
    program: &Program,
    test: &dyn InterestingnessTest,
    divergence: Divergence,
    budget: u64,
) -> Reduction {
    let mut search = Search::new(test, program.clone(), budget);
    let stop = reduce_text_or_tree(&mut search, divergence).err().unwrap_or(StopReason::Fixpoint);
    Reduction { program: search.best, probes: search.probes, stop }
}

fn reduce_text_or_tree(search: &mut Search<'_>, mut divergence: Divergence) -> Result<(), StopReason> {
    let mut is_respelt = false;
    loop {
        if let Some(candidate) = parse_best(search)? {
            return reduce_tree(search, candidate, divergence);
        }
        // This may lengthen a file, so doing it again could undo the edits of the text for ever.
        if !std::mem::replace(&mut is_respelt, true) {
            spellings::drop_irrelevant(search)?;
        }
        if !text::reduce(search)? {
            return Ok(());
        }
        divergence = Divergence::None;
    }
}

/// Parses the best program so far. Returns `None` unless it still fails when it is printed from its trees.
fn parse_best(search: &mut Search<'_>) -> Result<Option<TreeCandidate>, StopReason> {
    let Some(mut candidate) = TreeCandidate::parse(&search.best) else { return Ok(None) };
    for renames in [true, false] {
        candidate.renames = renames;
        if search.try_as_best(candidate.program())? {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

fn reduce_tree(
    search: &mut Search<'_>,
    mut candidate: TreeCandidate,
    divergence: Divergence,
) -> Result<(), StopReason> {
    let mut rejected = FxHashSet::default();
    slice_at_divergence(search, &mut candidate, &mut rejected, divergence)?;
    search.set_filter(if matches!(divergence, Divergence::WrongAt(_)) {
        OutputFilter::NonEmpty
    } else {
        OutputFilter::Any
    });
    // An edit that lost the failure seldom keeps it later, so it is retried only after all other edits.
    run_passes(search, &mut candidate, &mut rejected, Pass::ALL, 1)?;
    while run_passes(search, &mut candidate, &mut FxHashSet::default(), Pass::ALL, 1)? {}
    if !candidate.renames {
        candidate.renames = true;
        search.try_as_best(candidate.program())?;
    }
    Ok(())
}

/// Deletes the code that runs after the divergence, and then the code that the wrong line does not depend on.
/// The oracle can check both, so long chains of these edits usually keep the failure.
fn slice_at_divergence(
    search: &mut Search<'_>,
    candidate: &mut TreeCandidate,
    rejected: &mut FxHashSet<edit::Edit>,
    divergence: Divergence,
) -> Result<(), StopReason> {
    let (Divergence::WrongAt(offset) | Divergence::StoppedAt(offset)) = divergence else { return Ok(()) };
    let stdout = search.test.output(&search.best).unwrap_or_default();
    let mut end = 0;
    let Some(wrong) = lines(&stdout).find(|line| {
        end += line.len();
        end > offset
    }) else {
        return Ok(());
    };
    search.set_filter(OutputFilter::Prefix(stdout[..end].to_vec()));
    let cuts = passes::cuts(candidate);
    search.sweep(candidate, cuts, rejected, LONGEST_CHAIN)?;

    if let Divergence::WrongAt(_) = divergence {
        let stdout = search.test.output(&search.best).unwrap_or_default();
        let last = lines(&stdout).next_back().unwrap_or_default();
        search.set_filter(OutputFilter::Lines { wrong: wrong.to_vec(), last: last.to_vec() });
        run_passes(search, candidate, rejected, &[Pass::Delete], LONGEST_CHAIN)?;
        run_passes(search, candidate, rejected, Pass::STRUCTURAL, 4)?;
    }
    Ok(())
}

/// Runs the passes until none changes the candidate. Returns whether any did.
fn run_passes(
    search: &mut Search<'_>,
    candidate: &mut TreeCandidate,
    rejected: &mut FxHashSet<edit::Edit>,
    passes: &[Pass],
    stride: usize,
) -> Result<bool, StopReason> {
    let (mut changed, mut next) = (false, 0);
    while let Some(pass) = passes.get(next) {
        let edits = pass.edits(candidate, search.test);
        // Earlier passes remove the most, so start again from the first after every change.
        if search.sweep(candidate, edits, rejected, stride)? {
            (changed, next) = (true, 0);
        } else {
            next += 1;
        }
    }
    Ok(changed)
}
