//! Faults of the runner, the profiles and the trees that passes leave.

use std::collections::HashMap;

use lx_compiler::passes::{ANF_INLINE, TYPECHECK};
use lx_compiler::{Pass, PassInput, PassResult, Place, Profile, Type};
use lx_syntax::{BinaryOp, Code, Kind, Problem};

use super::{Fault, Injection, errors, internals, output};
use crate::rewrite::merge_namesakes;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        ["failure-stops-nothing", "pipeline.pass.fatal", "the passes go on after one has failed"],
        Injection::Request(|request| request.options.keep_going = true),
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
    errors(
        [
            "operands-lose-spans",
            "pipeline.node.span",
            "the operands that `lower` copies take the span of their call",
        ],
        rewrite!(LOWER, |site| Kind::Call { callee, args } => {
            args.iter().for_each(|&arg| site.tree[arg].span = site.tree[site.id].span);
            Kind::Call { callee, args }
        }),
    ),
    internals(
        ["parser-desugars", "pipeline.parse.sugar", "the parser itself turns an arrow into a call"],
        rewrite!(PARSE, |site| Kind::Arrow { input, call } => {
            let Kind::Call { callee, args } = site.kind(call) else { return None };
            Kind::Call { callee, args: [input].into_iter().chain(args).collect() }
        }),
    ),
    errors(
        [
            "parser-judges-jumps",
            "pipeline.parse.syntax-only",
            "the parser reports a `break` at the top level",
        ],
        after!(PARSE, |input, result| input.tree[input.root].kind.for_each_child(|item| {
            if input.tree[item].kind == Kind::Break {
                result.problems.push(Problem::error(Code::JumpOutsideLoop, Place::Node(item), "no loop"));
            }
        })),
    ),
    internals(
        ["lower-folds-constants", "pipeline.lower.rest", "`lower` adds literals together"],
        rewrite!(LOWER, |site| Kind::Binary { op: BinaryOp::Add, left, right } => {
            let operands = [left, right].map(|id| site.kind(id));
            let [Kind::Number(a), Kind::Number(b)] = operands else { return None };
            Kind::Number(a + b)
        }),
    ),
    output(
        [
            "anf-leaves-names",
            "pipeline.anf.reads",
            "`anf` leaves a name in place, to be read after later operands",
        ],
        after!(ANF, |input, _| read_names_in_place(input)),
    ),
    internals(
        [
            "declaration-by-name",
            "pipeline.resolve.declaration",
            "a use leads to the first declaration of its name",
        ],
        after!(RESOLVE, |_, result| merge_namesakes(result)),
    ),
    internals(
        ["nothing-is-inlined", "pipeline.inline.temporaries", "`anf-inline` removes no temporary"],
        Injection::Pass(Pass { run: |_| PassResult::default(), ..ANF_INLINE }),
    ),
    internals(
        [
            "import-type-unrecorded",
            "pipeline.typecheck.import",
            "`resolve` does not record the type of an import",
        ],
        after!(RESOLVE, |_, result| {
            let imports = result.resolution.iter_mut().flat_map(|tables| tables.imports.values_mut());
            imports.for_each(|import| import.value = Type::ANY);
        }),
    ),
];

/// Replaces the read of each temporary that `anf` made for a name by that name. Both have the name's span.
fn read_names_in_place(PassInput { tree, root, .. }: PassInput<'_>) {
    let mut copies = HashMap::new();
    for id in tree.descendants(root).collect::<Vec<_>>() {
        match tree[id].kind {
            Kind::Let { binder, value: Some(value) } if tree[binder].span == tree[value].span => {
                if let (Kind::Binder(copy), Kind::Name(name)) = (&tree[binder].kind, &tree[value].kind)
                    && tree.is_temporary(*copy)
                {
                    copies.insert(*copy, *name);
                }
            }
            Kind::Name(copy) => tree[id].kind = Kind::Name(*copies.get(&copy).unwrap_or(&copy)),
            _ => {}
        }
    }
}
