//! Tests of mods and phases: the examples, the observer, memoisation, and the wording of errors.

mod failures;
mod trees;

use std::cell::RefCell;
use std::io;
use std::path::{Path, PathBuf};

use lx_bytecode::Object;
use lx_compiler::{Options, Pipeline};
use lx_host::{Build, Counter, Files, Goal, MemoryFiles, Observer, Phase, Request, Runner, Workspace};
use lx_runtime::Config;

use crate::support::{agreed_result, build_with, files, reported};

const ENUMS: &str = include_str!("../../../examples/mods/mods/enums.lx");
const ASSERT: &str = include_str!("../../../examples/mods/mods/assert.lx");
const IDENTITY: &str = ".{ rewrite: (tree, context) => context.transform(tree, node => node) }";

fn project(source: impl Into<Vec<u8>>, only_mod: impl Into<Vec<u8>>) -> MemoryFiles {
    let mut files = files(source);
    files.insert("lx.yaml", "mods: [mod.lx]");
    files.insert("mod.lx", only_mod);
    files
}

fn build(files: &MemoryFiles) -> Build {
    build_with(Pipeline::default(), files, Options::default())
}

fn output(files: &MemoryFiles) -> String {
    agreed_result(&Runner::default(), files, Config::default())
}

/// The one diagnostic of a project, as users see it.
#[track_caller]
fn rendered(files: &MemoryFiles) -> String {
    let build = build(files);
    assert_eq!(build.diagnostics().len(), 1, "{:#?}", build.diagnostics());
    build.render(&build.diagnostics()[0])
}

#[test]
fn the_example_project_runs_on_every_engine() {
    let mut files = files(include_str!("../../../examples/mods/main.lx"));
    files.insert("lx.yaml", include_str!("../../../examples/mods/lx.yaml"));
    files.insert("mods/enums.lx", ENUMS);
    files.insert("mods/assert.lx", ASSERT);
    let failure = "main.lx:10: assertion failed: light != Light.Red: the lights went round";
    assert_eq!(output(&files), format!("Red\nGreen\nAmber\n{failure}\n"));
    assert_eq!(build(&files).diagnostics(), []);
}

#[test]
fn the_enum_example_keeps_the_order_of_declaration() {
    let source = "let E = enum { B = 7, A = 2, if }; let None = enum {}; let other
        println(EValues, isE(2), isE(4), nextE(7), nextE(E.if), NoneValues)";
    assert_eq!(output(&project(source, ENUMS)), "[7,2,3] true false 2 7 []\n");
}

#[test]
fn the_assert_example_lints_and_is_lazy() {
    let misuse = "let a\nassert()\nassert(a = 1)\nassert(\"a\")\nlet f = assert\na->assert(1)";
    let places = ["2:0", "3:7", "4:7", "5:8", "6:3"].map(|at| format!("mod-report by mod.analyze at {at}"));
    assert_eq!(reported(&build(&project(misuse, ASSERT))), places);
    assert_eq!(output(&project("assert(true, print(1))\nassert(nil, print(2))", ASSERT)), "2raised at [2]");
    assert_eq!(output(&project("fn assert() { print(3) }\nassert()", ASSERT)), "3");
}

#[test]
fn a_compiled_mod_acts_as_its_source_and_carries_its_imports() {
    let mut sources = files("import \"enums.lx\"");
    sources.insert("enums.lx", ENUMS);
    let mut object = Object::lay_out(build(&sources).program().unwrap()).to_bytes();
    let source = "let E = enum { A, B }\nprint(EValues)";
    assert_eq!(output(&project(source, object.clone())), "[0,1]");

    *object.last_mut().unwrap() ^= 1;
    assert_eq!(reported(&build(&project(source, object))), ["mod-invalid by resolve.plan at 1:7"]);
}

#[test]
fn mods_can_be_turned_off_and_never_run_on_themselves() {
    let files = project("1", ".{ analyze: () => .{ message: \"no\", severity: \"error\" } }");
    let rejects = |entry: &str, mods| {
        let mut request = Request::new(entry);
        request.mods = mods;
        Workspace::default().build(&files, &request).unwrap().has_errors()
    };
    assert_eq!(
        [rejects("main.lx", true), rejects("main.lx", false), rejects("mod.lx", true)],
        [true, false, false]
    );
}

/// Records phases and file reads in one log.
struct Logger<'a>(&'a MemoryFiles, &'a RefCell<Vec<String>>);

impl Observer for Logger<'_> {
    fn phase(&mut self, phase: Phase) {
        self.1.borrow_mut().push(phase.to_string());
    }
}

impl Files for Logger<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.1.borrow_mut().push(path.display().to_string());
        self.0.read(path)
    }
}

