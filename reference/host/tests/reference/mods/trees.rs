//! Tests of the trees that `rewrite` returns: huge, deep, unchanged and scrambled ones.

use lx_compiler::{Options, Pipeline};
use lx_host::{MemoryFiles, Runner};
use lx_runtime::Config;
use lx_syntax::{Code, Dialect, Source, outline, parse, print};
use quickcheck::TestResult;

use super::{IDENTITY, build, output, project, rendered};
use crate::grammar::GrammarProgram;
use crate::support::{build_with, check, files, on_every_engine};

#[test]
fn shared_data_cannot_make_a_tree_of_any_size() {
    let doubled = |leaf| {
        let tree = format!("fold(range(60), {leaf}, it => .{{ kind: \"block\", items: [it, it] }})");
        rendered(&project("1", format!(".{{ rewrite: () => {tree} }}")))
    };
    assert!(doubled(".{ kind: \"nil\" }").contains("more than the limit of 1000000 nodes"));
    let megabyte = ".{ kind: \"string\", value: fold(range(20), \"x\", it => it + it) }";
    assert!(doubled(megabyte).contains("MiB of text"));
}

#[test]
fn a_tree_may_be_as_deep_as_a_source_and_no_deeper() {
    let levels = lx_syntax::limits::NESTING;
    let wrap = ".{ rewrite: tree => .{ kind: \"block\", items: [tree] } }";
    for (open, close) in
        [("[", "]"), ("{", "}"), ("fn() {", "}"), ("_ => ", ""), ("if 1 {", "}"), ("str(", ")")]
    {
        let source = format!("{}1{}", open.repeat(levels), close.repeat(levels));
        assert_eq!(build(&project(source.clone(), IDENTITY)).diagnostics(), [], "{open}");
        assert_eq!(build(&project(source, wrap)).diagnostics()[0].code, Code::ModMalformed, "{open}");
    }
}

#[test]
fn a_tall_tree_that_leans_to_the_right_compiles_and_runs() {
    for (kind, op, value) in [("binary", "+", "20001"), ("logical", "and", "1")] {
        let leaning = format!(
            "let one = .{{ kind: \"number\", value: 1 }}
             let grow = right => .{{ kind: \"{kind}\", op: \"{op}\", left: one, right }}
             let tall = fold(range(20000), one, grow)
             .{{ rewrite: tree => {{ tree.items[0].args[0] = tall; tree }} }}"
        );
        assert_eq!(output(&project("print(0)", leaning)), value);
    }
}

/// The outline of the entry's tree as the mods left it, and that of the same tree printed and parsed again.
fn after_the_mods(files: &MemoryFiles) -> Option<[String; 2]> {
    let mut options = Options::default();
    options.stop_after = Some("parse".into());
    let build = build_with(Pipeline::default(), files, options);
    if let Some(error) = build.diagnostics().iter().find(|it| it.is_error()) {
        assert_eq!(error.code, Code::ModMalformed, "{error}");
        return None;
    }
    let unit = build.entry().unit();
    let again = parse(&Source::new("main.lx", print(unit.tree(), unit.root())));
    assert!(again.is_valid(), "{:?}", again.problems);
    let trees = [(unit.tree(), unit.root()), (&again.tree, again.root)];
    Some(trees.map(|(tree, root)| outline(tree, root, |_| String::new())))
}

#[test]
fn every_tree_round_trips_through_a_mod() {
    fn property(GrammarProgram(text): GrammarProgram) -> bool {
        let mut options = Options::default();
        options.keep_going = true;
        let (plain, modded) = (files(text.clone()), project(text, IDENTITY));
        let diagnostics =
            |files| build_with(Pipeline::default(), files, options.clone()).diagnostics().to_vec();
        after_the_mods(&plain) == after_the_mods(&modded) && diagnostics(&plain) == diagnostics(&modded)
    }
    check(60, property as fn(_) -> _);
}

#[test]
fn a_scrambled_tree_is_rejected_or_is_one_that_some_source_parses_to() {
    /// Overwrites one field of one node, or an item or entry in that field, with some other node or field.
    const SCRAMBLE: &str = r#".{ rewrite: fn(tree, context) {
        let nodes = []
        context.walk(tree, node => push(nodes, node))
        let pick = items => { seed = seed * 16807 % 2147483647; items[seed % len(items)] }
        let holder = pick(nodes |filter: len(keys($item)) > 6)
        let key = pick(slice(keys(holder), 0, -5))
        for _ in range(2) {
          let inner = holder[key]
          let within = type(inner) == "array" and range(len(inner)) or
            type(inner) == "map" and !inner.kind and keys(inner)
          if within and len(within) > 0 { holder = inner; key = pick(within) }
        }
        let donor = pick(nodes)
        holder[key] = pick([donor, donor, donor, donor[key] or donor.name, nil])
        tree
    } }"#;
    fn property(GrammarProgram(text): GrammarProgram, seed: u16) -> TestResult {
        let files = project(text, format!("let seed = {seed} + 1;\n{SCRAMBLE}"));
        let Some([tree, again]) = after_the_mods(&files) else { return TestResult::discard() };
        let mut options = Options::default();
        options.dialect = Dialect::Compat;
        let runs = on_every_engine(&Runner::default(), &files, &options, Config::limited(20_000, 16 << 20));
        let is_rejected = build_with(Pipeline::default(), &files, options).has_errors();
        let is_cut_short = runs.iter().any(|run| run.contains("Exhausted"));
        assert!(is_rejected || is_cut_short || runs.iter().all(|run| *run == runs[0]), "{runs:#?}");
        assert_eq!(tree, again);
        TestResult::passed()
    }
    check(60, property as fn(_, _) -> _);
}
