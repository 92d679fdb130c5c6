//! Faults in how the dialects differ.

use lx_bytecode::{Constant, Function, Op};
use lx_runtime::Global;
use lx_syntax::{Code, Dialect, Kind, Severity};

use super::{Fault, Injection, errors, internals, output};
use crate::injection::instructions;
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        [
            "strict-is-compat",
            "dialect.strict.undefined",
            "`strict` accepts an undeclared name under `if false`",
        ],
        tolerate!(RESOLVE, UndefinedName, |site| name @ Kind::Name(_) if is_under_if_false(site) => name),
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
    output(
        [
            "compat-keeps-group-rule",
            "dialect.compat.group",
            "`compat` rejects a use before the last hoisted function",
        ],
        misreport!(RESOLVE, UseBeforeGroupEnd, |_, problem| problem.severity = Severity::Error),
    ),
    internals(
        ["compat-is-silent", "dialect.compat.warning", "`compat` does not warn of an undeclared name"],
        after!(RESOLVE, |_, result| {
            result.problems.retain(|it| (it.code, it.severity) != (Code::UndefinedName, Severity::Warning));
        }),
    ),
    errors(
        [
            "compat-allows-early-use",
            "dialect.same",
            "`compat` only warns of a use of a hoisted function before its declaration",
        ],
        misreport!(RESOLVE, UseBeforeDeclaration, |input, problem| {
            if input.options.dialect == Dialect::Compat {
                problem.severity = Severity::Warning;
            }
        }),
    ),
];

fn is_under_if_false(site: &Site<'_>) -> bool {
    site.ancestors()
        .any(|it| matches!(*it, Kind::If { condition, .. } if site.kind(condition) == Kind::Bool(false)))
}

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
