//! Divides the checks of a table into batches, and a batch into smaller ones.

use crate::grid::{Argument, Check, Fragment, Grid};
use crate::table::Form;

/// A batch stays within the sizes of `limit.everyday`, so that no implementation may reject it for its size.
const MAX_FRAGMENTS: usize = 80;
/// These keep a batch far from a target's limits on time and output.
const MAX_BYTES: usize = 10_000;
const MAX_CHECKS: usize = 20_000;

impl Grid<'_> {
    /// An estimate of the time that its checks take, in bytes of source text that a target compiles in that
    /// time. It is the same on every machine.
    pub fn cost(&self) -> usize {
        const BYTES_FOR_A_PROCESS: usize = 500;
        const CHECKS_FOR_A_BYTE: usize = 4;
        // Compile time grows with the number of tokens, and a very long text is mostly one of them.
        let bytes: usize = self.fragments.iter().map(|it| it.text.len().min(MAX_BYTES)).sum();
        Batch::all(self).len() * BYTES_FOR_A_PROCESS + bytes + self.checks() / CHECKS_FOR_A_BYTE
    }
}

/// The checks that run in one process: each of some fragments, with each combination of some arguments.
#[derive(Clone)]
pub(crate) struct Batch<'a> {
    pub(crate) grid: &'a Grid<'a>,
    pub(crate) fragments: Vec<&'a Fragment>,
    /// The arguments of each input.
    pub(crate) arguments: Vec<Vec<&'a Argument>>,
}

impl<'a> Batch<'a> {
    /// The batches that cover a grid.
    pub(crate) fn all(grid: &'a Grid<'a>) -> Vec<Batch<'a>> {
        let arguments = grid.inputs.iter().map(|input| input.arguments.iter().collect()).collect();
        let empty = Batch { grid, fragments: Vec::new(), arguments };
        let most = match grid.table.form {
            Form::Program => 1,
            _ => grid.table.batch.map_or(MAX_FRAGMENTS, usize::from).min(MAX_FRAGMENTS),
        };
        let (mut batches, mut bytes) = (Vec::<Batch<'_>>::new(), 0);
        for fragment in &grid.fragments {
            bytes += fragment.text.len();
            match batches.last_mut() {
                Some(last)
                    if last.fragments.len() < most && bytes <= MAX_BYTES && last.len() < MAX_CHECKS =>
                {
                    last.fragments.push(fragment);
                }
                _ => {
                    batches.push(empty.with_fragments(&[fragment]));
                    bytes = fragment.text.len();
                }
            }
        }
        batches
    }

    /// The batch of one check.
    pub(crate) fn of(grid: &'a Grid<'a>, check: &Check<'a>) -> Batch<'a> {
        let arguments = check.arguments.iter().map(|&it| vec![it]).collect();
        Batch { grid, fragments: vec![check.fragment], arguments }
    }

    pub(crate) fn with_fragments(&self, fragments: &[&'a Fragment]) -> Batch<'a> {
        Batch { grid: self.grid, fragments: fragments.to_vec(), arguments: self.arguments.clone() }
    }

    /// The number of its checks.
    pub(crate) fn len(&self) -> usize {
        self.fragments.len() * self.arguments.iter().map(Vec::len).product::<usize>()
    }

    /// The check that runs at a position. The last input varies fastest, and the fragment slowest.
    pub(crate) fn check(&self, mut position: usize) -> Check<'a> {
        let mut arguments = Vec::new();
        for of_input in self.arguments.iter().rev() {
            arguments.insert(0, of_input[position % of_input.len()]);
            position /= of_input.len();
        }
        Check { fragment: self.fragments[position], arguments }
    }

    /// At most `count` batches with the same checks. It divides the fragments, or if there is only one, the
    /// arguments of the input that has the most.
    pub(crate) fn split(&self, count: usize) -> Vec<Batch<'a>> {
        let widest = (0..self.arguments.len()).max_by_key(|&input| self.arguments[input].len());
        let Some(input) = widest.filter(|_| self.fragments.len() == 1) else {
            let parts = self.fragments.chunks(self.fragments.len().div_ceil(count));
            return parts.map(|part| self.with_fragments(part)).collect();
        };
        let with_arguments = |part: &[&'a Argument]| {
            let mut batch = self.clone();
            batch.arguments[input] = part.to_vec();
            batch
        };
        self.arguments[input]
            .chunks(self.arguments[input].len().div_ceil(count))
            .map(with_arguments)
            .collect()
    }

    /// Removes the checks that share their fragment and any argument with `check`, if that is the only
    /// fragment.
    pub(crate) fn remove_like(&mut self, check: &Check<'_>) {
        if matches!(self.fragments[..], [only] if std::ptr::eq(only, check.fragment)) {
            for (arguments, argument) in self.arguments.iter_mut().zip(&check.arguments) {
                arguments.retain(|it| it != argument);
            }
        }
    }
}
