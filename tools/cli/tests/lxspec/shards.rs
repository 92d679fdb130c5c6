//! `--shard` for `test`, `gate` and `sweep`, and `lxspec merge` of such shards

use std::fs;

use serde_json::Value;

use crate::{Finished, Folder, LXSPEC, cases_named, repository};

const REPORTS: &str = "--json-file out/run.json --junit out/junit.xml --markdown out/summary.md \
    --annotations out/annotations.txt --html out";
const TEST: &str = "test --target builds.yaml mine";
const SWEEP: &str = "sweep --target builds.yaml tables.yaml";

const TABLES: &str = r#"
version: 1
tables:
  one: { about: Words., dimensions: { word: [fine, bug-a] }, check: '"{{ word }}"' }
  two: { about: Words., dimensions: { word: [fine, bug-b, other, more] }, check: '"{{ word }}"' }
  three: { about: Words., dimensions: { word: [fine, bug-c, bug-a] }, check: '"{{ word }}"' }
"#;

/// A folder with five cases and three tables, and a build that has `bugs`.
fn folder(bugs: &[&str]) -> Folder {
    let cases = cases_named(&["bug-c", "fine", "bug-a", "bug-b", "other"]);
    let folder = Folder::with(&[("mine/a.yaml", &cases), ("tables.yaml", TABLES)]);
    folder.write_build("new", bugs);
    folder
}

fn run(folder: &Folder, command: &str) -> Finished {
    folder.lxspec(&Vec::from_iter(command.split_whitespace()))
}

/// Runs the shards of a command into the files `1` to `count`, and returns their exit codes.
fn run_shards(folder: &Folder, command: &str, count: usize) -> Vec<i32> {
    let shard = |part| {
        let finished = run(folder, &format!("{command} --shard {part}/{count} --out {part}"));
        assert_eq!(finished.stdout, "");
        assert!(finished.stderr.contains("only `lxspec merge`"), "{}", finished.stderr);
        finished.code.unwrap()
    };
    (1..=count).map(shard).collect()
}

/// Replaces each number that is a time by `T`.
fn without_times(text: &str) -> String {
    let is_digit = |it: char| it.is_ascii_digit() || ".e-".contains(it);
    let markers = ["seconds\": ", "processes\": ", " time=\"", " level, in "];
    markers.iter().fold(text.to_owned(), |text, marker| {
        Vec::from_iter(text.split(marker).map(|rest| rest.trim_start_matches(is_digit))).join("T")
    })
}

/// The exit code and the standard output of a command, and then `known.yaml` and the files that it wrote to
/// `out`. These files are put back as they were.
fn effects(folder: &Folder, command: &str) -> Vec<(String, String)> {
    let (known, before) = (folder.path("known.yaml"), fs::read(folder.path("known.yaml")));
    let Finished { code, stdout, stderr } = run(folder, command);
    assert_ne!(code, Some(2), "{command}: {stderr}");
    let mut effects = vec![("exit code".to_owned(), format!("{code:?}")), ("output".to_owned(), stdout)];
    for file in lx_files::files_under(&folder.path("out")).into_iter().flatten().chain([known.clone()]) {
        effects.extend(fs::read_to_string(&file).map(|text| (file.display().to_string(), text)));
    }
    _ = (fs::remove_dir_all(folder.path("out")), fs::remove_file(&known));
    before.into_iter().for_each(|bytes| fs::write(&known, bytes).unwrap());
    effects.into_iter().map(|(name, text)| (name, without_times(&text))).collect()
}

