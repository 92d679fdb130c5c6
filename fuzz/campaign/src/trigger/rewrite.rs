//! Rewrites a trigger out of a program, and changes as little else as it can.
//!
//! The edits are made in the text, since printing the tree would also remove the spellings that another bug
//! may need. An edit need not keep the program's meaning, because the oracle says what the result should do.
//! One that keeps the output is preferred, as it leaves the most for other bugs to show in.

use std::ops::Range;

use lx_case::{ExitStatus, Run};
use lx_smith::Program;
use lx_syntax::{Kind, NodeId, Source, Symbol};

use super::{Trigger, spelling};
use crate::module::Module;
use crate::signature::occurrences;

/// A trigger with more occurrences than this is too common to say anything about a failure.
const MAX_OCCURRENCES: usize = 24;
/// How many constructs of a trigger are tried, if the least frequent cannot be rewritten.
const MAX_CONSTRUCTS: usize = 3;
/// The edits may delete at most one in this many of the program's bytes, or else [`FEW_BYTES`].
const MAX_DELETED_SHARE: usize = 5;
const FEW_BYTES: usize = 40;
/// What may take the place of any expression.
const LITERALS: [&str; 5] = ["nil", "true", "false", "1", "fn() {}"];
/// The start of a call that returns its argument.
const IDENTITY: &str = "fn(v) { v }(";

/// Ranges of a file's text, each with what replaces it.
type Splices = Vec<(Range<usize>, Vec<u8>)>;

impl Trigger {
    /// The program without the construct of this trigger that it has least often. Returns `None` if it lacks
    /// one of them, or if there is no such rewrite that the oracle runs to the same kind of end.
    pub(crate) fn remove_from(&self, program: &Program, oracle: &dyn Fn(&Program) -> Run) -> Option<Program> {
        let original = oracle(program);
        let rewriter = Rewriter { program, oracle, original: &original };
        if let Some(respelt) = self.constructs.iter().find_map(|construct| rewriter.respell(construct)) {
            return Some(respelt);
        }
        // Spans count the bytes of the decoded text, so a file with a byte order mark is left alone.
        let modules: Vec<(usize, Module)> = (program.files.iter().enumerate())
            .filter(|(_, file)| Source::new(file.name.as_str(), file.text.as_slice()).text() == file.text)
            .filter_map(|(index, file)| Some((index, Module::parse(file)?)))
            .collect();
        let raises = matches!(original.ending, ExitStatus::Raised(_));
        let places_of = |construct: &str| -> Vec<Place<'_>> {
            let mut places = Vec::new();
            for (file, module) in &modules {
                let nodes = occurrences(module, *file > 0, raises, construct);
                places.extend(nodes.into_iter().map(|node| Place { file: *file, module, node }));
            }
            places
        };
        let mut all: Vec<_> =
            self.constructs.iter().map(|construct| (construct, places_of(construct))).collect();
        all.sort_by_key(|(_, places)| places.len());
        all.first().filter(|(_, places)| !places.is_empty())?;
        let mut rarest =
            all.iter().take(MAX_CONSTRUCTS).filter(|(_, places)| places.len() <= MAX_OCCURRENCES);
        rarest.find_map(|(construct, places)| rewriter.rewrite(construct, places))
    }
}

struct Rewriter<'a> {
    program: &'a Program,
    oracle: &'a dyn Fn(&Program) -> Run,
    /// What the oracle does with `program`.
    original: &'a Run,
}

impl Rewriter<'_> {
    fn respell(&self, construct: &str) -> Option<Program> {
        let mut respelt = self.program.clone();
        for file in &mut respelt.files {
            if let Some(text) = spelling::without(file, construct) {
                file.text = text;
            }
        }
        (respelt != *self.program && self.ends_alike(&(self.oracle)(&respelt))).then_some(respelt)
    }

    /// Rewrites each place in turn. They come in preorder, so an edit may delete later ones.
    fn rewrite(&self, construct: &str, places: &[Place<'_>]) -> Option<Program> {
        let mut chosen = vec![Splices::new(); self.program.files.len()];
        let mut stdout = self.original.stdout.clone();
        let size: usize = self.program.files.iter().map(|file| file.text.len()).sum();
        for place in places {
            let Range { start, end } = place.range(place.node);
            if chosen[place.file].iter().any(|(deleted, _)| deleted.start <= start && end <= deleted.end) {
                continue;
            }
            let mut best = None;
            for splices in place.rewrites(construct) {
                let mut next = chosen.clone();
                next[place.file].extend(splices);
                let deleted: usize = next.iter().flatten().map(|(range, _)| range.len()).sum();
                let is_slight = deleted <= FEW_BYTES.max(size / MAX_DELETED_SHARE) || is_literal(place);
                let run = self.spliced(&next).filter(|_| is_slight).map(|program| (self.oracle)(&program));
                let Some(run) = run.filter(|run| self.ends_alike(run)) else { continue };
                let keeps_output = run.stdout == stdout;
                if keeps_output || best.is_none() {
                    best = Some((next, run.stdout));
                }
                if keeps_output {
                    break;
                }
            }
            (chosen, stdout) = best?;
        }
        self.spliced(&chosen)
    }

    fn ends_alike(&self, run: &Run) -> bool {
        run.outcome() == self.original.outcome() && run.unspecified == self.original.unspecified
    }

    /// The program after the splices of each file, or `None` if some overlap.
    fn spliced(&self, splices: &[Splices]) -> Option<Program> {
        let mut program = self.program.clone();
        for (file, splices) in program.files.iter_mut().zip(splices) {
            let mut sorted: Vec<_> = splices.iter().collect();
            sorted.sort_by_key(|(range, _)| (range.start, range.end));
            let (mut text, mut done) = (Vec::new(), 0);
            for (range, replacement) in sorted {
                text.extend(file.text.get(done..range.start)?.iter().chain(replacement));
                done = range.end;
            }
            file.text = [&text, file.text.get(done..)?].concat();
        }
        Some(program)
    }
}

