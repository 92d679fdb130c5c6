//! Small pieces of markup that several sections of the page share.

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
