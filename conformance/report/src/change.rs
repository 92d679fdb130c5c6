//! Compares the results of a run with a baseline.

use std::collections::HashSet;

use lx_case::{FailureKind, Verdict, named_variants};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Baseline, CaseResult, FailureId, Finding, Scope};

/// One way in which a run departs from a baseline.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// What changed.
    #[serde(flatten)]
    pub item: FailureId,
    /// How.
    pub change: ChangeKind,
    /// The failure in the baseline.
    pub was: Option<FailureKind>,
    /// The failure now.
    pub now: Option<FailureKind>,
    /// The clauses that the case breaks or, if it does not fail, that it cites.
    pub clauses: Vec<String>,
}

/// How a result departs from the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ChangeKind {
    /// It fails, and is not listed.
    NewFailure,
    /// It is listed, and fails in another way.
    OtherKind,
    /// It is listed, and passes; or a listed finding was not found again.
    UnexpectedPass,
    /// It is listed, and is now unsupported or inconclusive.
    NotJudged,
    /// It is listed, and there is no such case.
    UnknownCase,
}

named_variants!(ChangeKind);

impl ChangeKind {
    /// Whether the implementation got worse, rather than the baseline stale.
    pub fn is_regression(self) -> bool {
        matches!(self, ChangeKind::NewFailure | ChangeKind::OtherKind)
    }
}

impl Change {
    /// The kinds before and after, in a few words.
    pub(crate) fn kinds(&self) -> String {
        match (self.was, self.now) {
            (Some(was), Some(now)) => format!("was {was}, now {now}"),
            (Some(was), None) => format!("was {was}"),
            (None, now) => now.map(|now| now.to_string()).unwrap_or_default(),
        }
    }
}

/// Every way in which the results of a run depart from `baseline`, sorted. `findings` is `None` without a
/// campaign.
pub(crate) fn changes(
    baseline: &Baseline,
    cases: &[CaseResult<'_>],
    findings: Option<&[Finding]>,
    scope: Scope<'_>,
) -> Vec<Change> {
    let cases = cases.iter().map(|judged| {
        let judgeable = matches!(judged.verdict, Verdict::Pass | Verdict::Fail(_));
        let broken: Vec<String> = judged.verdict.broken_clauses().into_iter().map(String::from).collect();
        let clauses = if broken.is_empty() { judged.case.clauses.clone() } else { broken };
        (FailureId::Case(judged.case.id.clone()), judged.verdict.kind(), judgeable, clauses)
    });
    let (ran_campaign, findings) = (findings.is_some(), findings.into_iter().flatten());
    let findings =
        findings.map(|it| (FailureId::Finding(it.signature.clone()), Some(it.kind), true, Vec::new()));

    let (mut changes, mut seen) = (Vec::new(), HashSet::new());
    for (item, now, judgeable, clauses) in cases.chain(findings) {
        let known = baseline.known.get(&item);
        seen.insert(item.clone());
        let change = match (known, now) {
            (None, None) => continue,
            (None, Some(_)) => ChangeKind::NewFailure,
            (Some(_), None) if !judgeable => ChangeKind::NotJudged,
            (Some(known), _) if known.flaky || Some(known.kind) == now => continue,
            (Some(_), Some(_)) => ChangeKind::OtherKind,
            (Some(_), None) => ChangeKind::UnexpectedPass,
        };
        changes.push(Change { item, change, was: known.map(|it| it.kind), now, clauses });
    }
    for (item, known) in baseline.known.iter().filter(|(item, _)| !seen.contains(item)) {
        let change = match item {
            FailureId::Case(id) if scope.lacks(id) => ChangeKind::UnknownCase,
            FailureId::Finding(_) if ran_campaign && !known.flaky => ChangeKind::UnexpectedPass,
            _ => continue,
        };
        changes.push(Change {
            item: item.clone(),
            change,
            was: Some(known.kind),
            now: None,
            clauses: Vec::new(),
        });
    }
    changes.sort_by(|a, b| (a.change, &a.item).cmp(&(b.change, &b.item)));
    changes
}