/// Checks that merging `count` shards with some options has the effects of a whole command, and returns all
/// their text.
#[track_caller]
fn assert_merges_to(folder: &Folder, count: usize, command: &str, options: &str) -> String {
    let files = Vec::from_iter((1..=count).rev().map(|part| part.to_string())).join(" ");
    let whole = effects(folder, &format!("{command} {options}"));
    let merged = effects(folder, &format!("merge {files} {options}"));
    assert_eq!(merged.len(), whole.len());
    for ((name, merged), (_, whole)) in merged.iter().zip(&whole) {
        let difference = merged.lines().zip(whole.lines()).find(|(merged, whole)| merged != whole);
        assert!(merged == whole, "{name} differs: {difference:#?}");
    }
    whole.into_iter().map(|(_, text)| text).collect()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(text.contains(part), "{part:?} is not in:\n{text}"));
}

#[test]
fn the_merged_shards_of_a_test_equal_one_run() {
    let folder = folder(&["bug-a", "bug-b"]);
    assert_eq!(run_shards(&folder, TEST, 3), [1, 0, 1]);
    assert_has(&assert_merges_to(&folder, 3, TEST, REPORTS), &["Some(1)", "3 passed, 2 failed", "::error"]);
    assert_has(&assert_merges_to(&folder, 3, TEST, "--write-baseline known.yaml"), &["case: a::bug-b"]);

    // Some of these shards have no case.
    let narrowed = format!("{TEST} --filter bug");
    assert_eq!(run_shards(&folder, &narrowed, 4), [0, 1, 1, 0]);
    assert_has(&assert_merges_to(&folder, 4, &narrowed, "--quiet"), &["partial run: 3 of 5 cases"]);
}

#[test]
fn only_the_merge_compares_with_a_whole_baseline_and_renews_it() {
    let folder = folder(&["bug-a", "bug-b"]);
    run(&folder, &format!("{TEST} --write-baseline known.yaml")).assert(0, &[]);
    let known = folder.read("known.yaml");
    folder.write_build("new", &["bug-a"]);
    assert_eq!(run_shards(&folder, &format!("{TEST} --baseline known.yaml"), 2), [0, 0]);
    assert_eq!(folder.read("known.yaml"), known);
    let text = assert_merges_to(&folder, 2, TEST, &format!("--baseline known.yaml {REPORTS}"));
    assert_has(&text, &["Some(1)", "Fixed (unexpected passes):\n  our.bug-b\n"]);
    assert_has(&assert_merges_to(&folder, 2, TEST, "--baseline known.yaml --allow-fixed"), &["Some(0)"]);
    assert!(!assert_merges_to(&folder, 2, TEST, "--write-baseline known.yaml").contains("case: a::bug-b"));

    run_shards(&folder, &format!("{TEST} --baseline known.yaml --allow-fixed"), 2);
    run(&folder, "merge 1 2 --baseline known.yaml").assert(0, &["Fixed"]);
}

#[test]
fn a_merge_needs_neither_the_target_nor_the_cases_and_records_what_failed() {
    let folder = folder(&["bug-a"]);
    for part in 1..=2 {
        run(&folder, &format!("{TEST} --shard {part}/2"));
    }
    run(&folder, &format!("{TEST} --failed --list")).assert(2, &["is on record"]);
    let files = [1, 2].map(|part| format!("lxspec-shards/test-{part}-of-2.json"));
    let elsewhere = Folder::with(&[("1", &folder.read(&files[0])), ("2", &folder.read(&files[1]))]);
    let merged = run(&folder, &format!("merge {}", files.join(" "))).assert(1, &["at mine/a.yaml:3"]);
    assert_eq!(run(&elsewhere, "merge 1 2").stdout, merged.stdout);
    assert_eq!(run(&folder, &format!("{TEST} --failed --list")).stdout, "a::bug-a\n");
    assert_eq!(run(&folder, &format!("{TEST} --shard 2/2 --list")).stdout, "a::fine\na::bug-b\n");
}

#[test]
fn only_the_merge_tells_that_no_case_could_run() {
    let folder = folder(&[]);
    folder.write("mine/a.yaml", "- { name: a, features: [pipes], source: '1', expect: { exit: 0 } }\n");
    assert_eq!(run_shards(&folder, TEST, 2), [0, 0]);
    run(&folder, "merge 1 2").assert(2, &["no case could run"]);
}

