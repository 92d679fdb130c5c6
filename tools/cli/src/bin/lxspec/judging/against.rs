//! `--against`: an older build of the target, whose results stand in for a baseline.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result};
use lx_conformance::{Baseline, CaseResult, Check, Report, Scope, Target, Verdict};

use crate::output::{self, plural};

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

/// Fails if the new build has lost a command or a pass. That is a regression which no case fails on.
pub(super) fn check(old: &Target, old_results: &[CaseResult<'_>], new: &Report<'_>) -> Check {
    let lacked = old.missing_commands();
    let lost_commands = new.missing_commands.iter().filter(|command| !lacked.contains(command));
    let passed: HashSet<_> =
        old_results.iter().filter(|it| it.verdict == Verdict::Pass).map(|it| &it.case.id).collect();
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
    let failed = old_results.iter().filter(|it| it.verdict.kind().is_some()).count();
    Check {
        name: "against",
        summary: format!("{}, on which {} passed and {failed} failed", old.program().display(), passed.len()),
        problems: lost_commands.chain(lost_cases).collect(),
    }
}
