//! Steering keeps frequent bugs from dominating a campaign. It generates their triggers less often, and skips
//! or shortens the reduction of failures that look like them.
//!
//! A campaign runs in rounds. The steering for a round is computed before it starts, from the results of
//! earlier rounds, and each random choice is derived from the seed and the program's index. So no choice
//! depends on which thread finishes first. All the arithmetic is on integers, so none depends on the machine
//! either.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use lx_smith::{Family, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

use crate::hash::draw;
use crate::results::Usage;
use crate::tokens::token_count;
use crate::trigger::Trigger;
use crate::{Failure, Group, Results, Signature};

/// The end of the round that contains `position`. Early rounds are short, since the most frequent bugs show
/// first. Later ones are long, so that threads seldom wait for each other.
pub(crate) fn end_of_round(position: u64) -> u64 {
    const SHORTEST: u64 = 8;
    const LONGEST: u64 = 1024;
    let length = (position / 8).clamp(SHORTEST, LONGEST);
    let length = 1 << length.ilog2();
    (position / length + 1).saturating_mul(length)
}

/// A summary of the groups that were given, and of those that earlier rounds have found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Steering {
    known: Vec<KnownGroup>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct KnownGroup {
    signature: Signature,
    hits: u64,
    presumed: u64,
    /// The number of tokens in its smallest example.
    size: usize,
    /// The switch that most probably triggers its bug.
    suspect: Option<Switch>,
    symptoms: BTreeSet<u32>,
    #[serde(default)]
    trigger: Trigger,
    /// Whether it was known before the campaign started.
    #[serde(default)]
    is_given: bool,
}

/// After this many hits, a group's suspect switch and its symptoms are considered reliable.
const FREQUENT_HITS: u64 = 3;
/// A group that was known before the campaign started is trusted as if it had this many more hits.
const GIVEN_HITS: u64 = 8;
/// A program that is still oversized after this many probes needs its size to fail.
const PROBES_FOR_SIZE: u64 = 12;

impl KnownGroup {
    fn trusted_hits(&self) -> u64 {
        self.hits + if self.is_given { GIVEN_HITS } else { 0 }
    }

    /// How strongly its suspect is avoided. A switch that its signature names needs no repeat as evidence.
    /// A given group has had its share of time already.
    fn weight(&self) -> u64 {
        let met = self.hits + self.presumed;
        let named = if self.suspect == self.trigger.switch() { 3 * self.trusted_hits() } else { 0 };
        named + 2 * if self.is_given { met.min(GIVEN_HITS) * met } else { met.saturating_sub(1) }
    }

    /// Whether a program has the suspect that several of the group's programs had.
    fn has_proven_suspect(&self, used: Switches) -> bool {
        self.hits + self.presumed > 1 && self.suspect.is_some_and(|switch| used.contains(switch))
    }

    /// Whether a program with these switches and this symptom resembles those of the group.
    fn resembles(&self, used: Switches, symptom: u32) -> bool {
        // The suspect of a group with one program is a guess. It would have a given group reduced again.
        let is_guess = self.is_given && self.hits + self.presumed < 2;
        self.symptoms.contains(&symptom) && (is_guess || self.suspect.is_none_or(|it| used.contains(it)))
    }
}

impl Steering {
    /// Summarises what was known before the campaign started, and what it has found since.
    pub(crate) fn new(prior: &Results, found: &Results) -> Steering {
        let mut results = prior.clone();
        results.add(found.clone());
        let known = results.groups.iter().map(|(signature, group)| {
            let reduced = group.examples.first().map(|example| example.files.program());
            let trigger = Trigger::of(signature, reduced.as_ref());
            let is_usual = |switch: &Switch| {
                2 * group.switches.get(switch).copied().unwrap_or(0) + 1 >= group.hits + group.cured
            };
            let suspect = trigger.switch().filter(is_usual).or_else(|| suspect(group, &results.switches));
            KnownGroup {
                signature: signature.clone(),
                hits: group.hits,
                presumed: group.presumed,
                size: reduced.as_ref().map_or(0, token_count),
                // A misreport has no suspect: avoiding programs with errors would also hide miscompilations
                // in them.
                suspect: suspect.filter(|_| !group.examples.iter().any(|it| it.kind.is_misreport())),
                symptoms: group.symptoms.clone(),
                trigger,
                is_given: prior.groups.contains_key(signature),
            }
        });
        Steering { known: known.collect() }
    }

    /// The switches to turn off for program `index`. The more often a group was hit, the more often its
    /// suspect is off. It is never always off, since another bug may need the same switch.
    pub(crate) fn avoided(&self, seed: u64, index: u64) -> Switches {
        let avoids = |switch: &Switch| {
            let blamed = self.known.iter().filter(|known| known.suspect == Some(*switch));
            let weight: u64 = blamed.map(KnownGroup::weight).sum();
            let one_in = match switch.family() {
                Family::Language => (1 + weight / 8).min(3),
                Family::Size => (1 + 2 * weight).min(32),
                _ => (1 + weight / 2).min(16),
            };
            !draw(seed, index, switch.name().as_bytes()).is_multiple_of(one_in)
        };
        self.known.iter().filter_map(|known| known.suspect).filter(avoids).collect()
    }

    /// The groups whose bugs could explain the failure of a valid program, with their triggers. The likeliest
    /// come first.
    pub(crate) fn suspects(
        &self,
        used: Switches,
        failure: &Failure,
        symptom: u32,
    ) -> Vec<(&Signature, &Trigger)> {
        let could_explain = |known: &&KnownGroup| {
            let is_probable = known.trigger.is_rare() || known.has_proven_suspect(used);
            known.resembles(used, symptom) || is_probable && known.signature.has_kind_of(failure)
        };
        let mut suspects: Vec<_> = self.known.iter().filter(could_explain).collect();
        suspects.sort_by_key(|known| {
            Reverse((known.resembles(used, symptom), known.trigger.is_rare(), known.hits + known.presumed))
        });
        suspects.into_iter().map(|known| (&known.signature, &known.trigger)).collect()
    }

