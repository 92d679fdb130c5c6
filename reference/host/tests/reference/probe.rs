//! Instruments a program to test the warnings of `typecheck`. Each warning claims that an expression must
//! fail, so a probe makes the program exit as soon as that expression produces a value.
//!
//! The tests of `lx-smith` include this file too, so it uses nothing of the tests around it.

use lx_host::Build;
use lx_runtime::{Outcome, Termination, Trap};
use lx_syntax::{Diagnostic, Kind, NodeId, Parsed, Source, Span, parse};

pub(crate) fn warnings(build: &Build) -> impl Iterator<Item = &Diagnostic> {
    build.diagnostics().iter().filter(|it| it.pass == "typecheck")
}

/// The text of a module, with a probe round each expression that has a warning.
pub(crate) fn probed(source: &Source, build: &Build) -> Vec<u8> {
    let parsed = parse(source);
    let mut insertions = Vec::new();
    for warning in warnings(build).filter(|it| it.file == *source.name()) {
        let Span { start, end } = failing_expression(&parsed, warning.span);
        insertions.extend([(start, " .{ value: "), (end, ", then: Lx.exit(99) }")]);
    }
    insertions.sort();
    let mut text = source.text().to_vec();
    for (at, words) in insertions.into_iter().rev() {
        text.splice(at as usize..at as usize, words.bytes());
    }
    text
}

/// Whether a probe ended the run, which shows that its warning is false.
pub(crate) fn is_refuted(outcome: &Outcome) -> bool {
    outcome.ending == Termination::Trapped(Trap::Exit(99))
}

/// The expression that must fail, for a warning at `span`. For a stage that is the whole pipe, and for a key
/// of a pattern it is the whole `let`.
fn failing_expression(Parsed { tree, root, .. }: &Parsed, span: Span) -> Span {
    let is_blamed = |&id: &NodeId| match &tree[id].kind {
        Kind::Pipe { stages, .. } => stages.iter().any(|&stage| tree[stage].span == span),
        Kind::Destructure { fields, .. } => fields.iter().any(|field| tree[field.key].span == span),
        _ => tree[id].span == span,
    };
    let blamed = tree.descendants(*root).skip(1).find(is_blamed).expect("a warning is at an expression");
    tree[blamed].span
}
