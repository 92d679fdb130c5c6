//! One walk over a module for the rules on names, jumps, arrows and stages.

use lx_runtime::Global;
use lx_syntax::{
    Code, Dialect, ForIn, Function, Kind, Loop, NodeId, StageRules, Symbol, Tree, ensure_sufficient_stack,
};

use super::{Address, Resolution, ScopeId};
use crate::Module;

pub(super) fn check(module: &Module<'_>, dialect: Dialect, errors: &mut Vec<(Code, NodeId)>) -> Resolution {
    let mut walk = Walk {
        tree: module.tree,
        root: module.root,
        dialect,
        resolution: Resolution::default(),
        errors,
        scopes: Vec::new(),
        declarations: Vec::new(),
        visible: vec![None; module.tree.symbol_count()],
    };
    walk.node(
        module.root,
        Context {
            boundary: Boundary::File,
            function: None,
            stage: None,
            in_loop: false,
            loop_outside: false,
            tail_of: None,
        },
    );
    walk.resolution
}

/// What encloses an expression.
#[derive(Clone, Copy)]
struct Context {
    boundary: Boundary,
    function: Option<NodeId>,
    stage: Option<Address>,
    in_loop: bool,
    /// Whether the function has a loop around the innermost predicate.
    loop_outside: bool,
    /// The block or lambda in which this expression is in tail position.
    tail_of: Option<NodeId>,
}

/// The innermost construct that a jump cannot leave.
#[derive(Clone, Copy, PartialEq)]
enum Boundary {
    File,
    Function,
    Predicate,
}

struct Scope {
    id: ScopeId,
    size: usize,
    /// In a block: the item in progress, and the last one that is a hoisted function.
    item: usize,
    last_function: usize,
}

#[derive(Clone, Copy)]
struct Declaration {
    name: Symbol,
    /// The index of the declaration that this one shadows.
    shadows: Option<usize>,
    binder: NodeId,
    address: Address,
    level: usize,
    function: Option<NodeId>,
    hoisted_item: Option<usize>,
    /// The index of its item in its scope, and the offset of its name. Declarations are ordered by this.
    position: (usize, u32),
    readable: bool,
}

struct Walk<'a, 'f> {
    tree: &'a Tree,
    root: NodeId,
    dialect: Dialect,
    resolution: Resolution,
    errors: &'f mut Vec<(Code, NodeId)>,
    scopes: Vec<Scope>,
    /// The declarations of the open scopes, innermost last.
    declarations: Vec<Declaration>,
    /// For each name, the index of its innermost declaration.
    visible: Vec<Option<usize>>,
}

impl Walk<'_, '_> {
    fn node(&mut self, id: NodeId, context: Context) {
        let inside = Context { tail_of: None, ..context };
        ensure_sufficient_stack(|| match &self.tree[id].kind {
            &Kind::Name(name) => self.use_name(id, name, false, context),
            &Kind::Assign { target, value } => {
                match self.tree[target].kind {
                    Kind::Name(name) => self.use_name(target, name, true, context),
                    _ => self.node(target, inside),
                }
                self.node(value, inside);
            }
            // Spec: scope.let.after, scope.let.own-initializer
            &Kind::Let { binder, value } => {
                self.declare(binder, Code::DuplicateDeclaration, None, context);
                self.set_readable(binder, false);
                value.into_iter().for_each(|value| self.node(value, inside));
                self.set_readable(binder, true);
            }
            // Spec: scope.let.pattern
            Kind::Destructure { fields, value } => {
                self.node(*value, inside);
                fields
                    .iter()
                    .for_each(|field| self.declare(field.value, Code::DuplicateDeclaration, None, context));
            }
            Kind::Block(_) => self.block(id, &[], context),
            // Spec: scope.if
            kind @ Kind::If { .. } => {
                self.scope(ScopeId::of(id), |walk| kind.for_each_child(|child| walk.node(child, inside)))
            }
            // Spec: scope.loop.header, scope.jump.header
            &Kind::Loop(Loop { init, condition, update, body, .. }) => self.scope(ScopeId::of(id), |walk| {
                init.into_iter().for_each(|init| walk.node(init, inside));
                // Spec: unspecified.let.header, unspecified.continue.header
                for part in [condition, update, Some(body)].into_iter().flatten() {
                    walk.node(part, Context { in_loop: true, ..inside });
                }
            }),
            // Spec: scope.loop.in, scope.jump.header, unspecified.collect.redeclare
            &Kind::ForIn(ForIn { item, index, iterable, body, .. }) => self.scope(ScopeId::of(id), |walk| {
                walk.node(iterable, inside);
                walk.block(body, &[Some(item), index], Context { in_loop: true, ..inside });
            }),
            Kind::Function(function) => self.function(id, function, context),
            // Spec: scope.jump.last
            &Kind::Logical { left, right, .. } => {
                self.node(left, inside);
                self.node(right, context);
            }
            &Kind::Arrow { input, call } => self.arrow(id, input, call, inside),
            &Kind::Return(value) => {
                self.jump(id, context);
                value.into_iter().for_each(|value| self.node(value, context));
            }
            Kind::Break | Kind::Continue => self.jump(id, context),
            Kind::Stage(_) => self.stage(id, inside),
            kind => {
                // Spec: pipe.variable.lexical
                if let (Kind::Pipe { .. } | Kind::StageVariable(_), Some(stage)) = (kind, context.stage) {
                    self.resolution.addresses.insert(id, stage);
                }
                kind.for_each_child(|child| self.node(child, inside));
            }
        });
    }

