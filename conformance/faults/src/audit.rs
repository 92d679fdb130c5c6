//! Finds the faults that prove nothing although a case catches them: those that repeat another fault, and
//! those that mostly break other parts of the language.
//!
//! Running every fault on every case would take minutes. So each fault is first run on a sample, with one
//! case for each fault, on one engine. Only what the sample makes suspect is checked in full, so no fault is
//! refused on an estimate.

use std::collections::{BTreeMap, HashMap};
use std::sync::OnceLock;

use lx_case::{Case, Feature, Profile, Verdict};
use lx_engines::Reference;
use rayon::prelude::*;

use crate::Fault;

/// A case is cheap if it passes within this fuel and memory, and its source is no longer than this.
const CHEAP_FUEL: u64 = 5_000;
const CHEAP_MEMORY: usize = 16 << 20;
const CHEAP_SOURCE: usize = 2_000;
/// A fault may fail this many cases of other chapters, however few it fails of its own.
const TOLERATED: usize = 10;

/// A fault and the cases that catch it.
pub type Caught<'a> = (&'static Fault, Vec<&'a Case>);

/// The faults among `caught` that are refused, each with the reason. `chapter_of` gives the chapter of a
/// clause.
pub fn audit(
    caught: &[Caught<'_>],
    cases: &[Case],
    chapter_of: &(dyn Fn(&str) -> Option<u32> + Sync),
) -> Vec<(&'static str, String)> {
    let reference = Reference::default().with_limits(CHEAP_FUEL, CHEAP_MEMORY);
    let audit = Audit { reference, cases, cheap_cases: OnceLock::new(), chapter_of };
    let sample = audit.sample(caught);
    let caught: Vec<&Caught<'_>> = caught.iter().filter(|(_, catchers)| !catchers.is_empty()).collect();
    let failures: Vec<Failures> =
        caught.par_iter().map(|(fault, _)| audit.failures(fault, &sample)).collect();

    let is_suspect = |fault, failures| {
        let (related, unrelated) = audit.count(fault, failures, &sample);
        unrelated > related.max(1)
    };
    let suspects = caught.iter().zip(&failures).filter(|((fault, _), failures)| is_suspect(fault, failures));
    let mut refused: Vec<_> =
        suspects.filter_map(|((fault, _), _)| Some((fault.name, audit.too_broad(fault)?))).collect();

    // Two faults can only be the same if they fail the sample alike. Those that fail none of it are many, so
    // they are compared only within a chapter.
    let mut alike = HashMap::<_, Vec<&Caught<'_>>>::new();
    for (&entry, failures) in caught.iter().zip(&failures) {
        let chapter = chapter_of(entry.0.clause).filter(|_| failures.is_empty());
        alike.entry((chapter, format!("{failures:?}"))).or_default().push(entry);
    }
    refused.par_extend(alike.par_iter().flat_map_iter(|(_, group)| duplicates(group)));
    refused.sort();
    refused
}

/// The verdict of each case that does not pass, by its index.
type Failures = BTreeMap<usize, Verdict>;

struct Audit<'a> {
    reference: Reference,
    cases: &'a [Case],
    cheap_cases: OnceLock<Vec<Case>>,
    chapter_of: &'a (dyn Fn(&str) -> Option<u32> + Sync),
}

