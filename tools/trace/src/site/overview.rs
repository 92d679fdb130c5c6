//! The first section: the totals, what is wrong, a row for each chapter, and how to read the page.

use lx_specs::Clause;
use maud::{Markup, html};

use super::frame::keys;
use super::widgets::{badge, bar, figure, plural, with_code};
use super::{Site, anchors};
use crate::{ProblemKind, Status, Verdict};

impl Site<'_> {
    pub(super) fn overview(&self) -> Markup {
        html! {
            section.page #overview {
                h1 { "The Lx specification, traced on " (self.subject()) }
                (self.figures())
                (self.broken_clauses())
                (self.problems())
                (self.chapter_table())
                h2 { "Reading this report" }
                dl {
                    @for status in Status::ALL { dt { (badge(status.name())) } dd { (status.meaning()) } }
                }
                (keys())
            }
        }
    }

    fn figures(&self) -> Markup {
        let (total, evidence) = (self.total, self.trace.evidence);
        let with = |verdict| evidence.cases.iter().filter(|case| case.verdict == Some(verdict)).count();
        html! {
            div.figures {
                (figure("tested", total.must_tested, total.must, "MUST clauses tested"))
                @if let Some(caught) = self.trace.faults_caught() {
                    (figure("proven", total.must_proven, total.must, "proven able to fail"))
                    (figure("proven", caught, evidence.faults.len(), "seeded faults caught"))
                }
                @if evidence.cases.iter().any(|case| case.verdict.is_some()) {
                    (figure("tested", with(Verdict::Pass), evidence.cases.len(), "cases pass"))
                }
                @if with(Verdict::Fail) > 0 {
                    (figure("failing", with(Verdict::Fail), evidence.cases.len(), "cases fail"))
                    (figure("failing", total.count(Status::Failing), total.clauses, "clauses broken"))
                }
            }
        }
    }

    fn broken_clauses(&self) -> Markup {
        let is_broken = |clause: &&Clause| self.trace.status(clause) == Status::Failing;
        let broken: Vec<_> = self.trace.spec.clauses().filter(is_broken).collect();
        html! {
            @if !broken.is_empty() {
                h2 { "Broken clauses" }
                ul.columns { @for clause in broken { li { (self.clause_link(clause.id.as_str())) } } }
            }
        }
    }

    fn problems(&self) -> Markup {
        let mut problems = self.trace.problems();
        problems.retain(|problem| problem.kind != ProblemKind::Failing);
        html! {
            @if !problems.is_empty() {
                details.problems.failing open[problems.len() <= 10] {
                    summary { (plural(problems.len(), "problem")) " in the specification or its cases" }
                    ul {
                        @for problem in problems {
                            li {
                                @match &problem.clause {
                                    Some(id) => a href={ "#" (id) } { (problem.place) },
                                    None => (problem.place),
                                }
                                ": " (with_code(&problem.message))
                            }
                        }
                    }
                }
            }
        }
    }

    fn chapter_table(&self) -> Markup {
        html! {
            table.chapters {
                thead { tr {
                    th { "Chapter" } th { "Clauses" } th { "Cases" }
                    @for status in self.statuses() { th { (status.name()) } }
                    td {}
                } }
                tbody {
                    @for chapter in self.trace.spec.chapters().iter().filter(|it| !it.clauses.is_empty()) {
                        @let tally = self.trace.tally(&chapter.clauses);
                        tr {
                            th scope="row" { a href={ "#" (anchors::chapter(chapter)) } { (chapter.title) } }
                            td { (tally.clauses) }
                            td { (self.trace.case_count(&chapter.clauses)) }
                            @for status in self.statuses() {
                                @let count = tally.count(status);
                                td.count.(status.name()) { @if count > 0 { (count) } }
                            }
                            td { (bar(tally)) }
                        }
                    }
                }
            }
        }
    }
}
