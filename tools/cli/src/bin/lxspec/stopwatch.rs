//! Measures what one stage of a run costs.

use std::time::Instant;

use lx_conformance::{Cost, Target};
use nix::sys::resource::{UsageWho, getrusage};

/// The clocks and the count of processes at the start of a stage.
pub(crate) struct Stopwatch {
    started: Instant,
    processor_seconds: f64,
    target: Option<Target>,
    processes: u64,
}

impl Stopwatch {
    pub(crate) fn start(target: Option<&Target>) -> Stopwatch {
        Stopwatch {
            started: Instant::now(),
            processor_seconds: processor_seconds(),
            target: target.cloned(),
            processes: target.map_or(0, Target::processes),
        }
    }

    pub(crate) fn stop(self, stage: &str) -> Cost {
        let mut cost = Cost::default();
        cost.stage = stage.to_owned();
        cost.seconds = self.started.elapsed().as_secs_f64();
        cost.processor_seconds = processor_seconds() - self.processor_seconds;
        cost.processes = self.target.map_or(0, |target| target.processes() - self.processes);
        cost
    }
}

/// The processor time of this process, and of the children that it has waited for.
fn processor_seconds() -> f64 {
    let usages = [UsageWho::RUSAGE_SELF, UsageWho::RUSAGE_CHILDREN].into_iter().flat_map(getrusage);
    let times = usages.flat_map(|usage| [usage.user_time(), usage.system_time()]);
    times.map(|time| time.tv_sec() as f64 + time.tv_usec() as f64 / 1e6).sum()
}
