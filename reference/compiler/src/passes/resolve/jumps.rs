//! The rules on where `return`, `break` and `continue` are allowed.

use lx_syntax::{Code, Kind, NodeId};

use super::{Resolver, error};

/// Whether an expression is in tail position: the last thing evaluated in its block, or in the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tail {
    No,
    OfBlock,
    OfFile,
}

/// The innermost construct that a jump cannot leave, and whether the current node is in a loop inside it.
#[derive(Clone, Copy)]
pub(super) struct Region {
    boundary: Boundary,
    in_loop: bool,
    /// Whether the function has a loop around the current node, even one outside the predicate.
    has_loop: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Boundary {
    Module,
    Function,
    Predicate,
}

impl Region {
    pub(super) const MODULE: Region = Region { boundary: Boundary::Module, in_loop: false, has_loop: false };
    pub(super) const FUNCTION: Region = Region { boundary: Boundary::Function, ..Region::MODULE };

    pub(super) fn in_loop(self) -> Region {
        Region { in_loop: true, has_loop: true, ..self }
    }

    pub(super) fn in_predicate(self) -> Region {
        Region { boundary: Boundary::Predicate, in_loop: false, ..self }
    }
}

impl Resolver<'_> {
    // Spec: scope.jump.return, scope.jump.last, pipe.predicate.jump
    pub(super) fn check_return(&mut self, id: NodeId, tail: Tail) {
        match (self.region.boundary, tail) {
            (Boundary::Module, Tail::OfFile) | (Boundary::Function, Tail::OfBlock) => {}
            (Boundary::Module, _) => {
                self.misplaced(id, Code::ReturnOutsideFunction, "outside a function may only end the file")
            }
            (Boundary::Function, _) => self.misplaced(id, Code::JumpNotLast, NOT_LAST),
            (Boundary::Predicate, _) => self.misplaced(id, Code::JumpCrossesPredicate, CROSSES),
        }
    }

    // Spec: scope.jump.loop, scope.jump.last, pipe.predicate.jump, pipe.predicate.jump.no-loop
    pub(super) fn check_loop_jump(&mut self, id: NodeId, tail: Tail) {
        match (self.region.in_loop, self.region.has_loop) {
            (true, _) if tail == Tail::No => self.misplaced(id, Code::JumpNotLast, NOT_LAST),
            (true, _) => {}
            (false, true) => self.misplaced(id, Code::JumpCrossesPredicate, CROSSES),
            (false, false) => self.misplaced(id, Code::JumpOutsideLoop, "needs a loop in its own function"),
        }
    }

    // Spec: diagnostics.code.placement
    fn misplaced(&mut self, id: NodeId, code: Code, reason: &str) {
        let keyword = match self.tree[id].kind {
            Kind::Break => "break",
            Kind::Continue => "continue",
            _ => "return",
        };
        self.reject(id, error(code, id, format!("`{keyword}` {reason}")));
    }
}

const NOT_LAST: &str = "must be the last thing in its block";
const CROSSES: &str = "cannot leave a pipe predicate";
