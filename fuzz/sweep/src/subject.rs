//! The implementation under test, and the verdict on one of its runs.

use std::time::Duration;

use lx_campaign::{Executor, Failure, filter_unspecified};
use lx_case::format::Expect;
use lx_case::{Case, Comparison, Difference, Engine, ExitStatus, FailureKind, Features, Run};
use lx_engines::{Interrupt, Reference, Target, TargetError};
use lx_smith::Program;

/// While it searches, a sweep gives a target its time limit divided by this, since bisecting a batch meets
/// each hang several times. A finding is confirmed under the whole limit.
const SEARCH_TIME_DIVISOR: u32 = 10;
const MIN_SEARCH_TIME: Duration = Duration::from_secs(2);
/// The oracle's limits on calls and loop iterations, and on bytes, for one batch.
const FUEL: u64 = 20_000_000;
const MEMORY: usize = 256 << 20;

/// A target, or else the engines of the reference.
#[derive(Clone)]
pub(crate) struct Subject {
    reference: Reference,
    target: Option<Target>,
    executor: Executor,
}

impl Subject {
    pub(crate) fn new(reference: Reference, target: Option<Target>) -> Subject {
        let reference = reference.with_limits(FUEL, MEMORY);
        let executor = Executor::new(reference.clone(), target.clone(), Interrupt::default());
        Subject { reference, target, executor }
    }

    /// The same subject with the shorter time limit of a search.
    pub(crate) fn for_search(&self) -> Subject {
        let hurried = |target: &Target| {
            let limit = (target.timeout() / SEARCH_TIME_DIVISOR).max(MIN_SEARCH_TIME);
            target.clone().with_timeout(limit.min(target.timeout()))
        };
        Subject { target: self.target.as_ref().map(hurried), ..self.clone() }
    }

    /// The engines that run every batch: a target's profiles, or all of the reference's.
    pub(crate) fn engines(&self) -> Vec<Engine> {
        match &self.target {
            Some(target) => target.profiles(),
            None => Reference::engines().into_iter().filter(|it| *it != Engine::Oracle).collect(),
        }
    }

    /// Whether it has every feature that shows in a program.
    pub(crate) fn supports(&self, program: &Program) -> bool {
        let has_all =
            |it: &Target| self.executor.project(program).features().without(it.features()).is_empty();
        self.target.as_ref().is_none_or(has_all)
    }

    /// One legal run of a program. Only [`Subject::judge`] knows which others are legal.
    pub(crate) fn oracle(&self, program: &Program) -> Run {
        self.reference.unperturbed_oracle(&self.executor.project(program))
    }

    pub(crate) fn run(
        &self,
        engines: &[Engine],
        program: &Program,
    ) -> Result<Vec<(Engine, Run)>, TargetError> {
        let project = self.executor.project(program);
        match &self.target {
            Some(target) => target.run_on(engines, &project),
            None => {
                Ok(self.reference.run(&project).into_iter().filter(|it| engines.contains(&it.0)).collect())
            }
        }
    }

    /// How a run departs from what the specification allows. Where that leaves the result open, it still
    /// allows no crash and no hang.
    pub(crate) fn judge(&self, program: &Program, engine: &Engine, run: Run) -> Option<Failure> {
        let project = self.executor.project(program);
        let expected = self.reference.oracle(&project);
        let hangs = run.ending == ExitStatus::TimedOut && expected.outcome().is_some();
        let mut comparison = Comparison::new(vec![(Engine::Oracle, expected), (engine.clone(), run)]);
        filter_unspecified(&project, &mut comparison);
        let difference = comparison.differences().iter().find(|it| it.engine == *engine);
        let kind = difference.map(|it| it.kind).or(hangs.then_some(FailureKind::Hang))?;
        Failure::of(&comparison, &Difference { engine: engine.clone(), kind })
    }

    /// The optional passes whose absence cures a failure.
    pub(crate) fn blame(&self, program: &Program, failure: &Failure) -> Result<Vec<String>, TargetError> {
        self.executor.blame(program, failure)
    }

    /// A case that the failing engine fails, and that expects no more than the specification fixes.
    pub(crate) fn case(&self, name: &str, program: &Program, failure: &Failure) -> Case {
        let mut case = self.executor.case(name, program, failure);
        // The result is open if an exit code that the oracle does not give would pass too.
        let code = if failure.expected.ending == ExitStatus::Exited(1) { 2 } else { 1 };
        let mut other = Run::new(ExitStatus::Exited(code));
        other.features = self.target.as_ref().map_or(Features::all(), Target::features);
        if self.judge(program, &failure.engine, other).is_none() {
            case.expect = Expect::default();
            case.expect.any_outcome = true;
        } else if !failure.kind.is_misreport() {
            case.expect.diagnostics = None;
        }
        case
    }
}
