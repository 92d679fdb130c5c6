//! The recovered tree: a copy in which each faulty construct sits inside an invalid node.
//!
//! Only the faulty part is wrapped. A declaration whose body is broken is still a declaration.

use lx_syntax::{Builder, Invalid, Kind, NodeId, NodeMap, Rewrite, Tree};

use crate::PassResult;

pub(super) fn recover(tree: &mut Tree, root: NodeId, invalid: &NodeMap<Invalid>) -> PassResult {
    let mut recovery = Recovery { builder: Builder::new(tree), invalid };
    let root = recovery.child(root);
    PassResult::rewritten(root, recovery.builder)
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
