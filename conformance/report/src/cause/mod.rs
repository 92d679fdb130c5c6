//! Groups the failures of a run by their likely cause.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lx_case::{Case, FailureKind};

use crate::CaseResult;

/// Failures that probably come from one bug.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cause<'r> {
    /// Eight hexadecimal digits. They depend only on the id of the first of `cases`.
    pub id: String,
    /// What goes wrong, in one line.
    pub title: String,
    /// The reason that the baseline gives for these failures, which is then also the title.
    pub reason: Option<&'r str>,
    /// Whether the baseline excuses these failures.
    pub is_known: bool,
    /// The most severe kind among the failures.
    pub kind: FailureKind,
    /// The cases, of which there is at least one. The smallest is first.
    pub cases: Vec<&'r CaseResult<'r>>,
    /// The clauses that they break, the most often broken first.
    pub clauses: Vec<&'r str>,
    /// The optional passes that are blamed for them, the most often blamed first.
    pub blame: Vec<&'r str>,
}

/// A case that failed, and what the baseline says of it.
pub(crate) struct Failed<'r> {
    pub(crate) result: &'r CaseResult<'r>,
    pub(crate) is_known: bool,
    pub(crate) reason: Option<&'r str>,
}

/// The causes of `failed`, worst first.
pub(crate) fn causes<'r>(failed: &[Failed<'r>]) -> Vec<Cause<'r>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for it in failed {
        let verdict = &it.result.verdict;
        let evidence = it.reason.is_none().then(|| (verdict.kind(), verdict.broken_clauses()));
        groups.entry((it.is_known, it.reason, evidence)).or_default().push(it);
    }
    let mut causes: Vec<_> = groups.into_values().filter_map(Cause::new).collect();
    causes.sort_by_key(|cause| (cause.kind.severity(), Reverse(cause.cases.len())));
    causes
}

impl<'r> Cause<'r> {
    fn new(group: Vec<&Failed<'r>>) -> Option<Cause<'r>> {
        let &&Failed { is_known, reason, .. } = group.first()?;
        let mut cases: Vec<_> = group.iter().map(|it| it.result).collect();
        cases.sort_by_cached_key(|it| (size(it.case), &it.case.id));
        let kind = cases.iter().filter_map(|it| it.verdict.kind()).min_by_key(|&kind| (kind.severity(), kind))?;
        Some(Cause {
            id: format!("{:08x}", crc32fast::hash(cases[0].case.id.as_str().as_bytes())),
            title: reason.map_or_else(|| format!("{kind}: {}", cases[0].case.name), str::to_owned),
            reason,
            is_known,
            kind,
            clauses: by_frequency(cases.iter().flat_map(|it| it.verdict.broken_clauses())),
            blame: by_frequency(cases.iter().flat_map(|it| it.verdict.blame()).map(String::as_str)),
            cases,
        })
    }
}

/// The bytes in all the files of a case.
fn size(case: &Case) -> usize {
    case.files.values().chain([&case.source]).map(|text| text.bytes().len()).sum()
}

/// Each of `items` once, the most frequent first.
fn by_frequency<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut counts = BTreeMap::<T, usize>::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts.into_iter().map(|(item, _)| item).collect()
}
