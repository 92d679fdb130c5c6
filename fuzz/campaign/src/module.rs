//! A parsed file, and the questions that reducing and grouping both ask of its tree.

use lx_smith::File;
use lx_syntax::{ForIn, Kind, Loop, NodeId, Source, Tree};

use crate::bindings::Bindings;

/// One file of a program, as a tree.
#[derive(Clone, Debug)]
pub(crate) struct Module {
    pub(crate) name: String,
    pub(crate) tree: Tree,
    pub(crate) root: NodeId,
}

/// A node, and what its parent makes of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub(crate) id: NodeId,
    /// The root is its own parent.
    pub(crate) parent: NodeId,
    pub(crate) role: Role,
}

/// What a node is to its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// An expression whose value is used.
    Value,
    /// An expression that runs for its effects.
    Effect,
    /// A part that the grammar fixes, such as a binder, a body, a stage or the target of `=`.
    Fixed,
}

impl Module {
    /// `None` if the file has a syntax error.
    pub(crate) fn parse(file: &File) -> Option<Module> {
        let parsed = lx_syntax::parse(&Source::new(file.name.as_str(), file.text.as_slice()));
        parsed.is_valid().then(|| Module { name: file.name.clone(), tree: parsed.tree, root: parsed.root })
    }

    /// As much of the file as the parser understood.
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

    /// Every node with its role, parents first. Only an imported module's own value is used.
    pub(crate) fn sites(&self, imported: bool) -> Vec<Site> {
        let mut sites = Vec::new();
        let mut pending = vec![(Site { id: self.root, parent: self.root, role: Role::Fixed }, imported)];
        while let Some((site, used)) = pending.pop() {
            sites.push(site);
            for child in self.children(site.id).into_iter().rev() {
                let (fixed, used) = self.place(site.id, used, child);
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

    /// Whether the grammar fixes the form of `child`, and whether its value is used if its parent's is as `used` says.
    fn place(&self, parent: NodeId, used: bool, child: NodeId) -> (bool, bool) {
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

    /// Whether a node is something other than an item of a block, a condition of an `if` or the start of a loop.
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

    /// The dotted name that an expression spells, such as `Lx.pcall`, if it starts with no variable's.
    pub(crate) fn global_path(&self, id: NodeId, bindings: &Bindings) -> Option<String> {
        let global = |id| match self.kind(id) {
            Kind::Name(name) if bindings.binder_of(id).is_none() => Some(self.tree.text(*name)),
            _ => None,
        };
        match self.kind(id) {
            Kind::Field { object, name } => Some(format!("{}.{}", global(*object)?, self.tree.text(*name))),
            _ => global(id).map(String::from),
        }
    }
}
