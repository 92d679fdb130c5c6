//! The natives of `Lx.stdin`, `Lx.stdout`, `Lx.stderr` and `Lx.term`.

use std::io::{self, BufRead, Read};
use std::time::Duration;

use super::{checked_string, host_error, read_limited};
use crate::library::strings::to_byte;
use crate::runtime::{Builtin, bad_argument, write};
use crate::{Args, Resource, Runtime, Stream, Trap, Types as T, Value};

const TEXT_OR_END: T = T::STRING.or(T::NIL);

/// The most bytes that one call of `readFd` gives.
const MAX_READ_BYTES: usize = 1 << 20;

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    // Spec: system.stdin.all
    Builtin::native("Lx.stdin.readAll", &[], T::STRING, |rt, _| {
        let bytes = read(rt, |input, limit| read_limited(input, limit))?;
        checked_string(rt, bytes)
    }),
    Builtin::native("Lx.stdin.readLine", &[T::STRING], TEXT_OR_END, read_line).last_optional(),
    Builtin::native("Lx.stdin.readBytes", &[T::NUMBER], TEXT_OR_END, read_bytes),
    Builtin::native("Lx.stdin.readFd", &[T::NUMBER], TEXT_OR_END, read_fd),
    Builtin::native("Lx.stdin.poll", &[T::NUMBER], T::BOOLEAN, poll),
    // Spec: system.stdin.unbuffered
    Builtin::native("Lx.stdin.unbuffered", &[], T::NIL, |rt, _| {
        rt.host.unbuffer_input();
        Ok(Value::NIL)
    }),
    // Spec: system.stdout.putc
    Builtin::native("Lx.stdout.putc", &[], T::NIL, |rt, args| {
        let bytes: Vec<u8> = (0..args.0.len())
            .map(|index| to_byte(rt, args.number(index), "`putc` of a number that is no byte"))
            .collect();
        write(rt, Stream::Out, &bytes)
    })
    .rest_type(T::NUMBER),
    Builtin::native("Lx.stdout.flush", &[], T::NIL, |rt, _| flush(rt, Stream::Out)),
    Builtin::native("Lx.stderr.flush", &[], T::NIL, |rt, _| flush(rt, Stream::Err)),
    // Spec: system.tty
    Builtin::native("Lx.stdout.isTTY", &[], T::BOOLEAN, |rt, _| Ok(rt.host.is_terminal(Stream::Out).into())),
    Builtin::native("Lx.stderr.isTTY", &[], T::BOOLEAN, |rt, _| Ok(rt.host.is_terminal(Stream::Err).into())),
    // Spec: system.term.size, system.term.absent
    Builtin::native("Lx.term.getSize", &[], T::MAP, |rt, _| {
        let (rows, cols) = rt.host.terminal_size().map_err(host_error("Lx.term.getSize"))?;
        Ok(rt.heap.record(&[("rows", f64::from(rows).into()), ("cols", f64::from(cols).into())]))
    }),
    // Spec: system.term.raw, system.term.absent
    Builtin::native("Lx.term.enterRawMode", &[], T::NIL, |rt, _| {
        rt.host.set_raw_mode(true).map(|()| Value::NIL).map_err(host_error("Lx.term.enterRawMode"))
    }),
    Builtin::native("Lx.term.exitRawMode", &[], T::NIL, |rt, _| {
        rt.host.set_raw_mode(false).map(|()| Value::NIL).map_err(host_error("Lx.term.exitRawMode"))
    }),
    Builtin::native("Lx.term.enableMouseTracking", &[], T::NIL, |rt, _| track_mouse(rt, 'h')),
    Builtin::native("Lx.term.disableMouseTracking", &[], T::NIL, |rt, _| track_mouse(rt, 'l')),
];

// Spec: system.flush
fn flush(rt: &mut Runtime<'_>, stream: Stream) -> Result<Value, Trap> {
    rt.host.flush(stream).map(|()| Value::NIL).map_err(|_| Trap::Exhausted(Resource::Output))
}

/// Sets or resets xterm's modes for buttons, drags and extended coordinates.
// Spec: system.term.mouse
fn track_mouse(rt: &mut Runtime<'_>, action: char) -> Result<Value, Trap> {
    write(
        rt,
        Stream::Out,
        [1000, 1002, 1006].map(|mode| format!("\x1b[?{mode}{action}")).concat().as_bytes(),
    )?;
    flush(rt, Stream::Out)
}

/// Reads standard input. `how` is also given the most bytes that the heap could take.
fn read(
    rt: &mut Runtime<'_>,
    how: impl FnOnce(&mut dyn BufRead, usize) -> io::Result<Vec<u8>>,
) -> Result<Vec<u8>, Trap> {
    rt.host.input().and_then(|input| how(input, rt.heap.limit())).map_err(host_error("Lx.stdin"))
}

// Spec: system.stdin.line
fn read_line(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    if let Some(prompt) = args.get(0).as_str() {
        let prompt = rt.heap[prompt].to_vec();
        write(rt, Stream::Out, &prompt)?;
        flush(rt, Stream::Out)?;
    }
    let line = read(rt, |input, limit| {
        let mut line = Vec::new();
        input.take((limit as u64).saturating_add(1)).read_until(b'\n', &mut line).map(|_| line)
    })?;
    if line.is_empty() {
        return Ok(Value::NIL);
    }
    let text = line.strip_suffix(b"\n").unwrap_or(&line);
    // Spec: system.stdin.line.final-cr
    checked_string(rt, text.strip_suffix(b"\r").unwrap_or(text).to_vec())
}

// Spec: system.stdin.bytes
fn read_bytes(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let count = args.number(0);
    if count < 0.0 || count.is_nan() {
        return Err(bad_argument("`Lx.stdin.readBytes` needs a count of bytes that is not negative"));
    }
    read_up_to(rt, count as usize, |rt, count| {
        read(rt, |input, limit| read_limited(input.take(count as u64), limit))
    })
}

// Spec: system.stdin.fd
fn read_fd(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let count = args.number(0);
    if count < 0.0 || count.fract() != 0.0 {
        return Err(bad_argument("`Lx.stdin.readFd` needs a whole count of bytes that is not negative"));
    }
    read_up_to(rt, count as usize, |rt, count| {
        let mut bytes = vec![0; count.min(MAX_READ_BYTES)];
        let length = rt.host.read_input(&mut bytes).map_err(host_error("Lx.stdin.readFd"))?;
        bytes.truncate(length);
        Ok(bytes)
    })
}

/// The string of the at most `count` bytes that `how` reads, or nil at the end of the input.
fn read_up_to(
    rt: &mut Runtime<'_>,
    count: usize,
    how: fn(&mut Runtime<'_>, usize) -> Result<Vec<u8>, Trap>,
) -> Result<Value, Trap> {
    if count == 0 {
        return Ok(rt.heap.text(""));
    }
    let bytes = how(rt, count)?;
    if bytes.is_empty() { Ok(Value::NIL) } else { checked_string(rt, bytes) }
}

// Spec: system.stdin.poll
fn poll(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let milliseconds = args.number(0);
    if milliseconds < -1.0 || milliseconds.fract() != 0.0 {
        return Err(bad_argument("`Lx.stdin.poll` needs a whole number of milliseconds, or -1 for no limit"));
    }
    let timeout = Duration::try_from_secs_f64(milliseconds / 1000.0).ok();
    Ok(rt.host.poll_input(timeout).map_err(host_error("Lx.stdin.poll"))?.into())
}
