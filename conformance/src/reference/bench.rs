//! One program on the reference. Its engines share the files, the parse trees and the oracle's measure of fuel.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use lx_bytecode::Program;
use lx_compiler::{Options, Pipeline};
use lx_host::{Build, MemoryFiles, Rejection, Request, Workspace};
use lx_runtime::{Config, Outcome, Sandbox, Trap};
use lx_syntax::{Diagnostic, Dialect};

use super::{Reference, compilers};
use crate::case::Refusal;
use crate::{Ending, Engine, Project, Reported, Run};

/// Where the files are, in memory. Like a target's folder, it has a parent that holds nothing.
pub(super) const FOLDER: &str = "/project";

/// The VM gets this many times the fuel that the oracle used, and [`SPARE_FUEL`] more. The two count calls and
/// turns alike, but collect garbage at different times, which also costs fuel.
const FUEL_FACTOR: u64 = 4;
const SPARE_FUEL: u64 = 1_000_000;

pub(super) struct Bench<'a> {
    pub(super) reference: &'a Reference,
    pub(super) project: &'a Project,
    pub(super) files: MemoryFiles,
    pipeline: Pipeline,
    pub(super) workspace: Workspace,
    vm_fuel: u64,
}

/// A build, and its code after any rewrite.
pub(super) struct Compiled {
    pub(super) build: Build,
    pub(super) program: Option<Program>,
}

/// The oracle's run, and if it met any choice that the specification leaves open, its run under the others.
pub(super) struct Oracle {
    pub(super) usual: Run,
    pub(super) contrary: Option<Run>,
}

impl Oracle {
    pub(super) const CHOICES: &str = "the order of a map's keys, or the wording or stack of an error";

    /// The unspecified behaviour that the program relies on, if any.
    pub(super) fn reliance(&self) -> Option<&'static str> {
        let changes = self.contrary.as_ref().is_some_and(|it| it.departure_from(&self.usual, true).is_some());
        self.usual.unspecified.or(changes.then_some(Oracle::CHOICES))
    }

    pub(super) fn run(self) -> Run {
        Run { unspecified: self.reliance(), ..self.usual }
    }
}

