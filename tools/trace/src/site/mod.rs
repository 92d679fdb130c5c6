//! The report as one web page that needs no other file and no network.
//!
//! The page holds every section, so it reads and prints without its script. The script only shows one
//! section at a time, and adds search, the status filter and keys. All text goes through `maud`, which
//! escapes it.

mod anchors;
mod cases;
mod chapter;
mod markdown;
mod overview;
mod widgets;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::{Status, Tally, Trace};
use anchors::Anchors;
use widgets::bar;

const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

impl Trace<'_> {
    /// A self-contained page: the specification with each clause's status, the cases and the faults.
    pub fn to_html(&self) -> String {
        Site { trace: self, total: self.total(), anchors: Anchors::new(self.evidence) }.page().into_string()
    }
}

struct Site<'a> {
    trace: &'a Trace<'a>,
    total: Tally,
    anchors: Anchors<'a>,
}

impl Site<'_> {
    fn page(&self) -> Markup {
        html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    title { "Lx conformance: " (self.subject()) }
                    link rel="icon" href="data:,";
                    style { (PreEscaped(include_str!("style.css"))) }
                }
                body {
                    a.skip href="#content" { "Skip to the content" }
                    (self.toolbar())
                    (self.navigation())
                    main #content tabindex="-1" {
                        p #matches role="status" {}
                        (self.overview())
                        @for chapter in self.trace.spec.chapters() { (self.chapter(chapter)) }
                        (self.faults())
                        (self.cases())
                    }
                    script type="module" { (PreEscaped(include_str!("script.js"))) }
                }
            }
        }
    }

    fn subject(&self) -> &str {
        self.trace.evidence.target.as_deref().unwrap_or("the reference")
    }

    /// The statuses that some clause has.
    fn statuses(&self) -> impl Iterator<Item = Status> {
        Status::ALL.into_iter().filter(|&status| self.total.count(status) > 0)
    }

    fn toolbar(&self) -> Markup {
        html! {
            header {
                a.brand href="#overview" { b { "Lx" } " conformance" }
                form #filter role="search" hidden {
                    input #query type="search" placeholder="Search clauses and cases  ( / )"
                        aria-label="Search clauses and cases" autocomplete="off" spellcheck="false";
                    div role="group" aria-label="Show only clauses that are" {
                        @for status in self.statuses() {
                            label.chip.(status.name()) title=(status.meaning()) {
                                input type="checkbox" name="status" value=(status.name());
                                (status.name()) " " b { (self.total.count(status)) }
                            }
                        }
                    }
                }
            }
        }
    }

    fn navigation(&self) -> Markup {
        html! {
            nav aria-label="Sections" {
                a href="#overview" { "Overview" }
                @if !self.trace.evidence.faults.is_empty() { a href="#faults" { "Seeded faults" } }
                a href="#cases" { "Cases" }
                @for chapter in self.trace.spec.chapters() {
                    a href={ "#" (anchors::chapter(chapter)) } {
                        span.number { (chapter.number) } span.title { (chapter.title) }
                        (bar(self.trace.tally(&chapter.clauses)))
                    }
                }
            }
        }
    }
}
