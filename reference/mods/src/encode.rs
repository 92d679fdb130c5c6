//! Converts a syntax tree to the plain Lx values that hooks receive (`mod.tree.shape`).

use lx_compiler::Unit;
use lx_runtime::{Heap, Table, Value};
use lx_syntax::{Entry, ForIn, Kind, Loop, NodeId, Param, Symbol, ensure_sufficient_stack};

use crate::identities::Identities;

/// Builds the Lx value for the latest tree of `unit`.
pub(crate) fn encode(heap: &mut Heap, unit: &Unit, identities: &Identities) -> Value {
    let common_keys = ["kind", "id", "line", "col", "start", "end"].map(|key| heap.text(key));
    Encoder { heap, unit, identities, common_keys }.node(unit.root())
}

/// The `kind` field that mods see on a node.
pub(crate) fn kind_name(kind: &Kind) -> &'static str {
    match kind {
        Kind::Nil => "nil",
        Kind::Bool(_) => "boolean",
        Kind::Number(_) => "number",
        Kind::Str(_) => "string",
        Kind::Name(_) => "name",
        Kind::Binder(_) => "binder",
        Kind::Array(_) => "array",
        Kind::Map(_) => "map",
        Kind::Enum(_) => "enum",
        Kind::Unary { .. } => "unary",
        Kind::Binary { .. } => "binary",
        Kind::Logical { .. } => "logical",
        Kind::Assign { .. } => "assign",
        Kind::Index { .. } => "index",
        Kind::Field { .. } => "field",
        Kind::Call { .. } => "call",
        Kind::Arrow { .. } => "arrow",
        Kind::Let { .. } => "let",
        Kind::Destructure { .. } => "destructure",
        Kind::Block(_) => "block",
        Kind::If { .. } => "if",
        Kind::Function(_) => "function",
        Kind::Loop(_) => "loop",
        Kind::ForIn(_) => "forIn",
        Kind::Return(_) => "return",
        Kind::Break => "break",
        Kind::Continue => "continue",
        Kind::Import(_) => "import",
        Kind::Pipe { .. } => "pipe",
        Kind::Stage(_) => "stage",
        Kind::StageVariable(_) => "stageVariable",
        // The parser never creates the last two kinds, but a custom pass that replaces it might.
        Kind::Invalid { .. } | Kind::Sequence(_) | Kind::Length(_) => "invalid",
    }
}

struct Encoder<'a> {
    heap: &'a mut Heap,
    unit: &'a Unit,
    identities: &'a Identities,
    /// The keys that every node has: that of its kind, then those of its id and position.
    common_keys: [Value; 6],
}

