//! The complaints of the start-up probe, in each command's report.

use crate::Folder;

const COMPLAINT: &str = "probe: wrapped does not reject an invalid program: killed by SIGSEGV";

#[test]
fn a_target_that_crashes_on_a_syntax_error_gets_its_verdicts() {
    let folder = Folder::with(&[
        ("a.yaml", "- { name: a, source: print(1), expect: { stdout: '1' } }"),
        ("good.lx", "println(1)"),
        ("bad.lx", "println(7 % 2)"),
    ]);
    let folder = folder.with_wrapped_lxref(r#"grep -q 'let = )\|7 % 2' "$1" && kill -SEGV $$"#);
    for command in
        ["test a.yaml --markdown a.md", "diff good.lx", "fuzz --count 1 --only generated", "reduce bad.lx"]
    {
        let words: Vec<&str> = command.split(' ').chain(["--target", "wrapped.yaml"]).collect();
        let text = folder.lxspec(&words).assert(0, &[COMPLAINT]);
        // The standard output of `reduce` is the program alone.
        assert_eq!(text.stdout.starts_with(COMPLAINT), words[0] != "reduce", "{command}");
        let document = folder.lxspec(&[&words[..], &["--json"]].concat()).assert(0, &[]).json();
        assert_eq!(document["probe"][0]["program"], "println(1)\nlet = )\n", "{command}");
    }
    assert!(folder.read("a.md").contains(&format!("```text\n{COMPLAINT}")));
}

#[test]
fn no_baseline_lets_a_wrong_exit_code_through_the_gate() {
    let folder = Folder::with(&[]).with_wrapped_lxref("");
    // A target with next to no features keeps this quick.
    let keys = "exit: { compile_error: 1 }, \
        lacks: [functions, loops, arrays, maps, enums, imports, fibers, bitwise, math, prelude], name:";
    folder.write("wrapped.yaml", &folder.read("wrapped.yaml").replace("name:", keys));
    folder
        .lxspec(&["gate", "--target", "wrapped.yaml", "--programs", "0", "--write-baseline", "known.yaml"])
        .assert(1, &["it must exit with 1, and exited with 65", "check `exit`", "gate: failed"]);
}
