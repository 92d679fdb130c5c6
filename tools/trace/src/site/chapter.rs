//! A chapter's section: its prose, and each clause with its evidence.

use lx_specs::{Chapter, Clause};
use maud::{Markup, html};

use super::widgets::{badge, basis, plural, with_code};
use super::{Site, anchors, markdown};
use crate::{CaseEvidence, Status, Verdict};

impl Site<'_> {
    pub(super) fn chapter(&self, chapter: &Chapter) -> Markup {
        let text = &chapter.markdown;
        let after_title = if text.starts_with("# ") { text.find('\n').unwrap_or(text.len()) } else { 0 };
        let starts = std::iter::once(after_title).chain(chapter.clauses.iter().map(|clause| clause.span.end));
        let ends = chapter.clauses.iter().map(|clause| clause.span.start).chain([text.len()]);
        html! {
            section.page id=(anchors::chapter(chapter)) {
                h1 { span.number { (chapter.number) } " " (chapter.title) }
                @for (index, (start, end)) in starts.zip(ends).enumerate() {
                    @if !text[start..end].trim().is_empty() {
                        div.prose { (markdown::render(&text[start..end], chapter, self.trace.spec)) }
                    }
                    @if let Some(clause) = chapter.clauses.get(index) { (self.clause(clause, chapter)) }
                }
            }
        }
    }

    fn clause(&self, clause: &Clause, chapter: &Chapter) -> Markup {
        let status = self.trace.status(clause);
        let body = &chapter.markdown[clause.body_start..clause.span.end];
        html! {
            article.item.clause.(status.name()) id=(clause.id) data-status=(status.name()) tabindex="-1" {
                div.head {
                    a.id.searched href={ "#" (clause.id) } { (clause.id) }
                    span.searched { (basis(clause)) }
                    @if clause.internal {
                        span.tag title="Checking it needs an implementation's internals" { "internal" }
                    }
                    (badge(status.name()))
                }
                div.searched { (markdown::render(body, chapter, self.trace.spec)) }
                @if let Some(waiver) = self.trace.spec.waivers().get(&clause.id) {
                    p.note { "Waived: " (with_code(&waiver.reason)) }
                }
                (self.evidence(clause, status))
                (self.code(clause))
            }
        }
    }

    /// The lines of the reference that cite a clause.
    fn code(&self, clause: &Clause) -> Markup {
        let citations: Vec<_> = self.trace.code(&clause.id).collect();
        html! {
            @if !citations.is_empty() {
                details.code {
                    summary { "Implemented in " (plural(citations.len(), "place")) " in the reference" }
                    @for citation in citations {
                        p.note { code { (citation.place()) } }
                        pre { (citation.excerpt) }
                    }
                }
            }
        }
    }

    fn evidence(&self, clause: &Clause, status: Status) -> Markup {
        let mut cases = self.trace.failures(&clause.id).to_vec();
        let failing = cases.len();
        let is_other = |case: &&&CaseEvidence| cases.iter().all(|failure| failure.id != case.id);
        let others: Vec<&CaseEvidence> =
            self.trace.cases(&clause.id).iter().filter(is_other).copied().collect();
        cases.extend(others);
        let faults = self.trace.faults(&clause.id);
        let caught = faults.iter().filter(|fault| self.trace.proves(fault)).count();
        let survived = faults.iter().filter(|fault| fault.survived()).count();
        html! {
            @if !cases.is_empty() || !faults.is_empty() {
                details open[status == Status::Failing || survived > 0] {
                    summary {
                        (plural(cases.len(), "case"))
                        @if failing > 0 { ", " (failing) " failing" }
                        @if caught > 0 { ", " (plural(caught, "fault")) " caught" }
                        @if survived > 0 { ", " (plural(survived, "fault")) " not caught" }
                    }
                    ul.links {
                        @for case in cases { li { (self.case_link(case)) } }
                        @for fault in faults {
                            li {
                                span.mark aria-hidden="true" { "↯" }
                                a href={ "#" (anchors::fault(fault)) } {
                                    "Seeded fault: " (with_code(&fault.summary))
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    pub(super) fn case_link(&self, case: &CaseEvidence) -> Markup {
        let (word, mark) = match case.verdict {
            Some(verdict @ Verdict::Pass) => (verdict.name(), "✓"),
            Some(verdict @ Verdict::Fail) => (verdict.name(), "✗"),
            Some(verdict) => (verdict.name(), "–"),
            None => ("unrun", "·"),
        };
        html! {
            span.mark.(word) role="img" aria-label=(word) { (mark) }
            a href={ "#" (self.anchors.case(&case.id)) } { (case.name) }
        }
    }
}
