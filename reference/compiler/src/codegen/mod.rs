//! The code generator: one walk in source order, which takes every decision from the side tables.
//!
//! Each expression leaves exactly one value on the stack. A jump counts as leaving one too, though nothing
//! after it runs.

mod emitter;

use std::sync::Arc;

use lx_bytecode::{Block, Constant, Function, Op, Target};
use lx_syntax::{Kind, LogicalOp, Loop, NodeId, Span, Symbol, Tree, ensure_sufficient_stack};

use self::emitter::{Emitter, Label, Pool};
use crate::{Access, Resolution, Unit};

/// The number of items from which room for a block's code is reserved at once. Code that grows by doubling
/// needs up to three times its size while it is moved.
const LONG_BLOCK: usize = 1 << 14;

/// Generates the root function of a module. Returns `None` unless the unit [is complete](Unit::is_complete).
///
/// # Panics
/// If a custom pipeline has left sugar in the tree, or changed nodes so that the side tables do not fit it.
pub fn generate(unit: &Unit) -> Option<Function> {
    let resolution = unit.resolution().filter(|_| unit.is_complete())?;
    // Spec: object.module.root
    Some(Generator::new(unit, resolution).function(unit.root(), "".into(), 0, unit.root()))
}

/// The state of code generation for one function.
struct Generator<'a> {
    unit: &'a Unit,
    tree: &'a Tree,
    resolution: &'a Resolution,
    pool: Pool<'a>,
    code: Emitter,
    loops: Vec<OpenLoop>,
    /// The number and span of the last instruction's source line. It caches the lookup, since most
    /// instructions are on the same line as the previous one.
    line: (u32, Span),
}

#[derive(Clone, Copy)]
struct OpenLoop {
    /// The height of the stack between iterations.
    height: u32,
    next_iteration: Label,
    exit: Label,
}

