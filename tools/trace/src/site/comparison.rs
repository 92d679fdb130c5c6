//! The page that shows several results side by side: a row for each chapter, clause and case.

use std::collections::HashMap;

use maud::{Markup, html};

use super::frame::{Frame, chip, keys};
use super::widgets::{basis, case_text, explanation, plural, with_code};
use super::{anchors, markdown};
use crate::comparison::{Agreement, CaseRow, Cell, ClauseRow, Score, Section, sections};
use crate::results::split_id;
use crate::{Results, Trace, Verdict};

impl Trace<'_> {
    /// A self-contained page with a column for each of `runs`. The trace supplies the text of the clauses and
    /// the cases. The heading of a column links to the address that `report_of` gives for its index.
    pub fn comparison_to_html(&self, runs: &[Results], report_of: impl Fn(usize) -> String) -> String {
        let page = Page {
            runs,
            reports: (0..runs.len()).map(report_of).collect(),
            sections: sections(self.spec, runs),
            texts: self.evidence.cases.iter().map(|case| (&*case.id, &*case.text)).collect(),
        };
        let count = |agreement| page.rows().filter(|row| row.has(agreement)).count();
        let frame = Frame {
            title: runs.iter().map(Results::name).collect::<Vec<_>>().join(", "),
            chips: html! { @for it in Agreement::ALL { (chip(it.name(), it.meaning(), count(it))) } },
            navigation: page.navigation(),
            sections: html! {
                div.comparison style={ "--runs:" (runs.len()) } {
                    (page.overview())
                    @for section in &page.sections { (page.section(section)) }
                }
            },
        };
        frame.render()
    }
}

struct Page<'a> {
    runs: &'a [Results],
    /// The address of each run's own report.
    reports: Vec<String>,
    sections: Vec<Section<'a>>,
    /// The text of each case, by its id.
    texts: HashMap<&'a str, &'a str>,
}

impl Section<'_> {
    fn anchor(&self) -> String {
        self.chapter.map_or_else(|| "other-clauses".to_owned(), anchors::chapter)
    }

    fn title(&self) -> Markup {
        html! {
            span.number { @if let Some(chapter) = self.chapter { (chapter.number) } } " "
            span.title { (self.chapter.map_or("Other clauses", |chapter| &chapter.title)) }
        }
    }

    fn differing(&self) -> usize {
        self.rows.iter().filter(|row| row.has(Agreement::Differs)).count()
    }
}

