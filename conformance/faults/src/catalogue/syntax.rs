//! Faults of the parser.

use lx_syntax::BinaryOp::{BitAnd, Equal, Subtract};
use lx_syntax::{Kind, Param, UnaryOp};

use super::{Fault, Injection, errors, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        ["file-end-closes-block", "syntax.error", "the end of the file closes a block"],
        misread!(Code, r"(?:\A|\s)\{[^{}]*()\z" => "}"),
    ),
    output(
        ["block-starts-with-item", "syntax.items.separator", "a block cannot start with a semicolon"],
        misread!(Code, r"\{\s*(;)" => ","),
    ),
    output(
        ["newline-ends-item", "syntax.items.greedy", "a line that starts with `-` starts a new item"],
        Injection::Source("\n-", ";\n-"),
    ),
    output(
        ["bit-and-binds-tighter", "syntax.precedence", "`a & b == c` is read as `(a & b) == c`"],
        rewrite!(PARSE, |site| Kind::Binary { op: BitAnd, left, right } => {
            let (b, c) = site.bare(right, Equal)?;
            let masked = site.binary(site.kind(left), BitAnd, b);
            site.binary(masked, Equal, c)
        }),
    ),
    output(
        ["minus-groups-right", "syntax.associativity", "`a - b - c` is read as `a - (b - c)`"],
        rewrite!(PARSE, |site| Kind::Binary { op: Subtract, left, right } => {
            let (a, b) = site.bare(left, Subtract)?;
            let rest = site.binary(b, Subtract, site.kind(right));
            site.binary(a, Subtract, rest)
        }),
    ),
    errors(
        ["plus-is-prefix", "syntax.prefix", "there is a prefix `+`"],
        misread!(Code, r"[(,=]\s*(\+)" => ""),
    ),
    output(
        ["map-takes-no-field", "syntax.postfix", "a map literal with entries cannot be followed by a field"],
        reject!(PARSE, UnexpectedToken, |site| Kind::Field { object, .. }
            if matches!(site.kind(object), Kind::Map(entries) if !entries.is_empty())
                && site.is_bare(object)),
    ),
    errors(
        ["parentheses-hold-items", "syntax.group", "`(a; b)` is read as a block"],
        misread!(Code, r"(\()[^(){};]*;[^(){}]*(\))" => "{", "}"),
    ),
    output(
        [
            "if-item-ends-at-brace",
            "syntax.primary.continue",
            "a `-` after an `if` that starts an item starts another item",
        ],
        rewrite!(PARSE, |site| Kind::Binary { op: Subtract, left, right }
            if site.is_item() && matches!(site.kind(left), Kind::If { .. }) && site.is_bare(left) => {
            Kind::Sequence(vec![left, site.add(Kind::Unary { op: UnaryOp::Negate, operand: right })])
        }),
    ),
    output(
        [
            "let-operand-ends-early",
            "syntax.primary.open",
            "`a * let b = c + d` is read as `(a * let b = c) + d`",
        ],
        rewrite!(PARSE, |site| Kind::Binary { op, left, right } if site.is_bare(right) => {
            let Kind::Let { binder, value: Some(value) } = site.kind(right) else { return None };
            let Kind::Binary { op: outer, left: c, right: d } = site.kind(value) else { return None };
            let first = site.binary(site.kind(left), op, Kind::Let { binder, value: Some(c) });
            site.binary(first, outer, site.kind(d))
        }),
    ),
    output(
        [
            "assignment-groups-left",
            "syntax.assign.right",
            "`a = b = c` is read as `(a = b) = c`, and so rejected",
        ],
        reject!(PARSE, InvalidAssignmentTarget, |site| Kind::Assign { value, .. }
            if matches!(site.kind(value), Kind::Assign { .. }) && site.is_bare(value)),
    ),
    errors(
        ["target-in-parentheses", "syntax.assign.target", "`(a) = 1` assigns to `a`"],
        misread!(Code, r"(?:\A|;)\s*(\()\w+(\))\s*=[^=>]" => "", ""),
    ),
    errors(
        [
            "enum-needs-no-comma",
            "syntax.list.comma",
            "the comma after an enum's first member can be left out",
        ],
        misread!(Code, r"\benum\s*\{\s*\w+(\s+)\w" => ","),
    ),
    output(
        ["trailing-comma-adds-nil", "syntax.list.trailing-comma", "a trailing comma adds a nil to an array"],
        rewrite!(PARSE, |site| Kind::Array(mut items) if ends_in_comma(site.text()) => {
            items.push(site.add(Kind::Nil));
            Kind::Array(items)
        }),
    ),
    errors(
        ["pattern-needs-no-value", "syntax.let", "a pattern needs no initializer"],
        misread!(Code, r"\blet\s*\.\{[^{}]*\}()\s*;" => "= .{}"),
    ),
    errors(
        ["let-initializes-let", "syntax.let.nested", "an initializer can start with `let`"],
        misread!(Code, r"\blet\s+\w+\s*=\s*()let\b[^\n;]*()" => "(", ")"),
    ),
    errors(
        ["pattern-takes-default", "syntax.pattern", "a default value in a pattern is accepted, and ignored"],
        misread!(Code, r"\blet\s*\.\{[\w\s,:]*(=[^,{}]*)" => ""),
    ),
    errors(
        ["parameters-are-optional", "syntax.function", "`fn f { }` is a function without parameters"],
        misread!(Code, r"(?:\A|[^.\w])fn\s+\w+()\s*\{" => "()"),
    ),
    output(
        [
            "lambda-lookahead-is-flat",
            "syntax.lambda",
            "the search for `=>` stops at the first `)`, even inside a default",
        ],
        reject!(PARSE, UnexpectedToken, |site| Kind::Function(function)
            if site.text().starts_with(b"(") && function.params.iter().any(|it| holds_parenthesis(site, it))),
    ),
    output(
        ["lambda-takes-call", "syntax.lambda.block", "`x => { x }(3)` is read as `x => ({ x }(3))`"],
        rewrite!(PARSE, |site| Kind::Call { callee, args }
            if site.is_bare(callee) && !site.text().starts_with(b"fn") => {
            let Kind::Function(mut lambda) = site.kind(callee) else { return None };
            lambda.body = site.add(Kind::Call { callee: lambda.body, args });
            Kind::Function(lambda)
        }),
    ),
    output(
        ["newline-ends-return", "syntax.return", "a `return` at the end of a line has no operand"],
        misread!(Code, r"(?:\A|[^.\w])return *(\n)" => ";"),
    ),
    errors(
        ["else-takes-call", "syntax.if", "a call after `else` needs no braces"],
        misread!(Code, r"[^.\w]else\s+()\w+\([^()]*\)()\s*(?:;|\z)" => "{", "}"),
    ),
    errors(
        ["header-in-parentheses", "syntax.loop.header", "`for (x in a) { }` is accepted"],
        misread!(Code, r"\bfor\s*(\()\w+\s+in\b[^()]*(\))" => " ", " "),
    ),
    errors(
        ["string-is-key", "syntax.map.key", "the first key of a map can be a bare string"],
        misread!(Code, r#"\.\{\s*()"[^"]*"()\s*:"# => "[", "]"),
    ),
    errors(
        ["keyword-has-shorthand", "syntax.map.shorthand", "`.{ true }` means `.{ true: true }`"],
        misread!(Code, r"\.\{\s*true()\s*[,}]" => ": true"),
    ),
    errors(
        ["number-is-field", "syntax.field", "`[1].0` is read as `[1][0]`"],
        misread!(Code, r"[\])](\.)\d+()" => "[", "]"),
    ),
    errors(
        ["enum-takes-name", "syntax.enum", "a name after `enum` is accepted, and ignored"],
        misread!(Code, r"(?:\A|[^.\w])enum(\s+\w+)\s*\{" => ""),
    ),
    errors(
        ["enum-start-is-truncated", "syntax.enum.integer", "the fraction of an enum's start is dropped"],
        misread!(Code, r"(?:\A|[^.\w])enum\s*\(\d+(\.\d+)" => ""),
    ),
    errors(
        ["enum-names-may-repeat", "syntax.enum.unique-name", "two members of an enum can have one name"],
        overlook!(PARSE, DuplicateEnumName),
    ),
    errors(
        ["enum-values-may-repeat", "syntax.enum.unique-value", "two members of an enum can have one value"],
        overlook!(PARSE, DuplicateEnumValue),
    ),
    errors(
        ["arrow-ends-at-call", "syntax.arrow", "`x->f()[0]` is read as `(x->f())[0]`"],
        rewrite!(PARSE, |site| Kind::Arrow { input, call } => {
            let Kind::Index { object, index } = site.kind(call) else { return None };
            Kind::Index { object: site.add(Kind::Arrow { input, call: object }), index }
        }),
    ),
    errors(
        [
            "import-is-operand",
            "syntax.import",
            "an `import` needs no parentheses after an arithmetic operator",
        ],
        misread!(Code, r#"[-+*/]\s*()import\s*"[^"]*"()"# => "(", ")"),
    ),
];

fn ends_in_comma(list: &[u8]) -> bool {
    list.strip_suffix(b"]").is_some_and(|inside| inside.trim_ascii_end().ends_with(b","))
}

fn holds_parenthesis(site: &Site<'_>, param: &Param) -> bool {
    param.default.is_some_and(|default| site.text_of(default).contains(&b')'))
}
