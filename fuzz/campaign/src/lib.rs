//! Differential fuzzing: finding, reducing and grouping the programs on which engines disagree.
//!
//! An [`Executor`] runs one program on all engines, and reduces it if it fails. A [`Campaign`] does that for
//! the programs of a [`Plan`], and groups the [`Results`] by [`Signature`]. A [`Record`] stores a campaign in
//! a folder, from which it can be resumed or merged with other shards.
//!
//! A *probe* is one run of the failing engine on a candidate during reduction. An *original* is a program
//! that mutants are made from. A *misreport* is a failure in which only the code or position of an error is
//! wrong. A *batch* is several programs that run as the modules of one. A *trigger* is the constructs that a
//! known bug needs.

mod batch;
mod bindings;
mod campaign;
mod case;
mod deprecated;
mod executor;
mod failure;
mod hash;
mod known;
mod module;
mod originals;
mod plan;
mod project;
mod record;
mod reduce;
mod reduce_failure;
mod results;
mod round;
mod sensitivity;
mod shard;
mod signature;
mod steering;
mod tokens;
mod triage;
mod trigger;
mod unspecified;

pub use campaign::{Campaign, CampaignTermination, Limit};
#[allow(deprecated)]
pub use deprecated::{Bench, End, Stop, allow_latitude, switches_beyond};
pub use executor::{Executor, Verdict};
pub use failure::Failure;
pub use known::KnownFindings;
pub use plan::{Origin, Plan, Source, unsupported_switches};
pub use record::{Record, RecordError, Setting, entry_path};
pub use reduce::StopReason;
pub use reduce_failure::Reduced;
pub use results::{Behaviour, Example, Files, Group, Results, Tally, Usage};
pub use shard::Shard;
pub use signature::Signature;
pub use unspecified::filter_unspecified;
