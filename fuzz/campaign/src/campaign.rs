//! The main loop of a campaign. It tests programs in parallel, round by round, until it reaches a count or a
//! time limit, or is interrupted.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use lx_engines::TargetError;
use lx_smith::Program;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::known::Prior;
use crate::round::Round;
use crate::steering::{Steering, end_of_round};
use crate::triage::{Context, Unfinished};
use crate::{Executor, KnownFindings, Plan, Results, Shard, Signature};

/// The state of one shard of a campaign, which is all that is needed to resume it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Campaign {
    /// Which programs the campaign tests.
    pub plan: Plan,
    /// The part of the plan that this process runs.
    pub shard: Shard,
    /// The results so far.
    pub results: Results,
    /// The total running time in seconds, over all resumed runs.
    pub seconds: f64,
    /// A position numbers the programs within this shard. Every position before this one is done.
    position: u64,
    /// The later positions that are already done, because threads finish out of order.
    ahead: BTreeSet<u64>,
    steering: Steering,
    #[serde(default)]
    pub(crate) prior: Prior,
    /// The fingerprints of the failures that are not reduced.
    #[serde(skip)]
    familiar: BTreeSet<String>,
}

/// When a campaign stops. If neither limit is set, it runs until it is interrupted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limit {
    /// Stop after this many program indices, counted over all shards and runs.
    pub count: Option<u64>,
    /// Stop when this run has taken this long. Reductions in progress get a short grace period.
    pub time: Option<Duration>,
}

/// How a run of a campaign ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CampaignTermination {
    /// The campaign reached its [`Limit`].
    Limit {
        /// The number of failures whose reduction was abandoned. A resumed run tries them again.
        unreduced: u64,
    },
    /// The campaign was interrupted.
    Interrupted,
}

/// The grace period for reductions is a twentieth of the time limit, but at least this long.
const MIN_GRACE: Duration = Duration::from_secs(8);

impl Campaign {
    /// A campaign that has tried nothing yet.
    pub fn new(plan: Plan, shard: Shard) -> Campaign {
        let (results, ahead, steering, prior, familiar) = Default::default();
        Campaign { plan, shard, results, seconds: 0.0, position: 0, ahead, steering, prior, familiar }
    }

    /// Spares the reduction of the failures with these [fingerprints](crate::Group::fingerprints): the same
    /// program has failed in the same way before. They are counted, and join no group.
    pub fn leave_unreduced(&mut self, fingerprints: impl IntoIterator<Item = String>) {
        self.familiar.extend(fingerprints);
    }

    /// Makes known findings steer a new campaign from its first program. Their reduced programs are run once.
    /// Returns the signatures of those that no longer fail, which are then not treated as known.
    pub fn steer_by(
        &mut self,
        known: KnownFindings,
        executor: &Executor,
    ) -> Result<Vec<Signature>, TargetError> {
        let fixed;
        (self.prior, fixed) = known.confirm(&executor.with_fuel(crate::executor::FUEL))?;
        self.update_steering();
        Ok(fixed)
    }

    /// Runs until `limit`, on the threads of the current rayon pool. Mutants are made from `originals`.
    /// `watch` is called after each index, with the campaign in a state that can be saved and resumed.
    pub fn run(
        &mut self,
        executor: &Executor,
        originals: &[Program],
        limit: Limit,
        watch: &mut (dyn FnMut(&Campaign) + Send),
    ) -> Result<CampaignTermination, TargetError> {
        let (started, earlier) = (Instant::now(), self.seconds);
        let executor = &executor.with_fuel(crate::executor::FUEL);
        let goal = limit.count.map_or(u64::MAX, |count| self.shard.share(count));
        let is_late = |grace: fn(Duration) -> Duration| {
            limit.time.is_some_and(|time| started.elapsed() >= time.saturating_add(grace(time)))
        };
        let is_overdue = || is_late(|time| MIN_GRACE.max(time / 20));
        let should_stop = || executor.is_interrupted() || is_late(|_| Duration::ZERO);

        let mut unreduced = 0;
        while self.position < goal && !should_stop() {
            let (plan, steering, end) =
                (self.plan.clone(), self.steering.clone(), end_of_round(self.position));
            let (prior, familiar) = (self.prior.results.clone(), self.familiar.clone());
            let context = Context {
                executor,
                plan: &plan,
                steering: &steering,
                prior: &prior,
                is_overdue: &is_overdue,
            };
            let round = Round { context, originals, familiar: &familiar };
            let positions: Vec<u64> =
                (self.position..end.min(goal)).filter(|position| !self.ahead.contains(position)).collect();
            let (shard, size) = (self.shard, round.batch_size());
            let index = |position: u64| plan.start.wrapping_add(shard.offset(position));
            let batches: Vec<&[u64]> = positions.chunk_by(|a, b| a / size == b / size).collect();
            let shared = Mutex::new((&mut *self, &mut *watch, Vec::new()));
            let finish = |position: u64, result: Result<Results, Unfinished>| {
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
            };
            on_every_thread(&batches, &should_stop, &|batch| {
                // A batch has the same members even if some are done already, or are beyond the count.
                let first = batch[0] / size * size;
                match round.screen(&(first..first + size).map(index).collect::<Vec<_>>()) {
                    Ok(screened) => batch.par_iter().all(|&position| {
                        let screened = &screened[(position - first) as usize];
                        !should_stop() && finish(position, round.run(index(position), screened))
                    }),
                    Err(error) => finish(batch[0], Err(error.into())),
                }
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
        Ok(if executor.is_interrupted() {
            CampaignTermination::Interrupted
        } else {
            CampaignTermination::Limit { unreduced }
        })
    }

    fn record(&mut self, position: u64, results: Results, end_of_round: u64) {
        self.results.add(results);
        self.ahead.insert(position);
        while self.ahead.remove(&self.position) {
            self.position += 1;
        }
        if self.position == end_of_round {
            self.update_steering();
        }
    }

    fn update_steering(&mut self) {
        if self.plan.steer {
            self.steering = Steering::new(&self.prior.results, &self.results);
        }
    }
}

/// Calls `work` on each batch of positions in parallel. A thread stops when `work` returns false. Batches are
/// handed out in order, so that an interrupted round leaves few gaps.
fn on_every_thread(
    batches: &[&[u64]],
    should_stop: &(dyn Fn() -> bool + Sync),
    work: &(dyn Fn(&[u64]) -> bool + Sync),
) {
    let taken = AtomicUsize::new(0);
    let next = || batches.get(taken.fetch_add(1, Ordering::Relaxed)).copied();
    rayon::scope(|scope| {
        scope.spawn_broadcast(|_, _| while !should_stop() && next().is_some_and(work) {});
    });
}
