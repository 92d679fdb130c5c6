//! Prints each kind of node.

use super::{Printer, quote};
use crate::lexer::is_word;
use crate::parser::Precedence;
use crate::{Entry, ForIn, Function, Kind, Loop, NodeId, Stage};

impl Printer<'_> {
    pub(super) fn node(&mut self, id: NodeId) {
        match &self.tree[id].kind {
            Kind::Nil => self.write("nil"),
            Kind::Bool(value) => self.write(if *value { "true" } else { "false" }),
            Kind::Number(value) => self.number(*value),
            Kind::Str(text) => self.out.extend(quote(self.tree.bytes(*text))),
            Kind::Name(name) | Kind::Binder(name) | Kind::StageVariable(name) => self.symbol(*name),
            Kind::Array(items) => self.list("[", items, "]", |printer, &item| printer.expression(item)),
            Kind::Map(entries) => self.list(".{", entries, "}", Self::entry),
            Kind::Enum(members) => self.enumeration(members),
            Kind::Unary { op, operand } => {
                self.write(op.text());
                self.operand(*operand, Precedence::Unary);
            }
            Kind::Binary { op, left, right } => self.infix(id, *left, &[" ", op.text(), " "], *right),
            Kind::Logical { op, left, right } => self.infix(id, *left, &[" ", op.text(), " "], *right),
            Kind::Arrow { input, call } => self.infix(id, *input, &["->"], *call),
            Kind::Assign { target, value } => {
                self.expression(*target);
                self.write(" = ");
                self.expression(*value);
            }
            Kind::Index { object, index } => {
                self.operand(*object, Precedence::Postfix);
                self.list("[", &[*index], "]", |printer, &index| printer.expression(index));
            }
            Kind::Field { object, name } => {
                self.operand(*object, Precedence::Postfix);
                self.write(".");
                self.symbol(*name);
            }
            Kind::Call { callee, args } => {
                self.operand(*callee, Precedence::Postfix);
                self.list("(", args, ")", |printer, &arg| printer.expression(arg));
            }
            Kind::Let { binder, value } => {
                self.write("let ");
                self.expression(*binder);
                value.iter().for_each(|&value| self.initializer(value));
            }
            Kind::Destructure { fields, value } => {
                self.list("let .{", fields, "}", Self::entry);
                self.initializer(*value);
            }
            Kind::Block(items) => self.block(items),
            Kind::If { condition, then, otherwise } => {
                self.write("if ");
                self.header(*condition);
                self.expression(*then);
                if let Some(otherwise) = otherwise {
                    self.write(" else ");
                    self.expression(*otherwise);
                }
            }
            Kind::Function(function) => self.function(function),
            Kind::Loop(for_loop) => self.for_loop(for_loop),
            Kind::ForIn(walk) => self.for_in(walk),
            Kind::Return(None) => self.write("return"),
            Kind::Return(Some(value)) => {
                self.write("return ");
                self.expression(*value);
            }
            Kind::Break => self.write("break"),
            Kind::Continue => self.write("continue"),
            Kind::Import(path) => {
                self.write("import ");
                self.out.extend(quote(self.tree.bytes(*path)));
            }
            // Spec: pipe.syntax.header
            Kind::Pipe { .. } if self.in_predicate => self.parenthesize_if(true, id),
            Kind::Pipe { input, stages } => {
                self.operand(*input, Precedence::Or);
                stages.iter().for_each(|&stage| self.expression(stage));
            }
            Kind::Stage(stage) => self.stage(stage),
            Kind::Sequence(items) => self.bracketed("(", ")", |printer| {
                for (index, &item) in items.iter().enumerate() {
                    printer.write(if index == 0 { "" } else { "; " });
                    printer.expression(item);
                }
            }),
            Kind::Length(operand) => {
                self.list("%length(", &[*operand], ")", |printer, &operand| printer.expression(operand))
            }
            // Spec: recovery.tree.shown
            Kind::Invalid { why, original } => {
                self.write("<");
                self.write(why.name());
                if let Some(original) = original {
                    self.write(" ");
                    self.expression(*original);
                }
                self.write(">");
            }
        }
    }

    fn number(&mut self, value: f64) {
        if value.is_nan() {
            self.write("(0 / 0)");
        } else if value.is_infinite() {
            // The shortest literal that is too large for a double.
            self.write(if value < 0.0 { "-2" } else { "2" });
            self.write(&"0".repeat(308));
        } else if value.is_sign_positive() && f64::from(value as u32) == value {
            self.write(itoa::Buffer::new().format(value as u32));
        } else {
            self.write(&value.to_string());
        }
    }

    /// Every infix operator is left-associative, so a right operand of the same precedence needs parentheses.
    fn infix(&mut self, id: NodeId, left: NodeId, operator: &[&str], right: NodeId) {
        let precedence = self.precedence(id);
        self.operand(left, precedence);
        operator.iter().for_each(|part| self.write(part));
        self.parenthesize_if(self.precedence(right) <= precedence, right);
    }

    fn entry(&mut self, &Entry { key, value }: &Entry) {
        match self.tree[key].kind {
            Kind::Str(word) if self.tree[value].kind == Kind::Binder(word) => return self.symbol(word),
            Kind::Str(word) if is_word(self.tree.bytes(word)) => self.symbol(word),
            _ => self.list("[", &[key], "]", |printer, &key| printer.expression(key)),
        }
        self.write(": ");
        self.expression(value);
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
                printer.write(" = ");
                printer.number(*value);
            }
            next = value + 1.0;
        });
    }

    fn initializer(&mut self, value: NodeId) {
        self.write(" = ");
        self.parenthesize_if(
            matches!(self.tree[value].kind, Kind::Let { .. } | Kind::Destructure { .. }),
            value,
        );
    }

    fn block(&mut self, items: &[NodeId]) {
        let is_flat = |item| {
            self.tree.descendants(item).take(24).all(|id| !matches!(self.tree[id].kind, Kind::Block(_)))
        };
        match items {
            [] => self.write("{}"),
            [only] if is_flat(*only) => self.bracketed("{ ", " }", |printer| printer.items(items)),
            _ => self.bracketed("{", "}", |printer| {
                printer.indent += 1;
                printer.newline();
                printer.items(items);
                printer.indent -= 1;
                printer.newline();
            }),
        }
    }

    fn function(&mut self, function: &Function) {
        let lambda = self.is_lambda(function);
        if !lambda {
            self.write(if function.name.is_some() { "fn " } else { "fn" });
            function.name.iter().for_each(|&name| self.expression(name));
        }
        self.list("(", &function.params, if lambda { ") => " } else { ") " }, |printer, param| {
            printer.expression(param.binder);
            if let Some(default) = param.default {
                printer.write(" = ");
                printer.expression(default);
            }
        });
        self.parenthesize_by_text(function.body, |_, first| lambda && first == b'{');
    }

    fn for_loop(&mut self, &Loop { collect, init, condition, update, body }: &Loop) {
        self.write(if collect { "collect " } else { "for " });
        if let (None, Some(condition), None) = (init, condition, update) {
            self.header(condition);
        } else {
            init.into_iter().for_each(|init| self.expression(init));
            self.write("; ");
            // Another implementation may take a `{` here for the body (`unspecified.loop.brace`).
            condition
                .into_iter()
                .for_each(|condition| self.parenthesize_by_text(condition, |_, first| first == b'{'));
            self.write("; ");
            if let Some(update) = update {
                self.parenthesize_by_text(update, |printer, first| first == b'{' || printer.is_open_ended());
                self.write(" ");
            }
        }
        self.expression(body);
    }

    fn for_in(&mut self, &ForIn { collect, item, index, iterable, body }: &ForIn) {
        self.write(if collect { "collect " } else { "for " });
        self.expression(item);
        if let Some(index) = index {
            self.write(", ");
            self.expression(index);
        }
        self.write(" in ");
        self.header(iterable);
        self.expression(body);
    }

    fn stage(&mut self, stage: &Stage) {
        self.write(" |");
        self.symbol(stage.kind);
        if let Some(size) = stage.size {
            self.write(&format!("({size})"));
        }
        if let Some(alias) = stage.alias {
            self.write(" as ");
            self.expression(alias);
        }
        self.write(":");
        if let Some(predicate) = stage.predicate {
            self.write(" ");
            self.in_predicate = true;
            self.parenthesize_if(self.ends_in_pipe(predicate), predicate);
            self.in_predicate = false;
        }
    }
}