#[test]
fn the_merged_shards_of_a_sweep_equal_one_run() {
    let folder = folder(&["bug-a", "bug-b"]);
    assert_eq!(run_shards(&folder, SWEEP, 4), [1, 1, 1, 0]);
    assert_has(&assert_merges_to(&folder, 4, SWEEP, "--out out"), &["Some(1)", "9 checks of 3 tables"]);
    assert_has(&assert_merges_to(&folder, 4, SWEEP, "--json"), &["sweep three: word bug-a"]);
    run(&folder, "merge 1 2 3 4 --junit j").assert(2, &["--junit does not apply"]);
    run(&folder, "merge 1 2 3 4 --write-baseline known.yaml").assert(0, &["3 findings of sweeps"]);

    // The findings of the table that is left out are replayed: one is fixed, and one is not.
    folder.write_build("new", &["bug-b", "bug-c"]);
    let narrowed = format!("{SWEEP} --filter three");
    run_shards(&folder, &narrowed, 2);
    run(&folder, "merge 1 2 --write-baseline known.yaml").assert(2, &["no shard ran the program"]);
    run_shards(&folder, &format!("{narrowed} --baseline known.yaml"), 2);
    let text = assert_merges_to(&folder, 2, &narrowed, "--write-baseline known.yaml");
    assert_has(&text, &["sweep two: word bug-b", "sweep three: word bug-c"]);
    assert!(!text.contains("bug-a"), "{text}");
}

#[test]
fn the_merged_shards_of_a_whole_gate_equal_one_run() {
    let folder = folder(&[]);
    // Few features keep the corpus and the sweep short.
    let lacks = "lacks: [lambdas, named-function-values, default-arguments, destructuring, if-let, loops, \
        for-in, arrays, enums, arrows, bitwise, imports, fibers, math, prelude], name:";
    folder.write_script("new", "grep -q -e bug-a -e '^#!' \"$1\" && kill -SEGV $$");
    folder.write("builds.yaml", &folder.read("builds.yaml").replace("name:", lacks));
    let gate = "gate --target builds.yaml --cases mine --programs 3";
    run_shards(&folder, gate, 2);
    let text = assert_merges_to(&folder, 2, gate, &format!("--write-baseline known.yaml {REPORTS}"));
    assert_has(&text, &["trace: ", "finding: 'sweep ", "campaign: 3 programs", "gate: passed"]);

    let read = |part| serde_json::from_str::<Value>(&folder.read(part)).unwrap()["results"]["run"].take();
    let processes = |costs: &Value| -> u64 {
        costs.as_array().unwrap().iter().map(|it| it["processes"].as_u64().unwrap()).sum()
    };
    let merged = run(&folder, "merge 1 2 --json").json();
    assert_eq!(processes(&merged["costs"]), processes(&read("1")["costs"]) + processes(&read("2")["costs"]));
}

#[test]
fn the_shards_of_a_gate_divide_its_campaign_and_its_stored_findings() {
    let folder = folder(&[]);
    let with_bugs = |name, bugs: &str| {
        folder.write_script(name, &format!("grep -q {bugs} \"$1\" && kill -SEGV $$"));
    };
    let gate = "gate --target builds.yaml --clause builtin.pop";
    with_bugs("new", "-e % -e 'enum {'");
    let first = format!("{gate} --programs 4");
    assert!(run_shards(&folder, &first, 2).contains(&1));
    assert_has(&assert_merges_to(&folder, 2, &first, REPORTS), &["FOUND ", "gate: partial run failed"]);
    run(&folder, "merge 1 2 --write-baseline known.yaml").assert(0, &[]);

    with_bugs("new", "-e 'enum {'");
    let second = format!("{gate} --programs 1 --seed 9");
    run_shards(&folder, &second, 2);
    run(&folder, "merge 1 2 --baseline known.yaml").assert(2, &["no shard ran the program"]);
    run_shards(&folder, &format!("{second} --baseline known.yaml"), 2);
    let text = assert_merges_to(&folder, 2, &second, "--baseline known.yaml --write-baseline known.yaml");
    assert_has(&text, &["Fixed (unexpected passes):\n  (campaign)"]);
}

