//! Properties that hold for every program, checked on generated ones.

use std::collections::{BTreeSet, HashSet};

use lx_bytecode::Object;
use lx_compiler::{Options, Profile, Unit};
use lx_host::{Build, Runner};
use lx_runtime::Config;
use lx_syntax::{Dialect, Kind, NodeId, Source, outline, parse, print};
use quickcheck::TestResult;

use crate::grammar::GrammarProgram;
use crate::support::{build, check, files, on_every_engine, reported};

/// Options under which every pass runs on any program, and most programs get code.
fn tolerant(profile: Profile) -> Options {
    let mut options = Options::from(profile);
    (options.dialect, options.keep_going, options.validate_passes) = (Dialect::Compat, true, true);
    options
}

fn shape(text: impl Into<Vec<u8>>) -> (String, Vec<u8>) {
    let parsed = parse(&Source::new("main.lx", text));
    assert_eq!(parsed.problems, []);
    (outline(&parsed.tree, parsed.root, |_| String::new()), print(&parsed.tree, parsed.root))
}

#[test]
fn print_then_parse_gives_the_same_tree() {
    fn property(GrammarProgram(text): GrammarProgram) -> bool {
        let (tree, printed) = shape(text);
        shape(printed).0 == tree
    }
    check(1000, property as fn(_) -> _);
}

fn trees(unit: &Unit) -> impl Iterator<Item = NodeId> {
    unit.pass_order().filter_map(|pass| unit.root_after(pass)).collect::<BTreeSet<_>>().into_iter()
}

#[test]
fn no_two_nodes_of_any_pass_share_an_id() {
    fn property(GrammarProgram(text): GrammarProgram) -> bool {
        let build = build(text, tolerant(Profile::O0));
        let (unit, mut seen) = (build.entry().unit(), HashSet::new());
        trees(unit).count() >= 3
            && trees(unit).flat_map(|root| unit.tree().descendants(root)).all(|id| seen.insert(id))
    }
    check(300, property as fn(_) -> _);
}

#[test]
fn folded_origins_agree_with_copied_spans() {
    fn property(GrammarProgram(text): GrammarProgram) -> bool {
        let build = build(text, tolerant(Profile::Default));
        let (unit, tree) = (build.entry().unit(), build.entry().unit().tree());
        let written: HashSet<NodeId> = tree.descendants(unit.parse_root()).collect();
        let agrees = |id| {
            unit.origin(id)
                .is_some_and(|origin| written.contains(&origin) && tree[origin].span == tree[id].span)
        };
        trees(unit).flat_map(|root| tree.descendants(root)).all(agrees)
    }
    check(300, property as fn(_) -> _);
}

#[test]
fn write_then_load_gives_the_same_functions() {
    fn property(GrammarProgram(text): GrammarProgram) -> TestResult {
        let build = build(text, tolerant(Profile::Default));
        let Some(program) = build.program() else { return TestResult::discard() };
        TestResult::from_bool(Object::load(&Object::lay_out(program).to_bytes()).as_ref() == Ok(program))
    }
    check(300, property as fn(_) -> _);
}

/// Where each name that the user wrote is declared.
fn bindings(build: &Build) -> BTreeSet<(u32, Option<u32>)> {
    let (unit, tree) = (build.entry().unit(), build.entry().unit().tree());
    let Some(resolution) = unit.resolution() else { return BTreeSet::new() };
    let names = tree
        .descendants(unit.root())
        .filter(|&id| matches!(tree[id].kind, Kind::Name(name) if !tree.is_temporary(name)));
    let declared =
        |id| resolution.variable_at(id).map(|variable| tree[resolution[variable].declared_at].span.start);
    names.map(|id| (tree[id].span.start, declared(id))).collect()
}

#[test]
fn bindings_and_diagnostics_do_not_depend_on_anf() {
    fn property(GrammarProgram(text): GrammarProgram) -> bool {
        let builds = [tolerant(Profile::Default), tolerant(Profile::O0), tolerant(Profile::O0).without_anf()]
            .map(|options| build(&*text, options));
        let [optimised, normal, plain] = builds.map(|build| {
            let diagnostics: BTreeSet<_> =
                reported(&build).into_iter().filter(|it| !it.starts_with("invalid-node")).collect();
            (diagnostics, bindings(&build))
        });
        assert_eq!(optimised, plain);
        assert_eq!(normal, plain);
        !plain.1.is_empty()
    }
    check(500, property as fn(_) -> _);
}

#[test]
fn the_oracle_and_the_compiler_agree_on_errors_and_results() {
    fn property(GrammarProgram(text): GrammarProgram, strict: bool) -> TestResult {
        let (mut options, mut config) = (Options::default(), Config::limited(2_000, 1 << 20));
        options.dialect = if strict { Dialect::Strict } else { Dialect::Compat };
        config.collect_always = true;
        let mut results = on_every_engine(&Runner::default(), &files(text), &options, config);
        if results.iter().any(|result| result.contains("Exhausted")) {
            return TestResult::discard();
        }
        results.dedup();
        if results.len() == 1 { TestResult::passed() } else { TestResult::error(format!("{results:#?}")) }
    }
    check(1000, property as fn(_, _) -> _);
}

#[test]
fn every_pass_runs_on_a_source_with_bytes_deleted() {
    fn property(GrammarProgram(text): GrammarProgram, from: u16, length: u8) -> bool {
        let from = usize::from(from) % text.len();
        let broken = [&text[..from], &text[text.len().min(from + usize::from(length % 8))..]].concat();
        let build = build(broken, tolerant(Profile::Default));
        build.pass_order().len() == 6 && build.program().is_none() == build.has_errors()
    }
    check(1000, property as fn(_, _, _) -> _);
}
