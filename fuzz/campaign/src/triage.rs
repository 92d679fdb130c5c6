//! Finds the group of a failure, with as few runs of the target as possible.

use std::sync::atomic::{AtomicU64, Ordering};

use lx_case::{ExitStatus, FailureKind, Run};
use lx_engines::{Target, TargetError};
use lx_smith::Program;

use crate::executor::{Patience, Verdict};
use crate::reduce::StopReason;
use crate::reduce_failure::Similarity;
use crate::results::{Files, usage};
use crate::steering::Steering;
use crate::unspecified::exceeded_limits;
use crate::{Example, Executor, Failure, Group, Origin, Plan, Reduced, Results, Signature};

/// The budget for reducing a misreport is divided by this, to leave more time for miscompilations.
const MISREPORT_BUDGET_DIVISOR: u64 = 4;
/// The budget is divided by this while a program is beyond everyday sizes. If its failure needs that size,
/// more probes would gain little.
const OVERSIZE_BUDGET_DIVISOR: u64 = 6;
/// The most triggers that are rewritten out of one program.
const MAX_REWRITES: usize = 4;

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

/// The inputs that every index of a round shares.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) executor: &'a Executor,
    pub(crate) plan: &'a Plan,
    pub(crate) steering: &'a Steering,
    /// The findings that were known when the campaign started.
    pub(crate) prior: &'a Results,
    /// Whether the time limit and its grace period have passed, so that a reduction must be abandoned.
    pub(crate) is_overdue: &'a (dyn Fn() -> bool + Sync),
}

/// Groups the failure of one program of a campaign.
pub(crate) struct Triage<'a> {
    context: Context<'a>,
    pub(crate) origin: Origin,
    /// The program that `origin` generates. The one that fails may be a batch, or a rewritten form of it.
    generated: &'a Program,
    pub(crate) probes: u64,
}

/// A group's signature, and what one failure adds to the group.
type Found = (Signature, Group);

/// What remains of a failure after the triggers of known bugs are rewritten away.
enum Remainder {
    /// The program passes. This group's trigger was the last to go.
    Cured(Signature),
    /// This program, which is the original if nothing was rewritten, still fails.
    Fails(Program, Box<Failure>),
}

