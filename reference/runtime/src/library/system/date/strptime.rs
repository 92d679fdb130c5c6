//! Reads a date as C's `strptime` does in the C locale, with the extensions of the GNU C library.

use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};

use super::SECONDS_PER_DAY;
use super::format::{AM_PM, Item, MONTHS, WEEKDAYS, abbreviated, items, take_while};

/// The date fields that were parsed from a text. If a field occurs twice, the later value wins.
#[derive(Default)]
pub(super) struct Fields {
    /// Seconds since 1970, from `%s`. They override all other fields.
    pub(super) instant: Option<i64>,
    /// Seconds ahead of UTC, from `%z`.
    pub(super) utc_offset: Option<i32>,
    year: Option<Year>,
    century: Option<u32>,
    month: Option<u32>,
    day: Option<u32>,
    day_of_year: Option<u32>,
    /// Days after Sunday.
    weekday: Option<u32>,
    week: Option<Week>,
    iso_year: Option<u32>,
    iso_week: Option<u32>,
    hour: u32,
    /// Whether `hour` is on the clock of 12 hours. Only then does `is_pm` count.
    is_hour12: bool,
    is_pm: bool,
    minute: u32,
    second: u32,
}

#[derive(Clone, Copy)]
enum Year {
    Whole(u32),
    InCentury(u32),
}

/// A week of the year. Week 1 starts on the first day of the year that is `first_weekday` days after a
/// Sunday.
#[derive(Clone, Copy)]
struct Week {
    number: u32,
    first_weekday: u32,
}

impl Fields {
    /// The fields of a text whose start fits the format. What follows that start is ignored.
    pub(super) fn read(text: &[u8], format: &[u8]) -> Option<Fields> {
        let mut fields = Fields::default();
        fields.read_format(&mut Scanner(text), format)?;
        Some(fields)
    }

    fn read_format(&mut self, text: &mut Scanner<'_>, format: &[u8]) -> Option<()> {
        items(format).try_for_each(|item| match item {
            Item::Literal(byte) if is_space(&byte) => self.read_conversion(text, b'n'),
            Item::Literal(byte) => text.eat(byte).then_some(()),
            Item::Conversion(conversion) => match conversion.expansion() {
                Some(expansion) => self.read_format(text, expansion),
                None => self.read_conversion(text, conversion.letter?),
            },
        })
    }

    // Spec: system.date.parse.fields
    fn read_conversion(&mut self, text: &mut Scanner<'_>, letter: u8) -> Option<()> {
        match letter {
            b'a' | b'A' => self.weekday = Some(text.name(&WEEKDAYS)?),
            b'b' | b'B' | b'h' => self.month = Some(text.name(&MONTHS)? + 1),
            b'C' => self.century = Some(text.number(0..=99)?),
            b'd' | b'e' => self.day = Some(text.number(1..=31)?),
            b'g' => self.iso_year = Some(nearest_year(text.number(0..=99)?)),
            b'G' => self.iso_year = Some(text.number(0..=9999)?),
            b'H' | b'k' => (self.hour, self.is_hour12) = (text.number(0..=23)?, false),
            b'I' | b'l' => (self.hour, self.is_hour12) = (text.number(1..=12)? % 12, true),
            b'j' => self.day_of_year = Some(text.number(1..=366)?),
            b'm' => self.month = Some(text.number(1..=12)?),
            b'M' => self.minute = text.number(0..=59)?,
            b'n' | b't' => text.skip_spaces(),
            b'p' | b'P' => self.is_pm = text.name(&AM_PM)? == 1,
            b's' => self.instant = Some(text.seconds()?),
            b'S' => self.second = text.number(0..=61)?,
            b'u' => self.weekday = Some(text.number(1..=7)? % 7),
            b'U' => self.week = Some(Week { number: text.number(0..=53)?, first_weekday: 0 }),
            b'V' => self.iso_week = Some(text.number(0..=53)?),
            b'w' => self.weekday = Some(text.number(0..=6)?),
            b'W' => self.week = Some(Week { number: text.number(0..=53)?, first_weekday: 1 }),
            b'y' => self.year = Some(Year::InCentury(text.number(0..=99)?)),
            b'Y' => (self.year, self.century) = (Some(Year::Whole(text.number(0..=9999)?)), None),
            b'z' => self.utc_offset = Some(text.utc_offset()?),
            b'Z' => text.skip_word(),
            b'%' => text.eat(b'%').then_some(())?,
            _ => return None,
        }
        Some(())
    }

    /// Whether the text gives an instant, or a year and a day in it, other than by the weeks of ISO 8601.
    pub(super) fn has_whole_date(&self) -> bool {
        let has_day = self.month.and(self.day).is_some()
            || self.day_of_year.is_some()
            || self.week.and(self.weekday).is_some();
        self.instant.is_some() || self.year.is_some() && has_day
    }

    /// The seconds from the start of 1970 to the date and the time, on the same clock. As in C's `mktime`, a
    /// day past the end of its month or a second past 59 counts on into the next.
    // Spec: system.date.parse.carry
    pub(super) fn clock_seconds(&self) -> i64 {
        let hour = self.hour + if self.is_hour12 && self.is_pm { 12 } else { 0 };
        self.days() * SECONDS_PER_DAY + i64::from((hour * 60 + self.minute) * 60 + self.second)
    }

