//! Groups the failures of a run by their likely cause.
//!
//! Each failure has a [`Symptom`], and its case has [`terms`]. From those, [`similarity`] scores each pair of
//! failures, and [`cluster`] merges them into groups. Nothing here knows of a particular implementation.

mod cluster;
mod similarity;
mod symptom;
mod terms;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lx_case::{Case, Failure, FailureKind};

use self::similarity::Evidence;
use self::symptom::Symptom;
use self::terms::Suspicion;
use crate::{CaseResult, Excuse};

/// The most failures that are compared with each other, since time and memory grow with the square of their
/// number. More are grouped in batches.
const MOST_COMPARED: usize = 3_000;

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
    /// Whether the baseline lists or excuses these failures.
    pub is_known: bool,
    /// Why they do not count against the subject, though the baseline does not list them.
    pub excuse: Option<&'r Excuse>,
    /// How the first of `cases` fails.
    pub kind: FailureKind,
    /// The cases, of which there is at least one: the most severe first, and among those the smallest.
    pub cases: Vec<&'r CaseResult<'r>>,
    /// The clauses that they break, the most often broken first.
    pub clauses: Vec<&'r str>,
    /// The optional passes that are blamed for them, the most often blamed first.
    pub blame: Vec<&'r str>,
}

/// A case that failed.
pub(crate) struct Failed<'r> {
    pub(crate) result: &'r CaseResult<'r>,
    /// The first of its failures.
    pub(crate) failure: &'r Failure,
    pub(crate) status: Status<'r>,
}

/// What a baseline says of a failure. All failures of one cause have the same status.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Status<'r> {
    pub(crate) is_known: bool,
    pub(crate) excuse: Option<&'r Excuse>,
    pub(crate) reason: Option<&'r str>,
}

/// The causes of `failed`, worst first. `scope` holds the cases from which those of the run were chosen.
pub(crate) fn causes<'r>(failed: &[Failed<'r>], scope: &[Case]) -> Vec<Cause<'r>> {
    let mut by_status = BTreeMap::<_, Vec<_>>::new();
    failed.iter().for_each(|it| by_status.entry(it.status).or_default().push(it));
    let mut groups = Vec::new();
    for (status, failed) in by_status {
        if status.reason.is_some() || failed.len() == 1 {
            groups.push(failed);
            continue;
        }
        let suspicion = Suspicion::new(failed.iter().map(|it| it.result.case), scope);
        groups.extend(failed.chunks(MOST_COMPARED).flat_map(|batch| group(batch, &suspicion)));
    }
    let mut causes: Vec<_> = groups.into_iter().map(Cause::new).collect();
    causes.sort_by_key(|it| (it.kind.severity(), Reverse(it.cases.len()), &it.example().case.id));
    causes
}

fn group<'f, 'r>(failed: &[&'f Failed<'r>], suspicion: &Suspicion) -> Vec<Vec<&'f Failed<'r>>> {
    let evidence: Vec<_> = failed.iter().map(|it| Evidence::new(it.result, it.failure, suspicion)).collect();
    let groups = cluster::by_average(similarity::matrix(&evidence), similarity::THRESHOLD);
    groups.into_iter().map(|group| group.into_iter().map(|index| failed[index]).collect()).collect()
}

impl<'r> Cause<'r> {
    /// The smallest of its most severe cases.
    pub fn example(&self) -> &'r CaseResult<'r> {
        self.cases[0]
    }

    /// The cause of some failures, of which there is at least one.
    fn new(mut group: Vec<&Failed<'r>>) -> Cause<'r> {
        group.sort_by_cached_key(|it| (it.failure.kind.severity(), size(it.result.case), &it.result.case.id));
        let &Failed { result, failure, status: Status { is_known, excuse, reason } } = group[0];
        let verdicts = || group.iter().map(|it| &it.result.verdict);
        let title = reason.map_or_else(|| Symptom::of(failure).title(&result.case.name), str::to_owned);
        Cause {
            id: format!("{:08x}", crc32fast::hash(result.case.id.as_str().as_bytes())),
            title: one_line(&title),
            reason,
            is_known,
            excuse,
            kind: failure.kind,
            cases: group.iter().map(|it| it.result).collect(),
            clauses: by_frequency(verdicts().flat_map(|it| it.broken_clauses())),
            blame: by_frequency(verdicts().flat_map(|it| it.blame()).map(String::as_str)),
        }
    }
}

/// The bytes in all the files of a case.
fn size(case: &Case) -> usize {
    case.files.values().chain([&case.source]).map(|text| text.bytes().len()).sum()
}

/// The text with each run of white space and control characters as one space.
fn one_line(text: &str) -> String {
    let words = text.split(|it: char| it.is_whitespace() || it.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Each of `items` once, the most frequent first.
fn by_frequency<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut counts = BTreeMap::<T, usize>::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts.into_iter().map(|(item, _)| item).collect()
}
