//! Injects the compile errors that depend on scope, for near misses.
//!
//! The error is injected while the program is generated, at a point where it is an error in both dialects. It
//! is then wrapped in a few constructs that do not make it legal.

use lx_syntax::{BinaryOp, Code, Kind, NodeId, Symbol};

use super::expressions::leaf;
use super::scope::Access;
use super::types::{Length, Ty};
use super::{Gen, pipes};
use crate::Program;
use crate::Switch::{self, *};

/// Randomly decides to inject the error as the current expression, and returns the invalid expression if so.
pub(super) fn in_expression(g: &mut Gen<'_>) -> Option<NodeId> {
    let error_kind = pending(g)?;
    let (node, code) = expression(g, error_kind)?;
    record(g, error_kind, code);
    Some(wrap(g, error_kind, node))
}

/// Randomly decides to inject a duplicate declaration before the current statement, if that is the error
/// wanted.
pub(super) fn among_statements(g: &mut Gen<'_>) {
    if pending(g) != Some(DuplicateDeclaration) {
        return;
    }
    let (b, start) = (g.b, g.scope_start);
    let Some(index) = g.choose_variable(|index, it| index >= start && it.name != Symbol::DISCARD) else {
        return;
    };
    let (name, one) = (g.variables[index].name, b.number(1));
    record(g, DuplicateDeclaration, Code::DuplicateDeclaration);
    let again = match g.choices.below(3) {
        0 => b.destructure([(b.string("x"), name)], b.map([])),
        1 => b.declare(name, b.binary(one, BinaryOp::Add, one)),
        _ => b.declare(name, one),
    };
    g.emit(again);
}

/// Sometimes returns the kind of error that has not been injected yet. The chance grows with the nesting
/// depth, since a program has fewer deep positions.
fn pending(g: &mut Gen<'_>) -> Option<Switch> {
    let error_kind = g.error_to_inject.filter(|_| g.injected.is_none())?;
    g.choices.chance(6 * g.nesting).then_some(error_kind)
}

fn record(g: &mut Gen<'_>, error_kind: Switch, code: Code) {
    g.injected = Some(code);
    g.used.insert(error_kind);
}

fn expression(g: &mut Gen<'_>, error_kind: Switch) -> Option<(NodeId, Code)> {
    let (b, one) = (g.b, g.b.number(1));
    let read_or_assign =
        |g: &mut Gen<'_>, name| if g.choices.chance(25) { b.assign(name, one) } else { name };
    Some(match error_kind {
        OwnInitializer => (own_initializer(g)?, Code::OwnInitializer),
        UseBeforeDeclaration => {
            let base = g.frame.base;
            let index = g.choose_variable(|index, it| index >= base && it.access == Access::Hoisted)?;
            let name = g.reference(index);
            let used = if g.choices.chance(40) { b.call(name, []) } else { read_or_assign(g, name) };
            (used, Code::UseBeforeDeclaration)
        }
        DiscardUse => {
            let used = read_or_assign(g, b.name(Symbol::DISCARD));
            (b.block([b.declare(Symbol::DISCARD, one), used]), Code::DiscardUse)
        }
        AssignToUndeclared => {
            let name = g.fresh_name("gone");
            let ended = g.choices.chance(50).then(|| b.block([b.declare(name, one)]));
            (b.block([ended.as_slice(), &[b.assign(b.name(name), one)]].concat()), Code::AssignToUndeclared)
        }
        AssignToBuiltin => {
            let name = g.choices.pick(&["len", "println", "map", "sort", "Math", "Lx", "Fiber"]);
            (b.assign(g.builtin(name)?, one), Code::AssignToBuiltin)
        }
        DuplicateDeclaration if g.choices.chance(30) => (duplicate(g), Code::DuplicateDeclaration),
        DuplicateParameter => {
            let [name, other] = ["p", "p"].map(|stem| g.fresh_name(stem));
            let (own, params) =
                g.choices.pick(&[(None, vec![name, other, name]), (Some(name), vec![other, name])]);
            (b.function(own, b.params(&params), b.block([])), Code::DuplicateParameter)
        }
        JumpOutsideLoop if !g.frame.context.in_loop => {
            let jump = if g.frame.context.in_header {
                Kind::Break
            } else {
                g.choices.pick(&[Kind::Break, Kind::Continue])
            };
            (b.block([b.add(jump)]), Code::JumpOutsideLoop)
        }
        JumpNotLast => (misplaced_jump(g), Code::JumpNotLast),
        ReturnOutsideFunction if !g.frame.is_function => {
            (b.block([b.block([b.add(Kind::Return(Some(one)))]), one]), Code::ReturnOutsideFunction)
        }
        BadTarget => {
            let operand = leaf(g, &Ty::TINY);
            let targets = [
                one,
                b.call(operand, []),
                b.binary(one, BinaryOp::Add, operand),
                b.array([operand]),
                b.nil(),
            ];
            (b.assign(g.choices.pick(&targets), one), Code::InvalidAssignmentTarget)
        }
        BadArrow => {
            let function = g.builtin("str")?;
            let call =
                g.choices.pick(&[function, one, b.index(b.call(function, []), one), b.field(function, "x")]);
            (b.add(Kind::Arrow { input: one, call }), Code::ArrowNeedsCall)
        }
        BadEnum => {
            let (members, code) = g.choices.pick(&[
                ([("A", 0.0), ("B", 1.0), ("A", 2.0)], Code::DuplicateEnumName),
                ([("A", 0.0), ("B", 1.0), ("C", 0.0)], Code::DuplicateEnumValue),
                ([("A", 2.0), ("B", 1.0), ("C", 2.0)], Code::DuplicateEnumValue),
                ([("A", 0.0), ("B", 1.0), ("C", 2.5)], Code::EnumValueNotInteger),
            ]);
            (b.enumeration(members.map(|(name, value)| (b.string(name), b.number(value)))), code)
        }
        MissingImport => {
            g.used.insert(Modules);
            (b.import(g.choices.pick(&["absent.lx", "lib/absent.lx", "main", "", "."])), Code::ImportNotFound)
        }
        ImportCycle => {
            g.used.insert(Modules);
            (b.import(g.choices.pick(&[Program::ENTRY, "./main.lx"])), Code::ImportCycle)
        }
        BadStage => bad_stage(g),
        _ => return None,
    })
}

