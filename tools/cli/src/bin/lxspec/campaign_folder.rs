//! The folder of a campaign, which one process at a time may write to.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use lx_campaign::Record;

pub(crate) struct CampaignFolder {
    path: PathBuf,
    /// The locked folder, once this process has claimed it. The system releases the lock when the process
    /// ends.
    lock: Option<File>,
}

impl CampaignFolder {
    /// Claims the folder that the user named, making it if need be.
    pub(crate) fn named(path: &Path) -> Result<CampaignFolder> {
        let lock = fs::create_dir_all(path).and_then(|()| try_lock(path));
        let lock = lock.with_context(|| format!("cannot write {}", path.display()))?;
        if lock.is_none() {
            bail!(
                "{} is in use by another lxspec\n  help: wait for it, or give another --out",
                path.display()
            );
        }
        Ok(CampaignFolder { path: path.to_owned(), lock })
    }

    /// A new folder that the first save creates. It is `path`, or if that exists by then, `path.2`, `path.3`
    /// and so on.
    pub(crate) fn new_like(path: PathBuf) -> CampaignFolder {
        CampaignFolder { path, lock: None }
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// The record that the folder already holds.
    pub(crate) fn load(&self) -> Result<Option<Record>> {
        Ok(if self.lock.is_some() { Record::load(&self.path)? } else { None })
    }

    pub(crate) fn save(&mut self, record: &Record) -> Result<()> {
        if self.lock.is_none() {
            self.claim_new().with_context(|| format!("cannot write {}", self.path.display()))?;
        }
        Ok(record.save(&self.path)?)
    }

    /// Creates and locks the first unused folder. Creation is atomic, so concurrent processes get different
    /// ones.
    fn claim_new(&mut self) -> io::Result<()> {
        self.path.parent().map(fs::create_dir_all).transpose()?;
        let later = (2..).map(|run: u64| self.path.with_extension(run.to_string()));
        for path in [self.path.clone()].into_iter().chain(later) {
            let lock = match fs::create_dir(&path) {
                Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => None,
                made => made.and_then(|()| try_lock(&path))?,
            };
            if lock.is_some() {
                *self = CampaignFolder { path, lock };
                break;
            }
        }
        Ok(())
    }
}

/// Reads the campaign in a folder, without claiming it.
pub(crate) fn read(folder: &Path) -> Result<Record> {
    Record::load(folder)?.with_context(|| {
        format!("{} holds no campaign: give a folder that `lxspec fuzz --out` wrote", folder.display())
    })
}

/// Opens and locks a folder, unless another process has locked it.
fn try_lock(path: &Path) -> io::Result<Option<File>> {
    let folder = File::open(path)?;
    match folder.try_lock() {
        Err(TryLockError::WouldBlock) => Ok(None),
        // On a file system without locks, go on unlocked.
        Ok(()) | Err(TryLockError::Error(_)) => Ok(Some(folder)),
    }
}
