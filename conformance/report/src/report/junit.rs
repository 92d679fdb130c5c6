//! Reports as JUnit XML. A test fails there exactly when it counts against the subject.

use std::collections::{BTreeMap, HashMap};
use std::io;

use lx_case::Verdict;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{CaseResult, Report};
use crate::{Change, Excuse, FailureId};

impl Report<'_> {
    /// The report as JUnit XML, with a suite for each case file.
    pub fn junit(&self) -> io::Result<String> {
        let mut changes: HashMap<&str, &Change> =
            self.changes().iter().map(|it| (it.item.name(), it)).collect();
        let mut suites = BTreeMap::<&str, Vec<TestCase>>::new();
        for judged in &self.cases {
            let CaseResult { case, time, .. } = judged;
            let mut test = TestCase::new(&*case.name, self.status(judged, changes.remove(case.id.as_str())));
            test.set_classname(case.id.topic()).set_time(*time);
            test.add_properties(case.clauses.iter().map(|clause| ("clause", clause.as_str())));
            suites.entry(case.id.topic()).or_default().push(test);
        }
        let mut add = |suite, name: &str, status| {
            let mut test = TestCase::new(name, status);
            test.set_classname(suite);
            suites.entry(suite).or_default().push(test);
        };
        for finding in self.new_findings() {
            changes.remove(finding.signature.as_str());
            add(
                if FailureId::Finding(finding.signature.clone()).is_of_sweep() {
                    "sweep"
                } else {
                    "campaign"
                },
                &finding.signature,
                failure(finding.kind.name(), finding.kind.name(), &finding.details),
            );
        }
        for change in
            self.changes().iter().filter(|it| changes.contains_key(it.item.name()) && self.blocks(it))
        {
            add("baseline", change.item.name(), stale(change));
        }
        if let Some(partial) = self.partial {
            add("checks", "partial run", skipped(&partial.to_string()));
        }
        for check in &self.checks {
            let problems = failure(check.name, &check.summary, &check.problems.join("\n"));
            add(
                "checks",
                check.name,
                if check.problems.is_empty() { TestCaseStatus::success() } else { problems },
            );
        }

        let mut report = quick_junit::Report::new(format!("lxspec: {}", self.subject));
        report.set_time(self.time);
        for (name, tests) in suites {
            let mut suite = TestSuite::new(name);
            suite.add_test_cases(tests);
            report.add_test_suite(suite);
        }
        report.to_string().map(|xml| escape_forbidden(&xml)).map_err(io::Error::other)
    }

    fn status(&self, judged: &CaseResult<'_>, change: Option<&Change>) -> TestCaseStatus {
        let CaseResult { case, verdict, .. } = judged;
        match (verdict.kind(), change, self.known(case)) {
            (Some(kind), None, Some(known)) => {
                let reason = known.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
                skipped(&format!("known failure, {kind}{reason}"))
            }
            (Some(kind), Some(change), _) if !self.blocks(change) => skipped(&match &change.excuse {
                Some(Excuse::Waived { reason }) => format!("waived failure, {kind}: {reason}"),
                Some(_) => format!("new in this lxspec, {kind}"),
                None => format!("known failure, {}", change.kinds()),
            }),
            (Some(kind), ..) => {
                let kinds =
                    change.map_or_else(|| kind.to_string(), |it| format!("{}: {}", it.change, it.kinds()));
                failure(kind.name(), &kinds, &judged.text(&self.command).to_string())
            }
            (None, Some(change), _) if self.blocks(change) => stale(change),
            _ if *verdict == Verdict::Pass => TestCaseStatus::success(),
            _ => skipped(&format!("{}: {}", verdict.name(), verdict.reason().unwrap_or_default())),
        }
    }
}

/// Spells out, as in `\u{ffff}`, each character that XML 1.0 forbids even as a character reference.
fn escape_forbidden(xml: &str) -> String {
    let mut escaped = String::with_capacity(xml.len());
    for character in xml.chars() {
        match character {
            '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'.. => escaped.push(character),
            _ => escaped.extend(character.escape_unicode()),
        }
    }
    escaped
}

fn failure(kind: &str, message: &str, description: &str) -> TestCaseStatus {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    status.set_type(kind).set_message(message).set_description(description);
    status
}

fn stale(change: &Change) -> TestCaseStatus {
    let message = format!("{}: {}", change.change, change.kinds());
    failure(change.change.name(), &message, "The baseline is out of date: write it again.")
}

fn skipped(message: &str) -> TestCaseStatus {
    let mut status = TestCaseStatus::skipped();
    status.set_message(message);
    status
}
