//! The reducer, put to work on a failure of an engine.

use std::sync::{Mutex, PoisonError};

use lx_conformance::{Dialect, Ending, FailureKind, TargetError};
use lx_smith::Program;

use crate::Failure;
use crate::bench::{Bench, Verdict};
use crate::reduce::{self, Clue, Judge, Stop};

/// A program that was made smaller, and how it fails.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduced {
    /// The smallest program that was seen to fail.
    pub program: Program,
    /// How it failed.
    pub failure: Failure,
    /// How many programs were tried.
    pub probes: u64,
    /// Why no more were.
    pub stop: Stop,
}

/// How near to the original a candidate's failure has to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    /// The same kind and the same complaint.
    Same,
    /// The same kind, or wrong output in place of an error, since printing shows a wrong value most plainly.
    /// This is safe only for a program that is already minimal, and so holds one fault.
    Related,
}

/// Says, of the smallest program so far and its failure, whether to stop there.
pub(crate) type Enough<'a> = &'a (dyn Fn(&Program, &Failure) -> bool + Sync);

impl Bench {
    /// Shrinks a program that fails, keeping the engine and the kind of failure, with about `budget` probes at
    /// most. `watch` sees the smallest program so far before each probe. An interrupt ends it early.
    pub fn reduce(
        &self,
        program: &Program,
        failure: &Failure,
        budget: u64,
        watch: &(dyn Fn(&Program) + Sync),
    ) -> Result<Reduced, TargetError> {
        self.shrink(program, failure, Likeness::Same, budget, &|best, _| {
            watch(best);
            false
        })
    }

    pub(crate) fn shrink(
        &self,
        program: &Program,
        failure: &Failure,
        likeness: Likeness,
        budget: u64,
        enough: Enough<'_>,
    ) -> Result<Reduced, TargetError> {
        if let Some(manifest) = program.manifest() {
            // It is no module, so it stays as it is beside the candidates, unless the failure needs no mods.
            let mut bench = self.clone();
            let modules = bench.adopt(&self.project(program));
            if let Verdict::Fails(plainer) = self.probe(&modules, failure)?
                && plainer.kind.is_misreport() == failure.kind.is_misreport()
            {
                return self.shrink(&modules, &plainer, likeness, budget, enough);
            }
            let mut reduced = bench.shrink(&modules, failure, likeness, budget, enough)?;
            reduced.program.files.push(manifest.clone());
            return Ok(reduced);
        }
        // A candidate that only the compat dialect accepts would be harder to read, and would make a weaker case.
        let strict = self.oracle(program, Dialect::Strict).ending == failure.expected.ending;
        let dialect = if strict { Dialect::Strict } else { self.dialect() };
        let judge = Witness {
            bench: &self.with_fuel(self.fuel_for(program, dialect)),
            dialect,
            original: failure,
            complaint: failure.complaint(),
            likeness,
            enough,
            error: Mutex::new(None),
        };
        let clue = if likeness == Likeness::Same { failure.clue() } else { Clue::None };
        let reduce::Reduction { program: smaller, probes, stop } =
            reduce::reduce(program, &judge, clue, budget);
        match judge.error.into_inner().unwrap_or_else(PoisonError::into_inner) {
            None | Some(TargetError::Interrupted) => {}
            Some(error) => return Err(error),
        }
        let failure = match self.probe(&smaller, failure) {
            Ok(Verdict::Fails(latest)) => *latest,
            _ => failure.clone(),
        };
        let stop = if self.is_interrupted() { Stop::Enough } else { stop };
        Ok(Reduced { program: smaller, failure, probes, stop })
    }

    /// A few times what the program takes. Many candidates loop for ever, and each of those uses it all.
    fn fuel_for(&self, program: &Program, dialect: Dialect) -> u64 {
        let suffices = |&fuel: &u64| {
            !matches!(self.with_fuel(fuel).oracle(program, dialect).ending, Ending::Exhausted(_))
        };
        let ample = (6..=13).map(|power| 4_u64.pow(power)).find(suffices);
        4 * ample.unwrap_or(crate::bench::FUEL)
    }
}

struct Witness<'a> {
    bench: &'a Bench,
    dialect: Dialect,
    original: &'a Failure,
    complaint: String,
    likeness: Likeness,
    enough: Enough<'a>,
    error: Mutex<Option<TargetError>>,
}

impl Witness<'_> {
    fn error(&self) -> std::sync::MutexGuard<'_, Option<TargetError>> {
        self.error.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Judge for Witness<'_> {
    /// A valid program stays valid and gains no error; an invalid one keeps breaking the same rule.
    fn output(&self, program: &Program) -> Option<Vec<u8>> {
        let run = self.bench.oracle(program, self.dialect);
        let is_proper = match (&self.original.expected.ending, &run.ending) {
            (Ending::Rejected(old), Ending::Rejected(new)) => old.first()?.code == new.first()?.code,
            (Ending::Rejected(_), _) => false,
            (Ending::Raised(old), Ending::Raised(new)) => old.code == new.code,
            (Ending::Crashed(_), Ending::Crashed(_)) | (_, Ending::Exited(0)) => true,
            (old, new) => old == new,
        };
        // Only a crash is a failure whatever the program relies on, and then only if the original did too.
        let is_specified = run.unspecified.is_none() || self.original.expected.unspecified.is_some();
        (is_proper && is_specified).then_some(run.stdout)
    }

    fn fails(&self, program: &Program) -> bool {
        match self.bench.probe(program, self.original) {
            Ok(Verdict::Fails(failure)) => match self.likeness {
                Likeness::Same => failure.kind == self.original.kind && failure.complaint() == self.complaint,
                Likeness::Related => {
                    let kinds = (self.original.kind, failure.kind);
                    kinds.0 == kinds.1 || kinds == (FailureKind::UnexpectedError, FailureKind::WrongOutput)
                }
            },
            Ok(_) => false,
            Err(error) => {
                self.error().get_or_insert(error);
                false
            }
        }
    }

    fn is_enough(&self, best: &Program) -> bool {
        self.bench.is_interrupted() || self.error().is_some() || (self.enough)(best, self.original)
    }

    fn cost(&self) -> u64 {
        if self.original.kind == FailureKind::Hang { 4 } else { 1 }
    }

    fn helpers(&self) -> usize {
        if self.original.engine.is_reference() { 0 } else { (rayon::current_num_threads() - 1).min(8) }
    }
}
