//! A recursive-descent parser, with one function per production.
//!
//! The parser always returns a tree, using panic-mode recovery. After an error it is *recovering*: it reports
//! no further errors and accepts no tokens until it resynchronises at a closing bracket or at the start of
//! another item. Each syntax error is therefore reported once, and the tree keeps everything that could be
//! parsed. [`repair`](crate::repair) then looks for a better reading of each error.

mod control;
mod cursor;
mod data;
mod declarations;
mod expressions;
mod pipes;

pub(crate) use expressions::Precedence;

use crate::lexer::{Tok, Token};
use crate::{Code, Invalid, Kind, NodeId, Problem, Span, Tree, limits};

/// The result of one run of the parser over a list of tokens.
pub(crate) struct Attempt {
    pub(crate) tree: Tree,
    /// The items of the file.
    pub(crate) items: Vec<NodeId>,
    /// The index of the first token of each of those.
    pub(crate) item_starts: Vec<usize>,
    pub(crate) problems: Vec<Problem<Span>>,
    /// Where the parser began to recover, in order.
    pub(crate) stops: Vec<Stop>,
    /// The first token of each item that follows another on one line with no `;` between them. That is valid,
    /// and is seldom meant.
    pub(crate) run_ons: Vec<usize>,
    pub(crate) error_spans: Vec<Span>,
    /// Where the nesting passed its limit.
    pub(crate) too_deep: Option<Span>,
}

/// A token that cannot continue a valid file.
#[derive(Clone, Copy)]
pub(crate) struct Stop {
    pub(crate) token: usize,
    /// The innermost bracket that is open there.
    pub(crate) opener: Option<usize>,
    /// What the grammar wants there, in the words of the message.
    pub(crate) wanted: &'static str,
}

/// What the grammar wants where a body must start.
pub(crate) const A_BLOCK: &str = "`{`";

/// What the grammar wants where an item or an operand must start.
pub(crate) const AN_EXPRESSION: &str = "an expression";

/// Parses tokens whose brackets are paired. `repaired` has the indices of those with [`Token::repaired`].
pub(crate) fn attempt(text: &[u8], tokens: &[Token], repaired: &[usize]) -> Attempt {
    let mut parser = Parser {
        text,
        tokens,
        repaired,
        at: 0,
        tree: Tree::with_capacity(tokens.len()),
        problems: Vec::new(),
        recovering: false,
        item: Item::default(),
        nested_items: Vec::new(),
        opener: None,
        item_starts: Vec::new(),
        stops: Vec::new(),
        run_ons: Vec::new(),
        error_spans: Vec::new(),
        nesting: 0,
        in_predicate: false,
        too_deep: None,
    };
    let items = parser.items(Tok::End);
    let Parser { tree, item_starts, problems, stops, run_ons, error_spans, too_deep, .. } = parser;
    Attempt { tree, items, item_starts, problems, stops, run_ons, error_spans, too_deep }
}

