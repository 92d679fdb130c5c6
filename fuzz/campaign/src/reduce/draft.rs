//! A program as trees, the order in which one is simpler than another, and its canonical names.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;

use lx_runtime::Global;
use lx_smith::{Program, Switches};
use lx_syntax::{BinaryOp, Kind, LogicalOp, NodeId, Symbol, is_keyword};
use rustc_hash::{FxHashMap, FxHasher};

use super::edit::{Change, Edit};
use super::search::Draft;
use crate::module::{Module, Role, Site};

/// A program under reduction. Its node ids outlive edits, so a list of edits can be made ahead.
#[derive(Clone, Debug)]
pub(super) struct TreeDraft {
    /// The entry first. A file that was dropped leaves a gap.
    modules: Vec<Option<Module>>,
    /// Whether variables are printed as `a`, `b`, `c` in order, which makes equal programs equal texts.
    pub(super) renames: bool,
    weight: u64,
    declarations_as_values: usize,
}

impl TreeDraft {
    pub(super) fn parse(program: &Program) -> Option<TreeDraft> {
        let modules =
            program.files.iter().map(|file| Module::parse(file).map(Some)).collect::<Option<_>>()?;
        Some(TreeDraft::new(modules, true))
    }

    fn new(modules: Vec<Option<Module>>, renames: bool) -> TreeDraft {
        let (mut weight, mut declarations_as_values) = (0, 0);
        for (index, module) in modules.iter().enumerate() {
            let Some(module) = module else { continue };
            let sites = module.sites(index > 0);
            weight += MODULE + SHADOWING * module.bindings().shadowing.len() as u64;
            weight += sites.iter().map(|site| node_weight(module, site)).sum::<u64>();
            declarations_as_values += sites
                .iter()
                .filter(|site| site.role == Role::Value && module.is_declaration(site.id))
                .count();
        }
        TreeDraft { modules, renames, weight, declarations_as_values }
    }

    pub(super) fn modules(&self) -> impl Iterator<Item = (usize, &Module)> {
        self.modules.iter().enumerate().filter_map(|(index, module)| Some((index, module.as_ref()?)))
    }
}

impl Draft for TreeDraft {
    type Edit = Edit;

    fn edited(&self, edit: &Edit) -> Option<TreeDraft> {
        let next = TreeDraft::new(edit.apply(&self.modules)?, self.renames);
        // Deleting the end of a block can make a declaration its value. That is a rare construct which the
        // original lacked, and a fault in it would take the place of the failure under reduction.
        (next.weight < self.weight && next.declarations_as_values <= self.declarations_as_values)
            .then_some(next)
    }

    fn program(&self) -> Program {
        let print =
            |(_, module): (_, &Module)| if self.renames { renamed(module).print() } else { module.print() };
        Program { files: self.modules().map(print).collect(), used: Switches::NONE }
    }

    fn family(&self, edit: &Edit) -> u64 {
        let mut hasher = FxHasher::default();
        discriminant(&edit.change).hash(&mut hasher);
        let Some(module) = &self.modules[edit.module] else { return 0 };
        let mut look = |id| {
            module.tree.descendants(id).take(4).for_each(|id| discriminant(module.kind(id)).hash(&mut hasher))
        };
        match &edit.change {
            Change::Remove(parts) => {
                parts.iter().take(1).for_each(|&part| look(part));
                parts.len().hash(&mut hasher);
            }
            Change::Hoist(inner) => [edit.node, *inner].into_iter().for_each(look),
            _ => look(edit.node),
        }
        hasher.finish()
    }
}

const NODE: u64 = 100;
const MODULE: u64 = 5 * NODE;
const SHADOWING: u64 = 10;

