//! Finds where the reference's source cites clauses.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use lx_trace::Citation;

/// Each source file of the reference that cites a clause, with its path from the root of the repository.
const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

/// The citations in the source that this program was built from.
pub(crate) fn embedded() -> Vec<Citation> {
    EMBEDDED.iter().flat_map(|(file, source)| Citation::find_all(file, source)).collect()
}

/// The citations under `reference/` in a checkout.
pub(crate) fn read(root: &Path) -> Result<Vec<Citation>> {
    let mut citations = Vec::new();
    for path in lx_files::files_under(&root.join("reference")) {
        let path = path?;
        if path.extension().is_some_and(|it| it == "rs" || it == "lx") {
            let bytes = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
            let file = path.strip_prefix(root).unwrap_or(&path).to_string_lossy();
            citations.extend(Citation::find_all(&file, &String::from_utf8_lossy(&bytes)));
        }
    }
    Ok(citations)
}
