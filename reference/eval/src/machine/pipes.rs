//! Pipe chains. Between stages the stack holds the chain's stage scope, and the value that flows.

use lx_runtime::{Heap, Predicate, StageCall, Trap, Value, run_stage};
use lx_syntax::{Kind, NodeId, ensure_sufficient_stack};

use super::{Machine, Task};
use crate::statics::ScopeId;

impl Machine<'_, '_> {
    /// The stage scope of the innermost predicate whose text holds `node`, or nil.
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
        // The alias is bound after the last turn, so it must outlive any collection until then.
        self.push(alias);
        let ran = ensure_sufficient_stack(|| {
            run_stage(
                self.runtime.library(),
                &mut Turns { machine: self, id, predicate: stage.predicate },
                call,
            )
        });
        self.thread.node = Some(id);
        let (scope, result) = ran?;
        self.pop();
        self.thread.values.extend([scope, result]);
        self.then(&[Task::Stages(pipe, next + 1)]);
        Ok(())
    }
}

struct Turns<'t, 'm, 'r> {
    machine: &'t mut Machine<'m, 'r>,
    id: NodeId,
    predicate: Option<NodeId>,
}

impl Predicate for Turns<'_, '_, '_> {
    fn heap(&mut self) -> &mut Heap {
        &mut self.machine.runtime.heap
    }

    fn evaluate(&mut self, scope: Value) -> Result<Value, Trap> {
        let Turns { machine, id, predicate: Some(predicate) } = self else { return Ok(Value::NIL) };
        machine.runtime.burn_fuel()?;
        machine.then(&[Task::EndPredicate(machine.thread.snapshot())]);
        machine.enter_scope(ScopeId::of(*id));
        machine.write(*id, scope);
        machine.then(&[Task::Evaluate(*predicate)]);
        machine.collect_if_due()?;
        machine.thread.barriers += 1;
        let result = machine.run_tasks();
        // An exit or an exhausted resource may have left another fiber current, and then nothing runs again.
        machine.thread.barriers = machine.thread.barriers.saturating_sub(1);
        result
    }
}
