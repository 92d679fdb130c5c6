//! What a failure looks like, without the details that vary from one program to the next.

use std::sync::LazyLock;

use lx_case::{Failure, FailureKind};
use regex::Regex;

/// A word that names a file, with any position and brackets around it.
static PATH: LazyLock<Regex> =
    LazyLock::new(|| regex(r"\S*[\w/]\.[A-Za-z]\w*(:\d+| L\d+)\S*|\S+/\S+\.\w+\S*"));
static QUOTED: LazyLock<Regex> = LazyLock::new(|| regex(r#"\B('[^']*'|`[^`]*`|"[^"]*")"#));
static NUMBER: LazyLock<Regex> = LazyLock::new(|| regex(r"0x[[:xdigit:]]+|\d+"));
static VALUE: LazyLock<Regex> = LazyLock::new(|| regex(r"[\w.-]+"));

#[expect(clippy::expect_used, reason = "the patterns are constants, and the tests use each of them")]
pub(super) fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the pattern is valid")
}

/// The parts of a failure that tend to be the same wherever one bug shows.
pub(super) struct Symptom<'f> {
    pub(super) kind: FailureKind,
    /// The implementation's own message, if that is about the failure.
    message: Option<String>,
    /// The first line that was found in place of an expected one. For a crash, it names the site.
    pub(super) found: &'f str,
    /// The shapes of the first expected and the first found thing that differ.
    pub(super) difference: [String; 2],
}

impl<'f> Symptom<'f> {
    pub(super) fn of(failure: &'f Failure) -> Symptom<'f> {
        use FailureKind::*;
        let lines = |sign| failure.diff.lines().filter_map(move |line| line.strip_prefix(sign));
        let [expected, found] = ["- ", "+ "].map(|sign| lines(sign).next().unwrap_or_default());
        let difference = match failure.kind {
            WrongOutput => first_different_values(lines("- "), lines("+ ")),
            _ => [expected, found],
        };
        // With the other kinds, standard error holds the program's own text, or a later and unrelated error.
        let is_telling = matches!(
            failure.kind,
            Crash | RejectsValid | UnexpectedError | WrongExit | WrongError | WrongPosition
        );
        let message = message(&failure.stderr).filter(|_| is_telling);
        Symptom { kind: failure.kind, message, found, difference: difference.map(shape) }
    }

    pub(super) fn message_shape(&self) -> Option<String> {
        self.message.as_deref().map(shape)
    }

    /// The site of a crash without its line and column.
    pub(super) fn site_shape(&self) -> String {
        NUMBER.replace_all(self.found, "#").into_owned()
    }

    /// A title for the failure of the case with this name.
    pub(super) fn title(&self, name: &str) -> String {
        let Symptom { kind, message, found, .. } = self;
        let site = found.strip_prefix("crash: ").unwrap_or(found);
        match (kind, message) {
            (FailureKind::Crash, Some(message)) if !site.contains(message) => {
                format!("{kind} \"{message}\": {site}")
            }
            (FailureKind::Crash, _) => format!("{kind}: {site}"),
            (FailureKind::Signal, _) => format!("{found}: {name}"),
            (FailureKind::RejectsValid | FailureKind::UnexpectedError, Some(message)) => {
                format!("{kind} \"{message}\": {name}")
            }
            _ => format!("{kind}: {name}"),
        }
    }
}

/// The first line of standard error that says something, without its paths. An indented line belongs to a
/// trace or to quoted source, and a line that ends in a colon only introduces the next ones.
fn message(stderr: &str) -> Option<String> {
    let lines = stderr.lines().filter(|line| !line.starts_with([' ', '\\']) && !line.ends_with(':'));
    let mut messages = lines.map(|line| PATH.replace_all(line, "").trim().to_owned());
    messages.find(|message| message.contains(char::is_alphabetic))
}

/// A line without its paths, quotations and numbers.
fn shape(line: &str) -> String {
    let line = PATH.replace_all(line, "");
    NUMBER.replace_all(&QUOTED.replace_all(&line, "_"), "#").trim().to_owned()
}

/// The first words or numbers in which two outputs differ. One is empty where its output has ended.
fn first_different_values<'f, L: Iterator<Item = &'f str>>(expected: L, found: L) -> [&'f str; 2] {
    let [mut expected, mut found] =
        [expected, found].map(|lines| lines.flat_map(|line| VALUE.find_iter(line)).map(|it| it.as_str()));
    loop {
        match (expected.next(), found.next()) {
            (Some(expected), Some(found)) if expected == found => {}
            (expected, found) => return [expected, found].map(Option::unwrap_or_default),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{first_different_values, message, shape};

    #[test]
    fn the_message_is_found_in_the_traces_of_several_languages() {
        for (stderr, expected) in [
            ("[main.lx:1:8] Expected 'x'\n[main.lx:2:0] Other", "Expected 'x'"),
            ("thread 'main' panicked at src/vm.rs:7:1:\nindex out of bounds", "index out of bounds"),
            ("Traceback (most recent call last):\n  File \"a.py\", line 3\nKeyError: 7", "KeyError: 7"),
            ("/opt/vm.js:12\n    a.b()\n    ^\n\nTypeError: no function", "TypeError: no function"),
            ("Math.floor takes a number.\n[main.lx L1] in script", "Math.floor takes a number."),
        ] {
            assert_eq!(message(stderr).as_deref(), Some(expected));
        }
    }

    #[test]
    fn a_shape_has_no_names_numbers_or_paths() {
        assert_eq!(shape("a/b.lx:3:1: can't call 'f' at 0x7fe0 with 12"), "can't call _ at # with #");
    }

    #[test]
    fn outputs_differ_at_their_first_different_value() {
        assert_eq!(first_different_values("[1,2]\n3".lines(), "[1,nil]\n4".lines()), ["2", "nil"]);
        assert_eq!(first_different_values("1\n2".lines(), "1".lines()), ["2", ""]);
    }
}
