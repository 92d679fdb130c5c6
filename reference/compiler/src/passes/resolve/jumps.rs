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
    /// Whether an enclosing function has a loop around the current node.
    has_outer_loop: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Boundary {
    Module,
    Function(NodeId),
    /// The predicate of this stage.
    Predicate(NodeId),
}

impl Region {
    pub(super) const MODULE: Region =
        Region { boundary: Boundary::Module, in_loop: false, has_loop: false, has_outer_loop: false };

    pub(super) fn in_function(self, function: NodeId) -> Region {
        let has_outer_loop = self.has_loop || self.has_outer_loop;
        Region { boundary: Boundary::Function(function), has_outer_loop, ..Region::MODULE }
    }

    pub(super) fn in_loop(self) -> Region {
        Region { in_loop: true, has_loop: true, ..self }
    }

    pub(super) fn in_predicate(self, stage: NodeId) -> Region {
        Region { boundary: Boundary::Predicate(stage), in_loop: false, ..self }
    }
}

impl Resolver<'_> {
    // Spec: scope.jump.return, scope.jump.last, pipe.predicate.jump
    pub(super) fn check_return(&mut self, id: NodeId, tail: Tail) {
        match (self.region.boundary, tail) {
            (Boundary::Module, Tail::OfFile) | (Boundary::Function(_), Tail::OfBlock) => {}
            (Boundary::Module, _) => {
                self.misplaced(id, Code::ReturnOutsideFunction, "outside a function may only end the file")
            }
            (Boundary::Function(_), _) => self.misplaced(id, Code::JumpNotLast, NOT_LAST),
            (Boundary::Predicate(_), _) => self.misplaced(id, Code::JumpCrossesPredicate, CROSSES),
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
        let mut problem = error(code, id, format!("`{keyword}` {reason}"));
        // Spec: diagnostics.label.jump
        match (code, self.region.boundary, self.adjacent_items) {
            (Code::JumpNotLast, _, Some((item, next))) if item == id => {
                self.label(&problem, next, "this would never run");
            }
            (Code::JumpOutsideLoop, Boundary::Function(function), _) if self.region.has_outer_loop => {
                self.label(&problem, function, "the loop is outside this function");
            }
            (Code::JumpCrossesPredicate, Boundary::Predicate(stage), _) => {
                self.label(&problem, stage, "in the predicate of this stage");
                problem =
                    problem.with_help("a predicate gives the value of its expression; a `for` loop can jump");
            }
            (Code::ReturnOutsideFunction, ..) => {
                problem = problem.with_help("`Lx.exit(0)` ends the program early")
            }
            _ => {}
        }
        self.reject(id, problem);
    }
}

const NOT_LAST: &str = "must be the last thing in its block";
const CROSSES: &str = "cannot leave a pipe predicate";
