//! Rewrites a printed program into equivalent source text, with comments, extra parentheses, short forms and
//! so on. The printer writes each tree in one way, but a lexer and a parser have to accept them all.

use std::ops::Range;

use lx_syntax::{Kind, NodeId, Parsed, Tree};

use crate::choice_source::ChoiceSource;
use crate::{Family, Program, Switch, Switches, sites};

/// Rewrites the files of a program, which must be the printer's output, using the layout switches in
/// `enabled`.
pub(crate) fn restyle(
    program: &mut Program,
    enabled: Switches,
    avoided: Switches,
    choices: &mut ChoiceSource<'_>,
) {
    let mut restyler =
        Restyler { enabled: enabled & Switches::of(Family::Layout), avoided, used: Switches::NONE, choices };
    for file in &mut program.files {
        restyler.file(&mut file.text);
    }
    program.used = program.used | restyler.used;
}

/// The switches that edit the text of nodes, in the order in which they are applied. An earlier one may rely
/// on the printer's output for the text that a later one edits.
const RESPELLINGS: [Switch; 5] =
    [Switch::ShortForms, Switch::Parentheses, Switch::Separators, Switch::LiteralSpellings, Switch::LineEnds];

/// A byte range and its replacement.
type Edit = (Range<usize>, Vec<u8>);

struct Restyler<'a, 'd> {
    enabled: Switches,
    avoided: Switches,
    used: Switches,
    choices: &'a mut ChoiceSource<'d>,
}

impl Restyler<'_, '_> {
    fn file(&mut self, text: &mut Vec<u8>) {
        // Lines come first, while every line feed is still outside strings.
        self.lines(text);
        // The text is parsed again only after an edit.
        let mut parsed = None;
        for switch in RESPELLINGS {
            if !self.enabled.contains(switch) {
                continue;
            }
            let Some((_, Parsed { tree, root, .. })) = parsed.get_or_insert_with(|| sites::parsed(text))
            else {
                break;
            };
            let edits = self.respell(tree, *root, text, switch);
            if !edits.is_empty() {
                self.used.insert(switch);
                (*text, parsed) = (apply(text, edits), None);
            }
        }
        self.marks(text);
    }

    fn sometimes(&mut self, percent: usize, switch: Switch) -> bool {
        let chosen = self.enabled.contains(switch) && self.choices.chance(percent);
        if chosen {
            self.used.insert(switch);
        }
        chosen
    }

    fn lines(&mut self, text: &mut Vec<u8>) {
        const COMMENTS: &[&str] =
            &["//", "// note", "// \"open", "// } ) ]", "/// é 世界", "// a \\", "// let x = 1"];
        const RAW_COMMENTS: &[&[u8]] =
            &[b"// caf\xe9", b"// \xff\xfe", b"// \xf0\x9f", b"// \x80 x", b"// \0 x"];
        let mut styled = Vec::with_capacity(text.len());
        for line in text.strip_suffix(b"\n").unwrap_or(text).split(|&byte| byte == b'\n') {
            let indent = line.len() - line.trim_ascii_start().len();
            styled.extend_from_slice(&line[..indent]);
            if line[indent..].starts_with(b"!") && !self.sometimes(100, Switch::LeadingNot) {
                styled.push(b';');
            }
            styled.extend_from_slice(&line[indent..]);
            if self.sometimes(15, Switch::Comments) {
                styled.push(b' ');
                styled.extend(self.choices.pick(COMMENTS).as_bytes());
            } else if self.sometimes(8, Switch::RawComments) {
                styled.push(b' ');
                styled.extend(self.choices.pick(RAW_COMMENTS));
            } else if self.sometimes(40, Switch::LineEnds) {
                styled.extend(self.choices.pick(&["\r", "\r", "\t", "\n\n", " \r\n"]).as_bytes());
            }
            styled.push(b'\n');
        }
        if self.sometimes(40, Switch::RawComments) {
            styled.extend(self.choices.pick(RAW_COMMENTS));
        } else if self.sometimes(40, Switch::Comments) {
            styled.extend(self.choices.pick(COMMENTS).as_bytes());
        } else if self.sometimes(50, Switch::LineEnds) {
            styled.pop();
        }
        *text = styled;
    }

    fn marks(&mut self, text: &mut Vec<u8>) {
        if !self.sometimes(70, Switch::FileMarks) {
            return;
        }
        *text = match (self.choices.below(4), str::from_utf8(text)) {
            (0, Ok(valid)) => {
                [0xFEFF].into_iter().chain(valid.encode_utf16()).flat_map(u16::to_le_bytes).collect()
            }
            (1, _) => [b"\xEF\xBB\xBF", &text[..]].concat(),
            _ => [b"#!/usr/bin/env lx\n", &text[..]].concat(),
        };
    }

    /// The edits of one switch. They never overlap.
    fn respell(&mut self, tree: &Tree, root: NodeId, text: &[u8], switch: Switch) -> Vec<Edit> {
        let mut edits = Vec::new();
        if switch == Switch::Parentheses {
            // At the start of an item, a parenthesis would call the item before it.
            for site in sites::find(tree, root) {
                let span = tree[site.node].span;
                if span.start > tree[site.item].span.start && self.choices.chance(10) {
                    edits.extend([insertion(span.start, "("), insertion(span.end, ")")]);
                }
            }
        } else {
            for node in tree.descendants(root) {
                match switch {
                    Switch::ShortForms
                        if self.avoided.contains(Switch::Lambdas)
                            && matches!(tree[node].kind, Kind::Function(_)) => {}
                    Switch::ShortForms => short_forms(tree, node, text, &mut edits),
                    Switch::Separators if self.choices.chance(30) => separators(tree, node, &mut edits),
                    Switch::LiteralSpellings if self.choices.chance(30) => {
                        edits.extend(self.literal(tree, node, text))
                    }
                    Switch::LineEnds if self.choices.chance(15) => edits.extend(line_break(tree, node, text)),
                    _ => {}
                }
            }
        }
        edits
    }

