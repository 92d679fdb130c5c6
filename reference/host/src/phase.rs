//! What an observer of a build is told.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// Defines [`Phase`] from its ids.
macro_rules! phases {
    ($($(#[$doc:meta])* $variant:ident = $id:literal,)*) => {
        /// A stage of a whole program's build. Passes, by contrast, are stages of one module's.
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
    /// Finds the project, settles the options and loads the mods.
    ResolvePlan = "resolve.plan",
    /// Discovers the modules.
    ProgramAssemble = "program.assemble",
    /// Has every module parsed, and stops at syntax errors. After `mod.generate`, it parses what that made.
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
    /// No module has an error.
    LowerReady = "lower.ready",
    /// Generates and verifies code.
    Lower = "lower",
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
