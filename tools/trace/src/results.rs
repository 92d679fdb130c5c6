//! The results of one run, read from the JSON document that `lxspec test` and `lxspec gate` write.
//!
//! Every key that was added after the first release is optional, so that older documents still open.

use std::collections::HashMap;
use std::fmt;

use serde::Deserialize;
use serde::de::Error;
use serde_json::Value;

use crate::{CaseEvidence, Evidence, Verdict};

/// The version of the document that this module reads.
const VERSION: u64 = 1;
/// The subject of a run without a target.
const REFERENCE: &str = "reference";

/// The results of one run of cases on one implementation.
#[derive(Clone, Debug, Deserialize)]
pub struct Results {
    pub(crate) subject: String,
    pub(crate) cases: Vec<CaseResult>,
    /// The groups of failures, worst first. Older documents have none.
    pub(crate) causes: Option<Vec<SavedCause>>,
    changes: Option<Vec<Change>>,
    pub(crate) findings: Option<Vec<Finding>>,
    #[serde(default)]
    pub(crate) checks: Vec<Check>,
    /// It is set if the run left cases out.
    pub(crate) partial: Option<serde::de::IgnoredAny>,
    /// The position of each id in `cases`.
    #[serde(skip)]
    positions: HashMap<String, usize>,
}

#[derive(Clone, Debug, Deserialize)]
pub(crate) struct CaseResult {
    pub(crate) id: String,
    pub(crate) verdict: Verdict,
    line: usize,
    pub(crate) clauses: Vec<String>,
    breaks: Option<Vec<String>>,
    #[serde(default)]
    pub(crate) blame: Vec<String>,
    kind: Option<String>,
    reason: Option<String>,
    failures: Vec<Failure>,
    known: Option<KnownFailure>,
}

#[derive(Clone, Debug, Deserialize)]
struct Failure {
    kind: String,
    engines: Vec<String>,
    subject: String,
    diff: String,
    stderr: String,
    flaky: bool,
    #[serde(default)]
    blame: Vec<String>,
}

#[derive(Clone, Debug, Deserialize)]
struct KnownFailure {
    reason: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
pub(crate) struct SavedCause {
    pub(crate) title: String,
    pub(crate) cases: Vec<String>,
    /// The id of its smallest case.
    pub(crate) example: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
struct Change {
    case: Option<String>,
    change: String,
    excuse: Option<Excuse>,
}

#[derive(Clone, Debug, Deserialize)]
struct Excuse {
    why: String,
    reason: Option<String>,
}

#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Finding {
    pub(crate) signature: String,
    pub(crate) kind: String,
    pub(crate) details: String,
}

#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Check {
    pub(crate) name: String,
    pub(crate) problems: Vec<String>,
}

impl Results {
    /// Reads a document. Keys that it does not know are ignored.
    pub fn from_json(document: &Value) -> Result<Results, serde_json::Error> {
        if let Some(version) = document.get("version").filter(|&version| version != VERSION) {
            return Err(Error::custom(format!("it has version {version}, and this lxspec reads {VERSION}")));
        }
        if !document["cases"].is_array() {
            return Err(Error::custom("it has no list of `cases`"));
        }
        let mut results = Results::deserialize(document)?;
        for (position, case) in results.cases.iter().enumerate() {
            if results.positions.insert(case.id.clone(), position).is_some() {
                return Err(Error::custom(format!("it lists the case {:?} twice", case.id)));
            }
        }
        Ok(results)
    }

    /// What reports call the implementation: `reference`, or the name of a target.
    pub fn name(&self) -> &str {
        &self.subject
    }

    /// Gives the implementation another name, such as one that tells two builds apart.
    pub fn rename(&mut self, name: impl Into<String>) {
        self.subject = name.into();
    }

    pub(crate) fn case(&self, id: &str) -> Option<&CaseResult> {
        self.positions.get(id).map(|&position| &self.cases[position])
    }

    /// How a failing case departs from the baseline of the run, in a few words, if it does.
    pub(crate) fn departure(&self, id: &str) -> Option<String> {
        let change = self.changes.iter().flatten().find(|change| change.case.as_deref() == Some(id))?;
        Some(match &change.excuse {
            Some(Excuse { why, reason: Some(reason) }) => format!("{why}: {reason}"),
            Some(Excuse { why, .. }) if why == "newer" => "new in this lxspec".to_owned(),
            _ if change.change == "new-failure" => "not listed".to_owned(),
            _ => "listed with another kind".to_owned(),
        })
    }

    /// The cases of `known` with these verdicts, and then the cases that only these results have.
    pub(crate) fn evidence(&self, known: &Evidence) -> Evidence {
        let mut others: HashMap<&str, &CaseResult> = self.cases.iter().map(|it| (&*it.id, it)).collect();
        let judge = |case: &CaseEvidence| {
            let result = others.remove(case.id.as_str());
            let (verdict, explanation) =
                (result.map(|it| it.verdict), result.and_then(CaseResult::explanation));
            CaseEvidence { verdict, explanation, ..case.clone() }
        };
        let mut cases: Vec<CaseEvidence> = known.cases.iter().map(judge).collect();
        cases.extend(self.cases.iter().filter(|it| others.contains_key(&*it.id)).map(CaseResult::evidence));
        let target = (self.subject != REFERENCE).then(|| self.subject.clone());
        // Faults are put into the reference, so they say nothing about a target.
        let faults = if target.is_none() { known.faults.clone() } else { Vec::new() };
        Evidence { target, cases, faults }
    }
}

impl CaseResult {
    /// The kind of its failure, or else its verdict.
    pub(crate) fn word(&self) -> &str {
        self.kind.as_deref().unwrap_or(self.verdict.name())
    }

    /// The clauses that its failures break. An older document does not say, so they are those that it cites.
    pub(crate) fn broken_clauses(&self) -> &[String] {
        if self.verdict == Verdict::Fail { self.breaks.as_ref().unwrap_or(&self.clauses) } else { &[] }
    }

    /// The reason that the baseline gives for its failure.
    pub(crate) fn known_reason(&self) -> Option<&str> {
        self.known.as_ref()?.reason.as_deref()
    }

    /// Why it did not pass.
    pub(crate) fn explanation(&self) -> Option<String> {
        let failures: Vec<String> = self.failures.iter().map(Failure::to_string).collect();
        if failures.is_empty() { self.reason.clone() } else { Some(failures.join("\n\n")) }
    }

    /// The case without its text, which a document does not hold.
    fn evidence(&self) -> CaseEvidence {
        let (topic, name) = split_id(&self.id);
        CaseEvidence {
            id: self.id.clone(),
            name: name.to_owned(),
            file: format!("{topic}.yaml"),
            line: self.line,
            text: String::new(),
            clauses: self.clauses.clone(),
            verdict: Some(self.verdict),
            explanation: self.explanation(),
        }
    }
}

/// The topic and the name in the id of a case.
pub(crate) fn split_id(id: &str) -> (&str, &str) {
    id.split_once("::").unwrap_or(("", id))
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Failure { kind, engines, subject, diff, stderr, flaky, blame } = self;
        write!(f, "{kind}{} on {}", if *flaky { " (flaky)" } else { "" }, engines.join(", "))?;
        if !blame.is_empty() {
            write!(f, "\nblame: {}", blame.join(", "))?;
        }
        write!(f, "\n{subject} (- expected, + found):")?;
        diff.lines().try_for_each(|line| write!(f, "\n  {line}"))?;
        if !stderr.is_empty() {
            write!(f, "\nstandard error:")?;
        }
        stderr.lines().try_for_each(|line| write!(f, "\n  {line}"))
    }
}