    fn literal(&mut self, tree: &Tree, node: NodeId, text: &[u8]) -> Option<Edit> {
        let span = tree[node].span;
        let build_call = &text[span.range()];
        match (&tree[node].kind, build_call) {
            (Kind::Number(_), [b'0'..=b'9', ..]) if self.choices.chance(50) => {
                Some(insertion(span.start, "00"))
            }
            (Kind::Number(_), [b'0'..=b'9', ..]) => {
                Some(insertion(span.end, if build_call.contains(&b'.') { "00" } else { ".0" }))
            }
            (Kind::Str(_), b"\"\\n\"") => Some((span.range(), b"\"\n\"".to_vec())),
            (Kind::Str(_), [b'"', b'a'..=b'd' | b'x' | b'0'..=b'9' | b'\'', ..]) => {
                Some(insertion(span.start + 1, "\\"))
            }
            _ => None,
        }
    }
}

/// `x => e` for `(x) => e`, `.{x}` for `.{x: x}`, `a or return b` for `a or (return b)`, and
/// `enum(5) {A}` for `enum {A = 5}`.
fn short_forms(tree: &Tree, node: NodeId, text: &[u8], edits: &mut Vec<Edit>) {
    let start = tree[node].span.start as usize;
    match &tree[node].kind {
        Kind::Function(function) if text[start] == b'(' => {
            if let [lx_syntax::Param { binder, default: None }] = function.params[..] {
                let name = tree[binder].span.range();
                edits.push((start..name.end + 1, text[name].to_vec()));
            }
        }
        Kind::Function(function) if function.name.is_none() && function.params.len() == 1 => {
            let head = start..tree[function.body].span.start as usize;
            let name = tree[function.params[0].binder].span.range();
            if function.params[0].default.is_none() {
                edits.push((head, [&text[name], b" => "].concat()));
            }
        }
        Kind::Logical { right, .. } if matches!(tree[*right].kind, Kind::Return(Some(_))) => {
            let Range { start, end } = tree[*right].span.range();
            edits.extend([(start - 1..start, Vec::new()), (end..end + 1, Vec::new())]);
        }
        Kind::Map(entries) => edits.extend(entries.iter().filter_map(|entry| {
            let (key, value) = (&tree[entry.key], &tree[entry.value]);
            matches!((&key.kind, &value.kind), (Kind::Str(word), Kind::Name(name)) if word == name)
                .then(|| (key.span.end as usize..value.span.end as usize, Vec::new()))
        })),
        Kind::Enum(members) => {
            let Some(first) = members.first() else { return };
            let after = tree[first.key].span.end as usize;
            let Some(rest) = text[after..].strip_prefix(b" = ") else { return };
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            edits.push((start + 4..start + 4, [b"(", &rest[..digits], b")"].concat()));
            edits.push((after..after + 3 + digits, Vec::new()));
        }
        _ => {}
    }
}

fn separators(tree: &Tree, node: NodeId, edits: &mut Vec<Edit>) {
    let span = tree[node].span;
    match &tree[node].kind {
        Kind::Array(items) | Kind::Call { args: items, .. } if !items.is_empty() => {
            edits.push(insertion(span.end - 1, ","))
        }
        Kind::Map(entries) | Kind::Enum(entries) if !entries.is_empty() => {
            edits.push(insertion(span.end - 1, ","))
        }
        // A semicolon after a bare `return` is unspecified, and a named function may be in parentheses.
        Kind::Block(items) => edits.extend(items.iter().filter_map(|&item| {
            let is_safe = matches!(
                tree[item].kind,
                Kind::Let { .. } | Kind::Call { .. } | Kind::Assign { .. } | Kind::If { .. }
            );
            is_safe.then(|| insertion(tree[item].span.end, ";"))
        })),
        _ => {}
    }
}

/// Starts a line with an operator or a bracket, which continues the expression before it.
fn line_break(tree: &Tree, node: NodeId, text: &[u8]) -> Option<Edit> {
    let (Kind::Binary { left: first, .. }
    | Kind::Logical { left: first, .. }
    | Kind::Call { callee: first, .. }
    | Kind::Index { object: first, .. }
    | Kind::Field { object: first, .. }
    | Kind::Arrow { input: first, .. }) = tree[node].kind
    else {
        return None;
    };
    let end = tree[first].span.end as usize;
    Some((end..end + usize::from(text[end] == b' '), b"\n".to_vec()))
}

fn insertion(at: u32, text: &str) -> Edit {
    (at as usize..at as usize, text.into())
}

fn apply(text: &[u8], mut edits: Vec<Edit>) -> Vec<u8> {
    edits.sort_by_key(|(range, _)| range.start);
    let (mut edited, mut done) = (Vec::with_capacity(text.len() + edits.len()), 0);
    for (range, replacement) in edits {
        edited.extend(&text[done..range.start]);
        edited.extend(replacement);
        done = range.end;
    }
    edited.extend(&text[done..]);
    edited
}
