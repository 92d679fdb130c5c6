//! Type inference for branches, and detection of code that the inferred types make unreachable
//! (`type.guard.*`).
//!
//! `if hook { hook() }` is correct when `hook` is nil, so code behind such a guard gets no warning.

use lx_runtime::Types;
use lx_syntax::{Kind, LogicalOp, Loop, NodeId};

use super::Checker;
use crate::Type;

impl Checker<'_> {
    pub(super) fn conditional(&mut self, condition: NodeId, then: NodeId, otherwise: Option<NodeId>) -> Type {
        let truth = self.infer(condition).truth();
        let then = self.branch(truth != Some(false), Some(then));
        let either = then.or(self.branch(truth != Some(true), otherwise));
        // Spec: type.guard.exit
        self.guarded |= truth.is_some() && matches!(either, Type::NEVER);
        either
    }

    pub(super) fn logical(&mut self, op: LogicalOp, left: NodeId, right: NodeId) -> Type {
        let (evaluates_right_if, decisive) = match op {
            LogicalOp::And => (true, Types::NIL | Types::BOOLEAN),
            LogicalOp::Or => (false, Types::ANY.without(Types::NIL)),
        };
        let left = self.infer(left);
        let evaluates_right = left.truth().map(|truth| truth == evaluates_right_if);
        let right = self.branch(evaluates_right != Some(false), Some(right));
        if evaluates_right != Some(true) {
            // `x and nil` is false, and `x or 1` true, whatever `x` is.
            let is_decided = right.truth() == Some(!evaluates_right_if);
            return match left.restricted_to(decisive).or(right) {
                Type::Of(types) if is_decided && types.overlaps(Types::BOOLEAN) => {
                    Type::Decided(types, !evaluates_right_if)
                }
                either => either,
            };
        }
        self.guarded |= matches!(right, Type::NEVER);
        right
    }

    pub(super) fn for_loop(&mut self, &Loop { collect, init, condition, update, body }: &Loop) -> Type {
        init.into_iter().for_each(|init| _ = self.infer(init));
        let can_iterate = condition.is_none_or(|condition| self.infer(condition).truth() != Some(false));
        [update, Some(body)].into_iter().for_each(|part| _ = self.branch(can_iterate, part));
        Type::Of(if collect { Types::ARRAY } else { Types::NIL })
    }

    /// Whether two operands are equal, if their types decide it.
    pub(super) fn equality(&self, nodes: [NodeId; 2], [left, right]: &[Type; 2]) -> Option<bool> {
        let (one, other) = (left.possible(), right.possible());
        if let (Type::NameOf(types), _, [_, name]) | (_, Type::NameOf(types), [name, _]) =
            (left, right, nodes)
            && let Kind::Str(name) = self.tree[name].kind
        {
            let named = Types::named(&self.tree.text(name));
            return if types.overlaps(named) { (*types == named).then_some(true) } else { Some(false) };
        }
        if one.overlaps(other) { (one | other == Types::NIL).then_some(true) } else { Some(false) }
    }

    /// The type of a branch: nil if the branch is absent, and `never` if it cannot run.
    // Spec: type.guard.branch
    fn branch(&mut self, can_run: bool, code: Option<NodeId>) -> Type {
        let outside = self.guarded;
        self.guarded |= !can_run;
        let given = code.map_or(Type::NIL, |code| self.infer(code));
        self.guarded = outside;
        if can_run { given } else { Type::NEVER }
    }
}
