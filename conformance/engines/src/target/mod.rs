//! External targets: implementations that run as processes, each time in a fresh folder.

mod argument;
mod build;
mod clock;
mod escape;
mod evidence;
mod file;
mod folder;
mod import_chain;
mod launch;
mod probe;
mod process;
mod read;
mod support;
mod validate;

use std::ffi::OsString;
use std::io;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use lx_case::{Comparison, Dialect, Engine, ExitStatus, Features, Flag, Project, Run};
use lx_yaml::{Document, YamlError};
use schemars::{Schema, SchemaGenerator};

use self::argument::{Argument, Placeholder, uses};
use self::file::TargetFile;
use self::folder::Folder;
pub use self::probe::ProbeFailure;
use self::process::{Limits, Output, Process};
use crate::{Interrupt, Reference};

/// The target file of a stock `lx`.
const STOCK_LX: &str = include_str!("lx.yaml");

/// An implementation under test.
#[derive(Clone, Debug)]
pub struct Target {
    file: TargetFile,
    program: PathBuf,
    /// The folder of the target file.
    here: PathBuf,
    timeout: Duration,
    interrupt: Interrupt,
    probe_failures: Vec<ProbeFailure>,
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

/// The choices that make up `{options}`, beside the project's dialect.
#[derive(Clone, Copy)]
struct Setup<'a> {
    /// An index into the file's profiles.
    profile: usize,
    flags: &'a [Flag],
    stop_after: Option<&'a str>,
}

impl Setup<'_> {
    fn of_profile(profile: usize) -> Setup<'static> {
        Setup { profile, flags: &[], stop_after: None }
    }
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
        let timeout = Duration::from_secs_f64(file.timeout);
        Ok(Target {
            file,
            program,
            here,
            timeout,
            interrupt: Interrupt::default(),
            probe_failures: Vec::new(),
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
        Target { program: absolute.unwrap_or_else(|| program.to_owned()), ..self }
    }

    /// The same target with another time limit for each process.
    pub fn with_timeout(self, timeout: Duration) -> Target {
        Target { timeout, ..self }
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

    /// The time limit of each process.
    pub fn timeout(&self) -> Duration {
        self.timeout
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

    /// Its profiles, as engines.
    pub fn engines(&self) -> Vec<Engine> {
        (0..self.file.profiles.len()).map(|profile| self.engine(profile)).collect()
    }

    /// Runs a program under each profile.
    pub fn run(&self, project: &Project) -> Result<Vec<(Engine, Run)>, TargetError> {
        let run = |profile| Ok((self.engine(profile), self.run_once(project, Setup::of_profile(profile))?));
        (0..self.file.profiles.len()).map(run).collect()
    }

    /// Runs a program on the reference's engines and under each profile, and compares each run with the
    /// oracle's.
    pub fn compare(&self, reference: &Reference, project: &Project) -> Result<Comparison, TargetError> {
        let mut runs = reference.run(project);
        runs.extend(self.run(project)?);
        Ok(Comparison::new(runs))
    }

    /// The program of one file, in the usual dialect.
    fn project_of(&self, source: &str) -> Project {
        let mut project = Project::new(source);
        project.dialect = self.dialect();
        project
    }

    fn engine(&self, profile: usize) -> Engine {
        Engine::Target(format!("{}/{}", self.file.name, self.file.profiles[profile].0).into())
    }

    fn run_once(&self, project: &Project, setup: Setup<'_>) -> Result<Run, TargetError> {
        let folder = Folder::new(project)?;
        let run = self.file.profiles[setup.profile].1.run.as_ref().unwrap_or(&self.file.run);
        if let Some(compile) = self.file.compile.as_ref().filter(|_| uses(run, Placeholder::Object)) {
            let compiled = self.execute(self.command(compile, project, setup, &folder)?, project, &folder)?;
            if compiled.ending != ExitStatus::Exited(0) {
                return Ok(compiled);
            }
        }
        let mut command = self.command(run, project, setup, &folder)?;
        command.args(&project.args).stdin(folder.input(&project.stdin)?);
        self.execute(command, project, &folder)
    }

    fn command(
        &self,
        template: &[Argument],
        project: &Project,
        setup: Setup<'_>,
        folder: &Folder,
    ) -> Result<Command, TargetError> {
        let TargetFile { profiles, dialects, flags, stop_after, env, .. } = &self.file;
        let dialect = dialects.iter().find(|(dialect, _)| *dialect == project.dialect);
        let (_, dialect) = dialect.ok_or(TargetError::Dialect(project.dialect))?;
        let flags = setup.flags.iter().filter_map(|flag| flags.get(flag));
        let stop_after = stop_after.iter().filter(|_| setup.stop_after.is_some());
        let options =
            [&profiles[setup.profile].1.options, dialect].into_iter().chain(flags).chain(stop_after);
        let options: Vec<&Argument> = options.flatten().collect();

        let entry = project.entry.as_str();
        let fill = |argument: &Argument| {
            argument.pieces().fold(OsString::new(), |mut text, (plain, placeholder)| {
                text.push(plain);
                match placeholder {
                    Some(Placeholder::File) if entry.starts_with('-') => text.push(format!("./{entry}")),
                    Some(Placeholder::File) => text.push(entry),
                    Some(Placeholder::Object) => text.push(folder.object()),
                    Some(Placeholder::Pass) => text.push(setup.stop_after.unwrap_or_default()),
                    Some(Placeholder::Here) => text.push(&self.here),
                    Some(Placeholder::Options) | None => {}
                }
                text
            })
        };
        let mut command = launch::confined(&self.program, self.limits());
        for argument in template {
            if uses(std::slice::from_ref(argument), Placeholder::Options) {
                command.args(options.iter().map(|option| fill(option)));
            } else {
                command.arg(fill(argument));
            }
        }
        // The user's own settings must not change what a case means.
        command.env_remove("LX_ROOT").env_remove("LX_DIALECT").envs(env).envs(&project.env);
        command.env("TMPDIR", folder.path()).env("PWD", folder.project()).current_dir(folder.project());
        command.stdin(folder.input(&[])?);
        Ok(command)
    }

    fn limits(&self) -> Limits {
        let is_capped = self.file.memory_mb > 0 && cfg!(target_os = "linux");
        Limits {
            time: self.timeout,
            output: (self.file.output_mb as usize).saturating_mul(1 << 20),
            memory: is_capped.then_some(u64::from(self.file.memory_mb) << 20),
        }
    }

    fn execute(&self, mut command: Command, project: &Project, folder: &Folder) -> Result<Run, TargetError> {
        let process =
            Process::start(&mut command, self.limits()).map_err(|cause| self.cannot_start(cause))?;
        let output = process.finish(&self.interrupt)?;
        if launch::may_not_have_started(&self.program, &output) {
            self.check_start(&command)?;
        }
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| folder.mask(bytes));
        let mut run = self.file.read_run(Output { stdout, stderr, ..output }, project)?;
        // After a normal exit, standard error is the program's own output, which a case may compare.
        if !matches!(run.ending, ExitStatus::Exited(_)) {
            run.stderr = folder::with_relative_paths(&run.stderr);
        }
        Ok(run)
    }

    /// Fails if the system cannot execute the program of `command`.
    fn check_start(&self, command: &Command) -> Result<(), TargetError> {
        launch::check_start(&self.program, command, self.limits()).map_err(|cause| self.cannot_start(cause))
    }

    fn cannot_start(&self, cause: io::Error) -> TargetError {
        TargetError::Start { program: self.program.clone(), cause }
    }
}
