//! A builder with one short method for each kind of syntax node.

use std::borrow::Cow;
use std::cell::RefCell;

use lx_syntax::{
    BinaryOp, Entry, ForIn, Function, Kind, LogicalOp, Loop, NodeId, Param, Span, Symbol, Tree, UnaryOp,
};

use crate::Switches;

/// Adds nodes to a tree. It is `Copy`, so that calls can be nested, as in `b.call(b.name(f), [b.nil()])`. A
/// node may have several parents, which is harmless because these trees are only printed.
#[derive(Clone, Copy)]
pub(crate) struct TreeBuilder<'a>(pub(crate) &'a RefCell<Tree>);

/// Low-level access to the tree.
impl TreeBuilder<'_> {
    pub(crate) fn add(self, kind: Kind) -> NodeId {
        self.0.borrow_mut().add(kind, Span::default())
    }

    pub(crate) fn kind(self, node: NodeId) -> Kind {
        self.0.borrow()[node].kind.clone()
    }

    pub(crate) fn replace(self, node: NodeId, kind: Kind) {
        self.0.borrow_mut()[node].kind = kind;
    }

    pub(crate) fn symbol(self, text: impl AsRef<[u8]>) -> Symbol {
        self.0.borrow_mut().intern(text)
    }

    pub(crate) fn text(self, symbol: Symbol) -> String {
        Cow::into_owned(self.0.borrow().text(symbol))
    }

    pub(crate) fn print(self, root: NodeId) -> Vec<u8> {
        lx_syntax::print(&self.0.borrow(), root)
    }

    /// How many nodes have been added.
    pub(crate) fn node_count(self) -> usize {
        self.0.borrow().nodes().len()
    }

    /// The switches that the nodes after the first `count` show.
    pub(crate) fn shown_since(self, count: usize) -> Switches {
        let tree = self.0.borrow();
        Switches::shown_by(&tree, tree.nodes()[count..].iter().map(|node| &node.kind))
    }

    /// Puts `item` among the items of `block`, at `position`.
    pub(crate) fn insert(self, block: NodeId, position: usize, item: NodeId) {
        if let Kind::Block(items) = &mut self.0.borrow_mut()[block].kind {
            items.insert(position, item);
        }
    }
}

/// Values.
impl TreeBuilder<'_> {
    pub(crate) fn nil(self) -> NodeId {
        self.add(Kind::Nil)
    }

    pub(crate) fn boolean(self, value: bool) -> NodeId {
        self.add(Kind::Bool(value))
    }

    pub(crate) fn number(self, value: impl Into<f64>) -> NodeId {
        self.add(Kind::Number(value.into()))
    }

    pub(crate) fn count(self, value: usize) -> NodeId {
        self.number(value as f64)
    }

    pub(crate) fn string(self, text: impl AsRef<[u8]>) -> NodeId {
        self.add(Kind::Str(self.symbol(text)))
    }

    pub(crate) fn name(self, name: Symbol) -> NodeId {
        self.add(Kind::Name(name))
    }

    pub(crate) fn binder(self, name: Symbol) -> NodeId {
        self.add(Kind::Binder(name))
    }

    pub(crate) fn array(self, items: impl Into<Vec<NodeId>>) -> NodeId {
        self.add(Kind::Array(items.into()))
    }

    pub(crate) fn map(self, entries: impl IntoIterator<Item = (NodeId, NodeId)>) -> NodeId {
        self.add(Kind::Map(to_entries(entries)))
    }

    pub(crate) fn enumeration(self, members: impl IntoIterator<Item = (NodeId, NodeId)>) -> NodeId {
        self.add(Kind::Enum(to_entries(members)))
    }

    pub(crate) fn import(self, path: &str) -> NodeId {
        self.add(Kind::Import(self.symbol(path)))
    }
}