/// Every edit lowers the total weight, so reduction ends. Between programs of one size the weights choose
/// the plainest, so that the many programs which show one fault end as few.
fn node_weight(module: &Module, site: &Site) -> u64 {
    let spelt = |symbol: &Symbol| {
        let text = module.tree.bytes(*symbol);
        2 * text.len() as u64 + u64::from(text != b"a")
    };
    let is_println =
        |id| matches!(module.kind(id), Kind::Name(name) if module.tree.bytes(*name) == b"println");
    // Printing a value is the plainest use of it, so the whole call weighs less than any other node.
    if let Kind::Call { callee, .. } = module.kind(site.parent)
        && is_println(*callee)
        && site.id == *callee
    {
        return 1;
    }
    NODE + match module.kind(site.id) {
        Kind::Call { callee, .. } if is_println(*callee) => return NODE / 2,
        Kind::Nil | Kind::Array(_) | Kind::Block(_) | Kind::Let { .. } | Kind::Assign { .. } => 0,
        Kind::Number(value) => number_weight(*value),
        Kind::Bool(value) => 4 + u64::from(!value),
        Kind::Str(text) => 4 + spelt(text),
        Kind::Name(_) if is_println(site.id) => 50,
        Kind::Name(name) | Kind::Binder(name) if Global::named(module.tree.bytes(*name)).is_some() => 70,
        Kind::Name(_) | Kind::Binder(_) | Kind::StageVariable(_) => 60,
        Kind::Binary { op, .. } => {
            20 + u64::from(*op != plainest(*op)) + u64::from(plainest(*op) != BinaryOp::Add)
        }
        Kind::Logical { op, .. } => 30 + u64::from(*op == LogicalOp::Or),
        Kind::Function(function) if !matches!(module.kind(function.body), Kind::Block(_)) => 2 * NODE,
        Kind::Function(function) if function.hoisted => 0,
        Kind::Loop(repetition) => 40 + u64::from(repetition.collect),
        Kind::ForIn(walk) => 40 + u64::from(walk.collect),
        Kind::Stage(stage) => {
            u64::from(stage.size.unwrap_or(0).min(50)) + u64::from(module.tree.bytes(stage.kind) != b"map")
        }
        Kind::Field { name, .. } => 30 + spelt(name),
        Kind::Destructure { .. } | Kind::Import(_) => 2 * NODE,
        _ => 10,
    }
}

/// 0, 1 and 2 come first, then whole numbers and halves by size, then other fractions.
fn number_weight(value: f64) -> u64 {
    let size = u64::from((value.abs() as u64).saturating_add(1).ilog2()).min(40) + u64::from(value >= 2.0);
    let fraction = match value.fract() {
        0.0 => 0,
        0.5 => 5,
        _ => 10,
    };
    1 + size + fraction
}

/// The operator that stands for all those like it.
pub(super) fn plainest(op: BinaryOp) -> BinaryOp {
    use BinaryOp::*;
    match op {
        Add | Subtract | Multiply | Divide | Remainder => Add,
        BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight => BitAnd,
        Equal | NotEqual => Equal,
        Less | LessEqual | Greater | GreaterEqual => LessEqual,
    }
}

/// The module with its variables named in order of appearance. Names of builtins mean something, and stay.
fn renamed(module: &Module) -> Module {
    let mut module = module.clone();
    let mut fresh = (0..)
        .map(nth_name)
        .filter(|name| !is_keyword(name.as_bytes()) && Global::named(name.as_bytes()).is_none());
    let mut names = FxHashMap::default();
    for id in module.nodes().collect::<Vec<NodeId>>() {
        let (Kind::Name(old) | Kind::Binder(old)) = *module.kind(id) else { continue };
        if old == Symbol::DISCARD || Global::named(module.tree.bytes(old)).is_some() {
            continue;
        }
        let new = *names.entry(old).or_insert_with(|| module.tree.intern(fresh.next().unwrap_or_default()));
        if let Kind::Name(name) | Kind::Binder(name) = &mut module.tree[id].kind {
            *name = new;
        }
    }
    module
}

/// `a` to `z`, then `a1` to `z1`, and so on.
fn nth_name(index: usize) -> String {
    let letter = char::from(b'a' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26) }
}
