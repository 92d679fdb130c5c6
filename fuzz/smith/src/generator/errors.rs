//! Errors: causing them where something catches them, and showing what was caught.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::context::Effects;
use super::expressions::{self, expression, leaf};
use super::literals::{self, Part};
use super::types::{Length, Signature, Ty};
use super::{
    Gen, Rule, Statement, blocks, calls, conditions, fibers, functions, invent, library, loops, pipes, show,
    statements,
};
use crate::Switch::*;

/// The operators that can meet any two mixed values. Dividing by a zero would show its sign.
const OPERATORS: &[BinaryOp] = &[
    Add,
    Add,
    Add,
    Add,
    Subtract,
    Subtract,
    Multiply,
    Multiply,
    Remainder,
    Remainder,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
];

/// Operations that may fail. If one does not, its value is printable.
const FAULTS: &[Rule<Statement>] = &[
    (20, &[BadOperands], |g| {
        let (left, right) = (expression(g, &Ty::Mixed), expression(g, &Ty::Mixed));
        Some(operation(g, left, right))
    }),
    (8, &[BadOperands], not_integer),
    (6, &[BadOperands], bad_use),
    (24, &[BadArguments], bad_argument),
    (12, &[Fibers, FiberMisuse], fibers::bad_resume),
    (10, &[Pipes], pipes::fault),
];

/// `let r = Lx.pcall(f, arguments)`
pub(super) fn protected(g: &mut Gen<'_>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    if g.sometimes(50, PcallOfNative) {
        return native(g);
    }
    if g.sometimes(40, UnusedFaults) {
        return unused_fault(g);
    }
    let index = g.variables.len();
    let declaration = statements::initialized(g, Ty::Opaque, |g| {
        let is_risky =
            |ty: &Ty| matches!(ty, Ty::Function(it) if it.effects & Effects::ERRORS != Effects::NONE);
        let known = if g.dice.chance(50) { calls::function(g, &is_risky) } else { None };
        let (function, signature) = known.unwrap_or_else(|| {
            let effects = (g.callable_effects() | Effects::ERRORS) - Effects::YIELDS;
            let open = Signature { effects, ..functions::open_signature(g) };
            functions::expression_for(g, &open, 4)
        });
        g.variables[index].ty = outcome_type(&signature);
        pcall(g, function, &signature, expression)
    })?;
    if !(g.variables[index].is_readable() && g.sometimes(80, ErrorPlaces)) {
        return Some(declaration);
    }
    g.emit(declaration);
    let b = g.b;
    let error = b.field(g.mention(index), "error");
    let place = b.index(b.field(error, "stack"), b.number(0));
    let key = g.dice.pick(&["line", "line", "name"]);
    show::line(g, vec![b.and(error, b.field(place, key))])
}

/// `Lx.pcall(f).value`, of a function that cannot fail.
pub(super) fn protected_value(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let effects = g.callable_effects() - Effects::ERRORS - Effects::YIELDS;
    let open = Signature { effects, result: ty.clone(), ..functions::open_signature(g) };
    let (function, signature) = functions::expression_for(g, &open, 1);
    Some(g.b.field(pcall(g, function, &signature, expression)?, "value"))
}

/// Calls a function that may fail, and shows how that went.
pub(super) fn outcome(g: &mut Gen<'_>, function: NodeId, signature: &Signature) -> Option<NodeId> {
    let call = pcall(g, function, signature, leaf)?;
    Some(show::result(g, call, &outcome_type(signature)))
}

/// A statement that may raise an error, where that is allowed.
pub(super) fn failure(g: &mut Gen<'_>) -> Option<NodeId> {
    g.frame.allowed.contains(Effects::ERRORS).then_some(())?;
    let condition = g.dice.chance(45).then(|| conditions::condition(g));
    let failure = g.repeated(1, |g| if g.dice.chance(35) { raise(g) } else { fault(g) })?;
    Some(condition.map_or(failure, |condition| g.b.when(condition, failure)))
}

/// An operand that may raise an error while other operands wait.
pub(super) fn perhaps_raise(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    expressions::preceded(g, ty, failure)
}

/// One operation that meets values of several types in turn, which is what defeats an instruction that
/// specialises itself to the first.
pub(super) fn trial(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall, turns) = (g.b, g.builtin("Lx.pcall")?, g.dice.between(2, 4));
    g.afford(turns)?;
    let [name, left, right] = ["op", "l", "r"].map(|stem| g.fresh_name(stem));
    let second = if g.dice.chance(35) { literals::simple(g, &Ty::Mixed) } else { b.name(right) };
    let applied = operation(g, b.name(left), second);
    let body = match g.dice.below(4) {
        0 => vec![b.assign(b.name(left), applied), b.name(left)],
        _ => vec![applied],
    };
    g.emit(b.declare(name, b.closure(&[left, right], body)));
    let outcomes = (0..turns).map(|_| {
        let kind = if g.dice.chance(60) { literals::mixed_kind(g) } else { Ty::Mixed };
        let call = b.call(pcall, [b.name(name), leaf(g, &kind), leaf(g, &kind)]);
        b.field(call, g.dice.pick(&["value", "value", "ok"]))
    });
    let outcomes = outcomes.collect();
    show::line(g, outcomes)
}

