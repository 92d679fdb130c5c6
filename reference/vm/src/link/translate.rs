//! Translates stack instructions to register instructions, one function body or predicate at a time.

use lx_bytecode::{Code, Constant, Heights, Op};
use lx_runtime::{Global, StageCall, Value};
use lx_syntax::{BinaryOp, UnaryOp, ensure_sufficient_stack};

use super::flow::{Branch, Flow, analyse};
use super::operands::{Operand, Operands};
use super::{Frame, Linker, ReturnKind, Slot, Stage};
use crate::instruction::{Collection, Instruction, Order};

impl<'a> Linker<'a, '_> {
    /// Appends the translation of `code` to the image, and returns where it starts.
    pub(super) fn translate(
        &mut self,
        frame: &Frame<'a>,
        code: &Code,
        heights: &Heights,
        return_kind: ReturnKind,
    ) -> Result<u32, String> {
        let flow = analyse(&code.ops, heights);
        let mut out = Operands::with_capacity(code.ops.len());
        // The index of the first register instruction for each stack instruction. Jumps hold
        // stack-instruction indices until they are patched at the end.
        let mut starts: Vec<u32> = Vec::with_capacity(code.ops.len());
        let mut falls_through = false;
        while let Some(&op) = code.ops.get(starts.len()) {
            let at = starts.len();
            if let Some(height) = heights[at].filter(|_| flow[at].is_target || !falls_through) {
                if falls_through {
                    out.materialize_for_jump(flow[at].discards_top);
                }
                drop_jump_to_next(&mut out, &mut starts);
                out.start_basic_block(frame.first_stack_register + height);
            }
            starts.push(out.code.len() as u32);
            out.line = code.lines[at];
            falls_through = heights[at].is_some() && !matches!(op, Op::Jump(_) | Op::Return);
            match op {
                _ if heights[at].is_none() => {}
                Op::Jump(target) if code.ops[target as usize] == Op::Return => {
                    emit_return(&mut out, return_kind)
                }
                Op::Jump(target) => {
                    out.materialize_for_jump(flow[target as usize].discards_top);
                    if target as usize <= at {
                        emit_loop(&mut out, target);
                    } else {
                        out.emit(Instruction::Jump { target });
                    }
                }
                Op::Return => emit_return(&mut out, return_kind),
                Op::Binary(op) if compare_and_branch(&mut out, op, flow[at + 1]) => {
                    starts.push(out.code.len() as u32)
                }
                Op::Unary(UnaryOp::Not) if let Some(branch) = flow[at + 1].fusable_branch() => {
                    test_and_branch(&mut out, Branch { when: !branch.when, ..branch });
                    starts.push(out.code.len() as u32)
                }
                _ => match flow[at].branch {
                    Some(branch) => test_and_branch(&mut out, branch),
                    None => self.translate_op(frame, op, &mut out)?,
                },
            }
        }

        let entry = self.image.code.len() as u32;
        for target in out.code.iter_mut().filter_map(Instruction::target_mut) {
            *target = entry + starts[*target as usize];
        }
        self.runtime.heap.charge(size_of_val(&out.code[..]));
        self.image.code.append(&mut out.code);
        self.image.lines.append(&mut out.lines);
        Ok(entry)
    }

    /// Translates an instruction that does not jump.
    fn translate_op(&mut self, frame: &Frame<'a>, op: Op, out: &mut Operands) -> Result<(), String> {
        use Instruction as I;
        match op {
            Op::Nil => out.push(Operand::Constant(Value::NIL)),
            Op::Bool(value) => out.push(Operand::Constant(value.into())),
            Op::Constant(index) => out.push(Operand::Constant(self.constant(frame, index))),
            Op::Pop(count) => out.discard(count),
            Op::Nip => {
                let kept = out.pop_register();
                out.discard(1);
                out.push_result(|to| I::Move { to, from: kept });
            }
            Op::GetLocal(slot) => match frame.slot(slot) {
                Slot { register: slot, is_captured: true } => out.push_result(|to| I::GetShared { to, slot }),
                Slot { register, .. } => out.push(Operand::In(register)),
            },
            Op::SetLocal(slot) => match frame.slot(slot) {
                Slot { register: slot, is_captured: true } => {
                    emit_keeping_top(out, |from| I::SetShared { slot, from })
                }
                Slot { register, .. } => out.store(register),
            },
            Op::Close(slot) => {
                out.materialize();
                out.emit(I::Load { to: frame.slot(slot).register, value: Value::NIL });
            }
            Op::GetUpvalue(index) => out.push_result(|to| I::GetUpvalue { to, index }),
            Op::SetUpvalue(index) => emit_keeping_top(out, |from| I::SetUpvalue { index, from }),
            Op::GetGlobal(index) => {
                // Nothing can assign to a global, so its value is a constant.
                if let Constant::Str(name) = &frame.function.constants[index as usize]
                    && let Some(global) = Global::named(name)
                {
                    out.push(Operand::Constant(self.runtime.global(global)));
                } else {
                    let name = self.constant(frame, index);
                    out.push_result(|_| I::Undefined { name });
                }
            }
            Op::Unary(op) => {
                let operand = out.pop_register();
                out.push_result(|to| I::Unary { op, to, operand });
            }
            Op::Binary(op) => {
                let (right, left) = (out.pop(), out.pop_register());
                out.push_result(|to| match right {
                    Operand::In(right) => I::binary(op, to, left, right),
                    Operand::Constant(right) => I::binary_constant(op, to, left, right),
                });
            }
            Op::Length => {
                let iterable = out.pop_register();
                out.push_result(|to| I::Length { to, iterable });
            }
            Op::GetIndex => match (out.pop(), out.pop_register()) {
                (Operand::Constant(name), object) if name.as_str().is_some() => {
                    out.push_result(|to| I::GetField { to, object, name })
                }
                (key, object) => {
                    let key = out.register_of(key, out.top + 1);
                    out.push_result(|to| I::GetIndex { to, object, key });
                }
            },
            Op::SetIndex => set_index(out),
            Op::Array(items) => collection(out, Collection::Array, items),
            Op::Map(entries) => collection(out, Collection::Map, 2 * entries),
            Op::Enum(members) => collection(out, Collection::Enum, 2 * members),
            Op::Append => {
                let item = out.pop_register();
                emit_keeping_top(out, |array| I::Append { array, item });
            }
            Op::Call(count) => {
                out.pop_materialized(count);
                match out.pop() {
                    Operand::Constant(callee) if let Some(native) = callee.as_native() => {
                        out.push_result(|at| I::CallNative { native, at, count })
                    }
                    callee => {
                        let callee = out.register_of(callee, out.top);
                        out.push_result(|at| I::Call { callee, at, count });
                    }
                }
            }
            Op::Closure(constant) => {
                let site = self.closure_site(frame, constant)?;
                out.push_result(|to| I::Closure { to, site });
            }
            Op::Pipe { kind, alias, block } => {
                // A predicate may assign to any local.
                out.materialize();
                let stage = self.stage(frame, kind, alias, block)?;
                out.emit(I::Pipe { scope: out.top - 2, stage });
            }
            Op::StageVariable(index) => {
                let (name, scope) = (self.constant(frame, index), out.pop_register());
                out.push_result(|to| I::StageVariable { to, scope, name });
            }
            _ => return Err(format!("this VM cannot run the instruction `{op}`")),
        }
        Ok(())
    }

    fn stage(&mut self, frame: &Frame<'a>, kind: u32, alias: u32, index: u32) -> Result<u32, String> {
        let Constant::Block(block) = &frame.function.constants[index as usize] else {
            unreachable!("the verifier checks the kind of each constant")
        };
        let (heights, closures) = (frame.stacks.blocks.get(&index), self.image.closure_sites.len());
        let predicate = heights
            .map(|heights| {
                ensure_sufficient_stack(|| {
                    self.translate(frame, &block.code, heights, ReturnKind::EndPredicate)
                })
            })
            .transpose()?;
        let call = StageCall {
            kind: self.constant(frame, kind),
            alias: self.constant(frame, alias),
            size: block.size,
            has_predicate: predicate.is_some(),
            may_capture: self.image.closure_sites.len() > closures,
            position: block.position,
            scope: Value::NIL,
            input: Value::NIL,
        };
        self.image.stages.push(Stage { call, predicate: predicate.unwrap_or_default() });
        Ok(self.image.stages.len() as u32 - 1)
    }
}

