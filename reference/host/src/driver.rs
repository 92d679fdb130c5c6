//! The driver, which runs the phases of one build in order (`phase.order.*`).
//!
//! The work on each module is done by the [`queries`]. The driver decides which of them to run next, stops
//! after a phase that has errors, informs the observer, and collects the results into a [`Build`].

use std::io;
use std::ops::ControlFlow;
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::{Options, Pipeline, Unit};
use lx_mods::{Listing, ModId};
use lx_syntax::{Code, Diagnostic, Problem, Source, Span};
use rustc_hash::FxHashMap;

use crate::assembly::{Entry, ImportCache, Status};
use crate::database::{Db, File, Query};
use crate::expansion_step::{Skips, Step};
use crate::inputs::Inputs;
use crate::plan::{Plan, PlannedMods};
use crate::queries;
use crate::{Build, BuildError, Counter, Files, Goal, Module, Observer, Phase, Request};

/// Builds the program that `request` names. `load_mods` returns the mods to run on it, and is not called if
/// an invalid manifest ends the build.
// Spec: phase.order.relative, phase.order.plain
pub(crate) fn build(
    inputs: &mut Inputs,
    files: &dyn Files,
    request: &Request,
    observer: &mut dyn Observer,
    load_mods: impl FnOnce(&Plan) -> PlannedMods,
) -> Result<Build, BuildError> {
    let unreadable = |cause| BuildError::Entry { path: request.entry.clone(), cause };
    let mut driver =
        Driver { inputs, observer, build: Build::default(), failed_mods: Vec::new(), query_count: 0 };
    driver.enter(Phase::ResolvePlan);
    let plan = Plan::resolve(files, request).map_err(unreadable)?;
    driver.inputs.set_options(&plan.options);
    driver.build.dialect = plan.options.dialect;
    driver.build.root.clone_from(&plan.root);
    driver.build.other_sources.extend(plan.manifest.source.clone());

    let manifest_error = plan.manifest.error.clone();
    let is_stopped = manifest_error.is_some() && !plan.options.keep_going;
    let PlannedMods { mods, listing, paths, errors, sources } =
        if is_stopped { PlannedMods::default() } else { load_mods(&plan) };
    driver.build.mod_sources = paths;
    driver.build.diagnostics.extend(manifest_error.into_iter().chain(errors));
    driver.build.other_sources.extend(sources);
    driver.build.plan_failed = driver.build.has_errors();

    let entry_text = || files.read(&plan.entry).map_err(unreadable);
    // Spec: phase.stop.plan, mod.broken.keep-going, editor.broken.project
    if driver.build.plan_failed && !plan.options.keep_going {
        driver.fail_plan(&plan, entry_text()?);
    } else if !driver.inputs.db.pipeline().is_valid(&plan.options) {
        driver.fail_pipeline(&plan, entry_text()?);
    } else {
        driver.inputs.set_mods(mods);
        let cache = driver.expand(files, &plan).map_err(unreadable)?;
        // A module that went without a mod is not what its key in the cache folder describes.
        let has_all_mods = !driver.build.plan_failed && driver.failed_mods.is_empty();
        let cache_dir = request.cache_dir.as_ref().or(plan.manifest.cache_dir.as_ref());
        driver.inputs.set_cache_dir(cache_dir.filter(|_| has_all_mods));
        driver.compile(&cache, &plan.options, request.goal);
    }
    Ok(driver.finish(&plan, &listing))
}

/// The latest tree of each module.
type Units = FxHashMap<File, Arc<Unit>>;

