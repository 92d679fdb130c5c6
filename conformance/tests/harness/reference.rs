//! The in-process engines: every expectation can fail, and a fault shows on the engines that it reaches.

use lx_bytecode::Chunk;
use lx_compiler::{Pass, Pipeline};
use lx_conformance::{
    Agreement, Comparison, Corpus, Engine, ExitStatus, Profile, Project, Reference, Reported, Run, Verdict,
};
use lx_runtime::{Library, Value};

use crate::{assert_has, case};

fn differences(reference: &Reference, source: &str) -> String {
    let comparison = reference.compare(&Project::new(source));
    comparison
        .differences()
        .iter()
        .map(|it| format!("{} {}", it.engine, it.kind))
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn each_expectation_holds_when_right_and_fails_when_wrong() {
    let valid = r#"source: "let n = 1\nfn f() { n->println() }\nf()""#;
    let (invalid, failing) = (r#"source: "1\n_""#, r#"source: "1\nnil()""#);
    let (rejected, raised) = ("outcome: compile-error, diagnostics:", "outcome: runtime-error, error:");
    let misspelt = r#"dialect: strict, source: "let total\ntotl""#;
    let advised = "outcome: compile-error, advice: [{ at: 2,";
    let reference = Reference::default();
    // In each row, `?` stands for the right value and then for the wrong one.
    for (program, expect, right, wrong, kind) in [
        (valid, "stdout: \"?\\n\"", "1", "2", "wrong-output"),
        (valid, "stderr: '?'", "", "x", "wrong-output"),
        (valid, "exit: ?", "0", "1", "wrong-exit"),
        (valid, "outcome: ?", "ok", "compile-error", "accepts-invalid"),
        (valid, "outcome: ?", "ok", "runtime-error", "missing-error"),
        (invalid, "outcome: ?", "compile-error", "ok", "rejects-valid"),
        (invalid, &format!("{rejected} [{{ code: ? }}]"), "discard-use", "own-initializer", "wrong-error"),
        (
            invalid,
            &format!("{rejected} [{{ code: discard-use, pass: ? }}]"),
            "resolve",
            "parse",
            "wrong-error",
        ),
        (invalid, &format!("{rejected} [{{ code: discard-use, at: '?' }}]"), "2:0", "2:1", "wrong-position"),
        (
            invalid,
            &format!("{rejected} [{{ code: discard-use, at: '?:2' }}]"),
            "main.lx",
            "a/main.lx",
            "wrong-position",
        ),
        (
            invalid,
            &format!("{rejected} [{{ code: discard-use }}?]"),
            "",
            ", { code: discard-use }",
            "wrong-error",
        ),
        (invalid, "outcome: compile-error, failed_pass: ?", "resolve", "none", "wrong-insides"),
        (failing, &format!("{raised} {{ code: ? }}"), "not-callable", "raised", "wrong-error"),
        (failing, &format!("{raised} {{ line: ? }}"), "2", "1", "wrong-position"),
        (
            failing,
            "outcome: runtime-error, warnings: [?]",
            "{ code: type-not-callable }",
            "",
            "wrong-insides",
        ),
        (failing, "outcome: runtime-error, says: [?]", "callable, L2", "L2, callable", "wrong-error"),
        (
            invalid,
            "outcome: compile-error, says: [?]",
            "discard-use",
            "discard-use, discard-use",
            "wrong-error",
        ),
        (failing, "outcome: runtime-error, says: [nil], never_says: [?]", "L3", "L2", "wrong-error"),
        ("source: let a", "lints: [?]", "{ code: unused-variable, at: '1:4' }", "", "wrong-insides"),
        ("source: let a", "lints: [{ code: unused-variable, at: '?' }]", "1:4", "1:0", "wrong-insides"),
        (misspelt, &format!("{advised} labels: [{{ at: '?' }}] }}]"), "1:4", "1:5", "wrong-insides"),
        (misspelt, &format!("{advised} labels: [?] }}]"), "{ at: 1 }", "", "wrong-insides"),
        (
            misspelt,
            &format!("{advised} labels: [{{ at: 1, says: ? }}] }}]"),
            "here",
            "there",
            "wrong-insides",
        ),
        (misspelt, &format!("{advised} help: ? }}]"), "total", "compat", "wrong-insides"),
        (misspelt, &format!("{advised} has_fix: ? }}]"), "true", "false", "wrong-insides"),
        (misspelt, &format!(r#"{advised} fixed: "let total\n?" }}]"#), "total", "totl", "wrong-insides"),
        (
            misspelt,
            &format!("{advised} code: ?, help: total }}]"),
            "undefined-name",
            "discard-use",
            "wrong-insides",
        ),
        (valid, "unspecified: ?", "false", "true", "wrong-insides"),
        ("source: str(Fiber.current())", "unspecified: ?", "true", "false", "wrong-insides"),
        (r#"source: "// a\nlet b""#, "editor: [{ at: '2:4', comment: ? }]", "a", "b", "wrong-insides"),
        (valid, "notes: [?]", "", "{ code: import-failed }", "wrong-insides"),
        (&format!("{valid}, stop_after: lower"), "passes: [parse, ?]", "lower", "anf", "wrong-insides"),
        (&format!("{invalid}, stop_after: lower"), "outcome: ?", "ok", "compile-error", "accepts-invalid"),
        (
            &format!("{valid}, stop_after: parse"),
            "phases: [resolve.plan, program.assemble, ?]",
            "parse",
            "lower",
            "wrong-insides",
        ),
        (valid, "pass_order: { in_order: [lower, other, ?] }", "resolve", "parse", "wrong-insides"),
        (valid, "pass_order: { absent: [?] }", "other", "anf", "wrong-insides"),
        (valid, "pass_order: { last: ? }", "typecheck", "resolve", "wrong-insides"),
        (valid, "phase_order: { in_order: [semantic, ?] }", "lower", "parse", "wrong-insides"),
        (failing, "outcome: runtime-error, no_warnings_on: [?]", "1", "2", "wrong-insides"),
        (valid, "nodes: { origins: [{ name: println, at: '2:?' }] }", "12", "9", "wrong-insides"),
        (valid, "nodes: { unchanged: { by: ? } }", "resolve", "lower", "wrong-insides"),
        (valid, "chunks: [module main.lx, fn ?]", "f", "g", "wrong-object"),
        ("source: 1->print()", "tree: { after: ?, is: print(1) }", "lower", "parse", "wrong-insides"),
        ("source: 1->print()", "tree: { after: ?, is: print(1) }", "lower", "no-such-pass", "wrong-insides"),
        ("source: '1'", "tree: { after: parse, outline: \"Block\\n  Number ?\" }", "1", "2", "wrong-insides"),
        (valid, "bindings: [{ at: '2:9', kind: ? }]", "upvalue", "local", "wrong-insides"),
        (valid, "bindings: [{ at: '2:?', kind: builtin }]", "12", "13", "wrong-insides"),
        (valid, "bindings: [{ at: '2:9', kind: upvalue, slot: ? }]", "0", "1", "wrong-insides"),
        (valid, "bindings: [{ at: '2:9', kind: upvalue, declared: '1:?' }]", "4", "0", "wrong-insides"),
        ("source: 'true'", "instructions: [{ are: ['true'?] }]", ", return", "", "wrong-insides"),
        (
            valid,
            "instructions: [{ of: fn f, contain: [?] }]",
            "get-upvalue, call 1",
            "call 1, get-upvalue",
            "wrong-insides",
        ),
        (
            valid,
            "bindings: [{ at: '2:9', kind: upvalue, declared: '?:1:4' }]",
            "main.lx",
            "m.lx",
            "wrong-insides",
        ),
        (valid, "instructions: [{ of: fn f, lack: [?] }]", "get", "call", "wrong-insides"),
        (valid, "instructions: [{ of: fn ?, lack: [nip] }]", "f", "g", "wrong-insides"),
        (valid, "recomputed: [?]", "main.lx", "", "wrong-insides"),
        (
            "source: [{ object: [{ chunk: module m, code: [return] }] }]",
            "refused: ?",
            "invalid-code",
            "checksum",
            "wrong-error",
        ),
    ] {
        let judge = |value| {
            reference.judge(&case(&format!("{program}, expect: {{ {} }}", expect.replace('?', value))))
        };
        assert_eq!(judge(right), Verdict::Pass, "{expect}");
        assert_eq!(judge(wrong).kind().map(|kind| kind.name()), Some(kind), "{expect}");
    }
}

#[test]
fn an_edit_is_judged_on_the_same_workspace() {
    let judge = |recomputed| {
        let edit =
            format!("{{ files: {{ m.lx: '2' }}, expect: {{ stdout: \"2\\n\", recomputed: {recomputed} }} }}");
        Reference::default().judge(&case(&format!(
            "source: 'println(import \"m.lx\")', files: {{ m.lx: '1' }}, edits: [{edit}]"
        )))
    };
    assert_eq!(judge("[m.lx]"), Verdict::Pass);
    assert_has(&judge("[main.lx, m.lx]").failures()[0], &["recomputed, after edit 1", "- main.lx"]);
}

#[test]
fn a_limit_or_an_open_choice_is_inconclusive() {
    let reference = Reference::default().with_limits(1_000, 1 << 20);
    for (source, reason) in [
        ("for true {}", "fuel"),
        ("range(1000000)", "memory"),
        ("print(keys(.{ a: 1, b: 2 }))", "order of a map's keys"),
        ("print(Math.random())", "randomness"),
    ] {
        let Agreement::Inconclusive(found) = reference.compare(&Project::new(source)).agreement else {
            panic!("{source}")
        };
        assert_has(found, &[reason]);
        let verdict = reference.judge(&case(&format!("source: '{source}', expect: {{ stdout: '[a,b]' }}")));
        assert!(matches!(&verdict, Verdict::Inconclusive(found) if found.contains(reason)), "{verdict:?}");
    }
    let independent =
        case("source: 'print(len(keys(.{ a: 1, b: 2 })), Math.random() < 1)', expect: { stdout: 2 true }");
    assert_eq!(reference.judge(&independent), Verdict::Pass);
}

#[test]
fn a_target_may_report_or_omit_an_error_that_follows_from_a_habit() {
    let oracle = Reference::default().oracle(&Project::new("while true { break }\ncontinue"));
    let error = |line, col, code| Reported::at("main.lx", line, Some(col)).with_code(code);
    let (habit, follows) = (error(1, 0, "undefined-name"), error(1, 13, "jump-outside-loop"));
    let (unrelated, on_line) = (error(2, 0, "jump-outside-loop"), |line| Reported::at("main.lx", line, None));
    for (errors, agrees) in [
        (vec![habit.clone(), unrelated.clone()], true),
        (vec![habit.clone(), follows.clone(), unrelated.clone()], true),
        (vec![on_line(1), on_line(2)], true),
        (vec![on_line(1), on_line(1), on_line(2)], true),
        (vec![habit, follows.clone()], false),
        (vec![follows, unrelated], false),
    ] {
        let target = (Engine::Target("t".into()), Run::new(ExitStatus::Rejected(errors.clone())));
        let comparison = Comparison::new(vec![(Engine::Oracle, oracle.clone()), target]);
        assert_eq!(comparison.agreement == Agreement::Agree, agrees, "{errors:?}");
    }
}

/// A case with flags is not run on the oracle, but a user may still give its program to `lxspec diff`.
#[test]
fn the_engines_agree_on_the_program_of_every_case_on_diagnostics() {
    let corpus = Corpus::load(&["cases/diagnostics"]).unwrap();
    let reference = Reference::default();
    for case in corpus.cases() {
        assert_eq!(reference.compare(&case.project()).differences(), [], "{}", case.id);
    }
}

#[test]
fn a_panic_is_a_crash_of_the_engines_that_meet_it() {
    let pass = Pass { enabled: |options| !options.anf, ..Pass::new("bad", |_| panic!("as planned")) };
    let reference = Reference::default().with_pipeline(Pipeline::default().with_pass_after("lower", pass));
    assert_eq!(differences(&reference, "1"), "no-anf crash");
    // Not even a rejection, or a program of which nothing else can be said, excuses it.
    assert_eq!(differences(&reference, "_"), "no-anf crash");
    assert_eq!(differences(&reference, "Math.random()"), "no-anf crash");
    assert_eq!(
        reference.run(&Project::new("1"))[4].1.ending,
        ExitStatus::Crashed("panic: as planned".into())
    );
}

#[test]
fn a_fault_in_objects_shows_on_the_object_alone() {
    let reference = Reference::default().with_object_rewrite(|object| object.chunks.push(Chunk::Ref(0)));
    assert_eq!(differences(&reference, "1"), "object crash");
}

#[test]
fn a_fault_in_the_library_spares_the_oracle_and_an_endless_loop_is_a_hang() {
    let mut library = Library::default();
    assert!(library.replace_native("pop", |_, _| Ok(Value::from(true))));
    let reference = Reference::default().with_library(library).ok().unwrap();
    let expected = "default hang, tooling hang, O0 hang, no-anf hang, object hang";
    assert_eq!(differences(&reference, "let a = [1]; for pop(a) {}"), expected);
    // The case is silent on the output, and the oracle is not.
    let verdict = reference.judge(&case("source: 'print(pop([1]))', expect: { outcome: ok }"));
    assert_has(&verdict.failures()[0], &["wrong-output on default", "against the first engine"]);
}

#[test]
fn each_profile_is_compiled_and_can_disagree_alone() {
    for profile in Profile::ALL {
        let reference = Reference::default().with_builder(move |workspace, files, request| {
            let mut request = request.clone();
            if request.options == profile.into() {
                request.entry.set_file_name("missing.lx");
            }
            workspace.build(files, &request)
        });
        let object = if profile == Profile::Default { ", object rejects-valid" } else { "" };
        assert_eq!(differences(&reference, "println(1)"), format!("{profile} rejects-valid{object}"));
    }
}

#[test]
fn an_expectation_that_no_engine_looks_at_is_not_passed() {
    for keys in ["stop_after: anf, expect: { stdout: x }", "profile: O0, expect: { unspecified: true }"] {
        let verdict = Reference::default().judge(&case(&format!("source: '1', {keys}")));
        assert_eq!(verdict.name(), "unsupported", "{keys}");
    }
}
