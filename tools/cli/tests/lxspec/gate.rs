//! `lxspec gate`

use serde_json::Value;

use crate::Folder;

#[test]
fn the_reference_passes_its_own_gate() {
    let folder = Folder::with(&[]);
    folder
        .lxspec(&["gate", "--programs", "20"])
        .assert(0, &["trace: ", " checks, 0 findings", "campaign: 20 programs", "gate: passed"]);
}

#[test]
fn a_baseline_lets_known_failures_through_and_stops_every_change() {
    let mine = |name: &str| {
        format!("- {{ name: {name}, clauses: [our.{name}], source: // {name}, expect: {{ exit: 0 }} }}\n")
    };
    let folder = Folder::with(&[("mine/a.yaml", &(mine("bug-one") + &mine("bug-two")))]);
    let folder = folder.with_wrapped_lxref(r#"grep -q "$(cat "${0%/*}/bug")" "$1" && exit 3"#);
    // A target with next to no features keeps this quick, and can run no generated program.
    let lacks =
        "lacks: [functions, loops, arrays, maps, enums, imports, fibers, bitwise, math, prelude], name:";
    folder.write("wrapped.yaml", &folder.read("wrapped.yaml").replace("name:", lacks));
    let gate = |more: &[&str]| {
        folder.lxspec(
            &[&["gate", "--target", "wrapped.yaml", "--cases", "mine", "--programs", "0"], more].concat(),
        )
    };

    folder.write("bug", "bug-one");
    gate(&["--write-baseline", "known.yaml"]).assert(0, &["1 failed (1 known)", "gate: passed"]);
    assert!(folder.read("known.yaml").contains(
        "failures:\n- case: a::bug-one\n  kind: wrong-exit\n\
        written_with:"
    ));

    folder.write("bug", "bug-two");
    let reports = [
        "--junit",
        "out/junit.xml",
        "--markdown",
        "out/summary.md",
        "--json-file",
        "out/gate.json",
        "--html",
        "out",
    ];
    gate(&[&["--baseline", "known.yaml"][..], &reports].concat()).assert(
        1,
        &[
            "Broke (new failures):\n  our.bug-two\n",
            "Fixed (unexpected passes):\n  our.bug-one\n",
            "gate: failed",
        ],
    );
    let document: Value = serde_json::from_str(&folder.read("out/gate.json")).unwrap();
    assert_eq!((&document["ok"], &document["changes"][0]["case"]), (&false.into(), &"a::bug-two".into()));
    assert!(folder.read("out/junit.xml").contains(r#"failures="2""#));
    assert!(folder.read("out/summary.md").starts_with("## lxspec: wrapped fails"));
    assert!(folder.read("out/index.html").contains("wrapped"));
}

#[test]
fn a_finding_is_stored_with_its_program_and_run_again() {
    let folder = Folder::with(&[("bug", "%")])
        .with_wrapped_lxref(r#"grep -q "$(cat "${0%/*}/bug")" "$1" && kill -SEGV $$"#);
    let gate = |more: &str| {
        let command = format!("gate --target wrapped.yaml --clause builtin.pop {more}");
        folder.lxspec(&command.split(' ').collect::<Vec<_>>())
    };
    gate("--programs 4 --write-baseline known.yaml").assert(0, &[]);
    assert!(folder.read("known.yaml").contains("  kind: signal\n  program: "));

    // A generator of another release has its own findings, and the stored ones still count.
    folder.write("known.yaml", &folder.read("known.yaml").replace("generator: ", "generator: older-"));
    gate("--programs 1 --seed 9 --baseline known.yaml").assert(0, &[]);
    folder.write("bug", "nothing has this");
    gate("--programs 1 --seed 9 --baseline known.yaml").assert(
        1,
        &["Fixed (unexpected passes):\n  \
        (campaign)"],
    );
}
