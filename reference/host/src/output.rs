//! The output of a build: its modules, its diagnostics and, if it succeeded, its code.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::Unit;
use lx_runtime::RuntimeError;
use lx_syntax::{Code, Diagnostic, Dialect, Kind, Position, Severity, Source, Symbol};

use crate::{Counters, Phase, Sources, Status};

/// A program, as far as it could be built.
#[derive(Clone, Debug, Default)]
pub struct Build {
    pub(crate) root: PathBuf,
    pub(crate) modules: Vec<Module>,
    /// The files that diagnostics may name and that are not modules: the manifest and the mods.
    pub(crate) other_sources: Vec<Arc<Source>>,
    /// Whether the manifest or a mod has errors. Modules are then parsed only if the build keeps going.
    pub(crate) plan_failed: bool,
    pub(crate) mod_sources: Vec<PathBuf>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) lints: Vec<Diagnostic>,
    pub(crate) program: Option<Program>,
    pub(crate) dialect: Dialect,
    pub(crate) phases: Vec<Phase>,
    pub(crate) counters: Counters,
    pub(crate) recomputed: Vec<Arc<str>>,
    pub(crate) cache_failure: Option<String>,
}

impl Build {
    /// The code, if there was no error and the build went that far.
    pub fn program(&self) -> Option<&Program> {
        self.program.as_ref()
    }

    /// All errors, warnings and notes, sorted by file and position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The [lints](Code::is_lint), sorted by file and position. They are not among the diagnostics.
    pub fn lints(&self) -> &[Diagnostic] {
        &self.lints
    }

    /// What a check shows: the errors, the warnings and the lints, sorted by file and position.
    // Spec: diagnostics.check, diagnostics.lint
    pub fn checked(&self) -> Vec<&Diagnostic> {
        let all = self.diagnostics.iter().chain(&self.lints);
        let mut shown: Vec<_> = all.filter(|it| it.severity != Severity::Note).collect();
        shown.sort_by(|a, b| (&a.file, a.position).cmp(&(&b.file, b.position)));
        shown
    }

    /// Whether the program is rejected.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// A diagnostic of this build as users see it, with its excerpt.
    pub fn render(&self, diagnostic: &Diagnostic) -> String {
        // The options are at fault for an unmet requirement, and the text of the module is not.
        // Spec: diagnostics.option
        diagnostic.render_with(|file| self.source(file).filter(|_| diagnostic.code != Code::UnmetRequirement))
    }

    /// A runtime error of this build's program as users see it: its message, its code, its trace, and the
    /// line of source at which it was raised.
    pub fn render_error(&self, error: &RuntimeError) -> String {
        self.sources().render_error(error)
    }

    /// What [`Build::render_error`] needs. Keeping that alone frees the trees and side tables for a run.
    pub fn sources(&self) -> Sources {
        Sources { files: self.files().cloned().collect(), program: self.program.clone() }
    }

    /// The text of a file that a diagnostic names: a module, a mod or the manifest.
    pub fn source(&self, name: &str) -> Option<&Source> {
        self.files().find(|source| &**source.name() == name).map(|source| &**source)
    }

    fn files(&self) -> impl Iterator<Item = &Arc<Source>> {
        self.modules.iter().map(|module| module.unit.source()).chain(&self.other_sources)
    }

    /// The root folder of the project, to which module names are relative.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Every module, the entry first.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// The module that runs first.
    pub fn entry(&self) -> &Module {
        &self.modules[0]
    }

    /// The canonical path of each source file of the project's mods, with those that they import.
    pub fn mod_sources(&self) -> &[PathBuf] {
        &self.mod_sources
    }

    /// The module with this name.
    pub fn module(&self, name: &str) -> Option<&Module> {
        self.modules.iter().find(|module| module.name() == name)
    }

    /// The phases that started, in order.
    pub fn phases(&self) -> &[Phase] {
        &self.phases
    }

    /// The passes that ran on the entry module, in order.
    pub fn pass_order(&self) -> Vec<&'static str> {
        self.entry().unit.pass_order().collect()
    }

    /// The pass at which the entry module failed, or else the first other module that did.
    pub fn failed_pass(&self) -> Option<&'static str> {
        let plan = self.plan_failed.then(|| Phase::ResolvePlan.id());
        plan.or_else(|| self.modules.iter().find_map(|module| module.unit.failed_pass()))
    }

    /// The counters that measure how much of earlier builds was reused.
    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    /// The sorted names of the modules whose passes ran in this build, and were not reused.
    pub fn recomputed(&self) -> &[Arc<str>] {
        &self.recomputed
    }

    /// Why some module could not be written to the cache folder. Such a failure does not affect the build's
    /// result.
    pub fn cache_failure(&self) -> Option<&str> {
        self.cache_failure.as_deref()
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.failed_pass().is_some()
    }
}

/// One module of a [`Build`].
#[derive(Clone, Debug)]
pub struct Module {
    path: PathBuf,
    pub(crate) status: Status,
    /// The module after `parse` and the mods, and before the other passes. The oracle runs this tree.
    pub(crate) parsed: Arc<Unit>,
    unit: Arc<Unit>,
    /// The position in the build of the module that each import path names.
    pub(crate) imports: Vec<(Symbol, usize)>,
}

impl Module {
    pub(crate) fn new(path: PathBuf, parsed: Arc<Unit>, imports: Vec<(Symbol, usize)>) -> Module {
        let mut module =
            Module { path, status: Status::Parsing, parsed: parsed.clone(), unit: parsed.clone(), imports };
        module.advance(Status::Parsed, parsed);
        module
    }

    pub(crate) fn advance(&mut self, status: Status, unit: Arc<Unit>) {
        self.status = if unit.failed_pass().is_some() { Status::Failed } else { status };
        self.unit = unit;
    }

    /// The place of each `import` that names a file, with the position of that module in [`Build::modules`].
    pub fn imports(&self) -> impl Iterator<Item = (Position, usize)> {
        let (source, tree) = (self.parsed.source(), self.parsed.tree());
        tree.descendants(self.parsed.root()).filter_map(move |node| {
            let &(_, module) =
                self.imports.iter().find(|(path, _)| tree[node].kind == Kind::Import(*path))?;
            Some((source.position(tree[node].span.start), module))
        })
    }

    /// Its path from the project root.
    pub fn name(&self) -> &str {
        self.unit.source().name()
    }

    /// Its canonical path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// How far its compilation progressed.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The position among [`Build::modules`] of the module that one of its import paths names.
    pub fn import(&self, path: Symbol) -> Option<usize> {
        self.imports.iter().find(|(written, _)| *written == path).map(|&(_, module)| module)
    }

    /// Its trees and side tables.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }
}
