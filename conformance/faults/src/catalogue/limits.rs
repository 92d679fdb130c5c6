//! Limits that are passed in silence: an operand that is one byte, where the program needs more.

use lx_bytecode::Op;
use lx_syntax::Kind;

use super::{Fault, Injection, output};

const BYTE: u32 = 256;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["slots-wrap", "limit.variables", "the number of a slot wraps around at 256"],
        Injection::Instruction(|op| match op {
            Op::GetLocal(slot) => Op::GetLocal(slot % BYTE),
            Op::SetLocal(slot) => Op::SetLocal(slot % BYTE),
            _ => op,
        }),
    ),
    output(
        ["upvalues-wrap", "limit.captures", "the number of an upvalue that is read wraps around at 256"],
        Injection::Instruction(|op| {
            if let Op::GetUpvalue(index) = op { Op::GetUpvalue(index % BYTE) } else { op }
        }),
    ),
    output(
        ["constants-wrap", "limit.constants", "the index of a constant wraps around at 256"],
        Injection::Instruction(
            |op| if let Op::Constant(index) = op { Op::Constant(index % BYTE) } else { op },
        ),
    ),
    output(
        ["arguments-cut", "limit.arguments", "a call passes its first 255 arguments only"],
        rewrite!(PARSE, |_| Kind::Call { callee, mut args } => {
            args.truncate(BYTE as usize - 1);
            Kind::Call { callee, args }
        }),
    ),
];
