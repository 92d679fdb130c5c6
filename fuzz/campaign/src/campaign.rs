//! Running a campaign: rounds of trials on all threads, until a count, a time or an interrupt.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use lx_conformance::TargetError;
use lx_smith::Program;
use serde::{Deserialize, Serialize};

use crate::steering::{Steering, end_of_round};
use crate::trial::{Trial, Unfinished};
use crate::{Bench, Plan, Results, Shard};

/// One shard of a campaign as far as it has come, which is all that resuming it takes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Campaign {
    /// What it tries.
    pub plan: Plan,
    /// Its part of that.
    pub shard: Shard,
    /// What it has found.
    pub results: Results,
    /// How long it has run, in all.
    pub seconds: f64,
    /// Every position before this one is done.
    position: u64,
    /// The later positions that are done too.
    ahead: BTreeSet<u64>,
    steering: Steering,
}

/// When to stop. With neither, only an interrupt does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limit {
    /// After this many indices of the whole campaign, in all its shards and runs.
    pub count: Option<u64>,
    /// After this run has taken so long. Reductions that are under way get a little longer.
    pub time: Option<Duration>,
}

/// How a run of a campaign ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It reached its limit, and gave up reducing this many failures. A later run takes them up again.
    Limit {
        /// How many.
        unreduced: u64,
    },
    /// It was interrupted.
    Interrupted,
}

/// Reductions may run past the time limit by a twentieth of it, or by this.
const LEAST_GRACE: Duration = Duration::from_secs(8);

impl Campaign {
    /// A campaign that has tried nothing yet.
    pub fn new(plan: Plan, shard: Shard) -> Campaign {
        let (results, steering) = Default::default();
        Campaign { plan, shard, results, seconds: 0.0, position: 0, ahead: BTreeSet::new(), steering }
    }

    /// Goes on until `limit`, on the threads of the current rayon pool. Mutants are made from `originals`.
    /// `watch` sees the campaign after each index, in a state that can be saved and resumed.
    pub fn run(
        &mut self,
        bench: &Bench,
        originals: &[Program],
        limit: Limit,
        watch: &mut (dyn FnMut(&Campaign) + Send),
    ) -> Result<End, TargetError> {
        let (started, earlier) = (Instant::now(), self.seconds);
        let bench = &bench.with_fuel(crate::bench::FUEL);
        let goal = limit.count.map_or(u64::MAX, |count| self.shard.share(count));
        let is_late = |grace: fn(Duration) -> Duration| {
            limit.time.is_some_and(|time| started.elapsed() >= time.saturating_add(grace(time)))
        };
        let is_overdue = || is_late(|time| LEAST_GRACE.max(time / 20));
        let should_stop = || bench.is_interrupted() || is_late(|_| Duration::ZERO);

        let mut unreduced = 0;
        while self.position < goal && !should_stop() {
            let (plan, steering, end) =
                (self.plan.clone(), self.steering.clone(), end_of_round(self.position));
            let trial = Trial { bench, plan: &plan, originals, steering: &steering, is_overdue: &is_overdue };
            let positions: Vec<u64> =
                (self.position..end.min(goal)).filter(|position| !self.ahead.contains(position)).collect();
            let shard = self.shard;
            let shared = Mutex::new((&mut *self, &mut *watch, Vec::new()));
            on_every_thread(&positions, &should_stop, &|position| {
                let result = trial.run(plan.start.wrapping_add(shard.offset(position)));
                let (campaign, watch, unfinished) =
                    &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
                match result {
                    Ok(results) => {
                        campaign.record(position, results, end);
                        campaign.seconds = earlier + started.elapsed().as_secs_f64();
                        watch(campaign);
                    }
                    Err(why) => unfinished.push(why),
                }
                unfinished.is_empty()
            });
            let (_, _, unfinished) = shared.into_inner().unwrap_or_else(PoisonError::into_inner);
            for why in unfinished {
                match why {
                    Unfinished::Overdue => unreduced += 1,
                    Unfinished::Target(TargetError::Interrupted) => {}
                    Unfinished::Target(error) => return Err(error),
                }
            }
        }
        self.seconds = earlier + started.elapsed().as_secs_f64();
        Ok(if bench.is_interrupted() { End::Interrupted } else { End::Limit { unreduced } })
    }

    fn record(&mut self, position: u64, results: Results, end_of_round: u64) {
        self.results.add(results);
        self.ahead.insert(position);
        while self.ahead.remove(&self.position) {
            self.position += 1;
        }
        if self.position == end_of_round && self.plan.steer {
            self.steering = Steering::new(&self.results);
        }
    }
}

/// Calls `work` on each position, until it says no more. They are handed out in order, so that a round which is cut
/// short leaves few gaps.
fn on_every_thread(
    positions: &[u64],
    should_stop: &(dyn Fn() -> bool + Sync),
    work: &(dyn Fn(u64) -> bool + Sync),
) {
    let taken = AtomicUsize::new(0);
    let next = || positions.get(taken.fetch_add(1, Ordering::Relaxed)).copied();
    rayon::scope(|scope| {
        scope.spawn_broadcast(|_, _| while !should_stop() && next().is_some_and(work) {});
    });
}
