//! The evaluator. It keeps its continuation as an explicit stack of tasks instead of on the Rust stack, so
//! that a fiber can be suspended at any point and the collector can find every value.

mod calls;
mod expressions;
mod loops;
mod pipes;
mod variables;

use lx_runtime::{MAX_CALL_DEPTH, Outcome, Runtime, Suspended, Trap, Value};
use lx_syntax::{NodeId, Tree};
use rustc_hash::FxHashMap;

use self::loops::{LoopState, LoopStep};
use crate::statics::{Checked, ScopeId};

/// Runs the last module, which is the prelude, and then the first.
pub(crate) fn run(modules: &[Checked<'_>], runtime: Runtime<'_>) -> Outcome {
    let thread = Thread::new(Task::Stop, MAX_CALL_DEPTH);
    let mut machine =
        Machine { modules, runtime, thread, functions: Vec::new(), function_numbers: FxHashMap::default() };
    let result = machine.run_module(modules.len() - 1).and_then(|prelude| {
        machine.runtime.define_prelude(prelude);
        machine.thread.tasks.push(Task::Stop);
        // Spec: eval.program.ok
        machine.run_module(0)
    });
    machine.runtime.outcome(result)
}

struct Machine<'m, 'r> {
    modules: &'m [Checked<'m>],
    runtime: Runtime<'r>,
    /// The current fiber.
    thread: Box<Thread>,
    /// The function that each value of `Closure::code` refers to.
    functions: Vec<Site>,
    function_numbers: FxHashMap<Site, u32>,
}

/// A node of some module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Site {
    module: usize,
    node: NodeId,
}

/// The stacks of one fiber.
#[derive(Debug, Default)]
struct Thread {
    tasks: Vec<Task>,
    /// The operand stack.
    values: Vec<Value>,
    calls: Vec<Activation>,
    /// The loops in progress, innermost last.
    loops: Vec<LoopState>,
    /// The innermost scope.
    scope: Value,
    /// The node being evaluated, whose line a runtime error reports.
    node: Option<NodeId>,
    /// For each `Lx.pcall` and predicate in progress, the state to which an error inside it unwinds.
    barriers: Vec<Snapshot>,
    /// How many calls this fiber may nest, given those of the fibers that wait on it.
    max_calls: usize,
}

/// A call in progress.
#[derive(Debug)]
struct Activation {
    /// The function, or the root of the module.
    callee: Site,
    call: Option<NodeId>,
    caller: Snapshot,
}

/// The stack heights and the scope of a thread, saved so that a jump or an error can unwind to them.
#[derive(Clone, Copy, Debug)]
struct Snapshot {
    tasks: usize,
    values: usize,
    calls: usize,
    loops: usize,
    scope: Value,
}

/// One pending step of evaluation. Every node makes one or more, so larger state has stacks of its own.
#[derive(Clone, Copy, Debug)]
enum Task {
    /// Pushes the value of an expression.
    Evaluate(NodeId),
    /// Pushes the value of an expression that is evaluated in a new scope.
    EvaluateInScope(NodeId),
    /// Continues with an expression whose operands are on the stack.
    Apply(NodeId),
    /// Continues with a block, from this item.
    Items(NodeId, usize),
    /// Continues with a pipe, from this stage.
    Stages(NodeId, usize),
    /// Continues with the innermost loop.
    Loop(LoopStep),
    /// Evaluates the default of the parameter at this position of a function, if its argument is nil.
    Default(NodeId, usize),
    /// Moves the top value into the parameter at this position of a function.
    SetParameter(NodeId, usize),
    Discard,
    LeaveScope,
    /// Calls the value that is below this many arguments.
    Call(usize),
    /// Ends the innermost call with the top value.
    Return,
    /// Ends `Lx.pcall`. An error unwinds to this task, and is caught there.
    Protect,
    /// Ends a predicate, whose handler waits on the Rust stack.
    EndPredicate,
    /// Ends a fiber.
    EndFiber,
    /// Ends the run.
    Stop,
}

