//! The dispatch loop. Its fast paths are only optimisations: every other case falls back to the runtime's
//! operators, which define the semantics.

use lx_bytecode::Capture;
use lx_runtime::{Call, CellId, Closure, Control, ErrorCode, NativeId, Runtime, Trap, Value};
use lx_syntax::BinaryOp as Op;

use crate::Vm;
use crate::instruction::{Collection, Instruction, Register};
use crate::link::Image;
use crate::operators::{binary, fast_binary, jumps, slow_binary};
use crate::thread::{Frame, FrameKind, Thread, top};

/// Why the dispatch loop returned to the outer loop. Registers here are indices from the bottom of the stack,
/// not from the frame.
pub(crate) enum Pause {
    /// A function returned to `Lx.pcall`, to the bottom of a fiber or to the embedder, instead of to Lx code.
    Returned {
        at: usize,
        value: Value,
    },
    /// A native that changes the flow of control is in `at`, with its arguments after it.
    Control {
        control: Control,
        at: usize,
        count: usize,
    },
    Pipe {
        at: usize,
        stage: u32,
    },
    PredicateEnded(Value),
    Collect,
}

impl Vm<'_> {
    /// Runs the top frame, and the frames that it calls and returns to.
    // A function of its own keeps the state of the dispatch loop in machine registers.
    #[inline(never)]
    pub(crate) fn interpret(&mut self) -> Result<Pause, Trap> {
        let mut pc = self.thread.top().pc as usize;
        let result = dispatch(&mut self.runtime, &self.image, &mut self.thread, &mut pc);
        self.thread.top().pc = pc as u32;
        result
    }
}

/// The registers of one frame.
struct Registers<'a>(&'a mut [Value]);

impl Registers<'_> {
    #[inline(always)]
    fn get(&self, register: Register) -> Value {
        self.0[register as usize]
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: impl Into<Value>) {
        self.0[register as usize] = value.into();
    }

    #[inline(always)]
    fn slice(&self, first: Register, count: u32) -> &[Value] {
        &self.0[first as usize..][..count as usize]
    }
}

