//! Fills in a target's commands, and executes them.

use std::ffi::OsString;
use std::io;
use std::process::Command;

use lx_case::{ExitStatus, Flag, Project, Run};

use super::argument::{Argument, Placeholder, uses};
use super::configuration::{Configuration, Mode};
use super::file::TargetFile;
use super::folder::{self, Folder};
use super::process::{Limits, Output, Process};
use super::{Target, TargetError, launch};

/// The choices that make up `{options}`, beside the project's dialect.
#[derive(Clone, Copy)]
pub(super) struct Setup<'a> {
    pub(super) configuration: &'a Configuration,
    pub(super) flags: &'a [Flag],
    pub(super) stop_after: Option<&'a str>,
}

impl Setup<'_> {
    pub(super) fn of(configuration: &Configuration) -> Setup<'_> {
        Setup { configuration, flags: &[], stop_after: None }
    }
}

impl Target {
    /// Runs a program, or only checks it, as the configuration says.
    pub(super) fn run_once(&self, project: &Project, setup: Setup<'_>) -> Result<Run, TargetError> {
        let TargetFile { profiles, run, run_object, compile, check, .. } = &self.file;
        let run = match (setup.configuration.mode, run_object, check) {
            (Mode::Check, _, Some(check)) => {
                return Ok(self.file.read_check(self.run_tool(check, project, setup)?.0));
            }
            (Mode::Object, Some(run_object), _) => run_object,
            _ => profiles[setup.configuration.profile].1.run.as_ref().unwrap_or(run),
        };
        let folder = Folder::new(project)?;
        if let Some(compile) = compile.as_ref().filter(|_| uses(run, Placeholder::Object)) {
            let compiled = self.execute(self.command(compile, project, setup, &folder)?, project, &folder)?;
            if compiled.ending != ExitStatus::Exited(0) {
                return Ok(compiled);
            }
        }
        let mut command = self.command(run, project, setup, &folder)?;
        command.args(&project.args).stdin(folder.input(&project.stdin)?);
        self.execute(command, project, &folder)
    }

    /// Runs a command that does not run the program. The folder holds whatever it wrote.
    pub(super) fn run_tool(
        &self,
        command: &[Argument],
        project: &Project,
        setup: Setup<'_>,
    ) -> Result<(Run, Folder), TargetError> {
        let folder = Folder::new(project)?;
        Ok((self.execute(self.command(command, project, setup, &folder)?, project, &folder)?, folder))
    }

    pub(super) fn command(
        &self,
        template: &[Argument],
        project: &Project,
        setup: Setup<'_>,
        folder: &Folder,
    ) -> Result<Command, TargetError> {
        let TargetFile { profiles, optional_passes, dialects, flags, stop_after, env, .. } = &self.file;
        let dialect = dialects.iter().find(|(dialect, _)| *dialect == project.dialect);
        let (_, dialect) = dialect.ok_or(TargetError::Dialect(project.dialect))?;
        let flags = setup.flags.iter().filter_map(|flag| flags.get(flag));
        let stop_after = stop_after.iter().filter(|_| setup.stop_after.is_some());
        let disabled = setup.configuration.disabled.iter().map(|&pass| &optional_passes[pass].1);
        let profile = &profiles[setup.configuration.profile].1.options;
        let options = [profile, dialect].into_iter().chain(flags).chain(disabled).chain(stop_after);
        let options: Vec<&Argument> = options.flatten().collect();

        let entry = project.entry.as_str();
        let fill = |argument: &Argument| {
            argument.pieces().fold(OsString::new(), |mut text, (plain, placeholder)| {
                text.push(plain);
                match placeholder {
                    Some(Placeholder::File) if entry.starts_with('-') => text.push(format!("./{entry}")),
                    Some(Placeholder::File) => text.push(entry),
                    Some(Placeholder::Object) => text.push(folder.object()),
                    Some(Placeholder::Pass) => text.push(setup.stop_after.unwrap_or_default()),
                    Some(Placeholder::Here) => text.push(&self.here),
                    Some(Placeholder::Options) | None => {}
                }
                text
            })
        };
        let mut command = launch::confined(&self.program, self.limits());
        for argument in template {
            if uses(std::slice::from_ref(argument), Placeholder::Options) {
                command.args(options.iter().map(|option| fill(option)));
            } else {
                command.arg(fill(argument));
            }
        }
        // The user's own settings must not change what a case means.
        command.env_remove("LX_ROOT").env_remove("LX_DIALECT").envs(env).envs(&project.env);
        command.env("TMPDIR", folder.path()).env("PWD", folder.project()).current_dir(folder.project());
        command.stdin(folder.input(&[])?);
        Ok(command)
    }

    pub(super) fn limits(&self) -> Limits {
        let is_capped = self.file.memory_mb > 0 && cfg!(target_os = "linux");
        Limits {
            time: self.timeout,
            output: (self.file.output_mb as usize).saturating_mul(1 << 20),
            memory: is_capped.then_some(u64::from(self.file.memory_mb) << 20),
        }
    }

    pub(super) fn execute(
        &self,
        mut command: Command,
        project: &Project,
        folder: &Folder,
    ) -> Result<Run, TargetError> {
        let process =
            Process::start(&mut command, self.limits()).map_err(|cause| self.cannot_start(cause))?;
        let output = process.finish(&self.interrupt)?;
        if launch::may_not_have_started(&self.program, &output) {
            self.check_start(&command)?;
        }
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| folder.mask(bytes));
        let mut run = self.file.read_run(Output { stdout, stderr, ..output }, project)?;
        run.features = self.features();
        // After a normal exit, standard error is the program's own output, which a case may compare.
        if !matches!(run.ending, ExitStatus::Exited(_)) {
            run.stderr = folder::with_relative_paths(&run.stderr);
        }
        Ok(run)
    }

    /// Fails if the system cannot execute the program of `command`.
    pub(super) fn check_start(&self, command: &Command) -> Result<(), TargetError> {
        launch::check_start(&self.program, command, self.limits()).map_err(|cause| self.cannot_start(cause))
    }

    pub(super) fn cannot_start(&self, cause: io::Error) -> TargetError {
        TargetError::Start { program: self.program.clone(), cause }
    }
}
