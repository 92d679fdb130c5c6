//! Generates modules and their imports. A module imports only earlier ones, so there is no cycle.

use lx_syntax::{Kind, NodeId};

use super::context::{Effects, Frame};
use super::expressions::expression;
use super::types::Ty;
use super::{Gen, blocks, containers, random_type, statements};
use crate::Switch::*;

const PATHS: &[&str] = &["m.lx", "lib/util.lx", "lib/deep/m.lx"];
const EXPORTS: &[&str] = &["run", "state", "make", "Kind", "extra"];

/// The fuel for the top level of a module.
const FUEL: usize = 250;

#[derive(Clone)]
pub(super) struct Module {
    pub(super) path: &'static str,
    pub(super) root: NodeId,
    ty: Ty,
    cost: usize,
    /// Whether some file imports the module unconditionally.
    is_imported: bool,
}

/// Generates the modules that the entry file will import, each of about `size` expressions.
pub(super) fn define_all(g: &mut Gen<'_>, size: usize) {
    if g.try_use(Modules).is_none() {
        return;
    }
    let count = g.choices.pick(&[1, 1, 2, 2, 3]);
    for &path in &PATHS[..count] {
        g.budget = size;
        let mut ty = Ty::Nil;
        if g.error_to_inject.is_none() && g.choices.chance(3) {
            g.modules.push(Module { path, root: g.b.block([]), ty, cost: 1, is_imported: false });
            continue;
        }
        let frame = Frame { allowed: Effects::WRITES, fuel: FUEL, ..Frame::default() };
        let (root, frame) = g.in_frame(frame, |g| {
            blocks::module(g, |g| {
                let value;
                (value, ty) = exports(g);
                Some(if g.sometimes(25, Jumps) { g.b.add(Kind::Return(Some(value))) } else { value })
            })
        });
        g.modules.push(Module { path, root, ty, cost: 1 + FUEL - frame.fuel, is_imported: false });
    }
}

/// Emits an import of each module that no file imports yet, and perhaps of others.
pub(super) fn import_all(g: &mut Gen<'_>) {
    for index in 0..g.modules.len() {
        if (!g.modules[index].is_imported || g.choices.chance(40))
            && let Some(item) = g.isolated(|g| g.attempt(|g| declaration(g, index)))
        {
            g.emit(item);
            g.modules[index].is_imported = true;
        }
    }
}

/// An import as a statement, which runs its module again.
pub(super) fn import(g: &mut Gen<'_>) -> Option<NodeId> {
    let index = g.choices.any(0..g.modules.len())?;
    declaration(g, index)
}

/// A module's value, or a part of it.
pub(super) fn imported(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let index = g.choices.any(0..g.modules.len())?;
    let (import, ty) = (evaluation(g, index)?, g.modules[index].ty.clone());
    if ty.fits(goal) {
        return Some(import);
    }
    containers::step(g, import, &ty, |part| part.fits(goal)).map(|(part, _)| part)
}

fn declaration(g: &mut Gen<'_>, index: usize) -> Option<NodeId> {
    let (import, ty) = (evaluation(g, index)?, g.modules[index].ty.clone());
    match g.choices.below(5) {
        0 | 1 if matches!(ty, Ty::Record(_)) && g.try_use(Patterns).is_some() => {
            statements::destructure(g, import, &ty)
        }
        2 if g.try_use(UnusedResults).is_some() => Some(statements::discarded(g, import)),
        _ => statements::initialized(g, ty, |_| Some(import)),
    }
}

fn evaluation(g: &mut Gen<'_>, index: usize) -> Option<NodeId> {
    let Module { path, cost, .. } = g.modules[index];
    g.spend_fuel(cost)?;
    if !g.sometimes(50, ImportSpellings) {
        return Some(g.b.import(path));
    }
    Some(g.b.import(&match path.split_once('/') {
        Some((folder, _)) if g.choices.chance(40) => format!("{folder}/../{path}"),
        Some((folder, rest)) if g.choices.chance(40) => format!("{folder}//{rest}"),
        _ => format!("./{path}"),
    }))
}

/// The value of a module. It is usually a map of its variables, built as a literal or by stores.
fn exports(g: &mut Gen<'_>) -> (NodeId, Ty) {
    let (b, mut variables) = (g.b, g.readable_from(g.frame.base));
    if variables.is_empty() || g.avoided.contains(Maps) || g.choices.chance(25) {
        let ty = random_type::any(g);
        return (expression(g, &ty), ty);
    }
    g.choices.shuffle(&mut variables);
    let exported = EXPORTS.iter().copied().zip(variables);
    let ty = Ty::Record(exported.clone().map(|(key, index)| (key, g.variables[index].ty.clone())).collect());
    if g.choices.chance(70) {
        return (b.map(exported.map(|(key, index)| (b.string(key), g.reference(index)))), ty);
    }
    let map = g.fresh_name("exports");
    g.emit(b.declare(map, b.map([])));
    for (key, index) in exported {
        let store = b.assign(b.field(b.name(map), key), g.reference(index));
        g.emit(store);
    }
    (b.name(map), ty)
}
