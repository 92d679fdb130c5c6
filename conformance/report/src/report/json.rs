//! Reports as JSON.

use std::collections::HashMap;

use lx_specs::Basis;
use serde_json::{Value, json};

use super::{CaseResult, Report};
use crate::Cause;
use crate::clauses::basis;

const VERSION: u32 = 1;

impl Report<'_> {
    /// The report as one JSON document.
    pub fn json(&self) -> Value {
        let causes = self.causes();
        let cause_ids: HashMap<_, _> =
            causes.iter().flat_map(|cause| cause.cases.iter().map(|it| (&it.case.id, &cause.id))).collect();
        let case = |CaseResult { case, verdict, time }: &CaseResult<'_>| {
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
                "cause": cause_ids.get(&case.id),
                "seconds": time.as_secs_f64(),
            })
        };
        json!({
            "version": VERSION,
            "subject": self.subject,
            "engines": self.engines,
            "probe": self.probe_failures,
            "missing_commands": self.missing_commands,
            "ok": self.holds(),
            "partial": self.partial,
            "against": self.against,
            "seconds": self.time.as_secs_f64(),
            "costs": self.costs,
            "summary": self.summary(),
            "progress": self.progress(),
            "causes": causes.iter().map(cause).collect::<Vec<_>>(),
            "clauses": self.by_clause(),
            "cases": self.cases.iter().map(case).collect::<Vec<_>>(),
            "changes": self.baseline.as_ref().map(|(_, changes)| changes),
            "findings": self.findings,
            "checks": self.checks,
        })
    }
}

fn cause(cause: &Cause<'_>) -> Value {
    json!({
        "id": cause.id,
        "title": cause.title,
        "severity": cause.kind.severity(),
        "kind": cause.kind,
        "cases": cause.cases.iter().map(|it| &it.case.id).collect::<Vec<_>>(),
        "example": cause.example().case.id,
        "clauses": cause.clauses,
        "basis": cause.clauses.iter().filter_map(|id| basis(id)).min().map(Basis::name),
        "blame": cause.blame,
        "known": cause.is_known,
        "excuse": cause.excuse,
        "reason": cause.reason,
    })
}
