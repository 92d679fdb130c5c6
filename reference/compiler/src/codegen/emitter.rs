//! The instructions and the constant pool of a function, while they grow.

use lx_bytecode::{Code, Constant, Op};
use rustc_hash::FxHashMap;

/// A place in the code. A jump holds the label's number until [`Emitter::finish`].
#[derive(Clone, Copy)]
pub(super) struct Label(pub(super) u32);

pub(super) struct Emitter {
    code: Code,
    labels: Vec<u32>,
    /// The height of the operand stack after the last instruction.
    pub(super) height: u32,
}

impl Emitter {
    /// An emitter with room for a small function.
    pub(super) fn new() -> Emitter {
        const ROOM: usize = 64;
        let code = Code { ops: Vec::with_capacity(ROOM), lines: Vec::with_capacity(ROOM) };
        Emitter { code, labels: Vec::new(), height: 0 }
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

    /// Makes a label mean the next instruction.
    pub(super) fn place(&mut self, label: Label) {
        self.labels[label.0 as usize] = self.code.ops.len() as u32;
    }

    pub(super) fn finish(mut self) -> Code {
        for target in self.code.ops.iter_mut().filter_map(Op::target_mut) {
            *target = self.labels[*target as usize];
        }
        self.code
    }
}

/// Numbers with the same bits share an entry, and so do equal strings. Nothing else does.
#[derive(Default)]
pub(super) struct Pool<'a> {
    pub(super) constants: Vec<Constant>,
    shared: FxHashMap<Shared<'a>, u32>,
}

#[derive(PartialEq, Eq, Hash)]
enum Shared<'a> {
    Number([u8; 8]),
    Str(&'a [u8]),
}

impl<'a> Pool<'a> {
    pub(super) fn append(&mut self, constant: Constant) -> u32 {
        self.constants.push(constant);
        self.constants.len() as u32 - 1
    }

    pub(super) fn number(&mut self, value: f64) -> u32 {
        self.share(Shared::Number(value.to_be_bytes()), || Constant::Number(value))
    }

    pub(super) fn string(&mut self, bytes: &'a [u8]) -> u32 {
        self.share(Shared::Str(bytes), || Constant::Str(bytes.into()))
    }

    fn share(&mut self, key: Shared<'a>, make: impl FnOnce() -> Constant) -> u32 {
        *self.shared.entry(key).or_insert_with(|| {
            self.constants.push(make());
            self.constants.len() as u32 - 1
        })
    }
}
