//! Tracks the variables in scope and how each may be used, and chooses names for new ones.

use lx_syntax::{Kind, NodeId, Symbol};

use super::Gen;
use super::context::Effects;
use super::types::Ty;
use crate::Switch;

/// The builtins that a program may shadow. The others stay available for printing its state.
const SHADOWABLE: &[&str] = &[
    "len", "len", "len", "push", "push", "range", "str", "keys", "type", "map", "each", "fold", "first",
    "last", "concat", "slice", "join", "pop", "ord", "print", "Math",
];

/// Names that a faulty lexer or pass might mistake for a keyword, a number or an internal name.
const ODD_NAMES: &[&str] = &[
    "iff",
    "lets",
    "fnord",
    "format",
    "nile",
    "order",
    "inn",
    "_x",
    "__",
    "self",
    "this",
    "class",
    "while",
    "as",
    "e3",
    "x0F",
    "result",
    "arr",
    "init",
    "main",
    "True",
    "collected",
    "imports",
    "tmp",
];

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: Symbol,
    pub(super) ty: Ty,
    pub(super) access: Access,
    /// The straight-line region in which the variable is declared.
    pub(super) region: usize,
    /// Whether a nested function references the variable.
    pub(super) captured: bool,
    /// Whether a loop or a recursion needs the variable in order to terminate, so that nothing may shadow it.
    pub(super) pinned: bool,
    /// Whether a loop's header declares it.
    pub(super) is_counter: bool,
    is_shadowed: bool,
    /// The index of the variable that this one shadows.
    shadows: Option<usize>,
}

/// How generated code may use a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Access {
    /// It may be read and assigned.
    Mutable,
    /// It may only be read.
    ReadOnly,
    /// It may be read and increased, which can only end its loop sooner.
    Rising,
    /// It may be read and decreased, which can only end its loop sooner.
    Falling,
    /// It is a read-only variable of a pipe stage, whose name starts with `$`.
    Stage,
    /// It is a function of the recursive group being defined. It may only be called with `depth - 1`, where
    /// `depth` is the variable at this index.
    Recursive(usize),
    /// It is an alias of this member of a namespace, and is only called in place of the member.
    Alias(&'static str),
    /// Its initializer is being generated.
    Initializing,
    /// It is a hoisted function whose declaration has not been generated yet.
    Hoisted,
    /// It may not be used, but still shadows outer variables of the same name.
    Unusable,
}

impl Variable {
    pub(super) fn is_readable(&self) -> bool {
        matches!(
            self.access,
            Access::Mutable | Access::ReadOnly | Access::Rising | Access::Falling | Access::Stage
        )
    }
}

