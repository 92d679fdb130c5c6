//! Tokens to a tree, with one function per production.
//!
//! The parser never gives up. After an error it is *lost*: it reports nothing more and takes no new
//! tokens, until a closing bracket or the start of another item puts it back on its feet. So each
//! mistake is reported once, and the tree keeps whatever was understood.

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

    fn refused(problem: Problem<Span>) -> Parsed {
        let mut tree = Tree::default();
        let root = tree.add(Kind::Block(Vec::new()), Span::default());
        Parsed { tree, root, problems: vec![problem] }
    }
}

/// Parses a module.
pub fn parse(source: &Source) -> Parsed {
    let text = source.text();
    if let Some(cause) = source.undecodable() {
        return Parsed::refused(
            Problem::error(Code::InvalidEncoding, Span::default(), cause).with_help("save it as UTF-8"),
        );
    }
    if text.len() > limits::SOURCE_BYTES {
        let message = format!("the file is larger than the limit of {} MiB", limits::SOURCE_BYTES >> 20);
        return Parsed::refused(Problem::error(Code::LimitExceeded, Span::default(), message));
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
        lost: false,
        item: Item::default(),
        damaged: Vec::new(),
        nesting: 0,
        in_predicate: false,
        too_deep: None,
    };
    let items = parser.items(Tok::End);
    let Parser { mut tree, mut problems, too_deep, damaged, .. } = parser;
    tree.error_regions = ErrorRegions::new(text, damaged);
    let root = tree.add(Kind::Block(items), Span { start: 0, end: text.len() as u32 });

    if let Some(span) = too_deep {
        let message = format!("this is nested deeper than the limit of {} levels", limits::NESTING);
        return Parsed::refused(Problem::error(Code::LimitExceeded, span, message));
    }
    if root.get() > limits::HEIGHT
        && let (deepest, height) = tree.deepest(root)
        && height > limits::HEIGHT
    {
        let message = format!("this chain is longer than the limit of {} terms", limits::HEIGHT);
        return Parsed::refused(Problem::error(Code::LimitExceeded, tree[deepest].span, message));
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
    lost: bool,
    item: Item,
    /// The text of the broken items so far.
    damaged: Vec<Span>,
    nesting: usize,
    /// Inside a pipe predicate and outside any bracket of its own, a stage head ends every expression.
    in_predicate: bool,
    too_deep: Option<Span>,
}

/// The innermost item under way.
#[derive(Default)]
struct Item {
    /// Where its last syntax error ends, which may be in the first token of the next item.
    broken_to: Option<u32>,
    /// The items of its blocks, each of which is sound or broken on its own.
    nested: Vec<Span>,
}

/// Blocks, brackets and recovery.
impl Parser<'_> {
    /// The items of a block or of the file.
    fn items(&mut self, closer: Tok) -> Vec<NodeId> {
        let mut items = Vec::new();
        loop {
            while self.eat(Tok::Semicolon) {}
            if self.peek() == closer || self.peek() == Tok::End {
                return items;
            }
            let first = self.at;
            let outer = std::mem::take(&mut self.item);
            let item = self.expression();
            if let Kind::Function(function) = &mut self.tree[item].kind {
                function.hoisted = function.name.is_some() && self.tokens[first].kind != Tok::OpenParen;
            }
            items.push(item);
            if self.lost {
                self.skip_to_next_item(first, closer);
            }
            self.end_item(first, closer, outer);
        }
    }

    /// Records the damage of the item that began at the token `first`, and goes back to the item around it.
    fn end_item(&mut self, first: usize, closer: Tok, outer: Item) {
        let Item { broken_to, nested } = std::mem::replace(&mut self.item, outer);
        let (mut start, next) = (self.tokens[first].span.start, self.tokens[self.at]);
        let end = self.tokens[self.at.saturating_sub(1)].span.end.max(start);
        self.item.nested.push(Span { start, end });

        // In `let x = 1 @ 2` the error belongs to the next item, and yet this one is cut short.
        let ends_well = next.starts_line
            || [closer, Tok::Semicolon, Tok::End].contains(&next.kind)
            || next.kind != Tok::Error && self.starts_expression();
        let Some(broken_to) = broken_to.or((!ends_well).then_some(end)) else { return };
        // After a bracket that is never closed, any item may have landed in the wrong block.
        for sound in nested.into_iter().filter(|_| !self.lost) {
            self.damaged.push(Span { start, end: sound.start });
            start = sound.end;
        }
        self.damaged.push(Span { start, end: end.max(broken_to) });
    }

    fn block(&mut self) -> NodeId {
        let start = self.start();
        // After a head that is half typed, a `{` that ends its line still opens the body.
        if self.lost && self.peek() == Tok::OpenBrace && self.tokens[self.at].closer.is_some() {
            self.lost = !self.tokens[self.at + 1].starts_line;
        }
        if self.peek() != Tok::OpenBrace || self.lost {
            self.expected("`{`");
            return self.finish(start, Kind::Block(Vec::new()));
        }
        let items = self.bracketed(Tok::CloseBrace, "`}`", |parser| parser.items(Tok::CloseBrace));
        self.finish(start, Kind::Block(items))
    }

    /// Parses what stands between the current token, an opening bracket, and its closer.
    fn bracketed<T>(&mut self, closer: Tok, wanted: &str, inside: impl FnOnce(&mut Self) -> T) -> T {
        let opener = self.bump();
        let in_predicate = std::mem::replace(&mut self.in_predicate, false);
        let result = inside(self);
        self.in_predicate = in_predicate;
        if !self.expect(closer, wanted)
            && let Some(index) = opener.closer.filter(|&index| index as usize >= self.at)
        {
            self.at = index as usize + 1;
            self.lost = false;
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
            while parser.peek() != closer {
                elements.extend(element(parser));
                if !parser.eat(Tok::Comma) {
                    break;
                }
            }
            elements
        })
    }

    /// Parses one level down. Past the limit, it notes the place and skips to the end of the file.
    fn nested(&mut self, inner: impl FnOnce(&mut Self) -> NodeId) -> NodeId {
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
    fn skip_to_next_item(&mut self, first: usize, closer: Tok) {
        loop {
            let token = self.tokens[self.at];
            let fresh = token.starts_line && self.starts_expression() || token.kind == Tok::Semicolon;
            if token.kind == Tok::End {
                // Still lost: the brackets that are open here have nothing new to say.
                return;
            }
            if token.kind == closer || fresh && self.at > first {
                self.lost = false;
                return;
            }
            self.at = token.closer.map_or(self.at, |index| index as usize) + 1;
        }
    }

    /// Reports that the current token is not what the grammar wants.
    fn expected(&mut self, wanted: &str) {
        let token = self.tokens[self.at];
        let found = match token.kind {
            Tok::Error => {
                self.item.broken_to = Some(token.span.end);
                return self.lost = true;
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

    fn fail(&mut self, problem: Problem<Span>) {
        if !std::mem::replace(&mut self.lost, true) {
            self.report(problem);
        }
    }

    /// Reports an error that leaves the tree of the item under way short of its text.
    fn report(&mut self, problem: Problem<Span>) {
        self.item.broken_to = Some(problem.place.end);
        self.problems.push(problem);
    }

    /// Reports a missing construct, and makes the node that stands in for it.
    fn missing(&mut self, wanted: &str) -> NodeId {
        self.expected(wanted);
        self.tree.add(Kind::Invalid { why: Invalid::Expression, original: None }, self.tokens[self.at].span)
    }
}
