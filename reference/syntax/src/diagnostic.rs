//! Compile-time diagnostics, and their rendering as text with a source excerpt.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::excerpt::{self, Mark};
use crate::{Code, Fix, Label, Position, Source, Span};

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The program is rejected.
    Error,
    /// The program runs, and is probably wrong.
    Warning,
    /// A consequence of an error that is reported elsewhere.
    Note,
}

/// An error, warning or note as a pass reports it. `Place` is the type of its location: a span or a node.
/// Its labels and its fix go into [`Annotations`](crate::Annotations).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem<Place> {
    /// The stable code that identifies the kind of problem.
    pub code: Code,
    /// Whether it is an error, a warning or a note.
    pub severity: Severity,
    /// The location of the problem.
    pub place: Place,
    /// A one-line, human-readable message. Its wording is not stable.
    pub message: String,
    /// Advice on how to fix it.
    pub help: Option<String>,
}

impl<Place> Problem<Place> {
    /// An error with no help.
    pub fn error(code: Code, place: Place, message: impl Into<String>) -> Self {
        Problem { code, severity: Severity::Error, place, message: message.into(), help: None }
    }

    /// The same problem at another severity.
    pub fn with_severity(self, severity: Severity) -> Self {
        Problem { severity, ..self }
    }

    /// The same problem with advice.
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Problem { help: Some(help.into()), ..self }
    }

    /// The same problem at another kind of place.
    pub fn at<Other>(self, place: Other) -> Problem<Other> {
        Problem { code: self.code, severity: self.severity, place, message: self.message, help: self.help }
    }
}

/// A [`Problem`] with its file, its position and the pass that found it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The stable code that identifies the kind of problem.
    pub code: Code,
    /// Whether it is an error, a warning or a note.
    pub severity: Severity,
    /// The pass that reported it.
    pub pass: String,
    /// The name of the module.
    pub file: Arc<str>,
    /// Where `span` starts.
    #[serde(flatten)]
    pub position: Position,
    /// The text that it is about.
    pub span: Span,
    /// A one-line, human-readable message.
    pub message: String,
    /// Advice on how to fix it.
    pub help: Option<String>,
    /// Other places that explain it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub labels: Vec<Label>,
    /// The change that cures it, if one is certain.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
}

impl Diagnostic {
    /// Builds a diagnostic from a problem, the pass that reported it, and the source that its span refers to.
    pub fn new(problem: Problem<Span>, pass: &str, source: &Source) -> Diagnostic {
        let Problem { code, severity, place: span, message, help } = problem;
        let (file, position) = (source.name().clone(), source.position(span.start));
        let (pass, labels, fix) = (pass.to_owned(), Vec::new(), None);
        Diagnostic { code, severity, pass, file, position, span, message, help, labels, fix }
    }

    /// The same diagnostic with one more label.
    pub fn with_label(mut self, label: Label) -> Diagnostic {
        self.labels.push(label);
        self
    }

    /// The same diagnostic with a fix.
    pub fn with_fix(self, fix: Fix) -> Diagnostic {
        Diagnostic { fix: Some(fix), ..self }
    }

    /// Whether this rejects the program.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Sorts by file, line and column. Diagnostics at one place keep their order.
    // Spec: diagnostics.order
    pub fn sort(diagnostics: &mut [Diagnostic]) {
        diagnostics.sort_by(|a, b| (&a.file, a.position).cmp(&(&b.file, b.position)));
    }

    /// Renders the message, the code, an excerpt of `source`, the help and the line as a fix leaves it,
    /// ending in a newline. A label in another file is shown without an excerpt.
    pub fn render(&self, source: Option<&Source>) -> String {
        self.render_with(|file| source.filter(|_| *file == *self.file))
    }

    /// Renders like [`Diagnostic::render`], with an excerpt of each file whose text `sources` has.
    // Spec: diagnostics.format
    pub fn render_with<'s>(&self, sources: impl Fn(&str) -> Option<&'s Source>) -> String {
        let mut text = format!("{self}\n  code: {}\n", self.code);
        let own_source = sources(&self.file);
        let (near, far): (Vec<_>, Vec<_>) =
            self.labels.iter().partition(|label| own_source.is_some() && label.file == self.file);
        if let Some(source) = own_source {
            let own = Mark { position: self.position, end: self.span.end, label: None };
            text += &excerpt::render(source, [own].into_iter().chain(near.into_iter().map(mark)).collect());
        }
        for label in far {
            let Label { file, position, message, .. } = label;
            text += &match sources(file) {
                Some(source) => {
                    format!("  ::: {file}:{position}\n{}", excerpt::render(source, vec![mark(label)]))
                }
                None => format!("  ::: {file}:{position}: {message}\n"),
            };
        }
        if let Some(help) = &self.help {
            text += &format!("  help: {help}\n");
        }
        if let Some(line) =
            self.fix.as_ref().zip(own_source).and_then(|(fix, it)| excerpt::fixed_line(it, fix))
        {
            text += &format!("  fixed: {line}\n");
        }
        text
    }
}

fn mark(label: &Label) -> Mark<'_> {
    Mark { position: label.position, end: label.span.end, label: Some(&label.message) }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}:{}] {:?}: {}", self.file, self.position, self.severity, self.message)
    }
}
