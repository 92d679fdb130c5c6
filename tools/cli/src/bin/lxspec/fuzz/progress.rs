//! Shows the progress of a running campaign.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use lx_campaign::{Campaign, Limit, Signature};

use crate::output;

/// Without a terminal, a progress line is printed at this interval.
const NOTE_EVERY: Duration = Duration::from_secs(30);

/// A live line on a terminal, and elsewhere an occasional note. Each new finding is announced on both.
pub(super) struct Progress {
    bar: ProgressBar,
    goal: String,
    announced: Vec<Signature>,
    noted_at: Instant,
}

impl Progress {
    pub(super) fn new(campaign: &Campaign, limit: Limit) -> Progress {
        let style = ProgressStyle::with_template("{spinner} {elapsed_precise} {wide_msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_spinner());
        let bar = ProgressBar::new_spinner().with_style(style).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(200));
        let goal = limit.count.map(|count| format!("/{}", campaign.shard.share(count))).unwrap_or_default();
        let announced = campaign.results.groups.keys().cloned().collect();
        Progress { bar, goal, announced, noted_at: Instant::now() }
    }

    /// Updates the display, and returns whether there is a new finding.
    pub(super) fn show(&mut self, Campaign { results, seconds, .. }: &Campaign) -> bool {
        let has_new_finding = results.groups.len() > self.announced.len();
        if has_new_finding {
            for signature in results.groups.keys().filter(|signature| !self.announced.contains(signature)) {
                self.bar.suspend(|| output::note(format_args!("found {signature}")));
            }
            self.announced = results.groups.keys().cloned().collect();
        }
        let (rate, failed, found) =
            (results.programs as f64 / seconds, results.total().failed, results.groups.len());
        let line = format!(
            "{}{} programs, {rate:.1} a second, {failed} failed, {found} findings",
            results.programs, self.goal
        );
        if self.bar.is_hidden() && self.noted_at.elapsed() > NOTE_EVERY {
            output::note(&line);
            self.noted_at = Instant::now();
        }
        self.bar.set_message(line);
        has_new_finding
    }
}
