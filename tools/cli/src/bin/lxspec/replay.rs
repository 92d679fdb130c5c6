//! Runs the reduced programs of findings again, for the gate and for sweeps.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result};
use lx_conformance::{Case, Engine, FailureId, Finding, Reference, Target, Verdict};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

/// The verdict of one implementation on each of some programs, by the text of the program's case file.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Replays(BTreeMap<String, Verdict>);

impl Replays {
    /// Runs those programs that have not run yet, on a target or else on the reference.
    pub(crate) fn run<'a>(
        &mut self,
        programs: impl IntoIterator<Item = &'a String>,
        target: Option<&Target>,
    ) -> Result<()> {
        let new: BTreeSet<&String> = programs.into_iter().filter(|it| !self.has(it)).collect();
        let judge = |program: &String| {
            let verdict =
                match (Case::parse_file(Path::new("finding"), "", program.as_bytes())?.pop(), target) {
                    (Some(case), Some(target)) => target.judge(&case)?,
                    (Some(case), None) => Reference::default().judge(&case),
                    (None, _) => Verdict::Pass,
                };
            Ok((program.clone(), verdict))
        };
        // Use one task for each program, so that a hang does not delay the others.
        let judged = Vec::from_iter(new).into_par_iter().with_max_len(1).map(judge);
        self.0.extend(judged.collect::<Result<Vec<_>>>()?);
        Ok(())
    }

    pub(crate) fn has(&self, program: &str) -> bool {
        self.0.contains_key(program)
    }

    pub(crate) fn add(&mut self, other: Replays) {
        self.0.extend(other.0);
    }

    /// The verdict on the program of a finding. It can be missing only in a merge.
    pub(crate) fn verdict(&self, signature: &str, program: &str) -> Result<&Verdict> {
        self.0.get(program).with_context(|| {
            format!(
                "no shard ran the program that the baseline stores for `{signature}`\n  \
                help: give that baseline to each shard with --baseline"
            )
        })
    }

    /// A stored finding as it fails now, if it still does. A failure on the engine `preferred` is taken
    /// before a more severe one on other engines.
    pub(crate) fn finding(
        &self,
        id: &FailureId,
        program: &str,
        preferred: Option<&Engine>,
    ) -> Result<Option<Finding>> {
        let failures = self.verdict(id.name(), program)?.failures();
        let on_preferred = failures.iter().find(|it| preferred.is_some_and(|one| it.engines.contains(one)));
        Ok(on_preferred.or(failures.first()).map(|failure| Finding {
            signature: id.name().to_owned(),
            kind: failure.kind,
            details: failure.to_string(),
        }))
    }
}
