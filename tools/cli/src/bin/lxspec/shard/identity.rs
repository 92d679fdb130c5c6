//! What the results of a shard depend on. Shards belong to one run if they agree in all of it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, bail};
use lx_campaign::{Executor, Setting};
use lx_conformance::{Baseline, Interrupt, Reference, Target};
use serde::{Deserialize, Serialize};

use crate::baselines::Baselines;
use crate::options::TargetOptions;

/// A value or a digest for each aspect that applies to the run. No path is part of it, so machines may keep
/// their files in different places.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Identity(BTreeMap<Aspect, String>);

/// One thing in which two runs can differ. Causes come before their effects.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Aspect {
    #[strum(to_string = "their targets")]
    Target,
    #[strum(to_string = "the build of their target")]
    Build,
    #[strum(to_string = "their target files")]
    TargetFile,
    #[strum(to_string = "the build that --against names")]
    OlderBuild,
    #[strum(to_string = "their baselines")]
    Baseline,
    #[strum(to_string = "their corpus of cases")]
    Corpus,
    #[strum(to_string = "their selection of cases")]
    Selection,
    #[strum(to_string = "their options")]
    Options,
    #[strum(to_string = "their tables")]
    Tables,
    #[strum(to_string = "what works on their machines")]
    Engines,
    #[strum(to_string = "the tables or the generator of their lxspec")]
    Searches,
}

impl Identity {
    /// The identity of a run on a target, or else on the reference.
    pub(crate) fn new(
        target: Option<&Target>,
        options: &TargetOptions,
        baselines: &Baselines,
    ) -> Result<Identity> {
        let mut identity = Identity::default();
        identity.set(Aspect::Target, target.map_or("reference", Target::name));
        if let Some(target) = target {
            identity.set_build(Aspect::Build, target);
        } else {
            identity.set(Aspect::Build, file_digest(&env::current_exe()?)?);
        }
        if let Some(timeout) = options.timeout {
            identity.add_options(&format!("--timeout {}", timeout.as_secs_f64()));
        }
        if let Some(file) = &options.target {
            identity.set(Aspect::TargetFile, file_digest(file)?);
        }
        if let Some(baseline) = &baselines.given {
            identity.set(Aspect::Baseline, baseline_digest(baseline));
        }
        Ok(identity)
    }

    pub(crate) fn set(&mut self, aspect: Aspect, value: impl Into<String>) {
        self.0.insert(aspect, value.into());
    }

    /// Records the build of a target, identified as a campaign identifies it.
    pub(crate) fn set_build(&mut self, aspect: Aspect, target: &Target) {
        let executor = Executor::new(Reference::default(), Some(target.clone()), Interrupt::default());
        self.set(aspect, Setting::new(&executor, &[]).build.unwrap_or_default());
    }

    /// Adds some command-line options to those that are recorded.
    pub(crate) fn add_options(&mut self, words: &str) {
        let options = self.0.entry(Aspect::Options).or_default();
        *options = format!("{options} {words}").trim().to_owned();
    }

    pub(crate) fn get(&self, aspect: Aspect) -> Option<&str> {
        self.0.get(&aspect).map(String::as_str)
    }

    /// The first aspect in which two identities differ, with both values.
    pub(super) fn difference(&self, other: &Identity) -> Option<String> {
        let aspects: BTreeSet<Aspect> = self.0.keys().chain(other.0.keys()).copied().collect();
        let aspect = aspects.into_iter().find(|&it| self.get(it) != other.get(it))?;
        let [one, other] = [self, other].map(|it| it.get(aspect).unwrap_or("none"));
        Some(format!("{aspect} ({one}, and {other})"))
    }

    /// Checks that a merge has the baseline that its shards had: as `--baseline`, or else as the file that
    /// `--write-baseline` replaces. Shards that had none go with any.
    pub(crate) fn check_baseline(&self, baselines: &Baselines) -> Result<()> {
        let of_merge = baseline_digest(baselines.given.as_ref().unwrap_or(&baselines.replaced));
        match (self.get(Aspect::Baseline), &baselines.given) {
            (Some(of_shards), Some(_)) if of_shards != of_merge => {
                bail!("the shards ran with another baseline\n  help: give that one, or run them again")
            }
            (Some(of_shards), None) if of_shards != of_merge => {
                bail!("the shards ran with a baseline\n  help: give the same one with --baseline")
            }
            _ => Ok(()),
        }
    }
}

/// A checksum of some texts. It guards against mistakes, and not against forgery.
pub(crate) fn digest(texts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut hasher = crc32fast::Hasher::new();
    for text in texts {
        hasher.update(&(text.as_ref().len() as u64).to_le_bytes());
        hasher.update(text.as_ref());
    }
    format!("{:08x}", hasher.finalize())
}

fn file_digest(path: &Path) -> Result<String> {
    Ok(digest([fs::read(path).with_context(|| format!("cannot read {}", path.display()))?]))
}

/// Only one version of lxspec ever compares these digests, so the debug form is stable enough.
fn baseline_digest(baseline: &Baseline) -> String {
    digest([format!("{baseline:?}")])
}
