//! The bytecode interpreter.
//!
//! The verifier knows the height of the operand stack at every instruction, so each stack position can be
//! a fixed register of the frame. Linking uses that to turn stack code into fewer instructions that name
//! their operands, and the interpreter runs those.

mod calls;
mod instruction;
mod interpreter;
mod link;
mod operators;
mod pipes;
mod thread;

use lx_bytecode::Program;
use lx_runtime::{Closure, ErrorCode, Runtime, Trap, Value};

use crate::link::Image;
use crate::thread::Thread;

/// One run of compiled code.
pub struct Vm<'a> {
    /// The heap, the builtins and the host.
    pub runtime: Runtime<'a>,
    image: Image,
    /// The stacks of the current fiber.
    thread: Box<Thread>,
}

impl<'a> Vm<'a> {
    /// A VM with nothing loaded.
    pub fn new(runtime: Runtime<'a>) -> Vm<'a> {
        Vm { runtime, image: Image::default(), thread: Thread::main() }
    }

    /// Runs the compiled prelude, and makes globals of its functions. It must come before other code.
    pub fn load_prelude(&mut self, prelude: &Program) -> Result<(), Trap> {
        let exports = self.run(prelude)?;
        self.runtime.define_prelude(exports);
        Ok(())
    }

    /// Runs a program, and returns the value of its entry module. That value may be collected once more code
    /// runs, unless the code can reach it.
    pub fn run(&mut self, program: &Program) -> Result<Value, Trap> {
        let entry = self.load(program)?;
        self.call(entry, &[])
    }

    /// Verifies and links a program, and returns its entry module as a function.
    pub fn load(&mut self, program: &Program) -> Result<Value, Trap> {
        let invalid = |cause| Trap::error(ErrorCode::System, cause);
        let code = self.image.link(program, &mut self.runtime).map_err(invalid)?;
        let name = self.image.functions[code as usize].name;
        Ok(self.runtime.heap.closure(Closure { code, name, captures: Box::default() }).into())
    }

    /// Collects garbage, if it is time to. Every live value must be in a register.
    #[inline]
    fn collect_if_due(&mut self) -> Result<(), Trap> {
        if self.runtime.heap.wants_collection() { self.collect() } else { Ok(()) }
    }

    #[cold]
    fn collect(&mut self) -> Result<(), Trap> {
        self.thread.trim(self.image.max_frame_size);
        let mut roots = self.image.constants.clone();
        lx_runtime::Suspended::trace(&*self.thread, &mut roots);
        self.runtime.collect(roots)
    }
}
