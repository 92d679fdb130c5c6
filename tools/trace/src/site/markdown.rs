//! Renders a chapter's Markdown as safe, self-contained HTML: no raw HTML, no images, and no scripts in
//! links.

use lx_specs::{Chapter, Spec};
use maud::{Markup, PreEscaped, html};
use pulldown_cmark::{CowStr, Event, Options, Parser, Tag, TagEnd};

use super::anchors;

/// Renders a part of `chapter`.
pub(super) fn render(markdown: &str, chapter: &Chapter, spec: &Spec) -> Markup {
    render_with(markdown, Some((chapter, spec)))
}

/// Renders a part of a chapter for a page that lacks the rest of the specification, so links become text.
pub(super) fn render_unlinked(markdown: &str) -> Markup {
    render_with(markdown, None)
}

fn render_with(markdown: &str, context: Option<(&Chapter, &Spec)>) -> Markup {
    let mut in_code = false;
    let events =
        Parser::new_ext(markdown, Options::ENABLE_TABLES).into_offset_iter().filter_map(|(event, span)| {
            Some(match event {
                Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
                Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => return None,
                Event::Start(Tag::Heading { level, classes, attrs, .. }) => {
                    let fragment = anchors::slug(markdown[span].trim_start_matches('#').trim());
                    let id = context.map(|(chapter, _)| anchors::heading(chapter, &fragment).into());
                    Event::Start(Tag::Heading { level, id, classes, attrs })
                }
                Event::Start(Tag::Link { link_type, dest_url, title, id }) => {
                    let (chapter, spec) = context?;
                    let dest_url = destination(&dest_url, chapter, spec);
                    Event::Start(Tag::Link { link_type, dest_url, title, id })
                }
                Event::End(TagEnd::Link) if context.is_none() => return None,
                Event::Start(Tag::CodeBlock(_)) | Event::End(TagEnd::CodeBlock) => {
                    in_code = !in_code;
                    event
                }
                Event::Code(id) if context.is_some_and(|(_, spec)| spec.clause(&id).is_some()) => {
                    trusted(html! { a href={ "#" (id) } { code { (id) } } })
                }
                Event::Text(text) if !in_code => trusted(with_keywords(&text)),
                event => event,
            })
        });
    let mut out = String::new();
    pulldown_cmark::html::push_html(&mut out, events);
    PreEscaped(out)
}

fn trusted(markup: Markup) -> Event<'static> {
    Event::InlineHtml(markup.into_string().into())
}

fn with_keywords(text: &str) -> Markup {
    html! {
        @for piece in text.split_inclusive(|c: char| !c.is_alphanumeric()) {
            @let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
            @if matches!(word, "MUST" | "SHOULD" | "MAY" | "NOT") {
                b.keyword { (word) } (piece[word.len()..])
            } @else {
                (piece)
            }
        }
    }
}

/// Rewrites a link's destination to an anchor in the page. A link to neither a chapter nor the web points to
/// its own chapter.
fn destination(url: &str, here: &Chapter, spec: &Spec) -> CowStr<'static> {
    if url.starts_with("https://") || url.starts_with("http://") {
        return url.to_owned().into();
    }
    let (file, fragment) = url.split_once('#').unwrap_or((url, ""));
    let anchor = match spec.chapters().iter().find(|chapter| &*chapter.file == file) {
        Some(chapter) if fragment.is_empty() => anchors::chapter(chapter),
        Some(chapter) => anchors::heading(chapter, fragment),
        None if file.is_empty() => anchors::heading(here, fragment),
        None => anchors::chapter(here),
    };
    format!("#{anchor}").into()
}
