//! The stacks of one fiber.

use lx_runtime::{Heap, MAX_CALL_DEPTH, Runtime, Suspended, Trap, Value};

use crate::link::LinkedFunction;

#[derive(Debug, Default)]
pub(crate) struct Thread {
    /// The registers of every frame. A callee's frame starts at the caller's register that holds it.
    pub(crate) registers: Vec<Value>,
    pub(crate) frames: Vec<Frame>,
    /// How deep this fiber's calls may nest, given those of the fibers that wait on it.
    pub(crate) max_depth: u32,
    /// While the fiber is stopped, the register that gets the result of its yield or resume.
    pub(crate) stopped_at: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) kind: FrameKind,
    /// Whether a yield from this frame would cross `Lx.pcall` or a predicate, which is an error.
    pub(crate) behind_barrier: bool,
    /// How many calls are in progress in this fiber.
    pub(crate) depth: u32,
    /// The next instruction.
    pub(crate) pc: u32,
    pub(crate) base: usize,
    /// The running closure. It is stored separately from slot 0, because the function may assign to that
    /// slot.
    pub(crate) closure: Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FrameKind {
    Function,
    /// Runs in the registers of the frame below, for a pipe handler that waits on the Rust stack.
    Predicate,
    /// `Lx.pcall`, which wraps the result of the call above it or catches its error.
    Protect,
    /// The bottom frame of the main fiber.
    Embedder,
    /// The bottom frame of any other fiber.
    FiberStart,
}

impl Thread {
    pub(crate) fn main() -> Box<Thread> {
        Thread::new(FrameKind::Embedder, MAX_CALL_DEPTH as u32)
    }

    pub(crate) fn new(bottom: FrameKind, max_depth: u32) -> Box<Thread> {
        let frames = vec![Frame {
            kind: bottom,
            behind_barrier: false,
            depth: 0,
            pc: 0,
            base: 0,
            closure: Value::NIL,
        }];
        Box::new(Thread { registers: Vec::new(), frames, max_depth, stopped_at: 0 })
    }

    #[inline]
    pub(crate) fn top(&mut self) -> &mut Frame {
        self.frames.last_mut().unwrap_or_else(|| unreachable!("a thread keeps its bottom frame"))
    }

    /// Starts `function`, whose closure is in the register `base` with `count` arguments after it.
    #[inline(always)]
    pub(crate) fn enter(
        &mut self,
        runtime: &mut Runtime<'_>,
        function: &LinkedFunction,
        closure: Value,
        base: usize,
        count: usize,
    ) -> Result<(), Trap> {
        let Frame { depth, behind_barrier, .. } = *self.top();
        // Spec: limit.call.overflow, fiber.depth
        if depth >= self.max_depth {
            return Err(runtime.stack_overflow());
        }
        if self.registers.len() < base + function.frame_size as usize {
            self.grow(&mut runtime.heap, base + function.frame_size as usize)?;
        }
        // Spec: bytecode.frame, eval.call.missing, eval.call.extra
        for slot in count.min(function.arity as usize) + 1..function.slots as usize {
            self.registers[base + slot] = Value::NIL;
        }
        self.frames.push(Frame {
            kind: FrameKind::Function,
            behind_barrier,
            depth: depth + 1,
            pc: function.entry,
            base,
            closure,
        });
        Ok(())
    }

    #[cold]
    fn grow(&mut self, heap: &mut Heap, length: usize) -> Result<(), Trap> {
        heap.check_array_allocation(length)?;
        heap.charge((length - self.registers.len()) * size_of::<Value>());
        self.registers.resize(length, Value::NIL);
        Ok(())
    }

    /// Drops the registers above the top frame. All remaining registers are roots, so even a stale one never
    /// refers to a freed object.
    pub(crate) fn trim(&mut self, max_frame_size: usize) {
        let end = self.top().base + max_frame_size;
        self.registers.truncate(end);
    }
}

/// The top one of a thread's frames. Unlike [`Thread::top`], it leaves the registers free to be borrowed.
#[inline]
pub(crate) fn top(frames: &[Frame]) -> &Frame {
    frames.last().unwrap_or_else(|| unreachable!("a thread keeps its bottom frame"))
}

impl Suspended for Thread {
    // Spec: eval.value.alive, fiber.memory
    fn trace(&self, roots: &mut Vec<Value>) {
        roots.extend(&self.registers);
        roots.extend(self.frames.iter().map(|frame| frame.closure));
    }
}
