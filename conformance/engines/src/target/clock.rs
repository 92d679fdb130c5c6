//! Measures the time that counts against a target's time limit.
//!
//! That is the processor time of all its processes and threads, and the time for which they were all blocked.
//! It never runs faster than real time. Waiting for a processor does not count, nor does any time for which
//! lxspec itself did not run, so a busy or suspended machine makes no hangs.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The longest wait between two calls of [`Clock::is_overdue`].
const TICK: Duration = Duration::from_millis(20);
/// How many samples of the target's processes are taken within the time limit. Most runs end before the
/// first.
const SAMPLES: u32 = 32;
const SHORTEST_INTERVAL: Duration = Duration::from_millis(5);
/// The unit of processor time in `/proc`, which Linux calls `USER_HZ`.
const JIFFY: Duration = Duration::from_millis(10);

/// The clock of one process and all that it starts.
pub(super) struct Clock {
    leader: u32,
    limit: Duration,
    /// Whether processor time counts, beside the time for which the target is blocked.
    counts_work: bool,
    last_tick: Instant,
    /// Real time, without the gaps in which lxspec did not run.
    watched: Duration,
    /// `watched` at the last sample.
    sampled: Duration,
    /// The target's processor time at the last sample.
    processor: Duration,
    /// The time that counts.
    used: Duration,
}

impl Clock {
    pub(super) fn start(leader: u32, limit: Duration) -> Clock {
        let [watched, sampled, processor, used] = [Duration::ZERO; 4];
        Clock {
            leader,
            limit,
            counts_work: true,
            last_tick: Instant::now(),
            watched,
            sampled,
            processor,
            used,
        }
    }

    /// A clock that runs only while the target is blocked.
    pub(super) fn of_idling(leader: u32, limit: Duration) -> Clock {
        Clock { counts_work: false, ..Clock::start(leader, limit) }
    }

    pub(super) fn extend(&mut self, time: Duration) {
        self.limit = self.limit.saturating_add(time);
    }

    /// How long the caller may wait for output. Samples follow the clock and not the output, since a process
    /// that has just written is seldom blocked.
    pub(super) fn max_wait(&self) -> Duration {
        let interval = (self.limit / SAMPLES).max(SHORTEST_INTERVAL);
        (self.sampled + interval).saturating_sub(self.watched).min(TICK)
    }

    /// Advances the clock, and tells whether the target has passed its limit.
    pub(super) fn is_overdue(&mut self) -> bool {
        let now = Instant::now();
        // A longer step means that lxspec was stopped or starved. The target may have been too, or may have
        // been waiting for lxspec to read its output.
        self.watched += (now - self.last_tick).min(2 * TICK);
        self.last_tick = now;
        if self.max_wait().is_zero() {
            self.sample();
        }
        self.used > self.limit
    }

    fn sample(&mut self) {
        let (interval, tasks) = (self.watched - self.sampled, processes_of(self.leader));
        let processor = tasks.iter().map(|task| task.processor).sum::<Duration>();
        // A second look confirms it, because one look can fall between the end of a child and the start of
        // the next.
        let is_blocked = !any_runnable(&tasks) && !any_runnable(&processes_of(self.leader));
        let blocked = if is_blocked { interval } else { Duration::ZERO };
        let worked = if self.counts_work { processor.saturating_sub(self.processor) } else { Duration::ZERO };
        self.used = self.watched.min(self.used + worked + blocked);
        (self.sampled, self.processor) = (self.watched, processor);
    }
}

/// What `/proc` says of a process or a thread.
struct Task {
    folder: PathBuf,
    id: u32,
    parent: u32,
    group: u32,
    /// Whether it is running, or waiting for a processor.
    is_runnable: bool,
    /// The processor time of its threads, and of the children that it has waited for.
    processor: Duration,
}

impl Task {
    /// The tasks in a folder of `/proc`. Without `/proc` there are none, so all the time watched counts as
    /// blocked.
    fn all_in(folder: &Path) -> impl Iterator<Item = Task> + use<> {
        fs::read_dir(folder).into_iter().flatten().filter_map(|entry| Task::read(entry.ok()?.path()))
    }

    fn read(folder: PathBuf) -> Option<Task> {
        let id = folder.file_name()?.to_str()?.parse().ok()?;
        let stat = fs::read(folder.join("stat")).ok()?;
        // The command's name comes in parentheses, and may hold any byte. proc_pid_stat(5) lists the fields
        // after it.
        let after_name = str::from_utf8(stat.rsplit(|&byte| byte == b')').next()?).ok()?;
        let fields: Vec<&str> = after_name.split_ascii_whitespace().collect();
        let number = |index: usize| fields.get(index)?.parse::<u32>().ok();
        let processor = (11..15).map(|index| Some(JIFFY * number(index)?)).sum::<Option<Duration>>()?;
        Some(Task {
            folder,
            id,
            parent: number(1)?,
            group: number(2)?,
            is_runnable: fields[0] == "R",
            processor,
        })
    }
}

/// A process, the members of its group, and all their descendants.
fn processes_of(leader: u32) -> Vec<Task> {
    let (mut found, mut others): (Vec<Task>, Vec<Task>) =
        Task::all_in(Path::new("/proc")).partition(|task| task.id == leader || task.group == leader);
    loop {
        let (ids, count): (HashSet<u32>, _) = (found.iter().map(|task| task.id).collect(), found.len());
        found.extend(others.extract_if(.., |task| ids.contains(&task.parent)));
        if found.len() == count {
            return found;
        }
    }
}

fn any_runnable(processes: &[Task]) -> bool {
    let mut threads = processes.iter().flat_map(|process| Task::all_in(&process.folder.join("task")));
    processes.iter().any(|process| process.is_runnable) || threads.any(|thread| thread.is_runnable)
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::io::{self, Read};
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    use rustix::process::{Pid, Signal, kill_process_group};

    use super::*;

    /// A long interval in which the target got next to no processor time is what a busy machine gives.
    #[test]
    fn a_wrapper_is_not_charged_while_its_child_waits_for_a_processor() -> io::Result<()> {
        let hour = Duration::from_secs(3600);
        for script in
            ["(echo; while :; do :; done); true", "(sh -c 'echo; while :; do :; done' &); sleep 1000"]
        {
            let mut wrapper =
                Command::new("sh").args(["-c", script]).process_group(0).stdout(Stdio::piped()).spawn()?;
            wrapper.stdout.take().map(|mut pipe| pipe.read_exact(&mut [0])).transpose()?;
            let mut clock = Clock { watched: 2 * hour, ..Clock::start(wrapper.id(), hour) };
            let is_overdue = clock.is_overdue();
            kill_process_group(Pid::from_child(&wrapper), Signal::KILL)?;
            wrapper.wait()?;
            assert!(!is_overdue, "{script}");
        }
        Ok(())
    }
}
