//! The `Date` namespace. Instants are milliseconds since 1970, and text is in the host's local time.

use std::fmt::Write;
use std::time::Duration;

use chrono::format::{Parsed, StrftimeItems, parse};
use chrono::{DateTime, FixedOffset, ParseResult};

use super::failure;
use crate::library::{Args, Builtin, bad_argument};
use crate::{Host, Runtime, Trap, Types as T, Value};

const RFC3339: &str = "%Y-%m-%dT%H:%M:%S%z";

pub(in crate::library) const BUILTINS: &[Builtin] = &[
    Builtin::constant("Date.RFC3339", |rt| rt.heap.text(RFC3339)),
    Builtin::native("Date.now", &[], T::NUMBER, |rt, _| Ok((now(rt)?.as_millis() as f64).into())),
    Builtin::native("Date.nanotime", &[], T::NUMBER, |rt, _| Ok((now(rt)?.as_nanos() as f64).into())),
    Builtin::native("Date.format", &[T::NUMBER, T::STRING], T::STRING, format).last_optional(),
    Builtin::native("Date.parse", &[T::STRING, T::STRING], T::NUMBER, |rt, args| {
        let [text, format] =
            [0, 1].map(|index| String::from_utf8_lossy(&rt.heap[args.string(index)]).into_owned());
        let instant = instant(rt.host, &text, &format).map_err(|cause| {
            rt.note_unspecified("a date that does not fit its format");
            bad_argument(format!("`Date.parse` cannot read {text:?} as {format:?}: {cause}"))
        })?;
        Ok((instant as f64 * 1000.0).into())
    }),
];

fn now(rt: &mut Runtime<'_>) -> Result<Duration, Trap> {
    rt.note_unspecified("the clock");
    rt.host.now().map_err(failure("Date"))
}

fn format(rt: &mut Runtime<'_>, args: Args<'_>) -> Result<Value, Trap> {
    let seconds = (args.number(0) / 1000.0).floor();
    let instant = DateTime::from_timestamp(seconds as i64, 0).filter(|_| seconds.is_finite());
    let local = instant.and_then(|instant| {
        Some(instant.with_timezone(&FixedOffset::east_opt(rt.host.utc_offset(seconds as i64))?))
    });
    let local =
        local.ok_or_else(|| bad_argument("`Date.format` needs an instant within 260,000 years of now"))?;
    let format =
        args.get(1).as_str().map_or(RFC3339.into(), |format| String::from_utf8_lossy(&rt.heap[format]));
    let mut text = String::new();
    write!(text, "{}", local.format(&format))
        .map_err(|_| bad_argument(format!("`Date.format` does not know the format {format:?}")))?;
    Ok(rt.heap.text(&text))
}

/// The instant that `text` names, in seconds. What the format leaves out is as at the start of 1970.
fn instant(host: &dyn Host, text: &str, format: &str) -> ParseResult<i64> {
    let mut fields = Parsed::new();
    parse(&mut fields, text, StrftimeItems::new(format))?;
    if let Some(instant) = fields.timestamp() {
        return Ok(instant);
    }
    // Setting a field that has another value fails and changes nothing, which makes these defaults.
    if fields.year_mod_100().is_none() {
        let _ = fields.set_year(1970);
    }
    if fields.to_naive_date().is_err() {
        let _ = (fields.set_month(1), fields.set_day(1));
    }
    let _ = (fields.set_ampm(false), fields.set_hour12(12), fields.set_minute(0));
    let as_if_utc = fields.to_naive_date()?.and_time(fields.to_naive_time()?).and_utc().timestamp();
    // The offset depends on the instant, so a first guess finds the right side of a change of clocks.
    let local_offset = || host.utc_offset(as_if_utc - i64::from(host.utc_offset(as_if_utc)));
    Ok(as_if_utc - i64::from(fields.offset().unwrap_or_else(local_offset)))
}