/// Operations.
impl TreeBuilder<'_> {
    pub(crate) fn unary(self, op: UnaryOp, operand: NodeId) -> NodeId {
        self.add(Kind::Unary { op, operand })
    }

    pub(crate) fn binary(self, left: NodeId, op: BinaryOp, right: NodeId) -> NodeId {
        self.add(Kind::Binary { op, left, right })
    }

    pub(crate) fn and(self, left: NodeId, right: NodeId) -> NodeId {
        self.add(Kind::Logical { op: LogicalOp::And, left, right })
    }

    pub(crate) fn or(self, left: NodeId, right: NodeId) -> NodeId {
        self.add(Kind::Logical { op: LogicalOp::Or, left, right })
    }

    pub(crate) fn index(self, object: NodeId, index: NodeId) -> NodeId {
        self.add(Kind::Index { object, index })
    }

    pub(crate) fn field(self, object: NodeId, name: &str) -> NodeId {
        self.add(Kind::Field { object, name: self.symbol(name) })
    }

    pub(crate) fn call(self, callee: NodeId, args: impl Into<Vec<NodeId>>) -> NodeId {
        self.add(Kind::Call { callee, args: args.into() })
    }

    /// `input->callee(args)`
    pub(crate) fn arrow(self, input: NodeId, callee: NodeId, args: impl Into<Vec<NodeId>>) -> NodeId {
        self.add(Kind::Arrow { input, call: self.call(callee, args) })
    }

    pub(crate) fn assign(self, target: NodeId, value: NodeId) -> NodeId {
        self.add(Kind::Assign { target, value })
    }

    /// `name = name op operand`
    pub(crate) fn update(self, name: Symbol, op: BinaryOp, operand: NodeId) -> NodeId {
        self.assign(self.name(name), self.binary(self.name(name), op, operand))
    }
}

/// Declarations and control.
impl TreeBuilder<'_> {
    pub(crate) fn declare(self, name: Symbol, value: NodeId) -> NodeId {
        self.add(Kind::Let { binder: self.binder(name), value: Some(value) })
    }

    pub(crate) fn destructure(
        self,
        fields: impl IntoIterator<Item = (NodeId, Symbol)>,
        value: NodeId,
    ) -> NodeId {
        let fields = to_entries(fields.into_iter().map(|(key, name)| (key, self.binder(name))));
        self.add(Kind::Destructure { fields, value })
    }

    pub(crate) fn block(self, items: impl Into<Vec<NodeId>>) -> NodeId {
        self.add(Kind::Block(items.into()))
    }

    /// An `if` whose branches are blocks already.
    pub(crate) fn branch(self, condition: NodeId, then: NodeId, otherwise: Option<NodeId>) -> NodeId {
        self.add(Kind::If { condition, then, otherwise })
    }

    /// `if condition { then }`
    pub(crate) fn when(self, condition: NodeId, then: NodeId) -> NodeId {
        self.branch(condition, self.block([then]), None)
    }

    /// `if condition { then } else { otherwise }`
    pub(crate) fn either(self, condition: NodeId, then: NodeId, otherwise: NodeId) -> NodeId {
        self.branch(condition, self.block([then]), Some(self.block([otherwise])))
    }

    /// `fn(params) { items }`
    pub(crate) fn closure(self, params: &[Symbol], items: impl Into<Vec<NodeId>>) -> NodeId {
        self.function(None, self.params(params), self.block(items))
    }

    /// A function expression. Its name, if it has one, is visible only inside it.
    pub(crate) fn function(self, name: Option<Symbol>, params: Vec<Param>, body: NodeId) -> NodeId {
        let name = name.map(|name| self.binder(name));
        self.add(Kind::Function(Box::new(Function { name, hoisted: false, params, body })))
    }

    /// A function declaration.
    pub(crate) fn hoisted(self, name: Symbol, params: Vec<Param>, body: NodeId) -> NodeId {
        self.add(Kind::Function(Box::new(Function {
            name: Some(self.binder(name)),
            hoisted: true,
            params,
            body,
        })))
    }

    pub(crate) fn params(self, names: &[Symbol]) -> Vec<Param> {
        names.iter().map(|&name| Param { binder: self.binder(name), default: None }).collect()
    }

    /// `for item in iterable body`, or the same with `collect`.
    pub(crate) fn for_in(self, collect: bool, item: Symbol, iterable: NodeId, body: NodeId) -> NodeId {
        self.add(Kind::ForIn(ForIn { collect, item: self.binder(item), index: None, iterable, body }))
    }

    /// `for let counter = 0; counter < iterations; counter = counter + 1 body`, or the same with `collect`.
    pub(crate) fn counted_loop(
        self,
        collect: bool,
        counter: Symbol,
        iterations: usize,
        body: NodeId,
    ) -> NodeId {
        self.add(Kind::Loop(Loop {
            collect,
            init: Some(self.declare(counter, self.number(0))),
            condition: Some(self.binary(self.name(counter), BinaryOp::Less, self.count(iterations))),
            update: Some(self.update(counter, BinaryOp::Add, self.number(1))),
            body,
        }))
    }
}

fn to_entries(pairs: impl IntoIterator<Item = (NodeId, NodeId)>) -> Vec<Entry> {
    pairs.into_iter().map(|(key, value)| Entry { key, value }).collect()
}
