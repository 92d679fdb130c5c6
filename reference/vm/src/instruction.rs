//! The register instructions that linking produces. They are private to the VM, and never serialized.

use lx_runtime::{NativeId, Value};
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
    /// The commonest operators have instructions of their own, which saves a second dispatch on the operator.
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
    Subtract {
        to: Register,
        left: Register,
        right: Register,
    },
    SubtractConstant {
        to: Register,
        left: Register,
        right: f64,
    },
    Multiply {
        to: Register,
        left: Register,
        right: Register,
    },
    MultiplyConstant {
        to: Register,
        left: Register,
        right: f64,
    },
    Divide {
        to: Register,
        left: Register,
        right: Register,
    },
    DivideConstant {
        to: Register,
        left: Register,
        right: f64,
    },
    Remainder {
        to: Register,
        left: Register,
        right: Register,
    },
    RemainderConstant {
        to: Register,
        left: Register,
        right: f64,
    },
    /// `==` if `when` is true, and otherwise `!=`.
    EqualConstant {
        when: bool,
        to: Register,
        left: Register,
        right: Value,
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
    SetIndexConstant {
        to: Register,
        object: Register,
        key: Register,
        value: Value,
    },
    SetField {
        to: Register,
        object: Register,
        name: Value,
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
    /// `AddConstant` and then `Loop`, which is how a counting loop ends.
    AddConstantAndLoop {
        to: Register,
        left: Register,
        right: f64,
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
    /// Copies the callee to `at`, and calls it. The arguments follow that register, and the result replaces
    /// it.
    Call {
        callee: Register,
        at: Register,
        count: u32,
    },
    /// `Call` of a global that is a native.
    CallNative {
        native: NativeId,
        at: Register,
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

/// One of `<`, `<=`, `>`, `>=`, and whether to jump for each way that two numbers can compare.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Order {
    pub(crate) op: BinaryOp,
    pub(crate) on_less: bool,
    pub(crate) on_equal: bool,
    pub(crate) on_greater: bool,
    pub(crate) on_nan: bool,
}

impl Order {
    /// The test that jumps if the result of `op` is `when`.
    pub(crate) fn new(op: BinaryOp, when: bool) -> Option<Order> {
        let holds = match op {
            BinaryOp::Less => [true, false, false],
            BinaryOp::LessEqual => [true, true, false],
            BinaryOp::Greater => [false, false, true],
            BinaryOp::GreaterEqual => [false, true, true],
            _ => return None,
        };
        let [on_less, on_equal, on_greater] = holds.map(|holds| holds == when);
        Some(Order { op, on_less, on_equal, on_greater, on_nan: !when })
    }
}

impl Instruction {
    /// `to = left op right`
    pub(crate) fn binary(op: BinaryOp, to: Register, left: Register, right: Register) -> Instruction {
        match op {
            BinaryOp::Add => Instruction::Add { to, left, right },
            BinaryOp::Subtract => Instruction::Subtract { to, left, right },
            BinaryOp::Multiply => Instruction::Multiply { to, left, right },
            BinaryOp::Divide => Instruction::Divide { to, left, right },
            BinaryOp::Remainder => Instruction::Remainder { to, left, right },
            _ => Instruction::Binary { op, to, left, right },
        }
    }

    /// `to = left op right`, for a constant `right`.
    pub(crate) fn binary_constant(op: BinaryOp, to: Register, left: Register, right: Value) -> Instruction {
        match (op, right.as_number()) {
            (BinaryOp::Add, Some(right)) => Instruction::AddConstant { to, left, right },
            (BinaryOp::Subtract, Some(right)) => Instruction::SubtractConstant { to, left, right },
            (BinaryOp::Multiply, Some(right)) => Instruction::MultiplyConstant { to, left, right },
            (BinaryOp::Divide, Some(right)) => Instruction::DivideConstant { to, left, right },
            (BinaryOp::Remainder, Some(right)) => Instruction::RemainderConstant { to, left, right },
            (BinaryOp::Equal, _) => Instruction::EqualConstant { when: true, to, left, right },
            (BinaryOp::NotEqual, _) => Instruction::EqualConstant { when: false, to, left, right },
            _ => Instruction::BinaryConstant { op, to, left, right },
        }
    }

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
            | Subtract { to, .. }
            | SubtractConstant { to, .. }
            | Multiply { to, .. }
            | MultiplyConstant { to, .. }
            | Divide { to, .. }
            | DivideConstant { to, .. }
            | Remainder { to, .. }
            | RemainderConstant { to, .. }
            | EqualConstant { to, .. }
            | Binary { to, .. }
            | BinaryConstant { to, .. }
            | Length { to, .. }
            | GetIndex { to, .. }
            | GetField { to, .. }
            | SetIndex { to, .. }
            | SetIndexConstant { to, .. }
            | SetField { to, .. }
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
            | AddConstantAndLoop { target, .. }
            | JumpOnTruth { target, .. }
            | JumpOnEqual { target, .. }
            | JumpOnEqualConstant { target, .. }
            | JumpOnOrder { target, .. }
            | JumpOnOrderConstant { target, .. } => Some(target),
            _ => None,
        }
    }
}
