//! Turns the results of a whole run of `test` or `gate` into its reports, its baseline and its exit status.

use anyhow::Result;

use super::baseline::BaselineOptions;
use super::cases::Cases;
use super::history::History;
use super::reports::ReportOptions;
use super::results::RunResults;
use crate::baselines::Baselines;
use crate::exit_status::ExitStatus;
use crate::output;

/// Checks the results against the baseline, and writes them in each requested format.
pub(super) fn conclude(
    results: &RunResults,
    cases: &Cases,
    mut baselines: Baselines,
    baseline: &BaselineOptions,
    reports: &ReportOptions,
) -> Result<ExitStatus> {
    results.learn_from_old(cases, &mut baselines)?;
    let mut report = results.report(cases, &baselines.stored_findings())?;
    let is_gate_in_text = results.gate.is_some() && !reports.json;
    if is_gate_in_text {
        // This differs from run to run, so it stays out of standard output.
        output::print_error(report.cost_table());
    }
    baseline.add_provenance(&mut report);
    let (known, baseline_written) = baseline.write(baselines, &report);
    baseline.compare(&mut report, known.as_ref());
    if let Some(key) = results.history {
        History::with_key(key, &report.subject).add(&report);
    }
    output::combine(baseline_written, reports.write(&report))?;
    baseline.warn_if_stale(&report);
    if is_gate_in_text {
        let partial = if results.is_partial() { "partial run " } else { "" };
        output::print(format_args!("gate: {partial}{}\n", if report.holds() { "passed" } else { "failed" }))?;
    }
    Ok(ExitStatus::success_if(report.holds()))
}
