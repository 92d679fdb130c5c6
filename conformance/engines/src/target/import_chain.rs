//! Tells a target's errors from the chain of imports that led to them.
//!
//! Many compilers print the position of each `import` on the way to a broken module, in the form of an error.
//! Such a line has no code, and stands at an `import` that leads to an error and to another reported line.
//! Any other line is an error.

use std::mem;
use std::panic::catch_unwind;

use lx_case::{Project, Reported};
use lx_compiler::Options;
use lx_host::{Build, Goal, Workspace};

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

    let mut errors: Vec<Reported> =
        build.diagnostics().iter().filter(|it| it.is_error()).map(Reported::from).collect();
    let to_reported = imports_leading_to(&reported, &build);
    let mut chain = imports_leading_to(&errors, &build);
    chain.retain(|import| to_reported.contains(import));
    reported.retain(|found| {
        // A real error may stand at such an `import`, or on its line. Each accounts for one report.
        let real = errors.iter().position(|error| error.may_be(found)).map(|index| errors.swap_remove(index));
        real.is_some() || found.code.is_some() || !chain.iter().any(|import| import.may_be(found))
    });
    reported
}

/// The position of each `import` from which a module that has one of `errors` can be reached.
fn imports_leading_to(errors: &[Reported], build: &Build) -> Vec<Reported> {
    let modules = build.modules();
    let mut importers = vec![Vec::new(); modules.len()];
    for (importer, module) in modules.iter().enumerate() {
        module.imports().for_each(|(position, imported)| importers[imported].push((importer, position)));
    }
    let has_error = |&index: &usize| {
        let mut anywhere = Reported::default();
        anywhere.file = Some(modules[index].name().to_owned());
        errors.iter().any(|error| error.may_be(&anywhere))
    };
    let mut pending: Vec<usize> = (0..modules.len()).filter(has_error).collect();
    let mut places = Vec::new();
    while let Some(module) = pending.pop() {
        for (importer, position) in mem::take(&mut importers[module]) {
            places.push(Reported::at(modules[importer].name(), position.line, Some(position.col)));
            pending.push(importer);
        }
    }
    places
}