    /// The frequent group that the failure of an invalid program probably belongs to. Its symptom includes
    /// the rule that the program breaks, and for most rules its `signature` is that of its reduced form.
    pub(crate) fn presume(&self, signature: &Signature, used: Switches, symptom: u32) -> Option<&Signature> {
        let explains = |known: &&KnownGroup| {
            known.trusted_hits() >= FREQUENT_HITS
                && (known.signature == *signature || known.resembles(used, symptom))
        };
        let likeliest =
            self.known.iter().filter(explains).max_by_key(|it| (it.signature == *signature, it.hits));
        likeliest.map(|known| &known.signature)
    }

    /// Whether a failure that seems to belong to a group is reduced all the same, to check that. The more
    /// programs were reduced to the group, the fewer are checked.
    pub(crate) fn checks(&self, signature: &Signature, seed: u64, index: u64) -> bool {
        let hits = self.group(signature).map_or(0, KnownGroup::trusted_hits);
        draw(seed, index, b"check").is_multiple_of(1 + hits.saturating_mul(hits))
    }

    /// Whether this group was given, or an earlier round has found it.
    pub(crate) fn knows(&self, signature: &Signature) -> bool {
        self.group(signature).is_some()
    }

    fn group(&self, signature: &Signature) -> Option<&KnownGroup> {
        self.known.iter().find(|known| known.signature == *signature)
    }

    /// The known group of a program that `probes` probes have partly reduced. The program has that group's
    /// signature, and is either nearly as small as its example or still oversized. The reduction can then
    /// stop. A `symptom` that is given must be one of the group's, unless none of those is known.
    pub(crate) fn recognise(
        &self,
        program: &Program,
        probes: u64,
        symptom: Option<u32>,
        signature: impl FnOnce() -> Signature,
    ) -> Option<&Signature> {
        let size = token_count(program);
        let is_near = |known: &&KnownGroup| match known.trigger.is_size() {
            true => probes > PROBES_FOR_SIZE,
            false if known.is_given && known.size > 0 => size <= 2 * known.size + 12,
            false => known.trusted_hits() > 1 && size <= known.size + known.size / 2 + 4,
        };
        let is_alike = |known: &&KnownGroup| {
            known.symptoms.is_empty() || symptom.is_none_or(|symptom| known.symptoms.contains(&symptom))
        };
        let mut near = self.known.iter().filter(is_near).filter(is_alike).peekable();
        near.peek()?;
        let signature = signature();
        near.map(|known| &known.signature).find(|known| **known == signature)
    }
}

impl Group {
    /// The switch that most probably triggers this group's bug, judged by how often all programs used each
    /// switch.
    pub fn suspect(&self, results: &Results) -> Option<Switch> {
        suspect(self, &results.switches).filter(|_| self.hits + self.cured >= FREQUENT_HITS)
    }
}

/// The rarest of the switches that most of a group's programs used. A wrong guess corrects itself, because
/// the group keeps being hit while that switch is avoided.
fn suspect(group: &Group, overall: &Usage) -> Option<Switch> {
    let usual = group.switches.iter().filter(|&(_, &count)| 3 * count > 2 * (group.hits + group.cured));
    // The count is cubed, so that occurring in every failing program outweighs being somewhat rarer overall.
    let lift = |&(switch, &count): &(&Switch, &u64)| {
        (u128::from(count).pow(3) << 32) / u128::from(overall.get(switch).copied().unwrap_or(count))
    };
    usual.max_by_key(lift).map(|(&switch, _)| switch)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_suspect_is_the_rarest_switch_that_a_group_usually_has() {
        let overall = Usage::from([(Switch::Loops, 750), (Switch::Nan, 100), (Switch::Exit, 20)]);
        let switches = Usage::from([(Switch::Loops, 10), (Switch::Nan, 9), (Switch::Exit, 2)]);
        assert_eq!(suspect(&Group { hits: 10, switches, ..Group::default() }, &overall), Some(Switch::Nan));
    }

    #[test]
    fn a_frequent_group_is_mostly_avoided_and_presumed_but_never_always() {
        let signature: Signature = serde_json::from_str("\"wrong-output: ordering\"").unwrap();
        let known = KnownGroup {
            signature: signature.clone(),
            hits: 3,
            presumed: 30,
            size: 9,
            suspect: Some(Switch::Nan),
            symptoms: [1].into(),
            trigger: Trigger::default(),
            is_given: false,
        };
        let (steering, nan) = (Steering { known: vec![known] }, Switches::from_iter([Switch::Nan]));
        let share = |predicate: &dyn Fn(u64) -> bool| (0..1_000).filter(|&index| predicate(index)).count();
        assert!((900..980).contains(&share(&|index| steering.avoided(0, index) == nan)));
        assert!((70..130).contains(&share(&|index| steering.checks(&signature, 0, index))));
        let other = Signature::named("wrong-output: other");
        assert_eq!(steering.presume(&other, nan, 1), Some(&signature));
        assert_eq!(steering.presume(&signature, Switches::NONE, 2), Some(&signature));
        assert_eq!(steering.presume(&other, nan, 2), None);
        assert_eq!(steering.presume(&other, Switches::NONE, 1), None);
    }

    #[test]
    fn a_round_has_one_end_from_wherever_it_is_resumed() {
        for position in 0..20_000 {
            let end = end_of_round(position);
            assert!(end == position + 1 || end == end_of_round(position + 1), "{position}");
        }
    }
}