impl<'a> Bench<'a> {
    pub(super) fn new(reference: &'a Reference, project: &'a Project, pipeline: Pipeline) -> Bench<'a> {
        let workspace = Workspace::new(pipeline.clone());
        Bench { reference, project, files: project.in_memory(), pipeline, workspace, vm_fuel: reference.fuel }
    }

    pub(super) fn oracle(&mut self) -> Oracle {
        let (reference, mut options) = (self.reference, Options::default());
        options.stop_after = Some("parse".to_owned());
        let request = self.project.request(options);
        let tampered = reference.pipeline.is_some() || reference.builder.is_some();
        let built = self.guarded(|bench| match tampered {
            true => Workspace::default().build(&bench.files, &request),
            false => bench.workspace.build(&bench.files, &request),
        });
        let build = match built {
            Ok(Ok(build)) => build,
            Ok(Err(_)) => return Oracle { usual: Run::new(Ending::Rejected(Vec::new())), contrary: None },
            Err(crash) => return Oracle { usual: Run::new(crash), contrary: None },
        };
        let (mut used, had_choice) = (0, Cell::new(false));
        let mut evaluate = |contrary| {
            let mut config = Config::limited(reference.fuel, reference.memory);
            config.contrary = contrary;
            self.sandboxed(|sandbox| {
                let outcome = reference.standard.evaluate(&build, sandbox, config).map_err(|rejection| {
                    let report = |Rejection { code, file, position, .. }: &Rejection| {
                        reported(code.to_string(), None, file, position.line, Some(position.col))
                    };
                    Ending::Rejected(rejection.errors().map(report).collect())
                })?;
                used = used.max(reference.fuel - outcome.fuel_left);
                had_choice.set(outcome.had_choice);
                Ok(outcome)
            })
        };
        let usual = evaluate(false);
        let ended = matches!(usual.ending, Ending::Exited(_) | Ending::Raised(_));
        let contrary = (ended && had_choice.get()).then(|| evaluate(true));
        let measured = if ended { used.saturating_mul(FUEL_FACTOR) } else { 0 };
        self.vm_fuel = measured.saturating_add(SPARE_FUEL.min(reference.fuel));
        Oracle { usual, contrary }
    }

    /// Runs every engine but the oracle, and gives `visit` each one's build and run.
    pub(super) fn run_compilers(&mut self, mut visit: impl FnMut(Engine, Option<&Build>, Run)) {
        let mut default: Option<(Option<Program>, Run)> = None;
        for (engine, options) in compilers() {
            let compiled = self.compile(options);
            let program = compiled.as_ref().ok().and_then(|it| it.program.as_ref());
            // The VM does the same on equal code, so that is run once.
            let run = match &default {
                Some((Some(code), run)) if Some(code) == program => run.clone(),
                _ => self.run(&compiled),
            };
            default.get_or_insert_with(|| (program.cloned(), run.clone()));
            visit(engine, compiled.as_ref().ok().map(|it| &it.build), run);
        }
        if let Some((program, run)) = default {
            visit(Engine::Object, None, program.map_or(run, |program| self.run_reloaded(&program)));
        }
    }

    pub(super) fn compile(&mut self, options: Options) -> Result<Compiled, Ending> {
        self.build(options, lx_host::Goal::Compile)
    }

    pub(super) fn build(&mut self, options: Options, goal: lx_host::Goal) -> Result<Compiled, Ending> {
        let mut request = self.project.request(options);
        request.goal = goal;
        self.guarded(|Bench { reference, files, workspace, .. }| {
            let build = match &reference.builder {
                Some(build) => build(workspace, files, &request),
                None => workspace.build(files, &request),
            };
            let build = build.map_err(|_| Ending::Rejected(Vec::new()))?;
            let mut program = build.program().cloned();
            program
                .iter_mut()
                .zip(&reference.rewrite_program)
                .for_each(|(program, rewrite)| rewrite(program));
            Ok(Compiled { build, program })
        })?
    }

    pub(super) fn run(&self, compiled: &Result<Compiled, Ending>) -> Run {
        match compiled {
            Ok(Compiled { build, .. }) if build.has_errors() => {
                let errors = build.diagnostics().iter().filter(|it| it.is_error());
                Run::new(Ending::Rejected(errors.map(Reported::from).collect()))
            }
            Ok(Compiled { program: Some(program), .. }) => {
                self.sandboxed(|sandbox| Ok(self.execute(program, sandbox)))
            }
            Ok(_) => Run::new(Ending::SilentlyRejected),
            Err(ending) => Run::new(ending.clone()),
        }
    }

    /// The errors of a build, or else of its run, in the words that a user reads.
    pub(super) fn report(&self, Compiled { build, program }: &Compiled) -> String {
        match program.as_ref().map(|program| self.execute(program, &mut self.project.sandbox()).ending) {
            Some(lx_runtime::Ending::Trapped(Trap::Error(error))) => error.to_string(),
            _ => build.diagnostics().iter().filter(|it| it.is_error()).map(|it| build.render(it)).collect(),
        }
    }

    fn run_reloaded(&self, program: &Program) -> Run {
        self.sandboxed(|sandbox| {
            let reloaded = (self.reference.load)(&self.reference.lay_out(program).to_bytes())
                .map_err(|cause| Ending::Crashed(format!("its own object is refused: {cause}")))?;
            Ok(self.execute(&reloaded, sandbox))
        })
    }

    /// Runs an object that is given as it is. A refusal is a rejection, with its cause for a code.
    pub(super) fn run_bytes(&self, bytes: &[u8]) -> Run {
        self.sandboxed(|sandbox| {
            let program = (self.reference.load)(bytes)
                .map_err(|cause| Ending::Rejected(vec![Refusal::from(&cause).into()]))?;
            Ok(self.execute(&program, sandbox))
        })
    }

    fn execute(&self, program: &Program, sandbox: &mut Sandbox) -> Outcome {
        self.reference.runner.run(program, sandbox, Config::limited(self.vm_fuel, self.reference.memory))
    }

    fn sandboxed(&self, run: impl FnOnce(&mut Sandbox) -> Result<Outcome, Ending>) -> Run {
        let mut sandbox = self.project.sandbox();
        let result =
            catch_unwind(AssertUnwindSafe(|| run(&mut sandbox))).unwrap_or_else(|panic| Err(crash(&*panic)));
        let (unspecified, ending) = match result {
            Ok(outcome) => (outcome.unspecified, outcome.ending.into()),
            Err(ending) => (None, ending),
        };
        Run { stdout: sandbox.stdout, stderr: sandbox.stderr, unspecified, ..Run::new(ending) }
    }

    /// After a panic, what the workspace remembers cannot be trusted.
    pub(super) fn guarded<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Result<T, Ending> {
        catch_unwind(AssertUnwindSafe(|| work(self))).map_err(|panic| {
            self.workspace = Workspace::new(self.pipeline.clone());
            crash(&*panic)
        })
    }
}

