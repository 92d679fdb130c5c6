//! Builders for the instructions and the constant pool of the function that is being generated.

use lx_bytecode::{Code, Constant, Op};
use rustc_hash::{FxBuildHasher, FxHashMap};

/// A jump target. Jumps store the label's number until [`Emitter::finish`] patches in the instruction index.
#[derive(Clone, Copy)]
pub(super) struct Label(pub(super) u32);

pub(super) struct Emitter {
    code: Code,
    labels: Vec<u32>,
    /// The height of the operand stack after the last instruction.
    pub(super) height: u32,
}

impl Emitter {
    /// An emitter with capacity reserved for a small function.
    pub(super) fn new() -> Emitter {
        const INITIAL_CAPACITY: usize = 64;
        let code =
            Code { ops: Vec::with_capacity(INITIAL_CAPACITY), lines: Vec::with_capacity(INITIAL_CAPACITY) };
        Emitter { code, labels: Vec::new(), height: 0 }
    }

    /// How many more instructions fit without moving the code.
    pub(super) fn room(&self) -> usize {
        self.code.ops.capacity() - self.code.ops.len()
    }

    pub(super) fn reserve(&mut self, instructions: usize) {
        self.code.ops.reserve(instructions);
        self.code.lines.reserve(instructions);
    }

    pub(super) fn emit(&mut self, op: Op, line: u32) {
        let (taken, left) = op.stack_effect();
        self.height = self.height - taken as u32 + left as u32;
        self.code.ops.push(op);
        self.code.lines.push(line);
    }

    pub(super) fn label(&mut self) -> Label {
        self.labels.push(u32::MAX);
        Label(self.labels.len() as u32 - 1)
    }

    /// Binds a label to the next instruction to be emitted.
    pub(super) fn place(&mut self, label: Label) {
        self.labels[label.0 as usize] = self.code.ops.len() as u32;
    }

    // Spec: limit.jumps
    pub(super) fn finish(mut self) -> Code {
        for target in self.code.ops.iter_mut().filter_map(Op::target_mut) {
            *target = self.labels[*target as usize];
        }
        self.code.ops.shrink_to_fit();
        self.code.lines.shrink_to_fit();
        self.code
    }
}

/// A constant pool under construction. It deduplicates equal strings and numbers with the same bits, and no
/// other constants.
pub(super) struct Pool<'a> {
    pub(super) constants: Vec<Constant>,
    shared: FxHashMap<PoolKey<'a>, u32>,
}

// Spec: eval.optimise.constants, bytecode.generate.constants
#[derive(PartialEq, Eq, Hash)]
enum PoolKey<'a> {
    Number([u8; 8]),
    Str(&'a [u8]),
}

impl<'a> Pool<'a> {
    /// A pool whose index has room for the constants of a small function.
    pub(super) fn new() -> Pool<'a> {
        Pool { constants: Vec::new(), shared: FxHashMap::with_capacity_and_hasher(28, FxBuildHasher) }
    }

    // Spec: limit.constants
    pub(super) fn append(&mut self, constant: Constant) -> u32 {
        self.constants.push(constant);
        self.constants.len() as u32 - 1
    }

    pub(super) fn number(&mut self, value: f64) -> u32 {
        self.share(PoolKey::Number(value.to_be_bytes()), || Constant::Number(value))
    }

    pub(super) fn string(&mut self, bytes: &'a [u8]) -> u32 {
        self.share(PoolKey::Str(bytes), || Constant::Str(bytes.into()))
    }

    fn share(&mut self, key: PoolKey<'a>, make: impl FnOnce() -> Constant) -> u32 {
        *self.shared.entry(key).or_insert_with(|| {
            self.constants.push(make());
            self.constants.len() as u32 - 1
        })
    }
}
