//! Shows how far a long step has come, on standard error.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::output;

/// Without a terminal, a line is printed at this interval.
const LINE_EVERY: Duration = Duration::from_secs(15);

/// A bar on a terminal, and elsewhere a line now and then. Both end when this is dropped.
pub(crate) struct Progress {
    pub(crate) bar: ProgressBar,
    /// Dropping the sender stops the thread that prints the lines.
    _running: Sender<()>,
}

impl Progress {
    /// Starts to count up to `total`. `what` names the things that are counted, in the plural.
    pub(crate) fn new(total: usize, what: &'static str) -> Progress {
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {prefix}, {eta} left  {msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(total as u64).with_style(style).with_prefix(what);
        Progress::with_lines(bar, LINE_EVERY, output::note)
    }

    /// The lines come from a thread of their own, so that they go on while a target hangs.
    fn with_lines(bar: ProgressBar, interval: Duration, print: impl Fn(String) + Send + 'static) -> Progress {
        let (running, stopped) = mpsc::channel();
        if bar.is_hidden() {
            let bar = bar.clone();
            thread::spawn(move || {
                while stopped.recv_timeout(interval) == Err(RecvTimeoutError::Timeout) {
                    print(line(&bar));
                }
            });
        }
        Progress { bar, _running: running }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}

fn line(bar: &ProgressBar) -> String {
    let (done, total, seconds) = (bar.position(), bar.length().unwrap_or(0), bar.elapsed().as_secs());
    let message = Some(bar.message()).filter(|it| !it.is_empty()).map(|it| format!(", {it}"));
    format!("{done}/{total} {}{}, after {seconds} s", bar.prefix(), message.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn without_a_terminal_lines_come_until_the_step_ends() {
        let bar = ProgressBar::hidden().with_prefix("cases").with_message("1 failed").with_position(2);
        bar.set_length(5);
        let (sender, lines) = mpsc::channel();
        let progress = Progress::with_lines(bar, Duration::from_millis(1), move |it| _ = sender.send(it));
        assert_eq!(
            lines.iter().take(2).filter(|it| it.starts_with("2/5 cases, 1 failed, after ")).count(),
            2
        );
        drop(progress);
        // This ends only once the thread has stopped.
        lines.iter().for_each(drop);
    }
}
