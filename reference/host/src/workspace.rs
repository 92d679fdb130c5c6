//! The spine: the phases of a build, in their one order.

use std::io;
use std::ops::ControlFlow;
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::{Options, Pipeline, Unit};
use lx_syntax::{Code, Diagnostic, Problem, Source, Span};
use rustc_hash::FxHashMap;

use crate::assembly::{Entry, ImportCache, Status};
use crate::cache::{Storage, keep, restored};
use crate::database::{self, Db, File, Query};
use crate::mods::{self, Loader, Mods, Refusal, Step};
use crate::plan::Plan;
use crate::store::Store;
use crate::{Build, BuildError, Counter, Counters, Files, Goal, Module, Observer, Phase, Request};

/// Builds programs, and remembers enough that the next build redoes only what has changed.
pub struct Workspace {
    store: Store,
    /// Made when a project first lists a mod.
    mods: Option<Box<Loader>>,
}

impl Default for Workspace {
    fn default() -> Workspace {
        Workspace::new(Pipeline::default())
    }
}

impl Workspace {
    /// A workspace that compiles each module with `pipeline`.
    pub fn new(pipeline: Pipeline) -> Workspace {
        Workspace { store: Store::new(pipeline), mods: None }
    }

    /// The same workspace, able to use a cache folder when a request or a project names one. A module that comes
    /// from there has no trees but its first, and no side tables.
    pub fn with_storage(mut self, storage: impl Storage + 'static) -> Workspace {
        self.store.db.entries = Some(Box::new(storage));
        self
    }

    /// Builds a program from the files as they are now.
    pub fn build(&mut self, files: &dyn Files, request: &Request) -> Result<Build, BuildError> {
        self.build_observed(files, request, &mut ())
    }

    /// [`Workspace::build`], telling `observer` how it goes.
    pub fn build_observed(
        &mut self,
        files: &dyn Files,
        request: &Request,
        observer: &mut dyn Observer,
    ) -> Result<Build, BuildError> {
        let unreadable = |cause| BuildError::Entry { path: request.entry.clone(), cause };
        let mut spine = Spine { store: &mut self.store, observer, build: Build::default(), queries: 0 };
        spine.enter(Phase::ResolvePlan);
        let plan = Plan::resolve(files, request).map_err(unreadable)?;
        spine.store.set_options(&plan.options);
        spine.store.set_cache_dir(request.cache_dir.as_ref().or(plan.manifest.cache_dir.as_ref()));
        spine.build.dialect = plan.options.dialect;
        spine.build.root.clone_from(&plan.root);
        spine.build.other_sources.extend(plan.manifest.source.clone());
        let entry_text = || files.read(&plan.entry).map_err(unreadable);
        match load_mods(&mut self.mods, files, &plan, request) {
            Err(refusal) => spine.abandon(&plan, entry_text()?, refusal),
            Ok(_) if !spine.store.db.pipeline().is_valid(&plan.options) => spine.refuse(&plan, entry_text()?),
            Ok(mods) => {
                spine.store.set_mods(mods);
                let cache = spine.expand(files, &plan).map_err(unreadable)?;
                spine.compile(&cache, &plan.options, request.goal);
            }
        }
        Ok(spine.finish())
    }
}

/// The mods that run in a build. They do not run on one of themselves, which is thus checked as it is loaded.
fn load_mods(
    loader: &mut Option<Box<Loader>>,
    files: &dyn Files,
    plan: &Plan,
    request: &Request,
) -> Result<Option<Mods>, Refusal> {
    let manifest = &plan.manifest;
    if let Some(error) = &manifest.error {
        return Err(Refusal { errors: vec![error.clone()], sources: Vec::new() });
    }
    let text = manifest.source.as_ref().filter(|_| request.mods && !manifest.mods.is_empty());
    let mods = text.map(|text| loader.get_or_insert_default().load(files, plan, text)).transpose()?;
    Ok(mods.filter(|mods| !mods.contains(&plan.entry)))
}

/// The latest tree of each module.
type Units = FxHashMap<File, Arc<Unit>>;

