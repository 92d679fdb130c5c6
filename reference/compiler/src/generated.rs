//! The rules for diagnostics about code that mods have generated, copied or moved (`mod.error.*`).

use lx_syntax::{Annotation, Code, Kind, Label, NodeId, Problem, Severity};
use rustc_hash::FxHashSet;

use crate::{Place, Unit};

impl Unit {
    /// Keeps one of the problems that say the same about the same node of the source. There are several if a
    /// mod has copied that node, or has generated the same code for it twice.
    // Spec: mod.error.once
    pub(crate) fn remove_repeats(&self, problems: &mut Vec<Problem<Place>>) {
        let mut seen = FxHashSet::default();
        problems.retain(|problem| match problem.place {
            Place::Node(id) => seen.insert((problem.code, self.origin(id), problem.message.clone())),
            Place::Text(_) => true,
        });
    }

    /// Drops the lints about unused variables whose names are in code that a mod has taken out.
    // Spec: mod.error.removed
    pub(crate) fn remove_lints_of_removed_uses(&self, lints: &mut Vec<Problem<Place>>) {
        let Some(root) = self.amended_root().filter(|_| !lints.is_empty()) else { return };
        let uses = |root| {
            self.tree.descendants(root).filter_map(|id| match self.tree[id].kind {
                Kind::Name(name) => Some((self.origin(id), name)),
                _ => None,
            })
        };
        let kept: FxHashSet<_> = uses(root).collect();
        let removed = uses(self.parse_root()).filter(|written| !kept.contains(written));
        let names: FxHashSet<_> = removed.map(|(_, name)| name).collect();
        lints.retain(|lint| match (lint.code, lint.place) {
            (Code::UnusedVariable, Place::Node(binder)) => !names.contains(&self.tree.declared_name(binder)),
            _ => true,
        });
    }

    /// One label for each mod whose code a problem involves: as its node, as an operand of that, or as the
    /// node of one of its labels.
    // Spec: mod.error.label
    pub(crate) fn labels_of_authors(
        &self,
        problem: &Problem<Place>,
        annotation: &Annotation<Place>,
    ) -> Vec<Label> {
        let Place::Node(id) = problem.place else { return Vec::new() };
        if self.author_labels.is_empty() || problem.severity == Severity::Note {
            return Vec::new();
        }
        let mut involved = vec![id];
        involved.extend(annotation.labels.iter().filter_map(|&(place, _)| match place {
            Place::Node(labelled) => Some(labelled),
            Place::Text(_) => None,
        }));
        // A mod can break the user's code without changing it: by copying a declaration, so that it clashes
        // with itself, or by putting a jump where it is not allowed.
        let is_copied = involved[1..].iter().any(|&other| self.origin(other) == self.origin(id));
        let is_jump = matches!(
            problem.code,
            Code::JumpOutsideLoop
                | Code::JumpNotLast
                | Code::JumpCrossesPredicate
                | Code::ReturnOutsideFunction
        );
        if is_copied || is_jump {
            involved.extend(self.generated_node_around(id));
        }
        if !matches!(self.tree[id].kind, Kind::Block(_)) {
            self.tree[id].kind.for_each_child(|operand| involved.push(operand));
        }

        let mut labels = Vec::new();
        for author in involved.into_iter().filter_map(|node| self.author(node)) {
            let known = self.author_labels.iter().find(|(description, _)| **description == *author);
            labels.extend(known.map(|(_, label)| label.clone()).filter(|label| !labels.contains(label)));
        }
        labels
    }

    /// The innermost generated node that contains the user's code from which `id` derives.
    fn generated_node_around(&self, id: NodeId) -> Option<NodeId> {
        let origin = self.origin(id);
        let mut pending = vec![(self.amended_root()?, None)];
        while let Some((node, around)) = pending.pop() {
            let is_generated = self.author(node).is_some();
            if !is_generated && around.is_some() && self.origin(node) == origin {
                return around;
            }
            let around = if is_generated { Some(node) } else { around };
            self.tree[node].kind.for_each_child(|child| pending.push((child, around)));
        }
        None
    }
}
