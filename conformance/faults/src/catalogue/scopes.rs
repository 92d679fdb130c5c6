//! Faults in which declaration a name refers to, and in which declarations are allowed.

use std::collections::HashSet;

use lx_bytecode::Op;
use lx_runtime::Global;
use lx_syntax::{ForIn, Kind, Loop, NodeId, Param, Symbol};

use super::{Fault, Injection, errors, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "parameters-come-first",
            "scope.lookup",
            "a name is looked up among the parameters before the inner blocks",
        ],
        rewrite!(PARSE, |site| Kind::Binder(name) if hides_parameter(site, name) => {
            Kind::Binder(Symbol::DISCARD)
        }),
    ),
    output(
        [
            "functions-see-later-lets",
            "scope.let.after",
            "a hoisted function sees the later `let`s of its block",
        ],
        rewrite!(PARSE, |site| Kind::Block(items) => Kind::Block(declare_captured_lets_first(site, items))),
    ),
    output(
        ["block-has-no-scope", "scope.block", "an item `{ let a }` declares `a` in the block around it"],
        rewrite!(PARSE, |site| Kind::Block(items)
            if site.is_item() && items.len() == 1 && site.lets(site.id).len() == 1 => Kind::Sequence(items)),
    ),
    output(
        [
            "let-overwrites-outer",
            "scope.shadow",
            "a `let` in a block that is an item assigns to its namesake outside",
        ],
        rewrite!(PARSE, |site| Kind::Let { binder, value: Some(value) } if hides_neighbour(site, binder) => {
            Kind::Assign { target: site.read(binder), value }
        }),
    ),
    errors(
        [
            "names-may-repeat",
            "scope.duplicate",
            "a pattern can declare one name twice, and the first binding wins",
        ],
        rewrite!(PARSE, |site| Kind::Destructure { mut fields, value } => {
            let mut names = HashSet::new();
            fields.retain(|it| site.text_of(it.value) == b"_" || names.insert(site.text_of(it.value)));
            Kind::Destructure { fields, value }
        }),
    ),
    errors(
        ["let-reads-itself", "scope.let.own-initializer", "an initializer can read its own variable"],
        overlook!(RESOLVE, OwnInitializer),
    ),
    output(
        [
            "pattern-declares-first",
            "scope.let.pattern",
            "the names of a pattern are declared before its initializer",
        ],
        reject!(PARSE, OwnInitializer, |site| Kind::Destructure { fields, value }
            if fields.iter().any(|field| site.uses(value, field.value))),
    ),
    errors(
        [
            "assignment-declares",
            "scope.assign.undeclared",
            "in a function, assigning to an unknown name declares it",
        ],
        rewrite!(PARSE, |site| Kind::Assign { target, value } if site.is_in_function() => {
            let name = undeclared(site, target).filter(|_| Global::named(site.text_of(target)).is_none())?;
            Kind::Let { binder: site.add(Kind::Binder(name)), value: Some(value) }
        }),
    ),
    errors(
        [
            "namespace-assignment-ignored",
            "scope.builtin.assign",
            "assigning to a namespace is accepted, and ignored",
        ],
        rewrite!(PARSE, |site| Kind::Assign { target, value }
            if undeclared(site, target).is_some_and(|name| is_namespace(site, name)) => site.kind(value)),
    ),
    output(
        [
            "namespace-is-never-hidden",
            "scope.builtin.shadow",
            "a namespace wins over a variable with its name",
        ],
        rewrite!(PARSE, |site| Kind::Binder(name) if is_namespace(site, name) => {
            Kind::Binder(Symbol::DISCARD)
        }),
    ),
    output(
        [
            "for-in-calls-len",
            "scope.hygiene",
            "a for-in loop measures its sequence with whatever `len` means there",
        ],
        rewrite!(LOWER, |site| Kind::Length(sequence) if is_declared(site, b"len") => {
            Kind::Call { callee: site.name("len"), args: vec![sequence] }
        }),
    ),
    output(
        ["discard-parameters-clash", "scope.discard.declare", "two parameters named `_` are duplicates"],
        reject!(PARSE, DuplicateParameter, |site| Kind::Function(function)
            if function.params.iter().filter(|it| site.text_of(it.binder) == b"_").count() > 1),
    ),
    errors(
        ["discard-is-assignable", "scope.discard.use", "assigning to `_` discards the value"],
        rewrite!(PARSE, |site| Kind::Assign { target, value }
            if site.text_of(target) == b"_" => site.kind(value)),
    ),
    output(
        [
            "condition-leaks",
            "scope.if",
            "an `if` without `else` declares its condition's name in the block around it",
        ],
        rewrite!(PARSE, |site| Kind::If { condition, then, otherwise: None } if site.is_item() => {
            let Kind::Let { binder, .. } = site.kind(condition) else { return None };
            let test = Kind::If { condition: site.read(binder), then, otherwise: None };
            Kind::Sequence(vec![condition, site.add(test)])
        }),
    ),
    output(
        [
            "header-shares-body-scope",
            "scope.loop.header",
            "a loop's body cannot declare the name of its `init` again",
        ],
        reject!(PARSE, DuplicateDeclaration, |site| Kind::Loop(Loop { init: Some(init), body, .. })
            if matches!(site.kind(init), Kind::Let { binder, .. } if declares(site, body, binder))),
    ),
    errors(
        ["element-has-own-scope", "scope.loop.in", "the body of a for-in loop can declare its element again"],
        rewrite!(PARSE, |site| Kind::ForIn(walk) if declares(site, walk.body, walk.item) => {
            Kind::ForIn(ForIn { body: site.add(Kind::Block(vec![walk.body])), ..walk })
        }),
    ),
    output(
        [
            "own-name-shares-body-scope",
            "scope.parameter",
            "a function's body cannot declare the function's name again",
        ],
        reject!(PARSE, DuplicateDeclaration, |site| Kind::Function(function)
            if function.name.is_some_and(|name| declares(site, function.body, name))),
    ),
    errors(
        [
            "parameters-may-repeat",
            "scope.parameter.duplicate",
            "two parameters of an anonymous function can have one name",
        ],
        tolerate!(RESOLVE, DuplicateParameter, |site| binder if site.function()?.name.is_none() => binder),
    ),
    output(
        ["own-name-is-constant", "scope.function.self", "inside `fn f`, an assignment to `f` is lost"],
        Injection::Instruction(|op| if op == Op::SetLocal(0) { Op::Pop(0) } else { op }),
    ),
    output(
        ["default-sees-body", "scope.default", "a default value sees the functions that the body declares"],
        rewrite!(LOWER, |site| Kind::Function(mut function) => {
            let Kind::Sequence(mut steps) = site.kind(function.body) else { return None };
            let Kind::Block(items) = site.kind(steps.pop()?) else { return None };
            steps.extend(if items.is_empty() { vec![site.add(Kind::Nil)] } else { items });
            function.body = site.add(Kind::Block(steps));
            Kind::Function(function)
        }),
    ),
];

