//! Lets a signal stop the work early, in a way that leaves time to clean up.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/// A request to stop. Clones share it. Work that sees it kills its processes and removes its folders.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    /// A request that Ctrl-C, a closed terminal or SIGTERM makes, in place of ending the process. A
    /// signal that the process ignores, as under `nohup`, stays ignored.
    pub fn on_signals() -> io::Result<Interrupt> {
        let interrupt = Interrupt::default();
        let ignored = ignored_signals().unwrap_or(0);
        for signal in
            [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(|it| ignored & (1 << (it - 1)) == 0)
        {
            signal_hook::flag::register(signal, interrupt.0.clone())?;
        }
        Ok(interrupt)
    }

    /// Makes the request.
    pub fn set(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether the request was made.
    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// The signals that this process ignores, with bit 0 for signal 1. Only Linux tells that without `unsafe`.
fn ignored_signals() -> Option<u128> {
    let status = fs::read("/proc/self/status").ok()?;
    let status = String::from_utf8_lossy(&status);
    u128::from_str_radix(status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?.trim(), 16).ok()
}
