//! Faults of the system library.

use lx_runtime::Args;

use super::Injection::{Native, Prelude};
use super::builtins::standard;
use super::{Fault, output};

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["basename-stops-at-slash", "system.path.basename", "`basename` of a path that ends in `/` is empty"],
        Native("Lx.path.basename", |rt, args| {
            if rt.heap[args.string(0)].ends_with(b"/") {
                Ok(rt.heap.text(""))
            } else {
                standard("Lx.path.basename", rt, args.0)
            }
        }),
    ),
    output(
        [
            "end-of-input-is-empty",
            "system.stdin.line",
            "`readLine` gives an empty string at the end of the input",
        ],
        Native("Lx.stdin.readLine", |rt, args| {
            let line = standard("Lx.stdin.readLine", rt, args.0)?;
            Ok(if line.is_nil() { rt.heap.text("") } else { line })
        }),
    ),
    output(
        ["crc-is-signed", "system.zlib.crc32", "a CRC with its top bit set is negative"],
        Native("Lx.zlib.crc32", |rt, args| {
            let crc = Args(&[standard("Lx.zlib.crc32", rt, args.0)?]).number(0);
            Ok(f64::from((crc as u32).cast_signed()).into())
        }),
    ),
    output(
        ["double-is-big-endian", "system.double-bytes", "the bytes of a double come most significant first"],
        Prelude("let bytes = Lx.doubleToUint8Array; Lx.doubleToUint8Array = x => reverse(bytes(x))"),
    ),
];
