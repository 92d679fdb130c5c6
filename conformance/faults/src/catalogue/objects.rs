//! Faults of the code generator and the layout of objects.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use lx_bytecode::{Chunk, Code, Constant, Function, Object, Op, Target};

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
    internals(
        ["functions-sorted", "object.function.order", "the functions of a pool are sorted by name"],
        Injection::Function(|function| sort_functions(function, |nested| nested.map(|it| it.name.clone()))),
    ),
    internals(
        [
            "functions-emitted-early",
            "object.function.hoisted",
            "the named functions of a pool come before the others",
        ],
        Injection::Function(|function| {
            sort_functions(function, |nested| nested.is_none_or(|it| &*it.name == "fn"))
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
    internals(
        ["names-use-backslashes", "object.module.root", "the file of a chunk has `\\` between its folders"],
        Injection::Object(|object| {
            functions(object).for_each(|it| it.file = it.file.replace('/', "\\").into())
        }),
    ),
    errors(
        ["paths-not-canonical", "object.module.once", "a module is known by its path as it is written"],
        Injection::Paths(|files, path| files.canonicalize(path).map(|_| path.to_owned())),
    ),
    internals(
        ["equal-modules-merged", "object.module.distinct", "two modules with the same code share a chunk"],
        Injection::Object(merge_equal_modules),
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
    internals(
        [
            "unused-literals-dropped",
            "bytecode.generate.order",
            "a boolean that is popped at once gets no code",
        ],
        Injection::Function(|function| {
            peephole(function, |ops| matches!(ops, [Op::Bool(_), Op::Pop(1), ..]).then_some(0..2))
        }),
    ),
    internals(
        [
            "stored-value-forwarded",
            "bytecode.generate.name",
            "a name that was just stored gets no `get-local`",
        ],
        Injection::Function(|function| {
            peephole(function, |ops| {
                matches!(ops, [Op::SetLocal(a), Op::Pop(1), Op::GetLocal(b), ..] if a == b).then_some(1..3)
            })
        }),
    ),
    internals(
        ["close-only-in-loops", "bytecode.generate.close", "a function without a loop gets no `close`"],
        Injection::Function(|function| {
            if !function.code.ops.iter().zip(0..).any(|(op, at)| matches!(*op, Op::Jump(to) if to <= at)) {
                peephole(function, |ops| matches!(ops, [Op::Close(_), ..]).then_some(0..1));
            }
        }),
    ),
];

pub(super) fn functions(object: &mut Object) -> impl Iterator<Item = &mut Function<()>> {
    object.chunks.iter_mut().filter_map(|chunk| match chunk {
        Chunk::Actual(function) => Some(function),
        Chunk::Ref(_) => None,
    })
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

/// Moves the constants of named functions ahead of the other function constants, and keeps each closure
/// right.
/// Sorts the function constants of a pool, and keeps the code in step. `key` gets `None` for an import.
fn sort_functions<K: Ord>(function: &mut Function, key: fn(Option<&Function>) -> K) {
    let pool = function.constants.clone();
    let places: Vec<usize> =
        (0..pool.len()).filter(|&at| matches!(pool[at], Constant::Function(_))).collect();
    let mut order = places.clone();
    order.sort_by_key(|&at| match &pool[at] {
        Constant::Function(Target::Nested(nested)) => key(Some(nested)),
        _ => key(None),
    });
    let moved: HashMap<usize, usize> = order.into_iter().zip(places).collect();
    moved.iter().for_each(|(&from, &to)| function.constants[to] = pool[from].clone());
    for op in instructions(function) {
        if let Op::Closure(index) = op {
            *index = moved[&(*index as usize)] as u32;
        }
    }
}

/// Turns a module that has no functions into a REF to an earlier one with the same code.
fn merge_equal_modules(object: &mut Object) {
    let contents = |chunk: &Chunk| match chunk {
        Chunk::Actual(root) if root.is_module() && root.targets().next().is_none() => {
            Some((root.code.clone(), root.constants.clone()))
        }
        _ => None,
    };
    let all: Vec<_> = object.chunks.iter().map(contents).collect();
    for (position, module) in all.iter().enumerate().filter(|(_, module)| module.is_some()) {
        if let Some(first) = all[..position].iter().position(|other| other == module) {
            object.chunks[position] = Chunk::Ref(first as u32);
        }
    }
}

/// Deletes instructions from a function's body. `find` is given the code from each instruction on, and names
/// a range of it. That range stays if a jump leads into the matched code.
fn peephole(function: &mut Function, find: fn(&[Op]) -> Option<Range<usize>>) {
    let Code { mut ops, lines } = std::mem::take(&mut function.code);
    let targets: HashSet<usize> = ops.iter_mut().filter_map(|op| Some(*op.target_mut()? as usize)).collect();
    let mut kept = vec![true; ops.len()];
    for at in 0..ops.len() {
        if let Some(range) = find(&ops[at..]).filter(|it| !(1..it.end).any(|n| targets.contains(&(at + n)))) {
            kept[at..][range].fill(false);
        }
    }
    let (code, mut moved) = (&mut function.code, Vec::new());
    for ((op, line), is_kept) in ops.into_iter().zip(lines).zip(kept) {
        moved.push(code.ops.len() as u32);
        if is_kept {
            code.ops.push(op);
            code.lines.push(line);
        }
    }
    code.ops.iter_mut().filter_map(Op::target_mut).for_each(|target| *target = moved[*target as usize]);
}
