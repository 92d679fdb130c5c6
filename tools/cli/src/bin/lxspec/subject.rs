//! What a report says of the implementation under test. A merge has only this, and not the target itself.

use lx_conformance::{Engine, Feature, Features, ProbeFailure, Reference, Report, Scope, Target};
use serde::{Deserialize, Serialize};

use crate::options::{self, TargetOptions};

/// A probed target, or the reference.
#[derive(Serialize, Deserialize)]
pub(crate) struct Subject {
    pub(crate) name: String,
    /// The command-line arguments that select it.
    pub(crate) args: Vec<String>,
    /// A target's profiles, the usual one first. The reference has none.
    pub(crate) profiles: Vec<Engine>,
    #[serde(serialize_with = "ProbeFailure::serialize_whole")]
    pub(crate) probe_failures: Vec<ProbeFailure>,
}

/// What an implementation offers to cases. Finding that out costs a target some runs.
#[derive(Serialize, Deserialize)]
pub(crate) struct Abilities {
    pub(crate) engines: Vec<Engine>,
    features: Vec<Feature>,
    pub(crate) missing_commands: Vec<String>,
}

impl Subject {
    pub(crate) fn new(target: Option<&Target>, options: &TargetOptions) -> Subject {
        Subject {
            name: target.map_or("reference", Target::name).to_owned(),
            args: options.to_args(),
            profiles: target.map(Target::profiles).unwrap_or_default(),
            probe_failures: options::probe_failures(target).to_vec(),
        }
    }

    /// Adds what another shard saw. A probe that went worse on its machine must not go unnoticed.
    pub(crate) fn add(&mut self, other: Subject) {
        if other.probe_failures.len() > self.probe_failures.len() {
            self.probe_failures = other.probe_failures;
        }
    }

    /// A report on it that has no results yet. `scope_args` are the command-line arguments that load the
    /// cases of `scope`.
    pub(crate) fn empty_report<'c>(
        &self,
        abilities: &Abilities,
        scope: Scope<'c>,
        scope_args: &[String],
    ) -> Report<'c> {
        let Abilities { engines, features, missing_commands } = abilities;
        let mut report = Report::new(&self.name, scope, Vec::new());
        report.engines = engines.clone();
        report.features = features.iter().copied().collect();
        // A report holds these few names for as long as the process lives.
        report.missing_commands = missing_commands.iter().map(|name| &*name.clone().leak()).collect();
        report.probe_failures = self.probe_failures.clone();
        report.command.extend(scope_args.iter().chain(&self.args).cloned());
        let is_added = |engine: &&Engine| !engine.is_reference() && !self.profiles.contains(engine);
        report.provenance.added_engines = engines.iter().filter(is_added).cloned().collect();
        report
    }
}

impl Abilities {
    pub(crate) fn of(target: Option<&Target>) -> Abilities {
        let of_reference = || [Reference::engines(), vec![Engine::Compat]].concat();
        let missing = target.map(Target::missing_commands).unwrap_or_default();
        Abilities {
            engines: target.map_or_else(of_reference, Target::engines),
            features: target.map_or(Features::all(), Target::features).iter().collect(),
            missing_commands: missing.into_iter().map(String::from).collect(),
        }
    }
}
