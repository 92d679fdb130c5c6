//! Which values nothing can change behind the checker's back.

use lx_syntax::{Kind, NodeId, Symbol, Tree};
use rustc_hash::FxHashSet;

use crate::{Access, Resolution, VariableId, VariableKind};

pub(super) struct Aliasing {
    /// For each variable, whether it lets its value out.
    leaks: Vec<bool>,
    /// The builtins that this module uses as values, or stores into.
    leaked_builtins: FxHashSet<Symbol>,
}

impl Aliasing {
    pub(super) fn of(tree: &Tree, root: NodeId, resolution: &Resolution) -> Aliasing {
        let mut aliasing = Aliasing {
            leaks: vec![false; resolution.variables.len()],
            leaked_builtins: FxHashSet::default(),
        };
        // Parents come first, and a field's object or an assignment's target comes right after its parent.
        let (mut target, mut read_through) = (None, None);
        for id in tree.descendants(root) {
            aliasing.leak_used_lets(tree, id, resolution);
            match tree[id].kind {
                Kind::Assign { target: stored_into, .. } => target = Some(stored_into),
                Kind::Field { object, .. } if target != Some(id) => read_through = Some(object),
                Kind::Name(name) if read_through != Some(id) => aliasing.leak(resolution, id, name),
                _ => {}
            }
        }
        aliasing
    }

    /// A `let` gives its value to whatever encloses it, unless it is an item with others after it.
    fn leak_used_lets(&mut self, tree: &Tree, parent: NodeId, resolution: &Resolution) {
        let leak = |child: NodeId| {
            if let Kind::Let { binder, .. } = tree[child].kind
                && let Some(variable) = resolution.variable_at(binder)
            {
                self.leaks[variable.index()] = true;
            }
        };
        match &tree[parent].kind {
            Kind::Block(items) | Kind::Sequence(items) => items.last().into_iter().copied().for_each(leak),
            kind => kind.for_each_child(leak),
        }
    }

    fn leak(&mut self, resolution: &Resolution, id: NodeId, name: Symbol) {
        let Some(binding) = resolution.bindings.get(id) else { return };
        if let Some(variable) = binding.variable {
            // A temporary that is read once only hands its value on, as the expression that it names would.
            let hands_on =
                resolution[variable].kind == VariableKind::Temporary && resolution[variable].reads == 1;
            self.leaks[variable.index()] |= !hands_on;
        } else if binding.access == Access::Builtin {
            self.leaked_builtins.insert(name);
        }
    }

    /// Whether a variable is only ever used to read a field.
    pub(super) fn is_private(&self, variable: VariableId) -> bool {
        !self.leaks[variable.index()]
    }

    /// Whether the namespace that a builtin name means is only ever used to read a field.
    pub(super) fn is_intact(&self, builtin: Symbol) -> bool {
        !self.leaked_builtins.contains(&builtin)
    }
}
