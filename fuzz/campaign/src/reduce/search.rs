//! Applies a list of edits with as few probes as possible.
//!
//! Running the oracle is far cheaper than running a target. So a sweep applies a chain of edits that the
//! oracle accepts, and probes only the end of the chain. If the failure is gone, it bisects the chain.
//!
//! Near the end of a reduction most edits lose the failure. Then the candidates of several edits share one
//! probe, which rejects all those before the first that still fails.

use std::hash::Hash;
use std::sync::atomic::{AtomicBool, Ordering};

use lx_smith::Program;
use rustc_hash::{FxHashMap, FxHashSet};

use super::interestingness::{InterestingnessTest, SharedProbe};
use super::split::lines;
use crate::hash::fingerprint;

/// The maximum number of edits that one probe tests.
pub(super) const LONGEST_CHAIN: usize = 128;
/// A family of edits is abandoned only if it has at least this many members, as in a repetitive program.
const LARGE_FAMILY: usize = 12;
/// The penalty at which a large family is abandoned. An edit that the oracle rejects adds 1, and one that
/// loses the failure in a probe adds half of this.
const MAX_PENALTY: u32 = 8;
/// The cost of a probe grows with the square root of the program's size, measured in units of this many
/// bytes.
const BYTES_PER_UNIT: usize = 2_000;
/// How many candidates share one probe, and their greatest total size in bytes.
const MIN_SHARING: usize = 3;
const MAX_SHARING: usize = 24;
const MAX_SHARED_BYTES: usize = 2_500;
/// How many runs of the oracle cost as much as a probe.
const ORACLE_RUNS_PER_PROBE: u64 = 100;

/// Why a reduction ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum StopReason {
    /// No edit keeps the failure.
    Fixpoint,
    /// The budget of probes ran out.
    Budget,
    /// The reduction was stopped early: by an interrupt, by a time limit, or because the failure is a known
    /// one.
    Enough,
}

/// A program in a form that can be edited.
pub(super) trait Candidate: Sized + Sync {
    type Edit: Clone + Eq + Hash + Sync;

    /// The candidate after `edit`, or `None` unless the edit applies and makes it simpler.
    fn edited(&self, edit: &Self::Edit) -> Option<Self>;

    fn program(&self) -> Program;

    /// A key that is equal for edits which make the same change to similar code.
    fn family(&self, edit: &Self::Edit) -> u64;
}

/// A cheap filter on the oracle's output for a candidate. Only candidates that pass it are probed.
#[derive(Clone, Debug)]
pub(super) enum OutputFilter {
    /// The output must start with these bytes.
    Prefix(Vec<u8>),
    /// The output must contain the line that the engine got wrong, and end with the same line as before.
    Lines {
        wrong: Vec<u8>,
        last: Vec<u8>,
    },
    /// The output must not be empty.
    NonEmpty,
    Any,
}

impl OutputFilter {
    fn allows(&self, stdout: &[u8]) -> bool {
        match self {
            OutputFilter::Prefix(prefix) => stdout.starts_with(prefix),
            OutputFilter::Lines { wrong, last } => {
                lines(stdout).next_back() == Some(last) && lines(stdout).any(|line| line == wrong)
            }
            OutputFilter::NonEmpty => !stdout.is_empty(),
            OutputFilter::Any => true,
        }
    }
}

/// The state of one reduction.
pub(super) struct Search<'a> {
    pub(super) test: &'a dyn InterestingnessTest,
    /// The smallest program that is known to fail.
    pub(super) best: Program,
    filter: OutputFilter,
    pub(super) probes: u64,
    /// The remaining budget, measured in runs of the oracle. It never depends on what other threads have
    /// done.
    budget: u64,
    /// The result of each probe so far, by the program's fingerprint.
    probe_results: FxHashMap<u64, bool>,
    /// The fingerprints of the programs that the oracle or the current filter has rejected.
    filtered_out: FxHashSet<u64>,
    /// For each family of edits, how many probes have lost the failure since its last success.
    lost: FxHashMap<u64, u32>,
    /// Whether the last edit that was probed lost the failure, so that the next ones probably do too.
    is_losing: bool,
    /// Whether the failure shows in a shared probe. It is `None` until that has been tried.
    can_share: Option<bool>,
}