struct Parser<'a> {
    text: &'a [u8],
    tokens: &'a [Token],
    /// The repaired tokens that no item has claimed yet.
    repaired: &'a [usize],
    at: usize,
    tree: Tree,
    problems: Vec<Problem<Span>>,
    /// Whether the parser is in panic-mode recovery after a syntax error.
    recovering: bool,
    item: Item,
    /// The spans of the finished items that are directly nested in the items in progress. Each of those
    /// records its own error regions.
    nested_items: Vec<Span>,
    /// The innermost open bracket.
    opener: Option<usize>,
    item_starts: Vec<usize>,
    stops: Vec<Stop>,
    run_ons: Vec<usize>,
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
    /// Whether one of its own tokens is repaired.
    repaired: bool,
    /// Where its own entries of [`Parser::nested_items`] start.
    first_nested: usize,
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
            if closer == Tok::End {
                self.item_starts.push(first);
            }
            self.claim_repairs();
            let inner = Item { first_nested: self.nested_items.len(), ..Item::default() };
            let outer = std::mem::replace(&mut self.item, inner);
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
        self.claim_repairs();
        let Item { error_end, repaired, first_nested } = std::mem::replace(&mut self.item, outer);
        let (start, next) = (self.tokens[first].span.start, self.tokens[self.at]);
        let end = self.tokens[self.at.saturating_sub(1)].span.end.max(start);

        // In `let x = 1 @ 2` the error is reported for the next item, but this item is incomplete too.
        let runs_on = !next.starts_line && ![closer, Tok::Semicolon, Tok::End].contains(&next.kind);
        let is_cut_short = runs_on && (next.kind == Tok::Error || !self.starts_expression());
        if runs_on && !is_cut_short {
            self.run_ons.push(self.at);
        }
        if let Some(error_end) = error_end.or((is_cut_short || repaired).then_some(end)) {
            let mut from = start;
            // After an unclosed bracket, nested items may be in the wrong block, so they stay in the error
            // region.
            for child in self.nested_items[first_nested..].iter().filter(|_| !self.recovering) {
                self.error_spans.push(Span { start: from, end: child.start });
                from = child.end;
            }
            self.error_spans.push(Span { start: from, end: end.max(error_end) });
        }
        self.nested_items.truncate(first_nested);
        self.nested_items.push(Span { start, end });
    }

    /// Gives the current item the repaired tokens that have been passed since an item last began or ended.
    fn claim_repairs(&mut self) {
        while let [first, rest @ ..] = self.repaired
            && *first < self.at
        {
            (self.item.repaired, self.repaired) = (true, rest);
        }
    }

    fn block(&mut self) -> NodeId {
        let start = self.start();
        // After an incomplete header, resynchronise at a `{` that ends its line, and parse it as the body.
        if self.recovering && self.peek() == Tok::OpenBrace && self.tokens[self.at].closer.is_some() {
            self.recovering = !self.tokens[self.at + 1].starts_line;
        }
        if self.peek() != Tok::OpenBrace || self.recovering {
            self.expected(A_BLOCK);
            return self.finish(start, Kind::Block(Vec::new()));
        }
        let items = self.bracketed(Tok::CloseBrace, "`}`", |parser| parser.items(Tok::CloseBrace));
        self.finish(start, Kind::Block(items))
    }

    /// Parses the tokens between the current token, an opening bracket, and its closer.
    fn bracketed<T>(&mut self, closer: Tok, wanted: &'static str, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.opener.replace(self.at);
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
        self.opener = outer;
        result
    }

    /// Elements between brackets, with commas between them and perhaps after the last.
    fn list<T>(
        &mut self,
        closer: Tok,
        wanted: &'static str,
        mut element: impl FnMut(&mut Self) -> Option<T>,
    ) -> Vec<T> {
        self.bracketed(closer, wanted, |parser| {
            let mut elements = Vec::new();
            // Spec: syntax.list.comma, syntax.list.trailing-comma
            while parser.peek() != closer {
                if let Some(element) = element(parser) {
                    elements.push(element);
                }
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
            return self.missing(AN_EXPRESSION);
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
    #[cold]
    fn expected(&mut self, wanted: &'static str) {
        let token = self.tokens[self.at];
        if matches!(token.kind, Tok::Error | Tok::Missing) {
            self.item.error_end = Some(token.span.end);
        }
        // Spec: diagnostics.all.no-cascade
        if std::mem::replace(&mut self.recovering, true) {
            return;
        }
        self.stops.push(Stop { token: self.at, opener: self.opener, wanted });
        // Spec: diagnostics.message.subject
        let found = match (token.kind, token.kind.spelling()) {
            (Tok::Error | Tok::Missing, _) => return,
            (Tok::End, _) => "the end of the file".to_owned(),
            (Tok::Str, _) => "a string".to_owned(),
            // A token that a repair inserted has no text, and the `*` of `/*` has a whole comment.
            (_, Some(spelling)) if !token.kind.is_word() || self.lexeme(token).is_empty() => {
                format!("`{spelling}`")
            }
            _ => format!("`{:.40}`", String::from_utf8_lossy(self.lexeme(token))),
        };
        let message = format!("expected {wanted}, found {found}");
        self.report(Problem::error(Code::UnexpectedToken, token.span, message));
    }

    /// Reports an error that makes the current item an error region, because its tree does not represent all
    /// of its text.
    fn report(&mut self, problem: Problem<Span>) {
        self.item.error_end = Some(problem.place.end);
        self.problems.push(problem);
    }

    /// Reports a missing construct, and makes the node that stands in for it.
    // Spec: recovery.node.syntax
    fn missing(&mut self, wanted: &'static str) -> NodeId {
        self.expected(wanted);
        self.tree.add(Kind::Invalid { why: Invalid::Expression, original: None }, self.tokens[self.at].span)
    }
}
