//! Renders one section for each case file, and one for the seeded faults. Both link back to clauses.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::widgets::{badge, case_text, explanation, plural, with_code};
use super::{Site, anchors};
use crate::{CaseEvidence, FaultEvidence, Verdict};

impl Site<'_> {
    pub(super) fn cases(&self) -> Markup {
        let mut files: BTreeMap<&str, Vec<&CaseEvidence>> = BTreeMap::new();
        for case in &self.trace.evidence.cases {
            files.entry(&case.file).or_default().push(case);
        }
        let has_failed = |case: &&&CaseEvidence| case.verdict == Some(Verdict::Fail);
        html! {
            section.page #cases {
                h1 { "Cases" }
                ul.columns {
                    @for (file, cases) in &files {
                        @let failing = cases.iter().filter(has_failed).count();
                        li {
                            a href={ "#" (anchors::case_file(file)) } { (file) }
                            " " span.note { (cases.len()) }
                            @if failing > 0 { " " span.badge.fail { (failing) " failing" } }
                        }
                    }
                }
            }
            @for (file, cases) in &files {
                section.page id=(anchors::case_file(file)) data-under="cases" {
                    h1 { (file) }
                    @for case in cases { (self.case(case)) }
                }
            }
        }
    }

    fn case(&self, case: &CaseEvidence) -> Markup {
        let verdict = case.verdict.map(Verdict::name);
        html! {
            article.item.case.(verdict.unwrap_or("unrun")) id=(self.anchors.case(&case.id)) tabindex="-1" {
                div.head {
                    a.name href={ "#" (self.anchors.case(&case.id)) } { (case.name) }
                    span.tag { "line " (case.line) }
                    @if let Some(verdict) = verdict { (badge(verdict)) }
                }
                p.note { "Tests " @for id in &case.clauses { (self.clause_link(id)) " " } }
                @if case.verdict == Some(Verdict::Fail) { (self.cause_link(case)) }
                div.searched { (case_text(&case.text)) }
                @if let Some(text) = &case.explanation { (explanation(text)) }
            }
        }
    }

    pub(super) fn faults(&self) -> Markup {
        let faults = &self.trace.evidence.faults;
        html! {
            @if !faults.is_empty() {
                section.page #faults {
                    h1 { "Seeded faults" }
                    p.prose {
                        "Each of these " (plural(faults.len(), "fault")) " breaks one clause on purpose. "
                        "It is caught when a case that cites that clause fails under it."
                    }
                    @for fault in faults { (self.fault(fault)) }
                }
            }
        }
    }

    fn fault(&self, fault: &FaultEvidence) -> Markup {
        let word = match fault.caught_by {
            None => "unrun",
            Some(_) if fault.is_caught() => "caught",
            Some(_) => "survived",
        };
        let caught_by = fault.caught_by.as_deref().unwrap_or_default();
        let catchers = self.trace.evidence.cases.iter().filter(|case| caught_by.contains(&case.id));
        html! {
            article.item.fault.(word) id=(anchors::fault(fault)) tabindex="-1" {
                div.head { a.id.searched href={ "#" (anchors::fault(fault)) } { (fault.name) } (badge(word)) }
                p.searched {
                    "Breaks " (self.clause_link(&fault.clause)) ": " (with_code(&fault.summary)) "."
                }
                @if fault.is_caught() {
                    details {
                        summary { "Caught by " (plural(caught_by.len(), "case")) }
                        ul.links { @for case in catchers { li { (self.case_link(case)) } } }
                    }
                }
            }
        }
    }

    pub(super) fn clause_link(&self, id: &str) -> Markup {
        html! {
            @if self.trace.spec.clause(id).is_some() {
                a.id href={ "#" (id) } { (id) }
            } @else {
                code { (id) }
            }
        }
    }
}
