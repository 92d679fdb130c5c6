//! The section that the report of a run opens on: its failures grouped by cause, and what else failed.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::widgets::{basis, case_text, explanation, figure, plural, with_code};
use super::{Site, anchors};
use crate::cause::Cause;
use crate::{CaseEvidence, Results, Verdict};

/// How many causes start with their smallest case unfolded.
const UNFOLDED: usize = 3;

impl Site<'_> {
    /// The results of a run on a target, or of a run on the reference that was partial or had a failure.
    pub(super) fn results_with_causes(&self) -> Option<&Results> {
        let has_findings = |results: &Results| results.findings.iter().flatten().next().is_some();
        let is_target = self.trace.evidence.target.is_some();
        self.trace.results.filter(|results| {
            is_target || results.partial.is_some() || !self.causes.is_empty() || has_findings(results)
        })
    }

    pub(super) fn causes(&self, results: &Results) -> Markup {
        let with = |verdict| results.cases.iter().filter(|case| case.verdict == verdict).count();
        let (ran, known) = (results.cases.len(), self.trace.evidence.cases.len());
        let (passed, failed) = (with(Verdict::Pass), with(Verdict::Fail));
        let findings = results.findings.as_deref().unwrap_or_default();
        html! {
            section.page #causes {
                h1 {
                    @if failed == 0 {
                        "No case fails on " (self.subject())
                    } @else {
                        (plural(self.causes.len(), "likely cause")) " of failure on " (self.subject())
                    }
                }
                div.intro {
                    div.figures {
                        (figure("pass", passed, ran, "cases pass"))
                        (figure(if failed > 0 { "fail" } else { "unrun" }, failed, ran, "cases fail"))
                        (figure("unchecked", ran - passed - failed, ran, "unsupported or inconclusive"))
                    }
                    @if ran < known || results.partial.is_some() {
                        p.note { "This is a partial run: " (ran) " of " (known) " cases." }
                    }
                    @if failed > 0 && results.causes.is_none() {
                        p.note {
                            "This result lists no causes, so its failures are grouped by the baseline's "
                            "reasons, or else by kind and clause."
                        }
                    }
                    @for check in results.checks.iter().filter(|check| !check.problems.is_empty()) {
                        details.problems.failing open[check.problems.len() <= 10] {
                            summary { "The check " code { (check.name) } " failed" }
                            ul { @for problem in &check.problems { li { (with_code(problem)) } } }
                        }
                    }
                }
                @for (index, cause) in self.causes.iter().enumerate() { (self.cause(index, cause, results)) }
                @if !findings.is_empty() {
                    h2.intro { (plural(findings.len(), "finding")) " in generated programs" }
                }
                @for finding in findings {
                    article.item.finding.fail tabindex="-1" {
                        div.head {
                            b.searched { (finding.signature) }
                            span.badge.fail { (finding.kind) }
                        }
                        details { summary { "Reduced program" } (explanation(&finding.details)) }
                    }
                }
            }
        }
    }

    fn cause(&self, index: usize, cause: &Cause<'_>, results: &Results) -> Markup {
        let cases: Vec<&CaseEvidence> = cause.cases.iter().map(|case| self.cases[&*case.id]).collect();
        let rank =
            |case: &&&CaseEvidence| (Some(&*case.id) != cause.example, case.text.is_empty(), case.text.len());
        let mut departures = BTreeMap::<String, usize>::new();
        for departure in cases.iter().filter_map(|case| results.departure(&case.id)) {
            *departures.entry(departure).or_default() += 1;
        }
        let (anchor, blame, clauses) = (anchors::cause(index), cause.blame(), cause.clauses());
        html! {
            article.item.cause.fail id=(anchor) tabindex="-1" {
                div.head {
                    span.number { (index + 1) }
                    a.name.searched href={ "#" (anchor) } { (with_code(&cause.title)) }
                    span.badge.fail { (plural(cases.len(), "case")) }
                }
                dl.searched {
                    dt { "Kind" }
                    dd { (cause.kinds().join(", ")) }
                    @for (departure, count) in departures {
                        dt { " Baseline " }
                        dd.count.untested { (plural(count, "case")) " " (with_code(&departure)) }
                    }
                    @if !clauses.is_empty() {
                        dt { " Breaks " }
                        dd.clauses {
                            @for id in clauses {
                                span {
                                    (self.clause_link(id)) " "
                                    @if let Some(clause) = self.trace.spec.clause(id) { (basis(clause)) " " }
                                }
                            }
                        }
                    }
                    @if !blame.is_empty() {
                        dt { "Blame " }
                        dd { @for pass in blame { code { (pass) } " " } }
                    }
                }
                @if let Some(smallest) = cases.iter().min_by_key(rank) {
                    details open[index < UNFOLDED] {
                        summary { "Smallest case: " (smallest.name) }
                        div.example {
                            (case_text(&smallest.text))
                            @if let Some(text) = &smallest.explanation { (explanation(text)) }
                        }
                        p.note { a href={ "#" (self.anchors.case(&smallest.id)) } { (smallest.place()) } }
                    }
                }
                @if cases.len() > 1 {
                    details {
                        summary { "All " (cases.len()) " cases" }
                        ul.links { @for case in &cases { li { (self.case_link(case)) } } }
                    }
                }
            }
        }
    }

    /// A link from a failing case to its cause.
    pub(super) fn cause_link(&self, case: &CaseEvidence) -> Markup {
        let has_case = |cause: &Cause<'_>| cause.cases.iter().any(|it| it.id == case.id);
        html! {
            @if let Some(index) = self.causes.iter().position(has_case) {
                @let title = with_code(&self.causes[index].title);
                p.note { "Cause: " a href={ "#" (anchors::cause(index)) } { (title) } }
            }
        }
    }
}
