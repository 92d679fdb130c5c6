//! The user's own programs, read from disk.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lx_conformance::Project;
use lx_files::files_under;

use crate::corpus;

/// The program with this entry file, and its modules.
pub(crate) fn read(entry: &Path) -> Result<Project> {
    let lx_root = env::var_os("LX_ROOT").map(PathBuf::from);
    Project::read(entry, lx_root.as_deref()).with_context(|| format!("cannot read {}", entry.display()))
}

/// The programs and the cases in a file, in a folder, or in `corpus`, each with its name.
pub(crate) fn find(path: &Path) -> Result<Vec<(String, Project)>> {
    if path == Path::new("corpus") && !path.exists() {
        return of_cases(&[]);
    }
    let mut projects = Vec::new();
    for file in files_under(path) {
        let file = &file?;
        match file.extension().and_then(|extension| extension.to_str()) {
            _ if file.ends_with(lx_syntax::MANIFEST_FILE) => {}
            Some("yaml" | "yml") => projects.extend(of_cases(&[file.to_owned()])?),
            extension if extension == Some("lx") || file == path => {
                projects.push((file.display().to_string(), read(file)?));
            }
            _ => {}
        }
    }
    Ok(projects)
}

fn of_cases(paths: &[PathBuf]) -> Result<Vec<(String, Project)>> {
    Ok(corpus::load(paths)?.cases().iter().map(|case| (case.id.to_string(), case.project())).collect())
}
