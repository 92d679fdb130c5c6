//! The operand stack during translation, and the instructions emitted so far.
//!
//! Pushing a constant or a local emits nothing: the value is *deferred*, and whatever takes it names it
//! directly. Deferred values are put in their own registers before a jump, and before a local can change.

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
    /// No jump lands after the last instruction, so it may still be changed.
    last_is_open: bool,
}

impl Operands {
    pub(super) fn with_capacity(instructions: usize) -> Operands {
        let (code, lines) = (Vec::with_capacity(instructions), Vec::with_capacity(instructions));
        Operands { code, lines, ..Operands::default() }
    }

    pub(super) fn emit(&mut self, instruction: Instruction) {
        self.code.push(instruction);
        self.lines.push(self.line);
        self.last_is_open = true;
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

    /// Takes the top value, in some register.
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

    /// Takes the top `count` values, each in its own register, and returns the first of those.
    pub(super) fn pop_settled(&mut self, count: u32) -> Register {
        self.top -= count;
        self.settle_from(self.top);
        self.top
    }

    pub(super) fn discard(&mut self, count: u32) {
        self.top -= count;
        let kept = self.deferred.partition_point(|&(register, _)| register < self.top);
        self.deferred.truncate(kept);
    }

    /// Puts every value in its own register.
    pub(super) fn settle(&mut self) {
        self.settle_from(0);
    }

    /// Readies the stack for a jump, or for a place where one lands.
    pub(super) fn settle_for(&mut self, discards_top: bool) {
        if discards_top {
            self.pop();
            self.top += 1;
        }
        self.settle();
    }

    /// Starts again where a jump lands, with all values in their own registers.
    pub(super) fn land(&mut self, top: Register) {
        self.deferred.clear();
        self.top = top;
        self.last_is_open = false;
    }

    /// Stores the top value in a slot's register, and leaves it on the stack.
    pub(super) fn store(&mut self, slot: Register) {
        let value = self.pop();
        self.settle();
        let just_computed =
            matches!(value, Operand::In(register) if register == self.top) && self.last_is_open;
        match self.code.last_mut().and_then(Instruction::destination_mut) {
            Some(to) if just_computed && *to == self.top => *to = slot,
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

    fn settle_from(&mut self, first: Register) {
        while let Some((to, operand)) = self.deferred.pop_if(|(register, _)| *register >= first) {
            self.copy(to, operand);
        }
    }
}
