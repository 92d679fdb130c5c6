//! Reads and replaces the operands of strict operations, which evaluate all their operands from left to right
//! before they act. `anf` and `anf-inline` both move operands, and share this definition of them.

use lx_syntax::{Kind, NodeId, Tree};

/// Whether a node is a literal, a name or a binder. Most nodes are, so walks deal with them before they
/// recurse.
pub(super) fn is_atom(kind: &Kind) -> bool {
    kind.is_literal() || matches!(kind, Kind::Name(_) | Kind::Binder(_))
}

/// Appends the operands of `id` to `out` in the order of evaluation, and returns whether it is such an
/// operation.
pub(super) fn push_operands(tree: &Tree, id: NodeId, out: &mut Vec<NodeId>) -> bool {
    match tree[id].kind {
        Kind::Array(_) | Kind::Map(_) | Kind::Unary { .. } | Kind::Binary { .. } | Kind::Length(_) => {}
        Kind::Index { .. } | Kind::Field { .. } | Kind::Call { .. } => {}
        // `object[index] = value` has three operands, the first two of which belong to the target.
        Kind::Assign { target, value } if push_operands(tree, target, out) => {
            out.push(value);
            return true;
        }
        _ => return false,
    }
    tree[id].kind.for_each_child(|operand| out.push(operand));
    true
}

/// Replaces the operands of the operation `id`. `operands` must have one entry for each.
pub(super) fn set_operands(tree: &mut Tree, id: NodeId, operands: &[NodeId]) {
    if let (Kind::Assign { target, value }, [of_target @ .., last]) = (&mut tree[id].kind, operands) {
        *value = *last;
        let target = *target;
        return set_operands(tree, target, of_target);
    }
    set_children(tree, id, operands);
}

/// Replaces the children of `id`, in source order.
pub(super) fn set_children(tree: &mut Tree, id: NodeId, children: &[NodeId]) {
    let mut children = children.iter();
    tree[id].kind.for_each_child_mut(|child| *child = *children.next().unwrap_or(child));
}