    /// The days from 1 January 1970 to the date. A month or a day of the month overrides any other way to
    /// name a day.
    fn days(&self) -> i64 {
        let year = self.year();
        match *self {
            Fields { month: None, day: None, day_of_year: Some(day), .. } => day_number(year, 1, day),
            Fields { month: None, day: None, week: Some(week), weekday: Some(weekday), .. } => {
                let week_one = weekday_from(day_number(year, 1, 1), week.first_weekday);
                weekday_from(week_one + 7 * (i64::from(week.number) - 1), weekday)
            }
            Fields { month: None, day: None, iso_week: Some(week), weekday: Some(weekday), .. } => {
                // Week 1 starts on the last Monday up to 4 January.
                let week_one = weekday_from(day_number(self.iso_year.unwrap_or(year), 1, 4) - 6, 1);
                weekday_from(week_one + 7 * (i64::from(week) - 1), weekday)
            }
            Fields { month, day, .. } => day_number(year, month.unwrap_or(1), day.unwrap_or(1)),
        }
    }

    fn year(&self) -> u32 {
        match (self.century, self.year) {
            (Some(century), Some(Year::Whole(year) | Year::InCentury(year))) => century * 100 + year % 100,
            (Some(century), None) => century * 100,
            (None, Some(Year::Whole(year))) => year,
            (None, Some(Year::InCentury(year))) => nearest_year(year),
            (None, None) => 1970,
        }
    }
}

/// The year from 1969 to 2068 that ends in two given digits.
fn nearest_year(in_century: u32) -> u32 {
    in_century + if in_century < 69 { 2000 } else { 1900 }
}

/// The days from 1 January 1970 to a day that is counted from the start of a month, and may be past its end.
fn day_number(year: u32, month: u32, day: u32) -> i64 {
    let first = NaiveDate::from_ymd_opt(year as i32, month, 1)
        .unwrap_or_else(|| unreachable!("a year of four digits and a month from 1 to 12 make a date"));
    i64::from(first.num_days_from_ce() - NaiveDate::default().num_days_from_ce()) + i64::from(day) - 1
}

/// The first day from `day` on that is `weekday` days after a Sunday. Days count from 1 January 1970, a
/// Thursday.
fn weekday_from(day: i64, weekday: u32) -> i64 {
    const THURSDAY: i64 = 4;
    day + (i64::from(weekday) - THURSDAY - day).rem_euclid(7)
}

/// C's `isspace`, which unlike Rust's test includes the vertical tab.
fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// The part of the text that has not been read.
struct Scanner<'a>(&'a [u8]);

impl Scanner<'_> {
    fn eat(&mut self, byte: u8) -> bool {
        self.0.strip_prefix(&[byte]).map(|rest| self.0 = rest).is_some()
    }

    fn digit(&mut self) -> Option<u32> {
        let digit = char::from(*self.0.first()?).to_digit(10)?;
        self.0 = &self.0[1..];
        Some(digit)
    }

    fn skip_spaces(&mut self) {
        take_while(&mut self.0, is_space);
    }

    fn skip_word(&mut self) {
        self.skip_spaces();
        take_while(&mut self.0, |byte| !is_space(byte));
    }

    /// A number in `range`, after any white space. It has no more digits than the end of the range, and stops
    /// where any further digit would make it too large, so that `%m%d` reads `45` as 5 April.
    fn number(&mut self, range: RangeInclusive<u32>) -> Option<u32> {
        self.skip_spaces();
        let mut value = self.digit()?;
        for _ in 0..range.end().ilog10() {
            if value * 10 <= *range.end()
                && let Some(digit) = self.digit()
            {
                value = value * 10 + digit;
            }
        }
        range.contains(&value).then_some(value)
    }

    /// A whole number of any length, perhaps negative.
    fn seconds(&mut self) -> Option<i64> {
        let sign = if self.eat(b'-') { -1 } else { 1 };
        let digits = str::from_utf8(take_while(&mut self.0, u8::is_ascii_digit)).ok()?;
        Some(sign * digits.parse::<i64>().ok()?)
    }

    /// The index of the name that comes next, whole or abbreviated, in any case.
    fn name(&mut self, names: &[&str]) -> Option<u32> {
        names.iter().zip(0..).find_map(|(name, index)| {
            self.0 = [name, abbreviated(name)].into_iter().find_map(|name| {
                let (start, rest) = self.0.split_at_checked(name.len())?;
                start.eq_ignore_ascii_case(name.as_bytes()).then_some(rest)
            })?;
            Some(index)
        })
    }

    /// `Z`, `+hh`, `+hhmm` or `+hh:mm`, or those with a minus, in seconds.
    fn utc_offset(&mut self) -> Option<i32> {
        self.skip_spaces();
        let sign = match self.0.split_off_first()? {
            b'Z' => return Some(0),
            b'+' => 1,
            b'-' => -1,
            _ => return None,
        };
        let hours = self.digit()? * 10 + self.digit()?;
        self.eat(b':');
        let minutes = match self.digit() {
            Some(tens) => tens * 10 + self.digit()?,
            None => 0,
        };
        (minutes < 60).then_some(sign * 60 * (hours * 60 + minutes) as i32)
    }
}
