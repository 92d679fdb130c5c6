//! What cases, targets and baselines share as YAML: bare keys, repeated keys and merge keys.

use std::fs;
use std::path::Path;

use lx_conformance::{Baseline, Target, YamlError};

use crate::{assert_has, parse};

const CASE: &str = "- name: a\n  source: x\n";
const TARGET: &str = "version: 1\nname: t\nprogram: sh\nrun: ['{options}', '{file}']\n";

fn load<T>(load: fn(&Path) -> Result<T, YamlError>, text: &str) -> Result<T, YamlError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    load(file.path())
}

#[track_caller]
fn assert_refused<T>(loaded: Result<T, YamlError>, line: usize, message: &str) {
    let error = loaded.err().unwrap_or_else(|| panic!("accepted, where this was expected: {message}"));
    assert_eq!(error.line, Some(line), "{error}");
    assert_has(error, &[message]);
}

#[test]
fn a_bare_key_cannot_switch_a_check_off() {
    // Each row ends a case, with `@` after the bare key.
    let expectations = [
        "stdout: a, exit:@",
        "stdout: a, outcome:@",
        "stdout: a, unspecified:@",
        "stdout: a, refused:@",
        "outcome: runtime-error, error: { line: 1, code:@ }",
        "outcome: runtime-error, error: { line:@ }",
        "outcome: runtime-error, error: { file:@ }",
        "outcome: compile-error, diagnostics: [{ code: undefined-name, at:@ }]",
        "warnings: [{ code: undefined-name, pass:@ }]",
        "tree: { after: anf, outline: a, is:@ }",
        "bindings: [{ at: 1, kind: local, slot:@ }]",
        "bindings: [{ at: 1, kind: local, declared:@ }]",
        "instructions: [{ lack: [nil], are:@ }]",
        "editor: [{ at: 1, rename: { to: b, refused:@ } }]",
    ];
    let rows = expectations.iter().flat_map(|it| {
        [format!("expect: {{ {it} }}"), format!("edits: [{{ remove: [a], expect: {{ {it} }} }}]")]
    });
    for row in rows {
        let key = row.split_once(":@").unwrap().0.rsplit(' ').next().unwrap();
        for null in [" ", " ~", " null"] {
            assert_refused(
                parse(format!("{CASE}  {}\n", row.replace('@', null))),
                3,
                &format!("`{key}` has no value"),
            );
        }
    }
    for key in ["error", "says", "passes", "counters"] {
        assert_refused(parse(format!("{CASE}  expect:\n    {key}:\n    stdout: a\n")), 4, "has no value");
    }
}

#[test]
fn a_bare_key_that_holds_no_check_is_empty() {
    let bare =
        parse(format!("{CASE}  clauses:\n  args:\n  env: {{ A: }}\n  expect: {{ exit: 1 }}\n")).unwrap();
    assert_eq!((bare[0].args.len(), &*bare[0].env["A"]), (0, ""));
    let bare = parse(format!("{CASE}  dialect:\n  expect:\n    warnings:\n")).unwrap();
    assert_eq!((bare[0].dialect, &bare[0].expect.warnings), (None, &Some(Vec::new())));
    let target = load(
        Target::load,
        &format!("{TARGET}patterns:\ncompile:\nprofiles:\n  one:\n  two:\ndialects:\n  compat:\nlacks:\n"),
    );
    assert_eq!(target.unwrap().engines().len(), 2);
    assert_eq!(load(Baseline::load, "version: 1\nfailures:\n").unwrap().iter().count(), 0);
    let baseline =
        load(Baseline::load, "version: 1\nfailures:\n- { case: a, kind: hang, reason: }\n").unwrap();
    assert_eq!(baseline.iter().next().unwrap().1.reason, None);
}

#[test]
fn a_repeated_key_is_refused_at_its_second_line() {
    for (rest, line) in [
        ("  expect:\n    counters:\n      salsa.query_miss: 1\n      salsa.query_miss: 2", 6),
        (
            "  expect:\n    editor:\n    - at: 1\n      rename:\n        to: b\n        gives: { m: \
             a,\n          'm': b }",
            9,
        ),
        ("  expect: { exit: 1 }\n  source: y", 4),
        ("  <<: { args: [a] }\n  <<: { stdin: a }", 4),
    ] {
        assert_refused(parse(format!("{CASE}{rest}\n")), line, "duplicate key");
    }
    assert_refused(load(Target::load, &format!("{TARGET}env:\n  A: a\n  A: b\n")), 7, "duplicate key `A`");
}

