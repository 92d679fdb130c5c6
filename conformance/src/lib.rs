//! Judges implementations of Lx.
//!
//! A [`Project`] is one program with its files. An [`Engine`] turns it into a [`Run`]. Runs are held against
//! each other, which gives a [`Comparison`], or against what a [`Case`] expects, which gives a verdict.

#[macro_use]
mod spelled;

pub mod case;
mod corpus;
mod engine;
mod feature;
mod project;
mod yaml;

pub use case::{Case, CaseId};
pub use corpus::Corpus;
pub use engine::{
    Agreement, Comparison, Difference, Ending, Engine, FailureKind, Flag, Outcome, Profile, Reported, Run,
};
pub use feature::{Feature, Features};
pub use project::{Dialect, FileName, Project};
pub use yaml::Mistake;
