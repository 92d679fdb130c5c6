//! Runs pipe stages. The stage's handler calls back into the VM, which runs each call of the predicate as a
//! frame of the ordinary dispatch loop.

use lx_runtime::{Heap, Predicate, StageCall, Trap, Value, run_stage};
use lx_syntax::ensure_sufficient_stack;

use crate::Vm;
use crate::interpreter::Pause;
use crate::thread::{Frame, FrameKind};

impl Vm<'_> {
    /// Runs the stage whose scope is in the register `at`, and whose input is in the next.
    pub(crate) fn pipe(&mut self, at: usize, stage: u32) -> Result<(), Trap> {
        let stage = self.image.stages[stage as usize];
        let call = StageCall {
            scope: self.thread.registers[at],
            input: self.thread.registers[at + 1],
            ..stage.call
        };
        let frame = Frame {
            kind: FrameKind::Predicate,
            behind_barrier: true,
            pc: stage.predicate,
            ..*self.thread.top()
        };
        let (scope, result) = ensure_sufficient_stack(|| {
            run_stage(self.runtime.library(), &mut StagePredicate { vm: self, frame, scope_at: at + 2 }, call)
        })?;
        self.thread.registers[at] = scope;
        self.thread.registers[at + 1] = result;
        self.collect_if_due()
    }
}

/// The callback through which a stage handler evaluates the stage's predicate.
struct StagePredicate<'v, 'a> {
    vm: &'v mut Vm<'a>,
    frame: Frame,
    /// The register in which the predicate expects its stage scope.
    scope_at: usize,
}

impl Predicate for StagePredicate<'_, '_> {
    fn heap(&mut self) -> &mut Heap {
        &mut self.vm.runtime.heap
    }

    fn evaluate(&mut self, scope: Value) -> Result<Value, Trap> {
        self.vm.runtime.burn_fuel()?;
        self.vm.thread.registers[self.scope_at] = scope;
        self.vm.collect_if_due()?;
        self.vm.thread.frames.push(self.frame);
        // Most predicates run straight to their end, and have no use for the outer loop.
        match self.vm.interpret() {
            Ok(Pause::PredicateEnded(value)) => Ok(value),
            paused => self.vm.execute_after(paused),
        }
    }
}