#[test]
fn the_shards_of_a_gate_may_compare_with_an_older_build() {
    let folder = folder(&[]);
    folder.write_script("old", "grep -q -e % -e bug-a \"$1\" && kill -SEGV $$");
    folder.write_script("new", "grep -q -e % -e bug-b \"$1\" && kill -SEGV $$");
    let gate = "gate --target builds.yaml --cases mine --filter a::bug --programs 4 --against ./old";
    run_shards(&folder, gate, 2);
    let text = assert_merges_to(&folder, 2, gate, REPORTS);
    assert_has(&text, &["Broke (new failures):\n  our.bug-b\n", "Fixed (unexpected passes):\n  our.bug-a\n"]);
    run(&folder, "merge 1 2 --write-baseline known.yaml").assert(2, &["ran with --against"]);
}

#[test]
fn a_merged_gate_fails_on_a_target_that_is_set_up_wrongly() {
    let folder = folder(&[]);
    folder.write("mine/a.yaml", "- { name: a, source: let = 1, expect: { outcome: compile-error } }\n");
    let target = folder.read("builds.yaml").replace("name:", "exit: { compile_error: 1 }, name:");
    folder.write("builds.yaml", &target);
    let gate = "gate --target builds.yaml --cases mine --case a::a";
    run_shards(&folder, gate, 2);
    let text = assert_merges_to(&folder, 2, gate, "--write-baseline known.yaml --json");
    assert_has(&text, &["Some(1)", "it must exit with 1", "check `exit`"]);
}

#[test]
fn every_case_of_the_corpus_comes_through_a_shard_unchanged() {
    let folder = folder(&[]);
    let mut shard =
        folder.command(LXSPEC, &["test", "--clause", "builtin.pop", "--shard", "1/1", "--out", "1"]);
    shard.arg(repository("conformance/cases"));
    Finished::of(shard).assert(0, &[]);
    // The merge compares a digest of the cases that it has read back with that of the originals.
    run(&folder, "merge 1").assert(0, &[" passed, 0 failed"]);
}

#[test]
fn a_shard_refuses_what_needs_the_whole_run() {
    let folder = folder(&[]);
    for command in [TEST, "gate", SWEEP] {
        for option in ["--write-baseline known.yaml", "--json"] {
            run(&folder, &format!("{command} --shard 1/2 {option}"))
                .assert(2, &["give it to `lxspec merge`"]);
        }
        run(&folder, &format!("{command} --shard 1/2 --out mine")).assert(2, &["mine is a folder"]);
        run(&folder, &format!("{command} --shard 1/2 --out tables.yaml")).assert(2, &["is not replaced"]);
    }
    for (option, code) in [("--junit out", 2), ("--html out", 2), ("--fail-fast", 2), ("--bisect", 128)] {
        let name = option.trim_end_matches(" out");
        run(&folder, &format!("{TEST} --shard 1/2 {option}")).assert(code, &[name]);
    }
    assert_eq!(folder.read("tables.yaml"), TABLES);
    assert!(["known.yaml", "out", "lxspec-shards"].iter().all(|name| !folder.path(name).exists()));
}