    /// A block, which for a for-in also holds the loop's `variables`.
    fn block(&mut self, id: NodeId, variables: &[Option<NodeId>], context: Context) {
        let Kind::Block(items) = &self.tree[id].kind else { return };
        self.scope(ScopeId::of(id), |walk| {
            variables
                .iter()
                .flatten()
                .for_each(|&binder| walk.declare(binder, Code::DuplicateDeclaration, None, context));
            for (position, &item) in items.iter().enumerate() {
                // Spec: scope.hoist.visible
                if let Some(binder) = walk.tree.hoisted_binder(item) {
                    walk.declare(binder, Code::DuplicateDeclaration, Some(position), context);
                    walk.innermost().last_function = position;
                }
            }
            for (position, &item) in items.iter().enumerate() {
                walk.innermost().item = position;
                walk.node(item, Context { tail_of: (position + 1 == items.len()).then_some(id), ..context });
            }
        });
    }

    /// A function's scope starts with the function itself, then its parameters in order.
    fn function(&mut self, id: NodeId, function: &Function, outside: Context) {
        let context = Context {
            boundary: Boundary::Function,
            function: Some(id),
            in_loop: false,
            loop_outside: false,
            tail_of: None,
            ..outside
        };
        self.scope(ScopeId::of(id), |walk| {
            // Spec: scope.function.self
            match function.name {
                Some(binder) => {
                    // If the function is hoisted, its binder must keep the address of the hoisted variable.
                    let hoisted = walk.resolution.addresses.get(binder).copied();
                    walk.declare(binder, Code::DuplicateParameter, None, context);
                    hoisted.into_iter().for_each(|address| walk.resolution.addresses.insert(binder, address));
                }
                None => _ = walk.new_variable(),
            }
            // Spec: scope.parameter.duplicate
            function
                .params
                .iter()
                .for_each(|param| walk.declare(param.binder, Code::DuplicateParameter, None, context));
            // Spec: scope.default
            for default in function.params.iter().filter_map(|param| param.default) {
                walk.scope(ScopeId::around(default), |walk| walk.node(default, context));
            }
            // Spec: scope.parameter
            walk.scope(ScopeId::around(function.body), |walk| {
                walk.node(function.body, Context { tail_of: Some(id), ..context })
            });
        });
    }

    fn arrow(&mut self, id: NodeId, input: NodeId, call: NodeId, context: Context) {
        // Spec: syntax.arrow
        let Kind::Call { callee, args } = &self.tree[call].kind else {
            self.errors.push((Code::ArrowNeedsCall, id));
            return [input, call].into_iter().for_each(|operand| self.node(operand, context));
        };
        [callee, &input].into_iter().chain(args).for_each(|&operand| self.node(operand, context));
    }

    fn stage(&mut self, id: NodeId, context: Context) {
        let Kind::Stage(stage) = &self.tree[id].kind else { return };
        if let Some(rules) = StageRules::of(&self.tree.text(stage.kind)) {
            // Spec: pipe.predicate.required, pipe.size.and-predicate
            if rules.needs_predicate && stage.predicate.is_none() {
                self.errors.push((Code::MissingPredicate, id));
            }
            // Spec: pipe.size.unexpected
            if !rules.takes_size && stage.size.is_some() {
                self.errors.push((Code::UnexpectedStageSize, id));
            }
        }
        let Some(predicate) = stage.predicate else { return };
        self.scope(ScopeId::of(id), |walk| {
            let address = walk.new_variable();
            walk.resolution.addresses.insert(id, address);
            let inside = Context {
                boundary: Boundary::Predicate,
                stage: Some(address),
                in_loop: false,
                loop_outside: context.in_loop || context.loop_outside,
                ..context
            };
            walk.node(predicate, inside);
        });
    }

