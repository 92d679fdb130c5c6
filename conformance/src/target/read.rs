//! What a process's exit code and standard error mean.

use lx_runtime::Resource;
use regex::Captures;
use signal_hook::consts::{SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGSEGV};

use super::TargetError;
use super::file::{Pattern, TargetFile};
use super::import_chain::without_import_chain;
use super::process::{Output, Stop};
use crate::engine::Observability;
use crate::{Ending, Project, Reported, Run, excerpt};

impl TargetFile {
    pub(super) fn read_run(&self, output: Output, project: &Project) -> Result<Run, TargetError> {
        let Output { stop, stdout, stderr } = output;
        let ending = match stop {
            Stop::Interrupted => return Err(TargetError::Interrupted),
            Stop::TimedOut => Ending::TimedOut,
            Stop::Flooded => Ending::Exhausted(Resource::Output),
            Stop::Signalled(signal) => Ending::Signalled(signal),
            Stop::Exited(0) => Ending::Exited(0),
            Stop::Exited(code) => self.read_failure(code, &String::from_utf8_lossy(&stderr), project),
        };
        let status = if let Stop::Exited(code) = stop { Some(code) } else { None };
        let (diagnostics, frames) = (self.patterns.diagnostic.is_some(), self.patterns.frame.is_some());
        Ok(Run {
            stdout,
            stderr,
            status,
            observability: Observability { diagnostics, frames },
            ..Run::new(ending)
        })
    }

    fn read_failure(&self, code: u8, stderr: &str, project: &Project) -> Ending {
        let in_program =
            |found: &Captures<'_>| found.name("file").map(|file| project.has_file(file.as_str()));
        if let Some(found) =
            matches(&self.patterns.crash, stderr).find(|found| in_program(found) != Some(true))
        {
            Ending::Crashed(excerpt(
                found.get_match().as_str().trim().lines().next().unwrap_or_default().as_bytes(),
            ))
        } else if code == self.exit.compile_error && stderr.trim().is_empty() {
            Ending::SilentlyRejected
        } else if code == self.exit.compile_error {
            let errors = matches(&self.patterns.diagnostic, stderr).map(|found| reported(&found));
            Ending::Rejected(without_import_chain(errors.collect(), project))
        } else if code == self.exit.runtime_error {
            // An error inside the implementation's own library is placed at the program's call.
            let frame = matches(&self.patterns.frame, stderr).find(|found| in_program(found) != Some(false));
            // The last, because the message comes first and is the program's to choose.
            let code =
                matches(&self.patterns.error_code, stderr).last().and_then(|found| reported(&found).code);
            Ending::Raised(Reported { code, ..frame.map(|found| reported(&found)).unwrap_or_default() })
        } else {
            signal_behind(code).map_or(Ending::Exited(code), Ending::Signalled)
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
    Reported { code: text("code"), pass: None, file: text("file"), line: number("line"), col: number("col") }
}