/// How a few programs end: with an error that nothing catches, or with `Lx.exit`.
pub(super) fn ending(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let end = g.attempt(|g| {
        if g.uses(Exit).is_some() {
            let exit =
                b.call(g.builtin("Lx.exit")?, g.dice.chance(80).then(|| leaf(g, &Ty::TINY)).as_slice());
            return Some(match g.dice.below(3) {
                0 if g.uses(Pcall).is_some() => b.call(g.builtin("Lx.pcall")?, [b.closure(&[], [exit])]),
                1 if g.uses(Fibers).is_some() => fibers::run(g, b.closure(&[], [exit]), Vec::new()),
                _ => exit,
            });
        }
        g.uses(UncaughtErrors)?;
        (g.frame.allowed, g.budget) = (g.frame.allowed | Effects::ERRORS, 6);
        failure(g)
    })?;
    g.emit(end);
    show::line(g, vec![b.string("after")])
}

fn pcall(g: &mut Gen<'_>, function: NodeId, signature: &Signature, argument: Part) -> Option<NodeId> {
    (!signature.effects.contains(Effects::YIELDS)).then_some(())?;
    let pcall = g.builtin("Lx.pcall")?;
    g.uses(Pcall)?;
    g.perform(signature.effects - Effects::ERRORS)?;
    g.afford(signature.cost)?;
    // A variable may hold a builtin, where the mix has them as values.
    if g.has(BuiltinsAsValues) && !matches!(g.b.kind(function), lx_syntax::Kind::Function(_)) {
        g.uses(PcallOfNative).or((signature.effects & Effects::ERRORS != Effects::NONE).then_some(()))?;
    }
    let args = [vec![function], calls::arguments(g, signature, argument)].concat();
    Some(calls::written(g, pcall, args))
}

/// What `Lx.pcall` gives. Only the message of `Lx.error` is specified.
fn outcome_type(signature: &Signature) -> Ty {
    let message = if signature.effects.contains(Effects::FAULTS) { Ty::Opaque } else { Ty::Word };
    let error = Ty::Record([("message", message), ("stack", Ty::Opaque)].into());
    Ty::Record([("ok", Ty::Bool), ("value", signature.result.optional()), ("error", error.optional())].into())
}

/// `Lx.pcall` of a builtin, which may refuse its arguments, or of what is no function.
fn native(g: &mut Gen<'_>) -> Option<NodeId> {
    let (name, mut signature) = library::value(g);
    signature.effects = Effects::FAULTS;
    let callee = if g.dice.chance(15) { leaf(g, &Ty::SMALL.optional()) } else { g.builtin(name)? };
    if g.dice.chance(25) {
        signature.params[0] = Ty::Bool;
    }
    let call = g
        .b
        .call(g.builtin("Lx.pcall")?, [vec![callee], expressions::operands(g, &signature.params)].concat());
    let shown = show::result(g, call, &outcome_type(&signature));
    show::line(g, vec![shown])
}

/// A function that does nothing with an operation's value, and whether it fails all the same.
fn unused_fault(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall) = (g.b, g.builtin("Lx.pcall")?);
    g.uses(BadOperands)?;
    let [name, left, right] = ["f", "l", "r"].map(|stem| g.fresh_name(stem));
    let applied = operation(g, b.name(left), b.name(right));
    let body = b.block([statements::discarded(g, applied), b.nil()]);
    let outcome = b.field(b.call(pcall, [b.name(name), leaf(g, &Ty::Mixed), leaf(g, &Ty::Mixed)]), "ok");
    Some(b.block([b.hoisted(name, b.params(&[left, right]), body), show::line(g, vec![outcome])?]))
}

fn raise(g: &mut Gen<'_>) -> Option<NodeId> {
    g.perform(Effects::RAISES)?;
    calls::builtin(g, "Lx.error", &[Ty::Word])
}

fn fault(g: &mut Gen<'_>) -> Option<NodeId> {
    g.perform(Effects::FAULTS)?;
    let fault = g.choose(FAULTS, |g, make| make(g))?;
    if g.sometimes(70, UnusedFaults) {
        Some(statements::discarded(g, fault))
    } else {
        show::line(g, vec![fault])
    }
}

