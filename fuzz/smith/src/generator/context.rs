//! What may be done at the place being generated: which effects, which jumps, and how much work.

use std::ops::{BitAnd, BitOr, Sub};

use super::Gen;
use super::types::Ty;
use crate::Switch;

/// A set of the things that evaluating can do, beside printing and giving a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Effects(u8);

impl Effects {
    pub(super) const NONE: Effects = Effects(0);
    /// Assigns a variable of an enclosing function.
    pub(super) const ASSIGNS: Effects = Effects(1);
    /// Changes a container.
    pub(super) const MUTATES: Effects = Effects(2);
    /// Calls `Lx.error`, whose message can be shown.
    pub(super) const RAISES: Effects = Effects(4);
    /// Causes an error whose message is the implementation's own.
    pub(super) const FAULTS: Effects = Effects(8);
    /// Yields. Across a call, the value is always a [`Ty::Mixed`].
    pub(super) const YIELDS: Effects = Effects(16);
    /// Resumes a fiber that it did not just make. No fiber may, so none is ever resumed while it waits.
    pub(super) const RESUMES: Effects = Effects(32);
    pub(super) const WRITES: Effects = Effects(Effects::ASSIGNS.0 | Effects::MUTATES.0);
    pub(super) const ERRORS: Effects = Effects(Effects::RAISES.0 | Effects::FAULTS.0);

    pub(super) fn contains(self, other: Effects) -> bool {
        self & other == other
    }
}

impl BitOr for Effects {
    type Output = Effects;

    fn bitor(self, other: Effects) -> Effects {
        Effects(self.0 | other.0)
    }
}

impl BitAnd for Effects {
    type Output = Effects;

    fn bitand(self, other: Effects) -> Effects {
        Effects(self.0 & other.0)
    }
}

impl Sub for Effects {
    type Output = Effects;

    fn sub(self, other: Effects) -> Effects {
        Effects(self.0 & !other.0)
    }
}

/// What is known of the function or module whose code is being generated. A function starts a new one.
#[derive(Clone, Default)]
pub(super) struct Frame {
    /// The index of its first variable.
    pub(super) base: usize,
    pub(super) is_function: bool,
    /// The type that `return` gives, where it may stand.
    pub(super) result: Option<Ty>,
    /// The type that it yields, where it may.
    pub(super) yields: Option<Ty>,
    pub(super) allowed: Effects,
    pub(super) performed: Effects,
    /// The calls and turns that are left to spend.
    pub(super) fuel: usize,
    /// How many more calls into its own group of recursive functions it may hold.
    pub(super) recursions: usize,
    pub(super) place: Place,
}

/// The part of a frame that a nested construct changes, and that is put back after it.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    /// How often the code may run in one call.
    pub(super) turns: usize,
    /// How many expressions enclose it within its statement.
    pub(super) depth: usize,
    /// Names a stretch of code that runs straight through, if at all.
    pub(super) region: usize,
    /// Whether `break` and `continue` have a loop to go to.
    pub(super) in_loop: bool,
    /// Whether an operation waits for this code, inside the innermost loop.
    pub(super) in_operand: bool,
    /// Whether it is in a loop's header, where a `continue` is unspecified.
    pub(super) in_header: bool,
    /// Whether it is in a pipe predicate, which no jump may leave.
    pub(super) in_predicate: bool,
    /// If an operand that has read something is waiting: how many variables there were then.
    pub(super) waiting: Option<usize>,
}

impl Gen<'_> {
    /// Accounts for code with these effects, if they are allowed here.
    pub(super) fn perform(&mut self, effects: Effects) -> Option<()> {
        self.frame.allowed.contains(effects).then_some(())?;
        if self.frame.place.waiting.is_some() {
            // Anything may happen while a fiber is paused.
            let writes = if effects.contains(Effects::YIELDS) { Effects::WRITES } else { effects };
            if writes.contains(Effects::ASSIGNS) {
                self.uses(Switch::EffectsInOperands)?;
            }
            if writes.contains(Effects::MUTATES) {
                self.uses(Switch::MutationInOperands)?;
            }
        }
        self.frame.performed = self.frame.performed | effects;
        Some(())
    }

    /// Pays for work that is done each time this place is reached, if there is fuel for it.
    pub(super) fn afford(&mut self, cost: usize) -> Option<()> {
        self.frame.fuel = self.frame.fuel.checked_sub(cost * self.frame.place.turns)?;
        Some(())
    }

    /// The effects that a function could have and still be called here.
    pub(super) fn callable_effects(&self) -> Effects {
        let mut effects = self.frame.allowed;
        if self.frame.yields != Some(Ty::Mixed) {
            effects = effects - Effects::YIELDS;
        }
        if self.frame.place.waiting.is_some() && !self.has(Switch::EffectsInOperands) {
            effects = effects - Effects::ASSIGNS - Effects::YIELDS;
        }
        if self.frame.place.waiting.is_some() && !self.has(Switch::MutationInOperands) {
            effects = effects - Effects::MUTATES - Effects::YIELDS;
        }
        effects
    }

    /// Generates code whose value is used at once, so that no later operand can come between.
    pub(super) fn settled<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let place = self.frame.place;
        let made = make(self);
        self.frame.place = place;
        made
    }

    /// Generates code that may run any number of times up to `turns`.
    pub(super) fn repeated<T>(&mut self, turns: usize, make: impl FnOnce(&mut Self) -> T) -> T {
        self.settled(|g| {
            g.frame.place.turns *= turns.max(1);
            g.frame.place.region = g.next_number();
            make(g)
        })
    }

    /// Generates the inside of a function that may spend `fuel`, and gives its frame as it ended.
    pub(super) fn framed<T>(&mut self, frame: Frame, make: impl FnOnce(&mut Self) -> T) -> (T, Frame) {
        let place = Place { turns: 1, region: self.next_number(), ..Place::default() };
        let inner = Frame { base: self.variables.len(), place, ..frame };
        let outer = std::mem::replace(&mut self.frame, inner);
        let made = self.scoped(make);
        (made, std::mem::replace(&mut self.frame, outer))
    }
}
