//! Writes a date as C's `strftime` does in the C locale, with the flags and widths of the GNU C library.

use chrono::{DateTime, Datelike, NaiveDateTime, Timelike};

use super::format::{AM_PM, Conversion, Item, MONTHS, WEEKDAYS, abbreviated, items};
use crate::{Heap, Host, Trap};

/// An instant, with what local clocks show at it.
pub(super) struct LocalTime {
    /// Seconds since 1970.
    instant: i64,
    clock: NaiveDateTime,
    utc_offset: i32,
    zone: String,
}

/// What a conversion writes, before it is padded.
enum Field {
    Text(Vec<u8>),
    /// A number that `fill` brings to at least `digits` bytes, unless a flag says otherwise.
    Number {
        value: i64,
        digits: usize,
        fill: u8,
    },
    /// An offset from UTC in seconds, written `+hhmm`.
    Offset(i32),
}

impl LocalTime {
    /// The local time at an instant in seconds since 1970, or `None` beyond the range of the calendar.
    pub(super) fn at(instant: i64, host: &dyn Host) -> Option<LocalTime> {
        DateTime::from_timestamp(instant, 0)?;
        let utc_offset = host.utc_offset(instant);
        let clock = DateTime::from_timestamp(instant + i64::from(utc_offset), 0)?.naive_utc();
        Some(LocalTime { instant, clock, utc_offset, zone: host.zone_abbreviation(instant) })
    }

    /// This time in a format. It fails only if the widths ask for more bytes than `heap` can take.
    // Spec: system.date.literal
    pub(super) fn format(&self, format: &[u8], heap: &Heap) -> Result<Vec<u8>, Trap> {
        let mut text = Vec::new();
        for item in items(format) {
            match item {
                Item::Literal(byte) => text.push(byte),
                Item::Conversion(conversion) => {
                    heap.check_allocation(text.len().saturating_add(conversion.width))?;
                    let field = match conversion.expansion() {
                        Some(expansion) => Field::Text(self.format(expansion, heap)?),
                        None => self.field(&conversion),
                    };
                    field.write(&conversion, &mut text);
                }
            }
        }
        Ok(text)
    }

    // Spec: system.date.conversions
    fn field(&self, conversion: &Conversion<'_>) -> Field {
        let clock = self.clock;
        let text = |text: &str| Field::Text(text.into());
        let zeros = |digits, value| Field::Number { value, digits, fill: b'0' };
        let spaces = |digits, value| Field::Number { value, digits, fill: b' ' };
        let (year, iso_year) = (i64::from(clock.year()), i64::from(clock.iso_week().year()));
        let (after_sunday, after_monday) =
            (clock.weekday().num_days_from_sunday(), clock.weekday().num_days_from_monday());
        let (weekday, month) = (WEEKDAYS[after_sunday as usize], MONTHS[clock.month0() as usize]);
        let (is_pm, hour12) = clock.hour12();
        let week = |days_into_week| i64::from((clock.ordinal0() + 7 - days_into_week) / 7);
        match conversion.letter {
            Some(b'a') => text(abbreviated(weekday)),
            Some(b'A') => text(weekday),
            Some(b'b' | b'h') => text(abbreviated(month)),
            Some(b'B') => text(month),
            Some(b'C') => zeros(1, year.div_euclid(100)),
            Some(b'd') => zeros(2, clock.day().into()),
            Some(b'e') => spaces(2, clock.day().into()),
            Some(b'g') => zeros(2, iso_year.rem_euclid(100)),
            Some(b'G') => zeros(1, iso_year),
            Some(b'H') => zeros(2, clock.hour().into()),
            Some(b'I') => zeros(2, hour12.into()),
            Some(b'j') => zeros(3, clock.ordinal().into()),
            Some(b'k') => spaces(2, clock.hour().into()),
            Some(b'l') => spaces(2, hour12.into()),
            Some(b'm') => zeros(2, clock.month().into()),
            Some(b'M') => zeros(2, clock.minute().into()),
            Some(b'n') => text("\n"),
            Some(b'p' | b'P') => text(AM_PM[usize::from(is_pm)]),
            Some(b's') => spaces(1, self.instant),
            Some(b'S') => zeros(2, clock.second().into()),
            Some(b't') => text("\t"),
            Some(b'u') => zeros(1, (after_monday + 1).into()),
            Some(b'U') => zeros(2, week(after_sunday)),
            Some(b'V') => zeros(2, clock.iso_week().week().into()),
            Some(b'w') => zeros(1, after_sunday.into()),
            Some(b'W') => zeros(2, week(after_monday)),
            Some(b'y') => zeros(2, year.rem_euclid(100)),
            Some(b'Y') => zeros(1, year),
            Some(b'z') => Field::Offset(self.utc_offset),
            Some(b'Z') => text(&self.zone),
            Some(b'%') => text("%"),
            _ => Field::Text(conversion.spelling.to_vec()),
        }
    }
}

impl Field {
    /// Appends the field to `out`, with the case, the padding and the width that the conversion asks for.
    // Spec: system.date.extensions
    fn write(self, conversion: &Conversion<'_>, out: &mut Vec<u8>) {
        let padding = conversion.flags.iter().copied().rfind(|flag| b"_-0".contains(flag));
        let width = conversion.width;
        match self {
            Field::Text(mut text) => {
                change_case(&mut text, conversion);
                pad(out, &text, width, if padding == Some(b'0') { b'0' } else { b' ' });
            }
            Field::Number { value, digits, fill } => {
                let (width, fill) = number_padding(padding, width, digits, fill);
                if value < 0 && fill == b'0' {
                    out.push(b'-');
                    pad(out, value.unsigned_abs().to_string().as_bytes(), width - 1, fill);
                } else {
                    pad(out, value.to_string().as_bytes(), width, fill);
                }
            }
            Field::Offset(seconds) => {
                let minutes = seconds.unsigned_abs() / 60;
                let (width, fill) = number_padding(padding, width.saturating_sub(1), 4, b'0');
                out.push(if seconds < 0 { b'-' } else { b'+' });
                pad(out, (minutes / 60 * 100 + minutes % 60).to_string().as_bytes(), width, fill);
            }
        }
    }
}

/// The width and the filling byte of a number, once a padding flag has overridden its own `digits` and
/// `fill`.
fn number_padding(flag: Option<u8>, width: usize, digits: usize, fill: u8) -> (usize, u8) {
    match flag {
        Some(b'-') => (width, b' '),
        Some(b'_') => (width.max(digits), b' '),
        Some(_) => (width.max(digits), b'0'),
        None => (width.max(digits), fill),
    }
}

/// The flag `^` asks for capitals, and `#` for the case that a name does not usually have.
fn change_case(text: &mut [u8], conversion: &Conversion<'_>) {
    let swaps = conversion.flags.contains(&b'#');
    match conversion.letter {
        Some(b'P') => text.make_ascii_lowercase(),
        Some(b'p' | b'Z') if swaps => text.make_ascii_lowercase(),
        Some(b'a' | b'A' | b'b' | b'B' | b'h') if swaps => text.make_ascii_uppercase(),
        _ if conversion.flags.contains(&b'^') => text.make_ascii_uppercase(),
        _ => {}
    }
}

fn pad(out: &mut Vec<u8>, text: &[u8], width: usize, fill: u8) {
    out.resize(out.len() + width.saturating_sub(text.len()), fill);
    out.extend(text);
}
