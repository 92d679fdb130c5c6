//! Collects the results of a case's checks into its verdict.

use super::clauses::{Cited, OF_EXACT_ERRORS};
use super::mismatch::Mismatch;
use super::verdict::{Failure, Verdict};
use crate::{Case, Engine, excerpt};

/// The results of the checks of one case so far.
#[derive(Debug)]
pub(super) struct Tally<'a> {
    pub(super) cited: Cited<'a>,
    failures: Vec<Failure>,
    /// The first expectation that no engine could show.
    unobserved: Option<&'static str>,
    /// Why the case is inconclusive. From then on, only a crash counts against a run.
    pub(super) inconclusive: Option<String>,
    /// Which edit of the case is being judged, from 1.
    pub(super) edit: Option<usize>,
    /// Whether the clauses of the feature `exact-errors` do not apply to the implementation.
    pub(super) may_report_loosely: bool,
}

impl<'a> Tally<'a> {
    pub(super) fn new(case: &'a Case) -> Tally<'a> {
        Tally {
            cited: Cited(&case.clauses),
            failures: Vec::new(),
            unobserved: None,
            inconclusive: None,
            edit: None,
            may_report_loosely: false,
        }
    }

    pub(super) fn fail(&mut self, engine: &Engine, mismatch: Mismatch, stderr: &[u8]) {
        let Mismatch { kind, subject, diff, discrepancies, is_differential, since } = mismatch;
        let mut clauses = match is_differential && !engine.is_reference() {
            true => self.cited.broken_by_disagreement(kind),
            false => self.cited.broken_by(&discrepancies),
        };
        if self.may_report_loosely && !discrepancies.is_empty() && !clauses.is_empty() {
            clauses.retain(|id| !OF_EXACT_ERRORS.contains(&id.as_str()));
            if clauses.is_empty() {
                return self.cannot_show("the order of errors without the feature exact-errors");
            }
        }
        let subject =
            self.edit.map_or_else(|| subject.to_owned(), |edit| format!("{subject}, after edit {edit}"));
        match self.failures.iter_mut().find(|it| (it.kind, &it.subject, &it.diff) == (kind, &subject, &diff))
        {
            Some(same) if same.engines.contains(engine) => {}
            Some(same) => same.engines.push(engine.clone()),
            None => self.failures.push(Failure {
                kind,
                engines: vec![engine.clone()],
                subject,
                diff,
                stderr: excerpt(stderr),
                flaky: false,
                clauses,
                blame: Vec::new(),
                since,
                is_differential,
            }),
        }
    }

    /// Notes an expectation that could not be checked. The case can then fail, but not pass.
    pub(super) fn cannot_show(&mut self, what: impl Into<Option<&'static str>>) {
        self.unobserved = self.unobserved.or(what.into());
    }

    /// How many different failures there are so far.
    pub(super) fn failure_count(&self) -> usize {
        self.failures.len()
    }

    pub(super) fn verdict(mut self) -> Verdict {
        self.failures.sort_by_key(|failure| failure.kind);
        match (self.inconclusive, self.unobserved) {
            _ if !self.failures.is_empty() => Verdict::Fail(self.failures),
            (Some(reason), _) => Verdict::Inconclusive(reason),
            (None, Some(what)) => Verdict::Unsupported(format!("cannot show {what}")),
            (None, None) => Verdict::Pass,
        }
    }
}
