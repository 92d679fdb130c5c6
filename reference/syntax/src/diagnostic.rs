//! Compile-time diagnostics, and their rendering as text with a source excerpt.

use std::fmt;
use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::{Deserialize, Serialize};

use crate::{Code, Position, Source, Span};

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
}

/// An excerpt shows at most this many bytes on each side of the position.
const EXCERPT_CONTEXT_BYTES: u32 = 160;

impl Diagnostic {
    /// Builds a diagnostic from a problem, the pass that reported it, and the source that its span refers to.
    pub fn new(problem: Problem<Span>, pass: &str, source: &Source) -> Diagnostic {
        let Problem { code, severity, place: span, message, help } = problem;
        let (file, position) = (source.name().clone(), source.position(span.start));
        Diagnostic { code, severity, pass: pass.to_owned(), file, position, span, message, help }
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

    /// Renders the message, the code, an excerpt of `source` and the help, ending in a newline.
    // Spec: diagnostics.format
    pub fn render(&self, source: Option<&Source>) -> String {
        let mut text = format!("{self}\n  code: {}\n", self.code);
        if let Some(excerpt) = source.and_then(|source| self.excerpt(source)) {
            text += &excerpt;
            text.push('\n');
        }
        if let Some(help) = &self.help {
            text += &format!("  help: {help}\n");
        }
        text
    }

    fn excerpt(&self, source: &Source) -> Option<String> {
        let line = source.line(self.position.line)?;
        let start = (line.start + self.position.col).min(line.end);
        let from = start.saturating_sub(EXCERPT_CONTEXT_BYTES).max(line.start);
        let to = (start + EXCERPT_CONTEXT_BYTES).min(line.end);
        let end = self.span.end.clamp(start, to);
        let piece = |start, end| String::from_utf8_lossy(&source.text()[Span { start, end }.range()]);
        let (before, marked, after) = (piece(from, start), piece(start, end), piece(end, to));
        let snippet = Snippet::source(format!("{before}{marked}{after}"))
            .line_start(self.position.line as usize)
            .annotation(AnnotationKind::Primary.span(before.len()..before.len() + marked.len()));
        Some(Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)]))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}:{}] {:?}: {}", self.file, self.position, self.severity, self.message)
    }
}
