//! The operations that evaluate all their operands, left to right, before they act.
//! `anf` and `anf-inline` move operands about, and share this one view of them.

use lx_syntax::{Kind, NodeId, Tree};

/// Appends the operands of `id` to `out` in the order of evaluation, and tells whether it is such an operation.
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

/// Gives the operation `id` other operands, as many as it has.
pub(super) fn set_operands(tree: &mut Tree, id: NodeId, operands: &[NodeId]) {
    if let (Kind::Assign { target, value }, [of_target @ .., last]) = (&mut tree[id].kind, operands) {
        *value = *last;
        let target = *target;
        return set_operands(tree, target, of_target);
    }
    let mut operands = operands.iter();
    tree[id].kind.for_each_child_mut(|child| *child = *operands.next().unwrap_or(child));
}
