//! Generated programs work, except where they mean to fail, which makes them a test of the reference's warnings.

use lx_host::{Build, Runner};
use lx_runtime::{Ending, Sandbox, Trap};
use lx_smith::{Config, Switch, generate};
use lx_syntax::{Diagnostic, Dialect, Kind, NodeId, Parsed, Source, Span, parse};

use crate::{build, indices, text};

#[test]
fn no_warning_is_on_an_expression_that_the_oracle_evaluates_without_error() {
    let config = Config { avoid: [Switch::Exit].into_iter().collect(), ..Config::default() };
    let (runner, mut probes) = (Runner::default(), 0);
    for index in indices(300) {
        let mut program = generate(&config, 7, index);
        let checked = build(&program, Dialect::Strict);
        if warnings(&checked).next().is_none() {
            continue;
        }
        probes += warnings(&checked).count();
        for file in &mut program.files {
            file.text = probed(&Source::new(&*file.name, file.text.clone()), &checked);
        }
        let limits = lx_runtime::Config::limited(1_000_000, 32 << 20);
        let outcome = runner.evaluate(&build(&program, Dialect::Strict), &mut Sandbox::default(), limits);
        let is_sound = outcome.is_ok_and(|outcome| outcome.ending != Ending::Trapped(Trap::Exit(99)));
        assert!(is_sound, "{}", text(&program));
    }
    assert!(probes >= 20, "only {probes} warnings were put to the test");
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
