//! The stored form of a campaign: a folder with `campaign.json`, which is used to resume and merge it, and
//! one subfolder for each finding.

mod output;

use std::path::{Path, PathBuf};
use std::{fs, io};

use lx_engines::Target;
use lx_smith::Program;
use serde::{Deserialize, Serialize};

pub use self::output::entry_path;
use crate::hash::stable_hash;
use crate::{Campaign, Executor, KnownFindings, Plan, Results, Shard, Signature};

/// The version of `campaign.json`, `finding.json` and [`Record::summary`].
const VERSION: u32 = 1;
const FILE: &str = "campaign.json";

/// The shards of one campaign that are stored in a folder. There is one, unless several were merged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    version: u32,
    setting: Setting,
    /// The shards, in order. There is at least one.
    shards: Vec<Campaign>,
}

/// What a campaign's results depend on besides its plan: the implementation under test and the originals.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Setting {
    /// The version of lxspec that last ran the campaign. Another version may resume it, so each example
    /// records its own.
    pub lxspec: String,
    /// The name of the target, or `reference`.
    pub subject: String,
    /// A digest of the target's executable and of the scripts that its commands name.
    pub build: Option<String>,
    /// A digest of the executable alone. Records of 0.1.1 lack it: there `build` is that digest, or is
    /// missing for an executable that was found on `PATH`.
    executable: Option<String>,
    /// A digest of the programs that mutants are made from.
    pub originals: Option<String>,
    /// The command-line arguments that selected the target, on the machine that ran the campaign.
    pub target_words: Vec<String>,
    /// The command-line arguments that selected the originals, on that machine.
    pub original_words: Vec<String>,
}

/// An error in loading, saving, resuming or merging a [`Record`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// A file could not be read or written.
    #[error("cannot {verb} {}: {cause}", path.display())]
    Io {
        /// `read` or `write`.
        verb: &'static str,
        /// The file.
        path: PathBuf,
        /// The underlying error.
        cause: io::Error,
    },
    /// The file is damaged, or of another version.
    #[error("{} is not the record of a campaign in version {VERSION}: {cause}", path.display())]
    Format {
        /// The file.
        path: PathBuf,
        /// What is wrong.
        cause: String,
    },
    /// Two records belong to different campaigns. The text says what differs.
    #[error("the campaigns differ in {0}")]
    Differ(&'static str),
    /// Two records would count some program twice.
    #[error("the shards {0} and {1} overlap")]
    Overlap(Shard, Shard),
}

impl Setting {
    /// The setting of a campaign that runs on `executor`.
    pub fn new(executor: &Executor, originals: &[Program]) -> Setting {
        let digest = |bytes: &[u8]| format!("{:016x}", stable_hash(bytes));
        let texts = originals.iter().flat_map(|program| &program.files).map(|file| digest(&file.text));
        let files = executor.target().map(Target::build_files).unwrap_or_default();
        let files: Vec<String> =
            files.iter().filter_map(|file| Some(digest(&fs::read(file).ok()?))).collect();
        Setting {
            lxspec: env!("CARGO_PKG_VERSION").into(),
            subject: executor.target().map_or("reference", |target| target.name()).into(),
            build: if files.len() > 1 {
                Some(digest(files.concat().as_bytes()))
            } else {
                files.first().cloned()
            },
            executable: files.first().cloned(),
            originals: (!originals.is_empty()).then(|| digest(texts.collect::<String>().as_bytes())),
            target_words: Vec::new(),
            original_words: Vec::new(),
        }
    }

    /// Whether the builds are the same, as far as both records identify them.
    fn has_build_of(&self, other: &Setting) -> bool {
        match (&self.executable, &other.executable) {
            (None, Some(_)) => self.build.is_none() || self.build == other.executable,
            (Some(_), None) => other.has_build_of(self),
            _ => self.build == other.build,
        }
    }
}

impl KnownFindings {
    /// Adds the findings of an earlier campaign, and those that it was given in turn.
    pub fn add_campaign(&mut self, record: &Record) {
        let (given, found) = (&record.shards[0].prior, record.results());
        self.prior.found_earlier.extend(given.found_earlier.iter().chain(found.groups.keys()).cloned());
        self.prior.results.add(given.results.clone());
        self.prior.results.add(found);
    }
}

