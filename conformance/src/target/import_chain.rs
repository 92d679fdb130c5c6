//! Tells a target's errors from the chain of imports that led to them.
//!
//! Many compilers print the place of each `import` on the way to a broken module, in the form of an error. Such
//! a line has no code, and stands at an `import` that does lead to an error. Any other line is an error.

use std::panic::catch_unwind;

use lx_compiler::Options;
use lx_host::{Build, Goal, Workspace};

use crate::engine::Category;
use crate::project::may_be_same_file;
use crate::{Project, Reported};

/// What a target reported for `project`, without the lines that only show how a module was reached.
pub(super) fn without_import_chain(mut reported: Vec<Reported>, project: &Project) -> Vec<Reported> {
    if project.files.len() < 2 || reported.iter().all(|error| error.code.is_some()) {
        return reported;
    }
    let mut options = Options::default();
    options.keep_going = true;
    let mut request = project.request(options);
    request.goal = Goal::Check;
    let Ok(Ok(build)) = catch_unwind(|| Workspace::default().build(&project.in_memory(), &request)) else {
        return reported;
    };

    let is_at = |place: &Reported, found: &Reported| {
        place.discrepancy(found, Category::Other, &may_be_same_file).is_none()
    };
    let chain = imports_of_broken_modules(&build);
    let mut errors: Vec<Reported> =
        build.diagnostics().iter().filter(|it| it.is_error()).map(Reported::from).collect();
    reported.retain(|found| {
        // A real error may stand at such an `import`, or on its line. Each accounts for one report.
        let real = errors.iter().position(|error| is_at(error, found)).map(|index| errors.swap_remove(index));
        real.is_some() || found.code.is_some() || !chain.iter().any(|import| is_at(import, found))
    });
    reported
}

/// The place of each `import` of a module that has an error, or that imports one which does.
fn imports_of_broken_modules(build: &Build) -> Vec<Reported> {
    let modules = build.modules();
    let mut importers = vec![Vec::new(); modules.len()];
    for (importer, module) in modules.iter().enumerate() {
        module.imports().for_each(|(position, imported)| importers[imported].push((importer, position)));
    }
    let has_error = |&index: &usize| {
        build.diagnostics().iter().any(|it| it.is_error() && *it.file == *modules[index].name())
    };
    let mut broken: Vec<usize> = (0..modules.len()).filter(has_error).collect();
    let mut places = Vec::new();
    while let Some(module) = broken.pop() {
        for (importer, position) in std::mem::take(&mut importers[module]) {
            let (file, line, col) = (modules[importer].name().to_owned(), position.line, position.col);
            places.push(Reported {
                file: Some(file),
                line: Some(line),
                col: Some(col),
                ..Reported::default()
            });
            broken.push(importer);
        }
    }
    places
}