impl Audit<'_> {
    /// For each fault of the catalogue, a cheap case that catches it or, if it was not run, that cites its
    /// clause. That is one which is in the sample already, or else the shortest.
    fn sample(&self, caught: &[Caught<'_>]) -> Vec<Case> {
        let mut sample = BTreeMap::new();
        for fault in crate::all() {
            let citing =
                || self.cases.iter().filter(|it| it.clauses.iter().any(|id| id == fault.clause)).collect();
            let catchers = caught.iter().find(|(it, _)| it.name == fault.name);
            let mut candidates: Vec<&Case> = catchers.map_or_else(citing, |(_, cases)| cases.clone());
            if !candidates.iter().any(|case| sample.contains_key(&case.id)) {
                candidates.sort_by_key(|case| case.written.len());
                sample.extend(candidates.into_iter().find_map(|case| Some((&case.id, self.if_cheap(case)?))));
            }
        }
        sample.into_values().collect()
    }

    /// The case, pinned to one engine, if it is cheap to run.
    fn if_cheap(&self, case: &Case) -> Option<Case> {
        let is_plain = case.edits.is_empty()
            && case.expect.editor.is_none()
            && case.source.bytes().len() <= CHEAP_SOURCE
            && !case.needed_features().contains(Feature::Mods);
        let mut pinned = is_plain.then(|| case.clone())?;
        pinned.profile.get_or_insert(Profile::Default);
        (self.reference.judge(&pinned) == Verdict::Pass).then_some(pinned)
    }

    fn failures(&self, fault: &Fault, cases: &[Case]) -> Failures {
        let faulty = self.reference.clone().with_fault(fault);
        cases
            .par_iter()
            .map(|case| faulty.judge(case))
            .enumerate()
            .filter(|(_, it)| *it != Verdict::Pass)
            .collect()
    }

    /// How many of the failing cases cite or break a clause of the fault's chapter, and how many do not.
    fn count(&self, fault: &Fault, failures: &Failures, cases: &[Case]) -> (usize, usize) {
        let chapter = (self.chapter_of)(fault.clause);
        let is_related = |(index, verdict): &(&usize, &Verdict)| {
            let cited = cases[**index].clauses.iter().map(String::as_str);
            cited.chain(verdict.broken_clauses()).any(|clause| (self.chapter_of)(clause) == chapter)
        };
        let related = failures.iter().filter(is_related).count();
        (related, failures.len() - related)
    }

    /// Runs a fault on every cheap case, and says why it is too broad, if it is.
    fn too_broad(&self, fault: &Fault) -> Option<String> {
        let cases = self
            .cheap_cases
            .get_or_init(|| self.cases.par_iter().filter_map(|it| self.if_cheap(it)).collect());
        let (related, unrelated) = self.count(fault, &self.failures(fault, cases), cases);
        (unrelated > related.max(TOLERATED)).then(|| {
            format!(
                "it fails {unrelated} cases of other chapters and {related} of its own: make it break only \
                 `{}`",
                fault.clause
            )
        })
    }
}

/// Each fault of `group` that has the same verdicts as an earlier one, on all the cases that catch either.
fn duplicates(group: &[&Caught<'_>]) -> Vec<(&'static str, String)> {
    if group.len() < 2 {
        return Vec::new();
    }
    let faulty: Vec<Reference> =
        group.iter().map(|(fault, _)| Reference::default().with_fault(fault)).collect();
    let original_of = |later: usize| {
        (0..later).find(|&earlier| {
            let mut cases = group[earlier].1.iter().chain(&group[later].1);
            cases.all(|case| faulty[earlier].judge(case) == faulty[later].judge(case))
        })
    };
    let refuse = |later: usize| {
        let (fault, original) = (group[later].0, group[original_of(later)?].0);
        Some((
            fault.name,
            format!("it does the same as {}: make it break only `{}`", original.name, fault.clause),
        ))
    };
    (1..group.len()).filter_map(refuse).collect()
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use lx_bytecode::Op;
    use lx_syntax::BinaryOp;

    use super::*;
    use crate::{Effect, Injection};

    const PLUS_IS_OR: Injection = Injection::Instruction(|op| match op {
        Op::Binary(BinaryOp::Add) => Op::Binary(BinaryOp::BitOr),
        op => op,
    });
    static FIRST: Fault = Fault::new(Effect::Output, ["first", "a.own", ""], PLUS_IS_OR);
    static SECOND: Fault = Fault::new(Effect::Output, ["second", "a.own", ""], PLUS_IS_OR);

    /// The faults that are refused on a corpus with a case of their clause, and `others` of other chapters.
    fn refused(faults: &[&'static Fault], others: usize) -> Vec<&'static str> {
        let clauses = ["a.own"].into_iter().chain(crate::all().map(|fault| fault.clause).take(others));
        let case = |(n, clause)| {
            format!(
                "- {{ name: c{n}, clauses: [{clause}], source: print(1 + 1), expect: {{ stdout: '2' }} \
                }}\n"
            )
        };
        let file: String = clauses.enumerate().map(case).collect();
        let cases = Case::parse_file(Path::new("t.yaml"), "t", file.as_bytes()).unwrap();
        let caught: Vec<_> = faults.iter().map(|&fault| (fault, vec![&cases[0]])).collect();
        let chapter_of = |clause: &str| Some(u32::from(clause == "a.own"));
        audit(&caught, &cases, &chapter_of).into_iter().map(|(name, _)| name).collect()
    }

    #[test]
    fn a_fault_that_repeats_another_or_mostly_fails_other_chapters_is_refused() {
        assert_eq!(refused(&[&FIRST], TOLERATED), [""; 0]);
        assert_eq!(refused(&[&FIRST], TOLERATED + 1), ["first"]);
        assert_eq!(refused(&[&FIRST, &SECOND], 0), ["second"]);
    }
}
