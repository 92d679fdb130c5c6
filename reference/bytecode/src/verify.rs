//! The verifier. A function that passes cannot make the VM read outside its slots, pool or stack.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::{Capture, Code, Constant, Function, Op, Program, Target};

/// Why a function failed verification.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("invalid bytecode in {function} of {file}: {cause}")]
pub struct VerifyError {
    function: String,
    file: Arc<str>,
    cause: String,
}

/// The height of the operand stack before each instruction, or `None` for an unreachable instruction.
pub type Heights = Vec<Option<u32>>;

/// The heights of a function's operand stack, as computed by the verifier.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StackHeights {
    /// The heights in the function's body.
    pub body: Heights,
    /// The heights in each reachable predicate, keyed by its index in the pool. A predicate's heights include
    /// the operands that were on the stack at its `pipe` instruction.
    pub blocks: FxHashMap<u32, Heights>,
    /// The maximum height over the body and all predicates.
    pub tallest: u32,
}

impl Program {
    /// Verifies every function, and checks that every imported module is present.
    pub fn verify(&self) -> Result<(), VerifyError> {
        let mut pending: Vec<&Function> = self.modules.values().map(|root| &**root).collect();
        while let Some(function) = pending.pop() {
            verify(function)?;
            for target in function.targets() {
                match target {
                    Target::Nested(nested) => pending.push(nested),
                    Target::Module(name) if self.modules.contains_key(name) => {}
                    Target::Module(name) => {
                        return Err(verify_error(function, format!("there is no module {name}")));
                    }
                }
            }
        }
        Ok(())
    }
}

/// Verifies one function, without those nested in it.
pub fn verify(function: &Function) -> Result<StackHeights, VerifyError> {
    let mut verifier = Verifier { function, stacks: StackHeights::default(), predicates: Vec::new() };
    verifier.function().map_err(|cause| verify_error(function, cause))?;
    Ok(verifier.stacks)
}

fn verify_error(function: &Function, cause: String) -> VerifyError {
    let name = if function.is_module() { "the root".to_owned() } else { format!("fn {}", function.name) };
    VerifyError { function: name, file: function.file.clone(), cause }
}

struct Verifier<'a> {
    function: &'a Function,
    stacks: StackHeights,
    /// Predicates still to check: the index in the pool, the code, and the height of its stage.
    predicates: Vec<(u32, &'a Code, u32)>,
}

impl<'a> Verifier<'a> {
    fn function(&mut self) -> Result<(), String> {
        let function = self.function;
        // Spec: bytecode.verify.function
        if function.slots <= function.arity {
            return Err("it has fewer slots than itself and its parameters need".into());
        }
        if function.is_module() && (function.arity > 0 || !function.captures.is_empty()) {
            return Err("the root of a module has parameters or captures".into());
        }
        self.stacks.body = self.code(&function.code, 0, 0)?;
        while let Some((index, code, floor)) = self.predicates.pop() {
            let heights =
                self.code(code, floor, floor + 1).map_err(|cause| format!("in block {index}, {cause}"))?;
            if self.stacks.blocks.insert(index, heights).is_some() {
                return Err(format!("block {index} belongs to more than one stage"));
            }
        }
        Ok(())
    }

    /// Follows every path through `code`, which starts at the height `start` and may not go below `floor`.
    fn code(&mut self, code: &Code, floor: u32, start: u32) -> Result<Heights, String> {
        if code.lines.len() != code.ops.len() {
            return Err("its line table does not match its instructions".into());
        }
        let mut heights = vec![None; code.ops.len()];
        let (mut first, mut pending) = (Some((0, start)), Vec::new());
        while let Some((mut at, mut height)) = first.take().or_else(|| pending.pop()) {
            loop {
                let here = |cause: &str| format!("instruction {at} {cause}");
                // Spec: bytecode.verify.end
                let op = *code.ops.get(at).ok_or_else(|| here("is past the end of the code"))?;
                match heights[at].replace(height) {
                    None => self.stacks.tallest = self.stacks.tallest.max(height),
                    Some(known) if known == height => break,
                    // Spec: bytecode.verify.height
                    Some(_) => return Err(here("is reached with two different stack heights")),
                }
                self.operands(op, height).map_err(here)?;
                let (taken, left) = op.stack_effect();
                // Spec: bytecode.verify.underflow
                if taken > u64::from(height - floor) {
                    return Err(here("takes more values than the stack holds"));
                }
                let after = height - taken as u32 + left as u32;
                match op {
                    Op::Return => break,
                    Op::Jump(target) => {
                        at = target as usize;
                        continue;
                    }
                    // Spec: bytecode.verify.backward
                    Op::JumpUnless(target) | Op::And(target) | Op::Or(target) if target as usize <= at => {
                        return Err(here("is a conditional jump that leads backwards"));
                    }
                    Op::JumpUnless(target) => pending.push((target as usize, after)),
                    Op::And(target) | Op::Or(target) => pending.push((target as usize, height)),
                    _ => {}
                }
                (at, height) = (at + 1, after);
            }
        }
        Ok(heights)
    }

    fn operands(&mut self, op: Op, height: u32) -> Result<(), &'static str> {
        // Spec: bytecode.verify.constant
        let constant = |index: u32| self.function.constants.get(index as usize);
        let string = |index| match constant(index) {
            Some(Constant::Str(_)) => Ok(()),
            _ => Err("needs a string constant"),
        };
        match op {
            Op::GetLocal(slot) | Op::SetLocal(slot) | Op::Close(slot) => self.variable(Capture::Local(slot)),
            Op::GetUpvalue(index) | Op::SetUpvalue(index) => self.variable(Capture::Upvalue(index)),
            Op::GetGlobal(name) | Op::StageVariable(name) => string(name),
            Op::Constant(index) => match constant(index) {
                Some(Constant::Number(_) | Constant::Str(_)) => Ok(()),
                _ => Err("needs a number or string constant"),
            },
            Op::Closure(index) => match constant(index) {
                Some(Constant::Function(Target::Module(_))) => Ok(()),
                Some(Constant::Function(Target::Nested(nested))) if !nested.is_module() => {
                    nested.captures.iter().try_for_each(|&capture| self.variable(capture))
                }
                _ => Err("needs a function constant"),
            },
            Op::Pipe { kind, alias, block: index } => {
                string(kind).and(string(alias))?;
                match constant(index) {
                    Some(Constant::Block(block)) if block.size != Some(0) => {
                        self.predicates.extend((!block.code.ops.is_empty()).then_some((
                            index,
                            &block.code,
                            height,
                        )));
                        Ok(())
                    }
                    _ => Err("needs a block constant whose size is not 0"),
                }
            }
            _ => Ok(()),
        }
    }

    // Spec: bytecode.verify.variable
    fn variable(&self, variable: Capture) -> Result<(), &'static str> {
        match variable {
            Capture::Local(slot) if slot >= self.function.slots => {
                Err("names a slot that the function does not have")
            }
            Capture::Upvalue(index) if index as usize >= self.function.captures.len() => {
                Err("names an upvalue that the function does not have")
            }
            _ => Ok(()),
        }
    }
}
