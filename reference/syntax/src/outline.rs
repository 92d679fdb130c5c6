//! Dumps a tree as an indented list of its nodes, for debugging and for comparing trees.

use crate::{Kind, NodeId, Tree, quote};

/// Deeper nodes show their depth as a number, so that the outline of a long chain stays linear in size.
const MAX_INDENT: usize = 40;

/// One line for each node under `root`: what it is, then whatever `annotate` says of it.
pub fn outline(tree: &Tree, root: NodeId, annotate: impl Fn(NodeId) -> String) -> String {
    outline_lines(tree, root, annotate).collect()
}

/// The lines of an [`outline`], each with its line end, for a caller that need not hold them all.
pub fn outline_lines(
    tree: &Tree,
    root: NodeId,
    annotate: impl Fn(NodeId) -> String,
) -> impl Iterator<Item = String> {
    let mut pending = vec![(root, 0)];
    std::iter::from_fn(move || {
        let (id, depth) = pending.pop()?;
        let first_child = pending.len();
        tree[id].kind.for_each_child(|child| pending.push((child, depth + 1)));
        pending[first_child..].reverse();
        let indent = "  ".repeat(depth.min(MAX_INDENT));
        let depth = if depth > MAX_INDENT { format!("({depth}) ") } else { String::new() };
        Some([&indent, &depth, &label(tree, id), &annotate(id), "\n"].concat())
    })
}

fn label(tree: &Tree, id: NodeId) -> String {
    let quoted = |symbol| String::from_utf8_lossy(&quote(tree.bytes(symbol))).into_owned();
    let flags = |name: &str, flags: &[(bool, &str)]| {
        flags.iter().filter(|(set, _)| *set).fold(name.to_owned(), |text, (_, flag)| text + " " + flag)
    };
    match &tree[id].kind {
        Kind::Nil => "Nil".into(),
        Kind::Bool(value) => format!("Bool {value}"),
        Kind::Number(value) => format!("Number {value}"),
        Kind::Str(text) => format!("String {}", quoted(*text)),
        Kind::Name(name) => format!("Name {}", tree.text(*name)),
        Kind::Binder(name) => format!("Binder {}", tree.text(*name)),
        Kind::Array(_) => "Array".into(),
        Kind::Map(_) => "Map".into(),
        Kind::Enum(_) => "Enum".into(),
        Kind::Unary { op, .. } => format!("Unary {}", op.text()),
        Kind::Binary { op, .. } => format!("Binary {}", op.text()),
        Kind::Logical { op, .. } => format!("Logical {}", op.text()),
        Kind::Assign { .. } => "Assign".into(),
        Kind::Index { .. } => "Index".into(),
        Kind::Field { name, .. } => format!("Field {}", tree.text(*name)),
        Kind::Call { .. } => "Call".into(),
        Kind::Arrow { .. } => "Arrow".into(),
        Kind::Let { .. } => "Let".into(),
        Kind::Destructure { .. } => "Destructure".into(),
        Kind::Block(_) => "Block".into(),
        Kind::If { .. } => "If".into(),
        Kind::Function(function) => {
            flags("Function", &[(function.name.is_some(), "named"), (function.hoisted, "hoisted")])
        }
        Kind::Loop(it) => flags(
            "Loop",
            &[
                (it.collect, "collect"),
                (it.init.is_some(), "init"),
                (it.condition.is_some(), "condition"),
                (it.update.is_some(), "update"),
            ],
        ),
        Kind::ForIn(it) => flags("ForIn", &[(it.collect, "collect")]),
        Kind::Return(_) => "Return".into(),
        Kind::Break => "Break".into(),
        Kind::Continue => "Continue".into(),
        Kind::Import(path) => format!("Import {}", quoted(*path)),
        Kind::Pipe { .. } => "Pipe".into(),
        Kind::Stage(stage) => {
            let size = stage.size.map(|size| format!("({size})")).unwrap_or_default();
            flags(&format!("Stage |{}{size}", tree.text(stage.kind)), &[(stage.alias.is_some(), "aliased")])
        }
        Kind::StageVariable(name) => format!("StageVariable {}", tree.text(*name)),
        Kind::Sequence(_) => "Sequence".into(),
        Kind::Length(_) => "Length".into(),
        // Spec: recovery.tree.shown
        Kind::Invalid { why, .. } => format!("Invalid {}", why.name()),
    }
}
