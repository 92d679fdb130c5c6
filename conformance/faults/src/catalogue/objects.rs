//! Faults of the code generator, the layout of objects, and the loader.

use lx_bytecode::{Chunk, Constant, Function, Object, ObjectError, Op, Program, Target};
use lx_syntax::Kind;

use super::{Fault, Injection, errors, internals, output};
use crate::injection::instructions;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        ["object-loses-lines", "object.run", "an object puts every instruction on line 1"],
        Injection::Object(|object| functions(object).for_each(|function| function.code.lines.fill(1))),
    ),
    output(
        ["object-rounds-numbers", "object.run", "an object holds its numbers in single precision"],
        Injection::Object(|object| {
            for constant in functions(object).flat_map(|function| &mut function.constants) {
                if let Constant::Number(number) = constant {
                    *number = (*number as f32).into();
                }
            }
        }),
    ),
    internals(
        ["equal-functions-merged", "object.function.one", "two equal functions share a constant"],
        Injection::Function(|function| merge(function, |target| matches!(target, Target::Nested(_)))),
    ),
    output(
        ["functions-sorted", "object.function.order", "the functions of a pool are sorted by name"],
        Injection::Function(sort_functions),
    ),
    output(
        [
            "functions-emitted-early",
            "object.function.hoisted",
            "hoisted functions are made at the start of their block",
        ],
        rewrite!(LOWER, |site| Kind::Block(mut items) => {
            items.split_last_mut()?.1.sort_by_key(|&item| site.tree.hoisted_binder(item).is_none());
            Kind::Block(items)
        }),
    ),
    output(
        ["depth-first-layout", "object.chunk.order", "chunks are laid out depth first"],
        Injection::Object(depth_first),
    ),
    output(
        ["anonymous-renamed", "object.chunk.name", "a function without a name is named `lambda`"],
        Injection::Function(|function| {
            if &*function.name == "fn" {
                function.name = "lambda".into();
            }
        }),
    ),
    errors(
        ["paths-not-canonical", "object.module.once", "a module is known by its path as it is written"],
        Injection::Paths(|files, path| files.canonicalize(path).map(|_| path.to_owned())),
    ),
    internals(
        [
            "imports-share-a-constant",
            "object.module.ref",
            "two imports of a module in one function share a constant",
        ],
        Injection::Function(|function| merge(function, |target| matches!(target, Target::Module(_)))),
    ),
    output(
        ["ref-not-emitted", "object.module.ref", "a module that is met again is written again"],
        Injection::Object(|object| {
            for position in 0..object.chunks.len() {
                if let Chunk::Ref(actual) = object.chunks[position] {
                    object.chunks[position] = object.chunks[actual as usize].clone();
                }
            }
        }),
    ),
    output(
        ["nip-keeps-lower", "bytecode.instruction", "`nip` drops the top value, not the one under it"],
        Injection::Loader(|bytes| {
            lenient(bytes, |function| {
                function.code.ops.iter_mut().filter(|op| **op == Op::Nip).for_each(|op| *op = Op::Pop(1))
            })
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
        ["slot-check-off-by-one", "bytecode.verify.variable", "the slot just past the last is accepted"],
        Injection::Loader(|bytes| lenient(bytes, |function| function.slots += 1)),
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
];

fn functions(object: &mut Object) -> impl Iterator<Item = &mut Function<()>> {
    object.chunks.iter_mut().filter_map(|chunk| match chunk {
        Chunk::Actual(function) => Some(function),
        Chunk::Ref(_) => None,
    })
}

/// Loads an object after changing each of its functions.
fn lenient(bytes: &[u8], change: fn(&mut Function<()>)) -> Result<Program, ObjectError> {
    let mut object = Object::read(bytes)?;
    functions(&mut object).for_each(change);
    object.link()
}

/// Lets equal function constants share the first one's place. A number fills each place that is left.
fn merge(function: &mut Function, mergeable: fn(&Target) -> bool) {
    let mut places: Vec<u32> = (0..).take(function.constants.len()).collect();
    for (index, place) in places.iter_mut().enumerate() {
        let (earlier, [constant, ..]) = function.constants.split_at_mut(index) else { break };
        if matches!(constant, Constant::Function(target) if mergeable(target))
            && let Some(first) = earlier.iter().position(|other| other == constant)
        {
            (*place, *constant) = (first as u32, Constant::Number(0.0));
        }
    }
    for op in instructions(function) {
        if let Op::Closure(index) = op {
            *index = places[*index as usize];
        }
    }
}

/// Sorts the nested functions that capture nothing, and leaves the instructions that name them as they were.
fn sort_functions(function: &mut Function) {
    let mut places: Vec<_> = (function.constants.iter_mut())
        .filter_map(|constant| match constant {
            Constant::Function(Target::Nested(nested)) if nested.captures.is_empty() => Some(nested),
            _ => None,
        })
        .collect();
    let mut sorted: Vec<_> = places.iter().map(|nested| (**nested).clone()).collect();
    sorted.sort_by(|a, b| a.name.cmp(&b.name));
    places.iter_mut().zip(sorted).for_each(|(place, nested)| **place = nested);
}

fn depth_first(object: &mut Object) {
    let outlines = object.structure().chunks;
    let (mut pending, mut order) = (vec![0], Vec::new());
    while let Some(position) = pending.pop() {
        order.push(position);
        pending.extend(outlines[position].targets.iter().rev());
    }
    let moved = |position: &usize| match object.chunks[*position] {
        Chunk::Ref(actual) => {
            Chunk::Ref(order.iter().take_while(|&&old| old != actual as usize).count() as u32)
        }
        ref actual => actual.clone(),
    };
    object.chunks = order.iter().map(moved).collect();
}
