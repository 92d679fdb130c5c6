//! The commands with which a person runs a case on a target, as in a debugger.

use std::path::Path;
use std::process::Command;

use lx_case::{Case, Engine};

use super::Target;
use super::argument::{Argument, Placeholder, uses};
use super::command::Setup;
use super::configuration::{Configuration, Mode};

impl Target {
    /// For each engine that runs a case, its commands in order, or else why the case is unsupported. The
    /// commands have no limits, and are meant for a folder that holds the case's files. `object` is where an
    /// object is written.
    pub fn commands(&self, case: &Case, object: &Path) -> Result<Vec<(Engine, Vec<Command>)>, String> {
        let mut project = case.project();
        project.dialect = case.needed_dialect().unwrap_or(self.dialect());
        let (file, stop_after) = (&self.file, case.stop_after.as_deref());
        let of_engine = |configuration: &Configuration| {
            let setup = Setup { flags: &case.flags, stop_after, ..Setup::of(configuration) };
            let command = |template: &[Argument]| {
                let mut command = Command::new(&self.program);
                command.args(self.fill(template, &project, setup, object).map_err(|it| it.to_string())?);
                command.envs(&file.env).envs(&project.env);
                Ok::<_, String>(command)
            };
            let mut commands = Vec::new();
            match (&file.inspect, &file.check) {
                (Some(inspect), _) if stop_after.is_some() => commands.push(command(inspect)?),
                (_, Some(check)) if configuration.mode == Mode::Check => commands.push(command(check)?),
                _ => {
                    let run = self.run_template(configuration);
                    if let Some(compile) = file.compile.as_ref().filter(|_| uses(run, Placeholder::Object)) {
                        commands.push(command(compile)?);
                    }
                    let mut run = command(run)?;
                    run.args(&project.args);
                    commands.push(run);
                }
            }
            Ok((self.engine(configuration), commands))
        };
        self.configurations_for(case, &project)?.iter().map(of_engine).collect()
    }
}
