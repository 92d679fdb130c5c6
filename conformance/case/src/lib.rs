//! Conformance cases and their verdicts. Nothing in this crate runs a program.
//!
//! A [`Project`] is one program with its files, and a [`Case`] adds what must happen when it is compiled and
//! run. An [`Engine`] is one way to run it, and a [`Run`] is the result. [`judge::judge`] checks the runs
//! against the case and gives a [`Verdict`]. Without a case, a [`Comparison`] checks them against the
//! oracle's run.

#[macro_use]
pub mod spelling;

mod display;
mod feature;
pub mod format;
pub mod judge;
mod project;
mod recording;
mod run;
mod snapshot;

pub use display::{diff, excerpt, indented, listing};
pub use feature::{Feature, Features};
pub use format::{Case, CaseId, Flag, Outcome};
pub use judge::{Failure, Verdict};
pub use lx_compiler::Profile;
pub use lx_syntax::Dialect;
pub use project::{FileName, Project};
pub use run::{
    Agreement, Comparison, Difference, Engine, ExitStatus, FailureKind, Observability, Reported, Run,
    Severity,
};
