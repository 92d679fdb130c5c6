//! Candidates that are edited as syntax trees, the weights that say which is simpler, and canonical variable
//! names.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;

use lx_runtime::Global;
use lx_smith::{Program, Switches};
use lx_syntax::{BinaryOp, Kind, LogicalOp, NodeId, Symbol, is_keyword};
use rustc_hash::{FxHashMap, FxHasher};

use super::edit::{Change, Edit, canonical_operator};
use super::search::Candidate;
use crate::module::{Module, Role, Site};

/// A program under reduction. Edits keep node ids valid, so a list of edits can be computed in advance.
#[derive(Clone, Debug)]
pub(super) struct TreeCandidate {
    /// The modules, with the entry first. A dropped file leaves `None`, so that indices stay valid.
    modules: Vec<Option<Module>>,
    /// Whether variables are printed as `a`, `b`, `c` in order, which makes equal programs equal texts.
    pub(super) renames: bool,
    weight: u64,
    declarations_as_values: usize,
    declarations_as_operands: usize,
}

impl TreeCandidate {
    pub(super) fn parse(program: &Program) -> Option<TreeCandidate> {
        let modules =
            program.files.iter().map(|file| Module::parse(file).map(Some)).collect::<Option<_>>()?;
        Some(TreeCandidate::new(modules, true))
    }

    fn new(modules: Vec<Option<Module>>, renames: bool) -> TreeCandidate {
        let (mut weight, mut declarations_as_values, mut declarations_as_operands) = (0, 0, 0);
        for (index, module) in modules.iter().enumerate() {
            let Some(module) = module else { continue };
            let sites = module.sites(index > 0);
            weight += MODULE + SHADOWING * module.bindings().shadowing.len() as u64;
            weight += sites.iter().map(|site| node_weight(module, site)).sum::<u64>();
            for site in sites.iter().filter(|site| site.role == Role::Value && module.is_declaration(site.id))
            {
                declarations_as_values += 1;
                declarations_as_operands += usize::from(module.is_operand(site));
            }
        }
        TreeCandidate { modules, renames, weight, declarations_as_values, declarations_as_operands }
    }

    pub(super) fn modules(&self) -> impl Iterator<Item = (usize, &Module)> {
        self.modules.iter().enumerate().filter_map(|(index, module)| Some((index, module.as_ref()?)))
    }
}

impl Candidate for TreeCandidate {
    type Edit = Edit;

    fn edited(&self, edit: &Edit) -> Option<TreeCandidate> {
        let next = TreeCandidate::new(edit.apply(&self.modules)?, self.renames);
        // Deleting the last item of a block can make a declaration the block's value, and unwrapping that
        // block makes it an operand. Each is a rare construct which the original lacked, so the reduction
        // could slip to a different bug.
        let gains_construct = next.declarations_as_values > self.declarations_as_values
            || next.declarations_as_operands > self.declarations_as_operands;
        (next.weight < self.weight && !gains_construct).then_some(next)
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
        let mut hash_shape = |id| {
            module.tree.descendants(id).take(4).for_each(|id| discriminant(module.kind(id)).hash(&mut hasher))
        };
        match &edit.change {
            Change::Remove(parts) => {
                parts.iter().take(1).for_each(|&part| hash_shape(part));
                parts.len().hash(&mut hasher);
            }
            Change::Hoist(inner) => [edit.node, *inner].into_iter().for_each(hash_shape),
            _ => hash_shape(edit.node),
        }
        hasher.finish()
    }
}

const NODE: u64 = 100;
const MODULE: u64 = 5 * NODE;
const SHADOWING: u64 = 10;

/// The weight of one node. Every edit must lower the total weight, so reduction terminates. Among programs of
/// equal size the weights prefer the simplest, so that programs with the same bug reduce to the same result.
fn node_weight(module: &Module, site: &Site) -> u64 {
    let text_weight = |symbol: &Symbol| {
        let text = module.tree.bytes(*symbol);
        2 * text.len() as u64 + u64::from(text != b"a")
    };
    let is_println =
        |id| matches!(module.kind(id), Kind::Name(name) if module.tree.bytes(*name) == b"println");
    // Printing is the simplest use of a value, so a whole `println` call weighs less than any other node.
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
        Kind::Str(text) => 4 + text_weight(text),
        Kind::Name(_) if is_println(site.id) => 50,
        Kind::Name(name) | Kind::Binder(name) if Global::named(module.tree.bytes(*name)).is_some() => 70,
        Kind::Name(_) | Kind::Binder(_) | Kind::StageVariable(_) => 60,
        Kind::Binary { op, .. } => {
            20 + u64::from(*op != canonical_operator(*op))
                + u64::from(canonical_operator(*op) != BinaryOp::Add)
        }
        Kind::Logical { op, .. } => 30 + u64::from(*op == LogicalOp::Or),
        Kind::Function(function) if !matches!(module.kind(function.body), Kind::Block(_)) => 2 * NODE,
        Kind::Function(function) if function.hoisted => 0,
        Kind::Loop(repetition) => 40 + u64::from(repetition.collect),
        Kind::ForIn(walk) => 40 + u64::from(walk.collect),
        Kind::Stage(stage) => {
            u64::from(stage.size.unwrap_or(0).min(50)) + u64::from(module.tree.bytes(stage.kind) != b"map")
        }
        Kind::Field { name, .. } => 30 + text_weight(name),
        Kind::Destructure { .. } | Kind::Import(_) => 2 * NODE,
        _ => 10,
    }
}

/// The lightest numbers are 0, 1 and 2, then whole numbers and halves by magnitude, then other fractions.
fn number_weight(value: f64) -> u64 {
    let size = u64::from((value.abs() as u64).saturating_add(1).ilog2()).min(40) + u64::from(value >= 2.0);
    let fraction = match value.fract() {
        0.0 => 0,
        0.5 => 5,
        _ => 10,
    };
    1 + size + fraction
}

/// Renames the variables of a module in order of appearance. Names of builtins are left unchanged.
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
