//! The results of a run of cases: how they depart from a [`Baseline`], and the [`Report`] of them in each
//! format.
//!
//! A new format is a file in `report/` that adds one method to [`Report`].

mod baseline;
mod change;
mod clauses;
mod report;
mod results;

pub use baseline::{Baseline, FailureId, KnownFailure};
pub use change::{Change, ChangeKind};
pub use report::Report;
pub use results::{CaseResult, Check, Finding, Scope, Summary};
