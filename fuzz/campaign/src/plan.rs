//! The configuration of a campaign, which determines the programs that it tests.

use std::str::FromStr;

use lx_case::{Feature, Features};
use lx_smith::{Config, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

use crate::hash::{draw, stable_hash};

/// The options that determine which programs a campaign tests, and how it reduces and groups them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// The random seed. Together with an index, it determines a program.
    pub seed: u64,
    /// The index of the first program.
    pub start: u64,
    /// The switches that no program uses.
    pub avoid: Switches,
    /// The switches that are enabled for every program.
    pub favour: Switches,
    /// If set, all programs come from this source.
    pub only: Option<Source>,
    /// Whether earlier findings influence which programs are generated and reduced later.
    pub steer: bool,
    /// The maximum number of probes for one reduction.
    pub budget: u64,
}

/// Where a program comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Source {
    /// The generator.
    Generated,
    /// A meaning-preserving mutation of a given program.
    Mutant,
    /// A program with one injected compile error.
    NearMiss,
}

/// One index in this many also gets a near miss. Near misses are small, so they take a smaller share of the
/// time.
const NEAR_MISS_EVERY: u64 = 3;

impl Plan {
    /// The default budget.
    pub const BUDGET: u64 = 600;

    /// The default plan: steering is on, and all sources are used.
    pub fn new(seed: u64) -> Plan {
        let (avoid, favour) = (Switches::NONE, Switches::NONE);
        Plan { seed, start: 0, avoid, favour, only: None, steer: true, budget: Plan::BUDGET }
    }

    /// Identifies what a seed means to this build: its version, and a hash of the first programs of seed 0.
    pub fn generator_id() -> String {
        const SAMPLE: u64 = 64;
        let plan = Plan::new(0);
        let origins = (0..SAMPLE).flat_map(|index| {
            plan.sources(index, false).into_iter().map(move |source| Origin {
                source,
                index,
                avoid: Switches::NONE,
            })
        });
        let files = origins.filter_map(|origin| plan.program(&origin, &[])).flat_map(|program| program.files);
        let hash = stable_hash(&files.flat_map(|file| file.text).collect::<Vec<u8>>());
        format!("{}-{:08x}", env!("CARGO_PKG_VERSION"), hash >> 32)
    }

    /// The sources that have a program at `index`.
    pub(crate) fn sources(&self, index: u64, has_originals: bool) -> Vec<Source> {
        // Decide by a hash, since `index % n` would give all the near misses to some shards.
        let near_miss = draw(self.seed, index, b"near miss").is_multiple_of(NEAR_MISS_EVERY);
        let all = [(Source::Generated, true), (Source::Mutant, has_originals), (Source::NearMiss, near_miss)];
        match self.only {
            Some(only) => vec![only],
            None => all.into_iter().filter_map(|(source, present)| present.then_some(source)).collect(),
        }
    }

    /// Generates the program that `origin` identifies. Mutants are made from `originals`.
    pub(crate) fn program(&self, origin: &Origin, originals: &[Program]) -> Option<Program> {
        let (config, index) = (Config { avoid: origin.avoid, favour: self.favour }, origin.index);
        match origin.source {
            Source::Generated => Some(lx_smith::generate(&config, self.seed, index)),
            Source::NearMiss => Some(lx_smith::near_miss(&config, self.seed, index)?.program),
            Source::Mutant => {
                let chosen = draw(self.seed, index, b"original").checked_rem(originals.len() as u64)?;
                lx_smith::mutate(&config, &originals[chosen as usize], self.seed, index)
            }
        }
    }
}

/// The switches that need a feature which is not among `features`.
pub fn unsupported_switches(features: Features) -> Switches {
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

/// Identifies one program of a [`Plan`], so that it can be generated again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Origin {
    /// Where the program comes from.
    pub source: Source,
    /// The program's index in the campaign.
    pub index: u64,
    /// The switches that were off: the plan's, those that the target lacks, and those that steering chose.
    pub avoid: Switches,
}

impl Source {
    /// The name that `--only` takes.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl FromStr for Source {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Source, &'static str> {
        let all = [Source::Generated, Source::Mutant, Source::NearMiss];
        all.into_iter().find(|source| source.name() == name).ok_or("give generated, mutant or near-miss")
    }
}
