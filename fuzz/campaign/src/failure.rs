//! One engine's failure on one program, and what can be said of it before the program is reduced.

use lx_conformance::{Ending, Engine, FailureKind, Run};

use crate::reduce::Clue;
use crate::stable_hash;

/// How an engine departs from the oracle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The engine.
    pub engine: Engine,
    /// How it fails.
    pub kind: FailureKind,
    /// What the oracle does.
    pub expected: Run,
    /// What the engine does.
    pub actual: Run,
}

impl Failure {
    /// Whether the engine ran the program, and only its result is wrong. One fault often has all these kinds.
    pub(crate) fn is_wrong_result(&self) -> bool {
        use FailureKind::*;
        matches!(self.kind, WrongOutput | UnexpectedError | MissingError | WrongExit)
    }

    /// What the engine said as it failed, without names and numbers. No verdict rests on it: it keeps a
    /// reduction on one fault, and helps to guess which group a failure is in.
    pub(crate) fn complaint(&self) -> String {
        let stderr = String::from_utf8_lossy(&self.actual.stderr);
        let said = match (&self.actual.ending, self.kind) {
            (_, FailureKind::WrongOutput) => "",
            (Ending::Crashed(cause), _) if self.engine.is_reference() => cause,
            (Ending::Raised(error), _) if self.engine.is_reference() => {
                error.code.as_deref().unwrap_or_default()
            }
            _ => stderr.lines().find(|line| !line.trim().is_empty()).unwrap_or_default(),
        };
        let unquoted = said.split(['\'', '"', '`']).step_by(2).flat_map(str::split_whitespace);
        let words = unquoted
            .map(|word| word.trim_end_matches(['.', ':', ',']))
            .filter(|word| word.bytes().all(|it| it.is_ascii_alphabetic()));
        words.take(6).collect::<Vec<_>>().join(" ")
    }

    /// A digest of how the failure looks. Failures with one cause have few of these.
    pub(crate) fn symptom(&self) -> u32 {
        let rule = match &self.expected.ending {
            Ending::Rejected(errors) => errors.first().and_then(|error| error.code.as_deref()),
            _ => None,
        };
        let words = (self.kind == FailureKind::WrongOutput)
            .then(|| [&self.expected, &self.actual].map(|run| word_at(&run.stdout, self.agreed())));
        stable_hash(format!("{} {} {rule:?} {words:?}", self.kind, self.complaint()).as_bytes()) as u32
    }

    pub(crate) fn clue(&self) -> Clue {
        let agreed = self.agreed();
        match self.kind {
            _ if agreed == self.expected.stdout.len() => Clue::None,
            FailureKind::WrongOutput => Clue::WrongAt(agreed),
            _ if agreed > 0 => Clue::StoppedAt(agreed),
            _ => Clue::None,
        }
    }

    /// How many bytes of output are right.
    fn agreed(&self) -> usize {
        self.expected.stdout.iter().zip(&self.actual.stdout).take_while(|(a, b)| a == b).count()
    }
}

/// What kind of value is printed at an offset.
fn word_at(stdout: &[u8], offset: usize) -> &'static str {
    let is_gap = |byte: &u8| b" \n,:[]{}".contains(byte);
    let start = stdout[..offset].iter().rposition(is_gap).map_or(0, |gap| gap + 1);
    match stdout[start..].split(is_gap).next().unwrap_or_default() {
        b"nil" => "nil",
        b"true" | b"false" => "boolean",
        b"nan" | b"inf" | b"-inf" => "not finite",
        [b'-' | b'0'..=b'9', ..] => "number",
        _ => "text",
    }
}
