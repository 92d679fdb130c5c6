//! Steering keeps frequent bugs from dominating a campaign. It generates their triggers less often, and skips
//! or shortens the reduction of failures that look like them.
//!
//! A campaign runs in rounds. The steering for a round is computed before it starts, from the results of
//! earlier rounds, and each random choice is derived from the seed and the program's index. So no choice
//! depends on which thread finishes first. All the arithmetic is on integers, so none depends on the machine
//! either.

use std::collections::BTreeSet;

use lx_smith::{Family, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

use crate::hash::draw;
use crate::results::Usage;
use crate::tokens::token_count;
use crate::{Group, Results, Signature};

/// The end of the round that contains `position`. Early rounds are short, since the most frequent bugs show
/// first. Later ones are long, so that threads seldom wait for each other.
pub(crate) fn end_of_round(position: u64) -> u64 {
    const SHORTEST: u64 = 8;
    const LONGEST: u64 = 1024;
    let length = (position / 8).clamp(SHORTEST, LONGEST);
    let length = 1 << length.ilog2();
    (position / length + 1).saturating_mul(length)
}

/// A summary of the groups that earlier rounds have found.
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
}

/// After this many hits, a group's suspect switch and its symptoms are considered reliable.
const FREQUENT_HITS: u64 = 3;
/// At most one in this many failures that look like a frequent group's is still reduced, to check the guess.
const CHECK_EVERY: u64 = 4;

impl Steering {
    pub(crate) fn new(results: &Results) -> Steering {
        let known = results.findings().map(|(signature, group, example)| KnownGroup {
            signature: signature.clone(),
            hits: group.hits,
            presumed: group.presumed,
            size: token_count(&example.files.program()),
            // A misreport has no suspect: avoiding programs with errors would also hide miscompilations in
            // them.
            suspect: suspect(group, &results.switches).filter(|_| !example.kind.is_misreport()),
            symptoms: group.symptoms.clone(),
        });
        Steering { known: known.collect() }
    }

    /// The switches to turn off for program `index`. The more often a group was hit, the more often its
    /// suspect is off. It is never always off, since another bug may need the same switch.
    pub(crate) fn avoided(&self, seed: u64, index: u64) -> Switches {
        let avoids = |switch: &Switch| {
            let blamed = self.known.iter().filter(|known| known.suspect == Some(*switch));
            let repeats: u64 = blamed.map(|known| (known.hits + known.presumed).saturating_sub(1)).sum();
            let one_in = match switch.family() {
                Family::Language => (1 + repeats / 8).min(3),
                Family::Size => (1 + 2 * repeats).min(32),
                _ => (1 + repeats / 2).min(16),
            };
            !draw(seed, index, switch.name().as_bytes()).is_multiple_of(one_in)
        };
        self.known.iter().filter_map(|known| known.suspect).filter(avoids).collect()
    }

    /// The frequent group that an unreduced failure probably belongs to. Returns `None` for a sample of such
    /// failures, so that those are reduced.
    pub(crate) fn presume(&self, seed: u64, index: u64, used: Switches, symptom: u32) -> Option<&Signature> {
        let explains = |known: &&KnownGroup| {
            known.hits >= FREQUENT_HITS
                && known.symptoms.contains(&symptom)
                && known.suspect.is_none_or(|switch| used.contains(switch))
        };
        let likeliest = self.known.iter().filter(explains).max_by_key(|known| known.hits)?;
        let check_every = CHECK_EVERY.max(likeliest.hits / FREQUENT_HITS);
        (!draw(seed, index, b"check").is_multiple_of(check_every)).then_some(&likeliest.signature)
    }

    /// Whether an earlier round has an example of this group.
    pub(crate) fn knows(&self, signature: &Signature) -> bool {
        self.known.iter().any(|known| known.signature == *signature)
    }

    /// The known group of a partly reduced program, if it has that group's signature and is nearly as small
    /// as its example. The reduction can then stop.
    pub(crate) fn recognise(
        &self,
        program: &Program,
        signature: impl FnOnce() -> Signature,
    ) -> Option<&Signature> {
        let size = token_count(program);
        let mut near = self
            .known
            .iter()
            .filter(|known| known.hits > 1 && size <= known.size + known.size / 2 + 4)
            .peekable();
        near.peek()?;
        let signature = signature();
        near.map(|known| &known.signature).find(|known| **known == signature)
    }
}

impl Group {
    /// The switch that most probably triggers this group's bug, judged by how often all programs used each
    /// switch.
    pub fn suspect(&self, results: &Results) -> Option<Switch> {
        suspect(self, &results.switches).filter(|_| self.hits >= FREQUENT_HITS)
    }
}

/// The rarest of the switches that most of a group's programs used. A wrong guess corrects itself, because
/// the group keeps being hit while that switch is avoided.
fn suspect(group: &Group, overall: &Usage) -> Option<Switch> {
    let usual = group.switches.iter().filter(|&(_, &count)| 3 * count > 2 * group.hits);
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
            signature,
            hits: 12,
            presumed: 30,
            size: 9,
            suspect: Some(Switch::Nan),
            symptoms: [1].into(),
        };
        let (steering, nan) = (Steering { known: vec![known] }, Switches::from_iter([Switch::Nan]));
        let share = |predicate: &dyn Fn(u64) -> bool| (0..1_000).filter(|&index| predicate(index)).count();
        assert!((900..980).contains(&share(&|index| steering.avoided(0, index) == nan)));
        assert!((700..800).contains(&share(&|index| steering.presume(0, index, nan, 1).is_some())));
        assert_eq!(share(&|index| steering.presume(0, index, nan, 2).is_some()), 0);
        assert_eq!(share(&|index| steering.presume(0, index, Switches::NONE, 1).is_some()), 0);
    }

    #[test]
    fn a_round_has_one_end_from_wherever_it_is_resumed() {
        for position in 0..20_000 {
            let end = end_of_round(position);
            assert!(end == position + 1 || end == end_of_round(position + 1), "{position}");
        }
    }
}
