//! Faults in what is reported, and where.

use lx_compiler::passes::TYPECHECK;
use lx_compiler::{Pass, PassInput, PassResult, Place};
use lx_syntax::{Code, Origins, Severity, Span};

use super::{Fault, Injection, errors, output};
use crate::rewrite::run_then;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["warnings-reject", "diagnostics.warning", "a warning of `typecheck` rejects the program"],
        Injection::Pass(Pass {
            fatal: true,
            run: |input| {
                run_then(TYPECHECK, input, |_, result| {
                    let warnings = result.problems.iter_mut().filter(|it| it.severity == Severity::Warning);
                    warnings.for_each(|warning| warning.severity = Severity::Error);
                })
            },
            ..TYPECHECK
        }),
    ),
    errors(
        [
            "columns-count-characters",
            "diagnostics.place.column",
            "the column of a name counts characters, not bytes",
        ],
        after!(RESOLVE, count_characters),
    ),
    errors(
        ["one-syntax-error", "diagnostics.all.syntax", "the parser stops at its first error"],
        after!(PARSE, |_, result| keep_first_error(result)),
    ),
    errors(
        [
            "syntax-errors-cascade",
            "diagnostics.all.no-cascade",
            "a bad character is also an unexpected token",
        ],
        after!(PARSE, |_, result| {
            let characters =
                result.problems.iter().filter(|problem| problem.code == Code::UnexpectedCharacter);
            let tokens =
                characters.map(|it| lx_syntax::Problem { code: Code::UnexpectedToken, ..it.clone() });
            result.problems.extend(tokens.collect::<Vec<_>>());
        }),
    ),
    errors(
        ["one-name-error", "diagnostics.all.names", "`resolve` stops at its first error"],
        after!(RESOLVE, |_, result| keep_first_error(result)),
    ),
    errors(
        ["errors-at-token-end", "diagnostics.code.syntax", "a syntax error is placed after its token"],
        after!(PARSE, |_, result| {
            for problem in &mut result.problems {
                if let Place::Text(span) = &mut problem.place {
                    span.start = span.end;
                }
            }
        }),
    ),
    errors(
        [
            "builtin-is-undeclared",
            "diagnostics.code.names",
            "assigning to a builtin gets the code of an undeclared name",
        ],
        after!(RESOLVE, |_, result| {
            let assignments =
                result.problems.iter_mut().filter(|problem| problem.code == Code::AssignToBuiltin);
            assignments.for_each(|problem| problem.code = Code::AssignToUndeclared);
        }),
    ),
    errors(
        ["lower-drops-origins", "diagnostics.origin.fold", "`lower` gives no origin map"],
        after!(LOWER, |_, result| result.origins = Origins::default()),
    ),
    errors(
        ["anf-drops-origins", "diagnostics.origin.fold", "`anf` gives no origin map"],
        after!(ANF, |_, result| result.origins = Origins::default()),
    ),
    errors(
        ["imports-drop-origins", "diagnostics.origin.module", "origins are kept for `main.lx` alone"],
        after!(LOWER, |input, result| {
            if &**input.source.name() != "main.lx" {
                result.origins = Origins::default();
            }
        }),
    ),
    errors(
        [
            "error-at-last-operand",
            "diagnostics.runtime.line",
            "a runtime error has the line of the last operand",
        ],
        Injection::Function(|function| {
            let mut latest = 0;
            for line in &mut function.code.lines {
                latest = latest.max(*line);
                *line = latest;
            }
        }),
    ),
];

fn keep_first_error(result: &mut PassResult) {
    let mut errors = 0..;
    result.problems.retain(|problem| problem.severity != Severity::Error || errors.next() == Some(0));
}

fn count_characters(PassInput { source, tree, .. }: PassInput<'_>, result: &mut PassResult) {
    for problem in &mut result.problems {
        let Place::Node(id) = problem.place else { continue };
        let Span { start, end } = tree[id].span;
        let line_start = start - source.position(start).col;
        let before = String::from_utf8_lossy(&source.text()[Span { start: line_start, end: start }.range()]);
        problem.place = Place::Text(Span { start: line_start + before.chars().count() as u32, end });
    }
}
