//! What a target's text commands `plan`, `ast` and `check` show of its passes.

use std::fs;

use tempfile::TempDir;

use crate::assert_has;
use crate::targets::{Fake, PATTERNS};

const COMMANDS: &str = r"  warning: '^.* warning$'
  pass: '(?<pass>\S+)'
  node: '^(?<id>\d+) L(?<line>\d+)( (?<name>[a-z]+))?( <(?<origin>\d+))?( ((?<local>L)|(?<builtin>B)))?(
    @(?<declaration>\d+))?$'
run: [-c, 'true', '{file}', '{options}']
check: [-c, 'echo $WARNING >&2', '{file}', '{options}']
plan: [-c, 'for it in $PLAN; do case $* in *_$it*) ;; *) echo $it;; esac; done', '{file}', '{options}']
ast: [-c, '. $TREES/$1', '{file}', '{pass}', '{options}']
";

const SOURCE: &str = "let x = 1\nx + y + y";
const PARSED: &str = "1 L1 x, 2 L2 x, 3 L2 y, 4 L2 y";

/// A compiler with these passes. After each, `ast` prints the nodes between the commas, or runs what follows
/// `!`.
struct Compiler {
    fake: Fake,
    _trees: TempDir,
}

impl Compiler {
    fn new(passes: &[(&str, &str)], more: &str) -> Compiler {
        let trees = TempDir::new().unwrap();
        for (pass, tree) in passes {
            let print = || format!("echo '{}'", tree.replace(", ", "\n"));
            fs::write(trees.path().join(pass), tree.strip_prefix('!').map_or_else(print, String::from))
                .unwrap();
        }
        let plan = passes.iter().map(|(pass, _)| *pass).collect::<Vec<_>>().join(" ");
        let env = format!("env: {{ PLAN: '{plan}', TREES: {:?} }}", trees.path());
        let file = format!("version: 1\nname: fake\nprogram: sh\n{PATTERNS}{COMMANDS}{env}\n{more}");
        Compiler { fake: Fake::load(&file).unwrap(), _trees: trees }
    }

    fn judge(&self, keys: &str) -> &'static str {
        self.fake.judge(SOURCE, keys)
    }
}

#[test]
fn a_plan_shows_the_order_of_the_passes_that_a_target_has() {
    let passes = ["parse", "fold", "resolve", "anf"].map(|pass| (pass, PARSED));
    let compiler = Compiler::new(&passes, "optional_passes: { anf: [_anf] }");
    for (keys, verdict) in [
        ("expect: { pass_order: { in_order: [parse, lower, resolve] } }", "pass"),
        ("expect: { pass_order: { in_order: [anf, resolve] } }", "wrong-insides"),
        ("expect: { pass_order: { in_order: [parse, lower] } }", "unsupported"),
        ("expect: { pass_order: { last: typecheck } }", "unsupported"),
        ("expect: { pass_order: { absent: [anf] } }", "wrong-insides"),
        ("flags: [no-anf], expect: { passes: [parse, fold, resolve] }", "pass"),
        ("flags: [no-typecheck], expect: { pass_order: { absent: [typecheck] } }", "unsupported"),
        ("stop_after: resolve, expect: { pass_order: { last: resolve } }", "unsupported"),
    ] {
        assert_eq!(compiler.judge(keys), verdict, "{keys}");
    }
}

#[test]
fn the_failed_pass_is_the_first_after_which_a_program_is_rejected() {
    let reject = "!echo no >&2; exit 65";
    let compiler = Compiler::new(
        &[("parse", PARSED), ("lower", reject), ("resolve", reject), ("dce", "!kill -s SEGV $$")],
        "",
    );
    for (keys, verdict) in [
        ("stop_after: parse, expect: { failed_pass: none }", "pass"),
        ("stop_after: parse, expect: { stdout: a }", "unsupported"),
        ("stop_after: lower, expect: { outcome: ok }", "rejects-valid"),
        ("stop_after: anf, expect: { outcome: ok }", "unsupported"),
        ("stop_after: dce, expect: { outcome: ok }", "signal"),
        ("stop_after: resolve, expect: { outcome: compile-error, failed_pass: lower }", "pass"),
        ("stop_after: resolve, expect: { outcome: compile-error, failed_pass: resolve }", "wrong-insides"),
        ("expect: { nodes: { unique_ids: true } }", "wrong-insides"),
    ] {
        assert_eq!(compiler.judge(keys), verdict, "{keys}");
    }
}

