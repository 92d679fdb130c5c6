//! The states of a fiber and the protocol of resume and yield. Switching stacks is the engines' part.

use std::any::Any;
use std::fmt;

use crate::{ErrorCode, FiberId, Runtime, RuntimeError, Trap, Value};

/// An engine's stacks, put aside while their fiber does not run.
pub trait Suspended: Any + fmt::Debug {
    /// Adds every value that the stacks hold to `roots`.
    fn trace(&self, roots: &mut Vec<Value>);
}

/// Where a fiber is in its life.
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
    function: Value,
    /// Who gets control back. Only a running or waiting fiber has one, and the main fiber never does.
    resumer: Option<FiberId>,
    stacks: Option<Box<dyn Suspended>>,
}

impl Fiber {
    /// What a fiber with small stacks costs.
    pub(crate) const BYTES: usize = 512;

    pub(crate) fn main() -> Fiber {
        Fiber { state: FiberState::Running, ..Fiber::default() }
    }

    pub(crate) fn new(function: Value) -> Fiber {
        Fiber { state: FiberState::New, function, ..Fiber::default() }
    }

    pub(crate) fn trace(&self, roots: &mut Vec<Value>) {
        roots.push(self.function);
        roots.extend(self.resumer.map(Value::from));
        if let Some(stacks) = &self.stacks {
            stacks.trace(roots);
        }
    }
}

/// How an engine goes on in a fiber that it resumes.
#[derive(Debug)]
pub enum Resumption<S> {
    /// Call this function with the arguments, on fresh stacks.
    Start(Value),
    /// Take up these stacks, and give this value to the yield that they stopped at.
    Continue(Box<S>, Value),
}

/// The transitions. Each takes the stacks of the fiber that stops, and gives those of the one that goes on.
impl Runtime<'_> {
    /// `Fiber.resume(fiber, values...)`. `stop` is called for the current stacks only if the fiber can be resumed.
    pub fn resume<S: Suspended>(
        &mut self,
        fiber: FiberId,
        values: &[Value],
        stop: impl FnOnce() -> Box<S>,
    ) -> Result<Resumption<S>, Trap> {
        // Existing programs match on these words.
        let refuse = |which: &str| Err(Trap::error(ErrorCode::BadResume, format!("Cannot resume {which}")));
        let resumption = match self.heap[fiber].state {
            FiberState::New => Resumption::Start(std::mem::take(&mut self.heap[fiber].function)),
            FiberState::Yielded if values.len() > 1 => {
                return refuse("a fiber at a yield with more than one value");
            }
            FiberState::Yielded => {
                Resumption::Continue(self.take_stacks(fiber), values.first().copied().unwrap_or_default())
            }
            FiberState::Running => return refuse("a running fiber"),
            FiberState::Waiting => return refuse("a fiber that is waiting on another"),
            FiberState::Done => return refuse("a completed fiber"),
            FiberState::Failed => return refuse("a fiber that errored"),
        };
        let resumer = std::mem::replace(&mut self.current_fiber, fiber);
        self.heap[resumer].state = FiberState::Waiting;
        self.heap[resumer].stacks = Some(stop());
        self.heap[fiber].state = FiberState::Running;
        self.heap[fiber].resumer = Some(resumer);
        Ok(resumption)
    }

    /// Whether the current fiber is the one that the program started in.
    pub fn in_main_fiber(&self) -> bool {
        self.heap[self.current_fiber].resumer.is_none()
    }

    /// Refuses a yield in the main fiber, or one that would cross a `barrier`: `Lx.pcall` or a predicate.
    pub fn check_yield(&self, barrier: bool) -> Result<(), Trap> {
        if self.in_main_fiber() {
            return Err(Trap::error(ErrorCode::BadYield, "Fiber.yield cannot be used from the main fiber"));
        }
        if barrier {
            return Err(Trap::error(
                ErrorCode::BadYield,
                "Fiber.yield cannot cross Lx.pcall or a pipe predicate",
            ));
        }
        Ok(())
    }

    /// Suspends the current fiber. Gives the resumer's stacks, and what its `Fiber.resume` returns.
    pub fn yield_fiber<S: Suspended>(&mut self, stacks: Box<S>, value: Value) -> (Box<S>, Value) {
        self.heap[self.current_fiber].stacks = Some(stacks);
        self.leave_fiber(FiberState::Yielded, "yield", ("value", value))
    }

    /// Ends the current fiber. Gives the resumer's stacks, and what its `Fiber.resume` returns.
    pub fn finish_fiber<S: Suspended>(&mut self, result: Result<Value, &RuntimeError>) -> (Box<S>, Value) {
        match result {
            Ok(value) => self.leave_fiber(FiberState::Done, "return", ("value", value)),
            Err(error) => {
                let error = self.error_value(error);
                self.leave_fiber(FiberState::Failed, "error", ("error", error))
            }
        }
    }

    fn leave_fiber<S: Suspended>(
        &mut self,
        state: FiberState,
        tag: &str,
        payload: (&str, Value),
    ) -> (Box<S>, Value) {
        let fiber = &mut self.heap[self.current_fiber];
        fiber.state = state;
        let Some(resumer) = fiber.resumer.take() else {
            unreachable!("the main fiber has nobody to return to")
        };
        self.current_fiber = resumer;
        self.heap[resumer].state = FiberState::Running;
        let tag = ("tag", self.heap.text(tag));
        let omitted = payload.1.is_nil() && self.chooses_contrary();
        let result = self.heap.record(&[tag, payload][..if omitted { 1 } else { 2 }]);
        (self.take_stacks(resumer), result)
    }

    fn take_stacks<S: Suspended>(&mut self, fiber: FiberId) -> Box<S> {
        let stacks =
            self.heap[fiber].stacks.take().and_then(|stacks| (stacks as Box<dyn Any>).downcast().ok());
        stacks
            .unwrap_or_else(|| unreachable!("a stopped fiber keeps the stacks of the engine that stopped it"))
    }
}
