//! Faults in the trees that passes leave. Most keep what the program does, and show only in a tree.

use std::collections::HashMap;

use lx_compiler::passes::ANF_INLINE;
use lx_compiler::{Pass, PassInput, PassResult, Place};
use lx_syntax::{BinaryOp, Code, Kind, NodeId, Problem, Tree};

use super::{Fault, Injection, errors, internals, output};

pub(super) const FAULTS: &[Fault] = &[
    internals(
        ["lower-shares-literals", "pipeline.node.id", "`lower` reuses the parser's nodes for numbers"],
        after!(LOWER, |input, _| share_numbers(input)),
    ),
    errors(
        [
            "operands-lose-spans",
            "pipeline.node.span",
            "the operands that `lower` copies take the span of their call",
        ],
        rewrite!(LOWER, |site| Kind::Call { callee, args } => {
            args.iter().for_each(|&arg| site.tree[arg].span = site.tree[site.id].span);
            Kind::Call { callee, args }
        }),
    ),
    internals(
        ["parser-desugars", "pipeline.parse.sugar", "the parser itself turns an arrow into a call"],
        rewrite!(PARSE, |site| Kind::Arrow { input, call } => {
            let Kind::Call { callee, args } = site.kind(call) else { return None };
            Kind::Call { callee, args: [input].into_iter().chain(args).collect() }
        }),
    ),
    errors(
        [
            "parser-judges-jumps",
            "pipeline.parse.syntax-only",
            "the parser reports a `break` at the top level",
        ],
        after!(PARSE, |input, result| input.tree[input.root].kind.for_each_child(|item| {
            if input.tree[item].kind == Kind::Break {
                result.problems.push(Problem::error(Code::JumpOutsideLoop, Place::Node(item), "no loop"));
            }
        })),
    ),
    internals(
        [
            "arrow-input-gets-temporary",
            "pipeline.lower.arrow",
            "`lower` binds the input of an arrow to a temporary",
        ],
        rewrite!(LOWER, |site| Kind::Call { callee, args } => {
            let input = *args.first().filter(|&&it| site.tree[it].span.end <= site.tree[callee].span.start)?;
            matches!(site.kind(input), Kind::Name(_)).then(|| site.starting_with(input))?
        }),
    ),
    internals(
        [
            "for-in-tests-inequality",
            "pipeline.lower.for-in",
            "a lowered for-in loop tests its counter with `!=`",
        ],
        rewrite!(LOWER, |site| Kind::Binary { op: BinaryOp::Less, left, right }
            if is_temporary(site.tree, left) => Kind::Binary { op: BinaryOp::NotEqual, left, right }),
    ),
    internals(
        ["pattern-reads-by-index", "pipeline.lower.pattern", "a lowered pattern reads indices, not fields"],
        rewrite!(LOWER, |site| Kind::Field { object, name }
            if is_temporary(site.tree, object) => Kind::Index { object, index: site.add(Kind::Str(name)) }),
    ),
    internals(
        [
            "defaults-join-the-body",
            "pipeline.lower.default",
            "`lower` puts the tests of defaults into a block",
        ],
        rewrite!(LOWER, |site| Kind::Sequence(items)
            if matches!(site.parent(), Some(Kind::Function(_))) => Kind::Block(items)),
    ),
    internals(
        ["lambda-body-stays-bare", "pipeline.lower.lambda", "`lower` gives the body of a lambda no block"],
        rewrite!(LOWER, |site| Kind::Function(mut function) => {
            let Kind::Block(items) = site.kind(function.body) else { return None };
            let span = site.tree[function.body].span;
            function.body = items.into_iter().find(|&item| site.tree[item].span == span)?;
            Kind::Function(function)
        }),
    ),
    internals(
        ["lower-folds-constants", "pipeline.lower.rest", "`lower` adds literals together"],
        rewrite!(LOWER, |site| Kind::Binary { op: BinaryOp::Add, left, right } => {
            let operands = [left, right].map(|id| site.kind(id));
            let [Kind::Number(a), Kind::Number(b)] = operands else { return None };
            Kind::Number(a + b)
        }),
    ),
    internals(
        [
            "strings-are-no-atoms",
            "pipeline.anf.operands",
            "`anf` gives a string among the arguments a temporary",
        ],
        rewrite!(ANF, |site| Kind::Call { args, .. } => {
            let string = args.into_iter().find(|&arg| matches!(site.kind(arg), Kind::Str(_)))?;
            site.starting_with(string)
        }),
    ),
    output(
        [
            "anf-leaves-names",
            "pipeline.anf.reads",
            "`anf` leaves a name in an array literal, to be read after later items",
        ],
        after!(ANF, |input, _| read_names_in_place(input)),
    ),
    internals(
        [
            "temporaries-leave-lets",
            "pipeline.anf.place",
            "`anf` declares an initializer's temporaries before its `let`",
        ],
        rewrite!(ANF, |site| Kind::Let { binder, value: Some(value) } => {
            let Kind::Sequence(mut items) = site.kind(value) else { return None };
            let value = items.pop();
            items.push(site.add(Kind::Let { binder, value }));
            Kind::Sequence(items)
        }),
    ),
    internals(
        ["nothing-is-inlined", "pipeline.inline.temporaries", "`anf-inline` removes no temporary"],
        Injection::Pass(Pass { run: |_| PassResult::default(), ..ANF_INLINE }),
    ),
    internals(
        [
            "pattern-temporary-inlined",
            "pipeline.inline.variables",
            "a pattern reads its variable again for each key",
        ],
        rewrite!(ANF_INLINE, |site| Kind::Sequence(items) => inline_pattern(site.tree, &items)?),
    ),
    internals(
        [
            "typecheck-marks-nodes",
            "pipeline.typecheck.tree",
            "`typecheck` wraps a failing operator in a new node",
        ],
        after!(TYPECHECK, |input, result| {
            for problem in &result.problems {
                if let (Code::TypeOperands, Place::Node(id)) = (problem.code, problem.place) {
                    let inner = input.tree.add(input.tree[id].kind.clone(), input.tree[id].span);
                    input.tree[id].kind = Kind::Sequence(vec![inner]);
                }
            }
        }),
    ),
];

