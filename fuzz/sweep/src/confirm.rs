//! Turns what the search of a table found into findings, each of which has failed again in a fresh run.

use std::collections::BTreeMap;
use std::slice;
use std::time::Instant;

use lx_case::{Engine, ExitStatus};
use lx_engines::TargetError;
use lx_smith::Program;

use crate::batch::Batch;
use crate::bisect::{FailedBatch, Found, Suspect};
use crate::grid::{Check, Grid, Point};
use crate::group::groups;
use crate::subject::Subject;
use crate::table::Form;
use crate::{Finding, Tally};

/// The tally and the findings of a table, from the searches of its batches.
pub(crate) fn confirm<'a>(
    subject: &Subject,
    grid: &'a Grid<'a>,
    searches: Vec<Found<'a>>,
) -> Result<(Tally, Vec<Finding>), TargetError> {
    let (started, mut suspects, mut batches) = (Instant::now(), BTreeMap::new(), Vec::new());
    let mut confirmation = Confirmation { subject, grid, tally: Tally::default() };
    for found in searches {
        confirmation.tally.add(&found.tally);
        batches.extend(found.batches);
        for suspect in found.suspects {
            // A check that fails on several engines counts once, for the first of them.
            suspects.entry(grid.point(&suspect.check)).or_insert(suspect);
        }
    }
    let mut findings = confirmation.leaders(&mut suspects)?;
    batches.retain(|it| it.failed.iter().all(|point| !suspects.contains_key(point)));
    findings.extend(confirmation.smallest_batch(batches)?);

    let mut tally = confirmation.tally;
    tally.failed = suspects.len();
    tally.seconds += started.elapsed().as_secs_f64();
    Ok((tally, findings))
}

struct Confirmation<'s, 'a> {
    subject: &'s Subject,
    grid: &'a Grid<'a>,
    tally: Tally,
}

impl<'a> Confirmation<'_, 'a> {
    /// Groups the suspects, and confirms the leader of each group. A leader that passes alone is removed, and
    /// the rest are grouped again.
    fn leaders(&mut self, suspects: &mut BTreeMap<Point, Suspect<'a>>) -> Result<Vec<Finding>, TargetError> {
        let mut confirmed = BTreeMap::new();
        loop {
            let sizes = groups(self.grid.table, suspects.iter().map(|(point, it)| (point, &it.symptom)));
            let mut passed = Vec::new();
            for &leader in sizes.keys() {
                if !confirmed.contains_key(leader) {
                    let Suspect { check, engine, .. } = &suspects[leader];
                    match self.first_failure(Some(leader), engine, self.programs(check))? {
                        Some(finding) => _ = confirmed.insert(leader.clone(), finding),
                        None => passed.push(leader.clone()),
                    }
                }
            }
            if passed.is_empty() {
                let sized = |(leader, checks)| Some(Finding { checks, ..confirmed.remove(leader)? });
                return Ok(sizes.into_iter().filter_map(sized).collect());
            }
            self.tally.unconfirmed += passed.len();
            passed.iter().for_each(|point| _ = suspects.remove(point));
        }
    }

    /// The finding of the smallest batch that fails again.
    fn smallest_batch(&mut self, mut batches: Vec<FailedBatch<'a>>) -> Result<Option<Finding>, TargetError> {
        batches.sort_by_key(|it| it.batch.len());
        // The program with messages is the one that failed, and collects its garbage at the same moments.
        let programs = |batch: &Batch<'_>| vec![batch.program(), batch.program_with_messages()];
        let mut findings = batches.iter().map(|it| self.first_failure(None, &it.engine, programs(&it.batch)));
        findings.find_map(Result::transpose).transpose()
    }

    /// The programs that may show a check's failure: the check alone, and then a batch of only that check.
    fn programs(&self, check: &Check<'a>) -> Vec<Program> {
        let (grid, alone) = (self.grid, self.grid.alone(check));
        if grid.table.form == Form::Program {
            vec![alone]
        } else if matches!(self.subject.oracle(&alone).ending, ExitStatus::Rejected(_)) {
            vec![grid.uncalled(check), grid.importing(slice::from_ref(check))]
        } else {
            vec![alone, Batch::of(grid, check).program()]
        }
    }

    /// The finding of the first of some programs that fails.
    fn first_failure(
        &mut self,
        point: Option<&Point>,
        engine: &Engine,
        programs: Vec<Program>,
    ) -> Result<Option<Finding>, TargetError> {
        let (subject, table) = (self.subject, self.grid.table);
        for program in programs {
            self.tally.runs += 1;
            let run = subject.run(slice::from_ref(engine), &program)?.pop();
            let failure = run.and_then(|(_, run)| subject.judge(&program, engine, run));
            let Some(failure) = failure.filter(|it| table.counts(it)) else { continue };
            let signature = table.signature(point);
            return Ok(Some(Finding {
                case: subject.case(signature.as_str(), &program, &failure),
                blame: subject.blame(&program, &failure)?,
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
