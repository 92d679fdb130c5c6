//! The reduction passes, which list the edits to try. Those that remove the most come first.

use std::cmp::Reverse;

use lx_runtime::Global;
use lx_syntax::{BinaryOp, ForIn, Kind, Loop, NodeId, quote};

use super::edit::{Change, Edit};
use super::interestingness::InterestingnessTest;
use super::split::chunks;
use super::tree::TreeCandidate;
use super::values;
use crate::module::{Module, Role, Site};

/// A group of edits that are tried together in one sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pass {
    /// Drops modules, and items of blocks.
    Delete,
    /// Replaces a statement by the items of a block inside it.
    Unwrap,
    /// Replaces an expression by the value that it had when the oracle ran it.
    Fold,
    /// Drops arguments, members, parameters, stages and optional parts.
    Prune,
    /// Replaces an expression by a part of itself.
    Hoist,
    /// Inlines variables, calls and modules.
    Inline,
    /// Replaces a construct by a plainer one.
    Plain,
    /// Replaces an expression by a small literal.
    Simplify,
}

impl Pass {
    pub(super) const ALL: &[Pass] = &[
        Pass::Delete,
        Pass::Unwrap,
        Pass::Fold,
        Pass::Prune,
        Pass::Hoist,
        Pass::Inline,
        Pass::Plain,
        Pass::Simplify,
    ];
    /// The passes that often leave a program's output as it was.
    pub(super) const STRUCTURAL: &[Pass] =
        &[Pass::Delete, Pass::Unwrap, Pass::Fold, Pass::Prune, Pass::Inline];

    pub(super) fn edits(self, candidate: &TreeCandidate, test: &dyn InterestingnessTest) -> Vec<Edit> {
        let mut edits = Vec::new();
        for (index, module) in candidate.modules() {
            let values =
                if self == Pass::Fold { values::observe(candidate, index, test) } else { Default::default() };
            for site in module.sites(index > 0) {
                let changes = match self {
                    Pass::Delete => deletions(module, site),
                    Pass::Unwrap => unwrappings(module, site),
                    Pass::Fold => values.get(&site.id.get()).map(source).into_iter().collect(),
                    Pass::Prune => prunings(module, site),
                    Pass::Hoist => hoistings(module, site),
                    Pass::Inline => inlinings(module, site),
                    Pass::Plain => plainer(module, site),
                    Pass::Simplify => literals(module, site),
                };
                edits.extend(changes.into_iter().map(|change| Edit { module: index, node: site.id, change }));
            }
        }
        for (index, module) in candidate.modules().skip(1).filter(|_| self == Pass::Delete) {
            edits.extend([Change::DropModule, Change::MakeEntry].map(|change| Edit {
                module: index,
                node: module.root,
                change,
            }));
        }
        edits
    }
}

/// Deletions of the entry module's last items, longest first.
pub(super) fn cuts(candidate: &TreeCandidate) -> Vec<Edit> {
    let Some((_, entry)) = candidate.modules().next() else { return Vec::new() };
    let items = entry.children(entry.root);
    let step = items.len().div_ceil(64).max(1);
    let cut =
        |from: usize| Edit { module: 0, node: entry.root, change: Change::Remove(items[from..].to_vec()) };
    (1..items.len()).step_by(step).map(cut).collect()
}

fn deletions(module: &Module, site: Site) -> Vec<Change> {
    match module.kind(site.id) {
        Kind::Block(items) => removals(items),
        _ => Vec::new(),
    }
}

fn removals(list: &[NodeId]) -> Vec<Change> {
    chunks(list).map(|chunk| Change::Remove(chunk.to_vec())).collect()
}

