//! The linker. It translates verified functions into register instructions in one shared array, and allocates
//! their constants on the heap.

mod flow;
mod operands;
mod translate;

use std::sync::Arc;

use lx_bytecode::{Capture, Code, Constant, Function, Op, Program, StackHeights, Target, verify};
use lx_runtime::{Runtime, StageCall, Value};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::instruction::{Instruction, Register};

/// Room is made in advance for at most this many slots, since a function may have far more than it uses.
const MOST_RESERVED_SLOTS: u32 = 256;

/// All the code that a run has loaded.
#[derive(Default)]
pub(crate) struct Image {
    pub(crate) code: Vec<Instruction>,
    /// The source line of each instruction.
    pub(crate) lines: Vec<u32>,
    pub(crate) functions: Vec<LinkedFunction>,
    pub(crate) closure_sites: Vec<ClosureSite>,
    pub(crate) stages: Vec<Stage>,
    /// The objects that instructions hold, which live as long as the run.
    pub(crate) constants: Vec<Value>,
    pub(crate) max_frame_size: usize,
}

/// A function in the image. `entry` is the index of its first instruction.
pub(crate) struct LinkedFunction {
    pub(crate) entry: u32,
    pub(crate) arity: u32,
    /// How many registers hold slots.
    pub(crate) slots: u32,
    /// The number of registers in a frame: the slots and then the operand stack.
    pub(crate) frame_size: u32,
    pub(crate) name: Value,
    pub(crate) source: Arc<Function>,
}

/// The operands of one `closure` instruction. Its local captures are registers, not slots.
pub(crate) struct ClosureSite {
    pub(crate) function: u32,
    pub(crate) captures: Box<[Capture]>,
}

/// The operands of one `pipe` instruction.
#[derive(Clone, Copy)]
pub(crate) struct Stage {
    /// The stage call, whose scope and input are filled in at run time.
    pub(crate) call: StageCall,
    pub(crate) predicate: u32,
}

impl Image {
    /// Links every module of a program, and returns the number of the entry's function.
    pub(crate) fn link(&mut self, program: &Program, runtime: &mut Runtime<'_>) -> Result<u32, String> {
        let first = self.functions.len();
        let modules = program.modules.keys().map(|name| &**name).zip(first as u32..).collect();
        let mut linker =
            Linker { image: self, runtime, modules, first, queue: program.modules.values().collect() };
        while let Some(&function) = linker.queue.get(linker.image.functions.len() - first) {
            linker.function(function)?;
        }
        linker.module(&program.entry)
    }
}

struct Linker<'a, 'r> {
    image: &'a mut Image,
    runtime: &'a mut Runtime<'r>,
    modules: FxHashMap<&'a str, u32>,
    /// The functions of the program as they are found. The one at `i` gets the number `first + i`.
    queue: Vec<&'a Arc<Function>>,
    first: usize,
}

/// The frame layout of one function, which the translations of its body and its predicates share.
struct Frame<'a> {
    function: &'a Function,
    stacks: StackHeights,
    /// The slots that the code uses. Unused ones, such as inlined temporaries, get no register.
    slots: FxHashMap<u32, Slot>,
    first_stack_register: Register,
}

/// Where a local variable is.
#[derive(Clone, Copy)]
struct Slot {
    register: Register,
    /// Whether a closure captures it, so that the register may hold a cell.
    is_captured: bool,
}

impl<'a> Linker<'a, '_> {
    fn function(&mut self, function: &'a Arc<Function>) -> Result<(), String> {
        let frame = Frame::new(function, verify(function).map_err(|error| error.to_string())?);
        let slots = u64::from(frame.first_stack_register);
        let frame_size =
            u32::try_from(slots + u64::from(frame.stacks.tallest)).map_err(|_| "a frame is too large")?;
        let entry = self.translate(&frame, &function.code, &frame.stacks.body, ReturnKind::Return)?;
        let name = self.string(function.name.as_bytes());
        self.image.max_frame_size = self.image.max_frame_size.max(frame_size as usize);
        self.image.functions.push(LinkedFunction {
            entry,
            arity: function.arity,
            slots: slots as u32,
            frame_size,
            name,
            source: function.clone(),
        });
        Ok(())
    }

    fn closure_site(&mut self, frame: &Frame<'a>, constant: u32) -> Result<u32, String> {
        let site = match &frame.function.constants[constant as usize] {
            Constant::Function(Target::Module(name)) => {
                ClosureSite { function: self.module(name)?, captures: Box::default() }
            }
            Constant::Function(Target::Nested(nested)) => {
                let captures = nested.captures.iter().map(|&capture| match capture {
                    Capture::Local(slot) => Capture::Local(frame.slot(slot).register),
                    Capture::Upvalue(_) => capture,
                });
                self.queue.push(nested);
                ClosureSite {
                    function: (self.first + self.queue.len() - 1) as u32,
                    captures: captures.collect(),
                }
            }
            _ => unreachable!("the verifier checks the kind of each constant"),
        };
        self.image.closure_sites.push(site);
        Ok(self.image.closure_sites.len() as u32 - 1)
    }

    fn module(&self, name: &str) -> Result<u32, String> {
        self.modules.get(name).copied().ok_or_else(|| format!("invalid bytecode: there is no module {name}"))
    }

    fn constant(&mut self, frame: &Frame<'_>, index: u32) -> Value {
        match &frame.function.constants[index as usize] {
            Constant::Number(number) => Value::canonical_number(*number),
            Constant::Str(bytes) => self.string(bytes),
            _ => unreachable!("the verifier checks the kind of each constant"),
        }
    }

    fn string(&mut self, bytes: &[u8]) -> Value {
        let string = self.runtime.heap.string(bytes);
        self.image.constants.push(string);
        string
    }
}

/// Whether `return` ends a function or a predicate in the code being translated.
#[derive(Clone, Copy, PartialEq)]
enum ReturnKind {
    Return,
    EndPredicate,
}

impl<'a> Frame<'a> {
    fn new(function: &'a Function, stacks: StackHeights) -> Frame<'a> {
        let expected = function.slots.min(MOST_RESERVED_SLOTS) as usize;
        let slots = FxHashMap::with_capacity_and_hasher(expected, FxBuildHasher);
        let mut frame = Frame { function, stacks, slots, first_stack_register: function.arity + 1 };
        frame.note_slots(&function.code);
        for constant in &function.constants {
            match constant {
                Constant::Block(block) => frame.note_slots(&block.code),
                Constant::Function(Target::Nested(nested)) => {
                    for &capture in &nested.captures {
                        if let Capture::Local(slot) = capture {
                            frame.note_slot(slot).is_captured = true;
                        }
                    }
                }
                _ => {}
            }
        }
        frame
    }

    fn note_slots(&mut self, code: &Code) {
        for op in &code.ops {
            if let Op::GetLocal(slot) | Op::SetLocal(slot) | Op::Close(slot) = *op {
                self.note_slot(slot);
            }
        }
    }

    /// Gives a slot its register. The function itself and its parameters keep their numbers.
    fn note_slot(&mut self, slot: u32) -> &mut Slot {
        self.slots.entry(slot).or_insert_with(|| {
            let mut register = slot;
            if slot > self.function.arity {
                register = self.first_stack_register;
                self.first_stack_register = register.saturating_add(1);
            }
            Slot { register, is_captured: false }
        })
    }

    fn slot(&self, slot: u32) -> Slot {
        self.slots[&slot]
    }
}