    fn jump(&mut self, id: NodeId, context: Context) {
        let is_return = matches!(self.tree[id].kind, Kind::Return(_));
        let has_destination =
            if is_return { context.boundary == Boundary::Function } else { context.in_loop };
        let error = match context.boundary {
            // Spec: scope.jump.last
            _ if has_destination => context.tail_of.is_none().then_some(Code::JumpNotLast),
            // Spec: pipe.predicate.jump
            Boundary::Predicate if is_return || context.loop_outside => Some(Code::JumpCrossesPredicate),
            // Spec: scope.jump.return
            _ if is_return => (context.tail_of != Some(self.root)).then_some(Code::ReturnOutsideFunction),
            // Spec: scope.jump.loop, pipe.predicate.jump.no-loop
            _ => Some(Code::JumpOutsideLoop),
        };
        self.errors.extend(error.map(|code| (code, id)));
    }

    fn use_name(&mut self, id: NodeId, name: Symbol, assigns: bool, context: Context) {
        let strict = self.dialect == Dialect::Strict;
        // Spec: scope.lookup, scope.builtin.shadow
        let error = if let Some(declared) = self.declaration_of(name).copied() {
            self.resolution.addresses.insert(id, declared.address);
            let block = &self.scopes[declared.level];
            match declared.hoisted_item.filter(|_| declared.function == context.function) {
                // Spec: scope.hoist.before, dialect.same
                Some(own_item) if block.item < own_item => Some(Code::UseBeforeDeclaration),
                // Spec: scope.hoist.group, dialect.compat.group
                Some(_) if block.item < block.last_function && strict => Some(Code::UseBeforeGroupEnd),
                // Spec: scope.let.own-initializer, unspecified.let.assign-in-initializer
                _ => (!declared.readable && !assigns).then_some(Code::OwnInitializer),
            }
        } else if let Some(global) = Global::named(self.tree.bytes(name)) {
            self.resolution.addresses.insert(id, Address::Builtin(global));
            // Spec: scope.builtin.assign
            assigns.then_some(Code::AssignToBuiltin)
        } else if name == Symbol::DISCARD {
            // Spec: scope.discard.use
            Some(Code::DiscardUse)
        } else if assigns {
            // Spec: scope.assign.undeclared, dialect.same
            Some(Code::AssignToUndeclared)
        } else {
            // Spec: dialect.strict.undefined, dialect.compat.undefined
            strict.then_some(Code::UndefinedName)
        };
        self.errors.extend(error.map(|code| (code, id)));
    }

    fn declare(&mut self, binder: NodeId, duplicate: Code, hoisted_item: Option<usize>, context: Context) {
        let (name, address, level) =
            (self.tree.declared_name(binder), self.new_variable(), self.scopes.len() - 1);
        // Spec: scope.discard.declare
        if name == Symbol::DISCARD {
            return;
        }
        self.resolution.addresses.insert(binder, address);
        let position = (hoisted_item.unwrap_or(self.innermost().item), self.tree[binder].span.start);
        // Spec: scope.duplicate
        if let Some(existing) = self.declaration_of(name).copied().filter(|existing| existing.level == level)
        {
            let is_let = hoisted_item.is_none() && duplicate == Code::DuplicateDeclaration;
            let existing_is_later = is_let && existing.position > position;
            self.errors.push((duplicate, if existing_is_later { existing.binder } else { binder }));
            if !existing_is_later {
                return;
            }
        }
        let function = context.function;
        // Spec: scope.shadow
        let shadows = self.visible[name.index()].replace(self.declarations.len());
        self.declarations.push(Declaration {
            name,
            shadows,
            binder,
            address,
            level,
            function,
            hoisted_item,
            position,
            readable: true,
        });
    }

    fn set_readable(&mut self, binder: NodeId, readable: bool) {
        if let Some(declaration) =
            self.declaration_of(self.tree.declared_name(binder)).filter(|found| found.binder == binder)
        {
            declaration.readable = readable;
        }
    }

    fn declaration_of(&mut self, name: Symbol) -> Option<&mut Declaration> {
        Some(&mut self.declarations[self.visible[name.index()]?])
    }

    fn new_variable(&mut self) -> Address {
        let scope = self.innermost();
        scope.size += 1;
        Address::Variable { scope: scope.id, index: scope.size - 1 }
    }

    fn scope(&mut self, id: ScopeId, inside: impl FnOnce(&mut Self)) {
        let outer_declarations = self.declarations.len();
        self.scopes.push(Scope { id, size: 0, item: 0, last_function: 0 });
        inside(self);
        if let Some(Scope { size: size @ 1.., .. }) = self.scopes.pop() {
            self.resolution.sizes.insert(id, size);
            // Spec: scope.block
            for ended in self.declarations.drain(outer_declarations..).rev() {
                self.visible[ended.name.index()] = ended.shadows;
            }
        }
    }

    fn innermost(&mut self) -> &mut Scope {
        self.scopes.last_mut().unwrap_or_else(|| unreachable!("the root of a module is a block"))
    }
}
