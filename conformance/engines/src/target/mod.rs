//! External targets: implementations that run as processes, each time in a fresh folder.

mod argument;
mod availability;
mod blame;
mod build;
mod by_hand;
mod clock;
mod command;
mod configuration;
mod escape;
mod evidence;
mod file;
mod folder;
mod import_chain;
mod launch;
mod listing;
mod lsp;
mod observation;
mod passes;
mod plan;
mod probe;
mod process;
mod read;
mod support;
mod time_limit;
mod validate;

use std::collections::HashMap;
use std::io;
use std::path::{self, Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use lx_case::{CaseId, Comparison, Dialect, Engine, ExitStatus, FailureKind, Features, Project, Run};
use lx_yaml::{Document, YamlError};
use schemars::{Schema, SchemaGenerator};

use self::command::Setup;
use self::configuration::Configuration;
use self::file::{CommandKey, TargetFile};
use self::plan::PassLists;
pub use self::probe::ProbeFailure;
use crate::{Interrupt, Reference};

/// The target file of a stock `lx`.
const STOCK_LX: &str = include_str!("lx.yaml");

/// How often a disagreement must repeat before a program counts as deterministic. A program that tosses one
/// coin passes that test once in 65,536 times.
const REPEATS: usize = 8;

/// An implementation under test.
#[derive(Clone, Debug)]
pub struct Target {
    file: TargetFile,
    program: PathBuf,
    /// The folder of the target file.
    here: PathBuf,
    timeout: Duration,
    trivial_timeout: Option<Duration>,
    interrupt: Interrupt,
    probe_failures: Vec<ProbeFailure>,
    /// The commands of `if_available` that this build lacks. They are tried when they are first needed.
    missing: Arc<OnceLock<Vec<CommandKey>>>,
    pass_lists: Arc<PassLists>,
    /// How some cases failed in an earlier run.
    known_failures: Arc<HashMap<CaseId, FailureKind>>,
    /// How many processes it and its clones have started.
    processes: Arc<AtomicU64>,
}

/// Why a target could not be judged. None of these is a verdict on it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TargetError {
    /// The executable is missing, or cannot be executed.
    #[error("cannot start {}: {cause}\n  help: give the path of the executable with --lx, or as `program` \
        in the target file", program.display())]
    Start {
        /// The executable.
        program: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// It failed the start-up probe.
    #[error("{} {details}", program.display())]
    Unfit {
        /// The executable.
        program: PathBuf,
        /// What it must do, and what it did.
        details: String,
    },
    /// A project root above the temporary folder would change what every import means.
    #[error("{} would be the project root of every case\n  help: set TMPDIR to a folder that is not under \
        it", .0.display())]
    StrayRoot(PathBuf),
    /// The program is in a dialect that the target does not offer.
    #[error("the target does not offer the dialect {0}")]
    Dialect(Dialect),
    /// The temporary folder or the pipes failed.
    #[error("cannot run a program in a temporary folder: {0}")]
    Io(#[from] io::Error),
    /// The [`Interrupt`] was set.
    #[error("interrupted")]
    Interrupted,
}

impl Target {
    /// A stock `lx` binary.
    pub fn lx(program: &Path) -> Result<Target, YamlError> {
        let path = Path::new("targets/lx.yaml");
        Ok(Target::new(path, &Document::decode(path, STOCK_LX.as_bytes())?)?.with_program(program))
    }

    /// The target that a file describes.
    pub fn load(path: &Path) -> Result<Target, YamlError> {
        Target::new(path, &Document::read(path)?)
    }

    fn new(path: &Path, document: &Document<'_>) -> Result<Target, YamlError> {
        let file = TargetFile::parse(document)?;
        let mut here = path::absolute(path).map_err(|cause| YamlError::unreadable(path, &cause))?;
        here.pop();
        let program =
            if file.program.contains('/') { here.join(&file.program) } else { (&file.program).into() };
        Ok(Target {
            timeout: Duration::from_secs_f64(file.timeout),
            trivial_timeout: file.trivial_timeout.map(Duration::from_secs_f64),
            file,
            program,
            here,
            interrupt: Interrupt::default(),
            probe_failures: Vec::new(),
            missing: Arc::default(),
            pass_lists: Arc::default(),
            known_failures: Arc::default(),
            processes: Arc::default(),
        })
    }

    /// The JSON Schema of a target file.
    pub fn file_schema(generator: SchemaGenerator) -> Schema {
        generator.into_root_schema_for::<TargetFile>()
    }

    /// The same target with another executable: a path, or failing that a name to find on `PATH`.
    pub fn with_program(self, program: &Path) -> Target {
        let is_path = program.is_file() || program.as_os_str().as_encoded_bytes().contains(&b'/');
        let absolute = path::absolute(program).ok().filter(|_| is_path);
        let program = absolute.unwrap_or_else(|| program.to_owned());
        Target { program, missing: Arc::default(), pass_lists: Arc::default(), ..self }
    }

    /// The same target with another time limit for each process, whether or not its program is trivial.
    pub fn with_timeout(self, timeout: Duration) -> Target {
        Target { timeout, trivial_timeout: None, ..self }
    }

    /// The same target, told how some cases failed in an earlier run. A case that fails in that way again has
    /// repeated itself, so it is not run a second time to tell whether it is flaky.
    pub fn with_known_failures(self, failures: impl IntoIterator<Item = (CaseId, FailureKind)>) -> Target {
        Target { known_failures: Arc::new(failures.into_iter().collect()), ..self }
    }

    /// The same target, giving up with [`TargetError::Interrupted`] once `interrupt` is set.
    pub fn with_interrupt(self, interrupt: Interrupt) -> Target {
        Target { interrupt, ..self }
    }

    /// What reports call it.
    pub fn name(&self) -> &str {
        &self.file.name
    }

    /// The executable.
    pub fn program(&self) -> &Path {
        &self.program
    }

    /// The time limit of a process. The target file may set a shorter one for trivial programs.
    pub fn timeout(&self) -> Duration {
        self.timeout
    }

    /// How many processes have been started, for this target and for those that were made from it.
    pub fn processes(&self) -> u64 {
        self.processes.load(Ordering::Relaxed)
    }

    /// Its usual dialect.
    pub fn dialect(&self) -> Dialect {
        self.file.dialects.first().map(|(dialect, _)| *dialect).unwrap_or_default()
    }

    /// Whether it offers a dialect.
    pub fn offers(&self, dialect: Dialect) -> bool {
        self.file.dialects.iter().any(|(offered, _)| *offered == dialect)
    }

    /// The features that it has.
    pub fn features(&self) -> Features {
        let claimed =
            Features::all().iter().filter(|it| !it.is_optional() || self.file.features.contains(it));
        claimed.filter(|feature| !self.file.lacks.contains(feature)).collect()
    }

    /// Runs a program on each of its [engines](Target::engines) that can run it.
    pub fn run(&self, project: &Project) -> Result<Vec<(Engine, Run)>, TargetError> {
        self.run_on(&self.engines(), project)
    }

    /// Runs a program on each of `engines` that is this target's and can run it.
    pub fn run_on(&self, engines: &[Engine], project: &Project) -> Result<Vec<(Engine, Run)>, TargetError> {
        let configurations = engines.iter().filter_map(|engine| self.configuration_of(engine));
        let run = |it: Configuration| Ok((self.engine(&it), self.run_once(project, Setup::of(&it))?));
        configurations.filter(|it| it.can_run(project)).map(run).collect()
    }

    /// Runs a program on the reference's engines and on its own, and compares each run with the
    /// oracle's.
    pub fn compare(&self, reference: &Reference, project: &Project) -> Result<Comparison, TargetError> {
        let mut runs = reference.run(project);
        runs.extend(self.run(project)?);
        Ok(Comparison::new(runs))
    }

    /// Compares the target's engines with its usual one, for a program that the oracle cannot judge. `runs`
    /// are theirs. It is `None` if they agree, or if running the program again shows that it is not
    /// deterministic.
    pub fn compare_own_engines(
        &self,
        project: &Project,
        runs: Vec<(Engine, Run)>,
    ) -> Result<Option<Comparison>, TargetError> {
        // Without the oracle nothing says how long the program takes, so a time-out is no evidence.
        let ended = |(_, run): &(Engine, Run)| run.ending != ExitStatus::TimedOut;
        let comparison = Comparison::new(runs.into_iter().filter(ended).collect());
        let Some(difference) = comparison.differences().first() else { return Ok(None) };
        let engines = [comparison.runs[0].0.clone(), difference.engine.clone()];
        for _ in 0..REPEATS {
            let repeats = |(engine, again): &(Engine, Run)| {
                comparison
                    .run(engine)
                    .is_some_and(|it| (&it.ending, &it.stdout) == (&again.ending, &again.stdout))
            };
            if !self.run_on(&engines, project)?.iter().all(repeats) {
                return Ok(None);
            }
        }
        Ok(Some(comparison))
    }

    /// The program of one file, in the usual dialect.
    fn project_of(&self, source: &str) -> Project {
        let mut project = Project::new(source);
        project.dialect = self.dialect();
        project
    }
}
