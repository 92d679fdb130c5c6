//! Faults of names, closures and dialects.

use lx_bytecode::{Constant, Function, Op};
use lx_runtime::Global;
use lx_syntax::{Code, Dialect, Kind, Severity};

use super::{Fault, Injection, errors, internals, output};
use crate::injection::instructions;

/// An instruction that does nothing.
const SKIP: Op = Op::Pop(0);

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "block-has-no-scope",
            "scope.block",
            "a block that is an item declares its variables in the block around it",
        ],
        rewrite!(PARSE, |site| Kind::Block(items) if matches!(site.parent(), Some(Kind::Block(_))) => {
            let hoists = items.iter().any(|&item| site.tree.hoisted_binder(item).is_some());
            (!hoists).then_some(Kind::Sequence(items))?
        }),
    ),
    errors(
        ["names-may-repeat", "scope.duplicate", "a name can be declared twice in one scope"],
        overlook!(RESOLVE, DuplicateDeclaration),
    ),
    errors(
        ["let-reads-itself", "scope.let.own-initializer", "an initializer can read its own variable"],
        overlook!(RESOLVE, OwnInitializer),
    ),
    output(
        [
            "for-in-calls-len",
            "scope.hygiene",
            "a for-in loop measures its sequence with whatever `len` means there",
        ],
        rewrite!(LOWER, |site| Kind::Length(sequence) => {
            Kind::Call { callee: site.name("len"), args: vec![sequence] }
        }),
    ),
    errors(
        ["parameters-may-repeat", "scope.parameter.duplicate", "two parameters can have one name"],
        overlook!(RESOLVE, DuplicateParameter),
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
        ["capture-is-read-only", "scope.closure.variable", "an assignment to a captured variable is lost"],
        Injection::Instruction(|op| if let Op::SetUpvalue(_) = op { SKIP } else { op }),
    ),
    output(
        [
            "capture-not-closed",
            "scope.closure.fresh",
            "closures from different turns of a loop share its body's variables",
        ],
        Injection::Instruction(|op| if let Op::Close(_) = op { SKIP } else { op }),
    ),
    errors(
        ["jump-stands-anywhere", "scope.jump.last", "a jump need not be last in its block"],
        overlook!(RESOLVE, JumpNotLast),
    ),
    errors(
        ["strict-is-compat", "dialect.strict.undefined", "`strict` accepts a name that nothing declares"],
        overlook!(RESOLVE, UndefinedName),
    ),
    output(
        ["compat-is-strict", "dialect.compat.undefined", "a request for `compat` is ignored"],
        Injection::Request(|request| request.dialect = Some(Dialect::Strict)),
    ),
    output(
        [
            "undefined-is-nil",
            "dialect.compat.undefined-reached",
            "in `compat`, an undeclared name reads as nil",
        ],
        Injection::Function(read_undefined_as_nil),
    ),
    internals(
        ["compat-is-silent", "dialect.compat.warning", "`compat` does not warn of an undeclared name"],
        after!(RESOLVE, |_, result| {
            result.problems.retain(|it| (it.code, it.severity) != (Code::UndefinedName, Severity::Warning));
        }),
    ),
];

fn read_undefined_as_nil(function: &mut Function) {
    let is_builtin =
        |constant: &Constant| matches!(constant, Constant::Str(name) if Global::named(name).is_some());
    let builtins: Vec<bool> = function.constants.iter().map(is_builtin).collect();
    for op in instructions(function) {
        if matches!(*op, Op::GetGlobal(name) if !builtins[name as usize]) {
            *op = Op::Nil;
        }
    }
}
