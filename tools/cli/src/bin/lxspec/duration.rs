//! Parses the durations on the command line, such as `90`, `1.5m` or `1h30m`.

use std::time::Duration;

/// The value of `fuzz --time`.
pub(crate) fn campaign_time(text: &str) -> Result<Duration, &'static str> {
    parse(text).filter(|time| !time.is_zero()).ok_or("give a time such as 90s, 10m or 8h")
}

/// The value of `--timeout`.
pub(crate) fn timeout(text: &str) -> Result<Duration, &'static str> {
    let allowed = Duration::from_millis(1)..=Duration::from_secs(86_400);
    parse(text).filter(|time| allowed.contains(time)).ok_or("give seconds, from 0.001 to 86400")
}

fn parse(text: &str) -> Option<Duration> {
    // `humantime` panics on a sum of exactly 2^64 seconds, which takes more digits than this to write.
    let is_safe = text.bytes().filter(u8::is_ascii_digit).count() <= 12;
    parse_number_and_unit(text).or_else(|| is_safe.then(|| humantime::parse_duration(text).ok())?)
}

/// Parses what `humantime` does not: a number without a unit, which is seconds, and numbers such as `.5`,
/// `1e3` or the `0.001` of `0.001h`.
fn parse_number_and_unit(text: &str) -> Option<Duration> {
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match &text[number.len()..] {
        "" => Duration::from_secs(1),
        unit => humantime::parse_duration(&format!("1{unit}")).ok()?,
    };
    Duration::try_from_secs_f64(number.parse::<f64>().ok()? * unit.as_secs_f64()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_duration_is_seconds_or_has_units() {
        for (milliseconds, texts) in [
            (1, &["0.001", "1ms", "1e-3s"][..]),
            (3_600, &["3.6", "+3.6s", "0.001h"]),
            (30_000, &["30", "30.", "30s", ".5m", "30 sec"]),
            (5_400_000, &["90m", "1.5h", "1h30m"]),
            (86_400_000, &["86400", "1d"]),
        ] {
            for text in texts {
                let expected = Ok(Duration::from_millis(milliseconds));
                assert_eq!((campaign_time(text), timeout(text)), (expected, expected), "{text}");
            }
        }
    }

    #[test]
    fn a_malformed_or_out_of_range_duration_is_rejected() {
        for text in
            ["", "s", "0", "0s", "-1", "nan", "inf", "1e99", "5x", "1h30", "18446744073709551615s 1000ms"]
        {
            assert!(campaign_time(text).is_err() && timeout(text).is_err(), "{text}");
        }
        assert!(timeout("0.0009").is_err() && timeout("86401").is_err());
    }
}