impl<'a> Page<'a> {
    fn rows(&self) -> impl Iterator<Item = &ClauseRow<'a>> + Clone {
        self.sections.iter().flat_map(|section| &section.rows)
    }

    fn navigation(&self) -> Markup {
        html! {
            a.last href="#overview" { "Overview" }
            @for section in &self.sections {
                a href={ "#" (section.anchor()) } {
                    (section.title())
                    @if section.differing() > 0 {
                        span.badge.differs title="Clauses that differ" { (section.differing()) }
                    }
                }
            }
        }
    }

    fn overview(&self) -> Markup {
        let differing: usize = self.sections.iter().map(Section::differing).sum();
        html! {
            section.page #overview {
                h1 { (plural(self.runs.len(), "result")) " side by side" }
                p {
                    "A cell counts the cases that pass, of those that pass or fail. "
                    @if differing == 0 {
                        "The results differ in no clause."
                    } @else {
                        "The results "
                        a href="#?status=differs" { "differ in " (plural(differing, "clause")) } "."
                    }
                }
                div {
                    (self.headings("Chapter"))
                    @for section in &self.sections {
                        a.row href={ "#" (section.anchor()) } {
                            span.label { (section.title()) (differences(section.differing(), "clause")) }
                            (self.scores(section.rows.iter()))
                        }
                    }
                    div.row.total { span.label { "All cases" } (self.scores(self.rows())) }
                    div.row.note {
                        span.label { "Unsupported or inconclusive" }
                        @for run in 0..self.runs.len() {
                            span.cell { (Score::of(self.rows(), run).undecided) }
                        }
                    }
                }
                h2 { "Reading this report" }
                dl {
                    @for it in Agreement::ALL {
                        dt { span.badge.(it.name()) { (it.name().replace('-', " ")) } }
                        dd { (it.meaning()) }
                    }
                }
                p { "A case that a run left out is no difference. A column's heading leads to its causes." }
                (keys())
            }
        }
    }

    fn headings(&self, label: &str) -> Markup {
        html! {
            div.row.headings {
                span.label { (label) }
                @for (run, report) in self.runs.iter().zip(&self.reports) {
                    a.cell href=(report) title="The report of this result" { (run.name()) }
                }
            }
        }
    }

    fn scores<'r>(&self, rows: impl Iterator<Item = &'r ClauseRow<'r>> + Clone) -> Markup {
        html! {
            @for (index, run) in self.runs.iter().enumerate() {
                @let Score { passed, failed, undecided } = Score::of(rows.clone(), index);
                @let title = format!("{}: {passed} pass, {failed} fail, {undecided} not judged", run.name());
                @match (passed + failed, undecided) {
                    (0, 0) => span.cell.unrun { "not run" },
                    (0, _) => span.cell.unrun title=(title) { "not judged" },
                    (judged, _) => {
                        span.cell.score.(if failed == 0 { "pass" } else { "fail" }) title=(title)
                            style={ "--failed:" (100 * failed / judged) "%" } { (passed) " / " (judged) }
                    }
                }
            }
        }
    }

    fn section(&self, section: &Section<'_>) -> Markup {
        html! {
            section.page id=(section.anchor()) {
                h1 { (section.title()) }
                (self.headings("Clause"))
                @for row in &section.rows { (self.clause(row, section)) }
            }
        }
    }

    fn clause(&self, row: &ClauseRow<'_>, section: &Section<'_>) -> Markup {
        let statuses: Vec<_> =
            Agreement::ALL.into_iter().filter(|&it| row.has(it)).map(Agreement::name).collect();
        let differing = row.cases.iter().filter(|case| case.agreement() == Some(Agreement::Differs)).count();
        let anchor = row.clause.map(|clause| &clause.id);
        html! {
            article.item.clause id=[anchor] data-status=(statuses.join(" ")) tabindex="-1" {
                details {
                    summary.row {
                        span.label { span.id.searched { (row.id) } (differences(differing, "case")) }
                        (self.scores([row].into_iter()))
                    }
                    @if let Some((clause, chapter)) = row.clause.zip(section.chapter) {
                        div.requirement.searched {
                            (markdown::render_unlinked(&chapter.markdown[clause.body_start..clause.span.end]))
                            (basis(clause))
                        }
                    }
                    @for case in &row.cases { (self.case(case)) }
                }
            }
        }
    }

    fn case(&self, case: &CaseRow<'_>) -> Markup {
        html! {
            details.case data-status=(case.agreement().map_or("", Agreement::name)) {
                summary.row {
                    span.label.searched { (split_id(case.id).1) }
                    @for cell in &case.cells {
                        @match cell {
                            Cell::Pass => span.cell.pass { "pass" },
                            Cell::Fail(result) => span.cell.fail { (result.word()) },
                            Cell::Undecided(result) if result.verdict == Verdict::Fail => {
                                span.cell.unchecked title="It breaks another clause" { "other clause" }
                            }
                            Cell::Undecided(result) => span.cell.unrun { (result.word()) },
                            Cell::NotRun => span.cell.unrun { "not run" },
                        }
                    }
                }
                div.opened {
                    p.note { (split_id(case.id).0) }
                    (case_text(self.texts.get(case.id).unwrap_or(&"")))
                    @for (run, cell) in self.runs.iter().zip(&case.cells) {
                        @if let Cell::Fail(result) | Cell::Undecided(result) = cell {
                            div.(result.verdict.name()) {
                                p.note {
                                    b { (run.name()) }
                                    @if let Some(reason) = result.known_reason() { ": " (with_code(reason)) }
                                }
                                @if let Some(text) = result.explanation() { (explanation(&text)) }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn differences(count: usize, noun: &str) -> Markup {
    html! {
        @if count > 0 {
            " " span.badge.differs { (plural(count, noun)) @if count == 1 { " differs" } @else { " differ" } }
        }
    }
}
