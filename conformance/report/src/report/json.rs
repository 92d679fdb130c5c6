//! Reports as JSON.

use lx_specs::Basis;
use serde_json::{Value, json};

use super::{CaseResult, Report};
use crate::clauses::basis;

const VERSION: u32 = 1;

impl Report<'_> {
    /// The report as one JSON document.
    pub fn json(&self) -> Value {
        let case = |CaseResult { case, verdict, .. }: &CaseResult<'_>| {
            json!({
                "id": case.id,
                "verdict": verdict.name(),
                "file": case.path.to_string_lossy(),
                "line": case.line,
                "clauses": case.clauses,
                "breaks": verdict.broken_clauses(),
                "basis": verdict.broken_clauses().into_iter().filter_map(basis).min().map(Basis::name),
                "blame": verdict.blame(),
                "kind": verdict.kind(),
                "flaky": verdict.is_flaky(),
                "reason": verdict.reason(),
                "failures": verdict.failures(),
                "known": self.known(case),
            })
        };
        json!({
            "version": VERSION,
            "subject": self.subject,
            "engines": self.engines,
            "probe": self.probe_failures,
            "missing_commands": self.missing_commands,
            "ok": self.holds(),
            "seconds": self.time.as_secs_f64(),
            "summary": self.summary(),
            "clauses": self.by_clause(),
            "cases": self.cases.iter().map(case).collect::<Vec<_>>(),
            "changes": self.baseline.as_ref().map(|(_, changes)| changes),
            "findings": self.findings,
            "checks": self.checks,
        })
    }
}
