//! The pretty-printer, which turns a tree back into source text. Parsing the text of a parse tree gives the
//! same tree again.
//!
//! Nodes that only passes make print in forms that do not parse: `%1` for a temporary, `(a; b)` for a
//! sequence, `%length(a)`, and `<invalid-expression a>`.

mod constructs;

use crate::parser::Precedence;
use crate::{Function, Kind, NodeId, Symbol, Tree, ensure_sufficient_stack};

/// The text of a module whose root is `root`, one item to a line.
// Spec: pipeline.tree.shown
pub fn print(tree: &Tree, root: NodeId) -> Vec<u8> {
    let mut printer = Printer { tree, out: Vec::with_capacity(1024), indent: 0, in_predicate: false };
    match &tree[root].kind {
        Kind::Block(items) => printer.items(items),
        _ => printer.expression(root),
    }
    printer.write("\n");
    printer.out
}

/// The string literal that stands for `bytes`.
pub fn quote(bytes: &[u8]) -> Vec<u8> {
    let mut out = Vec::with_capacity(bytes.len() + 2);
    out.push(b'"');
    for &byte in bytes {
        match byte {
            b'"' | b'\\' => out.extend([b'\\', byte]),
            b'\n' => out.extend(b"\\n"),
            b'\r' => out.extend(b"\\r"),
            b'\t' => out.extend(b"\\t"),
            0x1B => out.extend(b"\\e"),
            _ => out.push(byte),
        }
    }
    out.push(b'"');
    out
}

struct Printer<'a> {
    tree: &'a Tree,
    out: Vec<u8>,
    indent: usize,
    /// Whether the output is in a predicate and outside its brackets, where a stage head would end it.
    in_predicate: bool,
}

/// The placement of parentheses and semicolons.
impl Printer<'_> {
    fn items(&mut self, items: &[NodeId]) {
        for (index, &item) in items.iter().enumerate() {
            let previous_end = self.out.len();
            let open_ended = self.is_open_ended();
            if index > 0 {
                self.newline();
            }
            let start = self.out.len();
            let would_hoist =
                matches!(&self.tree[item].kind, Kind::Function(f) if f.name.is_some() && !f.hoisted);
            self.parenthesize_if(would_hoist, item);
            // A newline does not end an item, so an item that could continue the previous one needs a `;`
            // before it.
            if index > 0 && (open_ended || matches!(self.out[start], b'(' | b'[' | b'-')) {
                self.out.insert(previous_end, b';');
            }
        }
    }

    fn expression(&mut self, id: NodeId) {
        ensure_sufficient_stack(|| self.node(id));
    }

    fn operand(&mut self, id: NodeId, needed: Precedence) {
        self.parenthesize_if(self.precedence(id) < needed, id);
    }

    fn parenthesize_if(&mut self, parenthesize: bool, id: NodeId) {
        if !parenthesize {
            return self.expression(id);
        }
        self.bracketed("(", ")", |printer| printer.expression(id));
    }

    fn bracketed(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Self)) {
        let in_predicate = std::mem::replace(&mut self.in_predicate, false);
        self.write(open);
        inside(self);
        self.write(close);
        self.in_predicate = in_predicate;
    }

    /// Prints a node, and then parenthesizes it if `needs` holds for the printer and the first byte of the
    /// node's text.
    fn parenthesize_by_text(&mut self, id: NodeId, needs: impl FnOnce(&Self, u8) -> bool) {
        let start = self.out.len();
        self.expression(id);
        if needs(self, self.out[start]) {
            self.out.insert(start, b'(');
            self.write(")");
        }
    }

    /// Prints an expression that is followed by a block.
    fn header(&mut self, id: NodeId) {
        self.parenthesize_by_text(id, |printer, _| printer.is_open_ended());
        self.write(" ");
    }

    /// Whether the output ends in a stage without a predicate or in a bare `return`, either of which would
    /// take the next expression as its operand.
    fn is_open_ended(&self) -> bool {
        self.out.ends_with(b":") || self.out.ends_with(b"return")
    }

    fn precedence(&self, id: NodeId) -> Precedence {
        match &self.tree[id].kind {
            Kind::Assign { .. }
            | Kind::Let { .. }
            | Kind::Destructure { .. }
            // A bare `return` is never parenthesized: before `)` it would not parse.
            | Kind::Return(Some(_))
            | Kind::Import(_) => Precedence::Assign,
            Kind::Function(function) if self.is_lambda(function) => Precedence::Assign,
            Kind::Pipe { .. } => Precedence::Pipe,
            Kind::Logical { op, .. } => Precedence::of_logical(*op),
            Kind::Binary { op, .. } => Precedence::of_binary(*op),
            Kind::Arrow { .. } => Precedence::Arrow,
            Kind::Unary { .. } => Precedence::Unary,
            Kind::Number(value) if value.is_sign_negative() => Precedence::Unary,
            _ => Precedence::Postfix,
        }
    }

    fn is_lambda(&self, function: &Function) -> bool {
        function.name.is_none() && !matches!(self.tree[function.body].kind, Kind::Block(_))
    }

    /// Whether the text of `id` ends in a pipe chain outside any bracket. Without parentheses, its stages
    /// would be parsed as part of an enclosing chain.
    fn ends_in_pipe(&self, mut id: NodeId) -> bool {
        loop {
            id = match &self.tree[id].kind {
                Kind::Pipe { .. } => return true,
                Kind::Assign { value, .. } | Kind::Destructure { value, .. } => *value,
                Kind::Let { value: Some(value), .. } | Kind::Return(Some(value)) => *value,
                Kind::Function(function) => function.body,
                _ => return false,
            }
        }
    }
}

/// Low-level output.
impl Printer<'_> {
    fn list<T>(&mut self, open: &str, elements: &[T], close: &str, mut element: impl FnMut(&mut Self, &T)) {
        self.bracketed(open, close, |printer| {
            for (index, each) in elements.iter().enumerate() {
                if index > 0 {
                    printer.write(", ");
                }
                element(printer, each);
            }
        });
    }

    fn symbol(&mut self, symbol: Symbol) {
        self.out.extend(self.tree.bytes(symbol));
    }

    fn newline(&mut self) {
        self.out.push(b'\n');
        self.out.resize(self.out.len() + 2 * self.indent, b' ');
    }

    fn write(&mut self, text: &str) {
        self.out.extend(text.as_bytes());
    }
}
