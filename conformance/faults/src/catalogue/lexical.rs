//! Faults of the lexer.

use lx_runtime::Global;
use lx_syntax::{Kind, Symbol};

use super::{Fault, Injection, errors, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        ["mark-takes-columns", "lexical.source.utf8-mark", "a UTF-8 byte order mark counts as three spaces"],
        Injection::Bytes(|bytes| Some([b"   ", bytes.strip_prefix(b"\xEF\xBB\xBF")?].concat())),
    ),
    output(
        ["utf16-is-little-endian", "lexical.source.utf16", "big-endian UTF-16 is read as little-endian"],
        Injection::Bytes(|bytes| Some([b"\xFF\xFE", bytes.strip_prefix(b"\xFE\xFF")?].concat())),
    ),
    errors(
        [
            "utf16-odd-byte-dropped",
            "lexical.source.utf16-invalid",
            "half a code unit at the end of UTF-16 is ignored",
        ],
        Injection::Bytes(|bytes| {
            bytes.starts_with(b"\xFF\xFE").then(|| bytes[..bytes.len() / 2 * 2].to_vec())
        }),
    ),
    output(
        [
            "comment-is-decoded",
            "lexical.source.not-utf8",
            "a cut UTF-8 sequence swallows the line feed after a comment",
        ],
        misread!(Comment, r"[\xC0-\xFF](\n)" => " "),
    ),
    output(
        ["shebang-is-code", "lexical.source.shebang", "a first line that starts with `#!` is read as code"],
        Injection::Source("#!", "# "),
    ),
    errors(
        ["crlf-is-two-lines", "lexical.source.line-end", "a carriage return and a line feed end a line each"],
        Injection::Source("\r\n", "\n\n"),
    ),
    output(
        [
            "lone-return-is-no-space",
            "lexical.space",
            "a carriage return is white space only before a line feed",
        ],
        misread!(Code, r"(\r)[^\n]" => "@"),
    ),
    output(
        [
            "backslash-continues-comment",
            "lexical.comment",
            "a comment that ends in a backslash takes the next line too",
        ],
        misread!(Comment, r"\\(\n)" => " "),
    ),
    output(
        ["comment-is-ascii", "lexical.comment.bytes", "a byte beyond ASCII ends a comment"],
        misread!(Comment, r"()[\x80-\xFF]" => "\n"),
    ),
    errors(
        ["split-shift-is-joined", "lexical.token.longest", "`< <` is read as `<<`"],
        misread!(Code, r"<(\s+)<" => ""),
    ),
    errors(
        ["split-map-opener-is-joined", "lexical.token.map-open", "`. {` opens a map"],
        misread!(Code, r"\.(\s+)\{" => ""),
    ),
    errors(
        ["no-break-space-is-space", "lexical.token.unexpected", "a no-break space is white space"],
        misread!(Code, r"(\xC2\xA0)" => " "),
    ),
    output(
        ["while-is-reserved", "lexical.name", "`while` is a keyword that means `for`"],
        misread!(Code, r"\b(while)\b" => "for"),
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
    errors(
        ["in-is-contextual", "lexical.keyword", "`in` can name a variable"],
        misread!(Code, r"\blet\s+in()\b" => "_"),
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
    errors(
        ["digits-have-separators", "lexical.number.end", "`1_000` is one number"],
        misread!(Code, r"\b\d+(_)\d" => ""),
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
        [
            "strings-lose-indentation",
            "lexical.string.multiline",
            "spaces after a line feed in a string are dropped",
        ],
        misread!(Str, r"\n( +)" => ""),
    ),
    output(
        ["escape-e-is-unknown", "lexical.string.escape", "`\\e` stands for the letter e"],
        rewrite!(PARSE, |site| Kind::Str(text) => Kind::Str(respell(site, text, |bytes| {
            bytes.iter().map(|&byte| if byte == 0x1B { b'e' } else { byte }).collect()
        }))),
    ),
    output(
        ["escape-zero-is-known", "lexical.string.other-escape", "`\\0` stands for the byte 0"],
        misread!(Str, r"\\\\|(\\0)" => "\0"),
    ),
    errors(
        ["file-end-closes-string", "lexical.string.unterminated", "the end of the file closes a string"],
        misread!(Str, r#"(?s)\A"(?:[^"\\]|\\.)*()\z"# => "\""),
    ),
];

fn respell(site: &mut Site<'_>, symbol: Symbol, change: fn(&[u8]) -> Vec<u8>) -> Symbol {
    site.tree.intern(change(site.tree.bytes(symbol)))
}
