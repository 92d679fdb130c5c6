//! The report as one web page that needs no other file and no network.
//!
//! The page holds every section, so it reads and prints without its script. The script only shows one
//! section at a time, and adds search, the status filter and keys. All text goes through `maud`, which
//! escapes it.

mod anchors;
mod cases;
mod causes;
mod chapter;
mod comparison;
mod frame;
mod markdown;
mod overview;
mod widgets;

use std::collections::HashMap;

use maud::{Markup, html};

use crate::cause::Cause;
use crate::{CaseEvidence, Results, Status, Tally, Trace};
use anchors::Anchors;
use frame::{Frame, chip};
use widgets::bar;

impl Trace<'_> {
    /// A self-contained page: the specification with each clause's status, the cases and the faults.
    pub fn to_html(&self) -> String {
        let site = Site {
            trace: self,
            total: self.total(),
            anchors: Anchors::new(self.evidence),
            cases: self.evidence.cases.iter().map(|case| (&*case.id, case)).collect(),
            causes: self.results.map(Results::causes).unwrap_or_default(),
        };
        site.frame().render()
    }

    /// The page of [`Trace::to_html`] with the verdicts of `results`, which opens on the causes of their
    /// failures.
    pub fn results_to_html(&self, results: &Results) -> String {
        let evidence = results.evidence(self.evidence);
        Trace::new(self.spec, &evidence)
            .with_citations(self.citations.clone())
            .with_results(results)
            .to_html()
    }
}

struct Site<'a> {
    trace: &'a Trace<'a>,
    total: Tally,
    anchors: Anchors<'a>,
    /// Each case, by its id.
    cases: HashMap<&'a str, &'a CaseEvidence>,
    causes: Vec<Cause<'a>>,
}

impl Site<'_> {
    fn frame(&self) -> Frame {
        Frame {
            title: self.subject().to_owned(),
            chips: html! {
                @for it in self.statuses() { (chip(it.name(), it.meaning(), self.total.count(it))) }
            },
            navigation: self.navigation(),
            sections: html! {
                @if let Some(results) = self.results_with_causes() { (self.causes(results)) }
                (self.overview())
                @for chapter in self.trace.spec.chapters() { (self.chapter(chapter)) }
                (self.faults())
                (self.cases())
            },
        }
    }

    fn subject(&self) -> &str {
        self.trace.evidence.target.as_deref().unwrap_or("the reference")
    }

    /// The statuses that some clause has.
    fn statuses(&self) -> impl Iterator<Item = Status> {
        Status::ALL.into_iter().filter(|&status| self.total.count(status) > 0)
    }

    fn navigation(&self) -> Markup {
        html! {
            @if self.results_with_causes().is_some() {
                a href="#causes" {
                    span.title { "Causes" }
                    @if !self.causes.is_empty() { span.badge.fail { (self.causes.len()) } }
                }
            }
            a href="#overview" { "Overview" }
            @if !self.trace.evidence.faults.is_empty() { a href="#faults" { "Seeded faults" } }
            a.last href="#cases" { "Cases" }
            @for chapter in self.trace.spec.chapters() {
                a href={ "#" (anchors::chapter(chapter)) } {
                    span.number { (chapter.number) } span.title { (chapter.title) }
                    (bar(self.trace.tally(&chapter.clauses)))
                }
            }
        }
    }
}
