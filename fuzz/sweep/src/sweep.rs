//! Runs the batches of some tables in parallel, and turns their failing checks into findings.

use std::collections::BTreeMap;
use std::slice;
use std::time::Instant;

use lx_case::{Engine, ExitStatus, Run};
use lx_engines::{Reference, Target, TargetError};
use lx_smith::Program;
use rayon::prelude::*;
use serde::Serialize;

use crate::Finding;
use crate::batch::Batch;
use crate::bisect::{FailedBatch, Found, Suspect, search};
use crate::grid::{Grid, Point};
use crate::group::groups;
use crate::program::{Output, trivial_batch};
use crate::subject::Subject;
use crate::table::Form;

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
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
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
    fn add(&mut self, other: &Tally) {
        self.checks += other.checks;
        self.skipped += other.skipped;
        self.failed += other.failed;
        self.unconfirmed += other.unconfirmed;
        self.runs += other.runs;
        self.seconds += other.seconds;
    }
}

impl Results {
    /// The tally of all tables.
    pub fn total(&self) -> Tally {
        let mut total = Tally::default();
        self.tables.iter().for_each(|(_, tally)| total.add(tally));
        total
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
            self.findings(grid, found.collect::<Result<_, TargetError>>()?)
        };
        let mut results = Results::default();
        for (grid, table) in grids.iter().zip(grids.par_iter().map(of_table).collect::<Vec<_>>()) {
            let (tally, findings) = table?;
            results.tables.push((grid.table.name.clone(), tally));
            results.findings.extend(findings);
        }
        Ok(results)
    }

    /// Groups the suspects of a table, and confirms the leader of each group. A leader that passes alone is
    /// dropped, and the rest are grouped again.
    fn findings(&self, grid: &Grid<'_>, found: Vec<Found<'_>>) -> Result<(Tally, Vec<Finding>), TargetError> {
        let (mut tally, mut suspects, mut batches) = (Tally::default(), BTreeMap::new(), Vec::new());
        for found in found {
            tally.add(&found.tally);
            batches.extend(found.batches);
            // A check that fails on several engines counts once, for the first of them.
            found.suspects.into_iter().for_each(|it| _ = suspects.entry(grid.point(&it.check)).or_insert(it));
        }

        let started = Instant::now();
        let mut confirmed = BTreeMap::<Point, Finding>::new();
        let sizes = loop {
            let sizes = groups(grid.table, suspects.iter().map(|(point, it)| (point, &it.symptom)));
            let sizes: BTreeMap<Point, usize> =
                sizes.into_iter().map(|(it, size)| (it.clone(), size)).collect();
            let pending: Vec<&Point> = sizes.keys().filter(|it| !confirmed.contains_key(*it)).collect();
            if pending.is_empty() {
                break sizes;
            }
            for point in pending {
                let suspect = &suspects[point];
                match self.confirm(
                    grid,
                    Some(point),
                    &suspect.engine,
                    self.programs(grid, suspect),
                    &mut tally,
                )? {
                    Some(finding) => _ = confirmed.insert(point.clone(), finding),
                    None => {
                        suspects.remove(point);
                        tally.unconfirmed += 1;
                    }
                }
            }
        };
        let led =
            sizes.into_iter().filter_map(|(it, checks)| Some(Finding { checks, ..confirmed.remove(&it)? }));
        let mut findings: Vec<Finding> = led.collect();
        tally.failed = suspects.len();

        batches.retain(|it| it.failed.iter().all(|point| !suspects.contains_key(point)));
        batches.sort_by_key(|it| it.batch.len());
        for FailedBatch { batch, engine, .. } in batches {
            if let Some(finding) = self.confirm(grid, None, &engine, vec![batch.program()], &mut tally)? {
                findings.push(finding);
                break;
            }
        }
        tally.seconds += started.elapsed().as_secs_f64();
        Ok((tally, findings))
    }

    /// The programs that may show a suspect's failure: the check alone, and then a batch of only that check.
    fn programs<'a>(&self, grid: &'a Grid<'a>, Suspect { check, .. }: &Suspect<'a>) -> Vec<Program> {
        let alone = grid.alone(check);
        if grid.table.form == Form::Program {
            vec![alone]
        } else if matches!(self.subject.oracle(&alone).ending, ExitStatus::Rejected(_)) {
            vec![grid.uncalled(check), grid.importing(slice::from_ref(check))]
        } else {
            vec![alone, Batch::of(grid, check).program()]
        }
    }

    /// The finding of the first of some programs that fails in a fresh run.
    fn confirm(
        &self,
        grid: &Grid<'_>,
        point: Option<&Point>,
        engine: &Engine,
        programs: Vec<Program>,
        tally: &mut Tally,
    ) -> Result<Option<Finding>, TargetError> {
        let table = grid.table;
        for program in programs {
            tally.runs += 1;
            let run = self.subject.run(slice::from_ref(engine), &program)?.pop();
            let failure = run.and_then(|(_, run)| self.subject.judge(&program, engine, run));
            let Some(failure) = failure.filter(|it| table.counts(it)) else { continue };
            let signature = table.signature(point);
            return Ok(Some(Finding {
                case: self.subject.case(signature.as_str(), &program, &failure),
                blame: self.subject.blame(&program, &failure)?,
                table: table.name.clone(),
                coordinates: point.map(|it| table.coordinates(it)).unwrap_or_default(),
                checks: 0,
                signature,
                program,
                failure,
            }));
        }
        Ok(None)
    }
}
