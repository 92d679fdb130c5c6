//! Bounded-exhaustive testing: every combination of a few declared choices, compared with the oracle.
//!
//! A [`Table`] declares *dimensions*, each a list of *choices*, and a template. One choice from each
//! dimension is a *point*, and the program at a point is a *check*. Most choices become source text, and the
//! text that they give is a *fragment*. The choices of an *input* are values that are passed at run time
//! instead, so one compiled fragment serves many checks. A *batch* is the checks that share a process.
//!
//! A [`Sweep`] runs the batches, bisects those that stop early, groups the failing points by their
//! coordinates, and confirms the simplest check of each group alone.

mod batch;
mod bisect;
mod built_in;
mod confirm;
mod finding;
mod grid;
mod group;
mod program;
mod subject;
mod sweep;
mod table;

pub use finding::Finding;
pub use grid::Grid;
pub use sweep::{Results, Sweep, Tally};
pub use table::{Level, Table};
