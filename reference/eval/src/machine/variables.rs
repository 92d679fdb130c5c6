//! Scopes at run time. Each entry to a scope makes an array on the heap: the enclosing scope, the scope's
//! own number, then its variables. A closure keeps the array, and so shares the variables.

use lx_runtime::{Trap, Value};
use lx_syntax::{NodeId, Symbol};

use super::{Machine, Task};
use crate::statics::{Address, ScopeId};

const ENCLOSING: usize = 0;
const NUMBER: usize = 1;
const FIRST_VARIABLE: usize = 2;

impl Machine<'_, '_> {
    /// Opens a scope, which ends after the tasks that are scheduled next.
    pub(super) fn enter_scope(&mut self, id: ScopeId) {
        let Some(&size) = self.checked().resolution.sizes.get(&id) else { return };
        // Spec: scope.closure.fresh, scope.hoist.nil, eval.call.recursion, limit.variables
        let mut scope = vec![Value::NIL; FIRST_VARIABLE + size];
        (scope[ENCLOSING], scope[NUMBER]) = (self.thread.scope, id.number().into());
        self.thread.scope = self.runtime.heap.array(scope).into();
        self.schedule(&[Task::LeaveScope]);
    }

    // Spec: scope.closure.outlive
    pub(super) fn leave_scope(&mut self) {
        self.thread.scope = self.contents(self.thread.scope)[ENCLOSING];
    }

    pub(super) fn read(&mut self, node: NodeId, name: Symbol) -> Result<Value, Trap> {
        match self.checked().resolution.addresses.get(node) {
            // Spec: eval.optimise.variables
            Some(&Address::Variable { scope, index }) => Ok(*self.variable(scope, index)),
            Some(&Address::Builtin(global)) => Ok(self.runtime.global(global)),
            // Spec: dialect.compat.undefined-reached
            None => Err(self.runtime.undefined_name(self.tree().bytes(name))),
        }
    }

    /// The variable that a node refers to. `_` has none.
    pub(super) fn variable_at(&mut self, node: NodeId) -> Option<&mut Value> {
        match *self.checked().resolution.addresses.get(node)? {
            Address::Variable { scope, index } => Some(self.variable(scope, index)),
            Address::Builtin(_) => None,
        }
    }

    pub(super) fn write(&mut self, node: NodeId, value: Value) {
        if let Some(variable) = self.variable_at(node) {
            // Spec: eval.value.dynamic, eval.value.shared
            *variable = value;
        }
    }

    // Spec: scope.closure.variable, fiber.capture.shared
    pub(super) fn variable(&mut self, id: ScopeId, index: usize) -> &mut Value {
        let mut scope = self.thread.scope;
        while self.contents(scope)[NUMBER] != id.number().into() {
            scope = self.contents(scope)[ENCLOSING];
        }
        &mut self.contents(scope)[FIRST_VARIABLE + index]
    }

    fn contents(&mut self, scope: Value) -> &mut [Value] {
        let Some(array) = scope.as_array() else { unreachable!("a name is used only inside its scope") };
        &mut self.runtime.heap[array]
    }
}
