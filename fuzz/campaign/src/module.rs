//! A parsed file, with the tree queries that the reducer and the signatures share.

use lx_smith::File;
use lx_syntax::{ForIn, Kind, Loop, NodeId, Source, Tree};

/// One file of a program, as a tree.
#[derive(Clone, Debug)]
pub(crate) struct Module {
    pub(crate) name: String,
    pub(crate) tree: Tree,
    pub(crate) root: NodeId,
}

/// A node, with its parent and its role there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub(crate) id: NodeId,
    /// The root is its own parent.
    pub(crate) parent: NodeId,
    pub(crate) role: Role,
}

/// How a node's parent uses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// An expression whose value is used.
    Value,
    /// An expression that runs for its effects.
    Effect,
    /// A child that cannot be replaced by an arbitrary expression, such as a binder, a body, a stage or the
    /// target of `=`.
    Fixed,
}

impl Module {
    /// `None` if the file has a syntax error.
    pub(crate) fn parse(file: &File) -> Option<Module> {
        let parsed = lx_syntax::parse(&Source::new(file.name.as_str(), file.text.as_slice()));
        parsed.is_valid().then(|| Module { name: file.name.clone(), tree: parsed.tree, root: parsed.root })
    }

    /// Parses a file with error recovery, keeping whatever the parser understood.
    pub(crate) fn recovered(file: &File) -> Module {
        let parsed = lx_syntax::parse(&Source::new(file.name.as_str(), file.text.as_slice()));
        Module { name: file.name.clone(), tree: parsed.tree, root: parsed.root }
    }

    pub(crate) fn print(&self) -> File {
        File { name: self.name.clone(), text: lx_syntax::print(&self.tree, self.root) }
    }

    pub(crate) fn kind(&self, id: NodeId) -> &Kind {
        &self.tree[id].kind
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.tree.descendants(self.root)
    }

    pub(crate) fn children(&self, id: NodeId) -> Vec<NodeId> {
        let mut children = Vec::new();
        self.kind(id).for_each_child(|child| children.push(child));
        children
    }

    /// Every node with its role, in preorder. The root's value counts as used only if the module is
    /// `imported`.
    pub(crate) fn sites(&self, imported: bool) -> Vec<Site> {
        let mut sites = Vec::new();
        let mut pending = vec![(Site { id: self.root, parent: self.root, role: Role::Fixed }, imported)];
        while let Some((site, used)) = pending.pop() {
            sites.push(site);
            for child in self.children(site.id).into_iter().rev() {
                let (fixed, used) = self.classify_child(site.id, used, child);
                let role = match (fixed, used) {
                    (true, _) => Role::Fixed,
                    (false, true) => Role::Value,
                    (false, false) => Role::Effect,
                };
                pending.push((Site { id: child, parent: site.id, role }, used));
            }
        }
        sites
    }

    /// Returns whether `child` has the role [`Role::Fixed`], and whether its value is used. `used` says
    /// whether the value of `parent` is.
    fn classify_child(&self, parent: NodeId, used: bool, child: NodeId) -> (bool, bool) {
        let is = |other: &NodeId| *other == child;
        let is_block = matches!(self.kind(child), Kind::Block(_));
        match self.kind(parent) {
            _ if matches!(self.kind(child), Kind::Binder(_) | Kind::Stage(_)) => (true, false),
            Kind::Block(items) => (false, used && items.last().is_some_and(is)),
            Kind::If { condition, .. } if !is(condition) => (true, used),
            Kind::Function(function) if is(&function.body) => (is_block, true),
            Kind::Loop(Loop { body, collect, .. }) | Kind::ForIn(ForIn { body, collect, .. }) if is(body) => {
                (true, *collect)
            }
            Kind::Loop(Loop { condition, .. }) => (false, condition.as_ref().is_some_and(is)),
            Kind::Assign { target: fixed, .. } | Kind::Arrow { call: fixed, .. } => (is(fixed), true),
            Kind::Destructure { value, .. } => (!is(value), true),
            Kind::Stage(stage) => (stage.alias.as_ref().is_some_and(is), true),
            Kind::Enum(_) => (true, true),
            _ => (false, true),
        }
    }

    /// Whether a node is anything other than an item of a block, a part of an `if`, or a loop's initializer.
    pub(crate) fn is_operand(&self, site: &Site) -> bool {
        match self.kind(site.parent) {
            Kind::Block(_) | Kind::If { .. } => false,
            Kind::Loop(repetition) => repetition.init != Some(site.id),
            _ => true,
        }
    }

    /// Whether a node declares a name.
    pub(crate) fn is_declaration(&self, id: NodeId) -> bool {
        match self.kind(id) {
            Kind::Function(function) => function.name.is_some(),
            kind => matches!(kind, Kind::Let { .. } | Kind::Destructure { .. }),
        }
    }

    /// The target of a node that is an assignment.
    pub(crate) fn assigned(&self, id: NodeId) -> Option<NodeId> {
        if let Kind::Assign { target, .. } = self.kind(id) { Some(*target) } else { None }
    }
}
