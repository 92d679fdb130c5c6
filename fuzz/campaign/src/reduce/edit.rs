//! The edits of a tree. Each is a guess: it may change what the program means, or make it invalid.

use std::sync::Arc;

use lx_smith::File;
use lx_syntax::{BinaryOp, Entry, ForIn, Kind, LogicalOp, Loop, NodeId, Span};

use super::draft::plainest;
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
        let (mut editor, node) = (Editor(slot.as_mut()?), self.node);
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

struct Editor<'a>(&'a mut Module);

impl Editor<'_> {
    fn remove(&mut self, node: NodeId, parts: &[NodeId]) {
        let parts: rustc_hash::FxHashSet<_> = parts.iter().collect();
        let stays = |id: &NodeId| !parts.contains(id);
        let prune = |slot: &mut Option<NodeId>| *slot = slot.filter(stays);
        match &mut self.0.tree[node].kind {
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

    fn splice(&mut self, item: NodeId, block: NodeId) -> Option<()> {
        let mut items = match self.0.kind(item).clone() {
            Kind::If { condition: first, .. } | Kind::Loop(Loop { init: Some(first), .. })
                if self.0.is_declaration(first) =>
            {
                vec![first]
            }
            Kind::ForIn(ForIn { item, index, iterable, .. }) => {
                let zero = self.add(Kind::Number(0.0));
                let first = match self.0.kind(iterable) {
                    Kind::Array(items) => *items.first()?,
                    _ => self.add(Kind::Index { object: iterable, index: zero }),
                };
                let index = index.map(|index| (index, Some(self.add(Kind::Number(0.0)))));
                self.declare([(item, Some(first))].into_iter().chain(index))
            }
            Kind::Function(function) => {
                self.declare(function.params.iter().map(|param| (param.binder, None)))
            }
            _ => Vec::new(),
        };
        items.extend(self.0.children(block));
        let parent = self.parent(item)?;
        let Kind::Block(siblings) = &mut self.0.tree[parent].kind else { return None };
        let at = siblings.iter().position(|&sibling| sibling == item)?;
        siblings.splice(at..=at, items);
        Some(())
    }

    fn source(&mut self, node: NodeId, text: &[u8]) -> Option<()> {
        let other = Module::parse(&File { name: String::new(), text: text.to_vec() })?;
        let [only] = other.children(other.root)[..] else { return None };
        let new = self.graft(&other, only);
        self.replace(node, new);
        Some(())
    }

    fn inline(&mut self, node: NodeId) -> Option<()> {
        match self.0.kind(node).clone() {
            Kind::Assign { target, value } => {
                let binder = self.0.bindings().binder_of(target)?;
                let declaration =
                    self.parent(binder).filter(|&id| matches!(self.0.kind(id), Kind::Let { .. }))?;
                let parent = self.parent(node)?;
                self.remove(parent, &[node]);
                self.0.tree[declaration].kind = Kind::Let { binder, value: Some(value) };
                Some(())
            }
            Kind::Let { binder, value } => {
                let value = value.unwrap_or_else(|| self.add(Kind::Nil));
                self.inline_variable(node, binder, value)
            }
            Kind::Function(mut function) => {
                let binder = function.name.take()?;
                function.hoisted = false;
                let value = self.add(Kind::Function(function));
                self.inline_variable(node, binder, value)
            }
            Kind::Call { callee, args } => self.inline_call(node, callee, &args),
            _ => None,
        }
    }

    /// The other module that an import names, going by its file name alone.
    fn imported<'m>(&self, import: NodeId, modules: &'m [Option<Module>]) -> Option<(usize, &'m Module)> {
        let Kind::Import(path) = self.0.kind(import) else { return None };
        let path = self.0.tree.text(*path);
        let is_meant = |other: &Module| {
            other.name != self.0.name && other.name.rsplit('/').next() == path.rsplit('/').next()
        };
        modules
            .iter()
            .enumerate()
            .skip(1)
            .find_map(|(index, other)| Some((index, other.as_ref().filter(|other| is_meant(other))?)))
    }

    fn inline_module(&mut self, import: NodeId, other: &Module) {
        let alike: Vec<NodeId> =
            self.0.nodes().filter(|&id| self.0.kind(id) == self.0.kind(import)).collect();
        for each in alike {
            let block = self.graft(other, other.root);
            self.replace(each, block);
        }
    }

    fn inline_variable(&mut self, declaration: NodeId, binder: NodeId, value: NodeId) -> Option<()> {
        let before = self.0.clone();
        let mut uses: Vec<NodeId> = before.bindings().uses(binder).collect();
        uses.sort();
        for &name in &uses {
            let copy = self.graft(&before, value);
            self.0.tree[name].kind = self.0.kind(copy).clone();
        }
        let parent = self.parent(declaration).filter(|_| !uses.is_empty())?;
        match self.0.kind(parent) {
            Kind::Block(_) | Kind::Loop(_) => self.remove(parent, &[declaration]),
            _ => self.replace(declaration, value),
        }
        Some(())
    }

    /// `fn(a) { body }(1)` becomes `{ let a = 1; body }`.
    fn inline_call(&mut self, call: NodeId, callee: NodeId, args: &[NodeId]) -> Option<()> {
        let Kind::Function(function) = self.0.kind(callee).clone() else { return None };
        let passed = function.params.iter().enumerate();
        let mut items =
            self.declare(passed.map(|(at, param)| (param.binder, args.get(at).copied().or(param.default))));
        match self.0.kind(function.body) {
            Kind::Block(body) => items.extend(body),
            _ => items.push(function.body),
        }
        let block = self.add(Kind::Block(items));
        self.replace(call, block);
        Some(())
    }

    fn gather(&mut self, node: NodeId) -> Option<()> {
        let operands = match self.0.kind(node) {
            Kind::Map(entries) => {
                let computed = |&key: &NodeId| !self.0.kind(key).is_literal();
                entries
                    .iter()
                    .flat_map(|&Entry { key, value }| Some(key).filter(computed).into_iter().chain([value]))
                    .collect()
            }
            Kind::Assign { target, value } if !matches!(self.0.kind(*target), Kind::Name(_)) => {
                [self.0.children(*target), vec![*value]].concat()
            }
            Kind::Call { callee, args } if args.len() > 1 && !self.is_changed(*callee) => args.clone(),
            Kind::Binary { .. } | Kind::Index { .. } | Kind::Call { .. } => self.0.children(node),
            _ => return None,
        };
        let array = self.add(Kind::Array(operands));
        self.replace(node, array);
        Some(())
    }

    /// Whether the module assigns to a variable that is spelt like `name`.
    fn is_changed(&self, name: NodeId) -> bool {
        let assigns = |id| matches!(self.0.kind(id), Kind::Assign { target, .. } if self.0.kind(*target) == self.0.kind(name));
        self.0.nodes().any(assigns)
    }

    fn print(&mut self, item: NodeId, inner: NodeId) {
        let name = self.0.tree.intern("println");
        let callee = self.add(Kind::Name(name));
        let call = self.add(Kind::Call { callee, args: vec![inner] });
        self.replace(item, call);
    }

    fn isolate(&mut self, node: NodeId, operand: u8) -> Option<()> {
        let Kind::Binary { op, .. } = *self.0.kind(node) else { return None };
        let [left, right] = [operand; 2].map(|number| self.add(Kind::Number(number.into())));
        let operation = self.add(Kind::Binary { op, left, right });
        self.0.root = self.add(Kind::Block(vec![operation]));
        self.print(operation, operation);
        Some(())
    }

    fn plain(&mut self, node: NodeId) -> Option<()> {
        let plain = match self.0.kind(node).clone() {
            Kind::Arrow { input, call } => {
                let Kind::Call { callee, args } = self.0.kind(call) else { return None };
                Kind::Call { callee: *callee, args: [&[input], &args[..]].concat() }
            }
            Kind::Function(mut function) => {
                function.body = self.add(Kind::Block(vec![function.body]));
                Kind::Function(function)
            }
            Kind::Let { binder, value: Some(value) } => {
                let Kind::Function(mut function) = self.0.kind(value).clone() else { return None };
                (function.name, function.hoisted) = (Some(binder), true);
                Kind::Function(function)
            }
            Kind::Destructure { fields, value } => {
                let [Entry { key, value: binder }] = fields[..] else { return None };
                let Kind::Str(name) = *self.0.kind(key) else { return None };
                Kind::Let { binder, value: Some(self.add(Kind::Field { object: value, name })) }
            }
            Kind::Stage(mut stage) => {
                if stage.size.take().is_none() {
                    stage.kind = self.0.tree.intern("map");
                }
                Kind::Stage(stage)
            }
            Kind::Loop(repetition) => Kind::Loop(Loop { collect: false, ..repetition }),
            Kind::ForIn(walk) => Kind::ForIn(ForIn { collect: false, ..walk }),
            Kind::Logical { left, right, .. } => Kind::Logical { op: LogicalOp::And, left, right },
            Kind::Binary { op, left, right } => Kind::Binary { op: plainest(op), left, right },
            _ => return None,
        };
        self.0.tree[node].kind = plain;
        Some(())
    }

    fn operator(&mut self, node: NodeId, new: BinaryOp) -> Option<()> {
        let Kind::Binary { op, .. } = &mut self.0.tree[node].kind else { return None };
        *op = new;
        Some(())
    }

    fn unshadow(&mut self, binder: NodeId) {
        let name = self.0.tree.intern(format!("v{}_", binder.get()));
        for each in self.0.bindings().uses(binder) {
            self.0.tree[each].kind = Kind::Name(name);
        }
        self.0.tree[binder].kind = Kind::Binder(name);
    }
}

/// The steps that edits are made of.
impl Editor<'_> {
    fn add(&mut self, kind: Kind) -> NodeId {
        self.0.tree.add(kind, Span::default())
    }

    fn graft(&mut self, other: &Module, id: NodeId) -> NodeId {
        self.0.tree.graft(&other.tree, id, &|_| Span::default())
    }

    /// A `let` for each of these variables that is used.
    fn declare(&mut self, variables: impl Iterator<Item = (NodeId, Option<NodeId>)>) -> Vec<NodeId> {
        let bindings = self.0.bindings();
        let used = variables.filter(|&(binder, _)| bindings.uses(binder).next().is_some());
        used.map(|(binder, value)| self.add(Kind::Let { binder, value })).collect()
    }

    fn parent(&self, child: NodeId) -> Option<NodeId> {
        self.0.nodes().find(|&id| {
            let mut found = false;
            self.0.kind(id).for_each_child(|each| found |= each == child);
            found
        })
    }

    fn replace(&mut self, old: NodeId, new: NodeId) {
        let Some(parent) = self.parent(old) else { return };
        self.0.tree[parent]
            .kind
            .for_each_child_mut(|child| *child = if *child == old { new } else { *child });
    }
}
