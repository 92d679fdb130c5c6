//! `typecheck` warns only of what must fail (`type.sound`), and of the same with or without ANF (`type.profile`).

use lx_compiler::passes::TYPECHECK;
use lx_compiler::{Options, PassInput, PassResult, Pipeline, Profile};
use lx_host::{Build, MemoryFiles, Runner};
use lx_runtime::{Config, Ending, Sandbox, Trap};
use lx_syntax::{Diagnostic, Dialect, Kind, NodeId, Parsed, Source, Span, parse};
use quickcheck::{Arbitrary, Gen, TestResult};

use crate::support::{build_with, check, files};
use crate::wild::{Tangle, Wild};

#[test]
fn no_warning_is_on_an_expression_that_the_oracle_evaluates_without_error() {
    fn property(Wild(text): Wild) -> TestResult {
        is_sound(TYPECHECK.run, files(text))
    }
    check(500, property as fn(_) -> _);
}

#[test]
fn nor_when_records_are_aliased_changed_and_exported() {
    fn property(tangle: Tangle) -> TestResult {
        is_sound(TYPECHECK.run, tangle_files(tangle))
    }
    check(1000, property as fn(_) -> _);
}

#[test]
fn that_property_catches_a_checker_that_overlooks_stores() {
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
    assert!((0..1000).any(|_| is_sound(careless, tangle_files(Tangle::arbitrary(g))).is_failure()));
}

#[test]
fn warnings_about_records_do_not_depend_on_anf() {
    fn property(tangle: Tangle) -> bool {
        let files = tangle_files(tangle);
        let [optimised, normal, plain] =
            [Options::default(), Profile::O0.into(), Options::default().without_anf()]
                .map(|options| compat(&files, options));
        assert_eq!(optimised.diagnostics(), plain.diagnostics());
        assert_eq!(normal.diagnostics(), plain.diagnostics());
        !plain.has_errors()
    }
    check(300, property as fn(_) -> _);
}

fn tangle_files(Tangle { main, module }: Tangle) -> MemoryFiles {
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
        Ok(outcome) if outcome.ending != Ending::Trapped(Trap::Exit(99)) => TestResult::passed(),
        Ok(_) => TestResult::error(format!(
            "one of these is false: {:#?}",
            warnings(&checked).map(ToString::to_string).collect::<Vec<_>>()
        )),
        Err(rejection) => TestResult::error(format!("the probes broke the program: {}", rejection.code)),
    }
}

/// The expression that must fail, for a warning at `span`. A stage fails its chain, and a key its pattern.
fn doomed(Parsed { tree, root, .. }: &Parsed, span: Span) -> Span {
    let is_blamed = |id: NodeId| match &tree[id].kind {
        Kind::Pipe { stages, .. } => stages.iter().any(|&stage| tree[stage].span == span),
        Kind::Destructure { fields, .. } => fields.iter().any(|field| tree[field.key].span == span),
        _ => tree[id].span == span,
    };
    tree[tree.descendants(*root).skip(1).find(|&id| is_blamed(id)).expect("a warning is at an expression")]
        .span
}

/// The text of a module, changed so that it exits as soon as an expression with a warning gives a value.
fn probed(source: &Source, build: &Build) -> Vec<u8> {
    let parsed = parse(source);
    let mut insertions = Vec::new();
    for warning in warnings(build).filter(|it| it.file == *source.name()) {
        let Span { start, end } = doomed(&parsed, warning.span);
        insertions.extend([(start, " .{ value: "), (end, ", then: Lx.exit(99) }")]);
    }
    insertions.sort();
    let mut text = source.text().to_vec();
    for (at, words) in insertions.into_iter().rev() {
        text.splice(at as usize..at as usize, words.bytes());
    }
    text
}

fn warnings(build: &Build) -> impl Iterator<Item = &Diagnostic> {
    build.diagnostics().iter().filter(|it| it.pass == "typecheck")
}
