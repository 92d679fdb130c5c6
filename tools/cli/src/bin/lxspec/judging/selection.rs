//! The options that choose which cases run, and `--list`, which shows the choice.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use lx_conformance::{Baseline, Case, CaseId, FailureId};
use serde_json::json;

use super::history::{History, Record};
use crate::output::{self, plural};

const JSON_VERSION: u32 = 1;

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing cases (a case runs if it matches each option that is given)")]
pub(super) struct Selection {
    /// Only cases whose id contains this text; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Only cases that cite this clause, or one under it; may be repeated
    #[arg(long, value_name = "ID")]
    clause: Vec<String>,
    /// Only the case with this id; may be repeated
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    case: Vec<String>,
    /// Only cases that failed when they last ran on this target; with --baseline, not the known failures
    #[arg(long)]
    failed: bool,
    /// Only cases that the baseline lists
    #[arg(long, requires = "baseline")]
    known: bool,
    /// Only the cases of this cause, from an earlier run on this target; may be repeated
    #[arg(long, value_name = "ID")]
    cause: Vec<String>,
    /// Leave out cases whose id contains this text, or that cite this clause or one under it; may be repeated
    #[arg(long, value_name = "TEXT")]
    skip: Vec<String>,
    /// Print the ids of the chosen cases, and run nothing
    #[arg(long, conflicts_with_all = ["write_baseline", "json_file", "junit", "markdown", "html"])]
    pub(super) list: bool,
    /// Stop at the first failure that counts against the target
    #[arg(long, short = 'x', conflicts_with = "shard")]
    pub(super) fail_fast: bool,
}

impl Selection {
    /// Whether any option narrows the run.
    pub(super) fn is_narrowed(&self) -> bool {
        let lists = [&self.filter, &self.clause, &self.case, &self.cause, &self.skip];
        self.failed || self.known || lists.iter().any(|values| !values.is_empty())
    }

    /// The cases that match all the options. It is an error if there are none, unless that is because nothing
    /// failed. `expects_failures` says whether the run is compared with a baseline or an older build.
    pub(super) fn choose<'a>(
        &self,
        cases: &'a [Case],
        history: &History,
        baseline: Option<&Baseline>,
        expects_failures: bool,
    ) -> Result<Vec<&'a Case>> {
        if cases.is_empty() {
            bail!("there is no case to run: a case file is a list in a `.yaml` file");
        }
        let mut chosen = self.matching_names(cases)?;
        let record = if self.failed || !self.cause.is_empty() { history.load()? } else { Record::default() };
        if !self.cause.is_empty() {
            let members = self.members_of_causes(&record)?;
            chosen.retain(|case| members.contains(&case.id));
        }
        for text in &self.skip {
            let is_skipped = |case: &Case| contains(case, text) || cites(case, text);
            // This is no error, since an upgrade may retire a case that a script skips.
            if !cases.iter().any(is_skipped) {
                output::note(no_match("--skip", text, cases));
            }
            chosen.retain(|case| !is_skipped(case));
        }
        if chosen.is_empty() {
            bail!("no case matches all of the choices at once");
        }
        if let Some(baseline) = baseline.filter(|_| self.known) {
            chosen.retain(|case| baseline.get(&FailureId::Case(case.id.clone())).is_some());
            if chosen.is_empty() {
                output::note("the baseline lists none of these cases");
                return Ok(chosen);
            }
        }
        if self.failed {
            let is_excused = |id| expects_failures && !self.known && record.excused.contains(id);
            chosen.retain(|case| record.failed.contains(&case.id) && !is_excused(&case.id));
            if chosen.is_empty() {
                let others = match record.failed.iter().filter(|id| !is_excused(id)).count() {
                    0 => String::new(),
                    count => format!(", but {} did", plural(count as u64, "other case")),
                };
                output::note(format_args!("none of these cases failed last time{others}"));
            }
        }
        Ok(chosen)
    }

    /// The cases that match `--filter`, `--clause` and `--case`. A value that matches no case is an error.
    fn matching_names<'a>(&self, cases: &'a [Case]) -> Result<Vec<&'a Case>> {
        type Matches = fn(&Case, &str) -> bool;
        let choices: [(&str, &[String], Matches); 3] = [
            ("--filter", &self.filter, contains),
            ("--clause", &self.clause, cites),
            ("--case", &self.case, |case, id| case.id.as_str() == id),
        ];
        let mut chosen: Vec<&Case> = cases.iter().collect();
        for (option, values, matches) in choices.into_iter().filter(|(_, values, _)| !values.is_empty()) {
            if let Some(value) = values.iter().find(|value| !cases.iter().any(|case| matches(case, value))) {
                bail!(no_match(option, value, cases));
            }
            chosen.retain(|case| values.iter().any(|value| matches(case, value)));
        }
        Ok(chosen)
    }

    fn members_of_causes<'r>(&self, record: &'r Record) -> Result<BTreeSet<&'r CaseId>> {
        let mut members = BTreeSet::new();
        for id in &self.cause {
            let Some(cases) = record.causes.get(id) else {
                let help = did_you_mean(id, record.causes.keys().map(String::as_str));
                bail!("the last run on this target has no cause `{id}`{help}");
            };
            members.extend(cases);
        }
        Ok(members)
    }
}

/// Prints the id of each case on a line of its own, or one JSON document.
pub(super) fn list(cases: &[&Case], as_json: bool) -> Result<()> {
    if !as_json {
        return output::print(cases.iter().map(|case| format!("{}\n", case.id)).collect::<String>());
    }
    let entry = |case: &&Case| {
        let file = case.path.to_string_lossy();
        json!({ "id": case.id, "file": file, "line": case.line, "clauses": case.clauses })
    };
    let cases: Vec<_> = cases.iter().map(entry).collect();
    output::print_json(&json!({ "version": JSON_VERSION, "cases": cases }))
}

fn no_match(option: &str, value: &str, cases: &[Case]) -> String {
    let names =
        cases.iter().flat_map(|case| case.clauses.iter().map(String::as_str).chain([case.id.as_str()]));
    format!("no case matches {option} `{value}`{}", did_you_mean(value, names))
}

fn did_you_mean<'a>(text: &str, names: impl Iterator<Item = &'a str>) -> String {
    lx_yaml::closest(text, names).map(|name| format!("\n  help: did you mean `{name}`?")).unwrap_or_default()
}

fn contains(case: &Case, text: &str) -> bool {
    case.id.as_str().contains(text)
}

/// `scope.hoist` covers itself and `scope.hoist.group`, but not `scope.hoisted`.
fn cites(case: &Case, prefix: &str) -> bool {
    let mut rests = case.clauses.iter().filter_map(|id| id.strip_prefix(prefix.trim_end_matches('.')));
    rests.any(|rest| rest.is_empty() || rest.starts_with('.'))
}
