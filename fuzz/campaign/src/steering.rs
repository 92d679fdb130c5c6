//! Keeping frequent faults from swamping a campaign.
//!
//! A campaign runs in rounds. What steers a round is fixed before it starts, from the results of the rounds
//! before, and each choice is drawn from the seed and the program's index. So no choice depends on which
//! thread finishes first. All the arithmetic is on integers, so none depends on the machine either.

use std::collections::BTreeSet;

use lx_smith::{Family, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

use crate::results::Usage;
use crate::tokens::token_count;
use crate::{Group, Results, Signature, draw};

/// The position at which the round that holds `position` ends. Early rounds are short, since the most frequent
/// faults show first; later ones are long, so that threads seldom wait for each other.
pub(crate) fn end_of_round(position: u64) -> u64 {
    const SHORTEST: u64 = 8;
    const LONGEST: u64 = 1024;
    let length = (position / 8).clamp(SHORTEST, LONGEST);
    let length = 1 << length.ilog2();
    (position / length + 1).saturating_mul(length)
}

/// What earlier rounds have taught.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Steering {
    known: Vec<Known>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Known {
    signature: Signature,
    hits: u64,
    presumed: u64,
    /// The tokens of its smallest example.
    size: usize,
    suspect: Option<Switch>,
    symptoms: BTreeSet<u32>,
}

/// A group with this many hits has shown its suspect, and its usual symptoms.
const FAMILIAR: u64 = 3;
/// Of the failures that look like a familiar group's, one in so many is reduced all the same.
const CHECK_EVERY: u64 = 4;

impl Steering {
    pub(crate) fn new(results: &Results) -> Steering {
        let known = results.findings().map(|(signature, group, example)| Known {
            signature: signature.clone(),
            hits: group.hits,
            presumed: group.presumed,
            size: token_count(&example.files.program()),
            // Programs are not steered away from errors, since miscompilations show in those too.
            suspect: suspect(group, &results.switches).filter(|_| !example.kind.is_misreport()),
            symptoms: group.symptoms.clone(),
        });
        Steering { known: known.collect() }
    }

    /// The switches that program `index` goes without. The more often a group was met, the more often its
    /// suspect is off, but never always: another fault may need the same switch.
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

    /// The familiar group that a failure probably belongs to, unless this is one of those that are checked.
    pub(crate) fn presume(&self, seed: u64, index: u64, used: Switches, symptom: u32) -> Option<&Signature> {
        let explains = |known: &&Known| {
            known.hits >= FAMILIAR
                && known.symptoms.contains(&symptom)
                && known.suspect.is_none_or(|switch| used.contains(switch))
        };
        let likeliest = self.known.iter().filter(explains).max_by_key(|known| known.hits)?;
        let check_every = CHECK_EVERY.max(likeliest.hits / FAMILIAR);
        (!draw(seed, index, b"check").is_multiple_of(check_every)).then_some(&likeliest.signature)
    }

    /// Whether an earlier round has an example of this group.
    pub(crate) fn knows(&self, signature: &Signature) -> bool {
        self.known.iter().any(|known| known.signature == *signature)
    }

    /// The group that a program under reduction is as good as in: it has the signature, and is nearly as small.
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
    /// The switch that its programs most likely need, given how many of all programs used each.
    pub fn suspect(&self, results: &Results) -> Option<Switch> {
        suspect(self, &results.switches).filter(|_| self.hits >= FAMILIAR)
    }
}

/// The rarest of the switches that most of a group's programs used. A wrong guess corrects itself: while it
/// is avoided, the group goes on being hit without it.
fn suspect(group: &Group, overall: &Usage) -> Option<Switch> {
    let usual = group.switches.iter().filter(|&(_, &count)| 3 * count > 2 * group.hits);
    // A cube, so that being in every program counts for more than being somewhat rarer.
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
        let known = Known {
            signature,
            hits: 12,
            presumed: 30,
            size: 9,
            suspect: Some(Switch::Nan),
            symptoms: [1].into(),
        };
        let (steering, nan) = (Steering { known: vec![known] }, Switches::from_iter([Switch::Nan]));
        let share = |holds: &dyn Fn(u64) -> bool| (0..1_000).filter(|&index| holds(index)).count();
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
