//! Compares the results of a run with a baseline.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use lx_case::judge::Revision;
use lx_case::{CaseId, Failure, FailureKind, Verdict, named_variants};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Baseline, CaseResult, FailureId, Finding, KnownFailure, Provenance, Scope};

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
    /// Why it does not count against the implementation, if it does not.
    pub excuse: Option<Excuse>,
}

/// Why a change is not the implementation's doing, or is accepted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case", tag = "why")]
#[non_exhaustive]
pub enum Excuse {
    /// The case, the check, the engine, the generator or the table is newer than the baseline.
    Newer,
    /// This lxspec no longer has the case, no longer applies it to the implementation, or cannot repeat the
    /// finding.
    Retired,
    /// The baseline waives the clauses that it breaks.
    Waived {
        /// The waiver's reason.
        reason: String,
    },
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
    /// Whether a known failure is still there, in a less severe form.
    pub fn is_milder(&self) -> bool {
        self.was.zip(self.now).is_some_and(|(was, now)| now.severity() > was.severity())
    }

    /// The kinds before and after, in a few words.
    pub(crate) fn kinds(&self) -> String {
        match (self.was, self.now) {
            (Some(was), Some(now)) => format!("was {was}, now {now}"),
            (Some(was), None) => format!("was {was}"),
            (None, now) => now.map(|now| now.to_string()).unwrap_or_default(),
        }
    }
}

/// The parts of a run that are compared with a baseline.
pub(crate) struct Results<'a> {
    pub(crate) cases: &'a [CaseResult<'a>],
    /// `None` without a campaign or a sweep.
    pub(crate) findings: Option<&'a [Finding]>,
    pub(crate) scope: Scope<'a>,
    pub(crate) provenance: &'a Provenance<'a>,
}

/// Every way in which the results of a run depart from `baseline`, sorted.
pub(crate) fn changes(baseline: &Baseline, results: &Results<'_>) -> Vec<Change> {
    let built_in: HashSet<&CaseId> = results.provenance.corpus.iter().map(|case| &case.id).collect();
    let of_case = |it| case_change(baseline, it, built_in.contains(&it.case.id), results.provenance);
    let mut changes: Vec<Change> = results.cases.iter().filter_map(of_case).collect();
    changes.extend(
        results.findings.iter().flat_map(|found| finding_changes(baseline, found, results.provenance)),
    );
    for (item, known) in &baseline.known {
        let FailureId::Case(id) = item else { continue };
        if results.scope.lacks(id) {
            let excuse = baseline.vintage.as_ref().is_some_and(|it| it.has_id(id)).then_some(Excuse::Retired);
            let (change, was) = (ChangeKind::UnknownCase, Some(known.kind));
            changes.push(Change { item: item.clone(), change, was, now: None, clauses: Vec::new(), excuse });
        }
    }
    changes.sort_by(|a, b| (a.change, &a.item).cmp(&(b.change, &b.item)));
    changes
}

fn case_change(
    baseline: &Baseline,
    CaseResult { case, verdict, .. }: &CaseResult<'_>,
    is_built_in: bool,
    provenance: &Provenance<'_>,
) -> Option<Change> {
    let item = FailureId::Case(case.id.clone());
    let known = baseline.known.get(&item);
    let is_judged = matches!(verdict, Verdict::Pass | Verdict::Fail(_));
    let change = match known {
        Some(_) if !is_judged => ChangeKind::NotJudged,
        _ => kind_of_change(known, verdict.kind())?,
    };

    let vintage = baseline.vintage.as_ref();
    let is_newer_case = is_built_in && vintage.is_some_and(|it| !it.has_case(case));
    let unwaived = || verdict.failures().iter().filter(|failure| baseline.waiver_of(failure).is_none());
    // What the lxspec that wrote the baseline would have made of this run.
    let could_find =
        |failure: &&Failure| vintage.is_none_or(|it| it.could_find(failure, &provenance.added_engines));
    let as_before = unwaived().find(could_find).map(|failure| failure.kind);
    let excuse = match verdict.failures().first().and_then(|failure| baseline.waiver_of(failure)) {
        Some(waiver) if unwaived().next().is_none() => Some(Excuse::Waived { reason: waiver.reason.clone() }),
        _ if verdict.kind().is_none() => is_newer_case.then_some(Excuse::Retired),
        _ => (is_newer_case || as_before.is_none() || as_before == known.map(|it| it.kind))
            .then_some(Excuse::Newer),
    };

    let broken: Vec<String> = verdict.broken_clauses().into_iter().map(String::from).collect();
    let clauses = if broken.is_empty() { case.clauses.clone() } else { broken };
    Some(Change { item, change, was: known.map(|it| it.kind), now: verdict.kind(), clauses, excuse })
}

fn finding_changes(baseline: &Baseline, found: &[Finding], provenance: &Provenance<'_>) -> Vec<Change> {
    let vintage = baseline.vintage.as_ref();
    // Another generator or other tables make other programs, so their findings say nothing about what
    // changed.
    let has_other_programs = |item: &FailureId| {
        let Some(vintage) = vintage else { return false };
        let (before, now) = match item.is_of_sweep() {
            true => (&vintage.sweep, &provenance.sweep),
            false => (&vintage.generator, &provenance.generator),
        };
        now.is_some() && (before != now || vintage.checks < Revision::CURRENT)
    };
    // A sweep says nothing of a campaign's findings, and the other way round.
    let was_looked_for = |item: &&FailureId| match item {
        FailureId::Case(_) => false,
        _ if item.is_of_sweep() => provenance.sweep.is_some(),
        _ => provenance.generator.is_some() || provenance.sweep.is_none(),
    };
    let now: BTreeMap<FailureId, FailureKind> =
        found.iter().map(|it| (FailureId::Finding(it.signature.clone()), it.kind)).collect();
    let listed = baseline.known.keys().filter(was_looked_for);
    let change = |item: &FailureId| {
        let (known, now) = (baseline.known.get(item), now.get(item).copied());
        let engine = provenance.findings.get(item.name()).map(|(engine, _)| engine);
        let is_newer_engine =
            vintage.zip(engine).is_some_and(|(it, engine)| !it.ran(engine, &provenance.added_engines));
        let excuse = match now {
            // A stored program is run again, so its result does not depend on the generator.
            _ if known.is_some_and(|it| it.program.is_some()) => None,
            Some(_) => (has_other_programs(item) || is_newer_engine).then_some(Excuse::Newer),
            None => has_other_programs(item).then_some(Excuse::Retired),
        };
        let change = kind_of_change(known, now)?;
        Some(Change {
            item: item.clone(),
            change,
            was: known.map(|it| it.kind),
            now,
            clauses: Vec::new(),
            excuse,
        })
    };
    now.keys().chain(listed).collect::<BTreeSet<_>>().into_iter().filter_map(change).collect()
}

fn kind_of_change(known: Option<&KnownFailure>, now: Option<FailureKind>) -> Option<ChangeKind> {
    match (known, now) {
        (None, None) => None,
        (None, Some(_)) => Some(ChangeKind::NewFailure),
        (Some(known), _) if known.flaky || Some(known.kind) == now => None,
        (Some(_), Some(_)) => Some(ChangeKind::OtherKind),
        (Some(_), None) => Some(ChangeKind::UnexpectedPass),
    }
}
