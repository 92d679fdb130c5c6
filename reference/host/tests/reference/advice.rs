//! Labels, suggestions and fixes, where the corpus cannot express them: their layout, their stored form, and
//! their behaviour on many names.

use lx_compiler::Options;
use lx_syntax::{Code, Diagnostic, Label, Problem, Source, Span};

use crate::support::build;

/// A name for each number. Any two of them differ in at least three letters.
fn name(number: usize) -> String {
    let letter =
        |place: u32| char::from(b'a' + (number / 26usize.pow(place) % 26) as u8).to_string().repeat(3);
    format!("my{}{}{}Value", letter(0), letter(1), letter(2))
}

#[test]
fn each_of_thousands_of_misspelt_names_and_fields_gets_its_own_fix() {
    const NAMES: usize = 2_000;
    let each = |line: fn(String) -> String| (0..NAMES).map(name).map(line).collect::<String>();
    let variables = each(|name| format!("let {name} = 1\n")) + &each(|name| format!("print({name})\n"));
    let fields = format!("let map = .{{ {} }}\n", each(|name| format!("{name}: 1,")));
    for sound in [variables, fields + &each(|name| format!("print(map.{name})\n"))] {
        for slip in ["Vlaue)", "Valu)", "Vallue)", "Vslue)", "_value)"] {
            let built = build(sound.replace("Value)", slip), Options::default());
            let found = built.checked();
            assert_eq!(found.len(), NAMES);
            for (number, diagnostic) in found.iter().enumerate() {
                assert_eq!(diagnostic.fix.as_ref().unwrap().edits[0].text, name(number), "{diagnostic}");
            }
        }
    }
}

#[test]
fn labels_are_shown_in_the_order_of_their_lines_and_then_by_file() {
    let text = format!("first\n{}second third", "\n".repeat(9));
    let (source, other) = (Source::new("a.lx", text), Source::new("b.lx", "\n fourth"));
    let span = |start, end| Span { start, end };
    let diagnostic = Diagnostic::new(Problem::error(Code::PassFault, span(15, 21), "two"), "test", &source)
        .with_label(Label::new(&other, span(2, 8), "four"))
        .with_label(Label::new(&source, span(22, 27), "three"))
        .with_label(Label::new(&source, span(0, 5), "one"));
    let own = "\
[a.lx:11:0] Error: two
  code: pass-fault
   |
 1 | first
   | ----- one
...
11 | second third
   | ^^^^^^ ----- three
";
    assert_eq!(diagnostic.render(Some(&source)), format!("{own}  ::: b.lx:2:1: four\n"));
    assert_eq!(
        diagnostic.render_with(|file| [&source, &other].into_iter().find(|it| &**it.name() == file)),
        format!("{own}  ::: b.lx:2:1\n  |\n2 |  fourth\n  |  ------ four\n")
    );
}

#[test]
fn labels_on_a_long_line_that_is_not_utf8_give_a_short_report() {
    let filler = b"\xff\xc3\xa9".repeat(5_000);
    let built = build([b"let a = \"", &filler[..], b"\"; let a = 2"].concat(), Options::default());
    let report = built.render(built.diagnostics().iter().find(|it| it.is_error()).unwrap());
    assert!(report.contains("- first declared here") && report.contains("let a = 2"), "{report}");
    assert!(report.len() < 2_000, "{report}");
}

#[test]
fn a_diagnostic_that_version_0_1_1_stored_in_a_cache_folder_is_read() {
    let stored = r#"{"code":"type-not-callable","severity":"warning","pass":"typecheck",
        "file":"main.lx","line":1,"col":0,"span":{"start":0,"end":3},
        "message":"cannot call number","help":null}"#;
    let read: Diagnostic = serde_json::from_str(stored).unwrap();
    assert_eq!(build("1()", Options::default()).diagnostics(), [read]);
}
