//! What a run costs: the report of it, and the work that is spared.

use serde_json::Value;

use crate::{Folder, cases_named};

/// The processes that one stage started, from the JSON of a run.
fn processes(document: &Value, stage: &str) -> u64 {
    let costs = document["costs"].as_array().unwrap();
    costs.iter().find(|it| it["stage"] == stage).unwrap()["processes"].as_u64().unwrap()
}

fn lxspec(folder: &Folder, command: &str) -> crate::Finished {
    folder.lxspec(&command.split(' ').collect::<Vec<_>>())
}

#[test]
fn the_gate_counts_every_process_and_says_where_its_time_went() {
    let folder = Folder::with(&[]).with_wrapped_lxref(r#"echo >> "${0%/*}/log""#);
    let gate = "gate --target wrapped.yaml --clause builtin.pop --programs 2 --json-file run.json";
    let finished = lxspec(&folder, gate).assert(0, &[]);
    for part in ["  cases ", "  campaign ", "  total ", "Slowest cases\n"] {
        assert!(finished.stderr.contains(part), "{part:?} is not in:\n{}", finished.stderr);
    }
    let document: Value = serde_json::from_str(&folder.read("run.json")).unwrap();
    let counted = processes(&document, "cases") + processes(&document, "campaign");
    assert_eq!(counted, folder.read("log").lines().count() as u64);
    assert!(document["costs"][0]["processor_seconds"].as_f64().unwrap() > 0.0);
}

#[test]
fn a_failure_is_repeated_unless_the_baseline_has_settled_it() {
    let folder = Folder::with(&[("c.yaml", &cases_named(&["bad"]))])
        .with_wrapped_lxref(r#"grep -q '// bad' "$1" && echo >> "${0%/*}/log" && exit 3"#);
    let runs = |more: &str| {
        folder.write("log", "");
        lxspec(&folder, &format!("test --target wrapped.yaml c.yaml {more}"));
        folder.read("log").lines().count()
    };
    assert_eq!(runs("--write-baseline known.yaml"), 2);
    assert_eq!(runs("--baseline known.yaml"), 1);
    assert_eq!(runs("--baseline known.yaml --write-baseline known.yaml"), 2);
    let known = folder.read("known.yaml");
    for other in ["kind: hang", "kind: wrong-exit\n  flaky: true"] {
        folder.write("known.yaml", &known.replace("kind: wrong-exit", other));
        assert_eq!(runs("--baseline known.yaml"), 2, "{other}");
    }
}

#[test]
fn a_failure_of_the_campaign_is_reduced_again_only_if_something_has_changed() {
    let folder = Folder::with(&[("bug", "%"), ("output", "")]).with_wrapped_lxref(
        r#"grep -q "$(cat "${0%/*}/bug")" "$1" && cat "${0%/*}/output" && kill -SEGV $$"#,
    );
    let gate = |more: &str, code| {
        let command = format!("gate --target wrapped.yaml --clause builtin.pop --programs 4 --json {more}");
        lxspec(&folder, &command).assert(code, &[]).json()
    };
    let first = gate("--write-baseline known.yaml", 0);
    let unchanged = gate("--baseline known.yaml", 0);
    assert!(processes(&unchanged, "campaign") * 3 < processes(&first, "campaign"));
    assert_eq!(unchanged["findings"][0]["signature"], first["findings"][0]["signature"]);

    // The programs fail as before, but the stored ones no longer show why.
    let known = folder.read("known.yaml");
    folder.write("other.yaml", &known.replace('%', "*"));
    assert!(processes(&gate("--baseline other.yaml", 0), "campaign") > 3 * processes(&unchanged, "campaign"));

    folder.write("output", "something");
    assert!(processes(&gate("--baseline known.yaml", 0), "campaign") > 3 * processes(&unchanged, "campaign"));
}

#[test]
fn the_slowest_cases_start_first_and_the_report_keeps_their_order() {
    let folder = Folder::with(&[("c.yaml", &cases_named(&["a", "slow", "the-longest"]))]).with_wrapped_lxref(
        r#"grep -o '^// [a-z-]*$' "$1" >> "${0%/*}/log"; grep -q '// slow' "$1" && sleep 1"#,
    );
    let first_started = || {
        folder.write("log", "");
        let document = lxspec(&folder, "test --target wrapped.yaml c.yaml --jobs 1 --json").json();
        assert_eq!(document["cases"][0]["id"], "c::a");
        folder.read("log").lines().next().unwrap().to_owned()
    };
    assert_eq!(first_started(), "// the-longest");
    assert_eq!(first_started(), "// slow");
}