impl<'a> Triage<'a> {
    pub(crate) fn new(context: Context<'a>, origin: Origin, generated: &'a Program) -> Triage<'a> {
        Triage { context, origin, generated, probes: 0 }
    }

    /// Finds the group of a failure, reducing it no further than necessary. Returns `None` if it does not
    /// reproduce.
    pub(crate) fn group(
        &mut self,
        program: &Program,
        failure: &Failure,
    ) -> Result<Option<Found>, Unfinished> {
        let Context { executor, plan, steering, .. } = self.context;
        let blame = executor.blame(program, failure)?;
        let (symptom, presumed) = (failure.symptom(&blame), Group { presumed: 1, ..Group::default() });
        let misreport = Signature::of_misreport(failure).map(|signature| signature.with_blame(&blame));
        let is_invalid = matches!(failure.expected.ending, ExitStatus::Rejected(_));
        // Reducing a hang costs too much to do it only as a check.
        let index = self.origin.index;
        let is_checked =
            |known: &Signature| failure.kind != FailureKind::Hang && steering.checks(known, plan.seed, index);
        let known = match misreport {
            Some(signature) => Some(signature).filter(|signature| steering.knows(signature)),
            None if is_invalid => {
                let signature = Signature::of(program, failure).with_blame(&blame);
                steering.presume(&signature, program.used, symptom).filter(|it| !is_checked(it)).cloned()
            }
            None => {
                return match self.remove_triggers(program, failure, &blame)? {
                    Remainder::Cured(known) if !is_checked(&known) => {
                        Ok(Some(self.cured(known, program, failure, &blame)?))
                    }
                    Remainder::Fails(rest, failure) if rest != *program => {
                        self.reduce(&rest, &failure, &executor.blame(&rest, &failure)?)
                    }
                    _ => self.reduce(program, failure, &blame),
                };
            }
        };
        match known {
            Some(signature) => Ok(Some(self.in_known(signature, presumed, program, failure)?)),
            None => self.reduce(program, failure, &blame),
        }
    }

    /// Finds the group of a program that passed the short time limit, so that at most its reduced form has to
    /// wait for the full one. Returns `None` if the program may only be slow.
    pub(crate) fn hang(&mut self, program: &Program, failure: &Failure) -> Result<Option<Found>, Unfinished> {
        let is_hang = |failure: &Failure| failure.kind == FailureKind::Hang;
        if !is_hang(failure) {
            return Ok(None);
        }
        let probes = self.probes;
        let found = match self.probe(program, failure)? {
            Verdict::Fails(again) if is_hang(&again) && !is_oversized(program) => {
                self.group(program, failure)?
            }
            // A compiler's time may grow steeply with size, so this is a hang only if a known bug explains
            // it.
            Verdict::Fails(again) if is_hang(&again) => match self.remove_triggers(program, failure, &[])? {
                Remainder::Cured(known) => Some(self.cured(known, program, failure, &[])?),
                Remainder::Fails(..) => None,
            },
            _ => None,
        };
        // Whether a slow program passes the short limit depends on the machine, so that must leave no trace.
        if found.is_none() {
            self.probes = probes;
        }
        Ok(found)
    }

    /// Rewrites away the triggers of the known bugs that could explain a failure, the likeliest first, and
    /// runs the program after each.
    fn remove_triggers(
        &mut self,
        program: &Program,
        failure: &Failure,
        blame: &[String],
    ) -> Result<Remainder, TargetError> {
        let Context { executor, steering, .. } = self.context;
        let (mut program, mut failure) = (program.clone(), Box::new(failure.clone()));
        let (mut tried, mut rewrites) = (Vec::new(), 0);
        let mut frugal = None;
        while rewrites < MAX_REWRITES {
            let suspects = steering.suspects(program.used, &failure, failure.symptom(blame));
            let Some((signature, trigger)) = suspects.into_iter().find(|(_, it)| !tried.contains(it)) else {
                break;
            };
            tried.push(trigger);
            let dialect = executor.dialect();
            let frugal =
                frugal.get_or_insert_with(|| executor.with_fuel(executor.fuel_for(&program, dialect)));
            let Some(rewritten) = trigger.remove_from(&program, &|it| frugal.oracle(it, dialect)) else {
                continue;
            };
            rewrites += 1;
            match self.probe(&rewritten, &failure)? {
                Verdict::Agree => return Ok(Remainder::Cured(signature.clone())),
                Verdict::Fails(next) if !next.kind.is_misreport() => (program, failure) = (rewritten, next),
                Verdict::Fails(_) | Verdict::Inconclusive(_) => {}
            }
        }
        Ok(Remainder::Fails(program, failure))
    }

    fn probe(&mut self, program: &Program, like: &Failure) -> Result<Verdict, TargetError> {
        self.probes += 1;
        self.context.executor.probe(program, like)
    }

    /// A failure that went away with the trigger of a known group.
    fn cured(
        &self,
        signature: Signature,
        program: &Program,
        failure: &Failure,
        blame: &[String],
    ) -> Result<Found, TargetError> {
        let group = Group { presumed: 1, cured: 1, ..self.traits(failure, blame) };
        self.in_known(signature, group, program, failure)
    }

    /// What steering learns from a failure whose group is certain.
    fn traits(&self, failure: &Failure, blame: &[String]) -> Group {
        let (switches, symptoms) = (usage(self.generated.used), [failure.symptom(blame)].into());
        Group { switches, symptoms, ..Group::default() }
    }

    /// A failure in a known group. If the group was given at the start, this campaign may have no example of
    /// it, so it takes the given one, or else the failing program as it is.
    fn in_known(
        &self,
        signature: Signature,
        mut group: Group,
        program: &Program,
        failure: &Failure,
    ) -> Result<Found, TargetError> {
        let (Context { executor, prior, .. }, origin) = (self.context, self.origin);
        if let Some(given) = prior.groups.get(&signature) {
            group.examples.push(match given.examples.first() {
                Some(example) => Example { origin, ..example.clone() },
                None => executor.example(origin, &signature, program, failure, Vec::new())?,
            });
        }
        Ok((signature, group))
    }

    /// Reduces a failure until it is recognised or minimal.
    fn reduce(
        &mut self,
        unreduced: &Program,
        failure: &Failure,
        blame: &[String],
    ) -> Result<Option<Found>, Unfinished> {
        let Context { executor, steering, is_overdue, .. } = self.context;
        let mut group = Group { hits: 1, ..self.traits(failure, blame) };
        // A new compile error suggests a second cause under a known signature, so it is reduced to the end.
        let symptom = (!failure.is_at_run_time()).then(|| failure.symptom(blame));
        let asked = AtomicU64::new(0);
        let recognise = |best: &Program, failure: &Failure| {
            let signature = || Signature::of(best, failure).with_blame(blame);
            steering.recognise(best, asked.load(Ordering::Relaxed), symptom, signature)
        };
        // The reducer asks before each probe, so this also counts the probes.
        let should_stop = |best: &Program, failure: &Failure| {
            asked.fetch_add(1, Ordering::Relaxed);
            is_overdue() || recognise(best, failure).is_some()
        };

        let (mut program, mut failure) = (unreduced.clone(), failure.clone());
        let mut next = Some(Similarity::Same);
        while let Some(similarity) = next {
            let budget = self.budget(&program, &failure);
            let reduced = executor.reduce_until(&program, &failure, similarity, budget, &should_stop)?;
            self.probes += reduced.probes;
            if reduced.stop == StopReason::Enough {
                return match recognise(&reduced.program, &failure) {
                    _ if executor.is_interrupted() => Err(TargetError::Interrupted.into()),
                    Some(known) => {
                        Ok(Some(self.in_known(known.clone(), group, &reduced.program, &reduced.failure)?))
                    }
                    None => Err(Unfinished::Overdue),
                };
            }
            next = next_reduction(similarity, &program, &reduced);
            (program, failure) = (reduced.program, reduced.failure);
        }

        // Confirm the failure without the cache, and with the full time limit.
        let with_usual = |target: &Target, _: &Run| {
            let usual = target.engines().into_iter().take(1).filter(|it| *it != failure.engine);
            usual.chain([failure.engine.clone()]).collect()
        };
        Ok(match executor.check_on(&program, Patience::Full, with_usual)?.verdict {
            Verdict::Fails(again) if again.kind == failure.kind => {
                let blame = executor.blame(&program, &again)?;
                let signature = Signature::of(&program, &again).with_blame(&blame);
                let example = executor.example(self.origin, &signature, &program, &again, blame)?;
                let unreduced = (unreduced != self.generated).then(|| Files::new(unreduced));
                group.examples.push(Example { unreduced, ..example });
                Some((signature, group))
            }
            _ => None,
        })
    }

    fn budget(&self, program: &Program, failure: &Failure) -> u64 {
        self.context.plan.budget
            / match Signature::of_misreport(failure) {
                Some(_) => MISREPORT_BUDGET_DIVISOR,
                None if is_oversized(program) => OVERSIZE_BUDGET_DIVISOR,
                None => 1,
            }
    }
}

