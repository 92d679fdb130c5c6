//! `lxspec fuzz`, `reduce` and `merge`

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::{Folder, LXREF};

/// A target that dies on any program with a `%`.
fn folder(files: &[(&str, &str)]) -> Folder {
    Folder::with(files).with_wrapped_lxref(r#"grep -q % "$1" && kill -SEGV $$"#)
}

const MUTANTS: [&str; 7] = ["fuzz", "--target", "wrapped.yaml", "--from", "mine", "--only", "mutant"];
const MINE: (&str, &str) = ("mine/a.lx", "let x = 7\nprintln(x % 4, \"done\")\n");

#[test]
fn the_reference_agrees_with_itself_and_leaves_no_folder() {
    let folder = Folder::with(&[]);
    let document = folder.lxspec(&["fuzz", "--seed", "3", "--count", "60", "--json"]).assert(0, &[]).json();
    assert_eq!((&document["programs"], &document["findings"]), (&60.into(), &serde_json::json!([])));
    assert!(document["completed"].as_u64().unwrap() >= 54, "{document}");
    assert!(!folder.path("lxspec-findings").exists());
}

#[test]
fn a_finding_is_saved_with_commands_and_a_case_that_show_it() {
    let folder = folder(&[MINE]);
    let document = folder.lxspec(&[&MUTANTS[..], &["--count", "3", "--json"]].concat()).assert(1, &[]).json();
    let [finding] = &document["findings"].as_array().unwrap()[..] else { panic!("{document}") };
    assert_eq!(
        (&finding["kind"], &finding["lines"], &finding["hits"]),
        (&"signal".into(), &1.into(), &3.into())
    );
    assert!(folder.read(finding["path"].as_str().unwrap()).contains('%'));

    let case = finding["case"].as_str().unwrap();
    folder.lxspec(&["test", case]).assert(0, &[]);
    folder.lxspec(&["test", case, "--target", "wrapped.yaml"]).assert(1, &["signal"]);
    let saved: serde_json::Value =
        serde_json::from_str(&folder.read(&case.replace("case.yaml", "finding.json"))).unwrap();
    for command in ["command", "replay"] {
        let words: Vec<&str> =
            saved[command].as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect();
        folder.lxspec(&words[1..]).assert(1, &["signal"]);
    }

    folder.write(
        "known.yaml",
        &format!("{{ version: 1, failures: [{{ finding: {}, kind: signal }}] }}", finding["signature"]),
    );
    folder
        .lxspec(&[&MUTANTS[..], &["--count", "1", "--baseline", "known.yaml"]].concat())
        .assert(0, &["(1 known)"]);
}

#[test]
fn an_interrupted_campaign_resumes_only_as_itself() {
    let folder = folder(&[MINE]);
    let fuzz = |more: &[&'static str]| [&MUTANTS[..], &["--out", "found"], more].concat();
    let mut child = folder
        .interruptible_lxspec(&fuzz(&["--time", "1h"]))
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut notes = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(notes.any(|line| line.unwrap().contains("found signal")));
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));

    folder.lxspec(&fuzz(&["--count", "8"])).assert(1, &["resuming found after", "FOUND signal"]);
    folder.lxspec(&fuzz(&["--seed", "1"])).assert(2, &["another campaign", "their seeds"]);
    folder.write("found/campaign.json", "{\"version\": 2}");
    folder.lxspec(&fuzz(&[])).assert(2, &["it has version 2"]);
}

