//! The exit status of a command that ran to completion. An error or an interrupt has another exit code.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExitStatus {
    /// Every check passed.
    Success = 0,
    /// The implementation under test failed a check.
    Failure = 1,
    /// With `--bisect`: this build shows nothing.
    SkipCommit = 125,
    /// With `--bisect`: the command itself is wrong, so no build would show anything.
    StopBisection = 128,
}

impl ExitStatus {
    pub(crate) fn success_if(passed: bool) -> ExitStatus {
        if passed { ExitStatus::Success } else { ExitStatus::Failure }
    }
}
