//! Time zones, from the two things that the variable `TZ` can name: a rule, or a file of the zone database.

use tz::{LocalTimeType, TimeZoneSettings};

/// The start and end of summer time for a rule that leaves them out. C libraries take those of the United
/// States.
const DEFAULT_SUMMER: &str = ",M3.2.0,M11.1.0";

/// The rules of a time zone, from which a [`Host`](crate::Host) can answer questions about local time.
#[derive(Clone, Debug)]
pub struct TimeZone(tz::TimeZone);

impl TimeZone {
    /// The zone that a POSIX rule such as `CET-1CEST,M3.5.0,M10.5.0/3` describes. Any other text means UTC.
    pub fn from_rule(rule: &str) -> TimeZone {
        let without_files = TimeZoneSettings::new(&[], |_| Err("no files are read".into()));
        let zone = without_files
            .parse_posix_tz(rule)
            .or_else(|_| without_files.parse_posix_tz(&format!("{rule}{DEFAULT_SUMMER}")));
        TimeZone(zone.unwrap_or_else(|_| tz::TimeZone::utc()))
    }

    /// The zone that the bytes of a TZif file describe, if they are such a file.
    pub fn from_tzif(bytes: &[u8]) -> Option<TimeZone> {
        tz::TimeZone::from_tz_data(bytes).ok().map(TimeZone)
    }

    /// How many seconds local time is ahead of UTC, at an instant in seconds since 1970.
    pub fn utc_offset(&self, instant: i64) -> i32 {
        self.at(instant).map_or(0, LocalTimeType::ut_offset)
    }

    /// The short name of local time at an instant in seconds since 1970, such as `CEST`.
    pub fn abbreviation(&self, instant: i64) -> &str {
        self.at(instant)
            .map(LocalTimeType::time_zone_designation)
            .filter(|name| !name.is_empty())
            .unwrap_or("UTC")
    }

    /// The local time type at an instant. If a zone file has no rule for times after its last transition,
    /// that transition's type applies.
    fn at(&self, instant: i64) -> Option<&LocalTimeType> {
        self.0.find_local_time_type(instant).ok().or_else(|| {
            let zone = self.0.as_ref();
            zone.local_time_types().get(zone.transitions().last()?.local_time_type_index())
        })
    }
}
