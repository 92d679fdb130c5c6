//! The start-up probe, on a script that answers each of its three programs as a test tells it to.

use std::fs;

use lx_conformance::{Target, TargetError};

use crate::{assert_has, case};

const VALID: &str = "echo 3";
const INVALID: &str = "echo main.lx:2 >&2; exit 65";
const FAILING: &str = "echo 1; echo at 3 >&2; exit 70";

/// Probes a target with two profiles. Under `O0`, `$2` is `-O0`. Other programs are run as shell scripts.
fn probed([valid, invalid, failing]: [&str; 3]) -> Result<Target, TargetError> {
    let script = format!(
        "case $(cat $1) in *+*) {valid};; *nil*) {failing};; *let*) {invalid};; *print*) {valid};; *) . \
         ./$1;; esac"
    );
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.yaml");
    let file = format!(
        r"version: 1
name: fake
program: sh
run: [-c, {script:?}, sh, '{{file}}', '{{options}}']
profiles: {{ default: {{}}, O0: {{ options: [-O0] }} }}
memory_mb: 64
patterns: {{ diagnostic: '^main.lx:(?<line>\d+)', frame: '^at (?<line>\d+)' }}"
    );
    fs::write(&path, file).unwrap();
    Target::load(&path).unwrap().probed()
}

#[test]
fn a_target_that_runs_a_program_is_kept_with_its_complaints() {
    assert_eq!(probed([VALID, INVALID, FAILING]).unwrap().probe_failures(), []);
    let target = probed([VALID, "kill -s SEGV $$", "exit 1"]).unwrap();
    let [crash, code] = target.probe_failures() else { panic!("{:?}", target.probe_failures()) };
    assert_has(crash, &["does not reject an invalid program: killed by SIGSEGV", "profile: default, O0"]);
    assert_has(code, &["it must exit with 70, and exited with 1"]);
    assert!(matches!(target.probe(), Err(TargetError::Unfit { .. })));
}

#[test]
fn one_broken_profile_costs_no_verdict_but_decides_no_release() {
    let target = probed(["test $2 || echo 3", INVALID, FAILING]).unwrap();
    let [failure] = target.probe_failures() else { panic!("{:?}", target.probe_failures()) };
    assert_has(failure, &["does not run a valid program", "profile: O0"]);
    assert_has(failure.invalidates(&[]).unwrap(), &["no valid program runs under O0"]);
}

#[test]
fn a_fault_in_arithmetic_costs_no_verdict() {
    let target = probed(["grep -q + $1 && echo 4 || echo 1", INVALID, FAILING]).unwrap();
    let [failure] = target.probe_failures() else { panic!("{:?}", target.probe_failures()) };
    assert_has(failure, &[r#"its output must be "3\n", and was "4\n""#]);
    assert_eq!(failure.invalidates(&[]), None);
}

#[test]
fn invisible_characters_are_shown() {
    for (printed, shown) in [
        (r"3\r\n", r#""3\r\n""#),
        (r"\357\273\2773\n", r#""\u{feff}3\n""#),
        (r"3 \n", r#""3 \n""#),
        (r"3\302\240\n", r#""3\u{a0}\n""#),
        (r"\033[0m3\n", r#""\u{1b}[0m3\n""#),
        (r"3\n\n", r#""3\n\n""#),
        (r"3\377", r#""3\xff""#),
        ("3", r#""3""#),
    ] {
        let error = probed([&format!("printf '{printed}'"), INVALID, FAILING]).unwrap_err().to_string();
        assert_has(&error, &[&format!(r#"its output must be "3\n", and was {shown}"#)]);
        assert!(!error.contains("memory_mb"), "{error}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_memory_cap_is_named_when_it_makes_a_difference() {
    for (uncapped, finding) in
        [(VALID, "runs the program without the memory cap of 64 MiB"), ("exit 3", "may be")]
    {
        let valid = format!("test $(ulimit -d) = 65536 && exit 1; {uncapped}");
        assert_has(probed([&valid, INVALID, FAILING]).unwrap_err(), &[finding, "`memory_mb`"]);
    }
}

#[test]
fn a_wrong_exit_code_or_pattern_invalidates_a_run_in_which_all_that_depends_on_it_fails() {
    let placed = "outcome: compile-error, diagnostics: [{ code: discard-use, at: 2 }]";
    let (unread, miscoded, crash) =
        ("echo error >&2; exit 65", "echo main.lx:2 >&2; exit 1", "kill -s SEGV $$");
    for (invalid, cases, key) in [
        (unread, &[(unread, placed), (unread, "outcome: compile-error")][..], Some("`patterns`")),
        (unread, &[(unread, placed), (INVALID, placed)], None),
        (miscoded, &[(miscoded, placed), ("true", "exit: 0")], Some("`exit`")),
        (miscoded, &[(miscoded, placed), (INVALID, placed)], None),
        (crash, &[(crash, placed)], None),
    ] {
        let target = probed([VALID, invalid, FAILING]).unwrap();
        let cases: Vec<_> = cases
            .iter()
            .map(|(source, expect)| case(&format!("source: {source:?}, expect: {{ {expect} }}")))
            .collect();
        let verdicts: Vec<_> = cases.iter().map(|case| target.judge(case).unwrap()).collect();
        let reason = target.probe_failures()[0].invalidates(&cases.iter().zip(&verdicts).collect::<Vec<_>>());
        assert_eq!(reason.is_some(), key.is_some(), "{invalid}: {reason:?}");
        assert_has(reason.unwrap_or_default(), key.as_slice());
    }
}
