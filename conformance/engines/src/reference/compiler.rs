//! Builds one program, with any faults that were injected into the compiler.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lx_bytecode::Program;
use lx_case::{Engine, ExitStatus, Project};
use lx_compiler::{Options, Pipeline, Profile};
use lx_host::{Build, BuildError, Goal, MemoryFiles, Request, Workspace};

use super::Reference;

/// The size of a project above which each build has a workspace of its own. A workspace holds the trees of
/// one build through its run, and until it has made those of the next, which doubles the peak of memory.
const LARGE_PROJECT_BYTES: usize = 1 << 20;

/// A workspace and the files that it builds. Its builds share their parse trees.
pub(super) struct Compiler<'a> {
    reference: &'a Reference,
    project: Project,
    files: MemoryFiles,
    pipeline: Pipeline,
    /// Made at the first build, since most cases use only one of their two compilers.
    workspace: Option<Workspace>,
    /// Whether the workspace is kept from one build to the next.
    keeps_workspace: bool,
}

/// A build, and its code after any injected rewrite.
pub(super) struct Compiled {
    pub(super) build: Build,
    pub(super) program: Option<Program>,
}

impl<'a> Compiler<'a> {
    pub(super) fn new(reference: &'a Reference, project: &Project, pipeline: Pipeline) -> Compiler<'a> {
        Compiler {
            reference,
            project: project.clone(),
            files: project.in_memory(),
            pipeline,
            workspace: None,
            keeps_workspace: project.files.values().map(Vec::len).sum::<usize>() <= LARGE_PROJECT_BYTES,
        }
    }

    /// The files as this compiler knows them.
    pub(super) fn project(&self) -> &Project {
        &self.project
    }

    /// Changes the files, and keeps the memoised results.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Project)) {
        change(&mut self.project);
        self.files = self.project.in_memory();
    }

    /// An empty workspace with the same passes.
    pub(super) fn new_workspace(&self) -> Workspace {
        Workspace::new(self.pipeline.clone())
    }

    /// Sets the workspace for all later builds, however large the project is.
    pub(super) fn set_workspace(&mut self, workspace: Workspace) {
        (self.workspace, self.keeps_workspace) = (Some(workspace), true);
    }

    /// A request to build the project. The standard passes share nodes, as they do in `lxref`. A fault or an
    /// added pass may change nodes in place, so then each pass makes nodes of its own.
    pub(super) fn request(&self, mut options: Options) -> Request {
        let has_added_pass = self.pipeline.passes.len() > Pipeline::default().passes.len();
        options.share_nodes = !self.is_faulty() && !has_added_pass;
        self.project.request(options)
    }

    /// Whether these are the default options under the name of another profile, and so give the same build.
    /// The standard passes never read that name, but a fault may.
    pub(super) fn is_alias_of_default(&self, options: &Options) -> bool {
        let mut renamed = Options::default();
        renamed.profile = options.profile;
        options.profile != Profile::Default && *options == renamed && !self.is_faulty()
    }

    fn is_faulty(&self) -> bool {
        self.reference.pipeline.is_some() || self.reference.builder.is_some()
    }

    /// Parses the program for the oracle, without any injected fault.
    pub(super) fn parse(&mut self) -> Result<Build, ExitStatus> {
        let mut options = Options::default();
        options.stop_after = Some("parse".to_owned());
        let request = self.project.request(options);
        let is_faulty = self.is_faulty();
        self.guarded(|workspace, files| match is_faulty {
            true => Workspace::default().build(files, &request),
            false => workspace.build(files, &request),
        })
    }

    pub(super) fn compile(&mut self, options: Options) -> Result<Compiled, ExitStatus> {
        self.build(options, Goal::Compile)
    }

    pub(super) fn build(&mut self, options: Options, goal: Goal) -> Result<Compiled, ExitStatus> {
        let mut request = self.request(options);
        request.goal = goal;
        let reference = self.reference;
        self.guarded(|workspace, files| {
            let build = match &reference.builder {
                Some(build) => build(workspace, files, &request),
                None => workspace.build(files, &request),
            }?;
            let mut program = build.program().cloned();
            if let Some((program, rewrite)) = program.as_mut().zip(reference.rewrite_program.as_ref()) {
                rewrite(program);
            }
            Ok(Compiled { build, program })
        })
    }

    /// Turns a build that could not start into a rejection, and a panic into a crash. After a panic the
    /// memoised results may be inconsistent, so they are dropped.
    fn guarded<T>(
        &mut self,
        build: impl FnOnce(&mut Workspace, &MemoryFiles) -> Result<T, BuildError>,
    ) -> Result<T, ExitStatus> {
        let mut workspace = self.workspace.take().unwrap_or_else(|| self.new_workspace());
        let built = catch_panic(|| build(&mut workspace, &self.files))?;
        self.workspace = self.keeps_workspace.then_some(workspace);
        built.map_err(|_| ExitStatus::Rejected(Vec::new()))
    }
}

/// Each way to compile, the default first.
pub(super) fn configurations() -> impl Iterator<Item = (Engine, Options)> {
    let profiles = Profile::ALL.into_iter().map(|profile| (Engine::Vm(profile), profile.into()));
    profiles.chain([(Engine::NoAnf, Options::default().without_anf())])
}

/// Runs `work`, and turns a panic into a crash.
pub(super) fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, ExitStatus> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let message =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        ExitStatus::Crashed(format!("panic: {}", message.unwrap_or("no message")))
    })
}
