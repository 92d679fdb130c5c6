//! What every page has around its sections: the style, the script, the toolbar and the navigation.

use maud::{DOCTYPE, Markup, PreEscaped, html};

const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/// The parts in which pages differ.
pub(super) struct Frame {
    pub(super) title: String,
    /// A [`chip`] for each status that clauses can be filtered by.
    pub(super) chips: Markup,
    /// A link to each section.
    pub(super) navigation: Markup,
    /// The page opens on the first of them.
    pub(super) sections: Markup,
}

impl Frame {
    pub(super) fn render(self) -> String {
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    title { "Lx conformance: " (self.title) }
                    link rel="icon" href="data:,";
                    style { (PreEscaped(concat!(include_str!("style.css"), include_str!("comparison.css")))) }
                }
                body {
                    a.skip href="#content" { "Skip to the content" }
                    header {
                        a.brand href="#overview" { b { "Lx" } " conformance" }
                        form #filter role="search" hidden {
                            input #query type="search" placeholder="Search clauses and cases  ( / )"
                                aria-label="Search clauses and cases" autocomplete="off" spellcheck="false";
                            div role="group" aria-label="Show only the clauses with a status" { (self.chips) }
                        }
                    }
                    nav aria-label="Sections" { (self.navigation) }
                    main #content tabindex="-1" { p #matches role="status" {} (self.sections) }
                    script type="module" { (PreEscaped(include_str!("script.js"))) }
                }
            }
        };
        page.into_string()
    }
}

/// A checkbox that shows only the entries whose `data-status` lists `status`.
pub(super) fn chip(status: &str, meaning: &str, count: usize) -> Markup {
    html! {
        label.chip.(status) title=(meaning) {
            input type="checkbox" name="status" value=(status);
            (status.replace('-', " ")) " " b { (count) }
        }
    }
}

/// The keys that the script handles.
pub(super) fn keys() -> Markup {
    html! {
        p.note {
            kbd { "/" } " search, " kbd { "Esc" } " leave the search, " kbd { "j" } " " kbd { "k" }
            " next and previous entry, " kbd { "Enter" } " show its cases, "
            kbd { "[" } " " kbd { "]" } " previous and next section."
        }
    }
}
