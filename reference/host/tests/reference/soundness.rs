//! `typecheck` warns only about expressions that must fail (`type.sound`), and gives the same warnings with
//! and without ANF (`type.profile`).

use lx_compiler::passes::TYPECHECK;
use lx_compiler::{Options, PassInput, PassResult, Pipeline, Profile};
use lx_host::{Build, MemoryFiles, Runner};
use lx_runtime::{Config, Sandbox};
use lx_syntax::{Dialect, Kind};
use quickcheck::{Arbitrary, Gen, TestResult};

use crate::aliasing::AliasingProgram;
use crate::grammar::GrammarProgram;
use crate::probe::{is_refuted, probed, warnings};
use crate::support::{build_with, check, files};

#[test]
fn no_warning_is_on_an_expression_that_the_oracle_evaluates_without_error() {
    fn property(GrammarProgram(text): GrammarProgram) -> TestResult {
        is_sound(TYPECHECK.run, files(text))
    }
    check(500, property as fn(_) -> _);
}

#[test]
fn warnings_are_sound_when_records_are_aliased_changed_and_exported() {
    fn property(program: AliasingProgram) -> TestResult {
        is_sound(TYPECHECK.run, files_of(program))
    }
    check(1000, property as fn(_) -> _);
}

#[test]
fn the_soundness_property_catches_a_checker_that_overlooks_stores() {
    fn careless(mut input: PassInput<'_>) -> PassResult {
        let mut tree = input.tree.clone();
        for id in input.tree.descendants(input.root) {
            if let Kind::Assign { target, value } = tree[id].kind
                && matches!(tree[target].kind, Kind::Field { .. })
                && matches!(tree[value].kind, Kind::Number(_) | Kind::Str(_))
            {
                tree[id].kind = Kind::Sequence(vec![value]);
            }
        }
        let mut input = input.reborrow();
        input.tree = &mut tree;
        (TYPECHECK.run)(input)
    }
    let g = &mut Gen::from_size_and_seed(20, 1);
    assert!((0..1000).any(|_| is_sound(careless, files_of(AliasingProgram::arbitrary(g))).is_failure()));
}

#[test]
fn warnings_about_records_do_not_depend_on_anf() {
    fn property(program: AliasingProgram) -> bool {
        let files = files_of(program);
        let [optimised, normal, plain] =
            [Options::default(), Profile::O0.into(), Options::default().without_anf()]
                .map(|options| compat(&files, options));
        assert_eq!(optimised.diagnostics(), plain.diagnostics());
        assert_eq!(normal.diagnostics(), plain.diagnostics());
        assert_eq!([optimised.lints(), normal.lints()], [plain.lints(); 2]);
        !plain.has_errors()
    }
    check(300, property as fn(_) -> _);
}

fn files_of(AliasingProgram { main, module }: AliasingProgram) -> MemoryFiles {
    let mut files = files(main);
    files.insert("m.lx", module);
    files
}

fn compat(files: &MemoryFiles, mut options: Options) -> Build {
    options.dialect = Dialect::Compat;
    build_with(Pipeline::default(), files, options)
}

fn is_sound(typecheck: fn(PassInput<'_>) -> PassResult, mut files: MemoryFiles) -> TestResult {
    let mut pipeline = Pipeline::default();
    pipeline
        .passes
        .iter_mut()
        .filter(|pass| pass.name == TYPECHECK.name)
        .for_each(|pass| pass.run = typecheck);
    let mut options = Options::default();
    options.dialect = Dialect::Compat;
    let checked = build_with(pipeline, &files, options);
    if checked.has_errors() || warnings(&checked).next().is_none() {
        return TestResult::discard();
    }
    for name in ["main.lx", "m.lx"] {
        if let Some(module) = checked.module(name) {
            files.insert(name, probed(module.unit().source(), &checked));
        }
    }
    let (probing, config) = (compat(&files, Options::default()), Config::limited(5_000, 1 << 20));
    match Runner::default().evaluate(&probing, &mut Sandbox::default(), config) {
        Ok(outcome) if !is_refuted(&outcome) => TestResult::passed(),
        Ok(_) => TestResult::error(format!(
            "one of these is false: {:#?}",
            warnings(&checked).map(ToString::to_string).collect::<Vec<_>>()
        )),
        Err(rejection) => TestResult::error(format!("the probes broke the program: {}", rejection.code)),
    }
}
