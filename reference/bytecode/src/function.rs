//! Functions, their constants, and programs.

use std::collections::BTreeMap;
use std::sync::Arc;

use lx_syntax::Position;

use crate::Op;

/// The compiled modules of a program.
#[derive(Clone, Debug, PartialEq)]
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

/// A compiled function. `T` is what its function constants hold: in an object's chunk, nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Function<T = Target> {
    /// Empty for the root of a module, and only for that. An anonymous function is named `fn`.
    pub name: Arc<str>,
    /// The module that it was written in.
    pub file: Arc<str>,
    /// How many parameters it has.
    pub arity: u32,
    /// How many slots it has: one for itself, then its parameters and locals.
    pub slots: u32,
    /// Where each of its upvalues comes from, in the function that makes its closure.
    pub captures: Vec<Capture>,
    /// Its body.
    pub code: Code,
    /// The pool, which its predicates share.
    pub constants: Vec<Constant<T>>,
}

impl<T> Function<T> {
    /// Whether this is the root of a module.
    pub fn is_module(&self) -> bool {
        self.name.is_empty()
    }

    /// What its function constants hold, in pool order.
    pub fn targets(&self) -> impl Iterator<Item = &T> {
        self.constants.iter().filter_map(|constant| match constant {
            Constant::Function(target) => Some(target),
            _ => None,
        })
    }

    /// The same function, with what its function constants hold replaced in pool order.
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
    /// One line for each.
    pub lines: Vec<u32>,
}

/// An entry of a constant pool.
#[derive(Clone, Debug)]
pub enum Constant<T = Target> {
    /// A number.
    Number(f64),
    /// A string.
    Str(Box<[u8]>),
    /// The operand of one [`Op::Closure`]. These are never merged: their order lays out the object.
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

/// The function that a function constant means.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// One that is written inside the constant's own function.
    Nested(Arc<Function>),
    /// The root of the module with this name.
    Module(Arc<str>),
}

/// A pipe predicate. It runs in the slots of its function, and starts with its stage scope on the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// The size in the stage's head.
    pub size: Option<u32>,
    /// Where the stage is written.
    pub position: Position,
    /// Empty if the stage has no predicate.
    pub code: Code,
}

/// A variable of the enclosing function that a closure captures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Capture {
    /// The variable in one of its slots.
    Local(u32),
    /// One of its own upvalues.
    Upvalue(u32),
}
