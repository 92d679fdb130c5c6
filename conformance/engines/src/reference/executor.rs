//! Runs one program in a sandbox: on the oracle, and as compiled code on the VM.

use lx_bytecode::Program;
use lx_case::format::LoadError;
use lx_case::judge::OracleRuns;
use lx_case::{Engine, ExitStatus, Feature, Project, Reported, Run};
use lx_compiler::Options;
use lx_host::{Build, Rejection};
use lx_runtime::{Config, Outcome, Sandbox, Trap};

use super::compiler::{Compiled, Compiler, catch_panic};
use super::{Reference, habits};

/// The VM gets this many times the fuel that the oracle used, and [`SPARE_FUEL`] more. The two count calls
/// and iterations alike, but collect garbage at different times, which also costs fuel.
const FUEL_FACTOR: u64 = 4;
const SPARE_FUEL: u64 = 1_000_000;

/// Runs a project's code with its arguments, input and environment.
pub(super) struct Executor<'a> {
    reference: &'a Reference,
    project: &'a Project,
    /// The reference's whole fuel, until the oracle has measured what the program needs.
    vm_fuel: u64,
}

impl<'a> Executor<'a> {
    pub(super) fn new(reference: &'a Reference, project: &'a Project) -> Executor<'a> {
        Executor { reference, project, vm_fuel: reference.fuel }
    }

    /// Runs the oracle with its usual choices alone.
    pub(super) fn unperturbed_oracle(&self, compiler: &mut Compiler<'_>) -> Run {
        match compiler.parse() {
            Ok(build) => self.evaluate(&build, false).0,
            Err(status) => Run::new(status),
        }
    }

    /// Runs the oracle, and sets the VM's fuel from what it used.
    pub(super) fn oracle(&mut self, compiler: &mut Compiler<'_>) -> OracleRuns {
        let build = match compiler.parse() {
            Ok(build) => build,
            Err(status) => return OracleRuns { usual: Run::new(status), perturbed: None },
        };
        let (usual, mut used, had_choice) = self.evaluate(&build, false);
        let ended = matches!(usual.ending, ExitStatus::Exited(_) | ExitStatus::Raised(_));
        let perturbed = (ended && had_choice).then(|| {
            let (run, used_when_perturbed, _) = self.evaluate(&build, true);
            used = used.max(used_when_perturbed);
            run
        });
        let measured = if ended { used.saturating_mul(FUEL_FACTOR) } else { 0 };
        self.vm_fuel = measured.saturating_add(SPARE_FUEL.min(self.reference.fuel));
        OracleRuns { usual, perturbed }
    }

    /// One run of the oracle, the fuel that it used, and whether it had a choice to make.
    fn evaluate(&self, build: &Build, perturbed: bool) -> (Run, u64, bool) {
        let Reference { oracle_runner, fuel, memory, .. } = self.reference;
        let mut config = Config::limited(*fuel, *memory);
        config.contrary = perturbed;
        let (mut used, mut had_choice, mut optional_errors) = (0, false, Vec::new());
        let mut run = self.sandboxed(|sandbox| match oracle_runner.evaluate(build, sandbox, config) {
            Ok(outcome) => {
                (used, had_choice) = (fuel - outcome.fuel_left, outcome.had_choice);
                Ok(outcome)
            }
            Err(rejection) => {
                let [required, optional] = habits::partition(&rejection, build).map(reported);
                optional_errors = optional;
                Err(ExitStatus::Rejected(required))
            }
        });
        run.optional_errors = optional_errors;
        (run, used, had_choice)
    }

    /// Compiles and runs under each of some configurations, and then runs the first one's object. `observe`
    /// gets each build, which is freed before its code runs.
    pub(super) fn run_configurations(
        &self,
        compiler: &mut Compiler<'_>,
        configurations: impl IntoIterator<Item = (Engine, Options)>,
        mut observe: impl FnMut(&Engine, &Build),
    ) -> Vec<(Engine, Run)> {
        let mut runs = Vec::new();
        let mut default: Option<(Option<Program>, Run)> = None;
        for (engine, options) in configurations {
            let code = compiler.compile(options).and_then(|compiled| {
                observe(&engine, &compiled.build);
                code_of(&compiled)
            });
            // The VM does the same on equal code, so that is run once.
            let run = match (&default, &code) {
                (Some((Some(first), run)), Ok(program)) if first == program => run.clone(),
                _ => self.run_code(&code),
            };
            default.get_or_insert_with(|| (code.ok(), run.clone()));
            runs.push((engine, run));
        }
        if let Some((program, run)) = default {
            runs.push((Engine::Object, program.and_then(|it| self.run_reloaded(&it)).unwrap_or(run)));
        }
        runs
    }

    pub(super) fn run(&self, compiled: &Result<Compiled, ExitStatus>) -> Run {
        self.run_code(&compiled.as_ref().map_err(Clone::clone).and_then(code_of))
    }

    fn run_code(&self, code: &Result<Program, ExitStatus>) -> Run {
        let mut run = match code {
            Ok(program) => self.sandboxed(|sandbox| Ok(self.execute(program, sandbox))),
            Err(status) => Run::new(status.clone()),
        };
        (self.reference.rewrite_run)(&mut run);
        run
    }

    /// Runs the bytes of an object. If the loader refuses them, that is a rejection with the cause as its
    /// code.
    pub(super) fn run_object(&self, bytes: &[u8]) -> Run {
        self.sandboxed(|sandbox| {
            let program = (self.reference.load)(bytes)
                .map_err(|cause| ExitStatus::Rejected(vec![LoadError::from(&cause).into()]))?;
            Ok(self.execute(&program, sandbox))
        })
    }

    /// The errors of a build, or else of its run, in the words that a user reads.
    pub(super) fn messages(&self, Compiled { build, program }: &Compiled) -> String {
        match program.as_ref().map(|program| self.execute(program, &mut self.sandbox()).ending) {
            Some(lx_runtime::Termination::Trapped(Trap::Error(error))) => build.render_error(&error),
            _ => build.diagnostics().iter().filter(|it| it.is_error()).map(|it| build.render(it)).collect(),
        }
    }

    /// Writes a program as an object, loads that, and runs it. It is `None` if the code comes back unchanged,
    /// and so would only repeat its run.
    fn run_reloaded(&self, program: &Program) -> Option<Run> {
        let reload = || {
            (self.reference.load)(&self.reference.lay_out(program).to_bytes())
                .map_err(|cause| ExitStatus::Crashed(format!("its own object is refused: {cause}")))
        };
        match catch_panic(reload).flatten() {
            Ok(reloaded) if reloaded == *program => None,
            reloaded => Some(self.sandboxed(|sandbox| Ok(self.execute(&reloaded?, sandbox)))),
        }
    }

    fn execute(&self, program: &Program, sandbox: &mut Sandbox) -> Outcome {
        self.reference.runner.run(program, sandbox, Config::limited(self.vm_fuel, self.reference.memory))
    }

    fn sandboxed(&self, execute: impl FnOnce(&mut Sandbox) -> Result<Outcome, ExitStatus>) -> Run {
        let mut sandbox = self.sandbox();
        let mut run = catch_panic(|| execute(&mut sandbox)).flatten().map_or_else(Run::new, |outcome| {
            let needs = [
                outcome.needs_signed_zero.then_some(Feature::SignedZero),
                outcome.needs_exact_builtins.then_some(Feature::ExactBuiltins),
            ];
            let mut run = Run::new(outcome.ending.into());
            (run.unspecified, run.relies_on) = (outcome.unspecified, needs.into_iter().flatten().collect());
            run
        });
        (run.stdout, run.stderr) = (sandbox.stdout, sandbox.stderr);
        run
    }

    fn sandbox(&self) -> Sandbox {
        let Project { entry, args, env, stdin, files, .. } = self.project;
        let mut sandbox = Sandbox::default();
        let args = ["lxref", "run", entry.as_str()].into_iter().chain(args.iter().map(String::as_str));
        sandbox.args = args.map(Vec::from).collect();
        sandbox.environment =
            env.iter().map(|(name, value)| (name.clone().into(), value.clone().into())).collect();
        sandbox.stdin = stdin.clone().into();
        sandbox.files = files.iter().map(|(name, bytes)| (name.as_str().into(), bytes.clone())).collect();
        sandbox
    }
}

/// The code of a build, or else how it was rejected.
fn code_of(Compiled { build, program }: &Compiled) -> Result<Program, ExitStatus> {
    if build.has_errors() {
        let errors = build.diagnostics().iter().filter(|it| it.is_error());
        return Err(ExitStatus::Rejected(errors.map(Reported::from).collect()));
    }
    program.clone().ok_or(ExitStatus::SilentlyRejected)
}

fn reported(errors: Vec<&Rejection>) -> Vec<Reported> {
    let report = |Rejection { code, file, position, .. }: &Rejection| {
        Reported::at(file, position.line, Some(position.col)).with_code(code)
    };
    errors.into_iter().map(report).collect()
}