impl<'a> Generator<'a> {
    fn new(unit: &'a Unit, resolution: &'a Resolution) -> Generator<'a> {
        Generator {
            unit,
            tree: unit.tree(),
            resolution,
            pool: Pool::new(),
            code: Emitter::new(),
            loops: Vec::new(),
            line: (0, Span::default()),
        }
    }

    fn function(mut self, id: NodeId, name: Arc<str>, arity: u32, body: NodeId) -> Function {
        self.expression(body);
        self.emit(Op::Return, body);
        let info = resolved(self.resolution.functions.get(id), id);
        let (file, slots, captures) = (self.unit.source().name().clone(), info.slots, info.captures.clone());
        Function {
            name,
            file,
            arity,
            slots,
            captures,
            code: self.code.finish(),
            constants: self.pool.constants,
        }
    }

    fn expression(&mut self, id: NodeId) {
        match &self.tree[id].kind {
            Kind::Nil => self.emit(Op::Nil, id),
            &Kind::Bool(value) => self.emit(Op::Bool(value), id),
            &Kind::Number(value) => {
                let constant = self.pool.number(value);
                self.emit(Op::Constant(constant), id);
            }
            &Kind::Str(text) => self.with_string(Op::Constant, text, id),
            &Kind::Name(name) => self.load(id, name),
            kind => ensure_sufficient_stack(|| self.construct(id, kind)),
        }
    }

    /// Emits a node that is neither a name nor a literal.
    fn construct(&mut self, id: NodeId, kind: &Kind) {
        match kind {
            // Spec: limit.members
            Kind::Array(items) => self.operation(id, Op::Array(items.len() as u32)),
            Kind::Map(entries) => self.operation(id, Op::Map(entries.len() as u32)),
            Kind::Enum(members) => self.operation(id, Op::Enum(members.len() as u32)),
            &Kind::Unary { op, .. } => self.operation(id, Op::Unary(op)),
            &Kind::Binary { op, .. } => self.operation(id, Op::Binary(op)),
            Kind::Length(_) => self.operation(id, Op::Length),
            // Spec: limit.arguments
            Kind::Call { args, .. } => self.operation(id, Op::Call(args.len() as u32)),
            Kind::Index { .. } | Kind::Field { .. } => {
                self.object_and_key(id);
                self.emit(Op::GetIndex, id);
            }
            &Kind::Logical { op, left, right } => self.logical(id, op, left, right),
            &Kind::Assign { target, value } => self.assignment(id, target, value),
            &Kind::Let { binder, value } => {
                self.optional(value, id);
                self.store(binder);
            }
            Kind::Block(items) | Kind::Sequence(items) => self.items(id, items),
            &Kind::If { condition, then, otherwise } => self.conditional(id, condition, then, otherwise),
            Kind::Loop(for_loop) => self.for_loop(id, for_loop),
            Kind::Function(function) => self.closure(id, function),
            // Spec: bytecode.generate.import, module.import.again
            Kind::Import(_) => {
                let module = resolved(self.resolution.imports.get(id), id).module.clone();
                self.emit_closure(Target::Module(module), id);
                self.emit(Op::Call(0), id);
            }
            &Kind::Return(value) => {
                self.optional(value, id);
                self.emit(Op::Return, id);
                self.code.height += 1;
            }
            Kind::Break => self.loop_jump(id, |open| open.exit),
            Kind::Continue => self.loop_jump(id, |open| open.next_iteration),
            Kind::Pipe { input, stages } => self.pipe(id, *input, stages),
            &Kind::StageVariable(name) => {
                self.load_stage_scope(id);
                self.with_string(Op::StageVariable, name, id);
            }
            kind => unreachable!("node {id} should not have reached code generation: {kind:?}"),
        }
    }

    /// Emits the children of `id` in order, and then `op`.
    // Spec: bytecode.generate.order
    fn operation(&mut self, id: NodeId, op: Op) {
        self.tree[id].kind.for_each_child(|operand| self.expression(operand));
        self.emit(op, id);
    }

    fn optional(&mut self, value: Option<NodeId>, parent: NodeId) {
        match value {
            Some(value) => self.expression(value),
            None => self.emit(Op::Nil, parent),
        }
    }

    // Spec: eval.optimise.effects, eval.optimise.errors
    fn discarded(&mut self, id: NodeId) {
        self.expression(id);
        self.emit(Op::Pop(1), id);
    }

    fn items(&mut self, id: NodeId, items: &[NodeId]) {
        if items.len() >= LONG_BLOCK && self.code.room() < items.len() {
            self.code.reserve(estimated_instructions(self.tree, id));
        }
        self.enter_scope(id);
        let (last, earlier) =
            items.split_last().map_or((None, items), |(last, earlier)| (Some(*last), earlier));
        earlier.iter().for_each(|&item| self.discarded(item));
        self.optional(last, id);
    }

    /// Emits `close` for the variables of a scope, because each entry to a scope creates fresh variables.
    /// That is observable only for a variable that a closure may have captured on an earlier entry, or that
    /// may be read before it is set. Closing on entry instead of on exit means that jumps need no clean-up
    /// code.
    // Spec: bytecode.generate.close, scope.closure.fresh
    fn enter_scope(&mut self, id: NodeId) {
        let resolution = self.resolution;
        for &variable in resolution.scopes.get(id).into_iter().flat_map(|scope| &scope.variables) {
            if resolution[variable].captured || resolution[variable].skippable {
                self.emit(Op::Close(resolution[variable].slot), id);
            }
        }
    }
}

