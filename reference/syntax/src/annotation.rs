//! What a diagnostic may carry besides its message: labels on other places, and a fix.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Code, Position, Problem, Source, Span};

/// A second place that explains a diagnostic, such as "first declared here". It may be in another file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Label {
    /// The name of the file.
    pub file: Arc<str>,
    /// Where `span` starts.
    #[serde(flatten)]
    pub position: Position,
    /// The text that it is about.
    pub span: Span,
    /// A few words on what that text has to do with the diagnostic.
    pub message: String,
}

impl Label {
    /// A label on `span` of `source`.
    pub fn new(source: &Source, span: Span, message: impl Into<String>) -> Label {
        let (file, position) = (source.name().clone(), source.position(span.start));
        Label { file, position, span, message: message.into() }
    }
}

/// A change to the diagnostic's own file that is certainly what the author meant, so that a tool may apply it
/// unread. A guess belongs in the help instead.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fix {
    /// What the change does, as an item of an editor's menu.
    pub title: String,
    /// The edits, which do not overlap. Every span refers to the text before any edit.
    pub edits: Vec<Edit>,
}

/// The replacement of a span of a source. An empty span inserts, and an empty text deletes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edit {
    /// The text to remove.
    pub span: Span,
    /// The text to put in its place.
    pub text: String,
}

impl Fix {
    /// A fix that replaces `span` with `text`.
    pub fn new(title: impl Into<String>, span: Span, text: impl Into<String>) -> Fix {
        Fix { title: title.into(), edits: Vec::new() }.with_edit(span, text)
    }

    /// The same fix with one more edit.
    pub fn with_edit(mut self, span: Span, text: impl Into<String>) -> Fix {
        self.edits.push(Edit { span, text: text.into() });
        self.edits.sort_by_key(|edit| edit.span.start);
        self
    }

    /// The text of `source` after the fix.
    pub fn apply(&self, source: &Source) -> Vec<u8> {
        self.apply_within(source, Span { start: 0, end: source.text().len() as u32 })
    }

    /// The text of `part`, which holds every edit, after the fix.
    pub(crate) fn apply_within(&self, source: &Source, part: Span) -> Vec<u8> {
        let mut text = source.text()[part.range()].to_vec();
        for Edit { span, text: new } in self.edits.iter().rev() {
            text.splice(
                Span { start: span.start - part.start, end: span.end - part.start }.range(),
                new.bytes(),
            );
        }
        text
    }
}

/// The labels and the fix of one [`Problem`], whose places are of the same type as the problem's.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Annotation<Place> {
    /// Places in the problem's own file, each with its message.
    pub labels: Vec<(Place, String)>,
    /// Labels in other files.
    pub foreign_labels: Vec<Label>,
    /// The fix, if one is certain.
    pub fix: Option<Fix>,
}

impl<Place> Default for Annotation<Place> {
    fn default() -> Self {
        Annotation { labels: Vec::new(), foreign_labels: Vec::new(), fix: None }
    }
}

impl<Place> Annotation<Place> {
    /// Adds a label in the problem's own file.
    pub fn label(&mut self, place: Place, message: impl Into<String>) -> &mut Self {
        self.labels.push((place, message.into()));
        self
    }

    /// Adds a label in another file.
    pub fn foreign_label(&mut self, label: Label) -> &mut Self {
        self.foreign_labels.push(label);
        self
    }

    /// Sets the fix.
    pub fn fix(&mut self, fix: Fix) -> &mut Self {
        self.fix = Some(fix);
        self
    }
}

/// The side table that travels with a list of problems, and holds the [`Annotation`] of those that have one.
///
/// A problem is known by its code, its place and its message, so annotate it once those are final. The list
/// may then be sorted and filtered freely.
///
/// ```
/// # use lx_syntax::{Annotations, Code, Fix, Problem, Span};
/// let (opening, end) = (Span { start: 1, end: 2 }, Span { start: 3, end: 3 });
/// let problem = Problem::error(Code::UnexpectedToken, end, "expected `)`");
/// let mut annotations = Annotations::default();
/// annotations.of(&problem).label(opening, "opened here").fix(Fix::new("Insert `)`", end, ")"));
/// assert_eq!(annotations.take(&problem).labels, [(opening, "opened here".to_owned())]);
/// ```
#[derive(Clone, Debug)]
pub struct Annotations<Place>(FxHashMap<(Code, Place, String), Annotation<Place>>);

impl<Place> Default for Annotations<Place> {
    fn default() -> Self {
        Annotations(FxHashMap::default())
    }
}

impl<Place: Copy + Eq + Hash> Annotations<Place> {
    /// The annotation of `problem`, which starts empty.
    pub fn of(&mut self, problem: &Problem<Place>) -> &mut Annotation<Place> {
        self.0.entry(key(problem)).or_default()
    }

    /// Removes and returns the annotation of `problem`.
    pub fn take(&mut self, problem: &Problem<Place>) -> Annotation<Place> {
        self.0.remove(&key(problem)).unwrap_or_default()
    }

    /// The same table for problems that were moved to another kind of place by `convert`.
    pub fn map<Other: Eq + Hash>(self, convert: impl Fn(Place) -> Other) -> Annotations<Other> {
        let entries = self.0.into_iter().map(|((code, place, message), annotation)| {
            let Annotation { labels, foreign_labels, fix } = annotation;
            let labels = labels.into_iter().map(|(place, text)| (convert(place), text)).collect();
            ((code, convert(place), message), Annotation { labels, foreign_labels, fix })
        });
        Annotations(entries.collect())
    }
}

fn key<Place: Copy>(problem: &Problem<Place>) -> (Code, Place, String) {
    (problem.code, problem.place, problem.message.clone())
}
