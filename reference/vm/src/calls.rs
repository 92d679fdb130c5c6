//! The outer loop of the VM, which handles what the dispatch loop does not: `Lx.pcall`, fiber switches and
//! unwinding on errors.

use lx_runtime::{Args, Call, Control, MAX_TRACE_FRAMES, Resumption, RuntimeError, TraceFrame, Trap, Value};

use crate::Vm;
use crate::interpreter::Pause;
use crate::thread::{Frame, FrameKind, Thread};

/// What the VM does next. Each step returns the next one, as in a trampoline, so calls, returns and errors
/// use no Rust stack.
enum Step {
    /// Run the top frame.
    Run,
    /// Call what is in the register `at`, with `count` arguments after it.
    Call { at: usize, count: usize },
    /// Pass `value` to the caller as the result of the call in the register `at`.
    Deliver { at: usize, value: Value },
    /// The embedder's call or the predicate that was being executed has ended.
    Stop(Result<Value, Trap>),
}

impl Vm<'_> {
    /// Calls an Lx function from Rust.
    pub fn call(&mut self, callee: Value, args: &[Value]) -> Result<Value, Trap> {
        self.thread.registers = [&[callee], args].concat();
        self.execute(Ok(Step::Call { at: 0, count: args.len() }))
    }

    /// Goes on from a pause or a trap of the dispatch loop.
    pub(crate) fn execute_after(&mut self, paused: Result<Pause, Trap>) -> Result<Value, Trap> {
        let next = paused.and_then(|pause| self.handle_pause(pause));
        self.execute(next)
    }

    fn execute(&mut self, mut next: Result<Step, Trap>) -> Result<Value, Trap> {
        loop {
            next = match next {
                Ok(Step::Run) => self.interpret().and_then(|pause| self.handle_pause(pause)),
                Ok(Step::Call { at, count }) => self.start_call(at, count),
                Ok(Step::Deliver { at, value }) => Ok(self.deliver(at, value)),
                Ok(Step::Stop(result)) => return result,
                Err(Trap::Error(error)) => Ok(self.unwind(error)),
                Err(uncatchable) => return Err(uncatchable),
            };
        }
    }

    fn handle_pause(&mut self, pause: Pause) -> Result<Step, Trap> {
        match pause {
            Pause::Returned { at, value } => Ok(Step::Deliver { at, value }),
            Pause::Control { control, at, count } => self.control(control, at, count),
            Pause::Pipe { at, stage } => self.pipe(at, stage).map(|()| Step::Run),
            Pause::PredicateEnded(value) => Ok(Step::Stop(Ok(value))),
            Pause::Collect => self.collect_if_due().map(|()| Step::Run),
        }
    }

    fn start_call(&mut self, at: usize, count: usize) -> Result<Step, Trap> {
        self.runtime.burn_fuel()?;
        let callee = self.thread.registers[at];
        if let Some(closure) = callee.as_closure() {
            let function = &self.image.functions[self.runtime.heap[closure].code as usize];
            self.thread.enter(&mut self.runtime, function, callee, at, count)?;
            return self.handle_pause(Pause::Collect);
        }
        let native = callee.as_native().ok_or_else(|| self.runtime.not_callable(callee))?;
        match self.runtime.call_native(native, &self.thread.registers[at + 1..][..count])? {
            Call::Returned(value) => Ok(Step::Deliver { at, value }),
            Call::Control(control) => self.control(control, at, count),
        }
    }

    fn control(&mut self, control: Control, at: usize, count: usize) -> Result<Step, Trap> {
        let args = Args(&self.thread.registers[at + 1..][..count]);
        match control {
            // Spec: builtin.pcall.call
            Control::Pcall => {
                let caller = *self.thread.top();
                self.thread.frames.push(Frame {
                    kind: FrameKind::Protect,
                    behind_barrier: true,
                    base: at,
                    ..caller
                });
                Ok(Step::Call { at: at + 1, count: count - 1 })
            }
            // Spec: fiber.resume.start, fiber.resume.continue
            Control::Resume => {
                let (fiber, values) = (args.fiber(0), args.0[1..].to_vec());
                let max_depth = self.thread.max_depth.saturating_sub(self.thread.top().depth);
                self.thread.stopped_at = at;
                match self.runtime.resume(fiber, &values, || std::mem::take(&mut self.thread))? {
                    Resumption::Start(function) => {
                        self.thread = Thread::new(FrameKind::FiberStart, max_depth);
                        self.thread.registers = [&[function], &values[..]].concat();
                        Ok(Step::Call { at: 0, count: values.len() })
                    }
                    Resumption::Continue(mut thread, value) => {
                        thread.max_depth = max_depth;
                        Ok(self.switch_to((thread, value)))
                    }
                }
            }
            // Spec: fiber.yield, fiber.yield.state
            Control::Yield => {
                let value = args.get(0);
                self.runtime.check_yield(self.thread.top().behind_barrier)?;
                self.thread.stopped_at = at;
                let resumer = self.runtime.yield_fiber(std::mem::take(&mut self.thread), value);
                Ok(self.switch_to(resumer))
            }
            // Spec: system.object.load
            Control::LoadObject => {
                let program = self.runtime.load_object(args)?;
                Ok(Step::Deliver { at, value: self.load(&program)? })
            }
        }
    }

    /// Continues in a stopped fiber, whose yield or resume gives `value`.
    fn switch_to(&mut self, (thread, value): (Box<Thread>, Value)) -> Step {
        self.thread = thread;
        Step::Deliver { at: self.thread.stopped_at, value }
    }

    /// Hands a result to the frame that made the call.
    fn deliver(&mut self, at: usize, value: Value) -> Step {
        let caller = *self.thread.top();
        match caller.kind {
            FrameKind::Function | FrameKind::Predicate => {
                self.thread.registers[at] = value;
                Step::Run
            }
            FrameKind::Protect => {
                self.thread.frames.pop();
                Step::Deliver { at: caller.base, value: self.runtime.pcall_result(Ok(value)) }
            }
            FrameKind::FiberStart => {
                let resumer = self.runtime.finish_fiber(Ok(value));
                self.switch_to(resumer)
            }
            FrameKind::Embedder => Step::Stop(Ok(value)),
        }
    }

    /// Pops frames until one handles the error.
    fn unwind(&mut self, mut error: Box<RuntimeError>) -> Step {
        if error.stack.is_empty() {
            error.stack = self.stack_trace();
        }
        while self.thread.top().kind == FrameKind::Function {
            self.thread.frames.pop();
        }
        let handler = *self.thread.top();
        match handler.kind {
            // Spec: builtin.pcall.error, builtin.pcall.innermost
            FrameKind::Protect => {
                self.thread.frames.pop();
                Step::Deliver { at: handler.base, value: self.runtime.pcall_result(Err(&error)) }
            }
            // Spec: fiber.error
            FrameKind::FiberStart => {
                let resumer = self.runtime.finish_fiber(Err(&error));
                self.switch_to(resumer)
            }
            // The error leaves through the pipe handler, and is raised again in the frame below.
            FrameKind::Predicate => {
                self.thread.frames.pop();
                Step::Stop(Err(Trap::Error(error)))
            }
            FrameKind::Embedder | FrameKind::Function => Step::Stop(Err(Trap::Error(error))),
        }
    }

    /// The stack trace, with one entry for each active call. For a function that is running a predicate, the
    /// line is the one in the predicate.
    // Spec: builtin.pcall.stack
    fn stack_trace(&self) -> Vec<TraceFrame> {
        let mut line = None;
        let entry = |frame: &Frame| {
            if matches!(frame.kind, FrameKind::Function | FrameKind::Predicate) {
                line = line.or(Some(self.image.lines[frame.pc as usize - 1]));
            }
            let closure = frame.closure.as_closure().filter(|_| frame.kind == FrameKind::Function)?;
            let source = &self.image.functions[self.runtime.heap[closure].code as usize].source;
            Some(TraceFrame { function: source.name.clone(), file: source.file.clone(), line: line.take()? })
        };
        self.thread.frames.iter().rev().filter_map(entry).take(MAX_TRACE_FRAMES).collect()
    }
}
