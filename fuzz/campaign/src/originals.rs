//! Selects the programs that mutants can be made from.

use lx_case::{Feature, Project};
use lx_smith::Program;

use crate::Executor;
use crate::executor::FUEL;
use crate::project::to_program;

impl Executor {
    /// Converts a project into a program to mutate, or explains why it is unsuitable. The target is not run:
    /// if it fails on the original, the mutants will find that bug.
    pub fn original(&self, project: &Project) -> Result<Program, String> {
        let needed = project.features();
        let (lacking, program) = (needed.without(self.features()), to_program(project));
        if !lacking.is_empty() {
            return Err(format!("it needs the feature {lacking}"));
        }
        let is_plain = project.symlinks.is_empty()
            && project.env.is_empty()
            && project.args.is_empty()
            && project.stdin.is_empty();
        if !is_plain || needed.contains(Feature::Mods) || needed.contains(Feature::System) {
            return Err("it depends on more than its own modules".into());
        }
        let run = self.with_fuel(FUEL).oracle(&program, self.dialect());
        match (run.outcome(), run.unspecified) {
            (None | Some(lx_case::Outcome::CompileError), _) => {
                Err(format!("the oracle gives {}", run.ending))
            }
            (_, Some(what)) => Err(format!("it relies on unspecified behaviour: {what}")),
            _ => Ok(program),
        }
    }
}
