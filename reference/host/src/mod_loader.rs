//! Connects [`lx_mods::Loader`] to a project: supplies it with files, and compiles mods with the driver.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::Program;
use lx_compiler::Pipeline;
use lx_mods::{Loaded, Loader, Project};
use lx_syntax::{Diagnostic, Source};

use crate::inputs::Inputs;
use crate::plan::{Plan, PlannedMods};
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
    pub(crate) fn load(&mut self, files: &dyn Files, plan: &Plan, manifest: &Source) -> PlannedMods {
        let (paths, errors, sources) = Default::default();
        let mut project = ModSources { inputs: &mut self.inputs, files, plan, paths, errors, sources };
        let Loaded { mods, listing, paths: mod_paths, errors: in_manifest } =
            self.loader.load(&mut project, &plan.manifest.mods, plan.manifest.max_generator_rounds());
        let ModSources { paths, mut errors, sources, .. } = project;
        errors
            .extend(in_manifest.into_iter().map(|it| Diagnostic::new(it, Phase::ResolvePlan.id(), manifest)));
        // An entry that is itself a mod is built without mods, exactly as it is when it is loaded.
        let mods = (!mod_paths.contains(&plan.entry)).then_some(mods);
        PlannedMods { mods, listing, paths, errors, sources }
    }
}

/// The files of a project, from which its mods are read and compiled.
struct ModSources<'a> {
    inputs: &'a mut Inputs,
    files: &'a dyn Files,
    plan: &'a Plan,
    /// The modules of the mods so far.
    paths: Vec<PathBuf>,
    /// Their compile errors.
    errors: Vec<Diagnostic>,
    /// The files of the mods that have such errors.
    sources: Vec<Arc<Source>>,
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
    fn compile(&mut self, path: &Path) -> io::Result<Result<Program, Vec<Arc<Source>>>> {
        let mut request = Request::new(path);
        (request.root, request.dialect) = (Some(self.plan.root.clone()), Some(self.plan.options.dialect));
        let no_mods = |_: &Plan| PlannedMods::default();
        let build =
            driver::build(self.inputs, self.files, &request, &mut (), no_mods).map_err(io::Error::other)?;
        self.paths.extend(build.modules().iter().map(|module| module.path().to_owned()));
        if let Some(program) = build.program {
            return Ok(Ok(program));
        }
        // Two mods may import the same broken module, whose errors must be reported only once.
        let is_new = |error: &&Diagnostic| self.sources.iter().all(|source| *source.name() != error.file);
        self.errors.extend(build.diagnostics().iter().filter(|it| it.is_error()).filter(is_new).cloned());
        let sources: Vec<_> = build.modules().iter().map(|module| module.unit().source().clone()).collect();
        self.sources.extend(sources.iter().cloned());
        Ok(Err(sources))
    }
}
