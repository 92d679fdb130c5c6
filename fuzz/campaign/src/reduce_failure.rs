//! Connects the reducer to the engines, with an interestingness test for one [`Failure`].

use std::slice;
use std::sync::{Mutex, PoisonError};

use lx_case::{Dialect, ExitStatus, FailureKind};
use lx_engines::TargetError;
use lx_smith::Program;

use crate::Failure;
use crate::executor::{Executor, Verdict};
use crate::reduce::{self, Divergence, InterestingnessTest, SharedProbe, StopReason};

/// The result of reducing a failing program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduced {
    /// The smallest program that was seen to fail.
    pub program: Program,
    /// The failure of the reduced program.
    pub failure: Failure,
    /// How many probes were made.
    pub probes: u64,
    /// Why the reduction ended.
    pub stop: StopReason,
}

/// How similar a candidate's failure must be to the original one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Similarity {
    /// The same kind of failure, with the same [message](Failure::complaint).
    Same,
    /// The same kind of failure, or wrong output in place of an unexpected error, since printing shows a
    /// wrong value most directly. This is safe only for a program that is already minimal, and so triggers
    /// only one bug.
    Related,
}

/// Decides whether to stop early, given the smallest program so far and the failure.
pub(crate) type StopCondition<'a> = &'a (dyn Fn(&Program, &Failure) -> bool + Sync);

impl Executor {
    /// Reduces a failing program, preserving the engine and the kind of failure, with at most about `budget`
    /// probes. `watch` is called with the smallest program so far before each probe. An interrupt ends it
    /// early.
    pub fn reduce(
        &self,
        program: &Program,
        failure: &Failure,
        budget: u64,
        watch: &(dyn Fn(&Program) + Sync),
    ) -> Result<Reduced, TargetError> {
        self.reduce_until(program, failure, Similarity::Same, budget, &|best, _| {
            watch(best);
            false
        })
    }

    pub(crate) fn reduce_until(
        &self,
        program: &Program,
        failure: &Failure,
        similarity: Similarity,
        budget: u64,
        should_stop: StopCondition<'_>,
    ) -> Result<Reduced, TargetError> {
        if let Some(manifest) = program.manifest() {
            // The manifest cannot be reduced. Drop it if the failure needs no mods, and otherwise keep it
            // unchanged.
            let mut executor = self.clone();
            let modules = executor.load_project(&self.project(program));
            if let Verdict::Fails(without_mods) = self.probe(&modules, failure)?
                && without_mods.kind.is_misreport() == failure.kind.is_misreport()
            {
                return self.reduce_until(&modules, &without_mods, similarity, budget, should_stop);
            }
            let mut reduced = executor.reduce_until(&modules, failure, similarity, budget, should_stop)?;
            reduced.program.files.push(manifest.clone());
            return Ok(reduced);
        }
        // Prefer the strict dialect: a program that only compat accepts is harder to read, and makes a weaker
        // case.
        let strict = self.oracle(program, Dialect::Strict).ending == failure.expected.ending;
        let dialect = if strict { Dialect::Strict } else { self.dialect() };
        let test = SameFailure {
            executor: &self.with_fuel(self.fuel_for(program, dialect)),
            dialect,
            original: failure,
            message_summary: failure.message_summary(),
            similarity,
            should_stop,
            error: Mutex::new(None),
        };
        let divergence = if similarity == Similarity::Same { failure.divergence() } else { Divergence::None };
        let reduce::Reduction { program: smaller, probes, stop } =
            reduce::reduce(program, &test, divergence, budget);
        match test.error.into_inner().unwrap_or_else(PoisonError::into_inner) {
            None | Some(TargetError::Interrupted) => {}
            Some(error) => return Err(error),
        }
        let failure = match self.probe(&smaller, failure) {
            Ok(Verdict::Fails(latest)) => *latest,
            _ => failure.clone(),
        };
        let stop = if self.is_interrupted() { StopReason::Enough } else { stop };
        Ok(Reduced { program: smaller, failure, probes, stop })
    }

    /// The fuel for candidates: a few times what the program needs. Many candidates loop for ever and use it
    /// all.
    pub(crate) fn fuel_for(&self, program: &Program, dialect: Dialect) -> u64 {
        let suffices = |&fuel: &u64| {
            !matches!(self.with_fuel(fuel).oracle(program, dialect).ending, ExitStatus::Exhausted(_))
        };
        let ample = (6..=13).map(|power| 4_u64.pow(power)).find(suffices);
        4 * ample.unwrap_or(crate::executor::FUEL)
    }
}

/// Accepts the candidates that fail like `original`.
struct SameFailure<'a> {
    executor: &'a Executor,
    dialect: Dialect,
    original: &'a Failure,
    message_summary: String,
    similarity: Similarity,
    should_stop: StopCondition<'a>,
    error: Mutex<Option<TargetError>>,
}

impl SameFailure<'_> {
    fn error(&self) -> std::sync::MutexGuard<'_, Option<TargetError>> {
        self.error.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl InterestingnessTest for SameFailure<'_> {
    /// A valid program must stay valid and gain no error. An invalid one must keep the same error code.
    fn output(&self, program: &Program) -> Option<Vec<u8>> {
        let run = self.executor.oracle(program, self.dialect);
        let is_valid = match (&self.original.expected.ending, &run.ending) {
            (ExitStatus::Rejected(old), ExitStatus::Rejected(new)) => old.first()?.code == new.first()?.code,
            (ExitStatus::Rejected(_), _) => false,
            (ExitStatus::Raised(old), ExitStatus::Raised(new)) => old.code == new.code,
            (ExitStatus::Crashed(_), ExitStatus::Crashed(_)) | (_, ExitStatus::Exited(0)) => true,
            (old, new) => old == new,
        };
        // A candidate may rely on unspecified behaviour only if the original did, in which case the failure
        // is a crash.
        let is_specified = run.unspecified.is_none() || self.original.expected.unspecified.is_some();
        (is_valid && is_specified).then_some(run.stdout)
    }

    fn fails(&self, program: &Program) -> bool {
        match self.executor.probe(program, self.original) {
            Ok(Verdict::Fails(failure)) => match self.similarity {
                Similarity::Same => {
                    failure.kind == self.original.kind && failure.message_summary() == self.message_summary
                }
                Similarity::Related => {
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

    /// A hang would cost the time limit twice: in the shared probe, and then alone.
    fn can_share_probe(&self, program: &Program) -> bool {
        let Failure { engine, kind, .. } = self.original;
        !engine.is_reference()
            && *kind != FailureKind::Hang
            && self.executor.can_batch()
            && self.executor.can_join(program)
    }

    fn probe_together(&self, programs: &[&Program]) -> SharedProbe {
        self.executor.run_batch(programs, slice::from_ref(&self.original.engine)).unwrap_or_else(|error| {
            self.error().get_or_insert(error);
            SharedProbe::default()
        })
    }

    fn should_stop(&self, best: &Program) -> bool {
        self.executor.is_interrupted() || self.error().is_some() || (self.should_stop)(best, self.original)
    }

    fn cost(&self) -> u64 {
        if self.original.kind == FailureKind::Hang { 4 } else { 1 }
    }

    fn speculative_probes(&self) -> usize {
        if self.original.engine.is_reference() { 0 } else { (rayon::current_num_threads() - 1).min(8) }
    }
}