#[test]
fn a_merged_case_is_the_case_written_out() {
    let merged = r#"
- &first
  name: a
  source: "é \"\\\n"
  args: [1.50, 0x10, true, null, '']
  files: { "<<": quoted }
  env: &env { A: 1.0, B: b, EMPTY: }
  expect: &rejected { outcome: compile-error, diagnostics: [{ code: undefined-name, at: 1:0 }] }
- &second
  name: b
  <<: *first
  env: { <<: [{ B: earlier }, *env], A: own }
- <<: *second
  name: c
  expect: { <<: *rejected, diagnostics: [] }
"#;
    let common = r#"files: { "<<": quoted }, source: "é \"\\\n", args: ['1.50', '0x10', 'true', 'null', '']"#;
    let (env, outcome) = (r#"env: { A: own, B: earlier, EMPTY: '' }"#, "outcome: compile-error");
    let plain = format!(
        "- {{ name: b, {common}, {env}, expect: {{ {outcome}, diagnostics: [{{ code: undefined-name, at: \
         '1:0' }}] }} }}\n\
         - {{ name: c, {common}, {env}, expect: {{ {outcome}, diagnostics: [] }} }}\n"
    );
    let (merged, plain) = (parse(merged).unwrap(), parse(plain).unwrap());
    assert_eq!(merged.iter().map(|case| case.line).collect::<Vec<_>>(), [2, 9, 13]);
    assert_eq!(merged[0].env["A"], "1.0");
    for (merged, plain) in merged[1..].iter().zip(plain) {
        assert_eq!(merged.to_yaml().unwrap(), plain.to_yaml().unwrap());
    }
}

#[test]
fn targets_and_baselines_take_merge_keys() {
    let profiles =
        "profiles:\n  <<: { first: &fast { options: [-O] }, second: {} }\n  first: { <<: *fast }\n";
    let target = load(Target::load, &format!("{TARGET}{profiles}<<: {{ timeout: 3 }}\n")).unwrap();
    assert_eq!(target.engines().iter().map(ToString::to_string).collect::<Vec<_>>(), ["t/first", "t/second"]);
    assert_eq!(target.timeout().as_secs(), 3);
    assert_refused(load(Target::load, &format!("{TARGET}<<: {{ timeout: 0 }}\n")), 5, "out of range");

    let failures =
        "version: 1\nfailures:\n- &bug { case: a, kind: hang, reason: one }\n- { <<: *bug, case: b }\n";
    let baseline = load(Baseline::load, failures).unwrap();
    let entries: Vec<_> =
        baseline.iter().map(|(item, known)| (item.name(), known.reason.as_deref())).collect();
    assert_eq!(entries, [("a", Some("one")), ("b", Some("one"))]);
}

#[test]
fn a_mistake_beside_a_merge_key_has_its_own_line() {
    let start = "- &a\n  name: a\n  source: x\n  expect: &e { exit: 1 }\n- <<: *a\n  name: b\n";
    for (rest, line, message) in [
        ("  sorce: y", 7, "did you mean `source`?"),
        ("  expect:\n    <<: *e\n    exit: many", 9, "write a whole number"),
        ("  expect:\n    <<: *e\n    exit:\n    stdout: a", 9, "`exit` has no value"),
        ("  expect:\n    stdout:\n    exit: 1", 8, "put the text in quotes"),
        ("  expect:\n    <<:\n      stdot: a", 9, "unknown key `stdot`"),
        ("  expect:\n    <<: e", 8, "`<<` takes a map"),
        ("  env:\n    <<: [*e, 1]", 8, "`<<` takes a map"),
        ("  stdin: !tag a", 7, "expected text"),
        ("- <<: { name: c }\n  expect: *e", 7, "missing key `source`"),
        ("- <<: *a", 7, "line 1 has the same name"),
        ("- <<: *nowhere", 7, "unknown anchor"),
    ] {
        assert_refused(parse(format!("{start}{rest}\n")), line, message);
    }
    assert!(parse("- &a { <<: *a }").is_err());
}

#[test]
fn every_comment_above_the_first_key_of_a_baseline_is_kept() {
    for heading in ["---\n# one\n\n# two\n", "\n  # one\n--- # two\n\n", "# one\n# two\n"] {
        let file = tempfile::NamedTempFile::new().unwrap();
        let text = format!("{heading}version: 1\nfailures: []\n");
        load(Baseline::load, &text.replace('\n', "\r\n")).unwrap().save(file.path()).unwrap();
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
}

#[test]
fn blank_lines_at_the_end_of_a_file_belong_to_a_keep_block() {
    for (block, stdout) in [("|+", "a\n\n\n"), ("|", "a\n"), ("|-", "a")] {
        let case = parse(format!("{CASE}  expect:\n    stdout: {block}\n      a\n\n\t\n")).unwrap().remove(0);
        assert_eq!(case.expect.stdout.unwrap().bytes(), stdout.as_bytes());
    }
}