/// One candidate in a chain, with the index of the edit that produced it.
struct Link<D> {
    candidate: D,
    program: Program,
    edit: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(test: &'a dyn InterestingnessTest, program: Program, budget: u64) -> Search<'a> {
        Search {
            test,
            probe_results: [(fingerprint(&program), true)].into_iter().collect(),
            best: program,
            filter: OutputFilter::Any,
            probes: 0,
            budget: budget.saturating_mul(ORACLE_RUNS_PER_PROBE),
            filtered_out: FxHashSet::default(),
            lost: FxHashMap::default(),
            is_losing: false,
            can_share: None,
        }
    }

    /// Applies every edit that keeps the failure, starting with chains of length `stride`. An edit that loses
    /// the failure is added to `rejected`, and edits already there are skipped. Returns whether the candidate
    /// changed.
    pub(super) fn sweep<D: Candidate>(
        &mut self,
        candidate: &mut D,
        mut edits: Vec<D::Edit>,
        rejected: &mut FxHashSet<D::Edit>,
        mut stride: usize,
    ) -> Result<bool, StopReason> {
        edits.retain(|edit| !rejected.contains(edit));
        let mut families =
            Families::new(edits.iter().map(|edit| candidate.family(edit)).collect(), &self.lost);
        let (mut next, mut changed, mut streak) = (0, false, 0);
        let mut width = MAX_SHARING;
        loop {
            while self.is_losing && stride == 1 {
                let group = self.group(candidate, &edits, next, width, &families)?;
                let programs: Vec<&Program> = group.iter().map(|(_, program)| program).collect();
                let Some(SharedProbe { passed, is_located }) = self.probe_together(&programs)? else { break };
                for &(edit, _) in &group[..passed] {
                    self.reject(edit, &edits, rejected, &mut families);
                    next = edit + 1;
                }
                if is_located {
                    break;
                } else if passed < group.len() {
                    width = (group.len() - passed) / 2;
                }
            }
            let mut chain = self.chain(candidate, &edits, next, stride, &mut families)?;
            let Some(last) = chain.last() else { return Ok(changed) };
            next = last.edit + 1;
            let kept = self.failing_links(&chain, candidate, &edits[next..])?;
            self.is_losing = kept < chain.len();
            if let Some(culprit) = chain.get(kept) {
                self.reject(culprit.edit, &edits, rejected, &mut families);
                (next, streak, stride) = (culprit.edit + 1, 0, (stride / 4).max(kept).max(1));
            } else {
                streak += 1;
                stride = if streak > 1 { (stride * 2).min(LONGEST_CHAIN) } else { stride };
            }
            chain.truncate(kept);
            for link in &chain {
                families.reset(link.edit);
                self.lost.remove(&families.of_edit[link.edit]);
            }
            if let Some(link) = chain.pop() {
                (*candidate, self.best, changed) = (link.candidate, link.program, true);
                width = MAX_SHARING;
            }
        }
    }

    /// Records that the edit with this index loses the failure.
    fn reject<E: Clone + Eq + Hash>(
        &mut self,
        edit: usize,
        edits: &[E],
        rejected: &mut FxHashSet<E>,
        families: &mut Families,
    ) {
        rejected.insert(edits[edit].clone());
        families.penalize(edit, MAX_PENALTY / 2);
        *self.lost.entry(families.of_edit[edit]).or_default() += 1;
    }

    /// The results of the next edits that can share a probe, each one edit after `candidate`, with the
    /// indices of those edits.
    fn group<D: Candidate>(
        &mut self,
        candidate: &D,
        edits: &[D::Edit],
        from: usize,
        width: usize,
        families: &Families,
    ) -> Result<Vec<(usize, Program)>, StopReason> {
        let (mut group, size) = (Vec::new(), byte_count(&self.best));
        let width = if self.can_share == Some(false) { 0 } else { width.min(MAX_SHARED_BYTES / size.max(1)) };
        for index in
            (from..edits.len()).filter(|&index| width >= MIN_SHARING && families.is_worth_trying(index))
        {
            let Some(program) = candidate.edited(&edits[index]).map(|it| it.program()) else { continue };
            if !self.screen(&program)? {
                continue;
            } else if !self.test.can_share_probe(&program) {
                break;
            }
            group.push((index, program));
            if group.len() == width {
                break;
            }
        }
        Ok(group)
    }

    /// Probes several programs at once. Returns `None` if that would save nothing, or could miss the failure.
    fn probe_together(&mut self, programs: &[&Program]) -> Result<Option<SharedProbe>, StopReason> {
        if programs.len() < MIN_SHARING {
            return Ok(None);
        }
        if self.can_share.is_none() {
            let best = self.best.clone();
            self.charge_probe(&best)?;
            self.can_share = Some(self.test.probe_together(&[&best]).passed == 0);
        }
        if self.can_share == Some(false) {
            return Ok(None);
        }
        self.charge_probe(programs[0])?;
        let result = self.test.probe_together(programs);
        self.probe_results.extend(programs[..result.passed].iter().map(|it| (fingerprint(it), false)));
        Ok(Some(result))
    }

    /// Counts one more probe, unless the reduction has to stop.
    fn charge_probe(&mut self, program: &Program) -> Result<(), StopReason> {
        if self.test.should_stop(&self.best) {
            return Err(StopReason::Enough);
        }
        self.spend(program, ORACLE_RUNS_PER_PROBE * self.test.cost())?;
        self.probes += 1;
        Ok(())
    }

    pub(super) fn set_filter(&mut self, filter: OutputFilter) {
        self.filter = filter;
        self.filtered_out.clear();
    }

    /// Probes `program`, and makes it the best one if it fails.
    pub(super) fn try_as_best(&mut self, program: Program) -> Result<bool, StopReason> {
        let fails = self.probe(&program, &|_| None)?;
        if fails {
            self.best = program;
        }
        Ok(fails)
    }

    /// Builds up to `length` candidates that pass the oracle and the filter, each one edit after the previous
    /// one.
    fn chain<D: Candidate>(
        &mut self,
        candidate: &D,
        edits: &[D::Edit],
        from: usize,
        length: usize,
        families: &mut Families,
    ) -> Result<Vec<Link<D>>, StopReason> {
        let mut chain: Vec<Link<D>> = Vec::new();
        for (index, edit) in edits.iter().enumerate().skip(from) {
            if chain.len() == length {
                break;
            }
            let last = chain.last().map_or(candidate, |link| &link.candidate);
            let Some(candidate) = families.is_worth_trying(index).then(|| last.edited(edit)).flatten() else {
                continue;
            };
            let program = candidate.program();
            if self.screen(&program)? {
                chain.push(Link { candidate, program, edit: index });
            } else {
                families.penalize(index, 1);
            }
        }
        Ok(chain)
    }

    /// Bisects a chain, and returns how many of its first links still fail. `candidate` and `edits` are used
    /// only to predict the next probes.
    fn failing_links<D: Candidate>(
        &mut self,
        chain: &[Link<D>],
        candidate: &D,
        edits: &[D::Edit],
    ) -> Result<usize, StopReason> {
        let (test, filter) = (self.test, self.filter.clone());
        // The links before `low` fail, and those from `high` on do not.
        let (mut low, mut high, mut at) = (0, chain.len(), chain.len() - 1);
        let mut may_share = true;
        while low < high {
            let guess = |nth: usize| match (chain.len(), nth) {
                (1, _) => {
                    let candidates = edits.iter().filter_map(|edit| Some(candidate.edited(edit)?.program()));
                    candidates.take(LONGEST_CHAIN).filter(|each| allowed(test, &filter, each)).nth(nth)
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
            // With the longest link first, a shared probe finds the last link that fails.
            let rest: Vec<&Program> = chain[low..high].iter().rev().map(|link| &link.program).collect();
            if std::mem::take(&mut may_share)
                && rest.len() >= MIN_SHARING
                && rest.iter().copied().map(byte_count).sum::<usize>() <= MAX_SHARED_BYTES
                && rest.iter().all(|program| test.can_share_probe(program))
                && let Some(SharedProbe { passed, is_located }) = self.probe_together(&rest)?
            {
                high -= passed;
                at = if is_located { high - 1 } else { (low + high) / 2 };
            }
        }
        Ok(low)
    }

    fn screen(&mut self, program: &Program) -> Result<bool, StopReason> {
        let key = fingerprint(program);
        if self.probe_results.get(&key) == Some(&false) || self.filtered_out.contains(&key) {
            return Ok(false);
        }
        self.spend(program, 1)?;
        let allowed = allowed(self.test, &self.filter, program);
        if !allowed {
            self.filtered_out.insert(key);
        }
        Ok(allowed)
    }

    /// Whether `program` fails. Meanwhile, idle threads probe the programs that `guess` predicts will come
    /// next. That only warms the test's cache, so the result is the same with any number of threads.
    fn probe(
        &mut self,
        program: &Program,
        guess: &(dyn Fn(usize) -> Option<Program> + Sync),
    ) -> Result<bool, StopReason> {
        let key = fingerprint(program);
        if let Some(&known) = self.probe_results.get(&key) {
            return Ok(known);
        }
        self.charge_probe(program)?;
        let (test, answered) = (self.test, &AtomicBool::new(false));
        let fails = rayon::in_place_scope(|scope| {
            for nth in 0..test.speculative_probes() {
                scope.spawn(move |_| {
                    if let Some(program) = (!answered.load(Ordering::Relaxed)).then(|| guess(nth)).flatten() {
                        test.fails(&program);
                    }
                });
            }
            let fails = test.fails(program);
            answered.store(true, Ordering::Relaxed);
            fails
        });
        self.probe_results.insert(key, fails);
        Ok(fails)
    }

    fn spend(&mut self, program: &Program, price: u64) -> Result<(), StopReason> {
        let units = 1 + (byte_count(program) / BYTES_PER_UNIT).isqrt() as u64;
        self.budget = self.budget.checked_sub(price * units).ok_or(StopReason::Budget)?;
        Ok(())
    }
}

fn byte_count(program: &Program) -> usize {
    program.files.iter().map(|file| file.text.len()).sum()
}

fn allowed(test: &dyn InterestingnessTest, filter: &OutputFilter, program: &Program) -> bool {
    test.output(program).is_some_and(|stdout| filter.allows(&stdout))
}

/// Tracks which families of edits keep losing the failure. If a failure needs 256 variables, deleting any one
/// of them loses it, so after a few attempts the rest can be skipped.
struct Families {
    of_edit: Vec<u64>,
    /// The penalty of each large family since its last success.
    penalties: FxHashMap<u64, u32>,
}

impl Families {
    fn new(of_edit: Vec<u64>, lost: &FxHashMap<u64, u32>) -> Families {
        let mut sizes = FxHashMap::<u64, usize>::default();
        of_edit.iter().for_each(|&family| *sizes.entry(family).or_default() += 1);
        let large = sizes.into_iter().filter(|&(_, size)| size >= LARGE_FAMILY);
        let earlier = |family| lost.get(&family).map_or(0, |probes| probes * MAX_PENALTY / 2);
        Families { of_edit, penalties: large.map(|(family, _)| (family, earlier(family))).collect() }
    }

    fn is_worth_trying(&self, edit: usize) -> bool {
        self.penalties.get(&self.of_edit[edit]).is_none_or(|&penalties| penalties < MAX_PENALTY)
    }

    fn penalize(&mut self, edit: usize, by: u32) {
        self.penalties.entry(self.of_edit[edit]).and_modify(|penalties| *penalties += by);
    }

    fn reset(&mut self, edit: usize) {
        self.penalties.entry(self.of_edit[edit]).and_modify(|penalties| *penalties = 0);
    }
}
