//! Sets aside those of the oracle's errors that follow from a habit.
//!
//! The oracle reports every rule that a program breaks: for `while true { break }`, an undefined name and a
//! jump outside a loop. A compiler should report only the first, and may report both.

use std::collections::BTreeMap;

use lx_host::{Build, Rejection};
use lx_syntax::{Annotations, Problem, Span, explain_misreadings};

/// The errors that every compiler must report, and the optional ones. Each list is in the oracle's order.
// Spec: diagnostics.all.names
pub(super) fn partition<'r>(rejection: &'r Rejection, build: &Build) -> [Vec<&'r Rejection>; 2] {
    let mut by_file = BTreeMap::<&str, Vec<&Rejection>>::new();
    rejection.errors().for_each(|error| by_file.entry(&error.file).or_default().push(error));
    let [mut required, mut optional] = [Vec::new(), Vec::new()];
    for (file, errors) in by_file {
        // The place of a problem is the index of its error, and a span.
        let source = build.source(file);
        let problem = |(index, error): (usize, &&Rejection)| {
            let line = source.and_then(|it| it.line(error.position.line)).unwrap_or_default();
            let start = line.start + error.position.col;
            Problem::error(error.code, (Some(index), Span { start, end: start }), "")
        };
        let mut problems: Vec<_> = errors.iter().enumerate().map(problem).collect();
        if let Some(source) = source {
            let annotations = &mut Annotations::default();
            explain_misreadings(source, &mut problems, annotations, |(_, span)| span, |span| (None, span));
        }
        let mut kept = problems.iter().filter_map(|problem| problem.place.0).peekable();
        for (index, error) in errors.into_iter().enumerate() {
            if kept.next_if_eq(&index).is_some() { &mut required } else { &mut optional }.push(error);
        }
    }
    [required, optional]
}
