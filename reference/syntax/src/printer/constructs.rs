//! The text of each construct.

use super::{Printer, quote};
use crate::lexer::is_word;
use crate::parser::Precedence;
use crate::{Entry, ForIn, Function, Kind, Loop, NodeId, Stage};

impl Printer<'_> {
    pub(super) fn node(&mut self, id: NodeId) {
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
}
