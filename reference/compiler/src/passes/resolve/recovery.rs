//! The recovered tree: a copy in which each faulty construct sits inside an invalid node.
//!
//! Only the faulty part is wrapped. A declaration whose body is broken is still a declaration.

use lx_syntax::{Builder, Code, Invalid, Kind, NodeId, NodeMap, Problem, Rewrite, Span, Tree};

use super::Resolver;
use crate::{PassResult, Place};

pub(super) fn recover(tree: &mut Tree, root: NodeId, invalid: &NodeMap<Invalid>) -> PassResult {
    let mut recovery = Recovery { builder: Builder::new(tree), invalid };
    let root = recovery.child(root);
    PassResult::rewritten(root, recovery.builder)
}

impl Resolver<'_> {
    /// Whether a problem may be only a consequence of a syntax error, and so is not reported
    /// (`recovery.syntax.*`).
    pub(super) fn follows_from_syntax(&self, problem: &Problem<Place>) -> bool {
        let Place::Node(id) = problem.place else { return false };
        let (node, regions) = (&self.tree[id], self.tree.error_regions());
        match (problem.code, &node.kind) {
            // Spec: recovery.syntax.names
            (Code::UndefinedName | Code::AssignToUndeclared | Code::AssignToBuiltin, &Kind::Name(name)) => {
                regions.mentions(self.tree.bytes(name))
            }
            // Spec: recovery.syntax.text, recovery.syntax.rest
            _ => regions.touches(Span { start: node.span.start, end: node.span.start + 1 }),
        }
    }
}

struct Recovery<'t> {
    builder: Builder<'t>,
    invalid: &'t NodeMap<Invalid>,
}

impl<'t> Rewrite<'t> for Recovery<'t> {
    fn builder(&mut self) -> &mut Builder<'t> {
        &mut self.builder
    }

    fn rewrite(&mut self, id: NodeId) -> NodeId {
        let copy = self.copy(id);
        match self.invalid.get(id) {
            Some(&why) => self.builder.derive(id, Kind::Invalid { why, original: Some(copy) }),
            None => copy,
        }
    }
}