/// Breaks if one of `files` has errors, unless the options say to keep going.
// Spec: phase.stop.mods
fn stop_on_errors(files: &[File], units: &Units, options: &Options) -> ControlFlow<()> {
    let has_failed = files.iter().any(|file| units[file].failed_pass().is_some());
    if has_failed && !options.keep_going { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// The state of one build while its phases run.
struct Driver<'a> {
    inputs: &'a mut Inputs,
    observer: &'a mut dyn Observer,
    build: Build,
    /// The mods that have failed on some module, in the order in which they did.
    failed_mods: Vec<ModId>,
    /// How many queries the build has made. Subtracting the misses gives the counter of hits.
    query_count: usize,
}

impl Driver<'_> {
    fn enter(&mut self, phase: Phase) {
        self.build.phases.push(phase);
        self.observer.phase(phase);
    }

    /// Runs the phases that determine the program's modules and their trees, from `program.assemble` to
    /// `mod.rewrite`. Generated code may import further modules, so the phases repeat until no new one is
    /// found.
    fn expand(&mut self, files: &dyn Files, plan: &Plan) -> io::Result<ImportCache> {
        self.enter(Phase::ProgramAssemble);
        let mut cache = ImportCache::assemble(self.inputs, files, plan, &ImportCache::default())?;
        let mut units = Units::default();
        // Spec: phase.order.late, mod.imports
        while self.expand_new_modules(&cache, &mut units, &plan.options).is_continue() {
            cache = ImportCache::assemble(self.inputs, files, plan, &cache)?;
            self.query_count += cache.entries.iter().filter(|entry| entry.is_expanded).count();
            if cache.entries.iter().all(|entry| entry.is_expanded) {
                break;
            }
            self.enter(Phase::ProgramAssemble);
        }
        cache.link(self.inputs);
        let module = |entry: &Entry| {
            Module::new(entry.path.clone(), units[&entry.file].clone(), entry.imports.clone())
        };
        self.build.modules.extend(cache.entries.iter().map(module));
        Ok(cache)
    }

    /// Takes the newly found modules from `parse` to `mod.rewrite`. Breaks if there are errors or no mods,
    /// since no further modules can be found then.
    fn expand_new_modules(
        &mut self,
        cache: &ImportCache,
        units: &mut Units,
        options: &Options,
    ) -> ControlFlow<()> {
        let new: Vec<File> = cache.entries.iter().filter(|it| !it.is_expanded).map(|it| it.file).collect();
        self.enter(Phase::Parse);
        units.extend(new.iter().map(|&file| (file, queries::parsed(&self.inputs.db, file).clone())));
        self.query_count += new.len() * [Query::Parse, Query::Imports].len();
        if self.inputs.settings.mods(&self.inputs.db).is_none() {
            return ControlFlow::Break(());
        }
        stop_on_errors(&new, units, options)?;

        let mut skips = FxHashMap::default();
        let mut run = |driver: &mut Self, phase, step, files: &[File]| {
            driver.enter(phase);
            let unfinished = driver.run_mods(step, files, units, &mut skips);
            stop_on_errors(files, units, options).map_continue(|()| unfinished)
        };
        // Spec: phase.order.mods
        run(self, Phase::ModCollect, Step::Collect, &new)?;
        let mut generating = new.clone();
        // Spec: phase.order.rounds, mod.generate.rounds
        for round in 1..=u16::MAX {
            generating = run(self, Phase::ModGenerate, Step::Generate(round), &generating)?;
            run(self, Phase::Parse, Step::Merge(round), &generating)?;
            if generating.is_empty() {
                break;
            }
        }
        run(self, Phase::ModAnalyze, Step::Analyze, &new)?;
        run(self, Phase::ModRewrite, Step::Rewrite, &new)?;
        skips.into_iter().for_each(|(file, skips)| self.inputs.set_skips(file, skips));
        ControlFlow::Continue(())
    }

    /// Runs one step of the mods on each of `files`, in order. A mod that fails is not called again in this
    /// build. Returns the files that have new code to merge.
    fn run_mods(
        &mut self,
        step: Step,
        files: &[File],
        units: &mut Units,
        skips: &mut FxHashMap<File, Skips>,
    ) -> Vec<File> {
        let mut unfinished = Vec::new();
        // Spec: mod.hook.modules, mod.broken.once
        for &file in files {
            let skips = skips.entry(file).or_default();
            skips.add(&self.failed_mods, step);
            let expansion =
                queries::after_step(&self.inputs.db, file, self.inputs.settings, step, skips.clone());
            self.failed_mods.extend(expansion.failed_mods().filter(|&id| skips.mods().all(|it| it != id)));
            unfinished.extend((!expansion.is_at_fixpoint()).then_some(file));
            units.insert(file, expansion.unit().clone());
            self.query_count += 1;
        }
        unfinished
    }

    /// Runs the phases from `semantic` to `lower`. Each starts only if the earlier ones had no fatal errors.
    fn compile(&mut self, cache: &ImportCache, options: &Options, goal: Goal) {
        let stops_here = options.stop_after.is_some()
            && options.stop_after.as_deref() == self.build.entry().unit().pass_order().next();
        // Spec: phase.stop.parse, phase.stop.keep-going, phase.assemble.first, diagnostics.all.syntax-first
        if stops_here || self.build.has_failed() && !options.keep_going {
            return;
        }

        self.enter(Phase::Semantic);
        let Inputs { db, settings, .. } = &*self.inputs;
        let exposed =
            cache.entries.iter().any(|entry| queries::exposes_namespaces(db, entry.file, *settings));
        self.inputs.set_namespaces_exposed(exposed);
        let mut is_ready = !self.build.plan_failed;
        // Spec: pipeline.pass.module, module.compile.once
        for &index in &cache.dependency_order {
            let (db, file, settings) = (&self.inputs.db, cache.entries[index].file, self.inputs.settings);
            let unit = queries::analysed(db, file, settings);
            is_ready &= unit.is_complete() || queries::restored(db, file, settings).is_some();
            self.build.cache_failure = queries::save_to_cache(db, file, settings)
                .map(str::to_owned)
                .or(self.build.cache_failure.take());
            self.build.modules[index].advance(Status::Resolved, unit.clone());
            self.query_count += 1;
        }
        // Spec: phase.stop.error, phase.stop.semantic, object.rejected, recovery.rejected
        if !is_ready {
            return;
        }

        self.enter(Phase::LowerReady);
        // Spec: phase.check.same
        if goal == Goal::Compile {
            self.enter(Phase::Lower);
            self.generate_code(cache);
        }
    }

    /// Generates the code of every module, and verifies the whole program.
    fn generate_code(&mut self, cache: &ImportCache) {
        let roots = cache
            .entries
            .iter()
            .filter_map(|entry| queries::code(&self.inputs.db, entry.file, self.inputs.settings).clone());
        let entry = self.build.entry().unit().source().clone();
        let mut program = Program { entry: entry.name().clone(), modules: Default::default() };
        program.modules.extend(roots.map(|root| (root.file.clone(), root)));
        self.query_count += cache.entries.len();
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

    /// Ends a build whose pipeline is invalid. The error is reported once, on the entry, and no other module
    /// is read.
    fn fail_pipeline(&mut self, plan: &Plan, text: Vec<u8>) {
        let source = Arc::new(Source::new(plan.module_name(&plan.entry), text));
        let unit: Unit =
            self.inputs.db.pipeline().run(source, &plan.options, &|_| unreachable!("no pass runs"));
        self.build.modules.push(Module::new(plan.entry.clone(), Arc::new(unit), Vec::new()));
    }

    /// Ends a build whose manifest or mods have errors. No module is parsed, but the build still gets an
    /// entry module, with an empty tree.
    fn fail_plan(&mut self, plan: &Plan, text: Vec<u8>) {
        let source = Arc::new(Source::new(plan.module_name(&plan.entry), text));
        let unit = Pipeline { passes: Vec::new() }.start(source);
        let mut entry = Module::new(plan.entry.clone(), Arc::new(unit), Vec::new());
        entry.status = Status::Failed;
        self.build.modules.push(entry);
    }

    /// Collects the diagnostics of all modules, and computes the counters.
    fn finish(self, plan: &Plan, listing: &Listing) -> Build {
        let Driver { inputs, observer, mut build, query_count, .. } = self;
        // A file of a mod may be a module of the program too, and then has its errors from both builds.
        let is_repeated = |error: &Diagnostic| {
            let module = build.modules.iter().find(|module| module.name() == &*error.file);
            let mut own = module.into_iter().flat_map(|module| module.unit().diagnostics());
            own.any(|it| (it.code, it.span) == (error.code, error.span))
        };
        build.diagnostics.retain(|error| !is_repeated(error));
        // Spec: module.error.once, incremental.errors
        build
            .diagnostics
            .extend(build.modules.iter().flat_map(|module| module.unit().diagnostics()).cloned());
        Diagnostic::sort(&mut build.diagnostics);
        build.lints.extend(build.modules.iter().flat_map(|module| module.unit().lints()).cloned());
        Diagnostic::sort(&mut build.lints);
        if let Some(manifest) = &plan.manifest.source {
            let all = build.diagnostics.iter_mut().chain(&mut build.lints);
            all.for_each(|diagnostic| listing.relocate_labels(diagnostic, manifest));
        }

        let mut misses = inputs.db.take_misses();
        let [disk_hits, disk_misses] = [Query::DiskHit, Query::DiskMiss]
            .map(|lookup| misses.extract_if(.., |(query, _)| *query == lookup).count());
        let analysed = misses.iter().filter(|(query, _)| *query == Query::Analysis);
        build.recomputed = analysed.map(|(_, file)| file.source(&inputs.db).name().clone()).collect();
        build.recomputed.sort_unstable();
        // Spec: incremental.counters
        build.counters.extend([
            (Counter::QueryHit, query_count.saturating_sub(misses.len()) as u64),
            (Counter::QueryMiss, misses.len() as u64),
            (Counter::RevisionBump, std::mem::take(&mut inputs.changes)),
            (Counter::ArtifactDiskHit, disk_hits as u64),
            (Counter::ArtifactDiskMiss, disk_misses as u64),
        ]);
        build.counters.iter().for_each(|(&counter, &value)| observer.counter(counter, value));
        build
    }
}
