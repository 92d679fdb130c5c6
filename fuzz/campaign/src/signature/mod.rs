//! Signatures, which group the reduced programs that probably show the same bug.
//!
//! After reduction, every construct of a program is needed for its failure, so the constructs characterise
//! the bug. They are ranked, and a signature lists only the highest rank present, because a bug in a rare
//! construct can surface through many common ones.

mod constructs;

use std::fmt;

use lx_case::{ExitStatus, FailureKind};
use lx_smith::Program;
use lx_syntax::Code;
use serde::{Deserialize, Serialize};

use self::constructs::Rank;
pub(crate) use self::constructs::{occurrences, odd_spelling, ordinary_constructs};
use crate::Failure;
use crate::hash::stable_hash;

/// The name of a group of findings, such as `misruns: assignment-in-operand`, where `misruns` covers any
/// wrong result, signal or hang. It does not depend on the wording of error messages, so a baseline can list
/// it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Signature(String);

/// The suffix of the constructs that contain invalid UTF-8.
const NOT_UTF8: &str = "-not-utf8";

/// What stands before the blamed passes in a signature.
const BLAME: &str = " (blame: ";

impl Signature {
    /// The signature of a reduced program.
    pub fn of(program: &Program, failure: &Failure) -> Signature {
        if let Some(signature) = Signature::of_misreport(failure) {
            return signature;
        }
        let raises = matches!(failure.expected.ending, ExitStatus::Raised(_));
        let found = constructs::of(program, raises);
        let top = found.first().map_or(Rank::Common, |(rank, _)| *rank);
        let shown = match top {
            Rank::Feature => [Rank::Feature, Rank::Literal],
            Rank::Literal => [Rank::Literal, Rank::Common],
            rank => [rank; 2],
        };
        let names = found.into_iter().filter(|(rank, _)| shown.contains(rank)).map(|(_, name)| name);
        let rule = match &failure.expected.ending {
            ExitStatus::Rejected(errors) => errors.first().and_then(|error| error.code.clone()),
            _ => None,
        };
        let is_vague = |code: &String| {
            [Code::UnexpectedToken, Code::UnexpectedCharacter].iter().any(|it| it.name() == code)
        };
        let parts: Vec<String> = match (&failure.actual.ending, rule) {
            (ExitStatus::Crashed(cause), _) if top > Rank::Rare => crash_site(cause),
            // The error code of an invalid program is specific enough, unless it is a generic syntax error.
            (_, Some(rule)) if !is_vague(&rule) => vec![rule],
            (_, rule) => rule.into_iter().chain(names).collect(),
        };

        // Miscompiling a rare construct can have any effect at run time, so those kinds of failure share one
        // group.
        let is_runtime_failure = failure.is_at_run_time();
        // A lexer that mishandles invalid UTF-8 can also reject the program or crash, so all kinds share one
        // group.
        let is_encoding_bug = matches!(&parts[..], [only] if only.ends_with(NOT_UTF8));
        let misruns = is_encoding_bug || is_runtime_failure && matches!(top, Rank::Size | Rank::Rare);
        let kind = if misruns { "misruns" } else { failure.kind.name() };
        let subject = if failure.engine.is_reference() { "reference " } else { "" };
        Signature(format!(
            "{subject}{kind}: {}",
            if parts.is_empty() { "anything".into() } else { parts.join(" ") }
        ))
    }

    /// The signature of a misreport: a wrong error code or position on a target. It describes the error and
    /// not the program, so it is known before reduction, and a target that misplaces every error yields few
    /// groups.
    pub(crate) fn of_misreport(failure: &Failure) -> Option<Signature> {
        if !failure.kind.is_misreport() || failure.engine.is_reference() {
            return None;
        }
        let (stage, error) = match &failure.expected.ending {
            ExitStatus::Rejected(errors) if errors.len() > 1 => ("several errors", None),
            ExitStatus::Rejected(errors) => ("compile error", errors.first()),
            ExitStatus::Raised(error) => ("runtime error", Some(error)),
            _ => return None,
        };
        let code =
            error.and_then(|error| error.code.as_ref()).map(|code| format!(" {code}")).unwrap_or_default();
        Some(Signature(format!("{}: {stage}{code}", failure.kind)))
    }

    /// The signature of the failures of this group that these passes are blamed for. Without blame it is
    /// unchanged.
    pub(crate) fn with_blame(self, blame: &[String]) -> Signature {
        if blame.is_empty() { self } else { Signature(format!("{}{BLAME}{})", self.0, blame.join(", "))) }
    }

    /// The signature with this text, as a baseline lists it.
    pub(crate) fn named(text: &str) -> Signature {
        Signature(text.to_owned())
    }

