//! Fills in a target's commands, and executes them.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::Ordering;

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
        let TargetFile { compile, check, .. } = &self.file;
        if let (Mode::Check, Some(check)) = (setup.configuration.mode, check) {
            return Ok(self.file.read_check(self.run_tool(check, project, setup)?.0, project));
        }
        let run = self.run_template(setup.configuration);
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

    /// The arguments that run a program in a configuration.
    pub(super) fn run_template(&self, configuration: &Configuration) -> &[Argument] {
        match (configuration.mode, &self.file.run_object) {
            (Mode::Object, Some(run_object)) => run_object,
            _ => self.file.profiles[configuration.profile].1.run.as_ref().unwrap_or(&self.file.run),
        }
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
        let mut command = launch::confined(&self.program, self.limits());
        command.args(self.fill(template, project, setup, &folder.object())?);
        // The user's own settings must not change what a case means.
        command.env_remove("LX_ROOT").env_remove("LX_DIALECT").envs(&self.file.env).envs(&project.env);
        command.env("TMPDIR", folder.path()).env("PWD", folder.project()).current_dir(folder.project());
        command.stdin(folder.input(&[])?);
        Ok(command)
    }

    /// The arguments of `template`, with their placeholders filled in.
    pub(super) fn fill(
        &self,
        template: &[Argument],
        project: &Project,
        setup: Setup<'_>,
        object: &Path,
    ) -> Result<Vec<OsString>, TargetError> {
        let TargetFile { profiles, optional_passes, dialects, stop_after, .. } = &self.file;
        let dialect = dialects.iter().find(|(dialect, _)| *dialect == project.dialect);
        let (_, dialect) = dialect.ok_or(TargetError::Dialect(project.dialect))?;
        let flags = setup.flags.iter().filter_map(|&flag| self.file.options_for(flag));
        let stop_after = stop_after.iter().filter(|_| setup.stop_after.is_some());
        let disabled = setup.configuration.disabled.iter().map(|&pass| &optional_passes[pass].1);
        let switches = without_repeats(flags.chain(disabled).collect());
        let profile = &profiles[setup.configuration.profile].1.options;
        let options = [profile, dialect].into_iter().chain(switches).chain(stop_after);
        let options: Vec<&Argument> = options.flatten().collect();

        let entry = project.entry.as_str();
        let fill = |argument: &Argument| {
            argument.pieces().fold(OsString::new(), |mut text, (plain, placeholder)| {
                text.push(plain);
                match placeholder {
                    Some(Placeholder::File) if entry.starts_with('-') => text.push(format!("./{entry}")),
                    Some(Placeholder::File) => text.push(entry),
                    Some(Placeholder::Object) => text.push(object),
                    Some(Placeholder::Pass) => text.push(setup.stop_after.unwrap_or_default()),
                    Some(Placeholder::Here) => text.push(&self.here),
                    Some(Placeholder::Options) | None => {}
                }
                text
            })
        };
        let mut arguments = Vec::new();
        for argument in template {
            if uses(std::slice::from_ref(argument), Placeholder::Options) {
                arguments.extend(options.iter().map(|option| fill(option)));
            } else {
                arguments.push(fill(argument));
            }
        }
        Ok(arguments)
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
        let limits = Limits { time: self.time_limit(project), ..self.limits() };
        let output = self.start(&mut command, limits)?.finish(&self.interrupt)?;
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

    pub(super) fn start(&self, command: &mut Command, limits: Limits) -> Result<Process, TargetError> {
        self.processes.fetch_add(1, Ordering::Relaxed);
        Process::start(command, limits).map_err(|cause| match cause.kind() {
            // This starts the launcher, which has not looked for the target yet.
            io::ErrorKind::NotFound => {
                let launcher = command.get_program().display();
                io::Error::new(cause.kind(), format!("{launcher} or /dev/null is missing")).into()
            }
            _ => self.cannot_start(cause),
        })
    }

    /// Fails if the system cannot execute the program of `command`.
    pub(super) fn check_start(&self, command: &Command) -> Result<(), TargetError> {
        launch::check_start(&self.program, command, self.limits()).map_err(|cause| self.cannot_start(cause))
    }

    fn cannot_start(&self, cause: io::Error) -> TargetError {
        TargetError::Start { program: self.program.clone(), cause }
    }
}

/// Leaves out the options of a switch that a longer one includes. Switching a pass off may switch off another
/// that is also named, and a compiler may refuse an option that is given twice.
fn without_repeats(switches: Vec<&Vec<Argument>>) -> Vec<&Vec<Argument>> {
    let includes = |long: &[Argument], short: &[Argument]| {
        long.len() > short.len() && (0..long.len()).any(|start| long[start..].starts_with(short))
    };
    switches.iter().copied().filter(|short| !switches.iter().any(|long| includes(long, short))).collect()
}
