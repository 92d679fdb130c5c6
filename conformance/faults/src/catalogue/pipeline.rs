//! Faults of the pass manager and the profiles.

use lx_compiler::passes::{ANF, ANF_INLINE, LOWER, TYPECHECK};
use lx_compiler::{Pass, Profile};
use lx_syntax::{BinaryOp, Code, Kind};

use super::{Fault, Injection, errors, internals, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["equal-calls-cancel", "pipeline.same-behaviour", "`anf-inline` folds `f() - f()` to 0"],
        rewrite!(ANF_INLINE, |site| Kind::Binary { op: BinaryOp::Subtract, left, right } => {
            let [a, b] = [left, right].map(|id| &site.source.text()[site.tree[id].span.range()]);
            (a == b && matches!(site.kind(left), Kind::Call { .. })).then_some(Kind::Number(0.0))?
        }),
    ),
    errors(
        [
            "own-initializer-needs-anf",
            "pipeline.same-errors",
            "without `anf`, an initializer may read its variable",
        ],
        after!(RESOLVE, |input, result| result
            .problems
            .retain(|it| input.options.anf || it.code != Code::OwnInitializer)),
    ),
    internals(
        ["lower-reads-the-parse-tree", "pipeline.pass.added", "`lower` ignores the tree of a pass before it"],
        Injection::Pass(Pass {
            run: |mut input| {
                input.root = input.parse_root;
                (LOWER.run)(input)
            },
            ..LOWER
        }),
    ),
    errors(
        ["failure-stops-nothing", "pipeline.pass.fatal", "the passes go on after `lower` has failed"],
        rebuild!(|build| build.failed_pass() == Some(LOWER.name), |options| options.keep_going = true),
    ),
    internals(
        ["stop-after-ignored", "pipeline.pass.stop-after", "a request to stop after a pass is ignored"],
        Injection::Request(|request| request.options.stop_after = None),
    ),
    internals(
        ["mutation-unchecked", "pipeline.pass.mutation", "`validate-passes` checks nothing"],
        Injection::Request(|request| request.options.validate_passes = false),
    ),
    internals(
        [
            "anf-reported-late",
            "pipeline.order.relative",
            "`anf` and `anf-inline` run under each other's names",
        ],
        Injection::Passes(|passes| {
            for pass in passes.iter_mut().filter(|pass| [ANF.name, ANF_INLINE.name].contains(&pass.name)) {
                pass.name = if pass.name == ANF.name { ANF_INLINE.name } else { ANF.name };
            }
        }),
    ),
    internals(
        [
            "arrow-callee-from-arrow",
            "pipeline.node.origin",
            "the callee of an arrow has the arrow as its origin",
        ],
        after!(LOWER, |input, result| {
            for call in input.tree.descendants(input.root) {
                if let Kind::Call { callee, .. } = input.tree[call].kind
                    && input.tree[call].span.start < input.tree[callee].span.start
                    && let Some(arrow) = result.origins.get(call)
                {
                    result.origins.insert(callee, arrow);
                }
            }
        }),
    ),
    internals(
        ["typecheck-before-inlining", "pipeline.profile.default", "`typecheck` runs before `anf-inline`"],
        Injection::Passes(|passes| passes.sort_by_key(|pass| pass.name == ANF_INLINE.name)),
    ),
    internals(
        [
            "tooling-skips-typecheck",
            "pipeline.profile.tooling",
            "the profile `tooling` leaves out `typecheck`",
        ],
        Injection::Request(|request| {
            request.options.typecheck &= request.options.profile != Profile::Tooling
        }),
    ),
    internals(
        ["o0-optimises", "pipeline.profile.o0", "`anf-inline` runs whenever `anf` does"],
        Injection::Pass(Pass { enabled: |options| options.anf, ..ANF_INLINE }),
    ),
    internals(
        ["typecheck-always-runs", "pipeline.profile.flags", "`no-typecheck` does not disable the pass"],
        Injection::Pass(Pass { enabled: |_| true, ..TYPECHECK }),
    ),
    internals(
        ["requirements-undeclared", "pipeline.validate.requires", "`anf-inline` requires nothing"],
        Injection::Pass(Pass { requires: &[], ..ANF_INLINE }),
    ),
    internals(
        [
            "stop-at-disabled-pass",
            "pipeline.validate.stop-after",
            "a request to stop after a disabled pass is dropped",
        ],
        Injection::Request(|request| {
            let options = &mut request.options;
            options.stop_after.take_if(|pass| pass == ANF_INLINE.name && !options.anf_inline);
        }),
    ),
];
