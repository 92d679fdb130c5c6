//! Compiled Lx: stack instructions, functions and programs, the verifier, the disassembler, and objects.

mod deprecated;
mod disassemble;
mod function;
mod object;
mod op;
mod verify;

#[allow(deprecated)]
pub use deprecated::Stacks;
pub use disassemble::disassemble;
pub use function::{Block, Capture, Code, Constant, Function, Program, Target};
pub use object::{
    Chunk, ChunkOutline, Object, ObjectError, Structure, VERSION, has_object_header, is_object,
};
pub use op::Op;
pub use verify::{Heights, StackHeights, VerifyError, verify};
