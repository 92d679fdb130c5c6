//! Turns the result of a command that shows internals into an observation.

use std::error::Error;

use lx_case::judge::{Observation, ObservationError};
use lx_case::{ExitStatus, FailureKind, Run, excerpt};

/// Reads the result of a command that must succeed. If it failed in an orderly way, that is a failure of
/// `kind`.
pub(super) fn observation(
    run: &Run,
    command: &'static str,
    kind: FailureKind,
    read: impl FnOnce() -> Result<Observation, Box<dyn Error>>,
) -> Result<Observation, ObservationError> {
    let error = |kind, cause| ObservationError { command, kind, cause, stderr: run.stderr.clone() };
    if run.ending != ExitStatus::Exited(0) {
        return Err(error(run.abnormal_exit().unwrap_or(kind), run.ending.to_string()));
    }
    read().map_err(|cause| {
        error(kind, format!("a result that cannot be read: {}", excerpt(cause.to_string().as_bytes())))
    })
}
