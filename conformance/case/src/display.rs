//! Shows a program's source and output as short text that is safe for a terminal, XML or Markdown.

use std::fmt::Write;

use similar::{ChangeTag, TextDiff};

/// The most lines that a diff shows.
const DIFF_LINES: usize = 40;
/// The most lines that are compared, from the first that differs. It bounds the time for a very long output.
const COMPARED_LINES: usize = 1_000;
const CONTEXT_LINES: usize = 2;
const EXCERPT_LINES: usize = 8;
const LISTING_LINES: usize = 12;
/// The most bytes that are shown of one line.
const LINE_BYTES: usize = 200;

/// The lines of `expected` that are missing, after `-`, and those of `found` that are not expected, after
/// `+`.
pub fn diff(expected: &[u8], found: &[u8]) -> String {
    let shared = expected.iter().zip(found).take_while(|(a, b)| a == b).count();
    let starts: Vec<usize> = (0..=shared)
        .rev()
        .filter(|&at| at == 0 || expected[at - 1] == b'\n')
        .take(CONTEXT_LINES + 1)
        .collect();
    let (column, start) = (shared - starts[0], starts[starts.len() - 1]);
    let skipped = expected[..start].iter().filter(|&&byte| byte == b'\n').count();
    let [old, new] = [expected, found].map(|text| {
        let lines = text[start..].split_inclusive(|&byte| byte == b'\n').take(COMPARED_LINES);
        &text[start..start + lines.map(<[u8]>::len).sum::<usize>()]
    });

    let mut lines = Vec::new();
    let compared = TextDiff::from_lines(old, new);
    for group in compared.grouped_ops(CONTEXT_LINES) {
        if let Some(line) =
            group.first().map(|op| skipped + op.old_range().start + 1).filter(|&line| line > 1)
        {
            lines.push(format!("@@ line {line}"));
        }
        for change in group.iter().flat_map(|op| compared.iter_changes(op)) {
            let line = change.value().strip_suffix(b"\n");
            let column = if change.tag() == ChangeTag::Equal { 0 } else { column };
            let end = if line.is_some() { "" } else { "  (no newline)" };
            lines.push(format!("{} {}{end}", change.tag(), visible(line.unwrap_or(change.value()), column)));
        }
    }
    shorten(lines, DIFF_LINES)
}

/// The first few lines.
pub fn excerpt(bytes: &[u8]) -> String {
    let lines = bytes.trim_ascii_end().split(|&byte| byte == b'\n').take(EXCERPT_LINES + 1);
    shorten(lines.map(|line| visible(line, 0)).collect(), EXCERPT_LINES)
}

/// The first lines of a source, numbered.
pub fn listing(source: &[u8]) -> String {
    let lines = source.trim_ascii_end().split(|&byte| byte == b'\n').take(LISTING_LINES + 1).zip(1..);
    shorten(lines.map(|(line, number)| format!("{number:3} | {}", visible(line, 0))).collect(), LISTING_LINES)
}

/// Each line of `text` after `depth` spaces.
pub fn indented(text: &str, depth: usize) -> String {
    text.lines().map(|line| format!("{:depth$}{line}", "")).collect::<Vec<_>>().join("\n")
}

fn shorten(mut lines: Vec<String>, most: usize) -> String {
    if lines.len() > most {
        lines.truncate(most);
        lines.push("...".to_owned());
    }
    lines.join("\n")
}

/// The part of a line around `column`, with escapes for whatever would not show or would act on a terminal.
fn visible(line: &[u8], column: usize) -> String {
    let from =
        if line.len() > LINE_BYTES { column.min(line.len()).saturating_sub(LINE_BYTES / 2) } else { 0 };
    let to = line.len().min(from + LINE_BYTES);
    let mut text = String::from(if from > 0 { "..." } else { "" });
    for chunk in line[from..to].utf8_chunks() {
        for character in chunk.valid().chars() {
            if character.is_control() || matches!(character, '\u{feff}' | '\u{fffe}' | '\u{ffff}') {
                text.extend(character.escape_default());
            } else {
                text.push(character);
            }
        }
        // Writing to a string cannot fail.
        chunk.invalid().iter().for_each(|byte| _ = write!(text, "\\x{byte:02x}"));
    }
    if to < line.len() {
        text += "...";
    } else if text.ends_with(' ') {
        text.pop();
        text += "\\x20";
    }
    text
}
