//! The operand stack during translation, and the instructions emitted so far.
//!
//! Pushing a constant or a local emits nothing: the value is *deferred*, and the instruction that consumes it
//! uses it directly as an operand. A deferred value is *materialized*, which copies it to the register of its
//! stack position, before a jump and before a local can change.

use lx_runtime::Value;

use crate::instruction::{Instruction, Register};

#[derive(Clone, Copy)]
pub(super) enum Operand {
    In(Register),
    Constant(Value),
}

#[derive(Default)]
pub(super) struct Operands {
    pub(super) code: Vec<Instruction>,
    pub(super) lines: Vec<u32>,
    /// The line of what is emitted next.
    pub(super) line: u32,
    /// The register of the next value to be pushed.
    pub(super) top: Register,
    /// The values that are not in their own registers, lowest first.
    deferred: Vec<(Register, Operand)>,
    /// Whether the last instruction may still be changed, because no jump target follows it.
    can_patch_last: bool,
}

impl Operands {
    pub(super) fn with_capacity(instructions: usize) -> Operands {
        let (code, lines) = (Vec::with_capacity(instructions), Vec::with_capacity(instructions));
        Operands { code, lines, deferred: Vec::with_capacity(16), ..Operands::default() }
    }

    pub(super) fn emit(&mut self, instruction: Instruction) {
        self.code.push(instruction);
        self.lines.push(self.line);
        self.can_patch_last = true;
    }

    /// The last instruction, if every path to the next one goes through it.
    pub(super) fn last_mut(&mut self) -> Option<&mut Instruction> {
        self.code.last_mut().filter(|_| self.can_patch_last)
    }

    /// Emits an instruction that computes the next value on the stack.
    pub(super) fn push_result(&mut self, instruction: impl FnOnce(Register) -> Instruction) {
        self.emit(instruction(self.top));
        self.top += 1;
    }

    pub(super) fn push(&mut self, operand: Operand) {
        if !matches!(operand, Operand::In(register) if register == self.top) {
            self.deferred.push((self.top, operand));
        }
        self.top += 1;
    }

    pub(super) fn pop(&mut self) -> Operand {
        self.top -= 1;
        let top = self.top;
        self.deferred
            .pop_if(|(register, _)| *register == top)
            .map_or(Operand::In(top), |(_, operand)| operand)
    }

    /// Pops the top value, and returns a register that holds it.
    pub(super) fn pop_register(&mut self) -> Register {
        let operand = self.pop();
        self.register_of(operand, self.top)
    }

    /// The register that an operand is in. A constant is loaded into `spare`.
    pub(super) fn register_of(&mut self, operand: Operand, spare: Register) -> Register {
        match operand {
            Operand::In(register) => register,
            Operand::Constant(_) => {
                self.copy(spare, operand);
                spare
            }
        }
    }

    /// Pops the top `count` values, materialized in consecutive registers, and returns the first register.
    pub(super) fn pop_materialized(&mut self, count: u32) -> Register {
        self.top -= count;
        self.materialize_from(self.top);
        self.top
    }

    pub(super) fn discard(&mut self, count: u32) {
        self.top -= count;
        let kept = self.deferred.partition_point(|&(register, _)| register < self.top);
        self.deferred.truncate(kept);
    }

    /// Materializes every deferred value.
    pub(super) fn materialize(&mut self) {
        self.materialize_from(0);
    }

    /// Materializes the stack before a jump or a jump target. The top value is skipped if it is dead there.
    pub(super) fn materialize_for_jump(&mut self, discards_top: bool) {
        if discards_top {
            self.pop();
            self.top += 1;
        }
        self.materialize();
    }

    /// Starts a basic block at a jump target, where every value is already materialized.
    pub(super) fn start_basic_block(&mut self, top: Register) {
        self.deferred.clear();
        self.top = top;
        self.can_patch_last = false;
    }

    /// Stores the top value in a slot's register, and leaves it on the stack.
    pub(super) fn store(&mut self, slot: Register) {
        let value = self.pop();
        self.materialize();
        let top = self.top;
        let is_in_own_register = matches!(value, Operand::In(register) if register == top);
        match self.last_mut().and_then(Instruction::destination_mut) {
            Some(to) if is_in_own_register && *to == top => *to = slot,
            _ => self.copy(slot, value),
        }
        self.push(Operand::In(slot));
    }

    pub(super) fn copy(&mut self, to: Register, operand: Operand) {
        self.emit(match operand {
            Operand::In(from) => Instruction::Move { to, from },
            Operand::Constant(value) => Instruction::Load { to, value },
        });
    }

    fn materialize_from(&mut self, first: Register) {
        while let Some((to, operand)) = self.deferred.pop_if(|(register, _)| *register >= first) {
            self.copy(to, operand);
        }
    }
}
