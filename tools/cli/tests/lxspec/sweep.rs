//! `lxspec sweep`

use crate::Folder;

const TABLE: &str = "\
version: 1
tables:
  words:
    about: A few words.
    dimensions: { word: [fine, bug, other] }
    check: '\"{{ word }}\"'
";

/// A target that is killed on a program with the string that the file `bug` holds.
fn folder() -> Folder {
    let folder = Folder::with(&[("words.yaml", TABLE), ("bug", "\"bug\"")]);
    folder.with_wrapped_lxref(r#"grep -q "$(cat "${0%/*}/bug")" "$1" && kill -SEGV $$"#)
}

#[test]
fn a_finding_is_saved_as_a_case_that_the_target_fails() {
    let folder = folder();
    let command = ["sweep", "--target", "wrapped.yaml", "words.yaml", "--out", "found", "--json"];
    let document = folder.lxspec(&command).assert(1, &[]).json();
    assert_eq!(document["checks"], 3);
    let [finding] = &document["findings"].as_array().unwrap()[..] else { panic!("{document}") };
    assert_eq!(
        (&finding["signature"], &finding["kind"]),
        (&"sweep words: word bug".into(), &"signal".into())
    );

    let case = finding["case"].as_str().unwrap();
    folder.lxspec(&["test", case]).assert(0, &["1 passed"]);
    folder.lxspec(&["test", "--target", "wrapped.yaml", case]).assert(1, &["1 failed"]);
}

#[test]
fn a_baseline_excuses_its_findings_and_loses_those_that_are_fixed() {
    let folder = folder();
    folder.write("known.yaml", "version: 1\nfailures:\n- { finding: 'crash: other', kind: crash }\n");
    let sweep =
        |option| folder.lxspec(&["sweep", "--target", "wrapped.yaml", "words.yaml", option, "known.yaml"]);
    sweep("--baseline").assert(1, &["FOUND sweep words: word bug (signal, 1 check)"]);
    sweep("--write-baseline").assert(0, &[]);
    sweep("--baseline").assert(0, &["known sweep words: word bug"]);

    folder.write("bug", "\"other\"");
    sweep("--baseline").assert(1, &["FOUND sweep words: word other"]);
    sweep("--write-baseline").assert(0, &[]);
    let known = folder.read("known.yaml");
    assert!(
        known.contains("word other") && known.contains("crash: other") && !known.contains("word bug"),
        "{known}"
    );
}

#[test]
fn what_cannot_be_swept_is_an_error() {
    let folder = folder();
    folder.lxspec(&["sweep", "--filter", "nothing"]).assert(2, &["has `nothing` in its name"]);
    folder.lxspec(&["sweep", "words.yaml", "words.yaml"]).assert(2, &["two tables are named `words`"]);
    folder.lxspec(&["sweep", "words.yaml", "--level", "quick"]).assert(2, &["no table has a quick level"]);
    folder.write("bug", "Lx.pcall");
    folder.lxspec(&["sweep", "--target", "wrapped.yaml", "words.yaml"]).assert(2, &["cannot be swept"]);
}