#[test]
fn shards_are_merged_once_each() {
    let folder = Folder::with(&[]);
    for (shard, out) in [("1/2", "a"), ("2/2", "b")] {
        folder.lxspec(&["fuzz", "--count", "9", "--shard", shard, "--out", out]).assert(0, &[]);
    }
    folder.lxspec(&["merge", "a", "--out", "all"]).assert(0, &["shards of this campaign are missing"]);
    assert_eq!(
        folder.lxspec(&["merge", "a", "b", "--out", "all", "--json"]).assert(0, &[]).json()["programs"],
        9
    );
    folder.lxspec(&["merge", "a", "all"]).assert(2, &["1/2 and 1/2 overlap"]);
    folder.lxspec(&["merge", "a", "--out", "b"]).assert(2, &["holds results that these shards do not"]);
    folder.lxspec(&["merge", "nowhere"]).assert(2, &["holds no campaign"]);
    folder.lxspec(&["fuzz", "--shard", "0/2"]).assert(2, &["from 1 to N"]);
}

#[test]
fn reduce_prints_the_program_and_never_overwrites() {
    let source = "let half = import \"half.lx\"\nfn f(x) { x % 4 }\nprintln(f(half * 2))\n";
    let folder = folder(&[("big.lx", source), ("half.lx", "21"), ("fine.lx", "1")]);
    let reduce = |file| folder.lxspec(&["reduce", file, "--target", "wrapped.yaml", "--out", "small"]);
    reduce("fine.lx").assert(2, &["nothing to reduce"]);
    let printed = reduce("big.lx").assert(0, &["signal on wrapped/default: from 4 lines to 1"]).stdout;
    assert_eq!((printed.as_str(), folder.read("small/big.lx")), ("0 % 1\n", printed.clone()));
    assert_eq!(folder.read("big.lx"), source);
    reduce("big.lx").assert(2, &["small is in use"]);
}

#[test]
fn a_rejection_is_a_legal_answer_to_an_unspecified_or_large_program() {
    let large = format!("[{}] // no", ["0"; 101].join(", "));
    let folder =
        Folder::with(&[("open.lx", "(a,) => a // no"), ("large.lx", &large), ("plain.lx", "1 // no")]);
    let folder = folder.with_wrapped_lxref(r#"grep -q no "$1" && { echo refused >&2; exit 65; }"#);
    let reduce = |file| folder.lxspec(&["reduce", file, "--target", "wrapped.yaml"]);
    reduce("open.lx").assert(2, &["a comma after a lambda's last parameter"]);
    reduce("large.lx").assert(2, &["beyond everyday sizes"]);
    reduce("plain.lx").assert(0, &["rejects-valid"]);
}

#[test]
fn seeded_faults_measure_the_generator() {
    let folder = Folder::with(&[]);
    folder
        .lxspec(&["fuzz", "--faults", "at-most-is-less"])
        .assert(0, &["caught at-most-is-less in", "1 of 1"]);
    folder.lxspec(&["fuzz", "--faults", "nonesuch"]).assert(2, &["no seeded fault"]);
}

#[test]
fn misplaced_errors_make_few_groups_with_cases_that_show_them() {
    let folder = Folder::with(&[
        (
            "wrapper",
            &format!(
                "'{LXREF}' run \"$@\" 2>err; code=$?; sed -E 's/:[0-9]+:[0-9]+]/:99:0]/' err >&2; exit $code"
            ),
        ),
        (
            "t.yaml",
            r"{ version: 1, name: t, program: sh, run: ['{here}/wrapper', '{file}'], features: [pipes],
                patterns: { diagnostic: '^\[(?<file>.+):(?<line>\d+):(?<col>\d+)\]' } }",
        ),
    ]);
    let args = "fuzz --target t.yaml --only near-miss --count 3 --budget 40 --json --out found";
    let document = folder.lxspec(&args.split(' ').collect::<Vec<_>>()).assert(1, &[]).json();
    for finding in document["findings"].as_array().unwrap() {
        let signature = finding["signature"].as_str().unwrap();
        assert!(signature.starts_with("wrong-position: ") && signature.contains(" error"), "{signature}");
        let case = finding["case"].as_str().unwrap();
        folder.lxspec(&["test", case]).assert(0, &[]);
        folder.lxspec(&["test", case, "--target", "t.yaml"]).assert(1, &["wrong-position"]);
    }
}
