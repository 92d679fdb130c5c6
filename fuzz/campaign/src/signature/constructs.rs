//! Lists the constructs of a reduced program, ranked by how strongly each points to a particular bug.

use std::collections::BTreeSet;

use lx_runtime::Global;
use lx_smith::{File, Program};
use lx_syntax::{BinaryOp, Kind, NodeId, Symbol, UnaryOp, is_keyword};

use crate::bindings::Bindings;
use crate::module::{Module, Role, Site};
use crate::tokens::{TokenKind, token_count, tokens};
use crate::unspecified::{SizeLimit, exceeded_limits};

/// How strongly a construct points to a particular bug, strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// The program could not be made small. Its other constructs are then incidental.
    Size,
    /// Unusual bytes, or the tokens of a file that does not parse or that fails only with its own layout.
    Spelling,
    /// A construct that compilers handle specially, and that programs seldom use.
    Rare,
    /// A part of the language or the library.
    Feature,
    /// An unusual value.
    Literal,
    /// A construct that nearly every program has.
    Common,
}

pub(super) type Constructs = BTreeSet<(Rank, String)>;

/// A reduced program with more tokens than this fails because of its size, or ran out of budget.
const LARGE: usize = 200;
/// Builtins that most programs use to print or build values, and that therefore say little about a bug.
const PLAIN_BUILTINS: [&str; 6] = ["len", "print", "push", "range", "str", "type"];

/// The constructs of a program. `raises` says that it raises an error, in which case an unused operation
/// matters.
pub(super) fn of(program: &Program, raises: bool) -> Constructs {
    // Reduction leaves a manifest only where the failure needs it, and then the rest is mostly the mods' own
    // code.
    if program.manifest().is_some() {
        return Constructs::from([(Rank::Rare, "mods".to_owned())]);
    }
    let mut found = Constructs::new();
    for (index, file) in program.files.iter().enumerate() {
        let Some(module) = Module::parse(file) else {
            found.extend(spellings(file, true).into_iter().map(|name| (Rank::Spelling, name)));
            continue;
        };
        let printed = spellings(&module.print(), false);
        found.extend(spellings(file, false).difference(&printed).map(|name| (Rank::Spelling, name.clone())));
        let sites = module.sites(index > 0);
        let classifier = Classifier::new(&module, raises);
        for site in &sites {
            found.extend(classifier.rare(site).map(|name| (Rank::Rare, name.to_owned())));
            found.extend(classifier.ordinary(site));
        }
    }
    let size = exceeded_limits(program).first().map(SizeLimit::to_string);
    found.extend(
        size.or((token_count(program) > LARGE).then(|| "large".into())).map(|name| (Rank::Size, name)),
    );
    found
}

/// The names of a program's constructs and [details](Classifier::detail), other than its spellings, its size
/// and its rare constructs.
pub(crate) fn ordinary_constructs(program: &Program) -> Vec<String> {
    let mut names = BTreeSet::new();
    for (index, file) in program.files.iter().enumerate() {
        let Some(module) = Module::parse(file) else { continue };
        let classifier = Classifier::new(&module, false);
        for site in module.sites(index > 0) {
            names.extend(classifier.ordinary(&site).map(|(_, name)| name));
            names.extend(classifier.detail(&site).map(String::from));
        }
    }
    names.into_iter().collect()
}

