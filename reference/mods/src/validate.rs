//! Checks that a tree that a mod returned obeys the grammar (`mod.rewrite.malformed`).
//!
//! The passes, the printer and the oracle all assume that it does. So a tree is accepted only if some source
//! parses to it, except that a number may be negative or NaN.

use lx_syntax::{Entry, Kind, NodeId, Symbol, Tree, is_keyword, is_name, limits};
use rustc_hash::FxHashSet;

use crate::data::{Malformed, one_line};
use crate::encode::kind_name;

/// The grammatical position of a node, which determines the kinds that it may have.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Expression,
    /// An expression that is a whole item of a block, where a named function is hoisted.
    Item,
    Block,
    Else,
    Target,
    Binder,
    Stage,
    Alias,
    MemberName,
    MemberValue,
    PatternKey,
}

impl Role {
    /// Describes what this position requires, or returns `None` if `kind` meets that.
    fn unmet_by(self, tree: &Tree, kind: &Kind) -> Option<&'static str> {
        let spells = |test: fn(&[u8]) -> bool| matches!(kind, Kind::Str(text) if test(tree.bytes(*text)));
        let (met, wanted) = match self {
            Role::Expression | Role::Item => {
                (!matches!(kind, Kind::Binder(_) | Kind::Stage(_)), "an expression")
            }
            Role::Block => (matches!(kind, Kind::Block(_)), "a `block`"),
            Role::Else => (matches!(kind, Kind::Block(_) | Kind::If { .. }), "a `block` or an `if`"),
            Role::Target => (
                matches!(kind, Kind::Name(_) | Kind::Index { .. } | Kind::Field { .. }),
                "a `name`, an `index` or a `field` to assign to",
            ),
            Role::Binder => (matches!(kind, Kind::Binder(_)), "a `binder`"),
            Role::Stage => (matches!(kind, Kind::Stage(_)), "a `stage`"),
            Role::Alias => (matches!(kind, Kind::StageVariable(_)), "a `stageVariable`"),
            Role::MemberName => (spells(is_word), "a `string` that can name a member of an enum"),
            Role::MemberValue => (matches!(kind, Kind::Number(it) if it.fract() == 0.0), "a whole `number`"),
            Role::PatternKey => (spells(is_name), "a `string` that is a name"),
        };
        (!met).then_some(wanted)
    }
}

/// Checks the tree under `root`. Also clears `hoisted` on each function that is not a named item of a block.
// Spec: mod.rewrite.malformed
pub(crate) fn validate(tree: &mut Tree, root: NodeId) -> Result<(), (NodeId, Malformed)> {
    let mut pending = vec![(root, Role::Block, 0, 1)];
    while let Some((id, role, nesting, height)) = pending.pop() {
        check(tree, id, role, nesting, height).map_err(|error| (id, Malformed(error)))?;
        match &mut tree[id].kind {
            Kind::Function(function) => function.hoisted &= role == Role::Item && function.name.is_some(),
            // Turn -0 into 0, since no source can give an enum member the value -0.
            Kind::Number(value) if role == Role::MemberValue => *value += 0.0,
            _ => {}
        }
        for_each_child_role(tree, id, |child, role, is_nested| {
            pending.push((child, role, nesting + usize::from(is_nested), height + 1));
        });
    }
    Ok(())
}