fn unless_failed(files: &[File], units: &Units, options: &Options) -> ControlFlow<()> {
    let has_failed = files.iter().any(|file| units[file].failed_pass().is_some());
    if has_failed && !options.keep_going { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// One build under way.
struct Spine<'a> {
    store: &'a mut Store,
    observer: &'a mut dyn Observer,
    build: Build,
    /// How many results it has asked the database for.
    queries: usize,
}

impl Spine<'_> {
    fn enter(&mut self, phase: Phase) {
        self.build.phases.push(phase);
        self.observer.phase(phase);
    }

    /// The phases that settle which modules there are, and their trees (`phase.order.*`). Modules that only
    /// the mods' code imports are found late, and get a sweep of their own through the same phases.
    fn expand(&mut self, files: &dyn Files, plan: &Plan) -> io::Result<ImportCache> {
        self.enter(Phase::ProgramAssemble);
        let mut cache = ImportCache::assemble(self.store, files, plan, &ImportCache::default())?;
        let mut units = Units::default();
        while self.sweep(&cache, &mut units, &plan.options).is_continue() {
            cache = ImportCache::assemble(self.store, files, plan, &cache)?;
            self.queries += cache.entries.iter().filter(|entry| entry.is_expanded).count();
            if cache.entries.iter().all(|entry| entry.is_expanded) {
                break;
            }
            self.enter(Phase::ProgramAssemble);
        }
        cache.link(self.store);
        let module = |entry: &Entry| {
            Module::new(entry.path.clone(), units[&entry.file].clone(), entry.imports.clone())
        };
        self.build.modules.extend(cache.entries.iter().map(module));
        Ok(cache)
    }

    /// Takes the new modules from `parse` to `mod.rewrite`. It breaks off at an error, or if there are no mods.
    fn sweep(&mut self, cache: &ImportCache, units: &mut Units, options: &Options) -> ControlFlow<()> {
        let new: Vec<File> = cache.entries.iter().filter(|it| !it.is_expanded).map(|it| it.file).collect();
        self.enter(Phase::Parse);
        units.extend(new.iter().map(|&file| (file, database::parsed(&self.store.db, file).clone())));
        self.queries += new.len() * [Query::Parse, Query::Imports].len();
        if self.store.settings.mods(&self.store.db).is_none() {
            return ControlFlow::Break(());
        }
        unless_failed(&new, units, options)?;

        self.run_mods(Phase::ModCollect, Step::Collect, &new, units, options)?;
        let mut unsettled = new.clone();
        for round in 1..=u16::MAX {
            self.run_mods(Phase::ModGenerate, Step::Generate(round), &unsettled, units, options)?;
            let Store { db, settings, .. } = &*self.store;
            unsettled
                .retain(|&file| !mods::after_step(db, file, *settings, Step::Generate(round)).is_settled());
            self.run_mods(Phase::Parse, Step::Merge(round), &unsettled, units, options)?;
            if unsettled.is_empty() {
                break;
            }
        }
        self.run_mods(Phase::ModAnalyze, Step::Analyze, &new, units, options)?;
        self.run_mods(Phase::ModRewrite, Step::Rewrite, &new, units, options)
    }

    /// One phase of the mods, on each of `files`.
    fn run_mods(
        &mut self,
        phase: Phase,
        step: Step,
        files: &[File],
        units: &mut Units,
        options: &Options,
    ) -> ControlFlow<()> {
        self.enter(phase);
        for &file in files {
            let unit = &mods::after_step(&self.store.db, file, self.store.settings, step).unit;
            units.insert(file, unit.clone());
            self.queries += 1;
            // A mod that loops would most likely use up its fuel again on every other module.
            if !options.keep_going && unit.diagnostics().iter().any(|it| it.code == Code::ModLimit) {
                break;
            }
        }
        unless_failed(files, units, options)
    }

    /// The phases after those. Each starts only if the earlier ones allow it.
    fn compile(&mut self, cache: &ImportCache, options: &Options, goal: Goal) {
        let stops_here = options.stop_after.is_some()
            && options.stop_after.as_deref() == self.build.entry().unit().pass_order().next();
        if stops_here || self.build.has_failed() && !options.keep_going {
            return;
        }

        self.enter(Phase::Semantic);
        self.store.survey_namespaces(cache);
        let mut is_ready = true;
        for &index in &cache.dependency_order {
            let (db, file, settings) = (&self.store.db, cache.entries[index].file, self.store.settings);
            let unit = database::analysed(db, file, settings);
            is_ready &= unit.is_complete() || restored(db, file, settings).is_some();
            self.build.cache_failure =
                keep(db, file, settings).map(str::to_owned).or(self.build.cache_failure.take());
            self.build.modules[index].advance(Status::Resolved, unit.clone());
            self.queries += 1;
        }
        if !is_ready {
            return;
        }

        self.enter(Phase::LowerReady);
        if goal == Goal::Compile {
            self.enter(Phase::Lower);
            self.generate(cache);
        }
    }

    fn generate(&mut self, cache: &ImportCache) {
        let roots = cache
            .entries
            .iter()
            .filter_map(|entry| database::code(&self.store.db, entry.file, self.store.settings).clone());
        let entry = self.build.entry().unit().source().clone();
        let program = Program {
            entry: entry.name().clone(),
            modules: roots.map(|root| (root.file.clone(), root)).collect(),
        };
        self.queries += cache.entries.len();
        match program.verify() {
            Ok(()) => {
                self.build.modules.iter_mut().for_each(|module| module.status = Status::Done);
                self.build.program = Some(program);
            }
            Err(fault) => {
                let problem = Problem::error(Code::PassFault, Span::default(), fault.to_string());
                self.build.diagnostics.push(Diagnostic::new(problem, "verify", &entry));
            }
        }
    }

    /// A pipeline that cannot run fails once, at the entry, before anything else is read.
    fn refuse(&mut self, plan: &Plan, text: Vec<u8>) {
        let source = Arc::new(Source::new(plan.module_name(&plan.entry), text));
        let unit: Unit =
            self.store.db.pipeline().run(source, &plan.options, &|_| unreachable!("no pass runs"));
        self.build.modules.push(Module::new(plan.entry.clone(), Arc::new(unit), Vec::new()));
    }

    /// With a mistake in the manifest or in a mod, no module is parsed. The entry is there, and is empty.
    fn abandon(&mut self, plan: &Plan, text: Vec<u8>, refusal: Refusal) {
        let source = Arc::new(Source::new(plan.module_name(&plan.entry), text));
        let unit = Pipeline { passes: Vec::new() }.start(source);
        let mut entry = Module::new(plan.entry.clone(), Arc::new(unit), Vec::new());
        entry.status = Status::Failed;
        self.build.modules.push(entry);
        self.build.diagnostics.extend(refusal.errors);
        self.build.other_sources.extend(refusal.sources);
        self.build.plan_failed = true;
    }

    fn finish(self) -> Build {
        let Spine { store, observer, mut build, queries } = self;
        build
            .diagnostics
            .extend(build.modules.iter().flat_map(|module| module.unit().diagnostics()).cloned());
        Diagnostic::sort(&mut build.diagnostics);

        let mut misses = store.db.take_misses();
        let [disk_hits, disk_misses] = [Query::DiskHit, Query::DiskMiss]
            .map(|look| misses.extract_if(.., |(query, _)| *query == look).count());
        let analysed = misses.iter().filter(|(query, _)| *query == Query::Analysis);
        build.recomputed = analysed.map(|(_, file)| file.source(&store.db).name().clone()).collect();
        build.recomputed.sort();
        build.counters = Counters::from([
            (Counter::QueryHit, queries.saturating_sub(misses.len()) as u64),
            (Counter::QueryMiss, misses.len() as u64),
            (Counter::RevisionBump, std::mem::take(&mut store.changes)),
            (Counter::ArtifactDiskHit, disk_hits as u64),
            (Counter::ArtifactDiskMiss, disk_misses as u64),
        ]);
        build.counters.iter().for_each(|(&counter, &value)| observer.counter(counter, value));
        build
    }
}