/// The nodes that have to change for a module to lose a construct, in preorder of the constructs.
pub(crate) fn occurrences(module: &Module, imported: bool, raises: bool, construct: &str) -> Vec<NodeId> {
    let classifier = Classifier::new(module, raises);
    let mut nodes = Vec::new();
    for site in module.sites(imported) {
        let reads = classifier.late_reads(site.id).into_iter();
        nodes.extend(reads.filter(|(_, name)| *name == construct).map(|(read, _)| read));
        let ordinary = classifier.ordinary(&site).map(|(_, name)| name);
        if ![classifier.rare(&site), classifier.detail(&site), ordinary.as_deref()].contains(&Some(construct))
        {
            continue;
        }
        let jumps_in = |part| classifier.find(part, &|id| is_jump(module, id));
        let is_builtin = || module.global_path(site.id, &classifier.bindings).is_some();
        match (construct, module.kind(site.id), module.kind(site.parent)) {
            ("assignment-in-operand" | "mutation-in-operand", ..) => {}
            ("jump-in-operand", ..) => {
                nodes.extend(classifier.operands(site.id).into_iter().skip(1).flat_map(jumps_in))
            }
            ("jump-in-header", Kind::Loop(header), _) => {
                nodes.extend([header.condition, header.update].into_iter().flatten().flat_map(jumps_in))
            }
            // A builtin goes together with its call.
            (_, _, Kind::Call { callee, .. }) if *callee == site.id && is_builtin() => {
                nodes.push(site.parent)
            }
            _ => nodes.push(site.id),
        }
    }
    nodes
}

fn is_jump(module: &Module, id: NodeId) -> bool {
    matches!(module.kind(id), Kind::Break | Kind::Continue | Kind::Return(_))
}

/// The kind of unusual bytes that a token has, if any.
pub(crate) fn odd_spelling((class, text): (TokenKind, &[u8])) -> Option<&'static str> {
    match class {
        TokenKind::NonAscii => Some("non-ascii"),
        TokenKind::Comment if str::from_utf8(text).is_err() => Some("comment-not-utf8"),
        TokenKind::Comment => Some("comment"),
        TokenKind::Space if text.contains(&b'\r') => Some("carriage-return"),
        TokenKind::Punctuation if text[0].is_ascii_control() => Some("control-character"),
        TokenKind::String if text.contains(&b'\n') => Some("line-feed-in-string"),
        _ => None,
    }
}

/// The kinds of unusual bytes in a file or, if it has none, its keywords and punctuation.
fn spellings(file: &File, broken: bool) -> BTreeSet<String> {
    let mark = |(class, text): (TokenKind, &[u8])| {
        let is_mark = class == TokenKind::Punctuation && !(broken && b"()".contains(&text[0]));
        (is_mark || class == TokenKind::Word && is_keyword(text))
            .then(|| format!("`{}`", text.escape_ascii()))
    };
    let odd: BTreeSet<String> = tokens(&file.text).filter_map(odd_spelling).map(String::from).collect();
    if odd.is_empty() { tokens(&file.text).filter_map(mark).collect() } else { odd }
}

struct Classifier<'a> {
    module: &'a Module,
    bindings: Bindings,
    raises: bool,
}

impl<'a> Classifier<'a> {
    /// An error that the module may catch counts as one that the program `raises`.
    fn new(module: &'a Module, raises: bool) -> Classifier<'a> {
        let bindings = module.bindings();
        let catches =
            module.nodes().any(|id| module.global_path(id, &bindings).is_some_and(|path| path == "Lx.pcall"));
        Classifier { module, bindings, raises: raises || catches }
    }

    fn rare(&self, site: &Site) -> Option<&'static str> {
        let module = self.module;
        let is_item = matches!(module.kind(site.parent), Kind::Block(_));
        let jumps = |id| self.contains(id, &|id| is_jump(module, id));
        match module.kind(site.id) {
            Kind::Binder(name) if Global::named(module.tree.bytes(*name)).is_some() => {
                Some("shadowed-builtin")
            }
            Kind::Str(text) if str::from_utf8(module.tree.bytes(*text)).is_err() => Some("string-not-utf8"),
            Kind::Function(function) if function.name.is_some() && !function.hoisted => {
                Some("named-fn-as-operand")
            }
            Kind::Let { .. } | Kind::Destructure { .. } if module.is_operand(site) => Some("let-as-operand"),
            Kind::Let { .. } if is_item && site.role == Role::Value => Some("let-as-value"),
            Kind::Function(function) if function.hoisted && site.role == Role::Value => {
                Some("declared-fn-as-value")
            }
            Kind::Let { binder, value: Some(value) }
                if self.bindings.uses(*binder).next().is_none() && self.may_fail(*value) =>
            {
                Some("unused-operation")
            }
            _ if site.role == Role::Effect && site.parent != module.root && self.may_fail(site.id) => {
                Some("unused-operation")
            }
            Kind::Loop(header) if [header.condition, header.update].into_iter().flatten().any(jumps) => {
                Some("jump-in-header")
            }
            _ => {
                let interference = self.late_reads(site.id).first().map(|&(_, name)| name);
                let has_jump = || self.operands(site.id).into_iter().skip(1).any(jumps);
                interference.or_else(|| has_jump().then_some("jump-in-operand"))
            }
        }
    }

