//! Remembers which cases failed on each target, for `--failed` and `--cause`, and which were slow.
//!
//! The records are kept in the user's state folder, one file for each target. A run changes only what is
//! recorded of the cases that it ran.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};

use anyhow::{Context, Result, bail};
use lx_conformance::{CaseId, Report, Target};
use serde::{Deserialize, Serialize};

/// The time of a case is recorded from this long on.
const SLOW: Duration = Duration::from_millis(250);

/// The file that holds the record of one target.
pub(super) struct History {
    /// The hash that names the file.
    pub(super) key: u32,
    /// It is `None` for a user without a home folder.
    file: Option<PathBuf>,
    subject: String,
}

/// The latest results of one target.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Record {
    /// The cases that failed when they last ran.
    pub(super) failed: BTreeSet<CaseId>,
    /// Those of them whose failure was expected, because a baseline or an older build has it too.
    pub(super) excused: BTreeSet<CaseId>,
    /// The cases of each cause, by its id.
    pub(super) causes: BTreeMap<String, BTreeSet<CaseId>>,
    /// The seconds of each slow case.
    pub(super) seconds: BTreeMap<CaseId, f64>,
}

impl History {
    /// A target is identified by the paths of its file and its executable, so a rebuild keeps the record.
    pub(super) fn of(target: Option<&Target>, target_file: Option<&Path>) -> History {
        let mut hasher = crc32fast::Hasher::new();
        for path in target_file.into_iter().chain(target.map(Target::program)) {
            let is_on_path = Some(path) != target_file && path.is_relative();
            let path = if is_on_path { path.to_owned() } else { with_canonical_folder(path) };
            hasher.update(path.as_os_str().as_encoded_bytes());
            hasher.update(&[0]);
        }
        History::with_key(hasher.finalize(), target.map_or("the reference", Target::name))
    }

    pub(super) fn with_key(key: u32, subject: &str) -> History {
        let file = state_folder().map(|folder| folder.join(format!("lxspec/last-run/{key:08x}.json")));
        History { key, file, subject: subject.to_owned() }
    }

    pub(super) fn load(&self) -> Result<Record> {
        let file = self.file.as_ref().context("no run is on record: set HOME or XDG_STATE_HOME")?;
        let help = "help: run the cases once without --failed and --cause";
        match fs::read(file).and_then(|bytes| Ok(serde_json::from_slice(&bytes)?)) {
            Ok(record) => Ok(record),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                bail!("no run of {} is on record in {}\n  {help}", self.subject, file.display())
            }
            Err(cause) => bail!("cannot read the last run from {}: {cause}\n  {help}", file.display()),
        }
    }

    /// Adds a run to the record. A record that cannot be written does not affect the run.
    pub(super) fn add(&self, report: &Report<'_>) {
        let mut record = self.load().unwrap_or_default();
        let ran: BTreeSet<&CaseId> = report.cases.iter().map(|it| &it.case.id).collect();
        record.failed.retain(|id| !ran.contains(id));
        record.excused.retain(|id| !ran.contains(id));
        record.seconds.retain(|id, _| !ran.contains(id));
        let slow = report.cases.iter().filter(|it| it.time >= SLOW);
        record.seconds.extend(slow.map(|it| (it.case.id.clone(), it.time.as_secs_f64())));
        // A partial run only adds to the causes, so that the same `--cause` can confirm a fix again.
        if report.partial.is_none() {
            record.causes.values_mut().for_each(|cases| cases.retain(|id| !ran.contains(id)));
            record.causes.retain(|_, cases| !cases.is_empty());
        }
        for cause in report.causes() {
            let ids = || cause.cases.iter().map(|it| it.case.id.clone());
            record.failed.extend(ids());
            record.excused.extend(ids().filter(|_| cause.is_known));
            record.causes.entry(cause.id.clone()).or_default().extend(ids());
        }
        if let (Some(file), Ok(bytes)) = (&self.file, serde_json::to_vec(&record)) {
            _ = lx_files::save(file, bytes);
        }
    }
}

/// The user's folder for state, as the XDG Base Directory Specification defines it.
fn state_folder() -> Option<PathBuf> {
    let named = env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    named.or_else(|| Some(env::home_dir().filter(|path| path.is_absolute())?.join(".local/state")))
}

/// One spelling for the path of a file. The file itself may be a link that each build points elsewhere.
fn with_canonical_folder(path: &Path) -> PathBuf {
    let canonical = || Some(Path::new(".").join(path.parent()?).canonicalize().ok()?.join(path.file_name()?));
    canonical().unwrap_or_else(|| path.to_owned())
}
