//! How `lxspec fuzz` saves runs of a target: by known findings, and by batches.

use serde_json::Value;

use crate::Folder;

/// A target with two bugs: it dies on the byte 255, and on a `%`.
const TWO_BUGS: &str = r#"LC_ALL=C grep -q -e % -e "$(printf '\377')" "$1" && kill -SEGV $$"#;
const NOT_UTF8: &str = "misruns: string-not-utf8";

/// A folder with that target, and with one program to mutate.
fn folder(program: &[u8]) -> Folder {
    let folder = Folder::with(&[("mine/a.lx", "")]).with_wrapped_lxref(TWO_BUGS);
    std::fs::write(folder.path("mine/a.lx"), program).unwrap();
    folder
}

/// Tries three mutants, which add nothing that either bug needs.
fn mutants(folder: &Folder, more: &[&str], code: i32, notes: &[&str]) -> Value {
    let args = "fuzz --target wrapped.yaml --from mine --only mutant --count 3 --json \
        --avoid dead-code,raw-comments,file-marks";
    let args: Vec<&str> = args.split_whitespace().chain(more.iter().copied()).collect();
    folder.lxspec(&args).assert(code, notes).json()
}

/// The signature of the only finding, its hits, its presumed failures, and whether it is known.
fn only_finding(document: &Value) -> (&str, u64, u64, bool) {
    let [finding] = &document["findings"].as_array().unwrap()[..] else { panic!("{document}") };
    let count = |key: &str| finding[key].as_u64().unwrap();
    (finding["signature"].as_str().unwrap(), count("hits"), count("presumed"), finding["known"] == true)
}

fn list_signature_alone(folder: &Folder) {
    folder.write(
        "old.yaml",
        &format!(
            "{{ version: 1, failures: [{{ finding: '{NOT_UTF8}', kind: signal }}] \
        }}"
        ),
    );
}

#[test]
fn a_finding_of_an_earlier_campaign_costs_one_run_each_time_until_it_is_fixed() {
    let folder = folder(b"println(len(\"a\xff\"), 2)\n");
    assert_eq!(only_finding(&mutants(&folder, &["--out", "a"], 1, &[])), (NOT_UTF8, 3, 0, false));
    for (earlier, out) in [("a", "b"), ("b", "c")] {
        let document = mutants(&folder, &["--known", earlier, "--out", out], 0, &[]);
        assert_eq!((only_finding(&document), &document["probes"]), ((NOT_UTF8, 0, 3, true), &3.into()));
        let case = document["findings"][0]["case"].as_str().unwrap();
        folder.lxspec(&["test", case, "--target", "wrapped.yaml"]).assert(1, &["signal"]);
    }
    folder.lxspec(&["merge", "c", "--out", "merged"]).assert(0, &["(1 known)"]);

    let folder = folder.with_wrapped_lxref("");
    mutants(&folder, &["--known", "c"], 0, &["no longer fails: misruns: string-not-utf8"]);
    folder.lxspec(&["fuzz", "--known", "mine"]).assert(2, &["mine holds no campaign"]);
}

#[test]
fn a_baseline_with_only_a_signature_spares_the_reductions() {
    let folder = folder(b"println(len(\"a\xff\"), 2)\n");
    list_signature_alone(&folder);
    assert_eq!(only_finding(&mutants(&folder, &["--baseline", "old.yaml"], 0, &[])), (NOT_UTF8, 0, 3, true));
}

#[test]
fn a_new_bug_beside_a_known_one_is_found_and_can_be_replayed() {
    let folder = folder(b"println(len(\"a\xff\"))\nprintln(7 % 4)\n");
    list_signature_alone(&folder);
    let document = mutants(&folder, &["--baseline", "old.yaml"], 1, &[]);
    assert_eq!(only_finding(&document), ("signal: remainder", 3, 0, false));

    let saved = document["findings"][0]["case"].as_str().unwrap().replace("case.yaml", "finding.json");
    let saved: Value = serde_json::from_str(&folder.read(&saved)).unwrap();
    let words: Vec<&str> =
        saved["replay"].as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect();
    folder.lxspec(&words[1..]).assert(0, &["0 % 1"]);
}

#[test]
fn generated_programs_share_processes() {
    let folder = Folder::with(&[]);
    let folder_path = folder.path("runs");
    let folder = folder.with_wrapped_lxref(&format!("echo >> '{}'", folder_path.display()));
    let runs = |more: &[&str]| {
        folder.write("runs", "");
        let args = [&["fuzz", "--target", "wrapped.yaml", "--only", "generated", "--count", "32"], more];
        folder.lxspec(&args.concat()).assert(0, &["32 programs"]);
        folder.read("runs").len()
    };
    let (batched, alone) = (runs(&[]), runs(&["--no-steer"]));
    assert!(batched + 12 <= alone, "{batched} against {alone}");
}

#[test]
fn a_failure_in_a_batch_is_found_alike_with_any_jobs_and_stops() {
    let folder = Folder::with(&[]).with_wrapped_lxref("grep -rq --include='*.lx' 'enum {' . && exit 65");
    let findings = |out: &str, jobs: &str, count: &str| {
        let args = "fuzz --target wrapped.yaml --only generated --budget 30 --json --seed 2".split(' ');
        let args: Vec<&str> = args.chain(["--out", out, "--jobs", jobs, "--count", count]).collect();
        let document = folder.lxspec(&args).json();
        let findings = document["findings"].to_string().replace(&format!("\"{out}/"), "\"");
        (findings, document["sources"].clone(), document["probes"].clone())
    };
    let whole = findings("whole", "1", "16");
    assert!(whole.0.contains("silent-rejection: enum"), "{whole:?}");
    findings("parts", "3", "5");
    assert_eq!(findings("parts", "3", "16"), whole);
}
