//! The reference implementation as a set of engines that run in this process, on files in memory.

mod compiler;
mod editor;
mod evidence;
mod executor;
mod habits;
mod observe;
mod session;
mod test_passes;

use std::sync::Arc;

use lx_bytecode::{Object, ObjectError, Program};
use lx_case::format::Edit;
use lx_case::{Comparison, Engine, Project, Run};
use lx_compiler::{Options, Pipeline};
use lx_host::{Build, BuildError, Files, Request, Runner, Workspace};
use lx_runtime::Library;
use lx_syntax::Diagnostic;

use self::compiler::{Compiler, configurations};
use self::executor::Executor;

/// The oracle, and the VM under every profile, with ANF off, and on a reloaded object.
///
/// The `with_` methods inject faults from outside. None of them affects the oracle, so a faulty compiler can
/// still be compared with it.
#[derive(Clone)]
pub struct Reference {
    fuel: u64,
    memory: usize,
    /// Runs the oracle, always with the standard library.
    oracle_runner: Arc<Runner>,
    runner: Arc<Runner>,
    pipeline: Option<Pipeline>,
    builder: Option<Arc<Builder>>,
    rewrite_program: Option<Arc<Rewrite<Program>>>,
    rewrite_object: Option<Arc<Rewrite<Object>>>,
    rewrite_run: fn(&mut Run),
    load: Loader,
    apply_edit: fn(&Edit, &mut Project),
}

/// A fault that can be injected into the reference through its `with_` methods.
pub trait InjectFault {
    /// The reference with the fault.
    fn inject(&self, reference: Reference) -> Reference;
}

impl<T: InjectFault> InjectFault for &T {
    fn inject(&self, reference: Reference) -> Reference {
        T::inject(self, reference)
    }
}

type Built = Result<Build, BuildError>;
type Builder = dyn Fn(&mut Workspace, &dyn Files, &Request) -> Built + Send + Sync;
type Loader = fn(&[u8]) -> Result<Program, ObjectError>;
type Rewrite<T> = dyn Fn(&mut T) + Send + Sync;

impl Default for Reference {
    fn default() -> Reference {
        let runner = Arc::new(Runner::default());
        Reference {
            fuel: 100_000_000,
            memory: 1 << 30,
            oracle_runner: runner.clone(),
            runner,
            pipeline: None,
            builder: None,
            rewrite_program: None,
            rewrite_object: None,
            rewrite_run: |_| {},
            load: Object::load,
            apply_edit: Edit::apply,
        }
    }
}

impl Reference {
    /// Runs a program on every engine, and compares each run with the oracle's. A panic is that engine's
    /// crash.
    pub fn compare(&self, project: &Project) -> Comparison {
        Comparison::new(self.run(project))
    }

    /// The run of the oracle. It is marked as unspecified if the other legal choices would change it.
    pub fn oracle(&self, project: &Project) -> Run {
        Executor::new(self, project).oracle(&mut Compiler::new(self, project, self.pipeline())).into_run()
    }

    /// The run of the oracle, in half the time. It is not marked as unspecified if other legal choices, such
    /// as another order of a map's keys, would change it.
    pub fn unperturbed_oracle(&self, project: &Project) -> Run {
        Executor::new(self, project).unperturbed_oracle(&mut Compiler::new(self, project, self.pipeline()))
    }

    /// The run of every engine, the oracle first.
    pub fn run(&self, project: &Project) -> Vec<(Engine, Run)> {
        let mut executor = Executor::new(self, project);
        if project.is_object() {
            return vec![(Engine::Object, executor.run_object(project.source()))];
        }
        let mut compiler = Compiler::new(self, project, self.pipeline());
        let mut runs = vec![(Engine::Oracle, executor.oracle(&mut compiler).into_run())];
        let distinct: Vec<_> = configurations().filter(|(_, it)| !compiler.is_alias_of_default(it)).collect();
        runs.extend(executor.run_configurations(&mut compiler, distinct, |_, _| {}));
        // An alias gets the default's run, at its own place among the engines.
        for ((engine, options), place) in configurations().zip(1..) {
            if compiler.is_alias_of_default(&options) {
                runs.insert(place, (engine, runs[1].1.clone()));
            }
        }
        runs
    }

    /// The run of the VM on code that is compiled with these options.
    pub fn run_with(&self, project: &Project, options: Options) -> Run {
        Executor::new(self, project).run(&Compiler::new(self, project, self.pipeline()).compile(options))
    }

    /// The engines of [`Reference::run`].
    pub fn engines() -> Vec<Engine> {
        let compiled = configurations().map(|(engine, _)| engine);
        [Engine::Oracle].into_iter().chain(compiled).chain([Engine::Object]).collect()
    }

    /// Sets how many calls and loop iterations the oracle may take, and how many bytes any engine may hold.
    /// The VM's fuel follows from what the oracle used, so a miscompiled loop is a hang, and is found
    /// quickly.
    pub fn with_limits(self, fuel: u64, memory: usize) -> Reference {
        Reference { fuel, memory, ..self }
    }

    /// Injects a fault into every engine but the oracle.
    pub fn with_fault(self, fault: &impl InjectFault) -> Reference {
        fault.inject(self)
    }

    /// Compiles with other passes.
    pub fn with_pipeline(self, pipeline: Pipeline) -> Reference {
        Reference { pipeline: Some(pipeline), ..self }
    }

    /// Runs the VM with other builtins, another prelude or other pipe stages. Fails with the prelude's
    /// errors.
    pub fn with_library(self, library: Library) -> Result<Reference, Vec<Diagnostic>> {
        Ok(Reference { runner: Arc::new(Runner::new(library)?), ..self })
    }

    /// Replaces [`Workspace::build`], to change the request, the files or the memoised results.
    pub fn with_builder(
        self,
        build: impl Fn(&mut Workspace, &dyn Files, &Request) -> Built + Send + Sync + 'static,
    ) -> Reference {
        Reference { builder: Some(Arc::new(build)), ..self }
    }

    /// Changes each compiled program before it is run or laid out.
    pub fn with_program_rewrite(self, rewrite: impl Fn(&mut Program) + Send + Sync + 'static) -> Reference {
        Reference { rewrite_program: Some(Arc::new(rewrite)), ..self }
    }

    /// Changes each object after it is laid out, before it is written.
    pub fn with_object_rewrite(self, rewrite: impl Fn(&mut Object) + Send + Sync + 'static) -> Reference {
        Reference { rewrite_object: Some(Arc::new(rewrite)), ..self }
    }

    /// Changes what is reported of each build and of its run on the VM.
    pub fn with_run_rewrite(self, rewrite_run: fn(&mut Run)) -> Reference {
        Reference { rewrite_run, ..self }
    }

    /// Replaces [`Object::load`].
    pub fn with_loader(self, load: Loader) -> Reference {
        Reference { load, ..self }
    }

    /// Replaces [`Edit::apply`] for the incremental compiler, so that it can be made to miss an edit.
    pub fn with_edits(self, apply_edit: fn(&Edit, &mut Project)) -> Reference {
        Reference { apply_edit, ..self }
    }

    fn pipeline(&self) -> Pipeline {
        self.pipeline.clone().unwrap_or_default()
    }

    fn lay_out(&self, program: &Program) -> Object {
        let mut object = Object::lay_out(program);
        self.rewrite_object.iter().for_each(|rewrite| rewrite(&mut object));
        object
    }
}
