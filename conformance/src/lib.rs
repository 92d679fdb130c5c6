//! The conformance corpus of Lx, and one import for all that runs it.
//!
//! | to | use | which is in |
//! |---|---|---|
//! | load cases | [`Corpus`] | this crate |
//! | read a case, a run or a verdict | [`Case`], [`Run`], [`Verdict`] | `lx-case` |
//! | run cases and programs | [`Reference`], [`Target`] | `lx-engines` |
//! | break the reference on purpose | [`faults`] | `lx-faults` |
//! | compare with known failures, and report | [`Baseline`], [`Report`] | `lx-report` |

mod corpus;
mod deprecated;
mod schema;

pub use corpus::Corpus;
pub use deprecated::top_level::*;
pub use lx_case::{
    Agreement, Case, CaseId, Comparison, Dialect, Difference, Engine, ExitStatus, Failure, FailureKind,
    Feature, Features, FileName, Flag, Outcome, Profile, Project, Reported, Run, Severity, Verdict, diff,
    excerpt,
};
pub use lx_engines::{Interrupt, ProbeFailure, Reference, Target, TargetError};
pub use lx_faults as faults;
pub use lx_files::save;
pub use lx_report::{
    Baseline, CaseResult, Cause, Change, ChangeKind, Check, Cost, Detail, Excuse, FailureId, Finding,
    KnownFailure, Partial, Report, Scope, Summary,
};
pub use lx_yaml::YamlError;
pub use schema::Format;

/// The parts of a case.
pub mod case {
    pub use lx_case::format::*;

    pub use crate::deprecated::case::*;
}
