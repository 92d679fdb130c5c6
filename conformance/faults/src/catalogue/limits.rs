//! Limits that are too low, that are passed in silence, or that are not enforced.

use lx_bytecode::Op;
use lx_syntax::{Code, Function, Kind, NodeId};

use super::{Fault, Injection, errors, output};
use crate::injection::recode;
use crate::rewrite::Site;

/// How many values an operand of one byte has, and one of two bytes.
const BYTE: u32 = 256;
const SHORT: u32 = 65_536;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["few-parameters", "limit.everyday", "a function with more than 64 parameters is rejected"],
        reject!(PARSE, LimitExceeded, |_| Kind::Function(function) if function.params.len() > 64),
    ),
    output(
        ["slots-wrap", "limit.variables", "the number of a slot wraps around at 256"],
        Injection::Instruction(|op| match op {
            Op::GetLocal(slot) => Op::GetLocal(slot % BYTE),
            Op::SetLocal(slot) => Op::SetLocal(slot % BYTE),
            _ => op,
        }),
    ),
    output(
        ["upvalues-wrap", "limit.captures", "the number of an upvalue that is read wraps around at 256"],
        Injection::Instruction(|op| {
            if let Op::GetUpvalue(index) = op { Op::GetUpvalue(index % BYTE) } else { op }
        }),
    ),
    output(
        ["constants-wrap", "limit.constants", "the index of a constant wraps around at 256"],
        Injection::Instruction(
            |op| if let Op::Constant(index) = op { Op::Constant(index % BYTE) } else { op },
        ),
    ),
    output(
        ["arguments-cut", "limit.arguments", "a call passes its first 255 arguments only"],
        rewrite!(PARSE, |_| Kind::Call { callee, mut args } => {
            args.truncate(BYTE as usize - 1);
            Kind::Call { callee, args }
        }),
    ),
    output(
        ["enum-members-cut", "limit.members", "an enum has its first 255 members only"],
        rewrite!(PARSE, |_| Kind::Enum(members) => Kind::Enum(members.get(..BYTE as usize - 1)?.to_vec())),
    ),
    output(
        [
            "late-jumps-unpatched",
            "limit.jumps",
            "a loop has room for 128 `continue`s, and the others do nothing",
        ],
        rewrite!(PARSE, |site| Kind::Loop(counting) => {
            let jumps = site.tree.descendants(counting.body).filter(|&id| site.kind(id) == Kind::Continue);
            jumps.skip(128).collect::<Vec<_>>().into_iter().for_each(|id| site.tree[id].kind = Kind::Nil);
            Kind::Loop(counting)
        }),
    ),
    output(
        ["arms-cut", "limit.chains", "a chain of `else if`s ends after 256 arms"],
        rewrite!(PARSE, |site| Kind::If { condition, then, .. } if is_nested(site, BYTE - 1) => {
            Kind::If { condition, then, otherwise: None }
        }),
    ),
    output(
        ["deep-arrays-are-empty", "limit.nesting", "an array inside 256 others has no elements"],
        rewrite!(PARSE, |site| Kind::Array(_) if is_nested(site, BYTE) => Kind::Array(Vec::new())),
    ),
    output(
        ["literal-length-wraps", "limit.text", "the length of a string literal wraps around at 65,536"],
        rewrite!(PARSE, |site| Kind::Str(text) => {
            let bytes = site.tree.bytes(text);
            let kept = bytes[..bytes.len() % SHORT as usize].to_vec();
            Kind::Str(site.tree.intern(kept))
        }),
    ),
    output(
        ["index-wraps", "limit.data", "a constant index wraps around at 65,536"],
        rewrite!(PARSE, |site| Kind::Index { object, index } => {
            let Kind::Number(number) = site.kind(index) else { return None };
            Kind::Index { object, index: site.add(Kind::Number(number % f64::from(SHORT))) }
        }),
    ),
    output(
        [
            "wide-frames-overflow",
            "limit.call.depth",
            "a function with 32 parameters or more overflows the stack within 1,000 calls",
        ],
        rewrite!(PARSE, |site| Kind::Function(mut function) if function.params.len() >= 32 => {
            function.body = (0..16).fold(function.body, |body, _| in_own_frame(site, body));
            Kind::Function(function)
        }),
    ),
    output(
        ["overflow-is-system-error", "limit.call.overflow", "a call that is too deep raises `system`"],
        Injection::Run(|run| recode(run, "stack-overflow", "system")),
    ),
    output(
        ["blocks-nest-256-deep", "limit.standard.works", "a block inside 256 others is rejected"],
        reject!(PARSE, LimitExceeded, |site| Kind::Block(_) if is_nested(site, BYTE)),
    ),
    errors(
        [
            "limit-is-syntax-error",
            "limit.standard.refused",
            "a file beyond a limit is rejected with `unexpected-token`",
        ],
        misreport!(PARSE, LimitExceeded, |_, problem| problem.code = Code::UnexpectedToken),
    ),
    errors(
        ["lines-wrap", "limit.standard.lines", "the line of an instruction wraps around at 65,536"],
        Injection::Function(|function| function.code.lines.iter_mut().for_each(|line| *line %= SHORT)),
    ),
    output(
        [
            "inlined-calls-are-free",
            "limit.standard.depth",
            "a recursive call that is inlined does not count towards the depth",
        ],
        rewrite!(PARSE, |site| Kind::Call { callee, args } => inline_recursion(site, callee, &args)?),
    ),
];

/// Whether the node is directly inside `depth` nodes of its own kind.
fn is_nested(site: &Site<'_>, depth: u32) -> bool {
    let kind = std::mem::discriminant(&site.tree[site.id].kind);
    site.ancestors().take_while(|it| std::mem::discriminant(*it) == kind).nth(depth as usize - 1).is_some()
}

/// `fn() { body }()`, which takes one more frame of the stack.
fn in_own_frame(site: &mut Site<'_>, body: NodeId) -> NodeId {
    let function = Function { name: None, hoisted: false, params: Vec::new(), body };
    let callee = site.add(Kind::Function(Box::new(function)));
    site.add(Kind::Call { callee, args: Vec::new() })
}

/// A copy of the body of the function around a call, if that function is the callee, has one parameter, and
/// neither returns early nor assigns.
fn inline_recursion(site: &mut Site<'_>, callee: NodeId, args: &[NodeId]) -> Option<Kind> {
    let function = site.function()?.clone();
    let ([param], &[argument]) = (&function.params[..], args) else { return None };
    let is_plain = param.default.is_none()
        && site.text_of(function.name?) == site.text_of(callee)
        && !site.holds(function.body, |kind| matches!(kind, Kind::Return(_) | Kind::Assign { .. }));
    let body = is_plain.then(|| site.copy(function.body))?;
    Some(site.first(argument, |site, value| {
        let binding = Kind::Let { binder: site.copy(param.binder), value: Some(site.add(value)) };
        Kind::Block(vec![site.add(binding), body])
    }))
}
