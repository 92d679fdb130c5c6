//! The natives for the process and its children: `Lx.proc`, `Lx.env`, `Lx.sleep`, `Lx.version` and
//! `Lx.globals`.

use std::time::Duration;

use super::{checked_string, host_error};
use crate::runtime::{Builtin, bad_argument};
use crate::{GLOBALS, Table, Types as T, Value};

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    // Spec: system.proc.exec
    Builtin::native("Lx.proc.exec", &[T::STRING], T::MAP, |rt, args| {
        let (code, out) =
            rt.host.run_command(&rt.heap[args.string(0)], true).map_err(host_error("Lx.proc.exec"))?;
        let out = checked_string(rt, out)?;
        Ok(rt.heap.record(&[("code", f64::from(code).into()), ("out", out)]))
    }),
    // Spec: system.proc.system
    Builtin::native("Lx.proc.system", &[T::STRING], T::NUMBER, |rt, args| {
        let (code, _) =
            rt.host.run_command(&rt.heap[args.string(0)], false).map_err(host_error("Lx.proc.system"))?;
        Ok(f64::from(code).into())
    }),
    // Spec: system.sleep
    Builtin::native("Lx.sleep", &[T::NUMBER], T::NIL, |rt, args| {
        let duration = Duration::try_from_secs_f64(args.number(0));
        let duration = duration
            .map_err(|_| bad_argument("`Lx.sleep` needs a finite number of seconds that is not negative"))?;
        rt.host.sleep(duration).map(|()| Value::NIL).map_err(host_error("Lx.sleep"))
    }),
    // Spec: system.env
    Builtin::constant("Lx.env", |rt| {
        let mut variables = Table::default();
        for (name, value) in rt.host.environment() {
            variables.insert(rt.heap.string(name), rt.heap.string(value));
        }
        rt.heap.map(variables).into()
    }),
    // Spec: system.version
    Builtin::constant("Lx.version", |rt| rt.heap.text(concat!("lxref ", env!("CARGO_PKG_VERSION")))),
    // Spec: system.globals
    Builtin::native("Lx.globals", &[], T::ARRAY, |rt, _| {
        let mut names: Vec<Value> = GLOBALS.iter().map(|name| rt.heap.text(name)).collect();
        if rt.perturbs_here() {
            names.reverse();
        }
        Ok(rt.heap.array(names).into())
    }),
];
