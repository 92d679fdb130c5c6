//! The `lxref` command.

use std::io::Read;
use std::process::Stdio;

use serde_json::json;

use crate::{Finished, Folder, LXREF, repository};

pub(crate) fn main_is(source: &str) -> Folder {
    Folder::with(&[("main.lx", source)])
}

#[test]
fn what_follows_the_file_belongs_to_the_program() {
    let finished = main_is("println(Lx.args)").lxref(&[
        "run",
        "--profile",
        "O0",
        "main.lx",
        "--profile",
        "-h",
        "--",
        "a b",
    ]);
    assert_eq!(finished.assert(0, &[]).stdout, "[lxref,run,main.lx,--profile,-h,--,a b]\n");
}

#[test]
fn eval_prints_the_value_on_either_engine() {
    for engine in ["vm", "eval"] {
        assert_eq!(
            main_is("20").lxref(&["eval", "--engine", engine, "-1 + (import \"main.lx\")"]).stdout,
            "19\n"
        );
    }
}

#[test]
fn each_kind_of_failure_has_its_exit_code_and_names_its_cause() {
    let folder = Folder::with(&[
        ("bad.lx", "let a = 1\n  b"),
        ("fails.lx", "fn f() {\n  nil()\n}\nf()"),
        ("exits.lx", "Lx.exit(3)"),
    ]);
    folder
        .lxref(&["run", "bad.lx"])
        .assert(65, &["[bad.lx:2:2] Error: ", "code: undefined-name", "--dialect compat"]);
    folder
        .lxref(&["run", "fails.lx"])
        .assert(70, &["code: not-callable\n[fails.lx L2] in f()\n[fails.lx L4] in script"]);
    folder.lxref(&["run", "exits.lx"]).assert(3, &[]);
    folder.lxref(&["run", "none.lx"]).assert(66, &["cannot read none.lx"]);
    folder.lxref(&["run", "--profile", "O9", "bad.lx"]).assert(64, &["no profile `O9`"]);
    folder.lxref(&["compile", "exits.lx", "-o", "exits.lx"]).assert(74, &["it is the file being compiled"]);
    folder.lxref(&["eval", "--fuel", "100", "for true {}"]).assert(70, &["out of fuel"]);
    folder.lxref(&["eval", "--max-memory", "1", "range(1000000)"]).assert(70, &["the limit is 1 MiB"]);
}

#[test]
fn check_prints_warnings_and_run_does_not() {
    let folder = main_is("fn never() { missing }");
    let compat = |command| {
        let mut command = folder.command(LXREF, &[command, "main.lx"]);
        command.env("LX_DIALECT", "compat");
        Finished::of(command)
    };
    compat("check").assert(0, &["[main.lx:1:13] Warning: "]);
    assert_eq!(compat("run").assert(0, &[]).stderr, "");
}

#[test]
fn check_prints_lints_among_the_warnings_and_run_does_not() {
    let folder = main_is("let unused = 1\nfn never() { 1() }\nfn nor() { $item }");
    let report = folder.lxref(&["check", "main.lx"]).assert(0, &[]).stderr.clone();
    let codes: Vec<_> = report.lines().filter_map(|line| line.strip_prefix("  code: ")).collect();
    assert_eq!(codes, ["unused-variable", "type-not-callable", "unknown-stage-variable"]);
    assert_eq!(folder.lxref(&["run", "main.lx"]).assert(0, &[]).stderr, "");
}

#[test]
fn a_flag_that_leaves_no_pipeline_is_blamed_and_the_source_is_not() {
    let folder = main_is("println(1)");
    for (args, flag) in [
        (&["check", "--no-anf"][..], "--no-anf"),
        (&["run", "--no-anf"], "--no-anf"),
        (&["run", "--engine", "eval", "--no-anf"], "--no-anf"),
        (&["compile", "--stop-after", "resolv"], "--stop-after resolv"),
        (&["check", "--profile", "O0", "--no-anf", "--stop-after", "anf"], "--stop-after anf"),
        (&["ast", "--after", "resolv"], "--after resolv"),
    ] {
        let finished = folder.lxref(&[args, &["main.lx"]].concat());
        let blame = ["[<command line>:1:0] Error: ", "code: unmet-requirement", &format!("1 | {flag}\n")];
        let report = &finished.assert(65, &blame).stderr;
        assert!(!report.contains("main.lx") && !report.contains("println"), "{report}");
    }
}

#[test]
fn a_runtime_error_shows_its_line_only_from_the_source_that_was_compiled() {
    let folder = main_is("fn f() {\n  nil() // old\n}\nf()");
    for flags in [["--engine", "eval"], ["--cache-dir", "cache"], ["--cache-dir", "cache"]] {
        folder.lxref(&[&["run"], &flags[..], &["main.lx"]].concat()).assert(70, &["2 |   nil() // old\n"]);
    }
    folder.lxref(&["compile", "main.lx", "-o", "object"]).assert(0, &[]);
    folder.write("main.lx", "let bytes = Lx.fs.readFile(\"object\")\nLx.loadObj(bytes)() // new");
    for file in ["object", "main.lx"] {
        let finished = folder.lxref(&["run", file]);
        assert!(!finished.assert(70, &["[main.lx L2] in f()"]).stderr.contains(" | "), "{file}");
    }
}

