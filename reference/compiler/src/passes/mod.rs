//! The descriptors of the standard passes, one module to a pass.

mod anf;
mod anf_inline;
mod lower;
mod misreadings;
mod operands;
mod resolve;
mod sharing;
pub(crate) mod typecheck;

use lx_syntax::Annotations;

use crate::Artifact::*;
use crate::{Pass, PassInput, PassResult, Place};

/// Parses the source text into the parse tree. It reports only syntax errors.
pub const PARSE: Pass = Pass { provides: &[Ast, ParseTree], ..Pass::new("parse", parse) };

/// Removes the sugar: `->`, for-in, patterns, default values and lambdas.
pub const LOWER: Pass = Pass { requires: &[Ast], provides: &[LoweredAst], ..Pass::new("lower", lower::run) };

/// Converts to A-normal form: every intermediate value gets a temporary, which makes the order of evaluation
/// explicit.
pub const ANF: Pass = Pass {
    enabled: |options| options.anf,
    requires: &[LoweredAst],
    provides: &[AnfAst, LoweredAst],
    ..Pass::new("anf", anf::run)
};

/// Binds names to variables, gives them slots, and applies every static rule.
pub const RESOLVE: Pass = Pass {
    requires: &[LoweredAst],
    provides: &[Resolution, ScopeInfo, RecoveredAst],
    ..Pass::new("resolve", resolve::run)
};

/// Inlines temporaries where that does not reorder side effects. It keeps node ids, so the side tables stay
/// valid.
pub const ANF_INLINE: Pass = Pass {
    enabled: |options| options.anf_inline,
    mutates_ast: true,
    requires: &[AnfAst, Resolution],
    provides: &[OptimizedAst],
    ..Pass::new("anf-inline", anf_inline::run)
};

/// Infers types, and warns about operations that are certain to fail if they are reached.
// Spec: pipeline.typecheck.tree
pub const TYPECHECK: Pass = Pass {
    enabled: |options| options.typecheck,
    fatal: false,
    requires: &[Resolution],
    provides: &[TypeInfo],
    ..Pass::new("typecheck", typecheck::run)
};

// Spec: pipeline.parse.sugar, pipeline.parse.syntax-only
fn parse(input: PassInput<'_>) -> PassResult {
    let mut annotations = Annotations::default();
    let parsed = lx_syntax::parse_annotated(input.source, &mut annotations);
    *input.tree = parsed.tree;
    let problems = parsed.problems.into_iter().map(|problem| {
        let span = problem.place;
        problem.at(Place::Text(span))
    });
    let annotations = annotations.map(Place::Text);
    PassResult { root: Some(parsed.root), problems: problems.collect(), annotations, ..PassResult::default() }
}