/// Declaring variables.
impl Gen<'_> {
    /// Generates code in a scope of its own.
    pub(super) fn scoped<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope_start, self.variables.len());
        let made = make(self);
        self.forget_from(self.scope_start);
        self.scope_start = outer;
        made
    }

    pub(super) fn forget_from(&mut self, start: usize) {
        while self.variables.len() > start {
            if let Some(outer) = self.variables.pop().and_then(|variable| variable.shadows) {
                self.variables[outer].is_shadowed = false;
            }
        }
    }

    /// Adds a variable to the innermost scope, and gives its index.
    pub(super) fn declare(&mut self, name: Symbol, ty: Ty, access: Access) -> usize {
        let access = if name == Symbol::DISCARD { Access::Unusable } else { access };
        let shadows = self.variables.iter().rposition(|variable| variable.name == name);
        if let Some(outer) = shadows {
            self.variables[outer].is_shadowed = true;
        }
        let region = self.frame.context.region;
        self.variables.push(Variable {
            name,
            ty,
            access,
            region,
            captured: false,
            pinned: false,
            is_counter: false,
            is_shadowed: false,
            shadows,
        });
        self.variables.len() - 1
    }

    /// Declares a variable with a fresh name that nothing will shadow.
    pub(super) fn pin(&mut self, stem: &str, ty: Ty, access: Access) -> Symbol {
        let name = self.fresh_name(stem);
        let index = self.declare(name, ty, access);
        self.variables[index].pinned = true;
        name
    }

    /// A name that the program has nowhere else.
    pub(super) fn fresh_name(&mut self, stem: &str) -> Symbol {
        self.names += 1;
        self.b.symbol(format!("{stem}{}", self.names))
    }

    /// A name for a new variable of the innermost scope.
    pub(super) fn variable_name(&mut self, ty: &Ty) -> Symbol {
        if self.sometimes(8, Switch::Discards) {
            return Symbol::DISCARD;
        }
        self.new_name(stem(ty), Switch::Shadowing)
    }

    /// A name that is not declared in the innermost scope. If the switch `shadowing` is enabled, it may
    /// shadow an outer variable.
    pub(super) fn new_name(&mut self, stem: &str, shadowing: Switch) -> Symbol {
        let start = self.scope_start;
        let (switch, name) = match self.choices.below(10) {
            0..4 if self.is_enabled(shadowing) => {
                let outer = self.choose_variable(|index, variable| {
                    index < start && !variable.pinned && variable.access != Access::Stage
                });
                (
                    shadowing,
                    outer.map(|index| self.variables[index].name).filter(|&name| name != Symbol::DISCARD),
                )
            }
            4 | 5 => (Switch::ShadowedBuiltins, Some(self.b.symbol(self.choices.pick(SHADOWABLE)))),
            6 | 7 => (Switch::OddNames, Some(self.b.symbol(self.choices.pick(ODD_NAMES)))),
            8 if self.is_enabled(Switch::OddNames) => {
                // Another variable's name in upper case. It ends with a digit, so it cannot be a builtin's
                // name.
                let other = self.variables.last().map(|variable| self.b.text(variable.name));
                let other =
                    other.filter(|name| name.ends_with(char::is_numeric) && !name.starts_with(['$', 'e']));
                (Switch::OddNames, other.map(|name| self.b.symbol(name.to_ascii_uppercase())))
            }
            _ => (shadowing, None),
        };
        let free_from = if switch == shadowing { start } else { 0 };
        name.filter(|&name| self.variables[free_from..].iter().all(|variable| variable.name != name))
            .filter(|_| self.try_use(switch).is_some())
            .unwrap_or_else(|| self.fresh_name(stem))
    }
}

