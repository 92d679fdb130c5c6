//! The causes in a report for a terminal.

use std::fmt::{self, Formatter};

use lx_case::Severity;

use super::causes::{counted, heading};
use super::text::{Detail, section, wrapped};
use crate::Cause;

/// The closing list has all causes if there are no more than this, which fills about one screen.
const MOST_UNABRIDGED: usize = 24;

/// How many causes of one severity an abridged list has.
fn most_listed(severity: Severity) -> usize {
    if severity <= Severity::WrongResult { 8 } else { 4 }
}

/// Each cause with all its clauses, and the failures that `detail` asks for.
pub(super) fn write_failures(
    f: &mut Formatter<'_>,
    causes: &[Cause<'_>],
    detail: Detail,
    command: &[String],
) -> fmt::Result {
    for cause in causes {
        writeln!(f, "CAUSE {}, {}: {}", cause.id, counted(cause.cases.len(), "case"), cause.title)?;
        if cause.cases.len() > 1 && !cause.clauses.is_empty() {
            writeln!(f, "{}", wrapped(&format!("  broken: {}", cause.clause_list(usize::MAX)), "    "))?;
        }
        if cause.cases.len() > 1 && !cause.blame.is_empty() {
            writeln!(f, "  blame: {}", cause.blame.join(", "))?;
        }
        let shown = if detail == Detail::All { &cause.cases[..] } else { &cause.cases[..1] };
        shown.iter().try_for_each(|judged| writeln!(f, "{}", judged.text(command)))?;
    }
    Ok(())
}

/// One line for each cause that the baseline lists.
pub(super) fn write_known(f: &mut Formatter<'_>, causes: &[Cause<'_>]) -> fmt::Result {
    section(f, &format!("Known failures, worst first ({})", totals(causes)), causes.iter().map(row))
}

/// The list that closes a report. After the examples, which show every cause, a long one is abridged.
pub(super) fn write_list(f: &mut Formatter<'_>, causes: &[Cause<'_>], detail: Detail) -> fmt::Result {
    let is_abridged = detail == Detail::Examples && causes.len() > MOST_UNABRIDGED;
    let mut lines = Vec::new();
    for alike in causes.chunk_by(|a, b| a.kind.severity() == b.kind.severity()) {
        let severity = alike[0].kind.severity();
        let most = if is_abridged { most_listed(severity) } else { usize::MAX };
        let (listed, others) = alike.split_at(most.min(alike.len()));
        lines.push(format!(" {}", heading(severity)));
        lines.extend(listed.iter().flat_map(|cause| [row(cause), format!("{:17}{}", "", facts(cause))]));
        if !others.is_empty() {
            lines.push(format!("{:17}... and {}, shown above", "", totals(others)));
        }
    }
    if detail != Detail::All && causes.iter().any(|cause| cause.cases.len() > 1) {
        lines.push(
            " `--cause ID` runs the cases of one cause, and `--all-failures` shows every \
            failure."
                .into(),
        );
    }
    section(f, &format!("Likely causes, worst first ({})", totals(causes)), lines)
}

fn row(cause: &Cause<'_>) -> String {
    format!("  {} {:4}  {}", cause.id, cause.cases.len(), cause.title)
}

/// The main clause of a cause, its blame, and where its example is.
fn facts(cause: &Cause<'_>) -> String {
    let case = cause.example().case;
    let facts = [
        (!cause.clauses.is_empty()).then(|| cause.clause_list(1)),
        (!cause.blame.is_empty()).then(|| format!("blame: {}", cause.blame.join(", "))),
        Some(format!("smallest: {}:{}", case.path.display(), case.line)),
    ];
    facts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn totals(causes: &[Cause<'_>]) -> String {
    let cases = causes.iter().map(|cause| cause.cases.len()).sum();
    format!("{} of {}", counted(causes.len(), "cause"), counted(cases, "failure"))
}
