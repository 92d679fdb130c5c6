//! The work for one index of a campaign: generate its programs, compare the engines, and reduce and group
//! failures.

use lx_case::{Outcome, Run};
use lx_engines::{Target, TargetError};
use lx_smith::Program;

use crate::executor::Verdict;
use crate::hash::draw;
use crate::reduce::StopReason;
use crate::reduce_failure::Similarity;
use crate::results::{Files, usage};
use crate::steering::Steering;
use crate::{
    Example, Executor, Failure, Group, Origin, Plan, Results, Signature, Tally, unsupported_switches,
};

/// The budget for reducing a misreport is divided by this, to leave more time for miscompilations.
const MISREPORT_BUDGET_DIVISOR: u64 = 4;

/// The inputs that every index of a round shares.
pub(crate) struct Round<'a> {
    pub(crate) executor: &'a Executor,
    pub(crate) plan: &'a Plan,
    pub(crate) originals: &'a [Program],
    pub(crate) steering: &'a Steering,
    /// Whether the time limit and its grace period have passed, so that a reduction must be abandoned.
    pub(crate) is_overdue: &'a (dyn Fn() -> bool + Sync),
}

/// Why an index has no result.
pub(crate) enum Unfinished {
    /// A failure was under reduction when time ran out.
    Overdue,
    Target(TargetError),
}

impl From<TargetError> for Unfinished {
    fn from(error: TargetError) -> Unfinished {
        Unfinished::Target(error)
    }
}

impl Round<'_> {
    pub(crate) fn run(&self, index: u64) -> Result<Results, Unfinished> {
        let mut results = Results { programs: 1, ..Results::default() };
        let avoid = self.plan.avoid
            | unsupported_switches(self.executor.features())
            | self.steering.avoided(self.plan.seed, index);
        for source in self.plan.sources(index, !self.originals.is_empty()) {
            let origin = Origin { source, index, avoid };
            if let Some(program) = self.plan.program(&origin, self.originals) {
                results.add(self.try_program(origin, &program)?);
            }
        }
        Ok(results)
    }

    fn try_program(&self, origin: Origin, program: &Program) -> Result<Results, Unfinished> {
        let mut results = Results { switches: usage(program.used), ..Results::default() };
        let mut tally = Tally { programs: 1, ..Tally::default() };
        let (verdict, completed) = self.executor.check_on(program, |target, oracle| {
            let is_invalid = oracle.outcome() == Some(Outcome::CompileError);
            target.draw_engines(draw(self.plan.seed, origin.index, b"engines"), is_invalid)
        })?;
        tally.completed = u64::from(completed);
        match verdict {
            Verdict::Agree => {}
            Verdict::Inconclusive(_) => tally.inconclusive = 1,
            Verdict::Fails(failure) => {
                let found = self.triage(origin, program, &failure, &mut results.probes)?;
                (tally.failed, tally.unconfirmed) = (1, u64::from(found.is_none()));
                results.groups.extend(found);
            }
        }
        results.sources.insert(origin.source, tally);
        Ok(results)
    }

    /// Finds the group of a failure, reducing it no further than necessary. Returns `None` if it does not
    /// reproduce.
    fn triage(
        &self,
        origin: Origin,
        program: &Program,
        failure: &Failure,
        probes: &mut u64,
    ) -> Result<Option<(Signature, Group)>, Unfinished> {
        let blame = self.executor.blame(program, failure)?;
        let misreport = Signature::of_misreport(failure).map(|signature| signature.with_blame(&blame));
        if let Some(signature) = misreport.clone().filter(|signature| self.steering.knows(signature)) {
            return Ok(Some((signature, Group { presumed: 1, ..Group::default() })));
        }
        let budget = self.plan.budget / if misreport.is_some() { MISREPORT_BUDGET_DIVISOR } else { 1 };
        let symptom = failure.symptom(&blame);
        if let Some(signature) = self.steering.presume(self.plan.seed, origin.index, program.used, symptom) {
            return Ok(Some((signature.clone(), Group { presumed: 1, ..Group::default() })));
        }
        let mut group =
            Group { hits: 1, switches: usage(program.used), symptoms: [symptom].into(), ..Group::default() };
        let recognise = |best: &Program, failure: &Failure| {
            self.steering.recognise(best, || Signature::of(best, failure).with_blame(&blame))
        };
        let should_stop =
            |best: &Program, failure: &Failure| (self.is_overdue)() || recognise(best, failure).is_some();

        let (mut program, mut failure) = (program.clone(), failure.clone());
        for similarity in [Similarity::Same, Similarity::Related] {
            let reduced = self.executor.reduce_until(&program, &failure, similarity, budget, &should_stop)?;
            *probes += reduced.probes;
            if reduced.stop == StopReason::Enough {
                return match recognise(&reduced.program, &failure) {
                    _ if self.executor.is_interrupted() => Err(TargetError::Interrupted.into()),
                    Some(signature) => Ok(Some((signature.clone(), group))),
                    None => Err(Unfinished::Overdue),
                };
            }
            (program, failure) = (reduced.program, reduced.failure);
            if reduced.stop != StopReason::Fixpoint
                || failure.message_summary().is_empty()
                || misreport.is_some()
            {
                break;
            }
        }

        // Confirm the failure without the cache, and with the full time limit.
        let with_usual = |target: &Target, _: &Run| {
            let usual = target.engines().into_iter().take(1).filter(|it| *it != failure.engine);
            usual.chain([failure.engine.clone()]).collect()
        };
        Ok(match self.executor.check_on(&program, with_usual)?.0 {
            Verdict::Fails(again) if again.kind == failure.kind => {
                let blame = self.executor.blame(&program, &again)?;
                let signature = Signature::of(&program, &again).with_blame(&blame);
                group.examples.push(Example { blame, ..self.example(origin, &signature, &program, &again)? });
                Some((signature, group))
            }
            _ => None,
        })
    }

    fn example(
        &self,
        origin: Origin,
        signature: &Signature,
        program: &Program,
        failure: &Failure,
    ) -> Result<Example, TargetError> {
        Ok(Example {
            origin,
            files: Files::new(program),
            engine: failure.engine.to_string(),
            kind: failure.kind,
            blame: Vec::new(),
            expected: (&failure.expected).into(),
            actual: (&failure.actual).into(),
            case: self.executor.case(signature.as_str(), program, failure).to_yaml()?,
            lxspec: env!("CARGO_PKG_VERSION").into(),
        })
    }
}