fn emit_return(out: &mut Operands, return_kind: ReturnKind) {
    let value = out.pop_register();
    out.emit(if return_kind == ReturnKind::Return {
        Instruction::Return { value }
    } else {
        Instruction::EndPredicate { value }
    });
}

/// Emits a backward jump, as part of the last instruction if that steps a counter.
fn emit_loop(out: &mut Operands, target: u32) {
    if let Some(last) = out.last_mut()
        && let Instruction::AddConstant { to, left, right } = *last
    {
        *last = Instruction::AddConstantAndLoop { to, left, right, target };
    } else {
        out.emit(Instruction::Loop { target });
    }
}

fn set_index(out: &mut Operands) {
    let (value, key, object) = (out.pop(), out.pop(), out.pop_register());
    let (spare_for_key, spare_for_value) = (out.top + 1, out.top + 2);
    match (key, value) {
        (Operand::Constant(name), _) if name.as_str().is_some() => {
            let value = out.register_of(value, spare_for_value);
            out.push_result(|to| Instruction::SetField { to, object, name, value });
        }
        _ => {
            let key = out.register_of(key, spare_for_key);
            out.push_result(|to| match value {
                Operand::In(value) => Instruction::SetIndex { to, object, key, value },
                Operand::Constant(value) => Instruction::SetIndexConstant { to, object, key, value },
            });
        }
    }
}

