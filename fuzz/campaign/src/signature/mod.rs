//! Signatures: what a reduced program has in common with others that show the same fault.
//!
//! After reduction every construct of a program is needed for its failure, so the constructs name the fault.
//! They are ranked, and a signature lists only the highest rank that is present: one fault in a rare construct
//! shows through any number of common ones.

mod constructs;

use std::fmt;

use lx_conformance::{Ending, FailureKind};
use lx_smith::Program;
use lx_syntax::Code;
use serde::{Deserialize, Serialize};

use self::constructs::Rank;
use crate::Failure;

/// The name of a group of findings, such as `misruns: assignment-in-operand`. It does not depend on the
/// wording of a diagnostic or an error, so it can stand in a baseline.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Signature(String);

/// How the names of the constructs with stray bytes end.
const NOT_UTF8: &str = "-not-utf8";

impl Signature {
    /// The signature of a reduced program.
    pub fn of(program: &Program, failure: &Failure) -> Signature {
        if let Some(signature) = Signature::of_misreport(failure) {
            return signature;
        }
        let raises = matches!(failure.expected.ending, Ending::Raised(_));
        let found = constructs::of(program, raises);
        let top = found.first().map_or(Rank::Common, |(rank, _)| *rank);
        let shown = match top {
            Rank::Feature => [Rank::Feature, Rank::Literal],
            Rank::Literal => [Rank::Literal, Rank::Common],
            rank => [rank; 2],
        };
        let names = found.into_iter().filter(|(rank, _)| shown.contains(rank)).map(|(_, name)| name);
        let rule = match &failure.expected.ending {
            Ending::Rejected(errors) => errors.first().and_then(|error| error.code.clone()),
            _ => None,
        };
        let is_vague = |code: &String| {
            [Code::UnexpectedToken, Code::UnexpectedCharacter].iter().any(|it| it.name() == code)
        };
        let parts: Vec<String> = match (&failure.actual.ending, rule) {
            (Ending::Crashed(cause), _) if top > Rank::Rare => site(cause),
            // The rule that a program breaks says enough, unless it is the grammar as a whole.
            (_, Some(rule)) if !is_vague(&rule) => vec![rule],
            (_, rule) => rule.into_iter().chain(names).collect(),
        };

        // Wrong code for a rare construct can go on to do anything at all.
        let derails = failure.is_wrong_result()
            || matches!(failure.kind, FailureKind::Signal | FailureKind::Hang | FailureKind::OutputFlood);
        // So can a scanner that loses its place, and it may also reject the program or crash.
        let misreads = matches!(&parts[..], [only] if only.ends_with(NOT_UTF8));
        let misruns = misreads || derails && matches!(top, Rank::Size | Rank::Rare);
        let kind = if misruns { "misruns" } else { failure.kind.name() };
        let subject = if failure.engine.is_reference() { "reference " } else { "" };
        Signature(format!(
            "{subject}{kind}: {}",
            if parts.is_empty() { "anything".into() } else { parts.join(" ") }
        ))
    }

    /// The signature of a target's failure to report an error rightly. It names the error and not the program,
    /// so it is known before any reduction, and a target that misplaces every error makes few groups.
    pub(crate) fn of_misreport(failure: &Failure) -> Option<Signature> {
        if !failure.kind.is_misreport() || failure.engine.is_reference() {
            return None;
        }
        let (stage, error) = match &failure.expected.ending {
            Ending::Rejected(errors) if errors.len() > 1 => ("several errors", None),
            Ending::Rejected(errors) => ("compile error", errors.first()),
            Ending::Raised(error) => ("runtime error", Some(error)),
            _ => return None,
        };
        let code =
            error.and_then(|error| error.code.as_ref()).map(|code| format!(" {code}")).unwrap_or_default();
        Some(Signature(format!("{}: {stage}{code}", failure.kind)))
    }

    /// The signature as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Each text that means this group in a baseline: its own, and those of the groups that release 0.1.0 had
    /// in its place.
    pub fn names(&self) -> Vec<String> {
        let merged = self.0.strip_prefix("misruns: ").filter(|construct| construct.ends_with(NOT_UTF8));
        let former = merged
            .into_iter()
            .flat_map(|it| FailureKind::ALL.iter().map(move |kind| format!("{kind}: {it}")));
        [self.0.clone()].into_iter().chain(former).collect()
    }

    /// A name for its folder, which is safe on any file system and in any shell.
    pub fn slug(&self) -> String {
        let words =
            self.0.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let words = words.take(8).collect::<Vec<_>>().join("-").to_ascii_lowercase();
        format!("{words:.60}-{:06x}", crate::stable_hash(self.0.as_bytes()) >> 40)
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// The words of a crash's cause, without the line numbers and values that change from one to the next.
fn site(cause: &str) -> Vec<String> {
    let words = cause.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
    let telling =
        words.filter(|word| word.len() > 2 && !word.contains(|letter: char| letter.is_ascii_digit()));
    telling.take(6).map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use lx_conformance::{Engine, Run};

    use super::*;

    fn signature(source: impl Into<Vec<u8>>, kind: FailureKind) -> String {
        let run = Run::new(Ending::Exited(0));
        let failure =
            Failure { engine: Engine::Target("lx/default".into()), kind, expected: run.clone(), actual: run };
        Signature::of(&Program::single(source), &failure).0
    }

    #[test]
    fn a_rare_construct_names_the_fault_whatever_shows_it() {
        for (source, kind) in [
            ("let a  println(a, a = 0)", FailureKind::WrongOutput),
            ("let a = 0  a + { a = nil  0 }", FailureKind::UnexpectedError),
            ("let a = 0  fn b() { a = 1 }  for [a, b()][0] {}", FailureKind::Hang),
        ] {
            assert_eq!(signature(source, kind), "misruns: assignment-in-operand");
        }
    }

    #[test]
    fn stray_bytes_name_the_fault_however_it_ends() {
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
