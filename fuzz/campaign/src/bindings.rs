//! Approximate name resolution on the parse tree, without the compiler.

use lx_syntax::{ForIn, Kind, NodeId, NodeMap, Symbol, ensure_sufficient_stack};

use crate::module::Module;

/// The declaration of each name in a module. The result only guides heuristics, so it need not be exact.
#[derive(Debug, Default)]
pub(crate) struct Bindings {
    binders: NodeMap<NodeId>,
    /// The binders that shadow another variable.
    pub(crate) shadowing: Vec<NodeId>,
}

impl Module {
    /// Resolves each name to its declaration.
    pub(crate) fn bindings(&self) -> Bindings {
        let visible = vec![Vec::new(); self.tree.symbol_count()];
        let mut walk = Scopes { module: self, visible, declared: Vec::new(), found: Bindings::default() };
        walk.visit(self.root);
        walk.found
    }

    /// The dotted path of an expression such as `Lx.pcall`, if its first name does not refer to a variable.
    pub(crate) fn global_path(&self, id: NodeId, bindings: &Bindings) -> Option<String> {
        let global = |id| match self.kind(id) {
            Kind::Name(name) if bindings.binder_of(id).is_none() => Some(self.tree.text(*name)),
            _ => None,
        };
        match self.kind(id) {
            Kind::Field { object, name } => Some(format!("{}.{}", global(*object)?, self.tree.text(*name))),
            _ => global(id).map(String::from),
        }
    }
}

impl Bindings {
    pub(crate) fn binder_of(&self, name: NodeId) -> Option<NodeId> {
        self.binders.get(name).copied()
    }

    /// The names that refer to `binder`, in no particular order.
    pub(crate) fn uses(&self, binder: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        self.binders.iter().filter(move |&(_, &found)| found == binder).map(|(name, _)| name)
    }
}

struct Scopes<'a> {
    module: &'a Module,
    /// For each symbol, the binders in scope, outermost first.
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
        // A hoisted function is declared twice: on entry to its block, and again when its node is visited.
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
