//! Branches, and the code that a test on types keeps from running (`type.guard.*`).
//!
//! `if hook { hook() }` works when `hook` is nil, so what stands behind such a guard gets no warning.

use lx_runtime::Types;
use lx_syntax::{Kind, LogicalOp, Loop, NodeId};

use super::Checker;
use crate::Type;

impl Checker<'_> {
    pub(super) fn conditional(&mut self, condition: NodeId, then: NodeId, otherwise: Option<NodeId>) -> Type {
        let truth = self.infer(condition).truth();
        let then = self.branch(truth != Some(false), Some(then));
        let either = then.or(self.branch(truth != Some(true), otherwise));
        self.guarded |= truth.is_some() && either == Type::NEVER;
        either
    }

    pub(super) fn logical(&mut self, op: LogicalOp, left: NodeId, right: NodeId) -> Type {
        let (goes_on_if, decisive) = match op {
            LogicalOp::And => (true, Types::NIL | Types::BOOLEAN),
            LogicalOp::Or => (false, Types::ANY.without(Types::NIL)),
        };
        let left = self.infer(left);
        let goes_on = left.truth().map(|truth| truth == goes_on_if);
        let right = self.branch(goes_on != Some(false), Some(right));
        if goes_on != Some(true) {
            // `x and nil` is false, and `x or 1` true, whatever `x` is.
            let is_decided = right.truth() == Some(!goes_on_if);
            return match left.restricted_to(decisive).or(right) {
                Type::Of(types) if is_decided && types.overlaps(Types::BOOLEAN) => {
                    Type::Decided(types, !goes_on_if)
                }
                either => either,
            };
        }
        self.guarded |= right == Type::NEVER;
        right
    }

    pub(super) fn repetition(&mut self, &Loop { collect, init, condition, update, body }: &Loop) -> Type {
        init.into_iter().for_each(|init| _ = self.infer(init));
        let turns = condition.is_none_or(|condition| self.infer(condition).truth() != Some(false));
        [update, Some(body)].into_iter().for_each(|part| _ = self.branch(turns, part));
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

    /// The type of code that may be left out, which is nil if there is none. What cannot run gives nothing.
    fn branch(&mut self, can_run: bool, code: Option<NodeId>) -> Type {
        let outside = self.guarded;
        self.guarded |= !can_run;
        let given = code.map_or(Type::NIL, |code| self.infer(code));
        self.guarded = outside;
        if can_run { given } else { Type::NEVER }
    }
}