    /// The words between its kind and its blame. Most are the names of constructs.
    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        let unblamed = self.0.split_once(BLAME).map_or(self.as_str(), |(signature, _)| signature);
        unblamed.split_once(": ").map_or("", |(_, words)| words).split(' ')
    }

    /// Whether a failure is of the kind that this group has, and in the same implementation.
    pub(crate) fn has_kind_of(&self, failure: &Failure) -> bool {
        let kind = self.0.split_once(": ").map_or("", |(kind, _)| kind);
        let own = kind.strip_prefix("reference ");
        own.is_some() == failure.engine.is_reference()
            && match own.unwrap_or(kind) {
                _ if self.words().all(|word| word.ends_with(NOT_UTF8)) => true,
                "misruns" => failure.is_at_run_time(),
                kind => kind == failure.kind.name(),
            }
    }

    /// The signature as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The names under which a baseline may list this group: its own, and those that release 0.1.0 used for
    /// it.
    pub fn names(&self) -> Vec<String> {
        let unblamed = self.0.split_once(BLAME).map(|(signature, _)| signature);
        let merged = unblamed
            .unwrap_or(&self.0)
            .strip_prefix("misruns: ")
            .filter(|construct| construct.ends_with(NOT_UTF8));
        let former = merged
            .into_iter()
            .flat_map(|it| FailureKind::ALL.iter().map(move |kind| format!("{kind}: {it}")));
        [self.0.clone()].into_iter().chain(unblamed.map(String::from)).chain(former).collect()
    }

    /// A name for its folder, which is safe on any file system and in any shell.
    pub fn slug(&self) -> String {
        let words =
            self.0.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let words = words.take(8).collect::<Vec<_>>().join("-").to_ascii_lowercase();
        format!("{words:.60}-{:06x}", stable_hash(self.0.as_bytes()) >> 40)
    }
}

impl From<String> for Signature {
    fn from(name: String) -> Signature {
        Signature(name)
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// Identifies a crash by the words of its message, without the line numbers and values that vary between
/// runs.
fn crash_site(cause: &str) -> Vec<String> {
    let words = cause.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
    let distinctive =
        words.filter(|word| word.len() > 2 && !word.contains(|letter: char| letter.is_ascii_digit()));
    distinctive.take(6).map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use lx_case::{Engine, Run};

    use super::*;

    fn signature(source: impl Into<Vec<u8>>, kind: FailureKind) -> String {
        let run = Run::new(ExitStatus::Exited(0));
        let failure =
            Failure { engine: Engine::Target("lx/default".into()), kind, expected: run.clone(), actual: run };
        Signature::of(&Program::single(source), &failure).0
    }

    #[test]
    fn a_rare_construct_has_one_signature_for_every_runtime_failure() {
        for (source, kind) in [
            ("let a  println(a, a = 0)", FailureKind::WrongOutput),
            ("let a = 0  a + { a = nil  0 }", FailureKind::UnexpectedError),
            ("let a = 0  fn b() { a = 1 }  for [a, b()][0] {}", FailureKind::Hang),
        ] {
            assert_eq!(signature(source, kind), "misruns: assignment-in-operand");
        }
    }

    #[test]
    fn invalid_utf8_has_one_signature_for_every_kind_of_failure() {
        for kind in
            [FailureKind::Hang, FailureKind::RejectsValid, FailureKind::Crash, FailureKind::WrongOutput]
        {
            assert_eq!(signature(b"\"ab\xff\"", kind), "misruns: string-not-utf8");
            let group = Signature(signature(b"//\xfe\nprintln()", kind));
            assert_eq!(group.as_str(), "misruns: comment-not-utf8");
            assert!(group.names().contains(&format!("{kind}: comment-not-utf8")));
        }
    }

    #[test]
    fn a_program_that_stays_large_is_named_for_its_size() {
        let source: String = (0..300).map(|number| format!("let p{number} // note\n")).collect();
        assert_eq!(signature(source, FailureKind::UnexpectedError), "misruns: many-variables");
    }

    #[test]
    fn different_constructs_have_different_signatures() {
        for (source, constructs) in [
            ("println(0 / 0 <= 0)", "arithmetic ordering"),
            ("println(1 / -0)", "arithmetic negation"),
            ("println(0.0000002 == 0.0000003)", "fraction equality"),
            ("println(Lx.pcall(str, 1))", "Lx.pcall builtin-as-value"),
            ("for let a = 0; a < 1; a = a + 0.5 { println(a) }", "loop fraction"),
            ("println(1) // one", "comment"),
        ] {
            assert_eq!(signature(source, FailureKind::WrongOutput), format!("wrong-output: {constructs}"));
        }
    }
}
