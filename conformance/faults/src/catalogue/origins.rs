//! Faults in following a node back to the source that the user wrote.

use std::collections::HashSet;

use lx_case::{ExitStatus, Reported};
use lx_compiler::passes::ANF;
use lx_compiler::{Pass, PassInput, PassResult};
use lx_syntax::{Kind, NodeId, Origins};

use super::{Fault, Injection, errors, internals};
use crate::injection::recode;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        [
            "lower-drops-origins",
            "diagnostics.origin.fold",
            "`lower` gives no origin to the index of a for-in loop",
        ],
        after!(LOWER, |input, result| {
            let is_index = |origin| {
                input
                    .tree
                    .nodes()
                    .iter()
                    .any(|node| matches!(node.kind, Kind::ForIn(it) if it.index == Some(origin)))
            };
            forget_origins(&input, result, |_, origin| {
                matches!(input.tree[origin].kind, Kind::Binder(_)) && is_index(origin)
            });
        }),
    ),
    errors(
        [
            "anf-drops-origins",
            "diagnostics.origin.fold",
            "`anf` gives no origin to a name that it reads into a temporary",
        ],
        after!(ANF, |input, result| {
            let held = input.tree.descendants(input.root).filter_map(|id| match input.tree[id].kind {
                Kind::Let { binder, value } if input.tree.is_temporary(input.tree.declared_name(binder)) => {
                    value
                }
                _ => None,
            });
            let held: HashSet<NodeId> =
                held.filter(|&id| matches!(input.tree[id].kind, Kind::Name(_))).collect();
            forget_origins(&input, result, |new, _| held.contains(&new));
        }),
    ),
    errors(
        ["imports-drop-origins", "diagnostics.origin.module", "origins are kept for `main.lx` alone"],
        after!(LOWER, |input, result| {
            if &**input.source.name() != "main.lx" {
                result.origins = Origins::default();
            }
        }),
    ),
    internals(
        [
            "folding-stops-at-added-pass",
            "diagnostics.origin.added",
            "folding ends at a tree that no standard pass made",
        ],
        Injection::Pass(Pass { run: forget_added_tree, ..ANF }),
    ),
    internals(
        [
            "origin-cycle-is-misnamed",
            "diagnostics.origin.cycle",
            "a pass that breaks its contract fails with `unmet-requirement`",
        ],
        Injection::Run(|run| {
            if matches!(&run.ending, ExitStatus::Rejected(errors) if errors.iter().all(is_at_file_start)) {
                recode(run, "pass-fault", "unmet-requirement");
            }
        }),
    ),
];

/// Removes the entries of a pass's origin map for which `is_lost(new, origin)` holds.
fn forget_origins(input: &PassInput<'_>, result: &mut PassResult, is_lost: impl Fn(NodeId, NodeId) -> bool) {
    let all = std::mem::take(&mut result.origins);
    for new in input.tree.ids_from(input.parse_root) {
        all.get(new)
            .filter(|&origin| !is_lost(new, origin))
            .into_iter()
            .for_each(|it| result.origins.insert(new, it));
    }
}

/// Runs `anf`, and drops its origins unless its input is the first tree that was made after the parse tree.
fn forget_added_tree(mut input: PassInput<'_>) -> PassResult {
    let is_lowered = input.tree.descendants(input.root).min() == input.tree.ids_from(input.parse_root).nth(1);
    let mut result = (ANF.run)(input.reborrow());
    if !is_lowered {
        result.origins = Origins::default();
    }
    result
}

fn is_at_file_start(error: &Reported) -> bool {
    (error.line, error.col) == (Some(1), Some(0))
}
