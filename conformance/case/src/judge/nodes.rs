//! Checks the ids and origins of nodes, across the trees that a module has after each pass.
//!
//! A target's lists may leave nodes out. A check that needs such a node shows nothing.

use std::collections::{HashMap, HashSet};

use super::evidence::{NodeList, Observation, ObservedNode};
use super::mismatch::Mismatch;
use super::step::Step;
use crate::FailureKind;
use crate::format::{At, ExpectedOrigin, Unchanged};

const KIND: FailureKind = FailureKind::WrongInsides;

/// A later tree may have a node again, and a pass that works in place may change its position or its origin.
/// If both differ, the id stands for another node.
pub(super) fn unique_ids(_: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let mut earlier: HashMap<&str, &ObservedNode> = HashMap::new();
    for NodeList { after, nodes } in observation.nodes.as_ref()? {
        let mut in_this_tree = HashSet::new();
        for node in nodes {
            let is_repeated = !in_this_tree.insert(&node.id);
            let is_another = |it: &&ObservedNode| is_repeated || it.at != node.at && it.origin != node.origin;
            if let Some(other) = earlier.insert(&node.id, node).filter(is_another) {
                let found = format!("after {after}, the nodes at {} and {} share an id", other.at, node.at);
                return Some(vec![Mismatch::new(KIND, "ids", "one node for each id", found)]);
            }
        }
    }
    Some(Vec::new())
}

pub(super) fn origins(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let trees = observation.nodes.as_ref()?;
    let mut mismatches = Vec::new();
    for expected in &step.expect.nodes.as_ref()?.origins {
        mismatches.extend(check_origin(expected, trees)?);
    }
    Some(mismatches)
}

/// The mismatch in the first tree where a node with the name is elsewhere, or leads elsewhere.
fn check_origin(
    ExpectedOrigin { name, at }: &ExpectedOrigin,
    trees: &[NodeList],
) -> Option<Option<Mismatch>> {
    named(trees.first()?, name).next()?;
    let position = |node: &ObservedNode| match at.col {
        Some(_) => node.at.col.map(|_| node.at.clone()),
        None => Some(At { col: None, ..node.at.clone() }),
    };
    for tree in trees {
        let describe = |at: &At, origin: &str| format!("after {}, {name} at {at}, from {origin}", tree.after);
        let expected = describe(at, &format!("{name} at {at}"));
        for node in named(tree, name) {
            let origin = match fold(node, trees)? {
                Folded::To(it) => format!("{} at {}", it.name.as_deref().unwrap_or("a node"), position(it)?),
                Folded::Lost => "a node that has no origin".to_owned(),
                Folded::Cyclic => "a cycle of origins".to_owned(),
            };
            let found = describe(&position(node)?, &origin);
            if found != expected {
                return Some(Some(Mismatch::new(KIND, "origins", expected, found)));
            }
        }
    }
    Some(None)
}

/// Where the origins of a node lead.
enum Folded<'t> {
    /// To this node of the parse tree.
    To(&'t ObservedNode),
    /// To a node that a pass made, and gave no origin.
    Lost,
    Cyclic,
}

/// Follows the origins of a node. It is `None` if they lead to a node that no list has.
fn fold<'t>(mut node: &'t ObservedNode, trees: &'t [NodeList]) -> Option<Folded<'t>> {
    let find = |tree: &'t NodeList, id: &str| tree.nodes.iter().find(|it| it.id == id);
    let mut visited = HashSet::new();
    while visited.insert(&node.id) {
        if let Some(parsed) = find(trees.first()?, &node.id) {
            return Some(Folded::To(parsed));
        }
        let Some(origin) = &node.origin else { return Some(Folded::Lost) };
        node = trees.iter().find_map(|tree| find(tree, origin))?;
    }
    Some(Folded::Cyclic)
}

pub(super) fn unchanged(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let Unchanged { by, name } = step.expect.nodes.as_ref()?.unchanged.as_ref()?;
    let [before, after] = observation.nodes.as_ref()?.windows(2).find(|it| it[1].after == *by)? else {
        return None;
    };
    let describe = |it: &ObservedNode| format!("{} at {}", it.name.as_deref().unwrap_or("a node"), it.at);
    let [before, after]: [Vec<String>; 2] = [before, after].map(|tree| match name {
        Some(name) => {
            // The pass may move the nodes, as long as it keeps them.
            let mut nodes: Vec<String> = named(tree, name).map(describe).collect();
            nodes.sort_unstable();
            nodes
        }
        None => tree.nodes.iter().map(describe).collect(),
    });
    let mismatch = (before != after).then(|| Mismatch::of_lists(KIND, "unchanged nodes", &before, &after));
    (!before.is_empty()).then(|| Vec::from_iter(mismatch))
}

fn named<'t>(tree: &'t NodeList, name: &'t str) -> impl Iterator<Item = &'t ObservedNode> {
    tree.nodes.iter().filter(move |node| node.name.as_deref() == Some(name))
}
