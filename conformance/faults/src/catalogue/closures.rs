//! Faults of hoisting, of closures, and of where a jump is allowed.

use lx_bytecode::{Capture, Op};
use lx_compiler::{PassResult, Place, Variable, VariableKind};
use lx_syntax::{Code, ForIn, Function, Kind, Loop, NodeId};

use super::{Fault, Injection, errors, output};
use crate::rewrite::Site;

/// An instruction that does nothing.
const SKIP: Op = Op::Pop(0);

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "for-in-body-hoists-nothing",
            "scope.hoist.visible",
            "in a for-in loop's body, `fn f` is read as `let f = fn f`",
        ],
        rewrite!(PARSE, |site| Kind::Function(function)
            if function.hoisted && matches!(site.ancestors().nth(1), Some(Kind::ForIn(_))) => {
            let binder = site.copy(function.name?);
            let value = site.add(Kind::Function(Box::new(Function { hoisted: false, ..*function })));
            Kind::Let { binder, value: Some(value) }
        }),
    ),
    errors(
        [
            "use-before-declaration",
            "scope.hoist.before",
            "a hoisted function can be used before its declaration",
        ],
        overlook!(RESOLVE, UseBeforeDeclaration),
    ),
    errors(
        [
            "use-inside-group",
            "scope.hoist.group",
            "a hoisted function can be used before the last of its block",
        ],
        overlook!(RESOLVE, UseBeforeGroupEnd),
    ),
    output(
        [
            "hoisted-variable-is-reused",
            "scope.hoist.nil",
            "a hoisted function keeps its variable from the last iteration",
        ],
        after!(RESOLVE, |_, result| never_renew(result, |variable| variable.kind == VariableKind::Function)),
    ),
    output(
        ["parentheses-keep-hoisting", "scope.hoist.item-only", "an item `(fn f() {})` declares `f`"],
        rewrite!(PARSE, |site| Kind::Function(function) if function.name.is_some() && site.is_item() => {
            Kind::Function(Box::new(Function { hoisted: true, ..*function }))
        }),
    ),
    output(
        [
            "capture-is-read-only",
            "scope.closure.variable",
            "an assignment to a variable that is captured through two functions is lost",
        ],
        Injection::Function(|function| {
            for op in &mut function.code.ops {
                if let Op::SetUpvalue(index) = *op
                    && let Capture::Upvalue(_) = function.captures[index as usize]
                {
                    *op = SKIP;
                }
            }
        }),
    ),
    output(
        [
            "break-drops-captures",
            "scope.closure.outlive",
            "a `break` clears its block's variables, even captured ones",
        ],
        rewrite!(PARSE, |site| Kind::Block(mut items) if site.kind(*items.last()?) == Kind::Break => {
            for binder in site.lets(site.id) {
                let clear = Kind::Assign { target: site.read(binder), value: site.add(Kind::Nil) };
                items.insert(items.len() - 1, site.add(clear));
            }
            Kind::Block(items)
        }),
    ),
    output(
        [
            "capture-not-closed",
            "scope.closure.fresh",
            "closures from different turns of a loop share its body's variables",
        ],
        Injection::Instruction(|op| if let Op::Close(_) = op { SKIP } else { op }),
    ),
    output(
        [
            "counter-is-copied",
            "scope.closure.counter",
            "each iteration's closures get their own copy of the counter",
        ],
        rewrite!(PARSE, |site| Kind::Loop(counting) => {
            let Kind::Let { binder, .. } = site.kind(counting.init?) else { return None };
            Kind::Loop(Loop { body: with_own_copy(site, binder, counting.body)?, ..counting })
        }),
    ),
    output(
        [
            "index-is-shared",
            "scope.closure.element",
            "the index of a for-in loop is one variable for the whole loop",
        ],
        after!(RESOLVE, |input, result| {
            let indices =
                input.tree.descendants(input.parse_root).filter_map(|id| match input.tree[id].kind {
                    Kind::ForIn(ForIn { index, .. }) => Some(input.tree[index?].span),
                    _ => None,
                });
            let indices: Vec<_> = indices.collect();
            never_renew(result, |variable| indices.contains(&input.tree[variable.declared_at].span));
        }),
    ),
    errors(
        ["jump-stands-anywhere", "scope.jump.last", "a jump need not be last in its block"],
        overlook!(RESOLVE, JumpNotLast),
    ),
    errors(
        [
            "return-is-operand",
            "scope.jump.last.operand",
            "a `return` can be the right operand of any operator",
        ],
        rewrite!(PARSE, |site| Kind::Binary { op, left, right }
            if matches!(site.kind(right), Kind::Return(_)) => {
            Kind::Binary { op, left, right: site.add(Kind::Block(vec![right])) }
        }),
    ),
    errors(
        [
            "break-sees-outer-loop",
            "scope.jump.loop",
            "a `break` in a function is accepted if a loop is around the function",
        ],
        tolerate!(RESOLVE, JumpOutsideLoop, |site| Kind::Break
            if site.is_in_function() && site.ancestors().any(|it| matches!(it, Kind::Loop(_)))
            => Kind::Return(None)),
    ),
    errors(
        [
            "position-is-checked-first",
            "scope.jump.loop.not-last",
            "a jump that has no loop and is not the last item gets `jump-not-last`",
        ],
        misreport!(RESOLVE, JumpOutsideLoop, |input, problem| {
            let is_early =
                |items: &[NodeId]| items.iter().rev().skip(1).any(|&it| problem.place == Place::Node(it));
            if input
                .tree
                .nodes()
                .iter()
                .any(|node| matches!(&node.kind, Kind::Block(items) if is_early(items)))
            {
                problem.code = Code::JumpNotLast;
            }
        }),
    ),
    output(
        [
            "update-is-outside-loop",
            "scope.jump.header",
            "a `break` in a loop's update is rejected as outside the loop",
        ],
        reject!(PARSE, JumpOutsideLoop, |site| Kind::Loop(Loop { update: Some(update), .. })
            if site.holds(update, |kind| *kind == Kind::Break)),
    ),
    errors(
        [
            "return-ends-module-anywhere",
            "scope.jump.return",
            "outside functions, a `return` can stand anywhere",
        ],
        overlook!(RESOLVE, ReturnOutsideFunction),
    ),
];

/// Marks variables as not captured, so that entering their scope again does not make new ones.
fn never_renew(result: &mut PassResult, is_chosen: impl Fn(&Variable) -> bool) {
    let variables = result.resolution.iter_mut().flat_map(|it| &mut it.variables);
    variables.filter(|variable| is_chosen(variable)).for_each(|variable| variable.captured = false);
}

/// A block that runs `body` with a copy of the variable of `binder`, if a closure in `body` uses it.
fn with_own_copy(site: &mut Site<'_>, binder: NodeId, body: NodeId) -> Option<NodeId> {
    let captures = |kind: &Kind| matches!(kind, Kind::Function(function) if site.uses(function.body, binder));
    let counter = site.holds(body, captures).then(|| site.read(binder))?;
    let copied = site.first(counter, |site, value| {
        let copy = Kind::Let { binder: site.copy(binder), value: Some(site.add(value)) };
        Kind::Block(vec![site.add(copy), body])
    });
    let copied = site.add(copied);
    Some(site.add(Kind::Block(vec![copied])))
}
