//! Choosing the cases of `test` and `gate`

use serde_json::{Value, json};

use crate::{Finished, Folder, LXSPEC, cases_named};

fn folder(bugs: &[&str]) -> Folder {
    let folder = Folder::with(&[("a.yaml", &cases_named(&["one", "two", "three", "four"]))]);
    folder.write_build("new", bugs);
    folder
}

fn test(folder: &Folder, more: &[&str]) -> Finished {
    folder.lxspec(&[&["test", "a.yaml", "--target", "builds.yaml", "--jobs", "1"], more].concat())
}

#[track_caller]
fn listed(folder: &Folder, more: &[&str]) -> String {
    test(folder, &[more, &["--list"]].concat()).assert(0, &[]).stdout.replace("a::", "").replace('\n', " ")
}

#[test]
fn a_list_needs_no_build_and_skips_by_id_or_clause() {
    let folder = folder(&[]);
    assert_eq!(listed(&folder, &["--lx", "./absent", "--skip", "::t", "--skip", "our.four"]), "one ");
    assert_eq!(test(&folder, &["--list", "--json"]).json()["cases"][1]["clauses"], json!(["our.two"]));
    test(&folder, &["--list", "--skip", "our.fuor"]).assert(0, &["did you mean `our.four`?"]);
    test(&folder, &["--skip", "our"]).assert(2, &["no case matches"]);
}

#[test]
fn a_failure_is_remembered_for_its_target_until_the_case_passes() {
    let folder = folder(&["two", "four"]);
    test(&folder, &["--failed"]).assert(2, &["no run of built is on record"]);
    test(&folder, &[]).assert(1, &[]);
    test(&folder, &["--case", "a::one"]).assert(0, &[]);
    assert_eq!(listed(&folder, &["--failed"]), "two four ");
    assert_eq!(listed(&folder, &["--failed", "--lx", "new"]), "two four ");
    test(&folder, &["--failed", "--lx", "./other"]).assert(2, &["no run of built is on record"]);

    folder.write_build("new", &["four"]);
    test(&folder, &["--failed"]).assert(1, &["1 passed, 1 failed", "partial run: 2 of 4 cases"]);
    folder.write_build("new", &[]);
    test(&folder, &["--failed"]).assert(0, &["1 passed, 0 failed"]);
    test(&folder, &["--failed"]).assert(0, &["none of these cases failed last time"]);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn a_state_folder_that_cannot_be_written_does_no_harm() {
    let folder = folder(&[]);
    let mut command = folder.command(LXSPEC, &["test", "a.yaml"]);
    command.env("XDG_STATE_HOME", folder.path("a.yaml"));
    assert_eq!(Finished::of(command).assert(0, &["4 passed"]).stderr, "");
}

#[test]
fn known_failures_are_chosen_apart_and_do_not_stop_a_run() {
    let folder = folder(&["one"]);
    test(&folder, &["--write-baseline", "known.yaml"]).assert(0, &[]);
    folder.write_build("new", &["one", "three"]);
    test(&folder, &["--fail-fast"]).assert(1, &["1 of 4 cases, stopped at the first failure"]);
    test(&folder, &["--fail-fast", "--baseline", "known.yaml"]).assert(1, &["3 of 4 cases, stopped"]);
    assert_eq!(listed(&folder, &["--baseline", "known.yaml", "--known"]), "one ");
    assert_eq!(listed(&folder, &["--baseline", "known.yaml", "--failed"]), "three ");
    assert_eq!(listed(&folder, &["--failed"]), "one three ");
}

#[test]
fn a_cause_can_be_run_again_after_its_fix() {
    let folder = folder(&[]);
    folder.write_script("new", r#"grep -q two "$1" && kill -SEGV $$; grep -q four "$1" && exit 3"#);
    let worst = test(&folder, &["--json"]).json()["causes"][0]["id"].clone();
    let cause = ["--cause", worst.as_str().unwrap()];
    assert_eq!(listed(&folder, &cause), "two ");
    folder.write_build("new", &["four"]);
    for _ in 0..2 {
        test(&folder, &cause).assert(0, &["1 passed, 0 failed"]);
    }
    test(&folder, &[]).assert(1, &[]);
    test(&folder, &cause).assert(2, &["has no cause"]);
}

#[test]
fn a_partial_gate_says_so_everywhere_and_keeps_the_rest_of_the_baseline() {
    let folder = folder(&["two"]);
    let rest = "- case: a::four\n  kind: hang\n- finding: elsewhere\n  kind: hang\n";
    folder.write("known.yaml", &format!("version: 1\nfailures:\n{rest}"));
    let command = "gate --target builds.yaml --cases a.yaml --case a::two --write-baseline known.yaml \
                   --junit junit.xml --markdown summary.md --json-file gate.json --html .";
    let finished = folder.lxspec(&command.split(' ').collect::<Vec<_>>());
    assert!(finished.stdout.contains("\ngate: partial run "), "{}{}", finished.stdout, finished.stderr);
    for file in ["junit.xml", "summary.md", "index.html"] {
        assert!(folder.read(file).contains("partial run: 1 of "), "{file}");
    }
    let document: Value = serde_json::from_str(&folder.read("gate.json")).unwrap();
    assert_eq!((&document["partial"]["ran"], &document["findings"]), (&json!(1), &Value::Null));
    folder.lxspec(&command.split(' ').chain(["--programs", "1"]).collect::<Vec<_>>());
    assert!(folder.read("gate.json").contains("1 program from seed 0"));
    let known = folder.read("known.yaml");
    assert!(["a::two", "a::four", "elsewhere"].iter().all(|it| known.contains(it)), "{known}");
}
