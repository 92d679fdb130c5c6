//! Seeded faults: deliberate violations of single clauses, which show that the cases can fail.
//!
//! The reference holds no switch for any of them. Each is injected from outside, through an interface that
//! any embedder has, and none reaches the oracle.
//!
//! ```
//! use lx_case::Project;
//! use lx_engines::Reference;
//!
//! let fault = lx_faults::named("remainder-floors").expect("it is in the catalogue");
//! let faulty = Reference::default().with_fault(fault);
//! assert!(!faulty.compare(&Project::new("println(-7 % 2)")).differences().is_empty());
//! ```

#[macro_use]
mod hooks;
#[macro_use]
mod rebuild;
#[macro_use]
mod misread;
#[macro_use]
mod problems;
#[macro_use]
mod rewrite;
#[macro_use]
mod template;
#[macro_use]
mod wrap;

mod audit;
mod catalogue;
mod injection;

use rayon::prelude::*;

pub use self::audit::{Caught, audit};
use self::injection::Injection;
use lx_case::{Case, FailureKind, Verdict};
use lx_engines::{InjectFault, Reference};

/// Every fault, in the order of the chapters.
pub fn all() -> impl Iterator<Item = &'static Fault> {
    catalogue::CHAPTERS.iter().copied().flatten()
}

/// The fault with this name.
pub fn named(name: &str) -> Option<&'static Fault> {
    all().find(|fault| fault.name == name)
}

/// One way of getting one clause wrong.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Fault {
    /// A few words with hyphens between them.
    pub name: &'static str,
    /// The id of the clause that it breaks.
    pub clause: &'static str,
    /// What goes wrong, as a sentence without its full stop.
    pub summary: &'static str,
    /// Where it can be seen.
    pub effect: Effect,
    injection: Injection,
}

/// The most visible effect of a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// In what a valid program prints, or in how it ends.
    Output,
    /// In whether an invalid program is rejected, or in the code or the place of an error.
    Errors,
    /// Only in passes, warnings, trees, objects or rebuilds.
    Insides,
}

impl Fault {
    const fn new(effect: Effect, [name, clause, summary]: [&'static str; 3], injection: Injection) -> Fault {
        Fault { name, clause, summary, effect, injection }
    }

    /// Whether running valid programs can find it.
    pub fn can_change_output(&self) -> bool {
        self.effect == Effect::Output
    }

    /// Those of `cases` that cite its clause, and whose own expectations fail under it. Give only cases that
    /// pass without it.
    pub fn caught_by<'a>(&self, reference: &Reference, cases: &[&'a Case]) -> Vec<&'a Case> {
        let faulty = reference.clone().with_fault(self);
        let cites = |case: &&Case| case.clauses.iter().any(|clause| clause == self.clause);
        cases
            .par_iter()
            .copied()
            .filter(cites)
            .filter(|case| fails_an_expectation(&faulty.judge(case)))
            .collect()
    }
}

/// Whether one of the case's own expectations failed. A crash, or a disagreement with the oracle, fails a
/// case whatever it expects, so neither says anything about what the case checks.
fn fails_an_expectation(verdict: &Verdict) -> bool {
    verdict.failures().iter().any(|failure| failure.kind != FailureKind::Crash && !failure.is_differential)
}

impl InjectFault for Fault {
    fn inject(&self, reference: Reference) -> Reference {
        self.injection.apply(reference)
    }
}
