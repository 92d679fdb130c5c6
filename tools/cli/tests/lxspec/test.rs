//! `lxspec test`

use std::io::Read;
use std::process::{Command, Stdio};
use std::{fs, io};

use serde_json::json;

use crate::{Folder, LXREF, LXSPEC, repository};

const CASES: &str = r#"- name: right
  source: println(1 + 1)
  expect: { stdout: "2\n" }

- name: it's wrong
  clauses: [our.own.rule]
  source: println(1 + 2)
  expect: { stdout: "4\n" }
"#;

#[test]
fn a_failure_shows_its_place_clauses_engines_and_diff_and_how_to_repeat_it() {
    let folder = Folder::with(&[("my cases/sums.yaml", CASES)]);
    let finished = folder.lxspec(&["test", "my cases"]).assert(
        1,
        &[
            "FAIL sums::it's wrong\n  at my cases/sums.yaml:5\n  \
             clauses: our.own.rule\n  breaks our.own.rule\n    1 | println(1 + 2)\n",
            "wrong-output on oracle, default, tooling, O0, no-anf, object, compat\n",
            "    - 4\n    + 3\n",
            "Broken clauses:\n  our.own.rule  ",
            "  1 of 1 failed",
            "reference: 1 passed, 1 failed, 0 unsupported, 0 inconclusive",
        ],
    );
    let repeat = finished.stdout.lines().find_map(|line| line.strip_prefix("  repeat: lxspec ")).unwrap();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("\"$0\" {repeat}"), LXSPEC]).current_dir(folder.path(""));
    assert!(String::from_utf8(shell.output().unwrap().stdout).unwrap().contains(" 0 passed, 1 failed"));
}

#[test]
fn one_failure_of_each_cause_is_shown_and_the_rest_on_request() {
    let again = "- { name: two, clauses: [our.own.rule], source: println(20 + 2), expect: { stdout: '2' } }";
    let folder = Folder::with(&[("sums.yaml", &format!("{CASES}{again}"))]);
    for (flags, shown) in [(&[][..], 1), (&["--all-failures"], 2), (&["--quiet"], 0)] {
        let finished = folder.lxspec(&[&["test", "sums.yaml"], flags].concat());
        let finished = finished.assert(1, &["(1 cause of 2 failures)", "core language: 1 of 3"]);
        assert_eq!(finished.stdout.matches("\nFAIL ").count(), shown, "with {flags:?}");
    }
}

#[test]
fn json_is_one_versioned_document() {
    let document =
        Folder::with(&[("sums.yaml", CASES)]).lxspec(&["test", "sums.yaml", "--json"]).assert(1, &[]).json();
    assert_eq!(document["version"], 1);
    assert_eq!(document["summary"], json!({ "passed": 1, "failed": 1, "unsupported": 0, "inconclusive": 0 }));
    assert_eq!(
        (&document["cases"][0]["id"], &document["cases"][0]["verdict"]),
        (&json!("sums::right"), &json!("pass"))
    );
}

#[test]
fn the_corpus_is_built_in() {
    let document =
        Folder::with(&[]).lxspec(&["test", "--clause", "scope.hoist", "--json"]).assert(0, &[]).json();
    assert!(document["clauses"]["scope.hoist.group"]["passed"].as_u64() > Some(0));
}

#[test]
fn running_no_case_is_the_harness_failing() {
    let pipes = "- { name: a, source: '1 |: $last', expect: { exit: 0 } }";
    let files =
        [("sums.yaml", CASES), ("empty/a.yaml", ""), ("bad.yaml", "- nmae: a"), ("pipes.yaml", pipes)];
    let folder = Folder::with(&files).with_wrapped_lxref("");
    for (args, complaint) in [
        (&["empty"][..], "there is no case to run"),
        (&["absent"], "absent: cannot be read"),
        (&["sums.yaml", "bad.yaml"], "bad.yaml:1: unknown key `nmae`\n  help: did you mean `name`?"),
        (&["sums.yaml", "--filter", "nothing"], "no case matches --filter `nothing`"),
        (&["sums.yaml", "--clause", "our.own.rul"], "did you mean `our.own.rule`?"),
        (&["sums.yaml", "--clause", "our", "--filter", "right"], "all of the choices"),
        (&["pipes.yaml", "--target", "wrapped.yaml"], "needs the feature pipes"),
        (&["sums.yaml", "--lx", "./no such lx"], "cannot start"),
        (&["sums.yaml", "--lx", "true"], "does not run a valid program"),
        (&["sums.yaml", "--write-baseline", "sums.yaml"], "sums.yaml:1: "),
    ] {
        assert_eq!(folder.lxspec(&[&["test"], args].concat()).assert(2, &[complaint]).stdout, "");
    }
    assert_eq!(folder.read("sums.yaml"), CASES);
}

