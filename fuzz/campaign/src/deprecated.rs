//! The names of version 0.1.1 that have since changed.

use lx_case::{Comparison, Features, Project};
use lx_smith::{Program, Switches};

use crate::Executor;
pub use crate::{CampaignTermination as End, StopReason as Stop};

/// The former name of [`Executor`].
#[deprecated(note = "renamed to `Executor`")]
pub type Bench = Executor;

impl Executor {
    /// The former name of [`Executor::load_project`].
    #[deprecated(note = "renamed to `load_project`")]
    pub fn adopt(&mut self, project: &Project) -> Program {
        self.load_project(project)
    }
}

/// The former name of [`filter_unspecified`](crate::filter_unspecified).
#[deprecated(note = "renamed to `filter_unspecified`")]
pub fn allow_latitude(project: &Project, comparison: &mut Comparison) {
    crate::filter_unspecified(project, comparison);
}

/// The former name of [`unsupported_switches`](crate::unsupported_switches).
#[deprecated(note = "renamed to `unsupported_switches`")]
pub fn switches_beyond(features: Features) -> Switches {
    crate::unsupported_switches(features)
}
