//! Putting the warnings of `typecheck` to the test: each says that an expression must fail, so a program is changed
//! to exit as soon as such an expression gives a value.
//!
//! The tests of `lx-smith` include this file too, so it uses nothing of the tests around it.

use lx_host::Build;
use lx_runtime::{Ending, Outcome, Trap};
use lx_syntax::{Diagnostic, Kind, NodeId, Parsed, Source, Span, parse};

pub(crate) fn warnings(build: &Build) -> impl Iterator<Item = &Diagnostic> {
    build.diagnostics().iter().filter(|it| it.pass == "typecheck")
}

/// The text of a module, with a probe round each expression that has a warning.
pub(crate) fn probed(source: &Source, build: &Build) -> Vec<u8> {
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

/// Whether a probe ended the run, which shows that its warning is false.
pub(crate) fn is_refuted(outcome: &Outcome) -> bool {
    outcome.ending == Ending::Trapped(Trap::Exit(99))
}

/// The expression that must fail, for a warning at `span`. A stage fails its chain, and a key its pattern.
fn doomed(Parsed { tree, root, .. }: &Parsed, span: Span) -> Span {
    let is_blamed = |&id: &NodeId| match &tree[id].kind {
        Kind::Pipe { stages, .. } => stages.iter().any(|&stage| tree[stage].span == span),
        Kind::Destructure { fields, .. } => fields.iter().any(|field| tree[field.key].span == span),
        _ => tree[id].span == span,
    };
    let blamed = tree.descendants(*root).skip(1).find(is_blamed).expect("a warning is at an expression");
    tree[blamed].span
}
