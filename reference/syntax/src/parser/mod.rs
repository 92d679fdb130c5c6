//! A recursive-descent parser, with one function per production.
//!
//! The parser always returns a tree, using panic-mode recovery. After an error it is *recovering*: it reports
//! no further errors and accepts no tokens until it resynchronises at a closing bracket or at the start of
//! another item. Each syntax error is therefore reported once, and the tree keeps everything that could be
//! parsed.

mod control;
mod cursor;
mod data;
mod declarations;
mod expressions;
mod pipes;

pub(crate) use expressions::Precedence;

use crate::lexer::{Tok, Token, lex};
use crate::{Code, ErrorRegions, Invalid, Kind, NodeId, Problem, Severity, Source, Span, Tree, limits};

/// The parse tree of one source, and what is wrong with its syntax.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// The nodes.
    pub tree: Tree,
    /// A block of the file's items.
    pub root: NodeId,
    /// Every syntax error, and warnings on the text.
    pub problems: Vec<Problem<Span>>,
}

impl Parsed {
    /// Whether the source is free of syntax errors.
    pub fn is_valid(&self) -> bool {
        self.problems.iter().all(|problem| problem.severity != Severity::Error)
    }

    fn failed(problem: Problem<Span>) -> Parsed {
        let mut tree = Tree::default();
        let root = tree.add(Kind::Block(Vec::new()), Span::default());
        Parsed { tree, root, problems: vec![problem] }
    }
}

/// Parses a module.
pub fn parse(source: &Source) -> Parsed {
    let text = source.text();
    // Spec: lexical.source.utf16-invalid
    if let Some(cause) = source.undecodable() {
        return Parsed::failed(
            Problem::error(Code::InvalidEncoding, Span::default(), cause).with_help("save it as UTF-8"),
        );
    }
    // Spec: limit.text, limit.standard.refused
    if text.len() > limits::SOURCE_BYTES {
        let message = format!("the file is larger than the limit of {} MiB", limits::SOURCE_BYTES >> 20);
        return Parsed::failed(Problem::error(Code::LimitExceeded, Span::default(), message));
    }

    let mut problems = Vec::new();
    let tokens = lex(text, &mut problems);
    let tree = Tree::default();
    let mut parser = Parser {
        text,
        tokens,
        at: 0,
        tree,
        problems,
        recovering: false,
        item: Item::default(),
        error_spans: Vec::new(),
        nesting: 0,
        in_predicate: false,
        too_deep: None,
    };
    let items = parser.items(Tok::End);
    let Parser { mut tree, mut problems, too_deep, error_spans, .. } = parser;
    tree.error_regions = ErrorRegions::new(text, error_spans);
    let root = tree.add(Kind::Block(items), Span { start: 0, end: text.len() as u32 });

    if let Some(span) = too_deep {
        let message = format!("this is nested deeper than the limit of {} levels", limits::NESTING);
        return Parsed::failed(Problem::error(Code::LimitExceeded, span, message));
    }
    // Spec: limit.chains, limit.standard.refused
    if root.get() > limits::HEIGHT
        && let (deepest, height) = tree.deepest(root)
        && height > limits::HEIGHT
    {
        let message = format!("this chain is longer than the limit of {} terms", limits::HEIGHT);
        return Parsed::failed(Problem::error(Code::LimitExceeded, tree[deepest].span, message));
    }
    problems.sort_by_key(|problem| problem.place.start);
    Parsed { tree, root, problems }
}

struct Parser<'a> {
    text: &'a [u8],
    tokens: Vec<Token>,
    at: usize,
    tree: Tree,
    problems: Vec<Problem<Span>>,
    /// Whether the parser is in panic-mode recovery after a syntax error.
    recovering: bool,
    item: Item,
    /// The error regions that have been found so far.
    error_spans: Vec<Span>,
    nesting: usize,
    /// Whether the parser is directly inside a pipe predicate, where the next stage head ends the expression.
    in_predicate: bool,
    too_deep: Option<Span>,
}

/// The recovery state of the innermost item being parsed. An item is a direct child of a block or of the
/// file.
#[derive(Default)]
struct Item {
    /// Where its last syntax error ends, which may be in the first token of the next item.
    error_end: Option<u32>,
    /// The spans of the items nested in it. Each of those records its own error regions.
    nested: Vec<Span>,
}

