//! The entry point for building programs, which keeps the memoised results of one build for the next.

use lx_compiler::Pipeline;

use crate::inputs::Inputs;
use crate::mod_loader::ModLoader;
use crate::plan::{Plan, PlannedMods};
use crate::{Build, BuildError, Files, Observer, Request, Storage, driver};

/// Builds programs, and remembers enough that the next build redoes only what has changed.
pub struct Workspace {
    inputs: Inputs,
    /// Created on first use, since most projects have no mods.
    mod_loader: Option<Box<ModLoader>>,
}

impl Default for Workspace {
    fn default() -> Workspace {
        Workspace::new(Pipeline::default())
    }
}

impl Workspace {
    /// A workspace that compiles each module with `pipeline`.
    pub fn new(pipeline: Pipeline) -> Workspace {
        Workspace { inputs: Inputs::new(pipeline), mod_loader: None }
    }

    /// Enables the cache folder for builds whose request or project names one. A module that is restored from
    /// that folder has no side tables, and no trees of the passes after `parse`.
    pub fn with_storage(mut self, storage: impl Storage + 'static) -> Workspace {
        self.inputs.db.cache_storage = Some(Box::new(storage));
        self
    }

    /// Builds a program from the files as they are now.
    pub fn build(&mut self, files: &dyn Files, request: &Request) -> Result<Build, BuildError> {
        self.build_observed(files, request, &mut ())
    }

    /// Like [`Workspace::build`], but reports each phase and the final counters to `observer`.
    pub fn build_observed(
        &mut self,
        files: &dyn Files,
        request: &Request,
        observer: &mut dyn Observer,
    ) -> Result<Build, BuildError> {
        let load_mods = |plan: &Plan| {
            let is_wanted = request.mods && !plan.manifest.mods.is_empty();
            match plan.manifest.source.as_ref().filter(|_| is_wanted) {
                Some(manifest) => self.mod_loader.get_or_insert_default().load(files, plan, manifest),
                None => PlannedMods::default(),
            }
        };
        driver::build(&mut self.inputs, files, request, observer, load_mods)
    }
}
