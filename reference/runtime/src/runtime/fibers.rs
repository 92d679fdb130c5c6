//! The state transitions of resuming, yielding and finishing a fiber. Each engine switches its own stacks.

use std::any::Any;

use crate::{ErrorCode, FiberId, FiberState, Runtime, RuntimeError, Suspended, Trap, Value};

/// What an engine must do to run a fiber that it has resumed.
#[derive(Debug)]
pub enum Resumption<S> {
    /// Call this function with the arguments, on fresh stacks.
    Start(Value),
    /// Switch to these stacks, and make this value the result of the yield at which they were suspended.
    Continue(Box<S>, Value),
}

/// Each transition takes the stacks of the fiber that is suspended, and returns those of the fiber that runs
/// next.
impl Runtime<'_> {
    /// `Fiber.resume(fiber, values...)`. `stop` is called for the current stacks only if the fiber can be
    /// resumed.
    pub fn resume<S: Suspended>(
        &mut self,
        fiber: FiberId,
        values: &[Value],
        stop: impl FnOnce() -> Box<S>,
    ) -> Result<Resumption<S>, Trap> {
        // Existing Lx programs match on the text of these messages, so it must not change.
        let bad_resume =
            |which: &str| Err(Trap::error(ErrorCode::BadResume, format!("Cannot resume {which}")));
        // Spec: fiber.resume.refused
        let resumption = match self.heap[fiber].state {
            FiberState::New => Resumption::Start(std::mem::take(&mut self.heap[fiber].function)),
            // Spec: fiber.resume.one-value
            FiberState::Yielded if values.len() > 1 => {
                return bad_resume("a fiber at a yield with more than one value");
            }
            FiberState::Yielded => {
                Resumption::Continue(self.take_stacks(fiber), values.first().copied().unwrap_or_default())
            }
            // Spec: fiber.resume.active
            FiberState::Running => return bad_resume("a running fiber"),
            FiberState::Waiting => return bad_resume("a fiber that is waiting on another"),
            // Spec: fiber.resume.finished
            FiberState::Done => return bad_resume("a completed fiber"),
            FiberState::Failed => return bad_resume("a fiber that errored"),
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

    /// Fails if the current fiber is the main one, or if the yield would cross a `barrier`: `Lx.pcall` or a
    /// predicate.
    pub fn check_yield(&self, barrier: bool) -> Result<(), Trap> {
        // Spec: fiber.yield.main
        if self.in_main_fiber() {
            return Err(Trap::error(ErrorCode::BadYield, "Fiber.yield cannot be used from the main fiber"));
        }
        // Spec: fiber.yield.pcall, pipe.predicate.yield
        if barrier {
            return Err(Trap::error(
                ErrorCode::BadYield,
                "Fiber.yield cannot cross Lx.pcall or a pipe predicate",
            ));
        }
        Ok(())
    }

    /// Suspends the current fiber. Returns the resumer's stacks, and what its `Fiber.resume` returns.
    // Spec: fiber.yield
    pub fn yield_fiber<S: Suspended>(&mut self, stacks: Box<S>, value: Value) -> (Box<S>, Value) {
        self.heap[self.current_fiber].stacks = Some(stacks);
        self.leave_fiber(FiberState::Yielded, "yield", ("value", value))
    }

    /// Ends the current fiber. Returns the resumer's stacks, and what its `Fiber.resume` returns.
    pub fn finish_fiber<S: Suspended>(&mut self, result: Result<Value, &RuntimeError>) -> (Box<S>, Value) {
        match result {
            // Spec: fiber.return
            Ok(value) => self.leave_fiber(FiberState::Done, "return", ("value", value)),
            // Spec: fiber.error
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
        // Spec: fiber.nested
        let Some(resumer) = fiber.resumer.take() else {
            unreachable!("the main fiber has nobody to return to")
        };
        self.current_fiber = resumer;
        self.heap[resumer].state = FiberState::Running;
        let tag = ("tag", self.heap.text(tag));
        // Spec: unspecified.fiber.nil-value
        let omitted = payload.1.is_nil() && self.perturbs_here();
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