/// Blocks, brackets and recovery.
impl Parser<'_> {
    /// The items of a block or of the file.
    fn items(&mut self, closer: Tok) -> Vec<NodeId> {
        let mut items = Vec::new();
        loop {
            // Spec: syntax.items.separator
            while self.eat(Tok::Semicolon) {}
            if self.peek() == closer || self.peek() == Tok::End {
                return items;
            }
            let first = self.at;
            let outer = std::mem::take(&mut self.item);
            let item = self.expression();
            // Spec: scope.hoist.item-only
            if let Kind::Function(function) = &mut self.tree[item].kind {
                function.hoisted = function.name.is_some() && self.tokens[first].kind != Tok::OpenParen;
            }
            items.push(item);
            if self.recovering {
                self.skip_to_next_item(first, closer);
            }
            self.end_item(first, closer, outer);
        }
    }

    /// Records the error regions of the item that began at the token `first`, and returns to the enclosing
    /// item.
    fn end_item(&mut self, first: usize, closer: Tok, outer: Item) {
        let Item { error_end, nested } = std::mem::replace(&mut self.item, outer);
        let (mut start, next) = (self.tokens[first].span.start, self.tokens[self.at]);
        let end = self.tokens[self.at.saturating_sub(1)].span.end.max(start);
        self.item.nested.push(Span { start, end });

        // In `let x = 1 @ 2` the error is reported for the next item, but this item is incomplete too.
        let ends_cleanly = next.starts_line
            || [closer, Tok::Semicolon, Tok::End].contains(&next.kind)
            || next.kind != Tok::Error && self.starts_expression();
        let Some(error_end) = error_end.or((!ends_cleanly).then_some(end)) else { return };
        // After an unclosed bracket, nested items may be in the wrong block, so they stay in the error
        // region.
        for child in nested.into_iter().filter(|_| !self.recovering) {
            self.error_spans.push(Span { start, end: child.start });
            start = child.end;
        }
        self.error_spans.push(Span { start, end: end.max(error_end) });
    }

    fn block(&mut self) -> NodeId {
        let start = self.start();
        // After an incomplete header, resynchronise at a `{` that ends its line, and parse it as the body.
        if self.recovering && self.peek() == Tok::OpenBrace && self.tokens[self.at].closer.is_some() {
            self.recovering = !self.tokens[self.at + 1].starts_line;
        }
        if self.peek() != Tok::OpenBrace || self.recovering {
            self.expected("`{`");
            return self.finish(start, Kind::Block(Vec::new()));
        }
        let items = self.bracketed(Tok::CloseBrace, "`}`", |parser| parser.items(Tok::CloseBrace));
        self.finish(start, Kind::Block(items))
    }

    /// Parses the tokens between the current token, an opening bracket, and its closer.
    fn bracketed<T>(&mut self, closer: Tok, wanted: &str, inside: impl FnOnce(&mut Self) -> T) -> T {
        let opener = self.bump();
        let in_predicate = std::mem::replace(&mut self.in_predicate, false);
        let result = inside(self);
        self.in_predicate = in_predicate;
        if !self.expect(closer, wanted)
            && let Some(index) = opener.closer.filter(|&index| index as usize >= self.at)
        {
            self.at = index as usize + 1;
            self.recovering = false;
        }
        result
    }

    /// Elements between brackets, with commas between them and perhaps after the last.
    fn list<T>(
        &mut self,
        closer: Tok,
        wanted: &str,
        mut element: impl FnMut(&mut Self) -> Option<T>,
    ) -> Vec<T> {
        self.bracketed(closer, wanted, |parser| {
            let mut elements = Vec::new();
            // Spec: syntax.list.comma, syntax.list.trailing-comma
            while parser.peek() != closer {
                elements.extend(element(parser));
                if !parser.eat(Tok::Comma) {
                    break;
                }
            }
            elements
        })
    }

    /// Runs `inner` one nesting level deeper. Past the limit, it records the position and skips to the end of
    /// the file.
    fn nested(&mut self, inner: impl FnOnce(&mut Self) -> NodeId) -> NodeId {
        // Spec: limit.nesting, limit.standard.refused
        if self.nesting > limits::NESTING {
            self.too_deep.get_or_insert(self.tokens[self.at].span);
            self.at = self.tokens.len() - 1;
            return self.missing("an expression");
        }
        self.nesting += 1;
        let node = crate::ensure_sufficient_stack(|| inner(self));
        self.nesting -= 1;
        node
    }

    /// Skips what is left of a broken item that began at the token `first`.
    // Spec: diagnostics.all.syntax
    fn skip_to_next_item(&mut self, first: usize, closer: Tok) {
        loop {
            let token = self.tokens[self.at];
            let starts_item = token.starts_line && self.starts_expression() || token.kind == Tok::Semicolon;
            if token.kind == Tok::End {
                // Stay in recovery, so that the brackets that are still open report no further errors.
                return;
            }
            if token.kind == closer || starts_item && self.at > first {
                self.recovering = false;
                return;
            }
            self.at = token.closer.map_or(self.at, |index| index as usize) + 1;
        }
    }

    /// Reports that the current token is not what the grammar wants.
    // Spec: syntax.error, diagnostics.code.syntax
    fn expected(&mut self, wanted: &str) {
        let token = self.tokens[self.at];
        // Spec: diagnostics.message.subject
        let found = match token.kind {
            Tok::Error => {
                self.item.error_end = Some(token.span.end);
                return self.recovering = true;
            }
            Tok::End => "the end of the file".to_owned(),
            Tok::Str => "a string".to_owned(),
            _ => format!("`{:.40}`", String::from_utf8_lossy(self.lexeme(token))),
        };
        self.fail(Problem::error(
            Code::UnexpectedToken,
            token.span,
            format!("expected {wanted}, found {found}"),
        ));
    }

    // Spec: diagnostics.all.no-cascade
    fn fail(&mut self, problem: Problem<Span>) {
        if !std::mem::replace(&mut self.recovering, true) {
            self.report(problem);
        }
    }

    /// Reports an error that makes the current item an error region, because its tree does not represent all
    /// of its text.
    fn report(&mut self, problem: Problem<Span>) {
        self.item.error_end = Some(problem.place.end);
        self.problems.push(problem);
    }

    /// Reports a missing construct, and makes the node that stands in for it.
    // Spec: recovery.node.syntax
    fn missing(&mut self, wanted: &str) -> NodeId {
        self.expected(wanted);
        self.tree.add(Kind::Invalid { why: Invalid::Expression, original: None }, self.tokens[self.at].span)
    }
}