impl Encoder<'_> {
    fn node(&mut self, id: NodeId) -> Value {
        let node = &self.unit.tree()[id];
        let position = self.unit.source().position(node.span.start);
        let fields = ensure_sufficient_stack(|| self.fields(&node.kind));
        let [kind, number_keys @ ..] = self.common_keys;
        let numbers =
            [self.identities.of(id).get(), position.line, position.col, node.span.start, node.span.end];

        let mut table = Table::with_capacity(self.common_keys.len() + fields.len());
        table.insert(kind, self.heap.text(kind_name(&node.kind)));
        for (key, value) in fields {
            table.insert(self.heap.text(key), value);
        }
        for (key, number) in number_keys.into_iter().zip(numbers) {
            table.insert(key, f64::from(number).into());
        }
        self.heap.map(table).into()
    }

    /// The fields that are specific to a kind of node. Children come in source order, which `tools.lx` relies
    /// on.
    // Spec: mod.tree.shape
    fn fields(&mut self, kind: &Kind) -> Vec<(&'static str, Value)> {
        match *kind {
            Kind::Nil | Kind::Break | Kind::Continue | Kind::Sequence(_) | Kind::Length(_) => Vec::new(),
            Kind::Bool(value) => vec![("value", value.into())],
            Kind::Number(value) => vec![("value", Value::canonical_number(value))],
            Kind::Str(text) => vec![("value", self.symbol(text))],
            Kind::Name(name) | Kind::Binder(name) | Kind::StageVariable(name) => {
                vec![("name", self.symbol(name))]
            }
            Kind::Array(ref items) | Kind::Block(ref items) => vec![("items", self.nodes(items))],
            Kind::Map(ref entries) | Kind::Enum(ref entries) => vec![("entries", self.entries(entries))],
            Kind::Unary { op, operand } => {
                vec![("op", self.heap.text(op.text())), ("operand", self.node(operand))]
            }
            Kind::Binary { op, left, right } => self.infix(left, op.text(), right),
            Kind::Logical { op, left, right } => self.infix(left, op.text(), right),
            Kind::Assign { target, value } => {
                vec![("target", self.node(target)), ("value", self.node(value))]
            }
            Kind::Index { object, index } => vec![("object", self.node(object)), ("index", self.node(index))],
            Kind::Field { object, name } => vec![("object", self.node(object)), ("name", self.symbol(name))],
            Kind::Call { callee, ref args } => {
                vec![("callee", self.node(callee)), ("args", self.nodes(args))]
            }
            Kind::Arrow { input, call } => vec![("input", self.node(input)), ("call", self.node(call))],
            Kind::Let { binder, value } => {
                vec![("binder", self.node(binder)), ("value", self.optional_child(value))]
            }
            Kind::Destructure { ref fields, value } => {
                vec![("entries", self.entries(fields)), ("value", self.node(value))]
            }
            Kind::If { condition, then, otherwise } => vec![
                ("condition", self.node(condition)),
                ("then", self.node(then)),
                ("else", self.optional_child(otherwise)),
            ],
            Kind::Function(ref function) => vec![
                ("binder", self.optional_child(function.name)),
                ("params", self.list(&function.params, Self::parameter)),
                ("body", self.node(function.body)),
                ("hoisted", function.hoisted.into()),
            ],
            Kind::Loop(Loop { collect, init, condition, update, body }) => vec![
                ("collect", collect.into()),
                ("init", self.optional_child(init)),
                ("condition", self.optional_child(condition)),
                ("update", self.optional_child(update)),
                ("body", self.node(body)),
            ],
            Kind::ForIn(ForIn { collect, item, index, iterable, body }) => vec![
                ("collect", collect.into()),
                ("item", self.node(item)),
                ("index", self.optional_child(index)),
                ("iterable", self.node(iterable)),
                ("body", self.node(body)),
            ],
            Kind::Return(value) => vec![("value", self.optional_child(value))],
            Kind::Import(path) => vec![("path", self.symbol(path))],
            Kind::Pipe { input, ref stages } => {
                vec![("input", self.node(input)), ("stages", self.nodes(stages))]
            }
            Kind::Stage(ref stage) => vec![
                ("name", self.symbol(stage.kind)),
                ("size", stage.size.map_or(Value::NIL, |size| f64::from(size).into())),
                ("alias", self.optional_child(stage.alias)),
                ("predicate", self.optional_child(stage.predicate)),
            ],
            Kind::Invalid { original, .. } => vec![("original", self.optional_child(original))],
        }
    }

    fn infix(&mut self, left: NodeId, op: &str, right: NodeId) -> Vec<(&'static str, Value)> {
        vec![("op", self.heap.text(op)), ("left", self.node(left)), ("right", self.node(right))]
    }

    fn parameter(&mut self, Param { binder, default }: Param) -> Value {
        let fields = [("binder", self.node(binder)), ("default", self.optional_child(default))];
        self.heap.record(&fields)
    }

    fn entries(&mut self, entries: &[Entry]) -> Value {
        self.list(entries, |encoder, Entry { key, value }| {
            let fields = [("key", encoder.node(key)), ("value", encoder.node(value))];
            encoder.heap.record(&fields)
        })
    }

    fn nodes(&mut self, nodes: &[NodeId]) -> Value {
        self.list(nodes, Self::node)
    }

    fn list<T: Copy>(&mut self, items: &[T], encode: impl Fn(&mut Self, T) -> Value) -> Value {
        let items = items.iter().map(|&item| encode(self, item)).collect();
        self.heap.array(items).into()
    }

    fn optional_child(&mut self, node: Option<NodeId>) -> Value {
        node.map_or(Value::NIL, |node| self.node(node))
    }

    fn symbol(&mut self, symbol: Symbol) -> Value {
        self.heap.string(self.unit.tree().bytes(symbol))
    }
}