fn unwrappings(module: &Module, site: Site) -> Vec<Change> {
    if site.role == Role::Fixed || !matches!(module.kind(site.parent), Kind::Block(_)) {
        return Vec::new();
    }
    let is_block = |id: &NodeId| matches!(module.kind(*id), Kind::Block(_));
    let mut blocks: Vec<NodeId> =
        module.tree.descendants(site.id).take(200).filter(is_block).take(3).collect();
    // The longest block is the most likely to matter, however deeply it is nested.
    let longest =
        module.tree.descendants(site.id).filter(is_block).max_by_key(|&block| module.children(block).len());
    blocks.splice(..0, longest.filter(|block| !blocks.contains(block)));
    blocks.retain(|&block| !module.children(block).is_empty());
    blocks.into_iter().map(Change::Splice).collect()
}

fn prunings(module: &Module, site: Site) -> Vec<Change> {
    let each =
        |parts: &[Option<NodeId>]| parts.iter().flatten().map(|&part| Change::Remove(vec![part])).collect();
    match module.kind(site.id) {
        Kind::Array(list) | Kind::Call { args: list, .. } | Kind::Pipe { stages: list, .. } => removals(list),
        Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
            removals(&entries.iter().map(|entry| entry.key).collect::<Vec<_>>())
        }
        Kind::Let { value: part, .. }
        | Kind::Return(part)
        | Kind::If { otherwise: part, .. }
        | Kind::ForIn(ForIn { index: part, .. }) => each(&[*part]),
        Kind::Loop(Loop { init, update, .. }) => each(&[*init, *update]),
        Kind::Stage(stage) => each(&[stage.alias, stage.predicate]),
        Kind::Function(function) => {
            let (binders, mut optional): (Vec<_>, Vec<_>) =
                function.params.iter().map(|param| (param.binder, param.default)).unzip();
            optional.push(function.name);
            [removals(&binders), each(&optional)].concat()
        }
        _ => Vec::new(),
    }
}

/// The expressions directly inside a node, looking through bodies, stages and other fixed parts.
fn operands(module: &Module, id: NodeId) -> Vec<NodeId> {
    let inside = |child: NodeId| match module.kind(child) {
        Kind::Binder(_) => Vec::new(),
        Kind::Stage(stage) => stage.predicate.into_iter().collect(),
        Kind::Block(items) if items.len() == 1 => items.clone(),
        _ => vec![child],
    };
    let is_callee = |child: &NodeId| {
        matches!(module.kind(id), Kind::Call { callee, .. } if callee == child)
            && matches!(module.kind(*child), Kind::Name(_))
    };
    module.children(id).into_iter().filter(|child| !is_callee(child)).flat_map(inside).collect()
}

/// How many descendants of a node are tried in its place. Long lists have been pruned by an earlier pass.
const MAX_HOISTS: usize = 6;

fn hoistings(module: &Module, site: Site) -> Vec<Change> {
    let is_else =
        matches!((module.kind(site.parent), module.kind(site.id)), (Kind::If { .. }, Kind::If { .. }));
    if site.role == Role::Fixed && !is_else {
        return Vec::new();
    }
    let children = operands(module, site.id);
    let grandchildren = children.iter().flat_map(|&child| operands(module, child));
    let bodies = module.children(site.id).into_iter().filter(|_| is_else);
    let mut parts: Vec<NodeId> =
        children.iter().copied().chain(bodies).chain(grandchildren).take(MAX_HOISTS).collect();
    // If the value is unused, hoisting a leaf is the same as deleting the node, which another pass tries.
    parts.retain(|&part| site.role != Role::Effect || !module.children(part).is_empty());
    parts.sort_by_key(|&part| Reverse(module.tree.descendants(part).take(8).count()));
    links(module, site).into_iter().chain(parts).map(Change::Hoist).collect()
}

