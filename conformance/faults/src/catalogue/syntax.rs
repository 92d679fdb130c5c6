//! Faults of the lexer and the parser.

use lx_runtime::Global;
use lx_syntax::BinaryOp::{BitAnd, Equal, Subtract};
use lx_syntax::{Kind, Symbol};

use super::{Fault, Injection, errors, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["shebang-is-code", "lexical.source.shebang", "a first line that starts with `#!` is read as code"],
        Injection::Source("#!", "# "),
    ),
    output(
        ["names-ignore-case", "lexical.name.distinct", "names that differ only in case are one name"],
        rewrite!(PARSE, |site| mut kind @ (Kind::Name(_) | Kind::Binder(_)) => {
            if let Kind::Name(name) | Kind::Binder(name) = &mut kind
                && Global::named(site.tree.bytes(*name)).is_none()
            {
                *name = respell(site, *name, <[u8]>::to_ascii_lowercase);
            }
            kind
        }),
    ),
    output(
        [
            "leading-zero-is-octal",
            "lexical.number.decimal",
            "a whole number that starts with 0 is read as octal",
        ],
        rewrite!(PARSE, |site| Kind::Number(decimal) if site.text().starts_with(b"0") => {
            let octal = u32::from_str_radix(&String::from_utf8_lossy(site.text()), 8);
            Kind::Number(octal.map_or(decimal, f64::from))
        }),
    ),
    output(
        ["escape-e-is-unknown", "lexical.string.escape", "`\\e` stands for the letter e"],
        rewrite!(PARSE, |site| Kind::Str(text) => Kind::Str(respell(site, text, |bytes| {
            bytes.iter().map(|&byte| if byte == 0x1B { b'e' } else { byte }).collect()
        }))),
    ),
    output(
        [
            "strings-are-repaired",
            "lexical.string.bytes",
            "bytes of a literal that are not UTF-8 are replaced",
        ],
        rewrite!(PARSE, |site| Kind::Str(text) => {
            Kind::Str(respell(site, text, |bytes| String::from_utf8_lossy(bytes).into_owned().into_bytes()))
        }),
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
    output(
        ["trailing-comma-adds-nil", "syntax.list.trailing-comma", "a trailing comma adds a nil to an array"],
        rewrite!(PARSE, |site| Kind::Array(mut items) if ends_in_comma(site.text()) => {
            items.push(site.add(Kind::Nil));
            Kind::Array(items)
        }),
    ),
    errors(
        ["enum-values-may-repeat", "syntax.enum.unique-value", "two members of an enum can have one value"],
        overlook!(PARSE, DuplicateEnumValue),
    ),
];

fn respell(site: &mut Site<'_>, symbol: Symbol, change: fn(&[u8]) -> Vec<u8>) -> Symbol {
    site.tree.intern(change(site.tree.bytes(symbol)))
}

fn ends_in_comma(list: &[u8]) -> bool {
    list.strip_suffix(b"]").is_some_and(|inside| inside.trim_ascii_end().ends_with(b","))
}
