//! What a process's exit code and standard error mean.

use std::mem;

use lx_case::{ExitStatus, Feature, Observability, Project, Reported, Run, excerpt};
use lx_runtime::Resource;
use regex::Captures;
use signal_hook::consts::{SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGSEGV};

use super::TargetError;
use super::file::{Pattern, TargetFile};
use super::import_chain::without_import_chain;
use super::process::{Output, Stop};

impl TargetFile {
    pub(super) fn read_run(&self, output: Output, project: &Project) -> Result<Run, TargetError> {
        let Output { stop, stdout, stderr } = output;
        let ending = match stop {
            Stop::Interrupted => return Err(TargetError::Interrupted),
            Stop::TimedOut => ExitStatus::TimedOut,
            Stop::Flooded => ExitStatus::Exhausted(Resource::Output),
            Stop::Signalled(signal) => ExitStatus::Signalled(signal),
            Stop::Exited(0) => ExitStatus::Exited(0),
            Stop::Exited(code) => self.read_failure(code, &String::from_utf8_lossy(&stderr), project),
        };
        let mut run = Run::new(ending);
        (run.stdout, run.stderr) = (stdout, stderr);
        run.status = if let Stop::Exited(code) = stop { Some(code) } else { None };
        run.observability = Observability {
            diagnostics: self.patterns.diagnostic.is_some(),
            frames: self.patterns.frame.is_some(),
            execution: true,
        };
        Ok(run)
    }

    /// Turns the result of `check` into a run that shows only whether the program is accepted. Some checkers
    /// exit as for an error when they have only warnings.
    pub(super) fn read_check(&self, mut run: Run, project: &Project) -> Run {
        let warns = matches(&self.patterns.warning, &String::from_utf8_lossy(&run.stderr)).next().is_some();
        if warns && run.ending == ExitStatus::Rejected(Vec::new()) {
            run.ending = ExitStatus::Exited(0);
        }
        // A checker that goes module by module can list an error under its module and under each importer.
        if let ExitStatus::Rejected(errors) = &mut run.ending
            && project.features().contains(Feature::Imports)
        {
            for error in mem::take(errors) {
                if error.col.is_none() || !errors.iter().any(|earlier| earlier.may_be(&error)) {
                    errors.push(error);
                }
            }
        }
        run.stdout.clear();
        run.observability.execution = false;
        run
    }

    /// The warnings that `check` has written: whatever `diagnostic` finds in the matches of `warning`.
    pub(super) fn read_warnings(&self, stderr: &str) -> Vec<Reported> {
        let texts = matches(&self.patterns.warning, stderr).map(|found| found.get_match().as_str());
        texts
            .flat_map(|text| matches(&self.patterns.diagnostic, text))
            .map(|found| reported(&found))
            .collect()
    }

    fn read_failure(&self, code: u8, stderr: &str, project: &Project) -> ExitStatus {
        let in_program =
            |found: &Captures<'_>| found.name("file").map(|file| project.has_file(file.as_str()));
        if let Some(found) =
            matches(&self.patterns.crash, stderr).find(|found| in_program(found) != Some(true))
        {
            ExitStatus::Crashed(excerpt(
                found.get_match().as_str().trim().lines().next().unwrap_or_default().as_bytes(),
            ))
        } else if code == self.exit.compile_error && stderr.trim().is_empty() {
            ExitStatus::SilentlyRejected
        } else if code == self.exit.compile_error {
            let text =
                self.patterns.warning.as_ref().map_or(stderr.into(), |it| it.0.replace_all(stderr, "\n"));
            let errors = matches(&self.patterns.diagnostic, &text).map(|found| reported(&found));
            ExitStatus::Rejected(without_import_chain(errors.collect(), project))
        } else if code == self.exit.runtime_error {
            // An error inside the implementation's own library is placed at the program's call.
            let frame = matches(&self.patterns.frame, stderr).find(|found| in_program(found) != Some(false));
            let mut error = frame.map(|found| reported(&found)).unwrap_or_default();
            // The last match counts, because the message comes first and the program chooses its text.
            error.code =
                matches(&self.patterns.error_code, stderr).last().and_then(|found| reported(&found).code);
            ExitStatus::Raised(error)
        } else {
            signal_behind(code).map_or(ExitStatus::Exited(code), ExitStatus::Signalled)
        }
    }
}

/// The signal that a wrapper means by an exit code. A shell exits with 128 + n when signal n kills its child,
/// and a wrapper that passes on a negative status, as Python's `subprocess` gives it, exits with 256 - n.
fn signal_behind(code: u8) -> Option<i32> {
    match i32::from(code) {
        code @ 129..=159 => Some(code - 128),
        code => [SIGILL, SIGABRT, SIGBUS, SIGFPE, SIGKILL, SIGSEGV].into_iter().find(|n| code == 256 - n),
    }
}

fn matches<'t>(pattern: &Option<Pattern>, text: &'t str) -> impl Iterator<Item = Captures<'t>> {
    pattern.iter().flat_map(move |pattern| pattern.0.captures_iter(text))
}

fn reported(found: &Captures<'_>) -> Reported {
    let text = |group| found.name(group).map(|it| it.as_str().to_owned());
    let number = |group| found.name(group)?.as_str().parse().ok();
    let mut error = Reported::default();
    (error.code, error.file, error.line, error.col) =
        (text("code"), text("file"), number("line"), number("col"));
    error
}
