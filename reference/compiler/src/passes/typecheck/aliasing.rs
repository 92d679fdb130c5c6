//! Escape analysis for maps: for each variable, how deep into its value other code may write
//! (`type.record.*`). The checker relies on the fields of a map only above that depth.
//!
//! Every use of a variable comes after its declaration, so one backward walk over the module sees all the
//! uses first. At the declaration it propagates their effects to the initializer, and from there to the
//! variables that the initializer reads. The first variable that holds a map thus accumulates the effects of
//! all aliases of that map.

use lx_syntax::{Kind, NodeId, Tree};

use crate::passes::operands::is_atom;
use crate::{Access, Binding, Resolution, VariableId};

/// The builtins that do not mutate an argument, do not retain it, and do not return a value stored in a map.
const READ_ONLY_BUILTINS: &[&[u8]] =
    &[b"contains", b"keys", b"len", b"print", b"println", b"range", b"str", b"type"];

/// For each variable, the depth from which its value may be changed: 0 for the value itself, 1 for the values
/// of its fields, and so on.
// Spec: type.record.exposed, type.record.limit
pub(super) fn changed_depths(tree: &Tree, root: NodeId, resolution: &Resolution) -> Vec<u32> {
    let variables = vec![Escape::NONE; resolution.variables.len()];
    let mut walk = Walk { tree, resolution, variables, pending: Vec::with_capacity(64) };
    walk.push(root, Escape::RETURNED);
    while let Some((id, escape)) = walk.pending.pop() {
        walk.visit(id, escape);
    }
    walk.variables.iter().map(|escape| escape.changed).collect()
}

/// How a value escapes. A depth is a number of field reads from the value, and includes everything deeper.
/// `u32::MAX` means at no depth.
#[derive(Clone, Copy)]
struct Escape {
    /// The depth from which the value is mutated, or passed to code that might mutate it.
    changed: u32,
    /// The depth from which the value is returned to the caller or the importer, which becomes its only
    /// owner.
    returned: u32,
    /// Whether a closure can read it, perhaps after it has been returned.
    captured: bool,
}

impl Escape {
    const NONE: Escape = Escape { changed: u32::MAX, returned: u32::MAX, captured: false };
    const CHANGED: Escape = Escape { changed: 0, ..Escape::NONE };
    const RETURNED: Escape = Escape { returned: 0, ..Escape::NONE };

    /// Combines two uses. A returned value that a closure also captures has two owners, so it counts as
    /// changed.
    fn and(self, other: Escape) -> Escape {
        let (returned, captured) = (self.returned.min(other.returned), self.captured || other.captured);
        let changed = self.changed.min(other.changed);
        Escape { changed: if captured { changed.min(returned) } else { changed }, returned, captured }
    }

    /// Converts to the escape of the map that this value is read from (`levels` is 1), or of a value that is
    /// stored in this one (`levels` is -1).
    fn shifted(self, levels: i32) -> Escape {
        let [changed, returned] = [self.changed, self.returned].map(|it| it.saturating_add_signed(levels));
        Escape { changed, returned, ..self }
    }
}

struct Walk<'a> {
    tree: &'a Tree,
    resolution: &'a Resolution,
    variables: Vec<Escape>,
    /// The work list. Nodes are pushed in source order, so they are visited in reverse.
    pending: Vec<(NodeId, Escape)>,
}

impl Walk<'_> {
    /// Notes the escape of a node. That of a name takes effect at once, and the others wait for their turn.
    fn push(&mut self, id: NodeId, own: Escape) {
        match &self.tree[id].kind {
            Kind::Name(_) => {
                if let Some(&Binding { access, variable: Some(variable) }) = self.resolution.bindings.get(id)
                {
                    let captured = own.captured || matches!(access, Access::Upvalue(_));
                    self.record_escape(variable, Escape { captured, ..own });
                }
            }
            kind if is_atom(kind) => {}
            _ => self.pending.push((id, own)),
        }
    }

    fn visit(&mut self, id: NodeId, own: Escape) {
        match &self.tree[id].kind {
            &Kind::Let { binder, value } => {
                let all = self.resolution.variable_at(binder).map_or(own, |it| self.record_escape(it, own));
                value.into_iter().for_each(|value| self.push(value, all));
            }
            &Kind::Field { object, .. } => self.push(object, own.shifted(1)),
            &Kind::Index { object, index } => {
                self.push(object, own.shifted(1));
                self.push(index, Escape::NONE);
            }
            &Kind::Assign { target, value } => {
                self.children(target, Escape::CHANGED);
                self.push(value, Escape::CHANGED);
            }
            Kind::Call { callee, args } => {
                let passed = if self.is_read_only_builtin(*callee) { Escape::NONE } else { Escape::CHANGED };
                self.push(*callee, Escape::NONE);
                args.iter().for_each(|&arg| self.push(arg, passed));
            }
            Kind::Block(items) | Kind::Sequence(items) => {
                if let [others @ .., last] = &items[..] {
                    others.iter().for_each(|&item| self.push(item, Escape::NONE));
                    self.push(*last, own);
                }
            }
            &Kind::If { condition, then, otherwise } => {
                self.push(condition, Escape::NONE);
                [then].into_iter().chain(otherwise).for_each(|branch| self.push(branch, own));
            }
            &Kind::Binary { left, right, .. } => {
                self.push(left, Escape::NONE);
                self.push(right, Escape::NONE);
            }
            Kind::Map(_) => self.children(id, own.shifted(-1)),
            Kind::Logical { .. } => self.children(id, own),
            Kind::Function(_) | Kind::Return(_) => self.children(id, Escape::RETURNED),
            Kind::Unary { .. } | Kind::Length(_) => self.children(id, Escape::NONE),
            Kind::Loop(for_loop) if !for_loop.collect => self.children(id, Escape::NONE),
            _ => self.children(id, Escape::CHANGED),
        }
    }

    fn children(&mut self, id: NodeId, escape: Escape) {
        self.tree[id].kind.for_each_child(|child| self.push(child, escape));
    }

    /// Merges `escape` into that of a variable, and returns the merged result.
    fn record_escape(&mut self, variable: VariableId, escape: Escape) -> Escape {
        let all = &mut self.variables[variable.index()];
        *all = all.and(escape);
        *all
    }

    /// Whether `id` names one of the [`READ_ONLY_BUILTINS`], or a temporary to which `anf` has assigned one.
    fn is_read_only_builtin(&self, mut id: NodeId) -> bool {
        while let Kind::Name(name) = self.tree[id].kind {
            let Some(variable) = self.resolution.variable_at(id) else {
                return READ_ONLY_BUILTINS.contains(&self.tree.bytes(name));
            };
            match self.resolution.value_of_temporary(self.tree, id) {
                Some(value) if self.resolution.variable_at(value) < Some(variable) => id = value,
                _ => break,
            }
        }
        false
    }
}