/// Runs instructions from `pc`, which stands in for the top frame's own until this returns.
#[inline(always)]
fn dispatch(rt: &mut Runtime<'_>, image: &Image, thread: &mut Thread, pc: &mut usize) -> Result<Pause, Trap> {
    use Instruction as I;
    let code = image.code.as_slice();
    let mut base = thread.top().base;
    let mut r = Registers(&mut thread.registers[base..]);
    loop {
        let instruction = &code[*pc];
        *pc += 1;
        // Spec: bytecode.instruction
        match *instruction {
            I::Move { to, from } => r.set(to, r.get(from)),
            I::Load { to, value } => r.set(to, value),
            I::GetShared { to, slot } => {
                r.set(to, r.get(slot).as_cell().map_or(r.get(slot), |cell| rt.heap[cell]))
            }
            I::SetShared { slot, from } => match r.get(slot).as_cell() {
                Some(cell) => rt.heap[cell] = r.get(from),
                None => r.set(slot, r.get(from)),
            },
            I::GetUpvalue { to, index } => r.set(to, rt.heap[upvalue(rt, &thread.frames, index)]),
            I::SetUpvalue { index, from } => {
                let cell = upvalue(rt, &thread.frames, index);
                rt.heap[cell] = r.get(from);
            }
            I::Undefined { name } => {
                return Err(rt.undefined_name(name.as_str().map_or(&[], |name| &rt.heap[name])));
            }
            I::Unary { op, to, operand } => r.set(to, rt.unary(op, r.get(operand))?),
            I::Add { to, left, right } => match fast_binary(Op::Add, r.get(left), r.get(right)) {
                Some(sum) => r.set(to, sum),
                None => {
                    let sum = slow_binary(rt, Op::Add, r.get(left), r.get(right))?;
                    r.set(to, sum);
                    if sum.as_str().is_some() && rt.heap.wants_collection() {
                        return Ok(Pause::Collect);
                    }
                }
            },
            I::AddConstant { to, left, right } => r.set(to, binary(rt, Op::Add, r.get(left), right.into())?),
            I::Subtract { to, left, right } => {
                r.set(to, binary(rt, Op::Subtract, r.get(left), r.get(right))?)
            }
            I::SubtractConstant { to, left, right } => {
                r.set(to, binary(rt, Op::Subtract, r.get(left), right.into())?)
            }
            I::Multiply { to, left, right } => {
                r.set(to, binary(rt, Op::Multiply, r.get(left), r.get(right))?)
            }
            I::MultiplyConstant { to, left, right } => {
                r.set(to, binary(rt, Op::Multiply, r.get(left), right.into())?)
            }
            I::Divide { to, left, right } => r.set(to, binary(rt, Op::Divide, r.get(left), r.get(right))?),
            I::DivideConstant { to, left, right } => {
                r.set(to, binary(rt, Op::Divide, r.get(left), right.into())?)
            }
            I::Remainder { to, left, right } => {
                r.set(to, binary(rt, Op::Remainder, r.get(left), r.get(right))?)
            }
            I::RemainderConstant { to, left, right } => {
                r.set(to, binary(rt, Op::Remainder, r.get(left), right.into())?)
            }
            I::EqualConstant { when, to, left, right } => r.set(to, (right == r.get(left)) == when),
            I::Binary { op, to, left, right } => r.set(to, binary(rt, op, r.get(left), r.get(right))?),
            I::BinaryConstant { op, to, left, right } => r.set(to, binary(rt, op, r.get(left), right)?),
            I::Length { to, iterable } => r.set(to, rt.iteration_count(r.get(iterable))?),
            I::GetIndex { to, object, key } => {
                let (object, key) = (r.get(object), r.get(key));
                let item = array_item(rt, object, key).copied();
                r.set(to, item.map_or_else(|| rt.index(object, key), Ok)?);
            }
            I::GetField { to, object, name } => match r.get(object).as_map() {
                Some(map) => r.set(to, rt.heap[map].get(name)),
                None => r.set(to, rt.index(r.get(object), name)?),
            },
            I::SetIndex { to, object, key, value } => {
                r.set(to, store(rt, r.get(object), r.get(key), r.get(value))?)
            }
            I::SetIndexConstant { to, object, key, value } => {
                r.set(to, store(rt, r.get(object), r.get(key), value)?)
            }
            I::SetField { to, object, name, value } => {
                r.set(to, rt.store(r.get(object), name, r.get(value))?)
            }
            I::Collection { kind, to, first, count } => {
                r.set(to, collection(rt, kind, r.slice(first, count))?)
            }
            I::Append { array, item } => match r.get(array).as_array() {
                Some(array) => rt.heap.push(array, r.get(item)),
                None => {
                    return Err(Trap::error(
                        ErrorCode::System,
                        "invalid bytecode: `append` without an array",
                    ));
                }
            },
            I::Jump { target } => *pc = target as usize,
            I::Loop { target } => {
                if !repeat(rt, code, &r, pc, target)? {
                    return Ok(Pause::Collect);
                }
            }
            I::AddConstantAndLoop { to, left, right, target } => {
                r.set(to, binary(rt, Op::Add, r.get(left), right.into())?);
                if !repeat(rt, code, &r, pc, target)? {
                    return Ok(Pause::Collect);
                }
            }
            I::JumpOnTruth { when, condition, target } => {
                jump_if(r.get(condition).is_truthy() == when, pc, target)
            }
            I::JumpOnEqual { when, left, right, target } => {
                jump_if((r.get(left) == r.get(right)) == when, pc, target)
            }
            I::JumpOnEqualConstant { when, left, right, target } => {
                jump_if((right == r.get(left)) == when, pc, target)
            }
            I::JumpOnOrder { ref test, left, right, target } => {
                jump_if(jumps(rt, test, r.get(left), r.get(right))?, pc, target)
            }
            I::JumpOnOrderConstant { ref test, left, right, target } => {
                jump_if(jumps(rt, test, r.get(left), right.into())?, pc, target)
            }
            I::Call { callee, at, count } => {
                let callee = r.get(callee);
                let Some(closure) = callee.as_closure() else {
                    let native = callee.as_native().ok_or_else(|| rt.not_callable(callee))?;
                    match call_native(rt, native, &mut r, base, at, count)? {
                        Some(pause) => return Ok(pause),
                        None => continue,
                    }
                };
                r.set(at, callee);
                rt.burn_fuel()?;
                let function = &image.functions[rt.heap[closure].code as usize];
                thread.top().pc = *pc as u32;
                base += at as usize;
                thread.enter(rt, function, callee, base, count as usize)?;
                *pc = function.entry as usize;
                r = Registers(&mut thread.registers[base..]);
                if rt.heap.wants_collection() {
                    return Ok(Pause::Collect);
                }
            }
            I::CallNative { native, at, count } => {
                if let Some(pause) = call_native(rt, native, &mut r, base, at, count)? {
                    return Ok(pause);
                }
            }
            I::Closure { to, site } => {
                let made = make_closure(rt, image, site, Registers(r.0), &thread.frames);
                r.set(to, made);
            }
            I::Return { value } => {
                let value = r.get(value);
                thread.frames.pop();
                let caller = top(&thread.frames);
                *pc = caller.pc as usize;
                if !matches!(caller.kind, FrameKind::Function | FrameKind::Predicate) {
                    return Ok(Pause::Returned { at: base, value });
                }
                r.set(0, value);
                base = caller.base;
                r = Registers(&mut thread.registers[base..]);
            }
            I::Pipe { scope, stage } => return Ok(Pause::Pipe { at: base + scope as usize, stage }),
            I::EndPredicate { value } => {
                thread.frames.pop();
                *pc = top(&thread.frames).pc as usize;
                return Ok(Pause::PredicateEnded(r.get(value)));
            }
            I::StageVariable { to, scope, name } => r.set(to, rt.stage_variable(r.get(scope), name)?),
        }
    }
}