/// For the top of a long chain of similar nodes, the nodes that are a half, a quarter, an eighth and so on of
/// the way down.
fn links(module: &Module, site: Site) -> Vec<NodeId> {
    let alike = |a, b| std::mem::discriminant(module.kind(a)) == std::mem::discriminant(module.kind(b));
    if alike(site.id, site.parent) {
        return Vec::new();
    }
    let below = |&link: &NodeId| {
        let children = operands(module, link);
        let grandchildren = children.iter().take(MAX_HOISTS).flat_map(|&child| operands(module, child));
        children.iter().copied().chain(grandchildren).find(|&part| alike(part, link))
    };
    let chain: Vec<NodeId> = std::iter::successors(Some(site.id), below).collect();
    let depths = std::iter::successors(Some(chain.len() / 2), |depth| Some(depth / 2));
    depths.take_while(|&depth| depth > 2).map(|depth| chain[depth]).collect()
}

fn inlinings(module: &Module, site: Site) -> Vec<Change> {
    match module.kind(site.id) {
        Kind::Call { callee, .. } if matches!(module.kind(*callee), Kind::Function(_)) => {
            vec![Change::Inline]
        }
        Kind::Import(_) => vec![Change::Inline],
        Kind::Assign { .. }
            if site.role == Role::Effect && matches!(module.kind(site.parent), Kind::Block(_)) =>
        {
            vec![Change::Inline]
        }
        _ if module.is_declaration(site.id) => vec![Change::Inline],
        _ => Vec::new(),
    }
}

fn plainer(module: &Module, site: Site) -> Vec<Change> {
    let mut changes = Vec::new();
    match module.kind(site.id) {
        Kind::Binder(_) => changes.push(Change::Unshadow),
        Kind::Name(name) if Global::named(module.tree.bytes(*name)).is_some() => {
            changes.push(source("println"))
        }
        Kind::Binary { .. } => {
            changes.extend([Change::Isolate(0), Change::Isolate(1)]);
            changes.extend([Change::KeepOperands, Change::Operator(BinaryOp::Add), Change::Plain]);
        }
        _ if site.role == Role::Fixed && !matches!(module.kind(site.id), Kind::Stage(_)) => {}
        Kind::Map(_) | Kind::Index { .. } | Kind::Call { .. } | Kind::Assign { .. } => {
            changes.push(Change::KeepOperands)
        }
        _ if module.children(site.id).is_empty() => {}
        _ => changes.push(Change::Plain),
    }
    if site.role != Role::Fixed && matches!(module.kind(site.parent), Kind::Block(_)) {
        let parts = module.tree.descendants(site.id).skip(1).take(3 * MAX_HOISTS);
        let computed =
            |&part: &NodeId| !module.kind(part).is_literal() && !matches!(module.kind(part), Kind::Binder(_));
        changes.extend(parts.filter(computed).map(Change::Print));
    }
    changes
}

fn literals(module: &Module, site: Site) -> Vec<Change> {
    if site.role != Role::Value || module.is_declaration(site.id) {
        return Vec::new();
    }
    let simplest = ["nil", "0", "1"].map(source);
    let smaller = match module.kind(site.id) {
        Kind::Number(value) => {
            let below = (value / 2.0).floor().clamp(2.0, 2_f64.powi(31));
            [2.0, 0.5, value.trunc(), below].map(|number| source(number.to_string())).to_vec()
        }
        Kind::Str(text) => {
            let text = module.tree.bytes(*text);
            // Delete whole characters, so that valid UTF-8 stays valid.
            let starts: Vec<usize> =
                (0..text.len()).filter(|&at| text[at] & 0xC0 != 0x80).chain([text.len()]).collect();
            let characters: Vec<&[usize]> = starts.windows(2).collect();
            let without =
                |run: &[&[usize]]| quote(&[&text[..run[0][0]], &text[run[run.len() - 1][1]..]].concat());
            chunks(&characters).take(4 * MAX_HOISTS).map(without).chain([quote(b"a")]).map(source).collect()
        }
        Kind::Name(_) | Kind::Nil | Kind::Bool(_) => Vec::new(),
        _ => ["[]", "\"\"", "fn() {}"].map(source).to_vec(),
    };
    simplest.into_iter().chain(smaller).collect()
}

fn source(text: impl AsRef<[u8]>) -> Change {
    Change::Source(text.as_ref().into())
}