/// Using variables.
impl Gen<'_> {
    /// Picks a visible variable that is `wanted`. Recently used ones are preferred, so that neighbouring
    /// statements depend on each other.
    pub(super) fn choose_variable(&mut self, wanted: impl Fn(usize, &Variable) -> bool) -> Option<usize> {
        self.choose_variable_dyn(&wanted)
    }

    /// The body of [`Gen::choose_variable`], which is not generic so that it is compiled once.
    fn choose_variable_dyn(&mut self, wanted: &dyn Fn(usize, &Variable) -> bool) -> Option<usize> {
        let variables = &self.variables;
        let counters_from = if self.is_enabled(Switch::CapturedCounters) { 0 } else { self.frame.base };
        let wanted = |index, it: &Variable| (!it.is_counter || index >= counters_from) && wanted(index, it);
        let suits =
            |&index: &usize| variables.get(index).is_some_and(|it| !it.is_shadowed && wanted(index, it));
        let newest = match self.choices.below(10) {
            0..3 => self.recent.iter().copied().find(suits),
            3..5 => (0..variables.len()).rfind(suits),
            _ => None,
        };
        newest.or_else(|| self.choices.any((0..variables.len()).filter(suits)))
    }

    /// A variable that can be read, of a type that is `wanted`.
    pub(super) fn readable(&mut self, wanted: impl Fn(&Ty) -> bool) -> Option<usize> {
        self.choose_variable(|_, variable| variable.is_readable() && wanted(&variable.ty))
    }

    /// Picks a variable that may be assigned here and whose type is `wanted`, and records the effect of
    /// assigning it.
    pub(super) fn assignable(&mut self, wanted: impl Fn(&Ty) -> bool) -> Option<usize> {
        let index =
            self.choose_variable(|_, variable| variable.access == Access::Mutable && wanted(&variable.ty))?;
        self.prepare_assignment(index)?;
        Some(index)
    }

    /// Records the effect of assigning a variable. Returns `None` if that is not allowed here.
    pub(super) fn prepare_assignment(&mut self, index: usize) -> Option<()> {
        if index < self.frame.base {
            self.record_effects(Effects::ASSIGNS)?;
        } else if self.frame.context.pending_operand.is_some_and(|declared| index < declared) {
            self.try_use(Switch::EffectsInOperands)?;
        }
        Some(())
    }

    /// Reads a variable as an operand. If its value can change, it is pending for the rest of the statement.
    pub(super) fn read(&mut self, index: usize) -> NodeId {
        let variable = &self.variables[index];
        if variable.access != Access::ReadOnly || variable.ty.is_container() {
            self.frame.context.pending_operand = Some(self.variables.len());
        }
        self.reference(index)
    }

    /// A reference to a variable. Records that it was used recently, and whether it is captured.
    pub(super) fn reference(&mut self, index: usize) -> NodeId {
        self.recent.rotate_right(1);
        self.recent[0] = index;
        let variable = &mut self.variables[index];
        variable.captured |= index < self.frame.base;
        if variable.captured && variable.is_counter {
            self.used.insert(Switch::CapturedCounters);
        }
        match variable.access {
            Access::Stage => self.b.add(Kind::StageVariable(variable.name)),
            _ => self.b.name(variable.name),
        }
    }

    /// A builtin such as `len` or `Math.floor`. Returns `None` if a variable shadows it.
    pub(super) fn builtin(&mut self, path: &str) -> Option<NodeId> {
        if let Some(alias) = self.alias(path) {
            return Some(alias);
        }
        let (global, member) =
            path.split_once('.').map_or((path, None), |(global, member)| (global, Some(member)));
        let name = self.b.symbol(global);
        self.variables.iter().all(|variable| variable.name != name).then_some(())?;
        let global = self.b.name(name);
        Some(member.map_or(global, |member| self.b.field(global, member)))
    }

    /// A member of `Fiber`. No generated program shadows that name.
    pub(super) fn fiber(&mut self, member: &str) -> NodeId {
        self.used.insert(Switch::Fibers);
        let alias = if self.is_enabled(Switch::AliasedMembers) {
            self.alias(&format!("Fiber.{member}"))
        } else {
            None
        };
        alias.unwrap_or_else(|| self.b.field(self.b.name(self.b.symbol("Fiber")), member))
    }

    fn alias(&self, path: &str) -> Option<NodeId> {
        let is_alias = |it: &&Variable| matches!(it.access, Access::Alias(member) if member == path);
        self.is_enabled(Switch::AliasedMembers)
            .then(|| self.variables.iter().rfind(is_alias))?
            .map(|it| self.b.name(it.name))
    }

    /// The visible variables from an index on that can be read.
    pub(super) fn readable_from(&self, start: usize) -> Vec<usize> {
        let is_usable =
            |&index: &usize| !self.variables[index].is_shadowed && self.variables[index].is_readable();
        (start..self.variables.len()).filter(is_usable).collect()
    }
}

fn stem(ty: &Ty) -> &'static str {
    match ty {
        Ty::Bool => "b",
        Ty::Number(_) => "n",
        Ty::ShortString | Ty::LongString => "s",
        Ty::Array(..) => "a",
        Ty::Record(_) | Ty::Dictionary(_) => "m",
        Ty::Enum(_) => "E",
        Ty::Function(_) => "g",
        Ty::Fiber(_) => "co",
        Ty::Nil | Ty::Optional(_) | Ty::Mixed | Ty::Opaque => "v",
    }
}
