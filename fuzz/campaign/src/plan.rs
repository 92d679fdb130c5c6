//! What a campaign is: which programs it draws.

use std::str::FromStr;

use lx_conformance::{Feature, Features};
use lx_smith::{Config, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

/// All that decides which programs a campaign tries, and what comes of each.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// With an index, this fixes a program.
    pub seed: u64,
    /// The index of the first program.
    pub start: u64,
    /// The switches that no program uses.
    pub avoid: Switches,
    /// The switches that every program has in its mix.
    pub favour: Switches,
    /// The only source of programs, if there is just one.
    pub only: Option<Source>,
    /// Whether what was found changes what is tried and reduced later.
    pub steer: bool,
    /// The most probes for one reduction.
    pub budget: u64,
}

/// Where a program comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    /// The generator.
    Generated,
    /// A meaning-preserving mutation of a given program.
    Mutant,
    /// A program with one flaw.
    NearMiss,
}

/// A near miss goes with one index in so many. Each is small, so this is a lesser share of the time.
const NEAR_MISS_EVERY: u64 = 3;

impl Plan {
    /// The default budget.
    pub const BUDGET: u64 = 600;

    /// A steered campaign over all sources.
    pub fn new(seed: u64) -> Plan {
        let (avoid, favour) = (Switches::NONE, Switches::NONE);
        Plan { seed, start: 0, avoid, favour, only: None, steer: true, budget: Plan::BUDGET }
    }

    /// The sources that have a program at `index`.
    pub(crate) fn sources(&self, index: u64, has_originals: bool) -> Vec<Source> {
        // By a hash, since a remainder would give some shards all the near misses.
        let near_miss = crate::draw(self.seed, index, b"near miss").is_multiple_of(NEAR_MISS_EVERY);
        let all = [(Source::Generated, true), (Source::Mutant, has_originals), (Source::NearMiss, near_miss)];
        match self.only {
            Some(only) => vec![only],
            None => all.into_iter().filter_map(|(source, present)| present.then_some(source)).collect(),
        }
    }

    /// The program that `origin` names. `originals` are those that mutants are made from.
    pub(crate) fn program(&self, origin: &Origin, originals: &[Program]) -> Option<Program> {
        let (config, index) = (Config { avoid: origin.avoid, favour: self.favour }, origin.index);
        match origin.source {
            Source::Generated => Some(lx_smith::generate(&config, self.seed, index)),
            Source::NearMiss => Some(lx_smith::near_miss(&config, self.seed, index)?.program),
            Source::Mutant => {
                let chosen = crate::draw(self.seed, index, b"original").checked_rem(originals.len() as u64)?;
                lx_smith::mutate(&config, &originals[chosen as usize], self.seed, index)
            }
        }
    }
}

/// The switches that would use a feature outside `features`.
pub fn switches_beyond(features: Features) -> Switches {
    let needs = |feature| -> &[Switch] {
        match feature {
            Feature::Functions | Feature::Closures => {
                &[Switch::Functions, Switch::FunctionValues, Switch::Lambdas]
            }
            Feature::Lambdas => &[Switch::Lambdas],
            Feature::NamedFunctionValues => &[Switch::NamedFnAsOperand],
            Feature::DefaultArguments => &[Switch::Defaults],
            Feature::Destructuring => &[Switch::Patterns],
            Feature::IfLet => &[Switch::IfLet],
            Feature::Loops | Feature::ForIn => &[Switch::Loops, Switch::Collect],
            Feature::Collect => &[Switch::Collect],
            Feature::Jumps => &[Switch::Jumps],
            Feature::Arrays => &[Switch::Arrays],
            Feature::Maps => &[Switch::Maps],
            Feature::Enums => &[Switch::Enums],
            Feature::Arrows => &[Switch::Arrows],
            Feature::Bitwise => &[Switch::Bitwise],
            Feature::Imports => &[Switch::Modules],
            Feature::Fibers => &[Switch::Fibers],
            Feature::Pcall => &[Switch::Pcall],
            Feature::Prelude => &[Switch::Prelude],
            Feature::ShadowedBuiltins => &[Switch::ShadowedBuiltins],
            Feature::Mods => &[Switch::Mods],
            Feature::System => &[Switch::System],
            Feature::Pipes => &[Switch::Pipes, Switch::BadStage],
            _ => &[],
        }
    };
    Features::all().without(features).iter().flat_map(needs).copied().collect()
}

/// Names one program of a [`Plan`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Origin {
    /// Its source.
    pub source: Source,
    /// Its index.
    pub index: u64,
    /// The switches that were off: the plan's, those that the target lacks, and those that steering chose.
    pub avoid: Switches,
}

impl Source {
    /// The name that `--only` takes.
    pub fn name(self) -> &'static str {
        match self {
            Source::Generated => "generated",
            Source::Mutant => "mutant",
            Source::NearMiss => "near-miss",
        }
    }
}

impl FromStr for Source {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Source, &'static str> {
        let all = [Source::Generated, Source::Mutant, Source::NearMiss];
        all.into_iter().find(|source| source.name() == name).ok_or("give generated, mutant or near-miss")
    }
}
