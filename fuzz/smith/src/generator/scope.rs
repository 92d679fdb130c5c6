//! The variables in scope, what may be done with each, and the choice of names.

use lx_syntax::{Kind, NodeId, Symbol};

use super::Gen;
use super::context::Effects;
use super::types::Ty;
use crate::Switch;

/// The builtins that a program may hide. The others are left for showing its state.
const HIDEABLE: &[&str] = &[
    "len", "len", "len", "push", "push", "range", "str", "keys", "type", "map", "each", "fold", "first",
    "last", "concat", "slice", "join", "pop", "ord", "print", "Math",
];

/// Names that a careless lexer or a careless pass might take for something else.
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
    /// The region that declares it.
    pub(super) region: usize,
    /// Whether a function inside its own mentions it.
    pub(super) captured: bool,
    /// Whether the code that ends a loop or a recursion needs it, so that nothing may hide it.
    pub(super) pinned: bool,
    /// Whether a loop's header declares it.
    pub(super) is_counter: bool,
    hidden: bool,
    hides: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Access {
    /// Read and assigned.
    Free,
    /// Only read.
    Fixed,
    /// Read, and moved only up, which brings the end of its loop nearer.
    Rising,
    /// Read, and moved only down.
    Falling,
    /// Only read, and spelt with `$`.
    Stage,
    /// A function of the group being defined: called only with the variable of this index, less one.
    Recursive(usize),
    /// Holds this member of a namespace, and is only called in its place.
    Alias(&'static str),
    /// Its initializer is being generated.
    Initializing,
    /// A hoisted function that is not declared yet.
    Hoisted,
    /// It only hides others of its name.
    Unusable,
}

impl Variable {
    pub(super) fn is_readable(&self) -> bool {
        matches!(self.access, Access::Free | Access::Fixed | Access::Rising | Access::Falling | Access::Stage)
    }
}

/// Declaring.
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
            if let Some(outer) = self.variables.pop().and_then(|variable| variable.hides) {
                self.variables[outer].hidden = false;
            }
        }
    }

    /// Adds a variable to the innermost scope, and gives its index.
    pub(super) fn declare(&mut self, name: Symbol, ty: Ty, access: Access) -> usize {
        let access = if name == Symbol::DISCARD { Access::Unusable } else { access };
        let hides = self.variables.iter().rposition(|variable| variable.name == name);
        if let Some(outer) = hides {
            self.variables[outer].hidden = true;
        }
        let region = self.frame.place.region;
        self.variables.push(Variable {
            name,
            ty,
            access,
            region,
            captured: false,
            pinned: false,
            is_counter: false,
            hidden: false,
            hides,
        });
        self.variables.len() - 1
    }

    /// Adds a variable under a fresh name that nothing will hide.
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

    /// A name that the innermost scope lacks. With the switch `shadowing`, an outer scope may have it.
    pub(super) fn new_name(&mut self, stem: &str, shadowing: Switch) -> Symbol {
        let start = self.scope_start;
        let (switch, name) = match self.dice.below(10) {
            0..4 if self.has(shadowing) => {
                let outer = self.choose_variable(|index, variable| {
                    index < start && !variable.pinned && variable.access != Access::Stage
                });
                (
                    shadowing,
                    outer.map(|index| self.variables[index].name).filter(|&name| name != Symbol::DISCARD),
                )
            }
            4 | 5 => (Switch::ShadowedBuiltins, Some(self.b.symbol(self.dice.pick(HIDEABLE)))),
            6 | 7 => (Switch::OddNames, Some(self.b.symbol(self.dice.pick(ODD_NAMES)))),
            8 if self.has(Switch::OddNames) => {
                // The name of another variable but for its case. With a digit, it is no builtin's.
                let other = self.variables.last().map(|variable| self.b.text(variable.name));
                let other =
                    other.filter(|name| name.ends_with(char::is_numeric) && !name.starts_with(['$', 'e']));
                (Switch::OddNames, other.map(|name| self.b.symbol(name.to_ascii_uppercase())))
            }
            _ => (shadowing, None),
        };
        let free_from = if switch == shadowing { start } else { 0 };
        name.filter(|&name| self.variables[free_from..].iter().all(|variable| variable.name != name))
            .filter(|_| self.uses(switch).is_some())
            .unwrap_or_else(|| self.fresh_name(stem))
    }
}