fn is_temporary(tree: &Tree, id: NodeId) -> bool {
    matches!(tree[id].kind, Kind::Name(name) | Kind::Binder(name) if tree.is_temporary(name))
}

/// Puts the parser's node for each number into the latest tree, in place of its copy.
fn share_numbers(PassInput { tree, root, parse_root, .. }: PassInput<'_>) {
    let numbers = tree.descendants(parse_root).filter(|&id| matches!(tree[id].kind, Kind::Number(_)));
    let written: HashMap<_, _> = numbers.map(|id| (tree[id].span, id)).collect();
    for id in tree.descendants(root).collect::<Vec<_>>() {
        let mut kind = tree[id].kind.clone();
        kind.for_each_child_mut(|child| {
            let original = written.get(&tree[*child].span).filter(|&&it| tree[it] == tree[*child]);
            *child = *original.unwrap_or(child);
        });
        tree[id].kind = kind;
    }
}

/// In array literals, replaces the read of each temporary that `anf` made for a name by that name. Both have
/// the name's span.
fn read_names_in_place(PassInput { tree, root, .. }: PassInput<'_>) {
    let mut copies = HashMap::new();
    for id in tree.descendants(root).collect::<Vec<_>>() {
        match tree[id].kind.clone() {
            Kind::Let { binder, value: Some(value) } if tree[binder].span == tree[value].span => {
                if let Kind::Name(name) = tree[value].kind
                    && is_temporary(tree, binder)
                {
                    copies.insert(tree.declared_name(binder), name);
                }
            }
            Kind::Array(items) => {
                for item in items {
                    if let Kind::Name(copy) = &mut tree[item].kind {
                        *copy = *copies.get(copy).unwrap_or(copy);
                    }
                }
            }
            _ => {}
        }
    }
}

/// The items of a lowered pattern whose value is a name, with that name in the place of the temporary.
fn inline_pattern(tree: &mut Tree, items: &[NodeId]) -> Option<Kind> {
    let (&first, rest) = items.split_first()?;
    let Kind::Let { binder, value: Some(name) } = tree[first].kind else { return None };
    if !is_temporary(tree, binder) || !matches!(tree[name].kind, Kind::Name(_)) {
        return None;
    }
    let read = |&item: &NodeId| match tree[item].kind {
        Kind::Let { value: Some(read), .. } if matches!(tree[read].kind, Kind::Field { .. }) => Some(read),
        _ => None,
    };
    for read in rest.iter().map(read).collect::<Option<Vec<_>>>()? {
        tree[read].kind.for_each_child_mut(|object| *object = name);
    }
    Some(Kind::Sequence(rest.to_vec()))
}
