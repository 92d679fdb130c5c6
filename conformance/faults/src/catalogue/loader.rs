//! Faults of the loader and the verifier, and in what the instructions of a loaded object do.

use lx_bytecode::{Chunk, Code, Constant, Function, Object, ObjectError, Op, Program, VERSION};

use super::objects::functions;
use super::{Fault, Injection, internals, output};

/// A verifier that lacks a check. The VM runs only valid code, so the functions of an object that the real
/// verifier refuses are changed into the valid ones that the faulty verifier takes them for.
macro_rules! mended {
    ($change:expr) => {
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::Invalid(_)) => lenient(bytes, $change),
            loaded => loaded,
        })
    };
}

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["nip-keeps-lower", "bytecode.instruction", "`nip` drops the top value, not the one under it"],
        Injection::Loader(|bytes| {
            lenient(bytes, |function| {
                function.code.ops.iter_mut().filter(|op| **op == Op::Nip).for_each(|op| *op = Op::Pop(1))
            })
        }),
    ),
    internals(
        [
            "spare-arguments-in-slots",
            "bytecode.frame",
            "arguments beyond the parameters land in the next slots",
        ],
        Injection::Loader(|bytes| {
            lenient(bytes, |function| {
                if !function.is_module() {
                    function.arity = function.arity.max(function.slots.saturating_sub(1));
                }
            })
        }),
    ),
    internals(
        [
            "empty-return-accepted",
            "bytecode.verify.underflow",
            "a `return` on an empty stack is taken to give nil",
        ],
        mended!(|function| if function.code.ops == [Op::Return] {
            function.code = Code { ops: vec![Op::Nil, Op::Return], lines: vec![1, 1] };
        }),
    ),
    internals(
        [
            "branches-not-followed",
            "bytecode.verify.height",
            "the path of a forward `jump-unless` is not followed",
        ],
        mended!(|function| {
            let end = function.code.ops.len() as u32;
            fall_through(function, |op, at| matches!(op, Op::JumpUnless(to) if at < to && to < end));
        }),
    ),
    internals(
        ["end-of-code-returns", "bytecode.verify.end", "code that runs past its end returns"],
        Injection::Loader(|bytes| {
            lenient(bytes, |function| {
                function.code.ops.extend([Op::Nil, Op::Return]);
                function.code.lines.extend([1, 1]);
            })
        }),
    ),
    internals(
        [
            "jump-to-itself-accepted",
            "bytecode.verify.backward",
            "an `and` that leads to itself counts as leading forward",
        ],
        mended!(|function| fall_through(function, |op, at| op == Op::And(at))),
    ),
    internals(
        ["slot-check-off-by-one", "bytecode.verify.variable", "the slot just past the last is accepted"],
        Injection::Loader(|bytes| lenient(bytes, |function| function.slots += 1)),
    ),
    internals(
        ["pool-check-off-by-one", "bytecode.verify.constant", "the constant just past the last is accepted"],
        mended!(|function| function.constants.push(Constant::Number(0.0))),
    ),
    internals(
        [
            "parameters-need-no-slots",
            "bytecode.verify.function",
            "a function may have too few slots for its parameters",
        ],
        mended!(|function| function.slots = function.slots.max(function.arity + 1)),
    ),
    internals(
        ["version-unchecked", "object.damage.version", "an unknown version is read as version 128"],
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::UnknownVersion(_)) => {
                Object::load(&[&bytes[..2], &[VERSION], &bytes[3..]].concat())
            }
            loaded => loaded,
        }),
    ),
    internals(
        ["padding-ignored", "object.damage.length", "bytes after the stated length are ignored"],
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::WrongLength { stated, actual }) if stated < actual => {
                Object::load(&bytes[..stated])
            }
            loaded => loaded,
        }),
    ),
    internals(
        ["checksum-unchecked", "object.damage.checksum", "the checksum is not compared"],
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::Checksum) => {
                let checksum = crc32fast::hash(&bytes[32..]).to_le_bytes();
                Object::load(&[&bytes[..16], &checksum, &bytes[20..]].concat())
            }
            loaded => loaded,
        }),
    ),
    internals(
        [
            "reserved-bytes-unchecked",
            "object.damage.field",
            "the twelve last bytes of a header may hold anything",
        ],
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::Malformed(_)) => Object::load(&[&bytes[..20], &[0; 12], &bytes[32..]].concat()),
            loaded => loaded,
        }),
    ),
    internals(
        ["refs-are-followed", "object.damage.ref", "a REF may lead to another REF"],
        Injection::Loader(|bytes| {
            let mut object = Object::read(bytes)?;
            for position in 0..object.chunks.len() {
                if let Chunk::Ref(next) = object.chunks[position]
                    && let Some(&Chunk::Ref(actual)) = object.chunks.get(next as usize)
                {
                    object.chunks[position] = Chunk::Ref(actual);
                }
            }
            object.link()
        }),
    ),
    internals(
        ["spare-chunks-ignored", "object.count.constants", "chunks that no constant means are ignored"],
        Injection::Loader(|bytes| {
            let mut object = Object::read(bytes)?;
            let constants: usize = functions(&mut object).map(|function| function.targets().count()).sum();
            object.chunks.truncate(constants + 1);
            object.link()
        }),
    ),
    internals(
        [
            "second-root-accepted",
            "object.count.functions",
            "a second ACTUAL chunk of a module is taken for a REF",
        ],
        Injection::Loader(|bytes| {
            let mut object = Object::read(bytes)?;
            for position in 0..object.chunks.len() {
                let is_module =
                    matches!(&object.chunks[position], Chunk::Actual(function) if function.is_module());
                let first =
                    object.chunks[..position].iter().position(|chunk| *chunk == object.chunks[position]);
                if let Some(first) = first.filter(|_| is_module) {
                    object.chunks[position] = Chunk::Ref(first as u32);
                }
            }
            object.link()
        }),
    ),
    internals(
        ["foreign-version-unknown", "object.foreign.run", "versions 0, 1 and 2 are refused as unknown"],
        Injection::Loader(|bytes| match Object::load(bytes) {
            Err(ObjectError::ForeignVersion(version)) => Err(ObjectError::UnknownVersion(version)),
            loaded => loaded,
        }),
    ),
];

/// Loads an object after changing each of its functions.
fn lenient(bytes: &[u8], change: fn(&mut Function<()>)) -> Result<Program, ObjectError> {
    let mut object = Object::read(bytes)?;
    functions(&mut object).for_each(change);
    object.link()
}

/// Makes the conditional jumps that `chosen` picks, by instruction and index, never jump.
fn fall_through(function: &mut Function<()>, chosen: impl Fn(Op, u32) -> bool) {
    let jumps = function.code.ops.iter_mut().zip(0..).filter(|(op, at)| chosen(**op, *at));
    jumps.for_each(|(op, _)| *op = Op::Pop(1));
}
