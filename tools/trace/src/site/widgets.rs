//! Small pieces of markup that several sections of the page share.

use lx_specs::Clause;
use maud::{Markup, html};

use crate::{Status, Tally};

/// A bar that shows the proportion of each status.
pub(super) fn bar(tally: Tally) -> Markup {
    let present = || Status::ALL.into_iter().filter(|&status| tally.count(status) > 0);
    let words =
        present().map(|status| format!("{} {}", tally.count(status), status.name())).collect::<Vec<_>>();
    html! {
        @if tally.clauses > 0 {
            span.bar role="img" aria-label=(words.join(", ")) title=(words.join(", ")) {
                @for status in present() { i.(status.name()) style={ "flex:" (tally.count(status)) } {} }
            }
        }
    }
}

/// A coloured label. Its text makes it readable without the colour.
pub(super) fn badge(word: &str) -> Markup {
    html! { span.badge.(word) { (word) } }
}

/// A count out of a total, set large.
pub(super) fn figure(class: &str, count: usize, of: usize, label: &str) -> Markup {
    html! { div.figure.(class) { b { (count) } small { " / " (of) } span { (label) } } }
}

/// Where the rule of a clause comes from.
pub(super) fn basis(clause: &Clause) -> Markup {
    html! {
        @if let Some(basis) = &clause.basis { span.tag.basis title="Where the rule comes from" { (basis) } }
    }
}

/// A case as it is written. The text is empty for a case that only a saved result has.
pub(super) fn case_text(text: &str) -> Markup {
    html! {
        @if text.is_empty() {
            p.note { "This lxspec lacks the text of this case. " code { "--cases" } " adds your own." }
        } @else {
            pre.source { (text) }
        }
    }
}

/// Why a case did not pass, with the lines of its diff coloured.
pub(super) fn explanation(text: &str) -> Markup {
    html! {
        pre.explanation {
            @for line in text.split_inclusive('\n') {
                @match line.trim_start().get(..2) {
                    Some("- ") => span.expected { (line) },
                    Some("+ ") => span.found { (line) },
                    _ => (line),
                }
            }
        }
    }
}

/// Plain text in which the parts between backticks are set as code.
pub(super) fn with_code(text: &str) -> Markup {
    html! {
        @for (index, piece) in text.split('`').enumerate() {
            @if index % 2 == 1 { code { (piece) } } @else { (piece) }
        }
    }
}

pub(super) fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