/// A literal holds no other code, so it may be replaced however long it is.
fn is_literal(place: &Place<'_>) -> bool {
    place.module.kind(place.node).is_literal()
}

/// One occurrence of a construct.
struct Place<'a> {
    /// The index of its file in the program.
    file: usize,
    module: &'a Module,
    node: NodeId,
}

impl Place<'_> {
    /// The ways to rewrite it, best first.
    fn rewrites(&self, construct: &str) -> Vec<Splices> {
        let (module, node) = (self.module, self.node);
        let literals = LITERALS.map(|literal| self.replace(node, literal)).to_vec();
        let name_of = |binder| module.tree.text(module.tree.declared_name(binder));
        let own = match (construct, module.kind(node)) {
            (
                "assignment-in-operand" | "mutation-in-operand" | "unused-function" | "assigned-function",
                _,
            ) => self.hide(node),
            ("discard", _) => return vec![self.surround(node, "", &self.range(node).start.to_string())],
            ("unused-operation", Kind::Let { value: Some(value), .. }) => self.hide(*value),
            ("unused-operation", _) => self.hide(node),
            ("let-as-value", &Kind::Let { binder, .. })
                if module.tree.declared_name(binder) != Symbol::DISCARD =>
            {
                self.surround(node, "", &format!("; {}", name_of(binder)))
            }
            ("let-as-value" | "let-as-operand", &Kind::Let { value: Some(value), .. }) => {
                let (whole, value) = (self.range(node), self.range(value));
                vec![(whole.start..value.start, IDENTITY.into()), (value.end..whole.end, ")".into())]
            }
            ("declared-fn-as-value" | "named-fn-as-operand", Kind::Function(function)) => {
                let name = function.name.map(name_of).unwrap_or_default();
                match function.hoisted {
                    true => self.surround(node, "", &format!("; {name}")),
                    false => self.surround(node, "fn() { ", &format!("; {name} }}()")),
                }
            }
            ("shadowed-builtin", _) => {
                let names: Vec<NodeId> = module.bindings().uses(node).chain([node]).collect();
                names.into_iter().flat_map(|name| self.surround(name, "", "_")).collect()
            }
            ("string-not-utf8" | "nul-byte" | "non-ascii-string", Kind::Str(text)) => {
                let ascii = |&byte: &u8| if byte == 0 || !byte.is_ascii() { b'?' } else { byte };
                let text: Vec<u8> = module.tree.bytes(*text).iter().map(ascii).collect();
                return vec![self.replace(node, lx_syntax::quote(&text))];
            }
            // An operator that no literal can stand for is kept from the optimiser instead.
            (_, Kind::Unary { .. } | Kind::Binary { .. }) if !construct.starts_with("jump-") => {
                let hidden = [node].into_iter().chain(module.children(node)).flat_map(|id| self.hide(id));
                return [literals, vec![hidden.collect()]].concat();
            }
            _ => return literals,
        };
        [vec![own], literals].concat()
    }

    /// Passes a value through a call, which fixes when it is read and hides from the compiler what it is.
    fn hide(&self, node: NodeId) -> Splices {
        self.surround(node, IDENTITY, ")")
    }

    fn surround(&self, node: NodeId, before: &str, after: &str) -> Splices {
        let Range { start, end } = self.range(node);
        vec![(start..start, before.into()), (end..end, after.into())]
    }

    fn replace(&self, node: NodeId, text: impl Into<Vec<u8>>) -> Splices {
        vec![(self.range(node), text.into())]
    }

    fn range(&self, node: NodeId) -> Range<usize> {
        self.module.tree[node].span.range()
    }
}
