//! The results of several runs, lined up by chapter, clause and case.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use lx_specs::{Chapter, Clause, Spec};

use crate::results::CaseResult;
use crate::{Results, Verdict};

/// The id of the row for cases that cite no clause.
const NO_CLAUSE: &str = "(no clause)";

/// The rows of one chapter, or of the clause ids that the specification does not have.
pub(crate) struct Section<'a> {
    pub(crate) chapter: Option<&'a Chapter>,
    pub(crate) rows: Vec<ClauseRow<'a>>,
}

/// A clause, with each case that cites it or breaks it in any run.
pub(crate) struct ClauseRow<'a> {
    pub(crate) id: &'a str,
    pub(crate) clause: Option<&'a Clause>,
    pub(crate) cases: Vec<CaseRow<'a>>,
}

/// A case under one clause, with a cell for each run.
pub(crate) struct CaseRow<'a> {
    pub(crate) id: &'a str,
    pub(crate) cells: Vec<Cell<'a>>,
}

/// What one run of a case shows about one clause.
#[derive(Clone, Copy)]
pub(crate) enum Cell<'a> {
    Pass,
    /// The case fails, and breaks this clause.
    Fail(&'a CaseResult),
    /// The case is unsupported or inconclusive, or breaks only other clauses.
    Undecided(&'a CaseResult),
    NotRun,
}

/// How the runs of one case relate. Runs that left the case out are ignored.
#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Agreement {
    Differs,
    FailsAlike,
    PartlyJudged,
}

/// How many different cases pass, fail and are undecided in one run.
#[derive(Clone, Copy)]
pub(crate) struct Score {
    pub(crate) passed: usize,
    pub(crate) failed: usize,
    pub(crate) undecided: usize,
}

/// A row for each clause that has a case in any run, in the order of the specification.
pub(crate) fn sections<'a>(spec: &'a Spec, runs: &'a [Results]) -> Vec<Section<'a>> {
    let mut cases = BTreeMap::<&str, BTreeSet<&str>>::new();
    for case in runs.iter().flat_map(|run| &run.cases) {
        let clauses = case.clauses.iter().chain(case.broken_clauses()).map(String::as_str);
        for clause in clauses.chain(case.clauses.is_empty().then_some(NO_CLAUSE)) {
            cases.entry(clause).or_default().insert(&case.id);
        }
    }
    let row = |(clause, ids): (&'a str, BTreeSet<&'a str>)| {
        let cells = |id| runs.iter().map(|run| Cell::new(run.case(id), clause)).collect();
        let mut cases: Vec<_> = ids.into_iter().map(|id| CaseRow { id, cells: cells(id) }).collect();
        cases.sort_by_key(|case| case.agreement().map_or(usize::MAX, |it| it as usize));
        ClauseRow { id: clause, clause: spec.clause(clause), cases }
    };
    let mut sections = Vec::new();
    for chapter in spec.chapters() {
        let rows = chapter.clauses.iter().filter_map(|it| cases.remove_entry(it.id.as_str())).map(row);
        sections.push(Section { chapter: Some(chapter), rows: rows.collect() });
    }
    sections.push(Section { chapter: None, rows: cases.into_iter().map(row).collect() });
    sections.retain(|section| !section.rows.is_empty());
    sections
}

impl<'a> Cell<'a> {
    fn new(result: Option<&'a CaseResult>, clause: &str) -> Cell<'a> {
        let Some(result) = result else { return Cell::NotRun };
        let broken = result.broken_clauses();
        match result.verdict {
            Verdict::Pass => Cell::Pass,
            Verdict::Fail if broken.is_empty() || broken.iter().any(|id| id == clause) => Cell::Fail(result),
            _ => Cell::Undecided(result),
        }
    }
}

impl CaseRow<'_> {
    /// `None` if no run fails the case, and all or none of them pass it.
    pub(crate) fn agreement(&self) -> Option<Agreement> {
        let decided = self.cells.iter().filter_map(|cell| match cell {
            Cell::Pass => Some(None),
            Cell::Fail(result) => Some(Some(result.word())),
            Cell::Undecided(_) | Cell::NotRun => None,
        });
        let outcomes: Vec<Option<&str>> = decided.collect();
        let first = outcomes.first()?;
        if outcomes.iter().any(|outcome| outcome != first) {
            Some(Agreement::Differs)
        } else if first.is_some() && outcomes.len() > 1 {
            Some(Agreement::FailsAlike)
        } else {
            self.cells.iter().any(|it| matches!(it, Cell::Undecided(_))).then_some(Agreement::PartlyJudged)
        }
    }
}

impl ClauseRow<'_> {
    pub(crate) fn has(&self, agreement: Agreement) -> bool {
        self.cases.iter().any(|case| case.agreement() == Some(agreement))
    }
}

impl Agreement {
    pub(crate) const ALL: [Agreement; 3] =
        [Agreement::Differs, Agreement::FailsAlike, Agreement::PartlyJudged];

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Agreement::Differs => "A case passes in one result and fails in another, or fails in two ways.",
            Agreement::FailsAlike => "Several results judge a case, and all have the same kind of failure.",
            Agreement::PartlyJudged => {
                "One result judges a case that in another is unsupported, is inconclusive or breaks another \
                 clause."
            }
        }
    }
}

impl Score {
    /// The score of one run over some clauses. A case fails if it breaks any of them.
    pub(crate) fn of<'a>(rows: impl IntoIterator<Item = &'a ClauseRow<'a>>, run: usize) -> Score {
        let [mut passed, mut failed, mut undecided] = <[HashSet<&str>; 3]>::default();
        for case in rows.into_iter().flat_map(|row| &row.cases) {
            match case.cells[run] {
                Cell::Pass => passed.insert(case.id),
                Cell::Fail(_) => failed.insert(case.id),
                Cell::Undecided(_) => undecided.insert(case.id),
                Cell::NotRun => continue,
            };
        }
        Score { passed: passed.len(), failed: failed.len(), undecided: undecided.difference(&failed).count() }
    }
}
