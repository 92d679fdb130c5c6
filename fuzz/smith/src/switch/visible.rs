//! Recognises the switches that single nodes show.
//!
//! Much generated code needs a construct only as a means: an array to print several values, or a loop to fill
//! a map. No rule lists those among its switches, so `--avoid` is enforced by looking at what a rule has
//! built.

use lx_syntax::{BinaryOp, ForIn, Kind, Loop, NodeId, Tree};

use super::Switch::{self, *};
use super::Switches;

/// The builtins that belong to a switch, by their global names.
const GLOBALS: &[(Switch, &str)] = &[
    (Arrays, "push pop concat reverse slice range split join keys sort map"),
    (Maps, "keys"),
    (Strings, "str join split substr startsWith endsWith stringLess tolower toupper tonumber chr ord"),
    (Prelude, "each map fold sort first last"),
    (Fibers, "Fiber"),
];

/// The members of `Lx` that belong to a switch.
const MEMBERS: &[(Switch, &str)] =
    &[(Pcall, "pcall"), (Exit, "exit"), (System, "path zlib doubleToUint8Array")];

impl Switches {
    /// The switches that some of these nodes show.
    pub(crate) fn shown_by<'a>(tree: &Tree, kinds: impl IntoIterator<Item = &'a Kind>) -> Switches {
        kinds.into_iter().fold(Switches::NONE, |shown, kind| shown | shown_by(tree, kind))
    }

    /// The switches that a node and its descendants show.
    pub(crate) fn shown_under(tree: &Tree, root: NodeId) -> Switches {
        Switches::shown_by(tree, tree.descendants(root).map(|node| &tree[node].kind))
    }
}

fn shown_by(tree: &Tree, kind: &Kind) -> Switches {
    use BinaryOp::*;
    let only = |switch| Switches::from_iter([switch]);
    let those = |flags: &[(Switch, bool)]| flags.iter().filter(|it| it.1).map(|it| it.0).collect();
    let named = |table: &[(Switch, &str)], name| {
        let has = |names: &str| names.split(' ').any(|it| it.as_bytes() == tree.bytes(name));
        table.iter().filter(|(_, names)| has(names)).map(|&(switch, _)| switch).collect()
    };
    let own = match kind {
        Kind::Number(value) => those(&[(Fractions, value.is_finite() && value.fract() != 0.0)]),
        Kind::Name(name) => named(GLOBALS, *name),
        Kind::Field { object, name } => match tree[*object].kind {
            Kind::Name(namespace) if tree.bytes(namespace) == b"Lx" => named(MEMBERS, *name),
            _ => Switches::NONE,
        },
        Kind::Array(_) => only(Arrays),
        Kind::Map(_) => only(Maps),
        Kind::Enum(_) => only(Enums),
        Kind::Destructure { .. } => only(Patterns),
        Kind::Binary { op: BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight, .. } => only(Bitwise),
        Kind::Arrow { .. } => only(Arrows),
        Kind::If { condition, .. } => those(&[(IfLet, matches!(tree[*condition].kind, Kind::Let { .. }))]),
        Kind::Function(function) => {
            let is_lambda = !matches!(tree[function.body].kind, Kind::Block(_));
            let has_default = function.params.iter().any(|param| param.default.is_some());
            those(&[
                (Functions, function.hoisted),
                (FunctionValues, !function.hoisted),
                (Lambdas, is_lambda),
                (Defaults, has_default),
            ])
        }
        Kind::Loop(Loop { collect, .. }) | Kind::ForIn(ForIn { collect, .. }) => {
            those(&[(Loops, !collect), (Collect, *collect), (Arrays, *collect)])
        }
        Kind::Return(_) | Kind::Break | Kind::Continue => only(Jumps),
        Kind::Import(_) => only(Modules),
        Kind::Pipe { .. } => only(Pipes),
        _ => Switches::NONE,
    };
    own | those(&[(Strings, has_string_operand(tree, kind))])
}

/// Whether a child of a node is a string, other than a key that is written as a name.
fn has_string_operand(tree: &Tree, kind: &Kind) -> bool {
    let is_name_key = |child: NodeId, text| match kind {
        Kind::Map(entries) | Kind::Enum(entries) | Kind::Destructure { fields: entries, .. } => {
            let is_word = lx_syntax::is_name(tree.bytes(text)) || lx_syntax::is_keyword(tree.bytes(text));
            is_word && entries.iter().any(|entry| entry.key == child)
        }
        _ => false,
    };
    let mut found = false;
    kind.for_each_child(|child| {
        found |= matches!(tree[child].kind, Kind::Str(text) if !is_name_key(child, text))
    });
    found
}