#[test]
fn an_observer_is_told_each_phase_as_it_starts_and_a_check_generates_no_code() {
    let (files, log) = (project("import \"m.lx\"", IDENTITY), RefCell::default());
    let mut request = Request::new("main.lx");
    request.goal = Goal::Check;
    let build =
        Workspace::default().build_observed(&Logger(&files, &log), &request, &mut Logger(&files, &log));
    assert!(build.unwrap().program().is_none());

    let log = log.into_inner().join(" ");
    let (plan, rest) = log.split_once(" program.assemble ").unwrap();
    assert!(plan.starts_with("resolve.plan /lx.yaml /mod.lx"), "{plan}");
    let mods = "mod.collect mod.generate parse mod.analyze mod.rewrite";
    assert_eq!(rest, format!("/main.lx /m.lx parse {mods} semantic lower.ready"));
}

#[test]
fn an_edit_reruns_the_mods_on_one_module_and_a_changed_mod_on_all() {
    let generator = |value| {
        format!(
            ".{{ generate: (_, c) => if c.file == \"main.lx\" \
             {{ \"print({value}, import \\\"late.lx\\\")\" }} }}"
        )
    };
    let mut files = project("import \"a.lx\"; import \"b.lx\"", "import \"helper.lx\"");
    ["a.lx", "b.lx", "late.lx"].iter().for_each(|name| files.insert(name, "1"));
    files.insert("helper.lx", generator(1));
    let mut workspace = Workspace::default();
    let mut rebuild = |files: &MemoryFiles| {
        let again = workspace.build(files, &Request::new("main.lx")).unwrap();
        let object = |build: &Build| Object::lay_out(build.program().unwrap()).to_bytes();
        assert_eq!((object(&again), again.phases()), (object(&build(files)), build(files).phases()));
        (again.counters()[&Counter::QueryMiss], again.recomputed().join(" "))
    };
    rebuild(&files);
    assert_eq!(rebuild(&files), (0, String::new()));

    // The nine misses are the module's parse, its imports before and after the mods, the mods' four steps,
    // its passes and its code.
    files.insert("a.lx", "1 // edited");
    assert_eq!(rebuild(&files), (9, "a.lx".into()));
    files.insert("helper.lx", generator(1) + " // The code is the same.");
    assert_eq!(rebuild(&files), (0, String::new()));
    files.insert("helper.lx", generator(2));
    assert_eq!(rebuild(&files).1, "a.lx b.lx late.lx main.lx");
    files.remove("lx.yaml");
    assert_eq!(rebuild(&files).1, "a.lx b.lx main.lx");
}

#[test]
fn errors_name_the_mod_and_the_cause() {
    let generate = |code| format!(".{{ generate: tree => .{{ source: {code}, cause: tree.items[0] }} }}");
    let rename =
        ".{ rewrite: (tree, c) => c.walk(tree, node => if node.name == \"print\" { node.name = \"b\" }) }";
    let examples = [
        (generate("\"b\""), "`b` is not defined (in code that the mod `mod.lx` wrote for `let a = 1`)"),
        (generate("\"1\\nlet = 2\""), "(in code that the mod `mod.lx` generated)"),
        (generate("\"1\\nlet = 2\""), "this is at 2:4 of that code, in `let = 2`"),
        (generate("str(len(tree.items))"), "the mod `mod.lx` still generates new code after 4 round(s)"),
        (rename.into(), "`b` is not defined (in code that the mod `mod.lx` wrote for `print`)"),
        ("\n.{ collect: () => Lx.error(\"a\\nb\") }".into(), "the mod `mod.lx` failed in `collect`: a b\n"),
        ("\n.{ collect: () => Lx.error(\"a\") }".into(), "raised in fn at mod.lx:2\n"),
        (".{ analyse: print }".into(), "the unknown key `analyse`: did you mean `analyze`?"),
        (".{ analyze: () => println(1, 2) }".into(), "Warning: the mod `mod.lx` printed in `analyze`: 1 2\n"),
        (".{ dependencies: [\"mod.lx\"] }".into(), "mod.lx -> mod.lx"),
        (".{ dependencies: [\"x.lx\"] }".into(), "1 | mods: [mod.lx]"),
        ("let a = ]".into(), "1 | let a = ]"),
    ];
    for (code, words) in examples {
        let shown = rendered(&project("let a = 1\nprint(a)", code));
        assert!(shown.contains(words), "{shown}");
    }
    // An error in the user's code is not blamed on a mod that only copied that code.
    assert!(rendered(&project("b", IDENTITY)).contains("`b` is not defined\n"));
}

#[test]
fn an_error_in_the_manifest_has_its_line_and_its_cause() {
    let examples: [(&[u8], _); 6] = [
        (b"mod: [mod.lx]", "did you mean `mods`?"),
        (b"dialect: Compat", "did you mean `compat`?"),
        (b"version: \"1\"", "write a whole number, without quotes"),
        (b"maxGeneratorRounds: 0", "a whole number from 1 to 255"),
        (b"dialect:\xC2\xA0compat", "no-break space"),
        (b"mods: [caf\xE9.lx]", "save the file as UTF-8"),
    ];
    for (line, words) in examples {
        let mut files = files("1");
        files.insert("lx.yaml", [b"# settings\n", line].concat());
        let shown = rendered(&files);
        assert!(shown.starts_with("[lx.yaml:2:0] Error: ") && shown.contains(words), "{shown}");
    }
}
