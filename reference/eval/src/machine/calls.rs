//! Evaluates calls and imports, implements `Lx.pcall` and fiber switches, and unwinds on errors.

use lx_runtime::{
    Args, Call, Closure, ClosureId, Control, ErrorCode, MAX_CALL_DEPTH, MAX_TRACE_FRAMES, Resumption,
    RuntimeError, TraceFrame, Trap, Value,
};
use lx_syntax::{Function, Kind, NodeId, Tree};

use super::{Activation, Machine, Site, Task, Thread};
use crate::statics::ScopeId;

/// Every implementation must allow this many nested calls.
const SPECIFIED_DEPTH: usize = 1_000;

impl<'m> Machine<'m, '_> {
    pub(super) fn closure(&mut self, node: NodeId, function: &Function) {
        let site = Site { module: self.module(), node };
        let code = *self.function_numbers.entry(site).or_insert_with(|| {
            self.functions.push(site);
            self.functions.len() as u32 - 1
        });
        let name = self.runtime.heap.string(name_of(self.tree(), node));
        // Spec: eval.value.fresh, scope.closure.variable, module.closure, limit.captures
        let closure = self.runtime.heap.closure(Closure { code, name, captures: [self.thread.scope].into() });
        // Spec: scope.hoist.nil
        if let (true, Some(binder)) = (function.hoisted, function.name) {
            self.write(binder, closure.into());
        }
        self.push(closure);
    }

    /// Calls the value that is below `count` arguments.
    pub(super) fn call(&mut self, count: usize) -> Result<(), Trap> {
        self.runtime.burn_fuel()?;
        // Spec: limit.arguments
        let (args, callee) = (self.pop_many(count), self.pop());
        if let Some(closure) = callee.as_closure() {
            return self.enter_function(closure, &args);
        }
        // Spec: eval.call.not-callable, builtin.value
        let native = callee.as_native().ok_or_else(|| self.runtime.not_callable(callee))?;
        match self.runtime.call_native(native, &args)? {
            Call::Returned(value) => self.push(value),
            Call::Control(control) => self.control(control, args)?,
        }
        Ok(())
    }

    // Spec: eval.call
    fn enter_function(&mut self, closure: ClosureId, args: &[Value]) -> Result<(), Trap> {
        let callee = self.functions[self.runtime.heap[closure].code as usize];
        self.activate(callee, self.runtime.heap[closure].captures[0])?;
        let (node, function) = (callee.node, self.function(callee.node));
        // Spec: eval.call.missing
        self.enter_scope(ScopeId::of(node));
        // Spec: scope.function.self
        *self.variable(ScopeId::of(node), 0) = closure.into();
        // Spec: eval.call.extra
        for (position, &arg) in args.iter().take(function.params.len()).enumerate() {
            *self.parameter(node, position) = arg;
        }
        self.schedule(&[Task::EvaluateInScope(function.body)]);
        // Spec: eval.default.order, eval.default.per-call
        let defaulted =
            (0..function.params.len()).rev().filter(|&position| function.params[position].default.is_some());
        self.thread.tasks.extend(defaulted.map(|position| Task::Default(node, position)));
        Ok(())
    }

    // Spec: eval.default
    pub(super) fn default(&mut self, function: NodeId, position: usize) {
        if let Some(default) = self.function(function).params[position].default
            && self.parameter(function, position).is_nil()
        {
            self.schedule(&[Task::EvaluateInScope(default), Task::SetParameter(function, position)]);
        }
    }

    pub(super) fn parameter(&mut self, function: NodeId, position: usize) -> &mut Value {
        self.variable(ScopeId::of(function), 1 + position)
    }

    /// Every import runs its module again, as a call.
    // Spec: module.import.again, fiber.yield.import
    pub(super) fn enter_module(&mut self, module: usize) -> Result<(), Trap> {
        self.runtime.burn_fuel()?;
        let root = self.modules[module].module.root;
        self.activate(Site { module, node: root }, Value::NIL)?;
        self.schedule(&[Task::Evaluate(root)]);
        Ok(())
    }

    fn activate(&mut self, callee: Site, scope: Value) -> Result<(), Trap> {
        let thread = &mut self.thread;
        // Spec: limit.call.overflow, limit.standard.depth, fiber.depth
        if thread.calls.len() >= thread.max_calls {
            return Err(self.runtime.stack_overflow());
        }
        // Spec: unspecified.call.depth
        if MAX_CALL_DEPTH - thread.max_calls + thread.calls.len() > SPECIFIED_DEPTH {
            self.runtime.note_unspecified("call depth beyond 1,000");
        }
        thread.calls.push(Activation { callee, call: thread.node, caller: thread.snapshot() });
        thread.scope = scope;
        thread.tasks.push(Task::Return);
        Ok(())
    }

    pub(super) fn leave_call(&mut self) {
        let value = self.pop();
        let Some(activation) = self.thread.calls.pop() else { unreachable!("all code runs in some call") };
        self.thread.restore(activation.caller);
        self.push(value);
    }

    fn function(&self, node: NodeId) -> &'m Function {
        let Kind::Function(function) = &self.tree()[node].kind else {
            unreachable!("a closure is made of a function")
        };
        function
    }
}

