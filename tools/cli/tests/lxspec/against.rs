//! `--against`

use crate::{Folder, cases_named};

#[test]
fn only_what_got_worse_fails_and_what_was_fixed_is_listed() {
    let folder = Folder::with(&[("a.yaml", &cases_named(&["stays", "fixed", "milder", "broke", "fine"]))]);
    folder.write_script(
        "old",
        r#"grep -q milder "$1" && kill -SEGV $$; grep -qE 'stays|fixed' "$1" && exit 3"#,
    );
    let test = |more: &[&str]| {
        folder.lxspec(&[&["test", "a.yaml", "--target", "builds.yaml", "--against", "old"], more].concat())
    };
    folder.write_build("new", &["stays", "milder"]);
    test(&[]).assert(0, &["Fixed (unexpected passes):\n  our.fixed", "on which 2 passed and 3 failed"]);
    folder.write_build("new", &["stays", "milder", "broke"]);
    test(&[]).assert(1, &["Broke (new failures):\n  our.broke"]);
    test(&["--fail-fast", "--jobs", "1"]).assert(1, &["4 of 5 cases, stopped"]);
    assert_eq!(test(&["--failed", "--list"]).stdout, "a::broke\n");
    test(&["--baseline", "a.yaml"]).assert(2, &["cannot be used with"]);
}

#[test]
fn a_finding_of_the_campaign_counts_only_if_the_older_build_lacks_it() {
    let folder = Folder::with(&[("a.yaml", &cases_named(&["fine"]))]);
    // Every program fails, but for the probe's and the case's.
    let broken = r#"grep -qE 'println\(1( \+ 2)?\)|fine' "$1" || exit 3"#;
    folder.write_script("new", broken);
    let command = "gate --target builds.yaml --cases a.yaml --case a::fine --programs 1 --against old --json";
    for (old, is_new) in [(broken, false), ("", true)] {
        folder.write_script("old", old);
        let document = folder.lxspec(&command.split(' ').collect::<Vec<_>>()).json();
        let count = |key: &str| document[key].as_array().unwrap().len();
        assert!(count("findings") > 0, "{document:#}");
        assert_eq!(count("changes"), if is_new { count("findings") } else { 0 }, "{document:#}");
    }
}

#[test]
fn a_command_that_only_the_older_build_has_is_a_regression() {
    let folder = Folder::with(&[("a.yaml", &cases_named(&["fine"]))]);
    folder.write_script("old", r#"[ "$1" = check ] && { ! grep -q 'let =' "$2" || exit 65; exit; }"#);
    folder.write_script("new", "");
    let optional = "check: [check, '{file}'], if_available: [check], run:";
    folder.write("builds.yaml", &folder.read("builds.yaml").replace("run:", optional));
    let test = |new, old| {
        folder.lxspec(&["test", "a.yaml", "--target", "builds.yaml", "--lx", new, "--against", old])
    };
    test("new", "old").assert(1, &["only the older build has the command `check`"]);
    test("old", "new").assert(0, &[]);
    test("new", "./absent").assert(2, &["--against", "cannot start"]);
    folder.lxspec(&["test", "a.yaml", "--against", "old"]).assert(2, &["--lx"]);
}
