//! Chooses the time limit of one process.
//!
//! A limit that suits the largest case makes each hang cost that long, though a tiny program needs little
//! more than the target's start-up. So a target file may give trivial programs a shorter one.

use std::sync::LazyLock;
use std::time::Duration;

use lx_case::{Feature, Project};

use super::Target;
use crate::Reference;

/// The most bytes in the files of a trivial program.
const BYTES: usize = 1_000;
/// The most calls and loop iterations that it takes.
const FUEL: u64 = 1_000;
/// The most bytes that it holds.
const MEMORY: usize = 1 << 20;

impl Target {
    pub(super) fn time_limit(&self, project: &Project) -> Duration {
        self.trivial_timeout.filter(|_| is_trivial(project)).unwrap_or(self.timeout)
    }
}

/// Whether a program is short, and the oracle rejects or finishes it with little work. One that uses the
/// system library is not, since it may sleep or wait for another process.
fn is_trivial(project: &Project) -> bool {
    static FRUGAL: LazyLock<Reference> = LazyLock::new(|| Reference::default().with_limits(FUEL, MEMORY));
    project.files.values().map(Vec::len).sum::<usize>() <= BYTES
        && !project.is_object()
        && !project.features().contains(Feature::System)
        && FRUGAL.unperturbed_oracle(project).outcome().is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_short_program_that_does_little_is_trivial() {
        for (source, expected) in [
            ("println(1)", true),
            ("let = \"\\", true),
            ("println(1 + nil)", true),
            ("for let i = 0; i < 5000; i = i + 1 {}", false),
            ("println(len(range(1000000)))", false),
            ("Lx.sleep(3)", false),
            (&"println(1)\n".repeat(100), false),
        ] {
            assert_eq!(is_trivial(&Project::new(source)), expected, "{source}");
        }
    }
}
