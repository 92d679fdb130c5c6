//! The programs that mutants are made from.

use lx_conformance::{Feature, Project};
use lx_smith::Program;

use crate::Bench;
use crate::bench::{FUEL, program};

impl Bench {
    /// A project as something to mutate, or why it will not do. Whether the target gets it right is not asked:
    /// if it does not, its mutants find that fault.
    pub fn original(&self, project: &Project) -> Result<Program, String> {
        let needed = project.features();
        let (lacking, program) = (needed.without(self.features()), program(project));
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
            (None | Some(lx_conformance::Outcome::CompileError), _) => {
                Err(format!("the oracle gives {}", run.ending))
            }
            (_, Some(what)) => Err(format!("it relies on unspecified behaviour: {what}")),
            _ => Ok(program),
        }
    }
}