fn crash(panic: &(dyn Any + Send)) -> Ending {
    let message =
        panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    Ending::Crashed(format!("panic: {}", message.unwrap_or("no message")))
}

impl Project {
    pub(crate) fn in_memory(&self) -> MemoryFiles {
        let mut files = MemoryFiles::default();
        for (name, bytes) in &self.files {
            files.insert(Path::new(FOLDER).join(name.as_str()), bytes.as_slice());
        }
        for (name, target) in &self.symlinks {
            files.symlink(Path::new(FOLDER).join(name.as_str()), target);
        }
        files
    }

    /// As on the command line, `strict` is what holds when nothing is said, so a manifest may choose otherwise.
    pub(crate) fn request(&self, options: Options) -> Request {
        let mut request = Request::new(Path::new(FOLDER).join(self.entry.as_str()));
        request.dialect = Some(self.dialect).filter(|dialect| *dialect != Dialect::Strict);
        request.options = options;
        request.lx_root = self.env.get("LX_ROOT").map(PathBuf::from);
        request
    }

    fn sandbox(&self) -> Sandbox {
        let mut sandbox = Sandbox::default();
        let args =
            ["lxref", "run", self.entry.as_str()].into_iter().chain(self.args.iter().map(String::as_str));
        sandbox.args = args.map(Vec::from).collect();
        sandbox.environment =
            self.env.iter().map(|(name, value)| (name.clone().into(), value.clone().into())).collect();
        sandbox.stdin = self.stdin.clone().into();
        sandbox.files =
            self.files.iter().map(|(name, bytes)| (name.as_str().into(), bytes.clone())).collect();
        sandbox
    }
}

impl From<lx_runtime::Ending> for Ending {
    fn from(ending: lx_runtime::Ending) -> Ending {
        match ending {
            lx_runtime::Ending::Finished => Ending::Exited(0),
            lx_runtime::Ending::Trapped(Trap::Exit(code)) => Ending::Exited(code),
            lx_runtime::Ending::Trapped(Trap::Exhausted(resource)) => Ending::Exhausted(resource),
            lx_runtime::Ending::Trapped(Trap::Error(error)) => {
                let code = error.code.to_string();
                Ending::Raised(match error.place() {
                    Some(frame) => reported(code, None, &frame.file, frame.line, None),
                    None => Reported { code: Some(code), ..Reported::default() },
                })
            }
        }
    }
}

impl From<&Diagnostic> for Reported {
    fn from(diagnostic: &Diagnostic) -> Reported {
        let Diagnostic { code, pass, file, position, .. } = diagnostic;
        reported(code.to_string(), Some(pass.clone()), file, position.line, Some(position.col))
    }
}

impl From<Refusal> for Reported {
    fn from(refusal: Refusal) -> Reported {
        Reported { code: Some(refusal.to_string()), ..Reported::default() }
    }
}

fn reported(code: String, pass: Option<String>, file: &str, line: u32, col: Option<u32>) -> Reported {
    Reported { code: Some(code), pass, file: Some(file.to_owned()), line: Some(line), col }
}