/// Emits an instruction that reads the top value and leaves it on the stack.
fn emit_keeping_top(out: &mut Operands, instruction: impl FnOnce(u32) -> Instruction) {
    let register = out.pop_register();
    out.emit(instruction(register));
    out.push(Operand::In(register));
}

fn collection(out: &mut Operands, kind: Collection, count: u32) {
    let first = out.pop_materialized(count);
    out.push_result(|to| Instruction::Collection { kind, to, first, count });
}

fn test_and_branch(out: &mut Operands, Branch { when, keeps, target }: Branch) {
    if keeps {
        out.materialize();
    }
    let condition = out.pop_register();
    out.materialize();
    out.emit(Instruction::JumpOnTruth { when, condition, target });
}

/// Emits a comparison and the `next` instruction as one, if that is a branch on its result alone.
fn compare_and_branch(out: &mut Operands, op: BinaryOp, next: Flow) -> bool {
    let Some(Branch { when, target, .. }) = next.fusable_branch() else { return false };
    let order = Order::new(op, when);
    if order.is_none() && !matches!(op, BinaryOp::Equal | BinaryOp::NotEqual) {
        return false;
    }
    let (right, left) = (out.pop(), out.pop_register());
    out.materialize();
    let when = when == (op == BinaryOp::Equal);
    let instruction = match (order, right) {
        (None, Operand::In(right)) => Instruction::JumpOnEqual { when, left, right, target },
        (None, Operand::Constant(right)) => Instruction::JumpOnEqualConstant { when, left, right, target },
        (Some(test), Operand::Constant(right)) if let Some(right) = right.as_number() => {
            Instruction::JumpOnOrderConstant { test, left, right, target }
        }
        (Some(test), right) => {
            Instruction::JumpOnOrder { test, left, right: out.register_of(right, out.top + 1), target }
        }
    };
    out.emit(instruction);
    true
}

/// Removes a trailing jump to the next instruction. One is left by an `if` without `else` whose value is
/// unused.
fn drop_jump_to_next(out: &mut Operands, starts: &mut [u32]) {
    if matches!(out.code.last(), Some(&Instruction::Jump { target }) if target as usize == starts.len()) {
        out.code.pop();
        out.lines.pop();
        let end = out.code.len() as u32;
        starts.iter_mut().rev().take_while(|start| **start > end).for_each(|start| *start = end);
    }
}
