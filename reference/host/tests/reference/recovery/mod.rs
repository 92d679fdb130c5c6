//! Tests of the parser's recovery from syntax errors, and of what it says about them.

mod damage;

use lx_compiler::Options;
use lx_syntax::{Source, parse};

use crate::grammar::GrammarProgram;
use crate::support::{build, check};

/// Pieces of Lx and of other languages, with spaces between them.
const PIECES: &str = "( ) [ ] { } .{ , . : ; = + ++ -- += && ? # ' \" /* */ \n \n\t é if else for fn let in \
    x \
                      function def while elif then do end local lambda import of not int try";

#[test]
fn labels_and_fixes_stay_inside_any_text() {
    fn property(GrammarProgram(text): GrammarProgram, insertions: Vec<(u16, u8)>) -> bool {
        let (mut text, pieces) = (text.into_bytes(), PIECES.split(' ').collect::<Vec<_>>());
        for (place, piece) in insertions.into_iter().take(4) {
            let place = usize::from(place) % (text.len() + 1);
            text.splice(place..place, format!(" {} ", pieces[usize::from(piece) % pieces.len()]).bytes());
        }
        let mut options = Options::default();
        options.keep_going = true;
        build(text.clone(), options).diagnostics().iter().all(|diagnostic| {
            let edits: Vec<_> = diagnostic.fix.iter().flat_map(|fix| &fix.edits).map(|it| it.span).collect();
            let mut spans = diagnostic.labels.iter().map(|label| label.span).chain(edits.iter().copied());
            spans.all(|span| text.get(span.range()).is_some())
                && edits.windows(2).all(|pair| pair[0].end <= pair[1].start)
        })
    }
    check(500, property as fn(_, _) -> _);
}

#[test]
fn errors_are_still_reported_once_the_budget_for_repairs_is_spent() {
    let source = Source::new("main.lx", "f(1 2)\n".repeat(5_000));
    let positions = parse(&source).problems.into_iter().map(|it| source.position(it.place.start).to_string());
    assert!(positions.eq((1..=5_000).map(|line| format!("{line}:4"))));
}
