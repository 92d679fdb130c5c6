//! Finding the features that a module uses, in its parse tree.

use std::collections::HashMap;

use lx_runtime::{Global, LxMember};
use lx_syntax::{BinaryOp, Kind, NodeId, Parsed, Source, Symbol, Tree, ensure_sufficient_stack};

use super::{Feature, Features};

pub(super) fn features(source: &Source, parsed: &Parsed) -> Features {
    let mut finder = FeatureFinder {
        source,
        tree: &parsed.tree,
        found: Features::default(),
        names: HashMap::new(),
        depth: 0,
    };
    finder.scope(parsed.root);
    finder.found
}

/// A walk that knows in which function each name is declared. It treats a function as one scope, so it can
/// only be wrong about a name that is both declared in a block and, outside that block, means something else.
struct FeatureFinder<'a> {
    source: &'a Source,
    tree: &'a Tree,
    found: Features,
    /// For each name, the depths of the enclosing functions that declare it.
    names: HashMap<Symbol, Vec<usize>>,
    depth: usize,
}

impl FeatureFinder<'_> {
    /// Walks a module or a function.
    fn scope(&mut self, root: NodeId) {
        let tree = self.tree;
        let (mut pending, mut nodes, mut declared) = (vec![root], Vec::new(), Vec::new());
        while let Some(id) = pending.pop() {
            nodes.push(id);
            match &tree[id].kind {
                Kind::Function(_) if id != root => pending.extend(tree.hoisted_binder(id)),
                Kind::Binder(name) => declared.push(*name),
                kind => kind.for_each_child(|child| pending.push(child)),
            }
        }
        self.depth += 1;
        declared.iter().for_each(|&name| self.names.entry(name).or_default().push(self.depth));
        for id in nodes {
            match tree[id].kind {
                Kind::Function(_) if id != root => ensure_sufficient_stack(|| self.scope(id)),
                _ => self.node(id),
            }
        }
        declared.iter().for_each(|&name| _ = self.names.entry(name).or_default().pop());
        self.depth -= 1;
    }

    fn node(&mut self, id: NodeId) {
        use BinaryOp::{BitAnd, BitOr, BitXor, ShiftLeft, ShiftRight};
        let tree = self.tree;
        let mut note = |feature, used: bool| {
            if used {
                self.found.insert(feature);
            }
        };
        match &tree[id].kind {
            Kind::Function(function) => {
                let start = &self.source.text()[tree[id].span.range()];
                let word = start.split(|byte| !(byte.is_ascii_alphanumeric() || *byte == b'_')).next();
                note(Feature::Lambdas, word != Some(b"fn"));
                note(Feature::NamedFunctionValues, function.name.is_some() && !function.hoisted);
                note(Feature::DefaultArguments, function.params.iter().any(|param| param.default.is_some()));
                note(Feature::Functions, true)
            }
            Kind::Name(name) => match (self.names.get(name).and_then(|it| it.last()), tree.bytes(*name)) {
                (Some(&depth), _) => note(Feature::Closures, depth < self.depth),
                (None, b"Fiber") => note(Feature::Fibers, true),
                (None, b"Date") => note(Feature::System, true),
                (None, b"Math") => note(Feature::Math, true),
                (None, b"first" | b"last" | b"each" | b"fold" | b"map" | b"sort") => {
                    note(Feature::Prelude, true)
                }
                (None, _) => {}
            },
            Kind::Binder(name) => note(Feature::ShadowedBuiltins, Global::named(tree.bytes(*name)).is_some()),
            Kind::If { condition, .. } => note(
                Feature::IfLet,
                matches!(tree[*condition].kind, Kind::Let { .. } | Kind::Destructure { .. }),
            ),
            Kind::Loop(it) => {
                note(Feature::Collect, it.collect);
                note(Feature::Loops, true)
            }
            Kind::ForIn(it) => {
                note(Feature::Collect, it.collect);
                note(Feature::Loops, true);
                note(Feature::ForIn, true)
            }
            Kind::Field { object, name } if is_lx(tree, *object) => {
                note(Feature::Pcall, tree.bytes(*name) == b"pcall");
                note(Feature::System, is_system(&tree.text(*name)))
            }
            Kind::Binary { op: BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight, .. } => {
                note(Feature::Bitwise, true)
            }
            Kind::Destructure { .. } => note(Feature::Destructuring, true),
            Kind::Break | Kind::Continue => note(Feature::Jumps, true),
            Kind::Array(_) => note(Feature::Arrays, true),
            Kind::Map(_) => note(Feature::Maps, true),
            Kind::Enum(_) => note(Feature::Enums, true),
            Kind::Arrow { .. } => note(Feature::Arrows, true),
            Kind::Import(_) => note(Feature::Imports, true),
            Kind::Pipe { .. } | Kind::StageVariable(_) => note(Feature::Pipes, true),
            _ => {}
        }
    }
}

fn is_lx(tree: &Tree, id: NodeId) -> bool {
    matches!(tree[id].kind, Kind::Name(name) if tree.bytes(name) == b"Lx")
}

/// Whether a member of `Lx` belongs to the system library, and not to the core.
fn is_system(member: &str) -> bool {
    LxMember::named(member).is_some_and(|it| it != LxMember::Core)
}
