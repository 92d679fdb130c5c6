//! Faults of the builtins that are written in Lx.

use lx_syntax::{Kind, Span};

use super::{Fault, errors, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["first-of-nil-is-nil", "builtin.first", "`first(nil)` gives nil, with no error"],
        wrap!(first, "items => if items != nil { real(items) }"),
    ),
    output(
        ["last-off-by-one", "builtin.last", "`last` reads one past the end"],
        wrap!(last, "items => items[len(items)]"),
    ),
    output(
        ["each-gives-items", "builtin.each", "`each` gives its sequence, not nil"],
        wrap!(each, "fn(items, f) { real(items, f); items }"),
    ),
    output(
        ["map-passes-index", "builtin.map", "`map` passes the index to its callback"],
        wrap!(map, "(items, f) => collect item, index in items { f(item, index) }"),
    ),
    output(
        ["fold-omits-index", "builtin.fold", "`fold` passes no index to its callback"],
        wrap!(fold, "(items, acc, f) => real(items, acc, (a, b) => f(a, b))"),
    ),
    output(
        ["each-walks-a-copy", "builtin.prelude.length", "`each` reads all its items before the first call"],
        wrap!(each, "(items, f) => real(collect item in items { item }, f)"),
    ),
    output(
        ["each-accepts-nil", "builtin.prelude.not-iterable", "`each` takes nil for an empty array"],
        wrap!(each, "(items, f) => real(if items == nil { [] } else { items }, f)"),
    ),
    output(
        [
            "callback-checked-early",
            "builtin.prelude.not-callable",
            "`map` refuses a callback that it never needs",
        ],
        wrap!(map, r#"(items, f) => if items and type(f) != "fn" { f() } else { real(items, f) }"#),
    ),
    output(
        ["sort-swallows-errors", "builtin.prelude.error", "`sort` takes an error in its callback for false"],
        wrap!(sort, r#"(items, f) => real(items, if type(f) == "fn" { (a, b) => Lx.pcall(f, a, b).value })"#),
    ),
    errors(
        [
            "prelude-calls-lose-lines",
            "builtin.prelude.line",
            "an error of `first` or `last` is reported at line 1",
        ],
        rewrite!(LOWER, |site| Kind::Call { callee, args } => {
            if ["first", "last"].iter().any(|name| site.kind(callee) == Kind::Name(site.tree.intern(name))) {
                site.tree[site.id].span = Span::default();
            }
            Kind::Call { callee, args }
        }),
    ),
    output(
        ["sort-needs-true", "builtin.sort", "`sort` takes any result of its callback but `true` for false"],
        wrap!(sort, "(items, f) => real(items, (a, b) => f(a, b) == true)"),
    ),
    output(
        ["sort-in-place", "builtin.sort.copy", "`sort` stores its result in the array that it was given"],
        wrap!(
            sort,
            r#"fn(items, f) {
                 let sorted = real(items, f)
                 if type(items) == "array" { for item, index in sorted { items[index] = item } }
                 sorted
               }"#
        ),
    ),
    output(
        [
            "sort-asks-backwards",
            "builtin.sort.merge",
            "`sort` takes the left item unless the right comes before it",
        ],
        wrap!(sort, "(items, f) => real(items, (a, b) => !f(b, a))"),
    ),
];
