//! The dispatch loop. Its fast paths are only optimisations: every other case falls back to the runtime's
//! operators, which define the semantics.

use lx_bytecode::Capture;
use lx_runtime::{Call, CellId, Closure, Control, ErrorCode, Runtime, Trap, Value};
use lx_syntax::BinaryOp;

use crate::Vm;
use crate::instruction::{Collection, Instruction, Register};
use crate::link::Image;
use crate::thread::FrameKind;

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

/// Why execution left the current frame.
enum FrameExit {
    Call { function: u32, callee: Register, count: u32 },
    Return(Value),
    Pause(Pause),
}

impl Vm<'_> {
    /// Runs the top frame, and the frames that it calls and returns to.
    pub(crate) fn interpret(&mut self) -> Result<Pause, Trap> {
        let Vm { runtime, image, thread } = self;
        let thread = &mut **thread;
        loop {
            let frame = *thread.top();
            let mut pc = frame.pc as usize;
            let registers = Registers(&mut thread.registers[frame.base..]);
            let left = run_frame(runtime, image, registers, frame.base, frame.closure, &mut pc);
            thread.top().pc = pc as u32;
            match left? {
                FrameExit::Call { function, callee, count } => {
                    runtime.burn_fuel()?;
                    let function = &image.functions[function as usize];
                    if !thread.enter(
                        &mut runtime.heap,
                        function,
                        frame.base + callee as usize,
                        count as usize,
                    )? {
                        return Err(runtime.stack_overflow());
                    }
                    if runtime.heap.wants_collection() {
                        return Ok(Pause::Collect);
                    }
                }
                FrameExit::Return(value) => {
                    thread.frames.pop();
                    if !matches!(thread.top().kind, FrameKind::Function | FrameKind::Predicate) {
                        return Ok(Pause::Returned { at: frame.base, value });
                    }
                    thread.registers[frame.base] = value;
                }
                FrameExit::Pause(pause) => return Ok(pause),
            }
        }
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

#[inline(always)]
fn run_frame(
    rt: &mut Runtime<'_>,
    image: &Image,
    mut r: Registers<'_>,
    base: usize,
    closure: Value,
    pc: &mut usize,
) -> Result<FrameExit, Trap> {
    use Instruction as I;
    let code = image.code.as_slice();
    loop {
        let instruction = &code[*pc];
        *pc += 1;
        let mut jump_if = |taken: bool, target: u32| {
            if taken {
                *pc = target as usize;
                // This keeps the compiler from emitting a conditional move. A branch is predicted, whereas a
                // conditional move stalls until the condition is known.
                std::hint::black_box(());
            }
        };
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
            I::GetUpvalue { to, index } => r.set(to, rt.heap[upvalue(rt, closure, index)]),
            I::SetUpvalue { index, from } => {
                let cell = upvalue(rt, closure, index);
                rt.heap[cell] = r.get(from);
            }
            I::Undefined { name } => {
                return Err(rt.undefined_name(name.as_str().map_or(&[], |name| &rt.heap[name])));
            }
            I::Unary { op, to, operand } => r.set(to, rt.unary(op, r.get(operand))?),
            I::Add { to, left, right } => match (r.get(left).as_number(), r.get(right).as_number()) {
                (Some(left), Some(right)) => r.set(to, left + right),
                _ => {
                    r.set(to, rt.binary(BinaryOp::Add, r.get(left), r.get(right))?);
                    if rt.heap.wants_collection() {
                        return Ok(FrameExit::Pause(Pause::Collect));
                    }
                }
            },
            I::AddConstant { to, left, right } => {
                r.set(to, binary(rt, BinaryOp::Add, r.get(left), right.into())?)
            }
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
                let (object, key, value) = (r.get(object), r.get(key), r.get(value));
                let stored = array_item(rt, object, key).map(|item| *item = value);
                r.set(to, stored.map_or_else(|| rt.store(object, key, value), |()| Ok(value))?);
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
                rt.burn_fuel()?;
                *pc = target as usize;
                if rt.heap.wants_collection() {
                    return Ok(FrameExit::Pause(Pause::Collect));
                }
            }
            I::JumpOnTruth { when, condition, target } => {
                jump_if(r.get(condition).is_truthy() == when, target)
            }
            I::JumpOnEqual { when, left, right, target } => {
                jump_if((r.get(left) == r.get(right)) == when, target)
            }
            I::JumpOnEqualConstant { when, left, right, target } => {
                jump_if((r.get(left) == right) == when, target)
            }
            I::JumpOnOrder { test, left, right, target } => {
                match (r.get(left).as_number(), r.get(right).as_number()) {
                    (Some(left), Some(right)) => jump_if(test.jumps(left, right), target),
                    _ => return Err(comparison_error(rt, test.op, r.get(left), r.get(right))),
                }
            }
            I::JumpOnOrderConstant { test, left, right, target } => match r.get(left).as_number() {
                Some(left) => jump_if(test.jumps(left, right), target),
                None => return Err(comparison_error(rt, test.op, r.get(left), right.into())),
            },
            I::Call { callee, count } => {
                if let Some(closure) = r.get(callee).as_closure() {
                    return Ok(FrameExit::Call { function: rt.heap[closure].code, callee, count });
                }
                let native = r.get(callee).as_native().ok_or_else(|| rt.not_callable(r.get(callee)))?;
                match rt.call_native(native, r.slice(callee + 1, count))? {
                    Call::Returned(value) => r.set(callee, value),
                    Call::Control(control) => {
                        return Ok(FrameExit::Pause(Pause::Control {
                            control,
                            at: base + callee as usize,
                            count: count as usize,
                        }));
                    }
                }
                if rt.heap.wants_collection() {
                    return Ok(FrameExit::Pause(Pause::Collect));
                }
            }
            I::Closure { to, site } => {
                let made = make_closure(rt, image, site, Registers(r.0), closure);
                r.set(to, made);
            }
            I::Return { value } => return Ok(FrameExit::Return(r.get(value))),
            I::Pipe { scope, stage } => {
                return Ok(FrameExit::Pause(Pause::Pipe { at: base + scope as usize, stage }));
            }
            I::EndPredicate { value } => return Ok(FrameExit::Pause(Pause::PredicateEnded(r.get(value)))),
            I::StageVariable { to, scope, name } => r.set(to, rt.stage_variable(r.get(scope), name)?),
        }
    }
}

