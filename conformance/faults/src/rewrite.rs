//! Faults in passes. Each runs a standard pass and then corrupts its work, so the pass order stays as it was.
//!
//! These are macros because a descriptor holds a plain function, which can capture nothing.

use lx_compiler::{Options, Pass, PassInput, PassResult};
use lx_syntax::{BinaryOp, Function, Kind, NodeId, NodeMap, Source, Span, Symbol, Tree, UnaryOp};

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

/// Children come before their parents, and the nodes that `replace` adds are not visited.
pub(super) fn each_node(input: PassInput<'_>, mut replace: impl FnMut(&mut Site<'_>, Kind) -> Option<Kind>) {
    let PassInput { source, tree, root, .. } = input;
    let (mut nodes, mut parents) = (vec![root], NodeMap::default());
    for id in tree.descendants(root) {
        tree[id].kind.for_each_child(|child| {
            nodes.push(child);
            parents.insert(child, id);
        });
    }
    for id in nodes.into_iter().rev() {
        let kind = tree[id].kind.clone();
        if let Some(kind) = replace(&mut Site { source, tree, id, parents: &parents }, kind) {
            tree[id].kind = kind;
        }
    }
}

/// The node that is being replaced. New nodes take its span.
pub(super) struct Site<'a> {
    pub(super) source: &'a Source,
    pub(super) tree: &'a mut Tree,
    pub(super) id: NodeId,
    parents: &'a NodeMap<NodeId>,
}

impl Site<'_> {
    pub(super) fn kind(&self, id: NodeId) -> Kind {
        self.tree[id].kind.clone()
    }

    pub(super) fn parent(&self) -> Option<&Kind> {
        self.ancestors().next()
    }

    /// The nodes around this one, the innermost first.
    pub(super) fn ancestors(&self) -> impl Iterator<Item = &Kind> {
        let ids = std::iter::successors(self.parents.get(self.id), |&&id| self.parents.get(id));
        ids.map(|&id| &self.tree[id].kind)
    }

    pub(super) fn is_item(&self) -> bool {
        matches!(self.parent(), Some(Kind::Block(_)))
    }

    /// The innermost function around the node.
    pub(super) fn function(&self) -> Option<&Function> {
        self.ancestors().find_map(|kind| if let Kind::Function(it) = kind { Some(&**it) } else { None })
    }

    pub(super) fn is_in_function(&self) -> bool {
        self.function().is_some()
    }

    /// Whether the module is `main.lx`, which is the entry of a case unless it names another.
    pub(super) fn is_in_entry(&self) -> bool {
        &**self.source.name() == "main.lx"
    }

    /// Whether the first or the last child has no parentheses of its own.
    pub(super) fn is_bare(&self, child: NodeId) -> bool {
        let (inner, outer) = (self.tree[child].span, self.span());
        inner.start == outer.start || inner.end == outer.end
    }

    /// Whether any node of the tree under `root` is wanted.
    pub(super) fn holds(&self, root: NodeId, is_wanted: impl Fn(&Kind) -> bool) -> bool {
        self.tree.descendants(root).any(|id| is_wanted(&self.tree[id].kind))
    }

    /// Whether the tree under `root` reads or assigns the name of `binder`.
    pub(super) fn uses(&self, root: NodeId, binder: NodeId) -> bool {
        self.holds(root, |kind| *kind == Kind::Name(self.tree.declared_name(binder)))
    }

    /// The binders of the `let`s among the items of a block, apart from `_`.
    pub(super) fn lets(&self, block: NodeId) -> Vec<NodeId> {
        let Kind::Block(items) = &self.tree[block].kind else { return Vec::new() };
        let binder = |&item: &NodeId| match self.tree[item].kind {
            Kind::Let { binder, .. } if self.tree.declared_name(binder) != Symbol::DISCARD => Some(binder),
            _ => None,
        };
        items.iter().filter_map(binder).collect()
    }

    pub(super) fn span(&self) -> Span {
        self.tree[self.id].span
    }

    /// The node as it is written.
    pub(super) fn text(&self) -> &[u8] {
        self.text_of(self.id)
    }

    pub(super) fn text_of(&self, id: NodeId) -> &[u8] {
        &self.source.text()[self.tree[id].span.range()]
    }

    pub(super) fn add(&mut self, kind: Kind) -> NodeId {
        self.tree.add(kind, self.tree[self.id].span)
    }

    /// A copy of the node, to put inside its replacement.
    pub(super) fn itself(&mut self) -> NodeId {
        self.add(self.kind(self.id))
    }

    /// A copy of the whole tree under `root`, with its own spans.
    pub(super) fn copy(&mut self, root: NodeId) -> NodeId {
        let mut kind = self.kind(root);
        kind.for_each_child_mut(|child| *child = lx_syntax::ensure_sufficient_stack(|| self.copy(*child)));
        self.tree.add(kind, self.tree[root].span)
    }

    /// A use of the name that `binder` declares.
    pub(super) fn read(&mut self, binder: NodeId) -> NodeId {
        self.add(Kind::Name(self.tree.declared_name(binder)))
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
        match self.tree[child].kind {
            Kind::Binary { op, left, right } if op == wanted && self.is_bare(child) => {
                Some((self.kind(left), self.kind(right)))
            }
            _ => None,
        }
    }
}
