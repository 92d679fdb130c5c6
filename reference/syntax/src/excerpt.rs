//! Excerpts of a source, with the places of a diagnostic underlined.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Fix, Position, Source, Span};

/// An excerpt shows at most this many bytes on each side of a mark.
const CONTEXT_BYTES: u32 = 160;

/// A place to underline. Only its first line is shown.
pub(crate) struct Mark<'a> {
    pub(crate) position: Position,
    /// The offset at which the place ends.
    pub(crate) end: u32,
    /// The message of a label, or `None` for the diagnostic's own place.
    pub(crate) label: Option<&'a str>,
}

impl Source {
    /// Renders a line with its number and no mark, ending in a newline. A long line is cut short. Returns
    /// `None` if there is no such line.
    pub fn excerpt(&self, line: u32) -> Option<String> {
        let Span { start, end } = self.line(line)?;
        let shown = Span { start, end: end.min(start + CONTEXT_BYTES) };
        let more = if shown.end < end { "..." } else { "" };
        let text = format!("{}{more}", String::from_utf8_lossy(&self.text()[shown.range()]));
        let snippet: Snippet<'_, Annotation<'_>> =
            Snippet::source(text).line_start(line as usize).fold(false);
        Some(Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)]) + "\n")
    }
}

/// Renders the marked lines of `source` in order, with `...` where lines are left out.
///
/// Each line is rendered by itself, so the cost depends neither on the length of a line nor on the distance
/// between two marks.
pub(crate) fn render(source: &Source, mut marks: Vec<Mark<'_>>) -> String {
    marks.sort_by_key(|mark| mark.position);
    let digits = |mark: &Mark<'_>| mark.position.line.to_string().len();
    let gutter = marks.last().map_or(0, digits);
    let is_near = |a: &Mark<'_>, b: &Mark<'_>| {
        a.position.line == b.position.line && b.position.col - a.position.col <= CONTEXT_BYTES
    };
    let (mut text, mut previous) = (String::new(), None);
    for marks in marks.chunk_by(is_near) {
        let Some(rendered) = render_line(source, marks) else { continue };
        let line = marks[0].position.line;
        if previous.is_some_and(|previous| previous + 1 != line) {
            text += "...\n";
        }
        // The first row is an empty margin, which only the first line needs.
        for row in rendered.lines().skip(usize::from(previous.is_some())) {
            text += &format!("{:1$}{row}\n", "", gutter - digits(&marks[0]));
        }
        previous = Some(line);
    }
    text
}

/// The line that a fix changes, as it leaves it and without its indentation. Returns `None` if the fix
/// changes several lines, or if the line is long, blank or not plain text.
pub(crate) fn fixed_line(source: &Source, fix: &Fix) -> Option<String> {
    let line = source.line(source.position(fix.edits.first()?.span.start).line)?;
    if line.end - line.start > CONTEXT_BYTES || fix.edits.last()?.span.end > line.end {
        return None;
    }
    let text = String::from_utf8(fix.apply_within(source, line)).ok()?.trim().replace('\t', " ");
    (!text.is_empty() && !text.contains(char::is_control)).then_some(text)
}

/// Renders marks that are sorted and on one line. Returns `None` if the source has no such line.
fn render_line(source: &Source, marks: &[Mark<'_>]) -> Option<String> {
    let (first, last) = (marks.first()?, marks.last()?);
    let line = source.line(first.position.line)?;
    let start = |mark: &Mark<'_>| line.start.saturating_add(mark.position.col).min(line.end);
    let from = start(first).saturating_sub(CONTEXT_BYTES).max(line.start);
    let to = (start(last) + CONTEXT_BYTES).min(line.end);
    let text_until = |end| String::from_utf8_lossy(&source.text()[Span { start: from, end }.range()]);
    let shown = text_until(to);
    // Bytes that are not UTF-8 change their length when they are replaced, so offsets are measured
    // afterwards.
    let offset = |at| (0..=text_until(at).len()).rfind(|&at| shown.is_char_boundary(at)).unwrap_or(0);
    let annotations = marks.iter().map(|mark| {
        let kind = if mark.label.is_some() { AnnotationKind::Context } else { AnnotationKind::Primary };
        kind.span(offset(start(mark))..offset(mark.end.clamp(start(mark), to))).label(mark.label)
    });
    let snippet = Snippet::source(&*shown).line_start(first.position.line as usize).annotations(annotations);
    Some(Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)]))
}
