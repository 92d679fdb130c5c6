//! Reports as the workflow commands that make annotations in GitHub Actions. There is an error exactly when
//! something counts against the subject.

use std::fmt::{self, Display, Formatter};
use std::path::Path;

use lx_case::Case;

use super::Report;
use super::causes::counted;
use crate::{Cause, Change, Excuse};

/// GitHub shows this many errors of one step, and drops the others.
const MOST_ERRORS: usize = 10;

struct Annotation<'a> {
    title: String,
    message: String,
    /// The case on whose first line it is shown.
    place: Option<&'a Case>,
}

impl Report<'_> {
    /// The report as annotations for GitHub Actions, one workflow command on each line. `exists` says
    /// whether a case's file is in the user's checkout, which that of a built-in case is not.
    pub fn annotations(&self, exists: fn(&Path) -> bool) -> impl Display {
        fmt::from_fn(move |f| {
            for failure in &self.probe_failures {
                Annotation::new("probe", failure.warning(&self.subject)).write(f, "warning")?;
            }
            let is_newer = |it: &Change| it.excuse == Some(Excuse::Newer) && !self.blocks(it);
            self.change_lists(is_newer).iter().try_for_each(|it| it.write(f, "notice"))?;
            capped(self.errors(exists)).iter().try_for_each(|it| it.write(f, "error"))
        })
    }

    /// An annotation for each failed check, cause and finding, and for each way in which the baseline is out
    /// of date.
    fn errors(&self, exists: fn(&Path) -> bool) -> Vec<Annotation<'_>> {
        let failed = self.checks.iter().filter(|check| !check.problems.is_empty());
        let checks =
            failed.map(|it| Annotation::new(format!("{}: {}", it.name, it.summary), it.problems.join("\n")));
        let (unexpected, _) = self.unexpected_and_known_causes();
        let causes = unexpected.iter().map(|cause| self.annotate(cause, exists));
        let findings = self.new_findings().map(|it| Annotation::new(&it.signature, it.details.clone()));
        let regressions = self.regressions();
        let others = self.change_lists(|it| self.blocks(it) && !regressions.contains(it.item.name()));
        checks.chain(causes).chain(findings).chain(others).collect()
    }

    fn annotate<'r>(&self, cause: &Cause<'r>, exists: fn(&Path) -> bool) -> Annotation<'r> {
        let example = cause.example();
        Annotation {
            title: format!("{} ({})", cause.title, counted(cause.cases.len(), "case")),
            message: example.text(&self.command).to_string(),
            place: Some(example.case).filter(|case| exists(&case.path)),
        }
    }

    /// An annotation for each heading of the changes, which lists those for which `is_wanted` holds.
    fn change_lists(&self, is_wanted: impl Fn(&Change) -> bool) -> Vec<Annotation<'_>> {
        let lists = self.sections().into_iter().filter_map(|(heading, clauses)| {
            let wanted = clauses.into_values().flatten().filter(|it| is_wanted(it));
            let list: String = wanted.map(|it| format!("{}  [{}]\n", it.item.name(), it.kinds())).collect();
            (!list.is_empty()).then(|| Annotation::new(heading, list))
        });
        lists.collect()
    }
}

/// If there are more errors than GitHub shows, the last one that it shows lists the titles of the rest.
fn capped(mut errors: Vec<Annotation<'_>>) -> Vec<Annotation<'_>> {
    if errors.len() > MOST_ERRORS {
        let titles: Vec<String> = errors.drain(MOST_ERRORS - 1..).map(|it| it.title).collect();
        errors.push(Annotation::new(format!("And {} more", titles.len()), titles.join("\n")));
    }
    errors
}

impl Annotation<'_> {
    fn new(title: impl Into<String>, message: String) -> Self {
        Annotation { title: title.into(), message, place: None }
    }

    fn write(&self, f: &mut Formatter<'_>, level: &str) -> fmt::Result {
        write!(f, "::{level} ")?;
        if let Some(Case { path, line, .. }) = self.place {
            let path = path.strip_prefix(".").unwrap_or(path);
            write!(f, "file={},line={line},", escape_property(&path.to_string_lossy()))?;
        }
        writeln!(f, "title={}::{}", escape_property(&self.title), escape_message(self.message.trim_end()))
    }
}

fn escape_message(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escape_property(text: &str) -> String {
    escape_message(text).replace(':', "%3A").replace(',', "%2C")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tenth_error_names_those_that_github_would_drop() {
        let errors =
            |count| capped((1..=count).map(|n| Annotation::new(format!("{n}"), "why".into())).collect());
        assert_eq!(errors(10)[9].title, "10");
        let shown = errors(12);
        assert_eq!((shown.len(), &*shown[9].title, &*shown[9].message), (10, "And 3 more", "10\n11\n12"));
    }
}