/// The natives that change the flow of control.
impl Machine<'_, '_> {
    fn control(&mut self, control: Control, args: Vec<Value>) -> Result<(), Trap> {
        match control {
            // Spec: builtin.pcall.call, builtin.pcall.native, builtin.pcall.not-function
            Control::Pcall => {
                self.thread.enter_barrier(Task::Protect);
                self.schedule(&[Task::Call(args.len() - 1)]);
                self.thread.values.extend(args);
            }
            Control::Resume => {
                let max_calls = self.thread.max_calls.saturating_sub(self.thread.calls.len());
                match self
                    .runtime
                    .resume(Args(&args).fiber(0), &args[1..], || std::mem::take(&mut self.thread))?
                {
                    // Spec: fiber.resume.start
                    Resumption::Start(function) => {
                        self.thread = Thread::new(Task::EndFiber, max_calls);
                        self.thread.values = [&[function], &args[1..]].concat();
                        self.schedule(&[Task::Call(args.len() - 1)]);
                    }
                    // Spec: fiber.resume.continue
                    Resumption::Continue(thread, value) => {
                        self.switch_to((thread, value));
                        self.thread.max_calls = max_calls;
                    }
                }
            }
            Control::Yield => {
                // Spec: fiber.yield.pcall, fiber.yield.after-pcall
                self.runtime.check_yield(!self.thread.barriers.is_empty())?;
                // Spec: fiber.yield, fiber.yield.state
                let resumer = self.runtime.yield_fiber(std::mem::take(&mut self.thread), Args(&args).get(0));
                self.switch_to(resumer);
            }
            Control::LoadObject => {
                self.runtime.note_unspecified("`Lx.loadObj`");
                return Err(Trap::error(
                    ErrorCode::BadArgument,
                    "`Lx.loadObj`: the oracle runs trees, and cannot run an object",
                ));
            }
        }
        Ok(())
    }

    // Spec: builtin.pcall.ok
    pub(super) fn leave_pcall(&mut self) {
        self.thread.barriers.pop();
        let value = self.pop();
        let result = self.runtime.pcall_result(Ok(value));
        self.push(result);
    }

    // Spec: fiber.return
    pub(super) fn leave_fiber(&mut self) {
        let value = self.pop();
        let resumer = self.runtime.finish_fiber(Ok(value));
        self.switch_to(resumer);
    }

    fn switch_to(&mut self, (thread, value): (Box<Thread>, Value)) {
        self.thread = thread;
        self.push(value);
    }

    /// Pops tasks until one handles the error. Returns the error if it ends the run or a predicate.
    pub(super) fn unwind(&mut self, mut error: Box<RuntimeError>) -> Result<(), Trap> {
        if error.stack.is_empty() {
            error.stack = self.stack_trace();
        }
        // Spec: module.error.runtime, builtin.prelude.error
        while let Some(task) = self.thread.tasks.pop() {
            match task {
                // Spec: builtin.pcall.error, builtin.pcall.innermost, builtin.pcall.overflow
                Task::Protect => {
                    self.thread.unwind_to_barrier();
                    self.thread.barriers.pop();
                    let result = self.runtime.pcall_result(Err(&error));
                    self.push(result);
                    return Ok(());
                }
                // Spec: fiber.error
                Task::EndFiber => {
                    let resumer = self.runtime.finish_fiber(Err(&error));
                    self.switch_to(resumer);
                    return Ok(());
                }
                // Spec: pipe.error.predicate
                Task::EndPredicate => {
                    self.thread.unwind_to_barrier();
                    break;
                }
                _ => {}
            }
        }
        // Spec: eval.program.raised
        Err(Trap::Error(error))
    }

    // Spec: builtin.pcall.stack, module.error.runtime, diagnostics.runtime.innermost
    fn stack_trace(&self) -> Vec<TraceFrame> {
        let mut node = self.thread.node;
        let entry = |activation: &Activation| {
            let module = self.modules[activation.callee.module].module;
            let line = module.position(std::mem::replace(&mut node, activation.call)?).line;
            let function = String::from_utf8_lossy(name_of(module.tree, activation.callee.node)).into();
            Some(TraceFrame { function, file: module.source.name().clone(), line })
        };
        self.thread.calls.iter().rev().take(MAX_TRACE_FRAMES).filter_map(entry).collect()
    }
}

/// The name of a function. The root of a module has none.
fn name_of(tree: &Tree, node: NodeId) -> &[u8] {
    match &tree[node].kind {
        Kind::Function(function) => {
            function.name.map_or(b"fn", |binder| tree.bytes(tree.declared_name(binder)))
        }
        _ => b"",
    }
}
