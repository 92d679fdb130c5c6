//! The lint on variables that nothing reads.

use lx_syntax::{Code, Kind, Severity};

use super::{Resolver, error};
use crate::{VariableId, VariableKind};

impl Resolver<'_> {
    /// Reports each variable of a `let` that nothing reads. Parameters and the variables of a for-in are left
    /// alone, since the syntax often requires them.
    // Spec: diagnostics.lint.unused
    pub(super) fn lint_unused_variables(&mut self) {
        // An error may hide a use, and so may a misspelt name that the dialect lets pass.
        if self.problems.iter().any(|it| it.severity == Severity::Error || it.code == Code::UndefinedName) {
            return;
        }
        for id in (0..self.scopes.tables.variables.len()).map(VariableId::at) {
            let variable = &self.scopes.tables[id];
            if variable.kind != VariableKind::Let || variable.reads > 0 {
                continue;
            }
            let name = self.tree.text(variable.name);
            if name.starts_with('_') || self.is_loop_variable(id) || self.scopes[id].swallowed_by.is_some() {
                continue;
            }
            // Spec: mod.broken.names
            if self.tree.error_regions().missing_code_mentions(name.as_bytes()) {
                continue;
            }
            let fault = if variable.writes > 0 { "is assigned, but never read" } else { "is never used" };
            let lint =
                error(Code::UnusedVariable, variable.declared_at, format!("the variable `{name}` {fault}"));
            if let Some(write) = self.scopes[id].first_write {
                self.label(&lint, write, "assigned here");
            }
            self.lint(lint.with_help(format!("remove it, or name it `_{name}` if that is meant")));
        }
    }

    /// Whether `lower` declared the variable for a for-in. Only then does its value stand for its binder.
    fn is_loop_variable(&self, variable: VariableId) -> bool {
        matches!(self.tree[self.scopes.tables[variable].declaration].kind,
            Kind::Let { binder, value: Some(value) } if self.tree[value].span == self.tree[binder].span)
    }
}
