//! The in-memory form of compiled code: a program, its functions, and their constant pools.

use std::collections::BTreeMap;
use std::sync::Arc;

use lx_syntax::Position;

use crate::Op;

/// The compiled modules of a program.
#[derive(Clone, Debug)]
pub struct Program {
    /// The name of the module that runs first.
    pub entry: Arc<str>,
    /// The root function of each module. However often a module is imported, it is here once.
    pub modules: BTreeMap<Arc<str>, Arc<Function>>,
}

impl Program {
    /// A program of one module that imports nothing.
    pub fn of_module(root: Arc<Function>) -> Program {
        Program { entry: root.file.clone(), modules: BTreeMap::from([(root.file.clone(), root)]) }
    }
}

/// A derived comparison would be compiled into each caller's crate, where it may not be optimised.
impl PartialEq for Program {
    #[inline(never)]
    fn eq(&self, Program { entry, modules }: &Program) -> bool {
        self.entry == *entry && self.modules == *modules
    }
}

/// A compiled function. `T` is the payload of its function constants: a [`Target`] in a linked program, and
/// `()` in an object, where the position of a constant identifies its function.
#[derive(Clone, Debug, PartialEq)]
pub struct Function<T = Target> {
    /// The name of the function. It is empty exactly for the root of a module, and `fn` for an anonymous
    /// function.
    pub name: Arc<str>,
    /// The module that it was written in.
    pub file: Arc<str>,
    /// How many parameters it has.
    pub arity: u32,
    /// How many slots it has: one for itself, then its parameters and locals.
    pub slots: u32,
    /// For each of its upvalues, the variable of the enclosing function that it captures.
    pub captures: Vec<Capture>,
    /// The instructions of its body.
    pub code: Code,
    /// The constant pool, which is shared by the body and the pipe predicates in it.
    pub constants: Vec<Constant<T>>,
}

impl<T> Function<T> {
    /// Whether this is the root of a module.
    pub fn is_module(&self) -> bool {
        self.name.is_empty()
    }

    /// The payloads of its function constants, in pool order.
    pub fn targets(&self) -> impl Iterator<Item = &T> {
        self.constants.iter().filter_map(|constant| match constant {
            Constant::Function(target) => Some(target),
            _ => None,
        })
    }

    /// A copy of the function in which `replace` has mapped each function constant's payload, in pool order.
    pub fn map_targets<U>(&self, mut replace: impl FnMut(&T) -> U) -> Function<U> {
        let constants = self.constants.iter().map(|constant| match constant {
            Constant::Number(number) => Constant::Number(*number),
            Constant::Str(bytes) => Constant::Str(bytes.clone()),
            Constant::Block(block) => Constant::Block(block.clone()),
            Constant::Function(target) => Constant::Function(replace(target)),
        });
        Function {
            name: self.name.clone(),
            file: self.file.clone(),
            arity: self.arity,
            slots: self.slots,
            captures: self.captures.clone(),
            code: self.code.clone(),
            constants: constants.collect(),
        }
    }
}

/// Instructions, each with the source line of the expression that it belongs to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    /// The instructions.
    pub ops: Vec<Op>,
    /// The source line of each instruction.
    pub lines: Vec<u32>,
}

/// An entry of a constant pool.
#[derive(Clone, Debug)]
pub enum Constant<T = Target> {
    /// A number.
    Number(f64),
    /// A string.
    Str(Box<[u8]>),
    /// The operand of one [`Op::Closure`]. Function constants are never deduplicated, because their order
    /// determines the layout of an object.
    Function(T),
    /// The predicate of one [`Op::Pipe`].
    Block(Box<Block>),
}

/// Numbers are equal when their bits are, so that equal code behaves alike: a program can tell 0 from -0.
impl<T: PartialEq> PartialEq for Constant<T> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Constant::Number(a), Constant::Number(b)) => a.to_bits() == b.to_bits(),
            (Constant::Str(a), Constant::Str(b)) => a == b,
            (Constant::Function(a), Constant::Function(b)) => a == b,
            (Constant::Block(a), Constant::Block(b)) => a == b,
            _ => false,
        }
    }
}

/// The function that a function constant refers to.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// A function that is defined inside the function that has the constant.
    Nested(Arc<Function>),
    /// The root of the module with this name.
    Module(Arc<str>),
}

/// The code of a pipe predicate. It uses the local slots of the enclosing function, and starts with its stage
/// scope on the operand stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// The size argument of the stage, such as the 3 in `|window(3):`.
    pub size: Option<u32>,
    /// Where the stage is written.
    pub position: Position,
    /// The instructions of the predicate, which are empty if the stage has none.
    pub code: Code,
}

/// A variable of the enclosing function that a closure captures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Capture {
    /// The local variable in this slot of the enclosing function.
    Local(u32),
    /// The upvalue at this index of the enclosing function.
    Upvalue(u32),
}