impl Record {
    /// The record of one shard.
    pub fn new(setting: Setting, mut campaign: Campaign) -> Record {
        // Round the time, because the JSON parser may misread the last digit of a longer number.
        campaign.seconds = (campaign.seconds * 1e6).round() / 1e6;
        Record { version: VERSION, setting, shards: vec![campaign] }
    }

    /// Reads the record in a folder, if it has one.
    pub fn load(folder: &Path) -> Result<Option<Record>, RecordError> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let path = folder.join(FILE);
        let bytes = match fs::read(&path) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(None),
            result => result.map_err(|cause| RecordError::Io { verb: "read", path: path.clone(), cause })?,
        };
        let record = match serde_json::from_slice(&bytes) {
            Ok(Versioned { version }) if version != VERSION => Err(format!("it has version {version}")),
            _ => serde_json::from_slice::<Record>(&bytes).map_err(|cause| cause.to_string()),
        };
        let whole = |record: Record| {
            if record.shards.is_empty() { Err("it has no shard".into()) } else { Ok(record) }
        };
        record.and_then(whole).map(Some).map_err(|cause| RecordError::Format { path, cause })
    }

    /// Returns the saved campaign, after checking that it has the same plan, setting and shard as `fresh`.
    pub fn resume(mut self, fresh: &Record) -> Result<Campaign, RecordError> {
        self.check_same_campaign(fresh)?;
        let shards =
            |record: &Record| record.shards.iter().map(|campaign| campaign.shard).collect::<Vec<_>>();
        if shards(&self) != shards(fresh) {
            return Err(RecordError::Differ("their shards"));
        }
        Ok(self.shards.swap_remove(0))
    }

    /// Adds the shards of another record of the same campaign.
    pub fn merge(&mut self, other: Record) -> Result<(), RecordError> {
        self.check_same_campaign(&other)?;
        for Campaign { shard: new, .. } in &other.shards {
            if let Some(old) = self.shards.iter().find(|old| old.shard.overlaps(*new)) {
                return Err(RecordError::Overlap(old.shard, *new));
            }
        }
        // Later shards are compared with the record that identifies the build best.
        if self.setting.executable.is_none() {
            (self.setting.build, self.setting.executable) = (other.setting.build, other.setting.executable);
        }
        self.shards.extend(other.shards);
        self.shards.sort_by_key(|campaign| campaign.shard);
        Ok(())
    }

    /// Whether this record contains all the results of `other`, so that it may overwrite it.
    pub fn includes(&self, other: &Record) -> bool {
        let has = |old: &Campaign| {
            self.shards
                .iter()
                .any(|new| new.shard == old.shard && new.results.programs >= old.results.programs)
        };
        self.check_same_campaign(other).is_ok() && other.shards.iter().all(has)
    }

    fn check_same_campaign(&self, other: &Record) -> Result<(), RecordError> {
        let (plan, setting) = (self.plan(), &self.setting);
        let (other_plan, other_setting) = (other.plan(), &other.setting);
        let differences = [
            (plan.seed != other_plan.seed, "their seeds"),
            (setting.subject != other_setting.subject, "their targets"),
            (!setting.has_build_of(other_setting), "the build of their target"),
            (setting.originals != other_setting.originals, "the programs that they mutate"),
            (plan != other_plan, "their options"),
        ];
        differences
            .into_iter()
            .find(|(differ, _)| *differ)
            .map_or(Ok(()), |(_, what)| Err(RecordError::Differ(what)))
    }

    /// The plan that all its shards follow.
    pub fn plan(&self) -> &Plan {
        &self.shards[0].plan
    }

    /// The implementation and the originals that the campaign ran with.
    pub fn setting(&self) -> &Setting {
        &self.setting
    }

    /// Whether an earlier campaign that this one was given had found this group.
    pub fn was_found_earlier(&self, signature: &Signature) -> bool {
        self.shards.iter().any(|campaign| campaign.prior.found_earlier.contains(signature))
    }

    /// Whether its shards cover every index.
    pub fn is_whole(&self) -> bool {
        self.shards.iter().map(|campaign| campaign.shard.fraction()).sum::<f64>() > 1.0 - 1e-9
    }

    /// The sum of its shards' results.
    pub fn results(&self) -> Results {
        let mut sum = Results::default();
        self.shards.iter().for_each(|campaign| sum.add(campaign.results.clone()));
        sum
    }

    /// The sum of its shards' times.
    pub fn seconds(&self) -> f64 {
        self.shards.iter().map(|campaign| campaign.seconds).sum()
    }
}
