//! The register instructions that linking produces. They are private to the VM, and never serialized.

use lx_runtime::Value;
use lx_syntax::{BinaryOp, UnaryOp};

/// An index into the frame: the function's slots first, then its operand stack.
pub(crate) type Register = u32;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Instruction {
    Move {
        to: Register,
        from: Register,
    },
    Load {
        to: Register,
        value: Value,
    },
    /// Reads a slot that a closure may capture. Such a slot holds a plain value until it is first captured,
    /// and a heap cell from then on.
    GetShared {
        to: Register,
        slot: Register,
    },
    SetShared {
        slot: Register,
        from: Register,
    },
    GetUpvalue {
        to: Register,
        index: u32,
    },
    SetUpvalue {
        index: u32,
        from: Register,
    },
    Undefined {
        name: Value,
    },
    Unary {
        op: UnaryOp,
        to: Register,
        operand: Register,
    },
    Add {
        to: Register,
        left: Register,
        right: Register,
    },
    AddConstant {
        to: Register,
        left: Register,
        right: f64,
    },
    Binary {
        op: BinaryOp,
        to: Register,
        left: Register,
        right: Register,
    },
    BinaryConstant {
        op: BinaryOp,
        to: Register,
        left: Register,
        right: Value,
    },
    Length {
        to: Register,
        iterable: Register,
    },
    GetIndex {
        to: Register,
        object: Register,
        key: Register,
    },
    GetField {
        to: Register,
        object: Register,
        name: Value,
    },
    SetIndex {
        to: Register,
        object: Register,
        key: Register,
        value: Register,
    },
    /// Builds an array, a map or an enum from the `count` registers that start at `first`.
    Collection {
        kind: Collection,
        to: Register,
        first: Register,
        count: u32,
    },
    Append {
        array: Register,
        item: Register,
    },
    Jump {
        target: u32,
    },
    /// A backward jump, which consumes fuel and may trigger a garbage collection.
    Loop {
        target: u32,
    },
    JumpOnTruth {
        when: bool,
        condition: Register,
        target: u32,
    },
    JumpOnEqual {
        when: bool,
        left: Register,
        right: Register,
        target: u32,
    },
    JumpOnEqualConstant {
        when: bool,
        left: Register,
        right: Value,
        target: u32,
    },
    JumpOnOrder {
        test: Order,
        left: Register,
        right: Register,
        target: u32,
    },
    JumpOnOrderConstant {
        test: Order,
        left: Register,
        right: f64,
        target: u32,
    },
    /// The arguments follow the callee, and the result replaces it.
    Call {
        callee: Register,
        count: u32,
    },
    Closure {
        to: Register,
        site: u32,
    },
    Return {
        value: Register,
    },
    /// The stage's scope is in `scope` and its input in the next register. Both are replaced.
    Pipe {
        scope: Register,
        stage: u32,
    },
    EndPredicate {
        value: Register,
    },
    StageVariable {
        to: Register,
        scope: Register,
        name: Value,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Collection {
    Array,
    Map,
    Enum,
}

/// One of `<`, `<=`, `>`, `>=`, and the result on which to jump.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Order {
    pub(crate) op: BinaryOp,
    /// A bit for each way that two numbers compare: unordered, less, greater, equal.
    jumps_on: u8,
}

impl Order {
    pub(crate) fn new(op: BinaryOp, when: bool) -> Option<Order> {
        let holds_on: u8 = match op {
            BinaryOp::Less => 0b0010,
            BinaryOp::LessEqual => 0b1010,
            BinaryOp::Greater => 0b0100,
            BinaryOp::GreaterEqual => 0b1100,
            _ => return None,
        };
        Some(Order { op, jumps_on: if when { holds_on } else { !holds_on } })
    }

    #[inline]
    pub(crate) fn jumps(self, left: f64, right: f64) -> bool {
        let relation = u8::from(left <= right) | u8::from(left >= right) << 1;
        self.jumps_on >> relation & 1 == 1
    }
}

impl Instruction {
    /// The destination register, if the instruction writes it after reading all operands, so that it can be
    /// retargeted.
    pub(crate) fn destination_mut(&mut self) -> Option<&mut Register> {
        use Instruction::*;
        match self {
            Move { to, .. }
            | Load { to, .. }
            | GetShared { to, .. }
            | GetUpvalue { to, .. }
            | Unary { to, .. }
            | Add { to, .. }
            | AddConstant { to, .. }
            | Binary { to, .. }
            | BinaryConstant { to, .. }
            | Length { to, .. }
            | GetIndex { to, .. }
            | GetField { to, .. }
            | SetIndex { to, .. }
            | Collection { to, .. }
            | Closure { to, .. }
            | StageVariable { to, .. } => Some(to),
            _ => None,
        }
    }

    pub(crate) fn target_mut(&mut self) -> Option<&mut u32> {
        use Instruction::*;
        match self {
            Jump { target }
            | Loop { target }
            | JumpOnTruth { target, .. }
            | JumpOnEqual { target, .. }
            | JumpOnEqualConstant { target, .. }
            | JumpOnOrder { target, .. }
            | JumpOnOrderConstant { target, .. } => Some(target),
            _ => None,
        }
    }
}
