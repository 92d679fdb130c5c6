//! `lxspec report`, and `--html` of `test`. The pages themselves are tested in `tools/trace/browser`.

use serde_json::json;

use super::Folder;

const CASES: &str =
    "- { name: sum, clauses: [builtin.pop], source: print(20 + 22), expect: { stdout: '42' } }";

/// A document as version 0.1.1 wrote it, with one case.
fn released(subject: &str, verdict: &str) -> String {
    let failure = json!({
        "kind": "crash", "engines": ["lx/default"], "subject": "outcome", "diff": "- ok\n+ crash",
        "stderr": "", "flaky": false,
    });
    let failures = Vec::from_iter((verdict == "fail").then_some(failure));
    let case = json!({
        "id": "a::sum", "verdict": verdict, "file": "a.yaml", "line": 1, "clauses": ["builtin.pop"],
        "kind": failures.first().map(|it| &it["kind"]), "flaky": false, "reason": null, "failures": failures,
        "known": null,
    });
    json!({ "version": 1, "subject": subject, "cases": [case], "changes": null, "checks": [] }).to_string()
}

#[test]
fn a_saved_result_gives_the_page_that_its_run_wrote() {
    let folder = Folder::with(&[("a.yaml", CASES)]).with_wrapped_lxref("grep -q 22 \"$1\" && printf wrong");
    let run = ["test", "a.yaml", "--target", "wrapped.yaml", "--json-file", "saved.json", "--html", "live"];
    folder.lxspec(&run).assert(1, &["wrote live/index.html"]);
    folder.lxspec(&["report", "saved.json", "--cases", "a.yaml", "--html", "saved"]).assert(0, &[]);
    let page = folder.read("live/index.html");
    assert!(page.contains("1 likely cause of failure on wrapped") && page.contains("print(20 + 22)"));
    assert!(!page.contains("lists no causes"));
    assert!(page == folder.read("saved/index.html"));
}

#[test]
fn results_of_one_target_are_named_after_their_files() {
    let (fails, passes) = (released("lx", "fail"), released("lx", "pass"));
    let other = released("other", "unsupported");
    let folder = Folder::with(&[("old.json", &fails), ("a=b.json", &passes), ("c.json", &other)]);
    folder.lxspec(&["report", "old.json", "a=b.json", "c.json", "v2=old.json", "--html", "."]).assert(0, &[]);
    let page = folder.read("index.html");
    assert!(page.contains("<title>Lx conformance: old, a=b, other, v2</title>"));
    assert!(page.contains("differ in 1 clause"));
    assert!(folder.read("result-1.html").contains("crash in <code>builtin.pop</code>"));
}

#[test]
fn a_file_that_is_no_result_is_an_error_and_nothing_is_written() {
    let good = released("lx", "pass");
    let folder = Folder::with(&[
        ("good.json", &good),
        ("cut.json", &good[..40]),
        ("trace.json", r#"{ "version": 1, "cases": 3 }"#),
        ("newer.json", r#"{ "version": 2 }"#),
    ]);
    for (file, message) in [
        ("missing.json", "cannot read missing.json"),
        ("cut.json", "cut.json is not a result of `test --json` or `gate --json`: EOF"),
        ("trace.json", "no list of `cases`"),
        ("newer.json", "it has version 2, and this lxspec reads 1"),
        ("good.json", "two results have the name `good.json`"),
    ] {
        folder.lxspec(&["report", "good.json", file, "--html", "out"]).assert(2, &[message]);
    }
    assert!(!folder.path("out").exists());
}
