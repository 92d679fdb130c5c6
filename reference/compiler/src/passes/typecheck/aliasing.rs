//! How far code that the checker cannot follow may reach into the value of each variable (`type.record.*`).
//!
//! Every use of a variable comes after its declaration, so one walk from the end of the module to its start
//! meets all the uses first. It hands what they do on to the initializer, and so to the variables that the
//! value came from. The first variable to hold a map thus learns of all that happens to it, under any name.

use lx_syntax::{Kind, NodeId, Tree};
use rustc_hash::FxHashSet;

use crate::{Access, Resolution, VariableId, VariableKind};

/// The builtins that neither change an argument, nor keep it, nor give back a value from a map.
const INSPECTORS: &[&[u8]] = &[b"contains", b"keys", b"len", b"print", b"println", b"range", b"str", b"type"];

/// For each variable, the depth from which its value may be changed: 0 for the value itself, 1 for the values
/// of its fields, and so on.
pub(super) fn changed_depths(tree: &Tree, root: NodeId, resolution: &Resolution) -> Vec<u32> {
    let variables = vec![Exposure::NONE; resolution.variables.len()];
    let mut walk =
        Walk { tree, resolution, variables, inspectors: FxHashSet::default(), pending: Vec::new() };
    tree.descendants(root).for_each(|id| walk.note_inspector(id));
    walk.pending.push((root, Exposure::RETURNED));
    while let Some((id, exposure)) = walk.pending.pop() {
        walk.visit(id, exposure);
    }
    walk.variables.iter().map(|exposure| exposure.changed).collect()
}

/// What becomes of a value. Each depth counts field reads, and covers all that lies deeper.
#[derive(Clone, Copy)]
struct Exposure {
    /// The depth from which it is stored into, or given to code that might do so.
    changed: u32,
    /// The depth from which it is given to the caller or the importer, who then has it alone.
    returned: u32,
    /// Whether a closure can read it, perhaps after it has been returned.
    captured: bool,
}

impl Exposure {
    const NONE: Exposure = Exposure { changed: u32::MAX, returned: u32::MAX, captured: false };
    const CHANGED: Exposure = Exposure { changed: 0, ..Exposure::NONE };
    const RETURNED: Exposure = Exposure { returned: 0, ..Exposure::NONE };

    /// What a closure can read is nobody's alone, so to return it is to risk a change.
    fn and(self, other: Exposure) -> Exposure {
        let (returned, captured) = (self.returned.min(other.returned), self.captured || other.captured);
        let changed = self.changed.min(other.changed);
        Exposure { changed: if captured { changed.min(returned) } else { changed }, returned, captured }
    }

    /// The exposure of the map that this value is read from (1), or of a value that is put in it (-1).
    fn shifted(self, levels: i32) -> Exposure {
        let [changed, returned] = [self.changed, self.returned].map(|it| it.saturating_add_signed(levels));
        Exposure { changed, returned, ..self }
    }
}

struct Walk<'a> {
    tree: &'a Tree,
    resolution: &'a Resolution,
    variables: Vec<Exposure>,
    /// The temporaries in which `anf` has put one of the [`INSPECTORS`].
    inspectors: FxHashSet<VariableId>,
    /// Nodes in source order, of which the last is visited next.
    pending: Vec<(NodeId, Exposure)>,
}

impl Walk<'_> {
    fn visit(&mut self, id: NodeId, own: Exposure) {
        match &self.tree[id].kind {
            Kind::Name(_) => {
                let access = self.resolution.bindings.get(id).map(|binding| binding.access);
                let captured = own.captured || matches!(access, Some(Access::Upvalue(_)));
                self.expose(id, Exposure { captured, ..own });
            }
            &Kind::Let { binder, value } => {
                let all = self.expose(binder, own);
                self.pending.extend(value.map(|value| (value, all)));
            }
            &Kind::Field { object, .. } => self.pending.push((object, own.shifted(1))),
            &Kind::Index { object, index } => {
                self.pending.extend([(object, own.shifted(1)), (index, Exposure::NONE)])
            }
            &Kind::Assign { target, value } => {
                self.children(target, Exposure::CHANGED);
                self.pending.push((value, Exposure::CHANGED));
            }
            Kind::Call { callee, args } => {
                let passed = if self.is_inspector(*callee) { Exposure::NONE } else { Exposure::CHANGED };
                self.pending.push((*callee, Exposure::NONE));
                self.pending.extend(args.iter().map(|&arg| (arg, passed)));
            }
            Kind::Block(items) | Kind::Sequence(items) => {
                if let [others @ .., last] = &items[..] {
                    self.pending.extend(others.iter().map(|&item| (item, Exposure::NONE)));
                    self.pending.push((*last, own));
                }
            }
            &Kind::If { condition, then, otherwise } => {
                self.pending.extend([(condition, Exposure::NONE), (then, own)]);
                self.pending.extend(otherwise.map(|otherwise| (otherwise, own)));
            }
            Kind::Map(_) => self.children(id, own.shifted(-1)),
            Kind::Logical { .. } => self.children(id, own),
            Kind::Function(_) | Kind::Return(_) => self.children(id, Exposure::RETURNED),
            Kind::Unary { .. } | Kind::Binary { .. } | Kind::Length(_) => self.children(id, Exposure::NONE),
            Kind::Loop(repetition) if !repetition.collect => self.children(id, Exposure::NONE),
            _ => self.children(id, Exposure::CHANGED),
        }
    }

    fn children(&mut self, id: NodeId, exposure: Exposure) {
        self.tree[id].kind.for_each_child(|child| self.pending.push((child, exposure)));
    }

    /// Adds to the exposure of the variable that `name` means, and returns all of it so far.
    fn expose(&mut self, name: NodeId, exposure: Exposure) -> Exposure {
        let Some(variable) = self.resolution.variable_at(name) else { return exposure };
        let all = &mut self.variables[variable.index()];
        *all = all.and(exposure);
        *all
    }

    fn note_inspector(&mut self, id: NodeId) {
        if let Kind::Let { binder, value: Some(value) } = self.tree[id].kind
            && self.is_inspector(value)
            && let Some(variable) = self.resolution.variable_at(binder)
            && self.resolution[variable].kind == VariableKind::Temporary
        {
            self.inspectors.insert(variable);
        }
    }

    fn is_inspector(&self, id: NodeId) -> bool {
        let Kind::Name(name) = self.tree[id].kind else { return false };
        match self.resolution.variable_at(id) {
            Some(variable) => self.inspectors.contains(&variable),
            None => INSPECTORS.contains(&self.tree.bytes(name)),
        }
    }
}
