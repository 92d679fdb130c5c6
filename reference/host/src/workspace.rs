//! The spine: the phases of a build, in their one order.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::{Options, Pipeline, Unit};
use lx_syntax::{Code, Diagnostic, Problem, Source, Span};
use rustc_hash::FxHashMap;
use salsa::Setter;

use crate::assembly::{ImportCache, Status};
use crate::database::{self, Database, Db, File, Links, Query, Settings};
use crate::plan::Plan;
use crate::{Build, BuildError, Counter, Counters, Files, Goal, Module, Observer, Phase, Request};

/// Builds programs, and remembers enough that the next build redoes only what has changed.
pub struct Workspace {
    store: Store,
}

impl Default for Workspace {
    fn default() -> Workspace {
        Workspace::new(Pipeline::default())
    }
}

impl Workspace {
    /// A workspace that compiles each module with `pipeline`.
    pub fn new(pipeline: Pipeline) -> Workspace {
        let db = Database::new(pipeline);
        let settings = Settings::new(&db, Options::default());
        Workspace { store: Store { db, settings, files: FxHashMap::default(), changes: 0 } }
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
        spine.build.dialect = plan.options.dialect;
        spine.build.other_sources.extend(plan.manifest.source.clone());
        if let Some(error) = &plan.manifest.error {
            spine.abandon(&plan, files.read(&plan.entry).map_err(unreadable)?, vec![error.clone()]);
        } else if spine.store.db.pipeline().is_valid(&plan.options) {
            spine.enter(Phase::ProgramAssemble);
            let cache = ImportCache::assemble(spine.store, files, &plan).map_err(unreadable)?;
            spine.compile(&cache, &plan.options, request.goal);
        } else {
            spine.refuse(&plan, files.read(&plan.entry).map_err(unreadable)?);
        }
        Ok(spine.finish())
    }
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

    /// The phases after assembly. Each starts only if the earlier ones allow it.
    fn compile(&mut self, cache: &ImportCache, options: &Options, goal: Goal) {
        self.enter(Phase::Parse);
        for entry in &cache.entries {
            let unit = database::parsed(&self.store.db, entry.file);
            self.build.modules.push(Module::new(entry.path.clone(), unit.clone(), entry.imports.clone()));
            self.queries += [Query::Parse, Query::Imports].len();
        }
        let stops_here = options.stop_after.is_some()
            && options.stop_after.as_deref() == self.build.entry().unit().pass_order().next();
        if stops_here || self.build.has_failed() && !options.keep_going {
            return;
        }

        self.enter(Phase::Semantic);
        for &index in &cache.dependency_order {
            let unit = database::analysed(&self.store.db, cache.entries[index].file, self.store.settings);
            self.build.modules[index].advance(Status::Resolved, unit.clone());
            self.queries += 1;
        }
        if !self.build.modules.iter().all(|module| module.unit().is_complete()) {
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
    fn abandon(&mut self, plan: &Plan, text: Vec<u8>, errors: Vec<Diagnostic>) {
        let source = Arc::new(Source::new(plan.module_name(&plan.entry), text));
        let unit = Pipeline { passes: Vec::new() }.start(source);
        let mut entry = Module::new(plan.entry.clone(), Arc::new(unit), Vec::new());
        entry.status = Status::Failed;
        self.build.modules.push(entry);
        self.build.diagnostics.extend(errors);
        self.build.plan_failed = true;
    }

    fn finish(self) -> Build {
        let Spine { store, observer, mut build, queries } = self;
        build
            .diagnostics
            .extend(build.modules.iter().flat_map(|module| module.unit().diagnostics()).cloned());
        Diagnostic::sort(&mut build.diagnostics);

        let misses = store.db.take_misses();
        let analysed = misses.iter().filter(|(query, _)| *query == Query::Analysis);
        build.recomputed = analysed.map(|(_, file)| file.source(&store.db).name().clone()).collect();
        build.recomputed.sort();
        build.counters = Counters::from([
            (Counter::QueryHit, queries.saturating_sub(misses.len()) as u64),
            (Counter::QueryMiss, misses.len() as u64),
            (Counter::RevisionBump, std::mem::take(&mut store.changes)),
            (Counter::ArtifactDiskHit, 0),
            (Counter::ArtifactDiskMiss, 0),
        ]);
        build.counters.iter().for_each(|(&counter, &value)| observer.counter(counter, value));
        build
    }
}

/// The database and its inputs. An input is set only if it differs, since setting one starts a revision.
pub(crate) struct Store {
    pub(crate) db: Database,
    settings: Settings,
    /// By canonical path and name: a file has another name, and other imports, under another project root.
    files: FxHashMap<(PathBuf, Arc<str>), File>,
    changes: u64,
}

impl Store {
    pub(crate) fn set_source(&mut self, path: &Path, source: Source) -> File {
        let key = (path.to_owned(), source.name().clone());
        let Some(&file) = self.files.get(&key) else {
            let file = File::new(&self.db, Arc::new(source), Links::default());
            self.files.insert(key, file);
            return file;
        };
        if **file.source(&self.db) != source {
            self.changes += 1;
            file.set_source(&mut self.db).to(Arc::new(source));
        }
        file
    }

    pub(crate) fn set_links(&mut self, file: File, links: Links) {
        if *file.links(&self.db) != links {
            self.changes += 1;
            file.set_links(&mut self.db).to(links);
        }
    }

    fn set_options(&mut self, options: &Options) {
        if self.settings.options(&self.db) != options {
            self.changes += 1;
            self.settings.set_options(&mut self.db).to(options.clone());
        }
    }
}
