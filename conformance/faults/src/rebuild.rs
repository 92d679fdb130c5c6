//! Faults in the driver, which decides where a build stops and which files it reads.

use std::io;
use std::path::{Path, PathBuf};

use lx_compiler::Options;
use lx_host::{Build, BuildError, Files, Request, Workspace};

/// A build that, if the first function holds of its result, is made again with the options that the second
/// has changed.
macro_rules! rebuild {
    ($when:expr, $change:expr) => {
        $crate::Injection::Build(|workspace, files, request| {
            $crate::rebuild::build_again(workspace, files, request, $when, $change)
        })
    };
}

pub(super) fn build_again(
    workspace: &mut Workspace,
    files: &dyn Files,
    request: &Request,
    when: fn(&Build) -> bool,
    change: fn(&mut Options),
) -> Result<Build, BuildError> {
    let (build, mut changed) = (workspace.build(files, request)?, request.clone());
    change(&mut changed.options);
    if changed.options != request.options && when(&build) {
        workspace.build(files, &changed)
    } else {
        Ok(build)
    }
}

/// Files whose bytes pass through a function, which is also given their path.
pub(super) struct Filtered<'a, F>(pub(super) &'a dyn Files, pub(super) F);

impl<F: Fn(&Path, Vec<u8>) -> Vec<u8>> Files for Filtered<'_, F> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.read(path).map(|bytes| self.1(path, bytes))
    }
}
