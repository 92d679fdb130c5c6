//! The symbol table: the scopes and functions that are open during the walk. It assigns slots and records
//! captures, and reports no errors.

use std::ops::Index;

use lx_bytecode::Capture;
use lx_syntax::{NodeId, Symbol};
use rustc_hash::FxHashMap;

use crate::{Access, Binding, FunctionInfo, Resolution, Scope, Variable, VariableId, VariableKind};

pub(super) struct Scopes {
    pub(super) tables: Resolution,
    /// The variable that each symbol currently refers to, so that a lookup takes constant time at any depth.
    // Spec: limit.standard.linear
    visible: Vec<Option<VariableId>>,
    /// The variable that each symbol referred to last, whether or not its scope has ended.
    latest: Vec<Option<VariableId>>,
    /// For each variable, the state that only the walk needs.
    states: Vec<State>,
    /// The outer variables that the open scopes shadow, which are restored in `visible` when those end.
    shadowed: Vec<(Symbol, Option<VariableId>)>,
    open: Vec<OpenScope>,
    functions: Vec<OpenFunction>,
}

pub(super) struct State {
    /// Whether the variable's initializer is being resolved.
    pub(super) initializing: bool,
    /// The index of the item that declares it.
    pub(super) item: u32,
    /// The target of the first assignment to it.
    pub(super) first_write: Option<NodeId>,
    /// The stage that took its declaration, on the next line, as a predicate.
    pub(super) swallowed_by: Option<NodeId>,
    /// For a hoisted function, the last of the later functions of its block that it uses: the index of that
    /// one's item, and the use.
    pub(super) furthest_capture: Option<(u32, NodeId)>,
    /// The position of its function among the open ones.
    function: u32,
}

#[derive(Default)]
pub(super) struct OpenScope {
    /// In a block, the index of the item in progress.
    pub(super) item: u32,
    /// In a block, the hoisted functions, each with the index of its item.
    pub(super) hoisted: Vec<(u32, VariableId)>,
    /// How many problems had been reported when the scope began.
    pub(super) first_problem: usize,
    /// Whether the walk is in conditionally evaluated code, such as the right operand of `and`.
    pub(super) skippable: bool,
    variables: Vec<VariableId>,
    /// Where its own entries of [`Scopes::shadowed`] start.
    first_shadowed: usize,
}

#[derive(Default)]
struct OpenFunction {
    info: FunctionInfo,
    upvalues: FxHashMap<VariableId, u32>,
    /// How many variables the module had when the function began.
    first_variable: usize,
}

impl Index<VariableId> for Scopes {
    type Output = State;

    fn index(&self, variable: VariableId) -> &State {
        &self.states[variable.index()]
    }
}

impl Scopes {
    pub(super) fn new(symbols: usize) -> Scopes {
        // Most variables have a name of their own.
        let expected = symbols.next_power_of_two().min(1024);
        let tables = Resolution { variables: Vec::with_capacity(expected), ..Resolution::default() };
        Scopes {
            tables,
            visible: vec![None; symbols],
            latest: vec![None; symbols],
            states: Vec::with_capacity(expected),
            shadowed: Vec::with_capacity(expected),
            open: Vec::with_capacity(16),
            functions: Vec::new(),
        }
    }

    pub(super) fn enter(&mut self) {
        self.open.push(OpenScope { first_shadowed: self.shadowed.len(), ..OpenScope::default() });
    }

    pub(super) fn leave(&mut self, node: NodeId) {
        let OpenScope { variables, first_shadowed, .. } = self.open.pop().unwrap_or_default();
        // Spec: scope.block, scope.shadow
        self.shadowed
            .drain(first_shadowed..)
            .rev()
            .for_each(|(name, outer)| self.visible[name.index()] = outer);
        if !variables.is_empty() {
            self.tables.scopes.insert(node, Scope { variables });
        }
    }

    pub(super) fn enter_function(&mut self) {
        self.functions.push(OpenFunction { first_variable: self.states.len(), ..OpenFunction::default() });
    }

    pub(super) fn leave_function(&mut self, node: NodeId) {
        self.tables.functions.insert(node, self.functions.pop().unwrap_or_default().info);
    }

    pub(super) fn innermost(&mut self) -> &mut OpenScope {
        let last = self.open.len() - 1;
        &mut self.open[last]
    }

    /// The scope that declares a visible variable.
    pub(super) fn scope_of(&self, variable: VariableId) -> &OpenScope {
        &self.open[self.tables[variable].depth as usize]
    }

