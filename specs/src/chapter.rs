//! Parses a chapter's Markdown for its title, its optional feature and its clauses.

use std::ops::Range;
use std::sync::Arc;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::clause::one_line;
use crate::{Basis, Clause, ClauseId, Fingerprint, FormatError, FormatErrorKind, Keyword};

/// One file `NN-name.md`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chapter {
    /// The name of the file.
    pub file: Arc<str>,
    /// The number in that name.
    pub number: u32,
    /// The rest of that name, which also names the chapter's folder of cases.
    pub name: String,
    /// Its first heading.
    pub title: String,
    /// The optional feature that the chapter specifies, or `None` if it applies to every implementation.
    pub feature: Option<String>,
    /// The whole text.
    pub markdown: String,
    /// Its clauses, in order.
    pub clauses: Vec<Clause>,
}

impl Chapter {
    pub(crate) fn parse(
        file: &str,
        number: u32,
        name: &str,
        markdown: &str,
        errors: &mut Vec<FormatError>,
    ) -> Chapter {
        let mut chapter = Chapter {
            file: file.into(),
            number,
            name: name.to_owned(),
            title: name.to_owned(),
            feature: None,
            markdown: markdown.to_owned(),
            clauses: Vec::new(),
        };
        match markdown.lines().next().and_then(|line| line.strip_prefix("# ")) {
            Some(title) => chapter.title = title.trim().to_owned(),
            None => errors.push(chapter.error(0, FormatErrorKind::NoTitle)),
        }
        let mut after_clause = false;
        for block in blocks(markdown) {
            let source = &markdown[block.span.clone()];
            if let Some(feature) = source.strip_prefix("Optional feature: `") {
                chapter.feature = feature.split('`').next().map(str::to_owned);
            }
            if let Some(clause) =
                chapter.clauses.last_mut().filter(|_| after_clause && block.shape == Shape::Detail)
            {
                clause.span.end = block.span.end;
                clause.fingerprint_from(markdown);
            }
            let known = chapter.clauses.len();
            chapter.read_block(&block, source, errors);
            after_clause = chapter.clauses.len() > known;
        }
        chapter
    }

    fn read_block(&mut self, block: &Block, source: &str, errors: &mut Vec<FormatError>) {
        let start = block.span.start;
        let opening = split_id(source).filter(|_| block.shape == Shape::Paragraph);
        let buried = block.ids.iter().filter(|(offset, _)| opening.is_none() || *offset != start);
        errors.extend(buried.map(|(offset, id)| self.error(*offset, FormatErrorKind::BuriedId(id.clone()))));

        let keywords = Keyword::all_in(&block.prose);
        let Some((id, text)) = opening else {
            errors.extend(
                keywords.into_iter().map(|keyword| self.error(start, FormatErrorKind::StrayKeyword(keyword))),
            );
            return;
        };
        let id: ClauseId = match id.parse() {
            Ok(id) => id,
            Err(invalid) => return errors.push(self.error(start, FormatErrorKind::InvalidId(invalid))),
        };
        match keywords.len() {
            0 => errors.push(self.error(start, FormatErrorKind::NoKeyword(id.clone()))),
            1 => {}
            count => errors.push(self.error(start, FormatErrorKind::SeveralKeywords(id.clone(), count))),
        }
        let (markers, body) = split_markers(text);
        let mut clause = Clause {
            id,
            keyword: keywords.first().copied(),
            internal: markers.iter().any(|marker| marker == "internal"),
            basis: markers.iter().find_map(|marker| Basis::parse(marker)),
            text: one_line(body),
            file: self.file.clone(),
            line: self.line(start),
            span: block.span.clone(),
            body_start: block.span.end - body.len(),
            fingerprint: Fingerprint(0),
        };
        clause.fingerprint_from(&self.markdown);
        self.clauses.push(clause);
    }

    fn line(&self, offset: usize) -> usize {
        self.markdown[..offset].matches('\n').count() + 1
    }

    fn error(&self, offset: usize, kind: FormatErrorKind) -> FormatError {
        FormatError { file: self.file.clone(), line: self.line(offset), kind }
    }
}

/// A block at the top level of a chapter.
struct Block {
    shape: Shape,
    span: Range<usize>,
    /// Its text outside code, where keywords count.
    prose: String,
    /// Each `**[id]**` in the block, with its offset.
    ids: Vec<(usize, ClauseId)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Paragraph,
    /// A table or a list, which completes a clause that it follows.
    Detail,
    Other,
}

fn blocks(markdown: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let (mut depth, mut in_code) = (0, false);
    for (event, span) in Parser::new_ext(markdown, Options::ENABLE_TABLES).into_offset_iter() {
        if depth == 0 {
            let shape = match event {
                Event::Start(Tag::Paragraph) => Shape::Paragraph,
                Event::Start(Tag::Table(_) | Tag::List(_)) => Shape::Detail,
                _ => Shape::Other,
            };
            blocks.push(Block { shape, span: span.clone(), prose: String::new(), ids: Vec::new() });
        }
        let Some(block) = blocks.last_mut() else { continue };
        match event {
            Event::Start(tag) => {
                depth += 1;
                in_code = matches!(tag, Tag::CodeBlock(_));
                if let (Tag::Strong, Some((id, ""))) = (tag, split_id(&markdown[span.clone()])) {
                    block.ids.extend(id.parse().map(|id| (span.start, id)));
                }
            }
            Event::End(tag) => {
                depth -= 1;
                in_code &= tag != TagEnd::CodeBlock;
                block.prose.push(' ');
            }
            Event::Text(text) if !in_code => block.prose += &text,
            _ => block.prose.push(' '),
        }
    }
    blocks
}

/// The id in an opening `**[id]**`, and what follows it.
fn split_id(source: &str) -> Option<(&str, &str)> {
    source.strip_prefix("**[")?.split_once("]**")
}

/// The text of each `*(marker)*` that follows a clause's id, and the requirement after them.
fn split_markers(text: &str) -> (Vec<String>, &str) {
    let (mut markers, mut rest) = (Vec::new(), text.trim_start());
    while let Some((marker, after)) = rest.strip_prefix("*(").and_then(|rest| rest.split_once(")*")) {
        markers.push(one_line(marker));
        rest = after.trim_start();
    }
    (markers, rest)
}
