//! One process of a target, within limits, leaving nothing behind.

use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};

use super::clock::Clock;
use crate::Interrupt;

/// What a process may use.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    pub(super) time: Duration,
    /// Bytes on each stream.
    pub(super) output: usize,
    /// Bytes of writable memory.
    pub(super) memory: Option<u64>,
}

/// What a process wrote, and why it stopped.
#[derive(Debug)]
pub(super) struct Output {
    pub(super) stop: Stop,
    pub(super) stdout: Vec<u8>,
    pub(super) stderr: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stop {
    Exited(u8),
    Signalled(i32),
    TimedOut,
    Flooded,
    Interrupted,
}

/// A process and the group that it leads. Dropping it kills them all.
pub(super) struct Process {
    child: Child,
    pid: Pid,
    limits: Limits,
    reaped: bool,
}

impl Process {
    /// Starts a command. Only one from [`super::launch::confined`] has the limit on memory.
    pub(super) fn start(command: &mut Command, limits: Limits) -> io::Result<Process> {
        let child = command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
        let pid = Pid::from_child(&child);
        Ok(Process { child, pid, limits, reaped: false })
    }

    /// Collects its output until it ends or meets a limit.
    pub(super) fn finish(mut self, interrupt: &Interrupt) -> io::Result<Output> {
        let mut clock = Clock::start(self.child.id(), self.limits.time);
        let mut streams = [Stream::new(self.child.stdout.take()), Stream::new(self.child.stderr.take())];
        let mut nap = Duration::from_micros(20);
        let cut_short = loop {
            // Asked before reading, so that all it wrote is in the pipes by the time that they fall silent.
            let ended = self.has_ended()?;
            if ended {
                self.kill_group();
            }
            let active = read_ready(&mut streams, if ended { Duration::ZERO } else { clock.max_wait() })?;
            if streams.iter().any(|stream| stream.bytes.len() > self.limits.output) {
                break Some(Stop::Flooded);
            } else if interrupt.is_set() {
                break Some(Stop::Interrupted);
            } else if ended && !active {
                break None;
            } else if !ended && clock.is_overdue() {
                break Some(Stop::TimedOut);
            } else if !ended && streams.iter().all(|stream| stream.pipe.is_none()) {
                // The pipes close an instant before the process ends, unless it closed them itself.
                thread::sleep(nap.min(clock.max_wait()));
                nap = nap.saturating_mul(2);
            }
        };
        let status = self.reap()?;
        let natural =
            || status.signal().map_or(Stop::Exited(status.code().unwrap_or(0) as u8), Stop::Signalled);
        let [stdout, stderr] = streams.map(|mut stream| {
            stream.bytes.truncate(self.limits.output);
            stream.bytes
        });
        Ok(Output { stop: cut_short.unwrap_or_else(natural), stdout, stderr })
    }

    /// Leaves the process unreaped, so that no other group can take its id before the group is killed.
    fn has_ended(&self) -> io::Result<bool> {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        Ok(waitid(WaitId::Pid(self.pid), options)?.is_some())
    }

    fn kill_group(&mut self) {
        // Either fails only when there is nothing left to kill. The leader may have moved to another group.
        let _ = kill_process_group(self.pid, Signal::KILL);
        let _ = self.child.kill();
    }

    fn reap(&mut self) -> io::Result<std::process::ExitStatus> {
        self.kill_group();
        self.reaped = true;
        self.child.wait()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if !self.reaped {
            let _ = self.reap();
        }
    }
}

struct Stream {
    /// `None` once it has closed.
    pipe: Option<fs::File>,
    bytes: Vec<u8>,
}

impl Stream {
    fn new(pipe: Option<impl Into<OwnedFd>>) -> Stream {
        Stream { pipe: pipe.map(|pipe| pipe.into().into()), bytes: Vec::new() }
    }
}

/// Waits up to `max_wait` for output, reads some, and tells whether anything happened.
fn read_ready(streams: &mut [Stream], max_wait: Duration) -> io::Result<bool> {
    let open = streams.iter().filter_map(|stream| stream.pipe.as_ref());
    let mut polled: Vec<PollFd<'_>> = open.map(|pipe| PollFd::new(pipe, PollFlags::IN)).collect();
    if polled.is_empty() {
        return Ok(false);
    }
    let max_wait = Timespec::try_from(max_wait).map_err(io::Error::other)?;
    rustix::io::retry_on_intr(|| poll(&mut polled, Some(&max_wait)))?;
    let ready: Vec<bool> = polled.iter().map(|pipe| !pipe.revents().is_empty()).collect();
    let mut buffer = [0; 1 << 16];
    for (stream, _) in
        streams.iter_mut().filter(|it| it.pipe.is_some()).zip(&ready).filter(|(_, ready)| **ready)
    {
        match stream.pipe.as_mut().map_or(Ok(0), |pipe| pipe.read(&mut buffer))? {
            0 => stream.pipe = None,
            count => stream.bytes.extend_from_slice(&buffer[..count]),
        }
    }
    Ok(ready.contains(&true))
}
