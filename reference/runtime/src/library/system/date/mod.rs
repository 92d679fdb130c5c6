//! The `Date` namespace. Instants are milliseconds since 1970, and text is in the host's local time.
//!
//! Formats are those of C's `strftime` and `strptime`. The formats of `chrono` look alike, but they differ in
//! many conversions and cannot hold bytes that are not UTF-8, so only its calendar is used.

mod format;
mod strftime;
mod strptime;

use std::time::Duration;

use self::strftime::LocalTime;
use self::strptime::Fields;
use super::host_error;
use crate::runtime::{Builtin, bad_argument};
use crate::{Args, Host, Runtime, Trap, Types as T, Value};

const RFC3339: &str = "%Y-%m-%dT%H:%M:%S%z";
const SECONDS_PER_DAY: i64 = 24 * 60 * 60;

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    Builtin::constant("Date.RFC3339", |rt| rt.heap.text(RFC3339)),
    // Spec: system.date.now, unspecified.clock
    Builtin::native("Date.now", &[], T::NUMBER, |rt, _| Ok((now(rt)?.as_millis() as f64).into())),
    Builtin::native("Date.nanotime", &[], T::NUMBER, |rt, _| Ok((now(rt)?.as_nanos() as f64).into())),
    Builtin::native("Date.format", &[T::NUMBER, T::STRING], T::STRING, format).last_optional(),
    Builtin::native("Date.parse", &[T::STRING, T::STRING], T::NUMBER, parse),
];

fn now(rt: &mut Runtime<'_>) -> Result<Duration, Trap> {
    rt.note_unspecified("the clock");
    rt.host.now().map_err(host_error("Date"))
}

// Spec: system.date.format
fn format(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let seconds = (args.number(0) / 1000.0).floor();
    let time = LocalTime::at(seconds as i64, rt.host).filter(|_| seconds.is_finite());
    if seconds < 0.0 || time.is_none() {
        rt.note_unspecified("an instant before 1970 or beyond the calendar");
    }
    let time =
        time.ok_or_else(|| bad_argument("`Date.format` needs an instant within 260,000 years of now"))?;
    let format = args.get(1).as_str().map_or(RFC3339.as_bytes(), |format| &rt.heap[format]);
    let text = time.format(format, &rt.heap)?;
    Ok(rt.heap.string(text))
}

// Spec: system.date.parse
fn parse(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let [text, format] = [0, 1].map(|index| &rt.heap[args.string(index)]);
    let Some(fields) = Fields::read(text, format) else {
        let [text, format] = [text, format].map(String::from_utf8_lossy);
        let message = format!("`Date.parse` cannot read {text:?} as {format:?}");
        rt.note_unspecified("a date that does not fit its format");
        return Err(bad_argument(message));
    };
    let instant = fields.instant.unwrap_or_else(|| {
        let clock = fields.clock_seconds();
        clock - i64::from(fields.utc_offset.unwrap_or_else(|| local_offset(rt.host, clock)))
    });
    // Spec: system.date.open
    let is_foreign = fields.utc_offset.is_some_and(|offset| offset != rt.host.utc_offset(instant));
    if !fields.has_whole_date() || is_foreign || instant < 0 {
        rt.note_unspecified("a date that is incomplete, in another time zone, or before 1970");
    }
    Ok((instant as f64 * 1000.0).into())
}

/// The offset from UTC when local clocks show `clock`, in seconds since they showed the start of 1970.
///
/// A local time that occurs twice because of a daylight-saving transition gets the offset after the
/// transition. One that is skipped gets the offset before it.
// Spec: system.date.zone
fn local_offset(host: &dyn Host, clock: i64) -> i32 {
    let [before, after] = [-SECONDS_PER_DAY, SECONDS_PER_DAY].map(|shift| host.utc_offset(clock + shift));
    if host.utc_offset(clock - i64::from(after)) == after { after } else { before }
}
