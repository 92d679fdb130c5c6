//! Edits that inline a block's items, a variable's value, a function's body or a module.

use lx_syntax::{ForIn, Kind, Loop, NodeId};

use super::Editor;
use crate::module::Module;

impl Editor<'_> {
    pub(super) fn splice(&mut self, item: NodeId, block: NodeId) -> Option<()> {
        let mut items = match self.module.kind(item).clone() {
            Kind::If { condition: first, .. } | Kind::Loop(Loop { init: Some(first), .. })
                if self.module.is_declaration(first) =>
            {
                vec![first]
            }
            Kind::ForIn(ForIn { item, index, iterable, .. }) => {
                let zero = self.add(Kind::Number(0.0));
                let first = match self.module.kind(iterable) {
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
        items.extend(self.module.children(block));
        let parent = self.parent(item)?;
        let Kind::Block(siblings) = &mut self.module.tree[parent].kind else { return None };
        let at = siblings.iter().position(|&sibling| sibling == item)?;
        siblings.splice(at..=at, items);
        Some(())
    }

    pub(super) fn inline(&mut self, node: NodeId) -> Option<()> {
        match self.module.kind(node).clone() {
            Kind::Assign { target, value } => {
                let binder = self.module.bindings().binder_of(target)?;
                let declaration =
                    self.parent(binder).filter(|&id| matches!(self.module.kind(id), Kind::Let { .. }))?;
                let parent = self.parent(node)?;
                self.remove(parent, &[node]);
                self.module.tree[declaration].kind = Kind::Let { binder, value: Some(value) };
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

    /// The module that an import refers to, matched by its file name alone.
    pub(super) fn imported<'m>(
        &self,
        import: NodeId,
        modules: &'m [Option<Module>],
    ) -> Option<(usize, &'m Module)> {
        let Kind::Import(path) = self.module.kind(import) else { return None };
        let path = self.module.tree.text(*path);
        let is_meant = |other: &Module| {
            other.name != self.module.name && other.name.rsplit('/').next() == path.rsplit('/').next()
        };
        modules
            .iter()
            .enumerate()
            .skip(1)
            .find_map(|(index, other)| Some((index, other.as_ref().filter(|other| is_meant(other))?)))
    }

    pub(super) fn inline_module(&mut self, import: NodeId, other: &Module) {
        let alike: Vec<NodeId> =
            self.module.nodes().filter(|&id| self.module.kind(id) == self.module.kind(import)).collect();
        for each in alike {
            let block = self.graft(other, other.root);
            self.replace(each, block);
        }
    }

    fn inline_variable(&mut self, declaration: NodeId, binder: NodeId, value: NodeId) -> Option<()> {
        let before = self.module.clone();
        let mut uses: Vec<NodeId> = before.bindings().uses(binder).collect();
        uses.sort();
        for &name in &uses {
            let copy = self.graft(&before, value);
            self.module.tree[name].kind = self.module.kind(copy).clone();
        }
        let parent = self.parent(declaration).filter(|_| !uses.is_empty())?;
        match self.module.kind(parent) {
            Kind::Block(_) | Kind::Loop(_) => self.remove(parent, &[declaration]),
            _ => self.replace(declaration, value),
        }
        Some(())
    }

    /// `fn(a) { body }(1)` becomes `{ let a = 1; body }`.
    fn inline_call(&mut self, call: NodeId, callee: NodeId, args: &[NodeId]) -> Option<()> {
        let Kind::Function(function) = self.module.kind(callee).clone() else { return None };
        let passed = function.params.iter().enumerate();
        let mut items =
            self.declare(passed.map(|(at, param)| (param.binder, args.get(at).copied().or(param.default))));
        match self.module.kind(function.body) {
            Kind::Block(body) => items.extend(body),
            _ => items.push(function.body),
        }
        let block = self.add(Kind::Block(items));
        self.replace(call, block);
        Some(())
    }
}
