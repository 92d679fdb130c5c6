//! The rules on declaring, reading and assigning names, including the hoisting of functions.

use lx_runtime::Global;
use lx_syntax::{Code, Dialect, Function, Invalid, Kind, NodeId, Problem, Severity, Symbol};

use super::{Resolver, error};
use crate::{Access, Binding, Place, VariableId, VariableKind};

/// Declarations.
impl Resolver<'_> {
    /// Declares the named functions among a block's items, before anything in it is resolved.
    // Spec: scope.hoist.visible, pipeline.resolve.hoisted
    pub(super) fn hoist(&mut self, items: &[NodeId]) {
        for (index, &item) in items.iter().enumerate() {
            if let Some(binder) = self.tree.hoisted_binder(item) {
                self.scopes.innermost().item = index;
                self.declare(item, binder, VariableKind::Function);
                self.scopes.innermost().last_hoisted = index;
            }
        }
    }

    // Spec: recovery.declaration.kept
    pub(super) fn declaration(&mut self, id: NodeId, binder: NodeId, value: Option<NodeId>) {
        let is_temporary = self.tree.is_temporary(self.tree.declared_name(binder));
        let variable =
            self.declare(id, binder, if is_temporary { VariableKind::Temporary } else { VariableKind::Let });
        self.scopes.state(variable).initializing = true;
        value.into_iter().for_each(|value| self.operand(value));
        self.scopes.state(variable).initializing = false;
    }

    /// Slot 0 holds the function itself, under its own name if it has one. The parameters follow.
    // Spec: scope.function.self, scope.parameter, pipeline.resolve.slots
    pub(super) fn parameters(&mut self, id: NodeId, function: &Function) {
        match function.name {
            Some(binder) => {
                let own_name =
                    self.scopes.add_variable(self.tree.declared_name(binder), VariableKind::OwnName, binder);
                self.scopes.make_visible(own_name);
                if !function.hoisted {
                    self.scopes.bind(binder, own_name);
                }
            }
            None => _ = self.scopes.reserve_slot(),
        }
        for param in &function.params {
            self.declare(id, param.binder, VariableKind::Parameter);
        }
    }

    /// Declares `binder` in the innermost scope. If the scope declares the name twice, the declaration that
    /// comes first in the source stays visible and the other is reported.
    // Spec: scope.duplicate, recovery.declaration.first, recovery.node.duplicate
    fn declare(&mut self, declaration: NodeId, binder: NodeId, kind: VariableKind) -> VariableId {
        let name = self.tree.declared_name(binder);
        let existing = self.scopes.lookup_here(name);
        let variable = self.scopes.add_variable(name, kind, binder);
        self.scopes.bind(binder, variable);
        let item = self.scopes.innermost().item;
        self.scopes.state(variable).declaration = Some((item, declaration));
        let Some(existing) = existing else {
            self.scopes.make_visible(variable);
            return variable;
        };

        let name = self.tree.text(name);
        let duplicate = |binder| {
            error(Code::DuplicateDeclaration, binder, format!("`{name}` is already declared in this scope"))
        };
        let existing_binder = self.scopes.tables[existing].declared_at;
        let position = |item, binder| (item, self.tree[binder].span.start);
        match self.scopes.state(existing).declaration {
            // The existing declaration can be the later one in the source: it was hoisted, or is in the
            // initializer of this pattern, or in the callee of this arrow.
            Some((existing_item, existing_declaration))
                if kind == VariableKind::Let
                    && position(existing_item, existing_binder) > position(item, binder) =>
            {
                self.reject_as(Invalid::DuplicateMember, existing_declaration, duplicate(existing_binder));
                self.scopes.make_visible(variable);
            }
            // Spec: scope.parameter.duplicate, recovery.node.member
            _ if kind == VariableKind::Parameter => {
                let message = format!("`{name}` already names this function or one of its parameters");
                self.reject_as(
                    Invalid::Member,
                    declaration,
                    error(Code::DuplicateParameter, binder, message),
                );
            }
            _ => self.reject_as(Invalid::DuplicateMember, declaration, duplicate(binder)),
        }
        variable
    }
}

