//! The diagnostics of the open documents, and of the files that they depend on.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use lx_host::{Build, Files};
use lx_syntax::{Diagnostic, Label, Source};

use crate::{Editor, Location};

/// The errors and warnings of one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The text that the diagnostics refer to.
    pub source: Source,
    /// The diagnostics, sorted by position.
    pub diagnostics: Vec<Diagnostic>,
    /// The path and the text of each file that a label names.
    labelled_files: BTreeMap<Arc<str>, (PathBuf, Arc<Source>)>,
}

impl Report {
    /// Where a label of one of the diagnostics is.
    pub fn locate(&self, label: &Label) -> Option<Location> {
        let (path, source) = self.labelled_files.get(&label.file)?.clone();
        Some(Location { path, source, span: label.span })
    }

    fn new(build: &Build, source: &Source, diagnostics: &[&Diagnostic]) -> Report {
        let mut labelled_files = BTreeMap::new();
        for Label { file, .. } in diagnostics.iter().flat_map(|diagnostic| &diagnostic.labels) {
            labelled_files.entry(file.clone()).or_insert_with(|| {
                // A build has no text for a mod that compiles, and the label of such a mod is at its start.
                let source = build.source(file).cloned().unwrap_or_else(|| Source::new(file.clone(), ""));
                (path_of(build, file), Arc::new(source))
            });
        }
        Report {
            source: source.clone(),
            diagnostics: diagnostics.iter().copied().cloned().collect(),
            labelled_files,
        }
    }
}

impl<F: Files> Editor<F> {
    /// The errors and warnings of each file that has any, among the open documents and the files that they
    /// depend on.
    // Spec: editor.diagnostics, editor.diagnostics.errors, editor.diagnostics.line
    pub fn reports(&mut self) -> BTreeMap<PathBuf, Report> {
        let (mut of_modules, mut of_other_files) = (BTreeMap::new(), BTreeMap::new());
        for build in &self.build_set().builds {
            for of_one_file in build.checked().chunk_by(|a, b| a.file == b.file) {
                let name = &*of_one_file[0].file;
                let Some(source) = build.source(name) else { continue };
                let reports =
                    if build.module(name).is_some() { &mut of_modules } else { &mut of_other_files };
                reports
                    .entry(path_of(build, name))
                    .or_insert_with(|| Report::new(build, source, of_one_file));
            }
        }
        // An open mod has a build of its own, which says more about it than a build that could not load it.
        of_other_files.extend(of_modules);
        of_other_files
    }
}

fn path_of(build: &Build, name: &str) -> PathBuf {
    build.module(name).map_or_else(|| build.root().join(name), |module| module.path().to_owned())
}
