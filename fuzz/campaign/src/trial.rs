//! What a campaign does with one index: it draws the programs, compares the engines, and reduces what fails.

use lx_conformance::case::{At, Expect};
use lx_conformance::{Case, Dialect, Ending, FailureKind, TargetError};
use lx_smith::Program;

use crate::bench::Verdict;
use crate::reduce::Stop;
use crate::results::{Files, usage};
use crate::shrink::Likeness;
use crate::steering::Steering;
use crate::{Bench, Example, Failure, Group, Origin, Plan, Results, Signature, Tally, switches_beyond};

/// Reducing a misreported error gets this share of the budget, so that it leaves the time to miscompilations.
const MISREPORT_BUDGET_SHARE: u64 = 4;

/// What stays the same for every index of a round.
pub(crate) struct Trial<'a> {
    pub(crate) bench: &'a Bench,
    pub(crate) plan: &'a Plan,
    pub(crate) originals: &'a [Program],
    pub(crate) steering: &'a Steering,
    /// Whether a reduction has to be given up.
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

impl Trial<'_> {
    pub(crate) fn run(&self, index: u64) -> Result<Results, Unfinished> {
        let mut results = Results { programs: 1, ..Results::default() };
        let avoid = self.plan.avoid
            | switches_beyond(self.bench.features())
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
        let (verdict, completed) = self.bench.check_with_ending(program)?;
        tally.completed = u64::from(completed);
        match verdict {
            Verdict::Agree => {}
            Verdict::Inconclusive(_) => tally.inconclusive = 1,
            Verdict::Fails(failure) => {
                let found = self.place(origin, program, &failure, &mut results.probes)?;
                (tally.failed, tally.unconfirmed) = (1, u64::from(found.is_none()));
                results.groups.extend(found);
            }
        }
        results.sources.insert(origin.source, tally);
        Ok(results)
    }

    /// The group of a failure, with as little work as will tell. `None` if it does not happen again.
    fn place(
        &self,
        origin: Origin,
        program: &Program,
        failure: &Failure,
        probes: &mut u64,
    ) -> Result<Option<(Signature, Group)>, Unfinished> {
        let misreport = Signature::of_misreport(failure);
        if let Some(signature) = misreport.clone().filter(|signature| self.steering.knows(signature)) {
            return Ok(Some((signature, Group { presumed: 1, ..Group::default() })));
        }
        let budget = self.plan.budget / if misreport.is_some() { MISREPORT_BUDGET_SHARE } else { 1 };
        let symptom = failure.symptom();
        if let Some(signature) = self.steering.presume(self.plan.seed, origin.index, program.used, symptom) {
            return Ok(Some((signature.clone(), Group { presumed: 1, ..Group::default() })));
        }
        let mut group =
            Group { hits: 1, switches: usage(program.used), symptoms: [symptom].into(), ..Group::default() };
        let recognise = |best: &Program, failure: &Failure| {
            self.steering.recognise(best, || Signature::of(best, failure))
        };
        let enough =
            |best: &Program, failure: &Failure| (self.is_overdue)() || recognise(best, failure).is_some();

        let (mut program, mut failure) = (program.clone(), failure.clone());
        for likeness in [Likeness::Same, Likeness::Related] {
            let reduced = self.bench.shrink(&program, &failure, likeness, budget, &enough)?;
            *probes += reduced.probes;
            if reduced.stop == Stop::Enough {
                return match recognise(&reduced.program, &failure) {
                    _ if self.bench.is_interrupted() => Err(TargetError::Interrupted.into()),
                    Some(signature) => Ok(Some((signature.clone(), group))),
                    None => Err(Unfinished::Overdue),
                };
            }
            (program, failure) = (reduced.program, reduced.failure);
            if reduced.stop != Stop::Fixpoint || failure.complaint().is_empty() || misreport.is_some() {
                break;
            }
        }

        // The rerun is fresh, and has the whole time limit.
        Ok(match self.bench.check(&program)? {
            Verdict::Fails(again) if again.kind == failure.kind => {
                let signature = Signature::of(&program, &again);
                group.examples.push(self.example(origin, &signature, &program, &again)?);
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
            expected: (&failure.expected).into(),
            actual: (&failure.actual).into(),
            case: self.bench.case(signature.as_str(), program, failure).to_yaml()?,
            lxspec: env!("CARGO_PKG_VERSION").into(),
        })
    }
}

impl Bench {
    /// A case that expects what the oracle does, and that the failing engine therefore fails.
    pub fn case(&self, name: &str, program: &Program, failure: &Failure) -> Case {
        let holds_in_strict = self.oracle(program, Dialect::Strict) == failure.expected;
        let mut project = self.project(program);
        project.dialect = if holds_in_strict { Dialect::Strict } else { self.dialect() };
        let mut case = Case::recording(name, &project, &failure.expected);
        if failure.kind.is_misreport() {
            expect_places(&mut case.expect, &failure.expected.ending);
        }
        if failure.kind == FailureKind::WrongOutput && case.expect.outcome.is_none() {
            let stderr = &failure.expected.stderr;
            case.expect.stderr = (!stderr.is_empty()).then(|| stderr.as_slice().into());
        }
        case.expect.or_limit =
            !crate::latitude::excesses(program).is_empty() && case.expect.diagnostics.is_none();
        case
    }
}

/// Makes a recorded case expect the places of its errors too.
fn expect_places(expect: &mut Expect, ending: &Ending) {
    match (ending, &mut expect.error, &mut expect.diagnostics) {
        (Ending::Raised(error), Some(expected), _) => {
            (expected.file, expected.line) = (error.file.clone(), error.line);
        }
        (Ending::Rejected(errors), _, Some(expected)) => {
            for (expected, error) in expected.iter_mut().zip(errors) {
                expected.at = error.line.map(|line| At { file: error.file.clone(), line, col: error.col });
            }
        }
        _ => {}
    }
}
