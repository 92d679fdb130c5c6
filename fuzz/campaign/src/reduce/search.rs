//! Applying a list of edits with few probes.
//!
//! Asking the oracle is a thousand times cheaper than asking a target. So a sweep chains the edits that the
//! oracle allows, probes only the end of the chain, and bisects the chain if the failure is gone.

use std::hash::Hash;
use std::sync::atomic::{AtomicBool, Ordering};

use lx_smith::Program;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Judge, Stop, lines};
use crate::fingerprint;

/// The most edits behind one probe.
pub(super) const LONGEST_CHAIN: usize = 128;
/// Edits are given up as a family only if there are this many, which takes a program that repeats itself.
const LARGE_FAMILY: usize = 12;
/// How many refusals by the oracle end a large family. A failed probe counts as half of them.
const PATIENCE: u32 = 8;
/// A probe costs the budget one more unit for each so many bytes of source.
const BYTES_PER_UNIT: usize = 2_000;
/// How many runs of the oracle cost as much as a probe.
const ORACLE_RUNS_PER_PROBE: u64 = 100;

/// A program in a form that can be edited.
pub(super) trait Draft: Sized + Sync {
    type Edit: Clone + Eq + Hash + Sync;

    /// The draft after `edit`, if that still applies and makes it simpler.
    fn edited(&self, edit: &Self::Edit) -> Option<Self>;

    fn program(&self) -> Program;

    /// Equal for edits that do the same thing to parts that look alike.
    fn family(&self, edit: &Self::Edit) -> u64;
}

/// What a candidate's output has to keep, for a probe to be worth its cost.
#[derive(Clone, Debug)]
pub(super) enum Guide {
    /// It starts with these bytes.
    Prefix(Vec<u8>),
    /// It has the line that the engine got wrong, and ends as it did.
    Lines {
        wrong: Vec<u8>,
        last: Vec<u8>,
    },
    /// It is not empty.
    Something,
    Anything,
}

impl Guide {
    fn allows(&self, stdout: &[u8]) -> bool {
        match self {
            Guide::Prefix(prefix) => stdout.starts_with(prefix),
            Guide::Lines { wrong, last } => {
                lines(stdout).next_back() == Some(last) && lines(stdout).any(|line| line == wrong)
            }
            Guide::Something => !stdout.is_empty(),
            Guide::Anything => true,
        }
    }
}

/// The state of one reduction.
pub(super) struct Search<'a> {
    pub(super) judge: &'a dyn Judge,
    /// The smallest program that is known to fail.
    pub(super) best: Program,
    guide: Guide,
    pub(super) probes: u64,
    /// What is left, in runs of the oracle. It never depends on what other threads have done.
    budget: u64,
    answers: FxHashMap<u64, bool>,
    refused: FxHashSet<u64>,
    /// For each family of edits, the probes that it has lost since its last success.
    lost: FxHashMap<u64, u32>,
}