/// The reduction that follows one of `before`, if another is worth its probes.
fn next_reduction(done: Similarity, before: &Program, reduced: &Reduced) -> Option<Similarity> {
    let Reduced { program, failure, stop, .. } = reduced;
    match (done, stop) {
        _ if Signature::of_misreport(failure).is_some() => None,
        (Similarity::Same, StopReason::Budget) if is_oversized(before) && !is_oversized(program) => {
            Some(done)
        }
        (Similarity::Same, StopReason::Fixpoint) if !failure.message_summary().is_empty() => {
            Some(Similarity::Related)
        }
        _ => None,
    }
}

fn is_oversized(program: &Program) -> bool {
    !exceeded_limits(program).is_empty()
}

impl Executor {
    /// The stored form of a failing program.
    pub(crate) fn example(
        &self,
        origin: Origin,
        signature: &Signature,
        program: &Program,
        failure: &Failure,
        blame: Vec<String>,
    ) -> Result<Example, TargetError> {
        Ok(Example {
            origin,
            files: Files::new(program),
            engine: failure.engine.to_string(),
            kind: failure.kind,
            blame,
            expected: (&failure.expected).into(),
            actual: (&failure.actual).into(),
            case: self.case(signature.as_str(), program, failure).to_yaml()?,
            lxspec: env!("CARGO_PKG_VERSION").into(),
            unreduced: None,
        })
    }
}
