//! Faults in what is reported, and where.

use std::collections::HashSet;

use lx_bytecode::Op;
use lx_compiler::{PassInput, PassResult, Place};
use lx_runtime::PRELUDE_FILE;
use lx_syntax::{Code, Kind, Problem, Severity, Span};

use super::{Fault, Injection, errors, internals, output};
use crate::injection::{recode, reported};
use crate::problems::{at, span_of};

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "overflow-report-on-stdout",
            "diagnostics.stream",
            "the report of a stack overflow goes to standard output",
        ],
        Injection::Run(|run| {
            if reported(run).iter().any(|error| error.code.as_deref() == Some("stack-overflow")) {
                run.stdout.extend(b"Stack overflow.\n");
            }
        }),
    ),
    output(
        [
            "warnings-reject",
            "diagnostics.warning",
            "the warning that a string is not UTF-8 rejects the program",
        ],
        misreport!(PARSE, NonUtf8String, |_, problem| problem.severity = Severity::Error),
    ),
    errors(
        [
            "lines-sort-as-text",
            "diagnostics.order",
            "lines are compared as text, so line 10 comes before line 9",
        ],
        Injection::Run(|run| {
            reported(run).sort_by_key(|it| (it.file.clone(), it.line.map(|line| line.to_string())))
        }),
    ),
    internals(
        ["parse-checks-arrows", "diagnostics.pass", "`arrow-needs-call` is tagged with `parse`"],
        Injection::Run(|run| {
            let arrows = reported(run).iter_mut().filter(|it| it.code.as_deref() == Some("arrow-needs-call"));
            arrows.for_each(|error| error.pass = Some("parse".to_owned()));
        }),
    ),
    errors(
        [
            "strings-hold-no-lines",
            "diagnostics.place.line",
            "the line of a name leaves out the line feeds in strings",
        ],
        after!(RESOLVE, |input, result| result
            .problems
            .iter_mut()
            .for_each(|it| skip_lines_of_strings(&input, it))),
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
        [
            "end-is-on-last-line",
            "diagnostics.place.end",
            "an error at the end of the file is before its last line feed",
        ],
        misreport!(PARSE, UnexpectedToken, |input, problem| {
            let (text, start) = (input.source.text(), span_of(input, problem).start);
            if start as usize == text.len() && text.ends_with(b"\n") {
                problem.place = at(start - 1);
            }
        }),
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
        [
            "one-name-error",
            "diagnostics.all.names",
            "a name that nothing declares gets one error, however often it is read",
        ],
        after!(RESOLVE, |input, result| {
            let mut seen = HashSet::new();
            result.problems.retain(|it| {
                it.code != Code::UndefinedName
                    || seen.insert(&input.source.text()[span_of(&input, it).range()])
            });
        }),
    ),
    errors(
        [
            "builtins-checked-with-syntax",
            "diagnostics.all.syntax-first",
            "an assignment to a builtin is reported beside syntax errors",
        ],
        reject!(PARSE, AssignToBuiltin, |site| Kind::Assign { target, .. }
            if lx_runtime::Global::named(site.text_of(target)).is_some()
                && site.tree.error_regions().touches(Span { start: 0, end: u32::MAX })),
    ),
    errors(
        [
            "errors-at-token-end",
            "diagnostics.code.syntax",
            "`invalid-assignment-target` is placed after its `=`",
        ],
        misreport!(PARSE, InvalidAssignmentTarget, move_to_end),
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
        [
            "return-error-at-operand",
            "diagnostics.code.placement",
            "a misplaced `return` is reported at its operand",
        ],
        misreport!(RESOLVE, JumpNotLast, |input, problem| {
            if let Place::Node(id) = problem.place
                && let Kind::Return(Some(operand)) = input.tree[id].kind
            {
                problem.place = Place::Node(operand);
            }
        }),
    ),
    errors(
        [
            "open-string-at-file-end",
            "diagnostics.place.exact",
            "an unterminated string is reported at the end of the file",
        ],
        misreport!(PARSE, UnterminatedString, move_to_end),
    ),
    errors(
        [
            "bad-yield-is-bad-resume",
            "diagnostics.runtime.code",
            "a misplaced yield has the code `bad-resume`",
        ],
        Injection::Run(|run| recode(run, "bad-yield", "bad-resume")),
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
    errors(
        [
            "leaf-error-at-call",
            "diagnostics.runtime.innermost",
            "an error in a named function that calls nothing is at its call",
        ],
        Injection::Function(|function| {
            let is_leaf = function.code.ops.iter().all(|op| !matches!(op, Op::Call(_)));
            // A frame of the prelude is never the position of an error.
            if is_leaf && !function.is_module() && &*function.name != "fn" {
                function.file = PRELUDE_FILE.into();
            }
        }),
    ),
];

fn keep_first_error(result: &mut PassResult) {
    let mut errors = 0..;
    result.problems.retain(|problem| problem.severity != Severity::Error || errors.next() == Some(0));
}

fn move_to_end(input: &PassInput<'_>, problem: &mut Problem<Place>) {
    problem.place = at(span_of(input, problem).end);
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

fn skip_lines_of_strings(input: &PassInput<'_>, problem: &mut Problem<Place>) {
    let PassInput { source, tree, .. } = input;
    let start = span_of(input, problem).start;
    let strings = tree.descendants(input.parse_root).map(|id| &tree[id]);
    let earlier = strings.filter(|node| matches!(node.kind, Kind::Str(_)) && node.span.end <= start);
    let skipped: u32 =
        earlier.map(|node| source.position(node.span.end).line - source.position(node.span.start).line).sum();
    let position = source.position(start);
    if let Some(line) = source.line(position.line - skipped).filter(|_| skipped > 0) {
        problem.place = at(line.end.min(line.start + position.col));
    }
}
