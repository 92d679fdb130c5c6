//! The reference implementation as a set of engines that run in this process, on files in memory.

mod bench;
mod editor;
mod insides;
mod judge;
mod session;

use std::sync::Arc;

use lx_bytecode::{Object, ObjectError, Program};
use lx_compiler::{Options, Pipeline, Profile};
use lx_host::{Build, BuildError, Files, Request, Runner, Workspace};
use lx_runtime::Library;
use lx_syntax::Diagnostic;

use self::bench::Bench;
use crate::case::Edit;
use crate::{Comparison, Engine, Project, Run};

/// The oracle, and the VM under every profile, with ANF off, and on a reloaded object.
///
/// The `with_` methods put faults into it from outside. None of them reaches the oracle, which stays the
/// standard that a faulty compiler is held against.
#[derive(Clone)]
pub struct Reference {
    fuel: u64,
    memory: usize,
    standard: Arc<Runner>,
    runner: Arc<Runner>,
    pipeline: Option<Pipeline>,
    builder: Option<Arc<Builder>>,
    rewrite_program: Option<Arc<Rewrite<Program>>>,
    rewrite_object: Option<Arc<Rewrite<Object>>>,
    load: Loader,
    notice: fn(&Edit, &mut Project),
}

type Builder = dyn Fn(&mut Workspace, &dyn Files, &Request) -> Result<Build, BuildError> + Send + Sync;
type Loader = fn(&[u8]) -> Result<Program, ObjectError>;
type Rewrite<T> = dyn Fn(&mut T) + Send + Sync;

impl Default for Reference {
    fn default() -> Reference {
        let standard = Arc::new(Runner::default());
        Reference {
            fuel: 100_000_000,
            memory: 1 << 30,
            runner: standard.clone(),
            standard,
            pipeline: None,
            builder: None,
            rewrite_program: None,
            rewrite_object: None,
            load: Object::load,
            notice: Edit::apply,
        }
    }
}

impl Reference {
    /// Runs a program on every engine, and holds each against the oracle. A panic is that engine's crash.
    pub fn compare(&self, project: &Project) -> Comparison {
        Comparison::new(self.run(project))
    }

    /// The run of the oracle. It is marked as unspecified if the other legal choices would change it.
    pub fn oracle(&self, project: &Project) -> Run {
        Bench::new(self, project, self.pipeline()).oracle().run()
    }

    /// The run of every engine, the oracle first.
    pub fn run(&self, project: &Project) -> Vec<(Engine, Run)> {
        let mut bench = Bench::new(self, project, self.pipeline());
        if project.is_object() {
            return vec![(Engine::Object, bench.run_bytes(project.source()))];
        }
        let mut runs = vec![(Engine::Oracle, bench.oracle().run())];
        bench.run_compilers(|engine, _, run| runs.push((engine, run)));
        runs
    }

    /// The engines of [`Reference::run`].
    pub fn engines() -> Vec<Engine> {
        let compilers = compilers().map(|(engine, _)| engine);
        [Engine::Oracle].into_iter().chain(compilers).chain([Engine::Object]).collect()
    }

    /// Sets how many calls and turns of loops the oracle may take, and how many bytes any engine may hold.
    /// The VM's fuel follows from what the oracle used, so a miscompiled loop is a hang, and is found quickly.
    pub fn with_limits(self, fuel: u64, memory: usize) -> Reference {
        Reference { fuel, memory, ..self }
    }

    /// Compiles with other passes.
    pub fn with_pipeline(self, pipeline: Pipeline) -> Reference {
        Reference { pipeline: Some(pipeline), ..self }
    }

    /// Runs the VM with other builtins, another prelude or other pipe stages. Fails with the prelude's errors.
    pub fn with_library(self, library: Library) -> Result<Reference, Vec<Diagnostic>> {
        Ok(Reference { runner: Arc::new(Runner::new(library)?), ..self })
    }

    /// Takes the place of [`Workspace::build`], to change the request, the files or what is remembered.
    pub fn with_builder(
        self,
        build: impl Fn(&mut Workspace, &dyn Files, &Request) -> Result<Build, BuildError> + Send + Sync + 'static,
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

    /// Takes the place of [`Object::load`].
    pub fn with_loader(self, load: Loader) -> Reference {
        Reference { load, ..self }
    }

    /// Takes the place of [`Edit::apply`], for the files as a compiler that lives through edits knows them.
    pub fn with_edits(self, notice: fn(&Edit, &mut Project)) -> Reference {
        Reference { notice, ..self }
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

/// Each way to compile, the default first.
fn compilers() -> impl Iterator<Item = (Engine, Options)> {
    let profiles = Profile::ALL.into_iter().map(|profile| (Engine::Vm(profile), profile.into()));
    profiles.chain([(Engine::NoAnf, Options::default().without_anf())])
}
