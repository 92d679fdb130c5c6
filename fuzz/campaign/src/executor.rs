//! Runs one program on the engines under test, and compares the results.

use std::slice;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use lx_case::{Agreement, Comparison, Dialect, Engine, ExitStatus, Features, FileName, Project, Run};
use lx_engines::{Interrupt, Reference, Target, TargetError};
use lx_smith::Program;
use rustc_hash::FxHashMap;

use crate::Failure;
use crate::hash::fingerprint;
use crate::project::to_program;
use crate::unspecified::filter_unspecified;

/// Runs programs on the reference's engines and, optionally, on an external target.
#[derive(Clone)]
pub struct Executor {
    reference: Reference,
    target: Option<Target>,
    /// The parts of a project that every program shares: its dialect, its input, and files that are not
    /// modules.
    base_project: Project,
    interrupt: Interrupt,
    cache: Arc<Mutex<Cache>>,
    /// The time of the target's fastest run so far, which is about what it takes to start.
    fastest_run: Arc<Mutex<Option<Duration>>>,
}

/// Caches the target's runs of small programs, since reductions of one bug reach the same few programs.
type Cache = FxHashMap<(u64, Engine), Vec<(Engine, Run)>>;

const MAX_CACHED: usize = 20_000;
/// The size in bytes up to which a program, or its output, counts as small.
const SMALL: usize = 2_000;
/// The maximum number of calls and loop iterations for a program in a campaign.
pub(crate) const FUEL: u64 = 5_000_000;
const MEMORY: usize = 256 << 20;

/// The result of comparing the engines on one program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// All engines agree with the oracle.
    Agree,
    /// The engines cannot be compared on this program, for the given reason.
    Inconclusive(String),
    /// An engine fails. If several do, the reference's engines are reported before a target's, and a wrong
    /// error code or position is reported last.
    Fails(Box<Failure>),
}

/// How long a run of the target may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Patience {
    /// The target's time limit.
    Full,
    /// Many times what a program of that size takes. No finding rests on a run that passes only this limit.
    Short,
}

/// The result of [`Executor::check_on`].
pub(crate) struct Checked {
    pub(crate) verdict: Verdict,
    /// Whether the oracle ran the program to its end.
    pub(crate) completed: bool,
    /// Whether a run passed the limit of [`Patience::Short`], so that it might end with the full one.
    pub(crate) was_cut_short: bool,
}

impl Executor {
    /// Creates an executor that uses the target's default dialect, or the strict one if there is no target.
    pub fn new(reference: Reference, target: Option<Target>, interrupt: Interrupt) -> Executor {
        let mut base_project = Project::new([]);
        base_project.files.clear();
        base_project.dialect = target.as_ref().map(Target::dialect).unwrap_or_default();
        Executor {
            reference,
            target,
            base_project,
            interrupt,
            cache: Arc::default(),
            fastest_run: Arc::default(),
        }
    }

    /// Returns the modules of a project as a program. The rest of the project, such as its dialect and its
    /// manifest, applies to every program that this executor runs from now on.
    pub fn load_project(&mut self, project: &Project) -> Program {
        let is_module = |name: &FileName| {
            *name == project.entry
                || !matches!(name.as_str().rsplit('/').next(), Some(".lxroot" | ".keep" | Program::MANIFEST))
        };
        let mut program = to_program(project);
        program.files.retain(|file| file.name.parse().is_ok_and(|name| is_module(&name)));
        (self.base_project, self.cache) = (project.clone(), Arc::default());
        self.base_project.files.retain(|name, _| !is_module(name));
        program
    }

    /// The project in which this executor runs a program.
    pub fn project(&self, program: &Program) -> Project {
        let mut project = self.base_project.clone();
        // Iterate in reverse, so that the first file ends up as the entry.
        for (name, file) in
            program.files.iter().rev().filter_map(|file| Some((file.name.parse::<FileName>().ok()?, file)))
        {
            project.files.insert(name.clone(), file.text.clone());
            project.entry = name;
        }
        project
    }

    /// Runs a program on every engine.
    pub fn check(&self, program: &Program) -> Result<Verdict, TargetError> {
        Ok(self.check_on(program, Patience::Full, |target, _| target.engines())?.verdict)
    }

    /// Runs a program on the reference's engines, and on those of the target that `choose` picks, given the
    /// oracle's run.
    pub(crate) fn check_on(
        &self,
        program: &Program,
        patience: Patience,
        choose: impl FnOnce(&Target, &Run) -> Vec<Engine>,
    ) -> Result<Checked, TargetError> {
        let project = self.project(program);
        let runs = self.reference.run(&project);
        let completed = runs.first().is_some_and(|(_, run)| matches!(run.ending, ExitStatus::Exited(_)));
        let mut was_cut_short = false;
        let verdict = match &self.target {
            None => verdict(&project, runs, None),
            Some(target) => match verdict(&project, runs.clone(), None) {
                Verdict::Fails(failure) => Verdict::Fails(failure),
                // A target might never finish a program that the oracle could not, so it is not run.
                inconclusive @ Verdict::Inconclusive(_) if runs[0].1.outcome().is_none() => inconclusive,
                _ => match check_features(target, &project) {
                    Some(inconclusive) => inconclusive,
                    None => {
                        let of_target = self.run_target(&choose(target, &runs[0].1), &project, patience)?;
                        was_cut_short = patience == Patience::Short
                            && of_target.iter().any(|(_, run)| run.ending == ExitStatus::TimedOut);
                        verdict(&project, [runs, of_target].concat(), None)
                    }
                },
            },
        };
        Ok(Checked { verdict, completed, was_cut_short })
    }

