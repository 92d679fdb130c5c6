//! `--bisect`: exit codes for `git bisect run`.
//!
//! Git reads 0 as good, 125 as a commit to skip, any other code below 128 as bad, and the rest as a reason to
//! stop. The usual code 2 for an error would therefore mark an innocent commit as bad.

use std::ffi::OsStr;
use std::panic::{self, AssertUnwindSafe};

use anyhow::Result;
use lx_conformance::{Target, TargetError};

use crate::corpus::AllUnsupported;
use crate::exit_status::ExitStatus;
use crate::{options, output};

#[derive(clap::Args)]
#[command(next_help_heading = "Bisecting")]
pub(crate) struct BisectOption {
    /// Exit as `git bisect run` expects: 0 good, 1 bad, 125 cannot tell. `--bisect=fix` swaps 0 and 1
    #[arg(long, value_name = "GOAL", num_args = 0..=1, require_equals = true, default_missing_value = "bug")]
    bisect: Option<Goal>,
}

/// The commit that a bisection looks for.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Goal {
    /// The first commit that fails
    Bug,
    /// The first commit that passes
    Fix,
}

/// What one case or program shows of a build. Of several results, the greatest decides.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sign {
    Passes,
    /// It shows nothing, for this reason.
    Unclear(String),
    Fails,
}

impl BisectOption {
    pub(crate) fn is_on(&self) -> bool {
        self.bisect.is_some()
    }

    /// Runs a command. In a bisection, an error that is not the user's own skips the commit.
    pub(crate) fn guard(&self, command: impl FnOnce() -> Result<ExitStatus>) -> Result<ExitStatus> {
        if !self.is_on() {
            return command();
        }
        let error = match panic::catch_unwind(AssertUnwindSafe(command)) {
            Ok(Ok(status)) => return Ok(status),
            Ok(Err(error)) => error,
            Err(_) => return Ok(skip("lxspec itself failed")),
        };
        match error.downcast_ref() {
            Some(TargetError::Interrupted) => Err(error),
            Some(TargetError::Start { .. } | TargetError::Unfit { .. } | TargetError::Io(_)) => {
                Ok(skip(&format!("{error:#}")))
            }
            _ if error.is::<AllUnsupported>() => Ok(skip(&error.to_string())),
            _ => {
                output::note(format_args!("{error:#}"));
                Ok(ExitStatus::StopBisection)
            }
        }
    }

    /// The status for git, from the results of the chosen cases or programs.
    pub(crate) fn status(&self, target: Option<&Target>, signs: impl Iterator<Item = Sign>) -> ExitStatus {
        // A profile that runs no program at all fails every case, whether or not it has the bug.
        let unfit = options::probe_failures(target).iter().find_map(|failure| failure.invalidates(&[]));
        let passes = match (signs.max(), unfit) {
            (Some(Sign::Passes), _) => true,
            (Some(Sign::Fails), None) => false,
            (Some(Sign::Unclear(reason)), _) | (_, Some(reason)) => return skip(&reason),
            (None, None) => return skip("nothing ran"),
        };
        output::note(format_args!("bisect: this build {}", if passes { "passes" } else { "fails" }));
        ExitStatus::success_if(passes != (self.bisect == Some(Goal::Fix)))
    }
}

/// Whether an argument asks for a bisection, for a command line that cannot be parsed.
pub(crate) fn is_flag(argument: &OsStr) -> bool {
    argument.as_encoded_bytes().starts_with(b"--bisect")
}

fn skip(reason: &str) -> ExitStatus {
    output::note(format_args!("bisect: cannot tell: {reason}"));
    ExitStatus::SkipCommit
}
