//! The phases and the counters of a build, and the observer to which they are reported.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// Defines [`Phase`] from its ids.
macro_rules! phases {
    ($($(#[$doc:meta])* $variant:ident = $id:literal,)*) => {
        /// A stage in the build of a whole program. A pass, by contrast, is a stage in the compilation of one
        /// module.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Phase {
            $($(#[$doc])* #[serde(rename = $id)] $variant,)*
        }

        impl Phase {
            /// Every phase, in the order in which they first start.
            pub const ALL: &[Phase] = &[$(Phase::$variant,)*];

            /// Its stable id.
            pub fn id(self) -> &'static str {
                match self {
                    $(Phase::$variant => $id,)*
                }
            }
        }
    };
}

phases! {
    /// Finds the project, determines the options and loads the mods.
    ResolvePlan = "resolve.plan",
    /// Discovers the modules.
    ProgramAssemble = "program.assemble",
    /// Parses every module, and stops at syntax errors. After `mod.generate`, it parses the generated code.
    Parse = "parse",
    /// Lets each mod gather facts from each module.
    ModCollect = "mod.collect",
    /// One round in which mods may add code.
    ModGenerate = "mod.generate",
    /// Lets each mod report on each module.
    ModAnalyze = "mod.analyze",
    /// Lets each mod replace each module's tree.
    ModRewrite = "mod.rewrite",
    /// Runs the other passes on every module.
    Semantic = "semantic",
    /// Marks that no module has an error, so that code can be generated.
    LowerReady = "lower.ready",
    /// Generates and verifies code.
    Lower = "lower",
}

/// A measure of how much of a build was reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Counter {
    /// Queries whose memoised result was still valid.
    #[serde(rename = "salsa.query_hit")]
    QueryHit,
    /// Queries that had to be computed.
    #[serde(rename = "salsa.query_miss")]
    QueryMiss,
    /// Inputs that had changed since the last build.
    #[serde(rename = "salsa.revision_bump")]
    RevisionBump,
    /// Modules that were found in the cache folder.
    #[serde(rename = "salsa.artifact_disk_hit")]
    ArtifactDiskHit,
    /// Modules that were looked for in the cache folder and not found.
    #[serde(rename = "salsa.artifact_disk_miss")]
    ArtifactDiskMiss,
}

/// The value of every [`Counter`] for one build.
pub type Counters = BTreeMap<Counter, u64>;

/// Receives the events of a build while it runs.
pub trait Observer {
    /// Called when a phase starts.
    fn phase(&mut self, _phase: Phase) {}

    /// Called once for each counter, when the build has ended.
    fn counter(&mut self, _counter: Counter, _value: u64) {}
}

/// An observer that ignores all events.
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