fn check(tree: &Tree, id: NodeId, role: Role, nesting: usize, height: u32) -> Result<(), String> {
    let kind = &tree[id].kind;
    if let Some(wanted) = role.unmet_by(tree, kind) {
        return Err(format!("a node of kind `{}` stands where there must be {wanted}", kind_name(kind)));
    }
    // The parser counts the items of the module as a level, and allows one more for them.
    if nesting > limits::NESTING + 1 {
        return Err(format!("the tree is nested deeper than the limit of {} levels", limits::NESTING));
    }
    if height > limits::HEIGHT {
        return Err(format!("the tree is taller than the limit of {}", limits::HEIGHT));
    }
    let spelled = |symbol: Symbol, test: fn(&[u8]) -> bool, what: &str| match tree.bytes(symbol) {
        text if test(text) => Ok(()),
        text => Err(format!("`{}` cannot be the name of {what}", one_line(text))),
    };
    match kind {
        Kind::Name(name) | Kind::Binder(name) => spelled(*name, is_name, "a variable"),
        Kind::Field { name, .. } => spelled(*name, is_word, "a field"),
        Kind::StageVariable(name) => {
            spelled(*name, |text| text.strip_prefix(b"$").is_some_and(is_word), "a stage variable")
        }
        Kind::Stage(stage) => spelled(stage.kind, |text| text.is_empty() || is_name(text), "a stage"),
        Kind::Pipe { stages, .. } if stages.is_empty() => Err("a `pipe` has no stage".into()),
        Kind::Enum(members) => distinct_members(tree, members),
        _ => Ok(()),
    }
}

fn distinct_members(tree: &Tree, members: &[Entry]) -> Result<(), String> {
    let (mut names, mut values) = (FxHashSet::default(), FxHashSet::default());
    members.iter().try_for_each(|member| match (&tree[member.key].kind, &tree[member.value].kind) {
        (Kind::Str(name), _) if !names.insert(name) => {
            Err(format!("an enum has two members named `{}`", one_line(tree.bytes(*name))))
        }
        (_, Kind::Number(value)) if !values.insert((value + 0.0).to_bits()) => {
            Err(format!("an enum has two members with the value {value}"))
        }
        _ => Ok(()),
    })
}

/// Calls `visit` with each child, its role, and whether the parser counts it as one more level of nesting.
fn for_each_child_role(tree: &Tree, parent: NodeId, mut visit: impl FnMut(NodeId, Role, bool)) {
    const NESTED: (Role, bool) = (Role::Expression, true);
    const CHAINED: (Role, bool) = (Role::Expression, false);
    let kind = &tree[parent].kind;
    if let Kind::Function(function) = kind {
        let binders = function.name.into_iter().chain(function.params.iter().map(|param| param.binder));
        binders.for_each(|binder| visit(binder, Role::Binder, false));
        function
            .params
            .iter()
            .flat_map(|param| param.default)
            .for_each(|it| visit(it, Role::Expression, true));
        let is_lambda = function.name.is_none() && !matches!(tree[function.body].kind, Kind::Block(_));
        return visit(function.body, if is_lambda { Role::Expression } else { Role::Block }, is_lambda);
    }
    let mut position = 0;
    kind.for_each_child(|child| {
        let (is_first, is_key) = (position == 0, position % 2 == 0);
        let (role, is_nested) = match kind {
            Kind::Block(_) => (Role::Item, true),
            Kind::Assign { .. } if is_first => (Role::Target, false),
            Kind::Assign { .. } | Kind::Unary { .. } | Kind::Field { .. } | Kind::Invalid { .. } => CHAINED,
            Kind::Binary { .. } | Kind::Logical { .. } | Kind::Arrow { .. } => CHAINED,
            Kind::Index { .. } | Kind::Call { .. } | Kind::Pipe { .. } if is_first => CHAINED,
            Kind::Pipe { .. } => (Role::Stage, false),
            Kind::Stage(stage) if stage.alias == Some(child) => (Role::Alias, false),
            Kind::Enum(_) => (if is_key { Role::MemberName } else { Role::MemberValue }, false),
            Kind::Let { .. } if is_first => (Role::Binder, false),
            Kind::Destructure { value, .. } if *value != child => {
                (if is_key { Role::PatternKey } else { Role::Binder }, false)
            }
            Kind::If { then, .. } if *then == child => (Role::Block, false),
            Kind::If { .. } if !is_first => (Role::Else, false),
            Kind::Loop(it) if it.body == child => (Role::Block, false),
            Kind::ForIn(it) if it.body == child => (Role::Block, false),
            Kind::ForIn(it) if it.iterable != child => (Role::Binder, false),
            _ => NESTED,
        };
        visit(child, role, is_nested);
        position += 1;
    });
}

fn is_word(text: &[u8]) -> bool {
    is_name(text) || is_keyword(text)
}
