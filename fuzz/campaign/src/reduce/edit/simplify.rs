//! Edits that replace a node by a simpler construct.

use lx_smith::File;
use lx_syntax::{BinaryOp, Entry, ForIn, Kind, LogicalOp, Loop, NodeId};

use super::Editor;
use crate::module::Module;

impl Editor<'_> {
    pub(super) fn source(&mut self, node: NodeId, text: &[u8]) -> Option<()> {
        let other = Module::parse(&File { name: String::new(), text: text.to_vec() })?;
        let [only] = other.children(other.root)[..] else { return None };
        let new = self.graft(&other, only);
        self.replace(node, new);
        Some(())
    }

    pub(super) fn keep_operands(&mut self, node: NodeId) -> Option<()> {
        let operands = match self.module.kind(node) {
            Kind::Map(entries) => {
                let computed = |&key: &NodeId| !self.module.kind(key).is_literal();
                entries
                    .iter()
                    .flat_map(|&Entry { key, value }| Some(key).filter(computed).into_iter().chain([value]))
                    .collect()
            }
            Kind::Assign { target, value } if !matches!(self.module.kind(*target), Kind::Name(_)) => {
                [self.module.children(*target), vec![*value]].concat()
            }
            Kind::Call { callee, args } if args.len() > 1 && !self.is_assigned(*callee) => args.clone(),
            Kind::Binary { .. } | Kind::Index { .. } | Kind::Call { .. } => self.module.children(node),
            _ => return None,
        };
        let array = self.add(Kind::Array(operands));
        self.replace(node, array);
        Some(())
    }

    /// Whether the module assigns to any variable with the same name as `name`.
    fn is_assigned(&self, name: NodeId) -> bool {
        let module = &*self.module;
        module
            .nodes()
            .filter_map(|id| module.assigned(id))
            .any(|target| module.kind(target) == module.kind(name))
    }

    pub(super) fn print(&mut self, item: NodeId, inner: NodeId) {
        let name = self.module.tree.intern("println");
        let callee = self.add(Kind::Name(name));
        let call = self.add(Kind::Call { callee, args: vec![inner] });
        self.replace(item, call);
    }

    pub(super) fn isolate(&mut self, node: NodeId, operand: u8) -> Option<()> {
        let Kind::Binary { op, .. } = *self.module.kind(node) else { return None };
        let [left, right] = [operand; 2].map(|number| self.add(Kind::Number(number.into())));
        let operation = self.add(Kind::Binary { op, left, right });
        self.module.root = self.add(Kind::Block(vec![operation]));
        self.print(operation, operation);
        Some(())
    }

    pub(super) fn plain(&mut self, node: NodeId) -> Option<()> {
        let plain = match self.module.kind(node).clone() {
            Kind::Arrow { input, call } => {
                let Kind::Call { callee, args } = self.module.kind(call) else { return None };
                Kind::Call { callee: *callee, args: [&[input], &args[..]].concat() }
            }
            Kind::Function(mut function) => {
                function.body = self.add(Kind::Block(vec![function.body]));
                Kind::Function(function)
            }
            Kind::Let { binder, value: Some(value) } => {
                let Kind::Function(mut function) = self.module.kind(value).clone() else { return None };
                (function.name, function.hoisted) = (Some(binder), true);
                Kind::Function(function)
            }
            Kind::Destructure { fields, value } => {
                let [Entry { key, value: binder }] = fields[..] else { return None };
                let Kind::Str(name) = *self.module.kind(key) else { return None };
                Kind::Let { binder, value: Some(self.add(Kind::Field { object: value, name })) }
            }
            Kind::Stage(mut stage) => {
                if stage.size.take().is_none() {
                    stage.kind = self.module.tree.intern("map");
                }
                Kind::Stage(stage)
            }
            Kind::Loop(repetition) => Kind::Loop(Loop { collect: false, ..repetition }),
            Kind::ForIn(walk) => Kind::ForIn(ForIn { collect: false, ..walk }),
            Kind::Logical { left, right, .. } => Kind::Logical { op: LogicalOp::And, left, right },
            Kind::Binary { op, left, right } => Kind::Binary { op: canonical_operator(op), left, right },
            _ => return None,
        };
        self.module.tree[node].kind = plain;
        Some(())
    }

    pub(super) fn operator(&mut self, node: NodeId, new: BinaryOp) -> Option<()> {
        let Kind::Binary { op, .. } = &mut self.module.tree[node].kind else { return None };
        *op = new;
        Some(())
    }

    pub(super) fn unshadow(&mut self, binder: NodeId) {
        let name = self.module.tree.intern(format!("v{}_", binder.get()));
        for each in self.module.bindings().uses(binder) {
            self.module.tree[each].kind = Kind::Name(name);
        }
        self.module.tree[binder].kind = Kind::Binder(name);
    }
}

/// The canonical operator of the group that `op` belongs to.
pub(in crate::reduce) fn canonical_operator(op: BinaryOp) -> BinaryOp {
    use BinaryOp::*;
    match op {
        Add | Subtract | Multiply | Divide | Remainder => Add,
        BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight => BitAnd,
        Equal | NotEqual => Equal,
        Less | LessEqual | Greater | GreaterEqual => LessEqual,
    }
}
