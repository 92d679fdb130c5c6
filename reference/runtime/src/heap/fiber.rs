//! The heap object of a fiber: its state, and its stacks while it is suspended.

use std::any::Any;
use std::fmt;

use crate::{FiberId, Value};

/// An engine's stacks, saved while their fiber is suspended.
pub trait Suspended: Any + fmt::Debug {
    /// Adds every value that the stacks hold to `roots`.
    fn trace(&self, roots: &mut Vec<Value>);
}

/// The life-cycle state of a fiber.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FiberState {
    /// Not started.
    New,
    /// The current fiber.
    Running,
    /// Stopped at a yield.
    Yielded,
    /// Stopped at a resume, until that fiber gives control back.
    Waiting,
    /// Its function returned.
    #[default]
    Done,
    /// An error ended it.
    Failed,
}

impl FiberState {
    /// What `Fiber.status` returns.
    // Spec: fiber.status
    pub(crate) fn name(self) -> &'static str {
        match self {
            FiberState::New => "new",
            FiberState::Running => "running",
            FiberState::Yielded | FiberState::Waiting => "suspended",
            FiberState::Done => "done",
            FiberState::Failed => "error",
        }
    }
}

/// A fiber object.
#[derive(Debug, Default)]
pub struct Fiber {
    pub(crate) state: FiberState,
    pub(crate) function: Value,
    /// The fiber that resumed this one, to which control returns. Only a running or waiting fiber has one,
    /// and the main fiber never does.
    pub(crate) resumer: Option<FiberId>,
    pub(crate) stacks: Option<Box<dyn Suspended>>,
}

impl Fiber {
    /// The number of bytes that a fiber counts towards the memory limit, apart from the values on its stacks.
    pub(crate) const BYTES: usize = 512;

    pub(crate) fn main() -> Fiber {
        Fiber { state: FiberState::Running, ..Fiber::default() }
    }

    pub(crate) fn new(function: Value) -> Fiber {
        Fiber { state: FiberState::New, function, ..Fiber::default() }
    }

    // Spec: fiber.memory
    pub(crate) fn trace(&self, roots: &mut Vec<Value>) {
        roots.push(self.function);
        roots.extend(self.resumer.map(Value::from));
        if let Some(stacks) = &self.stacks {
            stacks.trace(roots);
        }
    }
}
