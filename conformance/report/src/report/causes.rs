//! The causes of a report's failures.

use std::collections::HashSet;

use super::Report;
use crate::Cause;
use crate::cause::{Failed, causes};

impl Report<'_> {
    /// Every case that failed, grouped by likely cause, worst first. Known failures with the same reason are
    /// one cause, and never share it with a failure that the baseline does not excuse.
    pub fn causes(&self) -> Vec<Cause<'_>> {
        let unexpected: HashSet<_> = self.unexpected_failures().iter().map(|it| &it.case.id).collect();
        let failed = self.cases.iter().filter(|it| it.verdict.kind().is_some()).map(|result| {
            let is_known = !unexpected.contains(&result.case.id);
            let reason = self.known(result.case).filter(|_| is_known).and_then(|it| it.reason.as_deref());
            Failed { result, is_known, reason }
        });
        causes(&failed.collect::<Vec<_>>())
    }
}
