//! The scopes of a module, worked out from its tree alone.

use lx_syntax::{ForIn, Kind, NodeId, NodeMap, Symbol, ensure_sufficient_stack};

use crate::module::Module;

/// The variables of a module. They only guide guesses, which the oracle then checks.
#[derive(Debug, Default)]
pub(crate) struct Bindings {
    binders: NodeMap<NodeId>,
    /// The binders that hide another variable.
    pub(crate) shadowing: Vec<NodeId>,
}

impl Module {
    /// Which declaration each name means.
    pub(crate) fn bindings(&self) -> Bindings {
        let visible = vec![Vec::new(); self.tree.symbol_count()];
        let mut walk = Scopes { module: self, visible, declared: Vec::new(), found: Bindings::default() };
        walk.visit(self.root);
        walk.found
    }
}

impl Bindings {
    pub(crate) fn binder_of(&self, name: NodeId) -> Option<NodeId> {
        self.binders.get(name).copied()
    }

    /// The names that mean `binder`, in no particular order.
    pub(crate) fn uses(&self, binder: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        self.binders.iter().filter(move |&(_, &found)| found == binder).map(|(name, _)| name)
    }
}

struct Scopes<'a> {
    module: &'a Module,
    /// For each symbol, its binders from the outermost in.
    visible: Vec<Vec<NodeId>>,
    declared: Vec<Symbol>,
    found: Bindings,
}

impl Scopes<'_> {
    fn visit(&mut self, id: NodeId) {
        let module = self.module;
        let outer = self.declared.len();
        match module.kind(id) {
            Kind::Name(name) => {
                if let Some(&binder) = self.visible[name.index()].last() {
                    self.found.binders.insert(id, binder);
                }
                return;
            }
            Kind::Binder(_) => return self.declare(id),
            Kind::Destructure { fields, value } => {
                ensure_sufficient_stack(|| self.visit(*value));
                return fields.iter().for_each(|field| self.declare(field.value));
            }
            Kind::Block(items) => {
                items
                    .iter()
                    .filter_map(|&item| module.tree.hoisted_binder(item))
                    .for_each(|name| self.declare(name));
                self.visit_children(id);
            }
            Kind::ForIn(ForIn { item, index, iterable, body, .. }) => {
                [iterable, item]
                    .into_iter()
                    .chain(index)
                    .chain([body])
                    .for_each(|&part| ensure_sufficient_stack(|| self.visit(part)));
            }
            Kind::Function(_) | Kind::If { .. } | Kind::Loop(_) | Kind::Stage(_) => self.visit_children(id),
            _ => return self.visit_children(id),
        }
        for name in self.declared.drain(outer..) {
            self.visible[name.index()].pop();
        }
    }

    fn visit_children(&mut self, id: NodeId) {
        self.module.kind(id).for_each_child(|child| ensure_sufficient_stack(|| self.visit(child)));
    }

    fn declare(&mut self, binder: NodeId) {
        let name = self.module.tree.declared_name(binder);
        let binders = &mut self.visible[name.index()];
        // A hoisted function is met twice: by its block, and then by itself.
        if name == Symbol::DISCARD || binders.last() == Some(&binder) {
            return;
        }
        if !binders.is_empty() {
            self.found.shadowing.push(binder);
        }
        binders.push(binder);
        self.declared.push(name);
    }
}