/// Uses.
impl Resolver<'_> {
    // Spec: diagnostics.code.names
    pub(super) fn read(&mut self, id: NodeId, name: Symbol) {
        let text = || self.tree.text(name);
        let problem = match self.scopes.lookup(name) {
            Some(variable) => {
                self.scopes.bind(id, variable).reads += 1;
                // Spec: scope.let.own-initializer
                if self.scopes.state(variable).initializing {
                    let problem = error(
                        Code::OwnInitializer,
                        id,
                        format!("`{}` is read in its own initializer", text()),
                    );
                    Some(problem.with_help(
                        "use another name; a function that calls itself is written `fn name() {}`",
                    ))
                } else {
                    self.check_hoisted_use(id, variable)
                }
            }
            None if name == Symbol::DISCARD => Some(discard_use(id)),
            None => {
                // Spec: pipeline.resolve.kind
                let access = if Global::named(self.tree.bytes(name)).is_some() {
                    Access::Builtin
                } else {
                    Access::Undefined
                };
                self.scopes.tables.bindings.insert(id, Binding { access, variable: None });
                (access == Access::Undefined).then(|| {
                    self.by_dialect(error(Code::UndefinedName, id, format!("`{}` is not defined", text())))
                })
            }
        };
        problem.into_iter().for_each(|problem| self.reject(id, problem));
    }

    pub(super) fn assignment(&mut self, id: NodeId, target: NodeId, value: NodeId) {
        match self.tree[target].kind {
            Kind::Name(name) => {
                self.write(target, name).into_iter().for_each(|problem| self.reject(id, problem))
            }
            _ => self.operand(target),
        }
        self.operand(value);
    }

    fn write(&mut self, target: NodeId, name: Symbol) -> Option<Problem<Place>> {
        if let Some(variable) = self.scopes.lookup(name) {
            self.scopes.bind(target, variable).writes += 1;
            return self.check_hoisted_use(target, variable);
        }
        let text = self.tree.text(name);
        let (code, message) = match Global::named(text.as_bytes()) {
            _ if name == Symbol::DISCARD => return Some(discard_use(target)),
            // Spec: scope.builtin.assign
            Some(_) => (Code::AssignToBuiltin, format!("cannot assign to the builtin `{text}`")),
            // Spec: scope.assign.undeclared
            None => (Code::AssignToUndeclared, format!("cannot assign to `{text}`, which is not declared")),
        };
        Some(error(code, target, message).with_help(format!("`let {text} = ...` declares a variable")))
    }

    /// A block-level use of a hoisted function must follow the block's last one (`scope.hoist.group`), since
    /// it may call any of them. Inside a function there is no such rule.
    // Spec: scope.hoist.before, scope.hoist.group
    fn check_hoisted_use(&mut self, id: NodeId, variable: VariableId) -> Option<Problem<Place>> {
        let is_hoisted = self.scopes.tables[variable].kind == VariableKind::Function;
        let is_block_level = is_hoisted && self.scopes.is_local(variable);
        let (declared, _) = self.scopes.state(variable).declaration.filter(|_| is_block_level)?;
        let block = self.scopes.scope_of(variable);
        let name = self.tree.text(self.scopes.tables[variable].name);
        if block.item < declared {
            Some(error(
                Code::UseBeforeDeclaration,
                id,
                format!("the function `{name}` is used before its declaration"),
            ))
        } else if block.item < block.last_hoisted {
            let message =
                format!("the function `{name}` is used before the last function of its block is declared");
            Some(self.by_dialect(error(Code::UseBeforeGroupEnd, id, message)))
        } else {
            None
        }
    }

    /// Sets the severity of a problem that is an error in the strict dialect and a warning in the compat
    /// dialect.
    fn by_dialect(&self, problem: Problem<Place>) -> Problem<Place> {
        match self.options.dialect {
            // Spec: dialect.strict.undefined, dialect.help
            Dialect::Strict => problem.with_help("with `--dialect compat` this is only a warning"),
            // Spec: dialect.compat.warning, dialect.compat.undefined, dialect.compat.group
            Dialect::Compat => problem.with_severity(Severity::Warning),
        }
    }
}

// Spec: scope.discard.use
fn discard_use(id: NodeId) -> Problem<Place> {
    error(Code::DiscardUse, id, "`_` discards its value, so it cannot be read or assigned".into())
}
