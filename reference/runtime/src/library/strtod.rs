//! Reading a number from the start of a string, as C's `strtod` does.

/// The binary exponent of the smallest positive double.
const MIN_EXPONENT: i64 = -1074;

/// The longest prefix of `text` that is a number, or 0 if there is none.
// Spec: builtin.tonumber
pub(super) fn strtod(text: &[u8]) -> f64 {
    let (_, text) = split_run(text, |byte| matches!(byte, b' ' | b'\t'..=b'\r'));
    let (negative, text) = split_sign(text);
    let starts_with =
        |word: &[u8]| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    // Spec: builtin.tonumber.words
    let size = if starts_with(b"inf") {
        Some(f64::INFINITY)
    } else if starts_with(b"nan") {
        Some(f64::NAN)
    } else if starts_with(b"0x") {
        Some(hexadecimal(&text[2..]).unwrap_or(0.0))
    } else {
        decimal(text)
    };
    // Spec: builtin.tonumber.none
    size.map_or(0.0, |size| if negative { -size } else { size })
}

// Spec: builtin.tonumber.rounding
fn decimal(text: &[u8]) -> Option<f64> {
    let (whole, fraction, rest) = split_digits(text, |byte| byte.is_ascii_digit())?;
    let digits = |run| String::from_utf8_lossy(run);
    format!("0{}.{}0e{}", digits(whole), digits(fraction), exponent(rest, b'e')).parse().ok()
}

// Spec: builtin.tonumber.hex, builtin.tonumber.rounding
fn hexadecimal(text: &[u8]) -> Option<f64> {
    let (whole, fraction, rest) = split_digits(text, |byte| byte.is_ascii_hexdigit())?;
    let mut power = exponent(rest, b'p') - 4 * fraction.len() as i64;
    let mut mantissa = 0_u64;
    for digit in whole.iter().chain(fraction).filter_map(|&byte| char::from(byte).to_digit(16)) {
        if mantissa >> 60 == 0 {
            mantissa = mantissa << 4 | u64::from(digit);
        } else {
            // Digits past 64 bits affect only rounding, so they are folded into a sticky bit.
            mantissa |= u64::from(digit != 0);
            power += 4;
        }
    }
    // A subnormal has fewer than 53 bits. Rounding to 53 first, and then to those, would round twice.
    let excess = (MIN_EXPONENT - power).clamp(0, 65);
    if excess > 0 && u128::from(mantissa) >> excess < 1 << 52 {
        let odd = u128::from(mantissa) >> excess & 1;
        return Some(f64::from_bits(
            ((u128::from(mantissa) + (1 << (excess - 1)) - 1 + odd) >> excess) as u64,
        ));
    }
    // Scale in three steps, so that each factor is a finite power of two.
    let power = power.clamp(-3000, 3000) as i32;
    Some(mantissa as f64 * 2_f64.powi(power / 3) * 2_f64.powi(power / 3) * 2_f64.powi(power - power / 3 * 2))
}

/// The digits before and after a point, and what follows them. There must be at least one.
fn split_digits(text: &[u8], is_digit: fn(u8) -> bool) -> Option<(&[u8], &[u8], &[u8])> {
    let (whole, rest) = split_run(text, is_digit);
    let (fraction, rest) = rest.strip_prefix(b".").map_or((&[][..], rest), |rest| split_run(rest, is_digit));
    (whole.len() + fraction.len() > 0).then_some((whole, fraction, rest))
}

/// The exponent that `text` starts with, after the letter `mark`, or 0.
fn exponent(text: &[u8], mark: u8) -> i64 {
    let Some((_, rest)) = text.split_first().filter(|(first, _)| first.eq_ignore_ascii_case(&mark)) else {
        return 0;
    };
    let (negative, rest) = split_sign(rest);
    let (digits, _) = split_run(rest, |byte| byte.is_ascii_digit());
    let size =
        digits.iter().fold(0, |size: i64, digit| (size * 10 + i64::from(digit - b'0')).min(i32::MAX.into()));
    if negative { -size } else { size }
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    }
}

fn split_run(text: &[u8], belongs: fn(u8) -> bool) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|&&byte| belongs(byte)).count())
}
