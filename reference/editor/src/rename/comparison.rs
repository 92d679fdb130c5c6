//! Compares the build of a program with its build after a rename. The trees that the last pass left must be
//! the same, except for the spelling of variables and of the renamed key.

use lx_compiler::Unit;
use lx_host::Build;
use lx_syntax::{Code, Diagnostic, Kind, NodeId, Span, Symbol};
use rustc_hash::FxHashMap;

use super::{Names, Place, RenameError};
use crate::program::{Program, Site};

/// The fields and strings of `before` that have the new name in `after`. Fails if the builds differ in any
/// other way.
// Spec: editor.rename.meaning, editor.rename.mods
pub(super) fn respelled_keys(
    before: &Build,
    after: &Build,
    names: Names<'_>,
) -> Result<Vec<Site>, RenameError> {
    let mut respelled = Vec::new();
    for (module, (old, new)) in before.modules().iter().zip(after.modules()).enumerate() {
        let (old, new) = (old.unit(), new.unit());
        if old.source() == new.source() {
            continue;
        }
        let may_be_missing =
            |unit: &Unit, name: &str| unit.tree().error_regions().missing_code_mentions(name.as_bytes());
        if may_be_missing(old, names.old) || may_be_missing(new, names.new) {
            let error = errors(before).next();
            return Err(RenameError::Uncertain(error.map_or(Place::of(old, Span::default()), place_of)));
        }
        // Two trees are equal if their nodes are, in preorder, since a node's shape includes its children's
        // count.
        for (node, counterpart) in nodes(old).zip(nodes(new)) {
            let site = Site { module, node };
            match compare((old, node), (new, counterpart), names) {
                Change::None => {}
                Change::Key => respelled.push(site),
                // Spec: editor.rename.capture
                Change::Binding if old.author(node).is_none() => {
                    return Err(RenameError::Capture(Place::of(old, old.tree()[node].span)));
                }
                Change::Binding | Change::Other => return Err(Program::new(before).uncertain_at(site)),
            }
        }
    }
    // A mod may reject a name, or generate one that is taken.
    let mut growth = FxHashMap::<Code, isize>::default();
    for (build, change) in [(before, -1), (after, 1)] {
        errors(build).for_each(|error| *growth.entry(error.code).or_default() += change);
    }
    match errors(after).find(|error| growth[&error.code] > 0) {
        Some(error) => Err(RenameError::Uncertain(place_of(error))),
        None => Ok(respelled),
    }
}

impl Program<'_> {
    /// The error for a node of a latest tree that may depend on the old name.
    pub(super) fn uncertain_at(&self, site: Site) -> RenameError {
        let unit = self.build.modules()[site.module].unit();
        RenameError::Uncertain(Place::of(unit, unit.tree()[site.node].span))
    }
}

/// How a node differs from its counterpart after the rename.
enum Change {
    None,
    /// A field or a string has the new name in place of the old.
    Key,
    /// A name refers to something else.
    Binding,
    Other,
}

fn compare(old: (&Unit, NodeId), new: (&Unit, NodeId), names: Names<'_>) -> Change {
    let [old_variable, new_variable] = [old, new].map(|(unit, id)| unit.resolution()?.variable_at(id));
    let [(old_shape, old_text), (new_shape, new_text)] = [old, new].map(|(unit, id)| take_apart(unit, id));
    match (&old_shape, &new_shape) {
        (Kind::Name(_), Kind::Name(_)) | (Kind::Binder(_), Kind::Binder(_)) => {
            let is_same = old_variable == new_variable && (old_variable.is_some() || old_text == new_text);
            if is_same { Change::None } else { Change::Binding }
        }
        (Kind::Number(old), Kind::Number(new)) if old.to_bits() == new.to_bits() => Change::None,
        _ if old_shape != new_shape => Change::Other,
        _ if old_text == new_text => Change::None,
        (Kind::Str(_) | Kind::Field { .. }, _)
            if [old_text, new_text] == [names.old, names.new].map(str::as_bytes) =>
        {
            Change::Key
        }
        _ => Change::Other,
    }
}

/// Splits a node into its text and the rest, in which the symbol and the children are blanked out.
fn take_apart(unit: &Unit, id: NodeId) -> (Kind, &[u8]) {
    let (tree, mut shape) = (unit.tree(), unit.tree()[id].kind.clone());
    let blank = tree.id(1).unwrap_or(id);
    shape.for_each_child_mut(|child| *child = blank);
    let symbol = match &mut shape {
        Kind::Name(symbol)
        | Kind::Binder(symbol)
        | Kind::Str(symbol)
        | Kind::Import(symbol)
        | Kind::StageVariable(symbol)
        | Kind::Field { name: symbol, .. } => symbol,
        Kind::Stage(stage) => &mut stage.kind,
        _ => return (shape, &[]),
    };
    let text = tree.bytes(std::mem::replace(symbol, Symbol::DISCARD));
    (shape, text)
}

/// The nodes of the latest tree, without the wrappers that mark errors, since a rename may cure an error.
fn nodes(unit: &Unit) -> impl Iterator<Item = NodeId> {
    let is_wrapper = |id: NodeId| matches!(unit.tree()[id].kind, Kind::Invalid { original: Some(_), .. });
    unit.tree().descendants(unit.root()).filter(move |&id| !is_wrapper(id))
}

fn errors(build: &Build) -> impl Iterator<Item = &Diagnostic> {
    build.diagnostics().iter().filter(|diagnostic| diagnostic.is_error())
}

fn place_of(diagnostic: &Diagnostic) -> Place {
    Place(diagnostic.file.clone(), diagnostic.position)
}
