//! The work for the indices of a round: generate their programs, and compare the engines on them.

use std::collections::BTreeSet;

use lx_case::Outcome;
use lx_engines::TargetError;
use lx_smith::Program;

use crate::batch::Screened;
use crate::executor::{Checked, Patience, Verdict};
use crate::hash::draw;
use crate::results::usage;
use crate::triage::{Context, Triage, Unfinished};
use crate::{Origin, Results, Source, Tally, unsupported_switches};

/// The generated programs of this many consecutive positions share a process. It divides every round.
const BATCH: u64 = 8;
/// One generated program in this many runs alone all the same, since a target may treat the entry file
/// differently from a module.
const ALONE_EVERY: u64 = 8;

/// One round of a campaign.
pub(crate) struct Round<'a> {
    pub(crate) context: Context<'a>,
    pub(crate) originals: &'a [Program],
    /// The fingerprints of the failures that are not reduced.
    pub(crate) familiar: &'a BTreeSet<String>,
}

impl Round<'_> {
    /// How many indices [`Round::screen`] takes at once. Without steering each program runs alone, so that
    /// its result depends on no other.
    pub(crate) fn batch_size(&self) -> u64 {
        let generates = self.context.plan.only.is_none_or(|source| source == Source::Generated);
        if self.context.plan.steer && generates && self.context.executor.can_batch() { BATCH } else { 1 }
    }

    /// Runs the generated programs of some indices on the target, in batches.
    pub(crate) fn screen(&self, indices: &[u64]) -> Result<Vec<Screened>, TargetError> {
        let Context { executor, plan, .. } = self.context;
        let (Some(target), [first, _, ..]) = (executor.target(), indices) else {
            return Ok(vec![Screened::Untested; indices.len()]);
        };
        let member = |&index: &u64| {
            let is_alone = draw(plan.seed, index, b"alone").is_multiple_of(ALONE_EVERY);
            let program = plan.program(&self.origin(Source::Generated, index), &[])?;
            (!is_alone && executor.can_join(&program) && executor.is_plain_pass(&program)).then_some(program)
        };
        let members: Vec<Option<Program>> = indices.iter().map(member).collect();
        let engines = target.draw_engines(draw(plan.seed, *first, b"engines"), false);
        let programs: Vec<&Program> = members.iter().flatten().collect();
        let mut screened = executor.screen(&programs, &engines)?.into_iter();
        let of_member = |member: &Option<Program>| member.as_ref().and_then(|_| screened.next());
        Ok(members.iter().map(of_member).map(|it| it.unwrap_or(Screened::Untested)).collect())
    }

    /// Tests the programs of one index. `screened` is what batches have shown about its generated program.
    pub(crate) fn run(&self, index: u64, screened: &Screened) -> Result<Results, Unfinished> {
        let mut results = Results { programs: 1, ..Results::default() };
        for source in self.context.plan.sources(index, !self.originals.is_empty()) {
            let origin = self.origin(source, index);
            let screened = if source == Source::Generated { screened } else { &Screened::Untested };
            if let Some(program) = self.context.plan.program(&origin, self.originals) {
                results.add(self.try_program(origin, &program, screened)?);
            }
        }
        Ok(results)
    }

    fn origin(&self, source: Source, index: u64) -> Origin {
        let avoid = self.context.plan.avoid
            | unsupported_switches(self.context.executor.features())
            | self.context.steering.avoided(self.context.plan.seed, index);
        Origin { source, index, avoid }
    }

    fn try_program(
        &self,
        origin: Origin,
        program: &Program,
        screened: &Screened,
    ) -> Result<Results, Unfinished> {
        let mut results = Results { switches: usage(program.used), ..Results::default() };
        let mut triage = Triage::new(self.context, origin, program);
        let tally = match screened {
            Screened::Passed => Tally { programs: 1, completed: 1, ..Tally::default() },
            Screened::Untested => self.compare(program, &mut triage, &mut results)?,
            Screened::FailedIn(batch) => match self.compare(program, &mut triage, &mut results)? {
                // The failure needs the program to be a module, or needs the members before it.
                Tally { failed: 0, .. } => self.compare(batch, &mut triage, &mut results)?,
                alone => alone,
            },
        };
        results.probes = triage.probes;
        results.sources.insert(origin.source, tally);
        Ok(results)
    }

    /// Compares the engines on one program, and adds the group of its failure to `results`.
    fn compare(
        &self,
        program: &Program,
        triage: &mut Triage<'_>,
        results: &mut Results,
    ) -> Result<Tally, Unfinished> {
        let index = triage.origin.index;
        let patience = if self.context.plan.steer { Patience::Short } else { Patience::Full };
        let Checked { mut verdict, completed, was_cut_short } = self.check(program, index, patience)?;
        let mut tally = Tally { programs: 1, completed: u64::from(completed), ..Tally::default() };
        if was_cut_short {
            if let Verdict::Fails(failure) = &verdict
                && let Some(found) = triage.hang(program, failure)?
            {
                results.groups.extend([found]);
                return Ok(Tally { failed: 1, ..tally });
            }
            verdict = self.check(program, index, Patience::Full)?.verdict;
        }
        match verdict {
            Verdict::Agree => {}
            Verdict::Inconclusive(_) => tally.inconclusive = 1,
            Verdict::Fails(failure) => {
                tally.failed = 1;
                let fingerprint = failure.fingerprint(program);
                if self.familiar.contains(&fingerprint) {
                    return Ok(tally);
                }
                let mut found = triage.group(program, &failure)?;
                if let Some((_, group)) = found.as_mut().filter(|_| !self.context.plan.steer) {
                    group.fingerprints.insert(fingerprint);
                }
                tally.unconfirmed = u64::from(found.is_none());
                results.groups.extend(found);
            }
        }
        Ok(tally)
    }

    /// Runs a program on the engines that are drawn for its index.
    fn check(&self, program: &Program, index: u64, patience: Patience) -> Result<Checked, TargetError> {
        self.context.executor.check_on(program, patience, |target, oracle| {
            let is_invalid = oracle.outcome() == Some(Outcome::CompileError);
            target.draw_engines(draw(self.context.plan.seed, index, b"engines"), is_invalid)
        })
    }
}
