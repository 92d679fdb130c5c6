//! The groups of failures in the results of a run.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};

use crate::results::CaseResult;
use crate::{Results, Verdict};

/// The kinds of failure as documents spell them, worst first.
const SEVERITY: [&str; 15] = [
    "signal",
    "crash",
    "hang",
    "output-flood",
    "wrong-output",
    "missing-error",
    "wrong-exit",
    "accepts-invalid",
    "silent-rejection",
    "rejects-valid",
    "unexpected-error",
    "wrong-error",
    "wrong-object",
    "wrong-insides",
    "wrong-position",
];

/// Failing cases that probably have one cause.
pub(crate) struct Cause<'a> {
    pub(crate) title: String,
    /// There is at least one.
    pub(crate) cases: Vec<&'a CaseResult>,
    /// The id of the smallest case, if the document names it.
    pub(crate) example: Option<&'a str>,
}

impl Results {
    /// The causes, worst first. Failures that the document puts under no cause follow the others, grouped by
    /// the baseline's reason, or else by their kind and the first clause that they break.
    pub(crate) fn causes(&self) -> Vec<Cause<'_>> {
        let saved = self.causes.iter().flatten().map(|cause| Cause {
            title: cause.title.clone(),
            cases: cause.cases.iter().filter_map(|id| self.case(id)).collect(),
            example: cause.example.as_deref(),
        });
        let mut causes: Vec<Cause<'_>> = saved.filter(|cause| !cause.cases.is_empty()).collect();
        let grouped: HashSet<&str> = causes.iter().flat_map(|it| &it.cases).map(|it| &*it.id).collect();

        let mut others: Vec<Cause<'_>> = Vec::new();
        for case in self.cases.iter().filter(|it| it.verdict == Verdict::Fail && !grouped.contains(&*it.id)) {
            let title = title(case);
            match others.iter_mut().find(|cause| cause.title == title) {
                Some(cause) => cause.cases.push(case),
                None => others.push(Cause { title, cases: vec![case], example: None }),
            }
        }
        others.sort_by_key(|cause| (severity(cause.kinds()[0]), Reverse(cause.cases.len())));
        causes.extend(others);
        causes
    }
}

fn title(case: &CaseResult) -> String {
    match (case.known_reason(), case.broken_clauses().first()) {
        (Some(reason), _) => reason.to_owned(),
        (None, Some(clause)) => format!("{} in `{clause}`", case.word()),
        (None, None) => case.word().to_owned(),
    }
}

fn severity(kind: &str) -> usize {
    SEVERITY.iter().position(|&known| known == kind).unwrap_or(SEVERITY.len())
}

impl<'a> Cause<'a> {
    /// The kinds of its failures, worst first.
    pub(crate) fn kinds(&self) -> Vec<&'a str> {
        let kinds: BTreeSet<_> = self.cases.iter().map(|it| (severity(it.word()), it.word())).collect();
        kinds.into_iter().map(|(_, kind)| kind).collect()
    }

    /// The clauses that it breaks. Those that the most cases break are first.
    pub(crate) fn clauses(&self) -> Vec<&'a str> {
        let broken: Vec<&str> =
            self.cases.iter().flat_map(|it| it.broken_clauses()).map(|id| &**id).collect();
        let mut clauses = Vec::from_iter(BTreeSet::from_iter(broken.iter().copied()));
        clauses.sort_by_cached_key(|id| Reverse(broken.iter().filter(|&other| other == id).count()));
        clauses
    }

    /// The optional passes whose absence cures any of its failures.
    pub(crate) fn blame(&self) -> BTreeSet<&'a str> {
        self.cases.iter().flat_map(|case| &case.blame).map(String::as_str).collect()
    }
}