#[test]
fn an_object_runs_disassembles_and_loads_without_its_source() {
    let folder = main_is("fn twice(x) { x * 2 } println(twice(4)); 5");
    folder.lxref(&["compile", "main.lx", "-o", "out/main.lxobj"]).assert(0, &[]);
    folder.write(
        "main.lx",
        "let bytes = Lx.fs.readFile(\"out/main.lxobj\"); println(Lx.isLxObj(bytes), Lx.loadObj(bytes)())",
    );
    assert_eq!(folder.lxref(&["run", "out/main.lxobj"]).stdout, "8\n");
    assert_eq!(folder.lxref(&["run", "main.lx"]).stdout, "8\ntrue 5\n");
    folder.lxref(&["disasm", "out/main.lxobj"]).assert(0, &["== chunk 1: fn twice", "binary *"]);
    assert_eq!(
        folder.lxref(&["inspect", "out/main.lxobj"]).json()["chunks"],
        json!(["module main.lx", "fn twice"])
    );

    let bytes = std::fs::read(folder.path("out/main.lxobj")).unwrap();
    std::fs::write(folder.path("cut.lxobj"), &bytes[..50]).unwrap();
    folder.lxref(&["run", "cut.lxobj"]).assert(65, &["truncated"]);
}

#[test]
fn a_failed_compile_leaves_the_old_object() {
    let folder = Folder::with(&[("main.lx", "missing"), ("main.lxobj", "old")]);
    folder.lxref(&["compile", "main.lx", "-o", "main.lxobj"]).assert(65, &[]);
    assert_eq!(folder.read("main.lxobj"), "old");
}

#[test]
fn an_object_of_lx_is_inspected_but_not_run() {
    let object = repository("reference/host/tests/reference/objects/v2-compressed.lxobj");
    let (folder, object) = (Folder::with(&[]), object.to_str().unwrap());
    assert_eq!(folder.lxref(&["inspect", object]).assert(0, &[]).json()["chunks"][7], "ref 3");
    folder.lxref(&["run", object]).assert(65, &["version 2"]);
}

#[test]
fn inspect_observes_a_failure_and_exits_0() {
    let observed = main_is("[1]->push(missing)").lxref(&["inspect", "main.lx"]).assert(0, &[]).json();
    assert_eq!(
        (&observed["passOrder"], &observed["failedPass"]),
        (&json!(["parse", "lower", "anf", "resolve"]), &json!("resolve"))
    );
    let error = &observed["diagnostics"][0];
    let keys = ["code", "severity", "pass", "file", "line", "col"].map(|key| error[key].clone());
    assert_eq!(json!(keys), json!(["undefined-name", "error", "resolve", "main.lx", 1, 10]));
}

#[test]
fn ast_shows_the_tree_after_a_pass() {
    let folder = main_is("1->str()");
    folder.lxref(&["ast", "--after", "parse", "main.lx"]).assert(0, &["  Arrow  #"]);
    folder.lxref(&["ast", "main.lx"]).assert(0, &["Name str  #", "[builtin]"]);
    assert_eq!(folder.lxref(&["ast", "--after", "lower", "--source", "main.lx"]).stdout, "str(1)\n");
}

#[test]
fn a_closed_pipe_ends_a_run_quietly() {
    let folder = main_is("for true { println(\"y\") }");
    let mut child = folder
        .command(LXREF, &["run", "main.lx"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 2]).unwrap();
    let finished = child.wait_with_output().unwrap();
    assert_eq!((finished.status.code(), finished.stderr), (Some(0), vec![]));
}

#[test]
fn the_aliases_and_flags_of_lx_are_taken() {
    let folder = main_is("println(Lx.args)");
    assert_eq!(folder.lxref(&["r", "main.lx", "a"]).stdout, "[lxref,r,main.lx,a]\n");
    folder.lxref(&["c", "-o", "first", "main.lx", "--output", "last"]).assert(0, &[]);
    assert!(!folder.path("first").exists());
    folder.lxref(&["d", "last"]).assert(0, &["== chunk 0"]);
    folder.lxref(&["lxcheck", "--entry-only", "--check-consistency", "main.lx"]).assert(0, &[]);
    folder.lxref(&["h"]).assert(0, &["Commands:"]);
    for words in [["h", "r"], ["help", "run"], ["run", "help"], ["r", "-h"]] {
        folder.lxref(&words).assert(0, &["Usage: lxref run"]);
    }
    folder.write("help", "println(1)");
    assert_eq!(folder.lxref(&["run", "help"]).stdout, "1\n");
}

#[test]
fn eval_passes_arguments_on_and_a_dash_is_standard_input() {
    let folder = main_is("Lx.args");
    let with_input = |args: &[&str]| {
        let mut command = folder.command(LXREF, args);
        command.stdin(std::fs::File::open(folder.path("main.lx")).unwrap());
        Finished::of(command).assert(0, &[]).stdout
    };
    assert_eq!(with_input(&["eval", "Lx.args", "a", "-b"]), "[lxref,eval,Lx.args,a,-b]\n");
    assert_eq!(with_input(&["eval", "Lx.args", "--engine", "eval"]), "[lxref,eval,Lx.args]\n");
    assert_eq!(with_input(&["eval", "-", "a"]), "[lxref,eval,-,a]\n");
    assert_eq!(with_input(&["eval"]), "[lxref,eval]\n");
    assert_eq!(with_input(&["ast", "--pass", "parse", "--source", "-"]), "Lx.args\n");
}

#[test]
fn load_obj_lists_the_code_on_request() {
    let folder = main_is("fn twice(x) { x * 2 } twice(4)");
    folder.lxref(&["compile", "main.lx", "-o", "m"]).assert(0, &[]);
    let load = |flag| folder.lxref(&["eval", &format!("Lx.loadObj(Lx.fs.readFile(\"m\"), {flag})()")]);
    assert_eq!(load("true").stdout, folder.lxref(&["disasm", "m"]).stdout + "8\n");
    assert_eq!(load("false").stdout, "8\n");
    load("nil").assert(70, &["bad-argument"]);
}
