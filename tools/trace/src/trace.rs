//! Links each clause of a specification to its cases and faults.

use std::collections::{BTreeSet, HashMap};

use lx_specs::{Clause, ClauseId, Spec};

use crate::{CaseEvidence, Citation, Evidence, FaultEvidence, Results, Status, Tally, Verdict};

/// Each clause with the cases that cite it and the faults that break it.
///
/// [`Display`](std::fmt::Display) gives a summary by chapter.
#[derive(Debug)]
pub struct Trace<'a> {
    pub(crate) spec: &'a Spec,
    pub(crate) evidence: &'a Evidence,
    cases: HashMap<&'a str, Vec<&'a CaseEvidence>>,
    faults: HashMap<&'a str, Vec<&'a FaultEvidence>>,
    /// The failing cases that break each clause.
    failures: HashMap<&'a str, Vec<&'a CaseEvidence>>,
    pub(crate) citations: Vec<Citation>,
    /// Why each refused fault is refused, by its name.
    refusals: HashMap<&'a str, String>,
    /// The run that the verdicts come from, in the report of a run.
    pub(crate) results: Option<&'a Results>,
}

impl<'a> Trace<'a> {
    /// Links the evidence to the clauses that it names.
    pub fn new(spec: &'a Spec, evidence: &'a Evidence) -> Trace<'a> {
        let (cases, faults, failures, citations, refusals) = Default::default();
        let mut trace = Trace { spec, evidence, cases, faults, failures, citations, refusals, results: None };
        for case in &evidence.cases {
            for id in &case.clauses {
                let citing = trace.cases.entry(id).or_default();
                if citing.last().is_none_or(|last| last.id != case.id) {
                    citing.push(case);
                }
            }
        }
        for fault in &evidence.faults {
            trace.faults.entry(&fault.clause).or_default().push(fault);
        }
        trace.with_broken_clauses(|case| case.clauses.iter().map(String::as_str).collect())
    }

    /// Says which clauses each failing case breaks. By default it breaks those that it cites.
    pub fn with_broken_clauses(mut self, broken_by: impl Fn(&'a CaseEvidence) -> Vec<&'a str>) -> Trace<'a> {
        self.failures.clear();
        for case in self.evidence.cases.iter().filter(|case| case.verdict == Some(Verdict::Fail)) {
            for id in BTreeSet::from_iter(broken_by(case)) {
                self.failures.entry(id).or_default().push(case);
            }
        }
        self
    }

    /// Says which run the verdicts come from. A case that it left out then shows nothing about its clauses.
    pub(crate) fn with_results(self, results: &'a Results) -> Trace<'a> {
        Trace { results: Some(results), ..self }.with_broken_clauses(|case| {
            results
                .case(&case.id)
                .into_iter()
                .flat_map(|it| it.broken_clauses())
                .map(String::as_str)
                .collect()
        })
    }

    /// Adds the places in the reference's source that cite clauses.
    pub fn with_citations(self, citations: Vec<Citation>) -> Trace<'a> {
        Trace { citations, ..self }
    }

    /// Names the faults that prove nothing even if they are caught, each with the reason.
    pub fn with_refused_faults(self, refusals: impl IntoIterator<Item = (&'a str, String)>) -> Trace<'a> {
        Trace { refusals: refusals.into_iter().collect(), ..self }
    }

    /// The places in the reference's source that cite a clause.
    pub(crate) fn code(&self, id: &ClauseId) -> impl Iterator<Item = &Citation> {
        self.citations.iter().filter(move |citation| citation.clause == id.as_str())
    }

    pub(crate) fn refusal(&self, fault: &FaultEvidence) -> Option<&str> {
        self.refusals.get(fault.name.as_str()).map(String::as_str)
    }

    /// Whether a fault is caught and is not refused.
    pub(crate) fn proves(&self, fault: &FaultEvidence) -> bool {
        fault.is_caught() && self.refusal(fault).is_none()
    }

    /// The status of a clause.
    pub fn status(&self, clause: &Clause) -> Status {
        let cases = self.cases(&clause.id);
        let undecided =
            |case: &&CaseEvidence| case.verdict.map_or(self.results.is_some(), |it| it != Verdict::Pass);
        if !self.failures(&clause.id).is_empty() {
            Status::Failing
        } else if cases.is_empty() {
            match (self.spec.waivers().contains_key(&clause.id), clause.is_mandatory()) {
                (true, _) => Status::Waived,
                (false, true) => Status::Untested,
                (false, false) => Status::Optional,
            }
        } else if cases.iter().all(undecided) {
            Status::Unchecked
        } else if self.faults(&clause.id).iter().any(|fault| self.proves(fault)) {
            Status::Proven
        } else {
            Status::Tested
        }
    }

    /// The cases that cite a clause.
    pub fn cases(&self, id: &ClauseId) -> &[&'a CaseEvidence] {
        self.cases.get(id.as_str()).map_or(&[], Vec::as_slice)
    }

    /// The failing cases that break a clause, which need not cite it.
    pub(crate) fn failures(&self, id: &ClauseId) -> &[&'a CaseEvidence] {
        self.failures.get(id.as_str()).map_or(&[], Vec::as_slice)
    }

    /// The faults that break a clause.
    pub fn faults(&self, id: &ClauseId) -> &[&'a FaultEvidence] {
        self.faults.get(id.as_str()).map_or(&[], Vec::as_slice)
    }

    /// The counts over the whole specification.
    pub fn total(&self) -> Tally {
        self.tally(self.spec.clauses())
    }

    pub(crate) fn tally<'c>(&self, clauses: impl IntoIterator<Item = &'c Clause>) -> Tally {
        let mut tally = Tally::default();
        clauses.into_iter().for_each(|clause| {
            tally.add(clause, self.status(clause), self.code(&clause.id).next().is_some())
        });
        tally
    }

    /// How many different cases cite any of the clauses.
    pub(crate) fn case_count(&self, clauses: &[Clause]) -> usize {
        let ids = clauses.iter().flat_map(|clause| self.cases(&clause.id)).map(|case| &case.id);
        ids.collect::<std::collections::HashSet<_>>().len()
    }

    /// How many faults were caught, or `None` if none was run.
    pub(crate) fn faults_caught(&self) -> Option<usize> {
        let faults = &self.evidence.faults;
        let ran = faults.iter().any(|fault| fault.caught_by.is_some());
        ran.then(|| faults.iter().filter(|fault| self.proves(fault)).count())
    }
}
