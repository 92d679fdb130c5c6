//! Traceability: which cases test each clause, and which of them are proven able to fail.
//!
//! A [`Trace`] joins a specification with [`Evidence`] about cases and seeded faults. It runs nothing
//! and writes nothing: it gives each clause a [`Status`], lists [`Problem`]s, and renders as text,
//! JSON or a web page.

mod citation;
mod evidence;
mod json;
mod problem;
mod site;
mod status;
mod summary;
mod trace;

pub use citation::Citation;
pub use evidence::{CaseEvidence, Evidence, FaultEvidence, Verdict};
pub use problem::{Problem, ProblemKind};
pub use status::{Status, Tally};
pub use trace::Trace;
