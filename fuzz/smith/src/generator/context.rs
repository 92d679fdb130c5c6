//! Tracks what is allowed at the point being generated: which effects, which jumps, and how much work.

use std::ops::{BitAnd, BitOr, Sub};

use super::Gen;
use super::types::Ty;
use crate::Switch;

/// A set of side effects. Printing is not tracked, since it is allowed everywhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Effects(u8);

impl Effects {
    pub(super) const NONE: Effects = Effects(0);
    /// Assigns a variable of an enclosing function.
    pub(super) const ASSIGNS: Effects = Effects(1);
    /// Changes a container.
    pub(super) const MUTATES: Effects = Effects(2);
    /// Calls `Lx.error`. The message is specified, so it may be printed.
    pub(super) const RAISES: Effects = Effects(4);
    /// Performs an invalid operation. The error message is implementation-defined, so it must not be printed.
    pub(super) const FAILS: Effects = Effects(8);
    /// Yields. If a called function does so, the yielded value is always a [`Ty::Mixed`].
    pub(super) const YIELDS: Effects = Effects(16);
    /// Resumes a fiber other than one that it has just created. Code in a fiber never has this effect, so no
    /// fiber is resumed while it is already active.
    pub(super) const RESUMES: Effects = Effects(32);
    pub(super) const WRITES: Effects = Effects(Effects::ASSIGNS.0 | Effects::MUTATES.0);
    pub(super) const ERRORS: Effects = Effects(Effects::RAISES.0 | Effects::FAILS.0);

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

/// The state of the function or module that is being generated. Each function has its own.
#[derive(Clone, Default)]
pub(super) struct Frame {
    /// The index in [`Gen::variables`] of the frame's first variable.
    pub(super) base: usize,
    pub(super) is_function: bool,
    /// The type of a returned value, if `return` is allowed.
    pub(super) result: Option<Ty>,
    /// The type of a yielded value, if yielding is allowed.
    pub(super) yields: Option<Ty>,
    pub(super) allowed: Effects,
    pub(super) performed: Effects,
    /// How many more calls and loop iterations the frame's code may execute.
    pub(super) fuel: usize,
    /// How many more calls to its own group of recursive functions may be generated.
    pub(super) recursions: usize,
    pub(super) context: Context,
}

/// The part of a frame that a nested construct changes, and that is restored after the construct.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    /// The maximum number of times that the code runs in one call: the product of the enclosing loops'
    /// bounds.
    pub(super) iterations: usize,
    /// How many expressions enclose the code within its statement.
    pub(super) depth: usize,
    /// Identifies the enclosing straight-line region. Each branch and each loop body starts a new one.
    pub(super) region: usize,
    /// Whether there is an enclosing loop for `break` and `continue`.
    pub(super) in_loop: bool,
    /// Whether the code is an operand of an operation inside the innermost loop.
    pub(super) in_operand: bool,
    /// Whether the code is in a loop's header, where `continue` is unspecified.
    pub(super) in_header: bool,
    /// Whether the code is in the predicate of a pipe stage, which no jump may leave.
    pub(super) in_predicate: bool,
    /// Set while an earlier operand has read mutable state, and its operation has not run yet. The value is
    /// the number of variables that were in scope at that read.
    pub(super) pending_operand: Option<usize>,
}

impl Gen<'_> {
    /// Records that the code has these effects. Returns `None` if they are not allowed here.
    pub(super) fn record_effects(&mut self, effects: Effects) -> Option<()> {
        self.frame.allowed.contains(effects).then_some(())?;
        if self.frame.context.pending_operand.is_some() {
            // Other code may write anything while a fiber is suspended, so a yield counts as a write.
            let writes = if effects.contains(Effects::YIELDS) { Effects::WRITES } else { effects };
            if writes.contains(Effects::ASSIGNS) {
                self.try_use(Switch::EffectsInOperands)?;
            }
            if writes.contains(Effects::MUTATES) {
                self.try_use(Switch::MutationInOperands)?;
            }
        }
        self.frame.performed = self.frame.performed | effects;
        Some(())
    }

    /// Spends the fuel for work that is done each time this point is reached. Returns `None` if there is too
    /// little.
    pub(super) fn spend_fuel(&mut self, cost: usize) -> Option<()> {
        self.frame.fuel = self.frame.fuel.checked_sub(cost * self.frame.context.iterations)?;
        Some(())
    }

    /// The effects that a function could have and still be called here.
    pub(super) fn callable_effects(&self) -> Effects {
        let mut effects = self.frame.allowed;
        if self.frame.yields != Some(Ty::Mixed) {
            effects = effects - Effects::YIELDS;
        }
        if self.frame.context.pending_operand.is_some() && !self.is_enabled(Switch::EffectsInOperands) {
            effects = effects - Effects::ASSIGNS - Effects::YIELDS;
        }
        if self.frame.context.pending_operand.is_some() && !self.is_enabled(Switch::MutationInOperands) {
            effects = effects - Effects::MUTATES - Effects::YIELDS;
        }
        effects
    }

    /// Generates code whose value is consumed immediately. The context is restored afterwards, so its reads
    /// do not count as pending operands for later code.
    pub(super) fn isolated<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let context = self.frame.context;
        let made = make(self);
        self.frame.context = context;
        made
    }

    /// Generates code that runs between zero and `iterations` times.
    pub(super) fn repeated<T>(&mut self, iterations: usize, make: impl FnOnce(&mut Self) -> T) -> T {
        self.isolated(|g| {
            g.frame.context.iterations *= iterations.max(1);
            g.frame.context.region = g.next_number();
            make(g)
        })
    }

    /// Generates the body of a function or module in a new frame. Also returns the final state of that frame.
    pub(super) fn in_frame<T>(&mut self, frame: Frame, make: impl FnOnce(&mut Self) -> T) -> (T, Frame) {
        let context = Context { iterations: 1, region: self.next_number(), ..Context::default() };
        let inner = Frame { base: self.variables.len(), context, ..frame };
        let outer = std::mem::replace(&mut self.frame, inner);
        let made = self.scoped(make);
        (made, std::mem::replace(&mut self.frame, outer))
    }
}