/// Whether a `let` among the items of `block` has the name of `binder`.
fn declares(site: &Site<'_>, block: NodeId, binder: NodeId) -> bool {
    site.lets(block).into_iter().any(|other| site.kind(other) == site.kind(binder))
}

/// The name that `target` is, if nothing in the module declares it.
fn undeclared(site: &Site<'_>, target: NodeId) -> Option<Symbol> {
    let Kind::Name(name) = site.kind(target) else { return None };
    (!is_declared(site, site.tree.bytes(name))).then_some(name)
}

/// Whether anything in the module declares this name.
fn is_declared(site: &Site<'_>, name: &[u8]) -> bool {
    site.tree.nodes().iter().any(|node| matches!(node.kind, Kind::Binder(it) if site.tree.bytes(it) == name))
}

fn is_namespace(site: &Site<'_>, name: Symbol) -> bool {
    let name = site.tree.bytes(name);
    name.first().is_some_and(u8::is_ascii_uppercase) && Global::named(name).is_some()
}

/// Whether this binder is that of a `let`, and has the name of a parameter of the function around it.
fn hides_parameter(site: &Site<'_>, name: Symbol) -> bool {
    let is_namesake = |param: &Param| site.tree.declared_name(param.binder) == name;
    matches!(site.parent(), Some(Kind::Let { .. }))
        && site.function().is_some_and(|function| function.params.iter().any(is_namesake))
}

/// Whether this `let` is in a block that is an item, and an earlier `let` beside that block has its name.
fn hides_neighbour(site: &Site<'_>, binder: NodeId) -> bool {
    let mut ancestors = site.ancestors();
    let (Some(Kind::Block(_)), Some(Kind::Block(outer))) = (ancestors.next(), ancestors.next()) else {
        return false;
    };
    let mut earlier = outer.iter().filter(|&&item| site.tree[item].span.end <= site.span().start);
    earlier.any(
        |&item| matches!(site.kind(item), Kind::Let { binder: it, .. } if site.kind(it) == site.kind(binder)),
    )
}

/// Declares at the top of a block each `let` that an earlier hoisted function reads.
fn declare_captured_lets_first(site: &mut Site<'_>, items: Vec<NodeId>) -> Vec<NodeId> {
    let (mut captured, mut declarations) = (HashSet::new(), Vec::new());
    for &item in &items {
        match site.kind(item) {
            Kind::Function(function) if function.hoisted => {
                captured.extend(site.tree.descendants(item).filter_map(|id| match site.tree[id].kind {
                    Kind::Name(name) => Some(name),
                    _ => None,
                }));
            }
            Kind::Let { binder, value: Some(value) }
                if captured.contains(&site.tree.declared_name(binder)) =>
            {
                declarations.push(site.add(Kind::Let { binder, value: None }));
                site.tree[item].kind = Kind::Assign { target: site.read(binder), value };
            }
            _ => {}
        }
    }
    [declarations, items].concat()
}