/// One draft of a chain, and the position of the edit that made it.
struct Link<D> {
    draft: D,
    program: Program,
    edit: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(judge: &'a dyn Judge, program: Program, budget: u64) -> Search<'a> {
        Search {
            judge,
            answers: [(fingerprint(&program), true)].into_iter().collect(),
            best: program,
            guide: Guide::Anything,
            probes: 0,
            budget: budget.saturating_mul(ORACLE_RUNS_PER_PROBE),
            refused: FxHashSet::default(),
            lost: FxHashMap::default(),
        }
    }

    /// Applies every edit that keeps the failure, starting with chains of `stride`. An edit that loses it
    /// goes into `spent`, and those already there are skipped. Says whether the draft changed.
    pub(super) fn sweep<D: Draft>(
        &mut self,
        draft: &mut D,
        mut edits: Vec<D::Edit>,
        spent: &mut FxHashSet<D::Edit>,
        mut stride: usize,
    ) -> Result<bool, Stop> {
        edits.retain(|edit| !spent.contains(edit));
        let mut families = Families::new(edits.iter().map(|edit| draft.family(edit)).collect(), &self.lost);
        let (mut next, mut changed, mut streak) = (0, false, 0);
        loop {
            let mut chain = self.chain(draft, &edits, next, stride, &mut families)?;
            let Some(last) = chain.last() else { return Ok(changed) };
            next = last.edit + 1;
            let kept = self.failing_links(&chain, draft, &edits[next..])?;
            if let Some(culprit) = chain.get(kept) {
                spent.insert(edits[culprit.edit].clone());
                families.disappoint(culprit.edit, PATIENCE / 2);
                *self.lost.entry(families.of_edit[culprit.edit]).or_default() += 1;
                (next, streak, stride) = (culprit.edit + 1, 0, (stride / 4).max(kept).max(1));
            } else {
                streak += 1;
                stride = if streak > 1 { (stride * 2).min(LONGEST_CHAIN) } else { stride };
            }
            chain.truncate(kept);
            for link in &chain {
                families.encourage(link.edit);
                self.lost.remove(&families.of_edit[link.edit]);
            }
            if let Some(link) = chain.pop() {
                (*draft, self.best, changed) = (link.draft, link.program, true);
            }
        }
    }

    pub(super) fn follow(&mut self, guide: Guide) {
        self.guide = guide;
        self.refused.clear();
    }

    /// Takes `program` as the best one if it fails.
    pub(super) fn adopt(&mut self, program: Program) -> Result<bool, Stop> {
        let fails = self.probe(&program, &|_| None)?;
        if fails {
            self.best = program;
        }
        Ok(fails)
    }

    /// Up to `length` drafts, each one edit on from the one before, that the oracle and the guide allow.
    fn chain<D: Draft>(
        &mut self,
        draft: &D,
        edits: &[D::Edit],
        from: usize,
        length: usize,
        families: &mut Families,
    ) -> Result<Vec<Link<D>>, Stop> {
        let mut chain: Vec<Link<D>> = Vec::new();
        for (index, edit) in edits.iter().enumerate().skip(from) {
            if chain.len() == length {
                break;
            }
            let last = chain.last().map_or(draft, |link| &link.draft);
            let Some(draft) = families.is_hopeful(index).then(|| last.edited(edit)).flatten() else {
                continue;
            };
            let program = draft.program();
            if self.screen(&program)? {
                chain.push(Link { draft, program, edit: index });
            } else {
                families.disappoint(index, 1);
            }
        }
        Ok(chain)
    }

    /// How many of the first links still fail. If none does, `edits` of `draft` come next.
    fn failing_links<D: Draft>(
        &mut self,
        chain: &[Link<D>],
        draft: &D,
        edits: &[D::Edit],
    ) -> Result<usize, Stop> {
        let (judge, guide) = (self.judge, self.guide.clone());
        // The links before `low` fail, and those from `high` on do not.
        let (mut low, mut high, mut at) = (0, chain.len(), chain.len() - 1);
        while low < high {
            let guess = |nth: usize| match (chain.len(), nth) {
                (1, _) => {
                    let candidates = edits.iter().filter_map(|edit| Some(draft.edited(edit)?.program()));
                    candidates.take(LONGEST_CHAIN).filter(|each| allowed(judge, &guide, each)).nth(nth)
                }
                (_, 0) => (low < at).then(|| chain[(low + at) / 2].program.clone()),
                (_, 1) => (at + 1 < high).then(|| chain[(at + 1 + high) / 2].program.clone()),
                _ => None,
            };
            if self.probe(&chain[at].program, &guess)? {
                low = at + 1;
            } else {
                high = at;
            }
            at = (low + high) / 2;
        }
        Ok(low)
    }

    fn screen(&mut self, program: &Program) -> Result<bool, Stop> {
        let key = fingerprint(program);
        if self.answers.get(&key) == Some(&false) || self.refused.contains(&key) {
            return Ok(false);
        }
        self.pay(program, 1)?;
        let allowed = allowed(self.judge, &self.guide, program);
        if !allowed {
            self.refused.insert(key);
        }
        Ok(allowed)
    }

    /// Whether `program` fails. Meanwhile idle threads try the programs that `guess` thinks come next. Their
    /// answers only warm the judge's cache, so the result is the same with any number of threads.
    fn probe(
        &mut self,
        program: &Program,
        guess: &(dyn Fn(usize) -> Option<Program> + Sync),
    ) -> Result<bool, Stop> {
        let key = fingerprint(program);
        if let Some(&known) = self.answers.get(&key) {
            return Ok(known);
        }
        if self.judge.is_enough(&self.best) {
            return Err(Stop::Enough);
        }
        self.pay(program, ORACLE_RUNS_PER_PROBE * self.judge.cost())?;
        let (judge, answered) = (self.judge, &AtomicBool::new(false));
        let fails = rayon::in_place_scope(|scope| {
            for nth in 0..judge.helpers() {
                scope.spawn(move |_| {
                    if let Some(program) = (!answered.load(Ordering::Relaxed)).then(|| guess(nth)).flatten() {
                        judge.fails(&program);
                    }
                });
            }
            let fails = judge.fails(program);
            answered.store(true, Ordering::Relaxed);
            fails
        });
        self.probes += 1;
        self.answers.insert(key, fails);
        Ok(fails)
    }

    fn pay(&mut self, program: &Program, price: u64) -> Result<(), Stop> {
        let bytes: usize = program.files.iter().map(|file| file.text.len()).sum();
        let units = 1 + (bytes / BYTES_PER_UNIT).isqrt() as u64;
        self.budget = self.budget.checked_sub(price * units).ok_or(Stop::Budget)?;
        Ok(())
    }
}

fn allowed(judge: &dyn Judge, guide: &Guide, program: &Program) -> bool {
    judge.output(program).is_some_and(|stdout| guide.allows(&stdout))
}

/// How each family of edits has fared. Where a failure needs 256 variables, deleting any one of them loses
/// it, and trying a few says as much as trying all.
struct Families {
    of_edit: Vec<u64>,
    /// The disappointments since the last success, of the large families alone.
    setbacks: FxHashMap<u64, u32>,
}

impl Families {
    fn new(of_edit: Vec<u64>, lost: &FxHashMap<u64, u32>) -> Families {
        let mut sizes = FxHashMap::<u64, usize>::default();
        of_edit.iter().for_each(|&family| *sizes.entry(family).or_default() += 1);
        let large = sizes.into_iter().filter(|&(_, size)| size >= LARGE_FAMILY);
        let earlier = |family| lost.get(&family).map_or(0, |probes| probes * PATIENCE / 2);
        Families { of_edit, setbacks: large.map(|(family, _)| (family, earlier(family))).collect() }
    }

    fn is_hopeful(&self, edit: usize) -> bool {
        self.setbacks.get(&self.of_edit[edit]).is_none_or(|&setbacks| setbacks < PATIENCE)
    }

    fn disappoint(&mut self, edit: usize, by: u32) {
        self.setbacks.entry(self.of_edit[edit]).and_modify(|setbacks| *setbacks += by);
    }

    fn encourage(&mut self, edit: usize) {
        self.setbacks.entry(self.of_edit[edit]).and_modify(|setbacks| *setbacks = 0);
    }
}
