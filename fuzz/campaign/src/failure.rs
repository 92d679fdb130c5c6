//! One engine's failure on one program, and what can be learnt from it before the program is reduced.

use lx_case::{Comparison, Difference, Engine, ExitStatus, FailureKind, Run};
use lx_smith::Program;

use crate::hash::stable_hash;
use crate::reduce::Divergence;

/// A difference between an engine and the oracle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The engine that fails.
    pub engine: Engine,
    /// The kind of failure.
    pub kind: FailureKind,
    /// What the oracle does.
    pub expected: Run,
    /// What the engine does.
    pub actual: Run,
}

impl Failure {
    /// One difference of a comparison whose first run is the oracle's.
    pub fn of(comparison: &Comparison, Difference { engine, kind }: &Difference) -> Option<Failure> {
        let (expected, actual) = (comparison.runs.first()?.1.clone(), comparison.run(engine)?.clone());
        Some(Failure { engine: engine.clone(), kind: *kind, expected, actual })
    }

    /// A hash of a program and of how it fails, which is the same on every machine.
    pub(crate) fn fingerprint(&self, program: &Program) -> String {
        let how = format!("{} {} {}", self.engine, self.kind, self.message_summary());
        let files = program.files.iter().flat_map(|file| [file.name.as_bytes(), &file.text]);
        let parts: Vec<&[u8]> = files.chain([how.as_bytes(), &self.actual.stdout]).collect();
        format!("{:016x}", stable_hash(&parts.join(&0)))
    }

    /// Whether the engine went wrong while it ran the program.
    pub(crate) fn is_at_run_time(&self) -> bool {
        use FailureKind::*;
        self.is_wrong_result() || matches!(self.kind, Signal | Hang | OutputFlood)
    }

    /// Whether the engine ran the program and got a wrong result. One bug often causes all of these kinds.
    pub(crate) fn is_wrong_result(&self) -> bool {
        use FailureKind::*;
        matches!(self.kind, WrongOutput | UnexpectedError | MissingError | WrongExit)
    }

    /// The first words of the engine's error message, without names and numbers. No verdict depends on it. It
    /// keeps a reduction from slipping to another bug, and helps to predict a failure's group.
    pub fn message_summary(&self) -> String {
        let stderr = String::from_utf8_lossy(&self.actual.stderr);
        let message = match (&self.actual.ending, self.kind) {
            (_, FailureKind::WrongOutput) => "",
            (ExitStatus::Crashed(cause), _) if self.engine.is_reference() => cause,
            (ExitStatus::Raised(error), _) if self.engine.is_reference() => {
                error.code.as_deref().unwrap_or_default()
            }
            _ => stderr.lines().find(|line| !line.trim().is_empty()).unwrap_or_default(),
        };
        let unquoted = message.split(['\'', '"', '`']).step_by(2).flat_map(str::split_whitespace);
        let words = unquoted
            .map(|word| word.trim_end_matches(['.', ':', ',']))
            .filter(|word| word.bytes().all(|it| it.is_ascii_alphabetic()));
        words.take(6).collect::<Vec<_>>().join(" ")
    }

    /// A hash of the failure's visible traits. Failures with one cause have few distinct symptoms.
    pub(crate) fn symptom(&self, blame: &[String]) -> u32 {
        let rule = match &self.expected.ending {
            ExitStatus::Rejected(errors) => errors.first().and_then(|error| error.code.as_deref()),
            _ => None,
        };
        let words = (self.kind == FailureKind::WrongOutput).then(|| {
            [&self.expected, &self.actual].map(|run| value_kind_at(&run.stdout, self.common_prefix()))
        });
        stable_hash(
            format!("{} {} {rule:?} {words:?}{}", self.kind, self.message_summary(), blame.concat())
                .as_bytes(),
        ) as u32
    }

    /// Where the engine's output first diverges from the oracle's.
    pub(crate) fn divergence(&self) -> Divergence {
        let common_prefix = self.common_prefix();
        match self.kind {
            _ if common_prefix == self.expected.stdout.len() => Divergence::None,
            FailureKind::WrongOutput => Divergence::WrongAt(common_prefix),
            _ if common_prefix > 0 => Divergence::StoppedAt(common_prefix),
            _ => Divergence::None,
        }
    }

    /// The output before the engine diverges from the oracle.
    pub(crate) fn agreed_output(&self) -> &[u8] {
        &self.expected.stdout[..self.common_prefix()]
    }

    /// The length of the common prefix of the expected and the actual output.
    fn common_prefix(&self) -> usize {
        self.expected.stdout.iter().zip(&self.actual.stdout).take_while(|(a, b)| a == b).count()
    }
}

/// What kind of value is printed at an offset.
fn value_kind_at(stdout: &[u8], offset: usize) -> &'static str {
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
