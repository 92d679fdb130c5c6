//! Gathers the findings that a campaign is given at its start.

use std::path::PathBuf;

use anyhow::Result;
use lx_campaign::KnownFindings;
use lx_conformance::{Baseline, FailureId};

use crate::campaign_folder;

/// The findings of a baseline, and of the earlier campaigns in `folders`.
pub(super) fn load(baseline: Option<&Baseline>, folders: &[PathBuf]) -> Result<KnownFindings> {
    let mut known = KnownFindings::default();
    for folder in folders {
        known.add_campaign(&campaign_folder::read(folder)?);
    }
    let stored = baseline.map(Baseline::stored_findings).unwrap_or_default();
    for (id, _) in baseline.into_iter().flat_map(Baseline::iter) {
        // No finding of a campaign has the signature of a sweep's.
        if let FailureId::Finding(signature) = id
            && !id.is_of_sweep()
        {
            known.add_listed(signature, stored.iter().find(|(it, _)| it == signature).map(|(_, case)| case));
        }
    }
    Ok(known)
}