/// Using.
impl Gen<'_> {
    /// A visible variable that is `wanted`. The one used last is likeliest, so that nearby code interferes.
    pub(super) fn choose_variable(&mut self, wanted: impl Fn(usize, &Variable) -> bool) -> Option<usize> {
        let variables = &self.variables;
        let counters_from = if self.has(Switch::CapturedCounters) { 0 } else { self.frame.base };
        let wanted = |index, it: &Variable| (!it.is_counter || index >= counters_from) && wanted(index, it);
        let suits = |&index: &usize| variables.get(index).is_some_and(|it| !it.hidden && wanted(index, it));
        let newest = match self.dice.below(10) {
            0..3 => self.recent.iter().copied().find(suits),
            3..5 => (0..variables.len()).rfind(suits),
            _ => None,
        };
        newest.or_else(|| self.dice.any((0..variables.len()).filter(suits)))
    }

    /// A variable that can be read, of a type that is `wanted`.
    pub(super) fn readable(&mut self, wanted: impl Fn(&Ty) -> bool) -> Option<usize> {
        self.choose_variable(|_, variable| variable.is_readable() && wanted(&variable.ty))
    }

    /// A variable of a type that is `wanted`, once it is settled that it may be assigned here.
    pub(super) fn assignable(&mut self, wanted: impl Fn(&Ty) -> bool) -> Option<usize> {
        let index =
            self.choose_variable(|_, variable| variable.access == Access::Free && wanted(&variable.ty))?;
        self.prepare_assignment(index)?;
        Some(index)
    }

    /// Accounts for an assignment to a variable, if it is allowed here.
    pub(super) fn prepare_assignment(&mut self, index: usize) -> Option<()> {
        if index < self.frame.base {
            self.perform(Effects::ASSIGNS)?;
        } else if self.frame.place.waiting.is_some_and(|declared| index < declared) {
            self.uses(Switch::EffectsInOperands)?;
        }
        Some(())
    }

    /// A variable as an operand, which from here on waits for the rest of its statement.
    pub(super) fn read(&mut self, index: usize) -> NodeId {
        let variable = &self.variables[index];
        if variable.access != Access::Fixed || variable.ty.is_container() {
            self.frame.place.waiting = Some(self.variables.len());
        }
        self.mention(index)
    }

    pub(super) fn mention(&mut self, index: usize) -> NodeId {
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

    /// A builtin such as `len` or `Math.floor`, unless a variable hides it.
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

    /// A member of `Fiber`, which is only used in programs that do not hide that name.
    pub(super) fn fiber(&mut self, member: &str) -> NodeId {
        self.used.insert(Switch::Fibers);
        let alias =
            if self.has(Switch::AliasedMembers) { self.alias(&format!("Fiber.{member}")) } else { None };
        alias.unwrap_or_else(|| self.b.field(self.b.name(self.b.symbol("Fiber")), member))
    }

    fn alias(&self, path: &str) -> Option<NodeId> {
        let holds = |it: &&Variable| matches!(it.access, Access::Alias(held) if held == path);
        self.has(Switch::AliasedMembers)
            .then(|| self.variables.iter().rfind(holds))?
            .map(|it| self.b.name(it.name))
    }

    /// The visible variables from an index on that can be read.
    pub(super) fn readable_from(&self, start: usize) -> Vec<usize> {
        let is_usable = |&index: &usize| !self.variables[index].hidden && self.variables[index].is_readable();
        (start..self.variables.len()).filter(is_usable).collect()
    }
}

fn stem(ty: &Ty) -> &'static str {
    match ty {
        Ty::Bool => "b",
        Ty::Number(_) => "n",
        Ty::Word | Ty::Text => "s",
        Ty::Array(..) => "a",
        Ty::Record(_) | Ty::Dictionary(_) => "m",
        Ty::Enum(_) => "E",
        Ty::Function(_) => "g",
        Ty::Fiber(_) => "co",
        Ty::Nil | Ty::Optional(_) | Ty::Mixed | Ty::Opaque => "v",
    }
}
