//! What an observer of a build is told.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// A stage of a whole program's build. Passes, by contrast, are stages of one module's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Phase {
    /// Finds the project and settles the options.
    #[serde(rename = "resolve.plan")]
    ResolvePlan,
    /// Discovers the modules.
    #[serde(rename = "program.assemble")]
    ProgramAssemble,
    /// Has every module parsed, and stops at syntax errors.
    #[serde(rename = "parse")]
    Parse,
    /// Runs the other passes on every module.
    #[serde(rename = "semantic")]
    Semantic,
    /// No module has an error.
    #[serde(rename = "lower.ready")]
    LowerReady,
    /// Generates and verifies code.
    #[serde(rename = "lower")]
    Lower,
}

/// A measure of how much of a build was reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Counter {
    /// Results that were still valid.
    #[serde(rename = "salsa.query_hit")]
    QueryHit,
    /// Results that were computed.
    #[serde(rename = "salsa.query_miss")]
    QueryMiss,
    /// Inputs that had changed since the last build.
    #[serde(rename = "salsa.revision_bump")]
    RevisionBump,
    /// Modules that were found in the cache folder.
    #[serde(rename = "salsa.artifact_disk_hit")]
    ArtifactDiskHit,
    /// Modules that were looked for there in vain.
    #[serde(rename = "salsa.artifact_disk_miss")]
    ArtifactDiskMiss,
}

/// Every [`Counter`], for one build.
pub type Counters = BTreeMap<Counter, u64>;

/// Follows a build as it goes.
pub trait Observer {
    /// A phase starts.
    fn phase(&mut self, _phase: Phase) {}

    /// The build has ended, and this is one of its counters.
    fn counter(&mut self, _counter: Counter, _value: u64) {}
}

/// Observes nothing.
impl Observer for () {}

impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Counter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