    /// Whether the reference's engines agree on a program, and the target has the features that it needs.
    pub(crate) fn is_plain_pass(&self, program: &Program) -> bool {
        let project = self.project(program);
        self.target.as_ref().is_none_or(|target| check_features(target, &project).is_none())
            && verdict(&project, self.reference.run(&project), None) == Verdict::Agree
    }

    /// Runs a project on some engines of the target.
    pub(crate) fn run_target(
        &self,
        engines: &[Engine],
        project: &Project,
        patience: Patience,
    ) -> Result<Vec<(Engine, Run)>, TargetError> {
        let Some(target) = &self.target else { return Ok(Vec::new()) };
        let fastest_run = || self.fastest_run.lock().unwrap_or_else(PoisonError::into_inner);
        let target = match patience {
            Patience::Full => target.clone(),
            Patience::Short => {
                let bytes = project.files.values().map(Vec::len).sum();
                target.clone().with_timeout(short_limit(target.timeout(), *fastest_run(), bytes))
            }
        };
        let started = Instant::now();
        let runs = target.run_on(engines, project)?;
        if let Some(each) = started.elapsed().checked_div(runs.len() as u32) {
            let mut fastest = fastest_run();
            *fastest = Some(fastest.map_or(each, |fastest| fastest.min(each)));
        }
        Ok(runs)
    }

    /// Tests whether the engine of an earlier failure fails on this program. It runs as few engines as
    /// possible, and caches a target's results.
    pub(crate) fn probe(&self, program: &Program, like: &Failure) -> Result<Verdict, TargetError> {
        let project = self.project(program);
        let Some(target) = self.target.as_ref().filter(|_| !like.engine.is_reference()) else {
            return Ok(verdict(&project, self.reference.run(&project), Some(&like.engine)));
        };
        if let Some(inconclusive) = check_features(target, &project) {
            return Ok(inconclusive);
        }
        let is_small = program.files.iter().map(|file| file.text.len()).sum::<usize>() <= SMALL;
        let (key, engine) = ((fingerprint(program), like.engine.clone()), slice::from_ref(&like.engine));
        let cached = self.cache().get(&key).cloned();
        let runs = match cached {
            Some(runs) => runs,
            // Deleting a line often makes a program hang, so a probe does not get the full time limit.
            None => self.run_target(engine, &project, Patience::Short)?,
        };
        if is_small && runs.iter().all(|(_, run)| run.stdout.len() + run.stderr.len() <= SMALL) {
            let mut cache = self.cache();
            if cache.len() == MAX_CACHED {
                cache.clear();
            }
            cache.insert(key, runs.clone());
        }
        let oracle = (Engine::Oracle, self.reference.oracle(&project));
        Ok(verdict(&project, [vec![oracle], runs].concat(), Some(&like.engine)))
    }

    /// The optional passes of the target whose absence cures a failure.
    pub fn blame(&self, program: &Program, failure: &Failure) -> Result<Vec<String>, TargetError> {
        let Some(target) = &self.target else { return Ok(Vec::new()) };
        let project = self.project(program);
        target.blame(&failure.engine, &project, |run| {
            let runs = vec![(Engine::Oracle, failure.expected.clone()), (failure.engine.clone(), run)];
            !matches!(verdict(&project, runs, None), Verdict::Fails(_))
        })
    }

    pub(crate) fn oracle(&self, program: &Program, dialect: Dialect) -> Run {
        let mut project = self.project(program);
        project.dialect = dialect;
        self.reference.oracle(&project)
    }

    /// A copy of this executor in which the reference stops after `fuel` calls and loop iterations.
    pub(crate) fn with_fuel(&self, fuel: u64) -> Executor {
        Executor { reference: self.reference.clone().with_limits(fuel, MEMORY), ..self.clone() }
    }

    pub(crate) fn target(&self) -> Option<&Target> {
        self.target.as_ref()
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.base_project.dialect
    }

    pub(crate) fn features(&self) -> Features {
        self.target.as_ref().map_or(Features::all(), Target::features)
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.interrupt.is_set()
    }

    fn cache(&self) -> MutexGuard<'_, Cache> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The time limit of [`Patience::Short`] for a program of this many bytes.
fn short_limit(full: Duration, fastest_run: Option<Duration>, bytes: usize) -> Duration {
    const SHORTEST: Duration = Duration::from_secs(1);
    const START_UPS: u32 = 20;
    const BYTES_PER_STEP: usize = 4_000;
    let longest = (full / 5).max(2 * SHORTEST);
    let step = fastest_run.map_or(longest, |run| (START_UPS * run).clamp(SHORTEST, longest));
    step.saturating_mul(1 + (bytes / BYTES_PER_STEP) as u32).min(full)
}

/// An inconclusive verdict, if the project needs a feature that the target lacks.
fn check_features(target: &Target, project: &Project) -> Option<Verdict> {
    let lacking = project.features().without(target.features());
    (!lacking.is_empty()).then(|| Verdict::Inconclusive(format!("it needs the feature {lacking}")))
}

/// Compares runs, of which the first is the oracle's. With `only`, other engines' failures are ignored.
fn verdict(project: &Project, runs: Vec<(Engine, Run)>, only: Option<&Engine>) -> Verdict {
    let mut comparison = Comparison::new(runs);
    filter_unspecified(project, &mut comparison);
    let differences = comparison.differences().iter().filter(|it| only.is_none_or(|only| it.engine == *only));
    let failure =
        differences.min_by_key(|it| it.kind.is_misreport()).and_then(|it| Failure::of(&comparison, it));
    match (failure, comparison.agreement) {
        (Some(failure), _) => Verdict::Fails(Box::new(failure)),
        (None, Agreement::Inconclusive(reason)) => Verdict::Inconclusive(reason),
        (None, _) => Verdict::Agree,
    }
}
