//! One process of a target, within limits, leaving nothing behind.

use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::time::Duration;
use std::{fs, mem, thread};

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
    clock: Clock,
    streams: [Stream; 2],
    /// How long to sleep next, while it runs with both streams closed.
    nap: Duration,
    reaped: bool,
}

impl Process {
    /// Starts a command. Only one from [`super::launch::confined`] has the limit on memory.
    pub(super) fn start(command: &mut Command, limits: Limits) -> io::Result<Process> {
        let mut child = command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
        let (pid, clock) = (Pid::from_child(&child), Clock::start(child.id(), limits.time));
        let streams = [Stream::new(child.stdout.take()), Stream::new(child.stderr.take())];
        Ok(Process { child, pid, limits, clock, streams, nap: Duration::from_micros(20), reaped: false })
    }

    /// Collects its output until it ends or meets a limit.
    pub(super) fn finish(mut self, interrupt: &Interrupt) -> io::Result<Output> {
        loop {
            if let Some(output) = self.watch(interrupt)? {
                return Ok(output);
            }
        }
    }

    /// Waits a moment for more output. Once the process has ended or met a limit, this gives all that it
    /// wrote, and must not be called again.
    pub(super) fn watch(&mut self, interrupt: &Interrupt) -> io::Result<Option<Output>> {
        // Asked before reading, so that all it wrote is in the pipes by the time that they fall silent.
        let ended = self.has_ended()?;
        if ended {
            self.kill_group();
        }
        let active =
            read_ready(&mut self.streams, if ended { Duration::ZERO } else { self.clock.max_wait() })?;
        let cut_short = if self.streams.iter().any(|stream| stream.bytes.len() > self.limits.output) {
            Some(Stop::Flooded)
        } else if interrupt.is_set() {
            Some(Stop::Interrupted)
        } else if ended && !active {
            None
        } else if !ended && self.clock.is_overdue() {
            Some(Stop::TimedOut)
        } else {
            if !ended && self.streams.iter().all(|stream| stream.pipe.is_none()) {
                // The pipes close an instant before the process ends, unless it closed them itself.
                thread::sleep(self.nap.min(self.clock.max_wait()));
                self.nap = self.nap.saturating_mul(2);
            }
            return Ok(None);
        };
        let status = self.reap()?;
        let natural =
            || status.signal().map_or(Stop::Exited(status.code().unwrap_or(0) as u8), Stop::Signalled);
        let [stdout, stderr] = self.streams.each_mut().map(|stream| {
            stream.bytes.truncate(self.limits.output);
            mem::take(&mut stream.bytes)
        });
        Ok(Some(Output { stop: cut_short.unwrap_or_else(natural), stdout, stderr }))
    }

    /// What it has written so far, to standard output and to standard error.
    pub(super) fn written(&self) -> [&[u8]; 2] {
        self.streams.each_ref().map(|stream| &stream.bytes[..])
    }

    /// Its standard input, if that is a pipe.
    pub(super) fn take_stdin(&mut self) -> Option<ChildStdin> {
        self.child.stdin.take()
    }

    /// Adds `time` to its limit, and gives a clock that is overdue once it has been blocked for that long.
    pub(super) fn allow_idling(&mut self, time: Duration) -> Clock {
        self.clock.extend(time);
        Clock::of_idling(self.child.id(), time)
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
