//! The natives of `Lx.fs` and `Lx.path`.

use std::io;

use super::{checked_string, host_error, read_limited};
use crate::runtime::Builtin;
use crate::{Args, ErrorCode, FileKind, Runtime, Trap, Types as T, Value};

const PATH: &[T] = &[T::STRING];

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    // Spec: system.fs.cwd
    Builtin::native("Lx.fs.cwd", &[], T::STRING, |rt, _| {
        let path = rt.host.real_path(b".").map_err(host_error("Lx.fs.cwd"))?;
        Ok(rt.heap.string(path))
    }),
    // Spec: system.fs.exists
    Builtin::native("Lx.fs.exists", PATH, T::BOOLEAN, |rt, args| {
        Ok(none_if_absent("Lx.fs.exists", rt.host.file_info(&rt.heap[args.string(0)]))?.is_some().into())
    }),
    // Spec: system.fs.realpath
    Builtin::native("Lx.fs.realpath", PATH, T::STRING.or(T::NIL), |rt, args| {
        let path = none_if_absent("Lx.fs.realpath", rt.host.real_path(&rt.heap[args.string(0)]))?;
        Ok(path.map_or(Value::NIL, |path| rt.heap.string(path)))
    }),
    Builtin::native("Lx.fs.stat", PATH, T::MAP.or(T::NIL), stat),
    // Spec: system.fs.read
    Builtin::native("Lx.fs.readFile", PATH, T::STRING, |rt, args| {
        let path = &rt.heap[args.string(0)];
        let bytes = rt
            .host
            .open_file(path)
            .and_then(|file| read_limited(file, rt.heap.limit()))
            .map_err(file_error("read", path))?;
        checked_string(rt, bytes)
    }),
    // Spec: system.fs.write
    Builtin::native("Lx.fs.writeFile", &[T::STRING, T::STRING], T::BOOLEAN, |rt, args| {
        let path = &rt.heap[args.string(0)];
        rt.host.write_file(path, &rt.heap[args.string(1)]).map_err(file_error("write", path))?;
        Ok(true.into())
    }),
    Builtin::native("Lx.path.join", &[], T::STRING, join).rest_type(T::STRING),
    Builtin::native("Lx.path.dirname", PATH, T::STRING, |rt, args| {
        Ok(rt.heap.string(split_path(&rt.heap[args.string(0)]).0.to_vec()))
    }),
    Builtin::native("Lx.path.basename", PATH, T::STRING, |rt, args| {
        Ok(rt.heap.string(split_path(&rt.heap[args.string(0)]).1.to_vec()))
    }),
];

/// Maps an I/O error to `None`, meaning that the file is absent. A host without file access raises a runtime
/// error instead, so that it is not mistaken for an empty file system.
fn none_if_absent<T>(native: &str, result: io::Result<T>) -> Result<Option<T>, Trap> {
    match result {
        Err(cause) if cause.kind() == io::ErrorKind::Unsupported => Err(host_error(native)(cause)),
        result => Ok(result.ok()),
    }
}

fn file_error(verb: &str, path: &[u8]) -> impl Fn(io::Error) -> Trap {
    move |cause| {
        Trap::error(ErrorCode::System, format!("cannot {verb} {:?}: {cause}", String::from_utf8_lossy(path)))
    }
}

// Spec: system.fs.stat
fn stat(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let Some(info) = none_if_absent("Lx.fs.stat", rt.host.file_info(&rt.heap[args.string(0)]))? else {
        return Ok(Value::NIL);
    };
    let kind = rt.heap.text(match info.kind {
        FileKind::File => "file",
        FileKind::Folder => "dir",
        FileKind::Other => "other",
    });
    let [size, mtime, mode] = [info.size as f64, info.modified as f64, info.mode.into()].map(Value::from);
    Ok(rt.heap.record(&[("type", kind), ("size", size), ("mtime", mtime), ("mode", mode)]))
}

/// An empty segment is skipped, and an absolute one starts the path again.
// Spec: system.path.join
fn join(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let mut path = Vec::new();
    for segment in
        (0..args.0.len()).map(|index| &rt.heap[args.string(index)]).filter(|segment| !segment.is_empty())
    {
        if segment.starts_with(b"/") || path.is_empty() {
            path.clear();
        } else {
            path.truncate(without_final_slashes(&path).len());
            path.push(b'/');
        }
        path.extend(segment);
        rt.heap.check_allocation(path.len())?;
    }
    Ok(rt.heap.string(path))
}

/// The folder and the last name of a path, as POSIX's `dirname` and `basename` give them.
// Spec: system.path.dirname, system.path.basename
fn split_path(path: &[u8]) -> (&[u8], &[u8]) {
    let trimmed = without_final_slashes(path);
    match trimmed.iter().rposition(|&byte| byte == b'/') {
        _ if path.is_empty() => (b".", b"."),
        _ if trimmed.is_empty() => (b"/", b"/"),
        None => (b".", trimmed),
        Some(slash) => match without_final_slashes(&trimmed[..slash]) {
            [] => (b"/", &trimmed[slash + 1..]),
            folder => (folder, &trimmed[slash + 1..]),
        },
    }
}

fn without_final_slashes(path: &[u8]) -> &[u8] {
    &path[..path.iter().rposition(|&byte| byte != b'/').map_or(0, |last| last + 1)]
}
