//! Faults in how a program ends, in values and their equality, and in the types that operators accept.

use lx_syntax::BinaryOp::NotEqual;
use lx_syntax::{Kind, LogicalOp};

use super::{Fault, errors, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["false-is-failure", "eval.program.ok", "a program whose last item is `false` ends with exit code 1"],
        rewrite!(PARSE, |site| Kind::Block(mut items) if site.parent().is_none() => {
            let last = items.pop().filter(|&last| site.kind(last) == Kind::Bool(false))?;
            items.push(site.template("Lx.exit(1)", last));
            Kind::Block(items)
        }),
    ),
    errors(
        [
            "dead-branch-unchecked",
            "eval.program.rejected",
            "a branch under `if false` is dropped before it is checked",
        ],
        template!("if false { BODY }" => "nil"),
    ),
    output(
        [
            "partial-line-lost",
            "eval.program.raised",
            "an uncaught error loses the output after the last line feed",
        ],
        template!(
            "print(ARGS)" => r#"let text = join([ARGS], " "); shared = (shared or "") + text; nil"#,
            "println(ARGS)" =>
                r#"let text = join([ARGS], " "); println((shared or "") + text); shared = nil"#;
            finally r#"print(shared or "")"#
        ),
    ),
    output(
        [
            "variable-keeps-type",
            "eval.value.dynamic",
            "a string that is assigned to a numeric variable is converted",
        ],
        template!("X = S" => r#"X = if type(X) == "number" { tonumber(S) } else { S }"#),
    ),
    output(
        ["assignment-copies-array", "eval.value.shared", "`a = b` copies an array"],
        template!("X = Y" => r#"X = if type(Y) == "array" { slice(Y, 0) } else { Y }"#),
    ),
    output(
        [
            "constant-array-built-once",
            "eval.value.fresh",
            "an array literal of one number is built only once",
        ],
        template!("[N]" => "memo = memo or [N]"),
    ),
    output(
        [
            "assigning-nil-frees",
            "eval.value.alive",
            "assigning nil to a variable frees its array, whatever else holds it",
        ],
        template!("X = nil" => r#"if type(X) == "array" { for len(X) > 0 { pop(X) } }; X = nil"#),
    ),
    output(
        ["zero-is-false", "eval.truth", "the condition of an `if` counts 0 as false"],
        rewrite!(PARSE, |site| Kind::If { condition, then, otherwise } => {
            let condition = site.first(condition, |site, value| {
                let is_not_zero = site.binary(value.clone(), NotEqual, Kind::Number(0.0));
                Kind::Logical { op: LogicalOp::And, left: site.add(is_not_zero), right: site.add(value) }
            });
            Kind::If { condition: site.add(condition), then, otherwise }
        }),
    ),
    output(["double-not-dropped", "eval.not", "`!!a` gives `a`"], template!("!!A" => "A")),
    output(
        ["and-gives-false", "eval.and", "`nil and b` gives false, not nil"],
        rewrite!(PARSE, |site| Kind::Logical { op: op @ LogicalOp::And, left, right } => {
            let negated = site.not(site.kind(left));
            let left = site.not(negated);
            Kind::Logical { op, left: site.add(left), right }
        }),
    ),
    output(
        ["or-is-eager", "eval.or", "a call on the right of `or` is made even when the left is true"],
        rewrite!(PARSE, |site| Kind::Logical { op: op @ LogicalOp::Or, left, right }
            if matches!(site.kind(right), Kind::Call { .. }) =>
        {
            site.first(left, |site, left| {
                site.first(right, |site, right| {
                    Kind::Logical { op, left: site.add(left), right: site.add(right) }
                })
            })
        }),
    ),
    output(
        ["nil-equals-false", "eval.equal.types", "`a == false` is computed as `!a`"],
        template!("A == false" => "!A"),
    ),
    output(
        ["joined-string-not-interned", "eval.equal.plain", "a string that `+` has just made equals no other"],
        template!("A + B == C" => r#"let sum = A + B; sum == C and type(sum) != "string""#),
    ),
    output(
        ["empty-arrays-equal", "eval.equal.identity", "all empty arrays are equal"],
        template!(
            "A == B" => r#"a == b or type(a) == "array" and type(b) == "array" and len(a) + len(b) == 0"#
        ),
    ),
    output(
        [
            "not-equal-is-ordered",
            "eval.equal.negation",
            "on numbers, `a != b` is computed as `a < b or a > b`",
        ],
        template!(
            "A != B" =>
                r#"if type(a) == "number" and type(b) == "number" { a < b or a > b } else { a != b }"#
        ),
    ),
    output(
        ["array-literals-add", "eval.operand.add", "`+` of two array literals is folded into one array"],
        template!("[LEFT] + [RIGHT]" => "[LEFT, RIGHT]"),
    ),
    output(
        ["times-one-unchecked", "eval.operand.number", "`a * 1` gives `a`, whatever its type"],
        template!("A * 1" => "A"),
    ),
    output(
        [
            "string-literals-ordered",
            "eval.operand.compare",
            "`<` of two string literals is folded by their byte order",
        ],
        template!("S < T" => "stringLess(S, T)"),
    ),
];
