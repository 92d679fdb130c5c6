//! `--annotations`

use crate::{Folder, cases_named};

/// The annotations of `lxspec test` on the build `new`, which has to exit with `code`.
#[track_caller]
fn annotations(folder: &Folder, args: &[&str], code: i32) -> Vec<String> {
    folder
        .lxspec(&[&["test", "--target", "builds.yaml", "--annotations", "out"], args].concat())
        .assert(code, &[]);
    folder.read("out").lines().map(str::to_owned).collect()
}

#[test]
fn only_what_fails_the_run_is_an_error() {
    let baseline = "{ version: 1, waivers: [{ clause: our.waived, reason: later }], failures: [
        { case: 'a::stays', kind: wrong-exit }, { case: 'a::fixed', kind: wrong-exit }] }";
    let cases = cases_named(&["stays", "waived", "fixed", "broke"]);
    let folder = Folder::with(&[("a.yaml", &cases), ("known.yaml", baseline)]);
    folder.write_build("new", &["stays", "waived", "broke"]);
    let lines = annotations(&folder, &["./a.yaml", "--baseline", "known.yaml"], 1);
    let [broke, fixed] = &lines[..] else { panic!("{lines:#?}") };
    assert!(broke.starts_with("::error file=a.yaml,line=4,title=") && broke.contains("::FAIL a::broke%0A"));
    assert_eq!(fixed, "::error title=Fixed (unexpected passes)::a::fixed  [was wrong-exit]");

    folder.write_build("new", &["stays", "waived"]);
    assert_eq!(annotations(&folder, &["a.yaml", "--baseline", "known.yaml", "--allow-fixed"], 0), [""; 0]);
}

#[test]
fn a_built_in_case_has_no_place() {
    let folder = Folder::with(&[]);
    folder.write_build("new", &["pop("]);
    let lines = annotations(&folder, &["--clause", "builtin.pop"], 1);
    assert!(lines.iter().any(|it| it.starts_with("::error title=")), "{lines:#?}");
    assert!(!lines.iter().any(|it| it.starts_with("::error file=")), "{lines:#?}");
}

#[test]
fn text_cannot_end_a_command_or_add_to_it() {
    let folder = Folder::with(&[("a,b:%.yaml", &cases_named(&["broke"]))]);
    folder.write_script("new", r#"grep -q broke "$1" && printf '100%%0A\n::warning::x\n' >&2 && exit 3"#);
    let lines = annotations(&folder, &["a,b:%.yaml"], 1);
    let errors = Vec::from_iter(lines.iter().filter(|it| it.contains("100%250A%0A")));
    assert!(
        errors.len() == 1 && errors[0].starts_with("::error file=a%2Cb%3A%25.yaml,line=1,"),
        "{lines:#?}"
    );
    assert!(errors[0].contains("::warning::x"), "{lines:#?}");
}
