//! The results of a run of cases: how they depart from a [`Baseline`], and the [`Report`] of them in each
//! format.
//!
//! A new format is a file in `report/` that adds one method to [`Report`].

mod baseline;
mod cause;
mod change;
mod clauses;
mod cost;
mod progress;
mod report;
mod results;
mod vintage;

pub use baseline::{Baseline, FailureId, KnownFailure, Waiver};
pub use cause::Cause;
pub use change::{Change, ChangeKind, Excuse};
pub use cost::Cost;
pub use report::{Detail, Report};
pub use results::{CaseResult, Check, Finding, Partial, Provenance, Scope, Summary};
