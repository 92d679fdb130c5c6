//! The disassembler, which prints an object as a listing of its chunks and their instructions.

use std::fmt::{self, Write};

use lx_syntax::quote;

use crate::{Capture, Chunk, Code, Constant, Function, Object, Op};

/// A listing of every chunk of an object, in order.
pub fn disassemble(object: &Object) -> String {
    let mut out = String::new();
    // Writing to a string cannot fail.
    let _ = write_object(object, &mut out);
    out
}

fn write_object(object: &Object, out: &mut String) -> fmt::Result {
    let outlines = object.structure().chunks;
    for (position, (chunk, outline)) in object.chunks.iter().zip(&outlines).enumerate() {
        writeln!(out, "{}== chunk {position}: {outline}", if position == 0 { "" } else { "\n" })?;
        let Chunk::Actual(function) = chunk else { continue };
        let captures: Vec<String> = function.captures.iter().map(Capture::to_string).collect();
        let Function { file, arity, slots, .. } = function;
        writeln!(out, "file {file}, arity {arity}, slots {slots}, captures [{}]", captures.join(", "))?;

        let mut targets = outline.targets.iter();
        let mut describe = |constant: &Constant<()>| match constant {
            Constant::Number(number) => number.to_string(),
            Constant::Str(bytes) => String::from_utf8_lossy(&quote(bytes)).into_owned(),
            Constant::Block(_) => "block".to_owned(),
            Constant::Function(()) => {
                match targets.next().and_then(|&target| Some((target, outlines.get(target)?))) {
                    Some((target, outline)) => format!("chunk {target}: {outline}"),
                    None => "a missing chunk".to_owned(),
                }
            }
        };
        let constants: Vec<String> = function.constants.iter().map(&mut describe).collect();
        write_code(&function.code, &constants, out)?;
        for (index, constant) in function.constants.iter().enumerate() {
            if let Constant::Block(block) = constant {
                let size = block.size.map(|size| format!(", size {size}")).unwrap_or_default();
                writeln!(out, "-- block {index}: the stage at {}{size}", block.position)?;
                write_code(&block.code, &constants, out)?;
            }
        }
    }
    Ok(())
}

fn write_code(code: &Code, constants: &[String], out: &mut String) -> fmt::Result {
    for (at, (&op, line)) in code.ops.iter().zip(&code.lines).enumerate() {
        let constant = match op {
            Op::Constant(index) | Op::GetGlobal(index) | Op::Closure(index) | Op::StageVariable(index) => {
                Some(index)
            }
            Op::Pipe { kind, .. } => Some(kind),
            _ => None,
        };
        match constant.and_then(|index| constants.get(index as usize)) {
            Some(constant) => writeln!(out, "{at:5}  L{line:<4} {:<20} ; {constant}", op.to_string())?,
            None => writeln!(out, "{at:5}  L{line:<4} {op}")?,
        }
    }
    Ok(())
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Op::Nil => write!(f, "nil"),
            Op::Bool(value) => write!(f, "{value}"),
            Op::Constant(index) => write!(f, "constant {index}"),
            Op::Pop(count) => write!(f, "pop {count}"),
            Op::Nip => write!(f, "nip"),
            Op::GetLocal(slot) => write!(f, "get-local {slot}"),
            Op::SetLocal(slot) => write!(f, "set-local {slot}"),
            Op::Close(slot) => write!(f, "close {slot}"),
            Op::GetUpvalue(index) => write!(f, "get-upvalue {index}"),
            Op::SetUpvalue(index) => write!(f, "set-upvalue {index}"),
            Op::GetGlobal(name) => write!(f, "get-global {name}"),
            Op::Unary(op) => write!(f, "unary {}", op.text()),
            Op::Binary(op) => write!(f, "binary {}", op.text()),
            Op::Length => write!(f, "length"),
            Op::GetIndex => write!(f, "get-index"),
            Op::SetIndex => write!(f, "set-index"),
            Op::Array(items) => write!(f, "array {items}"),
            Op::Map(entries) => write!(f, "map {entries}"),
            Op::Enum(members) => write!(f, "enum {members}"),
            Op::Append => write!(f, "append"),
            Op::Jump(target) => write!(f, "jump {target}"),
            Op::JumpUnless(target) => write!(f, "jump-unless {target}"),
            Op::And(target) => write!(f, "and {target}"),
            Op::Or(target) => write!(f, "or {target}"),
            Op::Call(arguments) => write!(f, "call {arguments}"),
            Op::Closure(index) => write!(f, "closure {index}"),
            Op::Return => write!(f, "return"),
            Op::Pipe { kind, alias, block } => write!(f, "pipe {kind} {alias} {block}"),
            Op::StageVariable(name) => write!(f, "stage-variable {name}"),
        }
    }
}

impl fmt::Display for Capture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Capture::Local(slot) => write!(f, "local {slot}"),
            Capture::Upvalue(index) => write!(f, "upvalue {index}"),
        }
    }
}