// Spec: eval.optimise.operands
#[inline(always)]
fn binary(rt: &mut Runtime<'_>, op: BinaryOp, left: Value, right: Value) -> Result<Value, Trap> {
    if let (Some(a), Some(b)) = (left.as_number(), right.as_number()) {
        match op {
            BinaryOp::Add => return Ok((a + b).into()),
            BinaryOp::Subtract => return Ok((a - b).into()),
            BinaryOp::Multiply => return Ok((a * b).into()),
            BinaryOp::Divide => return Ok((a / b).into()),
            _ => {}
        }
    }
    rt.binary(op, left, right)
}

/// The error of ordering two values that are not both numbers.
#[cold]
fn comparison_error(rt: &mut Runtime<'_>, op: BinaryOp, left: Value, right: Value) -> Trap {
    rt.binary(op, left, right).err().unwrap_or_else(|| unreachable!("only numbers have an order"))
}

/// `object[key]`, if that is an item of an array.
#[inline(always)]
fn array_item<'r>(rt: &'r mut Runtime<'_>, object: Value, key: Value) -> Option<&'r mut Value> {
    let (array, index) = (object.as_array()?, key.as_index()?);
    rt.heap[array].get_mut(index)
}

#[inline(always)]
fn upvalue(rt: &Runtime<'_>, closure: Value, index: u32) -> CellId {
    let cell = closure.as_closure().and_then(|closure| rt.heap[closure].captures[index as usize].as_cell());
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
    enclosing: Value,
) -> Value {
    let site = &image.closure_sites[site as usize];
    let captures = site.captures.iter().map(|&capture| match capture {
        Capture::Upvalue(index) => upvalue(rt, enclosing, index).into(),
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
