//! Faults in passes. Each runs a standard pass and then corrupts its work, so the pass order stays as it was.
//!
//! These are macros because a descriptor holds a plain function, which can capture nothing.

use std::collections::HashMap;

use lx_compiler::{Options, Pass, PassInput, PassResult};
use lx_syntax::{BinaryOp, Kind, NodeId, Source, Symbol, Tree, UnaryOp};

/// A standard pass, followed by `|input, result|`. The input's root is the one that the pass left.
macro_rules! after {
    ($pass:ident, $corrupt:expr) => {
        $crate::Injection::Pass(lx_compiler::Pass {
            run: |input| $crate::rewrite::run_then(lx_compiler::passes::$pass, input, $corrupt),
            ..lx_compiler::passes::$pass
        })
    };
}

/// A standard pass, after which each node that matches the pattern becomes what the expression gives.
macro_rules! rewrite {
    ($pass:ident, |$site:pat_param| $pattern:pat $(if $guard:expr)? => $new:expr) => {
        after!($pass, |input, _| $crate::rewrite::each_node(input, |$site, kind| match kind {
            $pattern $(if $guard)? => Some($new),
            _ => None,
        }))
    };
}

/// A standard pass that never reports one code.
macro_rules! overlook {
    ($pass:ident, $code:ident) => {
        after!($pass, |_, result| result.problems.retain(|problem| problem.code != lx_syntax::Code::$code))
    };
}

pub(super) fn run_then(
    pass: Pass,
    mut input: PassInput<'_>,
    corrupt: fn(PassInput<'_>, &mut PassResult),
) -> PassResult {
    let mut result = (pass.run)(input.reborrow());
    input.root = result.root.unwrap_or(input.root);
    corrupt(input, &mut result);
    result
}

/// Runs a standard pass under other options than the build's.
pub(super) fn run_with(pass: Pass, mut input: PassInput<'_>, change: fn(&mut Options)) -> PassResult {
    let mut options = Options::clone(input.options);
    change(&mut options);
    let mut input = input.reborrow();
    input.options = &options;
    (pass.run)(input)
}

/// Gives each variable the declaration of the first one with its name.
pub(super) fn merge_namesakes(result: &mut PassResult) {
    let mut first = HashMap::new();
    for variable in result.resolution.iter_mut().flat_map(|it| &mut it.variables) {
        variable.declared_at = *first.entry(variable.name).or_insert(variable.declared_at);
    }
}

/// Children come before their parents, and the nodes that `replace` adds are not visited.
pub(super) fn each_node(input: PassInput<'_>, replace: fn(&mut Site<'_>, Kind) -> Option<Kind>) {
    let PassInput { source, tree, root, .. } = input;
    let mut nodes = vec![(root, None)];
    for id in tree.descendants(root) {
        tree[id].kind.for_each_child(|child| nodes.push((child, Some(id))));
    }
    for (id, parent) in nodes.into_iter().rev() {
        let kind = tree[id].kind.clone();
        if let Some(kind) = replace(&mut Site { source, tree, id, parent }, kind) {
            tree[id].kind = kind;
        }
    }
}

/// The node that is being replaced. New nodes take its span.
pub(super) struct Site<'a> {
    pub(super) source: &'a Source,
    pub(super) tree: &'a mut Tree,
    pub(super) id: NodeId,
    parent: Option<NodeId>,
}

impl Site<'_> {
    pub(super) fn kind(&self, id: NodeId) -> Kind {
        self.tree[id].kind.clone()
    }

    pub(super) fn parent(&self) -> Option<&Kind> {
        self.parent.map(|parent| &self.tree[parent].kind)
    }

    /// The node as it is written.
    pub(super) fn text(&self) -> &[u8] {
        &self.source.text()[self.tree[self.id].span.range()]
    }

    pub(super) fn add(&mut self, kind: Kind) -> NodeId {
        self.tree.add(kind, self.tree[self.id].span)
    }

    /// A copy of the node, to put inside its replacement.
    pub(super) fn itself(&mut self) -> NodeId {
        self.add(self.kind(self.id))
    }

    pub(super) fn name(&mut self, name: &str) -> NodeId {
        let name = self.tree.intern(name);
        self.add(Kind::Name(name))
    }

    pub(super) fn binary(&mut self, left: Kind, op: BinaryOp, right: Kind) -> Kind {
        Kind::Binary { op, left: self.add(left), right: self.add(right) }
    }

    pub(super) fn not(&mut self, operand: Kind) -> Kind {
        Kind::Unary { op: UnaryOp::Not, operand: self.add(operand) }
    }

    /// Evaluates `value` first, and then what `rest` makes of a read of it.
    pub(super) fn first(&mut self, value: NodeId, rest: impl FnOnce(&mut Self, Kind) -> Kind) -> Kind {
        let name: Symbol = self.tree.temporary();
        let binder = self.add(Kind::Binder(name));
        let rest = rest(self, Kind::Name(name));
        Kind::Sequence(vec![self.add(Kind::Let { binder, value: Some(value) }), self.add(rest)])
    }

    /// The node, with one of its children evaluated before the others.
    pub(super) fn starting_with(&mut self, child: NodeId) -> Kind {
        self.first(child, |site, read| {
            let (mut kind, read) = (site.kind(site.id), site.add(read));
            kind.for_each_child_mut(|each| *each = if *each == child { read } else { *each });
            kind
        })
    }

    /// The operands of `child`, if it applies `wanted` and has no parentheses of its own.
    pub(super) fn bare(&self, child: NodeId, wanted: BinaryOp) -> Option<(Kind, Kind)> {
        let (inner, outer) = (self.tree[child].span, self.tree[self.id].span);
        match self.tree[child].kind {
            Kind::Binary { op, left, right }
                if op == wanted && (inner.start == outer.start || inner.end == outer.end) =>
            {
                Some((self.kind(left), self.kind(right)))
            }
            _ => None,
        }
    }
}
