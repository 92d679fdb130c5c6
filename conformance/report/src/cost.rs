//! Where the time of a run went.

use std::cmp::Reverse;
use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use crate::{CaseResult, Report};

/// How many of the slowest cases are named.
const SLOWEST: usize = 3;

/// What one stage of a run took.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cost {
    /// `cases`, `sweep`, `campaign` or `stored findings`.
    pub stage: String,
    /// Real time.
    pub seconds: f64,
    /// The processor time of lxspec and of the processes that it started.
    pub processor_seconds: f64,
    /// How many processes of the target were started.
    pub processes: u64,
}

impl Cost {
    fn add(&mut self, other: &Cost) {
        self.seconds += other.seconds;
        self.processor_seconds += other.processor_seconds;
        self.processes += other.processes;
    }
}

impl Report<'_> {
    /// Adds to the cost of a stage.
    pub fn add_cost(&mut self, cost: Cost) {
        match self.costs.iter_mut().find(|it| it.stage == cost.stage) {
            Some(so_far) => so_far.add(&cost),
            None => self.costs.push(cost),
        }
    }

    /// The cost of each stage as a table, and then the slowest cases.
    pub fn cost_table(&self) -> impl Display {
        fmt::from_fn(|f| {
            let mut total = Cost { stage: "total".to_owned(), ..Cost::default() };
            self.costs.iter().for_each(|cost| total.add(cost));
            writeln!(f, "{:17} {:>9} {:>11} {:>10}", "Time", "real", "processor", "processes")?;
            for Cost { stage, seconds, processor_seconds, processes } in self.costs.iter().chain([&total]) {
                writeln!(f, "  {stage:15} {seconds:7.1} s {processor_seconds:9.1} s {processes:10}")?;
            }
            let mut slowest: Vec<&CaseResult<'_>> = self.cases.iter().collect();
            slowest.sort_by_key(|it| Reverse(it.time));
            writeln!(f, "Slowest cases")?;
            for CaseResult { case, time, .. } in slowest.into_iter().take(SLOWEST) {
                writeln!(f, "  {:5.1} s  {}", time.as_secs_f64(), case.id)?;
            }
            Ok(())
        })
    }
}
