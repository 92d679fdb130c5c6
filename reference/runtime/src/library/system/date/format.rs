//! The syntax of date formats and the day and month names of the C locale, shared by `strftime` and
//! `strptime`.

pub(super) const WEEKDAYS: [&str; 7] =
    ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
pub(super) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub(super) const AM_PM: [&str; 2] = ["AM", "PM"];

/// The short form of the name of a weekday or a month.
pub(super) fn abbreviated(name: &str) -> &str {
    name.get(..3).unwrap_or(name)
}

/// One part of a format.
pub(super) enum Item<'a> {
    /// A byte that stands for itself.
    Literal(u8),
    Conversion(Conversion<'a>),
}

/// `%`, any flags, a width, the modifier `E` or `O`, and a letter. Only the first and the last are required.
pub(super) struct Conversion<'a> {
    /// The conversion as the format spells it.
    pub(super) spelling: &'a [u8],
    pub(super) flags: &'a [u8],
    /// The least number of bytes to write, or 0. As in C, it stops growing at the largest `int`.
    pub(super) width: usize,
    /// `None` if the format ends before the letter, or if the letter does not take the modifier.
    pub(super) letter: Option<u8>,
}

impl Conversion<'_> {
    /// The format that this conversion is short for, if it is one of those that stand for several.
    pub(super) fn expansion(&self) -> Option<&'static [u8]> {
        Some(match self.letter? {
            b'c' => b"%a %b %e %H:%M:%S %Y",
            b'D' | b'x' => b"%m/%d/%y",
            b'F' => b"%Y-%m-%d",
            b'r' => b"%I:%M:%S %p",
            b'R' => b"%H:%M",
            b'T' | b'X' => b"%H:%M:%S",
            _ => return None,
        })
    }
}

/// The parts of a format, in order.
pub(super) fn items(mut format: &[u8]) -> impl Iterator<Item = Item<'_>> {
    std::iter::from_fn(move || {
        let start = format;
        match *format.split_off_first()? {
            b'%' => {}
            byte => return Some(Item::Literal(byte)),
        }
        let flags = take_while(&mut format, |byte| b"_-0^#".contains(byte));
        let width = take_while(&mut format, u8::is_ascii_digit)
            .iter()
            .fold(0_i32, |width, digit| width.saturating_mul(10).saturating_add(i32::from(digit - b'0')))
            as usize;
        // The modifiers ask for a locale's other eras and digits. The C locale has none, so they change
        // nothing.
        let letter = match format.split_off_first() {
            Some(b'E') => format.split_off_first().filter(|letter| b"cCnpPrRstTuxXyYzZ%".contains(letter)),
            Some(b'O') => format.split_off_first().filter(|letter| !b"aAcDFxXY".contains(letter)),
            letter => letter,
        };
        let spelling = &start[..start.len() - format.len()];
        Some(Item::Conversion(Conversion { spelling, flags, width, letter: letter.copied() }))
    })
}

/// Removes from `bytes` the longest prefix whose bytes all pass `test`, and returns that prefix.
pub(super) fn take_while<'a>(bytes: &mut &'a [u8], test: impl Fn(&u8) -> bool) -> &'a [u8] {
    let (taken, rest) = bytes.split_at(bytes.iter().take_while(|byte| test(byte)).count());
    *bytes = rest;
    taken
}
