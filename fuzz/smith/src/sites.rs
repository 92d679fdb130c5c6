//! Finds the expressions of a parsed file that can be wrapped in another without changing the file's meaning.

use lx_syntax::{Kind, NodeId, Parsed, Source, Tree, ensure_sufficient_stack, parse};

/// An expression that declares nothing for the code after it, and that no jump leaves.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) node: NodeId,
    /// The innermost block around the expression.
    pub(crate) block: NodeId,
    /// The item of that block which contains the expression.
    pub(crate) item: NodeId,
}

/// The decoded text and the tree of a file, if it has no syntax error.
pub(crate) fn parsed(text: &[u8]) -> Option<(Source, Parsed)> {
    let source = Source::new("", text);
    let parsed = parse(&source);
    parsed.is_valid().then_some((source, parsed))
}

pub(crate) fn find(tree: &Tree, root: NodeId) -> Vec<Site> {
    let mut sites = Vec::new();
    visit(tree, Site { node: root, block: root, item: root }, false, &mut sites);
    sites
}

/// Whether an expression affects the code around it, by declaring a name or by jumping out.
#[derive(Clone, Copy, Default)]
struct Escapes {
    declaration: bool,
    jump: bool,
}

fn visit(tree: &Tree, site: Site, is_expression: bool, sites: &mut Vec<Site>) -> Escapes {
    let kind = &tree[site.node].kind;
    let mut escapes = Escapes::default();
    kind.for_each_child(|node| {
        let place = if let Kind::Block(_) = kind {
            Site { node, block: site.node, item: node }
        } else {
            Site { node, ..site }
        };
        let inner =
            ensure_sufficient_stack(|| visit(tree, place, stands_as_expression(tree, kind, node), sites));
        escapes = Escapes {
            declaration: escapes.declaration || inner.declaration,
            jump: escapes.jump || inner.jump,
        };
    });
    match kind {
        Kind::Let { .. } | Kind::Destructure { .. } => escapes.declaration = true,
        Kind::Return(_) | Kind::Break | Kind::Continue => escapes.jump = true,
        Kind::Block(_) => escapes.declaration = false,
        Kind::Function(function) => escapes = Escapes { declaration: function.hoisted, jump: false },
        _ => {}
    }
    if is_expression && !escapes.declaration && !escapes.jump {
        sites.push(site);
    }
    escapes
}

/// Whether any other expression could be written in the place of `child`.
fn stands_as_expression(tree: &Tree, parent: &Kind, child: NodeId) -> bool {
    match parent {
        _ if matches!(tree[child].kind, Kind::Binder(_) | Kind::Stage(_)) => false,
        Kind::Enum(_) => false,
        Kind::Assign { target: fixed, .. } | Kind::Arrow { call: fixed, .. } => child != *fixed,
        Kind::If { condition: only, .. } | Kind::Destructure { value: only, .. } => child == *only,
        Kind::Loop(repetition) => child != repetition.body,
        Kind::ForIn(walk) => child != walk.body,
        Kind::Function(function) => child != function.body || !matches!(tree[child].kind, Kind::Block(_)),
        Kind::Stage(stage) => Some(child) == stage.predicate,
        // A key may be a bare word, and the value in `.{x}` is its key as well.
        Kind::Map(entries) => {
            entries.iter().any(|it| it.value == child && tree[it.key].span != tree[child].span)
        }
        _ => true,
    }
}
