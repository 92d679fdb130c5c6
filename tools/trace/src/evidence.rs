//! The input of a trace besides the specification: the cases, the seeded faults, and their results.

use serde::{Deserialize, Serialize};

/// The cases and the faults, with the results of those that were run.
#[derive(Clone, Debug, Default)]
pub struct Evidence {
    /// The implementation that the verdicts are about, when that is not the reference.
    pub target: Option<String>,
    /// Every case.
    pub cases: Vec<CaseEvidence>,
    /// Every seeded fault.
    pub faults: Vec<FaultEvidence>,
}

/// One conformance case.
#[derive(Clone, Debug)]
pub struct CaseEvidence {
    /// Its id, unique among the cases.
    pub id: String,
    /// The case's name.
    pub name: String,
    /// The path of its file, relative to the folder of cases.
    pub file: String,
    /// The line where it starts.
    pub line: usize,
    /// The case as it is written.
    pub text: String,
    /// The clause ids that it cites, as they are written.
    pub clauses: Vec<String>,
    /// Its verdict, if it was run.
    pub verdict: Option<Verdict>,
    /// Why it did not pass.
    pub explanation: Option<String>,
}

impl CaseEvidence {
    pub(crate) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }
}

/// The result of running a case on an implementation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    /// The implementation did not do what the case expects.
    Fail,
    /// The implementation did what the case expects.
    Pass,
    /// The implementation hit a resource limit, or the result is unspecified.
    Inconclusive,
    /// The implementation lacks a feature, or what the case expects cannot be observed on it.
    Unsupported,
}

impl Verdict {
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }
}

/// A seeded fault: a bug that is put into the reference on purpose, to violate one clause.
#[derive(Clone, Debug, Serialize)]
pub struct FaultEvidence {
    /// Its name, unique among the faults.
    pub name: String,
    /// The id of the clause that it breaks.
    pub clause: String,
    /// What it does wrong.
    pub summary: String,
    /// If it was run: the ids of the cases that cite its clause, pass without it and fail under it.
    pub caught_by: Option<Vec<String>>,
}

impl FaultEvidence {
    pub(crate) fn is_caught(&self) -> bool {
        self.caught_by.as_ref().is_some_and(|cases| !cases.is_empty())
    }

    pub(crate) fn survived(&self) -> bool {
        self.caught_by.as_ref().is_some_and(Vec::is_empty)
    }
}
