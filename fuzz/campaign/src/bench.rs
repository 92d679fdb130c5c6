//! The engines under test, and what comes of giving them one program.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use lx_conformance::{
    Agreement, Comparison, Dialect, Difference, Ending, Engine, FailureKind, Feature, Features, FileName,
    Interrupt, Project, Reference, Run, Target, TargetError,
};
use lx_smith::{File, Program, Switches};
use rustc_hash::FxHashMap;

use crate::{Failure, fingerprint, latitude};

/// The reference's engines, and perhaps a target's.
#[derive(Clone)]
pub struct Bench {
    reference: Reference,
    target: Option<Target>,
    /// What every program gets beside its modules.
    surroundings: Project,
    interrupt: Interrupt,
    cache: Arc<Mutex<Cache>>,
}

/// The target's runs of small programs. Reductions of one fault meet on the same few.
type Cache = FxHashMap<u64, Vec<(Engine, Run)>>;

const MOST_CACHED: usize = 20_000;
/// The most bytes of a program that is small, and of its cached output.
const SMALL: usize = 2_000;
/// Deleting a line easily makes a target hang, so a probe of a small program gets this share of its time limit.
const PROBE_TIME_SHARE: u32 = 5;
const LEAST_PROBE_TIME: Duration = Duration::from_secs(2);
/// So many calls and turns of loops are the most that a program of a campaign may take.
pub(crate) const FUEL: u64 = 5_000_000;
const MEMORY: usize = 256 << 20;

/// What the engines make of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They agree.
    Agree,
    /// It shows nothing, for this reason.
    Inconclusive(String),
    /// One fails. If several do, one of the reference's comes before a target's, and a misreported error last.
    Fails(Box<Failure>),
}

impl Bench {
    /// A bench in the target's usual dialect, or else in the strict one.
    pub fn new(reference: Reference, target: Option<Target>, interrupt: Interrupt) -> Bench {
        let mut surroundings = Project::new([]);
        surroundings.files.clear();
        surroundings.dialect = target.as_ref().map(Target::dialect).unwrap_or_default();
        Bench { reference, target, surroundings, interrupt, cache: Arc::default() }
    }

    /// Splits a project into its modules, which are returned, and all else, which every program then gets.
    pub fn adopt(&mut self, project: &Project) -> Program {
        let is_module = |name: &FileName| {
            *name == project.entry
                || !matches!(name.as_str().rsplit('/').next(), Some(".lxroot" | ".keep" | Program::MANIFEST))
        };
        let mut program = program(project);
        program.files.retain(|file| file.name.parse().is_ok_and(|name| is_module(&name)));
        (self.surroundings, self.cache) = (project.clone(), Arc::default());
        self.surroundings.files.retain(|name, _| !is_module(name));
        program
    }

    /// The project that runs a program.
    pub fn project(&self, program: &Program) -> Project {
        let mut project = self.surroundings.clone();
        // Backwards, so that the first file is the last to be made the entry.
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
        Ok(self.check_with_ending(program)?.0)
    }

    /// Also says whether the oracle ran the program to its end.
    pub(crate) fn check_with_ending(&self, program: &Program) -> Result<(Verdict, bool), TargetError> {
        let project = self.project(program);
        let runs = self.reference.run(&project);
        let completed = runs.first().is_some_and(|(_, run)| matches!(run.ending, Ending::Exited(_)));
        let verdict = match &self.target {
            None => verdict(&project, runs, None),
            Some(target) => match verdict(&project, runs.clone(), None) {
                Verdict::Fails(failure) => Verdict::Fails(failure),
                // A target need not end a program that the oracle could not.
                doubt @ Verdict::Inconclusive(_) if runs[0].1.outcome().is_none() => doubt,
                _ => match lacking(target, &project) {
                    Some(doubt) => doubt,
                    None => verdict(&project, [runs, target.run(&project)?].concat(), None),
                },
            },
        };
        Ok((verdict, completed))
    }

