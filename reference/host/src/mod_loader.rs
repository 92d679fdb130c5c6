//! Connects [`lx_mods::Loader`] to a project: supplies it with files, and compiles mods with the driver.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::Pipeline;
use lx_mods::{Loader, Mods, Project};
use lx_syntax::{Diagnostic, Source};

use crate::inputs::Inputs;
use crate::plan::{Plan, PlanError};
use crate::{Files, Phase, Request, driver};

/// Loads a project's mods. It keeps its state between builds, so only a changed mod is compiled again.
pub(crate) struct ModLoader {
    /// Mods have a database of their own, since they are compiled by the default pipeline and without mods.
    inputs: Inputs,
    loader: Loader,
}

impl Default for ModLoader {
    fn default() -> ModLoader {
        ModLoader { inputs: Inputs::new(Pipeline::default()), loader: Loader::default() }
    }
}

impl ModLoader {
    /// Loads the mods that the plan's manifest lists. `manifest` is the text of that file, for diagnostics.
    pub(crate) fn load(
        &mut self,
        files: &dyn Files,
        plan: &Plan,
        manifest: &Source,
    ) -> Result<Mods, PlanError> {
        let mut project = ModSources { inputs: &mut self.inputs, files, plan, error: PlanError::default() };
        let loaded =
            self.loader.load(&mut project, &plan.manifest.mods, plan.manifest.max_generator_rounds());
        loaded.map_err(|problems| {
            let in_manifest = |problem| Diagnostic::new(problem, Phase::ResolvePlan.id(), manifest);
            project.error.diagnostics.extend(problems.into_iter().map(in_manifest));
            project.error
        })
    }
}

/// The files of a project, from which its mods are read and compiled.
struct ModSources<'a> {
    inputs: &'a mut Inputs,
    files: &'a dyn Files,
    plan: &'a Plan,
    /// The compile errors of the mods so far.
    error: PlanError,
}

impl Project for ModSources<'_> {
    // Spec: mod.load.path
    fn resolve(&self, written: &str) -> io::Result<(PathBuf, Arc<str>)> {
        let path = self.files.canonicalize(&self.plan.root.join(written))?;
        let name = self.plan.module_name(&path);
        Ok((path, name))
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.files.read(path)
    }

    // Spec: mod.load.source
    fn compile(&mut self, path: &Path) -> io::Result<Option<Program>> {
        let mut request = Request::new(path);
        (request.root, request.dialect) = (Some(self.plan.root.clone()), Some(self.plan.options.dialect));
        let no_mods = |_: &Plan| Ok(None);
        let build =
            driver::build(self.inputs, self.files, &request, &mut (), no_mods).map_err(io::Error::other)?;
        if build.has_errors() {
            // Two mods may import the same broken module, whose errors must be reported only once.
            let PlanError { diagnostics, sources } = &mut self.error;
            let is_new = |error: &&Diagnostic| sources.iter().all(|source| *source.name() != error.file);
            diagnostics.extend(build.diagnostics().iter().filter(|it| it.is_error()).filter(is_new).cloned());
            sources.extend(build.modules().iter().map(|module| module.unit().source().clone()));
        }
        Ok(build.program)
    }
}
