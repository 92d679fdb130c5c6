//! The primitive tree operations that edits are built from.

use lx_syntax::{ForIn, Kind, Loop, NodeId, Span};
use rustc_hash::FxHashSet;

use crate::module::Module;

/// Edits a module in place. An operation returns `None` if it does not apply, and may then leave the module
/// partly edited.
pub(super) struct Editor<'a> {
    pub(super) module: &'a mut Module,
}

impl Editor<'_> {
    pub(super) fn add(&mut self, kind: Kind) -> NodeId {
        self.module.tree.add(kind, Span::default())
    }

    pub(super) fn graft(&mut self, other: &Module, id: NodeId) -> NodeId {
        self.module.tree.graft(&other.tree, id, &|_| Span::default())
    }

    /// A `let` for each of these variables that is used.
    pub(super) fn declare(
        &mut self,
        variables: impl Iterator<Item = (NodeId, Option<NodeId>)>,
    ) -> Vec<NodeId> {
        let bindings = self.module.bindings();
        let used = variables.filter(|&(binder, _)| bindings.uses(binder).next().is_some());
        used.map(|(binder, value)| self.add(Kind::Let { binder, value })).collect()
    }

    pub(super) fn parent(&self, child: NodeId) -> Option<NodeId> {
        self.module.nodes().find(|&id| {
            let mut found = false;
            self.module.kind(id).for_each_child(|each| found |= each == child);
            found
        })
    }

    pub(super) fn replace(&mut self, old: NodeId, new: NodeId) {
        let Some(parent) = self.parent(old) else { return };
        self.module.tree[parent]
            .kind
            .for_each_child_mut(|child| *child = if *child == old { new } else { *child });
    }

    pub(super) fn remove(&mut self, node: NodeId, parts: &[NodeId]) {
        let parts: FxHashSet<_> = parts.iter().collect();
        let stays = |id: &NodeId| !parts.contains(id);
        let prune = |slot: &mut Option<NodeId>| *slot = slot.filter(stays);
        match &mut self.module.tree[node].kind {
            Kind::Block(list)
            | Kind::Array(list)
            | Kind::Call { args: list, .. }
            | Kind::Pipe { stages: list, .. } => {
                list.retain(stays);
            }
            Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
                entries.retain(|entry| stays(&entry.key));
            }
            Kind::Let { value: slot, .. }
            | Kind::Return(slot)
            | Kind::If { otherwise: slot, .. }
            | Kind::ForIn(ForIn { index: slot, .. }) => prune(slot),
            Kind::Loop(Loop { init, condition, update, .. }) => {
                [init, condition, update].into_iter().for_each(prune)
            }
            Kind::Stage(stage) => [&mut stage.alias, &mut stage.predicate].into_iter().for_each(prune),
            Kind::Function(function) => {
                prune(&mut function.name);
                function.hoisted &= function.name.is_some();
                function.params.retain(|param| stays(&param.binder));
                function.params.iter_mut().for_each(|param| prune(&mut param.default));
            }
            _ => {}
        }
    }
}