#[test]
fn renewing_a_baseline_does_not_excuse_a_new_failure() {
    let folder = Folder::with(&[("sums.yaml", CASES)]);
    std::os::unix::fs::symlink("known.yaml", folder.path("link.yaml")).unwrap();
    for written in ["known.yaml", "./known.yaml", "link.yaml", "other.yaml"] {
        folder.write("known.yaml", "version: 1");
        folder
            .lxspec(&["test", "sums.yaml", "--baseline", "known.yaml", "--write-baseline", written])
            .assert(1, &["Broke (new failures)", "1 added"]);
        assert!(folder.read(written).contains("it's wrong"));
    }
}

#[test]
fn a_case_that_relies_on_the_unspecified_counts_against_no_target() {
    let case = "- { name: a, source: 'println(keys(.{ a: 1, b: 2 }))', expect: { stdout: \"[b,a]\\n\" } }";
    let folder = Folder::with(&[("a.yaml", case)]).with_wrapped_lxref("");
    folder
        .lxspec(&["test", "a.yaml", "--target", "wrapped.yaml"])
        .assert(0, &["order of a map's keys", "1 inconclusive"]);
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_exit_code() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let output = Folder::with(&[("sums.yaml", CASES)])
        .command(LXSPEC, &["test", "sums.yaml"])
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(1), &b""[..]));
}

#[test]
fn an_interrupt_leaves_no_process_and_no_folder() {
    // On the case, the target and its grandchild hold a pipe open, and would write to it if they lived.
    let hang =
        r#"grep -q hang "$1" && { exec 3>"$PIPE"; (sleep 30; echo survived >&3) & echo started >&3; wait; }"#;
    let case = "- { name: a, source: // hang, expect: { exit: 0 } }";
    for signal in ["INT", "TERM", "HUP"] {
        let folder = Folder::with(&[("a.yaml", case)]).with_wrapped_lxref(hang);
        let (pipe, temporary) = (folder.path("pipe"), folder.path("tmp"));
        fs::create_dir(&temporary).unwrap();
        assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
        let mut command =
            folder.interruptible_lxspec(&["test", "a.yaml", "--target", "wrapped.yaml", "--timeout", "60"]);
        let mut harness =
            command.env("PIPE", &pipe).env("TMPDIR", &temporary).stderr(Stdio::null()).spawn().unwrap();

        let mut pipe = fs::File::open(pipe).unwrap();
        pipe.read_exact(&mut [0; "started\n".len()]).unwrap();
        assert_eq!(fs::read_dir(&temporary).unwrap().count(), 1);
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill -s {signal} {}", harness.id())])
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(harness.wait().unwrap().code(), Some(130));
        assert_eq!(io::read_to_string(pipe).unwrap(), "");
        assert_eq!(fs::read_dir(&temporary).unwrap().count(), 0);
    }
}

#[test]
fn lxref_passes_the_cases_of_the_pipeline_in_every_configuration_as_an_external_process() {
    let target = fs::read_to_string(repository("conformance/targets/lxref.yaml")).unwrap();
    assert_lxref_passes(&target, &["--filter", "pipeline/"], &[]);
}

/// A process for each configuration of each case would take minutes, and `tests/conformance.rs` runs them
/// all.
#[test]
fn lxref_passes_the_other_cases_in_its_default_profile_as_an_external_process() {
    let target = fs::read_to_string(repository("conformance/targets/lxref.yaml")).unwrap();
    let (start, end) = (target.find("profiles:").unwrap(), target.find("dialects:").unwrap());
    let target = [&target[..start], &target[end..]].concat();
    let skipped = ["--skip", "pipeline/", "--skip", "editor/"];
    assert_lxref_passes(&target, &skipped, &["the profile tooling", "the profile O0"]);
}

fn assert_lxref_passes(target: &str, choice: &[&str], lacking: &[&str]) {
    let test = [&["test", "--target", "lxref.yaml", "--lx", LXREF], choice].concat();
    let finished = Folder::with(&[("lxref.yaml", target)]).lxspec(&test);
    let finished = finished.assert(0, &[" 0 failed", " 0 inconclusive"]);
    // Only expectations about internals, which no command line can observe, may be unsupported.
    let in_process = [
        "trees",
        "bindings",
        "instructions",
        "recomputed",
        "incremental builds after edits",
        "pass to be added",
        "relies on unspecified behaviour",
    ];
    for reason in finished
        .stdout
        .lines()
        .skip_while(|line| *line != "Unsupported:")
        .skip(1)
        .take_while(|it| !it.is_empty())
    {
        assert!(in_process.iter().chain(lacking).any(|what| reason.ends_with(what)), "{reason}");
    }
}

#[test]
fn the_cases_in_the_manual_pass() {
    let manual = fs::read_to_string(repository("docs/cases.md")).unwrap();
    let examples: String =
        manual.split("```yaml\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    let count = examples.lines().filter(|line| line.starts_with("- name:")).count();
    Folder::with(&[("a.yaml", &examples)])
        .lxspec(&["test", "a.yaml"])
        .assert(0, &[&format!(" {count} passed")]);
}
