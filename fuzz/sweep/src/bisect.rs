//! Runs one batch, and finds each of its checks that fails.
//!
//! A check that makes the process crash, hang or reject the program would hide the others, so such a batch is
//! split until each check has run or is known to be a cause.

use std::slice;

use lx_case::{Engine, ExitStatus, FailureKind, Run};
use lx_engines::TargetError;
use lx_smith::Program;

use crate::Tally;
use crate::batch::Batch;
use crate::grid::{Check, Grid, Point};
use crate::program::{Output, fragment_at};
use crate::subject::Subject;
use crate::table::Form;

/// A batch that hangs is split into this many parts, since each level of splitting waits for the time limit.
const MANY_PARTS: usize = 8;
/// Up to this many checks are run one by one. Failing checks are mostly neighbours, so halving would take
/// more runs.
const FEW_CHECKS: usize = 5;

/// A check that failed in a search, and has not been confirmed yet.
pub(crate) struct Suspect<'a> {
    pub(crate) check: Check<'a>,
    pub(crate) engine: Engine,
    pub(crate) symptom: Symptom,
}

/// The kind of a failure and the first words of its message. Checks with one cause mostly share it.
pub(crate) type Symptom = (FailureKind, String);

/// What the search of some batches has found.
#[derive(Default)]
pub(crate) struct Found<'a> {
    pub(crate) tally: Tally,
    pub(crate) suspects: Vec<Suspect<'a>>,
    pub(crate) batches: Vec<FailedBatch<'a>>,
}

/// A batch that failed. It is a finding itself if none of its checks fails alone, as when the failure needs a
/// collection at one moment.
pub(crate) struct FailedBatch<'a> {
    pub(crate) batch: Batch<'a>,
    pub(crate) engine: Engine,
    /// The points of its suspects. There are none if it stopped early, though each of its parts ran to the
    /// end.
    pub(crate) failed: Vec<Point>,
}

/// Searches a batch on each engine.
pub(crate) fn search<'a>(subject: &Subject, batch: &Batch<'a>) -> Result<Found<'a>, TargetError> {
    let mut search =
        Search { subject, grid: batch.grid, found: Found::default(), stops: 0, hangs: Vec::new() };
    search.found.tally.checks = batch.len();
    search.batch(batch, &subject.engines())?;
    Ok(search.found)
}

struct Search<'s, 'a> {
    subject: &'s Subject,
    grid: &'a Grid<'a>,
    found: Found<'a>,
    /// How many causes of an early stop have been isolated.
    stops: usize,
    /// The checks that hang. Those like them are skipped, since each would cost the whole time limit.
    hangs: Vec<Check<'a>>,
}