    pub(super) fn state(&mut self, variable: VariableId) -> &mut State {
        &mut self.states[variable.index()]
    }

    // Spec: pipeline.resolve.slots, limit.variables
    pub(super) fn reserve_slot(&mut self) -> u32 {
        let last = self.functions.len() - 1;
        self.functions[last].info.slots += 1;
        self.functions[last].info.slots - 1
    }

    /// Adds a variable to the innermost scope. Lookups do not find it until [`Scopes::make_visible`] is
    /// called.
    pub(super) fn add_variable(
        &mut self,
        name: Symbol,
        kind: VariableKind,
        declaration: NodeId,
        declared_at: NodeId,
    ) -> VariableId {
        let id = VariableId::at(self.tables.variables.len());
        let (slot, depth) = (self.reserve_slot(), self.open.len() as u32 - 1);
        let skippable = self.innermost().skippable && kind == VariableKind::Let;
        self.tables.variables.push(Variable {
            name,
            kind,
            declared_at,
            declaration,
            slot,
            depth,
            captured: false,
            skippable,
            reads: 0,
            writes: 0,
        });
        let (function, item) = (self.functions.len() as u32 - 1, self.innermost().item);
        self.states.push(State {
            initializing: false,
            item,
            first_write: None,
            swallowed_by: None,
            furthest_capture: None,
            function,
        });
        self.innermost().variables.push(id);
        id
    }

    /// Makes lookups of the variable's name find it, until the innermost scope ends.
    pub(super) fn make_visible(&mut self, variable: VariableId) {
        let name = self.tables[variable].name;
        if name != Symbol::DISCARD {
            let outer = self.visible[name.index()].replace(variable);
            self.latest[name.index()] = Some(variable);
            self.shadowed.push((name, outer));
        }
    }

    // Spec: scope.lookup
    pub(super) fn lookup(&self, name: Symbol) -> Option<VariableId> {
        self.visible[name.index()]
    }

    /// The variable that a name which is not visible referred to last, if its function is still open.
    pub(super) fn ended(&self, name: Symbol) -> Option<VariableId> {
        self.latest[name.index()].filter(|&variable| {
            let function = self.functions.get(self[variable].function as usize);
            function.is_some_and(|function| function.first_variable <= variable.index())
        })
    }

    /// The variable with this name in the innermost scope itself.
    pub(super) fn lookup_here(&self, name: Symbol) -> Option<VariableId> {
        self.lookup(name).filter(|&variable| self.tables[variable].depth as usize + 1 == self.open.len())
    }

    /// Whether no function boundary lies between here and the variable's scope.
    pub(super) fn is_local(&self, variable: VariableId) -> bool {
        self.states[variable.index()].function as usize + 1 == self.functions.len()
    }

    /// Binds `node` to `variable`. Each function between the use and the declaration captures the variable.
    // Spec: pipeline.resolve.kind, pipeline.resolve.declaration
    pub(super) fn bind(&mut self, node: NodeId, variable: VariableId) -> &mut Variable {
        let access = match self.capture(variable, self.functions.len() - 1) {
            Capture::Local(slot) => Access::Local(slot),
            Capture::Upvalue(index) => Access::Upvalue(index),
        };
        self.tables.bindings.insert(node, Binding { access, variable: Some(variable) });
        &mut self.tables.variables[variable.index()]
    }

    /// How the open function at `level` accesses a variable. This adds an upvalue to it if it needs one.
    // Spec: pipeline.resolve.upvalues, limit.captures
    fn capture(&mut self, variable: VariableId, level: usize) -> Capture {
        match self.states[variable.index()].function as usize == level {
            true => Capture::Local(self.tables[variable].slot),
            false => Capture::Upvalue(self.upvalue(variable, level)),
        }
    }

    /// The index of a variable among the upvalues of the open function at `level`.
    #[inline(never)]
    fn upvalue(&mut self, variable: VariableId, level: usize) -> u32 {
        if let Some(&index) = self.functions[level].upvalues.get(&variable) {
            return index;
        }
        self.tables.variables[variable.index()].captured = true;
        let source = lx_syntax::ensure_sufficient_stack(|| self.capture(variable, level - 1));
        let function = &mut self.functions[level];
        let index = function.info.captures.len() as u32;
        function.info.captures.push(source);
        function.upvalues.insert(variable, index);
        index
    }
}
