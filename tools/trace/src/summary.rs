//! The summary for a terminal: a row for each chapter, then the totals in words.

use std::fmt;

use crate::{Status, Tally, Trace};

/// The statuses that get a column only if some clause has them.
const OCCASIONAL: [Status; 5] =
    [Status::Proven, Status::Failing, Status::Untested, Status::Unchecked, Status::Waived];

impl fmt::Display for Trace<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.total();
        let extra: Vec<_> = OCCASIONAL.into_iter().filter(|&status| total.count(status) > 0).collect();
        let chapters = self.spec.chapters().iter().filter(|chapter| !chapter.clauses.is_empty());
        let width =
            chapters.clone().map(|chapter| chapter.title.chars().count()).max().unwrap_or(0).max(7) + 3;
        let row = |f: &mut fmt::Formatter<'_>, label: &str, tally: Tally, cases: usize| {
            write!(
                f,
                "{label:width$}{:>9}{:>7}{:>7}{:>8}{:>9}",
                tally.clauses, cases, tally.must, tally.must_tested, tally.must_cited
            )?;
            extra
                .iter()
                .try_for_each(|&status| write!(f, "{:>1$}", tally.count(status), status.name().len() + 2))?;
            writeln!(f)
        };

        write!(f, "{:width$}  clauses  cases   MUST  tested  in code", "   chapter")?;
        extra.iter().try_for_each(|status| write!(f, "  {}", status.name()))?;
        writeln!(f)?;
        for chapter in chapters {
            let label = format!("{:2} {}", chapter.number, chapter.title);
            row(f, &label, self.tally(&chapter.clauses), self.case_count(&chapter.clauses))?;
        }
        row(f, "   total", total, self.evidence.cases.len())?;

        write!(f, "\n{} of {} mandatory clauses are tested", total.must_tested, total.must)?;
        if total.must_waived > 0 {
            write!(f, ", {} waived", total.must_waived)?;
        }
        let faults = self.evidence.faults.len();
        match (&self.evidence.target, self.faults_caught()) {
            (Some(target), _) => writeln!(f, ". {target} breaks {}.", total.count(Status::Failing)),
            (None, Some(caught)) => {
                writeln!(
                    f,
                    ", {} proven. The cases catch {caught} of {faults} seeded faults.",
                    total.must_proven
                )
            }
            (None, None) => writeln!(f, ". Add --prove to run the {faults} seeded faults."),
        }
    }
}
