//! The instructions, and what each does to the operand stack.

use lx_syntax::{BinaryOp, UnaryOp};

/// One instruction. Jumps name the index of an instruction in the same [`Code`](crate::Code).
///
/// Local variables are stored in numbered slots, separate from the operand stack. On entry, slot 0 holds the
/// function itself, the next slots its arguments, and the rest nil. Stack effects are written
/// `before → after`, with the top of the stack on the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Op {
    /// `→ nil`
    Nil,
    /// `→ boolean`
    Bool(bool),
    /// `→ the number or string in the pool`
    Constant(u32),
    /// Drops this many values.
    Pop(u32),
    /// `a b → b`
    Nip,
    /// `→ the slot's variable`
    GetLocal(u32),
    /// `value → value`, stored in the slot's variable.
    SetLocal(u32),
    /// Closes the slot's variable: closures that captured it keep it, and the slot gets a new one that is
    /// nil.
    Close(u32),
    /// `→ the captured variable`
    GetUpvalue(u32),
    /// `value → value`, stored in the captured variable.
    SetUpvalue(u32),
    /// `→ the builtin` that the string constant names, or a runtime error.
    GetGlobal(u32),
    /// `operand → result`
    Unary(UnaryOp),
    /// `left right → result`
    Binary(BinaryOp),
    /// `iterable → count`, the number of iterations of a for-in over it.
    Length,
    /// `object key → value`
    GetIndex,
    /// `object key value → value`, or nil if the store falls outside an array.
    SetIndex,
    /// `item... → array`, of this many items.
    Array(u32),
    /// `(key value)... → map`, of this many entries.
    Map(u32),
    /// `(name value)... → enum`, of this many members.
    Enum(u32),
    /// `array item → array`, with the item appended.
    Append,
    /// Jumps to the target unconditionally.
    Jump(u32),
    /// `condition →`, and jumps if it is falsy.
    JumpUnless(u32),
    /// Jumps if the top value is falsy, and keeps it. Otherwise drops it.
    And(u32),
    /// Jumps if the top value is truthy, and keeps it. Otherwise drops it.
    Or(u32),
    /// `callee argument... → result`, with this many arguments.
    Call(u32),
    /// `→ closure` of the function constant.
    Closure(u32),
    /// `value →`, and ends the function or the predicate with it.
    Return,
    /// `scope input → scope result`: one pipe stage. The operands are constants.
    Pipe {
        /// The index of the stage's kind, a string constant.
        kind: u32,
        /// The index of the stage's alias, a string constant that is empty if there is no alias.
        alias: u32,
        /// The index of the predicate, a block constant.
        block: u32,
    },
    /// `scope → value` of the stage variable that the string constant names.
    StageVariable(u32),
}

impl Op {
    /// How many values the instruction takes and how many it leaves, when it does not jump.
    #[inline]
    pub fn stack_effect(self) -> (u64, u64) {
        match self {
            Op::Close(_) | Op::Jump(_) => (0, 0),
            Op::Nil | Op::Bool(_) | Op::Constant(_) | Op::Closure(_) => (0, 1),
            Op::GetLocal(_) | Op::GetUpvalue(_) | Op::GetGlobal(_) => (0, 1),
            Op::JumpUnless(_) | Op::And(_) | Op::Or(_) | Op::Return => (1, 0),
            Op::SetLocal(_) | Op::SetUpvalue(_) | Op::Unary(_) | Op::Length | Op::StageVariable(_) => (1, 1),
            Op::Nip | Op::Binary(_) | Op::GetIndex | Op::Append => (2, 1),
            Op::Pipe { .. } => (2, 2),
            Op::SetIndex => (3, 1),
            Op::Pop(count) => (count.into(), 0),
            Op::Array(items) => (items.into(), 1),
            Op::Map(entries) | Op::Enum(entries) => (2 * u64::from(entries), 1),
            Op::Call(arguments) => (u64::from(arguments) + 1, 1),
        }
    }

    /// The jump target of the instruction, for patching.
    pub fn target_mut(&mut self) -> Option<&mut u32> {
        match self {
            Op::Jump(target) | Op::JumpUnless(target) | Op::And(target) | Op::Or(target) => Some(target),
            _ => None,
        }
    }
}