    /// Whether the engine of an earlier failure fails on this program, as cheaply as that can be told.
    pub(crate) fn probe(&self, program: &Program, like: &Failure) -> Result<Verdict, TargetError> {
        let project = self.project(program);
        let Some(target) = self.target.as_ref().filter(|_| !like.engine.is_reference()) else {
            return Ok(verdict(&project, self.reference.run(&project), Some(&like.engine)));
        };
        if let Some(doubt) = lacking(target, &project) {
            return Ok(doubt);
        }
        let is_small = program.files.iter().map(|file| file.text.len()).sum::<usize>() <= SMALL;
        let key = fingerprint(program);
        let cached = self.cache().get(&key).cloned();
        let runs = match cached {
            Some(runs) => runs,
            None if is_small || like.kind == FailureKind::Hang => {
                let limit = (target.timeout() / PROBE_TIME_SHARE).max(LEAST_PROBE_TIME).min(target.timeout());
                target.clone().with_timeout(limit).run(&project)?
            }
            None => target.run(&project)?,
        };
        if is_small && runs.iter().all(|(_, run)| run.stdout.len() + run.stderr.len() <= SMALL) {
            let mut cache = self.cache();
            if cache.len() == MOST_CACHED {
                cache.clear();
            }
            cache.insert(key, runs.clone());
        }
        let oracle = (Engine::Oracle, self.reference.oracle(&project));
        Ok(verdict(&project, [vec![oracle], runs].concat(), Some(&like.engine)))
    }

    pub(crate) fn oracle(&self, program: &Program, dialect: Dialect) -> Run {
        let mut project = self.project(program);
        project.dialect = dialect;
        self.reference.oracle(&project)
    }

    /// The same bench, on which the oracle gives up after so many calls and turns of loops.
    pub(crate) fn with_fuel(&self, fuel: u64) -> Bench {
        Bench { reference: self.reference.clone().with_limits(fuel, MEMORY), ..self.clone() }
    }

    pub(crate) fn target(&self) -> Option<&Target> {
        self.target.as_ref()
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.surroundings.dialect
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

/// The files of a project, the entry first.
pub(crate) fn program(project: &Project) -> Program {
    let mut files: Vec<File> = project
        .files
        .iter()
        .map(|(name, text)| File { name: name.to_string(), text: text.clone() })
        .collect();
    files.sort_by_key(|file| file.name != project.entry.as_str());
    Program { files, used: Switches::NONE }
}

fn lacking(target: &Target, project: &Project) -> Option<Verdict> {
    let lacking = project.features().without(target.features());
    (!lacking.is_empty()).then(|| Verdict::Inconclusive(format!("it needs the feature {lacking}")))
}

/// The verdict on some runs, the oracle's first, or on one of them alone.
fn verdict(project: &Project, runs: Vec<(Engine, Run)>, only: Option<&Engine>) -> Verdict {
    let mut comparison = Comparison::new(runs);
    allow_latitude(project, &mut comparison);
    let differences = comparison.differences().iter().filter(|it| only.is_none_or(|only| it.engine == *only));
    let failure = differences.min_by_key(|it| it.kind.is_misreport()).and_then(|it| {
        let (expected, actual) = (comparison.runs.first()?.1.clone(), comparison.run(&it.engine)?.clone());
        Some(Failure { engine: it.engine.clone(), kind: it.kind, expected, actual })
    });
    match (failure, comparison.agreement) {
        (Some(failure), _) => Verdict::Fails(Box::new(failure)),
        (None, Agreement::Inconclusive(reason)) => Verdict::Inconclusive(reason),
        (None, _) => Verdict::Agree,
    }
}

/// Drops the differences that a target is allowed, and that running the oracle cannot show: on an unspecified
/// corner of the syntax or of scopes, on the world outside, which is only simulated in this process, and the
/// rejection of a program beyond everyday sizes.
pub fn allow_latitude(project: &Project, comparison: &mut Comparison) {
    let Agreement::Differ(differences) = &mut comparison.agreement else { return };
    let program = program(project);
    let unspecified =
        latitude::unspecified(&program).map(|what| format!("it relies on unspecified behaviour: {what}"));
    let uses_system =
        || project.features().contains(Feature::System) && latitude::may_touch_the_world(&program);
    let excuse = unspecified.or_else(|| {
        uses_system().then(|| "it uses the system library, and the target's world is another".into())
    });
    let is_large = !latitude::excesses(&program).is_empty();
    let is_rejection = |difference: &Difference| {
        let rejects = |run: &Run| matches!(run.ending, Ending::Rejected(_));
        comparison.runs.iter().any(|(engine, run)| *engine == difference.engine && rejects(run))
    };
    differences.retain(|difference| match difference.kind {
        _ if difference.engine.is_reference() => true,
        FailureKind::Crash | FailureKind::Signal => true,
        _ if is_large && is_rejection(difference) => false,
        _ => excuse.is_none(),
    });
    if differences.is_empty() {
        let large = || "it is beyond everyday sizes, where a compile error is a legal answer".to_owned();
        comparison.agreement = Agreement::Inconclusive(excuse.unwrap_or_else(large));
    }
}
