//! A tree as source text. Parsing the text of a parse tree gives the same tree again.
//!
//! Nodes that only passes make print in forms that do not parse: `%1` for a temporary, `(a; b)` for a
//! sequence, `%length(a)`, and `<invalid-expression a>`.

use crate::lexer::is_word;
use crate::parser::Precedence;
use crate::{Entry, ForIn, Function, Kind, Loop, NodeId, Stage, Symbol, Tree, deeper};

/// The text of a module whose root is `root`, one item to a line.
pub fn print(tree: &Tree, root: NodeId) -> Vec<u8> {
    let mut printer = Printer { tree, out: Vec::new(), indent: 0 };
    match &tree[root].kind {
        Kind::Block(items) => printer.items(items),
        _ => printer.whole(root),
    }
    printer.put("\n");
    printer.out
}

/// The string literal that stands for `bytes`.
pub fn quote(bytes: &[u8]) -> Vec<u8> {
    let mut out = vec![b'"'];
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
}

/// Where parentheses and semicolons go.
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
            self.enclosed_if(would_hoist, item);
            // A newline ends nothing, so an item that could continue the one before it needs a `;`.
            if index > 0 && (open_ended || matches!(self.out[start], b'(' | b'[' | b'-')) {
                self.out.insert(previous_end, b';');
            }
        }
    }

    fn whole(&mut self, id: NodeId) {
        deeper(|| self.node(id));
    }

    fn operand(&mut self, id: NodeId, needed: Precedence) {
        self.enclosed_if(self.precedence(id) < needed, id);
    }

    fn enclosed_if(&mut self, enclose: bool, id: NodeId) {
        if !enclose {
            return self.whole(id);
        }
        self.put("(");
        self.whole(id);
        self.put(")");
    }

    /// Prints a node, and encloses it afterwards if its text turns out to need that.
    fn enclosed_when(&mut self, id: NodeId, needs: impl FnOnce(&Self, u8) -> bool) {
        let start = self.out.len();
        self.whole(id);
        if needs(self, self.out[start]) {
            self.out.insert(start, b'(');
            self.put(")");
        }
    }

    /// An expression that a block follows.
    fn header(&mut self, id: NodeId) {
        self.enclosed_when(id, |printer, _| printer.is_open_ended());
        self.put(" ");
    }

    /// Whether the text so far ends in a stage with no predicate, which would take whatever follows.
    fn is_open_ended(&self) -> bool {
        self.out.ends_with(b":") || self.out.ends_with(b"return")
    }

    fn precedence(&self, id: NodeId) -> Precedence {
        match &self.tree[id].kind {
            Kind::Assign { .. }
            | Kind::Let { .. }
            | Kind::Destructure { .. }
            // A bare `return` is never enclosed: before `)` it would not parse.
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

    /// Whether a chain ends the text of `id` outside any bracket, where it would merge with an enclosing one.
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

/// One method for each construct.
impl Printer<'_> {
    fn node(&mut self, id: NodeId) {
        match &self.tree[id].kind {
            Kind::Nil => self.put("nil"),
            Kind::Bool(value) => self.put(if *value { "true" } else { "false" }),
            Kind::Number(value) => self.number(*value),
            Kind::Str(text) => self.out.extend(quote(self.tree.bytes(*text))),
            Kind::Name(name) | Kind::Binder(name) | Kind::StageVariable(name) => self.symbol(*name),
            Kind::Array(items) => self.list("[", items, "]", |printer, &item| printer.whole(item)),
            Kind::Map(entries) => self.list(".{", entries, "}", Self::entry),
            Kind::Enum(members) => self.enumeration(members),
            Kind::Unary { op, operand } => {
                self.put(op.text());
                self.operand(*operand, Precedence::Unary);
            }
            Kind::Binary { op, left, right } => self.infix(id, *left, &[" ", op.text(), " "], *right),
            Kind::Logical { op, left, right } => self.infix(id, *left, &[" ", op.text(), " "], *right),
            Kind::Arrow { input, call } => self.infix(id, *input, &["->"], *call),
            Kind::Assign { target, value } => {
                self.whole(*target);
                self.put(" = ");
                self.whole(*value);
            }
            Kind::Index { object, index } => {
                self.operand(*object, Precedence::Postfix);
                self.list("[", &[*index], "]", |printer, &index| printer.whole(index));
            }
            Kind::Field { object, name } => {
                self.operand(*object, Precedence::Postfix);
                self.put(".");
                self.symbol(*name);
            }
            Kind::Call { callee, args } => {
                self.operand(*callee, Precedence::Postfix);
                self.list("(", args, ")", |printer, &arg| printer.whole(arg));
            }
            Kind::Let { binder, value } => {
                self.put("let ");
                self.whole(*binder);
                value.iter().for_each(|&value| self.initializer(value));
            }
            Kind::Destructure { fields, value } => {
                self.list("let .{", fields, "}", Self::entry);
                self.initializer(*value);
            }
            Kind::Block(items) => self.block(items),
            Kind::If { condition, then, otherwise } => {
                self.put("if ");
                self.header(*condition);
                self.whole(*then);
                if let Some(otherwise) = otherwise {
                    self.put(" else ");
                    self.whole(*otherwise);
                }
            }
            Kind::Function(function) => self.function(function),
            Kind::Loop(repetition) => self.repetition(repetition),
            Kind::ForIn(walk) => self.for_in(walk),
            Kind::Return(None) => self.put("return"),
            Kind::Return(Some(value)) => {
                self.put("return ");
                self.whole(*value);
            }
            Kind::Break => self.put("break"),
            Kind::Continue => self.put("continue"),
            Kind::Import(path) => {
                self.put("import ");
                self.out.extend(quote(self.tree.bytes(*path)));
            }
            Kind::Pipe { input, stages } => {
                self.operand(*input, Precedence::Or);
                stages.iter().for_each(|&stage| self.whole(stage));
            }
            Kind::Stage(stage) => self.stage(stage),
            Kind::Sequence(items) => {
                for (index, &item) in items.iter().enumerate() {
                    self.put(if index == 0 { "(" } else { "; " });
                    self.whole(item);
                }
                self.put(if items.is_empty() { "()" } else { ")" });
            }
            Kind::Length(operand) => {
                self.list("%length(", &[*operand], ")", |printer, &operand| printer.whole(operand))
            }
            Kind::Invalid { why, original } => {
                self.put("<");
                self.put(why.name());
                if let Some(original) = original {
                    self.put(" ");
                    self.whole(*original);
                }
                self.put(">");
            }
        }
    }

    fn number(&mut self, value: f64) {
        if value.is_nan() {
            self.put("(0 / 0)");
        } else if value.is_infinite() {
            // The shortest literal that is too large for a double.
            self.put(if value < 0.0 { "-2" } else { "2" });
            self.put(&"0".repeat(308));
        } else {
            self.put(&value.to_string());
        }
    }

    /// Every infix operator groups to the left, so a right operand of the same precedence is enclosed.
    fn infix(&mut self, id: NodeId, left: NodeId, operator: &[&str], right: NodeId) {
        let precedence = self.precedence(id);
        self.operand(left, precedence);
        operator.iter().for_each(|part| self.put(part));
        self.enclosed_if(self.precedence(right) <= precedence, right);
    }

    fn entry(&mut self, &Entry { key, value }: &Entry) {
        match self.tree[key].kind {
            Kind::Str(word) if self.tree[value].kind == Kind::Binder(word) => return self.symbol(word),
            Kind::Str(word) if is_word(self.tree.bytes(word)) => self.symbol(word),
            _ => self.list("[", &[key], "]", |printer, &key| printer.whole(key)),
        }
        self.put(": ");
        self.whole(value);
    }

    fn enumeration(&mut self, members: &[Entry]) {
        let mut next = 0.0;
        self.list("enum {", members, "}", |printer, member| {
            let (Kind::Str(name), Kind::Number(value)) =
                (&printer.tree[member.key].kind, &printer.tree[member.value].kind)
            else {
                return printer.entry(member);
            };
            printer.symbol(*name);
            if *value != next {
                printer.put(" = ");
                printer.number(*value);
            }
            next = value + 1.0;
        });
    }

    fn initializer(&mut self, value: NodeId) {
        self.put(" = ");
        self.enclosed_if(matches!(self.tree[value].kind, Kind::Let { .. } | Kind::Destructure { .. }), value);
    }

    fn block(&mut self, items: &[NodeId]) {
        let is_flat = |item| {
            self.tree.descendants(item).take(24).all(|id| !matches!(self.tree[id].kind, Kind::Block(_)))
        };
        match items {
            [] => self.put("{}"),
            [only] if is_flat(*only) => {
                self.put("{ ");
                self.items(items);
                self.put(" }");
            }
            _ => {
                self.put("{");
                self.indent += 1;
                self.newline();
                self.items(items);
                self.indent -= 1;
                self.newline();
                self.put("}");
            }
        }
    }

    fn function(&mut self, function: &Function) {
        let lambda = self.is_lambda(function);
        if !lambda {
            self.put(if function.name.is_some() { "fn " } else { "fn" });
            function.name.iter().for_each(|&name| self.whole(name));
        }
        self.list("(", &function.params, if lambda { ") => " } else { ") " }, |printer, param| {
            printer.whole(param.binder);
            if let Some(default) = param.default {
                printer.put(" = ");
                printer.whole(default);
            }
        });
        self.enclosed_when(function.body, |_, first| lambda && first == b'{');
    }

    fn repetition(&mut self, &Loop { collect, init, condition, update, body }: &Loop) {
        self.put(if collect { "collect " } else { "for " });
        if let (None, Some(condition), None) = (init, condition, update) {
            self.header(condition);
        } else {
            init.into_iter().for_each(|init| self.whole(init));
            self.put("; ");
            // Another implementation may take a `{` here for the body (`unspecified.loop.brace`).
            condition
                .into_iter()
                .for_each(|condition| self.enclosed_when(condition, |_, first| first == b'{'));
            self.put("; ");
            if let Some(update) = update {
                self.enclosed_when(update, |printer, first| first == b'{' || printer.is_open_ended());
                self.put(" ");
            }
        }
        self.whole(body);
    }

    fn for_in(&mut self, &ForIn { collect, item, index, iterable, body }: &ForIn) {
        self.put(if collect { "collect " } else { "for " });
        self.whole(item);
        if let Some(index) = index {
            self.put(", ");
            self.whole(index);
        }
        self.put(" in ");
        self.header(iterable);
        self.whole(body);
    }

    fn stage(&mut self, stage: &Stage) {
        self.put(" |");
        self.symbol(stage.kind);
        if let Some(size) = stage.size {
            self.put(&format!("({size})"));
        }
        if let Some(alias) = stage.alias {
            self.put(" as ");
            self.whole(alias);
        }
        self.put(":");
        if let Some(predicate) = stage.predicate {
            self.put(" ");
            self.enclosed_if(self.ends_in_pipe(predicate), predicate);
        }
    }

    fn list<T>(&mut self, open: &str, elements: &[T], close: &str, mut element: impl FnMut(&mut Self, &T)) {
        self.put(open);
        for (index, each) in elements.iter().enumerate() {
            if index > 0 {
                self.put(", ");
            }
            element(self, each);
        }
        self.put(close);
    }

    fn symbol(&mut self, symbol: Symbol) {
        self.out.extend(self.tree.bytes(symbol));
    }

    fn newline(&mut self) {
        self.out.push(b'\n');
        self.out.resize(self.out.len() + 2 * self.indent, b' ');
    }

    fn put(&mut self, text: &str) {
        self.out.extend(text.as_bytes());
    }
}
