//! Scores how likely two failures are to have one cause.

use std::collections::{BTreeMap, BTreeSet};

use lx_case::{Failure, FailureKind};

use super::symptom::Symptom;
use super::terms::{Suspicion, Term};
use crate::CaseResult;

/// The least average score at which two groups are merged.
pub(super) const THRESHOLD: f32 = 0.45;

/// What is taken from the score if only one of two failures is a crash, or both are with different messages.
const OTHER_CRASH: f32 = 0.6;
/// What is taken if the same passes are not to blame.
const OTHER_BLAME: f32 = 0.3;
/// What is taken if both have a message, and its shape differs.
const OTHER_MESSAGE: f32 = 0.1;

/// Something that two failures can share.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Clue<'r> {
    Kind(FailureKind),
    Difference(FailureKind, [String; 2]),
    Message(String),
    Site(&'r str),
    SiteShape(String),
    Blame(&'r [String]),
    Clause(&'r str),
    /// The first two parts of a clause's id.
    ClauseFamily(Vec<&'r str>),
    Topic(&'r str),
    Term(Term<'r>),
    Suspect(Term<'r>),
}

impl Clue<'_> {
    /// What sharing it adds to the score. Where a failure has several clues of one sort, this is for sharing
    /// all of them.
    fn worth(&self) -> f32 {
        match self {
            Clue::Term(_) => 0.5,
            Clue::Clause(_) => 0.35,
            Clue::ClauseFamily(_) | Clue::Message(_) | Clue::Site(_) | Clue::Blame(_) | Clue::Suspect(_) => {
                0.3
            }
            Clue::Kind(_) | Clue::Difference(..) | Clue::SiteShape(_) | Clue::Topic(_) => 0.1,
        }
    }
}

/// All that is compared of one failure.
pub(super) struct Evidence<'r> {
    /// The weights of the clues of each sort form a unit vector.
    clues: Vec<(Clue<'r>, f32)>,
    is_crash: bool,
    message: Option<String>,
    blame: &'r [String],
}

impl<'r> Evidence<'r> {
    pub(super) fn new(result: &CaseResult<'r>, failure: &'r Failure, suspicion: &Suspicion<'r>) -> Self {
        let (case, symptom, blame) = (result.case, Symptom::of(failure), failure.blame.as_slice());
        let (is_crash, message) = (symptom.kind == FailureKind::Crash, symptom.message_shape());
        let single = [
            is_crash.then_some(Clue::Site(symptom.found)),
            is_crash.then(|| Clue::SiteShape(symptom.site_shape())),
            message.clone().map(Clue::Message),
            (!blame.is_empty()).then_some(Clue::Blame(blame)),
            suspicion.suspect(case).map(Clue::Suspect),
            Some(Clue::Kind(symptom.kind)),
            Some(Clue::Difference(symptom.kind, symptom.difference)),
            Some(Clue::Topic(case.id.topic())),
        ];
        let mut clues: Vec<_> = single.into_iter().flatten().map(|clue| (clue, 1.0)).collect();
        let clauses = || failure.clauses.iter().map(String::as_str);
        clues.extend(equally(clauses().map(Clue::Clause).collect()));
        clues.extend(equally(
            clauses().map(|id| Clue::ClauseFamily(id.split('.').take(2).collect())).collect(),
        ));
        let terms = suspicion.weights(case);
        let length = terms.iter().map(|(_, weight)| weight * weight).sum::<f32>().sqrt();
        clues.extend(terms.into_iter().map(|(term, weight)| (Clue::Term(term), weight / length)));
        Evidence { clues, is_crash, message, blame }
    }

    /// How much speaks against one cause.
    fn against(&self, other: &Evidence<'_>) -> f32 {
        let messages_differ = matches!((&self.message, &other.message), (Some(a), Some(b)) if a != b);
        let of_symptoms = match (self.is_crash, other.is_crash, messages_differ) {
            (true, true, false) | (false, false, false) => 0.0,
            (false, false, true) => OTHER_MESSAGE,
            _ => OTHER_CRASH,
        };
        of_symptoms + if self.blame == other.blame { 0.0 } else { OTHER_BLAME }
    }
}

/// Clues of one sort, with equal weights.
fn equally(clues: BTreeSet<Clue<'_>>) -> impl Iterator<Item = (Clue<'_>, f32)> {
    let weight = (clues.len() as f32).sqrt().recip();
    clues.into_iter().map(move |clue| (clue, weight))
}

/// The score of each pair of failures.
pub(super) fn matrix(evidence: &[Evidence<'_>]) -> Vec<Vec<f32>> {
    let mut scores: Vec<Vec<f32>> =
        evidence.iter().map(|a| evidence.iter().map(|b| -a.against(b)).collect()).collect();
    let mut holders = BTreeMap::<_, Vec<_>>::new();
    for (index, Evidence { clues, .. }) in evidence.iter().enumerate() {
        clues.iter().for_each(|(clue, weight)| holders.entry(clue).or_default().push((index, *weight)));
    }
    for (clue, holders) in holders {
        let worth = clue.worth();
        for &(a, of_a) in &holders {
            holders.iter().for_each(|&(b, of_b)| scores[a][b] += worth * (of_a * of_b));
        }
    }
    scores
}
