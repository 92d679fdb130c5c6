//! Loads the baselines that a command reads and writes.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use lx_conformance::{Baseline, FailureId};
use lx_files::is_stream;

/// The reduced programs of some findings. Each is the text of a case file.
pub(crate) type StoredFindings = BTreeMap<FailureId, String>;

/// The baselines that the options name, as they were before the run.
pub(crate) struct Baselines {
    /// The baseline that `--baseline` names.
    pub(crate) given: Option<Baseline>,
    /// The baseline that `--write-baseline` replaces, and whose reasons it keeps.
    pub(crate) replaced: Baseline,
}

impl Baselines {
    /// Loads the baselines. This is done before anything runs, so that an invalid file is reported at once
    /// and is never overwritten.
    pub(crate) fn load(given: Option<&Path>, written: Option<&Path>) -> Result<Baselines> {
        let given = given.map(Baseline::load).transpose()?;
        let is_non_empty_file = |path: &Path| {
            !is_stream(path) && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
        };
        let replaced = match written {
            Some(path) if is_non_empty_file(path) => Baseline::load(path)?,
            _ => given.clone().unwrap_or_default(),
        };
        Ok(Baselines { given, replaced })
    }

    /// The findings that either baseline stores with their programs.
    pub(crate) fn stored_findings(&self) -> StoredFindings {
        [&self.replaced].into_iter().chain(&self.given).flat_map(stored_findings).collect()
    }
}

/// The findings that a baseline stores with their programs.
pub(crate) fn stored_findings(baseline: &Baseline) -> StoredFindings {
    baseline.iter().filter_map(|(id, known)| Some((id.clone(), known.program.clone()?))).collect()
}