#[inline(always)]
fn jump_if(taken: bool, pc: &mut usize, target: u32) {
    if taken {
        *pc = target as usize;
        // This keeps the compiler from emitting a conditional move. A branch is predicted, whereas a
        // conditional move stalls until the condition is known.
        std::hint::black_box(());
    }
}

/// Jumps back to the start of a loop, and returns whether execution can go on without a collection. Most
/// loops start by comparing two numbers, so that instruction is run here, which saves its dispatch.
#[inline(always)]
fn repeat(
    rt: &mut Runtime<'_>,
    code: &[Instruction],
    r: &Registers<'_>,
    pc: &mut usize,
    start: u32,
) -> Result<bool, Trap> {
    rt.burn_fuel()?;
    *pc = start as usize;
    if rt.heap.wants_collection() {
        return Ok(false);
    }
    let (test, left, right, exit) = match code[*pc] {
        Instruction::JumpOnOrder { ref test, left, right, target } => (test, left, r.get(right), target),
        Instruction::JumpOnOrderConstant { ref test, left, right, target } => {
            (test, left, right.into(), target)
        }
        _ => return Ok(true),
    };
    *pc += 1;
    jump_if(jumps(rt, test, r.get(left), right)?, pc, exit);
    Ok(true)
}

/// Calls a native on the `count` registers after `at`, and puts its result in `at`. Returns the pause that
/// must follow, if any.
#[inline(always)]
fn call_native(
    rt: &mut Runtime<'_>,
    native: NativeId,
    r: &mut Registers<'_>,
    base: usize,
    at: Register,
    count: u32,
) -> Result<Option<Pause>, Trap> {
    Ok(match rt.call_native(native, r.slice(at + 1, count))? {
        Call::Returned(value) => {
            r.set(at, value);
            rt.heap.wants_collection().then_some(Pause::Collect)
        }
        Call::Control(control) => {
            // This releases whatever the register last held, for as long as the operation takes.
            r.set(at, native);
            Some(Pause::Control { control, at: base + at as usize, count: count as usize })
        }
    })
}

/// `object[key] = value`
#[inline(always)]
fn store(rt: &mut Runtime<'_>, object: Value, key: Value, value: Value) -> Result<Value, Trap> {
    let stored = array_item(rt, object, key).map(|item| *item = value);
    stored.map_or_else(|| rt.store(object, key, value), |()| Ok(value))
}

/// `object[key]`, if that is an item of an array.
#[inline(always)]
fn array_item<'r>(rt: &'r mut Runtime<'_>, object: Value, key: Value) -> Option<&'r mut Value> {
    let (array, index) = (object.as_array()?, key.as_index()?);
    rt.heap[array].get_mut(index)
}

/// The cell of a variable that the running closure has captured.
#[inline(always)]
fn upvalue(rt: &Runtime<'_>, frames: &[Frame], index: u32) -> CellId {
    let closure = top(frames).closure.as_closure();
    let cell = closure.and_then(|closure| rt.heap[closure].captures[index as usize].as_cell());
    cell.unwrap_or_else(|| unreachable!("a closure captures only cells"))
}

#[inline(never)]
fn collection(rt: &mut Runtime<'_>, kind: Collection, parts: &[Value]) -> Result<Value, Trap> {
    match kind {
        Collection::Array => Ok(rt.heap.array(parts.to_vec()).into()),
        Collection::Map => rt.new_map(parts),
        Collection::Enum => Ok(rt.heap.enumeration(parts)),
    }
}

// Spec: scope.closure.variable
#[inline(never)]
fn make_closure(
    rt: &mut Runtime<'_>,
    image: &Image,
    site: u32,
    mut r: Registers<'_>,
    frames: &[Frame],
) -> Value {
    let site = &image.closure_sites[site as usize];
    let captures = site.captures.iter().map(|&capture| match capture {
        Capture::Upvalue(index) => upvalue(rt, frames, index).into(),
        Capture::Local(slot) => {
            if r.get(slot).as_cell().is_none() {
                r.set(slot, rt.heap.cell(r.get(slot)));
            }
            r.get(slot)
        }
    });
    let closure = Closure {
        code: site.function,
        name: image.functions[site.function as usize].name,
        captures: captures.collect(),
    };
    rt.heap.closure(closure).into()
}
