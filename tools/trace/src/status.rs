//! The status of a clause, and counts of statuses over many clauses.

use lx_specs::Clause;
use serde::Serialize;

/// How well a clause is tested, and whether the implementation meets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    /// A case that cites it fails under a fault that breaks it.
    Proven,
    /// A case cites it, and no failure breaks it.
    Tested,
    /// A failing case breaks it.
    Failing,
    /// It is mandatory, and has neither a case nor a waiver.
    Untested,
    /// Each of its cases was left out of the run, was unsupported or inconclusive, or broke another clause.
    Unchecked,
    /// It has no case, for a stated reason.
    Waived,
    /// It has no case and needs none, since it is not mandatory.
    Optional,
}

impl Status {
    /// Every status, in the order that reports show them.
    pub const ALL: [Status; 7] = [
        Status::Proven,
        Status::Tested,
        Status::Failing,
        Status::Untested,
        Status::Unchecked,
        Status::Waived,
        Status::Optional,
    ];

    /// The status as reports spell it.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Status::Proven => "A case that cites it fails under a seeded fault that breaks it.",
            Status::Tested => "Cases cite it, and no failure breaks it.",
            Status::Failing => "A failing case breaks it.",
            Status::Untested => "It is mandatory, and no case cites it.",
            Status::Unchecked => {
                "Each of its cases was left out, was unsupported or inconclusive, or broke another clause."
            }
            Status::Waived => "It has no case, for the reason that it shows.",
            Status::Optional => "It is not mandatory, and needs no case.",
        }
    }
}

/// Counts over some clauses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// The total number of clauses.
    pub clauses: usize,
    /// The mandatory clauses: those with MUST or MUST NOT.
    pub must: usize,
    /// Mandatory ones that a case cites, whatever its verdict.
    pub must_tested: usize,
    /// Mandatory ones that are [`Status::Proven`].
    pub must_proven: usize,
    /// Mandatory ones that are [`Status::Waived`].
    pub must_waived: usize,
    /// Mandatory ones that the reference's source cites.
    pub must_cited: usize,
    #[serde(skip)]
    by_status: [usize; Status::ALL.len()],
}

impl Tally {
    /// How many of the clauses have a status.
    pub fn count(&self, status: Status) -> usize {
        self.by_status[status as usize]
    }

    pub(crate) fn add(&mut self, clause: &Clause, status: Status, is_cited: bool) {
        self.clauses += 1;
        self.by_status[status as usize] += 1;
        if clause.is_mandatory() {
            self.must += 1;
            self.must_cited += usize::from(is_cited);
            self.must_tested += usize::from(!matches!(status, Status::Untested | Status::Waived));
            self.must_proven += usize::from(status == Status::Proven);
            self.must_waived += usize::from(status == Status::Waived);
        }
    }
}
