//! The parts of Lx that a program needs, that a target may lack, and that the generator can avoid.

use std::collections::HashMap;
use std::fmt;

use lx_runtime::{Global, Signature};
use lx_syntax::{BinaryOp, Kind, NodeId, Parsed, Source, Symbol, Tree, deeper};

spelled! {
    /// A part of the language or its library.
    #[non_exhaustive]
    pub enum Feature {
        /// `fn` and lambdas.
        Functions = "functions",
        /// A function that uses a variable from outside itself.
        Closures = "closures",
        /// `x => x`
        Lambdas = "lambdas",
        /// A named `fn` that is not a whole item of its block.
        NamedFunctionValues = "named-function-values",
        /// `fn f(x = 1)`
        DefaultArguments = "default-arguments",
        /// `let .{ a } = m`
        Destructuring = "destructuring",
        /// `if let`
        IfLet = "if-let",
        /// Any loop.
        Loops = "loops",
        /// A loop over an array or a string.
        ForIn = "for-in",
        /// `collect`
        Collect = "collect",
        /// `break` and `continue`.
        Jumps = "jumps",
        /// Array literals.
        Arrays = "arrays",
        /// Map literals.
        Maps = "maps",
        /// `enum`
        Enums = "enums",
        /// `a->f()`
        Arrows = "arrows",
        /// `&`, `|`, `^` and the shifts.
        Bitwise = "bitwise",
        /// `import`
        Imports = "imports",
        /// The `Fiber` namespace.
        Fibers = "fibers",
        /// `Lx.pcall`
        Pcall = "pcall",
        /// The `Math` namespace.
        Math = "math",
        /// `first`, `last`, `each`, `fold`, `map` and `sort`.
        Prelude = "prelude",
        /// A declaration with the name of a builtin.
        ShadowedBuiltins = "shadowed-builtins",
        /// Pipe stages. Optional.
        Pipes = "pipes",
        /// Compiler extensions and `lx.yaml`. Optional.
        Mods = "mods",
        /// Files, processes, the terminal and time. Optional.
        System = "system",
        /// The standard limits. Optional.
        Limits = "limits",
        /// Running objects of version 128. Optional.
        Objects = "objects",
    }
}

impl Feature {
    /// Whether an implementation conforms without it.
    pub fn is_optional(self) -> bool {
        matches!(self, Feature::Pipes | Feature::Mods | Feature::System | Feature::Limits | Feature::Objects)
    }
}

/// A set of features.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Features(u64);

impl Features {
    /// Every feature.
    pub fn all() -> Features {
        Feature::ALL.iter().copied().collect()
    }

    /// The features that one module uses. No tree shows `mods`, `limits` or `objects`.
    pub fn of(source: &Source, parsed: &Parsed) -> Features {
        let mut survey = Survey {
            source,
            tree: &parsed.tree,
            found: Features::default(),
            names: HashMap::new(),
            depth: 0,
        };
        survey.scope(parsed.root);
        survey.found
    }

    /// Whether the set has this feature.
    pub fn contains(self, feature: Feature) -> bool {
        self.0 & (1 << feature as u32) != 0
    }

    /// Adds a feature.
    pub fn insert(&mut self, feature: Feature) {
        self.0 |= 1 << feature as u32;
    }

    /// The features of either set.
    pub fn union(self, other: Features) -> Features {
        Features(self.0 | other.0)
    }

    /// The features that `other` does not have.
    pub fn without(self, other: Features) -> Features {
        Features(self.0 & !other.0)
    }

    /// Whether the set has no feature.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The features, in the order of [`Feature::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::ALL.iter().copied().filter(move |&feature| self.contains(feature))
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Features {
        Features(features.into_iter().fold(0, |bits, feature| bits | (1 << feature as u32)))
    }
}

impl fmt::Display for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(Feature::name).collect::<Vec<_>>().join(", "))
    }
}

impl fmt::Debug for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}]")
    }
}

/// Whether a member of `Lx` belongs to the system library, and not to the core.
fn is_system(member: &str) -> bool {
    let mut members = Signature::paths().filter_map(|path| path.strip_prefix("Lx.")?.split('.').next());
    !matches!(member, "args" | "error" | "exit" | "pcall" | "stderr") && members.any(|it| it == member)
}

/// A walk that knows in which function each name is declared. It treats a function as one scope, so it can
/// only be wrong about a name that is both declared in a block and, outside that block, means something else.
struct Survey<'a> {
    source: &'a Source,
    tree: &'a Tree,
    found: Features,
    /// For each name, the depths of the enclosing functions that declare it.
    names: HashMap<Symbol, Vec<usize>>,
    depth: usize,
}

impl Survey<'_> {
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
                Kind::Function(_) if id != root => deeper(|| self.scope(id)),
                _ => self.node(id),
            }
        }
        declared.iter().for_each(|&name| _ = self.names.entry(name).or_default().pop());
        self.depth -= 1;
    }

    fn node(&mut self, id: NodeId) {
        use BinaryOp::{BitAnd, BitOr, BitXor, ShiftLeft, ShiftRight};
        let tree = self.tree;
        let mut note = |feature, used: bool| used.then(|| self.found.insert(feature));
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
                (None, _) => None,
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
            Kind::Field { object, name } if matches!(tree[*object].kind, Kind::Name(it) if tree.bytes(it) == b"Lx") =>
            {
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
            _ => None,
        };
    }
}
