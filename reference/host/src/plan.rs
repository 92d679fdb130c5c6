//! The phase `resolve.plan`, which finds the project that a request's entry file belongs to, and determines
//! the options.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_compiler::Options;
use lx_mods::{Listing, Mods};
use lx_syntax::{Diagnostic, Dialect, Source};

use crate::Files;
use crate::manifest::Manifest;

/// The file that marks the root of a project.
const ROOT_MARKER: &str = ".lxroot";

/// What a [`Workspace`](crate::Workspace) is asked to build.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// The file that runs first.
    pub entry: PathBuf,
    /// How each module is compiled. Its dialect applies unless the request or the project names one.
    pub options: Options,
    /// A dialect that overrides the project's.
    pub dialect: Option<Dialect>,
    /// The value of `LX_ROOT`.
    pub lx_root: Option<PathBuf>,
    /// Whether to generate code or only to check.
    pub goal: Goal,
    /// A cache folder that overrides the project's. Neither is used unless the workspace was made
    /// [`with_storage`](crate::Workspace::with_storage).
    pub cache_dir: Option<PathBuf>,
    /// Whether the project's mods run.
    pub mods: bool,
    /// The project root, if it need not be searched for. A mod is compiled with the root of the project that
    /// lists it.
    pub(crate) root: Option<PathBuf>,
}

impl Request {
    /// A request to compile `entry` under the default profile.
    pub fn new(entry: impl Into<PathBuf>) -> Request {
        Request {
            entry: entry.into(),
            options: Options::default(),
            dialect: None,
            lx_root: None,
            goal: Goal::Compile,
            cache_dir: None,
            mods: true,
            root: None,
        }
    }
}

/// How far a build goes. Both give the same diagnostics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Stop when the program is ready for code generation.
    Check,
    /// Also generate the program's code.
    Compile,
}

/// An error that prevents a build from starting. Errors in the program itself are diagnostics instead.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// The entry file cannot be read.
    #[error("cannot read {}: {cause}", path.display())]
    Entry {
        /// The path, as the request gave it.
        path: PathBuf,
        /// The error from the file system.
        cause: io::Error,
    },
}

/// A request after it is resolved: canonical paths, the manifest, and the options that result from both.
pub(crate) struct Plan {
    pub(crate) entry: PathBuf,
    pub(crate) root: PathBuf,
    pub(crate) options: Options,
    pub(crate) manifest: Manifest,
}

/// The mods that a build runs, and what went wrong in loading them.
#[derive(Default)]
pub(crate) struct PlannedMods {
    /// The mods that could be loaded, or `None` if the build has no phases for mods.
    pub(crate) mods: Option<Mods>,
    pub(crate) listing: Listing,
    /// The canonical paths of the mods' sources, with what they import, whether or not they compile.
    pub(crate) paths: Vec<PathBuf>,
    pub(crate) errors: Vec<Diagnostic>,
    /// The source files of the mods that the errors refer to.
    pub(crate) sources: Vec<Arc<Source>>,
}

impl Plan {
    pub(crate) fn resolve(files: &dyn Files, request: &Request) -> io::Result<Plan> {
        // Spec: module.root.linked-entry
        let entry = files.canonicalize(&request.entry)?;
        let folder = entry.parent().unwrap_or(&entry);
        // Spec: module.root.marker
        let marked = folder.ancestors().find(|folder| files.canonicalize(&folder.join(ROOT_MARKER)).is_ok());
        // `Files` cannot tell a folder from a file directly, but only a folder has a `..`.
        let is_folder = |path: &PathBuf| files.canonicalize(&path.join("..")).is_ok();
        // Spec: module.root.environment
        let from_environment =
            || files.canonicalize(&folder.join(request.lx_root.as_ref()?)).ok().filter(is_folder);
        let known = request.root.clone().or_else(|| marked.map(Path::to_owned));
        // Spec: module.root.entry
        let root = known.or_else(from_environment).unwrap_or_else(|| folder.to_owned());
        // The manifest applies to the build that loads a mod, and not to the build of the mod itself.
        // Spec: mod.manifest.place
        let manifest =
            if request.root.is_some() { Manifest::default() } else { Manifest::read(files, &root) };
        let mut options = request.options.clone();
        // Spec: mod.manifest.dialect
        options.dialect = request.dialect.or(manifest.dialect).unwrap_or(options.dialect);
        Ok(Plan { entry, root, options, manifest })
    }

    /// The name of the module at a canonical path, which is its path relative to the root. So objects and
    /// diagnostics do not depend on where the project is.
    // Spec: module.file-name
    pub(crate) fn module_name(&self, path: &Path) -> Arc<str> {
        let common = path.components().zip(self.root.components()).take_while(|(a, b)| a == b).count();
        let up = self.root.components().skip(common).map(|_| "..".into());
        let down = path.components().skip(common).map(|part| part.as_os_str().to_string_lossy());
        up.chain(down).collect::<Vec<_>>().join("/").into()
    }
}
