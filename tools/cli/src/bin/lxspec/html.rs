//! Writes reports as web pages. Every page about a run is made from the run's JSON document.

use std::collections::HashSet;
use std::path::Path;

use anyhow::Result;
use lx_conformance::{Case, Report};
use lx_specs::Spec;
use lx_trace::{Results, Trace};

use crate::{citations, corpus, evidence, output};

const INDEX: &str = "index.html";

/// Writes the report of a run of `test` or `gate`.
pub(crate) fn write_report(report: &Report<'_>, folder: &Path) -> Result<()> {
    let cases: Vec<&Case> = report.cases.iter().map(|judged| judged.case).collect();
    write_results(&[Results::from_json(&report.json())?], &cases, folder)
}

/// Writes the report of one run, or a comparison of several and the report of each. The text of a case comes
/// from `cases`, or else from the built-in corpus.
pub(crate) fn write_results(runs: &[Results], cases: &[&Case], folder: &Path) -> Result<()> {
    let (spec, built_in) = (Spec::embedded(), corpus::load(&[])?);
    let mut seen = HashSet::new();
    let cases = cases.iter().copied().chain(built_in.cases()).filter(|case| seen.insert(&case.id));
    let mut evidence = evidence::gather(cases, &[], None);
    evidence.cases.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
    let trace = Trace::new(&spec, &evidence).with_citations(citations::embedded());
    if let [run] = runs {
        return write_index(&trace.results_to_html(run), folder);
    }
    let report_of = |index: usize| format!("result-{}.html", index + 1);
    for (index, run) in runs.iter().enumerate() {
        output::save(&folder.join(report_of(index)), trace.results_to_html(run))?;
    }
    write_index(&trace.comparison_to_html(runs, report_of), folder)
}

/// Writes the first page of a report into a folder, and leaves whatever else is there.
pub(crate) fn write_index(page: &str, folder: &Path) -> Result<()> {
    let path = folder.join(INDEX);
    output::save(&path, page)?;
    output::note(format_args!("wrote {}", path.display()));
    Ok(())
}