impl<'m> Machine<'m, '_> {
    fn run_module(&mut self, module: usize) -> Result<Value, Trap> {
        self.enter_module(module)?;
        self.run_tasks()
    }

    /// Runs tasks until the program or the innermost predicate ends.
    fn run_tasks(&mut self) -> Result<Value, Trap> {
        loop {
            let Some(task) = self.thread.tasks.pop() else {
                unreachable!("every thread has a task that ends it")
            };
            let done = match task {
                // Spec: fiber.abandoned
                Task::Stop | Task::EndPredicate => return Ok(self.pop()),
                Task::Evaluate(node) => self.evaluate(node),
                Task::Apply(node) => self.apply(node),
                Task::Stages(node, next) => self.stage(node, next),
                Task::Loop(step) => self.step_loop(step),
                Task::Call(count) => self.call(count),
                _ => {
                    self.run_infallible(task);
                    Ok(())
                }
            };
            let allocates = matches!(task, Task::Apply(_) | Task::Call(_) | Task::Loop(_) | Task::Stages(..));
            match done {
                Ok(()) if allocates => self.collect_if_due()?,
                Ok(()) => {}
                Err(Trap::Error(error)) => self.unwind(error)?,
                // Spec: builtin.exit.uncaught
                Err(uncatchable) => return Err(uncatchable),
            }
        }
    }

    /// Runs one of the tasks that cannot fail.
    fn run_infallible(&mut self, task: Task) {
        match task {
            Task::EvaluateInScope(node) => {
                self.enter_scope(ScopeId::around(node));
                self.schedule(&[Task::Evaluate(node)]);
            }
            Task::Items(block, next) => self.items(block, next),
            Task::Default(function, position) => self.default(function, position),
            Task::SetParameter(function, position) => *self.parameter(function, position) = self.pop(),
            Task::Discard => _ = self.pop(),
            Task::LeaveScope => self.leave_scope(),
            Task::Return => self.leave_call(),
            Task::Protect => self.leave_pcall(),
            Task::EndFiber => self.leave_fiber(),
            _ => unreachable!("{task:?} can fail"),
        }
    }

    fn collect_if_due(&mut self) -> Result<(), Trap> {
        if !self.runtime.heap.wants_collection() {
            return Ok(());
        }
        let mut roots = Vec::new();
        self.thread.trace(&mut roots);
        self.runtime.collect(roots)
    }

    /// Schedules tasks, to be done in this order and before all others.
    fn schedule(&mut self, tasks: &[Task]) {
        self.thread.tasks.extend(tasks.iter().rev());
    }

    fn push(&mut self, value: impl Into<Value>) {
        self.thread.values.push(value.into());
    }

    fn pop(&mut self) -> Value {
        self.thread.values.pop().unwrap_or_else(|| unreachable!("every expression leaves a value"))
    }

    fn peek(&self) -> Value {
        self.thread.values[self.thread.values.len() - 1]
    }

    fn pop_many(&mut self, count: usize) -> Vec<Value> {
        self.thread.values.split_off(self.thread.values.len() - count)
    }

    /// The number of the module whose code is running.
    fn module(&self) -> usize {
        self.thread.calls.last().map_or(0, |call| call.callee.module)
    }

    fn checked(&self) -> &'m Checked<'m> {
        &self.modules[self.module()]
    }

    fn tree(&self) -> &'m Tree {
        self.checked().module.tree
    }
}

impl Thread {
    fn new(last: Task, max_calls: usize) -> Box<Thread> {
        Box::new(Thread { tasks: vec![last], max_calls, ..Thread::default() })
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot {
            tasks: self.tasks.len(),
            values: self.values.len(),
            calls: self.calls.len(),
            loops: self.loops.len(),
            scope: self.scope,
        }
    }

    // Spec: eval.order.jump, builtin.pcall.state
    fn restore(&mut self, snapshot: Snapshot) {
        self.tasks.truncate(snapshot.tasks);
        self.values.truncate(snapshot.values);
        self.calls.truncate(snapshot.calls);
        self.loops.truncate(snapshot.loops);
        self.scope = snapshot.scope;
    }

    /// Starts an `Lx.pcall` or a predicate, which the task `end` ends.
    fn enter_barrier(&mut self, end: Task) {
        self.barriers.push(self.snapshot());
        self.tasks.push(end);
    }

    fn unwind_to_barrier(&mut self) {
        let Some(&before) = self.barriers.last() else { unreachable!("its task is still pending") };
        self.restore(before);
    }
}

impl Suspended for Thread {
    /// The snapshot of a loop or a barrier needs no root: its scope encloses the current scope or a caller's,
    /// so it is reachable from those.
    // Spec: eval.value.alive, fiber.memory
    fn trace(&self, roots: &mut Vec<Value>) {
        roots.extend(&self.values);
        roots.extend(self.calls.iter().map(|call| call.caller.scope));
        roots.push(self.scope);
    }
}
