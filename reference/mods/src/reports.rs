//! Converts the result of an `analyze` hook to diagnostics (`mod.analyze.*`).

use lx_compiler::{Place, Unit};
use lx_runtime::{Heap, Value};
use lx_syntax::{Code, Problem, Severity};

use crate::data::{Malformed, Record, items, mismatch, one_line};
use crate::identities::Identities;

/// A hook may give one report for each node of the module, and this many more.
const MAX_EXTRA_REPORTS: usize = 1_000;

/// Reads the reports that the mod `name` returned for `unit`.
// Spec: mod.analyze.report
pub(crate) fn read(
    heap: &Heap,
    value: Value,
    name: &str,
    unit: &Unit,
    identities: &Identities,
) -> Result<Vec<Problem<Place>>, Malformed> {
    let tree = unit.tree();
    let (reports, limit) = (items(heap, value), tree.node_count() + MAX_EXTRA_REPORTS);
    if reports.len() > limit {
        return Err(Malformed(format!("there are more than the limit of {limit} reports")));
    }
    let problem = |at, message| {
        Problem::error(Code::ModReport, Place::Node(at), format!("{} [{name}]", one_line(message)))
    };
    let report = |value: Value| {
        if let Some(message) = value.as_str() {
            return Ok(problem(unit.root(), &heap[message]).with_severity(Severity::Warning));
        }
        value.as_map().ok_or_else(|| mismatch("a report", "a map or a string", value))?;
        let mut record = Record::new(heap, value, &"a report")?;
        let message = record.text("message")?;
        let at = record.reference("at", tree, tree.next_id())?.map_or(unit.root(), |id| identities.node(id));
        let severity = match record.optional_text("severity")? {
            None | Some(b"warning") => Severity::Warning,
            Some(b"error") => Severity::Error,
            Some(other) => return Err(record.wrong_text("severity", "`warning` or `error`", other)),
        };
        let help = record.optional_text("help")?.map(one_line);
        record.finish().map(|()| Problem { severity, help, ..problem(at, message) })
    };
    reports.into_iter().map(report).collect()
}
