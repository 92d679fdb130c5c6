//! `--against`: an older build of the target, whose results stand in for a baseline.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result};
use lx_conformance::{Baseline, CaseResult, Check, Report, Scope, Target, Verdict};
use serde::{Deserialize, Serialize};

use super::verdicts::Verdicts;
use crate::output::{self, plural};
use crate::searches::Searches;
use crate::subject::Abilities;

/// What the older build did.
#[derive(Serialize, Deserialize)]
pub(super) struct OldResults {
    /// The value of `--against`.
    pub(super) argument: String,
    /// The executable that it stands for.
    program: String,
    pub(super) abilities: Abilities,
    pub(super) verdicts: Verdicts,
    pub(super) searches: Searches,
}

/// The target with the older executable, probed.
pub(super) fn old_build(new: &Target, program: &Path) -> Result<Target> {
    let old = new.clone().with_program(program).probed().context("the build that --against names")?;
    old.probe_failures().iter().for_each(|failure| output::note(failure.warning("the older build")));
    Ok(old)
}

/// The baseline that lists the failures among some results.
pub(super) fn baseline_of(results: Vec<CaseResult<'_>>) -> Baseline {
    Baseline::default().updated(&Report::new("", Scope::Files(&[]), results))
}

impl OldResults {
    pub(super) fn new(argument: &Path, old: &Target, verdicts: Verdicts) -> OldResults {
        OldResults {
            argument: argument.display().to_string(),
            program: old.program().display().to_string(),
            abilities: Abilities::of(Some(old)),
            verdicts,
            searches: Searches::default(),
        }
    }

    /// Adds what another shard saw.
    pub(super) fn add(&mut self, other: OldResults) {
        self.verdicts.add(other.verdicts);
        self.searches.add(other.searches);
    }

    /// Fails if the new build has lost a command or a pass. That is a regression which no case fails on.
    pub(super) fn check(&self, new: &Report<'_>) -> Check {
        let lacked = &self.abilities.missing_commands;
        let lost_commands = new.missing_commands.iter().filter(|name| !lacked.iter().any(|it| it == **name));
        let passed = self.verdicts.iter().filter(|(_, verdict)| **verdict == Verdict::Pass);
        let passed: HashSet<_> = passed.map(|(id, _)| id).collect();
        let mut lost_cases = BTreeMap::<&str, u64>::new();
        for result in new.cases.iter().filter(|it| passed.contains(&it.case.id)) {
            if let Verdict::Unsupported(reason) = &result.verdict {
                *lost_cases.entry(reason).or_default() += 1;
            }
        }
        let lost_commands =
            lost_commands.map(|command| format!("only the older build has the command `{command}`"));
        let lost_cases = lost_cases
            .iter()
            .map(|(why, &count)| format!("{} passed, now unsupported: {why}", plural(count, "case")));
        let failed = self.verdicts.iter().filter(|(_, verdict)| verdict.kind().is_some()).count();
        Check {
            name: "against",
            summary: format!("{}, on which {} passed and {failed} failed", self.program, passed.len()),
            problems: lost_commands.chain(lost_cases).collect(),
        }
    }
}
