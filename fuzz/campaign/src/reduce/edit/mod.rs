//! The edits of a tree. Each is a guess: it may change what the program means, or make it invalid.

mod editor;
mod inline;
mod simplify;

use std::sync::Arc;

use lx_syntax::{BinaryOp, NodeId};

use self::editor::Editor;
use crate::module::Module;

/// A change to one node of one module.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Edit {
    pub(super) module: usize,
    pub(super) node: NodeId,
    pub(super) change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Change {
    /// Drops the whole file.
    DropModule,
    /// Puts the file in the place of the entry.
    Enter,
    /// Drops these children, and with each the entry or parameter that it heads.
    Remove(Vec<NodeId>),
    /// Puts a descendant in the node's place.
    Hoist(NodeId),
    /// Puts the items of a descendant block in the place of an item, after the variables that they need.
    Splice(NodeId),
    /// Puts this expression in the node's place.
    Source(Arc<[u8]>),
    /// Puts a declaration's value in the place of each use, an assigned value in its variable's declaration,
    /// a function's body in the place of its call, or a module in the place of its import.
    Inline,
    /// Replaces an operation by the array of its operands, which runs them and does nothing else.
    Gather,
    /// Replaces an item by one that prints this descendant.
    Print(NodeId),
    /// Replaces the whole module by one that prints this operator's result, with this number for both operands.
    Isolate(u8),
    /// Replaces a construct by the plainer one that is most like it.
    Plain,
    /// Replaces a binary operator.
    Operator(BinaryOp),
    /// Gives a variable a name that hides no other.
    Unshadow,
}

impl Edit {
    /// The modules after the edit, or `None` if earlier edits have taken away what it works on.
    pub(super) fn apply(&self, modules: &[Option<Module>]) -> Option<Vec<Option<Module>>> {
        modules[self.module].as_ref()?.nodes().find(|&id| id == self.node)?;
        let mut edited = modules.to_vec();
        let slot = &mut edited[self.module];
        let (mut editor, node) = (Editor { module: slot.as_mut()? }, self.node);
        match &self.change {
            Change::DropModule => *slot = None,
            Change::Enter => {
                edited[0] = Some(Module { name: modules[0].as_ref()?.name.clone(), ..slot.take()? })
            }
            Change::Remove(parts) => editor.remove(node, parts),
            Change::Hoist(inner) => editor.replace(node, *inner),
            Change::Splice(block) => editor.splice(node, *block)?,
            Change::Source(text) => editor.source(node, text)?,
            Change::Inline => match editor.imported(node, modules) {
                Some((index, other)) => {
                    editor.inline_module(node, other);
                    edited[index] = None;
                }
                None => editor.inline(node)?,
            },
            Change::Gather => editor.gather(node)?,
            Change::Print(inner) => editor.print(node, *inner),
            Change::Isolate(operand) => editor.isolate(node, *operand)?,
            Change::Plain => editor.plain(node)?,
            Change::Operator(new) => editor.operator(node, *new)?,
            Change::Unshadow => editor.unshadow(node),
        }
        Some(edited)
    }
}
