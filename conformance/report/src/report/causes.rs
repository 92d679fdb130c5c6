//! The causes of a report's failures, and the words that every format has for them.

use std::collections::{HashMap, HashSet};

use lx_case::Severity;

use super::Report;
use crate::cause::{Failed, Status, causes};
use crate::clauses::basis;
use crate::{Cause, Excuse, FailureId};

impl Report<'_> {
    /// Every case that failed, grouped by likely cause, worst first. Known failures with the same reason are
    /// one cause, and never share it with a failure that the baseline does not excuse.
    pub fn causes(&self) -> Vec<Cause<'_>> {
        let unexpected: HashSet<_> = self.unexpected_failures().iter().map(|it| &it.case.id).collect();
        let of_cases = self.changes().iter().filter(|it| matches!(it.item, FailureId::Case(_)));
        let excuses: HashMap<_, _> =
            of_cases.filter_map(|it| Some((it.item.name(), it.excuse.as_ref()?))).collect();
        let failed = self.cases.iter().filter_map(|result| {
            let failure = result.verdict.failures().first()?;
            if unexpected.contains(&result.case.id) {
                return Some(Failed { result, failure, status: Status::default() });
            }
            let excuse = excuses.get(result.case.id.as_str()).copied();
            let reason = match excuse {
                Some(Excuse::Waived { reason }) => Some(reason.as_str()),
                Some(_) => None,
                None => self.known(result.case).and_then(|it| it.reason.as_deref()),
            };
            let reason = reason.filter(|it| !it.trim().is_empty());
            Some(Failed { result, failure, status: Status { is_known: true, excuse, reason } })
        });
        causes(&failed.collect::<Vec<_>>(), self.scope.cases())
    }

    /// The causes that count against the subject, and those that the baseline lists. The failures that it
    /// excuses in another way have their sections among the changes.
    pub(super) fn unexpected_and_known_causes(&self) -> (Vec<Cause<'_>>, Vec<Cause<'_>>) {
        self.causes().into_iter().filter(|it| it.excuse.is_none()).partition(|it| !it.is_known)
    }
}

impl Cause<'_> {
    /// Its first `most` clauses, each with its basis, and the number of the others.
    pub(super) fn clause_list(&self, most: usize) -> String {
        let with_basis = |id: &&str| basis(id).map_or((*id).to_owned(), |it| format!("{id} ({})", it.name()));
        let shown = self.clauses.iter().take(most).map(with_basis).collect::<Vec<_>>().join(", ");
        match self.clauses.len().saturating_sub(most) {
            0 => shown,
            others => format!("{shown} and {others} more"),
        }
    }
}

/// What the causes of one severity are called.
pub(super) fn heading(severity: Severity) -> &'static str {
    match severity {
        Severity::Signal => "Memory errors and other signals",
        Severity::Crash => "Crashes and hangs",
        Severity::WrongResult => "Silent wrong results",
        Severity::WrongError => "Wrong errors",
        Severity::Internals => "Wrong internals",
        Severity::Position => "Wrong positions",
        _ => "Other failures",
    }
}

/// A number with its noun, as in `1 case` and `2 cases`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
