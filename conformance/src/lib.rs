//! Judges implementations of Lx.
//!
//! A [`Project`] is one program with its files. An [`Engine`] turns it into a [`Run`]. Runs are held against
//! each other, which gives a [`Comparison`], or against what a [`Case`] expects, which gives a verdict.

#[macro_use]
mod spelled;

mod baseline;
mod blocking;
pub mod case;
mod corpus;
mod engine;
pub mod faults;
mod feature;
mod interrupt;
mod judge;
mod project;
mod reference;
mod report;
mod save;
mod schema;
mod snapshot;
mod target;
mod walk;

use lx_yaml as yaml;

pub use baseline::{Baseline, Change, ChangeKind, Item, Known};
pub use blocking::BlockingWriter;
pub use case::{Case, CaseId};
pub use corpus::Corpus;
pub use engine::{
    Agreement, Comparison, Difference, Ending, Engine, FailureKind, Flag, Outcome, Reported, Run,
};
pub use feature::{Feature, Features};
pub use interrupt::Interrupt;
pub use judge::{Failure, Verdict, diff, excerpt};
pub use lx_compiler::Profile;
pub use lx_syntax::Dialect;
pub use lx_yaml::Mistake;
pub use project::{FileName, Project};
pub use reference::Reference;
pub use report::{Check, Finding, Judged, Report, Scope, Summary};
pub use save::{is_stream, save};
pub use schema::Format;
pub use target::{Complaint, Target, TargetError};
pub use walk::files_under;