#[test]
fn ids_origins_and_bindings_are_read_from_the_trees() {
    let ids = "nodes: { unique_ids: true }";
    let origin = "nodes: { origins: [{ name: x, at: 2 }] }";
    let (tree, names) =
        ("nodes: { unchanged: { by: lower } }", "nodes: { unchanged: { by: lower, name: x } }");
    let binding = "bindings: [{ at: '2:0', kind: local, declared: '1:4' }]";
    for (lowered, expect, verdict) in [
        ("1 L1, 5 L2 x <2", ids, "pass"),
        ("5 L1 <1, 5 L2 x <2", ids, "wrong-insides"),
        ("1 L2 x <2", ids, "wrong-insides"),
        ("5 L2 x <6, 6 L2 <2", origin, "pass"),
        ("5 L1 x <2", origin, "wrong-insides"),
        ("5 L2 x <3", origin, "wrong-insides"),
        ("5 L2 x", origin, "wrong-insides"),
        ("5 L2 x <6, 6 L2 <5", origin, "wrong-insides"),
        ("5 L2 x <9", origin, "unsupported"),
        ("5 L2 x <2", "nodes: { origins: [{ name: x, at: '2:0' }] }", "unsupported"),
        ("1 L1, 2 L2 x, 3 L2 y", tree, "pass"),
        ("5 L2 x <2", tree, "wrong-insides"),
        ("5 L2 x <2", names, "pass"),
        ("3 L2 y", names, "wrong-insides"),
        ("1 L1, 2 L2 x L @1", binding, "pass"),
        ("1 L1, 2 L2 x B", binding, "wrong-insides"),
        ("2 L2 x L @3, 3 L2 y", binding, "wrong-insides"),
        ("2 L2 x, 3 L2 y B", binding, "wrong-insides"),
        ("2 L2 x L @9", binding, "unsupported"),
        ("2 L2 x L", "bindings: [{ at: '2:0', kind: local, slot: 1 }]", "unsupported"),
        // The line has `y` twice, and the listing has no columns.
        ("3 L2 y B", "bindings: [{ at: '2:4', kind: builtin }]", "unsupported"),
    ] {
        let compiler = Compiler::new(&[("parse", "1 L1, 2 L2 x, 3 L2 y"), ("lower", lowered)], "");
        assert_eq!(compiler.judge(&format!("expect: {{ {expect} }}")), verdict, "{lowered}: {expect}");
    }
}

#[test]
fn warnings_are_read_from_a_check() {
    let compiler = Compiler::new(&[("parse", PARSED)], "");
    let judge = |line| {
        compiler.judge(&format!(
            "env: {{ WARNING: 'main.lx:2:0 warning' }}, expect: {{ no_warnings_on: [{line}] }}"
        ))
    };
    assert_eq!([1, 2].map(judge), ["pass", "wrong-insides"]);
}

#[test]
fn a_build_without_the_commands_is_not_judged_on_them() {
    for (more, verdict) in [("", "wrong-insides"), ("if_available: [plan, ast]", "unsupported")] {
        assert_eq!(Compiler::new(&[], more).judge("expect: { pass_order: { absent: [anf] } }"), verdict);
        let without_ast = Compiler::new(&[("parse", "!echo usage")], more);
        assert_eq!(without_ast.judge("expect: { nodes: { unique_ids: true } }"), verdict);
    }
}

#[test]
fn a_plan_that_crashes_once_is_asked_again() {
    let marks = TempDir::new().unwrap();
    let file = format!(
        "version: 1\nname: a\nprogram: sh\nrun: ['{{file}}']\nenv: {{ MARK: {:?} }}\n\
        patterns: {{ pass: '(?<pass>\\S+)' }}\n\
        plan: [-c, 'if mkdir $MARK; then kill -s SEGV $$; fi; echo parse', '{{file}}']",
        marks.path().join("crashed")
    );
    let fake = Fake::load(&file).unwrap();
    let judge = || fake.judge("", "expect: { pass_order: { in_order: [parse, lower] } }");
    judge();
    // Only the list of passes tells that this target has no `lower`.
    assert_eq!(judge(), "unsupported");
}

#[test]
fn a_text_command_needs_its_pattern_and_a_pass() {
    let node = r"patterns: { node: '(?<id>.)(?<line>.)' }";
    for (more, message) in [
        ("plan: ['{file}']", "add the pattern `pass`"),
        ("ast: ['{file}']", "add the pattern `node`"),
        ("patterns: { node: '(?<line>.)' }", "no group `id`"),
        (&format!("ast: ['{{file}}']\n{node}"), "does not name the pass"),
        (&format!("ast: ['{{file}}', '{{pass}}']\n{node}"), "nothing lists the passes"),
    ] {
        let file = format!("version: 1\nname: a\nprogram: sh\nrun: ['{{file}}']\n{more}");
        assert_has(Fake::load(&file).err().expect(more), &[message]);
    }
}

#[test]
fn flags_that_switch_off_the_same_pass_give_its_options_once() {
    let file = "version: 1\nname: a\nprogram: sh\nrun: ['{file}', '{options}']\n\
        optional_passes: { anf: [-x, a, -x, b], anf-inline: [-x, b], typecheck: [-x, c] }";
    let keys = r#"flags: [no-anf, no-anf-inline, no-typecheck], expect: { stdout: "-x a -x b -x c\n" }"#;
    assert_eq!(Fake::load(file).unwrap().judge("echo $*", keys), "pass");
}