    /// The operands of a node that evaluates all of them before it acts, in their order.
    fn operands(&self, id: NodeId) -> Vec<NodeId> {
        match self.module.kind(id) {
            Kind::Assign { target, value } => [self.module.children(*target), vec![*value]].concat(),
            Kind::Array(_) | Kind::Map(_) | Kind::Call { .. } | Kind::Binary { .. } | Kind::Index { .. } => {
                self.module.children(id)
            }
            _ => Vec::new(),
        }
    }

    /// The first few operands of a node that read what a later one writes, each with that construct's name.
    fn late_reads(&self, id: NodeId) -> Vec<(NodeId, &'static str)> {
        let operands = self.operands(id);
        let late = |at: usize| Some((operands[at], self.interference(operands[at], &operands[at + 1..])?));
        (0..operands.len().min(8)).filter_map(late).collect()
    }

    /// If one of the `later` operands writes what the `earlier` one has read, the name of that construct.
    fn interference(&self, earlier: NodeId, later: &[NodeId]) -> Option<&'static str> {
        let module = self.module;
        let is_call = |id| matches!(module.kind(id), Kind::Call { .. });
        // The callee could be any function in the module, so a call counts as having any effect in the
        // module.
        let happens = |effect: &dyn Fn(NodeId) -> bool| {
            later.iter().any(|&id| {
                self.contains(id, effect) || self.contains(id, &is_call) && module.nodes().any(effect)
            })
        };
        match module.kind(earlier) {
            Kind::Name(_) => {
                let binder = self.bindings.binder_of(earlier)?;
                happens(&|id| {
                    module.assigned(id).and_then(|name| self.bindings.binder_of(name)) == Some(binder)
                })
                .then_some("assignment-in-operand")
            }
            Kind::Index { .. } | Kind::Field { .. } => {
                let resizes = |id| {
                    module.global_path(id, &self.bindings).is_some_and(|path| path == "push" || path == "pop")
                };
                let is_builtin = module.global_path(earlier, &self.bindings).is_some();
                (!is_builtin && happens(&|id| module.assigned(id).is_some() || resizes(id)))
                    .then_some("mutation-in-operand")
            }
            _ => None,
        }
    }

    /// Whether an expression does nothing but give a value or raise an error.
    fn may_fail(&self, id: NodeId) -> bool {
        let operates = matches!(
            self.module.kind(id),
            Kind::Unary { .. } | Kind::Binary { .. } | Kind::Index { .. } | Kind::Field { .. } | Kind::Map(_)
        );
        self.raises && operates && !self.contains(id, &|id| matches!(self.module.kind(id), Kind::Call { .. }))
    }

    /// Whether `test` is true of `id` or a descendant, not counting those inside nested functions.
    fn contains(&self, id: NodeId, test: &dyn Fn(NodeId) -> bool) -> bool {
        !self.find(id, test).is_empty()
    }

    /// The outermost such nodes.
    fn find(&self, id: NodeId, test: &dyn Fn(NodeId) -> bool) -> Vec<NodeId> {
        let (mut pending, mut found) = (vec![id], Vec::new());
        while let Some(id) = pending.pop() {
            if test(id) {
                found.push(id);
            } else if !matches!(self.module.kind(id), Kind::Function(_)) {
                pending.extend(self.module.children(id));
            }
        }
        found
    }

    /// A particular use of a common construct. Signatures do not name it, but it narrows a trigger.
    fn detail(&self, site: &Site) -> Option<&'static str> {
        match (self.module.kind(site.id), self.module.kind(site.parent)) {
            (Kind::Binder(Symbol::DISCARD), _) => Some("discard"),
            // Reduction leaves a function as the only item of its file whatever it was used for.
            (_, Kind::Block(items)) if site.parent == self.module.root && items.len() == 1 => None,
            (Kind::Function(function), _) if !function.hoisted && site.role == Role::Effect => {
                Some("unused-function")
            }
            (Kind::Function(_), Kind::Assign { .. }) => Some("assigned-function"),
            _ => None,
        }
    }

    fn ordinary(&self, site: &Site) -> Option<(Rank, String)> {
        let module = self.module;
        if let Some(path) = module.global_path(site.id, &self.bindings) {
            return match module.kind(site.parent) {
                Kind::Field { .. } => None,
                Kind::Call { callee, .. } if *callee == site.id => match path.as_str() {
                    "println" | "Fiber.resume" => None,
                    name => Some((
                        if PLAIN_BUILTINS.contains(&name) { Rank::Common } else { Rank::Feature },
                        path,
                    )),
                },
                _ => Some((Rank::Feature, "builtin-as-value".into())),
            };
        }
        let (rank, name) = match module.kind(site.id) {
            Kind::Stage(stage) => {
                return Some((Rank::Feature, format!("|{}:", module.tree.text(stage.kind))));
            }
            Kind::Binder(_) if self.bindings.shadowing.contains(&site.id) => (Rank::Feature, "shadowing"),
            Kind::Let { .. } if matches!(module.kind(site.parent), Kind::If { .. }) => {
                (Rank::Feature, "if-let")
            }
            Kind::Destructure { .. } => (Rank::Feature, "pattern"),
            Kind::Function(function) if function.params.iter().any(|param| param.default.is_some()) => {
                (Rank::Feature, "default")
            }
            Kind::Loop(_) => (Rank::Feature, "loop"),
            Kind::ForIn(_) => (Rank::Feature, "for-in"),
            Kind::Return(_) => (Rank::Feature, "return"),
            Kind::Break | Kind::Continue => (Rank::Feature, "jump"),
            Kind::Import(_) => (Rank::Feature, "import"),
            Kind::Enum(_) => (Rank::Feature, "enum"),
            Kind::Arrow { .. } => (Rank::Feature, "arrow"),
            Kind::Number(value) if value.fract() != 0.0 => (Rank::Literal, "fraction"),
            Kind::Number(value) if value.abs() >= 2_f64.powi(30) => (Rank::Literal, "large-number"),
            Kind::Str(text) if module.tree.bytes(*text).contains(&0) => (Rank::Literal, "nul-byte"),
            Kind::Str(text) if !module.tree.bytes(*text).is_ascii() => (Rank::Literal, "non-ascii-string"),
            Kind::Function(_) => (Rank::Common, "fn"),
            Kind::Assign { target, .. } if matches!(module.kind(*target), Kind::Name(_)) => {
                (Rank::Common, "assignment")
            }
            Kind::Assign { .. } => (Rank::Common, "store"),
            Kind::If { .. } => (Rank::Common, "if"),
            Kind::Logical { .. } => (Rank::Common, "logical"),
            Kind::Map(_) => (Rank::Common, "map-literal"),
            Kind::Index { .. } | Kind::Field { .. } => (Rank::Common, "index"),
            Kind::Unary { op: UnaryOp::Not, .. } => (Rank::Common, "not"),
            Kind::Unary { .. } => (Rank::Common, "negation"),
            Kind::Binary { op, .. } => (Rank::Common, operator_name(*op)),
            _ => return None,
        };
        Some((rank, name.to_owned()))
    }
}

fn operator_name(op: BinaryOp) -> &'static str {
    use BinaryOp::*;
    match op {
        Add | Subtract | Multiply | Divide => "arithmetic",
        Remainder => "remainder",
        BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight => "bitwise",
        Equal | NotEqual => "equality",
        Less | LessEqual | Greater | GreaterEqual => "ordering",
    }
}
