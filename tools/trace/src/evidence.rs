//! What is known about the cases and the seeded faults, apart from the specification.

use serde::Serialize;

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
    /// The sentence that names it.
    pub name: String,
    /// The file that holds it, from the folder of cases.
    pub file: String,
    /// The line where it starts.
    pub line: usize,
    /// The case as it is written.
    pub text: String,
    /// The ids that it cites, as they are written.
    pub clauses: Vec<String>,
    /// How it went, if it was run.
    pub verdict: Option<Verdict>,
    /// Why it did not pass.
    pub explanation: Option<String>,
}

impl CaseEvidence {
    pub(crate) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }
}

/// How a case went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// The subject did something else than the case expects.
    Fail,
    /// The subject did what the case expects.
    Pass,
    /// The subject ran out of something, or the result is unspecified.
    Inconclusive,
    /// The subject lacks a feature, or cannot show what is expected.
    Unsupported,
}

impl Verdict {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Verdict::Fail => "fail",
            Verdict::Pass => "pass",
            Verdict::Inconclusive => "inconclusive",
            Verdict::Unsupported => "unsupported",
        }
    }
}

/// One deliberate violation of a clause.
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