impl<'a> Search<'_, 'a> {
    /// Runs a batch whole if it can, and else sorts its fragments by how they can be run.
    fn batch(&mut self, batch: &Batch<'a>, engines: &[Engine]) -> Result<(), TargetError> {
        let is_batched = self.grid.table.form != Form::Program;
        if is_batched && self.subject.supports(&batch.program()) && self.together(batch, engines)? {
            return Ok(());
        }
        let (mut valid, mut invalid) = (Vec::new(), Vec::new());
        for &fragment in &batch.fragments {
            let own = batch.with_fragments(&[fragment]);
            let program = self.grid.alone(&own.check(0));
            if !self.subject.supports(&program) || is_batched && !self.subject.supports(&own.program()) {
                self.found.tally.skipped += own.len();
            } else if !is_batched {
                self.alone(own.check(0), engines)?;
            } else {
                match self.subject.oracle(&program).ending {
                    ExitStatus::Rejected(_) => invalid.push(own.check(0)),
                    ExitStatus::Exhausted(_) if own.len() == 1 => self.found.tally.skipped += 1,
                    _ => valid.push(fragment),
                }
            }
        }
        self.valid(&batch.with_fragments(&valid), engines)?;
        self.invalid(&invalid, engines)
    }

    /// Runs valid checks. Those that end the whole program, as `Lx.exit` does, run alone.
    fn valid(&mut self, batch: &Batch<'a>, engines: &[Engine]) -> Result<(), TargetError> {
        match batch.len() {
            0 => Ok(()),
            _ if self.together(batch, engines)? => Ok(()),
            1 => self.alone(batch.check(0), engines),
            _ => batch.split(2).iter().try_for_each(|half| self.valid(half, engines)),
        }
    }

    fn alone(&mut self, check: Check<'a>, engines: &[Engine]) -> Result<(), TargetError> {
        let program = self.grid.alone(&check);
        if self.subject.oracle(&program).outcome().is_none() {
            self.found.tally.skipped += 1;
            return Ok(());
        }
        for (engine, run) in self.run(engines, &program)? {
            self.judge(&check, &program, &engine, run);
        }
        Ok(())
    }

    /// Runs a batch in one process. Returns false, without running it, if the oracle does not get through it.
    fn together(&mut self, batch: &Batch<'a>, engines: &[Engine]) -> Result<bool, TargetError> {
        let oracle = self.subject.oracle(&batch.program());
        let expected = Output::all(&oracle.stdout);
        if expected.len() != batch.len() {
            return Ok(false);
        }
        for (engine, run) in self.run(engines, &batch.program_with_messages())? {
            let outputs = Output::all(&run.stdout);
            if outputs.len() != expected.len() || run.ending != ExitStatus::Exited(0) {
                self.isolate(batch, &engine, run)?;
                continue;
            }
            let suspects = self.found.suspects.len();
            for (position, output) in
                outputs.iter().enumerate().filter(|(at, it)| !it.agrees_with(expected[*at]))
            {
                let check = batch.check(position);
                self.judge(&check, &self.grid.alone(&check), &engine, output.as_run(&run));
            }
            let failed: Vec<_> =
                self.found.suspects[suspects..].iter().map(|it| self.grid.point(&it.check)).collect();
            if !failed.is_empty() {
                self.found.batches.push(FailedBatch { batch: batch.clone(), engine, failed });
            }
        }
        Ok(true)
    }

    /// Finds the checks that made the run of a batch stop early, and runs all the others.
    fn isolate(&mut self, batch: &Batch<'a>, engine: &Engine, run: Run) -> Result<(), TargetError> {
        let (stops, hangs) = (self.stops, run.ending == ExitStatus::TimedOut);
        if batch.len() == 1 {
            self.hangs.extend(hangs.then(|| batch.check(0)));
            self.judge(&batch.check(0), &batch.program(), engine, run);
        } else {
            for mut part in parts(batch, &run) {
                let checks = part.len();
                self.hangs.iter().for_each(|check| part.remove_like(check));
                self.found.tally.skipped += checks - part.len();
                self.valid(&part, slice::from_ref(engine))?;
            }
            // A batch can also pass the time limit just by its size.
            if self.stops == stops && !hangs {
                self.found.batches.push(FailedBatch {
                    batch: batch.clone(),
                    engine: engine.clone(),
                    failed: Vec::new(),
                });
            }
        }
        self.stops += 1;
        Ok(())
    }

    /// Runs checks that must be rejected, as the modules of one program. Those that the engine reports no
    /// error in are run again.
    fn invalid(&mut self, checks: &[Check<'a>], engines: &[Engine]) -> Result<(), TargetError> {
        let program = self.grid.importing(checks);
        if checks.is_empty() || !self.subject.supports(&program) {
            self.found.tally.skipped += checks.len();
            return Ok(());
        }
        for (engine, run) in self.run(engines, &program)? {
            if let [check] = checks {
                self.judge(check, &program, &engine, run);
                continue;
            }
            let rejected = rejected_fragments(&program, &run);
            let rest = checks.iter().enumerate().filter(|(index, _)| !rejected.contains(index));
            let rest: Vec<Check<'a>> = rest.map(|(_, check)| check.clone()).collect();
            let size = match run.ending {
                // It has accepted every one of them.
                ExitStatus::Exited(_) | ExitStatus::Raised(_) => 1,
                _ if rest.len() < checks.len() => checks.len(),
                _ if checks.len() <= FEW_CHECKS => 1,
                _ => checks.len().div_ceil(2),
            };
            rest.chunks(size).try_for_each(|part| self.invalid(part, slice::from_ref(&engine)))?;
        }
        Ok(())
    }

    fn judge(&mut self, check: &Check<'a>, program: &Program, engine: &Engine, run: Run) {
        if let Some(failure) =
            self.subject.judge(program, engine, run).filter(|it| self.grid.table.counts(it))
        {
            let symptom = (failure.kind, failure.message_summary());
            self.found.suspects.push(Suspect { check: check.clone(), engine: engine.clone(), symptom });
        }
    }

    fn run(&mut self, engines: &[Engine], program: &Program) -> Result<Vec<(Engine, Run)>, TargetError> {
        self.found.tally.runs += engines.len();
        self.subject.run(engines, program)
    }
}

/// The parts in which a batch is run again after it has stopped early.
fn parts<'a>(batch: &Batch<'a>, run: &Run) -> Vec<Batch<'a>> {
    let rejected = rejected_fragments(&batch.program(), run);
    let (named, rest): (Vec<_>, Vec<_>) = (0..batch.fragments.len()).partition(|it| rejected.contains(it));
    if batch.fragments.len() > 1 && !named.is_empty() {
        let parts = named.into_iter().map(|index| vec![index]).chain([rest]);
        let fragments = |part: Vec<usize>| Vec::from_iter(part.into_iter().map(|it| batch.fragments[it]));
        parts.map(|part| batch.with_fragments(&fragments(part))).collect()
    } else if run.ending == ExitStatus::TimedOut || batch.len() <= FEW_CHECKS {
        batch.split(MANY_PARTS)
    } else {
        batch.split(2)
    }
}

/// The indices of the fragments in which a run has reported a compile error.
fn rejected_fragments(program: &Program, run: &Run) -> Vec<usize> {
    let errors = if let ExitStatus::Rejected(errors) = &run.ending { &errors[..] } else { &[] };
    errors.iter().filter_map(|error| fragment_at(program, error)).collect()
}
