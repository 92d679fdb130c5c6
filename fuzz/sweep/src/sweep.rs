//! Runs the batches of some tables in parallel, and adds up their results.

use std::iter::Sum;
use std::time::Instant;

use lx_case::{Engine, Run};
use lx_engines::{Reference, Target, TargetError};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::Finding;
use crate::batch::Batch;
use crate::bisect::search;
use crate::confirm::confirm;
use crate::grid::Grid;
use crate::program::{Output, trivial_batch};
use crate::subject::Subject;

/// Runs tables on a target, or else on every engine of the reference.
pub struct Sweep {
    subject: Subject,
}

/// What a sweep found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Results {
    /// The name and the tally of each table.
    pub tables: Vec<(String, Tally)>,
    /// The findings, table by table, simplest first.
    pub findings: Vec<Finding>,
}

/// The counts of one table, or of several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tally {
    /// All checks.
    pub checks: usize,
    /// Those that were not run, as they need a feature that the target lacks, the oracle cannot finish them,
    /// or they share their fragment and an argument with a check that hangs.
    pub skipped: usize,
    /// Those that belong to a finding.
    pub failed: usize,
    /// Those that failed in a batch, and passed when they were run again alone.
    pub unconfirmed: usize,
    /// How often an engine was given a program.
    pub runs: usize,
    /// The time that its jobs took together.
    pub seconds: f64,
}

impl Tally {
    pub(crate) fn add(&mut self, other: &Tally) {
        self.checks += other.checks;
        self.skipped += other.skipped;
        self.failed += other.failed;
        self.unconfirmed += other.unconfirmed;
        self.runs += other.runs;
        self.seconds += other.seconds;
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Tally>>(tallies: I) -> Tally {
        let mut total = Tally::default();
        tallies.for_each(|tally| total.add(&tally));
        total
    }
}

impl Results {
    /// The tally of all tables.
    pub fn total(&self) -> Tally {
        self.tables.iter().map(|(_, tally)| *tally).sum()
    }
}

impl Sweep {
    /// A sweep in which `reference` supplies the oracle.
    pub fn new(reference: Reference, target: Option<Target>) -> Sweep {
        Sweep { subject: Subject::new(reference, target) }
    }

    /// Why the subject cannot be swept, if it cannot even run a batch of two trivial checks. Every batch
    /// would then be bisected to its end.
    pub fn obstacle(&self) -> Result<Option<String>, TargetError> {
        let program = trivial_batch();
        if !self.subject.supports(&program) {
            return Ok(Some("it lacks a feature that the program around the checks needs".into()));
        }
        let expected = self.subject.oracle(&program).stdout;
        let differs = |(_, run): &(Engine, Run)| {
            let (found, expected) = (Output::all(&run.stdout), Output::all(&expected));
            found.len() != expected.len() || found.iter().zip(expected).any(|(a, b)| !a.agrees_with(b))
        };
        let runs = self.subject.run(&self.subject.engines()[..1], &program)?;
        let reason = |(_, run): &(Engine, Run)| {
            format!(
                "it fails a batch of two trivial checks, which needs closures and `Lx.pcall` ({})",
                run.ending
            )
        };
        Ok(runs.iter().find(|it| differs(it)).map(reason))
    }

    /// Runs every check. `on_batch` is told how many more are done. The findings do not depend on the number
    /// of jobs, and those of a table do not depend on the other tables.
    pub fn run(&self, grids: &[Grid<'_>], on_batch: &(dyn Fn(usize) + Sync)) -> Result<Results, TargetError> {
        let searcher = self.subject.for_search();
        let of_table = |grid| {
            let found = Batch::all(grid).into_par_iter().map(|batch| {
                let started = Instant::now();
                let mut found = search(&searcher, &batch)?;
                found.tally.seconds = started.elapsed().as_secs_f64();
                on_batch(found.tally.checks);
                Ok(found)
            });
            confirm(&self.subject, grid, found.collect::<Result<_, TargetError>>()?)
        };
        let mut results = Results::default();
        for (grid, table) in grids.iter().zip(grids.par_iter().map(of_table).collect::<Vec<_>>()) {
            let (tally, findings) = table?;
            results.tables.push((grid.table.name.clone(), tally));
            results.findings.extend(findings);
        }
        Ok(results)
    }
}