/// Variables.
impl Generator<'_> {
    // Spec: bytecode.generate.name
    fn load(&mut self, id: NodeId, name: Symbol) {
        match resolved(self.resolution.bindings.get(id), id).access {
            Access::Local(slot) => self.emit(Op::GetLocal(slot), id),
            Access::Upvalue(index) => self.emit(Op::GetUpvalue(index), id),
            Access::Builtin | Access::Undefined => self.with_string(Op::GetGlobal, name, id),
        }
    }

    // Spec: bytecode.generate.name
    fn store(&mut self, id: NodeId) {
        match resolved(self.resolution.bindings.get(id), id).access {
            Access::Local(slot) => self.emit(Op::SetLocal(slot), id),
            Access::Upvalue(index) => self.emit(Op::SetUpvalue(index), id),
            Access::Builtin | Access::Undefined => unreachable!("resolve lets only variables be assigned"),
        }
    }

    fn assignment(&mut self, id: NodeId, target: NodeId, value: NodeId) {
        if let Kind::Name(_) = self.tree[target].kind {
            self.expression(value);
            self.store(target);
        } else {
            self.object_and_key(target);
            self.expression(value);
            self.emit(Op::SetIndex, id);
        }
    }

    fn object_and_key(&mut self, id: NodeId) {
        self.tree[id].kind.for_each_child(|operand| self.expression(operand));
        if let Kind::Field { name, .. } = self.tree[id].kind {
            self.with_string(Op::Constant, name, id);
        }
    }
}

/// Control flow.
impl Generator<'_> {
    // Spec: eval.and, eval.or
    fn logical(&mut self, id: NodeId, op: LogicalOp, left: NodeId, right: NodeId) {
        let end = self.code.label();
        self.expression(left);
        self.emit(if op == LogicalOp::And { Op::And(end.0) } else { Op::Or(end.0) }, id);
        self.expression(right);
        self.code.place(end);
    }

    // Spec: eval.if
    fn conditional(&mut self, id: NodeId, condition: NodeId, then: NodeId, otherwise: Option<NodeId>) {
        let (alternative, end) = (self.code.label(), self.code.label());
        self.enter_scope(id);
        self.expression(condition);
        self.emit(Op::JumpUnless(alternative.0), id);
        self.expression(then);
        self.emit(Op::Jump(end.0), id);
        self.code.height -= 1;
        self.code.place(alternative);
        self.optional(otherwise, id);
        self.code.place(end);
    }

    /// Emits a loop. Its result, which is nil or the array collected so far, stays on the stack while it
    /// runs.
    // Spec: eval.loop.three-part, eval.loop.value, eval.collect
    fn for_loop(&mut self, id: NodeId, &Loop { collect, init, condition, update, body }: &Loop) {
        self.enter_scope(id);
        init.into_iter().for_each(|init| self.discarded(init));
        self.emit(if collect { Op::Array(0) } else { Op::Nil }, id);

        let [test, next_iteration, exit] = [(); 3].map(|()| self.code.label());
        self.loops.push(OpenLoop { height: self.code.height, next_iteration, exit });
        self.code.place(test);
        if let Some(condition) = condition {
            self.expression(condition);
            self.emit(Op::JumpUnless(exit.0), id);
        }
        self.expression(body);
        self.emit(if collect { Op::Append } else { Op::Pop(1) }, id);
        self.code.place(next_iteration);
        update.into_iter().for_each(|update| self.discarded(update));
        self.emit(Op::Jump(test.0), id);
        self.code.place(exit);
        self.loops.pop();
    }

    /// Emits `break` or `continue`. Operands of the expressions that the jump abandons are popped first.
    // Spec: eval.break, eval.continue, eval.order.jump
    fn loop_jump(&mut self, id: NodeId, destination: fn(OpenLoop) -> Label) {
        let (open, height) = (*resolved(self.loops.last(), id), self.code.height);
        if height > open.height {
            self.emit(Op::Pop(height - open.height), id);
        }
        self.emit(Op::Jump(destination(open).0), id);
        self.code.height = height + 1;
    }
}

