//! The rules on declaring, reading and assigning names, including the hoisting of functions.

use lx_runtime::Global;
use lx_syntax::{Code, Dialect, Function, Invalid, Kind, NodeId, Problem, Severity, Symbol};

use super::{Resolver, error};
use crate::{Access, Binding, Place, Variable, VariableId, VariableKind};

const MOVE_THE_USE: &str = "move this use below the last function of its block";
const RENAME: &str = "give one of them another name";

/// Declarations.
impl Resolver<'_> {
    /// Declares the named functions among a block's items, before anything in it is resolved.
    // Spec: scope.hoist.visible, pipeline.resolve.hoisted
    pub(super) fn hoist(&mut self, items: &[NodeId]) {
        for (index, &item) in (0..).zip(items) {
            if let Some(binder) = self.tree.hoisted_binder(item) {
                self.scopes.innermost().item = index;
                let variable = self.declare(item, binder, VariableKind::Function);
                self.scopes.innermost().hoisted.push((index, variable));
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
                let own_name = self.scopes.add_variable(
                    self.tree.declared_name(binder),
                    VariableKind::OwnName,
                    id,
                    binder,
                );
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
        let variable = self.scopes.add_variable(name, kind, declaration, binder);
        self.scopes.bind(binder, variable);
        self.scopes.state(variable).swallowed_by = self.stages.swallowing;
        match existing {
            Some(existing) => self.redeclare(existing, variable),
            None => {
                self.explain_earlier_uses(name, binder);
                self.scopes.make_visible(variable);
            }
        }
        variable
    }

    /// Reports that `variable` has the name of `existing`, which is in the same scope.
    #[cold]
    fn redeclare(&mut self, existing: VariableId, variable: VariableId) {
        let Variable { name, kind, declaration, declared_at: binder, .. } = self.scopes.tables[variable];
        let name = self.tree.text(name);
        let duplicate = |binder| {
            error(Code::DuplicateDeclaration, binder, format!("`{name}` is already declared in this scope"))
                .with_help(RENAME)
        };
        let Variable { declaration: existing_declaration, declared_at: existing_binder, .. } =
            self.scopes.tables[existing];
        let position = |variable, binder| (self.scopes[variable].item, self.tree[binder].span.start);
        let (why, offender, problem, first) = match kind {
            // The existing declaration can be the later one in the source: it was hoisted, or is in the
            // initializer of this pattern, or in the callee of this arrow.
            VariableKind::Let
                if self.scopes.tables[existing].kind != VariableKind::OwnName
                    && position(existing, existing_binder) > position(variable, binder) =>
            {
                self.scopes.make_visible(variable);
                (Invalid::DuplicateMember, existing_declaration, duplicate(existing_binder), binder)
            }
            // Spec: scope.parameter.duplicate, recovery.node.member
            VariableKind::Parameter => {
                let message = format!("`{name}` already names this function or one of its parameters");
                let problem = error(Code::DuplicateParameter, binder, message);
                (Invalid::Member, declaration, problem.with_help(RENAME), existing_binder)
            }
            VariableKind::Let => {
                let help = format!("{RENAME}, or assign without `let`: `{name} = ...`");
                (Invalid::DuplicateMember, declaration, duplicate(binder).with_help(help), existing_binder)
            }
            _ => (Invalid::DuplicateMember, declaration, duplicate(binder), existing_binder),
        };
        // Spec: diagnostics.label.duplicate
        self.label(&problem, first, "first declared here");
        self.reject_as(why, offender, problem);
    }
}

/// Uses.
impl Resolver<'_> {
    // Spec: diagnostics.code.names
    pub(super) fn read(&mut self, id: NodeId, name: Symbol) {
        let Some(variable) = self.scopes.lookup(name) else { return self.read_global(id, name) };
        self.scopes.bind(id, variable).reads += 1;
        if self.scopes[variable].initializing {
            let problem = self.own_initializer(id, variable);
            self.reject(id, problem);
        } else if self.scopes.tables[variable].kind == VariableKind::Function
            && let Some(problem) = self.check_hoisted_use(id, variable)
        {
            self.reject(id, problem);
        }
    }

    // Spec: pipeline.resolve.kind
    #[inline(never)]
    fn read_global(&mut self, id: NodeId, name: Symbol) {
        if name == Symbol::DISCARD {
            return self.reject(id, discard_use(id));
        }
        let is_builtin = Global::named(self.tree.bytes(name)).is_some();
        let access = if is_builtin { Access::Builtin } else { Access::Undefined };
        self.scopes.tables.bindings.insert(id, Binding { access, variable: None });
        if !is_builtin {
            let problem =
                error(Code::UndefinedName, id, format!("`{}` is not defined", self.tree.text(name)));
            self.reject_undeclared(id, id, name, self.by_dialect(problem));
        }
    }

    // Spec: scope.let.own-initializer, diagnostics.label.declaration
    #[cold]
    fn own_initializer(&mut self, id: NodeId, variable: VariableId) -> Problem<Place> {
        let Variable { name, declared_at, .. } = self.scopes.tables[variable];
        let name = self.tree.text(name);
        let problem = error(Code::OwnInitializer, id, format!("`{name}` is read in its own initializer"));
        self.label(&problem, declared_at, "declared here, and has no value until its initializer ends");
        if self.scopes.is_local(variable) {
            return problem
                .with_help(format!("the new `{name}` hides any outer one here: give it another name"));
        }
        self.label(&problem, id, "captured here");
        problem.with_help(format!("a function that calls itself is written `fn {name}() {{}}`"))
    }

    pub(super) fn assignment(&mut self, id: NodeId, target: NodeId, value: NodeId) {
        match self.tree[target].kind {
            Kind::Name(name) => self.write(id, target, name),
            _ => self.operand(target),
        }
        self.operand(value);
    }

    fn write(&mut self, assignment: NodeId, target: NodeId, name: Symbol) {
        let text = self.tree.text(name);
        let declarable = |code, message| {
            error(code, target, message).with_help(format!("`let {text} = ...` declares a variable"))
        };
        let problem = match self.scopes.lookup(name) {
            Some(variable) => {
                self.scopes.bind(target, variable).writes += 1;
                self.scopes.state(variable).first_write.get_or_insert(target);
                self.check_hoisted_use(target, variable)
            }
            None if name == Symbol::DISCARD => Some(discard_use(target)),
            // Spec: scope.builtin.assign
            None if Global::named(text.as_bytes()).is_some() => {
                Some(declarable(Code::AssignToBuiltin, format!("cannot assign to the builtin `{text}`")))
            }
            // Spec: scope.assign.undeclared
            None => {
                let message = format!("cannot assign to `{text}`, which is not declared");
                let problem = declarable(Code::AssignToUndeclared, message);
                return self.reject_undeclared(assignment, target, name, problem);
            }
        };
        problem.into_iter().for_each(|problem| self.reject(assignment, problem));
    }

    /// A block-level use of a hoisted function must follow the block's last one (`scope.hoist.group`), since
    /// it may call any of them. Inside a function there is no such rule.
    // Spec: scope.hoist.before, scope.hoist.group, diagnostics.label.declaration
    fn check_hoisted_use(&mut self, id: NodeId, variable: VariableId) -> Option<Problem<Place>> {
        let Variable { name, kind, declared_at, .. } = self.scopes.tables[variable];
        let declared = (kind == VariableKind::Function).then_some(self.scopes[variable].item)?;
        if !self.scopes.is_local(variable) {
            self.note_capture(id, variable, declared);
            return None;
        }
        let (name, block) = (self.tree.text(name), self.scopes.scope_of(variable));
        let (item, &(last_item, last)) = (block.item, block.hoisted.last()?);
        if item < declared {
            let message = format!("the function `{name}` is used before its declaration");
            let problem = error(Code::UseBeforeDeclaration, id, message);
            self.label(&problem, declared_at, "declared here, after the use");
            return Some(problem.with_help(MOVE_THE_USE));
        }
        if item >= last_item {
            return None;
        }
        let message =
            format!("the function `{name}` is used before the last function of its block is declared");
        let problem = error(Code::UseBeforeGroupEnd, id, message).with_help(MOVE_THE_USE);
        self.label(&problem, self.scopes.tables[last].declared_at, "the last function is declared here");
        // Spec: diagnostics.label.capture
        if let Some((_, capture)) = self.scopes[variable].furthest_capture.filter(|&(later, _)| later > item)
        {
            self.label(&problem, capture, format!("captured here, and still nil when `{name}` is used"));
        }
        Some(self.by_dialect(problem))
    }

    /// Records that the hoisted function in progress, if there is one, uses `variable` at `id`. That is a
    /// function of the same block, whose item has the index `declared`.
    fn note_capture(&mut self, id: NodeId, variable: VariableId, declared: u32) {
        let block = self.scopes.scope_of(variable);
        if let Ok(position) = block.hoisted.binary_search_by_key(&block.item, |&(item, _)| item) {
            let (_, user) = block.hoisted[position];
            let furthest = &mut self.scopes.state(user).furthest_capture;
            if furthest.is_none_or(|(item, _)| item < declared) {
                *furthest = Some((declared, id));
            }
        }
    }

    /// Sets the severity of a problem that is an error in the strict dialect and a warning in the compat
    /// dialect.
    fn by_dialect(&self, problem: Problem<Place>) -> Problem<Place> {
        match self.options.dialect {
            // Spec: dialect.strict.undefined, dialect.help
            Dialect::Strict => {
                let first = problem.help.as_ref().map(|help| format!("{help}; ")).unwrap_or_default();
                problem.with_help(format!("{first}with `--dialect compat` this is only a warning"))
            }
            // Spec: dialect.compat.warning, dialect.compat.undefined, dialect.compat.group
            Dialect::Compat => problem.with_severity(Severity::Warning),
        }
    }
}

// Spec: scope.discard.use
fn discard_use(id: NodeId) -> Problem<Place> {
    error(Code::DiscardUse, id, "`_` discards its value, so it cannot be read or assigned".into())
        .with_help("give the variable a name")
}
