//! Evaluates pipe chains. Between stages, the value stack holds the chain's stage scope and the next stage's
//! input.

use lx_runtime::{Heap, Predicate, StageCall, Trap, Value, run_stage};
use lx_syntax::{Kind, NodeId, ensure_sufficient_stack};

use super::{Machine, Task};
use crate::statics::ScopeId;

impl Machine<'_, '_> {
    /// The stage scope of the innermost predicate whose text holds `node`, or nil.
    // Spec: pipe.variable.lexical, pipe.variable.gone
    pub(super) fn stage_scope(&mut self, node: NodeId) -> Value {
        self.variable_at(node).map_or(Value::NIL, |scope| *scope)
    }

    pub(super) fn stage(&mut self, pipe: NodeId, next: usize) -> Result<(), Trap> {
        let tree = self.tree();
        let Kind::Pipe { stages, .. } = &tree[pipe].kind else { unreachable!("only a pipe has stages") };
        let (input, scope) = (self.pop(), self.pop());
        let Some((&id, Kind::Stage(stage))) = stages.get(next).map(|id| (id, &tree[*id].kind)) else {
            self.push(input);
            return Ok(());
        };

        let alias = match stage.alias.map(|alias| &tree[alias].kind) {
            Some(&Kind::StageVariable(name)) => self.string(name),
            _ => self.runtime.heap.text(""),
        };
        let call = StageCall {
            kind: self.string(stage.kind),
            alias,
            size: stage.size,
            has_predicate: stage.predicate.is_some(),
            may_capture: true,
            position: self.checked().module.position(id),
            scope,
            input,
        };
        // The alias is bound only after the last predicate call, so it is kept on the stack as a root until
        // then.
        self.push(alias);
        // Spec: pipe.predicate.recursion
        let ran = ensure_sufficient_stack(|| {
            run_stage(
                self.runtime.library(),
                &mut StagePredicate { machine: self, id, predicate: stage.predicate },
                call,
            )
        });
        // Spec: pipe.error.stage
        self.thread.node = Some(id);
        let (scope, result) = ran?;
        self.pop();
        // Spec: pipe.chain
        self.thread.values.extend([scope, result]);
        self.schedule(&[Task::Stages(pipe, next + 1)]);
        Ok(())
    }
}

/// The callback through which a stage handler evaluates the stage's predicate.
struct StagePredicate<'t, 'm, 'r> {
    machine: &'t mut Machine<'m, 'r>,
    id: NodeId,
    predicate: Option<NodeId>,
}

impl Predicate for StagePredicate<'_, '_, '_> {
    fn heap(&mut self) -> &mut Heap {
        &mut self.machine.runtime.heap
    }

    fn evaluate(&mut self, scope: Value) -> Result<Value, Trap> {
        let StagePredicate { machine, id, predicate: Some(predicate) } = self else { return Ok(Value::NIL) };
        machine.runtime.burn_fuel()?;
        // Spec: pipe.predicate.yield
        machine.thread.enter_barrier(Task::EndPredicate);
        // Spec: pipe.predicate.scope, pipe.predicate.locals
        machine.enter_scope(ScopeId::of(*id));
        machine.write(*id, scope);
        machine.schedule(&[Task::Evaluate(*predicate)]);
        machine.collect_if_due()?;
        // Spec: pipe.predicate.inner
        let result = machine.run_tasks();
        // After an exit or an exhausted limit, the current thread may be that of another fiber, with no
        // barrier to remove. That does no harm, since the run is ending.
        machine.thread.barriers.pop();
        result
    }
}
