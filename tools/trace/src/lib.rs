//! Traceability: which cases test each clause, and which of them are proven able to fail.
//!
//! A [`Trace`] joins a specification with [`Evidence`] about cases and seeded faults. It runs nothing
//! and writes nothing: it gives each clause a [`Status`], lists [`Problem`]s, and renders as text,
//! JSON or a web page. With the [`Results`] of runs, it also renders their causes, or a comparison of them.

mod cause;
mod citation;
mod comparison;
mod evidence;
mod json;
mod problem;
mod results;
mod site;
mod status;
mod summary;
mod trace;

pub use citation::Citation;
pub use evidence::{CaseEvidence, Evidence, FaultEvidence, Verdict};
pub use problem::{Problem, ProblemKind};
pub use results::Results;
pub use status::{Status, Tally};
pub use trace::Trace;
