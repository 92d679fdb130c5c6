//! Faults of indexing, and of arrays, maps, enums and strings.

use std::collections::HashSet;

use lx_syntax::{Entry, Kind, UnaryOp};

use super::evaluation::is_builtin;
use super::{Fault, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["field-call-passes-object", "eval.field", "`o.f()` on a variable passes `o` as an argument"],
        rewrite!(PARSE, |site| Kind::Call { callee, args } if args.is_empty() => {
            let Kind::Field { object, .. } = site.kind(callee) else { return None };
            let variable @ Kind::Name(_) = site.kind(object) else { return None };
            (!is_builtin(site, object)).then(|| Kind::Call { callee, args: vec![site.add(variable)] })?
        }),
    ),
    output(
        ["number-has-elements", "eval.index.not-indexable", "indexing a number gives nil"],
        template!("A[N]" => r#"if type(a) != "number" { a[N] }"#),
    ),
    output(
        ["string-index-converted", "eval.index.type", "a string that indexes an array is read as a number"],
        template!("A[S]" => r#"a[if type(a) == "array" { tonumber(S) } else { S }]"#),
    ),
    output(
        ["index-rounded-down", "eval.index.whole", "a literal index of an array is rounded down"],
        template!("A[N]" => r#"a[if type(a) == "array" { Math.floor(N) } else { N }]"#),
    ),
    output(
        ["nil-key-reads-nil", "eval.key.type", "reading a map with the key `nil` gives nil"],
        template!("A[nil]" => r#"if type(a) != "map" { a[nil] }"#),
    ),
    output(
        ["string-store-ignored", "eval.store.not-assignable", "a store into a string is ignored"],
        template!("A[B] = C" => r#"if type(a) == "string" { c } else { a[b] = c }"#),
    ),
    output(
        ["lone-nil-dropped", "eval.array.literal", "`[nil]` is an empty array"],
        template!("[nil]" => "[]"),
    ),
    output(
        ["negative-index-mirrors", "eval.array.read", "`a[-i]` reads `a[i]`"],
        rewrite!(PARSE, |site| Kind::Index { object, index } => match site.kind(index) {
            Kind::Unary { op: UnaryOp::Negate, operand } => Kind::Index { object, index: operand },
            _ => return None,
        }),
    ),
    output(
        ["array-store-gives-nil", "eval.array.store", "a store into an array gives nil"],
        template!("A[B] = C" => r#"let stored = a[B] = C; if type(a) != "array" { stored }"#),
    ),
    output(
        ["store-at-end-appends", "eval.array.store-outside", "a store just past the end of an array appends"],
        template!(
            "A[B] = C" => r#"if type(a) == "array" and b == len(a) { push(a, c); c } else { a[b] = c }"#
        ),
    ),
    output(
        [
            "first-key-stands",
            "eval.map.literal",
            "of two entries of a literal with one key, the first stands",
        ],
        rewrite!(PARSE, |site| Kind::Map(mut entries) => {
            let mut seen = HashSet::new();
            entries.retain(|entry| !matches!(site.kind(entry.key), Kind::Str(key) if !seen.insert(key)));
            Kind::Map(entries)
        }),
    ),
    output(
        ["reading-adds-entry", "eval.map.read", "reading an absent key adds an entry for it"],
        template!("A[B]" => r#"if type(a) == "map" and a[b] == nil { a[b] = nil } else { a[b] }"#),
    ),
    output(
        [
            "map-store-gives-old-value",
            "eval.map.store",
            "a store into a map gives the value that it replaces",
        ],
        template!("A[B] = C" => r#"if type(a) == "map" { [a[b], a[b] = c][0] } else { a[b] = c }"#),
    ),
    output(
        ["nil-entry-omitted", "eval.map.nil", "a map literal leaves out an entry whose value is `nil`"],
        rewrite!(PARSE, |site| Kind::Map(mut entries) => {
            entries.retain(|entry| site.kind(entry.value) != Kind::Nil);
            Kind::Map(entries)
        }),
    ),
    output(
        ["numeric-string-key-converted", "eval.map.key", "`m[\"1\"]` reads the entry for 1"],
        template!("A[S]" => r#"a[if type(a) == "map" and str(tonumber(S)) == S { tonumber(S) } else { S }]"#),
    ),
    output(
        ["enum-counts-positions", "eval.enum.values", "each member of an enum has its position as its value"],
        rewrite!(PARSE, |site| Kind::Enum(members) => {
            let number = |(member, position): (Entry, u32)| {
                Entry { value: site.add(Kind::Number(position.into())), ..member }
            };
            Kind::Enum(members.into_iter().zip(0..).map(number).collect())
        }),
    ),
    output(
        [
            "enum-looks-up-names",
            "eval.enum.read",
            "indexing an enum with a number gives the name of that member",
        ],
        template!("A[N]" => r#"if type(a) == "enum" { nameOf(a, N) } else { a[N] }"#),
    ),
    output(
        ["prepending-appends", "eval.string.concat", "`s = t + s` is computed as `s = s + t`"],
        template!("X = A + X" => "X = X + a"),
    ),
    output(
        ["string-index-from-end", "eval.string.index", "a negative index of a string counts from its end"],
        template!("A[-N]" => r#"a[if type(a) == "string" and N > 0 { len(a) - N } else { -N }]"#),
    ),
    output(
        [
            "equality-stops-at-zero-byte",
            "eval.string.counted",
            "`==` compares two joined strings only up to a byte 0",
        ],
        template!(
            "A + B == C + D" =>
                r#"let pair = collect sum in [A + B, C + D] {
                     if type(sum) == "string" { split(sum + chr(0), chr(0))[0] } else { sum }
                   }
                   pair[0] == pair[1]"#
        ),
    ),
];
