//! Faults of the system library.

use lx_runtime::Args;

use super::Injection::{Native, Prelude};
use super::{Fault, output};
use crate::wrap::standard;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["path-is-converted", "system.args", "`Lx.fs.readFile` takes the text of any value for a path"],
        wrap!(Lx.fs.readFile, "path => real(str(path))"),
    ),
    output(["cwd-is-relative", "system.fs.cwd", "`Lx.fs.cwd` gives `.`"], wrap!(Lx.fs.cwd, r#"() => ".""#)),
    output(
        ["folders-do-not-exist", "system.fs.exists", "`Lx.fs.exists` is false for a folder"],
        wrap!(Lx.fs.exists, r#"path => real(path) and Lx.fs.stat(path).type != "dir""#),
    ),
    output(
        ["mtime-in-milliseconds", "system.fs.stat", "`mtime` counts milliseconds"],
        wrap!(Lx.fs.stat, "fn(path) { let it = real(path); if it { it.mtime = it.mtime * 1000 } it }"),
    ),
    output(
        ["realpath-keeps-missing", "system.fs.realpath", "`realpath` gives back a path that names nothing"],
        wrap!(Lx.fs.realpath, "path => real(path) or path"),
    ),
    output(
        ["files-read-as-text", "system.fs.read", "`readFile` turns CRLF into LF"],
        wrap!(Lx.fs.readFile, r#"path => replace(real(path), "\r\n", "\n")"#),
    ),
    output(
        [
            "write-does-not-truncate",
            "system.fs.write",
            "`writeFile` leaves the end of a longer file in place",
        ],
        wrap!(
            Lx.fs.writeFile,
            r#"fn(path, bytes) {
                 let old = Lx.pcall(Lx.fs.readFile, path).value or ""
                 real(path, bytes + substr(old, len(bytes)))
               }"#
        ),
    ),
    output(
        ["path-ends-at-zero", "system.fs.zero-byte", "`Lx.fs.exists` reads a path up to its first byte 0"],
        wrap!(Lx.fs.exists, "path => real(upToZero(path))"),
    ),
    output(
        ["join-never-restarts", "system.path.join", "`Lx.path.join` appends a segment that begins with `/`"],
        Native("Lx.path.join", |rt, args| {
            let mut segments = args.0.to_vec();
            for (index, segment) in segments.iter_mut().enumerate().skip(1) {
                if let Some(rest) = rt.heap[args.string(index)].strip_prefix(b"/").map(<[u8]>::to_vec) {
                    *segment = rt.heap.string(rest);
                }
            }
            standard("Lx.path.join", rt, &segments)
        }),
    ),
    output(
        ["dirname-can-be-empty", "system.path.dirname", "`dirname` of a bare name is empty, not `.`"],
        wrap!(Lx.path.dirname, r#"path => if real(path) == "." { "" } else { real(path) }"#),
    ),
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
        ["read-all-ends-in-nil", "system.stdin.all", "`readAll` gives nil at the end of the input"],
        wrap!(Lx.stdin.readAll, r#"fn() { let rest = real(); if rest != "" { rest } }"#),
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
        ["byte-count-rounds-up", "system.stdin.bytes", "`readBytes` rounds the fraction of a count up"],
        coerce!("Lx.stdin.readBytes", f64::ceil),
    ),
    output(
        ["read-fd-takes-fractions", "system.stdin.fd", "`readFd` drops the fraction of a count"],
        coerce!("Lx.stdin.readFd", f64::trunc),
    ),
    output(
        ["poll-misses-the-end", "system.stdin.poll", "`poll` is false at the end of the input"],
        Native("Lx.stdin.poll", |rt, args| {
            standard("Lx.stdin.poll", rt, args.0)?;
            Ok(rt.host.input().and_then(|input| input.fill_buf()).is_ok_and(|rest| !rest.is_empty()).into())
        }),
    ),
    output(
        [
            "unbuffered-drops-buffer",
            "system.stdin.unbuffered",
            "`unbuffered` loses what `readLine` has read ahead",
        ],
        with_tools!(
            "let .{ readLine, readAll } = Lx.stdin; let buffers = true; let holds = false
             Lx.stdin.readLine = fn(prompt) { holds = buffers; apply(readLine, [prompt]) }
             Lx.stdin.unbuffered = fn() { if holds { readAll() } buffers = holds = false; nil }"
        ),
    ),
    output(
        ["putc-writes-seven-bits", "system.stdout.putc", "`putc` clears the top bit of each byte"],
        coerce!("Lx.stdout.putc", |code| code % 128.0),
    ),
    output(
        ["flush-gives-status", "system.flush", "`Lx.stdout.flush` gives 0, as `fflush` does"],
        wrap!(Lx.stdout.flush, "() => real() or 0"),
    ),
    output(
        ["stderr-is-always-a-tty", "system.tty", "standard error always counts as a terminal"],
        wrap!(Lx.stderr.isTTY, "() => true"),
    ),
    output(
        ["size-has-a-fallback", "system.term.absent", "without a terminal, `getSize` gives 24 by 80"],
        wrap!(Lx.term.getSize, "() => Lx.pcall(real).value or .{ rows: 24, cols: 80 }"),
    ),
    output(
        [
            "mouse-reset-only-if-set",
            "system.term.mouse",
            "`disableMouseTracking` writes nothing unless tracking is on",
        ],
        Prelude(
            "let .{ enableMouseTracking: enable, disableMouseTracking: disable } = Lx.term; let on = false
             Lx.term.enableMouseTracking = fn() { on = true; enable() }
             Lx.term.disableMouseTracking = () => if on { on = false; disable() }",
        ),
    ),
    output(
        [
            "env-value-ends-at-equals",
            "system.env",
            "the value of an environment variable ends at its first `=`",
        ],
        Prelude(r#"for name in keys(Lx.env) { Lx.env[name] = split(Lx.env[name], "=")[0] or "" }"#),
    ),
    output(["version-is-unset", "system.version", "`Lx.version` is empty"], Prelude(r#"Lx.version = """#)),
    output(
        ["globals-omit-prelude", "system.globals", "`Lx.globals` leaves out the functions of the prelude"],
        wrap!(Lx.globals, "() => (real() |filter: !prelude[$item])"),
    ),
    output(
        ["nanotime-in-microseconds", "system.date.now", "`Date.nanotime` counts microseconds"],
        wrap!(Date.nanotime, "() => real() / 1000"),
    ),
    output(
        ["sleep-in-whole-seconds", "system.sleep", "`Lx.sleep` drops the fraction of a second"],
        coerce!("Lx.sleep", f64::trunc),
    ),
    output(
        [
            "format-rounds-seconds",
            "system.date.format",
            "`Date.format` rounds an instant to the nearest second",
        ],
        coerce!("Date.format", |instant| instant + 500.0),
    ),
    output(
        [
            "week-year-is-calendar-year",
            "system.date.conversions",
            "`%G` writes the year of the date, not of its week",
        ],
        wrap!(Date.format, r#"(at, format) => apply(real, [at, format and replace(format, "%G", "%Y")])"#),
    ),
    output(
        [
            "format-has-a-buffer",
            "system.date.literal",
            "`Date.format` cuts its result to a buffer of 48 bytes",
        ],
        wrap!(Date.format, "(at, format) => substr(apply(real, [at, format]), 0, 47)"),
    ),
    output(
        ["format-ends-at-zero", "system.date.zero-byte", "a format ends at its first byte 0"],
        wrap!(Date.format, "(at, format) => apply(real, [at, upToZero(format)])"),
    ),
    output(
        ["parse-ignores-summer-time", "system.date.zone", "`Date.parse` uses the offset of January all year"],
        Native("Date.parse", |rt, args| {
            let instant = Args(&[standard("Date.parse", rt, args.0)?]).number(0);
            let saving = rt.host.utc_offset(instant as i64 / 1000) - rt.host.utc_offset(0);
            Ok((instant + f64::from(saving) * 1000.0).into())
        }),
    ),
    output(
        ["dates-are-at-noon", "system.date.parse", "a text with no time of day names noon"],
        wrap!(
            Date.parse,
            r#"fn(text, format) {
                 let timed = range("HITRXrc") |some: contains(format, "%" + $item)
                 real(text, format) + if timed { 0 } else { 12 * 3600000 }
               }"#
        ),
    ),
    output(
        ["afternoon-is-ignored", "system.date.parse.fields", "`%p` does not affect `%I`"],
        wrap!(Date.parse, r#"(text, format) => real(text, replace(format, "%I", "%H"))"#),
    ),
    output(
        ["leap-second-is-clamped", "system.date.parse.carry", "`Date.parse` takes the second 60 for 59"],
        wrap!(Date.parse, r#"(text, format) => real(replace(text, ":60", ":59"), format)"#),
    ),
    output(
        ["deflate-omits-checksum", "system.zlib.deflate", "a stream of `deflate` lacks its Adler-32"],
        wrap!(Lx.zlib.deflate, "bytes => slice(real(bytes), 0, -4)"),
    ),
    output(
        ["inflate-hides-damage", "system.zlib.inflate", "`inflate` gives no bytes for a damaged stream"],
        Native("Lx.zlib.inflate", |rt, args| {
            standard("Lx.zlib.inflate", rt, args.0).or_else(|_| Ok(rt.heap.array(Vec::new()).into()))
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
        wrap!(Lx.doubleToUint8Array, "x => reverse(real(x))"),
    ),
    output(
        ["magic-makes-an-object", "system.object.test", "`Lx.isLxObj` looks at the first two bytes only"],
        wrap!(Lx.isLxObj, r#"it => real(it) or startsWith(it, "LX") or it[0] == 76 and it[1] == 88"#),
    ),
    output(
        ["load-gives-nil", "system.object.refused", "`Lx.loadObj` gives nil for what is no object"],
        wrap!(Lx.loadObj, "(bytes, lists) => if Lx.isLxObj(bytes) { apply(real, [bytes, lists]) }"),
    ),
];