/// Any operation on one or two mixed values.
fn operation(g: &mut Gen<'_>, left: NodeId, right: NodeId) -> NodeId {
    let b = g.b;
    match g.dice.below(14) {
        0 => b.unary(UnaryOp::Negate, left),
        1 | 2 => b.index(left, right),
        3 | 4 => b.field(left, invent::field_name(g)),
        5 => b.call(left, [right]),
        6 => b.binary(left, Divide, b.number(2)),
        _ => b.binary(left, g.dice.pick(OPERATORS), right),
    }
}

/// Numbers where only some numbers will do.
fn not_integer(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let left = g.dice.pick(&[Ty::WHOLE, Ty::FINITE]);
    let left = expression(g, &left);
    Some(match g.dice.below(5) {
        0 => b.binary(left, Remainder, expression(g, &Ty::TINY)),
        1 => b.binary(left, Remainder, b.count(g.dice.below(3))),
        2 => b.binary(left, g.dice.pick(&[ShiftLeft, ShiftRight]), b.number(g.dice.pick(&[-1, 1, 31, 32]))),
        _ => b.binary(left, g.dice.pick(&[BitAnd, BitOr, BitXor]), expression(g, &Ty::WHOLE)),
    })
}

/// Stores, keys, loops and patterns on mixed values. No store reaches an array that a variable holds.
fn bad_use(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, one) = (g.b, g.b.number(1));
    let value = expression(g, &Ty::Mixed);
    Some(match g.dice.below(9) {
        7 | 8 if g.uses(Loops).and(g.uses(Jumps)).is_some() => loops::with_mixed_header(g, value),
        0 => b.assign(b.field(value, invent::field_name(g)), one),
        1 => b.assign(b.index(b.array([one, one]), value), one),
        2 => b.assign(b.index(b.map([]), value), one),
        3 => b.assign(b.index(expression(g, &Ty::Word), b.number(0)), value),
        4 => b.map([(value, one)]),
        5 if g.uses(Patterns).is_some() => {
            b.block([b.destructure([(b.string("x"), g.fresh_name("t"))], value), one])
        }
        _ => b.walk(g.sometimes(50, Collect), g.fresh_name("e"), value, b.block([one])),
    })
}

/// A call of a builtin that is certainly refused: an argument is missing, or of a wrong type or value.
fn bad_argument(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    if g.dice.chance(20) {
        let fraction = b.number(1.5);
        let (name, args) = match g.dice.below(6) {
            0 => ("range", vec![g.dice.pick(&[fraction, b.number(-1)])]),
            1 => ("ord", vec![b.string(g.dice.pick(&["", "ab", "é"]))]),
            2 => ("substr", vec![leaf(g, &Ty::Word), fraction]),
            3 => ("slice", vec![b.array([fraction]), b.number(0), fraction]),
            4 => ("substr", vec![leaf(g, &Ty::Word), b.number(0), b.nil()]),
            _ => ("Math.floor", vec![b.binary(b.count(g.dice.below(2)), Divide, b.number(0))]),
        };
        return Some(b.call(g.builtin(name)?, args));
    }
    // Each parameter is `s`tring, `n`umber, `a`rray or `e`num, or `*` where several types will do.
    const NATIVES: &[(&str, &str)] = &[
        ("len", "*"),
        ("join", "as"),
        ("split", "ss"),
        ("substr", "sn"),
        ("stringLess", "**"),
        ("tolower", "s"),
        ("toupper", "s"),
        ("tonumber", "s"),
        ("ord", "s"),
        ("chr", "n"),
        ("keys", "e"),
        ("nameOf", "e."),
        ("push", "a."),
        ("pop", "a"),
        ("concat", "aa"),
        ("reverse", "a"),
        ("slice", "an"),
        ("contains", "*."),
        ("str", "."),
        ("type", "."),
        ("Math.floor", "n"),
        ("Math.sqrt", "n"),
        ("Math.sin", "n"),
        ("Math.cos", "n"),
        ("Math.max", "n"),
        ("Math.min", "n"),
    ];
    let (name, params) = g.dice.pick(NATIVES);
    let (callee, wrong) = (g.builtin(name)?, g.dice.below(params.len()));
    let mut args = Vec::new();
    for (at, param) in params.bytes().enumerate() {
        let right = match param {
            b'n' => Ty::TINY,
            b'a' => Ty::SMALL.array(Length::Short),
            b'e' => g.uses(Enums).map(|()| invent::enumeration(g))?,
            _ => Ty::Word,
        };
        let others = [Ty::Bool, Ty::Nil, Ty::TINY, Ty::Word, Ty::SMALL.array(Length::Short)];
        let ty = match param {
            _ if at != wrong => right,
            _ if param == b'.' || g.dice.chance(25) => break,
            b'*' => Ty::Bool,
            _ => g.dice.any(others.into_iter().filter(|other| *other != right))?,
        };
        args.push(leaf(g, &ty));
    }
    Some(b.call(callee, args))
}