/// Functions and pipes.
impl Generator<'_> {
    // Spec: bytecode.generate.closure, object.function.hoisted
    #[inline(never)]
    fn closure(&mut self, id: NodeId, function: &lx_syntax::Function) {
        // Spec: object.chunk.name
        let name = function
            .name
            .map_or("fn".into(), |binder| self.tree.text(self.tree.declared_name(binder)).into());
        let compiled = Generator::new(self.unit, self.resolution).function(
            id,
            name,
            function.params.len() as u32,
            function.body,
        );
        self.emit_closure(Target::Nested(Arc::new(compiled)), id);
        if let Some(binder) = self.tree.hoisted_binder(id) {
            self.store(binder);
        }
    }

    /// Emits `closure` with a new function constant. No other code creates one, and they are never
    /// deduplicated, so a pool lists them in the order of their instructions. The layout of an object depends
    /// on that order.
    // Spec: object.function.one, object.function.order
    fn emit_closure(&mut self, target: Target, id: NodeId) {
        let constant = self.pool.append(Constant::Function(target));
        self.emit(Op::Closure(constant), id);
    }

    // Spec: pipe.code.chain
    #[inline(never)]
    fn pipe(&mut self, id: NodeId, input: NodeId, stages: &[NodeId]) {
        self.load_stage_scope(id);
        self.expression(input);
        for &stage_id in stages {
            let Kind::Stage(stage) = &self.tree[stage_id].kind else {
                unreachable!("a pipe holds only stages")
            };
            let kind = self.pool.string(self.tree.bytes(stage.kind));
            let alias = self.pool.string(match stage.alias.map(|alias| &self.tree[alias].kind) {
                Some(&Kind::StageVariable(name)) => self.tree.bytes(name),
                _ => b"",
            });

            // Spec: pipe.code.block, pipe.code.order
            let outside = std::mem::replace(&mut self.code, Emitter::new());
            if let Some(predicate) = stage.predicate {
                self.code.height = 1;
                self.enter_scope(stage_id);
                self.store(stage_id);
                self.emit(Op::Pop(1), stage_id);
                self.expression(predicate);
                self.emit(Op::Return, predicate);
            }
            let code = std::mem::replace(&mut self.code, outside).finish();
            let position = self.unit.source().position(self.tree[stage_id].span.start);
            let block =
                self.pool.append(Constant::Block(Box::new(Block { size: stage.size, position, code })));
            // Spec: pipe.code.stage
            self.emit(Op::Pipe { kind, alias, block }, stage_id);
        }
        self.emit(Op::Nip, id);
    }

    fn load_stage_scope(&mut self, id: NodeId) {
        match self.resolution.bindings.get(id) {
            Some(_) => self.load(id, Symbol::DISCARD),
            None => self.emit(Op::Nil, id),
        }
    }

    fn with_string(&mut self, op: fn(u32) -> Op, text: Symbol, id: NodeId) {
        let constant = self.pool.string(self.tree.bytes(text));
        self.emit(op(constant), id);
    }

    // Spec: diagnostics.runtime.line
    fn emit(&mut self, op: Op, id: NodeId) {
        let start = self.tree[id].span.start;
        if !(self.line.1.start..self.line.1.end).contains(&start) {
            self.move_to_line_of(start);
        }
        self.code.emit(op, self.line.0);
    }

    #[cold]
    fn move_to_line_of(&mut self, offset: u32) {
        let line = self.unit.source().position(offset).line;
        self.line = (line, self.unit.source().line(line).unwrap_or_default());
    }
}

/// About how many instructions `root` takes, and seldom fewer: one for each node, and one to discard each
/// item. A nested function has code of its own.
fn estimated_instructions(tree: &Tree, root: NodeId) -> usize {
    let (mut pending, mut count) = (vec![root], 0);
    while let Some(id) = pending.pop() {
        let kind = &tree[id].kind;
        count += match kind {
            Kind::Block(items) | Kind::Sequence(items) => items.len() + 1,
            Kind::Field { .. } | Kind::Import(_) => 2,
            Kind::If { .. } | Kind::Function(_) => 3,
            Kind::Loop(_) => 6,
            _ => 1,
        };
        if !matches!(kind, Kind::Function(_)) {
            kind.for_each_child(|child| pending.push(child));
        }
    }
    count
}

fn resolved<T>(entry: Option<T>, id: NodeId) -> T {
    entry.unwrap_or_else(|| unreachable!("the side tables do not cover node {id}"))
}