/// A read of the variable being initialized here, or a new `let` that reads itself and may shadow another.
fn own_initializer(g: &mut Gen<'_>) -> Option<NodeId> {
    if let Some(index) = g.choose_variable(|_, it| it.access == Access::Initializing) {
        return Some(g.reference(index));
    }
    let (b, outer) = (g.b, g.readable(|_| true)?);
    let name = g.variables[outer].name;
    let read = wrap(g, OwnInitializer, b.name(name));
    Some(b.block([b.declare(name, read), b.name(name)]))
}

fn duplicate(g: &mut Gen<'_>) -> NodeId {
    let (b, name) = (g.b, g.fresh_name("twice"));
    let forms = [b.declare(name, b.number(1)), b.hoisted(name, Vec::new(), b.block([]))];
    match g.choices.below(4) {
        0 => b.for_in(g.choices.chance(50), name, b.array([]), b.block([g.choices.pick(&forms)])),
        1 => b.block([b.destructure([(b.string("x"), name), (b.string("y"), name)], b.map([])), b.nil()]),
        _ => b.block([g.choices.pick(&forms), g.choices.pick(&forms), b.nil()]),
    }
}

/// A jump that has an enclosing loop or function, but is not the last item of its block.
fn misplaced_jump(g: &mut Gen<'_>) -> NodeId {
    let (b, one) = (g.b, g.b.number(1));
    let kind = g.choices.pick(&[Kind::Break, Kind::Continue, Kind::Return(Some(one))]);
    let (jump, is_return) = (b.add(kind.clone()), matches!(kind, Kind::Return(_)));
    let items = match g.choices.below(6) {
        0 => vec![b.array([jump])],
        1 => vec![b.or(jump, one)],
        2 => vec![b.and(one, jump), one],
        3 => vec![b.declare(g.fresh_name("t"), jump)],
        4 => vec![b.binary(one, BinaryOp::Add, jump)],
        _ => vec![jump, one],
    };
    if is_return {
        b.closure(&[], items)
    } else {
        b.counted_loop(false, g.fresh_name("i"), 1, b.block(items))
    }
}

fn bad_stage(g: &mut Gen<'_>) -> (NodeId, Code) {
    let (b, one, input) = (g.b, g.b.number(1), Ty::TINY.array(Length::Short));
    g.used.insert(Pipes);
    let kind = g.choices.pick(&["map", "filter", "reduce", "groupBy"]);
    match g.choices.below(4) {
        0 => (pipes::single(g, &input, kind, None, None), Code::MissingPredicate),
        1 => (pipes::single(g, &input, kind, Some(2), Some(one)), Code::UnexpectedStageSize),
        2 => (pipes::single(g, &input, "window", Some(0), Some(one)), Code::InvalidStageSize),
        _ => {
            let leaves = b.block([b.add(Kind::Return(Some(one)))]);
            (b.closure(&[], [pipes::single(g, &input, kind, None, Some(leaves))]), Code::JumpCrossesPredicate)
        }
    }
}

/// Wraps an invalid expression in up to three constructs, any of which a faulty pass might fail to visit.
fn wrap(g: &mut Gen<'_>, error_kind: Switch, mut node: NodeId) -> NodeId {
    let (b, one) = (g.b, g.b.number(1));
    // Wrapping these two errors in a function would make them legal. Likewise a loop would make a stray jump
    // legal, unless there is a function between the two.
    let functions_allowed = !matches!(error_kind, UseBeforeDeclaration | ReturnOutsideFunction);
    let mut loops_allowed = error_kind != JumpOutsideLoop;
    for _ in 0..g.choices.below(4) {
        node = match g.choices.below(10) {
            0 | 1 if functions_allowed => {
                loops_allowed = true;
                b.closure(&[], [node])
            }
            2..5 if loops_allowed => b.counted_loop(false, g.fresh_name("i"), 1, b.block([node])),
            5 => b.when(b.boolean(g.choices.chance(50)), node),
            6 => b.array([node]),
            7 => b.map([(b.string("x"), node)]),
            8 => b.binary(node, BinaryOp::Equal, one),
            _ => g.builtin("type").map_or(node, |type_of| b.call(type_of, [node])),
        };
    }
    node
}
