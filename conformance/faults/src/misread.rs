//! Faults in the lexer and the parser. The standard parser reads an edited copy of the source, and every span
//! that it makes is mapped back, so lines and columns stay those of the text as it was written.

use std::ops::Range;

use lx_compiler::passes::PARSE;
use lx_compiler::{PassInput, PassResult, Place};
use lx_syntax::{Source, Span};
use regex::bytes::{Regex, RegexBuilder};

/// A parser that takes some text for another. Wherever the regular expression matches in one [`Region`], each
/// of its groups is replaced by the corresponding text. An empty group inserts its text.
macro_rules! misread {
    ($region:ident, $pattern:literal => $($text:literal),+) => {
        $crate::Injection::Pass(lx_compiler::Pass {
            run: |input| {
                static PATTERN: std::sync::LazyLock<regex::bytes::Regex> =
                    std::sync::LazyLock::new(|| $crate::misread::compile($pattern));
                $crate::misread::parse(input, $crate::misread::Region::$region, &PATTERN, &[$($text),+])
            },
            ..lx_compiler::passes::PARSE
        })
    };
}

/// What a pattern is matched against.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Region {
    /// The whole file, with spaces in place of its comments and of the contents of its strings.
    Code,
    /// Each string literal, with its quotes.
    Str,
    /// Each comment, with the line feed that ends it.
    Comment,
}

/// A range of the source, and the text that the parser reads in its place.
type Edit = (Range<usize>, &'static str);

/// A pattern that matches bytes, whether or not they are UTF-8.
pub(super) fn compile(pattern: &str) -> Regex {
    let regex = RegexBuilder::new(pattern).unicode(false).build();
    regex.unwrap_or_else(|cause| unreachable!("a fault's pattern is invalid: {cause}"))
}

pub(super) fn parse(
    mut input: PassInput<'_>,
    region: Region,
    pattern: &Regex,
    texts: &[&'static str],
) -> PassResult {
    let edits = find_edits(input.source.text(), region, pattern, texts);
    if edits.is_empty() {
        return (PARSE.run)(input);
    }
    let (text, offsets) = apply(input.source.text(), &edits);
    let edited = Source::new(input.source.name().clone(), text);
    let mut input = input.reborrow();
    input.source = &edited;
    let mut result = (PARSE.run)(input.reborrow());

    let restore = |span: &mut Span| {
        *span = Span { start: offsets[span.start as usize], end: offsets[span.end as usize] };
    };
    for number in 1..=input.tree.nodes().len() {
        input.tree.id(number).into_iter().for_each(|id| restore(&mut input.tree[id].span));
    }
    for problem in &mut result.problems {
        if let Place::Text(span) = &mut problem.place {
            restore(span);
        }
    }
    result
}

/// The edits, in the order of the text.
fn find_edits(text: &[u8], region: Region, pattern: &Regex, texts: &[&'static str]) -> Vec<Edit> {
    let mut edits = Vec::new();
    let mut search = |haystack: &[u8], start: usize| {
        for groups in pattern.captures_iter(haystack) {
            let replaced = groups.iter().skip(1).zip(texts).filter_map(|(group, new)| Some((group?, *new)));
            edits.extend(replaced.map(|(old, new)| (start + old.start()..start + old.end(), new)));
        }
    };
    let mut code = text.to_vec();
    for (kind, range) in strings_and_comments(text) {
        if kind == region {
            search(&text[range.clone()], range.start);
        }
        let is_kept = |byte| if kind == Region::Str { byte == b'"' } else { byte == b'\n' };
        code[range].iter_mut().filter(|byte| !is_kept(**byte)).for_each(|byte| *byte = b' ');
    }
    if region == Region::Code {
        search(&code, 0);
    }
    edits
}

/// The strings and comments of a source. A `#!` line counts as a comment.
fn strings_and_comments(text: &[u8]) -> Vec<(Region, Range<usize>)> {
    let (mut found, mut at) = (Vec::new(), 0);
    while at < text.len() {
        let (kind, closer) = match text[at..] {
            [b'"', ..] => (Region::Str, b'"'),
            [b'/', b'/', ..] => (Region::Comment, b'\n'),
            [b'#', b'!', ..] if at == 0 => (Region::Comment, b'\n'),
            _ => {
                at += 1;
                continue;
            }
        };
        let mut last = at + 1;
        while last < text.len() && text[last] != closer {
            last += if kind == Region::Str && text[last] == b'\\' { 2 } else { 1 };
        }
        found.push((kind, at..text.len().min(last + 1)));
        at = last + 1;
    }
    found
}

/// The edited text, and for each offset in it, its end included, the offset in the original.
fn apply(text: &[u8], edits: &[Edit]) -> (Vec<u8>, Vec<u32>) {
    let (mut edited, mut offsets, mut copied) = (Vec::new(), Vec::new(), 0);
    for (old, new) in edits {
        edited.extend(text[copied..old.start].iter().chain(new.as_bytes()));
        offsets.extend(copied as u32..old.start as u32);
        offsets.resize(edited.len(), old.start as u32);
        copied = old.end;
    }
    edited.extend(&text[copied..]);
    offsets.extend(copied as u32..=text.len() as u32);
    (edited, offsets)
}

#[cfg(test)]
mod tests {
    use lx_case::{ExitStatus, Project};
    use lx_engines::Reference;

    #[test]
    fn only_its_region_is_misread_and_positions_stay() {
        let faulty = misread!(Code, "(one)" => "1").apply(Reference::default());
        let run = |source: &str| faulty.run(&Project::new(source)).remove(1).1;
        assert_eq!(run("print(one, \"\\\" one\") // \"\nprint(one)").stdout, b"1 \" one1");
        let ExitStatus::Rejected(errors) = run("one + one + )").ending else { panic!("it is accepted") };
        assert_eq!((errors[0].line, errors[0].col), (Some(1), Some(12)));
    }
}