#[test]
fn a_merge_refuses_shards_that_are_missing_repeated_or_unfinished() {
    let folder = folder(&[]);
    run_shards(&folder, TEST, 3);
    let refuses = |files: &str, cause: &str| {
        run(&folder, &format!("merge {files} --write-baseline known.yaml")).assert(2, &[cause]);
        assert!(!folder.path("known.yaml").exists());
    };
    refuses("1 3", "the shard 2/3 is missing");
    refuses("2", "the shards 1/3, 3/3 are missing");
    folder.write("copy", &folder.read("2"));
    refuses("1 2 3 copy", "the shard 2/3 is given twice: as 2 and as copy");
    refuses("1 2 4", "cannot read 4");
    refuses("1 2 mine", "mine is a folder");
    refuses("1 2 builds.yaml", "builds.yaml is not a shard");
    let third = folder.read("3");
    for (text, cause) in [
        (third[..third.len() / 2].to_owned(), "3 is cut short"),
        (third.replace("\"version\":1", "\"version\":2"), "version 2 of the format"),
        (third.replace("\"lxspec\":\"", "\"lxspec\":\"1"), "3 is a shard of lxspec 1"),
        (third.replace("\"verdicts\"", "\"other\""), "3 is damaged"),
    ] {
        folder.write("3", &text);
        refuses("1 2 3", cause);
    }

    // A shard that stops early does not leave the results of the run before it.
    folder.write("3", &third);
    fs::remove_file(folder.path("new")).unwrap();
    run(&folder, &format!("{TEST} --shard 3/3 --out 3")).assert(2, &["cannot start"]);
    refuses("1 2 3", "the shard 3/3 in 3 is unfinished");
}

#[test]
fn a_merge_refuses_shards_of_different_runs() {
    let folder = folder(&[]);
    folder.write_build("other", &["bug-a"]);
    folder.write("known.yaml", "version: 1\n");
    folder.write("more.yaml", "version: 1\nfailures: [{ case: 'a::fine', kind: crash }]\n");
    folder.write("slow.yaml", &folder.read("builds.yaml").replace("name:", "timeout: 99, name:"));
    folder.write("edited/a.yaml", &folder.read("mine/a.yaml").replace("// fine", "// edited"));
    folder.write("edited.yaml", &TABLES.replace("more", "edited"));
    let differ = |first: &str, others: &[(String, &str)]| {
        run(&folder, &format!("{first} --shard 1/2 --out 1"));
        for (second, cause) in others {
            let shard = if second.contains("--shard") { "" } else { "--shard 2/2" };
            run(&folder, &format!("{second} {shard} --out 2"));
            run(&folder, "merge 1 2").assert(2, &["1 and 2 are shards of different runs", cause]);
        }
    };
    differ(
        TEST,
        &[
            (SWEEP.to_owned(), "their commands (test, and sweep)"),
            (format!("{TEST} --shard 2/3"), "their number of shards"),
            (format!("{TEST} --lx ./other"), "the build of their target"),
            (TEST.replace("builds", "slow"), "their target files"),
            (TEST.replace("mine", "edited"), "their corpus"),
            (format!("{TEST} --skip fine"), "their selection"),
            (format!("{TEST} --timeout 9"), "their options (none, and --timeout 9)"),
            (format!("{TEST} --baseline known.yaml"), "their baselines"),
            (format!("{TEST} --against ./other"), "the build that --against names"),
        ],
    );
    differ(SWEEP, &[(SWEEP.replace("tables", "edited"), "their tables")]);
    let gate = "gate --target builds.yaml --clause builtin.pop --programs 1";
    differ(gate, &[(format!("{gate} --seed 1"), "--seed 1")]);

    run_shards(&folder, &format!("{TEST} --baseline known.yaml"), 2);
    run(&folder, "merge 1 2").assert(2, &["the shards ran with a baseline"]);
    run(&folder, "merge 1 2 --baseline more.yaml").assert(2, &["the shards ran with another baseline"]);

    // The same files in another place are the same run.
    folder.write("moved/a.yaml", &folder.read("mine/a.yaml"));
    folder.write_build("copy", &[]);
    run(&folder, "test --target builds.yaml --lx ./copy moved --baseline known.yaml --shard 2/2 --out 2");
    run(&folder, "merge 1 2 --baseline known.yaml").assert(0, &["5 passed"]);
}
