//! The edits of a syntax tree. An edit may change the program's meaning or make it invalid, so every result
//! is tested.

mod editor;
mod inline;
mod simplify;

use std::sync::Arc;

use lx_syntax::{BinaryOp, NodeId};

use self::editor::Editor;
pub(super) use self::simplify::canonical_operator;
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
    /// Makes this module the entry file, in place of the current one.
    MakeEntry,
    /// Removes these children. Removing a key or a binder removes its whole entry or parameter.
    Remove(Vec<NodeId>),
    /// Replaces the node by this descendant.
    Hoist(NodeId),
    /// Replaces a statement by the items of this descendant block, after declaring the variables that they
    /// need.
    Splice(NodeId),
    /// Replaces the node by the expression with this source text.
    Source(Arc<[u8]>),
    /// Inlines a declaration into its uses, an assignment into its variable's declaration, a function into
    /// its call, or a module into its import.
    Inline,
    /// Replaces an operation by an array of its operands, which only evaluates them.
    KeepOperands,
    /// Replaces an item by one that prints this descendant.
    Print(NodeId),
    /// Replaces the whole module by one that prints this operator's result, with this number as both
    /// operands.
    Isolate(u8),
    /// Replaces a construct by a similar but simpler one, such as an arrow by a call.
    Plain,
    /// Replaces a binary operator.
    Operator(BinaryOp),
    /// Renames a variable so that it shadows no other.
    Unshadow,
}

impl Edit {
    /// The modules after the edit, or `None` if it does not apply, perhaps because an earlier edit removed
    /// its node.
    pub(super) fn apply(&self, modules: &[Option<Module>]) -> Option<Vec<Option<Module>>> {
        modules[self.module].as_ref()?.nodes().find(|&id| id == self.node)?;
        let mut edited = modules.to_vec();
        let slot = &mut edited[self.module];
        let (mut editor, node) = (Editor { module: slot.as_mut()? }, self.node);
        match &self.change {
            Change::DropModule => *slot = None,
            Change::MakeEntry => {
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
            Change::KeepOperands => editor.keep_operands(node)?,
            Change::Print(inner) => editor.print(node, *inner),
            Change::Isolate(operand) => editor.isolate(node, *operand)?,
            Change::Plain => editor.plain(node)?,
            Change::Operator(new) => editor.operator(node, *new)?,
            Change::Unshadow => editor.unshadow(node),
        }
        Some(edited)
    }
}
