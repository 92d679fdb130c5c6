//! The problems that make `lxspec trace --check` fail.

use std::fmt;

use lx_specs::{Clause, ClauseId, Lock, Waiver};
use serde::Serialize;

use crate::{Status, Trace};

/// A missing or inconsistent link between a clause and its cases or faults.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The kind of problem.
    pub kind: ProblemKind,
    /// Where to look: a file with its line, or a fault.
    pub place: String,
    /// The clause that it is about, if that exists.
    pub clause: Option<ClauseId>,
    /// What is wrong, and what to do.
    pub message: String,
}

/// The kinds of [`Problem`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ProblemKind {
    /// The specification breaks its own format: a duplicate id, a missing or a stray keyword.
    Flaw,
    /// A case cites no clause.
    Untraced,
    /// A case, a fault, a waiver, the lock file or the reference's source names a clause that does not exist.
    UnknownClause,
    /// A mandatory clause has no case and no waiver.
    Untested,
    /// A clause is not in the lock file.
    Unconfirmed,
    /// A clause's wording differs from the one that the lock file records.
    Reworded,
    /// A waived clause has a case.
    NeedlessWaiver,
    /// A case that cites a clause fails.
    Failing,
    /// A seeded fault is not detected by any case that cites its clause.
    SurvivingFault,
    /// A clause does not name its basis.
    NoBasis,
    /// A seeded fault repeats another, or mostly fails the cases of other chapters.
    RefusedFault,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)
    }
}

impl Trace<'_> {
    /// Every problem: the specification's own, then the cases', then each clause's in order.
    pub fn problems(&self) -> Vec<Problem> {
        let format_errors = self.spec.format_errors().iter().map(|error| Problem {
            kind: ProblemKind::Flaw,
            place: format!("{}:{}", error.file, error.line),
            clause: None,
            message: error.kind.to_string(),
        });
        let untraced =
            self.evidence.cases.iter().filter(|case| case.clauses.is_empty()).map(|case| Problem {
                kind: ProblemKind::Untraced,
                place: case.place(),
                clause: None,
                message: format!("the case \"{}\" cites no clause", case.name),
            });
        let of_clauses = self.spec.clauses().flat_map(|clause| self.problems_of(clause));
        format_errors.chain(untraced).chain(self.unknown_clauses()).chain(of_clauses).collect()
    }

    fn unknown_clauses(&self) -> impl Iterator<Item = Problem> {
        let cases = self.evidence.cases.iter();
        let cited = cases.flat_map(|case| case.clauses.iter().map(|id| (id.as_str(), case.place())));
        let faults = self.evidence.faults.iter();
        let broken = faults.map(|fault| (fault.clause.as_str(), format!("fault {}", fault.name)));
        let waivers = self.spec.waivers().iter();
        let waived = waivers.map(|(id, waiver)| (id.as_str(), format!("{}:{}", Waiver::FILE, waiver.line)));
        let locked = self.spec.lock().ids().map(|id| (id.as_str(), Lock::FILE.to_owned()));
        let in_code = self.citations.iter().map(|citation| (citation.clause.as_str(), citation.place()));
        let named = cited.chain(broken).chain(waived).chain(locked).chain(in_code);
        named.filter(|(id, _)| self.spec.clause(id).is_none()).map(|(id, place)| {
            let advice = match lx_yaml::closest(id, self.spec.clauses().map(|clause| clause.id.as_str())) {
                _ if place == Lock::FILE => {
                    format!("; if it was removed on purpose, run with --confirm {id}")
                }
                Some(meant) => format!("; did you mean `{meant}`?"),
                None => String::new(),
            };
            let message = format!("no clause has the id `{}`{advice}", id.escape_debug());
            Problem { kind: ProblemKind::UnknownClause, place, clause: None, message }
        })
    }

    fn problems_of(&self, clause: &Clause) -> Vec<Problem> {
        let (id, cases) = (&clause.id, self.cases(&clause.id));
        let here = || format!("{}:{}", clause.file, clause.line);
        let mut problems = Vec::new();
        let mut report =
            |kind, place, message| problems.push(Problem { kind, place, clause: Some(id.clone()), message });

        if self.status(clause) == Status::Untested {
            let message = format!("no case cites `{id}`: add one, or a reason to {}", Waiver::FILE);
            report(ProblemKind::Untested, here(), message);
        }
        if clause.basis.is_none() {
            let markers = "*(documented: DOCUMENT § SECTION)*, *(implied)*, *(observed)* or *(chosen)*";
            report(
                ProblemKind::NoBasis,
                here(),
                format!(
                    "`{id}` has no basis: after the id, write \
                {markers}"
                ),
            );
        }
        match self.spec.lock().get(id) {
            Some(confirmed) if confirmed == clause.fingerprint => {}
            Some(_) => {
                let places: Vec<_> = cases.iter().map(|case| case.place()).collect();
                let list = if places.is_empty() { "none".to_owned() } else { places.join(", ") };
                let message =
                    format!("`{id}` was reworded: read its cases ({list}), then run with --confirm {id}");
                report(ProblemKind::Reworded, here(), message);
            }
            None => {
                report(ProblemKind::Unconfirmed, here(), format!("`{id}` is new: run with --confirm {id}"))
            }
        }
        if let (Some(waiver), Some(case)) = (self.spec.waivers().get(id), cases.first()) {
            let message = format!("`{id}` has a case ({}), so remove its waiver", case.place());
            report(ProblemKind::NeedlessWaiver, format!("{}:{}", Waiver::FILE, waiver.line), message);
        }
        for case in self.failures(id) {
            let message = format!("`{id}` is broken: the case \"{}\" fails", case.name);
            report(ProblemKind::Failing, case.place(), message);
        }
        for fault in self.faults(id).iter().filter(|fault| fault.survived()) {
            let message = format!(
                "it survives every case that cites `{id}`: add one that fails when {}",
                fault.summary
            );
            report(ProblemKind::SurvivingFault, format!("fault {}", fault.name), message);
        }
        for fault in self.faults(id) {
            let Some(reason) = self.refusal(fault) else { continue };
            report(ProblemKind::RefusedFault, format!("fault {}", fault.name), reason.to_owned());
        }
        problems
    }
}
